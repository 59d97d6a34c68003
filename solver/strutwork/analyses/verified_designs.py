"""The designs of a sizing that fresh analyses have judged, and the best of them."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.analyses.design_report import DesignReport
from strutwork.analyses.verification import Verification, with_proof, without_proof
from strutwork.design.criteria import Criteria
from strutwork.design.sections import Design, with_design
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.model import Model, Section
from strutwork.monitor import Monitor
from strutwork.sizing.journal import Journal
from strutwork.sizing.likely_loads import under, under_likely_loads


@dataclass(frozen=True)
class Failed:
    """What is kept of a design that fails, since a whole report holds the factors of its eigenproblems."""

    utilisation: float
    limit: str
    groups: list[str]

    @classmethod
    def of(cls, report: DesignReport) -> Self:
        return cls(rank(report)[0], next(iter(report.findings), ""), report.failing_groups())


class VerifiedDesigns:
    """Until `confirm_best`, a design is checked under the `likely` loads alone, and is not proven.

    From then on, one that passes that is checked under all the loads, and proven.
    """

    def __init__(self, model: Model, criteria: Criteria, journal: Journal) -> None:
        self._model = model
        self._criteria = criteria
        self._journal = journal
        self._best: DesignReport | None = None
        self._latest: DesignReport | None = None
        self._failures: dict[tuple[Section, ...], Failed | None] = {}
        self.likely = under_likely_loads(model, criteria)
        self.is_thorough = False

    @property
    def best(self) -> DesignReport:
        """The lightest design that passes, or else the one that comes nearest."""
        if not self._best:
            raise AnalysisError(message("Cancelled."))
        return self._best

    def __contains__(self, design: Design) -> bool:
        return key_of(design) in self._failures

    def failure_of(self, design: Design) -> Failed | None:
        """None unless the design is known to fail."""
        return self._failures.get(key_of(design))

    def report_on(self, design: Design, monitor: Monitor | None = None) -> DesignReport:
        for known in filter(None, (self._best, self._latest)):
            if key_of(known.assessment.design) == key_of(design):
                return known
        self._journal.announce(message("Verifying the design by fresh analyses."))
        return self._keep(DesignReport(self.verify(with_design(self._model, design), design, monitor)))

    def verify(self, model: Model, design: Design | None, monitor: Monitor | None = None) -> Verification:
        """The verification of any model, which is not kept."""
        monitor = monitor or self._journal.of_stages
        checked = without_proof(model, self.likely, monitor, design)
        return self._confirmed(checked, monitor) if self.is_thorough else checked

    def confirm_best(self) -> None:
        if (
            found := self._confirmed(self.best.verification, self._journal.of_stages)
        ) is not self.best.verification:
            self.start_from(DesignReport(found))
        self.is_thorough = True

    def complete_best(self, monitor: Monitor) -> None:
        """Check the best design under all the loads, as one that fails or is cancelled has not yet been."""
        if self.best.criteria is not self._criteria:
            self.start_from(DesignReport(self._under_all_loads(self.best.verification, monitor)))

    def _confirmed(self, checked: Verification, monitor: Monitor) -> Verification:
        if checked.assessment.meets_the_limits and checked.criteria is not self._criteria:
            checked = self._under_all_loads(checked, monitor)
        return with_proof(checked, monitor) if checked.assessment.meets_the_limits else checked

    def _under_all_loads(self, checked: Verification, monitor: Monitor) -> Verification:
        """The loads under which it fails are likely from now on."""
        self._journal.announce(message("Checking the design under every combination."))
        model, design = checked.assessment.structure.model, checked.assessment.design
        whole = without_proof(model, self._criteria, monitor, design)
        failing = {
            check.load_of(row)
            for check in whole.assessment.checks
            for row in np.flatnonzero(check.utilisation > 1).tolist()
        }
        self.likely = under(self._criteria, {*self.likely.strength_loads, *failing})
        return whole

    def start_from(self, report: DesignReport) -> None:
        """Take a report as the best, and forget the designs that have passed before it."""
        self._best = None
        self._failures = {key: failed for key, failed in self._failures.items() if failed}
        self._keep(report)

    def _keep(self, report: DesignReport) -> DesignReport:
        self._failures[key_of(report.assessment.design)] = None if report.passed else Failed.of(report)
        self._latest = report
        self._best = min(self._best or report, report, key=rank)
        self._journal.tried(report.assessment, self._best is report)
        return report


def key_of(design: Design) -> tuple[Section, ...]:
    return tuple(each.section for each in design.values())


def rank(report: DesignReport) -> tuple[float, float]:
    """The lower the better: the utilisation of a design that fails, and then its cost."""
    excess = 0.0 if report.passed else max(float(report.assessment.utilisation.max()), 1.0)
    return excess, report.assessment.cost
