"""One design held to the limits that statics decides."""

from collections.abc import Collection, Iterator, Mapping
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.bracing import Bracing
from strutwork.design.code_check import CodeCheck
from strutwork.design.criteria import Criteria
from strutwork.design.frame_analysis import FrameAnalysis
from strutwork.design.limit_check import TOLERANCE, LimitCheck
from strutwork.design.load_effects import LoadEffects
from strutwork.design.resistances import Resistances, ResistanceTable
from strutwork.design.sections import Design
from strutwork.design.service import DeflectionCheck, DeflectionLimits, DisplacementCheck, DisplacementLimits
from strutwork.design.stability import WholeStability
from strutwork.design.strength import FORMULAS, ClassCheck, DepthCheck, SectionCheck
from strutwork.design.sway import PDelta
from strutwork.messages import message
from strutwork.model import Model
from strutwork.monitor import Monitor
from strutwork.results import StepResult
from strutwork.structure import Structure
from strutwork.structure.framing import Framing
from strutwork.structure.restraints.measured import Restraints
from strutwork.structure.statics import State, Statics


@dataclass(frozen=True)
class Assessment:
    """The rows of all `checks` are numbered through."""

    design: Design
    structure: Structure
    resistances: Resistances
    effects: list[LoadEffects]
    checks: list[LimitCheck]
    prices: Mapping[str, float]
    """What a unit of each section's mass counts for."""

    def adding(self, *checks: LimitCheck) -> Self:
        return replace(self, checks=[*self.checks, *checks])

    @cached_property
    def member_masses(self) -> Array:
        sections = self.structure.properties
        return sections.density * sections.A * self.structure.mesh.length

    @property
    def mass(self) -> float:
        return float(self.member_masses.sum())

    @cached_property
    def cost(self) -> float:
        """What a search makes least: the mass, or the mass at its prices."""
        if set(self.prices.values()) <= {1.0}:
            return self.mass
        members = self.structure.model.members.values()
        return float(self.member_masses @ [self.prices.get(each.section, 0.0) for each in members])

    @cached_property
    def utilisation(self) -> Array:
        return np.concatenate([np.empty(0), *(check.utilisation for check in self.checks)])

    @property
    def meets_the_limits(self) -> bool:
        """What a design code does not cover does not pass it."""
        return not (self.utilisation > 1 + TOLERANCE).any() and not (self.code and len(self.code.unknown))

    @property
    def code(self) -> CodeCheck | None:
        return next((check for check in self.checks if isinstance(check, CodeCheck)), None)

    def locate(self, row: int) -> tuple[LimitCheck, int]:
        """The check that holds `row`, and its number there."""
        check = int(np.searchsorted(self.first_rows, row, "right")) - 1
        return self.checks[check], row - int(self.first_rows[check])

    @cached_property
    def first_rows(self) -> Indices:
        return np.cumsum([0, *(len(check.utilisation) for check in self.checks)])


