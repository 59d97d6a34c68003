"""The stiffness that forces already in a structure add to it, or take from it."""

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.freedoms import ROTATION
from strutwork.elements.interpolation import ENDS, GAUSS_POINTS, GAUSS_WEIGHTS, Interpolation
from strutwork.elements.thin_walled import BeamShapes, GeometricParts, TwistConstants, geometric_parts
from strutwork.structure.loading import Loading
from strutwork.structure.statics import State
from strutwork.structure.structure import Structure


def geometric_stiffness(structure: Structure, state: State, loading: Loading) -> Array:
    """(elements, local, local) in global axes, under the exact forces along each element.

    Sections twist uniformly here, and nothing restrains them: `eigen.field` has the whole theory.
    """
    pieces, basic = structure.pieces, structure.basic
    length, compliances = structure.mesh.length[pieces.element], structure.compliances[pieces.element]
    inside, at_ends = (
        BeamShapes.of(Interpolation.at(pieces.positions(places), length, compliances))
        for places in (GAUSS_POINTS, ENDS)
    )
    of_pieces = piece_matrices(structure, state, loading, inside, at_ends).total
    local = basic.at_nodes(np.add.reduceat(of_pieces, pieces.first[:-1]), structure.local_compatibility)
    if structure.dimension == 3:
        slips = basic.slip_per_displacement(structure.local_compatibility)
        coupling = hinge_coupling(structure, state, loading)[basic.released] @ slips
        local[basic.released] += coupling + coupling.swapaxes(1, 2)
    return structure.matrices_to_global(local)


def piece_matrices(
    structure: Structure, state: State, loading: Loading, inside: BeamShapes, at_ends: BeamShapes
) -> GeometricParts:
    """The geometric stiffness of each piece, from its shapes at Gauss's points and at its ends."""
    pieces = structure.pieces
    polynomials = structure.forces_along(state.basic_forces, loading)
    polynomials[state.slack[pieces.element]] = 0
    forces, end_forces = (
        (polynomials @ np.vander(places, 4, increasing=True).T).swapaxes(1, 2)
        for places in (GAUSS_POINTS, ENDS)
    )
    weights = pieces.length[:, None, None] * GAUSS_WEIGHTS[:, None]
    section = TwistConstants.of(structure.piece_sections)
    return geometric_parts(inside, at_ends, weights * forces, end_forces, section)


def hinge_coupling(structure: Structure, state: State, loading: Loading) -> Array:
    """(elements, 12, 12), between the nodes' local displacements and the slips of the ends past them.

    A hinge's axis turns with its node: a slip δ after a rotation θ adds −½ m · (θ × δ) to the energy.
    """
    on_ends = (
        np.einsum("nbl,nb->nl", structure.local_compatibility, state.basic_forces) + loading.span_end_forces
    )
    coupling = np.zeros((len(on_ends), 12, 12))
    for rotations in ROTATION:
        coupling[:, rotations, rotations] = (
            np.cross(on_ends[:, rotations, None], np.eye(3), axis=1, axisb=0) / 2
        )
    return coupling
