"""The workbench for macros, with or without the GUI.

Values are written as in a model file: a bare number is in the structure's units (m and kN unless chosen
otherwise), and a text such as "5 kN/m" or a FreeCAD quantity brings its own. `on` says where something
goes: names such as "M2", pairs such as (sketch, "Edge2"), whole objects, or a list of any of these.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from os import PathLike
from typing import Any, cast

import FreeCAD
import numpy as np

import strutwork
from freecad.strutwork import preferences
from freecad.strutwork.design import apply_sizing, check_of, group_members, sizing_of
from freecad.strutwork.document import tree
from freecad.strutwork.document.properties import refuse_unknown, write_entry
from freecad.strutwork.document.stubs import (
    AnalysisObject,
    Assignment,
    CladdingObject,
    CombinationObject,
    Document,
    GroupObject,
    HaunchObject,
    LoadCaseObject,
    LoadObject,
    MassObject,
    MaterialObject,
    MemberOptionsObject,
    OwnObject,
    PhysicalMemberObject,
    RestraintObject,
    SectionObject,
    SiteObject,
    StructureObject,
    StrutworkObject,
    SupportObject,
    SurfaceObject,
)
from freecad.strutwork.document.tree import is_a
from freecad.strutwork.drawing.making import export_drawing, make_drawing
from freecad.strutwork.drawing.report import export_report
from freecad.strutwork.drawing.solids import make_solids
from freecad.strutwork.exchange import tributaries
from freecad.strutwork.exchange.check import check, model_of
from freecad.strutwork.exchange.cladding import found_in
from freecad.strutwork.exchange.elements import stands_square, takes_edges
from freecad.strutwork.exchange.export import export
from freecad.strutwork.exchange.files import kinds_of, read_for_lines, structure_from
from freecad.strutwork.exchange.findings import Finding, NotReady
from freecad.strutwork.exchange.framing import pieces_of
from freecad.strutwork.exchange.placing import is_face, one_by_one, put
from freecad.strutwork.exchange.result import is_out_of_date
from freecad.strutwork.exchange.site import site_loads_of
from freecad.strutwork.objects.analysis import Analysis, options_of, set_options
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.cladding import Cladding
from freecad.strutwork.objects.code_combinations import code_of, write_combinations
from freecad.strutwork.objects.combination import Combination, set_factors
from freecad.strutwork.objects.elements import follow_sources
from freecad.strutwork.objects.haunch import Haunch
from freecad.strutwork.objects.load import Load, kind_of, set_load
from freecad.strutwork.objects.load_case import LoadCase, set_case_kind
from freecad.strutwork.objects.mass import Mass, set_mass
from freecad.strutwork.objects.material import Material, set_material
from freecad.strutwork.objects.member_options import MemberOptions, set_member_options
from freecad.strutwork.objects.physical_member import AUTOMATIC, PhysicalMember
from freecad.strutwork.objects.places import lost_places, members_of, nodes_of
from freecad.strutwork.objects.restraint import Restraint, set_restraint
from freecad.strutwork.objects.result import result_of
from freecad.strutwork.objects.section import Section, set_section
from freecad.strutwork.objects.site import Site, set_site
from freecad.strutwork.objects.structure import Structure
from freecad.strutwork.objects.support import Support, set_support
from freecad.strutwork.objects.surface import BY_THE_SITE, Surface, set_span
from freecad.strutwork.running import run, set_live
from freecad.strutwork.wireframe import frames
from freecad.strutwork.wireframe import sources as drawn
from freecad.strutwork.wireframe.following import toggle_crossing, wireframe_of
from strutwork.errors import InputError
from strutwork.files.formats import warn_of
from strutwork.files.neutral.to_model import Imported
from strutwork.model.members import Flange, Role
from strutwork.model.site import COMBINATION_CODES
from strutwork.model.uses import USES
from strutwork_panels.editing.member_options import PINNED_AT, hinge_states
from strutwork_panels.editing.surface import surface_name
from strutwork_panels.qt import tr

__all__ = [
    "Finding",
    "NotReady",
    "add_lines",
    "apply_sizing",
    "check",
    "check_of",
    "export_drawing",
    "export_model",
    "export_report",
    "group_members",
    "import_model",
    "is_out_of_date",
    "lost_places",
    "make_analysis",
    "make_cladding",
    "make_code_combinations",
    "make_combination",
    "make_drawing",
    "make_haunches",
    "make_load",
    "make_load_case",
    "make_mass",
    "make_material",
    "make_member_options",
    "make_physical_member",
    "make_restraint",
    "make_section",
    "make_site",
    "make_solids",
    "make_structure",
    "make_support",
    "make_surface",
    "make_taper",
    "members_of",
    "nodes_of",
    "options_of",
    "pieces_of",
    "put",
    "result_of",
    "run",
    "set_live",
    "set_options",
    "shares_of",
    "site_cases_of",
    "sizing_of",
    "toggle_crossing",
    "wireframe_of",
]

Entry = Mapping[str, Any]


def make_structure(
    sources: Any,
    name: str | None = None,
    *,
    units: tuple[str, str] | None = None,
    self_weight: bool = True,
    scale: float = 1.0,
    crossings: str = "join",
    sections_by: str = "usual",
    dimension: str | None = None,
) -> StructureObject:
    """A structure of the edges or BIM axes of some objects, with a first load case for dead loads.

    Lines that cross "join" or "pass"; with "braces pass", as the button has it, all but crossed braces join.
    Where a solid is not the profile that it is named for, `sections_by` says which counts: "name", "solid",
    or the "usual". The `dimension` is "plane" or "space"; without one, lines in a plane make a plane frame.
    """
    sources = list(sources) if isinstance(sources, list | tuple) else [sources]
    if not sources:
        raise InputError(tr("A structure needs a sketch, lines or a shape."))
    document = sources[0].Document
    document.recompute()
    tolerance = 1e3 * preferences.tolerance()
    leaves = drawn.leaves(sources, scale=scale)
    if by_edges := takes_edges(leaves):
        leaves = drawn.leaves(sources, by_edges, scale)
    points = np.vstack([np.empty((0, 3)), *(line.points for line in drawn.lines(leaves, tolerance))])
    with _making(Structure, document, name or tr("Structure")) as structure:
        structure.Solids = "edges" if by_edges else "axes"
        structure.Scale = scale
        structure.Sources = sources
        structure.Tolerance = tolerance
        structure.Pieces = "lines"
        _choose(structure, "Crossings", crossings)
        _choose(structure, "SectionsBy", sections_by)
        is_plane = frames.suits_a_plane(leaves, points, tolerance)
        is_plane = is_plane and stands_square(leaves, frames.plane_frame(leaves, points, tolerance))
        _choose(structure, "Dimension", dimension or ("plane" if is_plane else "space"))
        chosen = units or (("ft", "kip") if preferences.imperial() else ("m", "kN"))
        for key, unit in zip(("LengthUnit", "ForceUnit"), chosen, strict=True):
            _choose(structure, key, unit)
    follow_sources(structure)
    make_load_case(structure, tr("Dead"), "dead", self_weight=self_weight)
    document.recompute()
    return structure


def add_lines(structure: StructureObject, sources: Any) -> None:
    """Make members of further sketches, lines or BIM objects, in a structure that is there already."""
    added = sources if isinstance(sources, list | tuple) else [sources]
    structure.Sources = list(dict.fromkeys([*structure.Sources, *added]))
    structure.Document.recompute()
    follow_sources(structure)


def make_section(
    structure: StructureObject, section: str | Entry | None = None, on: Any = None, name: str | None = None
) -> SectionObject:
    """A profile by its name, or a model file's entry. Without `on`, for all members that have no other."""
    entry = {"profile": section} if isinstance(section, str) else section
    with _making(Section, structure, name or (entry or {}).get("profile") or tr("Section")) as obj:
        if entry:
            set_section(obj, entry)
        _put_or_everywhere(obj, on)
    return obj


