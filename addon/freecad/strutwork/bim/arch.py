"""The columns, beams and members of the BIM workbench, which before FreeCAD 1.0 was called Arch."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad.strutwork.bim.axis import MILLIMETRE, Axis, as_array, axis_of, kind_of
from freecad.strutwork.document.stubs import Document, ForeignObject
from strutwork.catalogue import Profile
from strutwork.files.neutral.geometry import depth_after
from strutwork.files.neutral.sections import Described
from strutwork.model.axes import axes_towards, cross

_LINEAR = ("Beam", "Column", "Member", "Pile")
_UNTYPED = ("Undefined", "Building Element Proxy")
_SLENDER = 3
_SIZES = {"b": "Width", "h": "Height", "tw": "WebThickness", "tf": "FlangeThickness"}
_HOLLOW = {"b": "Width", "h": "Height", "t": "Thickness"}
# Each class of BIM profile, with its dimensions in the order of its table. A channel lies on its back.
_CLASSES = {
    "H": ("i", _SIZES),
    "T": ("tee", _SIZES),
    "U": ("channel", {"h": "Width", "b": "Height", "tw": "WebThickness", "tf": "FlangeThickness"}),
    "R": ("rectangle", {"b": "Width", "h": "Height"}),
    "RH": ("box", _HOLLOW),
    "L": ("angle", _HOLLOW),
    "C": ("tube", {"d": "OutDiameter", "t": "Thickness"}),
}


def axes(obj: ForeignObject) -> list[Axis]:
    """The axes in the object's own coordinates. A slab has none, nor has a solid that is no extrusion."""
    original = original_of(obj)
    if obj.IfcType not in (*_LINEAR, *_UNTYPED) or getattr(obj, "Axis", None) or obj.Shape.isNull():
        return []
    found = [replace(axis, obj=obj) for axis in _extruded(original)]
    if obj.IfcType in _UNTYPED:
        return [axis for axis in found if np.linalg.norm(np.ptp(axis.points, axis=0)) > _SLENDER * axis.size]
    return [_by_its_nodes(found[0], original)] if len(found) == 1 else found


def original_of(obj: ForeignObject) -> ForeignObject:
    return original_of(obj.CloneOf) if getattr(obj, "CloneOf", None) else obj


def _extruded(obj: ForeignObject) -> Iterator[Axis]:
    if not (data := obj.Proxy.getExtrusionData(obj)):
        return
    shapes, paths, placements = (each if isinstance(each, list) else [each] for each in data[:3])
    for index, shape in enumerate(shapes):
        path, placement = (each[min(index, len(each) - 1)] for each in (paths, placements))
        outline = shape.copy()
        outline.Placement = placement.multiply(outline.Placement)
        for face in outline.Faces:
            centre = as_array(face.CenterOfMass)
            if isinstance(path, FreeCAD.Vector):
                points = centre + np.array([np.zeros(3), as_array(placements[0].Rotation.multVec(path))])
                yield axis_of(obj, points, face.Wires, _described(obj, face))
            else:
                yield from _swept(obj, face, path)


def _swept(obj: ForeignObject, face: Any, path: Any) -> Iterator[Axis]:
    """An axis for each edge of the path. The section is carried round its corners without twisting."""
    reached = as_array(path.OrderedVertexes[0].Point)
    axis = None
    for edge in path.OrderedEdges:
        is_line = isinstance(edge.Curve, Part.Line)
        points = np.array([tuple(each) for each in edge.discretize(2 if is_line else 65)])
        if np.linalg.norm(points[-1] - reached) < np.linalg.norm(points[0] - reached):
            points = points[::-1]
        if axis is None:
            axis = axis_of(obj, points, face.Wires, _described(obj, face))
        else:
            axis = replace(
                axis, points=points, depth=depth_after(np.vstack([axis.points, points[1:2]]), axis.depth)
            )
        reached = points[-1]
        yield axis


