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


# ε_jml: a small turn about axis m changes row j of a rotation matrix by this much of its row l.
_PERMUTATION = np.cross(np.eye(3)[:, None], np.eye(3))


def matrices(rotation: Array) -> Array:
    """The rotation matrices (n, 3, 3) of rotation vectors (n, 3)."""
    return rotate(rotation.T[:, None], np.eye(3)[:, :, None]).transpose(2, 0, 1)


def matrix_rates(turned: Array) -> Array:
    """How the entries of rotation matrices (n, 3, 3) change with a small further turn: (n, 3, 3, 3)."""
    return np.einsum("jml,nlk->njkm", _PERMUTATION, turned)


def potential_moments(weights: Array, turned: Array) -> Array:
    """The moments (n, 3) that hold a potential Σ weight · entry of the rotation matrices `turned`."""
    return np.einsum("jml,njl->nm", _PERMUTATION, weights @ turned.swapaxes(1, 2))


def potential_stiffness(weights: Array, turned: Array) -> Array:
    """The symmetric stiffness (n, 3, 3) of that potential."""
    dyads = weights @ turned.swapaxes(1, 2)
    return (dyads + dyads.swapaxes(1, 2)) / 2 - np.einsum("nii->n", dyads)[:, None, None] * np.eye(3)


def twist_weights(axes: Array) -> Array:
    """The weights on the entries of R − I that give cos φ − 1, for a twist φ about the first of `axes`.

    They give nothing for a turn about either of the others. Both arrays are (n, 3, 3).
    """
    return np.eye(3) / 2 - axes[:, 0, :, None] * axes[:, 0, None]
