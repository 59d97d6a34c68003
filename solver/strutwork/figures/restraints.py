"""Restraints as symbols, and the lengths between them.

A cross is a hold from the side, drawn at the flange that is held. A wedge is a hold along the depth.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.figures.colours import Palette
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Colour, Figure, Labels, Lines
from strutwork.figures.model_geometry import ModelGeometry
from strutwork.model.members import Fibre, Flange, Restraint
from strutwork.structure.framing import Line
from strutwork.structure.restraints.measured import HELD_ALL_ALONG, Restraints
from strutwork.structure.restraints.records import LineRestraint
from strutwork.units import LENGTH

_SIDES: dict[Flange | Fibre, tuple[int, ...]] = {
    "top": (1,),
    "bottom": (-1,),
    "centre": (0,),
    "both": (1, -1),
}
# Segments (k, 2, 2) along the member and along its depth, in symbol sizes.
_FLANGE = 0.3
_CROSS = 0.13 * np.array([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]])
_WEDGE = 0.14 * np.array([[(0, 0), (-1, -2)], [(-1, -2), (1, -2)], [(1, -2), (0, 0)]])


def stated(geometry: ModelGeometry, given: Iterable[tuple[str, Mapping[str, Any]]], colour: Colour) -> Figure:
    """`given` has the name of a member with each of its restraints, as a model file writes them."""
    segments = []
    for name, entry in given:
        (member,) = geometry.member_indices([name])
        length = geometry.lengths[member]
        axes = geometry.section_axes[member]
        places = Restraint(**entry).places(length)
        shapes = [_crosses(entry["flange"]) + np.array([at / geometry.size, 0]) for at in places]
        for shape in shapes or [_deck(entry["flange"], length / geometry.size)]:
            segments.append(geometry.ends[member, 0] + geometry.size * shape @ axes[:2])
    return _drawn(segments, colour)


def found(restraints: Restraints, size: float, colours: Palette) -> Figure:
    """What holds each line without being said: firmly, or as a spring. `key` names the colours."""
    firm: list[Array] = []
    springs: list[Array] = []
    for line, holds in zip(restraints.framing.lines, restraints.holds, strict=True):
        if _only_pulls(restraints, line.members):
            continue
        for hold in (each.for_sure for each in holds if each.source != "stated"):
            point, axes = _place(restraints, line, hold, size)
            sideways = _crosses("both" if hold.k_twist else hold.flange)
            for shape, stiffness in ((_WEDGE, hold.k_major), (sideways, hold.k_lateral)):
                if stiffness:
                    (firm if np.isinf(stiffness) else springs).append(point + 0.7 * size * shape @ axes[:2])
    return _drawn(firm, colours.reaction) + _drawn(springs, colours.moving)


def key(units: Converter, colours: Palette) -> tuple[tuple[str, Colour], ...]:
    return (
        (units.tr("Stated: must be built"), colours.support),
        (units.tr("Held by the structure"), colours.reaction),
        (units.tr("Held by it as by a spring"), colours.moving),
    )


def buckling_lengths(restraints: Restraints, units: Converter, colour: Colour) -> Figure:
    """A label on each stretch of a piece. Where they crowd, those that differ come first."""
    points = []
    texts = []
    away = []
    connectivity = restraints.framing.connectivity
    for members, text in _stretches(restraints, units):
        middle = members[len(members) // 2]
        ends = connectivity.points[connectivity.ends[middle]]
        points.append(ends.mean(axis=0))
        away.append(-connectivity.section_axes[middle, 1])
        texts.append(text)
    priorities = np.zeros(len(texts))
    priorities[np.unique(texts, return_index=True)[1]] = 5.0
    caption = (
        units.tr("Restraints and the lengths between them"),
        units.tr("About the major axis / the minor axis, in {unit}").format(unit=units.symbol(LENGTH)),
        units.tr("× holds a flange sideways; ▲ holds along the depth"),
    )
    labels = Labels(np.reshape(points, (-1, 3)), texts, priorities, np.reshape(away, (-1, 3)), colour)
    return Figure(labels=(labels,), caption=caption)


def _stretches(restraints: Restraints, units: Converter) -> Iterator[tuple[list[int], str]]:
    """The members of a piece that share their buckling lengths, and those in words."""
    framing = restraints.framing
    for piece in framing.pieces:
        if _only_pulls(restraints, piece.members):
            continue
        nothing = 2 * HELD_ALL_ALONG * framing.lines[framing.line_of[piece.members[0]]].distances[-1]
        alike: dict[str, list[int]] = {}
        for member in piece.members:
            lengths = restraints.buckling_lengths[member].tolist()
            words = (
                units.number(each, LENGTH, 3) if each > nothing else units.tr("held") for each in lengths
            )
            alike.setdefault(" / ".join(words), []).append(member)
        yield from ((members, text) for text, members in alike.items())


def _only_pulls(restraints: Restraints, members: Iterable[int]) -> bool:
    framing = restraints.framing
    return all(framing.model.members[framing.member_names[each]].only == "tension" for each in members)


def _place(restraints: Restraints, line: Line, hold: LineRestraint, size: float) -> tuple[Array, Array]:
    """The point and axes of a restraint's symbol.

    At the end of a line it is moved inwards, clear of the others that end there.
    """
    inset = min(0.6 * size, line.distances[-1] / 4)
    distance = np.clip(hold.start, inset, line.distances[-1] - inset)
    member = np.searchsorted(line.distances, distance) - 1
    start = restraints.framing.connectivity.points[line.nodes[member]]
    return start + (distance - line.distances[member]) * line.axes[member, 0], line.axes[member]


def _crosses(flange: Flange | Fibre) -> Array:
    tips = [np.array([0, side * _FLANGE]) for side in _SIDES[flange]]
    return np.vstack([np.vstack([_CROSS + tip, [[0 * tip, tip]]]) for tip in tips])


def _deck(flange: Flange | Fibre, length: float) -> Array:
    """A line along the flange, hatched on its outer side."""
    at = np.linspace(0, length, max(round(length / 0.5), 1), endpoint=False)
    hatch = np.array([(0, 0.15), (0.15, 0.3)]) + at[:, None, None] * np.array([1, 0])
    one = np.vstack([hatch, [[(0, 0.15), (length, 0.15)]]])
    return np.vstack([one * [1, side] for side in _SIDES[flange]])


def _drawn(segments: list[Array], colour: Colour) -> Figure:
    return Figure(lines=(Lines.from_segments(np.vstack(segments), colour, 1.5),)) if segments else Figure()
