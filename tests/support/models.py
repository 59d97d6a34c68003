"""Small models for tests, in m and kN, and the shortest way to their answers."""

from itertools import combinations

import numpy as np

import strutwork

E, FY, DENSITY = 2e8, 2.5e5, 7.85
A, I, I_MINOR, J, W, Z = 5e-3, 8e-5, 6e-6, 2e-7, 5.3e-4, 6e-4
SECTION = {"A": A, "I": I, "I_minor": I_MINOR, "J": J, "W": W, "Z": Z, "W_minor": 8e-5, "Z_minor": 1.2e-4}
MP = FY * Z


def model(nodes, members, supports, loads=(), **more):
    """`members` names each by its nodes, such as "AB", with its options if it is a mapping."""
    options = members if isinstance(members, dict) else {name: {} for name in members}
    return {
        "units": {"length": "m", "force": "kN"},
        "nodes": nodes,
        "materials": {"steel": {"E": E, "fy": FY, "density": DENSITY, "alpha": 1.2e-5}},
        "sections": {"s": dict(SECTION)},
        "members": {
            name: {"nodes": list(name), "section": "s", "material": "steel", **own}
            for name, own in options.items()
        },
        "supports": supports,
        "load_cases": {"main": list(loads)},
        **more,
    }


def beam(start, end, loads=(), length=4.0, **options):
    """From A to B along x. A support of None leaves that end free."""
    supports = {node: held for node, held in (("A", start), ("B", end)) if held}
    return model({"A": [0, 0], "B": [length, 0]}, {"AB": options}, supports, loads)


def portal(loads, feet="fixed", width=6.0, height=4.0):
    nodes = {"A": [0, 0], "B": [0, height], "C": [width, height], "D": [width, 0]}
    return model(nodes, ["AB", "BC", "CD"], {"A": feet, "D": feet}, loads)


def run(data, type="linear", monitor=None, **options):
    if type not in ("modal", "dynamic", "check", "sizing"):
        options.setdefault("load", "main")
    return strutwork.run(
        strutwork.from_dict(data | {"analyses": {"it": {"type": type, **options}}}), "it", monitor
    )


def answer(data, type="linear", **options):
    result = run(data, type, **options)
    assert result.status == "completed", result.verdict
    return result.to_dict()


def tangle(seed, dimension):
    """A frame of skew members with loads on its nodes. Every node is held by two rigid beams at least."""
    random, names = np.random.default_rng(seed), "ABCDEF"
    nodes = {name: random.uniform(-4, 4, dimension).tolist() for name in names}
    members = {}
    for (first, start), (second, end) in combinations(enumerate(names), 2):
        options = {"roll": float(random.uniform(0, 360))} if dimension == 3 else {}
        if second - first <= 2:
            members[start + end] = options
        elif random.random() < 0.6:
            members[start + end] = random.choice([{"type": "truss"}, options | {"releases": {"end": ["M"]}}])
    forces = ("fx", "fy", "mz") if dimension == 2 else ("fx", "fy", "fz", "mx", "my", "mz")
    loads = [
        {"node": name, **dict(zip(forces, random.uniform(-9, 9, 6).tolist(), strict=False))}
        for name in names[2:]
    ]
    return model(nodes, members, {"A": "fixed", "B": "pinned"}, loads)


def table(entries):
    """{name: {key: value}} as an array."""
    return np.array([list(entry.values()) for entry in entries.values()])
