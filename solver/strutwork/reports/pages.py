"""The pictures of a model and of a result, each on a page of its own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from matplotlib.figure import Figure as Page
from PIL import Image

from strutwork.figures import actions
from strutwork.figures.animation import Animation
from strutwork.figures.colours import LIGHT
from strutwork.figures.display_units import Converter, DisplayUnits
from strutwork.figures.figure import Figure, Labels, Lines
from strutwork.figures.model_geometry import ModelGeometry
from strutwork.figures.plot import Plot
from strutwork.figures.quantities import is_sequence
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.view import View
from strutwork.model import Model
from strutwork.reports.graphs import draw_plot
from strutwork.reports.paper import as_image, new_page
from strutwork.reports.pictures import Camera, draw_figure

_MAX_NAMED = 60


class ModelPages:
    def __init__(self, model: Model, units: Converter) -> None:
        self.plane = model.dimension == 2
        self._data, self._units = model.to_dict(), units
        self._layout = ModelGeometry(self._data)

    def structure(self) -> Page:
        """With the names of its nodes and members, where there are few enough to read."""
        layout, figure = self._layout, self._frame
        if len(layout.members) <= _MAX_NAMED:
            names, ranks = list(self._data["nodes"]), np.ones(len(layout.points))
            nodes = Labels(layout.points, names, ranks, -layout.inward, LIGHT.curve)
            ranks = np.zeros(len(layout.ends))
            members = Labels(
                layout.ends.mean(axis=1), list(layout.members), ranks, layout.axes[:, 1], LIGHT.ink
            )
            figure += Figure(labels=(nodes, members))
        return self.page(replace(figure, caption=(self._units.tr("Structure"),)))

    def load_case(self, name: str) -> Page:
        units, loads = self._units, self._data["load_cases"][name]
        weight = units.tr("with self-weight") if any("gravity" in load for load in loads) else ""
        figure = self._frame + actions.loads(self._layout, loads, units, LIGHT.load)
        return self.page(replace(figure, caption=(units.tr("Load case {name}").format(name=name), weight)))

    def page(self, figure: Figure) -> Page:
        return draw_figure(figure, Camera.fitting(figure.points(), self.plane, figure.legend is not None))

    @cached_property
    def supports(self) -> Figure:
        given = self._data.get("supports")
        return actions.supports(self._layout, given, LIGHT.support) if given else Figure()

    @cached_property
    def _frame(self) -> Figure:
        members = Figure(lines=(Lines.from_segments(self._layout.ends, LIGHT.ink, 2.0),))
        return self.supports + members + self._layout.release_marks(LIGHT.ink)


class ResultPages:
    def __init__(self, result_figures: ResultFigures) -> None:
        self.result_figures = result_figures
        self._of_model = ModelPages(result_figures.result.model, result_figures.units)

    def views(self, subjects: Sequence[str], view: View) -> Iterator[View]:
        """`view` of each subject: for every load or mode, unless it names a step."""
        result = self.result_figures.result
        for subject in subjects:
            each = (
                view.step is None
                and self.result_figures.subjects[subject].has_steps
                and not is_sequence(result)
            )
            for step in range(len(result.steps)) if each else [view.step]:
                yield replace(view, subject=subject, step=step)

    def picture(self, view: View) -> Page:
        return self._of_model.page(
            self._of_model.supports + self.result_figures.figure(replace(view, dark=False))
        )

    def frames(self, film: Animation) -> Iterator[Image.Image]:
        """All seen through one camera, so that what stands still stays still."""

        def figures() -> Iterator[Figure]:
            return (
                self._of_model.supports + self.result_figures.figure(replace(view, dark=False))
                for view in film.views
            )

        corners, with_legend = [], False
        for figure in figures():
            corners.append(Camera.outermost(figure.points(), self._of_model.plane))
            with_legend |= figure.legend is not None
        camera = Camera.fitting(np.vstack(corners), self._of_model.plane, with_legend)
        return (as_image(draw_figure(figure, camera)) for figure in figures())


def plot_page(plot: Plot, units: DisplayUnits) -> Page:
    page = new_page(720, 440)
    draw_plot(page, plot, units, LIGHT)
    return page
