"""The panel of a load case."""

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import LoadCaseObject, StructureObject, StrutworkObject
from freecad.strutwork.document.tree import is_a
from freecad.strutwork.tasks.object_task import PropertyTask
from strutwork_panels.editing.load_case import case_sheet
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.qt import mark


def case_names(structure: StructureObject) -> dict[LoadCaseObject, str]:
    names = tree.model_names(structure, *tree.LOADINGS)
    return {obj: name for obj, name in names.items() if is_a(obj, LoadCaseObject)}


def other_names(obj: StrutworkObject) -> list[str]:
    return [
        name
        for each, name in tree.model_names(tree.owning_structure(obj), *tree.LOADINGS).items()
        if each is not obj
    ]


class LoadCaseTask(PropertyTask[LoadCaseObject]):
    title = mark("Load case")
    icon = "load-case"

    def sheet(self) -> Sheet:
        weighed = [
            name
            for case, name in case_names(self.structure).items()
            if case.SelfWeight and case is not self.obj
        ]
        return case_sheet(other_names(self.obj), weighed[0] if weighed else "")
