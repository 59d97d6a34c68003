"""The structure and the analysis that a command is meant for, and what it says while there is none."""

from typing import Any

import FreeCAD
import FreeCADGui

from freecad.strutwork.commands.base import Need, a_document, no_open_panel
from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import (
    AnalysisObject,
    OwnObject,
    ResultObject,
    StructureObject,
)
from freecad.strutwork.document.tree import is_a
from freecad.strutwork.objects.load import loadable_surfaces
from freecad.strutwork.tasks.base import Task
from strutwork.errors import InputError
from strutwork_panels.qt import tr

# For each document, the names of the objects that were last worked on, by role.
_recent: dict[tuple[str, str], str] = {}


def active_structure() -> StructureObject | None:
    """The selected structure, or that of a selected sketch; else the one last worked on, or the newest."""
    document = FreeCAD.ActiveDocument
    structures = tree.structures(document) if document else []
    if len(structures) < 2:
        return next(iter(structures), None)
    selected = FreeCADGui.Selection.getSelection()
    chosen = [tree.structure_of(obj) for obj in selected if tree.role_of(obj)]
    chosen += [each for each in structures if any(obj in each.Sources for obj in selected)]
    return _choose(structures, chosen)


def needed_structure() -> StructureObject:
    """The active structure, for a command that needs `a_structure`."""
    structure = active_structure()
    if structure is None:
        raise InputError(str(a_structure()))
    return structure


def active_analysis() -> AnalysisObject | None:
    """The selected analysis, or that of the result in sight; else the one last worked on, or the newest."""
    structure = active_structure()
    analyses = tree.children(structure, "Analysis") if structure else []
    selected = [*FreeCADGui.Selection.getSelection(), getattr(Task.current, "result_object", None)]
    chosen = [tree.analysis_of(obj) if is_a(obj, ResultObject) else obj for obj in selected]
    return _choose(analyses, chosen) if analyses else None


def work_on(obj: OwnObject) -> OwnObject:
    _recent[obj.Document.Uid, obj.Role] = obj.Name
    return obj


def _choose(candidates: list[OwnObject], chosen: list[Any]) -> OwnObject:
    recent = _recent.get((candidates[0].Document.Uid, candidates[0].Role))
    preferred = [*chosen, *(each for each in candidates if each.Name == recent), candidates[-1]]
    return work_on(next(each for each in preferred if each in candidates))


def a_structure() -> str | None:
    return None if active_structure() else tr("Make a structure first: select a sketch and press Structure.")


def a_structure_in_space() -> str | None:
    if needed_structure().Dimension == "space":
        return None
    return tr("A plane frame has no surfaces. Give it a floor or roof load instead.")


def a_surface() -> str | None:
    return None if loadable_surfaces(needed_structure()) else tr("Make a surface first.")


def a_load_case() -> str | None:
    return None if tree.children(needed_structure(), "LoadCase") else tr("Make a load case first.")


def a_result() -> str | None:
    return None if tree.children(needed_structure(), "Result") else tr("Run an analysis first.")


TO_EDIT: tuple[Need, ...] = (a_document, no_open_panel, a_structure)
