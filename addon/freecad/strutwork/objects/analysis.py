"""An analysis: its type, and its options as a model file gives them."""

import json
import re
from collections.abc import Callable, Mapping
from pathlib import PureWindowsPath
from typing import Any, ClassVar

from freecad.strutwork.document.properties import Property, Table, choice, hidden, without
from freecad.strutwork.document.stubs import AnalysisObject
from freecad.strutwork.document.tree import (
    LOADINGS,
    model_names,
    owning_structure,
    structure_of,
    tell_apart,
    units_of,
)
from freecad.strutwork.objects.base import Proxy
from strutwork.errors import InputError
from strutwork.model.location import Location, Reading, Wrong
from strutwork.model.options.functions import GROUND_FUNCTION, LOAD_FUNCTION

TYPES = (
    "linear",
    "buckling",
    "modal",
    "nonlinear",
    "collapse",
    "limit",
    "dynamic",
    "member-loss",
    "sizing",
    "check",
)
DESIGNING = ("check", "sizing")
DELETED = "(deleted)"

_NAMING_LOADS = ("load", "loads", "service_loads", "constant_load", "preload", "mass_from")
_NAMING_SECTIONS = ("sections", "choices")

Translation = Callable[[Any], Any]


class Analysis(Proxy[AnalysisObject]):
    properties: ClassVar[Table] = {
        "Type": choice(TYPES, "The type of analysis"),
        "Options": hidden("String", "Its options in JSON, with cases and sections by their identities", "{}"),
        "Live": Property("Bool", "Whether it runs again at each change; for linear and first-order collapse"),
        "Result": hidden("Link", "What its last run gave"),
    }


def options_of(obj: AnalysisObject) -> dict[str, Any]:
    """The options that were set, with load cases and sections under their present names."""

    def naming(*roles: str) -> Translation:
        structure = structure_of(obj)
        objects = model_names(structure, *roles) if structure else {}
        names = {f"@{each.Identity}": name for each, name in reversed(objects.items())}
        return lambda text: names.get(text, DELETED if _is_identity(text) else text)

    # The object's Type alone says what runs, whatever a document holds here.
    return _translated(without(json.loads(obj.Options), "type"), naming(*LOADINGS), naming("Section"))


def set_options(obj: AnalysisObject, options: Mapping[str, Any]) -> None:
    """Replace all options. Load cases and sections may be given as objects or by name.

    A record's file is read now, and its numbers are kept in the document.
    """

    def identifying(*roles: str) -> Translation:
        objects = model_names(owning_structure(obj), *roles)
        identities = {known: f"@{each.Identity}" for each, name in objects.items() for known in (each, name)}
        return lambda given: identities.get(given, given)

    tell_apart(owning_structure(obj))
    given = {key: value for key, value in options.items() if key != "type" and value is not None}
    given = _with_records_read(given, obj)
    obj.Options = json.dumps(_translated(given, identifying(*LOADINGS), identifying("Section")))


def named_in(options: Mapping[str, Any]) -> tuple[list[str], list[str]]:
    """The loads and the sections that the options name."""
    loads: list[str] = []
    sections: list[str] = []
    _translated(options, loads.append, sections.append)
    return loads, sections


def steel_code_in(options: Mapping[str, Any]) -> str | None:
    """The name of the design code among the limits of a check or a sizing."""
    code = options.get("limits", {}).get("code")
    return code.get("name") if isinstance(code, Mapping) else code


def with_freedoms(value: Any, translate: Callable[[str, str], str]) -> Any:
    """The options, with each text like "N3.uy" replaced by what `translate` makes of its two halves."""
    if isinstance(value, Mapping):
        return {with_freedoms(key, translate): with_freedoms(each, translate) for key, each in value.items()}
    if isinstance(value, list):
        return [with_freedoms(each, translate) for each in value]
    match = isinstance(value, str) and re.fullmatch(r"(.+)\.([ur][xyz])", value)
    return translate(match[1], match[2]) if match else value


def _with_records_read(value: Any, obj: AnalysisObject, is_ground: bool = False) -> Any:
    if isinstance(value, list | tuple):
        return [_with_records_read(each, obj, is_ground) for each in value]
    if not isinstance(value, Mapping):
        return value
    # A file that the document itself names is not the user's choice, though a panel hands it back.
    if {"kind", "file"} <= value.keys() and value["file"] not in _files_named(json.loads(obj.Options)):
        location = Location(Reading(units_of(obj)), ("function",))
        try:
            table = (GROUND_FUNCTION if is_ground else LOAD_FUNCTION).read(value, location)
        except Wrong:
            raise InputError(*location.reading.problems) from None
        return {"kind": "table", "points": table.points}
    if isinstance(value.get("read_from"), str):
        return {**value, "read_from": PureWindowsPath(value["read_from"]).name}
    return {key: _with_records_read(each, obj, is_ground or key == "ground") for key, each in value.items()}


def _files_named(value: Any, key: str = "") -> list[Any]:
    if isinstance(value, dict):
        return [file for inner, each in value.items() for file in _files_named(each, inner)]
    if isinstance(value, list):
        return [file for each in value for file in _files_named(each)]
    return [value] if key == "file" else []


def _is_identity(text: Any) -> bool:
    return isinstance(text, str) and text.startswith("@") and len(text) == 33


def _translated(value: Any, load: Translation, section: Translation, key: str = "") -> Any:
    if isinstance(value, Mapping):
        return {
            (section(inner) or inner) if key == "sections" else inner: _translated(each, load, section, inner)
            for inner, each in value.items()
        }
    if isinstance(value, list | tuple):
        return [_translated(each, load, section, key) for each in value]
    if key in _NAMING_LOADS:
        return load(value)
    return section(value) if key in _NAMING_SECTIONS else value
