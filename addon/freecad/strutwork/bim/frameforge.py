"""The profiles of the FrameForge add-on, each of which is built on an edge of a skeleton."""

import re

import FreeCAD
import numpy as np

from freecad.strutwork.bim.axis import MILLIMETRE, Axis, axis_of
from freecad.strutwork.document.stubs import ForeignObject
from strutwork.catalogue import Profile
from strutwork.files.neutral.sections import Described

_ROLLED = ("IPE", "IPN", "HEA", "HEB", "HEM")
# Each family's shape, and its letters in the catalogue.
_FAMILIES = {
    **{name: ("i", name) for name in _ROLLED},
    "UPN": ("channel", "UPN"),
    "Square Hollow": ("box", "SHS"),
    "Rectangular Hollow": ("box", "RHS"),
    "Pipe": ("tube", "CHS"),
    "Equal Leg Angles": ("angle", "L"),
    "Unequal Leg Angles": ("angle", "L"),
    "Flat Sections": ("rectangle", ""),
    "Square": ("rectangle", ""),
    "Round Bar": ("circle", ""),
}


def is_profile(obj: ForeignObject) -> bool:
    return all(hasattr(obj, name) for name in ("Family", "SizeName", "ProfileHeight"))


def untrimmed(obj: ForeignObject) -> ForeignObject:
    while getattr(obj, "TrimmedBody", None):
        obj = obj.TrimmedBody
    return obj


def axes(obj: ForeignObject) -> list[Axis]:
    """In the profile's own coordinates, where it runs along z. Its offsets lengthen only the solid."""
    if obj.Shape.isNull():
        return []
    solid = obj.Shape.copy()
    solid.Placement = FreeCAD.Placement()
    ends = [(0.0, 0.0, obj.OffsetA), (0.0, 0.0, obj.ProfileLength - obj.OffsetB)]
    if target := getattr(obj, "Target", None):
        edge = target[0].getSubObject(target[1][0])
        ends = [tuple(obj.Placement.inverse().multVec(vertex.Point)) for vertex in edge.Vertexes]
    wires = solid.slice(FreeCAD.Vector(0, 0, 1), solid.BoundBox.Center.z)
    return [axis_of(obj, np.array(ends), wires, _described(obj))] if wires and len(ends) == 2 else []


def _described(obj: ForeignObject) -> Described:
    shape, letters = _FAMILIES.get(obj.Family, ("", ""))
    given = (obj.ProfileHeight, obj.ProfileWidth or obj.ProfileHeight, obj.Thickness, obj.ThicknessFlange)
    height, width, wall, flange = (round(each * MILLIMETRE, 9) for each in given)
    outer = {"h": max(height, width), "b": min(height, width)}
    sizes = {
        "i": {"h": height, "b": width, "tw": wall, "tf": flange},
        "rectangle": {"h": height, "b": width},
        "box": outer | {"t": wall},
        "angle": outer | {"t": wall},
        "tube": {"d": height, "t": wall},
        "circle": {"d": height},
    }
    name = f"{letters} {re.sub('^[A-Za-z ]+', '', obj.SizeName)}" if letters else ""
    # Its versions do not agree on which thickness is a channel's web, so the name or the outline counts.
    return Described(name, shape, sizes[shape]) if shape in sizes else Described(name, dimensions=outer)


def set_profile(obj: ForeignObject, profile: Profile) -> None:
    """Within the object's own shape, since FrameForge gives each family other properties."""
    if _FAMILIES.get(obj.Family, ("",))[0] != profile.shape:
        return
    size = {key: round(value / MILLIMETRE, 6) for key, value in profile.dimensions.items()}
    outer = size.get("h") or size["d"], size.get("b") or size["d"]
    walls = size.get("tw", size.get("t", 0.0)), size.get("tf", 0.0)
    lies_flat = obj.ProfileWidth > obj.ProfileHeight and profile.shape not in ("i", "rectangle")
    is_web_thicker = profile.shape == "channel" and obj.Thickness > obj.ThicknessFlange
    obj.ProfileHeight, obj.ProfileWidth = outer[::-1] if lies_flat else outer
    obj.Thickness, obj.ThicknessFlange = walls[::-1] if is_web_thicker else walls
    obj.RadiusLarge, obj.RadiusSmall = size.get("r", 0.0), size.get("r_inner", size.get("r_toe", 0.0))
    obj.MakeFillet = obj.MakeFillet and obj.RadiusLarge > 0
    if profile.family in _ROLLED:
        obj.Family, obj.IPN = profile.family, profile.family == "IPN"
    elif profile.shape == "box":
        obj.Family = "Square Hollow" if outer[0] == outer[1] else "Rectangular Hollow"
    obj.SizeName = profile.name.rpartition(" ")[2]
    if hasattr(obj, "Proxy"):
        obj.Proxy.WM = profile.mass_per_length  # from which it works out its weight
