"""The sections as they stand, held to the limits of sizing."""

from dataclasses import replace

from strutwork.analyses.design_report import DesignReport
from strutwork.analyses.design_scope import TITLES
from strutwork.analyses.verification import with_proof, without_proof
from strutwork.design.criteria import Criteria
from strutwork.errors import AnalysisError
from strutwork.messages import joined, message
from strutwork.model import Model
from strutwork.model.options.sizing import Check
from strutwork.monitor import Monitor
from strutwork.results import Column, Result, Table
from strutwork.units import RATIO


def analyse(model: Model, options: Check, monitor: Monitor) -> Result:
    checked = without_proof(model, Criteria.of(model, options), monitor)
    if checked.criteria.limits.least_proof:
        monitor.preview(lambda: _before_the_proof(DesignReport(checked)))
    try:
        report = DesignReport(with_proof(checked, monitor))
    except AnalysisError:
        if not monitor.cancelled:
            raise
        return _cancelled(DesignReport(checked))
    return _with_sections(report.result(_verdict(report)), report)


def _before_the_proof(report: DesignReport) -> Result:
    result = _with_sections(report.result(_verdict(report)), report)
    return replace(result, type=Check.tag, details={**result.details, "proof_follows": True})


def _cancelled(report: DesignReport) -> Result:
    """The member checks, which are whole before the proof begins."""
    verdict = (
        message("Cancelled before the proof by collapse. The design meets the other limits.")
        if report.passed
        else message("Cancelled before the proof by collapse. The design does not pass the other checks.")
    )
    return replace(_with_sections(report.result_without_its_proof(verdict), report), status="cancelled")


def _with_sections(result: Result, report: DesignReport) -> Result:
    model = report.model
    sections, rows = {}, []
    unit, size = model.units.trade_mass
    for name, candidate in report.assessment.design.items():
        mass, utilisation, limit = report.group(name)
        sections[name] = {
            "section": candidate.name,
            "mass_kg": mass,
            "utilisation": utilisation,
            "governing": limit,
        }
        rows.append((name, candidate.name, mass / size, *report.group_cells(name, TITLES.get(limit, ""))))
    columns = (
        Column("Group"),
        Column("Section"),
        Column(message("Mass ({unit})", unit=unit), RATIO),
        Column("Utilisation", RATIO),
        Column("Limit"),
    )
    tables = {
        "limits": result.tables["limits"],
        "sections": Table("Sections", columns, tuple(rows)),
        **result.tables,
    }
    return replace(result, tables=tables, details={**result.details, "sections": sections})


def _verdict(report: DesignReport) -> str:
    if not report.passed and not report.shortfall():
        return message(
            "The design does not pass: {members} cannot be checked.",
            members=joined("; ", report.scope.uncovered()),
        )
    if not report.passed:
        return message("The design fails: it misses the limit on {shortfall}.", shortfall=report.shortfall())
    opening = (
        message("The design passes what could be checked.")
        if report.scope.unknown
        else message("The design passes.")
    )
    if report.proof and not report.scope.unknown:
        opening = message("The design passes, and is proven by collapse.")
    limit, worst = next(iter(report.findings.items()), ("", None))
    if report.proof and report.findings.keys() == {"proof"}:
        return opening
    if not worst or not worst.utilisation:
        return message("No limit that could be checked is used at all; see whether the loads are right.")
    return message(
        "{opening} The nearest limit is {limit}, at {utilisation} %: {sentence}.",
        opening=opening,
        limit=TITLES[limit],
        utilisation=f"{100 * worst.utilisation:.0f}",
        sentence=worst.sentence(),
    )
