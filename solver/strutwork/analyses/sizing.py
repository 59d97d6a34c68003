"""The lightest sections that meet the limits."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from strutwork.analyses.design_report import DesignReport
from strutwork.analyses.design_scope import TITLES
from strutwork.analyses.verification import FactorCheck, verify
from strutwork.design.criteria import Criteria
from strutwork.design.limit_check import TOLERANCE
from strutwork.design.sections import with_design
from strutwork.errors import AnalysisError
from strutwork.messages import joined, message, weight
from strutwork.model import Model
from strutwork.model.options.sizing import Sizing
from strutwork.monitor import Monitor, Progress
from strutwork.results import Column, Result, Table
from strutwork.sizing.advice import remedy, restraint_savings
from strutwork.sizing.continuous import ContinuousSearch
from strutwork.sizing.discrete import DiscreteSearch
from strutwork.sizing.holding import least_second_moments
from strutwork.sizing.problem import SearchCancelled, SizingProblem
from strutwork.units import RATIO

_MAX_SEARCHES = 6
# Buckling lengths that shrink by less than this share are not worth another search.
_SETTLED = 0.1


def analyse(model: Model, options: Sizing, monitor: Monitor) -> Result:
    criteria = aimed_at = Criteria.of(model, options)
    start, watchlist, outcomes = None, None, []
    for _ in range(_MAX_SEARCHES):
        problem = SizingProblem(model, aimed_at, monitor, start, watchlist)
        with suppress(SearchCancelled):
            _search(problem)
        if problem.best is None:
            break
        start, watchlist = problem.best.design, problem.watchlist
        monitor.report(Progress(1.0, message("Verifying the design by fresh analyses.")))
        report = DesignReport(verify(with_design(model, start), criteria, Monitor(), start))
        outcomes.append((problem, report))
        # What holds a member depends on the sections, and the search knew only those that it started from.
        change = report.stability.slenderness / problem.stability.slenderness - 1
        settled = change.min() > -_SETTLED if report.passed else np.abs(change).max() < 1e-3
        surprised = not report.passed and watchlist.learn(report.assessment)
        if monitor.cancelled or (settled and not surprised and (report.passed or problem.best.excess)):
            break
        failing = report.members[0] > 1 + TOLERANCE
        watchlist.least_second_moments.update(
            least_second_moments(problem.stability, report.stability, criteria, failing)
        )
        aimed_at = aimed_at.tightened(_misses(report))
    if not outcomes:
        raise AnalysisError(message("Cancelled."))
    return _result(*min(outcomes, key=lambda each: _rank(each[1])), monitor.cancelled)


def _misses(report: DesignReport) -> dict[str, float]:
    """By how much to aim beyond each factor that is missed, since the search has other meshes."""
    checks = [check for check in report.assessment.checks if isinstance(check, FactorCheck)]
    missed = sorted((check.utilisation[0], check.limit) for check in checks)
    return {limit: utilisation + 1e-4 for utilisation, limit in missed if utilisation > 1 + TOLERANCE}


def _rank(report: DesignReport) -> tuple[float, float]:
    return 0.0 if report.passed else float(report.assessment.utilisation.max()), report.assessment.mass


def _search(problem: SizingProblem) -> None:
    ranges = [offer.law is not None for offer in problem.offers]
    if all(ranges):
        ContinuousSearch(problem, [offer.candidates[0] for offer in problem.offers]).run()
        return
    DiscreteSearch(problem).run()
    if any(ranges) and problem.best:
        ContinuousSearch(problem, [problem.best.design[name] for name in problem.names]).polish()


def _result(problem: SizingProblem, report: DesignReport, cancelled: bool) -> Result:
    sections: dict[str, dict[str, Any]] = {}
    governing = {} if cancelled else problem.governing_limits
    for name, new in report.assessment.design.items():
        old, (mass, utilisation, limit) = problem.first[name], report.group(name)
        sections[name] = {
            "old": old.name,
            "new": new.name,
            "A": new.section.A,
            "old_mass_kg": mass * (old.section.A or np.nan) / (new.section.A or np.nan),
            "mass_kg": mass,
            "utilisation": utilisation,
            "governing": limit if utilisation > 1 + TOLERANCE else governing.get(name, limit),
        }
    old_mass = sum(each["old_mass_kg"] for each in sections.values())
    result = report.result(_verdict(problem, report, old_mass, cancelled))
    history = {key: np.array([row[key] for row in problem.history]) for key in problem.history[0]}
    return replace(
        result,
        status="cancelled" if cancelled else "completed" if report.passed else "stopped",
        steps=replace(result.steps, rows=np.full(len(result.steps), len(problem.history) - 1)),
        history=history,
        notes=(*(() if cancelled or not report.passed else restraint_savings(problem)), *result.notes),
        tables={"sections": _before_and_after(report, sections), **result.tables},
        details={**result.details, "old_mass_kg": old_mass, "sections": sections},
    )


def _verdict(problem: SizingProblem, report: DesignReport, old_mass: float, cancelled: bool) -> str:
    mass = report.assessment.mass * report.kilograms
    if not report.passed:
        opening = (
            message("Cancelled before any design passed")
            if cancelled
            else message("No design was found that meets the limits")
        )
        if not report.shortfall():
            members = joined("; ", report.scope.uncovered())
            return message("{opening}: {members} cannot be checked.", opening=opening, members=members)
        return message(
            "{opening}. The nearest misses the limit on {shortfall}. {cure}",
            opening=opening,
            shortfall=report.shortfall(),
            cure=remedy(problem, report.cause(), report.failing_groups()),
        )
    opening = (
        message("Cancelled. The lightest design so far")
        if cancelled
        else message("The lightest design found")
    )
    before = (
        ""
        if np.isnan(old_mass)
        else message(", where the first weighed {old_mass}", old_mass=weight(old_mass, report.model.units))
    )
    return message(
        "{opening} weighs {mass}{before}. Fresh analyses confirm that it meets the limits.",
        opening=opening,
        mass=weight(mass, report.model.units),
        before=before,
    )


def _before_and_after(report: DesignReport, sections: dict[str, dict]) -> Table:
    unit, size = report.model.units.trade_mass
    numbers = (
        message("Mass before ({unit})", unit=unit),
        message("Mass ({unit})", unit=unit),
        message("Utilisation"),
    )
    columns = (
        *map(Column, (message("Group"), message("Before"), message("After"))),
        *(Column(title, RATIO) for title in numbers),
        Column("Governed by"),
    )
    rows = tuple(
        (
            name,
            each["old"],
            each["new"],
            each["old_mass_kg"] / size,
            each["mass_kg"] / size,
            *report.group_cells(name, TITLES.get(each["governing"], message("nothing lighter on offer"))),
        )
        for name, each in sections.items()
    )
    return Table("Sections", columns, rows)
