"""The profiles of an IFC file: their shapes, and how they lie about their members.

A profile's x runs to the right and its y up. On a member, those are Strutwork's −z and y.
"""

import math
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import outline
from strutwork.errors import InputError
from strutwork.files.ifc.curves import polyline
from strutwork.files.ifc.measures import Measures
from strutwork.files.ifc.opening import Entity
from strutwork.files.ifc.shapes import Space
from strutwork.files.neutral.frame import as_name
from strutwork.files.neutral.outlines import moments, wound
from strutwork.files.neutral.sections import Described, shaped
from strutwork.messages import message

_FLANGED = {"tw": "WebThickness", "tf": "FlangeThickness", "r": "FilletRadius"}
_ASYMMETRIC = {"h": "OverallDepth", "tw": "WebThickness", "b": "TopFlangeWidth", "tf": "TopFlangeThickness"}
# The attribute that holds each dimension. A kind stands before those that it is derived from.
PROFILES = {
    "box": (
        "IfcRectangleHollowProfileDef",
        {
            "b": "XDim",
            "h": "YDim",
            "t": "WallThickness",
            "r": "OuterFilletRadius",
            "r_inner": "InnerFilletRadius",
        },
    ),
    "rectangle": ("IfcRectangleProfileDef", {"b": "XDim", "h": "YDim"}),
    "tube": ("IfcCircleHollowProfileDef", {"d": "Radius", "t": "WallThickness"}),
    "circle": ("IfcCircleProfileDef", {"d": "Radius"}),
    "unequal_i": (
        "IfcAsymmetricIShapeProfileDef",
        _ASYMMETRIC | {"b_bottom": "BottomFlangeWidth", "tf_bottom": "BottomFlangeThickness"},
    ),
    "i": ("IfcIShapeProfileDef", {"b": "OverallWidth", "h": "OverallDepth", **_FLANGED}),
    "tee": ("IfcTShapeProfileDef", {"b": "FlangeWidth", "h": "Depth", **_FLANGED}),
    "channel": ("IfcUShapeProfileDef", {"b": "FlangeWidth", "h": "Depth", **_FLANGED}),
    "angle": ("IfcLShapeProfileDef", {"b": "Width", "h": "Depth", "t": "Thickness", "r": "FilletRadius"}),
}
_IN_IFC2X3 = {"BottomFlangeWidth": "OverallWidth", "BottomFlangeThickness": "FlangeThickness"}
# The dimension that stands in for one that may be left out.
_SAME_AS = {"angle": {"b": "h"}, "unequal_i": {"tf": "tf_bottom"}}
_MAX_DEPTH = 4


class Drawn(NamedTuple):
    """A profile's section, and the place of its centroid across and up from the member's line: (2,).

    It `is_placed` if the file gives that place, and does not just leave a shape at its default position.
    """

    section: Described
    centroid: Array
    is_placed: bool


def drawn(profile: Entity, measures: Measures) -> Drawn:
    member = Space(measures, axes=np.diag([-1.0, 1.0, 1.0]))
    section, loops, is_placed = _in_space(profile, member, 0)
    section.profile = as_name(profile.ProfileName) or section.profile
    if not section.shape:
        section.loops = loops
    return Drawn(section, moments(loops)[1] if loops else np.zeros(2), is_placed)


def _in_space(profile: Entity, space: Space, depth: int) -> tuple[Described, list[Array], bool]:
    """The section, its loops in the member's axes, and whether it is placed."""
    if depth > _MAX_DEPTH:
        raise InputError(message("a profile is derived from itself"))
    if profile.is_a("IfcMirroredProfileDef"):
        return _in_space(
            profile.ParentProfile,
            Space(space.measures, space.origin, space.axes * [[-1], [1], [1]]),
            depth + 1,
        )
    if profile.is_a("IfcDerivedProfileDef"):
        return _in_space(profile.ParentProfile, space.transformed(profile.Operator), depth + 1)
    section = Described(as_name(profile.ProfileName))
    if profile.is_a("IfcCompositeProfileDef"):
        parts = [_in_space(each, space, depth + 1)[1] for each in profile.Profiles[:100]]
        return section, [loop for part in parts for loop in part] if all(parts) else [], True
    if not profile.is_a("IfcParameterizedProfileDef"):
        return section, _arbitrary(profile, space), True
    space = space.at(profile.Position)
    _add_shape(section, profile, space)
    own = _about_its_middle(section) if section.shape else _other_shape(profile, space.measures)
    plane = space.axes[:2, :2]
    if not np.allclose(plane @ plane.T, np.eye(2)):
        section = Described()  # scaled, so that only its outline tells what it is
    loops = [wound(space.origin[:2] + loop @ plane, index > 0) for index, loop in enumerate(own)]
    return section, loops, bool(np.abs(space.origin).max() > 1e-9)