def make_material(
    structure: StructureObject, material: str | Entry | None = None, on: Any = None, name: str | None = None
) -> MaterialObject:
    """A grade by its name, or a model file's entry. Without `on`, for all members that have no other."""
    entry = {"grade": material} if isinstance(material, str) else material
    with _making(Material, structure, name or (entry or {}).get("grade") or tr("Material")) as obj:
        if entry:
            set_material(obj, entry)
        _put_or_everywhere(obj, on)
    return obj


def make_member_options(
    structure: StructureObject,
    on: Any = None,
    name: str | None = None,
    *,
    ends: str | None = None,
    **options: Any,
) -> MemberOptionsObject:
    """The model file's member options: `type`, `roll`, `releases`, `only` and the rest.

    As in the panel, the `ends` are "rigid", both "pinned", or pinned at the "start" or at the "end".
    """
    with _making(MemberOptions, structure, name or tr("Member options")) as obj:
        set_member_options(obj, options)
        if ends is not None:
            refuse_unknown({ends: None}, PINNED_AT)
            for key, state in hinge_states(ends, structure.Dimension == "plane").items():
                if getattr(obj, key) == "rigid":  # what `releases` states stays
                    setattr(obj, key, state)
        _put_or_everywhere(obj, on)
    return obj


def make_physical_member(
    structure: StructureObject,
    on: Any = (),
    kind: str = "join",
    role: Role | None = None,
    name: str | None = None,
) -> PhysicalMemberObject:
    """`kind` is "join", "break" or "keep". A `role`, such as "rafter", overrides the one that is found."""
    with _making(PhysicalMember, structure, name or tr("Physical member")) as obj:
        _choose(obj, "Kind", kind)
        _choose(obj, "MemberRole", role or AUTOMATIC)
        put(obj, on)
    return obj


