"""The path as it grows, while an analysis runs."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from strutwork.figures.display_units import Converter, DisplayUnits
from strutwork.figures.fields import dimension_of
from strutwork.figures.plot import Plot
from strutwork.figures.series import title_of, usual_pairs
from strutwork.units import RATIO, TIME, Units
from strutwork_panels.qt import QtCore, tr
from strutwork_panels.results.plot_canvas import PlotCanvas

_MILLISECONDS_BETWEEN_DRAWINGS = 300


class LivePlot(PlotCanvas):
    """Hidden until the first point comes. It is drawn a few times a second, to leave time for the run."""

    def __init__(self) -> None:
        super().__init__()
        self._points: list[Mapping[str, float]] = []
        self._timer = QtCore.QTimer(self, singleShot=True, interval=_MILLISECONDS_BETWEEN_DRAWINGS)
        self._timer.timeout.connect(self._show_points)
        self.clear()

    def clear(self, model_units: Units | None = None, shown: DisplayUnits | None = None) -> None:
        """Before a run. Without the model's units, the numbers are plotted as they come."""
        self._points.clear()
        self._timer.stop()
        self._converts = model_units is not None
        self._converter = Converter(model_units or Units("m", "N"), shown and replace(shown, translate=tr))
        self.show_plot(None, self._converter.shown)
        self.hide()

    def add(self, point: Mapping[str, float]) -> None:
        """Takes a `Progress.point`. A step that falls back means that the path has started again."""
        if len(point) < 2:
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
        titles, values = [], []
        for name in pair:
            dimension = (
                TIME
                if name == "time"
                else dimension_of(name[-2:])
                if name in tracked and self._converts
                else RATIO
            )
            titles.append(self._converter.heading(title_of(name, self._converter), dimension))
            raw = [point.get(name, index) for index, point in enumerate(self._points)]
            values.append(self._converter.factor(dimension) * np.array(raw, dtype=float))
        self.show_plot(Plot(titles[0], titles[1], values[0], values[1]), self._converter.shown)
        self.show_row(len(self._points) - 1)
        self.show()
