"""Text, markers and legends, painted by Qt and shown by Coin as images that keep their size on the screen.

Coin's own text is jagged, and lacks characters such as the minus sign in some builds.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from pivy import coin

from freecad.strutwork.scene.viewport import pixel_ratio
from strutwork.figures.colours import palette
from strutwork.figures.figure import Colour, Inset, Legend, MarkerShape
from strutwork.figures.labels import PlacedLabel
from strutwork_panels.qt import Qt, QtCore, QtGui

MARGIN = 10
_PADDING = 10
_BAR_WIDTH = 14
_BAR_HEIGHT = 170
_WARNING = (1.0, 0.76, 0.2)
_ON_WARNING = (0.15, 0.1, 0.0)
_MAX_IN_KEY = 14
_INSET_WIDTH = 215
_INSET_HEIGHT = 105
_SWATCH = 12


@dataclass(frozen=True)
class Style:
    dark: bool
    text_height: int

    @property
    def ink(self) -> Any:
        return _colour(palette(self.dark).ink)

    @property
    def plate(self) -> Any:
        """What lies behind text, to keep it legible over lines and over any background."""
        return _colour((0.09, 0.11, 0.15), 0.8) if self.dark else _colour((1, 1, 1), 0.86)

    def font(self, bold: bool = False) -> Any:
        font = QtGui.QFont()
        font.setPixelSize(self.text_height)
        font.setBold(bold)
        return font


class Sprite:
    """A transparent picture of a size in Qt's pixels, and the Coin `node` that shows it once painted."""

    def __init__(self, width: float, height: float) -> None:
        self.size = (math.ceil(width), math.ceil(height))
        self.node = coin.SoImage()
        self.node.set("horAlignment CENTER vertAlignment HALF")

    @contextmanager
    def painter(self) -> Iterator[Any]:
        ratio = pixel_ratio()
        width, height = (math.ceil(side * ratio) for side in self.size)
        picture = QtGui.QImage(width, height, QtGui.QImage.Format_ARGB32_Premultiplied)
        picture.setDevicePixelRatio(ratio)
        picture.fill(0)
        painter = QtGui.QPainter(picture)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        try:
            yield painter
        finally:
            painter.end()
        upright = picture.convertToFormat(QtGui.QImage.Format_RGBA8888).transformed(
            QtGui.QTransform.fromScale(1, -1)
        )
        self.node.image.setValue(coin.SbVec2s(width, height), 4, bytes(upright.constBits()))


@lru_cache(maxsize=256)
def marker(shape: MarkerShape, size: float, colour: Colour) -> Any:
    """A solid marker has a white rim and a hollow one a white core, which part it from the line beneath."""
    sprite = Sprite(size + 4, size + 4)
    box = QtCore.QRectF(2, 2, size, size)
    white = _colour((1, 1, 1))
    hollow = shape in ("ring", "hollow-square")
    with sprite.painter() as painter:
        painter.setPen(QtGui.QPen(_colour(colour), 2.2) if hollow else QtGui.QPen(white, 1.4))
        painter.setBrush(white if hollow else _colour(colour))
        (painter.drawRect if "square" in shape else painter.drawEllipse)(box)
        if shape == "cross":
            inner = box.adjusted(*(0.28 * size * side for side in (1, 1, -1, -1)))
            painter.setPen(QtGui.QPen(white, 2.6))
            painter.drawLine(inner.topLeft(), inner.bottomRight())
            painter.drawLine(inner.topRight(), inner.bottomLeft())
    return sprite.node


def label(placed: PlacedLabel, style: Style) -> Any:
    right, up = placed.offset
    return _label(placed.text, round(right), round(up), tuple(placed.colour), style)


@lru_cache(maxsize=512)
def _label(text: str, right: int, up: int, colour: Colour, style: Style) -> Any:
    """The picture is centred on the labelled point, so that the text keeps its distance at any zoom."""
    font = style.font()
    width, height = _width(text, font) + 6, style.text_height + 4
    sprite = Sprite(width + 2 * abs(right), height + 2 * abs(up))
    box = QtCore.QRectF(abs(right) + right, abs(up) - up, width, height)
    with sprite.painter() as painter:
        _plate(painter, box, style.plate, radius=3)
        _write(painter, box, text, font, _colour(colour), Qt.AlignCenter)
    return sprite.node


