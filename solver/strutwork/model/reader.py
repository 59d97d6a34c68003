"""From the content of a model file to a Model, with every problem in it listed in one go."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from types import MappingProxyType
from typing import Any

from strutwork.errors import InputError
from strutwork.model.kinds import Kind, TableOf
from strutwork.model.location import Location, Reading, Wrong, as_name
from strutwork.model.model import FORMAT, Model
from strutwork.model.options.functions import NO_FOLDER
from strutwork.model.records import check_keys, entries
from strutwork.text.decoding import FilePath


def from_dict(data: Mapping[str, Any], folder: FilePath | None = ".") -> Model:
    """The Model that `data`, shaped like a model file, describes. Raises InputError if it is wrong.

    Any record file that it names is looked for in `folder`. With None, no file is read.
    """
    if not isinstance(data, Mapping):
        raise InputError("a model must be a table of keys such as 'nodes' and 'members'")
    if isinstance(version := data.get("format"), int) and version > FORMAT:
        raise InputError(f"this model has format {version}, which needs a newer Strutwork")
    location = Location(Reading(folder=NO_FOLDER if folder is None else Path(folder)))
    check_keys({key: value for key, value in data.items() if key != "$schema"}, entries(Model), location)
    values = {}
    for key, known in entries(Model).items():
        location.reading.tables[key] = {}
        if data.get(key) is not None:
            with suppress(Wrong):
                values[key] = _read_part(key, known.kind, data[key], location / key)
    if location.reading.problems:
        raise InputError(*location.reading.problems)
    return Model(**values)


def _read_part(key: str, kind: Kind, given: Any, location: Location) -> Any:
    if not isinstance(kind, TableOf):
        value = kind.read(given, location)
        if key == "units":
            location.reading.units = value
        return value
    if key == "combinations" and isinstance(given, Mapping):
        location.reading.tables[key] = dict.fromkeys(as_name(name, location) for name in given)
    table = location.reading.tables[key] = kind.read_each(given, location)
    if key == "nodes":
        _settle_dimension(table, location)
    if key == "combinations":
        table = _parts_first(table, location)
    return MappingProxyType(table)


def _settle_dimension(nodes: dict[str, Any], location: Location) -> None:
    counts = Counter(len(point) for point in nodes.values() if point)
    if not counts:
        return
    dimension = location.reading.dimension = counts.most_common(1)[0][0]
    for name, point in nodes.items():
        if point and len(point) != dimension:
            (location / name).wrong(f"has {len(point)} coordinates, where other nodes have {dimension}")
            nodes[name] = None
    coordinates = zip(*filter(None, nodes.values()), strict=True)
    location.reading.extent = max(max(values) - min(values) for values in coordinates)


def _parts_first(combinations: dict[str, Any], location: Location) -> dict[str, Any]:
    """In an order where each combination follows those that it holds."""
    cases = location.reading.tables["load_cases"]
    for name in combinations.keys() & cases.keys():
        (location / name).wrong("is the name of a load case too")
    held = {name: [part for part in parts or () if part not in cases] for name, parts in combinations.items()}
    try:
        return {name: combinations[name] for name in TopologicalSorter(held).static_order()}
    except CycleError as error:
        circle = error.args[1]
        raise (location / circle[0]).wrong(f"holds itself, by way of {' → '.join(circle)}") from None
