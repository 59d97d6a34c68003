"""What scripts/demo shows in your own FreeCAD: the portal, sketched and collapsed."""

import runpy
from pathlib import Path

import FreeCADGui
from PySide import QtCore

from freecad.strutwork.tasks.result import show_results
from freecad.strutwork.views import pointing


def show():
    FreeCADGui.activateWorkbench("StrutworkWorkbench")
    portal = runpy.run_path(str(Path(__file__).resolve().parents[1] / "samples" / "portal.py"))
    pointing.look_at(portal["structure"])
    show_results(portal["solved"])


QtCore.QTimer.singleShot(0, show)
