"""Blocks as SVG, in the plain subset that TechDraw draws."""

import math
from collections.abc import Iterable, Sequence
from itertools import count
from xml.sax.saxutils import escape, quoteattr

from strutwork.drawing.border import border, entries
from strutwork.drawing.conventions import PAPERS
from strutwork.drawing.paper import Block, Caption, Stroke

_FREECAD = "http://www.freecadweb.org/wiki/index.php?title=Svg_Namespace"
_ANCHORS = {0.0: "start", 0.5: "middle", 1.0: "end"}
_PADDING = 1.0
# Pixels to the millimetre.
_QT_DENSITY = 90 / 25.4
_TECHDRAW_DENSITY = 3.78


def sheet_svg(paper: str, blocks: Iterable[Block]) -> str:
    width, height = PAPERS[paper]
    elements = [element for block in blocks for element in _elements(block, height)]
    return _document(width, height, ['<rect width="100%" height="100%" fill="#ffffff"/>', *elements])


def block_svg(block: Block) -> str:
    """A picture whose centre is that of the block, and whose size every version of TechDraw gets right.

    Up to 1.0, Qt cuts the stated size to whole pixels, which TechDraw draws at another density.
    From 1.1, the view box counts instead, in whole millimetres, if the size is stated in millimetres.
    """
    (left, bottom), (right, top) = block.bounds()
    width, height = (_whole_in_both_units(side + 2 * _PADDING) for side in (right - left, top - bottom))
    centred = block.moved(((width - left - right) / 2, (height - bottom - top) / 2))
    stated = [(side * _TECHDRAW_DENSITY + 0.2) / _QT_DENSITY for side in (width, height)]
    return _document(width, height, _elements(centred, height), stated)


def _whole_in_both_units(least: float) -> int:
    return next(
        side for side in count(math.ceil(least)) if abs(math.remainder(side * _TECHDRAW_DENSITY, 1)) < 0.07
    )


def template_svg(paper: str) -> str:
    """The border and the title block, with the fields that TechDraw lets a user fill."""
    width, height = PAPERS[paper]
    fields = [
        f"<text freecad:editable={quoteattr(name)} {_lettering(text, height)}><tspan>-</tspan></text>"
        for name, text in entries(paper, {}).items()
    ]
    return _document(width, height, [*_elements(border(paper), height), *fields])


def _document(width: float, height: float, elements: Iterable[str], stated: Sequence[float] = ()) -> str:
    across, up = (f"{side:g}mm" for side in stated or (width, height))
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:freecad="{_FREECAD}" version="1.1" '
            f'width="{across}" height="{up}" viewBox="0 0 {width:g} {height:g}">',
            *elements,
            "</svg>\n",
        ]
    )


def _elements(block: Block, height: float) -> list[str]:
    return [
        '<g stroke="#000000" stroke-linecap="round" stroke-linejoin="round">',
        *(_polyline(stroke, height) for stroke in block.strokes),
        "</g>",
        *(f"<text {_lettering(text, height)}>{escape(text.text)}</text>" for text in block.texts),
    ]


def _polyline(stroke: Stroke, height: float) -> str:
    points = " ".join(f"{x:.3f},{height - y:.3f}" for x, y in stroke.points.tolist())
    return f'<polyline points="{points}" fill="{stroke.fill or "none"}" stroke-width="{stroke.pen.width}"/>'


def _lettering(text: Caption, height: float) -> str:
    x, y = f"{text.x:.3f}", f"{height - text.y:.3f}"
    attributes = f'x="{x}" y="{y}" font-family="DejaVu Sans, Arial, sans-serif" font-size="{text.size:.3g}"'
    attributes += f' text-anchor="{_ANCHORS[text.align]}"'
    if text.angle:
        attributes += f' transform="rotate({-text.angle:g} {x} {y})"'
    return attributes + (' font-weight="bold"' if text.bold else "")