def _add_shape(section: Described, profile: Entity, space: Space) -> None:
    shape = next((name for name, (kind, _) in PROFILES.items() if profile.is_a(kind)), None)
    if shape is None or getattr(profile, "RoundingRadius", None):
        return
    sizes = {
        key: space.measures.value(
            getattr(profile, name if hasattr(profile, name) else _IN_IFC2X3[name]), "LENGTHUNIT"
        )
        for key, name in PROFILES[shape][1].items()
    }
    if "d" in sizes:
        sizes["d"] *= 2
    sizes |= {key: sizes[key] or sizes[other] for key, other in _SAME_AS.get(shape, {}).items()}
    section.shape = shape
    section.dimensions = {key: size for key, size in sizes.items() if size or not key.startswith("r")}
    across, up = space.axes[1, :2]
    section.turn = round(math.degrees(math.atan2(across, up)), 9) + 0.0
    section.is_mirrored = bool(np.linalg.det(space.axes[:2, :2]) < 0)


def _about_its_middle(section: Described) -> list[Array]:
    """The loops of a shape about the middle of the rectangle around it, where IFC has its origin."""
    loops = outline(shaped(section))
    return [loop - (loops[0].min(axis=0) + loops[0].max(axis=0)) / 2 for loop in loops]


def _arbitrary(profile: Entity, space: Space) -> list[Array]:
    if not profile.is_a("IfcArbitraryClosedProfileDef"):
        return []
    curves = [profile.OuterCurve, *getattr(profile, "InnerCurves", ())]
    paths = [polyline(curve, space)[:, :2] for curve in curves]
    if any(len(path) < 3 for path in paths):
        return []
    loops = [path[:-1] if np.allclose(path[0], path[-1], rtol=0, atol=1e-7) else path for path in paths]
    return [wound(loop, index > 0) for index, loop in enumerate(loops)]


def _other_shape(profile: Entity, measures: Measures) -> list[Array]:
    """The outline of a shape that Strutwork does not have, without its fillets; none if it is unknown."""

    def sizes(*names: str) -> list[float]:
        return [measures.value(getattr(profile, name), "LENGTHUNIT") for name in names]

    angles = np.linspace(0, math.tau, 72, endpoint=False)
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    match profile.is_a():
        case "IfcCShapeProfileDef":
            h, b, t, lip = sizes("Depth", "Width", "WallThickness", "Girth")
            lower = np.array([(0, 0), (b, 0), (b, lip), (b - t, lip), (b - t, t), (t, t)]) - [b / 2, h / 2]
            return [np.vstack([lower, lower[::-1] * [1, -1]])]
        case "IfcZShapeProfileDef":
            h, b, tw, tf = sizes("Depth", "FlangeWidth", "WebThickness", "FlangeThickness")
            lower = np.array([(0, 0), (b, 0), (b, tf), (tw, tf)]) - [tw / 2, h / 2]
            return [np.vstack([lower, -lower])]
        case "IfcTrapeziumProfileDef":
            bottom, top, h, shift = sizes("BottomXDim", "TopXDim", "YDim", "TopXOffset")
            return [np.array([(0, 0), (bottom, 0), (shift + top, h), (shift, h)]) - [bottom / 2, h / 2]]
        case "IfcEllipseProfileDef":
            return [circle * sizes("SemiAxis1", "SemiAxis2")]
        case "IfcRoundedRectangleProfileDef":
            b, h, r = sizes("XDim", "YDim", "RoundingRadius")
            return [r * circle + np.sign(circle + 1e-9) * [b / 2 - r, h / 2 - r]]
    return []
