"""Small drawings inside panels: a curve on axes, and a section with its dimensions."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile, outline
from strutwork_panels.measures import SIZE, Notation
from strutwork_panels.qt import QtCore, QtGui, QtWidgets
from strutwork_panels.widgets import accent, ink


class _Canvas(QtWidgets.QLabel):
    """A label, so that a theme gives it the colour of text."""

    def __init__(self, notation: Notation, height: int) -> None:
        super().__init__()
        self.notation = notation
        self.setFixedHeight(height)

    @contextmanager
    def painting(self) -> Iterator[Any]:
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        font = self.font()
        font.setPixelSize(11)
        painter.setFont(font)
        painter.setPen(ink(self))
        try:
            yield painter
        finally:
            painter.end()


def _polygon(points: Array) -> Any:
    return QtGui.QPolygonF([QtCore.QPointF(x, y) for x, y in points.tolist()])


def _line(painter: Any, *ends: float) -> None:
    painter.drawLine(QtCore.QLineF(*ends))


def _write(painter: Any, x: float, y: float, text: str, side: str = "") -> None:
    """Text centred on a point, or to its "left" or "right"."""
    width = painter.fontMetrics().horizontalAdvance(text)
    painter.drawText(QtCore.QPointF(x - width * {"left": 1, "": 0.5, "right": 0}[side], y + 4), text)


class CurveSketch(_Canvas):
    """One curve, with its extremes written on the axes."""

    def __init__(self, notation: Notation) -> None:
        super().__init__(notation, 120)
        self.points: Array = np.zeros((0, 2))
        self._titles = "", ""

    def plot(self, x: Sequence[float] | Array, y: Sequence[float] | Array, across: str, up: str) -> None:
        self.points = np.column_stack([x, y])
        self._titles = across, up
        self.update()

    def paintEvent(self, event: Any) -> None:
        if len(self.points) < 2 or not np.isfinite(self.points).all():
            return
        low, high = np.minimum(self.points.min(axis=0), 0), np.maximum(self.points.max(axis=0), 0)
        left = 48
        right = self.width() - 14
        top = 20
        bottom = self.height() - 20
        scale = np.array([right - left, top - bottom]) / np.where(high > low, high - low, 1)
        x0, y0 = -low * scale + [left, bottom]
        with self.painting() as painter:
            _line(painter, left, y0, right, y0)
            _line(painter, x0, top, x0, bottom)
            for value in {low[1], high[1]}:
                _write(painter, left - 4, y0 + value * scale[1], self.notation.number(value, 3), "left")
            _write(painter, left, bottom + 11, self.notation.number(low[0], 3))
            _write(painter, right + 12, bottom + 11, self.notation.number(high[0], 3), "left")
            _write(painter, (left + right) / 2, bottom + 11, self._titles[0])
            _write(painter, 2, 6, self._titles[1], "right")
            painter.setPen(QtGui.QPen(accent(self), 2 if len(self.points) < 500 else 1))
            painter.drawPolyline(_polygon(self.points * scale + [x0, y0]))


class SectionSketch(_Canvas):
    """A profile to scale, with its depth and width dimensioned and its walls written below."""

    def __init__(self, notation: Notation) -> None:
        super().__init__(notation, 150)
        self.setMinimumWidth(130)
        self.profile: Profile | None = None

    def draw(self, profile: Profile | None) -> None:
        self.profile = profile
        self.update()

    def paintEvent(self, event: Any) -> None:
        if self.profile is None:
            return
        loops = outline(self.profile)
        low, high = loops[0].min(axis=0), loops[0].max(axis=0)
        room = np.array([self.width() - 34, self.height() - 44])
        scale = (room / (high - low)).min()
        centre = room / 2 + [26, 24]
        (left, top) = centre - (high - low) * scale / 2
        (right, bottom) = centre + (high - low) * scale / 2
        path = QtGui.QPainterPath()
        for loop in loops:
            path.addPolygon(_polygon((loop - (low + high) / 2) * [scale, -scale] + centre))
            path.closeSubpath()
        width, depth = (self.notation.write(size, SIZE, 4) for size in high - low)
        with self.painting() as painter:
            painter.fillPath(path, accent(self))
            _write(painter, self.width() / 2, self.height() - 8, self._walls(self.profile))
            _dimension(painter, left, right, top - 7, width)
            painter.rotate(-90)
            _dimension(painter, -bottom, -top, left - 7, depth)

    def _walls(self, profile: Profile) -> str:
        unit = self.notation.size(SIZE)
        walls = [key for key in ("t", "tw", "tf") if key in profile.dimensions]
        return "   ".join(f"{key} {self.notation.number(profile.dimensions[key] / unit, 3)}" for key in walls)


def _dimension(painter: Any, start: float, end: float, level: float, text: str) -> None:
    _line(painter, start, level, end, level)
    for at in (start, end):
        _line(painter, at, level - 3, at, level + 3)
    _write(painter, (start + end) / 2, level - 9, text)
