"""Seeded braced buildings, with rods, releases, secondary beams and pinned feet. Each is stable."""

from itertools import pairwise, product

import numpy as np

import strutwork
from support.buildings import BAR, HINGE, PINNED_ENDS, ROD, UNDER_DECK, Steelwork

ANALYSES = {
    "linear": {"type": "linear", "load": ["ULS live", "ULS live+wind"]},
    "buckling": {"type": "buckling", "load": "ULS live", "modes": 1},
    "modal": {"type": "modal", "mass_from": "mass", "preload": "mass", "modes": 2},
    "gravity": {"type": "nonlinear", "load": "ULS live"},
    "wind": {"type": "nonlinear", "load": "wind", "constant_load": "mass"},
    "gust": {
        "type": "dynamic",
        "constant_load": "mass",
        "mass_from": "mass",
        "loads": [{"load": "wind", "function": {"kind": "ramp", "rise": 0.1}}],
        "duration": 0.1,
        "dt": 0.02,
    },
}


def braced_building(seed):
    """One or two bays each way and storeys, with a braced bay in each face and every floor panel braced."""
    random = np.random.default_rng(seed)
    sections = {"column": "HEB 200", "primary": "IPE 360", "secondary": "IPE 240", "tube": "CHS 114.3x5"}
    steel = Steelwork(f"Braced building {seed}", sections | {"rod": {"shape": "circle", "d": 0.024}})
    xs, ys, zs = (
        np.cumsum([0, *random.uniform(least, most, random.integers(1, 3))]).round(2).tolist()
        for least, most in ((4, 6), (3.5, 5), (2.8, 4))
    )
    lean = random.choice([0, 0, 1e-3])

    def brace(corners):
        if random.random() < 0.7:
            steel.crossed("rod", corners, **ROD)
        else:
            steel.line("tube", corners[::2], **BAR)

    for x, y in product(xs, ys):
        steel.line("column", [(x, y, z) for z in zs], roll=float(random.choice([0, 90, 45])))
        steel.support((x, y, 0), "pinned")
    for floor, z in pairwise(zs):
        for (left, right), y in product(pairwise(xs), ys):
            hinge = HINGE if random.random() < 0.8 else ["M"]
            middle = ((left + right) / 2, y, z + lean)
            steel.line("primary", [(left, y, z), middle], releases={"start": hinge}, **UNDER_DECK)
            steel.line("primary", [middle, (right, y, z)], releases={"end": hinge}, **UNDER_DECK)
        joists = [(x, z) for x in xs] + [((left + right) / 2, z + lean) for left, right in pairwise(xs)]
        for (x, level), span in product(joists, pairwise(ys)):
            beam = steel.line("secondary", [(x, y, level) for y in span], **PINNED_ENDS, **UNDER_DECK)
            steel.on_members("dead", beam, qz=-4.0)
            steel.on_members("live", beam, qz=-float(random.choice([3, 5])))
        for (left, right), (near, far) in product(pairwise(xs), pairwise(ys)):
            brace([(left, near, z), (right, near, z), (right, far, z), (left, far, z)])
        for y in (ys[0], ys[-1]):
            brace([(0, y, floor), (xs[1], y, floor), (xs[1], y, z), (0, y, z)])
        for x in (xs[0], xs[-1]):
            brace([(x, 0, floor), (x, ys[1], floor), (x, ys[1], z), (x, 0, z)])
        steel.on_node("wind", (0, 0, z), fx=random.uniform(-8, 8), fy=random.uniform(-8, 8))
    return steel.content() | {"analyses": ANALYSES}


def false_alarms(seed):
    """What any analysis says against the building, be it perfect or a little out of plumb."""
    content = braced_building(seed)
    swayed = {"type": "nonlinear", "load": "ULS live", "imperfection": {"sway": 1 / 1000}}
    model = strutwork.from_dict(content | {"analyses": ANALYSES | {"swayed": swayed}})
    alarms = []
    for name in model.analyses:
        result = strutwork.run(model, name)
        factors = [point.load_factor for point in result.critical_points or ()]
        factors += list(result.details.get("load_factors", ()))
        lowest = result.details.get("frequencies", [np.inf])[0]
        if result.status != "completed" or min(factors, default=np.inf) < 1 or lowest < 0.3:
            alarms.append(f"{name}: {result.verdict}")
    return alarms
