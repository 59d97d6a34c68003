"""The border of a sheet and its title block, after ISO 5457 and ISO 7200."""

from collections.abc import Mapping
from typing import NamedTuple

from strutwork.drawing.conventions import PAPERS
from strutwork.drawing.paper import Block, Caption, Pen, one_line, shortened

TITLE_BLOCK = (180.0, 33.0)
_BINDING = 20.0
_MARGIN = 10.0
_ROW = 11.0


class TitleField(NamedTuple):
    """A box of the title block: `row` from the bottom, `left` and `width` in millimetres."""

    row: int
    left: float
    width: float
    size: float = 3.2


FIELDS = {
    "Title": TitleField(2, 0, 180, 4.5),
    "Company": TitleField(1, 0, 70),
    "Drawn by": TitleField(1, 70, 55),
    "Checked by": TitleField(1, 125, 55),
    "Drawing number": TitleField(0, 0, 70),
    "Revision": TitleField(0, 70, 20),
    "Date": TitleField(0, 90, 27),
    "Scale": TitleField(0, 117, 41),
    "Sheet": TitleField(0, 158, 22),
}


def inside(paper: str) -> tuple[float, float, float, float]:
    """The left, bottom, right and top of the border."""
    width, height = PAPERS[paper]
    return _BINDING, _MARGIN, width - _MARGIN, height - _MARGIN


def border(paper: str) -> Block:
    block = Block("Border")
    _, bottom, right, _ = inside(paper)
    block.rectangle(*inside(paper), Pen.BORDER)
    block.rectangle(right - TITLE_BLOCK[0], bottom, right, bottom + TITLE_BLOCK[1], Pen.BORDER)
    for name, field in FIELDS.items():
        x, y = _corner(paper, field)
        block.rectangle(x, y, x + field.width, y + _ROW, Pen.RULE)
        block.write([Caption(name, x + 1.5, y + _ROW - 2.8, 2.0)])
    return block


def entries(paper: str, values: Mapping[str, str]) -> dict[str, Caption]:
    """What is written in each field, cut short where it would run out of its box."""
    written = {}
    for name, field in FIELDS.items():
        x, y = _corner(paper, field)
        words = shortened(one_line(values.get(name, "")), field.width - 3, field.size)
        written[name] = Caption(words, x + 1.5, y + 2.3, field.size)
    return written


def _corner(paper: str, field: TitleField) -> tuple[float, float]:
    _, bottom, right, _ = inside(paper)
    return right - TITLE_BLOCK[0] + field.left, bottom + field.row * _ROW
