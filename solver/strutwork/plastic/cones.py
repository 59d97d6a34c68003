"""The algebra of second-order cones of three components, {s : s₀ ≥ √(s₁² + s₂²)}, in arrays (cones, 3).

The formulas are those of Vandenberghe, "The CVXOPT linear and quadratic cone program solvers", 2010. A
linear inequality is a cone whose last two components stay zero.
"""

import numpy as np

from strutwork.arrays import Array

IDENTITY = np.array([1.0, 0.0, 0.0])
_REFLECTION = np.array([1.0, -1.0, -1.0])


def product(a: Array, b: Array) -> Array:
    """The Jordan product a ∘ b."""
    result = a[:, :1] * b + b[:, :1] * a
    result[:, 0] = _dot(a, b)
    return result


def quotient(b: Array, a: Array) -> Array:
    """The x for which a ∘ x = b."""
    first = _dot(a * _REFLECTION, b) / _norm(a) ** 2
    result = (b - first[:, None] * a) / a[:, :1]
    result[:, 0] = first
    return result


def inverse_scaling(slacks: Array, duals: Array) -> Array:
    """W⁻¹ (cones, 3, 3) of Nesterov and Todd's scaling, for which W⁻¹ slacks = W duals."""
    of_slacks = _norm(slacks)
    of_duals = _norm(duals)
    s = slacks / of_slacks[:, None]
    z = duals / of_duals[:, None]
    w = (s * _REFLECTION + z) / np.sqrt(2 + 2 * _dot(s, z))[:, None] + IDENTITY
    matrices = w[:, :, None] * (w / w[:, :1])[:, None, :] - np.diag(_REFLECTION)
    return matrices * np.sqrt(of_duals / of_slacks)[:, None, None]


def longest_step(inside: Array, change: Array) -> float:
    """How many times `change` can be added before a cone is left."""
    norm = _norm(inside)[:, None]
    unit = inside / norm
    change = change / norm
    along = _dot(unit * _REFLECTION, change)
    across = change[:, 1:] - ((along + change[:, 0]) / (unit[:, 0] + 1))[:, None] * unit[:, 1:]
    return 1 / max(float((np.hypot(*across.T) - along).max()), 1e-300)


def _norm(a: Array) -> Array:
    radius = np.hypot(a[:, 1], a[:, 2])
    return np.sqrt((a[:, 0] - radius) * (a[:, 0] + radius))


def _dot(a: Array, b: Array) -> Array:
    return np.einsum("ni,ni->n", a, b)
