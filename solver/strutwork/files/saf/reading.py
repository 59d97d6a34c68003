"""A SAF workbook as a frame."""

from strutwork.files.neutral.frame import WRITER, NeutralFrame
from strutwork.files.saf.cases import add_cases, rejoin_weights
from strutwork.files.saf.combinations import add_combinations
from strutwork.files.saf.connections import add_hinges, add_supports
from strutwork.files.saf.leftovers import note_leftovers
from strutwork.files.saf.loads import add_loads
from strutwork.files.saf.members import add_members
from strutwork.files.saf.source import Source
from strutwork.files.saf.workbook import Workbook
from strutwork.text.decoding import FilePath

# How Strutwork describes a model whose supports out of its plane it has added itself.
PLANE = "Plane frame"


def read_saf(path: FilePath) -> NeutralFrame:
    book = Workbook(path)
    frame = NeutralFrame(
        book.model.text("Name", ""), exact=book.model.text("Source application", "") == WRITER
    )
    frame.plane = frame.exact and book.model.text("Description", "") == PLANE
    source = Source.of(book, frame)
    frame.nodes = {name: source.point(row) for name, row in book.named("StructuralPointConnection").items()}
    add_members(source)
    add_supports(source)
    add_hinges(source)
    add_cases(book, frame)
    add_combinations(book, frame)
    add_loads(source)
    rejoin_weights(book, frame)
    note_leftovers(book, frame.notes)
    return frame
