"""The forces in a structure before it buckles or vibrates, and the stiffness that they add."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from scipy.sparse import csr_matrix

from strutwork.arrays import Array, Mask
from strutwork.eigen.field import ModeField
from strutwork.elements import thin_walled
from strutwork.elements.freedoms import NODAL, ROTATION, TRANSLATION
from strutwork.elements.rotations import potential_stiffness
from strutwork.elements.thin_walled import GeometricParts
from strutwork.messages import message
from strutwork.results import StepResult
from strutwork.structure import Loading, Structure
from strutwork.structure.geometric import hinge_coupling, piece_matrices
from strutwork.structure.pieces import evaluate
from strutwork.structure.restraints.lifting import LIFT, lifted_forces
from strutwork.structure.slack import stiffness_shares
from strutwork.structure.stability import Mechanism, check_stable
from strutwork.structure.statics import State, Statics, acting_springs
from strutwork.structure.thin_walled import ThinWalledStructure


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
        prestress = cls.carrying(whole, factors, state.basic_forces, state.lifted)
        prestress.state.displacements[...] = state.displacements
        try:
            if not prestress.shares.all():
                check_stable(whole, prestress.shares == 0)
        except Mechanism as loose:
            raise Mechanism(
                whole, loose.motion, message(" once this load has left some members slack")
            ) from None
        return prestress

    @classmethod
    def carrying(
        cls, whole: Structure, factors: Array, basic_forces: Array, lifted: Mask | bool = False
    ) -> Self:
        """With the `basic_forces` (members, basic) that some other analysis found."""
        # Forces that are mere rounding errors would give absurd factors.
        arms = np.where(np.arange(whole.nodal_shape[1]) == 0, 1.0, whole.mesh.extent)
        sizes = np.abs(basic_forces) / arms
        forces = np.where(sizes > 1e-10 * sizes.max(), basic_forces, 0.0)
        slack = (whole.members.only != 0) & (forces[:, 0] == 0) & factors.any()
        return cls(whole, factors, State(np.zeros(whole.nodal_shape), forces, slack, lifted))

    @classmethod
    def in_sample(cls, whole: Structure, sample: StepResult) -> Self:
        """With the forces of one step of a result, on any mesh of the `whole` structure."""
        steps, mesh = sample.steps, sample.structure.mesh
        factors = whole.case_factors(None) if steps.case_factors is None else steps.case_factors[sample.step]
        of_elements = steps.basic_forces[sample.step]
        forces = np.add.reduceat(of_elements * np.diff(mesh.fractions), mesh.first[:-1])
        forces[:, 1:4:2] = of_elements[mesh.first[:-1], 1:4:2]
        forces[:, 2::2] = of_elements[mesh.first[1:] - 1, 2::2]
        up = whole.dimension - 1
        lifted = (
            whole.supports.one_way[:, up] * steps.displacements[sample.step, : len(whole.mesh.points), up] < 0
        )
        return cls.carrying(whole, factors, forces, lifted)

    @cached_property
    def shares(self) -> Array:
        """The share of its stiffness with which each member counts. See `stiffness_shares`."""
        return stiffness_shares(self.whole, self.state.slack)

    def in_space(self, lifted: Structure) -> "Prestress":
        """The same in the `lifted` model of a plane one."""
        forces = lifted_forces(self.whole.model, self.state.basic_forces)
        displacements = np.zeros(lifted.nodal_shape)
        displacements[:, :3] = self.state.displacements[:, :2] @ LIFT[:, :2].T
        prestress = Prestress(
            lifted, self.factors, replace(self.state, displacements=displacements, basic_forces=forces)
        )
        vars(prestress)["shares"] = self.shares
        return prestress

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
        return field.assembled(self.geometric_parts(field).total)

    def geometric_parts(self, field: ModeField) -> GeometricParts:
        """The elements' geometric stiffness, over their global freedoms."""
        structure, pieces = field.structure, field.structure.pieces
        state, loading = self.on(structure), structure.loading(self.factors)
        of_pieces = piece_matrices(structure, state, loading, field.inside, field.at_ends)
        if field.walls:
            raised = field.load_heights.on_pieces(structure, self.factors)
            twist = np.concatenate(
                [field.at_ends.twist[:, :1], field.inside.twist, field.at_ends.twist[:, 1:]], 1
            )
            of_pieces.bending[...] += thin_walled.raised_loads(twist, raised)
        in_one_piece = len(pieces) == len(structure.mesh.ends)
        parts = (
            of_pieces
            if in_one_piece
            else GeometricParts(*(np.add.reduceat(each, pieces.first[:-1]) for each in of_pieces))
        )
        if field.walls:
            _add_hinges(parts.bending, field, state, loading)
            _add_seats(parts.bending, field.walls, state, loading)
        return parts


def _add_hinges(matrices: Array, field: ModeField, state: State, loading: Loading) -> None:
    released = field.structure.basic.released
    outside = field.to_joints[released, NODAL]
    slips = outside - field.to_own[released, NODAL]
    coupling = outside.swapaxes(1, 2) @ hinge_coupling(field.structure, state, loading)[released] @ slips
    matrices[released] += coupling + coupling.swapaxes(1, 2)


def _add_seats(matrices: Array, structure: ThinWalledStructure, state: State, loading: Loading) -> None:
    """What a node passes to a beam that hangs from it acts at the height of the seat."""
    seats = structure.seats
    on_ends = np.einsum("nbl,nb->nl", structure.compatibility, state.basic_forces)
    on_ends += structure.to_global(loading.span_end_forces)
    for side in (0, 1):
        own = seats.side == side
        weights = np.einsum("ni,nijk->njk", on_ends[seats.element[own], TRANSLATION[side]], seats.swing[own])
        matrices[seats.element[own], ROTATION[side], ROTATION[side]] += potential_stiffness(
            weights, np.eye(3)[None]
        )