def make_haunches(
    structure: StructureObject, on: Any = (), at: str = "eaves", name: str | None = None, **size: Any
) -> HaunchObject:
    """Haunches `at` the "eaves", the "start", the "end" or "both". Without `on`, at all the eaves.

    Without a `length` each is a tenth of its span, and without a `depth` a cutting of its member's profile.
    """
    with _making(
        Haunch, structure, name or (tr("Eaves haunches") if at == "eaves" else tr("Haunches"))
    ) as obj:
        _choose(obj, "At", at)
        write_entry(obj, Haunch.properties, size, tree.units_of(obj))
        put(obj, on)
    return obj


def make_taper(
    structure: StructureObject, on: Any, section: SectionObject, at: str = "end", name: str | None = None
) -> HaunchObject:
    """Members that taper from their own section to another `at` the "start", the "end" or the "eaves"."""
    with _making(Haunch, structure, name or tr("Taper")) as obj:
        obj.Kind = "taper"
        _choose(obj, "At", at)
        obj.EndSection = section
        put(obj, on)
    return obj


def make_restraint(
    structure: StructureObject,
    on: Any = (),
    flange: Flange | None = "top",
    name: str | None = None,
    **values: Any,
) -> RestraintObject:
    """A deck; with `every`, purlins; with `at`, stays. With no `flange` it only gives a `load_height`.

    Distances run along each physical member, `from_` its "start", its "end" or "both".
    """
    with _making(Restraint, structure, name or tr("Restraint")) as obj:
        set_restraint(obj, {"flange": flange} | {key.rstrip("_"): value for key, value in values.items()})
        put(obj, on)
    return obj


def make_support(
    structure: StructureObject, on: Any = (), support: str | Entry = "fixed", name: str | None = None
) -> SupportObject:
    with _making(Support, structure, name or tr("Support")) as obj:
        set_support(obj, support)
        put(obj, on)
    return obj


def make_mass(
    structure: StructureObject, on: Any = (), mass: Any = 0.0, name: str | None = None
) -> MassObject:
    with _making(Mass, structure, name or tr("Mass")) as obj:
        set_mass(obj, mass)
        put(obj, on)
    return obj


