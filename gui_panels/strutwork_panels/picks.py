"""The field that lists what has been clicked in the view."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from strutwork_panels.form import Editor, Field
from strutwork_panels.host import Host, SimilarSets
from strutwork_panels.qt import QtWidgets, tr
from strutwork_panels.widgets import button, plain_label, row


@dataclass(frozen=True)
class Picks(Field):
    """A list of the names of some "members", "nodes" or "sources". `known` gives the words for each name.

    A click adds to it, and where `toggles` a second click takes the same away again. Unless `whole` is
    None, the user chooses whether it takes a whole physical member, and `whole` is the choice to begin with.
    """

    kind: str
    known: Mapping[str, str]
    toggles: bool = True
    whole: bool | None = None

    def editor(self, host: Host) -> Editor:
        return PicksEditor(self, host)


class PicksEditor(Editor):
    def __init__(self, field: Picks, host: Host) -> None:
        self._field = field
        self._host = host
        self._names: list[str] = []
        self._hint = plain_label(wrap=True)
        self.list = QtWidgets.QListWidget()
        self.list.setSelectionMode(QtWidgets.QAbstractItemView.ExtendedSelection)
        self.list.setFlow(QtWidgets.QListView.LeftToRight)
        self.list.setWrapping(True)
        self.list.setResizeMode(QtWidgets.QListView.Adjust)
        self.list.setSpacing(1)
        self.list.setFixedHeight(2 * self.list.fontMetrics().height() + 16)
        self.remove = button(tr("Remove"), self._remove, tr("Take the marked entries off the list"))
        self.clear = button(tr("Clear"), lambda: self._change([]))
        self.select = QtWidgets.QPushButton(tr("Select"), autoDefault=False)
        self.menu = QtWidgets.QMenu(self.select)
        self.menu.aboutToShow.connect(self._fill_menu)
        self.select.setMenu(self.menu)
        self.whole = QtWidgets.QCheckBox(tr("Take whole physical members"))
        self.whole.setToolTip(tr("Otherwise a click takes only the part between two nodes"))
        buttons = row(self.select, self.remove, self.clear)
        super().__init__(self._hint, self.list, buttons, self.whole, vertical=True)
        self.box.setSpacing(3)
        self.select.setVisible(field.kind != "sources")
        self.whole.setVisible(field.whole is not None)
        self.whole.toggled.connect(lambda ticked: setattr(host, "whole_pieces", ticked))
        self.whole.setChecked(bool(field.whole))
        self.list.itemSelectionChanged.connect(self._point_out)
        host.on_pick(field.kind, self._picked)

    def value(self) -> list[str]:
        return list(self._names)

    def set_value(self, value: Sequence[str]) -> None:
        self._names = list(dict.fromkeys(value))
        lost = tr("{name} (lost)")
        self.list.clear()
        self.list.addItems([self._field.known.get(name) or lost.format(name=name) for name in self._names])
        hints = {
            "members": tr("Click members, or drag a box ({count} chosen)"),
            "nodes": tr("Click nodes, or drag a box ({count} chosen)"),
            "sources": tr("Click sketches, wires or shapes ({count} chosen)"),
        }
        self._hint.setText(hints[self._field.kind].format(count=len(self._names)))
        self._point_out()

    def _marked(self) -> list[str]:
        return [self._names[index.row()] for index in self.list.selectedIndexes()]

    def _point_out(self) -> None:
        self.remove.setEnabled(bool(self.list.selectedIndexes()))
        self._host.point_out(self._field.kind, self._marked() or self._names)

    def _picked(self, names: Sequence[str]) -> None:
        if self.isHidden():
            return
        if self._field.toggles and set(names) <= set(self._names):
            self._change([name for name in self._names if name not in names])
        else:
            self._add(names)

    def _fill_menu(self) -> None:
        similar = self._host.similar_sets(self._field.kind, self._names)
        self.menu.clear()
        for stale in self.menu.findChildren(QtWidgets.QMenu):
            stale.deleteLater()
        _offer(self.menu, {tr("All"): list(self._field.known), **similar}, self._add)
        self.menu.addSeparator()
        narrowing = _submenu(self.menu, tr("Keep only"))
        narrowing.setEnabled(bool(self._names))
        _offer(narrowing, similar, self._keep_only)

    def _add(self, names: Sequence[str]) -> None:
        self._change([*self._names, *names])

    def _keep_only(self, names: Sequence[str]) -> None:
        self._change([name for name in self._names if name in names])

    def _remove(self) -> None:
        marked = set(self._marked())
        self._change([name for name in self._names if name not in marked])

    def _change(self, names: list[str]) -> None:
        self.list.clearSelection()
        self.set_value(names)
        self.notify()


def _offer(menu: Any, similar: SimilarSets, take: Callable[[Sequence[str]], None]) -> None:
    for title, found in similar.items():
        if isinstance(found, Mapping):
            sets = {each: names for each, names in found.items() if names}
            submenu = _submenu(menu, title)
            submenu.setEnabled(bool(sets))
            _offer(submenu, sets, take)
        else:
            action = menu.addAction(title.replace("&", "&&"))
            action.setEnabled(bool(found))
            action.triggered.connect(lambda *_, names=found: take(names))


def _submenu(menu: Any, title: str) -> Any:
    submenu = QtWidgets.QMenu(title, menu)
    menu.addMenu(submenu)
    return submenu
