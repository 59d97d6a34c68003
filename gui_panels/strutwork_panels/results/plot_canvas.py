"""A plot with a ring on the current step. Clicking or dragging picks another."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Page

from strutwork.arrays import Array
from strutwork.figures.colours import Palette
from strutwork.figures.display_units import DisplayUnits
from strutwork.figures.plot import Plot
from strutwork.figures.sheet import Link
from strutwork.reports.graphs import draw_plot
from strutwork_panels.qt import QtCore, Signal
from strutwork_panels.results.canvas import Canvas

_SNAP = 7.0


class PlotCanvas(Canvas):
    picked = Signal(object)
    """Emitted with the `Link` of the point or the mark that was clicked."""

    def __init__(self) -> None:
        super().__init__()
        self.plot: Plot | None = None
        self.row: int | None = None
        self._units = DisplayUnits()
        self.setMinimumHeight(160)

    def show_plot(self, plot: Plot | None, units: DisplayUnits) -> None:
        self.plot = plot
        self._units = units
        self.axes = []
        self.row = None
        self.redraw()

    def show_row(self, row: int | None) -> None:
        self.row = row
        self.update()

    def draw(self, page: Page, colours: Palette) -> list[Axes]:
        return [draw_plot(page, self.plot, self._units, colours)] if self.plot else []

    def paint_cursor(self, painter: Any) -> None:
        if self.plot and self.row is not None:
            point = np.array([[self.plot.x[self.row], self.plot.y[self.row]]])
            painter.drawEllipse(QtCore.QPointF(*self.pixels(self.axes[0], point)[0]), 6, 6)

    def point_at(self, pixel: Array) -> None:
        if self.plot is None or self.plot.steps is None:
            return

        def distances(points: Any) -> Array:
            return np.linalg.norm(self.pixels(self.axes[0], np.reshape(points, (-1, 2))) - pixel, axis=1)

        to_marks = distances([(mark.x, mark.y) for mark in self.plot.marks])
        if to_marks.min(initial=np.inf) <= _SNAP:
            self.picked.emit(self.plot.marks[int(to_marks.argmin())].link)
        else:
            row = np.nan_to_num(distances(np.column_stack([self.plot.x, self.plot.y])), nan=np.inf).argmin()
            self.picked.emit(Link(step=int(self.plot.steps[row])))
