"""What a double-click on an object opens."""

import FreeCADGui

from freecad.strutwork.document.stubs import DrawingObject, LoadObject, ResultObject, StrutworkObject
from freecad.strutwork.document.tree import is_a, structure_of
from freecad.strutwork.tasks.analysis import AnalysisTask
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.cladding import CladdingTask
from freecad.strutwork.tasks.combination import CombinationTask
from freecad.strutwork.tasks.drawing import edit_drawing
from freecad.strutwork.tasks.haunch import HaunchTask
from freecad.strutwork.tasks.load import LoadTask
from freecad.strutwork.tasks.load_case import LoadCaseTask
from freecad.strutwork.tasks.mass import MassTask
from freecad.strutwork.tasks.material import MaterialTask
from freecad.strutwork.tasks.member_options import MemberOptionsTask
from freecad.strutwork.tasks.object_task import ObjectTask
from freecad.strutwork.tasks.physical_member import PhysicalMemberTask
from freecad.strutwork.tasks.restraint import RestraintTask
from freecad.strutwork.tasks.result import show_results
from freecad.strutwork.tasks.section import SectionTask
from freecad.strutwork.tasks.site import SiteTask
from freecad.strutwork.tasks.structure import StructureTask
from freecad.strutwork.tasks.support import SupportTask
from freecad.strutwork.tasks.surface import SurfaceTask
from freecad.strutwork.tasks.surface_load import SurfaceLoadTask

_TASKS: dict[str, type[ObjectTask]] = {
    "Structure": StructureTask,
    "Section": SectionTask,
    "Material": MaterialTask,
    "MemberOptions": MemberOptionsTask,
    "PhysicalMember": PhysicalMemberTask,
    "Haunch": HaunchTask,
    "Restraint": RestraintTask,
    "Surface": SurfaceTask,
    "Cladding": CladdingTask,
    "Site": SiteTask,
    "Support": SupportTask,
    "Mass": MassTask,
    "LoadCase": LoadCaseTask,
    "Combination": CombinationTask,
    "Analysis": AnalysisTask,
}


def load_task(kind: str) -> type[ObjectTask]:
    return SurfaceLoadTask if kind == "surface" else LoadTask


def edit(obj: StrutworkObject) -> None:
    """Does nothing while another workbench's panel is open, or for an object that lies in no structure."""
    if FreeCADGui.Control.activeDialog() and not Task.current:
        return
    if is_a(obj, DrawingObject):
        edit_drawing(obj)
    elif structure_of(obj) is None:
        return
    elif is_a(obj, ResultObject):
        show_results(obj)
    elif is_a(obj, LoadObject):
        load_task(obj.Kind)(obj.Document, lambda: obj)
    else:
        _TASKS[obj.Role](obj.Document, lambda: obj)
