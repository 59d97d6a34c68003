"""What an answer is made of, and how its numbers are written."""

import math
from dataclasses import dataclass
from typing import Literal

from strutwork.analyses.answer.leading_load import LeadingLoad
from strutwork.messages import Message, joined, number

LONGEST = 160
"""The most characters that an answer has."""


@dataclass(frozen=True)
class Event:
    """Something that happens at a load factor or a time; in a check, a limit with its utilisation."""

    value: float
    text: str
    member: str | None = None
    kind: str = ""
    measure: Literal["load factor", "utilisation", "time"] = "load factor"
    heading: str = ""

    @property
    def line(self) -> str:
        """Its words in a list of events."""
        return joined(": ", [self.heading, self.text])

    @property
    def value_in_words(self) -> str:
        if self.measure == "time":
            return f"{self.value:.2f} s"
        if self.measure == "utilisation":
            return utilisation_in_words(self.value) if self.value else "✓"
        return factor_in_words(self.value)


@dataclass(frozen=True)
class Answer:
    """`outcome` holds the one number, and `cause` names the piece of steel."""

    outcome: str
    cause: str = ""
    governing: Event | None = None
    """The event that decides the outcome."""
    events: tuple[Event, ...] = ()
    load: LeadingLoad | None = None
    aside: str = ""
    """What is worth a line beside the answer, and is no part of it."""

    @property
    def collapse(self) -> Event | None:
        return next((event for event in self.events if event.kind == "collapse"), None)

    @property
    def text(self) -> str:
        whole = joined(" ", [self.outcome, self.cause])
        return whole if len(whole) <= LONGEST else self.outcome

    def agreeing(self, text: str) -> str:
        """A message of the solver, with the load factors of events rounded as they are here."""
        if not isinstance(text, Message):
            return text
        factors = (each for each in self.events if each.measure == "load factor")
        rounded = {number(each.value): each.value_in_words for each in factors}
        values = {
            gap: rounded.get(value, value) if gap.endswith("factor") else self.agreeing(value)
            for gap, value in text.values.items()
        }
        return type(text)(text.template, values)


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
