"""A SAF workbook as a frame."""

from strutwork.files.neutral.frame import WRITER, NeutralFrame
from strutwork.files.saf.cases import add_cases, rejoin_weights
from strutwork.files.saf.connections import add_hinges, add_supports
from strutwork.files.saf.loads import add_loads
from strutwork.files.saf.members import add_members
from strutwork.files.saf.source import Source
from strutwork.files.saf.workbook import Workbook, key
from strutwork.messages import message
from strutwork.text.decoding import FilePath

# How Strutwork describes a model whose supports out of its plane it has added itself.
PLANE = "Plane frame"
# Sheets that say nothing of the structure, and one that is told of with its members.
_PASSED_OVER = ("project", "structuralstorey", "structuralcurvemembervarying")


def read_saf(path: FilePath) -> NeutralFrame:
    book = Workbook(path)
    frame = NeutralFrame(
        book.model.text("Name", ""), exact=book.model.text("Source application", "") == WRITER
    )
    frame.plane = frame.exact and book.model.text("Description", "") == PLANE
    source = Source.of(book, frame)
    frame.nodes = {row.name: source.point(row) for row in book.rows("StructuralPointConnection")}
    add_members(source)
    add_supports(source)
    add_hinges(source)
    add_cases(book, frame)
    add_loads(source)
    rejoin_weights(book, frame)
    for sheet, name in book.unread():
        if key(sheet) not in _PASSED_OVER:
            frame.notes.left_out(_meaning(sheet), name)
    return frame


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
