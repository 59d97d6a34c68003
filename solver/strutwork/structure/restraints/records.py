"""What holds a line at one place or along a stretch, and the restraints that the user has stated."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, Self

import numpy as np

from strutwork.model.members import FIBRE_AT, SIDES, Fibre
from strutwork.structure.framing.lines import Framing, Line

Source = Literal["stated", "support", "joint", "frame"]
"""What a restraint comes from. "frame" is a joint that holds only as far as the frame does not sway."""

MAY_HOLD = float(np.finfo(float).tiny)
"""The stiffness of a joint where a push shows none, and that the whole frame may yet hold."""


@dataclass(frozen=True, kw_only=True)
class LineRestraint:
    """What holds a line from `start` to `stop` along it, as stiffnesses in its axes: infinite where rigid."""

    start: float
    stop: float
    source: Source
    k_major: float = 0.0
    """Along the line's depth."""
    k_lateral: float = 0.0
    flange: Fibre = "centre"
    """The fibre that is held sideways: "top", on the +y side of the line, "bottom" or "centre"."""
    k_twist: float = 0.0

    @property
    def holds_the_axis(self) -> bool:
        """Whether the shear centre is held sideways."""
        return bool(self.k_lateral and (self.flange == "centre" or self.k_twist))

    @property
    def is_fork(self) -> bool:
        return bool(self.k_lateral and self.k_twist)

    @property
    def for_sure(self) -> Self:
        """The same without what only may hold: that is nothing to build, or to count on."""
        k_major, k_lateral = (0.0 if each == MAY_HOLD else each for each in (self.k_major, self.k_lateral))
        twists = k_lateral or self.source in ("stated", "support")
        return replace(self, k_major=k_major, k_lateral=k_lateral, k_twist=self.k_twist if twists else 0.0)

    def across(self, axis: int) -> float:
        return self.k_major if axis == 1 else self.k_lateral


@dataclass(frozen=True)
class PlacedRestraint:
    """A `hold` on physical member `piece`, from `start` to `stop` along it.

    Its `flange` is named as a builder would, so "top" is the upper one. `side` is the sign of local y there.
    """

    piece: int
    start: float
    stop: float
    flange: Fibre
    side: int
    hold: LineRestraint

    def scaled(self, factor: float) -> Self:
        return replace(self, start=factor * self.start, stop=factor * self.stop)


def placed_restraints(
    framing: Framing, line: Line, holds: Iterable[LineRestraint]
) -> Iterator[PlacedRestraint]:
    """A line's holds, on each of its physical members."""
    pieces, margin, holds = framing.piece_of[list(line.members)], 1e-6 * line.distances[-1], _merged(holds)
    for index in dict.fromkeys(pieces.tolist()):
        piece, within = framing.pieces[index], np.flatnonzero(pieces == index)
        low, high = line.distances[[within[0], within[-1] + 1]].tolist()
        depth = line.axes[line.members.index(piece.members[0]), 1]
        upside_down = framing.connectivity.section_axes[piece.members[0], 1] @ depth < -0.5
        for hold in holds:
            start, stop = max(hold.start, low), min(hold.stop, high)
            if stop - start > (margin if hold.stop > hold.start else -margin):
                forwards = piece.nodes[0] == line.nodes[within[0]]
                ends = np.maximum((start - low, stop - low) if forwards else (high - stop, high - start), 0.0)
                side = SIDES[hold.flange] * (-1 if upside_down else 1)
                flange = FIBRE_AT[side * (framing.connectivity.upper_sides[piece.members[0]] or 1)]
                yield PlacedRestraint(index, float(ends.min()), float(ends.max()), flange, side, hold)


def _merged(holds: Iterable[LineRestraint]) -> list[LineRestraint]:
    """With like stretches that adjoin as one, and no place twice."""
    merged: dict[LineRestraint, list[LineRestraint]] = {}
    for hold in sorted(holds, key=lambda each: each.start):
        alike = merged.setdefault(replace(hold, start=0.0, stop=0.0), [])
        if alike and hold.start <= alike[-1].stop * (1 + 1e-9):
            alike[-1] = replace(alike[-1], stop=max(hold.stop, alike[-1].stop))
        else:
            alike.append(hold)
    return sorted((hold for alike in merged.values() for hold in alike), key=lambda each: each.start)


def stated_restraints(framing: Framing, line: Line, most: float = np.inf) -> Iterator[LineRestraint]:
    """The user's restraints on a line. One with more than `most` places on a member holds it all along."""
    names = framing.member_names
    for index, member in enumerate(line.members):
        start, stop = line.distances[index : index + 2].tolist()
        for restraint in framing.model.members[names[member]].restraints:
            places = [
                stop - at if line.backwards[index] else start + at for at in restraint.places(stop - start)
            ]
            upside_down = framing.connectivity.section_axes[member, 1] @ line.axes[index, 1] < -0.5
            both, crosswise = restraint.flange == "both", bool(line.crosswise[index])
            # A line's holds can only tell of one flange where the section lies along the line's own axes.
            if crosswise and not both:
                continue
            flange: Fibre = (
                "centre" if both else "top" if (restraint.flange == "top") != upside_down else "bottom"
            )
            # The maker's resistances hold what twist the sheeting leaves to a bought-in purlin.
            is_untwisted = both or bool(framing.sections[member].resistances and not restraint.at)
            for low, high in [(at, at) for at in places] if 0 < len(places) <= most else [(start, stop)]:
                yield LineRestraint(
                    start=low,
                    stop=high,
                    source="stated",
                    k_major=np.inf if crosswise else 0.0,
                    k_lateral=0.0 if crosswise else np.inf,
                    flange=flange,
                    k_twist=np.inf if is_untwisted else 0.0,
                )
