"""A picture in the model's coordinates. Points have three coordinates (z = 0 in a plane model).

Colours are red, green and blue from 0 to 1. Widths and sizes are in pixels, whatever the zoom.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.structure.mesh import in_space  # noqa: F401

Colour = tuple[float, float, float]
MarkerShape = Literal["disc", "ring", "square", "hollow-square", "cross"]


@dataclass(frozen=True, eq=False)
class Lines:
    """Polylines: `counts` (k,) says how many of the `points` (n, 3) each takes. `colours` is (n, 3).

    Where the polylines are the members themselves, `members` (k,) holds their places in the model.
    """

    points: Array
    counts: Indices
    colours: Array
    width: float = 1.0
    dashed: bool = False
    members: Indices | None = None

    @classmethod
    def from_segments(cls, ends: Array, colour: Colour, width: float = 1.0, dashed: bool = False) -> "Lines":
        """Straight lines of one colour, from their `ends` (k, 2, 3)."""
        points = ends.reshape(-1, 3)
        return cls(points, np.full(len(points) // 2, 2), np.tile(colour, (len(points), 1)), width, dashed)

    def segment_starts(self) -> Indices:
        """The points that a line runs from to the next point."""
        return np.delete(np.arange(len(self.points)), np.cumsum(self.counts) - 1)


@dataclass(frozen=True, eq=False)
class Faces:
    """Unlit `triangles` (k, 3) between `points` (n, 3), shaded between the points' `colours` (n, 3)."""

    points: Array
    triangles: Indices
    colours: Array
    opacity: float = 1.0
    one_sided: bool = False
    """Whether a view that can be turned shows them only from the side on which they run anticlockwise."""


@dataclass(frozen=True, eq=False)
class Markers:
    """Marks of one shape and colour at `points` (n, 3), drawn over all lines; `sizes` (n,) are diameters."""

    points: Array
    sizes: Array
    shape: MarkerShape
    colour: Colour
    hinges: Indices | None = None
    """Where the marks are hinges, their places in the result's list."""


@dataclass(frozen=True, eq=False)
class Labels:
    """`texts` beside `points` (n, 3). Where they would overlap, that of the higher priority stays.

    Each text stands off its point in the direction `away` (n, 3); a zero vector leaves the side open.
    `labels.place` does the placing, once the points are known in pixels.
    """

    points: Array
    texts: Sequence[str]
    priorities: Array
    away: Array
    colour: Colour
    clearance: float = 0.0
    """The radius in pixels of what is drawn at the points, which no label may cover."""


@dataclass(frozen=True, eq=False)
class Legend:
    """A bar of `colours` (k, 3), evenly spaced from its low end; each tick is (0 to 1 along it, text)."""

    title: str
    colours: Array
    ticks: Sequence[tuple[float, str]]


@dataclass(frozen=True)
class Inset:
    """A small plot in a corner of the picture: the load factor `y`, from 0 to `top`, against `x`.

    The curve has `reached` a place that counts its points, where x has this `reading`. Each of the `levels`
    is a load factor with its words and its colour. The `key` says what the picture's colours stand for.
    """

    title: str
    x: tuple[float, ...]
    y: tuple[float, ...]
    top: float
    reached: float
    reading: str
    levels: tuple[tuple[float, str, Colour], ...]
    key: tuple[tuple[str, Colour], ...]

    def shares(self) -> tuple[Array, Array]:
        """The whole curve, and that up to where it has reached, in shares of the plot's sides: (n, 2)."""
        x = np.array(self.x) - min(*self.x, 0.0)
        whole = np.column_stack([x / (x.max() or 1.0), np.maximum(self.y, 0.0) / (self.top or 1.0)])
        now = [np.interp(self.reached, np.arange(len(x)), axis) for axis in whole.T]
        return whole, np.vstack([whole[: int(self.reached) + 1], now])


@dataclass(frozen=True, eq=False)
class Figure:
    """Faces are drawn first, then lines in their order, markers and labels. `a + b` lays b over a."""

    lines: tuple[Lines, ...] = ()
    faces: tuple[Faces, ...] = ()
    markers: tuple[Markers, ...] = ()
    labels: tuple[Labels, ...] = ()
    legend: Legend | None = None
    caption: tuple[str, ...] = ()
    solids: tuple[Faces, ...] = ()
    """Faces that are lit, and hide what is behind them. They lie under all else."""
    inset: Inset | None = None

    def __add__(self, other: "Figure") -> "Figure":
        return Figure(
            self.lines + other.lines,
            self.faces + other.faces,
            self.markers + other.markers,
            self.labels + other.labels,
            other.legend or self.legend,
            self.caption + other.caption,
            self.solids + other.solids,
            other.inset or self.inset,
        )

    def points(self) -> Array:
        """Every point (n, 3) that is drawn or labelled, to fit a view to."""
        parts: list[Lines | Faces | Markers | Labels] = [
            *self.lines,
            *self.faces,
            *self.solids,
            *self.markers,
            *self.labels,
        ]
        return np.vstack([np.empty((0, 3)), *(part.points for part in parts)])
