"""All that holds each line of a structure, stated or found, and the unbraced lengths between those holds.

A joint counts here wherever it may hold, and then as rigid. So a length is the shortest that the member could
have. How firmly its joints really hold it, under load, is measured on the whole structure: see
`eigen.critical_loads`, which can only lengthen it.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.model.directions import ROTATIONS
from strutwork.model.members import FIBRE_AT
from strutwork.structure.constants import on_their_sides
from strutwork.structure.framing import Framing, Line
from strutwork.structure.mesh import Mesh
from strutwork.structure.restraints.junctions import Junctions
from strutwork.structure.restraints.lifting import can_be_lifted
from strutwork.structure.restraints.plane import held_joints
from strutwork.structure.restraints.probing import Prober, Probes
from strutwork.structure.restraints.records import MAY_HOLD, LineRestraint, stated_restraints
from strutwork.structure.seats import seat_side
from strutwork.structure.structure import Structure
from strutwork.units import LENGTH

HELD_ALL_ALONG = 1e-6
"""The buckling length of what is held all along, as a share of its line: not zero, for it divides."""
# A joint that takes less than this share of a push adds next to nothing to a critical load.
_NEGLIGIBLE = 0.02
# In a table, a joint that takes more than this share is called firm.
_FIRM = 0.9


@dataclass(frozen=True)
class BracedLength:
    """The stretch of a line between two holds in one direction, or from one to a `free` end."""

    start: float
    stop: float
    free: str = ""
    """ "start" or "stop" for the tip of a cantilever."""

    @property
    def buckling_length(self) -> float:
        return (self.stop - self.start) * (2 if self.free else 1)


class Restraints:
    """The holds of a structure with its sections. An `axis` is 1 for a line's depth, 2 for its width."""

    def __init__(self, structure: Structure, framing: Framing | None = None) -> None:
        self.framing = framing or Framing(structure.model)
        whole = len(structure.mesh.ends) == len(structure.model.members)
        self.structure = structure if whole else structure.on(Mesh.of(structure.model))

    @cached_property
    def prober(self) -> Prober:
        return Prober(self.structure, Junctions(self.framing))

    @cached_property
    def probes(self) -> list[dict[int, Probes]]:
        """For each line, the pushes on its joints along the axes in which the model can move."""
        space, lines = self.structure.dimension == 3, self.framing.lines
        axes = [[axis for axis in (1, 2) if space or abs(line.axes[0, axis, 2]) < 0.5] for line in lines]
        found = self.prober.probes(
            (line, axis) for line, own in zip(lines, axes, strict=True) for axis in own
        )
        return [{axis: next(found) for axis in own} for own in axes]

    @cached_property
    def holds(self) -> list[list[LineRestraint]]:
        """The holds of each line, in order along it. A joint's stiffness is the one that a push measured."""
        return [
            sorted(
                [*self._joint_holds(index), *stated_restraints(self.framing, line)],
                key=lambda each: each.start,
            )
            for index, line in enumerate(self.framing.lines)
        ]

    @cached_property
    def unbraced_lengths(self) -> Array:
        """The lengths about each section's major and minor axis, whatever is stated: (members, 2)."""
        lengths = np.zeros((len(self.framing.line_of), 2))
        for index, line in enumerate(self.framing.lines):
            depthwise = _by_member(line, self.braced_lengths(index, 1))
            sideways = _by_member(line, self.braced_lengths(index, 2))
            if any(hold.flange != "centre" for hold in self.holds[index]):
                between = _by_member(line, self.braced_lengths(index, 2, flanges=True))
                sideways = np.clip(self._about_a_flange(line, sideways), between, sideways)
            both = np.column_stack([depthwise, sideways])
            lengths[list(line.members)] = np.where(line.crosswise[:, None], both[:, ::-1], both)
        # The weakest axis of an angle is skew, so it takes a hold in both directions to brace it.
        angles = [bool(each.profile and each.profile.shape == "angle") for each in self.framing.sections]
        lengths[angles, 1] = lengths[angles].max(axis=1)
        return lengths

    @cached_property
    def stated_lengths(self) -> Array:
        """The buckling lengths that the members state, or NaN: (members, 2)."""
        members = self.structure.model.members.values()
        return np.array([(each.buckling_length, each.buckling_length_minor) for each in members], float)

    @cached_property
    def buckling_lengths(self) -> Array:
        """The lengths as stated, or else unbraced: (members, 2)."""
        return np.where(np.isnan(self.stated_lengths), self.unbraced_lengths, self.stated_lengths)

    @cached_property
    def feet_free_to_twist(self) -> list[int]:
        """The physical members in space that are open columns on a support which lets them twist."""
        framing, found = self.framing, []
        for line in framing.lines if self.structure.dimension == 3 else ():
            for station in (0, len(line.members)):
                (member,), node = line.beside(station), line.nodes[station]
                section = framing.sections[member]
                is_open = (section.I_minor or 0.0) > (section.J or 0.0)
                stands = framing.connectivity.supported[node] and framing.roles[member] == "column"
                if is_open and stands and not self._holds_twist(line, station):
                    found.append(int(framing.piece_of[member]))
        return found

    @property
    def brackets_free_to_warp(self) -> list[int]:
        """The physical members that are I sections, stand out from another, and say nothing of warping."""
        framing, connectivity = self.framing, self.framing.connectivity
        return [
            int(framing.piece_of[index])
            for index, member in enumerate(framing.model.members.values())
            if (root := connectivity.root[index]) >= 0
            and not connectivity.supported[root]
            and framing.piece_of[index] not in framing.piece_of[connectivity.bearing[root]]
            and not (member.warping.start or member.warping.end)
            and (profile := framing.sections[index].profile)
            and profile.shape == "i"
        ]

    def braced_lengths(self, index: int, axis: int, flanges: bool = False) -> list[BracedLength]:
        """A line's lengths between its holds along an axis. Holds of one flange count with `flanges`."""
        held = sorted(
            (hold.start, hold.stop)
            for hold in self.holds[index]
            if hold.across(axis) and (flanges or axis == 1 or hold.flange == "centre" or hold.k_twist)
        )
        total, reached = float(self.framing.lines[index].distances[-1]), held[0][0]
        margin = HELD_ALL_ALONG * total
        found = [BracedLength(0.0, reached, "start")] if reached > margin else []
        for start, stop in held:
            if start > reached + margin:
                found.append(BracedLength(reached, start))
            reached = max(reached, stop)
        return [*found, BracedLength(reached, total, "stop")] if reached < total - margin else found

    def _joint_holds(self, index: int) -> Iterator[LineRestraint]:
        framing, line = self.framing, self.framing.lines[index]
        (depthwise, sure_depthwise), (sideways, sure_sideways) = (
            self._stiffnesses(index, axis) for axis in (1, 2)
        )
        outermost = np.flatnonzero(sideways)[[0, -1]]
        for joint, station in enumerate(line.joints):
            node, twists = line.nodes[station], self._holds_twist(line, station)
            if not (depthwise[joint] or sideways[joint] or twists):
                continue
            seat = seat_side(framing, line, station) if outermost[0] < joint < outermost[1] else 0
            sure = sure_depthwise[joint] or sure_sideways[joint]
            yield LineRestraint(
                start=line.joint_distances[joint],
                stop=line.joint_distances[joint],
                source="support" if framing.connectivity.supported[node] else "joint" if sure else "frame",
                k_major=float(depthwise[joint]),
                k_lateral=float(sideways[joint]),
                flange=FIBRE_AT[seat],
                k_twist=math.inf if twists else 0.0,
            )

    def _stiffnesses(self, index: int, axis: int) -> tuple[Array, Mask]:
        """How stiffly each joint holds a line along an axis, and which of them hold it for sure.

        The others hold only as far as the frame around them does, and have the stiffness `MAY_HOLD`.
        """
        line = self.framing.lines[index]
        if probes := self.probes[index].get(axis):
            sure = probes.share > _NEGLIGIBLE
            stiffness = np.where(probes.share > _FIRM, np.inf, probes.stiffness)
        else:
            sure = self._listed[[line.nodes[station] for station in line.joints]]
            stiffness = np.full(len(sure), np.inf)
        holds = sure.copy()
        for joint in np.flatnonzero(~sure) if probes or self._is_lifted else ():
            holds[joint] = self._may_hold(line, line.joints[joint], axis, in_plane=bool(probes))
        if holds.sum() < 2 and (self.framing.roles[line.members[0]] in ("web", "brace") or not holds.any()):
            met = [joint for joint, station in enumerate(line.joints) if self.framing.others(line, station)]
            holds[[met[0], met[-1]] if met else 0] = True
        return np.where(sure, stiffness, holds * MAY_HOLD), sure

    def _may_hold(self, line: Line, station: int, axis: int, in_plane: bool) -> bool:
        """Whether other members could hold a joint where a push on it and on its like shows nothing."""
        framing, connectivity, node = self.framing, self.framing.connectivity, line.nodes[station]
        others = [each for each in framing.others(line, station) if not framing.model.columns.only[each]]
        if connectivity.points_along(others, line.station_axes[station, axis]):
            return True
        if station in (0, len(line.members)):
            return bool(others) and (not in_plane or framing.roles[line.beside(station)[0]] != "column")
        is_sideways = (axis == 2) != line.crosswise[station]
        return (is_sideways or not in_plane) and any(
            connectivity.joint(each, node, "M_minor") for each in others
        )

    def _holds_twist(self, line: Line, station: int) -> bool:
        """Whether a support or the bending of another member resists the twist of a line at a joint."""
        framing, connectivity, node = self.framing, self.framing.connectivity, line.nodes[station]
        own, along = line.beside(station), line.station_axes[station, 0]
        if connectivity.bar[list(own)].all() or (self.structure.dimension == 2 and self._listed[node]):
            return True
        if not (self._is_lifted or self.structure.dimension == 3) or not any(
            connectivity.joint(each, node, "T") for each in own
        ):
            return False
        return connectivity.is_supported_along(node, along, ROTATIONS) or any(
            connectivity.joint(other, node, moment)
            and (connectivity.mesh.axes[other, about] @ along) ** 2 > _NEGLIGIBLE
            for other in framing.others(line, station)
            for moment, about in (("M_minor", 1), ("M", 2))
        )

    @cached_property
    def _listed(self) -> Mask:
        """The nodes at which a plane model is held out of its plane."""
        return held_joints(self.framing) | self.framing.connectivity.supported

    @cached_property
    def _is_lifted(self) -> bool:
        """Whether a plane model's joints are measured out of its plane. If not, the listed ones hold."""
        return can_be_lifted(self.structure.model)

    def _about_a_flange(self, line: Line, between_forks: Array) -> Array:
        """For each member, the length whose Euler load is that of twisting about a flange that is held.

        N = (GJ + π²E (Iw + Iz a²) / L²) / (i0² + a²): Timoshenko and Gere, 5.6.
        """
        own, metre = np.array(line.members), self.structure.model.units.si(LENGTH)
        members, sections = self.structure.members.take(own), [self.framing.sections[each] for each in own]
        minor = members.E * np.where(on_their_sides(self.structure.model)[own], members.I, members.I_minor)
        offset = np.array(
            [each.profile.constants.depth / 2 / metre if each.profile else 0.0 for each in sections]
        )
        warping = members.E * np.nan_to_num(members.Iw)
        twisting = members.G * members.J + np.pi**2 * (warping + minor * offset**2) / between_forks**2
        critical = twisting / ((members.I + members.I_minor) / members.A + offset**2)
        return np.where(np.isnan(critical), between_forks, np.pi * np.sqrt(minor / critical))


class ListedRestraints(Restraints):
    """Those of a plane model that are listed, with no probing. They are true across its plane alone."""

    _is_lifted = False

    @cached_property
    def probes(self) -> list[dict[int, Probes]]:
        return [{} for _ in self.framing.lines]


def _by_member(line: Line, braced: list[BracedLength]) -> Array:
    """For each member, the longest buckling length between the two joints that it lies between."""
    distances, lengths = line.distances.tolist(), []
    starts, stops = [each.start for each in braced], [each.stop for each in braced]
    margin = HELD_ALL_ALONG * distances[-1]
    for first, last in pairwise(line.joints):
        low, high = distances[first] + margin, distances[last] - margin
        within = braced[bisect_right(stops, low) : bisect_left(starts, high)]
        lengths += [max([each.buckling_length for each in within], default=margin)] * (last - first)
    return np.array(lengths)
