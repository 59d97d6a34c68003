"""Tributary widths of a slab, each point of which goes to the nearest point of a beam.

From a point of a beam, the slab is its own as far as the centre of the largest circle that touches the beam
there and holds no other. In a convex panel that gives the usual triangles and trapezoids, exactly.
"""

from itertools import pairwise

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.model.surfaces.polygon import Polygon, cross, distances
from strutwork.model.surfaces.shares import Ramps

Fan = tuple[int, int, float]
"""The area that is nearest to the very end of a beam: the beam, 0 or 1 for its end, and the area."""

_SAMPLES = 128
# A curved outline gets one kink for so many samples.
_SAMPLES_PER_KINK = 8
# Keeps the first and last samples off the joints, as a share of the stretch that is sampled.
_INSET = 1e-6


def two_way_widths(polygon: Polygon, segments: Array) -> Ramps:
    """The widths carried by beams (n, 2, 2) that lie in the polygon, without the fans at their ends."""
    parts = [part for index in range(len(segments)) for part in _beside(polygon, segments, index)]
    return Ramps.joined(parts)


def fans(polygon: Polygon, segments: Array) -> list[Fan]:
    """The fans of a slab. There is one wherever the beams that meet leave more than half a turn open."""
    ends = segments.reshape(-1, 2)
    same = 1e-9 * polygon.size
    away = (segments[:, ::-1] - segments).reshape(-1, 2)
    bearings = np.arctan2(away[:, 1], away[:, 0])
    found = []
    for index, point in enumerate(ends):
        meeting = np.flatnonzero(np.abs(ends - point).max(axis=1) <= same)
        angles = np.sort(bearings[meeting])
        gaps = np.diff(angles, append=angles[0] + 2 * np.pi)
        if meeting[0] != index or (opening := gaps.max() - np.pi) < 1e-6:
            continue
        turns = angles[gaps.argmax()] + np.pi / 2 + opening * (np.arange(4 * _SAMPLES) + 0.5) / (4 * _SAMPLES)
        rays = np.column_stack([np.cos(turns), np.sin(turns)])
        points = np.tile(point, (len(turns), 1))
        reach = _reach(points, rays, np.delete(segments, meeting // 2, axis=0))
        area = opening * _inside(polygon, points, rays, reach, power=2).mean() / 2
        if area > 1e-9 * polygon.area:
            found.append((index // 2, index % 2, float(area)))
    return found


def _beside(polygon: Polygon, segments: Array, index: int) -> list[tuple[Indices, Array, Array]]:
    """The ramps on both sides of one beam. Its widths may jump where it passes a corner of the polygon."""
    start, along = segments[index, 0], segments[index, 1] - segments[index, 0]
    normal = np.array([-along[1], along[0]]) / np.linalg.norm(along)
    passed = (polygon.corners - start) @ along / (along @ along)
    cuts = np.unique([0.0, 1.0, *passed[(passed > 1e-4) & (passed < 1 - 1e-4)].round(9)])
    others, parts = _neighbours(segments, index, normal), []
    for low, high in pairwise(cuts):
        places = low + (high - low) * np.linspace(_INSET, 1 - _INSET, _SAMPLES + 1)
        points = start + np.outer(places, along)
        for side in (normal, -normal):
            rays = np.tile(side, (len(points), 1))
            widths = _inside(polygon, points, rays, _reach(points, rays, others), power=1)
            knots, values = _outline(places, widths, low, high, 1e-9 * polygon.size)
            bounds, ends = (np.column_stack([each[:-1], each[1:]]) for each in (knots, values))
            parts.append((np.full(len(bounds), index), bounds, ends))
    return parts


def _neighbours(segments: Array, index: int, normal: Array) -> Array:
    """The other beams that may bound this one's share. In a large slab most are too far off."""
    own, others = segments[index], np.delete(segments, index, axis=0)
    points = np.tile(own[0] + np.outer(np.linspace(0.05, 0.95, 5), own[1] - own[0]), (2, 1))
    reach = _reach(points, np.repeat([normal, -normal], 5, axis=0), others).max()
    return np.asarray(others[distances(points[2:3], others)[0] <= 4 * reach + 2 * np.ptp(own, axis=0).sum()])


def _reach(points: Array, rays: Array, segments: Array) -> Array:
    """How far one can go from each point along its unit ray, before one of `segments` is nearer: (n,)."""
    offsets = segments.reshape(-1, 2) - points[:, None]
    ahead, squares = np.einsum("nmd,nd->nm", offsets, rays), (offsets**2).sum(axis=-1)
    to_ends = np.divide(
        squares, 2 * ahead, out=np.full_like(ahead, np.inf), where=ahead > 1e-9 * np.sqrt(squares)
    )
    along = segments[:, 1] - segments[:, 0]
    length = np.linalg.norm(along, axis=1)
    along = along / length[:, None]
    height = cross(along, -offsets[:, ::2])
    closing = 1 - np.sign(height) * cross(along, rays[:, None])
    radius = np.abs(height) / np.maximum(closing, 1e-12)
    foot = radius * (rays @ along.T) - (offsets[:, ::2] * along).sum(axis=-1)
    to_sides = np.where((closing > 1e-12) & (foot >= 0) & (foot <= length), radius, np.inf)
    return np.asarray(np.hstack([to_ends, to_sides]).min(axis=1, initial=np.inf))


def _inside(polygon: Polygon, points: Array, rays: Array, reach: Array, power: int) -> Array:
    """The sum of the differences of r ** `power` over each ray's parts in the polygon: (n,)."""
    offsets = polygon.corners - points[:, None]
    aside, ahead = cross(rays[:, None], offsets), np.einsum("nmd,nd->nm", offsets, rays)
    next_aside, next_ahead = np.roll(aside, -1, axis=1), np.roll(ahead, -1, axis=1)
    # 1 where a ray leaves by an edge, −1 where it enters.
    sense = (next_aside > 0).astype(float) - (aside > 0)
    distance = ahead + (next_ahead - ahead) * aside / np.where(sense, aside - next_aside, 1.0)
    return np.asarray((sense * np.clip(distance, 0, reach[:, None]) ** power).sum(axis=1))


def _outline(places: Array, values: Array, low: float, high: float, noise: float) -> tuple[Array, Array]:
    """The knots of a broken line through evenly spaced samples, from `low` to `high`, and its values there.

    A kink between two samples shows as a change of slope at both. Lumped at their centroid, it is exact.
    """
    step, bends = places[1] - places[0], np.diff(values, 2)
    groups: list[list[int]] = []
    for index in np.flatnonzero(np.abs(bends) > noise).tolist():
        last = groups[-1] if groups else []
        if 0 < len(last) < _SAMPLES_PER_KINK and last[-1] == index - 1 and bends[index] * bends[last[0]] > 0:
            last.append(index)
        else:
            groups.append([index])
    kinks = np.array([bends[group].sum() for group in groups]) / step
    at = np.array([np.average(places[1:-1][group], weights=bends[group]) for group in groups])
    knots = np.concatenate([[low], at, [high]])
    straight = values[0] + (values[1] - values[0]) / step * (knots - places[0])
    return knots, straight + np.maximum(knots[:, None] - at, 0) @ kinks
