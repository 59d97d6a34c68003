"""Size seeded plane frames and beam-columns to a code, and collapse each design to second order.

    python tests/benchmarks/code_against_collapse.py [COUNT] [FIRST SEED]

The two share no formula: one reads resistances off a code's curves, the other follows plastic hinges on the
bowed frame. Even seeds take EN 1993-1-1 and odd ones AISC 360.
"""

import sys

import numpy as np

import strutwork

LEAST = 0.95
COLUMNS, BEAMS = ("HEA", "HEB", "IPE", "SHS", "CHS"), ("IPE", "HEA", "RHS")
STARTS = {
    "HEA": "HEA 300",
    "HEB": "HEB 300",
    "IPE": "IPE 400",
    "SHS": "SHS 200x200x8",
    "CHS": "CHS 219.1x8",
    "RHS": "RHS 300x200x8",
}


def member(start, end, section, braced):
    """A `braced` one is held sideways all along, so that its strength in the plane sets its size."""
    held = {"restraints": [{"flange": "both"}]} if braced else {}
    return {"nodes": [start, end], "section": section, "material": "steel", **held}


def beam_column(random):
    height, thrust = random.uniform(2.5, 9), random.uniform(50, 1500)
    foot, head = [("pinned", ["ux"]), ("fixed", ["ux"]), ("fixed", [])][random.integers(3)]
    moment = thrust * random.uniform(0, 0.15)
    wind = [{"member": "AB", "qx": random.uniform(0, 8)}, {"node": "A", "mz": moment * random.uniform(-1, 1)}]
    return {
        "nodes": {"A": [0, 0], "B": [0, height]},
        "members": {"AB": member("A", "B", "column", random.random() < 0.7)},
        "supports": {"A": foot} | ({"B": {"fix": head}} if head else {}),
        "load_cases": {"gravity": [{"node": "B", "fy": -thrust, "mz": moment}], "wind": wind},
    }


def frame(random):
    bays, storeys, braced = int(random.integers(1, 3)), int(random.integers(1, 3)), random.random() < 0.7
    span, height, load = random.uniform(4, 9), random.uniform(3, 5), random.uniform(8, 40)
    grid = [(bay, storey) for bay in range(bays + 1) for storey in range(storeys + 1)]
    columns = {f"C{b}{s}": member(f"N{b}{s - 1}", f"N{b}{s}", "column", braced) for b, s in grid if s}
    beams = {f"B{b}{s}": member(f"N{b - 1}{s}", f"N{b}{s}", "beam", braced) for b, s in grid if s and b}
    above, foot = random.uniform(0, 500), ("pinned", "fixed")[random.integers(2)]
    gravity = [{"member": name, "qy": -load} for name in beams]
    gravity += [{"node": f"N{b}{storeys}", "fy": -above} for b in range(bays + 1)]
    wind = [{"node": f"N0{s + 1}", "fx": random.uniform(2, 30)} for s in range(storeys)]
    return {
        "nodes": {f"N{b}{s}": [b * span, s * height] for b, s in grid},
        "members": columns | beams,
        "supports": {f"N{b}0": foot for b in range(bays + 1)},
        "load_cases": {"gravity": gravity, "wind": wind},
    }


def model(seed):
    random = np.random.default_rng(seed)
    data = beam_column(random) if seed % 4 < 2 else frame(random)
    families = {"column": str(random.choice(COLUMNS)), "beam": str(random.choice(BEAMS))}
    families = {
        name: families[name] for name in sorted({each["section"] for each in data["members"].values()})
    }
    combinations = {"G": {"gravity": 1.35}, "G+W": {"gravity": 1.2, "wind": 1.5}}
    sizing = {
        "type": "sizing",
        "loads": list(combinations),
        "limits": {"code": ("EN 1993-1-1", "AISC 360")[seed % 2]},
        "sections": {name: {"family": family} for name, family in families.items()},
    }
    return data | {
        "format": 1,
        "units": {"length": "m", "force": "kN"},
        "materials": {"steel": {"grade": str(random.choice(["S235", "S355"]))}},
        "sections": {name: {"profile": STARTS[family]} for name, family in families.items()},
        "combinations": combinations,
        "analyses": {"sizing": sizing}
        | {name: {"type": "collapse", "load": name, "order": 2} for name in combinations},
    }


def collapse_factor(seed):
    """The least over the combinations, with the design; None where no section of the families passes."""
    sized = strutwork.run(strutwork.from_dict(model(seed)), "sizing")
    if not sized.to_dict().get("passed"):
        return None
    factors = [strutwork.run(sized.model, name).to_dict()["load_factor"] for name in sized.model.combinations]
    return min(factors), [section.profile.name for section in sized.model.sections.values()]


if __name__ == "__main__":
    count, first = (int(word) for word in [*sys.argv[1:], *["200", "0"][len(sys.argv) - 1 :]])
    factors = []
    for seed in range(first, first + count):
        if found := collapse_factor(seed):
            factors.append(found[0])
        print(f"seed {seed}: {found or 'no section passes'}", flush=True)
    least, median, under = min(factors), np.median(factors), sum(each < LEAST for each in factors)
    print(f"{len(factors)} designs: least {least:.3f}, median {median:.3f}, {under} under {LEAST}")
