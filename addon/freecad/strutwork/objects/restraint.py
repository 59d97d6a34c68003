"""What holds a flange sideways between the joints: a deck, purlins or stays. And where the load sits."""

from collections.abc import Mapping
from typing import Any, ClassVar

from freecad.strutwork.document.properties import (
    Property,
    Table,
    choice,
    quantity,
    read_entry,
    without,
    write_entry,
)
from freecad.strutwork.document.stubs import RestraintObject
from freecad.strutwork.document.tree import units_of
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.places import MEMBERS
from strutwork.errors import InputError
from strutwork.model.members import FIBRES, FLANGES
from strutwork.units import LENGTH
from strutwork_panels.qt import tr

_HELD = {"Flange": choice(FLANGES, "The flange that is held; on a column, top is towards local y", "flange")}
_FROM = {"MeasuredFrom": choice(("start", "end", "both"), "The end that distances count from", "from")}
_BY_KIND: dict[str, dict[str, Property]] = {
    "deck": _HELD,
    "purlins": _HELD | _FROM | {"Spacing": quantity(LENGTH, "The distance between them", "every", 1500.0)},
    "stays": _HELD | _FROM | {"Distances": Property("FloatList", "In millimetres", [], "at", LENGTH)},
    "none": {},
}
_VALUES = {name: each for table in _BY_KIND.values() for name, each in table.items()}


class Restraint(Proxy[RestraintObject]):
    properties: ClassVar[Table] = {
        "Members": MEMBERS,
        "Kind": choice(tuple(_BY_KIND), "A deck holds all along, purlins at a spacing, and stays at points"),
        **_VALUES,
        "LoadHeight": choice(("usual", *FIBRES, "given"), "Where loads along the members act"),
        "Height": quantity(LENGTH, "Of the loads, above the shear centre"),
    }

    def relevant(self, obj: RestraintObject) -> dict[str, bool]:
        return {name: name in _BY_KIND[obj.Kind] for name in _VALUES} | {"Height": obj.LoadHeight == "given"}


def restraint_data(obj: RestraintObject) -> dict[str, Any]:
    """The restraint as a model file gives it, and `from`. It is empty if it holds nothing."""
    return read_entry(obj, _BY_KIND[obj.Kind], units_of(obj))


def load_height_of(obj: RestraintObject) -> str | float | None:
    if obj.LoadHeight == "given":
        return Restraint.properties["Height"].read(obj, "Height", units_of(obj))
    return obj.LoadHeight if obj.LoadHeight in FIBRES else None


def set_restraint(obj: RestraintObject, entry: Mapping[str, Any]) -> None:
    """Set a restraint from a model file's entry, with `from` and `load_height`.

    Without a `flange` it holds nothing.
    """
    given = {key: value for key, value in entry.items() if value is not None}
    if "every" in given and "at" in given:
        raise InputError(tr("Give a spacing or distances, not both."))
    along = "purlins" if "every" in given else "stays" if "at" in given else "deck"
    obj.Kind = along if "flange" in given else "none"
    write_entry(obj, _BY_KIND[obj.Kind], without(given, "load_height"), units_of(obj))
    height = given.get("load_height", "usual")
    is_word = isinstance(height, str) and height.strip()[:1].isalpha()
    table = Restraint.properties
    table["LoadHeight"].write(obj, "LoadHeight", height if is_word else "given", units_of(obj))
    table["Height"].write(obj, "Height", 0.0 if is_word else height, units_of(obj))
