"""The yield surfaces: polyhedra in (N/Np, M/Mp, M_minor/Mp_minor), and the facets that T/Tp adds."""

from itertools import product

import numpy as np

from strutwork.arrays import Array

# The facets of the positive octant; the rest are their mirror images. "aisc" is AISC 360, H1-1.
OCTANTS = {
    "aisc": ((1, 8 / 9, 8 / 9), (1 / 2, 1, 1)),
    "linear": ((1, 1, 1),),
    "none": ((0, 1, 0), (0, 0, 1)),
}

TORQUE_ALONE = np.array([[0.0, 0, 0, 1], [0, 0, 0, -1]])
# n + m + t ≤ 5/4, for closed sections: the tangent at t = 1/2 to n + m + t² ≤ 1 of AISC 360, H3-6.
TORQUE_WITH_THE_REST = np.array(list(product((0.8, -0.8), repeat=4)))


def facets(interaction: str, space: bool) -> Array:
    """The rows (f, 3) of `facets @ (n, m, m_minor) <= 1`, with signed n, m and m_minor."""
    octant = np.array(OCTANTS[interaction]) * (1, 1, space)
    signs = np.array(list(product((1, -1), repeat=3)))
    mirrored = np.unique((octant[:, None] * signs).reshape(-1, 3) + 0.0, axis=0)
    return mirrored[mirrored.any(axis=1)]


def utilisation(interaction: str, ratios: Array) -> Array:
    """How far (...,) towards the surface the forces over their capacities (..., 3) have gone; 1 is on it.

    >>> float(utilisation("linear", np.array([-0.25, 0.5, 0.0])))
    0.75
    """
    return (np.abs(ratios) @ np.array(OCTANTS[interaction]).T).max(axis=-1)
