"""Finite rotations, held as rotation vectors. Components come first: vectors are (3, ...)."""

import numpy as np

from strutwork.arrays import Array

TURN = 2 * np.pi


def dot(a: Array, b: Array) -> Array:
    return np.einsum("i...,i...->...", a, b)


def cross(a: Array, b: Array) -> Array:
    product = np.empty((3, *np.broadcast_shapes(a.shape[1:], b.shape[1:])))
    for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
        np.multiply(a[j], b[k], out=product[i])
        product[i] -= a[k] * b[j]
    return product


def quaternion(rotation: Array) -> tuple[Array, Array]:
    """The scalar and the vector part of the unit quaternion."""
    half = np.sqrt(dot(rotation, rotation)) / 2 + 1e-100
    return np.cos(half), rotation * (np.sin(half) / half / 2)


def rotate(rotation: Array, vectors: Array) -> Array:
    scalar, axis = quaternion(rotation)
    swing = cross(2 * axis, vectors)
    return vectors + scalar * swing + cross(axis, swing)


def compose(turn: Array, rotation: Array) -> Array:
    """`rotation`, then `turn` about the fixed axes. Whole turns add up: the result lies nearest their sum."""
    (a, u), (b, v) = quaternion(turn), quaternion(rotation)
    scalar, axis = a * b - dot(u, v), a * v + b * u + cross(u, v)
    sine = np.sqrt(dot(axis, axis)) + 1e-300
    angle, unit = 2 * np.arctan2(sine, scalar), axis / sine
    return unit * (angle + TURN * np.round((dot(unit, turn + rotation) - angle) / TURN))


def between(start: Array, end: Array) -> Array:
    """The shortest turn that takes `start` to `end`."""
    (a, u), (b, v) = quaternion(end), quaternion(start)
    scalar, axis = a * b + dot(u, v), b * u - a * v - cross(u, v)
    sine = np.sqrt(dot(axis, axis)) + 1e-300
    return axis * (np.copysign(2, scalar) * np.arctan2(sine, np.abs(scalar)) / sine)
