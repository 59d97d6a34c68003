"""A support: each direction of its nodes is fixed, free or on a spring."""

from collections.abc import Mapping
from typing import Any, ClassVar

from freecad.strutwork.document.properties import (
    Table,
    choice,
    quantity,
    read_entry,
    refuse_unknown,
    without,
    write_entry,
)
from freecad.strutwork.document.stubs import SupportObject
from freecad.strutwork.document.tree import structure_of, units_of
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.places import NODES
from strutwork.units import ANGLE, LINE_LOAD, MOMENT

_DIRECTIONS = ("ux", "uy", "uz", "rx", "ry", "rz")
_IN_PLANE = ("ux", "uy", "rz")
WARPING = ("automatic", "free", "held")
_NAMED = {"fixed": _DIRECTIONS, "pinned": _DIRECTIONS[:3]}


class Support(Proxy[SupportObject]):
    properties: ClassVar[Table] = {
        "Nodes": NODES,
        **{each.title(): choice(("fixed", "free", "spring"), f"How {each} is held") for each in _DIRECTIONS},
        **{
            f"{each.title()}Spring": quantity(
                LINE_LOAD if each.startswith("u") else MOMENT, "The stiffness; against turning, per radian"
            )
            for each in _DIRECTIONS
        },
        "Angle": quantity(ANGLE, "The turn of the support's axes, anticlockwise about z", "angle"),
        "Only": choice(
            ("both", "compression", "tension"), "With compression only, its nodes may lift", "only"
        ),
        "Warping": choice(WARPING, "Unless stated, it is held where every rotation is fixed", "warping"),
    }

    def relevant(self, obj: SupportObject) -> dict[str, bool]:
        shown = {}
        for direction in _DIRECTIONS:
            name = direction.title()
            shown[name] = direction in _directions(obj)
            shown[f"{name}Spring"] = shown[name] and getattr(obj, name) == "spring"
        return shown


def support_data(obj: SupportObject) -> dict[str, Any]:
    """The support as a model file gives it, in the long form."""
    table = Support.properties
    units = units_of(obj)
    held = {direction: getattr(obj, direction.title()) for direction in _directions(obj)}
    entry: dict[str, Any] = {"fix": [direction for direction in held if held[direction] == "fixed"]}
    for direction in held:
        if held[direction] == "spring":
            name = f"{direction.title()}Spring"
            entry.setdefault("springs", {})[direction] = table[name].read(obj, name, units)
    stated = read_entry(obj, table, units).items()
    return entry | {key: value for key, value in stated if value not in ("both", "automatic")}


def set_support(obj: SupportObject, entry: str | Mapping[str, Any]) -> None:
    table = Support.properties
    units = units_of(obj)
    if isinstance(entry, str):
        refuse_unknown({entry: None}, _NAMED)
        entry = {"fix": _NAMED[entry]}
    refuse_unknown(entry, ("fix", "springs", "angle", "only", "warping"))
    fixed = entry.get("fix", ())
    springs = entry.get("springs", {})
    refuse_unknown(dict.fromkeys([*fixed, *springs]), _DIRECTIONS)
    for direction in _DIRECTIONS:
        name = direction.title()
        setattr(obj, name, "fixed" if direction in fixed else "spring" if direction in springs else "free")
        table[f"{name}Spring"].write(obj, f"{name}Spring", springs.get(direction, 0.0), units)
    write_entry(obj, table, without(entry, "fix", "springs"), units)


def _directions(obj: SupportObject) -> tuple[str, ...]:
    structure = structure_of(obj)
    return _IN_PLANE if structure and structure.Dimension == "plane" else _DIRECTIONS
