"""A flat polygon in space, and the points and segments that lie in it."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.segments import edges_round, project_on_segments

FLATNESS = 1e-3
"""A point lies in a polygon if it is nearer to it than this share of the polygon's size."""
WALL = 0.5
"""A surface whose unit normal rises less than this is a wall: it is steeper than 60°."""


def cross(one: Array, other: Array) -> Array:
    """The cross products of vectors (..., 2) in a plane."""
    return one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0]


def area_vector(points: Array) -> Array:
    """The area of a closed loop of points (n, 3), times its normal: Newell's method."""
    centred = points - points.mean(axis=0)
    return np.asarray(np.cross(centred, np.roll(centred, -1, axis=0)).sum(axis=0) / 2)


def crossings(segments: Array, others: Array) -> tuple[Array, Array]:
    """Where the lines of segments (n, 2, 2) meet those of others (m, 2, 2); NaN where they are parallel.

    They give the position from 0 to 1 along the first, and that along the second: (n, m) each.
    """
    own = segments[:, None, 1] - segments[:, None, 0]
    their = others[:, 1] - others[:, 0]
    offset = others[:, 0] - segments[:, None, 0]
    turn = cross(own, their)
    parallel = np.abs(turn) <= 1e-9 * np.linalg.norm(own, axis=-1) * np.linalg.norm(their, axis=-1)
    turn = np.where(parallel, np.nan, turn)
    return cross(offset, their) / turn, cross(offset, own) / turn


def distances(points: Array, segments: Array) -> Array:
    """The distance from each point to each segment (m, 2, dimension): (points, segments)."""
    return project_on_segments(points[:, None], segments[:, 0], segments[:, 1] - segments[:, 0])[1]


def clipped(corners: Array, values: Array) -> Array:
    """The corners of the part of a polygon where a linear function, with these `values` at them, is positive.

    The method is Sutherland and Hodgman's (1974).
    """
    noise = 1e-9 * np.abs(values).max(initial=0)
    signs = np.where(np.abs(values) > noise, np.sign(values), 0).tolist()
    kept = []
    for index, corner in enumerate(corners):
        if signs[index - 1] * signs[index] < 0:
            share = values[index] / (values[index] - values[index - 1])
            kept.append(corner + share * (corners[index - 1] - corner))
        if signs[index] >= 0:
            kept.append(corner)
    return np.array(kept).reshape(-1, corners.shape[1])


