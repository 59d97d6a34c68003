"""All that holds each line of a structure, stated or found, and the buckling lengths that follow."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array
from strutwork.model.members import Fibre
from strutwork.structure.constants import on_their_sides
from strutwork.structure.framing.bracing import CARRIED, Bracing, bracing_of, length_on_springs
from strutwork.structure.framing.connectivity import UPRIGHT
from strutwork.structure.framing.fixity import fixities
from strutwork.structure.framing.forks import Forks
from strutwork.structure.framing.holds import Hold, stated_holds
from strutwork.structure.framing.junctions import Junctions
from strutwork.structure.framing.lines import Framing, Line
from strutwork.structure.framing.probing import Prober, Probes
from strutwork.structure.mesh import Mesh
from strutwork.structure.structure import Structure
from strutwork.units import LENGTH

HELD_ALL_ALONG = 1e-6
"""The buckling length of what is held all along, as a share of its line: not zero, for it divides."""


@dataclass(frozen=True)
class Segment:
    """The stretch of a line between two firm holds, or from one to a `free` end."""

    start: float
    stop: float
    buckling_length: float
    free: str = ""
    """ "start" or "stop" for the tip of a cantilever."""


class Restraints:
    """Of a structure with its present sections. An `axis` is 1 for a line's depth and 2 for its width."""

    def __init__(self, structure: Structure, framing: Framing | None = None) -> None:
        self.framing = framing or Framing(structure.model)
        whole = len(structure.mesh.ends) == len(structure.model.members)
        self.structure = structure if whole else structure.on(Mesh.of(structure.model))
        self._bracings: dict[tuple[int, int], Bracing] = {}

    @cached_property
    def prober(self) -> Prober:
        return Prober(self.structure, self._junctions)

    @cached_property
    def probes(self) -> list[dict[int, Probes]]:
        """For each line, by the axes in which the model can move."""
        space, lines = self.structure.dimension == 3, self.framing.lines
        axes = [[axis for axis in (1, 2) if space or abs(line.axes[0, axis, 2]) < 0.5] for line in lines]
        found = self.prober.probes(
            (line, axis) for line, own in zip(lines, axes, strict=True) for axis in own
        )
        return [{axis: next(found) for axis in own} for own in axes]

    @cached_property
    def holds(self) -> list[list[Hold]]:
        """For each line, in order along it."""
        return [
            sorted(
                [*self._found_holds(index), *stated_holds(self.framing, line)], key=lambda hold: hold.start
            )
            for index, line in enumerate(self.framing.lines)
        ]

    @cached_property
    def unbraced_lengths(self) -> Array:
        """(members, 2), about the major and the minor axis of each section, whatever lengths are stated."""
        lengths = np.zeros((len(self.framing.line_of), 2))
        for index, line in enumerate(self.framing.lines):
            depthwise = _by_member(line, self.segments(index, 1))
            sideways = _by_member(line, self.segments(index, 2))
            if any(hold.flange != "centre" for hold in self.holds[index]):
                between = _by_member(line, self.segments(index, 2, flanges=True))
                sideways = np.clip(self._about_a_flange(line, sideways), between, sideways)
            both = np.column_stack([depthwise, sideways])
            lengths[list(line.members)] = np.where(line.crosswise[:, None], both[:, ::-1], both)
        # The weakest axis of an angle is skew, so it takes a hold in both directions to brace it.
        angles = [bool(each.profile and each.profile.shape == "angle") for each in self.framing.sections]
        lengths[angles, 1] = lengths[angles].max(axis=1)
        return lengths

    @cached_property
    def buckling_lengths(self) -> Array:
        """(members, 2), about the major and the minor axis: as stated, or else unbraced."""
        members = self.structure.model.members.values()
        stated = np.array([(each.buckling_length, each.buckling_length_minor) for each in members], float)
        return np.where(np.isnan(stated), self.unbraced_lengths, stated)

    def segments(self, index: int, axis: int, flanges: bool = False) -> list[Segment]:
        """Of line `index`. Holds of one flange count only with `flanges`."""
        line, bracing = self.framing.lines[index], self._bracing(index, axis)
        holds = [
            hold
            for hold in self.holds[index]
            if hold.across(axis) and (flanges or axis == 1 or hold.flange == "centre")
        ]
        firm = [(hold.start, hold.stop) for hold in holds if math.isinf(hold.across(axis))]
        firm += [(at, at) for at in _corners(self.framing, line, axis)]
        total, found = float(line.distances[-1]), []
        first, last = min(start for start, _ in firm), max(stop for _, stop in firm)
        if first > HELD_ALL_ALONG * total:
            found.append(Segment(0.0, first, (bracing.tips[0] or 2.0) * first, "start"))
        reached = first
        for start, stop in sorted(firm):
            if start > reached + HELD_ALL_ALONG * total:
                found.append(Segment(reached, start, self._length(index, axis, holds, reached, start)))
            reached = max(reached, stop)
        if last < (1 - HELD_ALL_ALONG) * total:
            found.append(Segment(last, total, (bracing.tips[1] or 2.0) * (total - last), "stop"))
        return found

    def _length(self, index: int, axis: int, holds: list[Hold], start: float, stop: float) -> float:
        line = self.framing.lines[index]
        first, last = bisect_right(line.joint_distances, start), bisect_left(line.joint_distances, stop)
        if first >= last or axis not in self.probes[index]:
            return stop - start
        places = np.array(line.joint_distances[first:last])
        of_holds = {hold.start: hold.across(axis) for hold in holds}
        springs = np.array([of_holds.get(place, 0.0) for place in places])
        turning = self._fixity(line, 3 - axis)[first:last]
        acting, rigidity = (springs > 0) | (turning > 0), self._rigidity(line, axis)
        if not acting.any() or not rigidity > 0:
            return stop - start
        return length_on_springs(
            stop - start, places[acting] - start, springs[acting], turning[acting], rigidity
        )

    def _bracing(self, index: int, axis: int) -> Bracing:
        if (index, axis) not in self._bracings:
            self._bracings[index, axis] = self._find_bracing(index, axis)
        return self._bracings[index, axis]

    def _find_bracing(self, index: int, axis: int) -> Bracing:
        line, probes = self.framing.lines[index], self.probes[index].get(axis)
        if probes is None:
            return self._forks.bracing(line)
        if probes.rigid.all():
            return Bracing(probes.stiffness, ~probes.rigid)
        members, own = self.structure.members, list(line.members)
        turning = self._fixity(line, 3 - axis)
        squash = float((members.A * members.fy)[own].max())
        return bracing_of(probes, np.array(line.joint_distances), self._rigidity(line, axis), squash, turning)

    def _rigidity(self, line: Line, axis: int) -> float:
        """The greatest EI on the line, against bending along `axis`."""
        own = list(line.members)
        major = (axis == 1) != line.crosswise
        return float(np.fmax.reduce(np.where(major, self._rigidities[own, 0], self._rigidities[own, 1])))

    @cached_property
    def _rigidities(self) -> Array:
        """(members, 2): EI about the major and the minor axis of each section."""
        members = self.structure.members
        both = members.E[:, None] * np.column_stack([members.I, members.I_minor])
        return np.where(on_their_sides(self.structure.model)[:, None], both[:, ::-1], both)

    def _found_holds(self, index: int) -> Iterator[Hold]:
        framing, line = self.framing, self.framing.lines[index]
        depthwise, sideways = self._bracing(index, 1), self._bracing(index, 2)
        firm = np.flatnonzero(np.isinf(sideways.stiffness)).tolist()
        stiffnesses = np.column_stack([depthwise.stiffness, sideways.stiffness, self._twists(index)]).tolist()
        sways = depthwise.sways | sideways.sways
        for joint, (along_depth, along_width, twist) in enumerate(stiffnesses):
            if not (along_depth or along_width or twist):
                continue
            supported = line.nodes[line.joints[joint]] in framing.connectivity.supports
            flange = self._held_flange(index, joint, twist) if firm[0] < joint < firm[-1] else "centre"
            yield Hold(
                start=line.joint_distances[joint],
                stop=line.joint_distances[joint],
                source="support" if supported else "frame" if sways[joint] else "joint",
                depthwise=along_depth,
                sideways=along_width,
                flange=flange,
                twist=twist if flange == "centre" else 0.0,
                clamped=len(firm) == 1 and joint == firm[0],
            )

    def _twists(self, index: int) -> Array:
        """(joints,). A base plate holds a column's twist, whatever the model's support does."""
        line, connectivity = self.framing.lines[index], self.framing.connectivity
        depthwise, sideways = (np.isinf(self._bracing(index, axis).stiffness) for axis in (1, 2))
        if self.structure.dimension == 2:
            of_webs = self._forks.twists(line, self.structure.members)
            return np.where(sideways if 1 in self.probes[index] else depthwise, np.inf, of_webs)
        if connectivity.bar[list(line.members)].all():
            return np.full(len(line.joints), np.inf)
        twist = self._fixity(line, 0).copy()
        if connectivity.rise[line.members[0]] >= UPRIGHT:
            twist[connectivity.supported[list(line.nodes)][list(line.joints)] & depthwise & sideways] = np.inf
        if not twist.any():
            twist[np.flatnonzero(sideways)[[0, -1]]] = np.inf
        return twist

    def _held_flange(self, index: int, joint: int, twist: float) -> Fibre:
        """A beam that sits on a span holds its upper flange alone. So does an offset that is free to turn."""
        framing, line, probes = self.framing, self.framing.lines[index], self.probes[index]
        if len(probes) < 2:
            return "centre"
        connectivity, station = framing.connectivity, line.joints[joint]
        node, depth, others = (
            line.nodes[station],
            line.station_axes[station, 1],
            framing.others(line, station),
        )
        height = depth[connectivity.up]
        if others and connectivity.offsets[others].all():
            towards = np.mean([connectivity.away(each, node) @ depth for each in others])
            if abs(towards) > 0.5 and not twist:
                return "top" if towards > 0 else "bottom"
            height = towards if abs(towards) > 0.5 else height
            others = [each for far in connectivity.offset_nodes[node] for each in connectivity.bearing[far]]
        if probes[1].share[joint] > CARRIED or abs(height) < 0.5:
            return "centre"
        return (
            ("top" if height > 0 else "bottom")
            if {"beam", "purlin"} & set(framing.roles[others])
            else "centre"
        )

    def _about_a_flange(self, line: Line, between_forks: Array) -> Array:
        """(members,): the length whose Euler load is that of twisting about a flange that is held.

        N = (GJ + π²E (Iw + Iz a²) / L²) / (i0² + a²): Timoshenko and Gere, 5.6.
        """
        own, metre = list(line.members), self.structure.model.units.si(LENGTH)
        members, (major, minor) = self.structure.members.take(np.array(own)), self._rigidities[own].T
        sections = [self.framing.sections[each] for each in own]
        offset = np.array(
            [each.profile.constants.depth / 2 / metre if each.profile else 0.0 for each in sections]
        )
        warping = members.E * [each.Iw or 0.0 for each in sections]
        twisting = members.G * members.J + np.pi**2 * (warping + minor * offset**2) / between_forks**2
        critical = twisting / ((major + minor) / (members.E * members.A) + offset**2)
        return np.where(np.isnan(critical), between_forks, np.pi * np.sqrt(minor / critical))

    def _fixity(self, line: Line, axis: int) -> Array:
        """(joints,), about the line's own `axis`."""
        return self._fixities[self._junctions.on(line), axis]

    @cached_property
    def _fixities(self) -> Array:
        carried = np.zeros((len(self._junctions.node), 2), bool)
        for line, by_axis in zip(self.framing.lines, self.probes, strict=True):
            for axis, probes in by_axis.items():
                carried[self._junctions.on(line), axis - 1] = probes.share > CARRIED
        return fixities(self._junctions, self.structure.members, carried)

    @cached_property
    def _junctions(self) -> Junctions:
        return Junctions(self.framing)

    @cached_property
    def _forks(self) -> Forks:
        return Forks(self._junctions)


