"""The answer of a check or a sizing: whether the design passes, and what comes nearest to its limit."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from strutwork.analyses.answer.collapse import answer_of_a_collapse
from strutwork.analyses.answer.wording import LONGEST, Answer, Event, factor_in_words, utilisation_in_words
from strutwork.analyses.design_scope import TITLES
from strutwork.design.limit_check import TOLERANCE
from strutwork.messages import Message, listing, message
from strutwork.naming import Names
from strutwork.results import Result

# A class, or a structure that buckles, is told better in words than by its utilisation.
_NO_RATIOS = ("section_class", "stability")
_MOST_NAMED_CASES = 2


def disproof_in(result: Result) -> Result | None:
    """The collapse that fails a design, if the design meets all its other limits."""
    limits = result.details.get("limits", {})
    failed = [limit for limit, finding in limits.items() if finding["utilisation"] > 1 + TOLERANCE]
    return next(iter(result.others.values()), None) if failed == ["proof"] else None


def answer_of_a_check(result: Result, names: Names) -> Answer | None:
    """None where no limit decides: nothing is used at all, or something cannot be checked."""
    details = result.details
    events = tuple(sorted(_limits(result, names), key=lambda each: -each.value))
    if not events or not (details["passed"] or events[0].value > 1 + TOLERANCE):
        return None
    if (collapse := disproof_in(result)) and (answer := answer_of_a_collapse(collapse, names)):
        return Answer(answer.outcome, answer.cause, events[0], events)
    if collapse:
        outcome = message(
            "The design is not proven: no equilibrium was found beyond {factor} times its load.",
            factor=factor_in_words(details["proof"]["load_factor"]),
        )
        return Answer(outcome, "", events[0], events)
    # Where members fail their checks, that comes before a failed proof.
    worst = next((each for each in events if each.kind != "proof"), events[0])
    outcome = _outcome(result)
    where = details["limits"][worst.kind]["where"]
    return Answer(outcome, _cause(worst, where, names, LONGEST - len(outcome) - 1), worst, events)


def _outcome(result: Result) -> str:
    details = result.details
    if not details["passed"]:
        outcome = message("The design fails.")
    elif "what could be checked" in result.verdict:
        outcome = message("The design passes what could be checked.")
    elif details.get("proof_follows"):
        outcome = message("The members pass their checks.")
    elif "proof" in details:
        outcome = message("The design passes, and is proven by collapse.")
    else:
        outcome = message("The design passes.")
    if not (cases := details.get("unchecked_cases")):
        return outcome
    named = listing("load case", cases)
    if len(cases) > _MOST_NAMED_CASES:
        named = message("{count} load cases", count=len(cases))
    return message("NOT CHECKED under {cases}. Without that: {verdict}", cases=named, verdict=outcome)


def _cause(worst: Event, where: str, names: Names, room: int) -> str:
    """The sentence on the limit that is used most, in at most `room` characters if that can be."""
    if worst.kind == "proof":
        return ""
    if worst.kind in _NO_RATIOS and worst.value > 1 + TOLERANCE:
        whole = message("It misses the limit on {limit}.", limit=worst.text)
        return (
            whole
            if len(whole) <= room
            else message("It misses the limit on {limit}.", limit=TITLES[worst.kind])
        )
    words = {
        "name": names.of(worst.member) if worst.member else message("The structure"),
        "share": utilisation_in_words(worst.value),
    }
    if worst.kind == "code":
        check = where.values.get("check") if isinstance(where, Message) else None
        whole = message("{name} uses {share} of its resistance, in {check}.", check=check or "", **words)
        return (
            whole
            if check and len(whole) <= room
            else message("{name} uses {share} of its resistance.", **words)
        )
    return message("{name} uses {share} of its limit for {limit}.", limit=TITLES[worst.kind], **words)


def _limits(result: Result, names: Names) -> Iterator[Event]:
    for limit, finding in result.details["limits"].items():
        if limit == "proof":
            yield _proof(result, finding, names)
        elif finding["utilisation"]:
            text = message("{limit}: {where}", limit=TITLES[limit], where=names.in_text(finding["where"]))
            member = next(names.members_in(finding["where"]), None)
            yield Event(finding["utilisation"], text, member, limit, "utilisation")


def _proof(result: Result, finding: Mapping[str, Any], names: Names) -> Event:
    """A proof that holds uses nothing of its limit."""
    proof = result.details["proof"]
    factor = factor_in_words(proof["load_factor"] if proof["load"] else proof["least"])
    if proof["load"]:
        text = message("proof by collapse: no equilibrium beyond {factor} times the load", factor=factor)
    elif proof.get("in_plane"):
        text = message(
            "proof by collapse, in its plane alone: it carries at least {factor} times its design loads",
            factor=factor,
        )
    else:
        text = message(
            "proof by collapse: it carries at least {factor} times its design loads", factor=factor
        )
    event = Event(finding["utilisation"], text, proof["member"], "proof", "utilisation")
    collapse = next(iter(result.others.values()), None)
    if not (collapse and (answer := answer_of_a_collapse(collapse, names)) and answer.governing):
        return event
    words = {"event": answer.governing.text, "factor": answer.governing.value_in_words}
    return replace(event, text=message("proof by collapse: {event} at {factor} times the load", **words))
