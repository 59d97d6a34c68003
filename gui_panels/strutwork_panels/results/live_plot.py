"""The path as it grows, or the mass as it falls, while an analysis runs."""

from collections.abc import Mapping

import numpy as np

from strutwork.arrays import Array
from strutwork.figures.display_units import Converter
from strutwork.figures.fields import dimension_of
from strutwork.figures.movement_words import movement_title, node_in_words, sense_of
from strutwork.figures.plot import Plot
from strutwork.figures.series import COUNTS, axis_of, usual_pairs
from strutwork.model import Model
from strutwork.naming import Names
from strutwork.units import RATIO, TIME
from strutwork_panels.qt import QtCore
from strutwork_panels.results.plot_canvas import PlotCanvas
from strutwork_panels.sentences import said

_MILLISECONDS_BETWEEN_DRAWINGS = 300


class LivePlot(PlotCanvas):
    """Hidden until the first point comes. It is drawn a few times a second, to leave time for the run."""

    def __init__(self, units: Converter, model: Model) -> None:
        super().__init__()
        self._converter = units
        self._model = model
        self._names = Names(model)
        self._points: list[Mapping[str, float]] = []
        self._timer = QtCore.QTimer(self, singleShot=True, interval=_MILLISECONDS_BETWEEN_DRAWINGS)
        self._timer.timeout.connect(self._show_points)
        self.hide()

    def add(self, point: Mapping[str, float]) -> None:
        """Takes a `Progress.point`. A step that falls back means that the path has started again."""
        if point.keys() <= {"step"}:
            return
        if self._points and (point.keys() != self._points[-1].keys() or self._goes_back(point)):
            self._points.clear()
        self._points.append(point)
        if not self._timer.isActive():
            self._timer.start()

    def _goes_back(self, point: Mapping[str, float]) -> bool:
        return any(point[name] < self._points[-1][name] for name in ("step", "time") if name in point)

    def _show_points(self) -> None:
        names = [name for name in self._points[0] if name != "step"]
        tracked = [name for name in names if "." in name]
        pair = usual_pairs(names, tracked)[0]
        (x_title, x), (y_title, y) = map(self._series, pair)
        self.show_plot(Plot(x_title, y_title, x, y, x_counts=pair[0] in COUNTS), self._converter.shown)
        self.show_row(len(self._points) - 1)
        self.show()

    def _series(self, name: str) -> tuple[str, Array]:
        values = np.array([point.get(name, index) for index, point in enumerate(self._points)], dtype=float)
        dimension = dimension_of(name[-2:]) if "." in name else TIME if name == "time" else RATIO
        heading, factor = axis_of(name, dimension, self._converter)
        node, _, component = name.rpartition(".")
        if node in self._model.nodes:
            where = node_in_words(self._model, self._names, node)
            title = said(movement_title(self._model, component, sense_of(values), where))
            return self._converter.heading(title, dimension), sense_of(values) * factor * values
        return heading, factor * values
