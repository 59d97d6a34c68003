"""Factorising the tangent stiffness of a state, with its restraints, rigid parts and slack members."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property

import numpy as np
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import splu

from strutwork.arrays import Array, Mask
from strutwork.elements.freedoms import NODE_ROTATION, ROTATION
from strutwork.linalg.factors import Factor, SameOrder
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.state import DeformedState
from strutwork.nonlinear.twisting import Twisting
from strutwork.structure import Mesh, Structure
from strutwork.structure.assembly import widened
from strutwork.structure.slack import stiffness_shares

# What is left in the tangent of a support that has let go, lest a node that it alone holds be lost.
_LIFTED_SHARE = 1e-16
# Less than all that slack members could lend is tried, since it leaves Newton's steps nearer the true ones.
_LENT_PARTS = (1e-3, 3e-2)


class TakenUp(Factor):
    """A tangent to which slack members have lent stiffness."""


class Tangents:
    """Methods take the elements' `stiffness` (elements, 2f, 2f) in global axes, and a `diagonal` (size,)."""

    def __init__(self, structure: Structure, twisting: Twisting | None, turning: bool) -> None:
        self._structure = structure
        self._twisting = twisting
        self._turning = turning
        self._shares: dict[bytes, Array] = {}
        self._same_order = SameOrder()
        self._lent_parts: dict[tuple[bytes, int], float] = {}
        """The part that was lent when these members were last slack, with so many negative eigenvalues."""

    def factorise(self, state: DeformedState, stiffness: Array, diagonal: Array, judging: bool) -> Factor:
        """See `NonlinearStructure.factorise`."""
        freedoms = self._structure.freedoms
        if freedoms.one_way.any():
            diagonal = diagonal + _LIFTED_SHARE * (freedoms.springs - state.springs)
        factor = self._factor(state, stiffness, diagonal)
        if (factor is None or factor.negative) and (slack := slack_elements(self._structure, state)).any():
            lent = self._as_wide(self._lent(state, slack, judging))
            with_part = cache(lambda part: self._factor(state, stiffness + part * lent, diagonal))
            key = slack.tobytes(), factor.negative if factor else -1
            if judging:
                part = _least_part(factor, with_part, ())
            elif (part := self._lent_parts.get(key, -1.0)) < 0 or (part and _is_unstable(with_part(part))):
                part = _least_part(factor, with_part, _LENT_PARTS)
                self._lent_parts = {key: part}
            if part and (taken_up := with_part(part)):
                factor = TakenUp(taken_up.solve, taken_up.negative)
        if factor is None:
            raise Diverged
        if self._turning and state.applied[:, NODE_ROTATION].any() and not isinstance(factor, TakenUp):
            # A moment about a fixed axis has no potential: the skew parts no longer cancel at its node.
            return replace(
                factor,
                solve=self._unsymmetric(state, stiffness + self._as_wide(skew_stiffness(state)), diagonal),
            )
        return factor

    def sparse(self, state: DeformedState, stiffness: Array, diagonal: Array) -> csc_matrix:
        matrix, rigid = self._structure.assembly.sparse(stiffness, diagonal), self._structure.rigid
        if rigid and rigid.floors and self._turning:
            of_ties = rigid.floors.geometric_stiffness(state.displacements, np.asarray(state.in_ties))
            matrix = matrix + rigid.to_nodal.T @ of_ties @ rigid.to_nodal
        if self._twisting and state.twisted and len(state.twisted.stretches):
            matrix = matrix + self._twisting.restraint_stiffness(state.twisted)
        return matrix

    def _as_wide(self, matrices: Array) -> Array:
        return widened(matrices) if self._twisting else matrices

    def _factor(self, state: DeformedState, stiffness: Array, diagonal: Array) -> Factor | None:
        if state.constraints:
            return state.constraints.factorise(self.sparse(state, stiffness, diagonal))
        if self._twisting:
            return self._same_order.factorise(self.sparse(state, stiffness, diagonal))
        return self._structure.assembly.indefinite(stiffness, diagonal)

    def _lent(self, state: DeformedState, slack: Mask, judging: bool) -> Array:
        """(elements, 2f, 2f): the stiffness of the `slack` elements as they take up."""
        axial = (
            self._structure.basic.stiffness[:, 0, 0] * slack * (self._shares_of(slack) if judging else 0.5)
        )
        stretching = state.deformation.rates()[:, 0]
        return np.asarray(axial[:, None, None] * stretching[..., None] * stretching[:, None])

    def _shares_of(self, slack: Mask) -> Array:
        mesh, key = self._structure.mesh, slack.tobytes()
        if key not in self._shares:
            self._shares = {key: stiffness_shares(self._whole, slack[mesh.first[:-1]])[mesh.member]}
        return self._shares[key]

    @cached_property
    def _whole(self) -> Structure:
        return self._structure.on(Mesh.of(self._structure.model))

    def _unsymmetric(
        self, state: DeformedState, stiffness: Array, diagonal: Array
    ) -> Callable[[Array], Array]:
        matrix = self.sparse(state, stiffness, diagonal)
        basis = state.constraints.basis if state.constraints else None
        try:
            solve = splu(csc_matrix(matrix if basis is None else basis.T @ matrix @ basis)).solve
        except RuntimeError:
            raise Diverged from None
        return solve if basis is None else lambda loads: basis @ solve(basis.T @ loads)


def _least_part(
    true: Factor | None, with_part: Callable[[float], Factor | None], parts: tuple[float, ...]
) -> float:
    """The least of 0, these `parts` and 1 of the lent stiffness that does what all of it would."""
    firmest = with_part(1.0)
    if firmest is None or (true and true.negative == firmest.negative):
        return 0.0
    return next(
        (part for part in parts if (each := with_part(part)) and each.negative == firmest.negative), 1.0
    )


def _is_unstable(factor: Factor | None) -> bool:
    return factor is None or factor.negative > 0


def slack_elements(structure: Structure, state: DeformedState) -> Mask:
    return np.asarray((structure.properties.only != 0) & (state.basic_forces[:, 0] == 0))


def skew_stiffness(state: DeformedState) -> Array:
    """What the derivative of a space element's end forces has beyond its symmetric tangent.

    Turns do not commute, so a moment m on a turning end changes by a further half of turn × m.
    """
    forces = state.deformation.end_forces(state.basic_forces)
    skew = np.zeros((len(forces), 12, 12))
    for end in ROTATION:
        skew[:, end, end] = np.cross(forces[:, None, end], np.eye(3)).swapaxes(1, 2) / -2
    return skew
