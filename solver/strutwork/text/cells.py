"""Numbers in plain-text tables, as Fortran, spreadsheets and instruments write them."""

from strutwork import limits
from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.numerals import read_number


def read_cell(word: str, line: int, decimal_comma: bool = False) -> float:
    """The number in a word on this `line` of a file, as `read_number` reads it."""
    try:
        value = read_number(word, decimal_comma)
    except InputError as error:
        raise InputError(message("line {line}: {reason}", line=line, reason=error)) from None
    if abs(value) > limits.LARGEST_NUMBER:
        raise InputError(message("line {line}: {word} is too large", line=line, word=word[:40]))
    return value
