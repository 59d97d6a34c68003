"""How crooked the true collapse takes a structure to be: offsets of its nodes, at which it is free of stress.

Each length between two holds has a bow, the way that it is bent or twisted already, or else against its
neighbour. A line that is braced between its ends has a bow as a whole, and a kink at each brace, so that the
braces carry what they must.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices, spread
from strutwork.elements.freedoms import NODE_ROTATION
from strutwork.results import StepResult
from strutwork.structure import Mesh
from strutwork.structure.framing import Line
from strutwork.structure.restraints.measured import BracedLength, Restraints

BOW = 1 / 1000
"""The height of a bow over its length, as ECCS and EN 1993-1-14 take it beside residual stresses."""


def crookedness(elastic: StepResult, restraints: Restraints) -> Array:
    """The offsets (nodes, dimension) of the straight structure whose `elastic` state this is.

    In a plane only what is compressed is crooked. In space a beam may tip, so all are.
    """
    structure, framing = elastic.structure, restraints.framing
    mesh, axial = structure.mesh, elastic.steps.basic_forces[elastic.step, :, 0]
    is_compressed = axial < -1e-9 * np.abs(axial).max()
    may_buckle = (is_compressed | (mesh.dimension == 3)) & ~structure.properties.rigid
    shares = BOW * _shares_by_axis(restraints)
    at_joints, inside = np.zeros((2, *mesh.points.shape))
    for index, line in enumerate(framing.lines):
        run = _Stations.of(line, mesh)
        if len(run.nodes) == 2 or not may_buckle[run.elements].any():
            continue
        for axis in restraints.probes[index]:
            across = line.axes[run.place, axis, : mesh.dimension]
            share = shares[run.members, np.where(line.crosswise[run.place], 2 - axis, axis - 1)]
            moved = run.movement(elastic, across)
            offsets = np.zeros(len(run.nodes))
            for lengths in _braced_lengths(restraints, index, axis):
                bowed = [each for each in lengths if may_buckle[run.elements_in(each)].any()]
                offsets += share * _bows(bowed, run.distances, moved)
            if braces := _braces(restraints, index, axis):
                offsets += BOW * _kinks(braces, run.distances, moved)
            # Whatever else meets the line goes with its joints, and so is not kinked beside them.
            of_joints = np.interp(
                run.distances, line.distances, offsets[np.searchsorted(run.nodes, line.nodes)]
            )
            at_joints[run.nodes] += of_joints[:, None] * across
            inside[run.nodes] += (offsets - of_joints)[:, None] * across
    at_joints[structure.supports.supported] = 0
    return mesh.between_ends(at_joints) + inside


@dataclass(frozen=True)
class _Stations:
    """The `nodes` of a mesh along a line, and the `place` in the line of a member at each."""

    nodes: Indices
    distances: Array
    place: Indices
    members: Indices
    elements: Indices
    middles: Array
    """The distance of each of the `elements`."""
    beside: Indices
    """An element at each node."""

    @classmethod
    def of(cls, line: Line, mesh: Mesh) -> "_Stations":
        members = np.array(line.members)
        place, rank = spread(np.diff(mesh.first)[members])
        elements = mesh.first[members[place]] + rank
        shares = np.where(line.backwards[place, None], 1 - mesh.fractions[elements], mesh.fractions[elements])
        at_ends = line.distances[place, None] + shares * mesh.member_length[members[place], None]
        nodes, first = np.unique(mesh.ends[elements], return_index=True)
        own = place[first // 2]
        return cls(
            nodes,
            at_ends.ravel()[first],
            own,
            members[own],
            elements,
            at_ends.mean(axis=1),
            elements[first // 2],
        )

    def elements_in(self, length: BracedLength) -> Indices:
        return self.elements[(self.middles > length.start) & (self.middles < length.stop)]

    def movement(self, elastic: StepResult, across: Array) -> Array:
        """How far the flange that is compressed has moved in the directions `across`, at each node."""
        structure, steps = elastic.structure, elastic.steps
        displacements = steps.displacements[elastic.step, self.nodes]
        moved = displacements[:, : structure.dimension]
        if structure.dimension == 3:
            sections, axes = structure.members, structure.mesh.axes[self.beside]
            sense = np.sign(steps.basic_forces[elastic.step, self.beside, 1:3].sum(axis=1))
            height = sense * np.nan_to_num(np.sqrt(sections.I / sections.A))[self.members]
            moved = (
                moved
                + (height * (displacements[:, NODE_ROTATION] * axes[:, 0]).sum(axis=1))[:, None] * axes[:, 2]
            )
        return np.asarray((moved * across).sum(axis=1))


def _shares_by_axis(restraints: Restraints) -> Array:
    """The share of the bow about the major and the minor axis. A tube has one bow, across its weaker way."""
    sections = restraints.structure.members
    if restraints.structure.dimension == 2:
        return np.ones((len(sections.bar), 2))
    weakness = restraints.unbraced_lengths**2 / np.column_stack([sections.I, sections.I_minor])
    shares = np.nan_to_num(weakness / np.linalg.norm(weakness, axis=1, keepdims=True), nan=1.0)
    return np.where((sections.I_minor / 2 < sections.J)[:, None], shares, 1.0)


def _braced_lengths(restraints: Restraints, index: int, axis: int) -> Iterator[list[BracedLength]]:
    """The lengths between the holds of a line's axis; then the shorter ones between those of a flange."""
    of_axis = restraints.braced_lengths(index, axis)
    yield of_axis
    if restraints.structure.dimension == 3:
        yield [each for each in restraints.braced_lengths(index, axis, flanges=True) if each not in of_axis]


