"""One design held to all its limits."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.messages import message
from strutwork.model import Model
from strutwork.sizing.criteria import Criteria
from strutwork.sizing.response import Response, UnknownMaps
from strutwork.sizing.rows import Rows
from strutwork.sizing.service import NodeGauges, NodeRows, SpanGauges, SpanRows
from strutwork.sizing.strength import FORMULAS, SectionRows, rule_rows
from strutwork.sizing.traits import Change, Design, Traits, TraitTable
from strutwork.structure import Structure
from strutwork.structure.layout import Layout
from strutwork.structure.statics import Statics

TOLERANCE = 1e-6
"""A utilisation that passes 1 by no more than this is rounding."""

_ROWS_OF_A_CONCERN = 3
_NEARLY_BINDING, _MAX_NEARLY_BINDING = 0.7, 400


@dataclass(frozen=True)
class Assessment:
    """The rows of all `blocks` are numbered through. `group` numbers the members' sections."""

    design: Design
    structure: Structure
    traits: Traits
    responses: list[Response]
    blocks: list[Rows]
    group: Indices

    def adding(self, *blocks: Rows) -> "Assessment":
        return replace(self, blocks=[*self.blocks, *blocks])

    @cached_property
    def member_masses(self) -> Array:
        members = self.structure.members
        return members.density * members.A * self.structure.mesh.length

    @property
    def mass(self) -> float:
        return float(self.member_masses.sum())

    @cached_property
    def utilisation(self) -> Array:
        return np.concatenate([np.empty(0), *(block.utilisation for block in self.blocks)])

    @cached_property
    def concern(self) -> Indices:
        """The same number for the rows of one limit on one group, under every load."""
        limits = sorted({block.limit for block in self.blocks})
        group = np.append(self.group, -1) + 1
        numbers = (limits.index(block.limit) + len(limits) * group[block.member] for block in self.blocks)
        return np.concatenate([np.empty(0, int), *numbers])

    @cached_property
    def excess(self) -> float:
        """Zero for a design that passes."""
        return self.excess_of(np.flatnonzero(self.utilisation > 1 + TOLERANCE))

    @property
    def score(self) -> tuple[float, float]:
        """The lower the better. Failing designs that differ by rounding alone are ranked by mass."""
        return float(np.ceil(self.excess * 1e4) / 1e4), self.mass

    def excess_of(self, rows: Indices) -> float:
        """By how much each concern passes its limit in these rows, summed."""
        worst = np.zeros(self.concern.max(initial=0) + 1)
        np.maximum.at(worst, self.concern[rows], self.utilisation[rows] - 1)
        return float(worst.sum())

    def leading_rows(self) -> Indices:
        """Those that may come to bind: the worst few of each concern, and all that nearly do."""
        order = np.lexsort((-self.utilisation, self.concern))
        concerns = self.concern[order]
        rank = np.arange(len(order)) - np.searchsorted(concerns, concerns)
        leading = order[(rank < _ROWS_OF_A_CONCERN) & (self.utilisation[order] > 1e-3)]
        worst = np.argsort(-self.utilisation, kind="stable")[:_MAX_NEARLY_BINDING]
        return np.union1d(leading, worst[self.utilisation[worst] > _NEARLY_BINDING])

    def effects(self, change: Change, rows: Indices) -> Array:
        """What each way of `change` adds to the utilisation of `rows`, which are in order: (ways, rows)."""
        parts = np.split(rows, np.searchsorted(rows, self._first_rows[1:]))
        effects = [
            block.effects(change, part - first)
            for block, part, first in zip(self.blocks, parts, self._first_rows, strict=False)
            if len(part) and len(change)
        ]
        return np.hstack(effects) if effects else np.zeros((len(change), len(rows)))

    def locate(self, row: int) -> tuple[Rows, int]:
        """The block that holds `row`, and its number there."""
        block = int(np.searchsorted(self._first_rows, row, "right")) - 1
        return self.blocks[block], row - int(self._first_rows[block])

    @cached_property
    def _first_rows(self) -> Indices:
        return np.cumsum([0, *(len(block.utilisation) for block in self.blocks)])


class Assessor:
    """Holds designs of one model to the limits that linear statics decides."""

    def __init__(self, model: Model, criteria: Criteria) -> None:
        self.criteria, layout = criteria, Layout(model)
        self.table = TraitTable(model, criteria.options, layout)
        self.structure = Structure(model)
        self.sections = list(dict.fromkeys(member.section for member in model.members.values()))
        number = {name: index for index, name in enumerate(self.sections)}
        self.group = np.array([number[member.section] for member in model.members.values()])
        self._kinematics = UnknownMaps(self.structure)
        limits, self._gauges = criteria.limits, []
        if limits.displacement:
            self._gauges.append(NodeGauges.of_displacement(self.structure, limits.displacement))
        if limits.drift:
            self._gauges.append(NodeGauges.of_drift(self.structure, layout, limits.drift))
        self._spans = SpanGauges.of(self.structure, layout, limits.deflection) if limits.deflection else None

    def structure_of(self, design: Design) -> Structure:
        return self.structure.with_members(self.table.properties(design))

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

    def assess(self, design: Design) -> Assessment:
        criteria, structure = self.criteria, self.structure_of(design)
        traits, statics = self.table.traits(design, structure.members), Statics(structure)
        responses = {
            load: Response(statics, self._kinematics, load, criteria.scale.get(load, 1.0))
            for load in dict.fromkeys(criteria.strength_loads + criteria.service_loads)
        }
        blocks: list[Rows] = [
            *rule_rows(structure.model, traits, self.table.most_depth, self.table.needed_class)
        ]
        for load in criteria.strength_loads:
            blocks += self._strength(responses[load], traits)
        for load in criteria.service_loads:
            blocks += [NodeRows(gauges, responses[load]) for gauges in self._gauges if len(gauges.node)]
            blocks += [SpanRows(self._spans, responses[load])] if self._spans and self._spans.runs else []
        return Assessment(design, structure, traits, list(responses.values()), blocks, self.group)

    def _strength(self, response: Response, traits: Traits) -> Iterator[Rows]:
        for formula in FORMULAS:
            if self.criteria.applies(formula.limit) and formula.holds_in(self.structure.dimension):
                # A hinge must be able to turn under the axial force at collapse.
                at_collapse = self.criteria.collapse.get(response.load, 0.0) / response.scale
                factor = max(at_collapse, 1.0) if formula.limit == "section_class" else 1.0
                yield SectionRows(formula, response, traits, factor)
