"""Sizing by searches whose every answer is put to fresh analyses.

A search approximates. It takes the holds of each member as they are in the design that it starts from, and it
knows nothing of the limits that only a whole analysis can judge. So searches are repeated until they settle,
a design that still fails is strengthened, and one that passes is lightened group by group. The lightest is
then proven by collapse, and if it fails that, it is strengthened and lightened again.
"""

from contextlib import suppress

import numpy as np

from strutwork.analyses.design_report import DesignReport
from strutwork.analyses.verification import FactorCheck
from strutwork.analyses.verified_designs import Failed, VerifiedDesigns, key_of, rank
from strutwork.design.criteria import Criteria
from strutwork.design.limit_check import TOLERANCE
from strutwork.design.sections import Design, DesignSection, with_design
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.model import Model
from strutwork.monitor import Monitor
from strutwork.sizing.continuous import ContinuousSearch
from strutwork.sizing.discrete import DiscreteSearch
from strutwork.sizing.holding import adjoining_groups, least_second_moments
from strutwork.sizing.journal import Journal
from strutwork.sizing.neighbours import may_pass, may_pass_lighter, outdoes, stronger
from strutwork.sizing.problem import SearchCancelled, SizingProblem
from strutwork.sizing.watchlist import Watchlist

_MAX_SEARCHES = 6
_MAX_STRENGTHENINGS = 10
# Buckling lengths that shrink by less than this share are not worth another search.
_SETTLED = 0.1
# The least and the most by which the constants of a section grow in one strengthening.
_GROWTH = (1.05, 2.0)
# A lighter section that failed by less than this may pass once another group has changed.
_NARROWLY = 1.03
# The limits whose factor a search can aim beyond.
_AIMED_AT = ("collapse", "buckling", "frequency", "stability")


