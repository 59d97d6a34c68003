"""Numbers in plain-text tables, as Fortran, spreadsheets and instruments write them."""

from strutwork import limits
from strutwork.errors import InputError
from strutwork.numerals import read_number


def read_cell(word: str, line: int, decimal_comma: bool = False) -> float:
    """The number in a word on this `line` of a file, as `read_number` reads it."""
    try:
        value = read_number(word, decimal_comma)
    except InputError as error:
        raise InputError(f"line {line}: {error}") from None
    if abs(value) > limits.LARGEST_NUMBER:
        raise InputError(f"line {line}: {word[:40]} is too large")
    return value
