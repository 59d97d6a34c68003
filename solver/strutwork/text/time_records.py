"""Records of a load or of ground motion in time: CSV, plain text, and PEER's AT2."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.errors import InputError, nearest
from strutwork.messages import message
from strutwork.numerals import is_number, shows_decimal_comma
from strutwork.text.cells import read_cell
from strutwork.text.decoding import FilePath, read_text
from strutwork.text.headings import PEER_COUNTS, Line, agreed_step, plain, step_in, unit_in
from strutwork.units import LENGTH_UNITS, STANDARD_GRAVITY

ACCELERATION_UNITS = {"g": STANDARD_GRAVITY, "gal": 0.01} | {
    f"{name}/s2": size for name, size in LENGTH_UNITS.items()
}

_NO_VALUE = r"(?i:nan|inf(?:inity)?|n/a|#[A-Z/]+0?[!?]|#N/A)"
_STARTS_AS_NUMBER = re.compile(rf"""["'\s;,]*[+\-−–]?(?:[.,]?[0-9]|{_NO_VALUE}(?:[;,\t]|$))""")
_MAX_HEADINGS = 500


@dataclass(frozen=True)
class TimeRecord:
    """A record of `values` at `times` in seconds. They are in m/s² if its `unit` is known, or as written."""

    times: Array
    values: Array
    unit: str | None


def read_record(
    path: FilePath, step: float | None = None, unit: str | None = None, column: int | None = None
) -> TimeRecord:
    """Read times and values, or values alone that are `step` seconds apart, one or several to a line.

    `unit`, such as "g" or "m/s2", takes the place of any in the file's headings. `column`, counted from 1,
    picks the values from a table that has several.
    """
    return parse_record(read_text(path), step, unit, column)


def parse_record(
    text: str, step: float | None = None, unit: str | None = None, column: int | None = None
) -> TimeRecord:
    if step is not None and not limits.SMALLEST_NUMBER < step < limits.LARGEST_NUMBER:
        raise InputError(message("the time step must be greater than zero"))
    if unit is not None and plain(unit) not in ACCELERATION_UNITS:
        raise InputError(
            message(
                "'{unit}' is not a unit of acceleration.{nearest}",
                unit=unit,
                nearest=nearest(unit, ACCELERATION_UNITS),
            )
        )
    if text.count("\n") > 2 * limits.STEPS:
        raise InputError(message("the record is longer than the limit of {limit} points", limit=limits.STEPS))
    lines = [(number, line.strip(" ")) for number, line in enumerate(text.split("\n"), start=1)]
    lines = [(number, line) for number, line in lines if line.strip(' \t\xa0;,"')]
    times, values, stated = (
        _peer(lines, step) or _running_on(lines, step, column) or _columns(lines, step, column)
    )
    if not 2 <= len(values) <= limits.STEPS:
        raise InputError(
            message(
                "a record needs from 2 to {limit} points; this one has {found}",
                limit=limits.STEPS,
                found=len(values),
            )
        )
    unit = plain(unit) if unit else stated
    return TimeRecord(times, values * (ACCELERATION_UNITS[unit] if unit else 1.0), unit)


def _peer(lines: Sequence[Line], step: float | None) -> tuple[Array, Array, str | None] | None:
    """PEER's files, old and new: headings, then NPTS and DT, then the values, several to a line."""
    headings = [plain(line) for _, line in lines[:_MAX_HEADINGS]]
    found = [
        (index, each)
        for index, line in enumerate(headings)
        for form in PEER_COUNTS
        if (each := form.search(line))
    ]
    if not found:
        return None
    index, counts = found[0]
    if index and (kind := re.match("velocity|displacement", headings[index - 1])):
        raise InputError(
            message(
                "this PEER file holds a {kind}; use the .AT2 file, which holds the acceleration", kind=kind[0]
            )
        )
    count = int(counts[1])
    step = agreed_step(step, read_cell(counts[2], lines[index][0]))
    words = _lines_of_values([(number, _words(line)) for number, line in lines[index + 1 :]])
    values = _numbers([(number, word) for number, line in words for word in line])
    if len(values) < count or values[count:].any():
        raise InputError(
            message(
                "line {line}: NPTS is {count}, but {found} values follow",
                line=lines[index][0],
                count=count,
                found=len(values),
            )
        )
    return step * np.arange(count), values[:count], unit_in(*headings[:index][::-1])


