"""Points on polylines, curves as chords, and flat polygons."""

import math
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.model.axes import cross
from strutwork.segments import project_on_segments

CHORD_ANGLE = math.radians(5)
_BEZIER_CHORDS = 16


def nearest_on(polyline: Array, points: Array) -> tuple[Array, Array]:
    """The distance along the polyline to its nearest place to each point, and the gap between the two."""
    steps = np.diff(polyline, axis=0)
    lengths = np.linalg.norm(steps, axis=1)
    shares, gaps = project_on_segments(points[:, None], polyline[:-1], steps)
    best = gaps.argmin(axis=1)
    rows = np.arange(len(points))
    return (np.cumsum(lengths) - lengths)[best] + shares[rows, best] * lengths[best], gaps[rows, best]


def arc(start: Array, middle: Array, end: Array) -> Array:
    """The ends of chords along the circular arc through three points."""
    a, b = start - middle, end - middle
    normal = cross(b, a)
    if np.linalg.norm(normal) <= 1e-9 * np.linalg.norm(a) * np.linalg.norm(b):
        return np.array([start, end])
    centre = middle + cross(normal, (a @ a) * b - (b @ b) * a) / (2 * normal @ normal)
    first = start - centre
    second = cross(normal / np.linalg.norm(normal), first)
    sweep = math.atan2((end - centre) @ second, (end - centre) @ first) % math.tau
    angles = np.linspace(0, sweep, 2 * math.ceil(sweep / CHORD_ANGLE / 2 - 1e-9) + 1)[:, None]
    return centre + np.cos(angles) * first + np.sin(angles) * second


def bezier(*controls: Array) -> Array:
    """The ends of chords along a Bézier curve."""
    t = np.linspace(0, 1, _BEZIER_CHORDS + 1)[:, None]
    degree = len(controls) - 1
    terms = [math.comb(degree, k) * t**k * (1 - t) ** (degree - k) * p for k, p in enumerate(controls)]
    return np.sum(terms, axis=0)


def parabola(start: Array, middle: Array, end: Array) -> Array:
    """The ends of chords along the parabola through three points."""
    return bezier(start, 2 * middle - (start + end) / 2, end)


def area_vector(corners: Array) -> Array:
    """A polygon's area times its normal, towards the side from which it runs anticlockwise."""
    offsets = corners - corners[0]
    return np.cross(offsets, np.roll(offsets, -1, axis=0)).sum(axis=0) / 2


def inside(polygon: Array, points: Array) -> Mask:
    """Whether each point lies in a plane polygon, by counting the edges that a ray crosses."""
    start, end = polygon, np.roll(polygon, -1, axis=0)
    x, y = points[:, :1], points[:, 1:]
    straddles = (start[:, 1] > y) != (end[:, 1] > y)
    rise = np.where(start[:, 1] == end[:, 1], 1.0, end[:, 1] - start[:, 1])
    crossing = start[:, 0] + (y - start[:, 1]) * (end[:, 0] - start[:, 0]) / rise
    return (straddles & (crossing > x)).sum(axis=1) % 2 == 1


def depth_after(points: Array, depth: Array) -> Array:
    """The direction of a section's depth at the end of a polyline, carried from its start without twist."""
    tangents = np.diff(points, axis=0)
    tangents /= np.linalg.norm(tangents, axis=1, keepdims=True)
    for before, after in pairwise(tangents):
        depth = depth - (before + after) * (depth @ after) / max(1 + before @ after, 1e-9)
    return depth
