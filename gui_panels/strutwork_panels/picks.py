"""The field that lists what has been clicked in the view."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from strutwork_panels.form import Editor, Field
from strutwork_panels.host import Host
from strutwork_panels.qt import QtWidgets, tr
from strutwork_panels.widgets import button, plain_label, row


@dataclass(frozen=True)
class Picks(Field):
    """A list of the names of some "members", "nodes" or "sources". `known` gives the words for each name.

    A click adds to it, and where `toggles` a second click takes the same away again.
    """

    kind: str
    known: Mapping[str, str]
    toggles: bool = True

    def editor(self, host: Host) -> Editor:
        return PicksEditor(self, host)


class PicksEditor(Editor):
    def __init__(self, field: Picks, host: Host) -> None:
        self._field, self._host = field, host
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
        self.all = button(tr("All"), lambda: self._change(list(field.known)))
        super().__init__(self._hint, self.list, row(self.all, self.remove, self.clear), vertical=True)
        self.box.setSpacing(3)
        self.all.setVisible(field.kind == "members")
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
            "members": tr("Click members in the view ({count} chosen)"),
            "nodes": tr("Click nodes in the view ({count} chosen)"),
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
            self._change([*self._names, *names])

    def _remove(self) -> None:
        marked = set(self._marked())
        self._change([name for name in self._names if name not in marked])

    def _change(self, names: list[str]) -> None:
        self.list.clearSelection()
        self.set_value(names)
        self.notify()
