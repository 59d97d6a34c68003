"""The panel of a restraint."""

from typing import Any

from freecad.strutwork.document.stubs import RestraintObject
from freecad.strutwork.exchange.export import export
from freecad.strutwork.exchange.framing import name_runs
from freecad.strutwork.tasks.object_task import PropertyTask
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.editing.restraint import restraint_sheet
from strutwork_panels.qt import mark


class RestraintTask(PropertyTask[RestraintObject]):
    title = mark("Restraint")
    icon = "restraint"

    def sheet(self) -> Sheet:
        return restraint_sheet(self.outline, self._misfit)

    def write(self, key: str, value: Any) -> None:
        super().write(key, name_runs(self.obj, self.structure, value) if key == "Members" else value)

    def _misfit(self) -> str:
        return next((each.text for each in export(self.structure).findings if self.obj in each.objects), "")
