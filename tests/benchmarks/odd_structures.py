"""Size seeded structures that are odd but ordinary to a code, and run each design to its true collapse.

    python tests/benchmarks/odd_structures.py [COUNT] [FIRST SEED]

The code's check stands alone, and a design that collapses under 0.85 of its load shows a gap in it. One that
collapses under 1.05 is sized again with a proof of 1, and must then reach 1. The kinds take turns, and so do
EN 1993-1-1 and AISC 360.
"""

import sys
from itertools import pairwise

import numpy as np

import strutwork
from strutwork.catalogue import family

LEAST, NEARLY = 0.85, 1.05
STARTS = {
    "IPE": "IPE 300",
    "HEA": "HEA 200",
    "UPN": "UPN 200",
    "SHS": "SHS 100x100x5",
    "RHS": "RHS 200x100x6.3",
    "CHS": "CHS 114.3x5",
}
BEAMS, COLUMNS, TUBES = ("IPE", "IPE", "HEA", "RHS"), ("HEA", "IPE", "SHS"), ("SHS", "CHS")
DECK, STAYED = [{"flange": "top"}], [{"flange": "both"}]
FORK, SLIDING_FORK = {"fix": ["ux", "uy", "uz", "rx"]}, {"fix": ["uy", "uz", "rx"]}


class Sketch:
    """A model in the making, whose choices are drawn at `random`."""

    def __init__(self, random):
        self.random, self.between = random, random.uniform
        self.nodes, self.members, self.supports, self.loads, self.families = {}, {}, {}, [], {}

    def one_of(self, *choices):
        return choices[self.random.integers(len(choices))]

    def run(self, nodes, group, families, **options):
        """Members of one group from each of the `nodes` to the next. Returns their names."""
        self.families.setdefault(group, self.one_of(*families))
        added = {
            f"{start}-{end}": {"nodes": [start, end], "section": group, "material": "steel", **options}
            for start, end in pairwise(nodes)
        }
        self.members |= added
        return list(added)

    def spread(self, members, **load):
        self.loads += [{"member": name, **load} for name in members]


def canopy(s):
    height, reach, back = s.between(2.5, 4.5), s.between(2, 5), s.between(0.5, 2)
    pitch = s.between(-0.1, 0.2)
    s.nodes = {"A": [0, 0], "B": [0, height], "C": [reach, height + pitch * reach]}
    s.nodes["D"] = [-back, height - pitch * back]
    s.supports = {"A": "fixed"}
    s.run("AB", "column", COLUMNS)
    roof = s.run("DBC", "rafter", BEAMS, restraints=s.one_of([], DECK))
    s.spread(roof, qy=s.one_of(-1, -1, 0.6) * s.between(3, 12))
    if s.one_of(True, False):
        s.nodes["E"] = [-back, 0]
        s.supports["E"] = "pinned"
        s.run("ED", "tie", TUBES, type="truss")


def beam_over_columns(s):
    span, height, overhang = s.between(4, 9), s.between(2.5, 5), s.between(0.5, 2.5)
    s.nodes = {"A": [-overhang, height], "B": [0, height], "C": [span, height], "D": [2 * span, height]}
    s.nodes |= {"E": [0, 0], "F": [span, 0]}
    s.supports = {"D": "pinned", "E": s.one_of("pinned", "fixed"), "F": s.one_of("pinned", "fixed")}
    s.spread(s.run("ABCD", "beam", BEAMS, restraints=s.one_of([], DECK)), qy=-s.between(5, 30))
    head = s.one_of({}, {"end": ["M"]})
    for column in ("EB", "FC"):
        s.run(column, "column", COLUMNS, releases=head)