def make_surface(
    structure: StructureObject,
    on: Any = (),
    extent: str = "plane",
    name: str | None = None,
    *,
    span: Sequence[float] | str | None = "likeliest",
    rigid: bool = False,
    restrains: bool = False,
    use: str | None = None,
) -> SurfaceObject:
    """The "plane" that some members lie in, the "loop" that they close, its "corners" in order, or a face.

    It spans across most of its beams, unless `span` is a direction, or None for two ways.
    """
    with _making(Surface, structure, name or tr("Surface")) as obj:
        _choose(obj, "Extent", "corners" if any(map(is_face, one_by_one(on))) else extent)
        obj.Rigid = bool(rigid)
        obj.Restrains = bool(restrains)
        obj.SparesBraces = True
        _choose(obj, "Use", use or BY_THE_SITE)
        put(obj, on)
        set_span(obj, tributaries.likeliest_span(obj) if span == "likeliest" else span)
        if one_by_one(on):
            shares_of(obj)
            tributaries.fix_plane(obj)
            tree.rename(obj, name or surface_name(tributaries.kind_of(obj), tributaries.side_of(obj)))
    return obj


def shares_of(surface: SurfaceObject) -> dict[str, float]:
    """The area that each member of the model carries."""
    return dict(tributaries.tributary_of(surface).areas)


def make_cladding(
    structure: StructureObject,
    *,
    walls: bool | None = None,
    left_open: Sequence[str] = (),
    restrains: bool = False,
    roof_weight: Any = 0.0,
    wall_weight: Any = 0.0,
) -> CladdingObject:
    """All the roofs and walls that the lines bound, but for those `left_open`, such as "Right wall".

    Unless `walls` says otherwise, it has walls if more than one is found.
    """
    structure.Document.recompute()
    if structure.Dimension == "plane":
        raise InputError(tr("A plane frame has no surfaces. Give it a floor or roof load instead."))
    found = found_in(export(structure).data)
    refuse_unknown(dict.fromkeys(left_open), found)
    with _making(Cladding, structure, tr("Cladding")) as obj:
        obj.Walls = sum(each.is_wall for each in found.values()) > 1 if walls is None else bool(walls)
        obj.LeftOpen = list(left_open)
        obj.Restrains = bool(restrains)
        for name, weight in (("RoofWeight", roof_weight), ("WallWeight", wall_weight)):
            Cladding.properties[name].write(obj, name, weight, tree.units_of(obj))
    return obj


def make_site(
    structure: StructureObject, code: str | None = None, *, combinations: Entry | bool = True, **site: Any
) -> SiteObject:
    """The site by "EN 1991" or "ASCE 7", with a model file's `wind`, `snow`, `imposed` and `altitude`.

    It replaces any other. It combines all the load cases, with the options in `combinations` or not at all.
    """
    before = tree.children(structure, "Site")
    usual = next(each for each, own in COMBINATION_CODES.items() if own == code_of(structure))
    with _making(Site, structure, tr("Site")) as obj:
        _choose(obj, "Code", code or usual)
        set_site(
            obj, site, combinations if isinstance(combinations, Mapping) else {} if combinations else None
        )
    for each in before:
        structure.Document.removeObject(each.Name)
    tree.rename(obj, tr("Site"))
    return obj


def site_cases_of(structure: StructureObject) -> dict[str, str]:
    """The name of each load case that the site gives, with words for it. Raises InputError if unfit."""
    structure.Document.recompute()
    loads = site_loads_of(structure)
    if loads.problems:
        raise InputError(*loads.problems)
    return {name: case.description for name, (_, case) in loads.cases.items()}


def make_load_case(
    structure: StructureObject, name: str | None = None, kind: str = "live", *, self_weight: bool = False
) -> LoadCaseObject:
    """A load case whose `kind` is "dead", "live", "snow", "wind", "other", or a use such as "storage"."""
    with _making(LoadCase, structure, name or tr("Load case")) as obj:
        _choose(obj, "Kind", "live" if kind in USES else kind)
        set_case_kind(obj, kind)
        obj.SelfWeight = self_weight
    follow_sources(structure)
    return obj


