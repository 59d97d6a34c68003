"""One table at a time, kept in step with the view."""

from typing import Any

from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.result_tables import Listing, listings_of
from strutwork.figures.sheet import Link, Sheet
from strutwork_panels.qt import QtCore, QtWidgets, tr
from strutwork_panels.results.table import SheetTable
from strutwork_panels.results.widgets import choice, column, refill
from strutwork_panels.widgets import plain_label, row

# The table of a new result waits until the view has been drawn, as results come fast when they are live.
_WAIT_MILLISECONDS = 120
_TABLES = {
    "envelope-reactions": "reaction-envelope",
    "envelope-displacements": "displacement-envelope",
    "reactions": "reactions",
    "utilisation": "members",
}


class TableTab(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.choice = choice(self._refresh)
        self.table = SheetTable()
        self._listings: dict[str, Listing] = {}
        self._current = Link(0)
        self._made: tuple[str, int] | None = None
        self._soon = QtCore.QTimer(self, singleShot=True)
        self._soon.timeout.connect(self._refresh)
        self.title = plain_label(wrap=True)
        self.more = QtWidgets.QToolButton(clicked=self.table.turn_page)
        self.table.paged.connect(self._offer_pages)
        top = row(self.choice, self.more)
        top.layout().setStretch(0, 1)
        column(self, top, self.title, self.table)

    def show_result(self, figures: ResultFigures) -> bool:
        """False if it has no tables."""
        self._listings = listings_of(figures.result, figures.units, figures.names)
        self._result = figures.result
        self._units = figures.units
        self._made = None
        refill(
            self.choice, {key: each.title for key, each in self._listings.items()}, self.choice.currentData()
        )
        return bool(self._listings)

    def follow(self, current: Link) -> None:
        self._current = current
        if self._made is None:
            self._soon.start(_WAIT_MILLISECONDS)
        else:
            self._refresh()

    def turn_to(self, subject: str) -> None:
        """Show the table that has the numbers of this picture, where there is one."""
        key = _TABLES.get(subject, "envelope" if subject.startswith("envelope-") else "")
        if (index := self.choice.findData(key)) >= 0:
            self.choice.setCurrentIndex(index)

    def sheet(self) -> Sheet:
        """The chosen table at the current step. It is worked out only when it is wanted."""
        key = self.choice.currentData()
        step = self._current.step or 0
        wanted = (key, step if self._listings[key].of_step else 0)
        if wanted != self._made:
            self.table.show_sheet(
                self._listings[key].make(step), self._units.shown, self._made is None or key != self._made[0]
            )
            self._made = wanted
            self.title.setText(self.table.sheet.title)
            self.title.setVisible(self.table.sheet.title != self.choice.currentText())
        return self.table.sheet

    def exported_sheet(self) -> Sheet:
        """The chosen table with the model's own names and every digit."""
        listing = listings_of(self._result, self._units)[self.choice.currentData()]
        return listing.make(self._current.step or 0)

    def showEvent(self, event: Any) -> None:
        self._refresh()

    def _offer_pages(self, page: int, count: int) -> None:
        self.more.setText(tr("Columns {page}/{count} ▸").format(page=page + 1, count=count))
        self.more.setVisible(count > 1)

    def _refresh(self) -> None:
        if self._listings and self.isVisible():
            self.sheet()
            self.table.follow(self._current)
