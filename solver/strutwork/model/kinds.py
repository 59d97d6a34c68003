"""The kinds of value in a model file. Each can read itself, write itself and give its JSON Schema."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from numbers import Real
from types import MappingProxyType
from typing import Any

from strutwork import limits
from strutwork.errors import InputError, nearest
from strutwork.messages import message
from strutwork.model.location import Location, Wrong, as_name
from strutwork.numerals import told_apart
from strutwork.units import RATIO, Dimension, Units

Schema = dict[str, Any]


class Kind(ABC):
    @abstractmethod
    def read(self, value: Any, location: Location) -> Any:
        """The value as the Model holds it. Raises `Wrong` once all its problems are on record."""

    @abstractmethod
    def schema(self) -> Schema: ...

    def write(self, value: Any, units: Units) -> Any:
        return value


@dataclass(frozen=True)
class Quantity(Kind):
    """A number in the model's units, or text with a unit of its own."""

    dimension: Dimension = RATIO
    above: float | None = None
    least: float | None = None
    most: float | None = None

    def read(self, value: Any, location: Location) -> float:
        if isinstance(value, str):
            try:
                value = location.reading.units.read(value, self.dimension)
            except InputError as error:
                raise location.wrong(str(error)) from None
        elif isinstance(value, bool) or not isinstance(value, float | int | Real):
            raise location.expected(self.dimension.noun, value)
        if not abs(value) <= limits.LARGEST_NUMBER:
            raise location.expected(
                message("a finite number of at most {limit}", limit=f"{limits.LARGEST_NUMBER:g}"), value
            )
        number = float(value)
        if fault := self._fault(number):
            raise location.wrong(fault)
        return number

    def _fault(self, number: float) -> str:
        least = limits.SMALLEST_NUMBER if self.above == 0 else self.least
        if self.above is not None and number <= self.above:
            return message("must be more than {limit}, not {value}", **told_apart(self.above, number))
        if least is not None and number < least:
            return message("must be at least {limit}, not {value}", **told_apart(least, number))
        if self.most is not None and number > self.most:
            return message("must be at most {limit}, not {value}", **told_apart(self.most, number))
        return ""

    def schema(self) -> Schema:
        bounds = {"exclusiveMinimum": self.above, "minimum": self.least, "maximum": self.most}
        stated = {key: bound for key, bound in bounds.items() if bound is not None}
        return {"type": ["number", "string"], "description": self.dimension.name, **stated}


def positive(dimension: Dimension = RATIO) -> Quantity:
    return Quantity(dimension, above=0)


@dataclass(frozen=True)
class Count(Kind):
    most: int
    least: int = 1

    def read(self, value: Any, location: Location) -> int:
        number = Quantity(least=self.least, most=self.most).read(value, location)
        if number != math.floor(number):
            raise location.expected(message("a whole number"), value)
        return int(number)

    def schema(self) -> Schema:
        return {"type": "integer", "minimum": self.least, "maximum": self.most}


class Flag(Kind):
    def read(self, value: Any, location: Location) -> bool:
        if not isinstance(value, bool):
            raise location.expected(message("true or false"), value)
        return value

    def schema(self) -> Schema:
        return {"type": "boolean"}


class Text(Kind):
    def read(self, value: Any, location: Location) -> str:
        if not isinstance(value, str):
            raise location.expected(message("text"), value)
        return value.encode(errors="replace").decode()

    def schema(self) -> Schema:
        return {"type": "string"}


@dataclass(frozen=True)
class Choice(Kind):
    """One of some words, in any letter case. Those in `space` need a space model."""

    words: Sequence[str]
    space: Sequence[str] = ()

    def read(self, value: Any, location: Location) -> str:
        known = [*self.words, *self.space]
        if not isinstance(value, str):
            raise location.expected(message("one of {choices}", choices=", ".join(known)), value)
        # "mN" is a unit of its own, and not a way to write "MN".
        word = next((each for each in known if each.lower() == value.strip().lower() and value != "mN"), None)
        if word is None:
            raise location.wrong(
                message("unknown word '{value}'.{nearest}", value=value[:80], nearest=nearest(value, known))
            )
        if word in self.space and location.reading.dimension == 2:
            raise location.wrong(
                message("'{word}' needs a space model, whose nodes have three coordinates", word=word)
            )
        return word

    def schema(self) -> Schema:
        return {"enum": [*self.words, *self.space]}


class Name(Kind):
    """The name of an entry in one of `tables`, which stand earlier in the model."""

    def __init__(self, noun: str, *tables: str) -> None:
        self.noun = noun
        self.tables = tables

    def read(self, value: Any, location: Location) -> str:
        name = as_name(value, location)
        tables = [location.reading.tables.get(table, {}) for table in self.tables]
        may_be_derived = "combinations" in self.tables and location.reading.lacks_derived_loads
        if not any(name in table for table in tables) and not may_be_derived:
            # Suggestions cost time, and a file that is wrong throughout needs only a few.
            known = (each for table in tables for each in table if len(location.reading.problems) < 20)
            raise location.wrong(
                message(
                    "there is no {noun} '{name}'.{nearest}",
                    noun=self.noun,
                    name=name,
                    nearest=nearest(name, known),
                )
            )
        return name

    def schema(self) -> Schema:
        return {"type": ["string", "number"], "description": f"the name of a {self.noun}"}


NODE = Name(message("node"), "nodes")
MEMBER = Name(message("member"), "members")
SECTION = Name(message("section"), "sections")
LOAD = Name(message("load case or combination"), "load_cases", "combinations")