class VerifiedSearch:
    """After `run`, `best` is the outcome, and `problem` is the search's view of that design."""

    def __init__(self, model: Model, criteria: Criteria, journal: Journal) -> None:
        self._model = model
        self._criteria = criteria
        self._aimed_at = criteria
        self._monitor = journal.monitor
        self._uncancellable = Monitor(journal.of_stages.report, stages=True)
        self._refused: dict[str, list[tuple[DesignSection, Failed]]] = {}
        self.journal = journal
        journal.announce(message("Checking the first design."))
        self._verified = VerifiedDesigns(model, criteria, journal)
        self.problem = SizingProblem(model, self._verified.likely, journal)
        self._watchlist = self.problem.watchlist
        first = self.problem.first_assessment
        self._passing_start = (first.design, first.cost) if first and first.meets_the_limits else None

    @property
    def best(self) -> DesignReport:
        return self._verified.best

    @property
    def lacks_its_proof(self) -> bool:
        """Whether the sizing was cancelled before the proof of a design that meets the other limits."""
        return bool(self._criteria.limits.least_proof and self.best.passed and not self._verified.is_thorough)

    @property
    def governing_limits(self) -> dict[str, str]:
        """The limit that each group's next lighter section would break; no name if there is none."""
        limits = dict(self.problem.governing_limits)
        for name, offer in zip(self.problem.names, self.problem.offers, strict=True):
            lighter = offer.next_lighter(self.best.assessment.design[name])
            for section, failed in self._refused.get(name, ()):
                if lighter and outdoes(section, lighter) and failed.limit:
                    holds_others = failed.limit == "code" and name not in failed.groups
                    limits[name] = "restraint" if holds_others else failed.limit
        return limits

    def run(self) -> None:
        try:
            if last := self._search_until_settled():
                self._conclude_from(last)
            had_passed = self.best.passed
            if not self._monitor.cancelled:
                self._verified.confirm_best()
            if had_passed and not self.best.passed:
                self._conclude_from(self.best)
        except (SearchCancelled, AnalysisError):
            if not self._monitor.cancelled:
                raise
        self._verified.complete_best(self._uncancellable)
        self.journal.tried(self.best.assessment, is_best=True)

    def passes(self, model: Model) -> bool:
        """Whether a model, which need not be the one that is sized, meets the limits in fresh analyses."""
        self.journal.announce(message("Trying what a restraint would save."))
        with suppress(AnalysisError):
            return self._verified.verify(model, None).assessment.meets_the_limits
        return False

    def adopts(self, model: Model, design: Design) -> bool:
        """Whether a design passes in a model with other haunches. If so, that is the outcome from now on."""
        self.journal.announce(message("Trying shorter haunches."))
        with suppress(AnalysisError):
            report = DesignReport(self._verified.verify(with_design(model, design), design))
            if report.passed and not self._monitor.cancelled:
                self._verified.start_from(report)
                return True
        return False

    def _search_until_settled(self) -> DesignReport | None:
        """The report on the last design that a search found."""
        report = None
        for _ in range(_MAX_SEARCHES):
            problem = self._problem_at(report, self._aimed_at, self._watchlist) if report else self.problem
            with suppress(SearchCancelled):
                _search(problem)
            if problem.best is None:
                break
            self.problem = problem
            is_new = problem.best.design not in self._verified
            # What a cancelled search has found is still verified.
            report = self._verified.report_on(problem.best.design, self._uncancellable)
            if self._monitor.cancelled or not (self._learn(problem, report) and is_new):
                break
        return report

    def _conclude_from(self, last: DesignReport) -> None:
        """Make the `last` design pass if it may yet be the best, or fall back on the first. Then lighten."""
        if not (last.passed or self._monitor.cancelled) and (0.0, last.assessment.cost) <= rank(self.best):
            self._strengthen(last)
        if self._passing_start and (0.0, self._passing_start[1]) < rank(self.best):
            monitor = self.journal.of_stages if self._verified.is_thorough else self._uncancellable
            self._verified.report_on(self._passing_start[0], monitor)
        self._lighten()

    def _learn(self, problem: SizingProblem, report: DesignReport) -> bool:
        """Take in what a search did not know of its design. Returns whether another search may do better."""
        assert problem.best
        change = report.stability.slenderness / problem.stability.slenderness - 1
        if not _fails_what_a_search_models(report):
            # A large structure is only lightened from here, which finds most of the gain at less cost.
            return bool(report.passed and change.min() < -_SETTLED and not self._watchlist.is_partial)
        surprised = self._watchlist.learn(report.assessment)
        failing = report.members[0] > 1 + TOLERANCE
        self._watchlist.least_second_moments.update(
            least_second_moments(problem.stability, report.stability, self._criteria, failing)
        )
        self._aimed_at = self._aimed_at.tightened(_misses(report))
        return surprised or not problem.best.excess or bool(np.abs(change).max() > 1e-3)

    def _strengthen(self, report: DesignReport) -> None:
        """Step up the groups that fail or, where that does little, those that they are joined to."""
        offered = {
            name: each.candidates for name, each in zip(self.problem.names, self.problem.offers, strict=True)
        }
        for _ in range(_MAX_STRENGTHENINGS):
            design, worst = report.assessment.design, rank(report)[0]
            failing = report.failing_groups() or list(offered)
            adjoining = adjoining_groups(report.restraints.framing, report.members[0] > 1 + TOLERANCE)
            growth = float(np.clip(worst, *_GROWTH))
            tried = []
            for names in (failing, adjoining - set(failing), {*failing, *adjoining}):
                steps = {
                    name: stronger(offered[name], design[name], growth) for name in names if name in offered
                }
                if key_of({**design, **steps}) != key_of(design):
                    tried.append(self._verified.report_on({**design, **steps}))
                    if rank(tried[-1])[0] < 1 + (worst - 1) / 2:
                        break
            if not tried or any(each.passed for each in tried):
                return
            # Where there is no equilibrium, the utilisation does not tell how far off it is. Nor does that
            # of a proof, which ends with the first load that fails.
            is_stuck = min(map(rank, tried))[0] > 0.99 * worst
            if is_stuck and report.cause() not in ("stability", "proof"):
                return
            report = tried[-1] if is_stuck else min(tried, key=rank)

    def _lighten(self) -> None:
        """Until no one group passes with a lighter section. The heaviest groups go first."""
        while not self._monitor.cancelled:
            start = self.best
            self.problem = self._problem_at(start, self._criteria, self._watchlist.without_floors())
            self.problem.begin_with(start.assessment.design)
            if not start.passed:
                return
            lighter = may_pass_lighter(self.problem, start.assessment.design)
            surely = self._tried_in_any_case(start.assessment.design)
            for name, section in surely.items():
                lighter[name] = [*(each for each in lighter.get(name, ()) if each != section), section]
            for name in sorted(lighter, key=lambda name: -start.group(name)[0]):
                self._lighten_group(name, lighter[name], surely.get(name))
            if self.best is start:
                return

    def _tried_in_any_case(self, design: Design) -> dict[str, DesignSection]:
        """Each group's next lighter profile, where a check is cheap: a search may misjudge what holds it."""
        if self._watchlist.is_partial or not self._criteria.limits.code:
            return {}
        offers = zip(self.problem.names, self.problem.offers, strict=True)
        return {name: lighter for name, offer in offers if (lighter := offer.next_lighter(design[name]))}

    def _lighten_group(self, name: str, sections: list[DesignSection], surely: DesignSection | None) -> None:
        """By halving the list of lighter `sections`. One that fails rules out all that it outdoes."""
        refused = self._refused.setdefault(name, [])
        hopeless = [section for section, failed in refused if failed.utilisation > _NARROWLY]
        while sections := [each for each in sections if not any(outdoes(other, each) for other in hopeless)]:
            section = sections[len(sections) // 2]
            design = {**self.best.assessment.design, name: section}
            is_worth_a_try = design not in self._verified and (
                section == surely or may_pass(self.problem, design, name)
            )
            if is_worth_a_try and not (report := self._verified.report_on(design)).passed:
                self._watchlist.learn(report.assessment)
            if failed := self._verified.failure_of(design):
                refused.append((section, failed))
            if failed or design not in self._verified:
                hopeless.append(section)
            else:
                sections = [each for each in sections if (each.section.A or 0) < (section.section.A or 0)]

    def _problem_at(self, report: DesignReport, criteria: Criteria, watchlist: Watchlist) -> SizingProblem:
        knows_the_loads = watchlist.loads & {*criteria.strength_loads} <= {*report.criteria.strength_loads}
        known = report.verification.assessor if knows_the_loads else None
        return SizingProblem(self._model, criteria, self.journal, report.assessment.design, watchlist, known)


def _fails_what_a_search_models(report: DesignReport) -> bool:
    beyond = ("proof", "stability") if report.assessment.code else ("proof",)
    return any(not each.passed for limit, each in report.findings.items() if limit not in beyond)


def _misses(report: DesignReport) -> dict[str, float]:
    """By how much to aim beyond each factor that is missed, since the search has other meshes."""
    checks = [each for each in report.assessment.checks if isinstance(each, FactorCheck)]
    missed = sorted((check.utilisation[0], check.limit) for check in checks if check.limit in _AIMED_AT)
    return {limit: utilisation + 1e-4 for utilisation, limit in missed if utilisation > 1 + TOLERANCE}


def _search(problem: SizingProblem) -> None:
    ranges = [offer.law is not None for offer in problem.offers]
    if all(ranges):
        ContinuousSearch(problem, [offer.candidates[0] for offer in problem.offers]).run()
        return
    DiscreteSearch(problem).run()
    if any(ranges) and problem.best:
        ContinuousSearch(problem, [problem.best.design[name] for name in problem.names]).polish()
