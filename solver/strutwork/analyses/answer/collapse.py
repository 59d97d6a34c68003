"""The answer of a collapse: the load factor at which its use ends, and the piece that ends it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from strutwork.analyses.answer.leading_load import leading_load
from strutwork.analyses.answer.weak_spot import weak_spot
from strutwork.analyses.answer.wording import Answer, Event, factor_in_words
from strutwork.messages import message
from strutwork.naming import Names
from strutwork.results import Result

DUCTILE = ("hinge", "yield")


def answer_of_a_collapse(result: Result, names: Names) -> Answer | None:
    """None where nothing ends the structure's use."""
    events = tuple(_event(failure, result, names) for failure in result.details.get("failures", ()))
    governing = next((event for event in events if event.kind not in DUCTILE), None)
    if governing is None:
        return None
    is_a_proof = "least" in result.details
    if is_a_proof:
        # A proof stops at its load, so that the end of its path is no collapse.
        events = events[: events.index(governing) + 1]
    load = leading_load(result)
    words = {"factor": factor_in_words(governing.value), "load": load.title}
    if is_a_proof:
        outcome = message("The design fails: it carries only {factor} times {load}.", **words)
    elif governing.value <= 0:
        outcome = message("It fails under the constant load alone.")
    elif governing.kind != "collapse" and result.steps.large:
        outcome = message("It fails at {factor} times {load}.", **words)
    elif governing.kind != "collapse":
        outcome = message("It fails at {factor} times {load}, to first order.", **words)
    elif result.steps.large:
        outcome = message("It collapses at {factor} times {load}.", **words)
    else:
        outcome = message("It collapses at {factor} times {load}, as an upper estimate.", **words)
    return Answer(
        outcome, message("{event}.", event=governing.text), governing, events, load, _loads_run(result)
    )


def _loads_run(result: Result) -> str:
    """How many of several loads were followed to collapse, if some were passed over."""
    statuses = [each["status"] for each in result.details.get("loads", {}).values()]
    if "skipped" not in statuses:
        return ""
    return message(
        "Combinations followed to collapse: {count} of {total}. The others cannot govern.",
        count=len(statuses) - statuses.count("skipped"),
        total=len(statuses),
    )


def _cause_of_collapse(result: Result, names: Names, load_factor: float) -> Event:
    if (spot := weak_spot(result)) is None:
        return Event(load_factor, message("The structure gives way"), kind="collapse")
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
    if failure["kind"] == "collapse":
        heading = message("Collapse") if result.steps.large else message("Collapse, as an upper estimate")
        return replace(_cause_of_collapse(result, names, failure["load_factor"]), heading=heading)
    member = failure["member"]
    name = names.of(member) if member else message("The structure")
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
    }
    text = texts.get(failure["kind"], message("{name} fails", name=name))
    return Event(failure["load_factor"], text, member, failure["kind"])