def transfer_beam(s):
    span, height = s.between(4, 9), s.between(2.5, 4)
    at = span * s.between(0.25, 0.5)
    s.nodes = {"A": [0, 0, 0], "B": [at, 0, 0], "C": [span, 0, 0], "D": [at, 0, height]}
    s.supports = {"A": FORK, "C": SLIDING_FORK, "D": {"fix": ["ux", "uy"]}}
    s.spread(s.run("ABC", "beam", BEAMS), qz=-s.between(0, 10))
    s.run("BD", "column", COLUMNS)
    s.loads.append({"node": "D", "fz": -s.between(50, 400)})
    if s.one_of(True, False):
        s.nodes["E"] = [at, s.between(2, 6), 0]
        s.supports["E"] = "pinned"
        s.run("BE", "strut", TUBES, type="truss")


def bracket(s):
    span, arm = s.between(3, 7), s.between(0.1, 0.6)
    s.nodes = {"A": [0, 0, 0], "B": [span * s.between(0.3, 0.7), 0, 0], "C": [span, 0, 0]}
    s.nodes["D"] = [s.nodes["B"][0], arm, 0]
    s.supports = s.one_of({"A": FORK, "C": SLIDING_FORK}, {"A": "fixed", "C": "fixed"})
    s.spread(s.run("ABC", "beam", (*BEAMS, "UPN")), qz=-s.between(2, 15))
    s.run("BD", "bracket", ("IPE", "SHS"))
    s.loads.append({"node": "D", "fz": -s.between(3, 30)})


def braced_column(s):
    storeys, height, reach = s.one_of(2, 3, 4), s.between(2, 4), s.between(2, 7)
    column = [f"N{level}" for level in range(storeys + 1)]
    s.nodes = {name: [0, 0, level * height] for level, name in enumerate(column)}
    s.supports = {column[0]: {"fix": ["ux", "uy", "uz", "rz"]}, column[-1]: {"fix": ["ux", "uy", "rz"]}}
    s.run(column, "column", ("IPE", "HEA", "RHS"))
    drop = s.one_of(0, 0.5, 1) * height
    for level in range(1, storeys):
        s.nodes[f"W{level}"] = [0, reach, level * height - drop]
        s.supports[f"W{level}"] = "pinned"
        s.run([f"N{level}", f"W{level}"], "strut", TUBES, type="truss")
    s.loads.append({"node": column[-1], "fz": -s.between(200, 2000)})


def truss(s):
    panels, width, depth = s.one_of(4, 6), s.between(1.5, 3), s.between(0.8, 2)
    top, bottom = ([f"{side}{at}" for at in range(panels + 1)] for side in "TB")
    s.nodes = {name: [at * width, y] for y, row in ((depth, top), (0, bottom)) for at, name in enumerate(row)}
    s.supports = {bottom[0]: "pinned", bottom[-1]: {"fix": ["uy"]}}
    kind = s.one_of("beam", "truss")
    held = {"restraints": s.one_of(DECK, STAYED)} if kind == "beam" else {"buckling_length_minor": width}
    s.spread(s.run(top, "top", ("SHS", "HEA"), type=kind, **held), qy=-s.between(4, 20))
    s.run(bottom, "bottom", TUBES, type=kind)
    for at in range(panels + 1):
        s.run([bottom[at], top[at]], "web", TUBES, type=kind)
    for at in range(panels):
        s.run(
            [top[at], bottom[at + 1]] if 2 * at < panels else [bottom[at], top[at + 1]],
            "web",
            TUBES,
            type=kind,
        )


