"""The model of a structure that need not be finished: its members, without their steel or their loads."""

from collections.abc import Mapping
from math import isclose
from typing import Any

import strutwork
from freecad.strutwork.document.properties import without

# It is square, since a round bar would make a hanger of any column that stands on a beam.
_STAND_IN = {"shape": "rectangle", "b": 1, "h": 1}


def bare_model(data: Mapping[str, Any]) -> strutwork.Model:
    """The model with stand-ins for the sections and materials, of which only the names matter."""
    return _with_sections(data, dict.fromkeys(data["sections"], _STAND_IN), "haunches", "section_end")


def shaped_model(data: Mapping[str, Any]) -> strutwork.Model:
    """The model with its real sections, tapers and haunches. Raises InputError if any of those is unfit."""
    used = {entry.get(key) for entry in data["members"].values() for key in ("section", "section_end")}
    return _with_sections(data, {name: entry for name, entry in data["sections"].items() if name in used})


def _with_sections(data: Mapping[str, Any], sections: Mapping[str, Any], *left_out: str) -> strutwork.Model:
    members = {name: without(entry, "restraints", *left_out) for name, entry in data["members"].items()}
    for entry in (each for each in members.values() if each.get("type") != "rigid"):
        entry.setdefault("section", "?")
        entry.setdefault("material", "?")
    return strutwork.from_dict(
        {key: data[key] for key in ("format", "units", "nodes")}
        | {
            "supports": data["supports"] or dict.fromkeys(_feet(data), "pinned"),
            "members": members,
            "sections": {"?": _STAND_IN, **sections},
            "materials": {name: {"E": 1} for name in ("?", *data["materials"])},
        }
    )


def _feet(data: Mapping[str, Any]) -> set[str]:
    """The lowest nodes that no level member joins. Without supports, a braced bay would pass for a truss."""
    heights = {name: point[-1] for name, point in data["nodes"].items()}
    ground = min(heights.values(), default=0.0)
    lowest = {name for name, height in heights.items() if isclose(height, ground, abs_tol=1e-6)}
    lying = (entry["nodes"] for entry in data["members"].values() if lowest.issuperset(entry["nodes"]))
    return lowest.difference(*lying)
