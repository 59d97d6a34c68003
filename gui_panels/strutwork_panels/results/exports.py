"""Writing what the panel shows to files."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PIL import Image

from strutwork.errors import StrutworkError
from strutwork.figures.animation import Animation, animation_of
from strutwork.figures.display_units import DisplayUnits
from strutwork.figures.sheet import Sheet
from strutwork.figures.view import View
from strutwork.files.atomic import replacing
from strutwork.reports.animations import write_animation
from strutwork.reports.formats import ANIMATIONS, PICTURES, REPORTS, TABLES, Formats
from strutwork.reports.pages import ResultPages, plot_page
from strutwork.reports.paper import write_picture
from strutwork.reports.report import write_report
from strutwork.reports.tables import write_table
from strutwork.text.fonts import font_warnings
from strutwork_panels.qt import Qt, QtGui, QtWidgets, tr
from strutwork_panels.results.widgets import waiting
from strutwork_panels.sentences import said
from strutwork_panels.widgets import ask_where_to_save

if TYPE_CHECKING:
    from strutwork_panels.results.panel import ResultsPanel

_WIDEST_FRAME = 1280


class Exports:
    """The panel's exports.

    Each asks for a file unless it is given one, and tells in the panel how it went.

    `snapshot` gives the host's view as a QImage. Without it, and for SVG and PDF, the figure is drawn afresh.
    """

    def __init__(self, panel: ResultsPanel, snapshot: Callable[[], Any] | None) -> None:
        self._panel = panel
        self._snapshot = snapshot
        self._folder = Path.home()

    def menu(self) -> Any:
        menu = QtWidgets.QMenu(self._panel)
        offers: dict[str, tuple[Callable[[], None], Callable[[], object]]] = {
            tr("Picture of the view…"): (self.image, lambda: True),
            tr("Animation…"): (self.animation, self._playable),
            tr("Plot…"): (self.plot, lambda: self._panel.plots.canvas.plot),
            tr("Numbers of the plot…"): (self.plot_numbers, lambda: self._panel.plots.canvas.plot),
            tr("Table…"): (self.table, self._panel.tables.choice.count),
            tr("Report of this result…"): (self.report, lambda: True),
        }
        for text, (export, possible) in offers.items():
            action = menu.addAction(text)
            action.triggered.connect(lambda *_, export=export: export())
            menu.aboutToShow.connect(
                lambda action=action, possible=possible: action.setEnabled(bool(possible()))
            )
        return menu

    def image(self, path: Path | None = None) -> None:
        def write(path: Path) -> None:
            if PICTURES.of(path) == "png" and self._snapshot:
                with replacing(path) as draft:
                    _as_picture(self._snapshot()).save(draft, "png")
            else:
                write_picture(path, ResultPages(self._panel.result_figures).picture(self._panel.view))

        self._export(path, PICTURES, write)

    def animation(self, path: Path | None = None) -> None:
        if animation := self._playable():
            self._export(path, ANIMATIONS, lambda path: self._write_animation(path, animation))
        else:
            self._panel.problem.refuse(
                tr("Nothing moves in this view. Choose the deformed shape to animate.")
            )

    def plot(self, path: Path | None = None) -> None:
        if plot := self._panel.plots.canvas.plot:
            self._export(path, PICTURES, lambda path: write_picture(path, plot_page(plot, self._units)))

    def plot_numbers(self, path: Path | None = None) -> None:
        if plot := self._panel.plots.canvas.plot:
            sheet = Sheet(tr("Plot"), (plot.x_title, plot.y_title), (plot.x.tolist(), plot.y.tolist()))
            self._export(path, TABLES, lambda path: write_table(path, sheet, self._units.decimal_point))

    def table(self, path: Path | None = None) -> None:
        self._export(
            path,
            TABLES,
            lambda path: write_table(path, self._panel.tables.exported_sheet(), self._units.decimal_point),
        )

    def report(self, path: Path | None = None) -> None:
        result = self._panel.result
        self._export(path, REPORTS, lambda path: write_report(path, result.model, [result], self._units))

    @property
    def _units(self) -> DisplayUnits:
        return self._panel.result_figures.units.shown

    def _playable(self) -> Animation | None:
        return animation_of(self._panel.result_figures, self._panel.view)

    def _export(self, path: Path | None, formats: Formats, write: Callable[[Path], None]) -> None:
        self._panel.stop()
        self._panel.problem.clear()
        if not (path := path or ask_where_to_save(self._panel, tr("Export"), formats.suffixes, self._folder)):
            return
        try:
            with waiting(), font_warnings() as warnings:
                write(path)
        except StrutworkError as error:
            self._panel.problem.refuse(str(error))
        else:
            self._folder = path.parent
            if warnings:
                self._panel.problem.refuse(said(warnings[0]))
            self._panel.exported.emit(str(path))

    def _write_animation(self, path: Path, animation: Animation) -> None:
        progress = QtWidgets.QProgressDialog(
            tr("Drawing the frames…"), tr("Cancel"), 0, len(animation.views), self._panel
        )
        progress.setWindowModality(Qt.WindowModal)
        progress.setMinimumDuration(500)
        before = self._panel.view

        def frames() -> Iterator[Image.Image]:
            drawn = (
                animation.pictures(self._snapshot_of)
                if self._snapshot
                else ResultPages(self._panel.result_figures).frames(animation)
            )
            for done, frame in enumerate(drawn):
                progress.setValue(done)
                if progress.wasCanceled():
                    raise StrutworkError(tr("Cancelled: no file was written."))
                yield frame

        try:
            write_animation(path, frames(), animation.frames_per_second, animation.rest)
        finally:
            progress.reset()
            progress.deleteLater()
            self._panel.show_view(before)

    def _snapshot_of(self, view: View) -> Image.Image:
        assert self._snapshot
        self._panel.show_view(view)
        frame = _as_picture(self._snapshot())
        frame.thumbnail((_WIDEST_FRAME, _WIDEST_FRAME))
        return frame


def _as_picture(image: Any) -> Image.Image:
    pixels = image.convertToFormat(QtGui.QImage.Format_RGBA8888)
    return Image.frombytes("RGBA", (pixels.width(), pixels.height()), bytes(pixels.constBits())).convert(
        "RGB"
    )
