"""A model as a structure that can be edited: a sketch or lines, and an object for each thing on them."""

import json
import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import FreeCAD
import numpy as np
import Part
import Sketcher
from scipy.spatial import cKDTree

from freecad.strutwork.document import tree
from freecad.strutwork.document.properties import without, write_entry
from freecad.strutwork.document.stubs import (
    Document,
    ForeignObject,
    SectionObject,
    StructureObject,
    SurfaceObject,
)
from freecad.strutwork.exchange.export import GRAVITY
from freecad.strutwork.exchange.findings import listed
from freecad.strutwork.exchange.restraint import facing, upper_sides_of
from freecad.strutwork.exchange.surface import finder_of
from freecad.strutwork.objects.analysis import Analysis, set_options
from freecad.strutwork.objects.combination import Combination, set_factors
from freecad.strutwork.objects.haunch import Haunch
from freecad.strutwork.objects.load import Load, kind_of, set_load, set_surfaces
from freecad.strutwork.objects.load_case import LoadCase, set_case_kind
from freecad.strutwork.objects.mass import Mass, set_mass
from freecad.strutwork.objects.material import Material, set_material
from freecad.strutwork.objects.member_options import MemberOptions, set_member_options
from freecad.strutwork.objects.physical_member import PhysicalMember
from freecad.strutwork.objects.restraint import Restraint, set_restraint
from freecad.strutwork.objects.section import Section, set_section
from freecad.strutwork.objects.site import Site, set_site
from freecad.strutwork.objects.structure import Structure
from freecad.strutwork.objects.support import Support, set_support
from freecad.strutwork.objects.surface import Surface, set_span
from freecad.strutwork.wireframe import following
from freecad.strutwork.wireframe.name_history import Anchor, NameHistory
from freecad.strutwork.wireframe.polylines import Segments
from freecad.strutwork.wireframe.types import Member, Wireframe
from strutwork import InputError, Model
from strutwork.arrays import Array
from strutwork.codes.combinations import KINDS
from strutwork.model.site import COMBINATION_CODES
from strutwork.units import ACCELERATION, LENGTH
from strutwork_panels.editing.physical_member import ROLE_NAMES
from strutwork_panels.editing.restraint import RESTRAINT_NAMES
from strutwork_panels.qt import tr

# Beyond these counts, constraints make the Sketcher slow, and an object for each line the document.
_MAX_CONSTRAINED = 150
_MAX_LINES = 400
_UPRIGHT = FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 90))


def import_structure(model: Model, document: Document) -> StructureObject:
    """The structure of a model. Nothing is added to the document if it cannot be drawn as lines."""
    scale = 1e3 * model.units.si(LENGTH)
    points = {name: np.array([*point, 0.0][:3]) * scale for name, point in model.nodes.items()}
    ends = {name: member.nodes for name, member in model.members.items()}
    tolerance, has_passing_ends = _tolerance(points, ends)
    source = (_sketch if model.dimension == 2 else _lines)(document, points, ends)
    structure = Structure.create(document, model.title or tr("Structure"))
    structure.Sources = [source]
    structure.Dimension = "plane" if model.dimension == 2 else "space"
    structure.LengthUnit = model.units.length
    structure.ForceUnit = model.units.force
    structure.Tolerance = tolerance
    structure.JoinEnds = not has_passing_ends
    if model.dimension == 2:
        points = {name: np.array([x, 0.0, y]) for name, (x, y, _) in points.items()}
    _keep_names(structure, points, ends)
    data = model.to_dict()
    _add_assignments(structure, data)
    _add_loads(structure, model, data, _add_surfaces(structure, model, data))
    _add_site(structure, data)
    for name, entry in data.get("analyses", {}).items():
        analysis = Analysis.create(structure, name)
        analysis.Type = entry["type"]
        set_options(analysis, entry)
    document.recompute()
    return structure


def _tolerance(points: Mapping[str, Array], ends: Mapping[str, tuple[str, str]]) -> tuple[float, bool]:
    """A tolerance that merges no nodes, and whether a node lies on a member that it is not joined to."""
    names = list(points)
    places = np.array(list(points.values()))
    gaps, neighbours = cKDTree(places).query(places, k=2)
    tolerance = min(1.0, 10.0 ** math.floor(math.log10(max(gaps[:, 1].min(), 1e-9) / 20)))
    causes = []
    if tolerance < 1e-5:
        twins = listed(names[k] for k in neighbours[gaps[:, 1].argmin()])
        causes.append(tr("Nodes {names} are at one place, where lines would join them.").format(names=twins))
    if unused := points.keys() - {node for pair in ends.values() for node in pair}:
        causes.append(
            tr("Nodes {names} are on no member. Take them out.").format(names=listed(sorted(unused)))
        )
    segments = Segments([np.array([points[start], points[end]]) for start, end in ends.values()])
    pairs = [*ends.values()]
    middles = segments.near(segments.middle, tolerance)
    directions = segments.span / segments.length[:, None]
    overlapping = {
        list(ends)[one]
        for one, other, *_ in middles
        if one != other and abs(directions[one] @ directions[other]) > 1 - 1e-9
    }
    if overlapping:
        text = tr("Members {names} lie on others, and as lines they would be counted once.")
        causes.append(text.format(names=listed(sorted(overlapping))))
    if causes:
        raise InputError(*causes)
    return tolerance, any(
        names[node] not in pairs[member] for node, member, *_ in segments.near(places, tolerance)
    )


