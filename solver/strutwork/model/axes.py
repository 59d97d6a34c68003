"""The local axes of one member in space: x along it, y up its section's depth, and z across."""

import math

import numpy as np

from strutwork.arrays import Array

PLUMB = math.sin(math.radians(2))
"""A member that leans less than this is vertical: before any roll, its depth lies along global x."""


def axes_towards(along: Array, depth: Array) -> Array:
    """Rows x, y and z, with y as near to `depth` as it can be. If that is along x, the member is unrolled."""
    x = along / np.linalg.norm(along)
    y = depth - x * (x @ depth)
    if np.linalg.norm(y) <= 1e-6 * np.linalg.norm(depth):
        return rolled_axes(along, 0.0)
    y = y / np.linalg.norm(y)
    return np.array([x, y, cross(x, y)])


def rolled_axes(along: Array, roll: float) -> Array:
    """Rows x, y and z of a member with this `roll`, in degrees."""
    is_vertical = math.hypot(along[0], along[1]) < PLUMB * np.linalg.norm(along)
    return turned(axes_towards(along, np.eye(3)[0 if is_vertical else 2]), roll)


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
