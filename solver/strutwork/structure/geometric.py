"""The stiffness that forces already in a structure add to it, or take from it."""

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.interpolation import GAUSS_POINTS, GAUSS_WEIGHTS, Interpolation, geometric_matrices
from strutwork.structure.loading import Loading
from strutwork.structure.statics import State
from strutwork.structure.structure import Structure


def geometric_stiffness(structure: Structure, state: State, loading: Loading) -> Array:
    """(elements, local, local) in global axes, under the exact forces along each element.

    Sections twist uniformly here, and nothing restrains them: `eigen.field` has the whole theory.
    """
    pieces, of, basic = structure.pieces, structure.properties, structure.basic
    position = pieces.positions(GAUSS_POINTS)
    shape = Interpolation.at(
        position, structure.mesh.length[pieces.element], structure.compliances[pieces.element]
    )
    gyration = np.nan_to_num((of.I + of.I_minor) / of.A)[pieces.element]
    forces = gauss_forces(structure, state, loading)
    of_pieces = geometric_matrices(shape, pieces.length[:, None] * GAUSS_WEIGHTS, forces, gyration)
    local = basic.at_nodes(np.add.reduceat(of_pieces, pieces.first[:-1]), structure.local_compatibility)
    if structure.dimension == 3:
        slips = basic.slip_per_displacement(structure.local_compatibility)
        coupling = hinge_coupling(structure, state, loading)[basic.released] @ slips
        local[basic.released] += coupling + coupling.swapaxes(1, 2)
    return structure.matrices_to_global(local)


def gauss_forces(structure: Structure, state: State, loading: Loading) -> Array:
    """(pieces, Gauss points, forces): N, V, M, ... A slack element has none."""
    polynomials = structure.forces_along(state.basic_forces, loading)
    polynomials[state.slack[structure.pieces.element]] = 0
    return (polynomials @ np.vander(GAUSS_POINTS, 4, increasing=True).T).swapaxes(1, 2)


def hinge_coupling(structure: Structure, state: State, loading: Loading) -> Array:
    """(elements, 12, 12), between the nodes' local displacements and the slips of the ends past them.

    A hinge's axis turns with its node: a slip δ after a rotation θ adds −½ m · (θ × δ) to the energy.
    """
    on_ends = (
        np.einsum("nbl,nb->nl", structure.local_compatibility, state.basic_forces) + loading.span_end_forces
    )
    coupling = np.zeros((len(on_ends), 12, 12))
    for rotations in (slice(3, 6), slice(9, 12)):
        coupling[:, rotations, rotations] = (
            np.cross(on_ends[:, rotations, None], np.eye(3), axis=1, axisb=0) / 2
        )
    return coupling
