"""What holds a line at one place or along a stretch, and the restraints that the user has stated."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from strutwork.model.members import SIDES, Fibre
from strutwork.structure.framing.lines import Framing, Line

_FLANGES = {side: flange for flange, side in SIDES.items()}


@dataclass(frozen=True, kw_only=True)
class Hold:
    """Stiffnesses in the line's axes, infinite where it is held firmly, from `start` to `stop` along it.

    `source` is "stated", "support", "joint", or "frame" for the joint of a frame that sways.
    """

    start: float
    stop: float
    source: str
    depthwise: float = 0.0
    sideways: float = 0.0
    flange: Fibre = "centre"
    """The fibre that is held sideways: "top", on the +y side of the line, "bottom" or "centre"."""
    twist: float = 0.0
    clamped: bool = False
    """Whether it is the root of a sideways cantilever, and so keeps the line from turning too."""

    def across(self, axis: int) -> float:
        return self.depthwise if axis == 1 else self.sideways


@dataclass(frozen=True)
class PlacedHold:
    """A `hold` on physical member `piece`, from `start` to `stop` along it.

    Its `flange` is named as a builder would, so "top" is the upper one. `side` is the sign of local y there.
    """

    piece: int
    start: float
    stop: float
    flange: Fibre
    side: int
    hold: Hold

    def scaled(self, factor: float) -> Self:
        return replace(self, start=factor * self.start, stop=factor * self.stop)


def placed_holds(framing: Framing, line: Line, holds: Iterable[Hold]) -> Iterator[PlacedHold]:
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
                flange = _FLANGES[side * (framing.connectivity.upper_sides[piece.members[0]] or 1)]
                yield PlacedHold(index, float(ends.min()), float(ends.max()), flange, side, hold)


def _merged(holds: Iterable[Hold]) -> list[Hold]:
    """With like stretches that adjoin as one, and no place twice."""
    merged: dict[Hold, list[Hold]] = {}
    for hold in sorted(holds, key=lambda each: each.start):
        alike = merged.setdefault(replace(hold, start=0.0, stop=0.0), [])
        if alike and hold.start <= alike[-1].stop * (1 + 1e-9):
            alike[-1] = replace(alike[-1], stop=max(hold.stop, alike[-1].stop))
        else:
            alike.append(hold)
    return sorted((hold for alike in merged.values() for hold in alike), key=lambda each: each.start)


def stated_holds(framing: Framing, line: Line) -> Iterator[Hold]:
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
            for low, high in [(at, at) for at in places] or [(start, stop)]:
                yield Hold(
                    start=low,
                    stop=high,
                    source="stated",
                    depthwise=np.inf if crosswise else 0.0,
                    sideways=0.0 if crosswise else np.inf,
                    flange=flange,
                    twist=np.inf if both else 0.0,
                )
