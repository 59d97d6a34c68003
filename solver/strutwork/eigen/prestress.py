"""The forces in a structure before it buckles or vibrates, and the stiffness that they add."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from scipy.sparse import csr_matrix

from strutwork.arrays import Array
from strutwork.eigen.field import ModeField
from strutwork.elements.interpolation import GAUSS_POINTS, GAUSS_WEIGHTS, geometric_matrices, products
from strutwork.linalg.factors import block_diagonal
from strutwork.messages import message
from strutwork.structure import Structure
from strutwork.structure.geometric import gauss_forces, hinge_coupling
from strutwork.structure.load_heights import LoadHeights
from strutwork.structure.loading import as_point_forces, forces_of
from strutwork.structure.pieces import evaluate
from strutwork.structure.slack import stiffness_shares
from strutwork.structure.stability import Mechanism, check_stable
from strutwork.structure.statics import State, Statics, acting_springs


@dataclass(frozen=True)
class Prestress:
    """The `state` of a `whole` structure, whose members are one element each, under case `factors`."""

    whole: Structure
    factors: Array
    state: State

    @classmethod
    def of(cls, whole: Structure, load: str | Array | None, statics: Statics | None = None) -> Self:
        """By linear statics. Under a load, a one-way member that has no force counts as slack."""
        factors = load if isinstance(load, np.ndarray) else whole.case_factors(load)
        state = (statics or Statics(whole)).solve(whole.loading(factors))
        # Forces that are mere rounding errors would give absurd factors.
        arms = np.where(np.arange(whole.nodal_shape[1]) == 0, 1.0, whole.mesh.extent)
        sizes = np.abs(state.basic_forces) / arms
        forces = np.where(sizes > 1e-10 * sizes.max(), state.basic_forces, 0.0)
        slack = (whole.members.only != 0) & (forces[:, 0] == 0) & factors.any()
        prestress = cls(whole, factors, replace(state, basic_forces=forces, slack=slack))
        try:
            if not prestress.shares.all():
                check_stable(whole, prestress.shares == 0)
        except Mechanism as loose:
            raise Mechanism(
                whole, loose.motion, message(" once this load has left some members slack")
            ) from None
        return prestress

    @cached_property
    def shares(self) -> Array:
        """(members,): see `stiffness_shares`."""
        return stiffness_shares(self.whole, self.state.slack)

    def on(self, divided: Structure) -> State:
        """The same forces in the same members on a finer mesh. The displacements are left out."""
        whole, mesh, pieces = self.whole, divided.mesh, divided.pieces
        first = pieces.first[:-1]
        position = pieces.stop[first] / 2
        piece, place = whole.pieces.locate(
            mesh.member, mesh.fractions[:, 0] + np.diff(mesh.fractions)[:, 0] * position
        )
        forces = evaluate(
            whole.forces_along(self.state.basic_forces, whole.loading(self.factors))[piece], place
        )
        forces -= evaluate(divided.loading(self.factors).span[first], np.full(len(first), 0.5))
        # What is left is straight along each element: carry each moment to both ends by its shear.
        rise, moment = forces[:, 1:4:2] * mesh.length[:, None], forces[:, 2::2].copy()
        forces[:, 1:4:2], forces[:, 2::2] = (
            moment - rise * position[:, None],
            moment + rise * (1 - position[:, None]),
        )
        lifted = np.zeros(len(mesh.points), bool)
        lifted[: len(whole.mesh.points)] = self.state.lifted
        return State(np.zeros(divided.nodal_shape), forces, self.state.slack[mesh.member], lifted)

    def elastic_stiffness(self, field: ModeField) -> csr_matrix:
        structure = field.structure
        springs = acting_springs(structure, self.on(structure).lifted)
        return field.stiffness(self.shares[structure.mesh.member], springs)

    def geometric_stiffness(self, field: ModeField) -> csr_matrix:
        structure, pieces = field.structure, field.structure.pieces
        state, loading = self.on(structure), structure.loading(self.factors)
        shape = field.shape(pieces.positions(GAUSS_POINTS), pieces.element)
        weights, forces = pieces.length[:, None] * GAUSS_WEIGHTS, gauss_forces(structure, state, loading)
        of_pieces = geometric_matrices(shape, weights, forces, np.zeros(len(pieces)))
        if not field.space:
            return field.summed(np.add.reduceat(of_pieces, pieces.first[:-1]), field.loaded)

        # The terms of a thin-walled section: see `elements.thin_walled`.
        of = structure.properties.take(pieces.element)
        N, _, M, _, M_minor, _ = (weights[..., None] * forces).transpose(2, 1, 0)
        twisting, levers = shape.curvature[:, :, :1], np.column_stack([of.z0, -of.y0])
        off_centre = products(
            shape.slope[:, :, 1:], twisting.repeat(2, axis=2), N.T[..., None] * levers[:, None]
        )
        of_pieces += off_centre + off_centre.swapaxes(1, 2)
        polar = np.nan_to_num((of.I + of.I_minor) / of.A) + of.y0**2 + of.z0**2
        wagner = N * polar - M * of.beta_y - M_minor * of.beta_z
        of_twist = products(twisting, twisting, wagner.T[..., None]) + self._of_load_height(field)

        coupling = np.pad(hinge_coupling(structure, state, loading), ((0, 0), (0, 2), (0, 2)))
        of_hinges = field.at_nodes.T @ (block_diagonal(coupling) @ (field.at_nodes - field.restrained))
        bending, twist = (np.add.reduceat(each, pieces.first[:-1]) for each in (of_pieces, of_twist))
        if field.loaded_twist is field.loaded:
            return field.summed(bending + twist, field.loaded) + of_hinges + of_hinges.T
        return (
            field.summed(bending, field.loaded)
            + field.summed(twist, field.loaded_twist)
            + of_hinges
            + of_hinges.T
        )

    def _of_load_height(self, field: ModeField) -> Array | float:
        """(pieces, own, own): a force F along +y, at a height a, adds ½·F·a·φ² to the energy."""
        structure, element = field.structure, field.structure.pieces.element
        members, of = structure.mesh.member[element, None], structure.members
        where = LoadHeights.of(field.framing.connectivity)
        if not where.heights(members, of.top[members], of.bottom[members]).any():
            return 0.0
        position, forces = as_point_forces(structure, forces_of(structure, self.factors))
        twist = field.shape(position, element).rotation[:, :, :1]
        raised = where.raised(members, forces[..., 1], of.top[members], of.bottom[members])
        return products(twist, twist, raised[..., None])
