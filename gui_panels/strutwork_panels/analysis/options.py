"""The conversion of a model file's options to the values of a form, and back.

A field's key is the path to its option, such as "stop.value". Fields that take turns at one option
differ after a "#". An option is left out while its field is hidden or empty.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from strutwork.units import Units
from strutwork_panels.fields import Choice, Count, Flag, Note, Quantity, Ticks, Waiver
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.picks import Picks

Items = Sequence[Field | Group]


def to_values(items: Items, options: Mapping[str, Any], units: Units) -> dict[str, Any]:
    return {field.key: _value(field, _found(options, _path(field)), units) for field in _fields(items)}


def to_options(items: Items, values: Values, units: Units) -> dict[str, Any]:
    options: dict[str, Any] = {}
    for field in _fields(items):
        value = values[field.key]
        if _is_empty(field, value) or (field.when and not field.when(values)):
            continue
        if isinstance(field, Quantity):
            value = float(f"{value / units.si(field.measure.dimension):.12g}")
        *tables, last = _path(field)
        table = options
        for key in tables:
            table = table.setdefault(key, {})
        table[last] = False if isinstance(field, Waiver) else value
    return _with_lists(options)


def with_uncovered(items: Items, edited: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    """The `edited` options, and those of the `given` that no field shows, which an edit must leave alone."""
    return _merged([_path(field) for field in _fields(items)], edited, given)


def _merged(paths: list[list[str]], edited: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(edited)
    for key, value in given.items():
        inner = [path[1:] for path in paths if path[0] == key]
        if not inner:
            merged[key] = value
        elif all(inner) and isinstance(value, Mapping) and isinstance(merged.get(key), Mapping):
            merged[key] = _merged(inner, merged[key], value)
    return merged


def _is_empty(field: Field, value: Any) -> bool:
    if isinstance(field, Waiver):
        return not value
    return value == field.blank if isinstance(field, Quantity) else not (value or isinstance(field, Flag))


def _fields(items: Items) -> Iterator[Field]:
    for item in items:
        fields = item.fields if isinstance(item, Group) else [item]
        yield from (field for field in fields if not isinstance(field, Note))


def _path(field: Field) -> list[str]:
    return field.key.partition("#")[0].split(".")


def _found(options: Any, path: list[str]) -> Any:
    for key in path:
        if isinstance(options, list | tuple):
            options = {str(index): each for index, each in enumerate(options)}
        is_shorthand = key in ("value", "name") and not isinstance(options, Mapping)
        options = options if is_shorthand else options.get(key) if isinstance(options, Mapping) else None
    return options


def _value(field: Field, given: Any, units: Units) -> Any:
    match field:
        case Quantity() if given is None or given is False or (given is True and "#" in field.key):
            return field.blank
        case Quantity():
            dimension = field.measure.dimension
            return units.si(dimension) * (units.read(given, dimension) if isinstance(given, str) else given)
        case Choice() if given is None and not callable(field.options):
            return next(iter(field.options), None)
        case Choice() if isinstance(given, list):
            return tuple(given)
        case Count():
            return field.least if given is None else given
        case Waiver():
            return given is False
        case Flag():
            return given is True
        case Ticks() | Picks():
            return [given] if isinstance(given, str) else list(given or ())
    return given


def _with_lists(table: Any) -> Any:
    if not isinstance(table, dict):
        return table
    if table and table.keys() <= {"0", "1"}:
        return list(table.values())
    return {key: _with_lists(value) for key, value in table.items()}
