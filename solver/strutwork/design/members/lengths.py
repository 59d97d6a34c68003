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
from strutwork.design.members.bay_mesh import distinct
from strutwork.design.members.bays import SAME_PLACE, Bay, bays_of, is_angle
from strutwork.model import Member
from strutwork.structure import Structure
from strutwork.structure.framing import Restraints, Segment
from strutwork.units import LENGTH

_INTERVALS = 8
NUDGE = 1e-7
"""A place this share of its line away from a point load is just beside it."""


class Stretch(NamedTuple):
    """Between two holds in one direction. See `MomentDiagram`."""

    start: float
    stop: float
    sways: bool
    irregular: bool
    tip: int = 0
    """1 where its stop is free, and −1 where its start is."""


@dataclass(frozen=True)
class Length:
    """The part of physical member `piece` that lies in one bay, and between two holds in each direction."""

    piece: int
    bay: int
    start: float
    stop: float
    L_cr: float
    L_cr_minor: float
    by_lengths: bool
    """Whether those lengths stand in place of the bay's eigenproblem: they are stated, or it is a bar."""
    takes_compression: bool
    stepped: bool
    """Whether it buckles in its plane together with another section, in one wave."""
    major: Stretch
    minor: Stretch
    lateral: Stretch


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

    def piece_ends(self, structure: Structure) -> Array:
        """(2, pieces): where the polynomials of a structure on any mesh start and stop."""
        mesh, pieces = structure.mesh, structure.pieces
        member, (first, rise) = mesh.member[pieces.element], pieces.line(*mesh.fractions.T).T
        return self.starts[member] + np.array([first, first + rise]) * (self.stops - self.starts)[member]

    def way_up(self, members: Indices, axis: int) -> Indices:
        """See `Placed`. `axis` is the line's axis along which the bay moves sideways."""
        cosines = (self.section_axes[members, 1] * self.line_axes[members, 3 - axis]).sum(axis=-1)
        return np.where(abs(cosines) > 0.7, np.sign(cosines), 0).astype(int)


class Lengths:
    """They stand in the order of their physical members. Rigid links have none."""

    def __init__(self, restraints: Restraints) -> None:
        self.axis = Unrolled(restraints)
        self.bays: list[Bay] = []
        self._breaks = np.unique(self.axis.piece_ends(restraints.structure))
        found = [
            each
            for index in range(len(restraints.framing.lines))
            for each in self._on_line(restraints, index)
        ]
        self.all = sorted(found, key=lambda length: length.piece)

    def column(self, name: str) -> np.ndarray:
        """One field of every length."""
        return self._columns[name]

    @cached_property
    def _columns(self) -> dict[str, np.ndarray]:
        return {name: np.array([getattr(each, name) for each in self.all]) for name in Length.__annotations__}

    @cached_property
    def stations(self) -> tuple[Indices, Array, Array]:
        """Each length's first station, then their number; their places; and the breaks around each."""
        rows, first = [], [0]
        for length in self.all:
            line, span = self.bays[length.bay].line, length.stop - length.start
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
        breaks = np.array(
            distinct(
                (self._breaks_between(offset - margin, offset + total + margin) - offset).tolist(), margin
            )
        )
        segments = {across: restraints.segments(index, across) for across in (1, 2)}
        cuts = [
            at * axis.metre
            for across in (1, 2)
            for each in segments[across]
            for at in (each.start, each.stop)
        ]
        cuts += distances[1:-1][np.diff(framing.piece_of[own]) != 0].tolist()
        for sideways in np.unique(np.where(line.crosswise, 1, 2)).tolist():
            for bay in bays_of(restraints, index, sideways, breaks):
                self.bays.append(bay)
                inner = [at for at in cuts if bay.start < at < bay.stop]
                for start, stop in pairwise(distinct([bay.start, *inner, bay.stop], margin)):
                    first, last = np.searchsorted(distances[1:-1], [start + margin / 2, stop - margin / 2])
                    if members[first].is_rigid or line.crosswise[first] != (sideways == 1):
                        continue
                    L_cr, L_cr_minor = (
                        restraints.buckling_lengths[own[first : last + 1]].max(axis=0) * axis.metre
                    )
                    stated = any(each.buckling_length_minor for each in members[first : last + 1])
                    angle = is_angle(restraints, own[first])
                    if not stated and not angle and (bay.plain or bay.held):
                        L_cr_minor = min(L_cr_minor, bay.torsional_length)
                    major, minor = (
                        self._stretch(segments[across], index, start, stop, length)
                        for across, length in ((3 - sideways, L_cr), (sideways, L_cr_minor))
                    )
                    one_flange = any(each.side for each in bay.mesh.springs)
                    yield Length(
                        piece=int(framing.piece_of[own[first]]),
                        bay=len(self.bays) - 1,
                        start=offset + start,
                        stop=offset + stop,
                        L_cr=L_cr,
                        L_cr_minor=L_cr_minor,
                        by_lengths=stated or angle or members[first].is_bar,
                        takes_compression=members[first].only != "tension",
                        stepped=not (angle or major.irregular or members[first].is_bar)
                        and not any(each.buckling_length for each in members[first : last + 1])
                        and self._changes_section(members, offset + distances, major),
                        major=major,
                        minor=minor,
                        lateral=minor._replace(irregular=minor.irregular or one_flange or bay.cantilever),
                    )

    @staticmethod
    def _changes_section(members: list[Member], stations: Array, stretch: Stretch) -> bool:
        first, last = np.searchsorted(stations[1:-1], [stretch.start, stretch.stop])
        within = members[first : last + 1]
        bending = not any(each.is_bar or each.is_rigid for each in within)
        return bending and len({(each.section, each.material) for each in within}) > 1

    def _stretch(
        self, segments: list[Segment], line: int, start: float, stop: float, buckling_length: float
    ) -> Stretch:
        """The segment around a length; or the length itself, where it is held all along."""
        metre, offset, middle = self.axis.metre, self.axis.line_starts[line], (start + stop) / 2
        around = next((each for each in segments if each.start < middle / metre < each.stop), None)
        if around is None:
            return Stretch(offset + start, offset + stop, sways=False, irregular=True)
        span, nudge = (around.stop - around.start) * metre, NUDGE * self.axis.line_lengths[line]
        return Stretch(
            offset + around.start * metre + nudge,
            offset + around.stop * metre - nudge,
            sways=bool(around.free)
            or buckling_length > 1.01 * max(span, *(each.buckling_length * metre for each in segments)),
            irregular=around.buckling_length * metre < 0.9 * span or buckling_length < 0.5 * span,
            tip={"start": -1, "stop": 1}.get(around.free, 0),
        )


_KNOWN: WeakKeyDictionary[Restraints, Lengths] = WeakKeyDictionary()


def lengths_of(restraints: Restraints) -> Lengths:
    if restraints not in _KNOWN:
        _KNOWN[restraints] = Lengths(restraints)
    return _KNOWN[restraints]
