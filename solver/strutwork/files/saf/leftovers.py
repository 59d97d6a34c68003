"""Notes on all in a workbook that no reader has used: whole sheets, and single columns."""

import re
from functools import cache

from strutwork.files.neutral.fields import Treatment, fields_of
from strutwork.files.neutral.notes import Notes
from strutwork.files.saf.workbook import SheetRow, Workbook, key
from strutwork.messages import message


def note_leftovers(book: Workbook, notes: Notes) -> None:
    for sheet, name in book.unread():
        if treatment(sheet, "*") == "reported":
            notes.left_out(_meaning(sheet), name)
    for sheet, rows in book.read.items():
        for column in rows[0].columns.values() if rows else ():
            if treatment(sheet, column.heading) == "reported":
                text = message("the column {column} of the sheet {sheet}", column=column.title, sheet=sheet)
                for row in (row for row in rows if _has_value(row, column.heading)):
                    notes.left_out(text, row.text("Name", sheet))


def treatment(sheet: str, heading: str) -> Treatment:
    """What is done with a column, or with the whole sheet if the heading is *. The unknown is reported."""
    column = heading if heading == "*" else key(heading)
    numbered = re.sub(r"\d+$", "#", column)
    table = _treatments()
    places = ((key(sheet), column), (key(sheet), numbered), ("*", column))
    return next((table[place] for place in places if place in table), "reported")


@cache
def _treatments() -> dict[tuple[str, str], Treatment]:
    def keyed(name: str) -> str:
        return name if name == "*" else key(name) + "#" * name.endswith("#")

    return {(keyed(owner), keyed(name)): each for owner, name, each in fields_of(__package__)}


def _has_value(row: SheetRow, heading: str) -> bool:
    return not re.fullmatch(r"[-0.,]*", row.raw(heading))


def _meaning(sheet: str) -> str:
    meanings = {
        "structuralcurvememberrib": message("ribs of slabs"),
        "structuralsurfacememberopening": message("openings, over which their surfaces are loaded too"),
        "structuralcurveconnection": message("supports along members"),
        "structuraledgeconnection": message("supports of slabs and walls"),
        "structuralsurfaceconnection": message("supports of slabs and walls"),
        "relconnectsrigidcross": message("links between members that cross"),
        "structuralcurvemoment": message("moments along members"),
        "structuralpointactionfree": message("free loads, which name no member"),
        "structuralcurveactionfree": message("free loads, which name no member"),
        "structuralsurfaceactionfree": message("free loads, which name no member"),
        "structuralsurfaceactionthermal": message("temperatures of slabs and walls"),
    }
    if key(sheet).startswith("result"):
        return message("stored results")
    return meanings.get(key(sheet)) or message("the rows of the sheet {sheet}", sheet=sheet)
