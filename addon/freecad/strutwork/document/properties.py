"""Properties as tables, and their values as a model file writes them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import FreeCAD

from freecad.strutwork.document.stubs import DocumentObject
from strutwork.errors import InputError, nearest
from strutwork.messages import message
from strutwork.units import ANGLE, LENGTH, ROTATION, Dimension, Units

_READ_ONLY = 1
_HIDDEN = 4
_OUTPUT = 8


@dataclass(frozen=True)
class Property:
    """`kind` is FreeCAD's type without its "App::Property"; `key` is the model file's word for it."""

    kind: str
    tip: str
    default: Any = None
    key: str = ""
    dimension: Dimension | None = None
    choices: Sequence[str] = ()
    flags: int = 0

    def install(self, obj: DocumentObject, name: str, group: str) -> None:
        """Add the property if `obj` lacks it, as an object from an older release may."""
        is_new = name not in obj.PropertiesList
        if is_new:
            obj.addProperty(f"App::Property{self.kind}", name, group, self.tip, self.flags)
        if self.choices and obj.getEnumerationsOfProperty(name) != list(self.choices):
            chosen = None if is_new else getattr(obj, name)
            setattr(obj, name, list(self.choices))
            if chosen in self.choices:
                setattr(obj, name, chosen)
        if self.kind == "Quantity" and self.dimension:
            # FreeCAD saves a general quantity without its unit.
            setattr(obj, name, freecad_unit(self.dimension))
        if is_new and self.default is not None:
            setattr(obj, name, self.default)

    def read(self, obj: DocumentObject, name: str, units: Units) -> Any:
        value = getattr(obj, name)
        if self.dimension is None:
            return value
        size = _size_in(units, self.dimension)
        return [trimmed(each * size) for each in value] if self._is_list else trimmed(value.Value * size)

    def write(self, obj: DocumentObject, name: str, value: Any, units: Units) -> None:
        if self.dimension is not None:
            given = value if self._is_list and isinstance(value, list | tuple) else [value]
            sizes = [
                in_units(each, self.dimension, units) / _size_in(units, self.dimension) for each in given
            ]
            value = sizes if self._is_list else sizes[0]
        elif self.choices and value not in self.choices:
            raise InputError(
                message(
                    "'{value}' is no choice for {name}.{nearest}",
                    value=value,
                    name=name,
                    nearest=nearest(str(value), self.choices),
                )
            )
        try:
            setattr(obj, name, value)
        except TypeError:
            raise InputError(
                message("{value} is not a value for {name}", value=f"{value!r}", name=name)
            ) from None

    @property
    def _is_list(self) -> bool:
        return self.kind == "FloatList"


Table = Mapping[str, Property]


def quantity(dimension: Dimension, tip: str, key: str = "", default: float | None = None) -> Property:
    kind = {LENGTH: "Distance", ANGLE: "Angle", ROTATION: "Angle"}.get(dimension, "Quantity")
    return Property(kind, tip, default, key, dimension)


def choice(choices: Sequence[str], tip: str, key: str = "") -> Property:
    return Property("Enumeration", tip, key=key, choices=choices)


def read_only(kind: str, tip: str, default: Any = None) -> Property:
    return Property(kind, tip, default, flags=_READ_ONLY)


def hidden(kind: str, tip: str, default: Any = None) -> Property:
    return Property(kind, tip, default, flags=_HIDDEN)


def output(kind: str, tip: str, shown: bool = False) -> Property:
    """What the workbench works out. Writing it asks for no recompute."""
    return Property(kind, tip, flags=_OUTPUT | (_READ_ONLY if shown else _HIDDEN))


def read_entry(obj: DocumentObject, table: Table, units: Units) -> dict[str, Any]:
    """The model-file keys of `table` whose values are neither zero nor empty."""
    values = {each.key: each.read(obj, name, units) for name, each in table.items() if each.key}
    return {key: value for key, value in values.items() if value}


def write_entry(obj: DocumentObject, table: Table, entry: Mapping[str, Any], units: Units) -> None:
    """Set the properties that have a key: from `entry` where it gives them, else to their defaults."""
    names = {each.key: name for name, each in table.items() if each.key}
    refuse_unknown(entry, names)
    for key, name in names.items():
        each = table[name]
        if entry.get(key) is not None:
            each.write(obj, name, entry[key], units)
        elif each.default is not None:
            setattr(obj, name, each.default)
        else:
            setattr(obj, name, {"Bool": False, "String": ""}.get(each.kind, 0))


def refuse_unknown(given: Mapping[str, Any], known: Mapping[str, Any] | Sequence[str]) -> None:
    if unknown := [
        message("unknown key '{key}'.{nearest}", key=key, nearest=nearest(key, known))
        for key in given
        if key not in known
    ]:
        raise InputError(*unknown)


def in_units(value: Any, dimension: Dimension, units: Units) -> float:
    """A number in `units`, from such a number, a text with its own unit, or a FreeCAD quantity."""
    if isinstance(value, str):
        return units.read(value, dimension)
    if isinstance(value, FreeCAD.Units.Quantity):
        if value.Unit != freecad_unit(dimension):
            raise InputError(
                message("expected {wanted}, but got {value}", wanted=dimension.noun, value=value.UserString)
            )
        return value.Value * _size_in(units, dimension)
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        raise InputError(
            message("expected {wanted}, but got {value}", wanted=dimension.noun, value=f"{value!r}")
        )
    return float(value)


def freecad_unit(dimension: Dimension) -> Any:
    if dimension in (ANGLE, ROTATION):
        return FreeCAD.Units.Angle
    length, force, time, temperature = dimension.powers
    return FreeCAD.Units.Unit(length + force, force, time - 2 * force, 0, temperature)


def trimmed(value: float) -> float:
    """The value without the noise that changes of unit leave in the last digits."""
    return float(f"{value:.12g}") + 0.0


def _size_in(units: Units, dimension: Dimension) -> float:
    """The size in `units` of FreeCAD's own unit, which is made of mm, kg, s and degrees."""
    in_si = math.pi / 180 if dimension in (ANGLE, ROTATION) else 1e-3 ** (dimension.length + dimension.force)
    return in_si / units.si(dimension)


def without(entry: Mapping[str, Any], *keys: str) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if key not in keys}
