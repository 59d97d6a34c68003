"""Numbers in plain-text tables, as Fortran, spreadsheets and instruments write them."""

import re

from strutwork import limits
from strutwork.errors import InputError

_NUMBER = re.compile(r"[+\-−–]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eEdD][+\-−–]?[0-9]{1,3})?")
_AS_PYTHON = str.maketrans(",dD−–", ".ee--")


def is_number(word: str) -> bool:
    return _NUMBER.fullmatch(word) is not None


def read_number(word: str, line: int) -> float:
    """A number with a decimal point or comma, and an exponent after E or D."""
    if not is_number(word):
        found = f"'{word[:40]}' is not a number" if word else "a number is missing"
        raise InputError(f"line {line}: {found}")
    value = float(word.translate(_AS_PYTHON))
    if abs(value) > limits.LARGEST_NUMBER:
        raise InputError(f"line {line}: {word[:40]} is too large")
    return value
