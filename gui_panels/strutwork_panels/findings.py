"""The list of what the model check found."""

from collections.abc import Sequence
from typing import Any

from strutwork_panels.qt import Qt, QtWidgets, Signal, tr
from strutwork_panels.widgets import plain_label


class _WholeRows(QtWidgets.QStyledItemDelegate):
    """Qt measures a wrapped row at a greater width than it paints it, and so cuts off the last line."""

    def sizeHint(self, option: Any, index: Any) -> Any:
        narrower = QtWidgets.QStyleOptionViewItem(option)
        narrower.rect = option.rect.adjusted(0, 0, -2 * option.fontMetrics.height(), 0)
        return super().sizeHint(narrower, index)


class FindingsPanel(QtWidgets.QWidget):
    """Emits `chosen` with the row that is clicked, and `opened` with one that is double-clicked."""

    chosen = Signal(int)
    opened = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.verdict = plain_label(wrap=True)
        self.verdict.setStyleSheet("font-weight: bold")
        self.list = QtWidgets.QListWidget()
        self.list.setWordWrap(True)
        self.list.setTextElideMode(Qt.ElideNone)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.list.setResizeMode(QtWidgets.QListView.Adjust)
        self.list.setItemDelegate(_WholeRows(self.list))
        self.list.setSpacing(3)
        self.list.setMinimumHeight(260)
        self.hint = plain_label(
            tr("Click a row to see the place. Double-click to edit what it is about."), wrap=True
        )
        box = QtWidgets.QVBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        for part in (self.verdict, self.list, self.hint):
            box.addWidget(part)
        self.list.currentRowChanged.connect(self._choose)
        self.list.doubleClicked.connect(lambda index: self.opened.emit(index.row()))

    def show_findings(self, findings: Sequence[tuple[str, bool]]) -> None:
        """List the findings. Each is its text, and whether it keeps the analysis from running."""
        self.list.clear()
        icons = {True: QtWidgets.QStyle.SP_MessageBoxCritical, False: QtWidgets.QStyle.SP_MessageBoxWarning}
        for text, blocks in findings:
            self.list.addItem(QtWidgets.QListWidgetItem(self.style().standardIcon(icons[blocks]), text))
        if any(blocks for _, blocks in findings):
            self.verdict.setText(tr("The analysis cannot run until what is marked in red is mended."))
        elif findings:
            self.verdict.setText(tr("The analysis can run, but look at these first."))
        else:
            self.verdict.setText(tr("Nothing is missing, and no lines nearly meet."))
        self.list.setVisible(bool(findings))
        self.hint.setVisible(bool(findings))

    def _choose(self, row: int) -> None:
        if row >= 0:
            self.chosen.emit(row)
