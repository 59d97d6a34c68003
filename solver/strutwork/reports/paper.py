"""A matplotlib page that needs neither pyplot nor a display, and its way into a file."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure as Page
from matplotlib.text import Text
from PIL import Image

from strutwork.files.atomic import write_file
from strutwork.reports.formats import PICTURES
from strutwork.text.decoding import FilePath
from strutwork.text.fonts import fonts_for

DPI = 100
POINTS_PER_PIXEL = 72 / DPI
PLAIN: dict[str, Any] = {"parse_math": False, "usetex": False}
"""The style of every text that may hold a user's words, in which dollar signs are not mathematics."""


def new_page(width: float, height: float, background: Any = "white") -> Page:
    """A page of this size in pixels."""
    page = Page(figsize=(width / DPI, height / DPI), dpi=DPI, facecolor=background)
    FigureCanvasAgg(page)
    return page


def printable(text: str, longest: int = 200) -> str:
    """The text on one line, cut to length, and without the characters that XML cannot hold."""
    line = re.sub("[\x00-\x1f\ud800-\udfff\ufffe\uffff]", " ", text)
    return line if len(line) <= longest else f"{line[: longest - 1]}…"


def as_image(page: Page) -> Image.Image:
    canvas = FigureCanvasAgg(page)
    with _drawing(page):
        canvas.draw()
    return Image.fromarray(np.array(canvas.buffer_rgba()))


def as_bytes(page: Page, picture_format: str) -> bytes:
    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(picture_format)
    content = io.BytesIO()
    with _drawing(page, has_own_fonts=picture_format == "svg"):
        page.savefig(content, format=picture_format, dpi=1.5 * DPI, metadata=undated)
    return content.getvalue()


def write_picture(path: FilePath, page: Page) -> None:
    """Writes the format that the suffix names."""
    write_file(path, as_bytes(page, PICTURES.of(path)))


@contextmanager
def _drawing(page: Page, has_own_fonts: bool = False) -> Iterator[None]:
    """An SVG file is lettered by whatever shows it, with that program's own fonts."""
    texts: list[Any] = [] if has_own_fonts else page.findobj(Text)
    fonts = fonts_for("".join(text.get_text() for text in texts))
    fonts.warn_of_lacking()
    if not fonts.are_usual:
        for text in texts:
            text.set_fontfamily(list(fonts.families))
    settings: Any = {
        "svg.fonttype": "none",
        "svg.hashsalt": "strutwork",
        "pdf.fonttype": fonts.pdf_type,
        "savefig.bbox": None,
    }
    with matplotlib.rc_context(settings), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield
