"""A load, of any kind, on nodes, members or surfaces. Its components are in the axes of the model."""

import json
from collections.abc import Iterable, Mapping
from typing import Any, ClassVar

from freecad.strutwork.document.properties import (
    Property,
    Table,
    choice,
    hidden,
    in_units,
    quantity,
    read_entry,
    refuse_unknown,
    without,
    write_entry,
)
from freecad.strutwork.document.stubs import CladdingObject, LoadObject, StructureObject, SurfaceObject
from freecad.strutwork.document.tree import children, owning_structure, structure_of, tell_apart, units_of
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.places import MEMBERS, NODES, place_property
from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.units import (
    ACCELERATION,
    FORCE,
    GRADIENT,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    ROTATION,
    STRESS,
    TEMPERATURE,
    Dimension,
    Units,
)
from strutwork_panels.qt import tr


def _vector(letter: str, dimension: Dimension, tip: str, suffix: str = "") -> dict[str, Property]:
    return {
        f"{letter.upper()}{axis}{suffix.title()}": quantity(
            dimension, tip.format(axis), f"{letter}{axis}_{suffix}".rstrip("_")
        )
        for axis in "xyz"
    }


_FORCES = _vector("f", FORCE, "The force along {}") | _vector("m", MOMENT, "The moment about {}")
_AXES = {"Axes": choice(("global", "local", "projected"), "The axes of the components", "axes")}
_RELATIVE = {"Relative": Property("Bool", "Whether positions are fractions of the length", key="relative")}
_AT = {"At": quantity(LENGTH, "The distance from the member's start", "at")}
_AT_FRACTION = {"AtFraction": Property("Float", "The fraction of the length from the start", 0.5, "at")}
_RANGE = {
    "From": quantity(LENGTH, "Where it begins, from the member's start", "from"),
    "To": quantity(LENGTH, "Where it ends, from the member's start; zero for the member's end", "to"),
}
_RANGE_FRACTIONS = {
    "FromFraction": Property("Float", "Where it begins, as a fraction of the length", key="from"),
    "ToFraction": Property("Float", "Where it ends, as a fraction of the length", 1.0, "to"),
}
_END_INTENSITIES = _vector("q", LINE_LOAD, "The force per length along {} where it ends", "end")
_PRESSURE = {"Pressure": quantity(STRESS, "The load per area of floor, roof or wall", "pressure")}
_PER_AREA = {f"P{axis}": quantity(STRESS, f"The force per area along {axis}", f"q{axis}") for axis in "xyz"}
_BY_KIND: dict[str, dict[str, Property]] = {
    "node": _FORCES,
    "point": _FORCES | _AXES | _RELATIVE,
    "line": _vector("q", LINE_LOAD, "The force per length along {}")
    | {"Varying": Property("Bool", "Whether it varies from one end to the other", key="varying")}
    | _AXES
    | _RELATIVE,
    "pressure": {
        **_PRESSURE,
        "Width": quantity(LENGTH, "The width of the strip that each member carries", "width"),
        "Acts": choice(
            ("down", "projected", "normal"),
            "Down on the true area; down on the area in plan, as snow; or against local y, as wind",
            "acts",
        ),
    },
    "temperature": {
        "Temperature": quantity(TEMPERATURE, "The rise in temperature", "temperature"),
        "Gradient": quantity(GRADIENT, "The rise per length of depth, towards local y", "gradient"),
    },
    "settlement": _vector("u", LENGTH, "The support's movement along {}")
    | _vector("r", ROTATION, "The support's turn about {}"),
    "gravity": _vector("g", ACCELERATION, "The acceleration along {} that gives the members weight"),
    "pretension": {
        "Pretension": quantity(FORCE, "The tension that it would have between fixed ends", "pretension")
    },
    "surface": {
        "Direction": choice(
            ("down", "projected", "normal", "components"),
            "Down on the true area; down on the area in plan, as snow; inwards, as wind; or along the axes",
            "acts",
        )
    },
}
_VALUES = {name: each for table in _BY_KIND.values() for name, each in table.items()}
_VALUES |= _END_INTENSITIES | _AT | _AT_FRACTION | _RANGE | _RANGE_FRACTIONS | _PER_AREA
_LIMITS = {
    f"{end}{axis}": quantity(LENGTH, f"A limit in {axis.lower()}, unless it is the same as the other")
    for axis in "XYZ"
    for end in ("From", "To")
}
_OUT_OF_PLANE = ("Fz", "Mx", "My", "Qz", "QzEnd", "Uz", "Rx", "Ry", "Gz")

