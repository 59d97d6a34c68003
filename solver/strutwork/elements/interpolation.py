"""The shape that an unloaded element takes between its ends, and integrals over it.

The shapes are exact for Euler-Bernoulli and Timoshenko beams alike. A bar stays straight.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from strutwork.arrays import Array
from strutwork.elements.basic import local_compatibility
from strutwork.elements.freedoms import CUBIC_TWIST, TWIST

_ABSCISSAE, _WEIGHTS = np.polynomial.legendre.leggauss(4)
GAUSS_POINTS, GAUSS_WEIGHTS = (_ABSCISSAE + 1) / 2, _WEIGHTS / 2
ENDS = np.array([0.0, 1.0])
# Hermite's cubics, a row each, the constant first.
_CUBICS = np.array([[1.0, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]])


def shape_functions(length: Array, position: ArrayLike, derivative: int = 0) -> Array:
    """A cubic field, or its derivative, per unit of its value and slope at each end: (elements, places, 4).

    `position` runs from 0 to 1, and is (places,) or (elements, places).
    """
    coefficients = np.polynomial.polynomial.polyder(_CUBICS, derivative, axis=1)
    powers = np.asarray(position)[..., None] ** np.arange(4 - derivative)
    scales = length[:, None, None] ** (np.array([0, 1, 0, 1]) - derivative)
    return powers @ coefficients.T * scales


@dataclass(frozen=True)
class Interpolation:
    """Arrays (n, points, 3, local freedoms): a vector in local axes, per displacement of the ends."""

    displacement: Array
    slope: Array
    rotation: Array
    curvature: Array
    """The rate of `rotation` along the element."""

    @classmethod
    def at(cls, position: Array, length: Array, compliance: Array) -> Self:
        """At positions (n, points) from 0 to 1. `compliance` is that of `Properties.compliances`."""
        count, beam = compliance.shape[1], (compliance[:, 2] > 0)[:, None, None]
        dimension = 2 if count == 3 else 3
        deformation = local_compatibility(length, dimension)[:, None] * beam[..., None]
        x, length = position[:, :, None], length[:, None, None]
        first, second = np.eye(2 * count)[:count], np.eye(2 * count)[count:]
        displacement, slope, rotation, curvature = np.zeros((4, *position.shape, 3, 2 * count))
        for axis in range(dimension):
            displacement[:, :, axis] = (1 - x) * first[axis] + x * second[axis]
            slope[:, :, axis] = (second[axis] - first[axis]) / length
        for axis, shear, about, sign in ((1, 1, 2, 1), (2, 3, 1, -1))[: dimension - 1]:
            start, end = -deformation[:, :, shear], deformation[:, :, shear + 1]
            bending, shearing = (compliance[:, force, None, None] for force in (shear + 1, shear))
            s_shape = (start + end) / (1 + 12 * shearing / np.where(beam, bending, 1) / length**2)
            turn = (1 - x) * start + x * end - 3 * x * (1 - x) * s_shape
            shear_strain = (s_shape - start - end) / 2
            rotation[:, :, about] = sign * (slope[:, :, axis] + turn)
            curvature[:, :, about] = sign * (end - start - (3 - 6 * x) * s_shape) / length
            slope[:, :, axis] += turn + shear_strain
            sag = (1 - x / 2) * start + x / 2 * end - x * (1.5 - x) * s_shape + shear_strain
            displacement[:, :, axis] += length * x * sag
        if dimension == 3:
            rotation[:, :, 0] = beam * ((1 - x) * first[3] + x * second[3])
            curvature[:, :, 0] = beam * (second[3] - first[3]) / length
        return cls(displacement, slope, rotation, curvature)

    def with_warping(self, position: Array, length: Array) -> Self:
        """In space, with two more freedoms: the rate of twist at each end, which makes the twist a cubic."""
        displacement, slope, rotation, curvature = (
            np.concatenate([each, np.zeros((*each.shape[:-1], 2))], axis=-1)
            for each in (self.displacement, self.slope, self.rotation, self.curvature)
        )
        beam = self.curvature[:, :1, 0, TWIST[1:]] != 0
        rotation[:, :, 0, CUBIC_TWIST] = beam * shape_functions(length, position)
        curvature[:, :, 0, CUBIC_TWIST] = beam * shape_functions(length, position, 1)
        return type(self)(displacement, slope, rotation, curvature)


def mass_matrices(shape: Interpolation, weights: Array, mass: Array, rotary: Array) -> Array:
    """(n, local, local), from `weights` (n, points), and `mass` (n,) and `rotary` (n, 3) per length."""
    moving = products(shape.displacement, shape.displacement, (weights * mass[:, None])[..., None])
    return moving + products(shape.rotation, shape.rotation, weights[..., None] * rotary[:, None])


def products(left: Array, right: Array, weights: Array | float) -> Array:
    """The sum over points and components of the weighted outer products of (n, points, components, local)."""
    rows = (left * np.asarray(weights)[..., None]).reshape(len(left), -1, left.shape[-1])
    return rows.swapaxes(1, 2) @ right.reshape(rows.shape)
