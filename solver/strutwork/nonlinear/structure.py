"""A Structure in motion: for these displacements and load factors, what are the forces and the tangent?"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.elements import rotations
from strutwork.elements.freedoms import NODE_ROTATION
from strutwork.elements.kinematics import Deformation
from strutwork.elements.response import BasicResponse
from strutwork.linalg.constraints import LinearConstraints
from strutwork.linalg.factors import Factor
from strutwork.nonlinear.formulation import Formulation
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.state import DeformedState
from strutwork.nonlinear.tangents import Tangents, slack_elements
from strutwork.nonlinear.twisting import Twisting
from strutwork.structure import Loading, Structure
from strutwork.structure.assembly import widened
from strutwork.structure.rigid import RigidParts
from strutwork.structure.thin_walled import ThinWalledStructure

__all__ = ["DeformedState", "NonlinearStructure"]

# A rigid member is undeformed within this share of the structure's size.
_CLOSED, _MAX_CLOSINGS = 1e-13, 20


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
        cases: Array | None = None,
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
        self._basic = slice(elemental[1])
        self._ends = np.ascontiguousarray(structure.mesh.ends.T)
        self._sprung = bool(self.freedoms.springs.any())
        self._turning = structure.dimension == 3 and self.formulation.name != "linear"
        self.cases = cases
        """The factors on the model's load cases in each pattern, which tell the heights of its loads."""
        self.twisting = (
            Twisting(structure, patterns, cases) if isinstance(structure, ThinWalledStructure) else None
        )
        self._tangents = Tangents(structure, self.twisting, self._turning)
        self.one_way = bool(structure.properties.only.any() or self.freedoms.one_way.any())
        """Whether a member may go slack, or a support let go."""

    @property
    def smooth(self) -> bool:
        """Whether the tangent changes without jumps."""
        return self.response is self.formulation.elastic and not self.one_way

    def at_rest(self) -> DeformedState:
        return self.at(np.zeros(self.structure.nodal_shape), np.zeros(len(self.patterns)))

    def at(
        self, displacements: Array, factors: Array, history: Any = None, twist_rates: Array | None = None
    ) -> DeformedState:
        """Where there are rigid members, at the nearest displacements that leave them undeformed."""
        deformation, constraints = self._deformation(displacements), None
        if self.structure.rigid:
            displacements, deformation, constraints = self._closed(
                self.structure.rigid, displacements, deformation
            )
        strained = (
            deformation.values - self.free_deformations(factors)
            if self.free_deformations.any
            else deformation.values
        )
        twisting, twisted = self.twisting, None
        if twisting and self.formulation.forms is not None:
            twist_rates = np.zeros(twisting.structure.warping.count) if twist_rates is None else twist_rates
            strained = twisting.deformations(
                strained, displacements, twist_rates, self.formulation.forms.shape[-1]
            )
        resistance = self.response.resist(strained, history, factors)
        forces = resistance.forces[:, self._basic]
        if self._carried.any:
            forces = forces + self._carried(factors)
        resisted, applied = self.structure.to_nodes(deformation.end_forces(forces)), self._nodal(factors)
        if twisting and twist_rates is not None:
            twisted, held, held_on_rates = twisting.twisted(displacements, twist_rates, factors)
            further, on_rates = twisting.further_forces(resistance.forces)
            resisted += held + further
        residual, springs = self.freedoms.gather(applied - resisted), self.freedoms.springs
        if twisting:
            residual -= twisting.on_unknowns(held_on_rates + on_rates)
        if self._sprung:
            stretch = self._spring_stretch(displacements, factors)
            springs = np.where(self.freedoms.one_way * stretch < 0, 0.0, springs)
            residual -= springs * stretch
        state = DeformedState(
            displacements,
            factors,
            history,
            deformation,
            resistance,
            forces,
            resisted,
            applied,
            residual,
            springs,
            constraints,
            twisted=twisted,
        )
        return self.balanced(state, residual)

    def balanced(self, state: DeformedState, unbalanced: Array) -> DeformedState:
        """With the rigid parts holding all that they can of the forces `unbalanced` (size,)."""
        if not (self.structure.rigid and state.constraints):
            return state
        forces = np.zeros_like(state.basic_forces)
        forces[self.structure.rigid.elements], held, in_ties = self.structure.rigid.forces(
            state.constraints, unbalanced, state.displacements if self._turning else None
        )
        held += self.structure.to_nodes(state.deformation.end_forces(forces))
        return replace(
            state,
            basic_forces=state.basic_forces + forces,
            resisted=state.resisted + held,
            residual=state.residual - self.freedoms.gather(held),
            in_ties=state.in_ties + in_ties,
        )

    def advanced(self, state: DeformedState, step: Array, factors: Array) -> DeformedState:
        """The trial `step` further on, with the loads and settlements at `factors`."""
        moved = self.freedoms.scatter(step)
        if self._settlement.any:
            moved += self._settlement(factors - state.factors)
        twist_rates = None
        if state.twisted:
            twist_rates = state.twisted.twist_rates + step[len(step) - len(state.twisted.twist_rates) :]
        return self.at(self._moved(state.displacements, moved), factors, state.history, twist_rates)

    def same_shape(self, state: DeformedState, factors: Array) -> DeformedState:
        """Where another state of the same structure lies, with its history, under these `factors`."""
        twist_rates = state.twisted.twist_rates if state.twisted else None
        return self.at(state.displacements, factors, state.history, twist_rates)

    def idle_parts(self, state: DeformedState) -> Mask:
        """Which elements are slack, then which springs have let go."""
        return np.append(slack_elements(self.structure, state), state.springs != self.freedoms.springs)

    def step_between(self, start: DeformedState, end: DeformedState) -> Array:
        moved = end.displacements - start.displacements
        if self._settlement.any and self.one_way:
            moved -= self._settlement(end.factors - start.factors)
        if self._turning:
            before, after = (each.displacements[:, NODE_ROTATION].T for each in (start, end))
            moved[:, NODE_ROTATION] = rotations.between(before, after).T
        step = self.freedoms.gather(moved)
        if self.twisting and start.twisted and end.twisted:
            step += self.twisting.on_unknowns(end.twisted.twist_rates - start.twisted.twist_rates)
        return step

    def basic_tangent(self, state: DeformedState) -> Array:
        """The basic forces per basic deformation: (elements, basic, basic)."""
        return state.resistance.tangent()[:, self._basic, self._basic]

    def stiffness(self, state: DeformedState) -> Array:
        """The elements' symmetric tangents (elements, 2f, 2f), in global axes."""
        tangent = state.resistance.tangent()
        if self.twisting and state.twisted:
            return self.twisting.stiffness(state.deformation, state.basic_forces, tangent, state.twisted)
        return state.deformation.stiffness(state.basic_forces, tangent)

    def factorise(
        self,
        state: DeformedState,
        matrices: Array | None = None,
        diagonal: Array | float = 0.0,
        judging: bool = False,
    ) -> Factor:
        """The tangent, springs included, plus any element `matrices` and `diagonal` (size,).

        Slack members lend it stiffness where it would be unstable only within their free play. With
        `judging`, only those do that would take up whichever way the structure moved.
        """
        stiffness = self.stiffness(state)
        if matrices is not None:
            stiffness += widened(matrices) if self.twisting else matrices
        return self._tangents.factorise(state, stiffness, state.springs + diagonal, judging)

    def heading(self, state: DeformedState, tangent: Factor, rates: Array) -> Array:
        """How fast the unknowns (size,) move while the factors change at `rates`."""
        structure, loads = self.structure, self.load_rate(state, rates)
        if not (structure.rigid and state.constraints and self._settlement.any):
            return tangent.solve(loads)
        straining = np.einsum(
            "nbl,nl->nb", state.deformation.rates(), structure.at_ends(self._settlement(rates))
        )
        gaps = structure.rigid.gaps(straining[structure.rigid.elements], self._settlement(rates))
        following = state.constraints.particular(-gaps)
        return following + tangent.solve(
            loads - self._tangents.sparse(state, self.stiffness(state), state.springs) @ following
        )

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
        if self.twisting and state.twisted:
            return self.freedoms.gather(growth) - self.twisting.load_rate(state.twisted, rates)
        return self.freedoms.gather(growth)

    def displacement_rates(self, step: Array, rates: Array) -> Array:
        """(nodes, freedoms), while the free freedoms move at `step` and the factors at `rates`."""
        return self.freedoms.scatter(step) + self._settlement(rates)

    def force_rates(self, state: DeformedState, step: Array, rates: Array) -> Array:
        """Likewise of the basic forces (elements, basic)."""
        moved = self.structure.at_ends(self.displacement_rates(step, rates))
        straining = np.einsum("nbl,nl->nb", state.deformation.rates(), moved) - self.free_deformations(rates)
        return np.einsum("nab,nb->na", self.basic_tangent(state), straining) + self._carried(rates)

    def straining_acceleration(self, state: DeformedState, velocity: Array) -> Array:
        """(elements, basic): the second rate of the basic deformations, at a steady `velocity` (size,)."""
        moving = self.structure.at_ends(self.freedoms.scatter(velocity))
        units = np.broadcast_to(
            np.eye(moving.shape[1] // 2)[:, None], (moving.shape[1] // 2, *state.basic_forces.shape)
        )
        return np.column_stack(
            [
                np.einsum("ni,nij,nj->n", moving, state.deformation.geometric_stiffness(unit.copy()), moving)
                for unit in units
            ]
        )

    def strain_energy(self, state: DeformedState) -> float:
        """Of the elements, the supports' springs and the restraints."""
        energy = state.resistance.energy().sum()
        if self._sprung:
            energy += state.springs @ self._spring_stretch(state.displacements, state.factors) ** 2 / 2
        if self.twisting and state.twisted:
            energy += self.twisting.energy(state.twisted, state.factors)
        return float(energy)

    def _deformation(self, displacements: Array) -> Deformation:
        # In Fortran's order, so that the kinematics find each component contiguous.
        return self.formulation.kinematics.deform(displacements.T.take(self._ends, axis=1).T)

    def _moved(self, displacements: Array, moved: Array) -> Array:
        total = displacements + moved
        if self._turning:
            turn, turned = (np.ascontiguousarray(each[:, NODE_ROTATION].T) for each in (moved, displacements))
            total[:, NODE_ROTATION] = rotations.compose(turn, turned).T
        return total

    def _spring_stretch(self, displacements: Array, factors: Array) -> Array:
        return self.freedoms.gather(
            displacements - self._settlement(factors) if self._settlement.any else displacements
        )

    def _closed(
        self, rigid: RigidParts, displacements: Array, deformation: Deformation
    ) -> tuple[Array, Deformation, LinearConstraints]:
        """Newton's method on the rigid members' constraints alone."""
        allowed = _CLOSED * (
            self.structure.mesh.extent + np.abs(displacements[:, : self.structure.dimension]).max()
        )
        for _ in range(_MAX_CLOSINGS):
            gaps = rigid.gaps(deformation.values[rigid.elements], displacements, self._turning)
            if not np.isfinite(gaps).all():
                break
            constraints = rigid.constraints(
                deformation.rates()[rigid.elements], displacements if self._turning else None
            )
            if np.abs(gaps).max() <= allowed:
                return displacements, deformation, constraints
            displacements = self._moved(displacements, self.freedoms.scatter(constraints.particular(-gaps)))
            deformation = self._deformation(displacements)
        raise Diverged
