"""A folder of files for several results, each named after its analysis."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure as Page

from strutwork.errors import InputError, nearest
from strutwork.figures.animation import animation_of
from strutwork.figures.display_units import Converter, DisplayUnits
from strutwork.figures.parts import facing, parts_of
from strutwork.figures.quantities import is_sequence
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.result_tables import sheets_of
from strutwork.figures.series import Histories
from strutwork.figures.view import View
from strutwork.model import Model
from strutwork.reports.animations import write_animation
from strutwork.reports.pages import ModelPages, ResultPages, plot_page
from strutwork.reports.paper import write_picture
from strutwork.reports.pictures import OBLIQUE
from strutwork.reports.tables import write_table, write_workbook
from strutwork.results import Result

_MAX_FRAMES = 80
# Windows takes these for devices, whatever follows the dot.
_DEVICE_NAME = re.compile(r"(con|prn|aux|nul|(com|lpt)[0-9¹²³])(\.|$)", re.IGNORECASE)
DIRECTIONS = {"corner": OBLIQUE, **{name: facing(axis) for name, axis in zip("xyz", np.eye(3), strict=True)}}


class Exporter:
    """Writes the usual views and plots, or only the `subjects` and `plots` (x, y) if any are named.

    `only` names parts or members to cut the views down to, and `seen_from` is "x", "y", "z" or "corner".
    Each `write` method returns the number of things written.
    """

    def __init__(
        self,
        model: Model,
        results: Sequence[Result],
        units: DisplayUnits | None,
        view: View,
        subjects: Sequence[str] = (),
        plots: Sequence[Sequence[str]] = (),
        only: Sequence[str] = (),
        seen_from: str | None = None,
    ) -> None:
        self._model = model
        self._units = Converter(model.units, units)
        self._figures = [ResultFigures(result, units) for result in results]
        self._view = view
        self._subjects = subjects
        self._plots = plots
        self._only = only
        self._seen_from = None if seen_from is None else DIRECTIONS[seen_from]
        self._taken: set[str] = set()

    def write_figures(self, folder: Path, picture_format: str) -> int:
        count = 0
        for words, page in self._pages():
            write_picture(self._path(folder, words, picture_format), page)
            count += 1
        return count

    def write_animations(self, folder: Path, animation_format: str) -> int:
        count = 0
        for result_figures in self._figures:
            pages = ResultPages(result_figures, self._seen_from)
            result = result_figures.result
            usual: list[str] = [
                key for key in ("deformed", "mode", "mechanism") if key in result_figures.subjects
            ]
            if result.type == "collapse":
                usual = list(dict.fromkeys([*usual, next(iter(result_figures.subjects))]))
            subjects = self._chosen(result_figures) if self._subjects else usual
            for view in self._views(pages, subjects):
                film = animation_of(result_figures, view, _MAX_FRAMES)
                if film and (film.swings or view.step in (None, 0, self._view.step)):
                    words = _words(result_figures, view) if film.swings else (result.name, view.subject)
                    path = self._path(folder, words, animation_format)
                    write_animation(path, pages.frames(film), film.frames_per_second, film.rest)
                    count += 1
        return count

    def write_tables(self, folder: Path, table_format: str) -> int:
        count = 0
        for result in (result_figures.result for result_figures in self._figures):
            sheets = sheets_of(result, self._units, self._view.step)
            count += len(sheets)
            if table_format != "xlsx":
                for key, sheet in sheets.items():
                    write_table(self._path(folder, (result.name, key), table_format), sheet)
            elif sheets:
                write_workbook(self._path(folder, (result.name,), table_format), list(sheets.values()))
        return count

    def refuse_unmet(self) -> None:
        """Raises InputError for each view, plot or step that was asked for and that no result has."""
        known = list(dict.fromkeys(key for each in self._figures for key in each.subjects))
        problems = [
            f"there is no view '{key}'.{nearest(key, known)}" for key in self._subjects if key not in known
        ]
        if unknown := [name for name in self._only if name not in self._model.members]:
            parts = {key: None for each in self._figures for key in parts_of(each.result, self._units)}
            choice = f"; the parts are {', '.join(parts)}" if parts else ""
            problems += [
                f"there is no part or member '{name}'{choice}" for name in unknown if name not in parts
            ]
        histories = [Histories(each.result, self._units) for each in self._figures]
        for x, y in self._plots:
            if not any(each.has(x) and each.has(y) for each in histories):
                names = [name for each in histories for name in each.some_names()]
                lacking = y if any(each.has(x) for each in histories) else x
                problems.append(f"there is no quantity '{lacking}' to plot.{nearest(lacking, names)}")
        most = max(len(each.result.steps) for each in self._figures)
        if self._view.step is not None and self._view.step >= most:
            problems.append(f"there is no step {self._view.step}: there are {most}, counted from 0")
        if problems:
            raise InputError(*problems)

    def _pages(self) -> Iterator[tuple[Sequence[str], Page]]:
        everything = not (self._subjects or self._plots)
        if everything:
            of_model = ModelPages(self._model, self._units)
            yield ("structure",), of_model.structure()
            yield from ((("load", name), of_model.load_case(name)) for name in self._model.load_cases)
        for result_figures in self._figures:
            pages = ResultPages(result_figures, self._seen_from)
            histories = Histories(result_figures.result, self._units)
            subjects = list(result_figures.subjects) if everything else self._chosen(result_figures)
            yield from (
                (_words(result_figures, view), pages.picture(view)) for view in self._views(pages, subjects)
            )
            for x, y in histories.usual_pairs() if everything else self._plots:
                if histories.has(x) and histories.has(y):
                    yield (
                        (result_figures.result.name, "plot", x, y),
                        plot_page(histories.plot(x, y), self._units.shown),
                    )

    def _views(self, pages: ResultPages, subjects: Sequence[str]) -> Iterator[View]:
        """The views to write of a result; none if it has nothing of what they are cut down to."""
        result = pages.result_figures.result
        members = []
        parts = parts_of(result, self._units) if self._only else {}
        for name in self._only:
            if name in result.model.members:
                members.append(name)
            elif name in parts:
                members += parts[name].members
        if members or not self._only:
            yield from pages.views(subjects, replace(self._view, members=tuple(members)))

    def _chosen(self, result_figures: ResultFigures) -> list[str]:
        return [key for key in dict.fromkeys(self._subjects) if key in result_figures.subjects]

    def _path(self, folder: Path, words: Sequence[str], suffix: str) -> Path:
        """A name that is safe on every system, and new even where letter case does not count."""
        stem = "-".join(
            re.sub(r"[^\w.+-]+", "_", word).encode()[:48].decode(errors="ignore") for word in words
        )
        stem = stem.lstrip(".-") or "_"
        if _DEVICE_NAME.match(stem):
            stem = f"_{stem}"
        names = itertools.chain([f"{stem}.{suffix}"], (f"{stem}-{n}.{suffix}" for n in itertools.count(2)))
        path = next(folder / name for name in names if str(folder / name).casefold() not in self._taken)
        self._taken.add(str(path).casefold())
        return path


def _words(result_figures: ResultFigures, view: View) -> Sequence[str]:
    result = result_figures.result
    step = result_figures.settled(view).step or 0
    if view.step is None or not result_figures.subjects[view.subject].has_steps:
        return result.name, view.subject
    if is_sequence(result):
        return result.name, view.subject, f"step-{step}"
    if not result.steps.are_states:
        return result.name, view.subject, str(step + 1)
    return (result.name, view.subject, result.steps.labels[step])[: 2 + (len(result.steps) > 1)]
