"""Rows of numbers under headings, of which both legacy formats are made."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from strutwork.errors import InputError
from strutwork.numerals import is_number
from strutwork.text.cells import read_cell

Value = TypeVar("Value")


@dataclass(frozen=True)
class Row:
    line: int
    words: Sequence[str]

    def wrong(self, cause: str) -> InputError:
        return InputError(f"line {self.line}: {cause}")

    def number(self, column: int) -> float:
        return read_cell(self.words[column], self.line)

    def whole(self, column: int) -> int:
        value = self.number(column)
        if value < 0 or not value.is_integer():
            raise self.wrong(f"expected a whole number, not {self.words[column]}")
        return int(value)

    def name(self, column: int) -> str:
        """The name of the node or member whose number stands in this column."""
        return str(self.whole(column))

    def lookup(self, column: int, known: dict[str, Value], what: str) -> Value:
        if self.name(column) not in known:
            raise self.wrong(f"there is no {what} {self.name(column)}")
        return known[self.name(column)]


def as_row(line: int, text: str) -> Row | None:
    """The row on this line, or None for a heading or a blank line."""
    words = text.replace(";", " ").split()
    return Row(line, words) if words and is_number(words[0]) else None


def table(rows: Sequence[Row], what: str, count: int, *widths: int) -> Sequence[Row]:
    """The rows, once they are known to be as many as the file announced, and all of one of these widths."""
    if len(rows) != count:
        place = f"line {rows[0].line}: " if rows else ""
        raise InputError(
            f"{place}expected {count} row{'' if count == 1 else 's'} of {what}, found {len(rows)}"
        )
    for row in rows:
        if len(row.words) not in widths:
            raise row.wrong(
                f"expected {' or '.join(map(str, widths))} numbers for {what}, found {len(row.words)}"
            )
        widths = (len(row.words),)
    return rows


def by_name(rows: Iterable[Row], what: str) -> dict[str, Row]:
    named: dict[str, Row] = {}
    for row in rows:
        if (first := named.setdefault(row.name(0), row)) is not row:
            raise row.wrong(f"{what} {row.name(0)} stands on line {first.line} as well")
    return named


class Registry:
    """Gives one name to each different section or material."""

    def __init__(self, prefix: str) -> None:
        self._prefix = prefix
        self._names: dict[tuple[tuple[str, float], ...], str] = {}

    def name(self, **constants: float) -> str:
        return self._names.setdefault(tuple(constants.items()), f"{self._prefix} {len(self._names) + 1}")

    def entries(self) -> dict[str, dict[str, float]]:
        return {name: dict(constants) for constants, name in self._names.items()}
