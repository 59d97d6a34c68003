"""The commands that check and size the sections, and put them on a drawing."""

from collections.abc import Callable

from freecad.strutwork import api, design
from freecad.strutwork.commands import needs
from freecad.strutwork.commands.base import Command, ask_for_file
from freecad.strutwork.document.stubs import StructureObject
from freecad.strutwork.document.transactions import undo_step
from freecad.strutwork.notation import notation
from freecad.strutwork.objects.drawing import drawings_of
from freecad.strutwork.tasks.analysis import AnalysisTask
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.drawing import show_drawing
from freecad.strutwork.tasks.error_box import show_error
from freecad.strutwork.tasks.model_check import ModelCheckTask
from freecad.strutwork.tasks.running import run
from freecad.strutwork.views import redraw
from strutwork.drawing.export import DRAWING_FORMATS
from strutwork.reports.formats import REPORTS, TABLES
from strutwork.text.fonts import font_warnings
from strutwork_panels.qt import tr
from strutwork_panels.results.widgets import waiting
from strutwork_panels.sentences import said


def _if_ready(action: Callable[[StructureObject], object]) -> Callable[[], None]:
    """An unfinished structure gets the model check instead."""

    def attempt() -> None:
        structure = needs.needed_structure()
        if Task.current:
            Task.current.give_way()
        try:
            action(structure)
        except api.NotReady as error:
            ModelCheckTask(structure, error.findings)

    return attempt


def _group(structure: StructureObject) -> None:
    with undo_step(tr("Group members")):
        api.group_members(structure)
        structure.ViewObject.ColourBySection = True
    redraw.hide_results(structure)


def _check(structure: StructureObject) -> None:
    with undo_step(tr("Check")):
        analysis = design.check_of(structure)
    run(needs.work_on(analysis))


def _size(structure: StructureObject) -> None:
    AnalysisTask(structure.Document, lambda: needs.work_on(design.sizing_of(structure)))


def _draw(structure: StructureObject) -> None:
    with waiting(), undo_step(tr("Drawing")):
        drawing = api.make_drawing(structure)
    show_drawing(drawing)


def _export(structure: StructureObject) -> None:
    if path := ask_for_file(structure, tr("Export the drawing"), (*DRAWING_FORMATS, *TABLES.suffixes)):
        with waiting(), font_warnings() as warnings:
            api.export_drawing(drawings_of(structure)[0], path, notation().decimal_point)
        if warnings:
            show_error(tr("Export the drawing"), said(warnings[0]))


def _report(structure: StructureObject) -> None:
    if path := ask_for_file(structure, tr("Report"), REPORTS.suffixes):
        with waiting(), font_warnings() as warnings:
            api.export_report(structure, path)
        if warnings:
            show_error(tr("Report"), said(warnings[0]))


def _solids(structure: StructureObject) -> None:
    with waiting(), undo_step(tr("Solids")):
        api.make_solids(structure)
    redraw.hide_results(structure)


def _a_drawing() -> str | None:
    return None if drawings_of(needs.needed_structure()) else tr("Make a drawing first.")


COMMANDS = [
    Command(
        "AutoGroup",
        "auto-group",
        tr("Group members"),
        tr("Gives columns, beams, rafters, braces and the rest sections of their own."),
        _if_ready(_group),
        needs.TO_EDIT,
    ),
    Command(
        "Check",
        "check",
        tr("Check"),
        tr("Holds the sections to the limits, and shows what passes and what fails."),
        _if_ready(_check),
        needs.TO_EDIT,
    ),
    Command(
        "Size",
        "size",
        tr("Size"),
        tr("Finds the lightest sections that meet the limits."),
        _if_ready(_size),
        needs.TO_EDIT,
    ),
    Command(
        "Drawing",
        "drawing",
        tr("Drawing"),
        tr("Puts the frame, its sections and their schedule on a sheet."),
        _if_ready(_draw),
        needs.TO_EDIT,
    ),
    Command(
        "ExportDrawing",
        "export-drawing",
        tr("Export the drawing") + "…",
        tr("Writes the sheets as PDF, SVG or DXF, or the schedule as a table."),
        _if_ready(_export),
        (*needs.TO_EDIT, _a_drawing),
    ),
    Command(
        "Report",
        "export-report",
        tr("Report…"),
        tr("Writes one report of the model and all its results, which a browser shows and prints."),
        _if_ready(_report),
        (*needs.TO_EDIT, needs.a_result),
    ),
    Command(
        "Solids",
        "solids",
        tr("Solids"),
        tr("Makes a solid of each member, with its real profile, for STEP export."),
        _if_ready(_solids),
        needs.TO_EDIT,
    ),
]
