"""The panel of a support."""

from typing import Any

from freecad.strutwork.document.stubs import SupportObject
from freecad.strutwork.tasks.object_task import PropertyTask
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.editing.support import support_preset, support_sheet, support_states
from strutwork_panels.qt import mark


class SupportTask(PropertyTask[SupportObject]):
    title = mark("Support")
    icon = "support"

    def sheet(self) -> Sheet:
        return support_sheet(self.outline)

    def extra_values(self) -> dict[str, Any]:
        return {"Preset": support_preset(self.property_values(), self.outline)}

    def write(self, key: str, value: Any) -> None:
        if key != "Preset":
            super().write(key, value)
            self.form.set_values(self.extra_values())
        elif value != "custom":
            self.change(**support_states(value, self.outline))
