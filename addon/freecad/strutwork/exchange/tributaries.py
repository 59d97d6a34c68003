"""Where a surface lies and who carries it, in a structure that need not be finished."""

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import SurfaceObject
from freecad.strutwork.exchange.export import Export, export
from freecad.strutwork.exchange.surface import (
    LEVEL,
    Unfit,
    beams_of,
    finder_of,
    outline_of,
    picked_ends,
    side_facing,
    surface_entry,
)
from freecad.strutwork.objects.places import assign
from freecad.strutwork.objects.surface import AXES
from strutwork.model.members import Member
from strutwork.model.surfaces.polygon import WALL, Polygon
from strutwork.model.surfaces.shares import Uncarried
from strutwork.model.surfaces.surface import Surface, span_fault
from strutwork.model.surfaces.tributary import Carriers, Tributary
from strutwork_panels.sentences import said

_known: WeakKeyDictionary[Export, dict[SurfaceObject, Tributary]] = WeakKeyDictionary()


def polygon_of(surface: SurfaceObject) -> Polygon | None:
    """Its polygon in the model's coordinates. None while it has no outline."""
    exported = export(tree.owning_structure(surface))
    try:
        outline = outline_of(surface, exported.geometry, exported.data)
    except Unfit:
        return None
    return Surface(nodes=outline).polygon(exported.data["nodes"])


def tributary_of(surface: SurfaceObject) -> Tributary:
    """How it is carried. Raises Unfit."""
    exported = export(tree.owning_structure(surface))
    known = _known.setdefault(exported, {})
    data = exported.data
    if surface not in known:
        stated = Surface(**surface_entry(surface, exported.geometry, data))
        beams = {name: Member(nodes=(start, end)) for name, (start, end) in beams_of(data).items()}
        try:
            polygon = stated.polygon(data["nodes"])
            known[surface] = Carriers(data["nodes"], beams).tributary(polygon, bool(stated.span))
        except Uncarried as fault:
            raise Unfit(said(fault.cause), "Span" if fault.key == "span" else "") from None
    return known[surface]


def kind_of(surface: SurfaceObject) -> str:
    """Its kind: "wall", "roof" or "floor". A roof slopes, or has nothing above it."""
    if (polygon := polygon_of(surface)) is None:
        return ""
    if abs(polygon.normal[2]) < WALL:
        return "wall"
    top = max(point[2] for point in export(tree.owning_structure(surface)).data["nodes"].values())
    return (
        "roof" if abs(polygon.normal[2]) < LEVEL or polygon.origin[2] > top - polygon.tolerance else "floor"
    )


def side_of(surface: SurfaceObject) -> str:
    """Where its outside looks, as FreeCAD's views are named. Empty if it is level."""
    polygon = polygon_of(surface)
    return side_facing(polygon.normal) if polygon else ""


def likeliest_span(surface: SurfaceObject) -> Sequence[float] | None:
    """The direction across most of its beams, or an axis if one lies over that."""
    exported = export(tree.owning_structure(surface))
    polygon = polygon_of(surface)
    if polygon is None:
        return None
    span = finder_of(exported.data).span_of(outline_of(surface, exported.geometry, exported.data))
    if span is None:
        return None
    axis = list(AXES.values())[np.abs(span).argmax()]
    across = np.cross(polygon.normal, span)
    return axis if abs(across @ axis) < 1e-6 and not span_fault(axis, polygon.normal) else span


def fix_plane(surface: SurfaceObject) -> None:
    """Members in one line leave the plane to a guess. Add the beam across them, to settle it for good."""
    exported = export(tree.owning_structure(surface))
    picked = picked_ends(surface, exported.geometry) if surface.Extent == "plane" else []
    if picked and (across := finder_of(exported.data).across(picked)):
        part = next(name for name, ends in exported.geometry.ends.items() if tuple(ends) == across)
        assign(surface, [*surface.Members, exported.members[part]])
