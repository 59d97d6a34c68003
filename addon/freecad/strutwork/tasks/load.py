"""The panel of a load."""

from typing import Any

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import LoadCaseObject, LoadObject
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.load_case import case_names
from freecad.strutwork.tasks.object_task import PropertyTask
from freecad.strutwork.views import pointing
from strutwork_panels.editing.load import TITLES, load_sheet
from strutwork_panels.editing.load_case import CASE_KINDS
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.qt import mark, tr

LOAD_ICONS = {
    "node": "node-load",
    "point": "point-load",
    "line": "line-load",
    "pressure": "area-load",
    "temperature": "temperature",
    "pretension": "pretension",
    "settlement": "settlement",
    "gravity": "self-weight",
    "surface": "surface-load",
}
# A click this near to the middle, a third or a quarter of a member means exactly that.
_SNAP = 0.02
_SNAPS = (1 / 2, 1 / 3, 2 / 3, 1 / 4, 3 / 4, 0.0, 1.0)
_NEW = "new "


class LoadTask(PropertyTask[LoadObject]):
    title = mark("Load")
    icon = "node-load"
    _made_case: LoadCaseObject | None = None

    def heading(self) -> tuple[str, str]:
        return tr(TITLES[self.obj.Kind]), LOAD_ICONS[self.obj.Kind]

    def sheet(self) -> Sheet:
        return load_sheet(self.outline, self.obj.Kind, self.cases())

    def begin(self, selected: list[selection.Selected]) -> None:
        self.on_close.enter_context(pointing.focus_on(self.obj))
        super().begin(selected)

    def cases(self) -> dict[str, str]:
        """Those that it may be put in, each with its words."""
        present = {case.Name: name for case, name in case_names(self.structure).items()}
        new = {
            _NEW + kind: tr("New case: {kind}").format(kind=tr(words)) for kind, words in CASE_KINDS.items()
        }
        return present | new

    def extra_values(self) -> dict[str, Any]:
        case = tree.case_of(self.obj)
        return {"Case": case.Name if case else None}

    def write(self, key: str, value: Any) -> None:
        if key == "Case":
            self._move_to(value)
            return
        if key == "Relative" and self.form.values["Members"]:
            self._convert_positions(value)
        super().write(key, value)
        if key == "Members" and self.obj.Kind == "point" and len(value) == 1:
            self._follow_click(value[0])

    def _move_to(self, choice: str) -> None:
        spare, self._made_case = self._made_case, None
        if choice.startswith(_NEW):
            kind = choice.removeprefix(_NEW)
            self._made_case = api.make_load_case(self.structure, tr(CASE_KINDS[kind]), kind)
        if before := self.obj.getParentGroup():
            before.removeObject(self.obj)
        if case := self._made_case or self.document.getObject(choice):
            case.addObject(self.obj)
        if spare:
            self.document.removeObject(spare.Name)

    def _convert_positions(self, relative: bool) -> None:
        """Keeps the load where it is on the first member."""
        values = self.form.values
        length = self.outline.members.get(values["Members"][0])
        for key in () if length is None else ("At",) if self.obj.Kind == "point" else ("From", "To"):
            if relative:
                self.change(**{f"{key}Fraction": min(values[key] / length, 1.0) or float(key == "To")})
            else:
                fraction = values[f"{key}Fraction"]
                self.change(**{key: 0.0 if key == "To" and fraction == 1 else fraction * length})

    def _follow_click(self, member: str) -> None:
        clicks = [each for each in self.host.last_selected if each.point]
        if clicks and member in self.outline.members:
            fraction = selection.position_on(self.structure, member, clicks[-1])
            fraction = next((each for each in _SNAPS if abs(each - fraction) < _SNAP), round(fraction, 2))
            self.change(AtFraction=fraction, At=fraction * self.outline.members[member])
