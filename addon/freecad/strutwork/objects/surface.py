"""A floor, a roof or a wall. Its outline is found anew from what was picked, so it follows the lines."""

from collections.abc import Sequence
from typing import Any, ClassVar

import numpy as np

from freecad.strutwork.document.properties import Property, Table, choice, in_units, trimmed
from freecad.strutwork.document.stubs import SurfaceObject
from freecad.strutwork.document.tree import units_of
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.places import MEMBERS, NODES, place_property
from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.model.uses import USES
from strutwork.units import RATIO

BY_THE_SITE = "as the site says"
AXES = {"x": (1.0, 0.0, 0.0), "y": (0.0, 1.0, 0.0), "z": (0.0, 0.0, 1.0)}
_DIRECTION = {f"Span{axis.upper()}": Property("Float", f"The part of its span along {axis}") for axis in AXES}


class Surface(Proxy[SurfaceObject]):
    properties: ClassVar[Table] = {
        "Extent": choice(
            ("plane", "loop", "corners"),
            "The whole level, slope or wall of its members; the loop that they close; or its nodes in order",
        ),
        "Members": MEMBERS,
        "Nodes": NODES,
        "Span": choice(("two ways", *AXES, "direction"), "The way that it spans from beam to beam"),
        **_DIRECTION,
        "Restrains": Property("Bool", "Whether it holds the flange of each beam that carries it"),
        "Rigid": Property("Bool", "Whether its nodes move as one body in its plane"),
        "OnFloors": Property("Bool", "Whether rigid floors take its wind, in place of their edge beams"),
        "Flipped": Property("Bool", "Whether its outside is the other face"),
        "SparesBraces": Property(
            "Bool", "Whether the diagonals of its bays are braces, which carry none of it"
        ),
        "Use": choice((BY_THE_SITE, "none", *USES), "What the site takes its imposed load from"),
    }

    def relevant(self, obj: SurfaceObject) -> dict[str, bool]:
        places = {name: name == place_property(obj) for name in ("Members", "Nodes")}
        return places | dict.fromkeys(_DIRECTION, obj.Span == "direction")


def span_of(obj: SurfaceObject) -> list[float] | None:
    if obj.Span == "direction":
        return [trimmed(getattr(obj, name)) for name in _DIRECTION]
    return list(AXES[obj.Span]) if obj.Span in AXES else None


def span_values(span: Sequence[float] | None) -> dict[str, str | float]:
    """The properties that state this span."""
    if span is None:
        return {"Span": "two ways"}
    along = next((name for name, axis in AXES.items() if np.array_equal(span, axis)), "direction")
    return {"Span": along, **dict(zip(_DIRECTION, map(float, span), strict=True))}


def set_span(obj: SurfaceObject, span: Any) -> None:
    if span is not None:
        if not isinstance(span, list | tuple) or len(span) != 3:
            raise InputError(
                message("expected a span of three numbers, or None, but got {span}", span=f"{span!r}")
            )
        span = [in_units(each, RATIO, units_of(obj)) for each in span]
    for name, value in span_values(span).items():
        setattr(obj, name, value)
