"""Supports, member options and other entries of a model, in words."""

from collections.abc import Mapping
from typing import Any

from strutwork.figures.display_units import Converter
from strutwork.model import FREEDOMS, Support
from strutwork.units import LINE_LOAD, MOMENT


def support_in_words(support: Support, dimension: int, units: Converter) -> str:
    """Such as "Pinned", or "Held along z; a spring of 500 kN/m along x"."""
    tr = units.tr
    translations = FREEDOMS[dimension][:dimension]
    fixed = set(support.fix)
    parts = []
    if fixed == set(FREEDOMS[dimension]):
        parts.append(tr("fixed"))
    elif fixed == set(translations):
        parts.append(tr("pinned"))
    else:
        if held := [each[1] for each in translations if each in fixed]:
            parts.append(tr("held along {axes}").format(axes=", ".join(held)))
        if held := [each[1] for each in FREEDOMS[dimension][dimension:] if each in fixed]:
            parts.append(tr("kept from turning about {axes}").format(axes=", ".join(held)))
    for freedom, stiffness in support.springs.by_name().items():
        if freedom in translations:
            phrase = tr("a spring of {stiffness} along {axis}")
            size = units.text(stiffness, LINE_LOAD)
        else:
            phrase = tr("a spring of {stiffness} about {axis}")
            size = f"{units.text(stiffness, MOMENT)}/rad"
        parts.append(phrase.format(stiffness=size, axis=freedom[1]))
    if support.angle:
        parts.append(tr("its axes are turned by {angle}° about z").format(angle=f"{support.angle:g}"))
    if support.only:
        parts.append(tr("free to lift") if support.only == "compression" else tr("it only holds down"))
    words = "; ".join(parts) or tr("free")
    return words[0].upper() + words[1:]


def entry_in_words(entry: Any, *without: str) -> str | None:
    """An entry of a model file without its brackets and quotes: "roll 90; releases (end M, T)"."""
    if not isinstance(entry, Mapping):
        return _plain(entry)
    return "; ".join(_keyed(key, value) for key, value in entry.items() if key not in without) or None


def _keyed(key: str, value: Any) -> str:
    name = key.replace("_", " ")
    if isinstance(value, bool):
        return name if value else f"not {name}"
    return f"{name} {_plain(value)}"


def _plain(value: Any) -> str:
    if isinstance(value, Mapping):
        return f"({'; '.join(_keyed(key, each) for key, each in value.items())})"
    if isinstance(value, list | tuple):
        return ", ".join(f"({_plain(each)})" if isinstance(each, list) else _plain(each) for each in value)
    return f"{value:.6g}" if isinstance(value, float) else str(value)
