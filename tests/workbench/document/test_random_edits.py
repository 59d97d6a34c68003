"""Random edits to a sketch, with an independent record of where each assignment must be after each."""

import os
import random
from dataclasses import dataclass

import numpy as np
import pytest

from freecad.strutwork import api
from freecad.strutwork.document.transactions import transaction
from freecad.strutwork.exchange.export import export
from support.sketches import V, drag, line, node_at, reopened, sketch_of, where

# Ends are drawn on a coarse grid, so that they often meet, cross and land on other lines.
GRID = [(1000 * x, 1000 * y) for x in range(7) for y in range(5)]


@dataclass(frozen=True)
class Drawn:
    """A line as the test knows it. `loads` has the fraction at which each point load is on it."""

    ends: tuple
    section: str
    loads: tuple = ()
    supports: tuple = ()

    def at(self, fraction):
        start, end = np.array(self.ends, float)
        return start + fraction * (end - start)


def cross(one, other):
    return one[0] * other[1] - one[1] * other[0]


def is_on(point, drawn):
    start, end = np.array(drawn.ends, float)
    span, offset = end - start, np.array(point) - start
    share = np.clip(offset @ span / (span @ span), 0, 1)
    return np.linalg.norm(offset - share * span) < 20


def overlaps(ends, others):
    new = Drawn(ends, "")
    span = np.subtract(*ends)
    return any(
        abs(cross(span, np.subtract(*other.ends)))
        < 0.05 * np.linalg.norm(span) * np.linalg.norm(np.subtract(*other.ends))
        and (any(is_on(new.at(at), other) or is_on(other.at(at), new) for at in (0.05, 0.5, 0.95)))
        for other in others
    )


