"""Placing labels on the screen so that none covers another."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array
from strutwork.figures.figure import Colour, Labels

_GAP = 4.0
_TURNS = np.radians([0, 45, -45, 90, -90, 135, -135, 180])
_MAX_TRIED = 200


@dataclass(frozen=True)
class PlacedLabel:
    """`text`, whose centre lies `offset` pixels right of and above `point`; `size` is its box."""

    point: Array
    text: str
    offset: tuple[float, float]
    size: tuple[float, float]
    colour: Colour


def place(
    groups: Sequence[Labels],
    to_pixels: Callable[[Array], Array],
    text_height: float,
    window: tuple[float, float] | None = None,
    most: int = 80,
) -> list[PlacedLabel]:
    """The labels that fit, highest priority first, each on the nearest free side of its point.

    `to_pixels` maps points (n, 3) to the screen (n, 2), y up. Labels stay inside `window` (width, height).
    """
    texts = [text for group in groups for text in group.texts]
    if not texts:
        return []
    colours = [group.colour for group in groups for _ in group.texts]
    points = np.vstack([group.points for group in groups])
    away = np.vstack([group.away for group in groups])
    clearances = np.concatenate([np.full(len(group.texts), group.clearance) for group in groups])
    anchors = to_pixels(points)
    nudge = 1e-3 * (np.ptp(points, axis=0).max() or 1.0)
    towards = to_pixels(points + nudge * away) - anchors
    sides = np.where(towards.any(axis=1), np.arctan2(towards[:, 1], towards[:, 0]), np.pi / 4)

    order = np.argsort(-np.concatenate([group.priorities for group in groups]), kind="stable")
    if window is not None:
        order = order[((anchors[order] >= 0) & (anchors[order] <= window)).all(axis=1)]

    placed: list[PlacedLabel] = []
    marked = np.flatnonzero(clearances)
    centres = np.vstack([anchors[marked], np.empty((most, 2))])
    halves = np.vstack([np.tile(0.7 * clearances[marked, None], 2), np.empty((most, 2))])
    order = order[:_MAX_TRIED]
    boxes = text_height * np.array([(0.31 * len(texts[index]) + 0.2, 0.65) for index in order]).reshape(
        -1, 1, 2
    )
    around = _offsets(sides[order], boxes, np.maximum(_GAP, clearances[order] + 1))
    spots = anchors[order, None] + around
    fitting = np.ones(spots.shape[:2], bool)
    if window is not None:
        fitting &= ((spots >= boxes) & (spots + boxes <= window)).all(axis=2)
    for index, (half,), offsets, options, free in zip(order, boxes, around, spots, fitting, strict=True):
        taken = len(marked) + len(placed)
        near = np.abs(options[:, None] - centres[:taken]) < half + halves[:taken]
        free &= ~(near[..., 0] & near[..., 1]).any(axis=1)
        # A label that has to go round to the far side of its point would read as another point's.
        if len(placed) > most // 4:
            free[3:] = False
        if not free.any():
            continue
        side = free.argmax()
        centres[taken] = options[side]
        halves[taken] = half
        (right, up) = offsets[side].tolist()
        (width, height) = (2 * half).tolist()
        placed.append(PlacedLabel(points[index], texts[index], (right, up), (width, height), colours[index]))
        if len(placed) == most:
            break
    return placed


def _offsets(sides: Array, halves: Array, gaps: Array) -> Array:
    """Where the centre of each box may go (n, turns, 2) to clear its point, from its side to the opposite."""
    angles = sides[:, None] + _TURNS
    directions = np.stack([np.cos(angles), np.sin(angles)], axis=2)
    on_square = directions / np.abs(directions).max(axis=2, keepdims=True)
    return on_square * halves + gaps[:, None, None] * directions