def _by_its_nodes(axis: Axis, obj: ForeignObject) -> Axis:
    """The axis through nodes that were moved by hand. Nodes far from the solid's ends are stale."""
    nodes = np.array([tuple(each) for each in obj.Nodes]).reshape(-1, 3)
    if nodes.shape != (2, 3) or len(axis.points) != 2 or getattr(obj.Proxy, "nodes", None) == obj.Nodes:
        return axis
    misses = np.linalg.norm(nodes - axis.points, axis=1)
    if not 1e-3 < misses.max() <= axis.size:
        return axis
    return replace(axis, points=nodes, eccentricity=float(misses.max()))


def _described(obj: ForeignObject, face: Any) -> Described:
    """The section by the base's present dimensions, which may have been edited away from its name."""
    base = obj.Base
    listed = getattr(base.Proxy, "Profile", None) if kind_of(base) == "Profile" else None
    shape, names = _CLASSES.get(
        type(getattr(base, "Proxy", None)).__name__.removeprefix("_Profile"), ("", {})
    )
    if shape and kind_of(base) == "Profile":
        sizes = {key: round(getattr(base, name).Value * MILLIMETRE, 9) for key, name in names.items()}
        if shape in ("box", "angle"):
            sizes["b"], sizes["h"] = sorted((sizes["b"], sizes["h"]))
        if shape != "tube" or 2 * sizes["t"] < sizes["d"]:
            return Described(listed[2] if listed else obj.Profile, shape, sizes)
    if all(isinstance(edge.Curve, Part.Circle) for edge in face.Edges):
        outer, *inner = sorted(
            {round(edge.Curve.Radius * MILLIMETRE, 9) for edge in face.Edges}, reverse=True
        )
        if len(face.Wires) == 1 and not inner:
            return Described("", "circle", {"d": 2 * outer})
        if len(face.Wires) == 2 and len(inner) == 1:
            return Described("", "tube", {"d": 2 * outer, "t": outer - inner[0]})
    return Described()


def set_profile(obj: ForeignObject, profile: Profile) -> None:
    """Give the object a new base, with the same axis and the same way up, if BIM has that shape."""
    if profile.shape not in ("circle", *(shape for shape, _ in _CLASSES.values())):
        return
    before, *_ = _extruded(obj)
    old = obj.Base
    obj.Base = base = _new_base(obj.Document, profile)
    centre = base.Shape.Faces[0].CenterOfMass
    along, depth, across = axes_towards(before.points[1] - before.points[0], before.depth)
    x, y = (depth, across) if profile.shape == "channel" else (cross(depth, along), depth)
    turn = FreeCAD.Rotation(FreeCAD.Vector(*x), FreeCAD.Vector(*y), FreeCAD.Vector(*along), "ZXY")
    base.Placement = FreeCAD.Placement(FreeCAD.Vector(*before.points[0]) - turn.multVec(centre), turn)
    obj.Profile = profile.name.replace(" ", "")
    obj.Normal = FreeCAD.Vector(*along)
    if getattr(obj, "Tool", None) and obj.BasePerpendicularToTool and profile.shape not in ("tube", "circle"):
        # Such an object places its base itself.
        (after, *_) = _extruded(obj)
        if abs(after.depth @ depth) < 0.5 and profile.dimensions["b"] != profile.dimensions["h"]:
            obj.BaseRotation = obj.BaseRotation.Value + 90
    if FreeCAD.GuiUp:
        base.ViewObject.Visibility = False
    if kind_of(old) == "Profile" and not old.InList:
        obj.Document.removeObject(old.Name)


def _new_base(document: Document, profile: Profile) -> ForeignObject:
    import Arch  # slow to load, and only a document with its objects needs it
    import Draft

    active = FreeCAD.ActiveDocument
    FreeCAD.setActiveDocument(document.Name)
    try:
        if profile.shape == "circle":
            base = Draft.make_circle(profile.dimensions["d"] / MILLIMETRE / 2, face=True)
        else:
            letters, names = next(
                (key, names) for key, (shape, names) in _CLASSES.items() if shape == profile.shape
            )
            sizes = [round(profile.dimensions[key] / MILLIMETRE, 6) for key in names]
            base = Arch.makeProfile([0, profile.family, profile.name.replace(" ", ""), letters, *sizes])
    finally:
        FreeCAD.setActiveDocument(active.Name)
    base.recompute()
    return base
