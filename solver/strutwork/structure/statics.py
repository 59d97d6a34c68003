"""Linear statics: any number of loads on one factorisation."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import Factor
from strutwork.messages import message
from strutwork.structure.loading import Loading
from strutwork.structure.mixed import Solver, mixed_solver
from strutwork.structure.stability import Mechanism, check_carried, check_stable, freedom_scales, softness
from strutwork.structure.structure import Structure

_BALANCED = 1e-11
_ACCEPTABLE = 1e-7
# Below this `softness`, a stiffness matrix may be a mechanism's, and has lost most of its digits anyway.
_DOUBTFUL = 1e-11
# The share of its stiffness that a slack member keeps in the matrix. It carries no force all the same.
_SLACK_SHARE = 1e-6


@dataclass(frozen=True)
class State:
    displacements: Array
    """(nodes, freedoms)"""
    basic_forces: Array
    """(elements, basic)"""
    slack: Mask
    """(elements,)"""


class Statics:
    """Raises Mechanism if `structure` is one. `absent` elements are left out."""

    def __init__(self, structure: Structure, absent: Mask | None = None) -> None:
        self.structure = structure
        self._present = np.ones(len(structure.mesh.ends), bool) if absent is None else ~absent
        self._stiffness = structure.basic.stiffness * self._present[:, None, None]
        matrices = structure.element_stiffness(self._stiffness)
        self.factor = structure.assembly.definite(matrices, structure.freedoms.springs)
        """Of the stiffness with no member slack. None where stiffnesses differ too much for one matrix."""
        if not self.factor or not softness(structure, matrices, self.factor) > _DOUBTFUL:
            check_stable(structure, None if absent is None else absent[structure.mesh.first[:-1]])
            self.factor = None
        none = np.zeros_like(self._present)
        self._solvers = {none.tobytes(): self._solver(none, self.factor)}

    def solve(self, loading: Loading, slack: Mask | None = None) -> State:
        """Members go slack as they must; or, if `slack` is given, just those do."""
        structure = self.structure
        check_carried(structure, loading)
        sides = structure.properties.only * (slack is None)
        unknowns = np.zeros(structure.freedoms.size)
        # The forces as they would be if no member went slack.
        taut = structure.basic.held_forces(loading.free_deformations, loading.span_end_forces)
        taut = taut * self._present[:, None] + self._forces(loading.settlement)
        held = np.abs(structure.resistance(taut) / freedom_scales(structure)).max()
        for _ in range(200 if sides.any() else 12):
            idle = sides * taut[:, 0] < 0 if slack is None else slack
            forces = np.where(idle[:, None], 0.0, taut)
            residual, imbalance = self._residual(loading, forces, unknowns, 1e-4 * held)
            if imbalance <= _BALANCED:
                break
            step, change = self._solver_without(idle)(residual)
            length = self._best_length(step, residual, taut[:, 0], change, idle) if sides.any() else 1.0
            unknowns, taut = unknowns + length * step, taut + length * change
        else:
            if not imbalance <= _ACCEPTABLE:
                raise AnalysisError(
                    message("No equilibrium was found: the stiffnesses of the members differ too much.")
                )
        idle = idle & (np.abs(taut[:, 0]) > 1e-9 * np.abs(forces[:, 0]).max())
        return State(loading.settlement + structure.freedoms.scatter(unknowns), forces, idle)

    def _forces(self, displacements: Array) -> Array:
        return np.einsum("nij,nj->ni", self._stiffness, self.structure.deformations(displacements))

    def _residual(
        self, loading: Loading, forces: Array, unknowns: Array, least: float
    ) -> tuple[Array, float]:
        """What is out of balance, and its size beside the loads and reactions."""
        structure, freedoms = self.structure, self.structure.freedoms
        resistance = structure.resistance(forces)
        residual = freedoms.gather(loading.nodal - resistance) - freedoms.springs * unknowns
        sizes = [
            np.abs(each / freedom_scales(structure)).max()
            for each in (freedoms.scatter(residual), loading.nodal, resistance)
        ]
        return residual, sizes[0] / (max(*sizes, least) or 1.0)

    def _solver_without(self, slack: Mask) -> Solver:
        key = slack.tobytes()
        if key not in self._solvers:
            softened = self._stiffness * np.where(slack, _SLACK_SHARE, 1.0)[:, None, None]
            matrices = self.structure.element_stiffness(softened)
            factor = self.factor and self.structure.assembly.definite(
                matrices, self.structure.freedoms.springs
            )
            self._solvers = dict(list(self._solvers.items())[:1]) | {key: self._solver(slack, factor)}
        return self._solvers[key]

    def _solver(self, slack: Mask, factor: Factor | None) -> Solver:
        """From a residual to the step in the unknowns, and that in the forces as if no member were slack."""
        if factor is None:
            return mixed_solver(self.structure, self._stiffness, np.where(slack, _SLACK_SHARE, 1.0))

        def solve(residual: Array) -> tuple[Array, Array]:
            step = factor.solve(residual)
            return step, self._forces(self.structure.freedoms.scatter(step))

        return solve

    def _best_length(self, step: Array, residual: Array, axial: Array, change: Array, slack: Mask) -> float:
        """How far along `step` the energy is least. Its slope bends wherever a member goes slack or taut."""
        structure, freedoms = self.structure, self.structure.freedoms
        sides = structure.properties.only
        energies = np.einsum("nb,nb->n", change, structure.deformations(freedoms.scatter(step)))
        curvature = energies[~slack].sum() + step @ (freedoms.springs * step)
        rate = sides * change[:, 0]
        turning = np.flatnonzero(np.where(slack, rate > 1e-4 * np.abs(rate).max(), rate < 0))
        lengths = -axial[turning] / change[turning, 0]
        slope, reached = -residual @ step, 0.0
        for index in np.argsort(lengths):
            ahead = slope + curvature * (lengths[index] - reached)
            if ahead >= 0:
                break
            slope, reached = ahead, lengths[index]
            curvature += energies[turning[index]] * (1 if slack[turning[index]] else -1)
        if curvature <= 1e-10 * energies.sum():
            when = message(" once its tension-only or compression-only members go slack")
            raise Mechanism(structure, freedoms.scatter(step), when)
        return float(reached - slope / curvature)
