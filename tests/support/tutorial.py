"""docs/tutorial.md, done with real clicks and keys. It runs inside FreeCAD:

scripts/run-in-freecad --script tests/support/tutorial.py docs/images      makes the tutorial's pictures
"""

import subprocess
import sys
from pathlib import Path

import FreeCAD
import FreeCADGui
import numpy as np

from freecad.strutwork.scene.viewport import Projection, pixel_ratio
from freecad.strutwork.tasks.base import Task
from strutwork_panels.qt import QtCore, QtWidgets
from support import gui
from support.driving import complaints, dialog_button, finished
from support.typing_in import editor

CORNERS = [(-3000, 0), (-3000, 3000), (3000, 3000), (3000, 0)]


def xdotool(*words):
    with subprocess.Popen(["xdotool", *map(str, words)]) as hand:
        gui.wait_until(lambda: hand.poll() is not None)
    gui.settle(0.15)


def click_at(point):
    point = point * pixel_ratio()
    xdotool("mousemove", point.x() - 2, point.y() - 2)
    xdotool("mousemove", point.x(), point.y())
    xdotool("click", 1)


def click(widget):
    click_at(widget.mapToGlobal(widget.rect().center()))


def press(command):
    action = FreeCADGui.Command.get(command).getAction()[0]
    gui.wait_until(action.isEnabled, 5)
    bars = FreeCADGui.getMainWindow().findChildren(QtWidgets.QToolBar)
    click(next(button for bar in bars if (button := bar.widgetForAction(action)) and button.isVisible()))
    return finished()


def click_in_view(x, z):
    window = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).activeSubWindow()
    viewer = window.findChild(QtWidgets.QGraphicsView).viewport()
    right, up = Projection.of(FreeCADGui.ActiveDocument.ActiveView).pixels(np.array([[x, 0, z]]))[0]
    click_at(viewer.mapToGlobal(QtCore.QPoint(round(right), round(viewer.height() - up))))


def type_in(key, text):
    click(editor(Task.current.form, key).findChild(QtWidgets.QLineEdit))
    xdotool("key", "ctrl+a")
    xdotool("type", "--", text)


def ok():
    click(dialog_button("Ok"))
    assert Task.current is None, (complaints(), gui.screenshot("tutorial-stuck"))


def draw_the_sketch():
    press("Strutwork_NewSketch")
    gui.settle(1)
    click_in_view(0, 1500)
    xdotool("key", "g", "m")
    for corner in CORNERS:
        click_in_view(*corner)
    xdotool("click", 3)
    xdotool("click", 3)


def follow(picture):
    """Returns the document, with its drawing."""
    FreeCADGui.activateWorkbench("StrutworkWorkbench")
    xdotool("search", "--name", "^FreeCAD [0-9]", "windowfocus")
    draw_the_sketch()
    picture("sketch")
    click(dialog_button("Close"))
    gui.settle(0.5)
    press("Strutwork_Structure")
    press("Strutwork_Section")
    picture("section")
    ok()
    press("Strutwork_Material")
    ok()
    press("Strutwork_Support")
    for x in (-3000, 3000):
        click_in_view(x, 200)
    ok()
    press("Strutwork_LineLoad")
    click_in_view(1000, 3000)
    type_in("Qy", "-15")
    picture("load")
    ok()
    press("Strutwork_NodeLoad")
    click_in_view(-3000, 2700)
    type_in("Fx", "10")
    type_in("Fy", "0")
    ok()
    press("Strutwork_Run")
    picture("collapse")
    press("Strutwork_CodeCombinations")
    ok()
    checked = press("Strutwork_Check").panel
    gui.settle(0.6)
    click_in_view(1000, 3000)
    click(checked.calculation.mode)
    picture("calculation")
    click(dialog_button("Close"))
    press("Strutwork_Restraint")
    click_in_view(1000, 3000)
    ok()
    press("Strutwork_AutoGroup")
    click(press("Strutwork_Size").form.run)
    sized = finished().panel
    picture("sizing")
    click(sized.apply)
    finished()
    press("Strutwork_Drawing")
    picture("drawing")
    return FreeCAD.ActiveDocument


if __name__ == "__main__":
    follow(lambda name: gui.screenshot(Path(sys.argv[1]) / f"tutorial-{name}.png", 0.6))
