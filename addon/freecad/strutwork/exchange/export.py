"""A structure as the content of a model file. An unfinished one gives what it has, and findings."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np

from freecad.strutwork.document import tree
from freecad.strutwork.document.properties import trimmed
from freecad.strutwork.document.stubs import (
    AnalysisObject,
    Assignment,
    CladdingObject,
    CombinationObject,
    HaunchObject,
    LoadObject,
    MemberOptionsObject,
    StructureObject,
    StrutworkObject,
)
from freecad.strutwork.document.tree import is_a
from freecad.strutwork.exchange.analysis import ALL_LOADS, analysis_entry
from freecad.strutwork.exchange.cladding import CladSurface, clad_entry, clad_surfaces, weight_entries
from freecad.strutwork.exchange.elements import add_elements, links_of
from freecad.strutwork.exchange.findings import Finding, listed
from freecad.strutwork.exchange.geometry import Geometry
from freecad.strutwork.exchange.haunch import add_haunches
from freecad.strutwork.exchange.load import Misplaced, load_entries, surface_load_entries
from freecad.strutwork.exchange.members import inner_releases, member_entries, owners
from freecad.strutwork.exchange.physical_member import name_pieces
from freecad.strutwork.exchange.restraint import add_restraints
from freecad.strutwork.exchange.surface import name_the_braces, surface_entries
from freecad.strutwork.objects.analysis import DESIGNING, named_in, options_of, steel_code_in
from freecad.strutwork.objects.code_combinations import STEEL_CODES, asked_for
from freecad.strutwork.objects.combination import factors_of, has_lost_a_case, site_factors_of
from freecad.strutwork.objects.load import Loadable, has_lost_a_surface, surfaces_of
from freecad.strutwork.objects.load_case import case_kind
from freecad.strutwork.objects.mass import mass_data
from freecad.strutwork.objects.material import material_data
from freecad.strutwork.objects.places import lost_places, members_of, place_property
from freecad.strutwork.objects.section import section_data
from freecad.strutwork.objects.site import rule_data, site_data, site_of
from freecad.strutwork.objects.support import support_data
from freecad.strutwork.wireframe.following import history_of
from freecad.strutwork.wireframe.types import Frame
from strutwork.arrays import Array
from strutwork.errors import InputError, Place
from strutwork.model.options.sizing import EUROCODE
from strutwork.units import ACCELERATION, LENGTH
from strutwork_panels.qt import tr
from strutwork_panels.sentences import said

GRAVITY = 9.81
# What analyses take of a combination rule. Anchors and braces must also hold in the equilibrium ones.
_FAMILIES = {
    "EN 1990": {"ULS *": "strength", "EQU *": "strength", "SLS *": "service"},
    "ASCE 7": {"LRFD *": "strength", "ASD *": "service"},
}


@dataclass(eq=False)
class Export:
    """`sources` has the object behind each entry of `data`; `scale` is the unit of length in millimetres."""

    geometry: Geometry
    scale: float
    data: dict[str, Any]
    findings: list[Finding] = field(default_factory=list)
    sources: dict[Place, StrutworkObject] = field(default_factory=dict)
    analysis_findings: dict[StrutworkObject, Finding] = field(default_factory=dict)
    clad: dict[CladdingObject, list[CladSurface]] = field(default_factory=dict)
    haunched: dict[HaunchObject, list[str]] = field(default_factory=dict)
    """The member of the model at which each haunch or taper of an object starts."""

    @property
    def has_rules(self) -> bool:
        """Whether the solver derives load cases or combinations that are no objects."""
        return "site" in self.data or "combination_rule" in self.data

    def surface_names(self, obj: Loadable) -> list[str]:
        """The surfaces of the model that a load on a surface or on a cladding acts on."""
        if is_a(obj, CladdingObject):
            return [each.name for each in self.clad.get(obj, ()) if not each.covering.is_wall]
        return [tree.model_name(obj)]

    @property
    def frame(self) -> Frame:
        return self.geometry.history.wireframe.frame

    @property
    def members(self) -> dict[str, str]:
        """The wireframe's member that each member of the model is, or is a part of."""
        return {part: member for member, parts in self.geometry.parts.items() for part in parts}

    def to_document(self, points: Array) -> Array:
        return self.frame.to_document(np.asarray(points) * self.scale)

    def data_for(self, analysis: AnalysisObject | None) -> dict[str, Any]:
        """The model's data with that analysis alone, and only the sections, materials and loads it needs."""
        name = tree.model_name(analysis) if analysis else None
        analyses = {key: entry for key, entry in self.data["analyses"].items() if key == name}
        loads, sections = named_in(analyses.get(name, {}))
        members = self.data["members"].values()
        wanted = {
            "sections": {
                *sections,
                *(member.get(key) for member in members for key in ("section", "section_end")),
            },
            "materials": {member.get("material") for member in members},
        }
        if analysis and not self.has_rules and not any(str(load).endswith("*") for load in loads):
            cases = (case for load in loads for case in self.data["combinations"].get(load, ()))
            wanted["combinations"] = {*loads}
            # A check must know of every load case, to tell of one that it leaves out.
            if analysis.Type not in DESIGNING:
                wanted["load_cases"] = {*loads, *cases}
        tables = {
            table: {key: entry for key, entry in self.data[table].items() if key in keys}
            for table, keys in wanted.items()
        }
        return self.data | tables | {"analyses": analyses}


