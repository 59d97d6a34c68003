"""From the content of a model file to a Model, with every problem in it listed in one go."""

import math
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.model.kinds import Kind, TableOf
from strutwork.model.loads import Load
from strutwork.model.location import Location, Reading, Wrong, as_name
from strutwork.model.model import FORMAT, Model
from strutwork.model.options.functions import NO_FOLDER
from strutwork.model.records import check_keys, entries
from strutwork.model.site import Derived
from strutwork.model.slopes import square_rolls
from strutwork.text.decoding import FilePath


class DerivedLoads(NamedTuple):
    """The loads that rules add to a model, with the record of them."""

    load_cases: Mapping[str, tuple[Load, ...]]
    combinations: Mapping[str, Mapping[str, float]]
    record: Derived


Rules = Callable[[Model], DerivedLoads]


def read_model(data: Mapping[str, Any], folder: FilePath | None = ".", rules: Rules | None = None) -> Model:
    """The Model that `data` describes, with the loads that `rules` derive unless it holds those already.

    The rules get the model as far as its site and its combination rule, and may raise InputError.
    """
    if not isinstance(data, Mapping):
        raise InputError(message("a model must be a table of keys such as 'nodes' and 'members'"))
    if isinstance(version := data.get("format"), int) and version > FORMAT:
        raise InputError(
            message("this model has format {version}, which needs a newer Strutwork", version=version)
        )
    location = Location(Reading(folder=NO_FOLDER if folder is None else Path(folder)))
    check_keys({key: value for key, value in data.items() if key != "$schema"}, entries(Model), location)
    values: dict[str, Any] = {}
    asks_for_rules = data.get("site") is not None or data.get("combination_rule") is not None
    for key, known in entries(Model).items():
        location.reading.tables.setdefault(key, {})
        if data.get(key) is not None:
            with suppress(Wrong):
                values[key] = _read_part(key, known.kind, data[key], location / key)
        elif key == "derived" and rules and asks_for_rules:
            values |= _with_derived_loads(values, rules, location.reading)
    if location.reading.problems:
        raise InputError(*location.reading.problems)
    model = Model(**values)
    if model.tapers.problems:
        raise InputError(*model.tapers.problems)
    return model


def _with_derived_loads(values: Mapping[str, Any], rules: Rules, reading: Reading) -> dict[str, Any]:
    """The parts of the model that the rules change. Their names become known to what is read next."""
    reading.lacks_derived_loads = True
    if reading.problems:
        return {}
    try:
        derived = rules(Model(**values))
    except InputError as error:
        reading.problems += error.problems
        return {}
    reading.lacks_derived_loads = False
    reading.tables["load_cases"] |= derived.load_cases
    reading.tables["combinations"] = dict(derived.combinations)
    tables = {key: MappingProxyType(reading.tables[key]) for key in ("load_cases", "combinations")}
    return tables | {"derived": derived.record}


def _read_part(key: str, kind: Kind, given: Any, location: Location) -> Any:
    if not isinstance(kind, TableOf):
        value = kind.read(given, location)
        if key == "units":
            location.reading.units = value
        return value
    if key == "combinations":
        return MappingProxyType(_read_combinations(kind, given, location))
    table = location.reading.tables[key] = kind.read_each(given, location)
    if key == "nodes":
        _settle_dimension(table, location)
    if key == "members" and not location.reading.problems:
        _settle_rolls(table, location)
    return MappingProxyType(table)


def _settle_rolls(members: dict[str, Any], location: Location) -> None:
    """Give an angle to each member that is to stand square to its slope."""
    if purlins := [name for name, member in members.items() if math.isnan(member.roll)]:
        ends = {name: member.nodes for name, member in members.items()}
        for name, roll in square_rolls(location.reading.tables["nodes"], ends, purlins).items():
            members[name] = replace(members[name], roll=roll)


def _read_combinations(kind: TableOf, given: Any, location: Location) -> dict[str, Any]:
    """The derived combinations and the stated ones, which may hold each other in any order."""
    tables = location.reading.tables
    derived = tables["combinations"]
    if isinstance(given, Mapping):
        tables["combinations"] = derived | dict.fromkeys(as_name(name, location) for name in given)
    stated = kind.read_each(given, location)
    for name in stated.keys() & derived.keys():
        (location / name).wrong(message("is the name of a combination that the rule writes; give it another"))
    tables["combinations"] = derived | stated
    return _parts_first(tables["combinations"], location)


def _settle_dimension(nodes: dict[str, Any], location: Location) -> None:
    counts = Counter(len(point) for point in nodes.values() if point)
    if not counts:
        return
    dimension = location.reading.dimension = counts.most_common(1)[0][0]
    for name, point in nodes.items():
        if point and len(point) != dimension:
            (location / name).wrong(
                message(
                    "has {count} coordinates, where other nodes have {dimension}",
                    count=len(point),
                    dimension=dimension,
                )
            )
            nodes[name] = None
    coordinates = zip(*filter(None, nodes.values()), strict=True)
    location.reading.extent = max(max(values) - min(values) for values in coordinates)


def _parts_first(combinations: dict[str, Any], location: Location) -> dict[str, Any]:
    """The combinations, in an order where each follows those that it holds."""
    cases = location.reading.tables["load_cases"]
    for name in combinations.keys() & cases.keys():
        (location / name).wrong(message("is the name of a load case too"))
    held = {
        name: [part for part in parts or () if part in combinations and part not in cases]
        for name, parts in combinations.items()
    }
    try:
        return {name: combinations[name] for name in TopologicalSorter(held).static_order()}
    except CycleError as error:
        circle = error.args[1]
        raise (location / circle[0]).wrong(
            message("holds itself, by way of {circle}", circle=" → ".join(circle))
        ) from None
