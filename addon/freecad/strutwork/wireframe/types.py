"""A tidy wireframe, in the document's coordinates and millimetres."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from freecad.strutwork.wireframe import polylines
from strutwork.arrays import Array


@dataclass(frozen=True, eq=False)
class Line:
    """An edge as it was drawn. `local_ends` are in the axes of its own object.

    `key` tells it from the others for as long as it exists: the path to its object, a "#", and then the tag
    that the Sketcher gave it, or else its number after a ":".
    """

    key: str
    points: Array
    local_ends: Array


def by_source(keys: Iterable[str]) -> dict[str, list[str]]:
    sources: dict[str, list[str]] = {}
    for key in keys:
        sources.setdefault(key.rpartition("#")[0], []).append(key)
    return sources


def is_numbered(key: str) -> bool:
    """Whether the key holds a place in an order, which another line may come to take."""
    return ":" in key


@dataclass(frozen=True, eq=False)
class Member:
    """A member from node to node: two points if straight, more if curved.

    It is the part `along` of its `line`.
    """

    start: str
    end: str
    points: Array
    line: str = ""
    along: tuple[float, float] = (0.0, 1.0)

    @cached_property
    def length(self) -> float:
        return polylines.length(self.points)

    def point_at(self, fraction: float) -> Array:
        return polylines.at(self.points, np.array([fraction]))[0]

    def reversed(self) -> "Member":
        return Member(self.end, self.start, self.points[::-1], self.line, (self.along[1], self.along[0]))


@dataclass(frozen=True, eq=False)
class Crossing:
    """Where two lines cross, away from their ends."""

    point: Array
    joined: bool
    lines: frozenset[str]


@dataclass(frozen=True, eq=False)
class Frame:
    """The model's axes in the document, as the rows of `axes`. Up is y in a plane model, else z."""

    origin: Array = field(default_factory=lambda: np.zeros(3))
    axes: Array = field(default_factory=lambda: np.eye(3))
    plane: bool = True

    def to_document(self, points: Array) -> Array:
        points = np.asarray(points, dtype=float)
        return self.origin + points @ self.axes[: points.shape[-1]]

    def to_model(self, points: Array) -> Array:
        """Three coordinates, still in millimetres; in a plane model the third is out of the plane."""
        return (np.asarray(points, dtype=float) - self.origin) @ self.axes.T


@dataclass(frozen=True, eq=False)
class Wireframe:
    """`doubled` and `vanished` hold a point of each line left out: one on another, or one too short.

    `braces` has the keys of the lines that cross each other as the diagonals of a panel.
    """

    nodes: Mapping[str, Array] = field(default_factory=dict)
    members: Mapping[str, Member] = field(default_factory=dict)
    frame: Frame = field(default_factory=Frame)
    crossings: tuple[Crossing, ...] = ()
    doubled: tuple[Array, ...] = ()
    vanished: tuple[Array, ...] = ()
    braces: frozenset[str] = frozenset()

    @cached_property
    def size(self) -> float:
        """The diagonal of the box around it."""
        if not self.members:
            return 0.0
        points = np.vstack([member.points for member in self.members.values()])
        return float(np.linalg.norm(np.ptp(points, axis=0)))

    @cached_property
    def segments(self) -> polylines.Segments:
        return polylines.Segments([member.points for member in self.members.values()])

    def to_document(self, points: Array) -> Array:
        return self.frame.to_document(points)

    def to_model(self, points: Array) -> Array:
        return self.frame.to_model(points)
