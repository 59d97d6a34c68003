"""Linear statics: any number of loads on one factorisation."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import Factor
from strutwork.messages import listing, message
from strutwork.structure.loading import Loading
from strutwork.structure.mixed import Solver, mixed_solver
from strutwork.structure.stability import Mechanism, check_carried, check_stable, firm_factor, freedom_scales
from strutwork.structure.structure import Structure

_BALANCED = 1e-11
_ACCEPTABLE = 1e-7
# The share of its stiffness that a slack member keeps in the matrix. It carries no force all the same.
_SLACK_SHARE = 1e-6
# Likewise for a support that has lifted, of a typical member's stiffness.
_LIFTED_SHARE = 1e-9


@dataclass(frozen=True)
class State:
    displacements: Array
    """The nodal displacements: (nodes, freedoms)."""
    basic_forces: Array
    """The basic forces: (elements, basic)."""
    slack: Mask
    """The elements that are slack: (elements,)."""
    lifted: Mask | bool = False
    """The nodes that have left a one-way support: (nodes,)."""
    unknowns: Array | None = None


def acting_springs(structure: Structure, lifted: Mask | bool) -> Array:
    """The supports' springs, with next to nothing left of those that `lifted` nodes have left: (size,)."""
    freedoms = structure.freedoms
    if not np.any(lifted):
        return freedoms.springs
    trace = _LIFTED_SHARE * np.minimum(freedoms.springs, structure.typical_stiffness)
    return np.where(_of_unknowns(structure, lifted), trace, freedoms.springs)


