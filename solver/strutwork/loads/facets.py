"""Convex pieces of surfaces, and their division into zones by planes. All lengths are in metres."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.model.surfaces.polygon import Polygon, area_vector, clipped, cross
from strutwork.segments import edges_round

UP = np.array([0.0, 0.0, 1.0])
Label = TypeVar("Label")

Plane = Array
"""A linear function of place, a x + b y + c z + d, as its four terms. It is nil on the plane."""


def plane(normal: Array, offset: float) -> Plane:
    """The function that measures along `normal`, from where that coordinate is `offset`."""
    return np.append(normal, -offset)


def level(height: float) -> Plane:
    return plane(UP, height)


def shifted(function: Plane, distance: float) -> Plane:
    """The plane on which the function is `distance`."""
    return np.append(function[:3], function[3] - distance)


def value_at(function: Plane, points: Array) -> Array:
    return np.asarray(points @ function[:3] + function[3])


def in_plan(vector: Array) -> Array:
    """The unit vector of a vector's horizontal part; nil if it has none."""
    flat = vector * [1.0, 1.0, 0.0]
    size = np.linalg.norm(flat)
    return np.asarray(flat / size if size > 1e-9 * np.linalg.norm(vector) else 0 * flat)


@dataclass(frozen=True, eq=False)
class Facet:
    """A convex piece of a surface. Its `corners` (n, 3) run anticlockwise about its unit `normal`."""

    surface: str
    corners: Array
    normal: Array

    @cached_property
    def area(self) -> float:
        return float(area_vector(self.corners) @ self.normal)

    @property
    def middle(self) -> Array:
        return np.asarray(self.corners.mean(axis=0))

    @property
    def pitch(self) -> float:
        """The angle in degrees between it and the horizontal."""
        return float(np.degrees(np.arctan2(np.hypot(*self.normal[:2]), abs(self.normal[2]))))

    @property
    def plane(self) -> Plane:
        return plane(self.normal, float(self.normal @ self.middle))

    @property
    def edges(self) -> Array:
        """The start and the end of each edge: (n, 2, 3)."""
        return edges_round(self.corners)

    def reversed(self) -> "Facet":
        return Facet(self.surface, self.corners[::-1], -self.normal)

    def height_at(self, point: Array) -> float:
        """The height of its plane above or below a point."""
        return float(point[2] - value_at(self.plane, point) / self.normal[2])


def convex_facets(surface: str, corners: Array, axes: Array) -> list[Facet]:
    """A flat polygon (n, 3) as facets that face up, cut across one of two level `axes` unless convex."""
    normal = Polygon.through(corners).normal
    polygon = Polygon.through(corners, axes[np.abs(axes @ normal).argmin()])
    sides = np.diff(polygon.edges, axis=1)[:, 0]
    is_convex = cross(sides, np.roll(sides, -1, axis=0)).min() >= -1e-9 * polygon.area
    facets = []
    for flat in [polygon.corners] if is_convex else polygon.trapezoids():
        distinct = flat[np.abs(flat - np.roll(flat, 1, axis=0)).max(axis=1) > 1e-9 * polygon.size]
        facet = Facet(surface, polygon.in_space(distinct), normal)
        facets.append(facet.reversed() if normal[2] < 0 else facet)
    return facets


def extent(facets: Iterable[Facet], direction: Array) -> tuple[float, float]:
    """The least and the greatest coordinate of some facets along a direction."""
    places = np.concatenate([each.corners @ direction for each in facets])
    return float(places.min()), float(places.max())


@dataclass(frozen=True)
class Zoning(Generic[Label]):
    """A division of space: `label_at` a point changes only across the `planes`."""

    planes: Sequence[Plane]
    label_at: Callable[[Array], Label]

    def divide(self, facet: Facet, tolerance: float) -> list[tuple[Facet, Label]]:
        """The parts of a facet, with their labels. No cut is made that is needless, or leaves a sliver."""
        planes = np.array(self.planes).reshape(-1, 4)
        sizes = np.linalg.norm(planes[:, :3], axis=1)
        return self._divided(facet, planes[sizes > 1e-12] / sizes[sizes > 1e-12, None], tolerance)

    def _divided(self, facet: Facet, planes: Array, tolerance: float) -> list[tuple[Facet, Label]]:
        values = planes[:, :3] @ facet.corners.T + planes[:, 3:]
        cutting = np.flatnonzero((values.min(axis=1) < -tolerance) & (values.max(axis=1) > tolerance))
        if not len(cutting):
            return [(facet, self.label_at(facet.middle))]
        halves = (
            replace(facet, corners=clipped(facet.corners, side * values[cutting[0]])) for side in (-1, 1)
        )
        parts = [part for half in halves for part in self._divided(half, planes[cutting[1:]], tolerance)]
        return [(facet, parts[0][1])] if all(label == parts[0][1] for _, label in parts) else parts


def uniform(label: Label) -> Zoning[Label]:
    return Zoning((), lambda _: label)


def bands(function: Plane, bounds: Sequence[float], labels: Sequence[Label]) -> Zoning[Label]:
    """The first label up to the first bound of the function, the second up to the next, and so on."""
    return Zoning(
        [shifted(function, bound) for bound in bounds],
        lambda point: labels[int(np.searchsorted(bounds, value_at(function, point)))],
    )


class Obstacles:
    """Facets for rays to hit."""

    def __init__(self, facets: Sequence[Facet], tolerance: float) -> None:
        self._tolerance = tolerance
        self._planes = np.array([each.plane for each in facets]).reshape(-1, 4)
        self._borders = np.zeros((len(facets), max((len(each.corners) for each in facets), default=1), 4))
        for borders, facet in zip(self._borders, facets, strict=True):
            start, end = facet.edges.transpose(1, 0, 2)
            inward = np.cross(facet.normal, end - start)
            inward /= np.linalg.norm(inward, axis=1, keepdims=True)
            borders[: len(start)] = np.column_stack([inward, -(inward * start).sum(axis=1)])

    def distances(self, origins: Array, directions: Array) -> Array:
        """How far each ray (n, 3) runs to each facet, or infinity if it misses: (n, facets)."""
        closing = -directions @ self._planes[:, :3].T
        reach = self._heights(origins) / np.where(np.abs(closing) > 1e-9, closing, np.nan)
        hits = origins[:, None] + reach[..., None] * directions[:, None]
        return np.where((reach > 0) & self._covers(hits), reach, np.inf)

    def touch(self, point: Array) -> bool:
        """Whether a point lies in any of them."""
        is_in_plane = np.abs(self._heights(point[None])) <= 2 * self._tolerance
        return bool((is_in_plane & self._covers(np.tile(point, (1, len(self._planes), 1)))).any())

    def _heights(self, points: Array) -> Array:
        return np.asarray(points @ self._planes[:, :3].T + self._planes[:, 3])

    def _covers(self, points: Array) -> Mask:
        """Whether each facet covers its own one of the points (n, facets, 3)."""
        within = np.einsum("nfd,fed->nfe", points, self._borders[..., :3]) + self._borders[..., 3]
        return np.asarray(within.min(axis=2) >= -self._tolerance / 2)
