"""Seeded frames to size, and the lightest design of one by trying them all.

Run as a module, it compares the search with that on as many frames as asked, to a design code if
one is named.
"""

import sys
from itertools import product

import numpy as np

import strutwork
from strutwork.catalogue import family, find_profile

LIMITS = (
    {"stress": True, "deflection": 300, "drift": 400},
    {"combined_forces": True, "shear": True, "member_buckling": True, "drift": 300},
    {"collapse": 1.5, "displacement": 0.015},
    {"collapse": 1.3, "member_buckling": True, "section_class": True, "deflection": 250},
    {"combined_forces": True, "buckling": 12},
    {"stress": True, "frequency": 2.5},
)


def building(rng, bays=1, storeys=2, space=False):
    """Columns, floor beams and roof beams, under floor loads, self-weight and wind."""
    xs, levels = (
        np.cumsum([0, *rng.uniform(*size, count)]) for size, count in (((4, 7), bays), ((3, 4), storeys))
    )
    ys = [0.0, rng.uniform(4, 6)][: 1 + space]
    grid = list(product(range(len(xs)), range(len(ys)), range(len(levels))))
    nodes = {f"{i}{j}{k}": [xs[i], *[ys[j]] * space, levels[k]] for i, j, k in grid}
    members, floors = {}, []
    for (i, j, k), (di, dj, dk) in product(grid, np.eye(3, dtype=int)):
        start, end = f"{i}{j}{k}", f"{i + di}{j + dj}{k + dk}"
        if end in nodes and k + dk > 0:
            section = ("left" if i == 0 else "right") if dk else "roof" if k == storeys else "floor"
            members[f"{start}-{end}"] = {"nodes": [start, end], "section": section, "material": "steel"}
            floors += (
                [] if dk else [{"member": f"{start}-{end}", "qz" if space else "qy": -rng.uniform(5, 20)}]
            )
    windward = [f"0{j}{k}" for i, j, k in grid if i == 0 and k > 0]
    return {
        "units": {"length": "m", "force": "kN"},
        "nodes": nodes,
        "materials": {"steel": {"grade": "S275"}},
        "sections": {
            name: {"profile": "HEB 200"} for name in sorted({each["section"] for each in members.values()})
        },
        "members": members,
        "supports": {
            f"{i}{j}0": str(rng.choice(["fixed", "pinned"])) if i else "fixed" for i, j, k in grid if k == 0
        },
        "load_cases": {
            "dead": [*floors, {"gravity": [0, *[0] * space, -9.81]}],
            "wind": [{"node": node, "fx": rng.uniform(5, 20)} for node in windward],
        },
        "combinations": {"gravity": {"dead": 1.35}, "sway": {"dead": 1, "wind": 1}},
    }


def random_sizing(seed, choices=5, limits=None):
    """A building whose groups each have a few profiles to choose from, under one of the sets of limits."""
    rng = np.random.default_rng(seed)
    model = building(rng, bays=int(rng.integers(1, 3)), space=seed % 7 == 5)
    groups = {}
    for name in list(model["sections"]):
        kind = str(rng.choice(["IPE", "HEA"] if name in ("roof", "floor") else ["HEA", "HEB"]))
        listed = [each.name for each in family(kind) if 15 < each.mass_per_length < 120]
        groups[name] = {"choices": [str(each) for each in rng.choice(listed, choices, replace=False)]}
        model["sections"] |= {each: {"profile": each} for each in groups[name]["choices"]}
    options = {
        "loads": ["gravity", "sway"],
        "limits": limits or LIMITS[seed % len(LIMITS)],
        "mass_from": "dead",
    }
    model["analyses"] = {
        "size": {"type": "sizing", "sections": groups, **options},
        "check": {"type": "check", **options},
    }
    return model


def lightest_by_enumeration(model, below=np.inf):
    """The mass in kg of the lightest design that `check` passes, among those lighter than `below`."""
    groups = model["analyses"]["size"]["sections"]
    weights = dict.fromkeys(groups, 0.0)
    for member in model["members"].values():
        weights[member["section"]] += np.linalg.norm(
            np.subtract(*(model["nodes"][node] for node in member["nodes"]))
        )

    def mass(design):
        return sum(
            weights[name] * find_profile(choice).mass_per_length
            for name, choice in zip(groups, design, strict=True)
        )

    for design in sorted(product(*(group["choices"] for group in groups.values())), key=mass):
        if mass(design) >= below:
            break
        sections = model["sections"] | {
            name: {"profile": choice} for name, choice in zip(groups, design, strict=True)
        }
        if strutwork.run(strutwork.from_dict(model | {"sections": sections}), "check").details["passed"]:
            return mass(design)
    return None


def gap_to_enumeration(model):
    """How much heavier the search's design is, as a share. None where no design passes."""
    found = strutwork.run(strutwork.from_dict(model), "size").details
    mass = found["mass_kg"] if found["passed"] else np.inf
    lighter = lightest_by_enumeration(model, below=mass * (1 - 1e-9))
    return mass / lighter - 1 if lighter else 0.0 if found["passed"] else None


if __name__ == "__main__":
    for seed in range(int(sys.argv[1])):
        limits = {"code": sys.argv[2], "deflection": 250} if sys.argv[2:] else None
        print(seed, gap_to_enumeration(random_sizing(seed, limits=limits)), flush=True)