_exports: dict[StrutworkObject, Export] = {}


def export(structure: StructureObject) -> Export:
    """Shared until something changes: do not alter it."""
    history = history_of(structure)
    if structure in _exports and _exports[structure].geometry.history is history:
        return _exports[structure]
    units = tree.units_of(structure)
    scale = 1e3 * units.si(LENGTH)
    geometry = Geometry(history, scale)
    head = {"format": 1, "title": tree.model_name(structure)}
    head |= {"units": {"length": units.length, "force": units.force}, "nodes": geometry.nodes}
    exported = Export(geometry, scale, head)
    for add in (
        _note_places,
        _add_members,
        _add_supports,
        _add_haunches,
        _add_masses,
        _add_surfaces,
        _add_cladding,
        _add_loads,
        _add_site,
        _add_analyses,
    ):
        add(exported, structure)
    _exports[structure] = exported
    return exported


def forget() -> None:
    _exports.clear()


def _note_places(exported: Export, structure: StructureObject) -> None:
    history = exported.geometry.history
    for obj in tree.children(structure):
        kind = place_property(obj)
        if kind and (lost := lost_places(obj)):
            # A section that is on other members too has not lost its place; it has one member fewer.
            stays = obj.Role in ("Section", "Material", "PhysicalMember") and bool(members_of(obj))
            text = (
                tr("{name} was also on {places}, now gone.")
                if stays
                else tr("{name} has lost its place on {places}. Give it another, or delete it.")
            )
            points = tuple(point for name in lost for point in history.last_seen(name, kind == "Nodes"))
            text = text.format(name=obj.Label, places=listed(lost))
            exported.findings.append(Finding(text, not stays, points, objects=(obj,)))
        elif is_a(obj, LoadObject) and has_lost_a_surface(obj):
            text = tr("{name} was on a surface that has been deleted. Edit it, or delete it.")
            exported.findings.append(Finding(text.format(name=obj.Label), objects=(obj,)))
        elif _is_on_nothing(obj):
            text = tr("{name} is on nothing. Give it a place, or delete it.").format(name=obj.Label)
            exported.findings.append(Finding(text, objects=(obj,)))
        elif is_a(obj, MemberOptionsObject) and (members := inner_releases(obj, history)):
            text = tr("{name} releases an end whose node is gone.").format(name=obj.Label)
            exported.findings.append(Finding(text, members=(*members,), objects=(obj,)))


def _is_on_nothing(obj: StrutworkObject) -> bool:
    kind = "Surfaces" if is_a(obj, LoadObject) and obj.Kind == "surface" else place_property(obj)
    return (
        obj.Role in ("Load", "Mass", "Restraint", "Surface") and kind is not None and not getattr(obj, kind)
    )


def _add_members(exported: Export, structure: StructureObject) -> None:
    history = exported.geometry.history
    named = {}
    options = owners(tree.children(structure, "MemberOptions"), history, exported.findings)
    rigid = links_of(exported.geometry) | {name for name, obj in options.items() if obj.Type == "rigid"}
    flexible = [name for name in history.wireframe.members if name not in rigid]
    tables: tuple[tuple[str, Callable[[Any], dict[str, Any]], str], ...] = (
        ("Material", material_data, tr("No material has been chosen for {members}.")),
        ("Section", section_data, tr("No section has been chosen for {members}.")),
    )
    for role, data_of, text in tables:
        table = f"{role.lower()}s"
        names = cast(dict[Assignment, str], tree.model_names(structure, role))
        exported.data[table] = {name: data_of(obj) for obj, name in names.items()}
        exported.sources |= {(table, name): obj for obj, name in names.items()}
        owner = owners(list(names), history, exported.findings)
        named[role.lower()] = {member: names[owner[member]] for member in flexible if member in owner}
        if bare := [member for member in flexible if member not in owner]:
            exported.findings.append(Finding(text.format(members=listed(bare)), members=(*bare,)))
    exported.data["members"] = member_entries(exported.geometry, named, options)
    for member, obj in options.items():
        exported.sources |= {("members", part): obj for part in exported.geometry.parts[member]}
    entries = exported.data["members"]
    pieces = owners(tree.children(structure, "PhysicalMember"), history, exported.findings)
    name_pieces(structure, exported.geometry, pieces, entries)
    restraints = tree.children(structure, "Restraint")
    exported.findings += add_restraints(restraints, exported.geometry, entries, exported.sources)
    exported.findings += add_elements(structure, exported.geometry, entries)


