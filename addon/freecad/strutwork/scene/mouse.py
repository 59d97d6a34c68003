"""The mouse over a 3D view: where it hovers, what it clicks, and the box that it drags."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import FreeCADGui
import numpy as np

from freecad.strutwork.document.stubs import Document
from freecad.strutwork.scene.viewport import Projection, view_of
from strutwork.arrays import Array
from strutwork_panels.qt import Qt, QtCore, QtWidgets

_LEAST_DRAG = 6


@dataclass(frozen=True, eq=False)
class Aim:
    """A `pixel` of the view, or the box from `corner` to there. `forward` points away from the eye."""

    projection: Projection
    forward: Array
    pixel: Array
    corner: Array | None = None


class Mouse(QtCore.QObject):
    """A watcher of clicks, boxes and hovering in the 3D view.

    It takes no events, so every style of navigation still works: a drag that moves the camera is no box.
    """

    def __init__(
        self, document: Document, hovered: Callable[[Aim | None], object], chosen: Callable[[Aim], object]
    ) -> None:
        super().__init__()
        self._view = view_of(document)
        self._hovered = hovered
        self._chosen = chosen
        self._pressed: Aim | None = None
        window = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).currentSubWindow()
        self._viewer = window.findChild(QtWidgets.QGraphicsView) if window and self._view else None
        self._surface = self._viewer.viewport() if self._viewer else None
        if self._surface:
            self._band = QtWidgets.QRubberBand(QtWidgets.QRubberBand.Rectangle, self._surface)
            self._surface.installEventFilter(self)
            self._surface.destroyed.connect(self._lose_view)

    def stop(self) -> None:
        if self._surface:
            self._surface.removeEventFilter(self)
            self._band.deleteLater()
            self._lose_view()

    def eventFilter(self, _: Any, event: Any) -> bool:
        kind = event.type()
        if kind in (QtCore.QEvent.MouseButtonPress, QtCore.QEvent.MouseButtonDblClick):
            self._pressed = self._aim(event) if event.buttons() == Qt.LeftButton else None
        elif kind == QtCore.QEvent.MouseMove:
            self._show(self._dragged(event) if event.buttons() != Qt.NoButton else self._aim(event))
        elif kind == QtCore.QEvent.MouseButtonRelease:
            aim = self._dragged(event)
            self._pressed = None
            self._show(None)
            if aim:
                self._chosen(aim)
        elif kind == QtCore.QEvent.Leave:
            self._show(None)
        return False

    def _lose_view(self, *_: object) -> None:
        self._surface = None

    def _aim(self, event: Any) -> Aim:
        at = event.position() if hasattr(event, "position") else event.localPos()  # Qt 6, Qt 5
        projection = Projection.of(self._view)
        pixel = np.array([at.x(), projection.size[1] - at.y()])
        return Aim(projection, np.array(self._view.getViewDirection()), pixel)

    def _dragged(self, event: Any) -> Aim | None:
        pressed = self._pressed
        now = self._aim(event)
        if pressed is None or not np.allclose(pressed.projection.matrix, now.projection.matrix, 1e-4, 1e-10):
            return None
        is_box = np.abs(now.pixel - pressed.pixel).max() >= _LEAST_DRAG
        return replace(now, corner=pressed.pixel) if is_box else pressed

    def _show(self, aim: Aim | None) -> None:
        if aim and aim.corner is not None:
            height = aim.projection.size[1]
            corners = (QtCore.QPoint(round(x), round(height - y)) for x, y in (aim.corner, aim.pixel))
            self._band.setGeometry(QtCore.QRect(*corners).normalized())
        self._band.setVisible(aim is not None and aim.corner is not None)
        self._hovered(aim)
