"""How the elastic frame responds to loads and to plastic deformations, from one factorisation."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.linalg.factors import Factor
from strutwork.plastic.conditions import highest
from strutwork.plastic.frame import PlasticFrame
from strutwork.structure import Loading
from strutwork.structure.mixed import Solver, mixed_solver


@dataclass(frozen=True)
class ElasticResponse:
    """The unknown displacements, all basic forces in one row, and the cubics (4, r) of the span loads."""

    displacements: Array
    forces: Array
    span: Array


class Elasticity:
    """`factor` is that of the stiffness, or None where stiffnesses differ too much for one matrix."""

    def __init__(self, frame: PlasticFrame, factor: Factor | None) -> None:
        self.frame, self._factor = frame, factor
        self._end_forces = (frame.stiffness @ frame.compatibility).T.tocsr()
        self._springs = frame.structure.freedoms.springs

    def under(self, loading: Loading) -> tuple[ElasticResponse, float]:
        """The response to a load, and the share of their capacity that it asks of the sections.

        That share counts every force, the clamped members' too, so it is never a rounding error.
        """
        frame, structure = self.frame, self.frame.structure
        free = loading.free_deformations - structure.deformations(loading.settlement)
        held = structure.basic.held_forces(free, loading.span_end_forces).ravel()
        loads = structure.freedoms.gather(loading.nodal) - frame.compatibility.T @ held
        if self._factor:
            displacements = self._factor.solve(loads)
            forces = self._end_forces.T @ displacements
        else:
            displacements, forces = self._mixed(loads)
        response = ElasticResponse(displacements, held + forces.ravel(), frame.span(loading))
        shares = np.maximum(np.abs(held), np.abs(response.forces)) / frame.typical_forces.ravel()
        return response, float(max(shares.max(), highest(response.span).max(initial=0)))

    def self_stress(self, plastic: Array, refine: bool = False) -> tuple[Array, Array, float]:
        """The displacements and basic forces that plastic deformations cause, and twice the energy stored.

        Near a mechanism the forces are small differences of large ones, and need `refine`.
        """
        compatibility, stiffness = self.frame.compatibility, self.frame.stiffness
        if self._factor:
            displacements = self._factor.solve(self._end_forces @ plastic)
            strain = compatibility @ displacements - plastic
            if refine:
                correction = self._factor.solve(self._end_forces @ strain + self._springs * displacements)
                displacements, strain = displacements - correction, strain - compatibility @ correction
            forces = stiffness @ strain
        else:
            displacements, forces = self._mixed(self._end_forces @ plastic)
            strain, forces = compatibility @ displacements - plastic, forces.ravel() - stiffness @ plastic
        return displacements, forces, forces @ strain + (self._springs * displacements) @ displacements

    @cached_property
    def _mixed(self) -> Solver:
        structure = self.frame.structure
        return mixed_solver(structure, structure.basic.stiffness, np.ones(len(structure.mesh.ends)))
