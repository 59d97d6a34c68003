"""The panel of a mass."""

from freecad.strutwork.document.stubs import MassObject
from freecad.strutwork.tasks.object_task import PropertyTask
from strutwork_panels.editing.mass import mass_sheet
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.qt import mark


class MassTask(PropertyTask[MassObject]):
    title = mark("Mass")
    icon = "mass"

    def sheet(self) -> Sheet:
        return mass_sheet(self.outline)
