"""The local axes of members: x along it, y up its section's depth, and z across."""

import math

import numpy as np

from strutwork.arrays import Array

PLUMB = math.sin(math.radians(2))
"""A member that leans less than this is vertical: before any roll, its depth lies along global x."""


def local_axes(along: Array, depth: Array) -> Array:
    """The axes of many members, as rows x, y and z: (n, 3, 3).

    `along` is the unit x (n, dimension). In space, y is as near to `depth` as it can be.
    """
    if along.shape[1] == 2:
        x = np.column_stack([along, np.zeros(len(along))])
        z = np.tile([0.0, 0.0, 1.0], (len(x), 1))
    else:
        x = along
        z = np.cross(x, depth)
        z /= np.linalg.norm(z, axis=1, keepdims=True)
    return np.stack([x, np.cross(z, x), z], axis=1)


def depth_directions(along: Array, roll: Array) -> Array:
    """The local y of members along unit vectors (n, dimension), rolled by radians: (n, 3)."""
    axes = local_axes(along, _unrolled_depth(along))
    if along.shape[1] == 2:
        return axes[:, 1]
    return np.cos(roll)[:, None] * axes[:, 1] + np.sin(roll)[:, None] * axes[:, 2]


def _unrolled_depth(along: Array) -> Array:
    """The global axis that the depth lies nearest to, for members along unit vectors (..., dimension)."""
    is_vertical = np.hypot(along[..., 0], along[..., 1]) < PLUMB
    return np.where(is_vertical[..., None], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0])


def axes_towards(along: Array, depth: Array) -> Array:
    """The axes of one member, with y as near to `depth` as it can be, or unrolled if that is along x."""
    x = along / np.linalg.norm(along)
    y = depth - x * (x @ depth)
    if np.linalg.norm(y) <= 1e-6 * np.linalg.norm(depth):
        return rolled_axes(along, 0.0)
    y = y / np.linalg.norm(y)
    return np.array([x, y, cross(x, y)])


def rolled_axes(along: Array, roll: float) -> Array:
    """Rows x, y and z of a member with this `roll`, in degrees."""
    return turned(axes_towards(along, _unrolled_depth(along / np.linalg.norm(along))), roll)


def turned(axes: Array, degrees: float) -> Array:
    """The axes, turned about their x."""
    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return np.array([[1.0, 0.0, 0.0], [0.0, cosine, sine], [0.0, -sine, cosine]]) @ axes


def roll_between(unrolled: Array, depth: Array) -> float:
    """The roll in degrees that turns the y of the `unrolled` axes towards `depth`."""
    return round(math.degrees(math.atan2(depth @ unrolled[2], depth @ unrolled[1])), 9) + 0.0


def cross(a: Array, b: Array) -> Array:
    """As `np.cross`, which for one pair of vectors takes ten times as long."""
    return np.array([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]])
