"""The profiles of the FrameForge add-on, each of which is built on an edge of a skeleton.

Its tables exchange the depth and the width of most HE sections, and it draws a channel with its web as thick
as its flanges should be. Such a solid is not what anyone will buy, so there the name usually counts.
"""

import re
from dataclasses import replace
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad.strutwork.bim.axis import MILLIMETRE, Axis, axis_of
from freecad.strutwork.document.stubs import ForeignObject
from strutwork.catalogue import Profile
from strutwork.files.neutral.sections import Described, named_profile

# Each family's shape, and its letters in the catalogue.
_FAMILIES = {
    **{name: ("i", name) for name in ("IPE", "IPN", "HEA", "HEB", "HEM")},
    "UPN": ("channel", "UPN"),
    "UPE": ("channel", "UPE"),
    "Square Hollow": ("box", "SHS"),
    "Rectangular Hollow": ("box", "RHS"),
    "Pipe": ("tube", "CHS"),
    "Equal Leg Angles": ("angle", "L"),
    "Unequal Leg Angles": ("angle", "L"),
    "Flat Sections": ("rectangle", ""),
    "Square": ("rectangle", ""),
    "Round Bar": ("circle", ""),
}
_MAX_STAGES = 100


def is_profile(obj: ForeignObject) -> bool:
    return all(hasattr(obj, name) for name in ("Family", "SizeName", "ProfileHeight"))


def stages(obj: ForeignObject) -> list[ForeignObject]:
    """The object, and each that it was trimmed, mitred or cut out from, back to the whole profile."""
    found = [obj]
    while len(found) < _MAX_STAGES:
        cut_from = getattr(found[-1], "baseObject", None) if _is_cutout(found[-1]) else None
        if not (earlier := cut_from[0] if cut_from else getattr(found[-1], "TrimmedBody", None)):
            break
        found.append(earlier)
    return found


def uncut(obj: ForeignObject) -> ForeignObject:
    return stages(obj)[-1]


def has_cutout(obj: ForeignObject) -> bool:
    return is_profile(obj) and any(_is_cutout(each) and uncut(each) == obj for each in obj.InListRecursive)


def _is_cutout(obj: ForeignObject) -> bool:
    return all(hasattr(obj, name) for name in ("baseObject", "Sketch", "CutType"))


def needs_no_solid(obj: ForeignObject) -> bool:
    """Whether this is a channel that lies along its edge, whose solid FrameForge may have failed to draw."""
    if not is_profile(obj) or _FAMILIES.get(obj.Family, ("",))[0] != "channel":
        return False
    return any(np.allclose(axis.points[0, :2], axis.points[1, :2], atol=1e-6) for axis in axes(obj))


def axes(obj: ForeignObject) -> list[Axis]:
    """The axis in the profile's own coordinates, where it runs along z. Offsets lengthen only the solid."""
    ends = [(0.0, 0.0, obj.OffsetA), (0.0, 0.0, obj.ProfileLength - obj.OffsetB)]
    if target := getattr(obj, "Target", None):
        edge = target[0].getSubObject(target[1][0])
        ends = (
            [tuple(obj.Placement.inverse().multVec(vertex.Point)) for vertex in edge.Vertexes] if edge else []
        )
    described = _described(obj)
    wires = [_channel_wire(obj, described)] if described.shape == "channel" else _cut_through(obj)
    if not wires or len(ends) != 2:
        return []
    axis = axis_of(obj, np.array(ends), wires, described)
    return [axis.chosen("name") if _is_misdrawn(described) else axis]


def _cut_through(obj: ForeignObject) -> list[Any]:
    if obj.Shape.isNull():
        return []
    solid = obj.Shape.copy()
    solid.Placement = FreeCAD.Placement()
    return solid.slice(FreeCAD.Vector(0, 0, 1), solid.BoundBox.Center.z)


def _channel_wire(obj: ForeignObject, described: Described) -> Any:
    """A channel's outline from its properties, since FrameForge's own solid of a UPE is invalid."""
    h, b, tw, tf = (described.dimensions[key] / MILLIMETRE for key in ("h", "b", "tw", "tf"))
    # It lies with its web on top and its toes down, unless it is higher than wide.
    corners = np.array(
        [(0, 0), (tf, 0), (tf, b - tw), (h - tf, b - tw), (h - tf, 0), (h, 0), (h, b), (0, b), (0, 0)]
    )
    if obj.ProfileHeight > obj.ProfileWidth:
        corners = (corners * [1, -1] + [0, b])[:, ::-1]
    is_centred = [getattr(obj, name, False) for name in ("CenteredOnWidth", "CenteredOnHeight")]
    corners = corners - corners.max(axis=0) / 2 * is_centred
    return Part.makePolygon([FreeCAD.Vector(x, y, 0) for x, y in corners.tolist()])


