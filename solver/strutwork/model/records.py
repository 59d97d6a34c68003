"""Frozen dataclasses whose fields say how they stand in a model file.

@dataclass(frozen=True, kw_only=True)
class Sway(Record):
    angle: float = entry(positive(ROTATION), 1 / 200)
"""

import dataclasses
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import MISSING, dataclass
from functools import cache
from typing import Any, ClassVar, Self

from strutwork.errors import nearest
from strutwork.messages import message
from strutwork.model.kinds import Choice, Kind, Schema
from strutwork.model.location import Location, Wrong
from strutwork.units import Units


@dataclass(frozen=True)
class Entry:
    attribute: str
    kind: Kind
    default: Any
    space: bool


def entry(kind: Kind, default: Any = MISSING, *, key: str = "", space: bool = False) -> Any:
    """A field that the file gives under `key` (else under its name). `space` fields need a space model."""
    metadata = {"kind": kind, "key": key, "space": space}
    if isinstance(default, Mapping):
        return dataclasses.field(default_factory=lambda: default, metadata=metadata)
    return dataclasses.field(default=default, metadata=metadata)


def entries(record: type) -> dict[str, Entry]:
    """The entries of a record by their keys in the file."""
    return _entries(record)


@cache
def _entries(record: type) -> dict[str, Entry]:
    return {
        field.metadata["key"] or field.name: Entry(
            field.name,
            field.metadata["kind"],
            field.default if field.default_factory is MISSING else field.default_factory(),
            field.metadata["space"],
        )
        for field in dataclasses.fields(record)
        if "kind" in field.metadata
    }


class Record:
    # Set in each of several records that one key tells apart; see `Tagged`.
    tag: ClassVar[str]

    def check(self, location: Location) -> None:
        """Record, by `location.wrong`, what is wrong with the fields taken together."""

    def completed(self, location: Location) -> "Record":
        """The checked record, with whatever follows from its fields filled in."""
        return self

    def stated(self, units: Units) -> Self:
        """The reverse of `completed`: only what a file needs to say."""
        return self


@dataclass(frozen=True)
class Fields(Kind):
    """A table with the keys of `record`."""

    record: type[Record]

    def read(self, value: Any, location: Location) -> Any:
        if not isinstance(value, Mapping):
            raise location.expected(message("a table of keys and values"), value)
        known, before = entries(self.record), len(location.reading.problems)
        check_keys(value, known, location)
        values = {}
        for key, given in value.items():
            if key in known and given is not None:
                with suppress(Wrong):
                    values[known[key].attribute] = _read_entry(known[key], given, location / key)
        if len(location.reading.problems) > before:
            raise Wrong
        record = self.record(**values)
        record.check(location)
        if len(location.reading.problems) > before:
            raise Wrong
        return record.completed(location)

    def write(self, value: Any, units: Units) -> dict[str, Any]:
        stated = value.stated(units)
        held = ((key, each, getattr(stated, each.attribute)) for key, each in entries(self.record).items())
        return {key: each.kind.write(item, units) for key, each, item in held if item != each.default}

    def schema(self) -> Schema:
        known = entries(self.record)
        return {
            "type": "object",
            "properties": {key: each.kind.schema() for key, each in known.items()},
            "required": [key for key, each in known.items() if each.default is MISSING],
            "additionalProperties": False,
        }


def check_keys(table: Mapping[Any, Any], known: Mapping[str, Entry], location: Location) -> None:
    for key in table:
        if key not in known:
            offered = (
                name for name, each in known.items() if location.reading.dimension == 3 or not each.space
            )
            (location / str(key)).wrong(
                message("unknown key '{key}'.{nearest}", key=key, nearest=nearest(str(key), offered))
            )
    for key, each in known.items():
        if each.default is MISSING and table.get(key) is None:
            (location / key).wrong(message("is missing"))


def _read_entry(known: Entry, given: Any, location: Location) -> Any:
    value = known.kind.read(given, location)
    if known.space and location.reading.dimension == 2 and value != known.default:
        raise location.wrong(message("needs a space model, whose nodes have three coordinates"))
    return value


@dataclass(frozen=True)
class OneOf(Kind):
    """One of several records, which `choose` tells apart by the keys that are there."""

    records: tuple[type[Record], ...]
    choose: Callable[[Mapping[str, Any], Location], type[Record]]

    def read(self, value: Any, location: Location) -> Any:
        if not isinstance(value, Mapping):
            raise location.expected(message("a table of keys and values"), value)
        return Fields(self.choose(value, location)).read(value, location)

    def write(self, value: Any, units: Units) -> dict[str, Any]:
        return Fields(type(value)).write(value, units)

    def schema(self) -> Schema:
        return {"anyOf": [Fields(record).schema() for record in self.records]}


@dataclass(frozen=True)
class Tagged(Kind):
    """One of several records, whose `tag` the file gives under `key`."""

    key: str
    records: tuple[type[Record], ...]

    def read(self, value: Any, location: Location) -> Any:
        if not isinstance(value, Mapping):
            raise location.expected(message("a table of keys and values"), value)
        by_tag = {record.tag: record for record in self.records}
        if self.key not in value:
            raise (location / self.key).wrong(
                message("is missing; give one of {choices}", choices=", ".join(by_tag))
            )
        tag = Choice(list(by_tag)).read(value[self.key], location / self.key)
        return Fields(by_tag[tag]).read(
            {key: item for key, item in value.items() if key != self.key}, location
        )

    def write(self, value: Any, units: Units) -> dict[str, Any]:
        return {self.key: value.tag, **Fields(type(value)).write(value, units)}

    def schema(self) -> Schema:
        schemas = [Fields(record).schema() for record in self.records]
        for record, schema in zip(self.records, schemas, strict=True):
            schema["properties"][self.key] = {"const": record.tag}
            schema["required"].append(self.key)
        return {"anyOf": schemas}
