"""The panel of a section."""

from freecad.strutwork.document.stubs import SectionObject
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.object_task import CoveringTask
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.editing.section import section_sheet
from strutwork_panels.qt import mark


class SectionTask(CoveringTask[SectionObject]):
    title = mark("Section")
    icon = "section"

    def sheet(self) -> Sheet:
        return section_sheet(self.outline)

    def begin(self, selected: list[selection.Selected]) -> None:
        super().begin(selected)
        self.form.editor("Profile").line.setFocus()