def _add_supports(exported: Export, structure: StructureObject) -> None:
    supports = exported.data["supports"] = {}
    for obj in tree.children(structure, "Support"):
        data = support_data(obj)
        for node in exported.geometry.history.nodes_now(obj.Nodes):
            if supports.setdefault(node, data) != data:
                rivals = exported.sources["supports", node], obj
                text = tr("Node {node} has both {names}. Choose one for it.")
                text = text.format(node=node, names=listed(each.Label for each in rivals))
                exported.findings.append(Finding(text, nodes=(node,), objects=rivals))
            exported.sources.setdefault(("supports", node), obj)


def _add_haunches(exported: Export, structure: StructureObject) -> None:
    if objects := tree.children(structure, "Haunch"):
        exported.haunched, findings = add_haunches(objects, exported.geometry, exported.data)
        exported.findings += findings
        for obj, members in exported.haunched.items():
            key = "haunches" if obj.Kind == "haunch" else "section_end"
            exported.sources |= {("members", member, key): obj for member in members}


def _add_masses(exported: Export, structure: StructureObject) -> None:
    masses = exported.data["masses"] = {}
    for obj in tree.children(structure, "Mass"):
        for node in (node for name in obj.Nodes for node in exported.geometry.history.nodes_now([name])):
            masses[node] = trimmed(masses.get(node, 0.0) + mass_data(obj))
            exported.sources["masses", node] = obj


def _add_surfaces(exported: Export, structure: StructureObject) -> None:
    if names := tree.model_names(structure, "Surface"):
        exported.data["surfaces"] = surface_entries(
            names, exported.geometry, exported.data, exported.findings
        )
        exported.sources |= {("surfaces", name): obj for obj, name in names.items()}
        sparing = [
            name for obj, name in names.items() if obj.SparesBraces and name in exported.data["surfaces"]
        ]
        name_the_braces((exported.data["surfaces"][name]["nodes"] for name in sparing), exported.data)


def _add_cladding(exported: Export, structure: StructureObject) -> None:
    for obj in tree.children(structure, "Cladding"):
        exported.clad[obj] = [] if exported.frame.plane else list(clad_surfaces(obj, exported.data))
        own = [each for each in exported.clad[obj] if each.is_own]
        exported.data.setdefault("surfaces", {}).update(
            {each.name: clad_entry(obj, each.covering) for each in own}
        )
        exported.sources |= {("surfaces", each.name): obj for each in own}
        name_the_braces((each.covering.outline for each in own), exported.data)
        if not exported.clad[obj]:
            text = tr("{name} finds no roof and no wall. Edit it, or delete it.")
            exported.findings.append(Finding(text.format(name=obj.Label), objects=(obj,)))


def _add_site(exported: Export, structure: StructureObject) -> None:
    if (site := site_of(structure)) is None:
        return
    for other in tree.children(structure, "Site")[1:]:
        text = tr("{name} is a second site. Delete one of the two.")
        exported.findings.append(Finding(text.format(name=other.Label), objects=(other,)))
    stated = site_data(site)
    if not exported.frame.plane or stated.keys() & {"wind", "snow"}:
        exported.data["site"] = stated
        exported.sources["site",] = site
    if site.Combines:
        names = tree.model_names(structure, *tree.LOADINGS)
        exported.data["case_kinds"] = {
            names[case]: case_kind(case) for case in tree.children(structure, "LoadCase")
        }
        exported.data["combination_rule"] = rule_data(site)
        exported.sources["combination_rule",] = site


def _entries_of(load: LoadObject, exported: Export) -> list[dict[str, Any]]:
    """Raises Misplaced."""
    if load.Kind != "surface":
        return list(load_entries(load, exported.geometry))
    names = dict.fromkeys(name for each in surfaces_of(load) for name in exported.surface_names(each))
    entries = list(surface_load_entries(load, names, exported.data))
    if names and not entries:
        text = tr("{name} loads nothing: no part of its surfaces lies between its limits.")
        exported.findings.append(Finding(text.format(name=load.Label), objects=(load,)))
    return entries