KINDS = tuple(_BY_KIND)
Loadable = SurfaceObject | CladdingObject
"""What a load on surfaces may be on. On a cladding, it is on the roofs."""


class Load(Proxy[LoadObject]):
    properties: ClassVar[Table] = {
        "Kind": choice(KINDS, "The kind of load"),
        "Nodes": NODES,
        "Members": MEMBERS,
        # A list of links would silently lose a surface that is deleted.
        "Surfaces": hidden("StringList", "The identities of the surfaces that it is on"),
        **_VALUES,
        "Part": Property("Bool", "Whether it acts only on the part of its surfaces between the limits"),
        **_LIMITS,
        "Region": hidden("String", "A model file's `region` and `factors`, in JSON"),
    }

    def relevant(self, obj: LoadObject) -> dict[str, bool]:
        used = {*_table(obj), place_property(obj)}
        if obj.Kind == "surface":
            used |= {"Part", *(_LIMITS if obj.Part else ())}
        return {name: name in used for name in ("Nodes", "Members", *_VALUES, "Part", *_LIMITS)}


def load_data(obj: LoadObject) -> dict[str, Any]:
    """The load's keys as in a model file, without its place. `relative` makes positions fractions."""
    entry = read_entry(obj, _table(obj), units_of(obj))
    if entry.pop("varying", False):
        ends = {key: [entry.pop(key, 0.0), entry.pop(f"{key}_end", 0.0)] for key in ("qx", "qy", "qz")}
        entry |= {key: pair for key, pair in ends.items() if any(pair)}
    if obj.Kind == "gravity":
        return {"gravity": [entry.get(each.key, 0.0) for each in _table(obj).values()]}
    if obj.Kind == "surface" and (acts := entry.pop("acts")) in ("down", "projected"):
        entry = {"qz": -entry.get("pressure", 0.0), "axes": "global" if acts == "down" else acts}
    if obj.Kind == "point":
        entry.setdefault("at", 0.0)
    if obj.Kind == "line" and obj.Relative:
        entry.setdefault("to", 0.0)
    if entry.get("axes") == "global":
        del entry["axes"]
    return entry | (json.loads(obj.Region) if obj.Kind == "surface" and obj.Region else {})


def limits_of(obj: LoadObject) -> dict[int, list[float]]:
    """The least and the greatest coordinate of a load on part of its surfaces, by the number of the axis."""
    values = [each.read(obj, name, units_of(obj)) for name, each in _LIMITS.items()]
    pairs = {axis: sorted(values[2 * axis : 2 * axis + 2]) for axis in range(3)}
    return {axis: pair for axis, pair in pairs.items() if obj.Part and pair[0] < pair[1]}


def _set_part(obj: LoadObject, values: dict[str, Any]) -> None:
    """Take the keys that limit a load to a part of its surfaces out of the `values`."""
    region = {key: values.pop(key) for key in ("region", "factors") if key in values}
    obj.Region = json.dumps(region) if region else ""
    within = values.pop("within", {})
    refuse_unknown(within, ("x", "y", "z"))
    obj.Part = bool(within)
    for axis, pair in within.items():
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            raise InputError(
                message("expected two limits of {axis}, but got {pair}", axis=axis, pair=f"{pair!r}")
            )
        for end, limit in zip(("From", "To"), pair, strict=True):
            _LIMITS[end + axis.upper()].write(obj, end + axis.upper(), limit, units_of(obj))


