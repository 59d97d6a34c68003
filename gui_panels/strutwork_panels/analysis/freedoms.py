"""Choosing a displacement, such as "N3.uy": from lists, or by a click on the node."""

from collections.abc import Sequence

from strutwork_panels.editing.outline import Outline
from strutwork_panels.form import Editor
from strutwork_panels.host import Host
from strutwork_panels.qt import QtWidgets, tr


class FreedomChoice(Editor):
    """One displacement, or None."""

    def __init__(self, host: Host, outline: Outline) -> None:
        self._host = host
        self._nodes = list(outline.nodes)
        self.node = QtWidgets.QComboBox()
        self.direction = QtWidgets.QComboBox()
        self.node.addItems(["—", *outline.nodes])
        self.direction.addItems(
            [f"u{each}" for each in outline.axes] + [f"r{each}" for each in outline.turning_axes]
        )
        self.direction.setCurrentText(f"u{outline.axes[-1]}")
        self.direction.setToolTip(tr("u moves along an axis, and r turns about it"))
        self.pick = QtWidgets.QToolButton()
        self.pick.setText(tr("Pick"))
        self.pick.setToolTip(tr("Press, then click a node in the view"))
        self.pick.setCheckable(True)
        super().__init__(self.node, self.direction, self.pick)
        self.box.setSpacing(2)
        self.box.setStretch(0, 1)
        self.node.currentIndexChanged.connect(self._chosen)
        self.direction.currentIndexChanged.connect(self._chosen)
        self.pick.toggled.connect(self._listen)

    def value(self) -> str | None:
        if not self.node.currentIndex():
            return None
        if self.node.currentText() not in self._nodes:
            raise ValueError(tr("This node is no longer in the sketch."))
        return f"{self.node.currentText()}.{self.direction.currentText()}"

    def set_value(self, value: str | None) -> None:
        self.blockSignals(True)
        node, _, direction = (value or "").rpartition(".")
        if value and self.node.findText(node) < 0:
            self.node.addItem(node)
        self.node.setCurrentIndex(self.node.findText(node) if value else 0)
        self.direction.setCurrentText(direction)
        self.blockSignals(False)

    def _listen(self, wanted: bool) -> None:
        if wanted:
            self._host.on_pick("nodes", self._picked)

    def _picked(self, nodes: Sequence[str]) -> None:
        if self.pick.isChecked():
            self.pick.setChecked(False)
            self.node.setCurrentText(nodes[0])

    def _chosen(self, _: int) -> None:
        if not self.signalsBlocked():
            self._host.point_out("nodes", [self.node.currentText()] if self.node.currentIndex() else [])
            self.notify()


class FreedomList(Editor):
    """Any number of displacements. An empty row always waits at the end."""

    def __init__(self, host: Host, outline: Outline) -> None:
        super().__init__(vertical=True)
        self.box.setSpacing(2)
        self._host = host
        self._outline = outline
        self.rows: list[FreedomChoice] = []

    def value(self) -> list[str]:
        return list(dict.fromkeys(filter(None, (row.value() for row in self.rows))))

    def set_value(self, value: Sequence[str] | None) -> None:
        wanted = [*(value or ()), None]
        while len(self.rows) < len(wanted):
            self._add_row()
        for index, row in enumerate(self.rows):
            row.set_value(wanted[min(index, len(wanted) - 1)])

    def _add_row(self) -> None:
        row = FreedomChoice(self._host, self._outline)
        row.edited.connect(self._edited)
        self.rows.append(row)
        self.box.addWidget(row)

    def _edited(self) -> None:
        if self.rows[-1].node.currentIndex():
            self._add_row()
        self.notify()
