"""The one reader and the one writer of numbers as text."""

import math
import re

from strutwork.errors import InputError
from strutwork.templates import message

_NUMBER = re.compile(r"[+\-−–]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eEdD][+\-−–]?[0-9]+)?")
_AMBIGUOUS = re.compile(r"[+\-−–]?[1-9][0-9]{0,2},[0-9]{3}")
_AS_PYTHON = str.maketrans(",dD−–", ".ee--")


def is_number(word: str) -> bool:
    return _NUMBER.fullmatch(word) is not None


def shows_decimal_comma(word: str) -> bool:
    """Whether this is a number whose comma cannot stand between thousands."""
    return "," in word and is_number(word) and not _AMBIGUOUS.fullmatch(word)


def read_number(word: str, decimal_comma: bool = False) -> float:
    """A number with a decimal point or comma, and an exponent after E or D.

    A comma that may stand between thousands is refused, unless the writer is known to use a `decimal_comma`.

    >>> read_number("0,3"), read_number("−1.5D3"), read_number("1,500", decimal_comma=True)
    (0.3, -1500.0, 1.5)
    """
    if not word:
        raise InputError(message("a number is missing"))
    if not is_number(word):
        advice = (
            message(": leave out the marks between thousands") if is_number(re.sub("[.,]", "", word)) else ""
        )
        raise InputError(message("'{word}' is not a number{advice}", word=word[:40], advice=advice))
    if _AMBIGUOUS.fullmatch(word) and not decimal_comma:
        whole = word.replace(",", "")
        decimal = word.replace(",", ".")
        raise InputError(
            message(
                "the comma in '{word}' can be read in two ways: write {whole} or {decimal}",
                word=word,
                whole=whole,
                decimal=decimal,
            )
        )
    return float(word.translate(_AS_PYTHON))


def write_number(value: float, digits: int = 4, *, zeros: bool = False, largest: float = 1e9) -> str:
    """A number written to so many significant `digits`, with trailing `zeros` or without.

    There is no exponent from 0.0001 up to `largest`, and no digit before the point is rounded away.

    >>> write_number(2.5), write_number(2.5, zeros=True), write_number(123456.7), write_number(3e-7)
    ('2.5', '2.500', '123457', '3e-07')
    """
    if not value:
        return "0"
    if not 1e-4 <= abs(value) < largest:
        return f"{value:{'#' if zeros else ''}.{digits}g}"
    exponent = math.floor(math.log10(abs(float(f"{value:.{digits}g}"))))
    text = f"{value:.{max(digits - 1 - exponent, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text and not zeros else text


def told_apart(limit: float, value: float) -> dict[str, str]:
    """A `limit` and a `value` for a message, with as many digits as it takes to show that they differ.

    >>> told_apart(1e6, 1e6 + 1), told_apart(0.5, 0.50000001)
    ({'limit': '1000000', 'value': '1000001'}, {'limit': '0.5', 'value': '0.50000001'})
    """
    differing = (each for each in range(6, 18) if write_number(limit, each) != write_number(value, each))
    digits = next(differing, 6)
    return {"limit": write_number(limit, digits), "value": write_number(value, digits)}
