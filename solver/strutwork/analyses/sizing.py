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
    return _remarking(result, sized.note, haunches={"factor": sized.factor, "saving_kg": sized.saving})


def _with_price(result: Result, report: DesignReport, options: Sizing) -> Result:
    if not options.prices:
        return result
    price = report.assessment.cost * report.kilograms / 1000
    remark = message("Its members cost {price}.", price=f"{price:.0f}") if report.passed else ""
    return _remarking(result, remark, price=price)


def _remarking(result: Result, remark: str, **details: Any) -> Result:
    """The result with one more sentence beside its verdict, and the `details` that it tells of."""
    remarks = joined(" ", [result.details["remarks"], remark])
    return replace(result, details={**result.details, "remarks": remarks, **details})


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
        result = report.result_without_its_proof(_verdict_before_the_proof(report))
    else:
        result = report.result(_verdict(report, cancelled))
    remarks = _first_mass(report, old_mass) if report.passed else _why_none_passes(problem, report)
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
        details={**result.details, "remarks": remarks, "old_mass_kg": old_mass, "sections": sections},
    )


def _mass(report: DesignReport) -> str:
    return weight(report.assessment.mass * report.kilograms, report.model.units)


def _verdict_before_the_proof(report: DesignReport) -> str:
    return message(
        "Cancelled before the proof by collapse. The lightest design so far weighs {mass}, and meets the "
        "other limits.",
        mass=_mass(report),
    )


def _verdict(report: DesignReport, cancelled: bool) -> str:
    if not report.passed and cancelled:
        return message("Cancelled before any design passed.")
    if not report.passed:
        return message("No design was found that meets the limits.")
    opening = (
        message("Cancelled. The lightest design so far")
        if cancelled
        else message("The cheapest design found")
        if set(report.assessment.prices.values()) != {1.0}
        else message("The lightest design found")
    )
    words = {"opening": opening, "mass": _mass(report)}
    if report.proof:
        return message("{opening} weighs {mass}. It meets the limits, and is proven by collapse.", **words)
    return message("{opening} weighs {mass}. Fresh analyses confirm that it meets the limits.", **words)


def _first_mass(report: DesignReport, kilograms: float) -> str:
    if np.isnan(kilograms):
        return ""
    return message("The first design weighed {mass}.", mass=weight(kilograms, report.model.units))


def _why_none_passes(problem: SizingProblem, report: DesignReport) -> str:
    if not report.shortfall():
        return message("These cannot be checked: {members}.", members=joined("; ", report.scope.uncovered()))
    return message(
        "The nearest misses the limit on {shortfall}. {cure}",
        shortfall=report.shortfall(),
        cure=remedy(problem, report.cause(), report.failing_groups()),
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
