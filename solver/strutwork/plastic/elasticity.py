"""How the elastic frame responds to loads and to plastic deformations, from one factorisation."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array
from strutwork.linalg.factors import Factor
from strutwork.plastic.conditions import highest
from strutwork.plastic.frame import PlasticFrame
from strutwork.structure import Loading


@dataclass(frozen=True)
class ElasticResponse:
    """The unknown displacements, all basic forces in one row, and the cubics (4, r) of the span loads."""

    displacements: Array
    forces: Array
    span: Array


class Elasticity:
    def __init__(self, frame: PlasticFrame, factor: Factor) -> None:
        self.frame = frame
        self._solve = factor.solve
        self._springs = frame.springs
        self._end_forces = (frame.stiffness @ frame.compatibility).T.tocsr()

    def under(self, loading: Loading) -> tuple[ElasticResponse, float]:
        """The response to a load, and the share of their capacity that it asks of the sections.

        That share counts every force, the clamped members' too, so it is never a rounding error.
        """
        frame = self.frame
        structure = self.frame.structure
        free = loading.free_deformations - structure.deformations(loading.settlement)
        held = frame.with_bearings(structure.basic.held_forces(free, loading.span_end_forces)).ravel()
        displacements = self._solve(structure.freedoms.gather(loading.nodal) - frame.compatibility.T @ held)
        forces = held + self._end_forces.T @ displacements
        response = ElasticResponse(displacements, forces, frame.span(loading))
        shares = np.maximum(np.abs(held), np.abs(response.forces)) / frame.typical_forces.ravel()
        return response, float(max(shares.max(), highest(response.span).max(initial=0)))

    def self_stress(self, plastic: Array, refine: bool = False) -> tuple[Array, Array, float]:
        """The displacements and basic forces that plastic deformations cause, and twice the energy stored.

        Near a mechanism the forces are small differences of large ones, and need `refine`.
        """
        displacements = self._solve(self._end_forces @ plastic)
        strain = self.frame.compatibility @ displacements - plastic
        if refine:
            correction = self._solve(self._end_forces @ strain + self._springs * displacements)
            displacements = displacements - correction
            strain = strain - self.frame.compatibility @ correction
        forces = self.frame.stiffness @ strain
        return displacements, forces, forces @ strain + (self._springs * displacements) @ displacements
