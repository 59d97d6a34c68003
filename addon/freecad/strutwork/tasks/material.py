"""The panel of a material."""

from freecad.strutwork.document.stubs import MaterialObject
from freecad.strutwork.tasks.object_task import CoveringTask
from strutwork_panels.editing.material import material_sheet
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.qt import mark


class MaterialTask(CoveringTask[MaterialObject]):
    title = mark("Material")
    icon = "material"

    def sheet(self) -> Sheet:
        return material_sheet(self.outline)
