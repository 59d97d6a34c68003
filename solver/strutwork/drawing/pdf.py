"""Sheets as one PDF, true to scale, with text that can be searched."""

import io
import warnings
from collections.abc import Sequence
from typing import Any

import matplotlib
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from strutwork.drawing.conventions import PAPERS
from strutwork.drawing.paper import Block
from strutwork.text.fonts import fonts_for

_POINTS = 72 / 25.4
_ALIGNMENTS = {0.0: "left", 0.5: "center", 1.0: "right"}
_STYLE: dict[Any, Any] = {
    "path.simplify": False,
    "savefig.bbox": "standard",
    "text.parse_math": False,
    "text.usetex": False,
}


def as_pdf(paper: str, sheets: Sequence[Sequence[Block]], title: str) -> bytes:
    fonts = fonts_for("".join(text.text for blocks in sheets for block in blocks for text in block.texts))
    fonts.warn_of_lacking()
    file = io.BytesIO()
    with (
        matplotlib.rc_context(_STYLE | {"pdf.fonttype": fonts.pdf_type, "font.family": list(fonts.families)}),
        warnings.catch_warnings(),
        PdfPages(file, metadata={"Title": title, "Creator": "Strutwork"}) as pages,
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        for blocks in sheets:
            pages.savefig(_page(paper, blocks), facecolor="white")
    return file.getvalue()


def _page(paper: str, blocks: Sequence[Block]) -> Figure:
    width, height = PAPERS[paper]
    page = Figure(figsize=(width / 25.4, height / 25.4))
    axes = page.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
    axes.set_axis_off()
    strokes = [stroke for block in blocks for stroke in block.strokes]
    lines = PolyCollection(
        [stroke.points for stroke in strokes],
        closed=False,
        facecolors=[stroke.fill or "none" for stroke in strokes],
        edgecolors="black",
        linewidths=[stroke.pen.width * _POINTS for stroke in strokes],
        capstyle="round",
        joinstyle="round",
    )
    axes.add_collection(lines, autolim=False)
    for text in (text for block in blocks for text in block.texts):
        axes.text(
            text.x,
            text.y,
            text.text,
            color="black",
            size=text.size * _POINTS,
            weight="bold" if text.bold else "normal",
            horizontalalignment=_ALIGNMENTS[text.align],
            rotation=text.angle,
            rotation_mode="anchor",
        )
    return page
