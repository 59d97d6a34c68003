"""The commands that describe a structure and its loads."""

from collections.abc import Callable
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui

from freecad.strutwork import api, preferences
from freecad.strutwork.commands import needs
from freecad.strutwork.commands.base import Command, a_document, no_open_panel
from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import (
    ForeignObject,
    LoadObject,
    MaterialObject,
    OwnObject,
    SectionObject,
    SiteObject,
    StructureObject,
)
from freecad.strutwork.document.transactions import undo_step
from freecad.strutwork.exchange.elements import refuse_solids
from freecad.strutwork.objects.site import combining_code
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.cladding import CladdingTask
from freecad.strutwork.tasks.combination import CodeCombinationsTask, CombinationTask
from freecad.strutwork.tasks.editing import load_task
from freecad.strutwork.tasks.further_lines import structure_met_by, wants_a_new_structure
from freecad.strutwork.tasks.haunch import HaunchTask
from freecad.strutwork.tasks.load import LOAD_ICONS
from freecad.strutwork.tasks.load_case import LoadCaseTask
from freecad.strutwork.tasks.mass import MassTask
from freecad.strutwork.tasks.material import MaterialTask
from freecad.strutwork.tasks.member_options import MemberOptionsTask
from freecad.strutwork.tasks.mismatch_question import ask_what_counts
from freecad.strutwork.tasks.object_task import ObjectTask
from freecad.strutwork.tasks.physical_member import PhysicalMemberTask
from freecad.strutwork.tasks.restraint import RestraintTask
from freecad.strutwork.tasks.section import SectionTask
from freecad.strutwork.tasks.site import SiteTask
from freecad.strutwork.tasks.support import SupportTask
from freecad.strutwork.tasks.surface import SurfaceTask
from freecad.strutwork.tasks.unit_question import ask_for_scale
from freecad.strutwork.views import pointing
from strutwork.errors import InputError
from strutwork_panels.editing.load import TITLES
from strutwork_panels.qt import tr


def _sources() -> list[ForeignObject]:
    """What is selected; with nothing selected, the one sketch that is not yet part of a structure."""
    document = FreeCAD.ActiveDocument
    if FreeCADGui.Selection.hasSelection():
        return selection.sources_in(selection.selection(document))
    used = {obj for structure in tree.structures(document) for obj in structure.Sources}
    free = [obj for obj in document.findObjects("Sketcher::SketchObject") if obj not in used]
    return free if len(free) == 1 else []


def _some_lines() -> str | None:
    return (
        None if _sources() else tr("Select a sketch, Draft lines, a layer, or BIM columns and beams first.")
    )


def _make_structure() -> None:
    sources = _sources()
    refuse_solids(sources)
    if (met := structure_met_by(sources)) and not wants_a_new_structure(met, sources):
        return
    if (scale := ask_for_scale(sources)) is None:
        return
    if (sections_by := ask_what_counts(sources)) is None:
        return
    if Task.current:
        Task.current.give_way()
    with undo_step(tr("Structure")):
        structure = api.make_structure(sources, scale=scale, crossings="braces pass", sections_by=sections_by)
        needs.work_on(structure)
        if not api.wireframe_of(structure).members:
            raise InputError(tr("There are no lines in the selection to make members of."))
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.ActiveDocument.toggleTreeItem(structure, 2)
    pointing.look_at(structure)


def _new(
    task: type[ObjectTask[OwnObject]], make: Callable[[StructureObject], OwnObject]
) -> Callable[[], Any]:
    def open_panel() -> None:
        structure = needs.needed_structure()
        task(structure.Document, partial(make, structure), new=True)

    return open_panel


def _section(structure: StructureObject) -> SectionObject:
    return api.make_section(structure, "W8X18" if preferences.imperial() else "IPE 200", on=())


def _material(structure: StructureObject) -> MaterialObject:
    return api.make_material(structure, preferences.read("Grade"), on=())


def _load(kind: str, structure: StructureObject) -> LoadObject:
    """A new load in the selected case, else in that of the newest load, else in the newest case."""
    cases = tree.children(structure, "LoadCase")
    loads = tree.children(structure, "Load")
    selected = [tree.case_of(obj) for obj in FreeCADGui.Selection.getSelection() if tree.role_of(obj)]
    newest = [tree.case_of(obj) for obj in sorted([*cases, *loads], key=lambda obj: -obj.ID)]
    case = next((each for each in [*selected, *newest] if each and each in cases), structure)
    return (
        api.make_load(case, kind=kind, relative=True) if kind == "point" else api.make_load(case, kind=kind)
    )


def _open_the_only(role: str, task: type[ObjectTask], make: Callable[[StructureObject], Any]) -> None:
    """Edits the structure's one object of a role, which is made if there is none."""
    structure = needs.needed_structure()
    present = tree.children(structure, role)
    task(structure.Document, lambda: present[0] if present else make(structure), new=not present)


