"""A design that a search has tried: how far it is from passing, and what a change would do to that."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.assessment import Assessment
from strutwork.design.limit_check import TOLERANCE, LimitCheck
from strutwork.design.strength import ClassCheck
from strutwork.sizing.change import Change
from strutwork.sizing.constraints import Constraints, static_sensitivities
from strutwork.sizing.reanalysis import Reanalysis

_ROWS_OF_A_CONCERN = 3
_NEARLY_BINDING = 0.7
_MAX_NEARLY_BINDING = 400


@dataclass(frozen=True)
class TrialDesign(Assessment):
    """`group` numbers the members' sections."""

    group: Indices
    reanalyses: Mapping[str, Reanalysis]

    @classmethod
    def of(cls, assessment: Assessment, group: Indices) -> Self:
        # A class jumps, so the search watches the compression at which it would.
        checks = [each.compression if isinstance(each, ClassCheck) else each for each in assessment.checks]
        reanalyses = {each.load: Reanalysis(each) for each in assessment.effects}
        design = assessment.design
        structure = assessment.structure
        resistances = assessment.resistances
        return cls(
            design, structure, resistances, assessment.effects, checks, assessment.prices, group, reanalyses
        )

    @cached_property
    def concern(self) -> Indices:
        """A number for each row, shared by the rows of one limit on one group under every load."""
        limits = sorted({check.limit for check in self.checks})
        group = np.append(self.group, -1) + 1
        numbers = (limits.index(check.limit) + len(limits) * group[check.member] for check in self.checks)
        return np.concatenate([np.empty(0, int), *numbers])

    @cached_property
    def excess(self) -> float:
        """The amount by which the design exceeds its limits; zero if it passes."""
        return self.excess_of(np.flatnonzero(self.utilisation > 1 + TOLERANCE))

    @property
    def score(self) -> tuple[float, float]:
        """The lower the better. Failing designs that differ by rounding alone are ranked by cost."""
        return float(np.ceil(self.excess * 1e4) / 1e4), self.cost

    def excess_of(self, rows: Indices) -> float:
        """The sum of the amounts by which each concern exceeds its limit in these rows."""
        worst = np.zeros(self.concern.max(initial=0) + 1)
        np.maximum.at(worst, self.concern[rows], self.utilisation[rows] - 1)
        return float(worst.sum())

    def leading_rows(self) -> Indices:
        """The rows that may come to bind: the worst few of each concern, and all that nearly bind."""
        order = np.lexsort((-self.utilisation, self.concern))
        concerns = self.concern[order]
        rank = np.arange(len(order)) - np.searchsorted(concerns, concerns)
        leading = order[(rank < _ROWS_OF_A_CONCERN) & (self.utilisation[order] > 1e-3)]
        worst = np.argsort(-self.utilisation, kind="stable")[:_MAX_NEARLY_BINDING]
        return np.union1d(leading, worst[self.utilisation[worst] > _NEARLY_BINDING])

    def sensitivities(self, change: Change, rows: Indices) -> Array:
        """What each way of `change` adds to the utilisation of `rows`, which are in order: (ways, rows)."""
        parts = np.split(rows, np.searchsorted(rows, self.first_rows[1:]))
        found = [
            self._sensitivities(check, change, part - first)
            for check, part, first in zip(self.checks, parts, self.first_rows, strict=False)
            if len(part) and len(change)
        ]
        return np.hstack(found) if found else np.zeros((len(change), len(rows)))

    def _sensitivities(self, check: LimitCheck, change: Change, rows: Indices) -> Array:
        if isinstance(check, Constraints):
            return check.sensitivities(change, rows)
        if check.load not in self.reanalyses:
            return np.zeros((len(change), len(rows)))
        return static_sensitivities(check, self.reanalyses[check.load], change, rows)
