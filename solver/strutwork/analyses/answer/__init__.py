"""The one answer of a result: a sentence or two with one number, and what else happens, in order.

It reads a finished result alone, so a result of an earlier release gets its answer too.
"""

import math
from dataclasses import replace

from strutwork.analyses.answer.collapse import DUCTILE, answer_of_a_collapse
from strutwork.analyses.answer.design import answer_of_a_check, disproof_in
from strutwork.analyses.answer.loss import answer_of_a_loss
from strutwork.analyses.answer.wording import LONGEST, Answer, Event, factor_in_words, utilisation_in_words
from strutwork.messages import message
from strutwork.model import Model
from strutwork.naming import Names
from strutwork.results import Result

__all__ = [
    "LONGEST",
    "Answer",
    "Event",
    "answer_of",
    "factor_in_words",
    "first_to_fail",
    "results_in",
    "under",
    "utilisation_in_words",
    "with_its_answer",
]

_BY_TYPE = {
    "collapse": answer_of_a_collapse,
    "limit": answer_of_a_collapse,
    "check": answer_of_a_check,
    "member-loss": answer_of_a_loss,
}


def answer_of(result: Result, names: Names) -> Answer:
    """The answer for the result's own load. Where there is no single number to give, it is the verdict."""
    of_its_type = _BY_TYPE.get(result.type) if _has_an_outcome(result) else None
    if of_its_type and (answer := of_its_type(result, names)):
        return answer
    return Answer(names.in_text(result.verdict), aside=names.in_text(result.details.get("remarks", "")))


def results_in(result: Result) -> dict[str, Result]:
    """A result and its others, by title: those of several loads, or a design and its failed proof."""
    return {result.details.get("load") or message("Member checks"): result, **result.others}


def first_to_fail(result: Result) -> Result:
    """The result to open on: of several loads, that whose use ends at the least load factor."""
    if "limits" in result.details:
        return disproof_in(result) or result
    return min(results_in(result).values(), key=_usable_factor)


def under(result: Result, title: str) -> Result:
    """One of `results_in`; with no such title, the one that fails first."""
    return results_in(result).get(title) or first_to_fail(result)


def with_its_answer(result: Result, model: Model) -> Result:
    """The result with its answer as its verdict. The fuller verdict that it had ends its notes."""
    names = Names(model)

    def answered(each: Result) -> Result:
        answer = answer_of(each if "limits" in each.details else first_to_fail(each), names)
        if not (answer.governing and _has_an_outcome(each)):
            return each
        return replace(each, verdict=answer.text, notes=(*each.notes, each.verdict))

    return answered(replace(result, others={title: answered(each) for title, each in result.others.items()}))


def _has_an_outcome(result: Result) -> bool:
    """Whether it ran to its end, or is a true collapse that lost its path after something had failed."""
    is_a_path = result.status == "stopped" and result.type == "collapse" and result.steps.large
    return result.status == "completed" or bool(is_a_path and _endings(result))


def _endings(result: Result) -> list[float]:
    """The load factors of the failures that end the structure's use."""
    return [each["load_factor"] for each in result.details.get("failures", ()) if each["kind"] not in DUCTILE]


def _usable_factor(result: Result) -> float:
    if not _has_an_outcome(result):
        return float(result.details.get("load_factor") or 0.0)
    collapse = result.details.get("load_factor")
    return min([math.inf if collapse is None else collapse, *_endings(result)])