def _sketch(
    document: Document, points: Mapping[str, Array], ends: Mapping[str, tuple[str, str]]
) -> ForeignObject:
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement = _UPRIGHT
    sketch.addGeometry(
        [Part.LineSegment(*(FreeCAD.Vector(*points[node]) for node in pair)) for pair in ends.values()]
    )
    first: dict[str, tuple[int, int]] = {}
    joints = [
        Sketcher.Constraint("Coincident", *first[node], line, end)
        for line, pair in enumerate(ends.values())
        for end, node in enumerate(pair, start=1)
        if first.setdefault(node, (line, end)) != (line, end)
    ]
    if joints and len(ends) <= _MAX_CONSTRAINED:
        sketch.addConstraint(joints)
    return sketch


def _lines(
    document: Document, points: Mapping[str, Array], ends: Mapping[str, tuple[str, str]]
) -> ForeignObject:
    if len(ends) > _MAX_LINES:
        shape = document.addObject("Part::Feature", "Lines")
        edges = [Part.makeLine(*(tuple(points[node].tolist()) for node in pair)) for pair in ends.values()]
        shape.Shape = Part.makeCompound(edges)
        return shape
    group = document.addObject("App::Part", "Lines")
    lines = []
    for name, (start, end) in ends.items():
        line = document.addObject("Part::Line", "Line")
        line.Label = tr("Line {name}").format(name=name)
        line.X1, line.Y1, line.Z1 = map(float, points[start])
        line.X2, line.Y2, line.Z2 = map(float, points[end])
        line.recompute()
        lines.append(line)
    group.addObjects(lines)
    return group


def _keep_names(
    structure: StructureObject, points: Mapping[str, Array], ends: Mapping[str, tuple[str, str]]
) -> None:
    """Start from a history of the model's own names, which the lines inherit by lying in the same places."""
    members = {
        name: Member(start, end, np.array([points[start], points[end]]))
        for name, (start, end) in ends.items()
    }
    anchors = {name: Anchor(name, point) for name, point in points.items()}
    text = NameHistory(
        Wireframe(points, members), anchors=anchors, marks=dict.fromkeys(points, frozenset())
    ).to_text()
    structure.Crossings = "pass"
    structure.Ledger = text
    following.forget(structure)
    following.store(structure)


def _grouped(entries: Iterable[tuple[str, Any]]) -> list[tuple[list[str], Any]]:
    """Each distinct entry, with the places that have it. A place that has it twice starts another group."""
    groups: dict[str, list[tuple[dict[str, None], Any]]] = {}
    for place, entry in entries:
        alike = groups.setdefault(json.dumps(entry, sort_keys=True), [])
        if not alike or place in alike[-1][0]:
            alike.append(({}, entry))
        alike[-1][0][place] = None
    return [(list(places), entry) for alike in groups.values() for places, entry in alike]


def _add_assignments(structure: StructureObject, data: Mapping[str, Any]) -> None:
    members = data["members"]
    sections = {}
    for name, entry in data.get("sections", {}).items():
        section = sections[name] = Section.create(structure, name)
        set_section(section, entry)
        section.Members = [member for member in members if members[member].get("section") == name]
    for name, entry in data.get("materials", {}).items():
        material = Material.create(structure, name)
        set_material(material, entry)
        material.Members = [member for member in members if members[member].get("material") == name]
    _add_pieces(structure, members)
    _add_restraints(structure, members, data["nodes"])
    _add_haunches(structure, members, sections)
    elsewhere = ("nodes", "section", "material", "physical", "role", "restraints", "load_height")
    options = (
        (name, without(entry, *elsewhere, "haunches", "section_end")) for name, entry in members.items()
    )
    for places, entry in _grouped((name, entry) for name, entry in options if entry):
        obj = MemberOptions.create(structure, tr("Member options"))
        set_member_options(obj, entry)
        obj.Members = places
    for places, entry in _grouped(data.get("supports", {}).items()):
        support = Support.create(structure, tr("Support"))
        set_support(support, entry)
        support.Nodes = places
    for places, mass in _grouped(data.get("masses", {}).items()):
        lumped = Mass.create(structure, tr("Mass"))
        set_mass(lumped, mass)
        lumped.Nodes = places


def _add_pieces(structure: StructureObject, members: Mapping[str, Any]) -> None:
    structure.PieceNames = [
        f"{name}\t{each['physical']}" for name, each in members.items() if "physical" in each
    ]
    for places, role in _grouped((name, each["role"]) for name, each in members.items() if "role" in each):
        obj = PhysicalMember.create(structure, tr(ROLE_NAMES[role]))
        obj.Members = places
        obj.Kind = "keep"
        obj.MemberRole = role


