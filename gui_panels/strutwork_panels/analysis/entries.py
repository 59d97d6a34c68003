"""A list of options of one kind, with a tab and a form for each."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from strutwork.units import Units
from strutwork_panels.analysis import options
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.form import Editor, Form
from strutwork_panels.host import Host
from strutwork_panels.qt import QtWidgets, tr
from strutwork_panels.widgets import button, row

Entry = Mapping[str, Any]


class Entries(Editor):
    """An editor of a list of entries as a model file gives them. `fresh` is what Add starts from."""

    def __init__(
        self, host: Host, units: Units, sheet: Sheet, fresh: Entry, tie: Callable[[Form], None] | None = None
    ) -> None:
        self._host = host
        self._units = units
        self._sheet = sheet
        self._fresh = fresh
        self._tie = tie
        self.forms: list[Form] = []
        self.tabs = QtWidgets.QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.setTabBarAutoHide(True)
        self.add = button(tr("Add"), self._add_fresh)
        self.remove = button(tr("Remove"), self._remove)
        super().__init__(self.tabs, row(self.add, self.remove), vertical=True)

    def value(self) -> list[dict[str, Any]]:
        return [options.to_options(self._sheet.items, form.values, self._units) for form in self.forms]

    def set_value(self, value: Sequence[Entry] | Entry | None) -> None:
        while self.forms:
            self._drop(0)
        for entry in [value] if isinstance(value, Mapping) else value or ():
            self._append(entry)
        self._number()

    def validate(self) -> bool:
        wrong = [form for form in self.forms if not form.validate()]
        if wrong:
            self.tabs.setCurrentWidget(wrong[0])
        return not wrong

    def _append(self, entry: Entry) -> None:
        values = options.to_values(self._sheet.items, {**self._fresh, **entry}, self._units)
        form = Form(self._host, self._sheet.items, values, self._sheet.check)
        form.edited.connect(self.notify)
        if self._tie:
            self._tie(form)
        self.forms.append(form)
        self.tabs.addTab(form, "")

    def _drop(self, index: int) -> None:
        self.tabs.removeTab(index)
        self.forms.pop(index).deleteLater()

    def _add_fresh(self) -> None:
        self._append({})
        self.tabs.setCurrentWidget(self.forms[-1])
        self._number()
        self.notify()

    def _remove(self) -> None:
        self._drop(self.tabs.currentIndex())
        self._number()
        self.notify()

    def _number(self) -> None:
        for index in range(len(self.forms)):
            self.tabs.setTabText(index, str(index + 1))
        self.tabs.setVisible(bool(self.forms))
        self.remove.setEnabled(bool(self.forms))
