"""docs/tutorial.md, done with real clicks and keys. It runs inside FreeCAD:

scripts/run-in-freecad --script tests/support/tutorial.py docs/images      makes the tutorial's pictures
"""

import sys
from pathlib import Path

import FreeCAD
import FreeCADGui

from support import gui, mouse
from support.driving import dialog_button, finished
from support.mouse import click, ok, press, type_in, xdotool

CORNERS = [(-3000, 0), (-3000, 3000), (3000, 3000), (3000, 0)]


def click_in_view(x, z):
    mouse.click_at(mouse.on_screen((x, 0, z)))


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