def arch(s):
    span, count = s.between(8, 24), s.one_of(2, 4, 8)
    rise = span * s.one_of(0.03, 0.06, 0.12, 0.25)
    s.nodes = {
        f"N{at}": [span * x, 4 * rise * x * (1 - x)] for at, x in enumerate(np.linspace(0, 1, count + 1))
    }
    ends, is_tied = ["N0", f"N{count}"], s.one_of(True, False)
    s.supports = {ends[0]: "pinned", ends[1]: {"fix": ["uy"]} if is_tied else s.one_of("pinned", "fixed")}
    ribs = s.run(list(s.nodes), "rib", BEAMS, restraints=s.one_of([], DECK, STAYED))
    s.spread(ribs, qy=-s.between(3, 15), axes="projected")
    s.spread(ribs[: count // 2], qy=-s.between(0, 3), axes="projected")
    if is_tied:
        s.run(ends, "tie", TUBES, type="truss")


def curved_beam(s):
    radius, angle = s.between(6, 20), s.between(0.2, 0.5)
    turns = np.linspace(-angle / 2, angle / 2, 7)
    s.nodes = {f"N{at}": [radius * np.sin(each), radius * np.cos(each), 0] for at, each in enumerate(turns)}
    s.supports = s.one_of({"N0": FORK, "N6": SLIDING_FORK}, {"N0": "fixed", "N6": "fixed"})
    s.spread(s.run(list(s.nodes), "beam", BEAMS, **s.one_of({}, {"physical": "curve"})), qz=-s.between(4, 20))


KINDS = canopy, beam_over_columns, transfer_beam, bracket, braced_column, truss, arch, curved_beam


def model(seed, proof=False):
    sketch = Sketch(np.random.default_rng(seed))
    KINDS[seed % len(KINDS)](sketch)
    code = ("EN 1993-1-1", "AISC 360")[seed // len(KINDS) % 2]
    groups = {name: {"family": family} for name, family in sketch.families.items()}
    return {
        "format": 1,
        "units": {"length": "m", "force": "kN"},
        "nodes": {name: list(map(float, point)) for name, point in sketch.nodes.items()},
        "materials": {"steel": {"grade": sketch.one_of("S235", "S355")}},
        "sections": {name: {"profile": STARTS[family]} for name, family in sketch.families.items()},
        "members": sketch.members,
        "supports": sketch.supports,
        "load_cases": {"ULS": sketch.loads},
        "analyses": {
            "sizing": {
                "type": "sizing",
                "loads": ["ULS"],
                "limits": {"code": code, "proof": proof},
                "sections": groups,
            },
            "check": {"type": "check", "loads": ["ULS"], "limits": {"code": code, "proof": proof}},
            "collapse": {"type": "collapse", "load": "ULS", "order": 2}
            | ({"out_of_plane": True} if len(next(iter(sketch.nodes.values()))) == 2 else {}),
        },
    }


def lighter_that_pass(sized, most):
    """The changes of one group that pass the check, among the `most` next lighter profiles of each."""
    data, found = sized.to_dict(), []
    for name in sized.analyses["sizing"].sections:
        own = sized.sections[name].profile
        lighter = [each for each in family(own.family) if each.mass_per_length < own.mass_per_length]
        for profile in sorted(lighter, key=lambda each: -each.mass_per_length)[:most]:
            changed = data | {"sections": data["sections"] | {name: {"profile": profile.name}}}
            if strutwork.run(strutwork.from_dict(changed), "check").details["passed"]:
                found.append((name, profile.name))
    return found


def collapse_factor(seed, proof):
    """That of the design, with its profiles; None where no section of the families passes."""
    sized = strutwork.run(strutwork.from_dict(model(seed, proof)), "sizing")
    if not sized.details.get("passed"):
        return None
    factor = strutwork.run(sized.model, "collapse").details.get("load_factor") or np.nan
    return factor, [section.profile.name for section in sized.model.sections.values()]


def main(count=300, first=0):
    alone, proven = [], []
    for seed in range(first, first + count):
        found = collapse_factor(seed, proof=False)
        print(f"seed {seed}, {KINDS[seed % len(KINDS)].__name__}: {found or 'no section passes'}", flush=True)
        alone += [found[0]] if found else []
        if found and not found[0] > NEARLY:
            found = collapse_factor(seed, proof=1)
            print(f"seed {seed}, with the proof: {found or 'no section passes'}", flush=True)
        proven += [found[0]] if found else []
    for title, factors, least in (("The code alone", alone, LEAST), ("With the proof", proven, 1)):
        spread = ", ".join(f"{each:.2f}" for each in np.percentile(factors, [0, 5, 50, 95, 100]))
        under = sum(each < least for each in factors)
        print(f"{title}: {len(factors)} designs, {under} under {least}.")
        print(f"Least, 5 %, median, 95 % and greatest: {spread}.")
    return int(not (np.min(alone) >= LEAST and np.min(proven) >= 1))


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
