"""Solids that an IFC file gives by their faces, and the cross-sections of those."""

import numpy as np

from strutwork.arrays import Array
from strutwork.files.ifc.opening import Entity
from strutwork.files.ifc.shapes import Space
from strutwork.files.neutral.geometry import inside
from strutwork.files.neutral.outlines import wound

# A face is a list of loops (n, 3): its outer bound, and its holes.
Face = list[Array]

_SAME_POINT = 6  # decimals of a metre
_MAX_DIRECTIONS = 60


def faces_of(item: Entity, space: Space) -> list[Face]:
    """The faces of a boundary representation or a tessellation; none of any other item."""
    if item.is_a("IfcTessellatedFaceSet"):
        points = space.points(item.Coordinates.CoordList)
        if order := getattr(item, "PnIndex", None):
            points = points[np.array(order) - 1]
        if item.is_a("IfcTriangulatedFaceSet"):
            bounds = [[each] for each in item.CoordIndex]
        else:
            bounds = [[each.CoordIndex, *getattr(each, "InnerCoordIndices", ())] for each in item.Faces]
        return [[points[np.array(loop) - 1] for loop in face] for face in bounds]
    if item.is_a("IfcManifoldSolidBrep"):
        shells = [item.Outer]
    else:
        shells = getattr(item, "FbsmFaces", None) or getattr(item, "SbsmBoundary", [])
    return [
        [space.corners(bound.Bound) for bound in face.Bounds] for shell in shells for face in shell.CfsFaces
    ]


def length_direction(faces: list[Face]) -> Array:
    """The direction in which the solid runs: that of the edges to which most of its surface is parallel."""
    loops = [loop for face in faces for loop in face]
    edges = np.vstack([np.roll(loop, -1, axis=0) - loop for loop in loops])
    lengths = np.linalg.norm(edges, axis=1)
    longest = np.argsort(-lengths, kind="stable")
    longest = longest[lengths[longest] > 0.3 * lengths.max()]
    directions = edges[longest] / lengths[longest, None]
    _, distinct = np.unique(np.abs(directions).round(5), axis=0, return_index=True)
    directions = directions[np.sort(distinct)[:_MAX_DIRECTIONS]]
    normals = np.array(
        [np.cross(loop - loop[0], np.roll(loop, -1, axis=0) - loop[0]).sum(axis=0) for loop in loops]
    )
    return directions[np.abs(normals @ directions.T).sum(axis=0).argmin()]


def cross_section(faces: list[Face], axes: Array, at: float) -> list[Array]:
    """The loops, across and up the local `axes`, in which the plane at `at` along them cuts the solid.

    There are none if the cuts through its faces do not close.
    """
    ends: dict[tuple[float, ...], list[tuple[float, ...]]] = {}
    for face in faces:
        for one, other in _cuts([loop @ axes.T for loop in face], at):
            if one != other:
                ends.setdefault(one, []).append(other)
                ends.setdefault(other, []).append(one)
    if any(len(others) % 2 for others in ends.values()):
        return []
    loops = []
    for start in ends:
        loop = [start]
        while ends[loop[-1]]:
            following = ends[loop[-1]].pop()
            ends[following].remove(loop[-1])
            loop.append(following)
        if len(loop) > 3:
            loops.append(_without_straight_corners(np.array(loop[:-1])))
    loops = sorted((loop for loop in loops if len(loop) > 2), key=lambda loop: -np.ptp(loop, axis=0).prod())
    return [
        wound(
            loop,
            any(inside(outer, loop + 1e-3 * (loop.mean(axis=0) - loop)).all() for outer in loops[:index]),
        )
        for index, loop in enumerate(loops)
    ]


def _cuts(face: Face, at: float) -> list[tuple[tuple[float, ...], tuple[float, ...]]]:
    """The ends (z, y) of each line in which the plane at this x cuts a face."""
    start = np.vstack(face)
    end = np.vstack([np.roll(loop, -1, axis=0) for loop in face])
    crossing = (start[:, 0] < at) != (end[:, 0] < at)
    if not crossing.any():
        return []
    # Both faces of an edge must find the very same point on it, whichever way they run along it.
    is_rising = start[crossing, :1] < at
    low = np.where(is_rising, start[crossing], end[crossing])
    high = np.where(is_rising, end[crossing], start[crossing])
    points = (low + (at - low[:, :1]) / (high[:, :1] - low[:, :1]) * (high - low))[:, [2, 1]].round(
        _SAME_POINT
    )
    ordered = [tuple(each) for each in points[points[:, np.ptp(points, axis=0).argmax()].argsort()].tolist()]
    return list(zip(ordered[::2], ordered[1::2], strict=True))


def _without_straight_corners(loop: Array) -> Array:
    before = loop - np.roll(loop, 1, axis=0)
    after = np.roll(loop, -1, axis=0) - loop
    doubled_area = np.abs(before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0])
    return loop[doubled_area > 2 * 10.0**-_SAME_POINT * np.linalg.norm(before + after, axis=1)]
