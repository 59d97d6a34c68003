"""What a double-click on an object opens."""

import FreeCADGui

from freecad.strutwork.objects.properties import DocumentObject
from freecad.strutwork.objects.tree import structure_of
from freecad.strutwork.tasks import loading, parts
from freecad.strutwork.tasks.analysis import AnalysisTask
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.drawing import edit_drawing
from freecad.strutwork.tasks.object_task import ObjectTask
from freecad.strutwork.tasks.results import show_results

_TASKS: dict[str, type[ObjectTask]] = {
    "Structure": parts.StructureTask,
    "Section": parts.SectionTask,
    "Material": parts.MaterialTask,
    "MemberOptions": parts.MemberOptionsTask,
    "Support": parts.SupportTask,
    "Mass": parts.MassTask,
    "Load": loading.LoadTask,
    "LoadCase": loading.LoadCaseTask,
    "Combination": loading.CombinationTask,
    "Analysis": AnalysisTask,
}


def edit(obj: DocumentObject) -> None:
    """Does nothing while another workbench's panel is open, or for an object that lies in no structure."""
    if FreeCADGui.Control.activeDialog() and not Task.current:
        return
    if obj.Role == "Drawing":
        edit_drawing(obj)
    elif structure_of(obj) is None:
        return
    elif obj.Role == "Result":
        show_results(obj)
    else:
        _TASKS[obj.Role](obj.Document, lambda: obj)
