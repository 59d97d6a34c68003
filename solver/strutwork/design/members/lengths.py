"""The lengths into which a structure's physical members are cut for their checks.

All lines are laid end to end on one axis, so that a single number, in metres, is a place on the structure.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.members.segments import SAME_PLACE, UnbracedSegment, is_angle, segments_of
from strutwork.design.sway import straight_runs
from strutwork.eigen.segment_mesh import distinct
from strutwork.structure import Mesh
from strutwork.structure.framing import Line
from strutwork.structure.loading import load_pieces
from strutwork.structure.pieces import Pieces
from strutwork.structure.restraints.measured import BracedLength, Restraints
from strutwork.units import LENGTH

_INTERVALS = 8
# The rise, over the length, at which a curve may have twice the critical force of a straight strut.
_DOUBLING_RISE = 0.05
# No curve has more than the second mode of that strut.
_SECOND_MODE = 4.0
# The most that is credited to a segment's critical moment, where the next one holds its warping.
_WITH_WARPING_HELD = 3.0
NUDGE = 1e-7
"""A place this share of its line away from a point load is just beside it."""


class Stretch(NamedTuple):
    """Between two holds in one direction. See `MomentDiagram`."""

    start: float
    stop: float
    sways: bool
    irregular: bool


@dataclass(frozen=True)
class Length:
    """The part of physical member `piece` that lies in one segment, and between two holds each way."""

    piece: int
    segment: int
    start: float
    stop: float
    L_cr: float
    L_cr_minor: float
    between_joints: float
    """The longest straight run that it lies in. The frame's analysis does not see such a run bow."""
    by_lengths: bool
    """Whether those lengths stand in place of the segment's eigenproblem: they are stated, or it is a bar."""
    takes_compression: bool
    major: Stretch
    minor: Stretch
    lateral: Stretch
    member: int
    """The one of its members that has the least section. Its critical loads are reckoned from that."""
    tapers: bool
    """Whether its segment holds a taper or a haunch, so that it is checked by the general method."""


class Unrolled:
    """The axis along the lines. Arrays are (members,), but for `line_starts` and `line_lengths`."""

    def __init__(self, restraints: Restraints) -> None:
        framing, count = restraints.framing, len(restraints.framing.line_of)
        self.metre = restraints.structure.model.units.si(LENGTH)
        self.line_lengths = np.array([line.distances[-1] for line in framing.lines]) * self.metre
        self.line_starts = np.cumsum(2 * self.line_lengths) - 2 * self.line_lengths
        self.starts, self.stops = np.zeros(count), np.zeros(count)
        """Where each member starts and stops. One that runs against its line starts further on."""
        self.line_axes = np.zeros((count, 3, 3))
        for line, offset in zip(framing.lines, self.line_starts, strict=True):
            own, ends = list(line.members), offset + line.distances * self.metre
            self.starts[own] = np.where(line.backwards, ends[1:], ends[:-1])
            self.stops[own] = np.where(line.backwards, ends[:-1], ends[1:])
            self.line_axes[own] = line.axes
        self.section_axes: Array = framing.connectivity.section_axes
        self._order = np.argsort(self.starts + self.stops)
        self._lows = np.minimum(self.starts, self.stops)[self._order]

    def member_at(self, places: Array) -> Indices:
        return self._order[np.maximum(np.searchsorted(self._lows, places, "right") - 1, 0)]

    def on_members(self, places: Array) -> tuple[Indices, Array]:
        """The member at each place, and the fraction of its length."""
        members = self.member_at(places)
        return members, ((places - self.starts[members]) / (self.stops - self.starts)[members]).clip(0, 1)

    def piece_ends(self, mesh: Mesh, pieces: Pieces) -> Array:
        """(2, pieces): where the polynomials on any mesh start and stop."""
        member, (first, rise) = mesh.member[pieces.element], pieces.line(*mesh.fractions.T).T
        return self.starts[member] + np.array([first, first + rise]) * (self.stops - self.starts)[member]

    def way_up(self, members: Indices, axis: int) -> Indices:
        """See `Placed`. `axis` is the line's axis along which the segment moves sideways."""
        cosines = (self.section_axes[members, 1] * self.line_axes[members, 3 - axis]).sum(axis=-1)
        return np.where(abs(cosines) > 0.7, np.sign(cosines), 0).astype(int)


