"""The panel that joins and breaks physical members, and states their role."""

from collections import Counter
from typing import Any

from freecad.strutwork.document.stubs import PhysicalMemberObject
from freecad.strutwork.exchange.framing import pieces_of
from freecad.strutwork.objects.places import members_of
from freecad.strutwork.tasks.object_task import PropertyTask
from strutwork.units import LENGTH
from strutwork_panels import measures
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.editing.physical_member import ROLE_NAMES, physical_sheet
from strutwork_panels.qt import mark, tr

_LISTED = 6


class PhysicalMemberTask(PropertyTask[PhysicalMemberObject]):
    title = mark("Physical member")
    icon = "physical-member"

    def sheet(self) -> Sheet:
        return physical_sheet(self.outline, self._outcome)

    def write(self, key: str, value: Any) -> None:
        super().write(key, value)
        self.form.set_values({})

    def _outcome(self) -> str:
        own = set(members_of(self.obj))
        metres = self.outline.units.si(LENGTH)
        pieces = Counter(
            (tr(ROLE_NAMES[piece.role]), self.host.notation.write(piece.length * metres, measures.LENGTH, 4))
            for piece in pieces_of(self.structure)
            if not own.isdisjoint(piece.members)
        )
        lines = [f"{role}: {count} × {length}" for (role, length), count in pieces.most_common()]
        return "\n".join(lines if len(lines) <= _LISTED else [*lines[:_LISTED], "…"])