def _add_haunches(
    structure: StructureObject, members: Mapping[str, Any], sections: Mapping[str, SectionObject]
) -> None:
    haunches = (
        (name, {"at": end, **size})
        for name, each in members.items()
        for end, size in each.get("haunches", {}).items()
    )
    for places, entry in _grouped(haunches):
        obj = Haunch.create(structure, tr("Haunches"))
        obj.At = entry["at"]
        write_entry(obj, Haunch.properties, without(entry, "at"), tree.units_of(obj))
        obj.Members = places
    for places, section in _grouped(
        (name, each["section_end"]) for name, each in members.items() if "section_end" in each
    ):
        obj = Haunch.create(structure, tr("Taper"))
        obj.Kind = "taper"
        obj.At = "end"
        obj.EndSection = sections[section]
        obj.Members = places


def _add_restraints(structure: StructureObject, members: Mapping[str, Any], nodes: Mapping[str, Any]) -> None:
    upside_down = dict(zip(members, (upper_sides_of(members.values(), nodes) < 0).tolist(), strict=True))
    entries = [
        (name, entry | {"flange": facing(entry["flange"], upside_down[name])})
        for name, each in members.items()
        for entry in each.get("restraints", ())
    ]
    entries += [
        (name, {"load_height": facing(each["load_height"], upside_down[name])})
        for name, each in members.items()
        if "load_height" in each
    ]
    for places, entry in _grouped(entries):
        obj = Restraint.create(structure)
        set_restraint(obj, entry)
        tree.rename(obj, tr(RESTRAINT_NAMES[obj.Kind]))
        obj.Members = places


def _add_surfaces(
    structure: StructureObject, model: Model, data: Mapping[str, Any]
) -> dict[str, SurfaceObject]:
    surfaces = {}
    for name, surface in model.surfaces.items():
        obj = surfaces[name] = Surface.create(structure, name)
        obj.Extent = "corners"
        obj.Nodes = list(surface.nodes)
        obj.Rigid = surface.rigid
        obj.Restrains = surface.restrains
        obj.OnFloors = surface.on_floors
        obj.Flipped = finder_of(data).facing_out(surface.nodes) != surface.nodes
        obj.Use = surface.use or obj.Use
        set_span(obj, surface.span)
    return surfaces


def _add_site(structure: StructureObject, data: Mapping[str, Any]) -> None:
    site = data.get("site", {})
    rule = data.get("combination_rule")
    if site or rule:
        obj = Site.create(structure, tr("Site"))
        obj.Code = site.get("code") or next(
            code for code, own in COMBINATION_CODES.items() if rule and own == rule["code"]
        )
        set_site(obj, without(site, "code"), rule and without(rule, "code"))


def _placed(entry: Mapping[str, Any]) -> Iterator[tuple[str, tuple[str, dict[str, Any]]]]:
    """The place of a load, with its kind and its values. A load object has a pressure or components."""
    values = without(entry, "node", "member", "surface")
    if "surface" not in entry:
        yield entry.get("node", entry.get("member", "")), (kind_of(entry, "node" in entry), values)
        return
    if "pressure" in values:
        part = without(values, "pressure", "qx", "qy", "qz", "axes")
        yield entry["surface"], ("surface", {"pressure": values.pop("pressure"), **part})
    if without(values, "axes", "region", "factors"):
        yield entry["surface"], ("surface", values)


def _add_loads(
    structure: StructureObject, model: Model, data: Mapping[str, Any], surfaces: Mapping[str, SurfaceObject]
) -> None:
    down = [0.0] * (model.dimension - 1) + [-GRAVITY / model.units.si(ACCELERATION)]
    cases = {}
    for name, entries in data.get("load_cases", {}).items():
        case = cases[name] = LoadCase.create(structure, name)
        by_its_name = next((kind for kind in KINDS if kind in name.lower()), "other")
        set_case_kind(case, model.case_kinds.get(name, by_its_name))
        loads: list[tuple[str, Any]] = []
        for entry in entries:
            if not case.SelfWeight and np.allclose(entry.get("gravity", 0.0), down, rtol=1e-9, atol=0):
                case.SelfWeight = True
            else:
                loads += _placed(entry)
        for places, (kind, entry) in _grouped(loads):
            load = Load.create(case, tr("Load"))
            set_load(load, kind, entry)
            if kind == "surface":
                set_surfaces(load, [surfaces[name] for name in places])
            elif kind != "gravity":
                setattr(load, "Nodes" if kind in ("node", "settlement") else "Members", places)
    for name in data.get("combinations", ()):
        factors = {cases.get(case, case): factor for case, factor in model.case_factors(name).items()}
        combination = Combination.create(structure, name)
        combination.Kind = model.purposes.get(name, "any")
        set_factors(combination, factors)
