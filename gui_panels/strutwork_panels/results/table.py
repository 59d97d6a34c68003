"""A table whose rows lead to steps, members and hinges."""

from html import escape
from typing import Any

from strutwork.figures.display_units import DisplayUnits
from strutwork.figures.sheet import Link, Sheet
from strutwork_panels.qt import Qt, QtCore, QtWidgets, Signal


class _SheetModel(QtCore.QAbstractTableModel):
    """Writes a cell only when it comes into sight, so a long history costs nothing."""

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.sheet = Sheet("", (), ())
        self.units = DisplayUnits()

    def rowCount(self, parent: Any = None) -> int:
        return len(self.sheet)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.sheet.columns)

    def headerData(self, section: int, orientation: Any, role: Any = Qt.DisplayRole) -> Any:
        if role == Qt.DisplayRole and orientation == Qt.Horizontal:
            return self.sheet.headings[section].replace(" (", "\n(", 1)
        return None

    def data(self, index: Any, role: Any = Qt.DisplayRole) -> Any:
        if role == Qt.ToolTipRole:
            return self._whole_row(index.row())
        return self._text(index.row(), index.column()) if role == Qt.DisplayRole else None

    def _text(self, row: int, column: int) -> str | None:
        cell = self.sheet.columns[column][row]
        return cell if cell is None or isinstance(cell, str) else self.units.number(cell)

    def _whole_row(self, row: int) -> str:
        """A line for each cell, since a task panel has room for only the first few columns."""
        cells = ((heading, self._text(row, column)) for column, heading in enumerate(self.sheet.headings))
        lines = (f"<tr><td><b>{escape(name)}</b>&nbsp;<td>{escape(text)}" for name, text in cells if text)
        return f"<table>{''.join(lines)}</table>"


class SheetTable(QtWidgets.QTableView):
    picked = Signal(object)
    """Emitted with the `Link` of the row that the user moved to."""

    def __init__(self) -> None:
        super().__init__()
        self._cells = _SheetModel(self)
        self._following = False
        self.setModel(self._cells)
        self.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        self.setHorizontalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.horizontalHeader().setResizeContentsPrecision(50)
        self.horizontalHeader().setMaximumSectionSize(220)
        self.horizontalHeader().setHighlightSections(False)

    @property
    def sheet(self) -> Sheet:
        return self._cells.sheet

    def show_sheet(self, sheet: Sheet, units: DisplayUnits, is_new: bool = True) -> None:
        """Unless it `is_new`, it has the rows of the last one, which stay where they were scrolled to."""
        if not is_new:
            self._cells.sheet = sheet
            self.viewport().update()
            return
        self._cells.beginResetModel()
        self._cells.sheet = sheet
        self._cells.units = units
        self._cells.endResetModel()
        self.resizeColumnsToContents()

    def follow(self, current: Link) -> None:
        """Selects the row that stands for what is being shown, if there is one."""
        row = self.sheet.row_of(current)
        self._following = True
        if row is None:
            self.setCurrentIndex(QtCore.QModelIndex())
        elif not self._stands_for(self.currentIndex().row(), row):
            self.selectRow(row)
        self._following = False

    def _stands_for(self, row: int, other: int) -> bool:
        return row >= 0 and self.sheet.links[row] == self.sheet.links[other]

    def currentChanged(self, current: Any, previous: Any) -> None:
        super().currentChanged(current, previous)
        if not self._following and current.isValid() and self.sheet.links:
            self.picked.emit(self.sheet.links[current.row()])
