"""The pictures of a model and of a result, each on a page of its own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from matplotlib.figure import Figure as Page
from PIL import Image

from strutwork.arrays import Array
from strutwork.figures import actions, fittings, restraints
from strutwork.figures.animation import Animation
from strutwork.figures.colours import LIGHT
from strutwork.figures.display_units import Converter, DisplayUnits
from strutwork.figures.figure import Figure, Labels, Lines
from strutwork.figures.model_geometry import ModelGeometry
from strutwork.figures.parts import square_on
from strutwork.figures.plot import Plot
from strutwork.figures.quantities import is_sequence
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.view import View
from strutwork.model import Model
from strutwork.reports.graphs import draw_plot
from strutwork.reports.paper import as_image, new_page
from strutwork.reports.pictures import OBLIQUE, Camera, draw_figure

MAX_NAMED = 60


class ModelPages:
    def __init__(self, model: Model, units: Converter) -> None:
        self.plane = model.dimension == 2
        self._model = model
        self._data = model.with_frame_loads().written_out()
        self._units = units
        self._layout = ModelGeometry(self._data)

    def structure(self) -> Page:
        """The page of the structure, with the names of nodes and members if they are few enough to read."""
        layout = self._layout
        figure = self._frame
        if len(layout.members) <= MAX_NAMED:
            names = list(self._data["nodes"])
            ranks = np.ones(len(layout.points))
            nodes = Labels(layout.points, names, ranks, -layout.inward, LIGHT.curve)
            ranks = np.zeros(len(layout.ends))
            members = Labels(
                layout.ends.mean(axis=1), list(layout.members), ranks, layout.axes[:, 1], LIGHT.ink
            )
            figure += Figure(labels=(nodes, members))
        return self.page(replace(figure, caption=(self._units.tr("Structure"),)))

    def load_case(self, name: str) -> Page:
        units = self._units
        loads = self._data["load_cases"][name]
        weight = units.tr("with self-weight") if any("gravity" in load for load in loads) else ""
        figure = self._frame + actions.loads(self._layout, loads, units, LIGHT.load)
        figure += fittings.pretensions(self._layout, loads, units, LIGHT.load)
        return self.page(replace(figure, caption=(units.tr("Load case {name}").format(name=name), weight)))

    def over_the_frame(self, figure: Figure) -> Page:
        return self.page(self._frame + figure)

    def page(self, figure: Figure, axes: Array | None = None) -> Page:
        """`axes` are the screen's right, up and outward directions."""
        camera = Camera.fitting(figure.points(), self.axes_for(()) if axes is None else axes, figure)
        return draw_figure(figure, camera, not self.plane)

    def axes_for(self, members: Sequence[str]) -> Array:
        """Square on to a plane model, or to members that lie in a plane; else from above one corner."""
        axes = square_on(self._model, members) if members or self.plane else None
        return OBLIQUE if axes is None else axes

    def supports(self, members: Sequence[str] = ()) -> Figure:
        """The symbols of the supports of these members, or of all."""
        nodes = {node for name in members for node in self._model.members[name].nodes} or self._model.nodes
        given = {node: each for node, each in self._data.get("supports", {}).items() if node in nodes}
        if not given:
            return Figure()
        lifting = fittings.one_way_supports(self._layout, given, self._units, LIGHT.support)
        return actions.supports(self._layout, given, LIGHT.support) + lifting

    @cached_property
    def _frame(self) -> Figure:
        members = Figure(lines=(Lines.from_segments(self._layout.ends, LIGHT.ink, 2.0),))
        members += fittings.rigid_links(self._layout, LIGHT.ink)
        given = [
            (name, each)
            for name, member in self._layout.members.items()
            for each in member.get("restraints", ())
        ]
        if given:
            members += restraints.stated(self._layout, given, LIGHT.support)
        return self.supports() + members + self._layout.release_marks(LIGHT.ink)


class ResultPages:
    """`seen_from` holds the screen's axes, where they are not to be chosen."""

    def __init__(self, result_figures: ResultFigures, seen_from: Array | None = None) -> None:
        self.result_figures = result_figures
        self._seen_from = seen_from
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
        return self._of_model.page(self._figure(view), self._axes(view))

    def frames(self, film: Animation) -> Iterator[Image.Image]:
        """The frames of a film, all seen through one camera, so that what stands still stays still."""
        corners = []
        beside = Figure()
        axes = self._axes(film.views[0])
        for figure in film.pictures(self._figure):
            corners.append(Camera.outermost(figure.points(), axes))
            beside += Figure(legend=figure.legend, inset=figure.inset)
        camera = Camera.fitting(np.vstack(corners), axes, beside)
        in_space = not self._of_model.plane
        return film.pictures(lambda view: as_image(draw_figure(self._figure(view), camera, in_space)))

    def _figure(self, view: View) -> Figure:
        view = self.result_figures.settled(replace(view, dark=False))
        return self._of_model.supports(view.members) + self.result_figures.figure(view)

    def _axes(self, view: View) -> Array:
        if self._seen_from is not None:
            return self._seen_from
        return self._of_model.axes_for(self.result_figures.settled(view).members)


def plot_page(plot: Plot, units: DisplayUnits) -> Page:
    page = new_page(720, 440)
    draw_plot(page, plot, units, LIGHT)
    return page