class Assessor:
    """Holds designs of a model to criteria. Spans and buckling lengths are those of its own sections."""

    def __init__(
        self, model: Model, criteria: Criteria, framing: Framing | None = None, monitor: Monitor | None = None
    ) -> None:
        self.criteria, self.structure = criteria, Structure(model)
        self.restraints = Restraints(self.structure, framing)
        self.table = ResistanceTable(model, criteria.options, lambda: self.stability.buckling_lengths)
        self._monitor = monitor or Monitor()
        self._states: dict[str, State] = {}

    @cached_property
    def stability(self) -> WholeStability:
        """The buckling of the model's own design, under first-order forces. Moments count under a code."""
        criteria = self.criteria
        return WholeStability(
            self.restraints, self._forces, bool(criteria.limits.code), criteria.is_second_order, self._monitor
        )

    @cached_property
    def bracing(self) -> Bracing:
        """The bracing forces of the model's own design."""
        return Bracing(self.restraints, self._forces)

    @cached_property
    def _forces(self) -> dict[str, StepResult]:
        criteria, statics = self.criteria, Statics(self.structure)
        return {load: self._effects(statics, load).sample for load in criteria.strength_loads}

    def _effects(self, statics: Statics, load: str) -> LoadEffects:
        """From the last design's state, in which much the same rods are slack."""
        effects = LoadEffects(statics, load, self.criteria.scale.get(load, 1.0), self._states.get(load))
        self._states[load] = effects.state
        return effects

    def aimed_at(self, criteria: Criteria) -> "Assessor":
        """With all that it knows of its design, for `criteria` that are `tightened` from its own."""
        assessor = copy(self)
        assessor.criteria = criteria
        return assessor

    def require(self, structure: Structure) -> None:
        """Refuse sections that lack a constant of the stiffness, or of a limit on stress or on moments."""
        beams, space, limits = ~structure.members.bar, structure.dimension == 3, self.criteria.limits
        structure.require(
            message("the stiffness"), E=True, A=True, I=beams, I_minor=beams & space, J=beams & space
        )
        if limits.stress or self.table.has_own_stress.any():
            stressed = beams & (bool(limits.stress) | self.table.has_own_stress)
            structure.require(
                message("the limit on stress"), fy=limits.stress is True, W=stressed, W_minor=stressed & space
            )
        if limits.combined_forces:
            structure.require(
                message("the limit on combined forces"), fy=True, Z=beams, Z_minor=beams & space
            )

    def assess_wholly(self, design: Design) -> Assessment:
        """With the design code too. `design` must have the model's own sections."""
        assessment, code = self.assess(design), self.criteria.limits.code
        if not code:
            return assessment
        strength = [each for each in assessment.effects if each.load in self.criteria.strength_loads]
        frame = FrameAnalysis(code, self.p_delta, strength, self.bracing)
        return assessment.adding(CodeCheck(code, self.stability, frame, self.bracing, self._monitor))

    def assess(self, design: Design, only: Collection[str] | None = None) -> Assessment:
        """Under all the loads, or `only` some."""
        criteria, structure = self.criteria, self.table.structure_with(design, self.structure)
        resistances, statics = self.table.resistances(design, structure.members), Statics(structure)
        effects = {
            load: self._effects(statics, load)
            for load in dict.fromkeys(criteria.strength_loads + criteria.service_loads)
            if only is None or load in only
        }
        checks: list[LimitCheck] = []
        if "depth" in resistances:
            checks.append(DepthCheck(structure.model, resistances["depth"], self.table.max_depth))
        for load in filter(effects.get, criteria.strength_loads):
            checks += self._strength(design, effects[load], resistances)
        for load in filter(effects.get, criteria.service_loads):
            checks += [DisplacementCheck(each, effects[load]) for each in self._displacement_limits]
            if self._deflection_limits and self._deflection_limits.spans:
                checks.append(DeflectionCheck(self._deflection_limits, effects[load]))
        prices = {name: criteria.options.price_of(each.section) for name, each in design.items()}
        return Assessment(design, structure, resistances, list(effects.values()), checks, prices)

    def _strength(
        self, design: Design, effects: LoadEffects, resistances: Resistances
    ) -> Iterator[LimitCheck]:
        for formula in FORMULAS:
            if self.criteria.applies(formula.limit) and formula.holds_in(self.structure.dimension):
                yield SectionCheck(formula, effects, resistances)
        if (self.table.needed_class < 4).any():
            # A hinge must be able to turn under the axial force at collapse.
            factor = max(self.criteria.collapse.get(effects.load, 0.0) / effects.scale, 1.0)
            yield ClassCheck(design, effects, resistances, self.table.needed_class, factor)

    @cached_property
    def p_delta(self) -> PDelta:
        return PDelta(self.restraints.framing)

    @cached_property
    def _displacement_limits(self) -> list[DisplacementLimits]:
        limits, found = self.criteria.limits, []
        if limits.displacement:
            found.append(DisplacementLimits.of_nodes(self.structure, limits.displacement))
        if limits.drift:
            found.append(DisplacementLimits.of_storeys(self.restraints.framing, limits.drift))
        return [each for each in found if len(each.node)]

    @cached_property
    def _deflection_limits(self) -> DeflectionLimits | None:
        divisor = self.criteria.limits.deflection
        return DeflectionLimits.of(self.restraints, divisor) if divisor else None
