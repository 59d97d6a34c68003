"""The report's calculations: for each section, every check of its most used member, line by line."""

from collections.abc import Container, Iterator
from html import escape

import numpy as np

from strutwork.codes.working import with_subscripts
from strutwork.design.code_check import member_checks
from strutwork.design.member_checks import Calculation, MemberChecks, WorkingLine
from strutwork.figures.display_units import Converter
from strutwork.messages import Message, message, number, quantity
from strutwork.naming import Names
from strutwork.results import Result
from strutwork.units import LENGTH

_TITLE = message("Calculations")
_HEADINGS = message("Clause"), message("Working"), message("Remark")


def calculations(result: Result, units: Converter, names: Names) -> Iterator[str]:
    """The calculations as HTML; nothing for a result that was not checked to a code."""
    checks = member_checks(result)
    if checks is None:
        return
    yield f"<h3>{_translated(_TITLE, units)}</h3>"
    unchecked = result.details.get("unchecked_members", {})
    for section, member in _most_used(checks, unchecked).items():
        profile = checks.model.sections[section].profile
        title = message("Section '{section}', in {piece}", section=section, piece=names.of(member))
        aside = profile.name if profile else ""
        yield f"<h4>{_translated(title, units)} <small>{escape(aside)}</small></h4>"
        found = checks.calculation(member)
        if member in unchecked:
            said = message("Not checked: {phrases}.", phrases=unchecked[member])
            yield f'<p class="warning">{_translated(said, units)}</p>'
            found = [each for each in found if each.utilisation > 1]
        governing = max(found, key=lambda each: each.utilisation, default=None)
        for each in found:
            yield f"<details{' open' if each is governing else ''}>"
            yield f"<summary>{_translated(_summary(each, checks), units)}</summary>"
            headings = "".join(f"<th>{_translated(text, units)}</th>" for text in _HEADINGS)
            yield f"<table>\n<thead><tr>{headings}</tr></thead>"
            yield from (_row(line, units) for line in each.lines)
            yield "</table></details>"


def _most_used(checks: MemberChecks, unchecked: Container[str]) -> dict[str, str]:
    """A member of the most utilised physical member of each section that carries anything.

    One that is not checked comes before all that pass.
    """
    names = checks.framing.member_names
    worst = checks.utilisations.max(axis=(1, 2))
    worst = np.maximum(worst, [names[piece.members[0]] in unchecked for piece in checks.pieces])
    found: dict[str, str] = {}
    for piece in (-worst).argsort(kind="stable")[: (worst > 0).sum()]:
        member = names[min(checks.pieces[piece].members)]
        found.setdefault(checks.model.members[member].section, member)
    return {section: found[section] for section in checks.model.sections if section in found}


def _summary(calculation: Calculation, checks: MemberChecks) -> str:
    start, stop = (quantity(at, LENGTH, checks.model.units) for at in (calculation.start, calculation.stop))
    place = (
        message("at {place}", place=start)
        if start == stop
        else message("from {start} to {stop}", start=start, stop=stop)
    )
    return message(
        "{utilisation}: {check} ({clause}), {place}, under '{load}'",
        utilisation=number(calculation.utilisation, 3),
        check=calculation.title,
        clause=calculation.clause,
        place=place,
        load=calculation.load,
    )


def _row(line: WorkingLine, units: Converter) -> str:
    steps = [with_subscripts(text) for text in (line.symbol, line.formula, line.numbers) if text]
    working = " = ".join([*steps, f"<b>{escape(line.result)}</b>"])
    remark = "; ".join(filter(None, (_translated(line.meaning, units), with_subscripts(line.condition))))
    return f"<tr><td>{escape(line.clause)}</td><td>{working}</td><td>{remark}</td></tr>"


def _translated(text: str, units: Converter) -> str:
    return escape(text.translated(units.tr) if isinstance(text, Message) else text)
