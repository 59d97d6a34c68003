"""What is drawn: lines and text in millimetres on paper, y up, gathered in blocks."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from strutwork.arrays import Array

SMALL = 2.5
NORMAL = 2.8
LARGE = 4.0
CAP_HEIGHT = 0.73  # of a font's size

# Widths in DejaVu Sans, rounded up. The fonts that stand in for it are narrower.
_WIDTHS = {" .,:;'|iljIJ/": 0.34, 'ftr()-"°!': 0.46, "mwMW@%&<>=+×#~^—∞": 1.0, "ABCDGHKNOQRUVXZ": 0.78}
_WIDTH_OF = {character: width for characters, width in _WIDTHS.items() for character in characters}


class Pen(Enum):
    """A pen's width, and the DXF layer that it draws on."""

    BORDER = 0.7, "BORDER"
    BEAM = 0.7, "MEMBERS"
    BAR = 0.35, "BARS"
    FACE = 0.35, "FACES"
    CENTRE_LINE = 0.1, "CENTRES"
    SUPPORT = 0.25, "SUPPORTS"
    OUTLINE = 0.25, "SECTIONS"
    DIMENSION = 0.13, "DIMENSIONS"
    GRID = 0.1, "GRID"
    RULE = 0.18, "TABLES"

    def __init__(self, width: float, layer: str) -> None:
        self.width = width
        self.layer = layer


@dataclass(frozen=True)
class Stroke:
    """A line through `points` (n, 2). A `fill`, such as "#ffffff", colours what it closes."""

    points: Array
    pen: Pen
    fill: str | None = None


@dataclass(frozen=True)
class Caption:
    """One line, whose baseline has its start (`align` 0), middle (0.5) or end (1) at (`x`, `y`)."""

    text: str
    x: float
    y: float
    size: float = NORMAL
    align: float = 0.0
    angle: float = 0.0
    """Degrees anticlockwise."""
    bold: bool = False

    def corners(self) -> Array:
        width = text_width(self.text, self.size, self.bold)
        cosine, sine = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        box = (np.array([[0, -0.2], [1, -0.2], [1, 0.8], [0, 0.8]]) - [self.align, 0]) * [width, self.size]
        return box @ [[cosine, sine], [-sine, cosine]] + [self.x, self.y]


@dataclass
class Block:
    """What moves on the page as one: a view, a section, a table."""

    name: str
    strokes: list[Stroke] = field(default_factory=list)
    texts: list[Caption] = field(default_factory=list)

    def line(self, points: ArrayLike, pen: Pen, fill: str | None = None) -> None:
        self.strokes.append(Stroke(np.asarray(points, dtype=float), pen, fill))

    def rectangle(self, left: float, bottom: float, right: float, top: float, pen: Pen) -> None:
        self.line([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)], pen)

    def write(self, texts: Iterable[Caption]) -> None:
        self.texts += [replace(text, text=one_line(text.text)) for text in texts if text.text.strip()]

    def bounds(self) -> Array:
        """The lower left corner and the upper right: (2, 2)."""
        points = np.vstack(
            [stroke.points for stroke in self.strokes] + [text.corners() for text in self.texts]
        )
        return np.array([points.min(axis=0), points.max(axis=0)])

    def size(self) -> Array:
        return np.ptp(self.bounds(), axis=0)

    def moved(self, by: ArrayLike) -> Self:
        right, up = np.asarray(by).tolist()
        return replace(
            self,
            strokes=[
                replace(stroke, points=stroke.points + np.array([right, up])) for stroke in self.strokes
            ],
            texts=[replace(text, x=text.x + right, y=text.y + up) for text in self.texts],
        )

    def at(self, left: float, top: float) -> Self:
        (own_left, _), (_, own_top) = self.bounds()
        return self.moved((left - own_left, top - own_top))


def one_line(text: str) -> str:
    """The text without the line ends and control characters that neither XML nor DXF can hold."""
    return re.sub("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]", " ", text)


def text_width(text: str, size: float = NORMAL, bold: bool = False) -> float:
    def width(character: str) -> float:
        plain = unicodedata.normalize("NFD", character)[0]
        return _WIDTH_OF.get(plain, 0.64 if plain.isascii() else 1.0)

    return sum(map(width, text)) * size * (1.14 if bold else 1.0)


def shortened(text: str, width: float, size: float = NORMAL, bold: bool = False) -> str:
    """`text`, or as much of it as fits, with an ellipsis."""
    if text_width(text, size, bold) <= width:
        return text
    kept = text[:200]
    while kept and text_width(kept + "…", size, bold) > width:
        kept = kept[:-1]
    return kept + "…"


def wrapped(text: str, width: float, size: float = NORMAL, bold: bool = False) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and text_width(longer := f"{lines[-1]} {word}", size, bold) <= width:
            lines[-1] = longer
        else:
            lines.append(shortened(word, width, size, bold))
    return lines


def circle(centre: ArrayLike, radius: float) -> Array:
    turn = np.linspace(0, 2 * np.pi, 17)
    return np.asarray(centre) + radius * np.column_stack([np.cos(turn), np.sin(turn)])
