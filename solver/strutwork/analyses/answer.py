"""The one answer of a result: a sentence or two with one number, and what else happens, in order.

It reads a finished result alone, so a result of an earlier release gets its answer too.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from strutwork.analyses.design_scope import TITLES
from strutwork.analyses.leading_load import LeadingLoad, leading_load
from strutwork.analyses.weak_spot import weak_spot
from strutwork.design.limit_check import TOLERANCE
from strutwork.messages import Message, joined, listing, message, number
from strutwork.naming import Names
from strutwork.results import Result

LONGEST = 160
"""The most characters that an answer has."""
_DUCTILE = ("hinge", "yield")


@dataclass(frozen=True)
class Event:
    """Something that happens at a load factor; in a check, a limit with its utilisation as the `value`."""

    value: float
    text: str
    member: str | None = None
    kind: str = ""
    is_limit: bool = False

    @property
    def value_in_words(self) -> str:
        return utilisation_in_words(self.value) if self.is_limit else factor_in_words(self.value)


@dataclass(frozen=True)
class Answer:
    """`outcome` holds the one number, and `cause` names the piece of steel."""

    outcome: str
    cause: str = ""
    governing: Event | None = None
    """The event whose value the outcome gives."""
    events: tuple[Event, ...] = ()
    load: LeadingLoad | None = None

    @property
    def text(self) -> str:
        whole = joined(" ", [self.outcome, self.cause])
        return whole if len(whole) <= LONGEST else self.outcome

    def agreeing(self, text: str) -> str:
        """A message of the solver, with the load factors of events rounded as they are here."""
        if not isinstance(text, Message):
            return text
        rounded = {number(each.value): each.value_in_words for each in self.events if not each.is_limit}
        values = {
            gap: rounded.get(value, value) if gap.endswith("factor") else self.agreeing(value)
            for gap, value in text.values.items()
        }
        return Message(text.template, values)


def answer_of(result: Result, names: Names) -> Answer:
    """The answer for the result's own load. Where there is no single number to give, it is the verdict."""
    details = result.details
    if result.status == "completed" and details.get("failures"):
        return _of_a_collapse(result, names)
    if result.status == "completed" and result.type == "check" and (answer := _of_a_check(result, names)):
        return answer
    return Answer(names.in_text(result.verdict))


def first_to_fail(result: Result) -> Result:
    """Of the results for several loads, that whose use ends at the least load factor."""
    return min((result, *result.others.values()), key=_usable_factor)


def under(result: Result, load: str) -> Result:
    """The result for one of several loads; with no such load, for the one that fails first."""
    if load == result.details.get("load"):
        return result
    return result.others.get(load) or first_to_fail(result)


def factor_in_words(load_factor: float) -> str:
    """A load factor to two decimals, and downwards, so that what fails too soon never reads 1.00."""
    if not 0.1 <= load_factor < 1e4:
        return number(load_factor, 2)
    return f"{math.floor(100.001 * load_factor) / 100:.2f}"


def utilisation_in_words(utilisation: float) -> str:
    """A utilisation to two decimals, and upwards, so that what fails never reads 1.00."""
    if not math.isfinite(utilisation):
        return "∞"
    return f"{max(math.ceil(100 * utilisation - 1e-4), 0) / 100:.2f}"


def _usable_factor(result: Result) -> float:
    if result.status != "completed":
        return float(result.details.get("load_factor") or 0.0)
    ending = (each for each in result.details.get("failures", ()) if each["kind"] not in _DUCTILE)
    collapse = result.details.get("load_factor")
    return min([math.inf if collapse is None else collapse, *(each["load_factor"] for each in ending)])


