"""The user's settings, kept with FreeCAD's own."""

from typing import Any

import FreeCAD

DEFAULTS: dict[str, Any] = {
    "Units": "freecad",
    "Grade": "S235",
    "Code": "units",
    "Tolerance": 0.001,
    "SymbolScale": 1.0,
    "LabelSize": 12,
}
_US_DEFAULTS = {"Grade": "A992"}
_IMPERIAL_SCHEMAS = (2, 3, 5, 7)
_KINDS = {str: "String", float: "Float", int: "Int", bool: "Bool"}


def _group() -> Any:
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Strutwork")


def read(key: str) -> Any:
    default = _US_DEFAULTS[key] if key in _US_DEFAULTS and imperial() else DEFAULTS[key]
    return getattr(_group(), f"Get{_KINDS[type(default)]}")(key, default)


def write(key: str, value: Any) -> None:
    getattr(_group(), f"Set{_KINDS[type(DEFAULTS[key])]}")(key, value)


def imperial() -> bool:
    """Whether to show kip and ft, and not kN and m."""
    chosen = read("Units")
    return FreeCAD.Units.getSchema() in _IMPERIAL_SCHEMAS if chosen == "freecad" else chosen == "imperial"


def tolerance() -> float:
    """The distance, in metres, within which two ends of a new structure are joined."""
    return read("Tolerance")


def symbol_scale() -> float:
    return read("SymbolScale")


def label_size() -> int:
    """The height of text in the view, in pixels."""
    return read("LabelSize")
