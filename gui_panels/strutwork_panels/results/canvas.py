"""A widget that shows a matplotlib page, with a cursor that moves without drawing the page again."""

from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Page

from strutwork.arrays import Array
from strutwork.figures.colours import Palette, palette
from strutwork.reports.paper import DPI, as_image, new_page
from strutwork_panels.qt import Qt, QtCore, QtGui, QtWidgets
from strutwork_panels.widgets import ink, is_dark

_SMALLEST = 160


class Canvas(QtWidgets.QWidget):
    """A subclass draws in `draw` and follows the mouse in `point_at`. Nothing is drawn while hidden."""

    def __init__(self) -> None:
        super().__init__()
        self.axes: list[Axes] = []
        self._image: Any = None
        self.setMinimumWidth(_SMALLEST)

    def draw(self, page: Page, colours: Palette) -> list[Axes]:
        raise NotImplementedError

    def paint_cursor(self, painter: Any) -> None:
        """Paints over the page, with the pen set."""

    def point_at(self, pixel: Array) -> None:
        """The mouse was pressed or dragged here."""

    def redraw(self) -> None:
        self._image = None
        self.update()

    def pixels(self, axes: Axes, points: Array) -> Array:
        """Where data `points` (n, 2) of these axes are in the widget."""
        shares = axes.figure.transFigure.inverted().transform(axes.transData.transform(points))
        return np.column_stack([shares[:, 0] * self.width(), (1 - shares[:, 1]) * self.height()])

    def paintEvent(self, event: Any) -> None:
        if self._image is None:
            self._image = self._render()
        painter = QtGui.QPainter(self)
        try:
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            painter.drawImage(QtCore.QRectF(self.rect()), self._image)
            painter.setPen(QtGui.QPen(QtGui.QColor.fromRgbF(*palette(is_dark(self)).picked), 2))
            if self.axes:
                self.paint_cursor(painter)
        finally:
            painter.end()

    def resizeEvent(self, event: Any) -> None:
        self.redraw()

    def changeEvent(self, event: Any) -> None:
        if event.type() in (QtCore.QEvent.PaletteChange, QtCore.QEvent.StyleChange):
            self.redraw()

    def mousePressEvent(self, event: Any) -> None:
        if self.axes and event.buttons() & Qt.LeftButton:
            position = event.position() if hasattr(event, "position") else event.pos()  # Qt 6, Qt 5
            self.point_at(np.array([position.x(), position.y()], dtype=float))

    mouseMoveEvent = mousePressEvent

    def _render(self) -> Any:
        page = new_page(max(self.width(), _SMALLEST), max(self.height(), self.minimumHeight()), "none")
        self.axes = self.draw(page, replace(palette(is_dark(self)), ink=ink(self).getRgbF()[:3]))
        page.set_dpi(DPI * self.devicePixelRatioF())
        picture = as_image(page)
        content = picture.tobytes()
        return QtGui.QImage(content, picture.width, picture.height, QtGui.QImage.Format_RGBA8888).copy()
