"""Graphs, as plain arrays in the user's units."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.figures.sheet import Link


@dataclass(frozen=True)
class Mark:
    """A point of note on a curve. Marks of one `kind` look alike and share a line of the key."""

    x: float
    y: float
    kind: str
    text: str
    link: Link


@dataclass(frozen=True, eq=False)
class Plot:
    """A curve through (`x`, `y`).

    `steps` gives the step that is nearest to each point, and `points` the point that each step is.
    `x_counts` if x is a count, which has ticks at whole numbers only.
    """

    x_title: str
    y_title: str
    x: Array
    y: Array
    steps: Indices | None = None
    points: Indices | None = None
    stable: Mask | None = None
    marks: Sequence[Mark] = ()
    x_counts: bool = False

    def stretches(self) -> tuple[Array, Array]:
        """The stable and the unstable parts of the curve, as points (n, 2) with NaN where they break off.

        A stretch is unstable if either end is, unless that end is a critical point next to a stable one.
        """
        points = np.column_stack([self.x, self.y])
        stable = np.ones(len(points), dtype=bool) if self.stable is None else self.stable
        critical = np.zeros(len(points), dtype=bool)
        for mark in self.marks:
            critical |= (self.x == mark.x) & (self.y == mark.y)
        sound = (stable[:-1] | critical[:-1] & stable[1:]) & (stable[1:] | critical[1:] & stable[:-1])
        return _joined(points, sound), _joined(points, ~sound)


@dataclass(frozen=True, eq=False)
class Diagram:
    """One quantity along one member; `low` and `high` differ in an envelope. `least` and `most` are exact."""

    title: str
    distance: Array
    low: Array
    high: Array
    least: float
    most: float
    positive_down: bool = False
    digits: int = 4


def _joined(points: Array, kept: Mask) -> Array:
    edges = np.flatnonzero(np.diff(np.concatenate([[0], kept.astype(int), [0]])))
    gap = np.full((1, 2), np.nan)
    runs = [part for start, stop in edges.reshape(-1, 2) for part in (points[start : stop + 1], gap)]
    return np.vstack([np.empty((0, 2)), *runs])