def _open_the_combinations() -> None:
    """A site that combines the loads has the options for that."""
    structure = needs.needed_structure()
    if combining_code(structure):
        _open_the_only("Site", SiteTask, api.make_site)
    else:
        CodeCombinationsTask(structure.Document, lambda: structure, new=True)


def _site(structure: StructureObject) -> SiteObject:
    """Steel sheeting is ribbed, somebody goes on every roof, and a carport is sometimes empty."""
    site = api.make_site(structure)
    site.Friction = 0.04
    site.Roofs = "roof"
    site.MayBeClear = True
    return site


def _editing(name: str, task: type[ObjectTask], make: Callable[..., Any], tip: str, *more: Any) -> Command:
    return Command(name, task.icon, tr(task.title), tip, _new(task, make), (*needs.TO_EDIT, *more))


def _loading(name: str, kind: str, tip: str, *more: Any) -> Command:
    run = _new(load_task(kind), partial(_load, kind))
    return Command(name, LOAD_ICONS[kind], tr(TITLES[kind]), tip, run, (*needs.TO_EDIT, *more))


COMMANDS = [
    Command(
        "Structure",
        "structure",
        tr("Structure"),
        tr("Makes a member of every line of the selected sketches, wires or shapes."),
        _make_structure,
        (a_document, no_open_panel, _some_lines),
    ),
    _editing("Section", SectionTask, _section, tr("Gives members a profile, a shape or constants.")),
    _editing("Material", MaterialTask, _material, tr("Gives members a grade or constants.")),
    _editing(
        "MemberOptions",
        MemberOptionsTask,
        partial(api.make_member_options, on=()),
        tr("Makes truss bars, ties, rigid links and end hinges, and turns sections."),
    ),
    _editing(
        "PhysicalMember",
        PhysicalMemberTask,
        api.make_physical_member,
        tr("Joins members into one piece of steel, breaks one, or states its role."),
    ),
    _editing(
        "Haunch",
        HaunchTask,
        api.make_haunches,
        tr("Puts haunches on all the eaves, or on chosen members, and makes members taper."),
    ),
    _editing(
        "Restraint",
        RestraintTask,
        api.make_restraint,
        tr("Says what holds members sideways: a deck, purlins or stays."),
    ),
    _editing(
        "Support",
        SupportTask,
        api.make_support,
        tr("Fixes or pins nodes, or sets them on rollers or springs."),
    ),
    _editing(
        "Surface",
        SurfaceTask,
        api.make_surface,
        tr("Makes a floor, a roof or a wall, which hands its loads to the beams under it."),
        needs.a_structure_in_space,
    ),
    Command(
        "Cladding",
        CladdingTask.icon,
        tr(CladdingTask.title),
        tr("Finds all the roofs and walls of the building, flat or curved."),
        partial(_open_the_only, "Cladding", CladdingTask, api.make_cladding),
        (*needs.TO_EDIT, needs.a_structure_in_space),
    ),
    Command(
        "Site",
        SiteTask.icon,
        tr(SiteTask.title),
        tr("Makes every wind, snow and imposed load, and their combinations, from a few facts of the site."),
        partial(_open_the_only, "Site", SiteTask, _site),
        needs.TO_EDIT,
    ),
    _editing("Mass", MassTask, api.make_mass, tr("Puts a mass on nodes, for vibration and dynamics.")),
    _loading("NodeLoad", "node", tr("Puts a force or a moment on nodes.")),
    _loading("PointLoad", "point", tr("Puts a force or a moment at any point of members.")),
    _loading("LineLoad", "line", tr("Spreads a load along members, or along a part of them.")),
    _loading("AreaLoad", "pressure", tr("Turns a floor, snow or wind pressure into line loads, by a width.")),
    _loading("SurfaceLoad", "surface", tr("Puts a weight, snow or wind on surfaces."), needs.a_surface),
    _loading("Temperature", "temperature", tr("Warms or cools members.")),
    _loading("Pretension", "pretension", tr("Tightens cables and rods.")),
    _loading("Settlement", "settlement", tr("Moves or turns supports.")),
    _loading("Acceleration", "gravity", tr("Accelerates all members, in any direction.")),
    _editing("LoadCase", LoadCaseTask, api.make_load_case, tr("Starts a group of loads that act together.")),
    _editing(
        "Combination",
        CombinationTask,
        api.make_combination,
        tr("Adds load cases together, each with a factor."),
        needs.a_load_case,
    ),
    Command(
        "CodeCombinations",
        CodeCombinationsTask.icon,
        tr(CodeCombinationsTask.title),
        tr("Writes the strength and service combinations of EN 1990 or ASCE 7."),
        _open_the_combinations,
        (*needs.TO_EDIT, needs.a_load_case),
    ),
]
