"""The lightest sections that meet the limits."""

from dataclasses import replace
from typing import Any

import numpy as np

from strutwork.analyses.design_report import DesignReport
from strutwork.analyses.design_scope import TITLES
from strutwork.analyses.haunch_sizing import size_with_haunches
from strutwork.analyses.verified_search import VerifiedSearch
from strutwork.design.criteria import Criteria
from strutwork.design.limit_check import TOLERANCE
from strutwork.messages import joined, message, weight
from strutwork.model import Model
from strutwork.model.options.sizing import Sizing
from strutwork.monitor import Monitor
from strutwork.results import Column, Result, Table
from strutwork.sizing.advice import remedy, restraint_savings
from strutwork.sizing.journal import Journal
from strutwork.sizing.problem import SizingProblem
from strutwork.units import RATIO


def analyse(model: Model, options: Sizing, monitor: Monitor) -> Result:
    criteria = Criteria.of(model, options)
    if not (options.haunches and any(each.haunches.given for each in model.members.values())):
        search = VerifiedSearch(model, criteria, Journal(monitor, model.units))
        search.run()
        return _with_price(_result(search, monitor.cancelled), search.best, options)
    sized = size_with_haunches(model, criteria, monitor)
    result = _with_price(_result(sized.search, monitor.cancelled), sized.search.best, options)
    if not sized.search.best.passed:
        return result
    return replace(
        result,
        verdict=joined(" ", [result.verdict, sized.note]),
        details={**result.details, "haunches": {"factor": sized.factor, "saving_kg": sized.saving}},
    )


def _with_price(result: Result, report: DesignReport, options: Sizing) -> Result:
    if not options.prices:
        return result
    price = report.assessment.cost * report.kilograms / 1000
    sentence = message("Its members cost {price}.", price=f"{price:.0f}")
    verdict = joined(" ", [result.verdict, sentence]) if report.passed else result.verdict
    return replace(result, verdict=verdict, details={**result.details, "price": price})


def _result(search: VerifiedSearch, cancelled: bool) -> Result:
    problem, report, rows = search.problem, search.best, search.journal.history
    sections: dict[str, dict[str, Any]] = {}
    governing = {} if cancelled else search.governing_limits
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
    if search.lacks_its_proof:
        result = _unproven(report)
    else:
        result = report.result(_verdict(problem, report, old_mass, cancelled))
    history = {key: np.array([row[key] for row in rows]) for key in rows[0]}
    return replace(
        result,
        status="cancelled" if cancelled else "completed" if report.passed else "stopped",
        steps=replace(result.steps, rows=np.full(len(result.steps), len(rows) - 1)),
        history=history,
        notes=(
            *(() if cancelled or not report.passed else restraint_savings(problem, search.passes)),
            *result.notes,
        ),
        tables={"sections": _before_and_after(report, sections), **result.tables},
        details={**result.details, "old_mass_kg": old_mass, "sections": sections},
    )


def _unproven(report: DesignReport) -> Result:
    """A design does not pass without a proof that was asked for. One that comes with a code may be spared."""
    verdict = message(
        "Cancelled before the proof by collapse. The lightest design so far weighs {mass}, and meets the "
        "other limits.",
        mass=weight(report.assessment.mass * report.kilograms, report.model.units),
    )
    result = report.result(verdict)
    omitted = [TITLES["proof"], *result.details["not_checked"]]
    passed = not report.criteria.limits.proof
    return replace(result, details={**result.details, "passed": passed, "not_checked": omitted})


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
        else message("The cheapest design found")
        if set(report.assessment.prices.values()) != {1.0}
        else message("The lightest design found")
    )
    before = (
        ""
        if np.isnan(old_mass)
        else message(", where the first weighed {old_mass}", old_mass=weight(old_mass, report.model.units))
    )
    words = {"opening": opening, "mass": weight(mass, report.model.units), "before": before}
    if report.proof:
        return message(
            "{opening} weighs {mass}{before}. It meets the limits, and is proven by collapse.", **words
        )
    return message(
        "{opening} weighs {mass}{before}. Fresh analyses confirm that it meets the limits.", **words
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
