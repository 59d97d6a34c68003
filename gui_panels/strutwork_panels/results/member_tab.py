"""The diagrams of one member, with their values at any place along it."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Page

from strutwork.arrays import Array
from strutwork.figures.colours import Palette
from strutwork.figures.display_units import Converter
from strutwork.figures.plot import Diagram
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.series import member_caption, member_diagrams
from strutwork.figures.view import View
from strutwork.reports.graphs import DIAGRAM_HEIGHT, draw_diagrams
from strutwork.units import LENGTH
from strutwork_panels.qt import QtCore, QtWidgets, Signal, tr
from strutwork_panels.results.canvas import Canvas
from strutwork_panels.results.widgets import choice, column, refill, silenced
from strutwork_panels.sentences import said
from strutwork_panels.widgets import plain_label


class DiagramCanvas(Canvas):
    read = Signal(str)
    """Emitted with the values at the place that the mouse is on."""

    def __init__(self) -> None:
        super().__init__()
        self.diagrams: list[Diagram] = []
        self._station: int | None = None

    def show_diagrams(self, diagrams: list[Diagram], units: Converter) -> None:
        self.diagrams = diagrams
        self._units = units
        self._station = None
        self.axes = []
        self.setMinimumHeight(round(DIAGRAM_HEIGHT * (len(diagrams) + 0.7)))
        self.redraw()

    def draw(self, page: Page, colours: Palette) -> list[Axes]:
        if not self.diagrams:
            return []
        title = self._units.heading(tr("Distance from the start"), LENGTH)
        return draw_diagrams(page, self.diagrams, title, self._units.shown, colours)

    def paint_cursor(self, painter: Any) -> None:
        for axes, diagram in zip(self.axes, self.diagrams, strict=True) if self._station is not None else ():
            at, low, high = (each[self._station] for each in (diagram.distance, diagram.low, diagram.high))
            for pixel in self.pixels(axes, np.array([[at, low], [at, high]])):
                painter.drawEllipse(QtCore.QPointF(*pixel), 3, 3)

    def point_at(self, pixel: Array) -> None:
        distance = self.diagrams[0].distance
        number = self._units.number
        across = self.pixels(self.axes[0], np.column_stack([distance, 0 * distance]))[:, 0]
        self._station = station = int(abs(across - pixel[0]).argmin())
        values = (
            f"{each.title} "
            f"{' … '.join(dict.fromkeys((number(each.low[station]), number(each.high[station]))))}"
            for each in self.diagrams
        )
        self.read.emit(f"{number(distance[station])} {self._units.symbol(LENGTH)}: {'; '.join(values)}")
        self.update()


class MemberTab(QtWidgets.QWidget):
    picked = Signal(object)
    """Emitted with the member's name, or None."""

    def __init__(self) -> None:
        super().__init__()
        self.choice = choice(lambda: self.picked.emit(self.choice.currentData()))
        self.canvas = DiagramCanvas()
        self.reading = plain_label(wrap=True)
        self.caption = plain_label(wrap=True)
        self.canvas.read.connect(self.reading.setText)
        self._view = self._drawn = View()
        scroll = QtWidgets.QScrollArea()
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QtWidgets.QFrame.NoFrame)
        scroll.setWidget(self.canvas)
        column(self, self.choice, self.caption, scroll, self.reading)

    def show_result(self, result_figures: ResultFigures) -> bool:
        """False if it has no forces."""
        self._result_figures = result_figures
        self._drawn = View()
        self._listed = False
        steps = result_figures.result.steps
        return len(steps) > 0 and steps.are_states

    def follow(self, view: View) -> None:
        self._view = View(view.subject, view.step, member=view.member)
        self._refresh()

    def showEvent(self, event: Any) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible() or self._view == self._drawn:
            return
        self._drawn = self._view
        model = self._result_figures.result.model
        units = self._result_figures.units
        if not self._listed:
            names = {name: said(self._result_figures.names.part_of(name)) for name in model.members}
            refill(self.choice, {None: tr("Click a member in the view, or choose one"), **names}, None)
            self._listed = True
        with silenced(self.choice):
            self.choice.setCurrentIndex(1 + model.member_index.get(self._view.member or "", -1))
        self.canvas.show_diagrams(member_diagrams(self._result_figures, self._view), units)
        self.caption.setText(member_caption(self._result_figures, self._view) if self.canvas.diagrams else "")
        self.reading.setText(tr("Click a diagram to read its values.") if self.canvas.diagrams else "")