def set_load(obj: LoadObject, kind: str, entry: Mapping[str, Any]) -> None:
    refuse_unknown({kind: None}, KINDS)
    values = dict(entry)
    if "gravity" in values:
        values |= dict(zip(("gx", "gy", "gz"), values.pop("gravity"), strict=False))
    intensities = {key: values[key] for key in ("qx", "qy", "qz") if key in values}
    if any(isinstance(each, list | tuple) for each in intensities.values()):
        values["varying"] = True
        for key, each in intensities.items():
            values[key], values[f"{key}_end"] = each if isinstance(each, list | tuple) else (each, each)
    obj.Kind = kind
    if kind == "surface":
        _set_part(obj, values)
        values = _with_direction(values, units_of(obj))
        _VALUES["Direction"].write(obj, "Direction", values["acts"], units_of(obj))
    obj.Varying = bool(values.get("varying"))
    obj.Relative = bool(values.get("relative"))
    write_entry(obj, _table(obj), values, units_of(obj))


def loadable_surfaces(structure: StructureObject) -> list[Loadable]:
    return [*children(structure, "Surface"), *children(structure, "Cladding")]


def surfaces_of(load: LoadObject) -> list[Loadable]:
    structure = structure_of(load)
    if structure is None or load.Kind != "surface":
        return []
    known = {each.Identity: each for each in reversed(loadable_surfaces(structure))}
    return [known[identity] for identity in load.Surfaces if identity in known]


def set_surfaces(load: LoadObject, surfaces: Iterable[Loadable]) -> None:
    tell_apart(owning_structure(load))
    load.Surfaces = list(dict.fromkeys(each.Identity for each in surfaces))


def has_lost_a_surface(obj: LoadObject) -> bool:
    return obj.Kind == "surface" and len(surfaces_of(obj)) < len(obj.Surfaces)


def kind_of(entry: Mapping[str, Any], on_nodes: bool) -> str:
    """The kind of load that these model-file keys describe."""
    for kind in ("pressure", "temperature", "settlement", "pretension"):
        if any(each.key in entry for each in _BY_KIND[kind].values()):
            return kind
    if "gravity" in entry:
        return "gravity"
    if on_nodes:
        return "node"
    return "point" if "at" in entry or any(each.key in entry for each in _FORCES.values()) else "line"


def _with_direction(entry: Mapping[str, Any], units: Units) -> dict[str, Any]:
    """A model file's load on a surface, by the way that it `acts`."""
    components, axes = entry.keys() & {"qx", "qy", "qz"}, entry.get("axes", "global")
    if not components:
        return {"acts": "normal", **without(entry, "axes")}
    if "pressure" in entry:
        raise InputError(tr("Give a pressure or components, not both."))
    refuse_unknown({axes: None}, ("global", "projected"))
    if components != {"qz"}:
        return {**entry, "acts": "components"}
    down = {"pressure": -in_units(entry["qz"], STRESS, units), "acts": "down" if axes == "global" else axes}
    return without(entry, "qz", "axes") | down


def _table(obj: LoadObject) -> Table:
    table = dict(_BY_KIND[obj.Kind])
    if obj.Kind == "point":
        table |= _AT_FRACTION if obj.Relative else _AT
    if obj.Kind == "line":
        table |= (_RANGE_FRACTIONS if obj.Relative else _RANGE) | (_END_INTENSITIES if obj.Varying else {})
    if obj.Kind == "surface":
        table |= _PER_AREA | _AXES if obj.Direction == "components" else _PRESSURE
    structure = structure_of(obj)
    if structure and structure.Dimension == "plane":
        return {name: each for name, each in table.items() if name not in _OUT_OF_PLANE}
    return table
