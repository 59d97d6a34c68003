"""The axes that a model takes in the document, which say which way is up."""

import numpy as np

from freecad.strutwork.wireframe.sources import Leaf
from freecad.strutwork.wireframe.types import Frame
from strutwork.arrays import Array
from strutwork.segments import unit_vectors

_X, _Y, _Z = np.eye(3)
_SPACE_AXES = {"Z": (_X, _Y, _Z), "Y": (_X, -_Z, _Y), "X": (_Y, _Z, _X)}
_LEVEL = 1e-6


def space_frame(up: str) -> Frame:
    return Frame(np.zeros(3), np.array(_SPACE_AXES[up]), plane=False)


def plane_frame(leaves: list[Leaf], points: Array, tolerance: float) -> Frame:
    """The axes of a plane model: in the first sketch's plane, or else in the plane of the points.

    Up is the document's z as far as the plane allows. In a level plane it is up the page: the sketch's y.
    """
    sketch = next((leaf for leaf in leaves if leaf.is_sketch), None)
    if sketch:
        origin = sketch.matrix[:3, 3]
        page_up = sketch.matrix[:3, 1]
        normal = unit_vectors(np.cross(sketch.matrix[:3, 0], page_up))
    else:
        normal = _normal(points, tolerance)
        page_up = _Y
        origin = normal * (points[0] @ normal) if len(points) else np.zeros(3)
    up = unit_vectors(_Z - normal * normal[2] if np.hypot(*normal[:2]) > _LEVEL else page_up)
    return Frame(origin, np.array([np.cross(up, normal), up, normal]))


def suits_a_plane(leaves: list[Leaf], points: Array, tolerance: float) -> bool:
    """Whether all lies in a sketch's plane, or in an upright or a level one."""
    frame = plane_frame(leaves, points, tolerance)
    if np.any(np.abs(frame.to_model(points)[:, 2]) > tolerance):
        return False
    tilt = abs(frame.axes[2, 2])
    return any(leaf.is_sketch for leaf in leaves) or min(tilt, 1 - tilt) < _LEVEL


def _normal(points: Array, tolerance: float) -> Array:
    """Towards someone who looks from the front, else from the right, else from above."""
    if not len(points):
        return -_Y
    offsets = points - points[0]
    farthest = offsets[np.linalg.norm(offsets, axis=1).argmax()]
    across = np.cross(farthest, offsets)
    widest = across[np.linalg.norm(across, axis=1).argmax()]
    is_straight = np.linalg.norm(widest) <= tolerance * np.linalg.norm(farthest)
    for normal in (-_Y, _X, np.cross(farthest, _Z) if is_straight else _Z):
        if np.abs(offsets @ unit_vectors(normal)).max() <= tolerance:
            return unit_vectors(normal)
    normal = unit_vectors(widest)
    facing = next(share for share in (-normal[1], normal[0], normal[2]) if abs(share) > _LEVEL)
    return normal * np.sign(facing)
