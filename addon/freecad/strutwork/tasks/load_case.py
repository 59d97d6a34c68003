"""The panel of a load case."""

from freecad.strutwork.document import tree
from freecad.strutwork.document.properties import DocumentObject
from freecad.strutwork.tasks.object_task import PropertyTask
from strutwork_panels.editing.load_case import case_sheet
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.qt import mark


def case_names(structure: DocumentObject) -> dict[DocumentObject, str]:
    names = tree.model_names(structure, *tree.LOADINGS)
    return {obj: name for obj, name in names.items() if obj.Role == "LoadCase"}


def other_names(obj: DocumentObject) -> list[str]:
    return [
        name
        for each, name in tree.model_names(tree.structure_of(obj), *tree.LOADINGS).items()
        if each is not obj
    ]


class LoadCaseTask(PropertyTask):
    title, icon = mark("Load case"), "load-case"

    def sheet(self) -> Sheet:
        weighed = [
            name
            for case, name in case_names(self.structure).items()
            if case.SelfWeight and case is not self.obj
        ]
        return case_sheet(other_names(self.obj), weighed[0] if weighed else "")