def _described(obj: ForeignObject) -> Described:
    """The section that the object's properties draw, with the name that it goes by."""
    shape, letters = _FAMILIES.get(obj.Family, ("", ""))
    given = (obj.ProfileHeight, obj.ProfileWidth or obj.ProfileHeight, obj.Thickness, obj.ThicknessFlange)
    height, width, wall, flange = (round(each * MILLIMETRE, 9) for each in given)
    outer = {"h": max(height, width), "b": min(height, width)}
    sizes = {
        "i": {"h": height, "b": width, "tw": wall, "tf": flange},
        "channel": outer | ({"tw": flange, "tf": wall} if width > height else {"tw": wall, "tf": flange}),
        "rectangle": {"h": height, "b": width},
        "box": outer | {"t": wall},
        "angle": outer | {"t": wall},
        "tube": {"d": height, "t": wall},
        "circle": {"d": height},
    }
    name = f"{letters} {re.sub('^[A-Za-z ]+', '', obj.SizeName)}" if letters else ""
    described = Described(obj.SizeName if named_profile(obj.SizeName) else name, shape, sizes.get(shape, {}))
    return _with_corners(described, obj) if shape == "box" and obj.RadiusLarge else described


def _with_corners(tube: Described, obj: ForeignObject) -> Described:
    """The tube with its radii. Only a hot-finished one has an inner radius of a wall within a small outer."""
    radii = {"r": obj.RadiusLarge * MILLIMETRE, "r_inner": obj.RadiusSmall * MILLIMETRE}
    is_hot = np.allclose([obj.RadiusLarge, obj.RadiusSmall], [1.5 * obj.Thickness, obj.Thickness], rtol=0.05)
    return replace(
        tube, dimensions=tube.dimensions | radii, forming="hot-finished" if is_hot else "cold-formed"
    )


def _is_misdrawn(described: Described) -> bool:
    """Whether the solid has its name's dimensions, but with two exchanged or one a little too large."""
    named = named_profile(described.profile)
    if named is None or named.shape != described.shape:
        return False
    pairs = [pair for pair in (("h", "b"), ("tw", "tf"), ("t", "t")) if pair[0] in named.dimensions]
    listed, drawn = (
        np.array([sorted(each.dimensions[key] for key in pair) for pair in pairs])
        for each in (named, described)
    )
    return bool(np.all((drawn > 0.93 * listed) & (drawn < 1.15 * listed)))


def set_profile(obj: ForeignObject, profile: Profile) -> None:
    """Give the object a profile of its own shape. FrameForge gives each shape other properties."""
    if _FAMILIES.get(obj.Family, ("",))[0] != profile.shape:
        return
    size = {key: round(value / MILLIMETRE, 6) for key, value in profile.dimensions.items()}
    outer = size.get("h") or size["d"], size.get("b") or size["d"]
    walls = size.get("tw", size.get("t", 0.0)), size.get("tf", 0.0)
    lies_flat = obj.ProfileWidth > obj.ProfileHeight and profile.shape not in ("i", "rectangle")
    obj.ProfileHeight, obj.ProfileWidth = outer[::-1] if lies_flat else outer
    obj.Thickness, obj.ThicknessFlange = walls[::-1] if lies_flat and profile.shape == "channel" else walls
    obj.RadiusLarge = size.get("r", 0.0)
    obj.RadiusSmall = size.get("r_inner", size.get("r_toe", 0.0))
    # With fillets, FrameForge cannot draw a flange or a leg whose toe is sharp.
    is_sharp = profile.shape in ("channel", "angle", "box") and not obj.RadiusSmall
    obj.MakeFillet = obj.MakeFillet and obj.RadiusLarge > 0 and not is_sharp
    obj.Family = _family_for(profile, obj.Family)
    for tapered in {"IPN", "UPN"} & {*obj.PropertiesList}:
        setattr(obj, tapered, obj.Family == tapered)
    is_own_size = profile.family.removeprefix("CF") == _FAMILIES[obj.Family][1] and profile.family != "CFCHS"
    obj.SizeName = profile.name.rpartition(" ")[2] if is_own_size else profile.name
    if hasattr(obj, "LinearWeight"):
        obj.LinearWeight = round(profile.mass_per_length, 2)
    elif getattr(obj, "Proxy", None):
        obj.Proxy.WM = profile.mass_per_length  # from which its earlier versions work out the weight


def _family_for(profile: Profile, present: str) -> str:
    """FrameForge's family of a profile, or else one that it draws alike."""
    is_square = profile.dimensions.get("b") == profile.dimensions.get("h")
    alike = {
        "i": "IPE",
        "channel": "UPE",
        "box": "Square Hollow" if is_square else "Rectangular Hollow",
        "angle": "Equal Leg Angles" if is_square else "Unequal Leg Angles",
    }
    return (
        profile.family
        if profile.family in _FAMILIES and profile.shape != "tube"
        else alike.get(profile.shape, present)
    )
