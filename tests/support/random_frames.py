"""Seeded random steel frames, plane and space, for comparing the collapse and limit analyses."""

from itertools import product

import numpy as np

import strutwork
from strutwork.plastic.capacities import Capacities, yielding_forces
from strutwork.structure.pieces import highest

INTERACTIONS = ("aisc", "linear", "none")
COLUMNS = ("HEB 160", "HEB 200", "HEB 260", "HEA 180", "HEA 240", "IPE 300")
BEAMS = ("IPE 200", "IPE 240", "IPE 300", "IPE 400", "HEA 160")
BRACES = {"rod": {"shape": "circle", "d": 0.012}, "tube": {"shape": "tube", "d": 0.04, "t": 0.003}}


def random_frame(seed):
    """The content of a model file. Seeds go round the interactions, and every fourth is a space frame.

    Another of the four has a brace in most bays.
    """
    builder = _Builder(seed, space=seed % 4 == 3)
    return builder.model(INTERACTIONS[seed % 3], braced=0.8 if seed % 4 == 1 else 0.2)


class _Builder:
    def __init__(self, seed, space):
        self.random, self.space = np.random.default_rng(seed), space
        self.down = "z" if space else "y"
        self.nodes, self.members, self.supports = {}, {}, {}
        self.gravity, self.wind = [], []
        most = 2 if space else 3
        self.grid = [
            self.lines(most, 4, 9),
            self.lines(1 + self.chance(0.3), 4, 7) if space else [0.0],
            self.lines(most, 3, 5),
        ]

    def model(self, interaction, braced):
        gabled = self.chance(0.4)
        for i, j, k in product(*(range(len(lines)) for lines in self.grid)):
            self.node(i, j, k)
            if k == 0:
                self.support(self.node(i, j, k))
                continue
            self.column(self.node(i, j, k - 1), self.node(i, j, k), windward=i == 0)
            if i and gabled and k == len(self.grid[2]) - 1:
                self.gable(self.node(i - 1, j, k), self.node(i, j, k))
            elif i:
                self.beam(self.node(i - 1, j, k), self.node(i, j, k), may_be_pinned=i > 1)
            if j:
                self.beam(self.node(i, j - 1, k), self.node(i, j, k))
            if i and self.chance(braced):
                self.brace(*(self.node(i - back, j, k - below) for back, below in product((0, 1), repeat=2)))
        analysis = {"type": "collapse", "load": "all", "interaction": interaction}
        if self.chance(0.25):
            analysis |= {"load": "wind", "constant_load": "gravity"}
        return {
            "units": {"length": "m", "force": "kN"},
            "nodes": self.nodes,
            "materials": {"steel": {"grade": "S275"}},
            "sections": {name: {"profile": name} for name in COLUMNS + BEAMS} | BRACES,
            "members": self.members,
            "supports": self.supports,
            "load_cases": {"gravity": self.gravity, "wind": self.wind},
            "combinations": {"all": {"gravity": 1, "wind": self.between(0.1, 1.5)}},
            "analyses": {"collapse": analysis},
        }

    def chance(self, probability):
        return bool(self.random.random() < probability)

    def between(self, low, high):
        """Round numbers now and then, since they make hinges form together."""
        value = float(self.random.uniform(low, high))
        return round(value) if high - low > 1.5 and self.chance(0.5) else value

    def pick(self, choices):
        return choices[self.random.integers(len(choices))]

    def lines(self, most, low, high):
        spans = [self.between(low, high) for _ in range(self.random.integers(most) + 1)]
        return np.cumsum([0.0, *spans]).tolist()

    def node(self, *indices):
        name = "-".join(map(str, indices))
        x, y, z = (lines[index] for lines, index in zip(self.grid, indices, strict=True))
        self.nodes[name] = [x, y, z] if self.space else [x, z]
        return name

    def support(self, node):
        sprung = {"fix": ["ux", "uy", "uz"][: 2 + self.space], "springs": {"rz": 5000}}
        self.supports[node] = self.pick(["fixed", "fixed", "pinned", "pinned", sprung])

    def member(self, start, end, section, **options):
        name = str(len(self.members) + 1)
        self.members[name] = {"nodes": [start, end], "section": section, "material": "steel", **options}
        return name

    def column(self, foot, head, windward):
        roll = self.pick([0, 90, 30]) if self.space else 0
        name = self.member(foot, head, self.pick(COLUMNS), roll=roll)
        self.gravity.append({"node": head, f"f{self.down}": -self.between(0, 60)})
        if windward:
            sideways = {"fy": self.between(-6, 6)} if self.space else {}
            self.wind.append({"node": head, "fx": self.between(2, 15), **sideways})
            if self.chance(0.4):
                self.wind.append({"member": name, "qx": self.between(1, 4)})

    def beam(self, start, end, may_be_pinned=False):
        options = {}
        if self.chance(0.2):
            options["releases"] = {"end": ["M"] if may_be_pinned else {"M": 8000}}
        name = self.member(start, end, self.pick(BEAMS), **options)
        length = float(np.linalg.norm(np.subtract(self.nodes[end], self.nodes[start])))
        q, f = f"q{self.down}", f"f{self.down}"
        loads = [
            {q: -self.between(1, 8)},
            {q: [-self.between(0, 8), -self.between(0, 8)]},
            {
                q: -self.between(1, 8),
                "from": length * self.between(0, 0.4),
                "to": length * self.between(0.6, 1),
            },
            {f: -self.between(4, 20), "at": length * self.pick([0.5, self.between(0.1, 0.9)])},
        ]
        for load, probability in zip(loads, (0.6, 0.2, 0.2, 0.3), strict=True):
            if self.chance(probability):
                self.gravity.append({"member": name, **load})

    def gable(self, left, right):
        ridge = f"ridge-{right}"
        *middle, height = np.add(self.nodes[left], self.nodes[right]) / 2
        self.nodes[ridge] = [*map(float, middle), float(height) + self.between(0.5, 2.5)]
        section, snow = self.pick(BEAMS), self.between(1, 6)
        for ends in ((left, ridge), (ridge, right)):
            rafter = self.member(*ends, section)
            self.gravity.append({"member": rafter, f"q{self.down}": -snow, "axes": "projected"})
            if self.chance(0.3):
                self.wind.append({"member": rafter, "qy": self.between(-2, 2), "axes": "local"})

    def brace(self, top_right, foot_right, top_left, foot_left):
        if self.chance(0.5):
            self.member(foot_left, top_right, "tube", type="truss")
        else:
            self.member(foot_left, top_right, "rod", only="tension")
            self.member(foot_right, top_left, "rod", only="tension")


def errors_of_collapse(seed):
    """How far the collapse factor is from the limit analysis's, and any force is past its surface."""
    return compared(seed)[0]


def compared(seed):
    """Those two errors, and the result of the collapse analysis."""
    data = random_frame(seed)
    options = data["analyses"]["collapse"]
    model = strutwork.from_dict(
        data | {"analyses": {"collapse": options, "limit": options | {"type": "limit"}}}
    )
    collapse, limit = (strutwork.run(model, name) for name in model.analyses)
    structure = collapse.steps.structure
    gradients = Capacities.of(structure, options["interaction"]).gradients()[structure.pieces.element]
    samples = map(collapse.sample, range(len(collapse.steps)))
    used = max(highest(gradients @ yielding_forces(each.force_polynomials))[0].max() for each in samples)
    assert collapse.status == limit.status, collapse.verdict
    # Both are zero where the constant load alone brings the frame down.
    traced, proven = collapse.details["load_factor"], limit.details["load_factor"]
    assert collapse.steps.values[-1] <= proven * 1.001
    gap = max(abs(traced / proven - 1), collapse.details["gap"]) if proven else traced
    return (gap, max(used - 1, 0)), collapse
