"""A Structure in motion: for these displacements and load factors, what are the forces and the tangent?"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.sparse.linalg import splu

from strutwork.arrays import Array
from strutwork.elements import rotations
from strutwork.elements.kinematics import Deformation
from strutwork.elements.response import BasicResponse, Resistance
from strutwork.linalg.factors import Factor
from strutwork.nonlinear.formulation import Formulation
from strutwork.nonlinear.newton import Diverged
from strutwork.structure import Loading, Structure


@dataclass(frozen=True)
class DeformedState:
    """One configuration. It is a trial until `committed`: every trial starts from the same `history`."""

    displacements: Array
    """(nodes, freedoms), in global axes. In space, the rotations are a rotation vector."""
    factors: Array
    """(patterns,)"""
    history: Any
    deformation: Deformation
    resistance: Resistance
    basic_forces: Array
    """(elements, basic)"""
    resisted: Array
    """(nodes, freedoms): the loads that the elements hold in equilibrium."""
    applied: Array
    """(nodes, freedoms)"""
    residual: Array
    """(size,): the loads on the free freedoms, less what elements and springs resist."""

    def committed(self) -> "DeformedState":
        return replace(self, history=self.resistance.history)


class _Patterns:
    """One array of each load pattern, to be combined by their factors."""

    def __init__(self, arrays: Sequence[Array], shape: tuple[int, ...]) -> None:
        self._rows = np.array(arrays).reshape(len(arrays), int(np.prod(shape)))
        self._shape = shape
        self.any = bool(self._rows.any())

    def __call__(self, factors: Array) -> Array:
        return np.dot(factors, self._rows).reshape(self._shape)


class NonlinearStructure:
    """Loads are `patterns`, each with a factor of its own. They keep their directions as the structure moves.

    A step is a vector of the free freedoms. In space its rotations are turns about the fixed axes.
    """

    def __init__(
        self,
        structure: Structure,
        patterns: Sequence[Loading],
        formulation: Formulation | None = None,
        response: BasicResponse | None = None,
    ) -> None:
        self.structure, self.patterns = structure, patterns
        self.freedoms = structure.freedoms
        self.formulation = formulation or Formulation.of(structure)
        self.response = response or self.formulation.elastic
        basic = self.formulation.basic
        nodal, elemental = structure.nodal_shape, basic.stiffness.shape[:2]
        self._nodal = _Patterns([each.nodal for each in patterns], nodal)
        self._settlement = _Patterns([each.settlement for each in patterns], nodal)
        self.free_deformations = _Patterns([each.free_deformations for each in patterns], elemental)
        # Where an end slides, part of the span loads must go through the basic forces however it deforms.
        unstrained = np.zeros(elemental)
        self._carried = _Patterns(
            [basic.held_forces(unstrained, each.span_end_forces) for each in patterns], elemental
        )
        self._ends = np.ascontiguousarray(structure.mesh.ends.T)
        self._sprung = bool(self.freedoms.springs.any())
        self._turning = structure.dimension == 3 and self.formulation.name != "linear"

    @property
    def smooth(self) -> bool:
        """Whether the tangent changes without jumps."""
        return self.response is self.formulation.elastic and self.formulation.elastic.only is None

    def at_rest(self) -> DeformedState:
        return self.at(np.zeros(self.structure.nodal_shape), np.zeros(len(self.patterns)))

    def at(self, displacements: Array, factors: Array, history: Any = None) -> DeformedState:
        # In Fortran's order, so that the kinematics find each component contiguous.
        ends = displacements.T.take(self._ends, axis=1).T
        deformation = self.formulation.kinematics.deform(ends)
        strained = (
            deformation.values - self.free_deformations(factors)
            if self.free_deformations.any
            else deformation.values
        )
        resistance = self.response.resist(strained, history, factors)
        forces = resistance.forces + self._carried(factors) if self._carried.any else resistance.forces
        resisted, applied = self.structure.to_nodes(deformation.end_forces(forces)), self._nodal(factors)
        residual = self.freedoms.gather(applied - resisted)
        if self._sprung:
            residual -= self.freedoms.springs * self.freedoms.gather(displacements)
        return DeformedState(
            displacements, factors, history, deformation, resistance, forces, resisted, applied, residual
        )

    def advanced(self, state: DeformedState, step: Array, factors: Array) -> DeformedState:
        """The trial `step` further on, with the loads and settlements at `factors`."""
        moved = self.freedoms.scatter(step)
        if self._settlement.any:
            moved += self._settlement(factors - state.factors)
        displacements = state.displacements + moved
        if self._turning:
            turn, turned = (np.ascontiguousarray(each[:, 3:].T) for each in (moved, state.displacements))
            displacements[:, 3:] = rotations.compose(turn, turned).T
        return self.at(displacements, factors, state.history)

    def step_between(self, start: DeformedState, end: DeformedState) -> Array:
        moved = end.displacements - start.displacements
        if self._turning:
            moved[:, 3:] = rotations.between(start.displacements[:, 3:].T, end.displacements[:, 3:].T).T
        return self.freedoms.gather(moved)

    def stiffness(self, state: DeformedState) -> Array:
        """The elements' symmetric tangents (elements, 2f, 2f), in global axes."""
        return state.deformation.stiffness(state.basic_forces, state.resistance.tangent())

    def factorise(
        self, state: DeformedState, matrices: Array | None = None, diagonal: Array | float = 0.0
    ) -> Factor:
        """The tangent, springs included, plus any element `matrices` and `diagonal` (size,)."""
        stiffness = self.stiffness(state)
        if matrices is not None:
            stiffness += matrices
        diagonal = self.freedoms.springs + diagonal
        factor = self.structure.assembly.indefinite(stiffness, diagonal)
        if factor is None:
            raise Diverged
        if self._turning and state.applied[:, 3:].any():
            # A moment about a fixed axis has no potential: the skew parts no longer cancel at its node.
            try:
                exact = splu(self.structure.assembly.sparse(stiffness + skew_stiffness(state), diagonal))
            except RuntimeError:
                raise Diverged from None
            return replace(factor, solve=exact.solve)
        return factor

    def load_rate(self, state: DeformedState, rates: Array) -> Array:
        """How fast the residual grows (size,), at rest, while the factors change at `rates`."""
        growth = self._nodal(rates)
        if self.free_deformations.any or self._carried.any or self._settlement.any:
            end_force = state.deformation.end_forces(
                self.force_rates(state, np.zeros(self.freedoms.size), rates)
            )
            if self._settlement.any:
                moved = self.structure.at_ends(self._settlement(rates))
                end_force += np.einsum(
                    "nij,nj->ni", state.deformation.geometric_stiffness(state.basic_forces), moved
                )
            growth = growth - self.structure.to_nodes(end_force)
        return self.freedoms.gather(growth)

    def displacement_rates(self, step: Array, rates: Array) -> Array:
        """(nodes, freedoms), while the free freedoms move at `step` and the factors at `rates`."""
        return self.freedoms.scatter(step) + self._settlement(rates)

    def force_rates(self, state: DeformedState, step: Array, rates: Array) -> Array:
        """Likewise of the basic forces (elements, basic)."""
        moved = self.structure.at_ends(self.displacement_rates(step, rates))
        straining = np.einsum("nbl,nl->nb", state.deformation.rates(), moved) - self.free_deformations(rates)
        return np.einsum("nab,nb->na", state.resistance.tangent(), straining) + self._carried(rates)

    def strain_energy(self, state: DeformedState) -> float:
        """Of the elements and the supports' springs."""
        springs = self.freedoms.springs @ self.freedoms.gather(state.displacements) ** 2 / 2
        return float(state.resistance.energy().sum() + springs)


def skew_stiffness(state: DeformedState) -> Array:
    """What the derivative of a space element's end forces has beyond its symmetric tangent.

    Turns do not commute, so a moment m on a turning end changes by a further half of turn × m.
    """
    forces = state.deformation.end_forces(state.basic_forces)
    skew = np.zeros((len(forces), 12, 12))
    for end in (slice(3, 6), slice(9, 12)):
        skew[:, end, end] = np.cross(forces[:, None, end], np.eye(3)).swapaxes(1, 2) / -2
    return skew