def _of_a_collapse(result: Result, names: Names) -> Answer:
    events = tuple(_event(failure, result, names) for failure in result.details["failures"])
    governing = next((event for event in events if event.kind not in _DUCTILE), None)
    if governing is None:
        return Answer(names.in_text(result.verdict), events=events)
    load = leading_load(result)
    words = {"factor": factor_in_words(governing.value), "load": load.title}
    if governing.kind != "collapse":
        outcome = message("It fails at {factor} times {load}.", **words)
    elif result.steps.large:
        outcome = message("It collapses at {factor} times {load}.", **words)
    else:
        outcome = message("It collapses at {factor} times {load}, as an upper estimate.", **words)
    cause = governing
    if governing.kind == "collapse":
        cause = _cause_of_collapse(result, names, governing.value)
        events = tuple(replace(each, member=cause.member) if each is governing else each for each in events)
    sentence = message("{event}.", event=cause.text) if cause.text else ""
    return Answer(outcome, sentence, cause, events, load)


def _cause_of_collapse(result: Result, names: Names, load_factor: float) -> Event:
    if (spot := weak_spot(result)) is None:
        return Event(load_factor, "", kind="collapse")
    name = names.of(spot.member)
    text = {
        "twist": message("{name} buckles sideways", name=name),
        "compression": message("{name} buckles", name=name),
        "tension": message("{name} yields in tension", name=name),
        "bending": message("{name} gives way in bending", name=name),
    }[spot.way]
    if result.details.get("local"):
        text = message("{name} collapses on its own", name=name)
    elif not result.steps.large and spot.way != "bending":
        text = message("{name} yields along its length", name=name)
    return Event(load_factor, text, spot.member, "collapse")


def _event(failure: Mapping[str, Any], result: Result, names: Names) -> Event:
    member = failure["member"]
    name = names.of(member) if member else message("The structure")
    collapse = message("Collapse") if result.steps.large else message("Collapse, as an upper estimate")
    texts = {
        "hinge": message("{name} forms the first hinge", name=name),
        "yield": message("{name} yields first", name=name),
        "member-buckling": message("{name} buckles", name=name),
        "frame-buckling": message("{name} buckles", name=name),
        "lateral-buckling": message("{name} buckles sideways", name=name),
        "twist": message("{name} twists too far", name=name),
        "section": message("{name} buckles locally", name=name),
        "shear": message("{name} yields in shear", name=name),
        "joint": message("{name} breaks at its joint", name=name),
        "rotation": message("{name} turns too far at a hinge", name=name),
        "deflection": message("{name} deflects too far", name=name),
        "local-mechanism": message("{name} collapses on its own", name=name),
        "collapse": collapse,
    }
    text = texts.get(failure["kind"], message("{name} fails", name=name))
    return Event(failure["load_factor"], text, member, failure["kind"])


def _of_a_check(result: Result, names: Names) -> Answer | None:
    """None where no limit decides: nothing is used at all, or something cannot be checked."""
    details = result.details
    events = tuple(sorted(_limits(details, names), key=lambda each: -each.value))
    if not events or not (details["passed"] or events[0].value > 1 + TOLERANCE):
        return None
    worst = events[0]
    if not details["passed"]:
        outcome = message("The design fails.")
    elif "The design passes." in result.verdict:
        outcome = message("The design passes.")
    else:
        outcome = message("The design passes what could be checked.")
    if cases := details.get("unchecked_cases"):
        outcome = message(
            "NOT CHECKED under {cases}. Without that: {verdict}",
            cases=listing("load case", cases),
            verdict=outcome,
        )
    words = {
        "name": names.of(worst.member) if worst.member else message("The structure"),
        "share": utilisation_in_words(worst.value),
    }
    if worst.kind == "code":
        cause = message("{name} uses {share} of its resistance.", **words)
    else:
        cause = message("{name} uses {share} of its limit for {limit}.", limit=TITLES[worst.kind], **words)
    return Answer(outcome, cause, worst, events)


def _limits(details: Mapping[str, Any], names: Names) -> Iterator[Event]:
    for limit, finding in details["limits"].items():
        if not (utilisation := finding["utilisation"]):
            continue
        text = message("{limit}: {where}", limit=TITLES[limit], where=names.in_text(finding["where"]))
        yield Event(utilisation, text, next(names.members_in(finding["where"]), None), limit, is_limit=True)