@lru_cache(maxsize=4)
def caption(lines: tuple[str, ...], warning: str, room: int, style: Style) -> Sprite:
    """A card no wider than `room`: a heading, further lines, and a warning on amber if there is one."""
    rows = [(line, style.font(bold=index == 0)) for index, line in enumerate(lines)]
    rows += [(warning, style.font(bold=True))] if warning else []
    limit = QtCore.QRect(0, 0, room - 2 * (MARGIN + _PADDING), 0)
    boxes = [QtGui.QFontMetrics(font).boundingRect(limit, _WRAP, text) for text, font in rows]
    width = max(box.width() for box in boxes) + 2
    heights = [box.height() + 2 for box in boxes]
    with _card(width, sum(heights) + 8 * bool(warning), style) as (sprite, painter):
        top = 0
        for index, ((text, font), height) in enumerate(zip(rows, heights, strict=True)):
            box = QtCore.QRectF(0, top, width, height)
            ink = style.ink
            if index == len(lines):
                box = box.translated(0, 6)
                ink = _colour(_ON_WARNING)
                _plate(painter, box.adjusted(-4, -3, 4, 2), _colour(_WARNING), radius=4)
            _write(painter, box, text, font, ink, _WRAP)
            top += height
    return sprite


def legend(shown: Legend, style: Style) -> Sprite:
    return _legend(shown.title, tuple(map(tuple, shown.colours.tolist())), tuple(shown.ticks), style)


@lru_cache(maxsize=4)
def _legend(
    title: str, colours: Sequence[Colour], ticks: Sequence[tuple[float, str]], style: Style
) -> Sprite:
    font = style.font()
    bold = style.font(bold=True)
    line = style.text_height + 4
    beside = _BAR_WIDTH + 9
    width = max([_width(title, bold), *(beside + _width(text, font) for _, text in ticks)])
    bar = QtCore.QRectF(0, 1.7 * line, _BAR_WIDTH, _BAR_HEIGHT)
    with _card(width, bar.bottom() + line / 2, style) as (sprite, painter):
        _write(painter, QtCore.QRectF(0, 0, width, line), title, bold, style.ink)
        ramp = QtGui.QLinearGradient(bar.bottomLeft(), bar.topLeft())
        for index, colour in enumerate(colours):
            ramp.setColorAt(index / max(len(colours) - 1, 1), _colour(colour))
        _plate(painter, bar, ramp, radius=2)
        for fraction, text in ticks:
            level = bar.bottom() - fraction * _BAR_HEIGHT
            _write(painter, QtCore.QRectF(beside, level - line / 2, width, line), text, font, style.ink)
            painter.drawLine(QtCore.QLineF(_BAR_WIDTH, level, _BAR_WIDTH + 4, level))
    return sprite


@lru_cache(maxsize=4)
def key(entries: tuple[tuple[str, Colour], ...], style: Style) -> Sprite:
    """A card that says what each colour stands for."""
    font = style.font()
    line = style.text_height + 7
    beside = 28
    elide = QtGui.QFontMetrics(font).elidedText
    texts = [elide(text, Qt.ElideMiddle, 240) for text, _ in entries[:_MAX_IN_KEY]]
    texts += ["…"] if len(entries) > _MAX_IN_KEY else []
    width = beside + max(_width(text, font) for text in texts)
    with _card(width, line * len(texts), style) as (sprite, painter):
        for row, (_, colour) in enumerate(entries[:_MAX_IN_KEY]):
            _plate(painter, QtCore.QRectF(0, (row + 0.5) * line - 2.5, 20, 5), _colour(colour), radius=2)
        for row, text in enumerate(texts):
            _write(painter, QtCore.QRectF(beside, row * line, width, line), text, font, style.ink)
    return sprite


