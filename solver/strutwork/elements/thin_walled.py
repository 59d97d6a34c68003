"""The matrices of a thin-walled beam that bends about both axes and twists with warping (Vlasov).

The shear centre moves by v along y and w along z, and the section turns by φ about x, so that a fibre at
height a above the shear centre moves sideways by w + a·φ. Each of v, w and φ is a cubic with four freedoms:
its value and slope at the start, then at the end. Matrices are (elements, 12, 12), with v, w and φ in the
rows `V`, `W` and `TWIST`. The stiffness under load is the elastic matrix plus the geometric one.

The second variation of the energy is twice (Trahair 1993, Flexural-Torsional Buckling of Structures):

    ½ ∫ EI·v″² + EI_minor·w″² + GJ·φ′² + EIw·φ″²
      + N·(v′² + w′² + i0²·φ′² + 2·z0·v′φ′ − 2·y0·w′φ′) − (M·β_y + M_minor·β_z)·φ′²
      + 2·M·w″φ − 2·M_minor·v″φ + q·a·φ² dx

N is positive in tension, M compresses +y and M_minor compresses +z. A load q along +y acts at height a.
"""

import numpy as np
from numpy.typing import ArrayLike

from strutwork.arrays import Array

V, W, TWIST = slice(0, 4), slice(4, 8), slice(8, 12)

_ROOTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
POINTS, WEIGHTS = (_ROOTS + 1) / 2, _WEIGHTS / 2
"""Gauss's points along an element, from 0 to 1, at which forces are given."""

# Hermite's cubics, a row each, the constant first.
_CUBICS = np.array([[1.0, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]])


def shape_functions(length: Array, position: ArrayLike, derivative: int = 0) -> Array:
    """(elements, places, 4): a field, or its derivative along x, per unit of each of its freedoms.

    `position` runs from 0 to 1, and is (places,) or (elements, places).
    """
    coefficients = np.polynomial.polynomial.polyder(_CUBICS, derivative, axis=1)
    powers = np.asarray(position)[..., None] ** np.arange(4 - derivative)
    scales = length[:, None, None] ** (np.array([0, 1, 0, 1]) - derivative)
    return powers @ coefficients.T * scales


def integral(length: Array, factor: ArrayLike, left: int, right: int) -> Array:
    """(elements, 4, 4): ∫ factor · f⁽ˡᵉᶠᵗ⁾ · g⁽ʳⁱᵍʰᵗ⁾ dx of two fields' derivatives.

    `factor` is a number, (elements,), or (elements, 4) at the `POINTS`.
    """
    weighted = length[:, None] * WEIGHTS * _at_points(factor)
    rows, columns = (shape_functions(length, POINTS, derivative) for derivative in (left, right))
    return (rows * weighted[..., None]).swapaxes(1, 2) @ columns


def elastic_stiffness(
    length: Array, EI: ArrayLike, EI_minor: ArrayLike, GJ: ArrayLike, EIw: ArrayLike
) -> Array:
    matrix = np.zeros((len(length), 12, 12))
    matrix[:, V, V] = integral(length, EI, 2, 2)
    matrix[:, W, W] = integral(length, EI_minor, 2, 2)
    matrix[:, TWIST, TWIST] = integral(length, GJ, 1, 1) + integral(length, EIw, 2, 2)
    return matrix


def geometric_stiffness(
    length: Array,
    *,
    N: ArrayLike = 0.0,
    M: ArrayLike = 0.0,
    M_minor: ArrayLike = 0.0,
    load_times_height: ArrayLike = 0.0,
    polar: ArrayLike = 0.0,
    y0: ArrayLike = 0.0,
    z0: ArrayLike = 0.0,
    beta_y: ArrayLike = 0.0,
    beta_z: ArrayLike = 0.0,
) -> Array:
    """`polar` is (I + I_minor)/A, about the centroid. Each argument is a `factor` of `integral`.

    A point load F along +y, at height a, adds F·a·φ² where it acts: see `shape_functions`.
    """
    N, M, M_minor, polar, y0, z0, beta_y, beta_z = map(
        _at_points, (N, M, M_minor, polar, y0, z0, beta_y, beta_z)
    )
    wagner = N * (polar + y0**2 + z0**2) - M * beta_y - M_minor * beta_z
    matrix = np.zeros((len(length), 12, 12))
    matrix[:, V, V] = matrix[:, W, W] = integral(length, N, 1, 1)
    matrix[:, TWIST, TWIST] = integral(length, wagner, 1, 1) + integral(length, load_times_height, 0, 0)
    matrix[:, V, TWIST] = integral(length, N * z0, 1, 1) - integral(length, M_minor, 2, 0)
    matrix[:, W, TWIST] = integral(length, M, 2, 0) - integral(length, N * y0, 1, 1)
    matrix[:, TWIST, : TWIST.start] = matrix[:, : TWIST.start, TWIST].swapaxes(1, 2)
    return matrix


def foundation_stiffness(length: Array, sideways: ArrayLike, height: ArrayLike, twist: ArrayLike) -> Array:
    """Of springs all along: `sideways` on the fibre at `height` above the shear centre, and in `twist`."""
    sideways, height, twist = map(_at_points, (sideways, height, twist))
    matrix = np.zeros((len(length), 12, 12))
    matrix[:, W, W] = integral(length, sideways, 0, 0)
    matrix[:, W, TWIST] = matrix[:, TWIST, W] = integral(length, sideways * height, 0, 0)
    matrix[:, TWIST, TWIST] = integral(length, sideways * height**2 + twist, 0, 0)
    return matrix


def _at_points(values: ArrayLike) -> Array:
    array = np.asarray(values, float)
    return array[:, None] if array.ndim == 1 else array