class Lengths:
    """They stand in the order of their physical members. Rigid links have none."""

    def __init__(self, restraints: Restraints) -> None:
        self.axis = Unrolled(restraints)
        self._framing = restraints.framing
        self.segments: list[UnbracedSegment] = []
        structure = restraints.structure
        self.model = structure.model
        self._breaks = np.unique(self.axis.piece_ends(structure.mesh, structure.pieces))
        self._load_places = self._breaks
        if structure.tapers:
            of_loads = load_pieces(self.model, structure.mesh)
            self._load_places = np.unique(self.axis.piece_ends(structure.mesh, of_loads))
        self._tapered = structure.tapers.members
        self._least_inertia = structure.members.I
        self._greatest_inertia = np.maximum.reduceat(structure.piece_sections.I, structure.pieces.first[:-1])
        runs = list(straight_runs(self._framing))
        run = self._framing.connectivity.owners(runs)
        self._run_lengths = np.bincount(run, abs(self.axis.stops - self.axis.starts))[run]
        found = [
            each
            for index in range(len(restraints.framing.lines))
            for each in self._on_line(restraints, index)
        ]
        self.all = sorted(found, key=lambda length: length.piece)

    def column(self, name: str) -> np.ndarray:
        """One field of every length."""
        return self._columns[name]

    def of_segments(self, name: str) -> np.ndarray:
        """One field of every segment."""
        return np.array([getattr(each, name) for each in self.segments])

    def at(self, members: Indices, fractions: Array) -> Indices:
        """The length at a fraction of each of some members; for a rigid link, the number of lengths."""
        places = self.axis.starts[members] + fractions * (self.axis.stops - self.axis.starts)[members]
        order = np.argsort(self.column("start"))
        found = order[np.maximum(np.searchsorted(self.column("start")[order], places, "right") - 1, 0)]
        return np.where(self._framing.connectivity.link[members], len(self.all), found)

    @cached_property
    def allowances(self) -> Array:
        """By how much each length's critical loads may pass those of a straight, uniform one: (lengths, 3).

        No segment between forks describes an arch, a mansard or a stepped column, so the whole structure
        does. The allowance grows smoothly with the rise, and no angle sets it off. Nor does one describe a
        column on a pin, whose twist is resisted by the warping of the member beyond its first fork.
        """
        axis, found = self.axis, np.ones((len(self.all), 3))
        for row, length in zip(found, self.all, strict=True):
            segment = self.segments[length.segment]
            line, offset = self._framing.lines[segment.line], axis.line_starts[segment.line]
            if len(line.members) > 1 or self._tapered[line.members[0]]:
                in_plane = length.major.start - offset, length.major.stop - offset
                out_of_plane = self._for_rise(line, segment.start, segment.stop)
                row[:] = (
                    self._for_rise(line, *in_plane) * self._for_steps(line, length, *in_plane),
                    out_of_plane,
                    np.sqrt(out_of_plane),
                )
            if segment.is_free_to_twist and segment.stop - segment.start < axis.line_lengths[segment.line]:
                row[2] = max(row[2], _WITH_WARPING_HELD)
        return found

    def _for_rise(self, line: Line, start: float, stop: float) -> float:
        if (line.kinks > 1 - 1e-12).all():
            return 1.0
        distances, points = (
            line.distances * self.axis.metre,
            self._framing.connectivity.points[list(line.nodes)],
        )
        places = [start, *distances[(distances > start) & (distances < stop)], stop]
        offsets = np.column_stack([np.interp(places, distances, each) for each in points.T * self.axis.metre])
        offsets -= offsets[0]
        rise = np.linalg.norm(np.cross(offsets, offsets[-1]), axis=1).max() / max(
            np.linalg.norm(offsets[-1]), 1e-300
        )
        return float(min(1 + (rise / (stop - start) / _DOUBLING_RISE) ** 2, _SECOND_MODE))

    def _for_steps(self, line: Line, length: Length, start: float, stop: float) -> float:
        first, last = np.searchsorted(line.distances[1:-1] * self.axis.metre, [start, stop])
        own = length.member
        if self._tapered[around := list(line.members[first : last + 1])].any():
            return float(
                np.nan_to_num(self._greatest_inertia[around].max() / self._least_inertia[own], nan=1)
            )
        sections = self._framing.sections
        return (
            max(sections[each].I or 0.0 for each in line.members[first : last + 1])
            / (sections[own].I or np.inf)
            or 1.0
        )

    @cached_property
    def _columns(self) -> dict[str, np.ndarray]:
        return {name: np.array([getattr(each, name) for each in self.all]) for name in Length.__annotations__}

    @cached_property
    def stations(self) -> tuple[Indices, Array, Array]:
        """Each length's first station, then their number; their places; and the breaks around each."""
        rows, first = [], [0]
        for length in self.all:
            line, span = self.segments[length.segment].line, length.stop - length.start
            nudge = NUDGE * self.axis.line_lengths[line]
            breaks = self._breaks_between(length.start + 10 * nudge, length.stop - 10 * nudge).tolist()
            for low, high in pairwise(distinct([length.start, *breaks, length.stop], 5 * nudge)):
                count = int(np.ceil(_INTERVALS * (high - low) / span - 1e-6)) or 1
                low, high = low + nudge, high - nudge
                rows += [(low + (high - low) * step / count, low, high) for step in range(count + 1)]
            first.append(len(rows))
        table = np.reshape(rows, (-1, 3)).T
        return np.array(first), table[0], table[1:]

    def _breaks_between(self, low: float, high: float) -> Array:
        return self._breaks[slice(*np.searchsorted(self._breaks, [low, high]))]

    def _on_line(self, restraints: Restraints, index: int) -> Iterator[Length]:
        framing, axis = restraints.framing, self.axis
        line, offset, total = framing.lines[index], axis.line_starts[index], axis.line_lengths[index]
        margin, distances, own = SAME_PLACE * total, line.distances * axis.metre, np.array(line.members)
        members = [framing.model.members[framing.member_names[each]] for each in own]
        on_line = slice(*np.searchsorted(self._load_places, [offset - margin, offset + total + margin]))
        breaks = np.array(distinct((self._load_places[on_line] - offset).tolist(), margin))
        braced = {across: restraints.braced_lengths(index, across) for across in (1, 2)}
        cuts = [
            at * axis.metre for across in (1, 2) for each in braced[across] for at in (each.start, each.stop)
        ]
        cuts += distances[1:-1][np.diff(framing.piece_of[own]) != 0].tolist()
        for sideways in np.unique(np.where(line.crosswise, 1, 2)).tolist():
            for segment in segments_of(restraints, index, sideways, breaks):
                self.segments.append(segment)
                inner = [at for at in cuts if segment.start < at < segment.stop]
                for start, stop in pairwise(distinct([segment.start, *inner, segment.stop], margin)):
                    first, last = np.searchsorted(distances[1:-1], [start + margin / 2, stop - margin / 2])
                    if members[first].is_rigid or line.crosswise[first] != (sideways == 1):
                        continue
                    L_cr, L_cr_minor = (
                        restraints.buckling_lengths[own[first : last + 1]].max(axis=0) * axis.metre
                    )
                    stated = any(each.buckling_length_minor for each in members[first : last + 1])
                    angle = is_angle(restraints, own[first])
                    if not stated and not angle and (segment.plain or segment.held):
                        L_cr_minor = min(L_cr_minor, segment.torsional_length)
                    major, minor = (
                        self._stretch(braced[across], index, start, stop, length)
                        for across, length in ((3 - sideways, L_cr), (sideways, L_cr_minor))
                    )
                    if self._tapered[own[slice(*_between(distances, major, offset))]].any():
                        major = major._replace(irregular=True)
                    least = own[first : last + 1][np.argmin(self._least_inertia[own[first : last + 1]])]
                    one_flange = any(each.flange != "centre" for each in segment.mesh.holds)
                    yield Length(
                        piece=int(framing.piece_of[own[first]]),
                        segment=len(self.segments) - 1,
                        start=offset + start,
                        stop=offset + stop,
                        L_cr=L_cr,
                        L_cr_minor=L_cr_minor,
                        between_joints=self._run_lengths[own[first : last + 1]].max(),
                        by_lengths=stated or angle or members[first].is_bar,
                        takes_compression=members[first].only != "tension",
                        major=major,
                        minor=minor,
                        lateral=minor._replace(irregular=minor.irregular or one_flange or segment.cantilever),
                        member=int(least),
                        tapers=segment.tapers,
                    )

    def _stretch(
        self, braced: list[BracedLength], line: int, start: float, stop: float, buckling_length: float
    ) -> Stretch:
        """The segment around a length; or the length itself, where it is held all along."""
        metre, offset, middle = self.axis.metre, self.axis.line_starts[line], (start + stop) / 2
        around = next((each for each in braced if each.start < middle / metre < each.stop), None)
        if around is None:
            return Stretch(offset + start, offset + stop, sways=False, irregular=True)
        span, nudge = (around.stop - around.start) * metre, NUDGE * self.axis.line_lengths[line]
        return Stretch(
            offset + around.start * metre + nudge,
            offset + around.stop * metre - nudge,
            sways=bool(around.free)
            or buckling_length > 1.01 * max(span, *(each.buckling_length * metre for each in braced)),
            irregular=buckling_length < 0.5 * span,
        )


def _between(distances: Array, stretch: Stretch, offset: float) -> tuple[int, int]:
    """The first of a line's members that a stretch covers, and the one after the last."""
    first, last = np.searchsorted(distances[1:-1] + offset, stretch[:2])
    return int(first), int(last) + 1


_KNOWN: WeakKeyDictionary[Restraints, Lengths] = WeakKeyDictionary()


def lengths_of(restraints: Restraints) -> Lengths:
    if restraints not in _KNOWN:
        _KNOWN[restraints] = Lengths(restraints)
    return _KNOWN[restraints]