class Statics:
    """Raises Mechanism if `structure` is one. `absent` elements are left out."""

    def __init__(self, structure: Structure, absent: Mask | None = None) -> None:
        self.structure = structure
        self._present = np.ones(len(structure.mesh.ends), bool) if absent is None else ~absent
        self._stiffness = structure.basic.stiffness * self._present[:, None, None]
        self.factor = firm_factor(structure, structure.element_stiffness(self._stiffness))
        """The factorisation with nothing slack; None where stiffnesses differ too much for one matrix."""
        if not self.factor:
            check_stable(structure, None if absent is None else absent[structure.mesh.first[:-1]])
        none = np.zeros_like(self._present)
        springs = structure.freedoms.springs
        self._solvers = {none.tobytes() + springs.tobytes(): self._solver(none, springs, self.factor)}

    def solve(
        self,
        loading: Loading,
        slack: Mask | None = None,
        lifted: Mask | bool = False,
        near: State | None = None,
    ) -> State:
        """Members go slack and nodes lift as they must; or, if `slack` is given, just it and `lifted` do.

        The search for them is shorter from a state that is `near`, with the same settlement.
        """
        structure = self.structure
        freedoms = self.structure.freedoms
        check_carried(structure, loading)
        searching = slack is None and bool(structure.properties.only.any() or freedoms.one_way.any())
        idle = np.zeros_like(self._present) if slack is None else slack
        unknowns = self._following_settlement(loading)
        # The forces as they would be if no member went slack.
        taut = structure.basic.held_forces(loading.free_deformations, loading.span_end_forces)
        taut = taut * self._present[:, None] + self._forces(loading.settlement + freedoms.scatter(unknowns))
        held = np.abs(structure.resistance(taut) / freedom_scales(structure)).max()
        if searching and near and near.unknowns is not None:
            taut = taut + self._forces(freedoms.scatter(near.unknowns - unknowns))
            unknowns = near.unknowns
        for _ in range(200 if searching else 12):
            if searching:
                idle = structure.properties.only * taut[:, 0] < 0
                lifted = self._lifted(unknowns)
            forces = np.where(idle[:, None], 0.0, taut)
            springs = np.where(_of_unknowns(structure, lifted), 0.0, freedoms.springs)
            forces, residual, imbalance = self._balance(loading, forces, springs * unknowns, 1e-4 * held)
            if imbalance <= _BALANCED:
                break
            step, change = self._solver_without(idle, acting_springs(structure, lifted))(residual)
            length = self._best_length(step, residual, unknowns, taut[:, 0], change) if searching else 1.0
            unknowns = unknowns + length * step
            taut = taut + length * change
        else:
            if not imbalance <= _ACCEPTABLE:
                raise AnalysisError(
                    message("No equilibrium was found: the stiffnesses of the members differ too much.")
                )
        idle = idle & (np.abs(taut[:, 0]) > 1e-9 * np.abs(forces[:, 0]).max())
        return State(loading.settlement + freedoms.scatter(unknowns), forces, idle, lifted, unknowns)

    def _following_settlement(self, loading: Loading) -> Array:
        """The unknowns with which rigid parts follow their supports: g of x = T u + g."""
        structure = self.structure
        rigid = self.structure.rigid
        constraints = self.structure.constraints
        if not (rigid and constraints and loading.settlement.any()):
            return np.zeros(structure.freedoms.size)
        gaps = rigid.gaps(structure.deformations(loading.settlement)[rigid.elements], loading.settlement)
        unknowns = constraints.particular(-gaps)
        moved = loading.settlement + structure.freedoms.scatter(unknowns)
        left = np.abs(rigid.gaps(structure.deformations(moved)[rigid.elements], moved))
        strained = left > 1e-9 * np.abs(loading.settlement).max()
        count = structure.nodal_shape[1]
        elements = rigid.elements[strained[: count * len(rigid.elements)].reshape(-1, count).any(axis=1)]
        if len(elements):
            names = listing("member", structure.member_names(elements))
            raise AnalysisError(
                message("The settlement would have to deform rigid {members}.", members=names)
            )
        if strained.any():
            raise AnalysisError(message("The settlement would have to deform a rigid surface."))
        return unknowns

    def _lifted(self, unknowns: Array) -> Mask:
        freedoms = self.structure.freedoms
        return np.asarray(np.append(freedoms.one_way * unknowns < 0, False)[freedoms.number].any(axis=1))

    def _forces(self, displacements: Array) -> Array:
        return np.einsum("nij,nj->ni", self._stiffness, self.structure.deformations(displacements))

    def _balance(
        self, loading: Loading, forces: Array, spring_forces: Array, least: float
    ) -> tuple[Array, Array, float]:
        """`forces` with the rigid elements'; what is out of balance; and its size beside the loads."""
        structure = self.structure
        freedoms = self.structure.freedoms
        resistance = structure.resistance(forces)
        residual = freedoms.gather(loading.nodal - resistance) - spring_forces
        if structure.rigid and structure.constraints:
            of_elements, of_floors, _ = structure.rigid.forces(structure.constraints, residual)
            forces[structure.rigid.elements] += of_elements
            resistance = structure.resistance(forces) + of_floors
            residual = freedoms.gather(loading.nodal - resistance) - spring_forces
        sizes = [
            np.abs(each / freedom_scales(structure)).max()
            for each in (freedoms.scatter(residual), loading.nodal, resistance)
        ]
        return forces, residual, sizes[0] / (max(*sizes, least) or 1.0)

    def _solver_without(self, slack: Mask, springs: Array) -> Solver:
        key = slack.tobytes() + springs.tobytes()
        if key not in self._solvers:
            softened = self._stiffness * np.where(slack, _SLACK_SHARE, 1.0)[:, None, None]
            matrices = self.structure.element_stiffness(softened)
            factor = self.factor and self.structure.assembly.definite(matrices, springs)
            self._solvers = dict(list(self._solvers.items())[:1]) | {
                key: self._solver(slack, springs, factor)
            }
        return self._solvers[key]

    def _solver(self, slack: Mask, springs: Array, factor: Factor | None) -> Solver:
        """A solver from a residual to the step in the unknowns, and that in the forces with nothing slack."""
        if factor is None:
            return mixed_solver(self.structure, self._stiffness, np.where(slack, _SLACK_SHARE, 1.0), springs)

        def solve(residual: Array) -> tuple[Array, Array]:
            step = factor.solve(residual)
            return step, self._forces(self.structure.freedoms.scatter(step))

        return solve

    def _best_length(
        self, step: Array, residual: Array, unknowns: Array, axial: Array, change: Array
    ) -> float:
        """How far along `step` the energy is least. Its slope bends wherever a part lets go or takes up."""
        structure = self.structure
        freedoms = self.structure.freedoms
        of_elements = np.einsum("nb,nb->n", change, structure.deformations(freedoms.scatter(step)))
        # Elements, then springs. Each one-way part acts while its `margin` is not negative.
        moderate = np.minimum(freedoms.springs, structure.typical_stiffness)
        margin = np.append(structure.properties.only * axial, freedoms.one_way * moderate * unknowns)
        rate = np.append(structure.properties.only * change[:, 0], freedoms.one_way * moderate * step)
        energies = np.append(of_elements, freedoms.springs * step**2)
        idle = margin < 0
        turning = np.flatnonzero(np.where(idle, rate > 1e-4 * np.abs(rate).max(), rate < 0))
        lengths = -margin[turning] / rate[turning]
        slope = -residual @ step
        reached = 0.0
        curvature = energies[~idle].sum()
        for index in np.argsort(lengths):
            ahead = slope + curvature * (lengths[index] - reached)
            if ahead >= 0:
                break
            slope = ahead
            reached = lengths[index]
            idle[turning[index]] ^= True
            curvature = energies[~idle].sum()
        if curvature <= 1e-10 * (of_elements.sum() + moderate @ step**2):
            when = (
                message(" once it lifts off its supports")
                if idle[len(axial) :].any()
                else message(" once its tension-only or compression-only members go slack")
            )
            raise Mechanism(structure, freedoms.scatter(step), when)
        return float(reached - slope / curvature)


def _of_unknowns(structure: Structure, lifted: Mask | bool) -> Mask:
    """The unknowns that are one-way springs of the `lifted` nodes: (size,)."""
    freedoms = structure.freedoms
    (nodes, count) = structure.nodal_shape
    return np.asarray(np.broadcast_to(lifted, nodes)[freedoms.slot // count] & (freedoms.one_way != 0))