def make_load(
    parent: StructureObject | LoadCaseObject,
    on: Any = (),
    kind: str | None = None,
    name: str | None = None,
    **values: Any,
) -> LoadObject:
    """A load in a load case, or in the first one of a structure. Its kind follows from the keys.

    Beyond the model file's keys: `relative=True` makes `at`, `from_` and `to` fractions of the length, and
    `pressure`, `width` and `acts` give a load on an area. `on` may also be surfaces, on which a `pressure`
    acts inwards, and `within={"x": (2, 5)}` limits the load to a part. On a cladding, it is on the roofs.
    """
    if is_a(parent, StructureObject):
        parent = next(iter(tree.children(parent, "LoadCase")), None) or make_load_case(parent)
    entry = {key.rstrip("_"): value for key, value in values.items()}
    on_nodes = "at" not in entry and not any(key.startswith("q") for key in entry)
    if any(tree.role_of(each) in ("Surface", "Cladding") for each in one_by_one(on)):
        kind = "surface"
    with _making(Load, parent, name or tr("Load")) as obj:
        set_load(obj, kind or kind_of(entry, on_nodes), entry)
        put(obj, on)
    return obj


def make_combination(
    structure: StructureObject,
    name: str | None = None,
    factors: Mapping[Any, float] | None = None,
    kind: str = "any",
) -> CombinationObject:
    """`factors` by load case or its name; `kind` is "strength", "service" or "any"."""
    cases = {name: case for case, name in tree.model_names(structure, "LoadCase").items()}
    refuse_unknown(
        {case: None for case in factors or {} if isinstance(case, str)},
        [*cases, *site_loads_of(structure).cases],
    )
    with _making(Combination, structure, name or tr("Combination")) as obj:
        _choose(obj, "Kind", kind)
        set_factors(obj, {cases.get(case, case): factor for case, factor in (factors or {}).items()})
    return obj


def make_code_combinations(structure: StructureObject, code: str = "EN 1990") -> list[CombinationObject]:
    """The combinations of "EN 1990" or "ASCE 7", which follow the load cases until one of them is edited."""
    return write_combinations(structure, code)


def make_analysis(
    structure: StructureObject, type: str = "linear", name: str | None = None, **options: Any
) -> AnalysisObject:
    """An analysis with the model file's options.

    A load case, combination or section may be given as its object.
    """
    with _making(Analysis, structure, name or type.capitalize()) as obj:
        _choose(obj, "Type", type)
        set_options(obj, options)
    return obj


def import_model(
    model: str | PathLike[str] | Entry | strutwork.Model, document: Document | None = None
) -> StructureObject:
    """A model file, or its content, as a structure that can be edited. A plane one gets a sketch."""
    if isinstance(model, Mapping):
        model = strutwork.from_dict(model)
    imported = Imported(model) if isinstance(model, strutwork.Model) else read_for_lines(model)
    warn_of(imported.notes)
    return structure_from(imported, document or FreeCAD.ActiveDocument or FreeCAD.newDocument())


def export_model(structure: StructureObject, path: str | PathLike[str] | None = None) -> strutwork.Model:
    """The structure as the solver's model, which is also written to `path` if that is given."""
    follow_sources(structure)
    structure.Document.recompute()
    model = model_of(structure)
    if path is not None:
        strutwork.save(model, path, kinds_of(structure))
    return model


@contextmanager
def _making(kind: type[Proxy[OwnObject]], parent: Document | GroupObject, name: str) -> Iterator[OwnObject]:
    """A new object, which is taken away again if its values are refused."""
    obj = kind.create(parent, name)
    try:
        yield obj
    except InputError:
        obj.Document.removeObject(obj.Name)
        raise
    obj.Proxy.show_relevant(obj)


def _choose(obj: StrutworkObject, name: str, choice: str) -> None:
    obj.Proxy.properties[name].write(obj, name, choice, tree.units_of(obj))


def _put_or_everywhere(obj: Assignment, on: Any) -> None:
    if on is not None:
        put(obj, on)
        return
    for rival in cast(list[Assignment], tree.children(tree.owning_structure(obj), obj.Role)):
        if rival.Everywhere != (rival is obj):
            rival.Everywhere = rival is obj
