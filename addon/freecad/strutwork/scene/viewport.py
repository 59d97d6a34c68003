"""A document's 3D view: where points fall on the screen, how to frame them, and what lies behind them."""

from dataclasses import dataclass
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin

from freecad.strutwork.document.stubs import Document
from strutwork.arrays import Array
from strutwork_panels.qt import QtCore, QtWidgets

# FreeCAD's own defaults: a flat colour, and the top and bottom of the gradient.
_FLAT = {"BackgroundColor": 0x1414A3FF}
_GRADIENT = {"BackgroundColor2": 0x333365FF, "BackgroundColor3": 0xABABC1FF}


def dark_background() -> bool:
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    graded = settings.GetBool("Gradient", True) or settings.GetBool("RadialGradient", False)
    codes = [settings.GetUnsigned(*entry) for entry in (_GRADIENT if graded else _FLAT).items()]
    red, green, blue, _ = np.mean([list(code.to_bytes(4, "big")) for code in codes], axis=0)
    return bool(0.3 * red + 0.59 * green + 0.11 * blue < 140)


def pixel_ratio() -> float:
    """Pixels of the screen to each of Qt's, which is more than one on a dense screen."""
    return float(FreeCADGui.getMainWindow().devicePixelRatioF())


def view_of(document: Document) -> Any:
    """The 3D view of a document: the active one if it has several, None if it has none."""
    gui_document = FreeCADGui.getDocument(document.Name)
    if hasattr(gui_document.ActiveView, "getCameraNode"):
        return gui_document.ActiveView
    return next(iter(gui_document.mdiViewsOfType("Gui::View3DInventor")), None)


def bring_to_front(document: Document) -> None:
    """Puts its 3D view before its sheets. One who has turned to another document is left there."""
    if document == FreeCAD.ActiveDocument and (view := view_of(document)):
        FreeCADGui.getMainWindow().setActiveWindow(view)


def fit_active_window() -> None:
    """Shows the whole of a 3D view or of a drawing's sheet."""
    if window := FreeCADGui.getMainWindow().getActiveWindow():
        window.sendMessage("ViewFit")


@dataclass(frozen=True)
class Projection:
    """The mapping from the document to a view of this `size`, in Qt's pixels from its lower left."""

    matrix: tuple[tuple[float, ...], ...]
    size: tuple[float, float]

    @classmethod
    def of(cls, view: Any) -> "Projection":
        width, height = (max(side, 1) / pixel_ratio() for side in view.getSize())
        camera = view.getCameraNode()
        volume = camera.getViewVolume(width / height)
        if width < height:
            volume.scale(height / width)
        matrix = np.array(volume.getMatrix().getValue())
        # Depth is left out: FreeCAD moves the clipping planes at every redraw.
        return cls(tuple(map(tuple, matrix[:, [0, 1, 3]].round(12).tolist())), (width, height))

    def pixels(self, points: Array) -> Array:
        """Where `points` (n, 3) fall (n, 2). One behind the camera falls far outside the view."""
        matrix = np.array(self.matrix)
        clip = points @ matrix[:3] + matrix[3]
        return (clip[:, :2] / np.maximum(clip[:, 2:], 1e-9) + 1) * np.array(self.size) / 2

    def shows(self, points: Array) -> bool:
        pixels = self.pixels(points)
        return bool(((pixels >= 0) & (pixels <= self.size)).all())


def _hidden_by_panels() -> tuple[int, int]:
    """The widths of the view, left and right, that panels lie over, as the tasks do in FreeCAD 1.1."""
    window = FreeCADGui.getMainWindow()
    view = _on_screen(window.centralWidget())
    docks = (dock for dock in window.findChildren(QtWidgets.QDockWidget) if dock.isVisible())
    over = [box for dock in docks if (box := _on_screen(dock) & view) and box.width() < view.width() / 2]
    left = max((box.width() for box in over if box.center().x() < view.center().x()), default=0)
    right = max((box.width() for box in over if box.center().x() >= view.center().x()), default=0)
    return left, right


def _on_screen(widget: Any) -> Any:
    return QtCore.QRect(widget.mapToGlobal(QtCore.QPoint()), widget.size())


def frame(view: Any, points: Array, margins: tuple[float, float, float, float] = (60, 50, 60, 50)) -> None:
    """Pans and zooms until `points` (n, 3) fill the view but for margins: left, bottom, right, top."""
    if view is None or not len(points):
        return
    camera = view.getCameraNode()
    turn = camera.orientation.getValue()
    axes = np.array([turn.multVec(coin.SbVec3f(*axis)).getValue() for axis in np.eye(3).tolist()])
    seen = points @ axes.T
    low, high = seen.min(axis=0), seen.max(axis=0)
    size = np.array(Projection.of(view).size)
    before, after = np.minimum(np.reshape(margins, (2, 2)), 0.42 * size)
    before[0], after[0] = np.minimum(np.add((before[0], after[0]), _hidden_by_panels()), 0.45 * size[0])
    per_pixel = float(((high - low)[:2] / (size - before - after)).max()) or 1.0
    centre = (low + high) / 2 + np.append(per_pixel * (after - before) / 2, 0)
    height = per_pixel * size.min()
    if camera.isOfType(coin.SoOrthographicCamera.getClassTypeId()):
        camera.height = height
        distance = height + (high - low)[2]
    else:
        distance = height / 2 / np.tan(camera.heightAngle.getValue() / 2) + (high - low)[2] / 2
    camera.focalDistance = float(distance)
    camera.position = ((centre + np.array([0, 0, distance])) @ axes).tolist()
