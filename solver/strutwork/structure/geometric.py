"""The stiffness that forces already in a structure add to it, or take from it."""

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.interpolation import GAUSS_POINTS, GAUSS_WEIGHTS, Interpolation, geometric_matrices
from strutwork.structure.loading import Loading
from strutwork.structure.statics import State
from strutwork.structure.structure import Structure


def geometric_stiffness(structure: Structure, state: State, loading: Loading) -> Array:
    """(elements, local, local) in global axes, under the exact forces along each element."""
    pieces, of = structure.pieces, structure.properties
    polynomials = (
        structure.forces_along(state.basic_forces, loading) * ~state.slack[pieces.element, None, None]
    )
    forces = (polynomials @ np.vander(GAUSS_POINTS, 4, increasing=True).T).swapaxes(1, 2)
    position = pieces.start[:, None] + (pieces.stop - pieces.start)[:, None] * GAUSS_POINTS
    shape = Interpolation.at(
        position, structure.mesh.length[pieces.element], structure.compliances[pieces.element]
    )
    gyration = np.nan_to_num((of.I + of.I_minor) / of.A)[pieces.element]
    of_pieces = geometric_matrices(shape, pieces.length[:, None] * GAUSS_WEIGHTS, forces, gyration)
    local = structure.basic.at_nodes(
        np.add.reduceat(of_pieces, pieces.first[:-1]), structure.local_compatibility
    )
    if structure.dimension == 3:
        local[structure.basic.released] += _of_hinges(structure, state, loading)
    return structure.matrices_to_global(local)


def _of_hinges(structure: Structure, state: State, loading: Loading) -> Array:
    """A hinge's axis turns with its node: a slip δ after a rotation θ adds −½ m · (θ × δ) to the energy."""
    basic, compatibility = structure.basic, structure.local_compatibility
    on_ends = np.einsum("nbl,nb->nl", compatibility, state.basic_forces) + loading.span_end_forces
    slips = basic.slip_per_displacement(compatibility)
    coupling = np.zeros_like(slips)
    for rotations in (slice(3, 6), slice(9, 12)):
        moment = on_ends[basic.released, rotations, None]
        coupling[:, rotations] = np.cross(slips[:, rotations], moment, axis=1)
    return -(coupling + coupling.swapaxes(1, 2)) / 2
