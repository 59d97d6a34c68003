"""The panel of member options."""

from typing import Any

from freecad.strutwork.document.stubs import MemberOptionsObject
from freecad.strutwork.tasks.object_task import PropertyTask
from strutwork_panels.editing.member_options import ends_of, hinge_states, member_sheet
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.qt import mark


class MemberOptionsTask(PropertyTask[MemberOptionsObject]):
    title = mark("Member options")
    icon = "member-options"

    def sheet(self) -> Sheet:
        return member_sheet(self.outline)

    def extra_values(self) -> dict[str, Any]:
        return {"Ends": ends_of(self.property_values(), self.outline)}

    def write(self, key: str, value: Any) -> None:
        if key != "Ends":
            super().write(key, value)
            self.form.set_values(self.extra_values())
        elif value != "other":
            self.change(**hinge_states(value, self.outline.plane))
