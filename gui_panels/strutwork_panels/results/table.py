"""A table whose rows lead to steps, members and hinges."""

import math
from html import escape
from typing import Any

from strutwork.figures.display_units import DisplayUnits
from strutwork.figures.sheet import Link, Sheet
from strutwork_panels.qt import Qt, QtCore, QtWidgets, Signal

# A column takes at most this share of the table's width, unless room is left over. Its text then wraps.
_WIDEST = 0.36
_MAX_LINES = 4
_ROWS_MEASURED = 50
_PADDING = 12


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
        return self.text(index.row(), index.column()) if role == Qt.DisplayRole else None

    def text(self, row: int, column: int) -> str | None:
        cell = self.sheet.columns[column][row]
        return cell if cell is None or isinstance(cell, str) else self.units.number(cell)

    def _whole_row(self, row: int) -> str:
        """A line for each cell, since a task panel has room for only the first few columns."""
        cells = ((heading, self.text(row, column)) for column, heading in enumerate(self.sheet.headings))
        lines = (f"<tr><td><b>{escape(name)}</b>&nbsp;<td>{escape(text)}" for name, text in cells if text)
        return f"<table>{''.join(lines)}</table>"


class SheetTable(QtWidgets.QTableView):
    """It never scrolls sideways. Columns that do not fit come in pages, each led by those that name a row."""

    paged = Signal(int, int)
    """Emitted with the page of columns that is shown, and the number of pages."""
    picked = Signal(object)
    """Emitted with the `Link` of the row that the user moved to."""

    def __init__(self) -> None:
        super().__init__()
        self._cells = _SheetModel(self)
        self._following = False
        self.setModel(self._cells)
        self.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        self._widths: list[int] = []
        self._page = 0
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarAlwaysOn)
        self.verticalHeader().hide()
        self.horizontalHeader().setMinimumSectionSize(20)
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
        self._page = 0
        self._widths = [self._width_of(column) for column in range(len(sheet.columns))]
        self._fit()

    def turn_page(self) -> None:
        self._page += 1
        self._fit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def _width_of(self, column: int) -> int:
        """The width of a column's heading and of its first cells, each on one line."""
        texts = [self._cells.text(row, column) or "" for row in range(min(len(self.sheet), _ROWS_MEASURED))]
        texts += self._cells.headerData(column, Qt.Horizontal).split("\n")
        return max(map(self.fontMetrics().horizontalAdvance, texts)) + _PADDING

    def _fit(self) -> None:
        room = self.viewport().width()
        widths = [min(width, int(_WIDEST * room)) for width in self._widths]
        pages = _pages(widths, room)
        self._page %= len(pages)
        shown = pages[self._page]
        spare = room - sum(widths[column] for column in shown)
        lines = 1
        for column, wanted in enumerate(self._widths):
            self.setColumnHidden(column, column not in shown)
            if column in shown:
                width = min(wanted, widths[column] + max(spare, 0))
                spare -= width - widths[column]
                lines = max(lines, 1 if width == wanted else math.ceil(1.15 * wanted / max(width, 1)))
                self.setColumnWidth(column, width)
        self.verticalHeader().setDefaultSectionSize(min(lines, _MAX_LINES) * self.fontMetrics().height() + 5)
        self.paged.emit(self._page, len(pages))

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


def _pages(widths: list[int], room: int) -> list[list[int]]:
    """The columns of each page. Narrow first columns, such as a number, bring the next one with them."""
    leading = list(range(len(widths)))[: 2 if widths and widths[0] < room / 6 else 1]
    pages = [list(leading)]
    for column in range(len(leading), len(widths)):
        if pages[-1] != leading and sum(widths[each] for each in (*pages[-1], column)) > room:
            pages.append(list(leading))
        pages[-1].append(column)
    return pages
