"""The models that speed is measured on. Each has one analysis, named "run"."""

from dataclasses import dataclass
from functools import partial
from itertools import product

import numpy as np

from support import buildings
from support.floored_office import floored_office

SECTION = {"A": 2e-2, "I": 4e-4, "I_minor": 4e-4, "J": 1e-5, "Z": 2e-3, "Z_minor": 2e-3}
STEEL = {"E": 2.1e8, "nu": 0.3, "density": 7.85, "fy": 3.55e5}
BAY, STOREY = 6.0, 3.5

_LINEAR = {"type": "linear", "load": "main"}
_COROTATIONAL = {"formulation": "corotational", "tolerance": 1e-8}
_PATH = {"type": "nonlinear", "load": "main", "strategy": "load-control", "stop": {"load_factor": 1}}
_RAMP = {"type": "dynamic", "loads": [{"load": "main", "function": {"kind": "ramp", "rise": 2}}]}


@dataclass(frozen=True)
class Case:
    """A model file's content, and the displacement on which the programs must agree."""

    model: dict
    watched: str


def _frame(nodes, ends, supports, loads, analysis, divisions=1):
    member = {"section": "box", "material": "steel", "divisions": divisions}
    return {
        "format": 1,
        "units": {"length": "m", "force": "kN"},
        "nodes": nodes,
        "materials": {"steel": STEEL},
        "sections": {"box": SECTION},
        "members": {str(number): {"nodes": list(pair), **member} for number, pair in enumerate(ends, 1)},
        "supports": supports,
        "load_cases": {"main": loads},
        "analyses": {"run": analysis},
    }


def _name(*indices):
    return "-".join(map(str, indices))


def building(bays, storeys, divisions, analysis, scale):
    """A regular frame, plane where it has no bays in y. `scale` adds storeys and eases the loads."""
    storeys *= scale
    space = bays[1] > 0
    grid = [(i, j, k) for k, j, i in product(range(storeys + 1), range(bays[1] + 1), range(bays[0] + 1))]
    nodes = {_name(i, j, k): [BAY * i, *[BAY * j] * space, STOREY * k] for i, j, k in grid}
    ends = [
        (_name(i, j, k), _name(*far))
        for i, j, k in grid
        for far in ((i, j, k + 1), (i + 1, j, k), (i, j + 1, k))
        if far[2] > 0 and _name(*far) in nodes
    ]
    floors = [node for node, point in nodes.items() if point[-1] > 0]
    supports = {node: "fixed" for node, point in nodes.items() if point[-1] == 0}
    share = 1 / (storeys * scale**2)
    loads = [{"node": node, "fx": 300 * share, "fz" if space else "fy": -9000 * share} for node in floors]
    model = _frame(nodes, ends, supports, loads, analysis, divisions) | {
        "masses": dict.fromkeys(floors, 10.0)
    }
    return Case(model, f"{floors[-1]}.ux")


def lee_frame():
    """Twenty elements, followed through snap-back. The programs must agree on the first limit load."""
    nodes = {"foot": [0, 0], "knee": [0, 120], "load": [24, 120], "tip": [120, 120]}
    ends = [("foot", "knee"), ("knee", "load"), ("load", "tip")]
    path = {"type": "nonlinear", "load": "main", "stop": {"displacement": "load.ux", "value": 93}}
    supports = {"foot": "pinned", "tip": "pinned"}
    model = _frame(nodes, ends, supports, [{"node": "load", "fy": -1}], path | _COROTATIONAL)
    for member, divisions in zip(model["members"].values(), (10, 2, 8), strict=True):
        member["divisions"] = divisions
    model["units"]["length"] = "cm"
    return Case(
        model | {"materials": {"steel": {"E": 720}}, "sections": {"box": {"A": 6, "I": 2}}}, "load.ux"
    )


def lattice_dome(rings=24, sectors=120, radius=40.0):
    """Triangulated rings whose ribs all meet at the crown, so that no numbering gives a narrow band."""
    nodes = {"crown": [0.0, 0.0, radius]}
    ends = [("crown", _name(1, sector)) for sector in range(sectors)]
    for ring, sector in product(range(1, rings + 1), range(sectors)):
        down, around = np.radians(60) * ring / rings, 2 * np.pi * sector / sectors
        here, following = _name(ring, sector), (sector + 1) % sectors
        direction = np.array([np.sin(down) * np.cos(around), np.sin(down) * np.sin(around), np.cos(down)])
        nodes[here] = (radius * direction).tolist()
        if ring < rings:
            ends += [
                (here, _name(*far)) for far in ((ring, following), (ring + 1, sector), (ring + 1, following))
            ]
    supports = {_name(rings, sector): "fixed" for sector in range(sectors)}
    loads = [{"node": node, "fx": 1, "fz": -10} for node in nodes if node not in supports]
    return Case(_frame(nodes, ends, supports, loads, _LINEAR), "crown.uz")


def wheel(spokes=2000, radius=60.0):
    """A rim and spokes on one free hub, which couples every node to every other's neighbour."""
    angles = 2 * np.pi * np.arange(spokes) / spokes
    rim = {_name(n): [radius * float(np.cos(a)), radius * float(np.sin(a))] for n, a in enumerate(angles)}
    ends = [(_name(n), far) for n in range(spokes) for far in ("hub", _name((n + 1) % spokes))]
    supports = {_name(3 * spokes // 4): "fixed"}
    loads = [{"node": "hub", "fx": 10, "fy": -100}]
    return Case(_frame({"hub": [0.0, 0.0], **rim}, ends, supports, loads, _LINEAR), "hub.uy")


def many_combinations(count=20):
    case = CASES["space-linear"](1)
    combinations = {f"{number} times": {"main": number} for number in range(1, count + 1)}
    analyses = {"run": {"type": "linear", "load": list(combinations)}}
    return Case(case.model | {"combinations": combinations, "analyses": analyses}, case.watched)


_DYNAMIC = _RAMP | _COROTATIONAL | {"dt": 0.01, "duration": 5, "mass": "lumped"}
_COLLAPSE = {"type": "collapse", "load": "main", "interaction": "none"}

CASES = {
    "space-linear": lambda scale: building((10, 10), 20, 1, _LINEAR, scale),
    "plane-path": lambda scale: building((10, 0), 30, 4, _PATH | _COROTATIONAL | {"steps": 50}, scale),
    "space-path": lambda scale: building((5, 5), 10, 2, _PATH | _COROTATIONAL | {"steps": 20}, scale),
    "plane-dynamic": lambda scale: building((10, 0), 30, 2, _DYNAMIC, scale),
    "plane-collapse": lambda scale: building((10, 0), 30, 1, _COLLAPSE, scale),
    "lee-frame": lambda _: lee_frame(),
    "dome": lambda _: lattice_dome(),
    "wheel": lambda _: wheel(),
    "combinations": lambda _: many_combinations(),
}

STRUCTURES = {name: partial(buildings.building, name) for name in buildings.STRUCTURES} | {
    "floored-office": floored_office
}


def structure(name, scale=1):
    """An ordinary structure's model file. Its check and its sizing leave out the proof by collapse."""
    content = STRUCTURES[name](scale)
    for analysis in ("check", "sizing"):
        content["analyses"][analysis]["limits"]["proof"] = False
    return content
