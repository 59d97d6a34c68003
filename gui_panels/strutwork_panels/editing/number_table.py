"""A table of plain numbers, any of which may be left empty."""

from collections.abc import Mapping
from itertools import product
from typing import Any

from strutwork.errors import InputError
from strutwork_panels.form import Editor
from strutwork_panels.host import Host
from strutwork_panels.measures import NUMBER
from strutwork_panels.qt import QtWidgets, tr

_MOST_ROWS_IN_SIGHT = 6


class NumberTable(Editor):
    """A table whose value has the numbers by column, then by row. Those have words for each key."""

    def __init__(self, host: Host, rows: Mapping[str, str], columns: Mapping[str, str]) -> None:
        self.table = QtWidgets.QTableWidget(len(rows), len(columns))
        super().__init__(self.table)
        self._notation = host.notation
        self._cells = list(product(enumerate(rows), enumerate(columns)))
        self.table.setVerticalHeaderLabels(list(rows.values()))
        self.table.setHorizontalHeaderLabels(list(columns.values()))
        self.table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        height = self.table.verticalHeader().defaultSectionSize()
        self.table.setFixedHeight(height * (min(len(rows), _MOST_ROWS_IN_SIGHT) + 1) + 4)
        self.table.itemChanged.connect(self.notify)

    def value(self) -> dict[str, dict[str, float]]:
        found: dict[str, dict[str, float]] = {}
        for (row, row_key), (column, column_key) in self._cells:
            item = self.table.item(row, column)
            if text := item.text().strip() if item else "":
                try:
                    found.setdefault(column_key, {})[row_key] = self._notation.read(text, NUMBER)
                except InputError:
                    raise ValueError(tr("This takes a plain number.")) from None
        return found

    def set_value(self, value: Any) -> None:
        self.table.blockSignals(True)
        for (row, row_key), (column, column_key) in self._cells:
            number = value.get(column_key, {}).get(row_key)
            text = "" if number is None else self._notation.number(number)
            self.table.setItem(row, column, QtWidgets.QTableWidgetItem(text))
        self.table.blockSignals(False)
