"""From the content of a model file to a Model, with every problem in it listed in one go."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from types import MappingProxyType
from typing import Any

from strutwork.errors import InputError
from strutwork.files.text import FilePath
from strutwork.model.kinds import Kind, TableOf
from strutwork.model.model import FORMAT, Model
from strutwork.model.records import check_keys, entries
from strutwork.model.site import Reading, Site, Wrong, as_name


def from_dict(data: Mapping[str, Any], folder: FilePath = ".") -> Model:
    """The Model that `data`, shaped like a model file, describes. Raises InputError if it is wrong.

    Any record file that it names is looked for in `folder`.
    """
    if not isinstance(data, Mapping):
        raise InputError("a model must be a table of keys such as 'nodes' and 'members'")
    if isinstance(version := data.get("format"), int) and version > FORMAT:
        raise InputError(f"this model has format {version}, which needs a newer Strutwork")
    site = Site(Reading(folder=Path(folder)))
    check_keys({key: value for key, value in data.items() if key != "$schema"}, entries(Model), site)
    values = {}
    for key, known in entries(Model).items():
        site.reading.tables[key] = {}
        if data.get(key) is not None:
            with suppress(Wrong):
                values[key] = _read_part(key, known.kind, data[key], site / key)
    if site.reading.problems:
        raise InputError(*site.reading.problems)
    return Model(**values)


def _read_part(key: str, kind: Kind, given: Any, site: Site) -> Any:
    if not isinstance(kind, TableOf):
        value = kind.read(given, site)
        if key == "units":
            site.reading.units = value
        return value
    if key == "combinations" and isinstance(given, Mapping):
        site.reading.tables[key] = dict.fromkeys(as_name(name, site) for name in given)
    table = site.reading.tables[key] = kind.read_each(given, site)
    if key == "nodes":
        _settle_dimension(table, site)
    if key == "combinations":
        table = _parts_first(table, site)
    return MappingProxyType(table)


def _settle_dimension(nodes: dict[str, Any], site: Site) -> None:
    counts = Counter(len(point) for point in nodes.values() if point)
    if not counts:
        return
    dimension = site.reading.dimension = counts.most_common(1)[0][0]
    for name, point in nodes.items():
        if point and len(point) != dimension:
            (site / name).wrong(f"has {len(point)} coordinates, where other nodes have {dimension}")
            nodes[name] = None
    coordinates = zip(*filter(None, nodes.values()), strict=True)
    site.reading.extent = max(max(values) - min(values) for values in coordinates)


def _parts_first(combinations: dict[str, Any], site: Site) -> dict[str, Any]:
    """In an order where each combination follows those that it holds."""
    cases = site.reading.tables["load_cases"]
    for name in combinations.keys() & cases.keys():
        (site / name).wrong("is the name of a load case too")
    held = {name: [part for part in parts or () if part not in cases] for name, parts in combinations.items()}
    try:
        return {name: combinations[name] for name in TopologicalSorter(held).static_order()}
    except CycleError as error:
        circle = error.args[1]
        raise (site / circle[0]).wrong(f"holds itself, by way of {' → '.join(circle)}") from None
