"""Surface objects as the `surfaces` of a model file."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from freecad.strutwork.document.stubs import SurfaceObject
from freecad.strutwork.exchange.findings import Finding, listed
from freecad.strutwork.exchange.geometry import Geometry
from freecad.strutwork.objects.places import lost_places, members_of, nodes_of
from freecad.strutwork.objects.surface import BY_THE_SITE, span_of
from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.model.surfaces.finding import Outline, SurfaceFinder
from strutwork.model.surfaces.polygon import Polygon, area_vector
from strutwork.model.surfaces.surface import span_fault
from strutwork_panels.qt import tr
from strutwork_panels.sentences import said

Data = Mapping[str, Any]
LEVEL = np.cos(np.radians(0.5))
"""The least upward part of a level surface's unit normal."""


class Unfit(InputError):
    """A surface cannot be as it stands. `field` is "Span" if that is to blame, and else empty."""

    def __init__(self, cause: str, field: str = "") -> None:
        super().__init__(cause)
        self.field = field


def beams_of(data: Data) -> dict[str, list[str]]:
    """The nodes of each member that may carry a surface: one that is no bar and no brace."""
    return {
        name: each["nodes"]
        for name, each in data["members"].items()
        if each.get("type") != "truss" and "only" not in each and each.get("role") != "brace"
    }


def side_facing(normal: Array) -> str:
    """Where a unit normal points in plan, as FreeCAD's views are named. Empty if it is upright."""
    x, y, z = normal
    if abs(z) >= LEVEL:
        return ""
    return ("right" if x > 0 else "left") if abs(x) > abs(y) else ("rear" if y > 0 else "front")


def name_the_braces(outlines: Iterable[Outline], data: Data) -> None:
    """Give the role of a brace to each diagonal in these outlines that states no role."""
    diagonals = {ends for outline in outlines for ends in finder_of(data).diagonals_in(outline)}
    for entry in data["members"].values():
        if tuple(entry["nodes"]) in diagonals:
            entry.setdefault("role", "brace")


def finder_of(data: Data) -> SurfaceFinder:
    return SurfaceFinder(data["nodes"], beams_of(data).values(), data.get("supports", ()))


def picked_ends(obj: SurfaceObject, geometry: Geometry) -> list[list[str]]:
    return [geometry.ends[part] for member in members_of(obj) for part in geometry.parts[member]]


def outline_of(obj: SurfaceObject, geometry: Geometry, data: Data) -> Outline:
    """Its corners, anticlockwise as seen from its outside. Raises Unfit."""
    if geometry.history.wireframe.frame.plane:
        raise Unfit(tr("a surface needs a structure in space"))
    finder = finder_of(data)
    try:
        if obj.Extent == "corners":
            outline = finder.facing_out(nodes_of(obj))
        else:
            outline = (finder.around if obj.Extent == "plane" else finder.of_loop)(picked_ends(obj, geometry))
    except InputError as error:
        raise Unfit(said(error.problems[0].cause)) from None
    return outline[::-1] if obj.Flipped else outline


def surface_entry(obj: SurfaceObject, geometry: Geometry, data: Data) -> dict[str, Any]:
    """Its entry in a model file. Raises Unfit."""
    outline = outline_of(obj, geometry, data)
    span = span_of(obj)
    normal = area_vector(np.array([data["nodes"][node] for node in outline]))
    if span and (fault := span_fault(span, normal)):
        raise Unfit(tr("its span {fault}").format(fault=said(fault)), "Span")
    use = None if obj.Use == BY_THE_SITE else obj.Use
    entry = {"nodes": list(outline), "span": span, "rigid": obj.Rigid, "restrains": obj.Restrains, "use": use}
    entry["on_floors"] = obj.OnFloors
    return {key: value for key, value in entry.items() if value}


def surface_entries(
    names: Mapping[SurfaceObject, str], geometry: Geometry, data: Data, findings: list[Finding]
) -> dict[str, dict[str, Any]]:
    """The entries of the sound surfaces. One that is on nothing, or has lost a place, was told of already."""
    entries = {}
    for obj, name in names.items():
        members = tuple(members_of(obj))
        nodes = tuple(nodes_of(obj))
        try:
            if (members or nodes) and not lost_places(obj):
                entries[name] = surface_entry(obj, geometry, data)
        except Unfit as error:
            findings.append(Finding(f"{obj.Label}: {error}.", members=members, nodes=nodes, objects=(obj,)))
    if entries:
        findings += _doubts(
            {obj: entries[name] for obj, name in names.items() if name in entries}, geometry, data
        )
    return entries


def _doubts(entries: Mapping[SurfaceObject, Data], geometry: Geometry, data: Data) -> Iterator[Finding]:
    """A surface that is there twice; and one that stops short of the ends of beams in its plane."""
    first: dict[frozenset[str], SurfaceObject] = {}
    for obj, entry in entries.items():
        twin: SurfaceObject = first.setdefault(frozenset(entry["nodes"]), obj)
        if twin is not obj:
            text = tr("{one} and {other} are the same surface, so loads on both add up.")
            yield Finding(text.format(one=twin.Label, other=obj.Label), False, objects=(obj, twin))
    beams = beams_of(data)
    ends = np.array([[data["nodes"][node] for node in nodes] for nodes in beams.values()]).reshape(-1, 2, 3)
    for obj, entry in entries.items():
        if obj.Extent == "plane":
            polygon = Polygon.through(np.array([data["nodes"][node] for node in entry["nodes"]]))
            in_plane = polygon.heights(ends).max(axis=1) <= polygon.tolerance
            covered = polygon.covers(polygon.flattened(ends[in_plane].reshape(-1, 3))).reshape(-1, 2)
            beyond = set(np.array(list(beams))[in_plane][covered.sum(axis=1) == 1])
            if members := [name for name, parts in geometry.parts.items() if beyond.intersection(parts)]:
                text = tr("{name} stops short of {members}. If it should not, give it by its corners.")
                text = text.format(name=obj.Label, members=listed(members))
                yield Finding(text, False, members=tuple(members), objects=(obj,))
