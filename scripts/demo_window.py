"""What scripts/demo shows in your own FreeCAD: the hall, as it collapses."""

import FreeCADGui
from PySide import QtCore

from freecad.strutwork import resources
from freecad.strutwork.tasks.samples import open_sample


def show():
    FreeCADGui.activateWorkbench("StrutworkWorkbench")
    open_sample(resources.SAMPLES / "hall.FCStd")


QtCore.QTimer.singleShot(0, show)
