"""Rows of numbers under headings, of which both legacy formats are made."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.numerals import is_number
from strutwork.text.cells import read_cell

Value = TypeVar("Value")


@dataclass(frozen=True)
class Row:
    line: int
    words: Sequence[str]

    def wrong(self, cause: str) -> InputError:
        return InputError(message("line {line}: {cause}", line=self.line, cause=cause))

    def number(self, column: int) -> float:
        return read_cell(self.words[column], self.line)

    def whole(self, column: int) -> int:
        value = self.number(column)
        if value < 0 or not value.is_integer():
            raise self.wrong(message("expected a whole number, not {word}", word=self.words[column]))
        return int(value)

    def name(self, column: int) -> str:
        """The name of the node or member whose number stands in this column."""
        return str(self.whole(column))

    def lookup(self, column: int, known: dict[str, Value], what: str) -> Value:
        if self.name(column) not in known:
            raise self.wrong(message("there is no {what} {name}", what=what, name=self.name(column)))
        return known[self.name(column)]


def as_row(line: int, text: str) -> Row | None:
    """The row on this line, or None for a heading or a blank line."""
    words = text.replace(";", " ").split()
    return Row(line, words) if words and is_number(words[0]) else None


def table(rows: Sequence[Row], what: str, count: int, *widths: int) -> Sequence[Row]:
    """The rows, once they are known to be as many as the file announced, and all of one of these widths."""
    if len(rows) != count:
        wanted = message("1 row") if count == 1 else message("{count} rows", count=count)
        cause = message(
            "expected {wanted} of {what}, found {found}", wanted=wanted, what=what, found=len(rows)
        )
        raise rows[0].wrong(cause) if rows else InputError(cause)
    for row in rows:
        if len(row.words) not in widths:
            counts = str(widths[0])
            if len(widths) > 1:
                counts = message("{one} or {other}", one=widths[0], other=widths[1])
            raise row.wrong(
                message(
                    "expected {counts} numbers for {what}, found {found}",
                    counts=counts,
                    what=what,
                    found=len(row.words),
                )
            )
        widths = (len(row.words),)
    return rows


def by_name(rows: Iterable[Row], what: str) -> dict[str, Row]:
    named: dict[str, Row] = {}
    for row in rows:
        if (first := named.setdefault(row.name(0), row)) is not row:
            raise row.wrong(
                message(
                    "{what} {name} stands on line {line} as well",
                    what=what,
                    name=row.name(0),
                    line=first.line,
                )
            )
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