def _words(line: str) -> list[str]:
    # Fortran leaves no space before a minus sign that fills its field.
    return re.sub("(?<=[0-9])-", " -", line).split()


def _lines_of_values(split: list[tuple[int, list[str]]]) -> list[tuple[int, list[str]]]:
    """The lines from the first of numbers to the last, so without headings and closing notes."""
    numeric = [index for index, (_, words) in enumerate(split) if _holds_values(words)]
    rows = split[numeric[0] : numeric[-1] + 1] if numeric else []
    return [(number, words) for number, words in rows if not _is_comment(" ".join(words))]


def _holds_values(words: Sequence[str]) -> bool:
    """A line with one spoilt value among others must not pass for a heading or a note."""
    numbers = [is_number(word) or bool(re.fullmatch(_NO_VALUE, word)) for word in words]
    return bool(numbers) and (all(numbers[:2]) or 2 * sum(numbers) > len(numbers))


def _running_on(
    lines: Sequence[Line], step: float | None, column: int | None
) -> tuple[Array, Array, str | None] | None:
    """Values alone, several to a line. None for a table, which has named columns or times in its first."""
    stated = step_in(lines[:50])
    if column or not (step or stated):
        return None
    separator = _separator([(number, " ".join(_words(line))) for number, line in lines], one_column=True)
    split = [
        (number, _words(line) if separator == " " else _cells(line, separator)) for number, line in lines
    ]
    if not (rows := _lines_of_values(split)) or (width := len(rows[0][1])) < 2:
        return None
    above = [index for index, (number, _) in enumerate(lines) if number < rows[0][0]]
    filled = all(len(words) == width for _, words in rows)
    named = filled and bool(above) and separator != " " and len(split[above[-1]][1]) == width
    step = step if stated is None else agreed_step(step, stated)
    assert step
    if named or _begins_with_times(rows, step):
        return None
    for number, words in rows:
        if len(words) > width or (len(words) < width and number != rows[-1][0]):
            raise InputError(
                message(
                    "line {line}: expected {width} values, as on line {first}, not {found}",
                    line=number,
                    width=width,
                    first=rows[0][0],
                    found=len(words),
                )
            )
    values = _numbers([(number, word) for number, words in rows for word in words])
    return step * np.arange(len(values)), values, unit_in(*(lines[index][1] for index in reversed(above)))


def _begins_with_times(rows: Sequence[tuple[int, list[str]]], step: float) -> bool:
    firsts = _numbers([(number, words[0]) for number, words in rows if words])
    gaps = np.diff(firsts)
    if not len(gaps) or firsts[0] < 0 or (gaps <= 0).any():
        return False
    return len(rows[0][1]) == 2 or len(gaps) > 8 or bool(np.allclose(gaps, step, rtol=0.01))


def _columns(
    lines: Sequence[Line], step: float | None, column: int | None
) -> tuple[Array, Array, str | None]:
    separator = _separator(lines, one_column=step is not None or step_in(lines[:50]) is not None)
    headings, rows = _headings_and_rows(lines, separator)
    width = len(rows[0][1])
    if column is None and width > 2:
        raise InputError(
            message(
                "line {line}: the table has {width} columns; say which column holds the values",
                line=rows[0][0],
                width=width,
            )
        )
    if column is not None and not min(width, 2) <= column <= width:
        raise InputError(
            message(
                "the values cannot be in column {column} of a table of {width}, whose first is time",
                column=column,
                width=width,
            )
        )
    chosen = (column or width) - 1
    _check_decimal_marks(rows, chosen)
    values = _column(rows, chosen)

    # Names and units may stand on two lines above the columns; any other heading speaks of the whole record.
    above = [cells for _, line in headings[-2:] if len(cells := _cells(line, separator)) == width]
    own = [f"({cells[chosen]})" for cells in reversed(above)]
    general = [line for _, line in headings[: len(headings) - len(above)]]
    unit = unit_in(*own, *reversed(general))
    if width == 1:
        stated = step_in(headings)
        step = agreed_step(step, stated) if stated is not None else step
        if step is None:
            raise InputError(message("the file has one column, of values: give the time step between them"))
        return step * np.arange(len(values)), values, unit
    time_heading = " ".join(cells[0] for cells in above) or " ".join(general[-1:])
    times = _times(rows) / (1000 if re.search(r"(?<![a-z])ms(?![a-z0-9^-])", time_heading.lower()) else 1)
    if step is not None and len(times) > 1:
        agreed_step(step, (times[-1] - times[0]) / (len(times) - 1))
    return times, values, unit