@lru_cache(maxsize=4)
def inset(shown: Inset, style: Style) -> Sprite:
    """A card with the curve as far as it has come, its title and its reading, and the key to the colours."""
    font = style.font()
    line = style.text_height + 4
    width = max(_INSET_WIDTH, sum(_width(text, font) + _SWATCH + 12 for text, _ in shown.key) - 8)
    limit = QtCore.QRect(0, 0, width, 0)
    title_height = QtGui.QFontMetrics(font).boundingRect(limit, _WRAP, f"{shown.title}: 0000").height()
    plot = QtCore.QRectF(1, line, width - 6, _INSET_HEIGHT)
    with _card(width, plot.bottom() + title_height + line + 8, style) as (sprite, painter):
        _plot(painter, plot, shown, style)
        box = QtCore.QRectF(0, plot.bottom() + 3, width, title_height)
        _write(painter, box, f"{shown.title}: {shown.reading}", font, style.ink, _WRAP)
        left = 0
        for text, colour in shown.key:
            row = QtCore.QRectF(left + _SWATCH + 4, box.bottom() + 5, width, line)
            _plate(
                painter, QtCore.QRectF(left, row.center().y() - 2.5, _SWATCH, 5), _colour(colour), radius=2
            )
            _write(painter, row, text, font, style.ink)
            left += _width(text, font) + _SWATCH + 12
    return sprite


def _plot(painter: Any, box: Any, shown: Inset, style: Style) -> None:
    def curve(shares: Any) -> Any:
        points = (
            QtCore.QPointF(box.left() + x * box.width(), box.bottom() - y * box.height()) for x, y in shares
        )
        return QtGui.QPolygonF(list(points))

    colours = palette(style.dark)
    line = style.text_height + 4
    painter.setBrush(Qt.NoBrush)
    painter.setPen(QtGui.QPen(style.ink, 1))
    painter.drawPolyline(curve([(0, 1.08), (0, 0), (1, 0)]))
    for level, text, colour in shown.levels:
        height = box.bottom() - level / shown.top * box.height()
        is_the_answer = colour == colours.hinge
        painter.setPen(QtGui.QPen(_colour(colour), 1, Qt.DashLine))
        painter.drawLine(QtCore.QLineF(box.left(), height, box.right(), height))
        row = QtCore.QRectF(box.left() + 5, height - line * is_the_answer, box.width() - 5, line)
        side = Qt.AlignLeft if is_the_answer else Qt.AlignRight
        _write(
            painter,
            row,
            text,
            style.font(is_the_answer),
            _colour(colour) if is_the_answer else style.ink,
            side,
        )
    whole, reached = (curve(shares.tolist()) for shares in shown.shares())
    painter.setPen(QtGui.QPen(_colour(colours.faint, 0.7), 1))
    painter.drawPolyline(whole)
    painter.setPen(QtGui.QPen(_colour(colours.curve), 2.5))
    painter.drawPolyline(reached)
    painter.setBrush(_colour(colours.curve))
    painter.drawEllipse(reached.at(reached.size() - 1), 3, 3)


_WRAP = int(Qt.TextWordWrap)


@contextmanager
def _card(width: float, height: float, style: Style) -> Iterator[tuple[Sprite, Any]]:
    """A plate with a margin round it, and a painter whose origin is the corner of its content."""
    inset = MARGIN + _PADDING
    sprite = Sprite(width + 2 * inset, height + 2 * inset)
    with sprite.painter() as painter:
        painter.translate(inset, inset)
        box = QtCore.QRectF(0, 0, width, height).adjusted(-_PADDING, -_PADDING, _PADDING, _PADDING)
        painter.setPen(_colour(palette(style.dark).faint, 0.5))
        painter.setBrush(style.plate)
        painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
        yield sprite, painter


def _plate(painter: Any, box: Any, fill: Any, radius: float) -> None:
    painter.setPen(Qt.NoPen)
    painter.setBrush(QtGui.QBrush(fill))
    painter.drawRoundedRect(box, radius, radius)


def _write(painter: Any, box: Any, text: str, font: Any, ink: Any, flags: Any = Qt.AlignVCenter) -> None:
    painter.setFont(font)
    painter.setPen(ink)
    painter.drawText(box, int(flags), text)


def _width(text: str, font: Any) -> int:
    return QtGui.QFontMetrics(font).horizontalAdvance(text) + 1


def _colour(colour: Colour, opacity: float = 1.0) -> Any:
    return QtGui.QColor.fromRgbF(*colour, opacity)
