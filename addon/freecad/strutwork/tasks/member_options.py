"""The panel of member options."""

from freecad.strutwork.tasks.object_task import PropertyTask
from strutwork_panels.editing.member_options import member_sheet
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.qt import mark


class MemberOptionsTask(PropertyTask):
    title, icon = mark("Member options"), "member-options"

    def sheet(self) -> Sheet:
        return member_sheet(self.outline)