def _cells(line: str, separator: str) -> list[str]:
    if separator == " ":
        return [word.strip('"') for word in line.split()]
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return [line]
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells[next((index for index, cell in enumerate(cells) if cell), 0) :]


def _separator(lines: Sequence[Line], one_column: bool) -> str:
    """The separator that makes rows of numbers of the most lines."""
    sample = [line for _, line in lines[:: len(lines) // 200 + 1] if _STARTS_AS_NUMBER.match(line)]
    rows = {
        separator: [cells for line in sample if _is_row(cells := _cells(line, separator))]
        for separator in ";\t ,"
    }
    best = max(rows, key=lambda separator: len(rows[separator]))
    # "1,5" is one number, or a time and a value.
    pairs = rows[","]
    if len(pairs) == len(rows[best]) and all(len(cells) == 2 for cells in pairs):
        firsts = [float(cells[0]) if cells[0].isdigit() else 0.0 for cells in pairs]
        if not one_column and firsts == sorted(set(firsts)):
            return ","
    return best


def _headings_and_rows(
    lines: Sequence[Line], separator: str
) -> tuple[list[Line], list[tuple[int, list[str]]]]:
    """The lines above the numbers, and the cells of each row. Notes below the last row are left out."""
    split = [(number, _cells(line, separator)) for number, line in lines]
    first = next((index for index, (_, cells) in enumerate(split) if _is_row(cells)), None)
    if first is None:
        raise InputError(
            message("found no rows of numbers: expected a time and a value on each line, or values alone")
        )
    last = max(
        index for index, (_, line) in enumerate(lines) if index == first or _STARTS_AS_NUMBER.match(line)
    )
    width = len(split[first][1])
    # A spoilt first row must not pass for a heading.
    while first and len(above := split[first - 1][1]) == width and not _is_comment(lines[first - 1][1]):
        if not any(is_number(cell) or re.fullmatch(_NO_VALUE, cell) for cell in above[:2]):
            break
        first -= 1
    rows = [split[index] for index in range(first, last + 1) if not _is_comment(lines[index][1])]
    for number, cells in rows:
        if len(cells) != width:
            found = separator.join(cells)[:40]
            raise InputError(
                message(
                    "line {line}: expected {width} number(s), as on line {first}, not '{found}'",
                    line=number,
                    width=width,
                    first=rows[0][0],
                    found=found,
                )
            )
    return list(lines[:first]), rows


def _is_row(cells: Sequence[str]) -> bool:
    return bool(cells) and all(map(is_number, cells[:2]))


def _is_comment(line: str) -> bool:
    """A spreadsheet's error, such as #N/A, is no comment: it stands where a value is missing."""
    return line.startswith("#") and not _STARTS_AS_NUMBER.match(line)


def _check_decimal_marks(rows: Sequence[tuple[int, list[str]]], chosen: int) -> None:
    """Where both marks are used, one of them stands between thousands, and nothing says which."""
    first = {mark: next((n for n, cells in rows if mark in cells[0] + cells[chosen]), 0) for mark in ".,"}
    if all(first.values()):
        raise InputError(
            message(
                "line {point} has a point and line {comma} a comma in a number: use one decimal mark, "
                "and none between thousands",
                point=first["."],
                comma=first[","],
            )
        )


def _numbers(words: Sequence[Line], decimal_comma: bool = False) -> Array:
    """The numbers in the words. One that shows a decimal comma settles it for all."""
    decimal_comma = decimal_comma or any(shows_decimal_comma(word) for _, word in words)
    return np.array([read_cell(word, number, decimal_comma) for number, word in words])


def _column(rows: Sequence[tuple[int, list[str]]], column: int) -> Array:
    decimal_comma = any(shows_decimal_comma(cell) for _, cells in rows for cell in cells)
    return _numbers([(number, cells[column]) for number, cells in rows], decimal_comma)


def _times(rows: Sequence[tuple[int, list[str]]]) -> Array:
    times = _column(rows, 0)
    if times[0] < 0:
        raise InputError(
            message("line {line}: the first column is the time, which cannot be negative", line=rows[0][0])
        )
    if (back := np.flatnonzero(np.diff(times) <= 0)).size:
        number, cells = rows[back[0] + 1]
        raise InputError(
            message(
                "line {line}: the first column is the time, and {time} is not later than the last",
                line=number,
                time=cells[0],
            )
        )
    return times
