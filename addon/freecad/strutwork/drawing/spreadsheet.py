"""The schedule in a FreeCAD spreadsheet."""

import re
from string import ascii_uppercase

from freecad.strutwork.document.properties import hidden
from freecad.strutwork.document.stubs import DrawingObject, ForeignObject
from strutwork.drawing.paper import one_line
from strutwork.figures.sheet import Sheet
from strutwork_panels.qt import tr

_ROWS = hidden("Integer", "How many rows the schedule takes")
# A schedule that was saved without this property has seven.
_COLUMNS = hidden("Integer", "How many columns the schedule takes", 7)


def spreadsheet_of(drawing: DrawingObject) -> ForeignObject | None:
    return next((obj for obj in drawing.Group if "ScheduleRows" in obj.PropertiesList), None)


def fill_spreadsheet(drawing: DrawingObject, schedule: Sheet) -> None:
    """Write the schedule into its own cells alone, so that the user may work in the columns beside it."""
    spreadsheet = spreadsheet_of(drawing) or _new_spreadsheet(drawing)
    rows = [schedule.headings, *schedule.rows()]
    columns = ascii_uppercase[: len(schedule.headings)]
    _COLUMNS.install(spreadsheet, "ScheduleColumns", "Strutwork")
    if spreadsheet.ScheduleRows:
        if (added := len(columns) - spreadsheet.ScheduleColumns) > 0:
            spreadsheet.insertColumns(columns[-added], added)
        spreadsheet.clear(f"A1:{columns[-1]}{spreadsheet.ScheduleRows}")
    for number, row in enumerate(rows, start=1):
        for column, cell in zip(columns, row, strict=True):
            if cell is not None:
                spreadsheet.set(f"{column}{number}", _as_text(cell) if isinstance(cell, str) else repr(cell))
    for number in 1, len(rows):
        spreadsheet.setStyle(f"A{number}:{columns[-1]}{number}", "bold")
    spreadsheet.ScheduleRows = len(rows)
    spreadsheet.ScheduleColumns = len(columns)
    spreadsheet.recompute()
    spreadsheet.purgeTouched()


def _as_text(words: str) -> str:
    """FreeCAD 0.20 saves text without its apostrophe, and on opening would work out a name such as =1+1."""
    if re.match("[A-Z][a-z]{3}|[A-Z]+ ?[0-9]", words):
        return f"'{words}"
    # A string in an expression has no escape for ">", so that goes in by its code.
    escaped = one_line(words).replace("\\", "\\\\").replace(">", ">> + <<%c>> % 62 + <<")
    return f"=<<{escaped}>> + <<>>"


def _new_spreadsheet(drawing: DrawingObject) -> ForeignObject:
    spreadsheet = drawing.Document.addObject("Spreadsheet::Sheet", "Schedule")
    spreadsheet.Label = tr("Schedule")
    _ROWS.install(spreadsheet, "ScheduleRows", "Strutwork")
    spreadsheet.setColumnWidth("B", 160)
    drawing.addObject(spreadsheet)
    return spreadsheet
