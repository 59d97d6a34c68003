"""Making a drawing, and writing it to files."""

from contextlib import suppress
from pathlib import Path

import FreeCAD

from freecad.strutwork.design import check_of
from freecad.strutwork.document.stubs import DrawingObject, StructureObject
from freecad.strutwork.document.transactions import transaction
from freecad.strutwork.document.tree import children, units_of
from freecad.strutwork.drawing import pages
from freecad.strutwork.drawing.updating import redraw
from freecad.strutwork.exchange.check import model_of
from freecad.strutwork.exchange.findings import NotReady
from freecad.strutwork.exchange.result import is_out_of_date
from freecad.strutwork.objects.drawing import Drawing, drawings_of
from freecad.strutwork.objects.elements import follow_sources
from freecad.strutwork.running import run
from strutwork.drawing.export import DRAWING_FORMATS, title_blocks, write_drawing
from strutwork.errors import InputError
from strutwork.reports.formats import TABLES
from strutwork.reports.tables import write_schedule
from strutwork.text.decoding import FilePath
from strutwork_panels.qt import tr


def make_drawing(structure: StructureObject, paper: str | None = None) -> DrawingObject:
    """The structure's drawing, made or brought up to date, after a check of the sections as they stand.

    `paper` is "A3" to "A0", "ANSI B" to "ANSI E", or "automatic".
    """
    document = structure.Document
    follow_sources(structure)
    document.recompute()
    model_of(structure, whole=False)  # refuses an unfinished structure before anything is made
    with transaction(document, tr("Drawing")):
        _check(structure)
        drawing = next(iter(drawings_of(structure)), None) or Drawing.create(document, tr("Drawing"))
        drawing.Structure = structure
        if paper is not None:
            Drawing.properties["Paper"].write(drawing, "Paper", paper, units_of(structure))
        redraw(drawing)
        pages.remove_spares(drawing)
        document.recompute()
    return drawing


def export_drawing(drawing: DrawingObject, path: FilePath, decimal_point: str = ".") -> list[Path]:
    """The sheets as .pdf, .svg or .dxf, or the schedule as .csv, .dat or .xlsx. Returns the files written."""
    kind = Path(path).suffix.lower().removeprefix(".")
    if kind not in (*DRAWING_FORMATS, *TABLES.suffixes):
        formats = ", ".join(f".{each}" for each in (*DRAWING_FORMATS, *TABLES.suffixes))
        raise InputError(tr("The file's name must end in one of {formats}.").format(formats=formats))
    drawing.Document.recompute()
    laid_out = pages.as_arranged(drawing, redraw(drawing))
    if kind in DRAWING_FORMATS:
        if added := ", ".join(view.Label for view in pages.added_views(drawing)):
            text = tr("These views are left out; export the page with TechDraw to have them: {names}.")
            FreeCAD.Console.PrintWarning(text.format(names=added) + "\n")
        return write_drawing(path, laid_out, title_blocks(laid_out, pages.title_block(drawing)))
    write_schedule(path, laid_out.schedule, laid_out.rates, decimal_point)
    return [Path(path)]


def _check(structure: StructureObject) -> None:
    """A structure that cannot be checked, such as one with no load, is drawn all the same, and says so."""
    check_of(structure)
    for analysis in children(structure, "Analysis"):
        if analysis.Type == "check" and (analysis.Result is None or is_out_of_date(analysis.Result)):
            with suppress(NotReady):
                run(analysis)
