"""A frame under one growing load: what every plastic analysis starts from."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Self

from strutwork.arrays import Array, Mask
from strutwork.model.options.sizing import EUROCODE
from strutwork.monitor import Monitor
from strutwork.plastic.capacities import Capacities
from strutwork.plastic.elasticity import Elasticity
from strutwork.plastic.frame import PlasticFrame
from strutwork.plastic.limit import LimitState, solve_limit
from strutwork.structure import Structure
from strutwork.structure.joints import free_to_twist
from strutwork.structure.rounding import conditioned
from strutwork.structure.stability import Mechanism
from strutwork.structure.statics import Statics


@dataclass(frozen=True)
class PlasticProblem:
    """`constant` and `growing` name load cases or combinations. All loads share one factorisation."""

    frame: PlasticFrame
    statics: Statics
    constant: str | None
    growing: str
    code: str = EUROCODE
    """The design code whose resistances tell when members buckle."""

    @classmethod
    def of(cls, structure: Structure, interaction: str, constant: str | None, growing: str) -> Self:
        capacities = Capacities.of(structure, interaction)
        structure = conditioned(structure)
        return cls(PlasticFrame(structure, capacities), Statics(structure), constant, growing)

    @property
    def structure(self) -> Structure:
        return self.frame.structure

    @property
    def elasticity(self) -> Elasticity:
        assert self.statics.factor
        return Elasticity(self.frame, self.statics.factor)

    def case_factors(self, load_factor: float) -> Array:
        structure = self.structure
        return structure.case_factors(self.constant) + load_factor * structure.case_factors(self.growing)

    def check_carried(self) -> None:
        """Raise Mechanism if the structure cannot take the least part of its load."""
        self.statics.solve(self.structure.loading(self.constant or self.growing))

    def limit(self, monitor: Monitor) -> LimitState:
        constant = self.structure.loading(self.constant) if self.constant else None
        return solve_limit(self.frame, self.structure.loading(self.growing), constant, monitor)

    def keeping_elastic(self, members: Mask) -> Self:
        """Pinned members lose their torsion, which without a limit would lock frame to frame."""
        constants = self.structure.members
        interaction = self.frame.capacities.interaction
        structure = self.structure.with_members(replace(constants, elastic=constants.elastic | members))

        def unyielding(structure: Structure) -> PlasticFrame:
            capacities = Capacities.of(structure, interaction)
            joints = capacities.joints.without(members[structure.mesh.member])
            return PlasticFrame(structure, replace(capacities, joints=joints))

        if structure.dimension == 3:
            untwisted = structure.on(structure.mesh)
            untwisted.joints = free_to_twist(structure.joints, members[structure.mesh.member])
            with suppress(Mechanism):
                problem = self.of(untwisted, interaction, self.constant, self.growing)
                problem.check_carried()
                return replace(problem, frame=unyielding(problem.structure), code=self.code)
        return replace(self, frame=unyielding(structure))
