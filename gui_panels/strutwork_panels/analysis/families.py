"""The families of profiles that sizing may choose each group from."""

from collections.abc import Mapping
from typing import Any

from strutwork.catalogue import FAMILIES
from strutwork_panels.editing.outline import Outline
from strutwork_panels.fields import Custom
from strutwork_panels.form import Editor, Form
from strutwork_panels.host import Host
from strutwork_panels.qt import QtWidgets, tr
from strutwork_panels.results.widgets import choice, refill

_KEEP = ""
_AS_GIVEN = "as given"


class GroupFamilies(Editor):
    """An editor of the `sections` of a sizing, as a model file gives them."""

    def __init__(self, host: Host, outline: Outline) -> None:
        fields = [Custom(name, name, lambda host: FamilyChoice()) for name in outline.sections]
        self.form = Form(host, fields, {name: {} for name in outline.sections})
        super().__init__(self.form)
        self.form.edited.connect(self.notify)

    def value(self) -> dict[str, Any]:
        return {name: group for name, group in self.form.values.items() if group}

    def set_value(self, value: Mapping[str, Any] | None) -> None:
        self.form.set_values({name: (value or {}).get(name, {}) for name in self.form.values})


class FamilyChoice(Editor):
    """A family, and a menu of further ones. What a model file gave instead, such as areas, can be kept."""

    def __init__(self) -> None:
        self._given: Mapping[str, Any] = {}
        self.first = choice(self._edited)
        self.more = QtWidgets.QToolButton()
        self._menu = QtWidgets.QMenu(self.more)
        self.further = {family: self._menu.addAction(family) for family in FAMILIES}
        super().__init__(self.first, self.more)
        self.box.setStretch(0, 1)
        for action in self.further.values():
            action.setCheckable(True)
        self._menu.triggered.connect(self._edited)
        self.more.setMenu(self._menu)
        self.more.setPopupMode(QtWidgets.QToolButton.InstantPopup)
        self.more.setToolTip(tr("Further families. The lightest profile of them all is taken."))

    def value(self) -> Mapping[str, Any]:
        first = self.first.currentData()
        if first == _AS_GIVEN:
            return self._given
        group = {key: self._given[key] for key in ("compression", "depth") if key in self._given}
        if first != _KEEP:
            group["family"] = [first, *self._others()] if self._others() else first
        return group

    def set_value(self, value: Mapping[str, Any]) -> None:
        self._given = value
        given = value.get("family") or _KEEP
        first, *others = [given] if isinstance(given, str) else given
        options = {_KEEP: tr("Keep its section")}
        if value.keys() & {"area", "areas", "choices"}:
            first = _AS_GIVEN
            options[_AS_GIVEN] = tr("As imported")
        refill(self.first, options | {family: family for family in FAMILIES}, first)
        for family, action in self.further.items():
            action.setChecked(family in others)
        self._show_others()

    def _others(self) -> list[str]:
        first = self.first.currentData()
        return [family for family, action in self.further.items() if action.isChecked() and family != first]

    def _edited(self, *_: Any) -> None:
        self._show_others()
        self.notify()

    def _show_others(self) -> None:
        others = self._others()
        listed = ", ".join(others if len(others) < 3 else [others[0], "…"]) or "…"
        self.more.setText(tr("or {families}").format(families=listed) + "  ")
        self.more.setEnabled(self.first.currentData() in FAMILIES)
