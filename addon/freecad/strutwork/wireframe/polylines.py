"""Polylines, as arrays of points (k, 3). A position on one is a fraction of its length."""

import math
from collections.abc import Sequence
from itertools import chain

import numpy as np
from scipy.spatial import cKDTree

from strutwork.arrays import Array, Indices
from strutwork.segments import project_on_segments

# Lines at less than about a degree overlap or touch; they do not cross.
_PARALLEL = 0.02


def length(points: Array) -> float:
    if len(points) == 2:
        return math.dist(*points.tolist())
    return float(np.linalg.norm(np.diff(points, axis=0), axis=1).sum())


def fractions(points: Array) -> Array:
    """The position of each point."""
    run = np.concatenate([[0.0], np.linalg.norm(np.diff(points, axis=0), axis=1).cumsum()])
    return run / (run[-1] or 1.0)


def at(points: Array, positions: Array) -> Array:
    known = fractions(points)
    return np.column_stack([np.interp(positions, known, points[:, axis]) for axis in range(3)])


def nearest(points: Array, targets: Array) -> tuple[Array, Array]:
    """The position on a polyline that is nearest to each of the targets (n, 3), and its distance."""
    share, gap = project_on_segments(targets[:, None], points[:-1], np.diff(points, axis=0))
    best = gap.argmin(axis=1)
    rows = np.arange(len(targets))
    known = fractions(points)
    return known[best] + share[rows, best] * np.diff(known)[best], gap[rows, best]


def coarsened(points: Array, start: float, stop: float, angle: float) -> Array:
    """The part between two positions, in pieces that each turn by about `angle` degrees at most."""
    known = fractions(points)
    steps = np.diff(points, axis=0)
    steps /= np.linalg.norm(steps, axis=1, keepdims=True)
    turns = np.degrees(np.arccos(np.clip(np.sum(steps[1:] * steps[:-1], axis=1), -1, 1)))
    # Each piece takes half of the turn at either of its ends.
    padded = np.concatenate([turns[:1], turns, turns[-1:]])
    turned = np.concatenate([[0.0], ((padded[1:] + padded[:-1]) / 2).cumsum()]) + 1e-6 * known
    first, last = np.interp([start, stop], known, turned)
    count = max(math.ceil((last - first) / angle - 0.01), 2 if last - first > 0.5 else 1)
    return at(points, np.interp(np.linspace(first, last, count + 1), turned, known))


class Segments:
    """The straight pieces of many polylines, for finding what is near them."""

    def __init__(self, polylines: Sequence[Array]) -> None:
        counts = [len(points) - 1 for points in polylines]
        self.owner = np.repeat(np.arange(len(counts)), counts)
        self.start = np.vstack([np.empty((0, 3)), *(points[:-1] for points in polylines)])
        self.span = np.vstack([np.empty((0, 3)), *(points[1:] for points in polylines)]) - self.start
        self.length = np.linalg.norm(self.span, axis=1)
        self.middle = self.start + self.span / 2
        self.totals = np.bincount(self.owner, self.length, len(counts))
        before = self.length.cumsum() - self.length - (self.totals.cumsum() - self.totals)[self.owner]
        self._total = np.maximum(self.totals[self.owner], 1e-300)
        self._before = np.where(np.diff(self.owner, prepend=-1) > 0, 0.0, before)

    def near(self, points: Array, reach: float) -> list[tuple[int, int, float, float]]:
        """The pairs of a point and a polyline within `reach`, with the nearest position and distance."""
        if not len(points) or not len(self.owner):
            return []
        segment, point = _pairs(cKDTree(points).query_ball_point(self.middle, self.length / 2 + reach))
        share, gap = project_on_segments(points[point], self.start[segment], self.span[segment])
        order = np.flatnonzero(gap <= reach)
        order = order[np.argsort(gap[order], kind="stable")]
        _, first = np.unique(point[order] * len(self.totals) + self.owner[segment[order]], return_index=True)
        best = order[first]
        columns = (
            point[best],
            self.owner[segment[best]],
            self._position(segment[best], share[best]),
            gap[best],
        )
        return list(zip(*(column.tolist() for column in columns), strict=True))

    def crossings(self, reach: float) -> list[tuple[int, float, int, float, Array, float]]:
        """Where two polylines pass within `reach`, away from their ends.

        Each is both polylines with their positions, the point, and the sine of the angle between them.
        """
        if not len(self.owner):
            return []
        # The longer of two segments that meet has the other's middle within its own length.
        one, other = _pairs(cKDTree(self.middle).query_ball_point(self.middle, self.length + reach))
        longer = (self.length[one] > self.length[other]) | (
            (self.length[one] == self.length[other]) & (one < other)
        )
        keep = longer & (self.owner[one] != self.owner[other])
        one = one[keep]
        other = other[keep]
        normal = np.cross(self.span[one], self.span[other])
        area = np.maximum(np.linalg.norm(normal, axis=1), 1e-100)
        sine = area / np.maximum(self.length[one] * self.length[other], 1e-50)
        offset = self.start[other] - self.start[one]
        keep = (sine > _PARALLEL) & (np.abs(np.sum(offset * normal, axis=1)) <= reach * area)
        one, other, normal, area, sine, offset = (
            each[keep] for each in (one, other, normal, area, sine, offset)
        )
        shares = [
            np.sum(np.cross(offset, self.span[each]) * normal, axis=1) / area**2 for each in (other, one)
        ]
        positions = [self._position(each, share) for each, share in zip((one, other), shares, strict=True)]
        keep = np.ones(len(one), bool)
        for each, share, position in zip((one, other), shares, positions, strict=True):
            from_ends = np.minimum(position, 1 - position) * self._total[each]
            keep &= (np.abs(share - 0.5) <= 0.5 + 1e-9) & (from_ends > reach)
        point = self.start[one] + shares[0][:, None] * self.span[one]
        return [
            (
                int(self.owner[one[k]]),
                float(positions[0][k]),
                int(self.owner[other[k]]),
                float(positions[1][k]),
                point[k],
                float(sine[k]),
            )
            for k in np.flatnonzero(keep)
        ]

    def _position(self, segment: Indices, share: Array) -> Array:
        return (self._before[segment] + share * self.length[segment]) / self._total[segment]


def _pairs(neighbours: Sequence[list[int]]) -> tuple[Indices, Indices]:
    counts = [len(each) for each in neighbours]
    return np.repeat(np.arange(len(counts)), counts), np.fromiter(chain(*neighbours), int, sum(counts))
