"""What the headings of a record in time may state: its unit, its step and its count."""

import re
import unicodedata
from collections.abc import Sequence

from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.text.cells import read_cell

_DECIMAL = r"([0-9]*[.,]?[0-9]+(?:e[+-]?[0-9]+)?)"
PEER_COUNTS = (
    re.compile(rf"npts *= *([0-9]{{1,9}})[ ,]*dt *= *{_DECIMAL}"),
    re.compile(rf"^([0-9]{{1,9}}) +{_DECIMAL} +npts *, *dt"),
)
_STATED_STEP = re.compile(rf"(?:\bdt|δt|time step)(?: *[(\[]s[)\]])?[ =:;,\t]+{_DECIMAL} *(ms\b)?")
_STATED_UNIT = re.compile(
    r"(?<![a-z/])(?:m|cm|mm|in|ft)/s2|(?:[(\[_]|\b(?:in|of|em|units?:?) +)(gal|g)(?![a-z0-9/])"
)
_LONGEST_HEADING = 500

Line = tuple[int, str]


def plain(heading: str) -> str:
    """The heading in lower case, with one way of writing "per second squared"."""
    text = unicodedata.normalize("NFKC", heading[:_LONGEST_HEADING]).strip().lower()
    return re.sub(r" ?/ ?s(?:ec)?(?:\^?2|\*\*2|/s(?:ec)?)|[ .·]s\^?[-−]2", "/s2", text)


def unit_in(*headings: str) -> str | None:
    """The unit that the first heading to state one states."""
    matches = (_STATED_UNIT.search(plain(heading)) for heading in headings)
    return next((match[1] or match[0] for match in matches if match), None)


def agreed_step(given: float | None, own: float) -> float:
    if own <= 0:
        raise InputError(message("the file's time step must be greater than zero"))
    if given is not None and abs(given - own) > 1e-3 * own:
        raise InputError(
            message(
                "the file has its own time step, {own} s, which is not the {given} s given",
                own=f"{own:g}",
                given=f"{given:g}",
            )
        )
    return own


def step_in(headings: Sequence[Line]) -> float | None:
    for number, line in headings:
        if match := _STATED_STEP.search(plain(line)):
            return read_cell(match[1], number) / (1000 if match[2] else 1)
    return None
