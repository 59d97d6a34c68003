"""Where a reader stands in a model file, and what it has found wrong so far."""

import json
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from strutwork.errors import Place, Problem
from strutwork.messages import message
from strutwork.units import Units


class Wrong(Exception):
    """A value is of no use. Its problem is on record already, so the reader goes on to the next."""


@dataclass
class Reading:
    """What is known of the file. A table holds None for an entry that is there but wrong."""

    units: Units = field(default_factory=lambda: Units("m", "kN"))
    dimension: int = 3
    extent: float = 0.0
    folder: Path = field(default_factory=Path)
    tables: dict[str, dict[str, Any]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    lacks_derived_loads: bool = False
    """Whether a problem kept the site's loads from being made, so that their names cannot be checked."""


@dataclass(frozen=True, slots=True)
class Location:
    reading: Reading
    place: Place = ()

    def __truediv__(self, step: str | int) -> "Location":
        return Location(self.reading, (*self.place, step))

    def wrong(self, cause: str) -> Wrong:
        """Record a problem here. Raise what this returns where nothing more can be checked."""
        self.reading.problems.append(Problem(self.place, cause))
        return Wrong()

    def expected(self, wanted: str, found: object) -> Wrong:
        return self.wrong(message("expected {wanted}, not {found}", wanted=wanted, found=_quoted(found)))

    def find(self, table: str, name: str) -> Any:
        """An entry of a table that is read already; None if it is missing or wrong."""
        return self.reading.tables.get(table, {}).get(name)


def as_name(value: object, location: Location) -> str:
    """A name as text. Numbers may stand for names, and an accent is the same however it is composed."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, str | int | float) or not str(value).strip():
        raise location.expected(message("a name"), value)
    name = unicodedata.normalize("NFC", str(value).strip())
    if not name.isprintable() and any(unicodedata.category(char) in ("Cc", "Cs") for char in name):
        raise location.wrong(message("the name {name} holds a control character", name=f"{name!a}"))
    return name


def _quoted(value: object) -> str:
    if isinstance(value, dict):
        return message("a table")
    if isinstance(value, list | tuple):
        return message("a list of {count}", count=len(value))
    text = json.dumps(value, default=str, ensure_ascii=False)
    return text if len(text) <= 40 else f"{text[:40]}…"