class Session:
    """`lines` is in the order of the sketch's geometry."""

    def __init__(self, document, seed, folder):
        self.document, self.random, self.folder = document, random.Random(seed), folder
        self.lines, self.lost, self.earlier, self.joints = [], set(), [], {}
        sketch_of(document, [])
        api.make_structure(document.Sketch, self_weight=False)

    def free_ends(self, others, start=None):
        while True:
            ends = start or self.random.choice(GRID), self.random.choice(GRID)
            # A line drawn just where a deleted one was would rightly take over its assignments.
            if ends[0] != ends[1] and not overlaps(ends, others + self.earlier):
                return ends

    def add(self):
        sketch, structure = self.document.Sketch, self.document.Structure
        drawn = Drawn(self.free_ends(self.lines), "")
        sketch.addGeometry(line(*drawn.ends))
        self.document.recompute()
        ends = [structure.Sources[0].Placement.multVec(V(*end)) for end in drawn.ends]
        edge = next(
            f"Edge{k + 1}"
            for k, each in enumerate(sketch.Shape.Edges)
            if all(min((vertex.Point - end).Length for vertex in each.Vertexes) < 1e-6 for end in ends)
        )
        section = api.make_section(structure, "IPE 200", on=(sketch, edge))
        load = api.make_load(structure, (sketch, edge), at=0.37, relative=True, fy=-1)
        fraction = 0.37 if drawn.ends[0] < drawn.ends[1] else 0.63
        supports = ()
        if not any(is_on(drawn.ends[0], other) for other in self.lines):
            support = api.make_support(structure, node_at(structure, *drawn.ends[0]), "pinned")
            supports = ((support.Name, 0),)
        self.lines.append(Drawn(drawn.ends, section.Name, ((load.Name, fraction),), supports))

    def delete(self):
        index = self.random.randrange(len(self.lines))
        gone = self.lines.pop(index)
        self.document.Sketch.delGeometry(index)
        self.lost |= {name for name, _ in gone.loads}
        self.earlier.append(gone)

    def move(self):
        index, end = self.random.randrange(len(self.lines)), self.random.randrange(2)
        old = self.lines[index]
        ends = self.free_ends(self.lines[:index] + self.lines[index + 1 :], old.ends[1 - end])
        self.lines[index] = Drawn(ends[::-1] if end == 0 else ends, old.section, old.loads, old.supports)
        self.document.Sketch.solve()
        drag(self.document.Sketch, index, end + 1, V(*ends[1]))

    def split(self):
        index = self.random.randrange(len(self.lines))
        old, sketch = self.lines.pop(index), self.document.Sketch
        middle = tuple(old.at(0.5))
        sketch.split(index, V(*middle))
        for constraint in reversed(range(sketch.ConstraintCount)):
            sketch.delConstraint(constraint)
        for half, ends in enumerate([(old.ends[0], middle), (middle, old.ends[1])]):
            supports = tuple(each for each in old.supports if each[1] == half)
            self.lines.append(
                Drawn(ends, old.section, tuple((name, None) for name, _ in old.loads), supports)
            )
        # From FreeCAD 1.1, the first half keeps the place of the line.
        if (sketch.Geometry[index].EndPoint - V(*middle)).Length < 1e-6:
            self.lines.insert(index, self.lines.pop(-2))

    def edit(self):
        if self.random.random() < 0.06:
            self.document = reopened(self.document, self.folder)
            return
        before = list(self.lines), set(self.lost), dict(self.joints)
        step = self.random.choice([self.add, self.delete, self.move, self.move, self.split])
        with transaction(self.document, "Edit"):
            (step if len(self.lines) > 4 else self.add)()
            self.document.recompute()
        self.verify()
        if self.random.random() < 0.15:
            self.document.undo()
            self.document.recompute()
            self.lines, self.lost, self.joints = before

    def verify(self):
        structure, get = self.document.Structure, self.document.getObject
        exported = export(structure)
        data = exported.data
        for name, member in data["members"].items():
            middle = 1000 * np.mean([data["nodes"][node] for node in member["nodes"]], axis=0)
            hosts = {drawn.section for drawn in self.lines if is_on(middle, drawn)}
            assert exported.sources["sections", member["section"]].Name in hosts, name
        flagged = {obj.Name for finding in exported.findings if finding.blocks for obj in finding.objects}
        assert self.lost <= flagged
        for name in self.lost:
            assert where(get(name)) == []
        for drawn in self.lines:
            for name, fraction in drawn.loads:
                if name in self.lost:
                    continue
                (point,) = where(get(name))
                if fraction is None:
                    assert any(is_on(point, each) for each in self.lines if (name, None) in each.loads)
                else:
                    assert point == pytest.approx(drawn.at(fraction), abs=2)
            for name, end in drawn.supports:
                self.verify_support(get(name), drawn.ends[end])

    def verify_support(self, support, end):
        """It is on its end. Only where that end was pulled out of a joint may it have stayed there,
        or be flagged, if the joint is no more."""
        exported = export(self.document.Structure)
        nodes = exported.data["nodes"]
        places = [tuple(round(1000 * each) for each in nodes[node]) for node in api.nodes_of(support)]
        if places != [pytest.approx(end, abs=1)]:
            joint = self.joints.get(support.Name)
            assert joint is not None
            if places != [joint]:
                assert not places and [each / 1000 for each in joint] not in nodes.values()
                assert any(finding.blocks and support in finding.objects for finding in exported.findings)
            self.lines = [
                Drawn(
                    each.ends,
                    each.section,
                    each.loads,
                    tuple(s for s in each.supports if s[0] != support.Name),
                )
                for each in self.lines
            ]
        is_shared = sum(is_on(end, each) for each in self.lines) > 1
        self.joints[support.Name] = places[0] if is_shared and places else None


@pytest.mark.parametrize("seed", range(int(os.environ.get("STRUTWORK_SEEDS", 3))))
def test_assignments_hold_through_random_edits(document, tmp_path, seed):
    session = Session(document, seed, tmp_path)
    for _ in range(40):
        session.edit()
        session.verify()
    assert session.lost
    assert session.lines