def _bows(lengths: list[BracedLength], at: Array, moved: Array) -> Array:
    """Each is as high as it is long, or twice that at a cantilever's tip."""
    total, sense = np.zeros(len(at)), -1.0
    for each in lengths:
        length = each.stop - each.start
        along = np.clip((at - each.start) / length, 0, 1)
        root, tip = (moved[np.abs(at - end).argmin()] for end in (each.start, each.stop))
        if each.free == "start":
            along, root = 1 - along, tip
        if each.free:
            shape, relative = 2 - 2 * np.cos(np.pi * along / 2), moved - root
        else:
            shape, relative = np.sin(np.pi * along), moved - root - along * (tip - root)
        sense = np.sign(shape @ relative) if abs(shape @ relative) > 1e-9 * length else -sense
        total += sense * length * shape
    return total


def _braces(restraints: Restraints, index: int, axis: int) -> list[float]:
    """The distances of a line's outermost holds and of the braces between them, if it has any.

    A joint of a rigid frame is no brace: the frame's sway is its imperfection.
    """
    framing, line = restraints.framing, restraints.framing.lines[index]
    held = {hold.start for hold in restraints.holds[index] if hold.source != "stated" and hold.across(axis)}
    joints = [
        (station, at) for station, at in zip(line.joints, line.joint_distances, strict=True) if at in held
    ]
    inner = [
        at
        for station, at in joints[1:-1]
        if framing.model.dimension == 3
        or not any(
            framing.connectivity.joint(each, line.nodes[station], "M")
            for each in framing.others(line, station)
        )
    ]
    return [joints[0][1], *inner, joints[-1][1]] if inner else []


def _kinks(braces: list[float], at: Array, moved: Array) -> Array:
    """A bow of the whole line through its braces, each of which stands out from that to alternate sides."""
    places = np.array(braces)
    nearest = np.abs(at - places[:, None]).argmin(axis=1)
    offsets = _bows([BracedLength(braces[0], braces[-1])], at, moved)[nearest]
    if len(braces) > 3:
        gaps = np.diff(places)
        offsets[1:-1] += np.minimum(gaps[1:], gaps[:-1]) * (-1.0) ** np.arange(len(gaps) - 1) / 2
    return np.interp(at, places, offsets)
