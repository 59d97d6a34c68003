"""The panel of the cladding."""

from typing import Any

from freecad.strutwork.document.stubs import CladdingObject
from freecad.strutwork.exchange.cladding import found_in
from freecad.strutwork.exchange.export import export
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.object_task import PropertyTask
from freecad.strutwork.views import pointing, redraw
from strutwork_panels.editing.cladding import cladding_sheet
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.qt import mark


class CladdingTask(PropertyTask[CladdingObject]):
    title = mark("Cladding")
    icon = "cladding"

    def sheet(self) -> Sheet:
        self._found = found_in(export(self.structure).data)
        return cladding_sheet({name: each.is_wall for name, each in self._found.items()})

    def extra_values(self) -> dict[str, Any]:
        return {"clad": [name for name in self._found if name not in self.obj.LeftOpen]}

    def begin(self, selected: list[selection.Selected]) -> None:
        redraw.hide_results(self.structure)
        self.on_close.enter_context(pointing.focus_on(self.obj))

    def write(self, key: str, value: Any) -> None:
        if key == "clad":
            listed = [name for name, each in self._found.items() if self.obj.Walls or not each.is_wall]
            unlisted = [name for name in self.obj.LeftOpen if name in self._found and name not in listed]
            self.obj.LeftOpen = unlisted + [name for name in listed if name not in value]
        else:
            super().write(key, value)
            self.form.set_values(self.extra_values())