def _add_loads(exported: Export, structure: StructureObject) -> None:
    names = tree.model_names(structure, *tree.LOADINGS)
    cases = exported.data["load_cases"] = {}
    down = [0.0] * (1 if exported.frame.plane else 2) + [
        trimmed(-GRAVITY / tree.units_of(structure).si(ACCELERATION))
    ]
    weights = [
        (obj, entry) for obj, surfaces in exported.clad.items() for entry in weight_entries(obj, surfaces)
    ]
    dead = next((case for case in tree.children(structure, "LoadCase") if case.Kind == "dead"), None)
    if weights and dead is None:
        text = tr("{name} has a weight, but there is no dead load case to hold it.")
        exported.findings.append(Finding(text.format(name=weights[0][0].Label), objects=(weights[0][0],)))
    for case in tree.children(structure, "LoadCase"):
        entries: list[tuple[StrutworkObject, dict[str, Any]]] = []
        entries += [(case, {"gravity": down})] if case.SelfWeight else []
        entries += weights if case is dead else []
        for load in tree.children(case, "Load"):
            try:
                entries += [(load, entry) for entry in _entries_of(load, exported)]
            except Misplaced as error:
                members = tuple(exported.geometry.history.members_now([error.member]))
                exported.findings.append(Finding(f"{load.Label} {error}.", members=members, objects=(load,)))
        cases[names[case]] = [entry for _, entry in entries]
        exported.sources["load_cases", names[case]] = case
        exported.sources |= {("load_cases", names[case], k): obj for k, (obj, _) in enumerate(entries)}
    for load in tree.children(structure, "Load"):
        if tree.case_of(load) is None:
            text = tr("{name} is in no load case. Drag it into one.").format(name=load.Label)
            exported.findings.append(Finding(text, objects=(load,)))
    combinations = exported.data["combinations"] = {}
    for obj in tree.children(structure, "Combination"):
        combinations[names[obj]] = {names[case]: factor for case, factor in factors_of(obj)}
        combinations[names[obj]] |= site_factors_of(obj)
        exported.sources["combinations", names[obj]] = obj
        if has_lost_a_case(obj):
            text = tr("{name} holds a load case that has been deleted. Edit it, or delete it.")
            exported.findings.append(Finding(text.format(name=obj.Label), objects=(obj,)))


def _loadings(exported: Export) -> tuple[list[str], dict[str, str]]:
    """The load cases that hold a load, and the Kind of each combination or family of them."""
    purposes = {
        str(place[1]): obj.Kind
        for place, obj in exported.sources.items()
        if place[0] == "combinations" and is_a(obj, CombinationObject)
    }
    cases = [name for name, loads in exported.data["load_cases"].items() if loads]
    if rule := exported.data.get("combination_rule"):
        purposes = _FAMILIES[rule["code"]] | purposes
    return cases, purposes


def _add_analyses(exported: Export, structure: StructureObject) -> None:
    data = exported.data
    cases, purposes = _loadings(exported)
    data["analyses"] = {}
    for obj, name in tree.model_names(structure, "Analysis").items():
        exported.sources["analyses", name] = obj
        try:
            own = purposes or _imply_combinations(exported, structure, obj)
            data["analyses"][name] = analysis_entry(obj, exported.geometry, cases, own)
            _refuse_mixed_codes(exported, data["analyses"][name])
        except InputError as error:
            exported.analysis_findings[obj] = Finding(f"{obj.Label}: {said(str(error))}.", objects=(obj,))
    is_wanted = any(ALL_LOADS in named_in(entry)[0] for entry in data["analyses"].values())
    if is_wanted and ALL_LOADS not in data["load_cases"]:
        data["combinations"].setdefault(ALL_LOADS, dict.fromkeys(cases, 1.0))


def _imply_combinations(
    exported: Export, structure: StructureObject, analysis: AnalysisObject
) -> dict[str, str]:
    """A code's resistances hold against factored loads, so with no combinations it brings its own."""
    options = options_of(analysis)
    codes = [code for code, steel_code in STEEL_CODES.items() if steel_code == steel_code_in(options)]
    implied = asked_for(structure, codes[0]) if codes and "loads" not in options else []
    exported.data["combinations"] |= {each.name: dict(each.factors) for each in implied}
    return {each.name: each.purpose for each in implied}


def _refuse_mixed_codes(exported: Export, entry: dict[str, Any]) -> None:
    combinations = (exported.sources.get(("combinations", name)) for name in named_in(entry)[0])
    codes = {each.Code for each in combinations if is_a(each, CombinationObject)}
    codes.add(exported.data.get("combination_rule", {}).get("code", ""))
    if steel_code_in(entry) == EUROCODE and "ASCE 7" in codes:
        raise InputError(
            tr("the combinations of ASCE 7 need the resistance factors of AISC 360; choose that code")
        )