@dataclass(frozen=True, eq=False)
class Polygon:
    """A flat polygon, with coordinates along its first two `axes`. Its corners run anticlockwise."""

    origin: Array
    axes: Array
    """Two unit vectors in its plane and its normal, as rows: (3, 3)."""
    corners: Array
    """Its corners in its own coordinates: (n, 2)."""

    @classmethod
    def through(cls, points: Array, first_axis: Array | None = None) -> Self:
        """The polygon with these corners (n, 3). `first_axis` is projected onto its plane."""
        origin = points.mean(axis=0)
        normal = area_vector(points)
        normal = normal / np.linalg.norm(normal)
        second = np.cross(normal, np.eye(3)[np.abs(normal).argmin()] if first_axis is None else first_axis)
        second /= np.linalg.norm(second)
        axes = np.array([np.cross(second, normal), second, normal])
        return cls(origin, axes, (points - origin) @ axes[:2].T)

    @property
    def normal(self) -> Array:
        return np.asarray(self.axes[2])

    @cached_property
    def edges(self) -> Array:
        """The start and the end of each edge: (n, 2, 2)."""
        return edges_round(self.corners)

    @cached_property
    def size(self) -> float:
        """Twice the distance from the middle of its corners to the farthest of them."""
        return 2 * float(np.linalg.norm(self.corners, axis=1).max())

    @property
    def tolerance(self) -> float:
        return FLATNESS * self.size

    @cached_property
    def area(self) -> float:
        return float(cross(self.edges[:, 0], self.edges[:, 1]).sum() / 2)

    @cached_property
    def centroid(self) -> Array:
        return np.asarray(
            cross(self.edges[:, 0], self.edges[:, 1]) @ self.edges.sum(axis=1) / (6 * self.area)
        )

    def trapezoids(self) -> Array:
        """Trapezoids that fill it, between lines through its corners across its first axis: (n, 4, 2)."""
        start, end = self.edges.transpose(1, 0, 2)
        found = []
        for left, right in pairwise(np.unique(self.corners[:, 0])):
            if right - left > 1e-9 * self.size:
                cut = (start[:, 0] < (left + right) / 2) != (end[:, 0] < (left + right) / 2)
                along = (np.array([left, right]) - start[cut, :1]) / (end - start)[cut, :1]
                sides = start[cut, None] + along[..., None] * (end - start)[cut, None]
                sides = sides[sides[..., 1].sum(axis=1).argsort()]
                found.append(np.concatenate([sides[::2], sides[1::2, ::-1]], axis=1))
        return np.concatenate(found)

    def flattened(self, points: Array) -> Array:
        """Points (..., 3) in its own coordinates."""
        return np.asarray((points - self.origin) @ self.axes[:2].T)

    def in_space(self, flat: Array) -> Array:
        """Points (..., 2) of its own coordinates in the model's."""
        return np.asarray(self.origin + flat @ self.axes[:2])

    def heights(self, points: Array) -> Array:
        """How far points (..., 3) are from its plane."""
        return np.abs((points - self.origin) @ self.normal)

    def covers(self, flat: Array) -> Mask:
        """Whether points (n, 2) are inside it or on its edge."""
        start, end = (self.edges[:, side] - flat[:, None] for side in (0, 1))
        winding = np.arctan2(cross(start, end), (start * end).sum(axis=-1)).sum(axis=1)
        return np.asarray((winding > np.pi) | (distances(flat, self.edges).min(axis=1) <= self.tolerance))

    def points_in(self, points: Array) -> Indices:
        """Which of the points (n, 3) lie in it."""
        level = np.flatnonzero(self.heights(points) <= self.tolerance)
        return level[self.covers(self.flattened(points[level]))]

    def stretches_in(self, ends: Array) -> tuple[Indices, Array]:
        """The parts of segments (n, 2, 3) that lie in it: the segment of each, and its ends from 0 to 1."""
        level = np.flatnonzero(self.heights(ends).max(axis=1) <= self.tolerance)
        flat = self.flattened(ends[level])
        near = np.all(flat.max(axis=1) >= self.corners.min(axis=0) - self.tolerance, axis=1)
        near &= np.all(flat.min(axis=1) <= self.corners.max(axis=0) + self.tolerance, axis=1)
        near &= np.linalg.norm(flat[:, 1] - flat[:, 0], axis=1) > np.ptp(self.heights(ends[level]), axis=1)
        found = [
            (index, stretch)
            for index, segment in zip(level[near], flat[near], strict=True)
            for stretch in self._clipped(segment)
        ]
        return np.array([index for index, _ in found], int), np.array([each for _, each in found]).reshape(
            -1, 2
        )

    def _clipped(self, segment: Array) -> list[tuple[float, float]]:
        along = segment[1] - segment[0]
        length = float(np.linalg.norm(along))
        own, their = (each[0] for each in crossings(segment[None], self.edges))
        touched = self.corners[distances(self.corners, segment[None])[:, 0] <= self.tolerance]
        cuts = np.append(own[(their >= 0) & (their <= 1)], (touched - segment[0]) @ along / length**2)
        margin = self.tolerance / length
        cuts = np.unique([0.0, 1.0, *cuts[(cuts > margin) & (cuts < 1 - margin)]])
        inside = self.covers(segment[0] + np.outer(cuts[:-1] + cuts[1:], along) / 2)
        # Where a run of parts that are inside begins or ends.
        bounds = cuts[np.diff(np.concatenate([[0], inside, [0]])) != 0].reshape(-1, 2)
        return [(start, stop) for start, stop in bounds.tolist() if stop - start > min(margin, 0.5)]