@dataclass(frozen=True)
class ListOf(Kind):
    """A list, held as a tuple."""

    item: Kind
    least: int = 0
    most: int | None = None

    def read(self, value: Any, location: Location) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple) or not self.least <= len(value) <= (self.most or len(value)):
            raise location.expected(self._wanted(), value)
        items = []
        for position, item in enumerate(value):
            with suppress(Wrong):
                items.append(self.item.read(item, location / position))
        if len(items) < len(value):
            raise Wrong
        return tuple(items)

    def write(self, value: Any, units: Units) -> list[Any]:
        return [self.item.write(item, units) for item in value]

    def schema(self) -> Schema:
        most = {"maxItems": self.most} if self.most else {}
        return {"type": "array", "items": self.item.schema(), "minItems": self.least, **most}

    def _wanted(self) -> str:
        if self.most and self.most > self.least:
            return message("a list of {least} to {most}", least=self.least, most=self.most)
        if self.most:
            return message("a list of {count}", count=self.most)
        return message("a list of at least {count}", count=self.least) if self.least else message("a list")


class _LoadNames(tuple[str, ...]):
    """The names of some loads, with the list that was `stated` for them."""

    stated: tuple[str, ...] = ()


@dataclass(frozen=True)
class LoadList(Kind):
    """A list of loads. A name that ends in *, and is no load's own, stands for all that begin so."""

    least: int = 0

    def read(self, value: Any, location: Location) -> tuple[str, ...]:
        found = ListOf(_LoadPattern(), self.least).read(value, location)
        names = _LoadNames(name for each in found for name in each)
        names.stated = tuple(as_name(each, location) for each in value)
        return names

    def write(self, value: Any, units: Units) -> list[str]:
        return list(getattr(value, "stated", value))

    def schema(self) -> Schema:
        return ListOf(LOAD, self.least).schema()


class _LoadPattern(Kind):
    def read(self, value: Any, location: Location) -> list[str]:
        name = as_name(value, location)
        tables = [location.reading.tables.get(table, {}) for table in LOAD.tables]
        if not name.endswith("*") or any(name in table for table in tables):
            return [LOAD.read(name, location)]
        matching = [each for table in tables for each in table if each.startswith(name[:-1])]
        if not matching and not location.reading.lacks_derived_loads:
            raise location.wrong(message("no load case or combination begins with '{name}'", name=name[:-1]))
        return matching or [name]

    def schema(self) -> Schema:
        return LOAD.schema()


@dataclass(frozen=True)
class TableOf(Kind):
    """Names with a value each, held as a read-only mapping. `keys` says which names may stand there."""

    item: Kind
    keys: Kind | None = None
    least: int = 0
    most: int | None = None

    def read(self, value: Any, location: Location) -> Mapping[str, Any]:
        before = len(location.reading.problems)
        table = self.read_each(value, location)
        if len(location.reading.problems) > before or None in table.values():
            raise Wrong
        return MappingProxyType(table)

    def read_each(self, value: Any, location: Location) -> dict[str, Any]:
        """The table, with None for each entry that is wrong."""
        if not isinstance(value, Mapping):
            raise location.expected(message("a table of names and values"), value)
        if len(value) < self.least:
            raise location.wrong(message("must not be empty"))
        if self.most and len(value) > self.most:
            raise location.wrong(
                message(
                    "{count} entries are more than the limit of {limit}",
                    count=f"{len(value):,}",
                    limit=f"{self.most:,}",
                )
            )
        table: dict[str, Any] = {}
        for key, item in value.items():
            with suppress(Wrong):
                here = location / str(key)
                name = self.keys.read(key, here) if self.keys else as_name(key, here)
                if name in table:
                    raise here.wrong(message("stands twice"))
                table[name] = None
                table[name] = self.item.read(item, location / name)
        return table

    def write(self, value: Any, units: Units) -> dict[str, Any]:
        return {str(name): self.item.write(item, units) for name, item in value.items()}

    def schema(self) -> Schema:
        return {"type": "object", "additionalProperties": self.item.schema(), "minProperties": self.least}


@dataclass(frozen=True)
class Either(Kind):
    """`other` for a value of one of the types `when`, else `usual`."""

    usual: Kind
    other: Kind
    when: tuple[type, ...] = (list, tuple)

    def read(self, value: Any, location: Location) -> Any:
        return (self.other if isinstance(value, self.when) else self.usual).read(value, location)

    def write(self, value: Any, units: Units) -> Any:
        return (self.other if isinstance(value, self.when) else self.usual).write(value, units)

    def schema(self) -> Schema:
        return {"anyOf": [self.usual.schema(), self.other.schema()]}


@dataclass(frozen=True)
class Shorthand(Kind):
    """A value of the kind `full`, or a shorter one of the types `when`, which `expand` writes out."""

    full: Kind
    short: Kind
    when: tuple[type, ...]
    expand: Callable[[Any, Location], Any]

    def read(self, value: Any, location: Location) -> Any:
        if isinstance(value, self.when):
            value = self.expand(self.short.read(value, location), location)
        return self.full.read(value, location)

    def write(self, value: Any, units: Units) -> Any:
        return self.full.write(value, units)

    def schema(self) -> Schema:
        return {"anyOf": [self.full.schema(), self.short.schema()]}


@dataclass(frozen=True)
class Listed(Kind):
    """A name that `find` looks up in the catalogue, held as what it finds."""

    find: Callable[[str], Any]

    def read(self, value: Any, location: Location) -> Any:
        try:
            return self.find(as_name(value, location))
        except InputError as error:
            raise location.wrong(str(error)) from None

    def write(self, value: Any, units: Units) -> str:
        return str(value.name)

    def schema(self) -> Schema:
        return {"type": "string"}
