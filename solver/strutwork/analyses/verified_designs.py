"""The designs of a sizing that fresh analyses have judged, and the best of them."""

from dataclasses import dataclass
from typing import Self

from strutwork.analyses.design_report import DesignReport
from strutwork.analyses.verification import Verification, with_proof, without_proof
from strutwork.design.criteria import Criteria
from strutwork.design.sections import Design, with_design
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.model import Model, Section
from strutwork.monitor import Monitor
from strutwork.sizing.journal import Journal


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
    """A proof costs most, so none is made before `prove_best`. From then on, all that passes is proven."""

    def __init__(self, model: Model, criteria: Criteria, journal: Journal) -> None:
        self._model = model
        self._criteria = criteria
        self._journal = journal
        self._best: DesignReport | None = None
        self._latest: DesignReport | None = None
        self._failures: dict[tuple[Section, ...], Failed | None] = {}
        self.is_proving = False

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
        checked = without_proof(model, self._criteria, monitor, design)
        is_worth_a_proof = self.is_proving and checked.assessment.meets_the_limits
        return with_proof(checked, monitor) if is_worth_a_proof else checked

    def prove_best(self) -> None:
        if self.best.passed and self._criteria.limits.least_proof:
            self.start_from(DesignReport(with_proof(self.best.verification, self._journal.of_stages)))
        self.is_proving = True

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