class OutOfPlaneRestraints(Restraints):
    """Those of a plane model, with no probing. They are true across its plane alone."""

    @cached_property
    def probes(self) -> list[dict[int, Probes]]:
        return [{} for _ in self.framing.lines]


def _corners(framing: Framing, line: Line, axis: int) -> list[float]:
    """Where the line turns so sharply in this direction that each leg holds the other."""
    return [
        float(line.distances[station])
        for station in line.corners
        if abs(line.axes[station, 0] @ line.station_axes[station, axis])
        > 0.7 * np.sqrt((1 - line.kinks[station]) / 2)
        and framing.connectivity.root[line.members[station]] < 0
    ]


def _by_member(line: Line, segments: list[Segment]) -> Array:
    """(members,): the longest buckling length between the two joints that each lies between."""
    distances, lengths = line.distances.tolist(), []
    starts, stops = [each.start for each in segments], [each.stop for each in segments]
    margin = HELD_ALL_ALONG * distances[-1]
    for first, last in pairwise(sorted({*line.joints, *line.corners})):
        low, high = distances[first] + margin, distances[last] - margin
        within = segments[bisect_right(stops, low) : bisect_left(starts, high)]
        lengths += [max([each.buckling_length for each in within], default=margin)] * (last - first)
    return np.array(lengths)
