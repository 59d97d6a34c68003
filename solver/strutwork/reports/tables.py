"""Tables as CSV, `.dat` or `.xlsx`. Whatever a name looks like, it arrives as text."""

import csv
import io
import json
import math
import re
from collections.abc import Sequence

from strutwork.drawing.quantities import totals_by_profile
from strutwork.drawing.rates import Rates
from strutwork.drawing.schedule import Schedule
from strutwork.errors import InputError
from strutwork.figures.sheet import Cell, Sheet
from strutwork.files.atomic import write_archive, write_file
from strutwork.messages import message
from strutwork.reports.formats import TABLES
from strutwork.text.decoding import FilePath

_CONTROL_CHARACTERS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_MAX_WORKSHEET_ROWS = 1_048_575
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|sept|oct|nov|dec)"
# What Excel reads as a date, a time or another number: 1-2, 3/4, 1:2, 1.2.3, MAR1, 1-Dec, 1E3.
_MISREAD = re.compile(
    rf"\d+( *[-/:] *\d+){{1,2}}|\d+\.\d+\.\d+|{_MONTH}[-/ ]?\d+|\d+[-/ ]?{_MONTH}|\d+e[-+]?\d+", re.IGNORECASE
)


def write_table(path: FilePath, sheet: Sheet, decimal_point: str = ".") -> None:
    """Writes the format that the suffix names. A CSV file with decimal commas has semicolons between."""
    table_format = TABLES.of(path)
    if table_format == "xlsx":
        write_workbook(path, [sheet])
    else:
        write_file(path, as_csv(sheet, decimal_point) if table_format == "csv" else as_dat(sheet))


def write_schedule(path: FilePath, schedule: Schedule, rates: Rates, decimal_point: str = ".") -> None:
    """Write a schedule as a table. A workbook has the totals by profile too, on a second worksheet."""
    if TABLES.of(path) == "xlsx":
        write_workbook(path, [schedule.sheet(), totals_by_profile(schedule, rates)])
    else:
        write_table(path, schedule.sheet(), decimal_point)


def as_csv(sheet: Sheet, decimal_point: str = ".") -> str:
    text = io.StringIO()
    text.write("\ufeff")  # Excel reads UTF-8 only after a byte-order mark
    writer = csv.writer(text, delimiter=";" if decimal_point == "," else ",")
    for row in (sheet.headings, *sheet.rows()):
        writer.writerow(spreadsheet_text(cell, decimal_point) for cell in row)
    return text.getvalue()


def spreadsheet_text(cell: Cell, decimal_point: str = ".") -> str:
    """A cell as a spreadsheet should read it: an apostrophe keeps text from becoming a formula or a date."""
    if isinstance(cell, str):
        is_misread = cell.lstrip().startswith(("=", "+", "-", "@")) or _MISREAD.fullmatch(cell.strip())
        return f"'{cell}" if is_misread else cell
    return "" if cell is None or math.isnan(cell) else f"{cell:.10g}".replace(".", decimal_point)


def as_dat(sheet: Sheet) -> str:
    """Columns apart by spaces under a commented header, as gnuplot and `numpy.loadtxt` read them."""

    def word(cell: Cell) -> str:
        if isinstance(cell, str):
            return json.dumps(cell, ensure_ascii=False)
        return "nan" if cell is None else f"{cell:.10g}"

    rows = [[word(cell) for cell in row] for row in (sheet.headings, *sheet.rows())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(text.rjust(width) for text, width in zip(row, widths, strict=True)) for row in rows]
    return "".join(f"{' ' if number else '#'} {line}\n" for number, line in enumerate(lines))


def write_workbook(path: FilePath, sheets: Sequence[Sheet]) -> None:
    TABLES.check("xlsx")
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for sheet in sheets:
        if len(sheet) > _MAX_WORKSHEET_ROWS:
            raise InputError(
                message("'{sheet}' has more rows than a worksheet holds: write it as .csv", sheet=sheet.title)
            )
        page = book.create_sheet(_worksheet_name(sheet.title))
        for row, cells in enumerate((sheet.headings, *sheet.rows()), start=1):
            for column, value in enumerate(cells, start=1):
                if isinstance(value, str):
                    text = page.cell(row, column, _CONTROL_CHARACTERS.sub("\ufffd", value))
                    text.data_type = "s"
                    if _MISREAD.fullmatch(value):
                        text.number_format = "@"
                elif value is not None and math.isfinite(value):
                    page.cell(row, column, value)
        for cell in page[1]:
            cell.font = openpyxl.styles.Font(bold=True)
            page.column_dimensions[cell.column_letter].width = max(12, len(cell.value) + 3)
        page.freeze_panes = "A2"
    write_archive(path, book.save)


def _worksheet_name(title: str) -> str:
    name = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", title)[:28].strip() or "Table"
    # Excel keeps this name for its own record of changes.
    return f"{name} (table)" if name.casefold() == "history" else name
