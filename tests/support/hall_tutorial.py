"""docs/tutorial-hall.md, done with real clicks and keys. It runs inside FreeCAD 1.1:

scripts/in-freecad-1.1 scripts/run-in-freecad --script tests/support/hall_tutorial.py docs/images
"""

import runpy
import sys
from pathlib import Path

import FreeCAD
import FreeCADGui

from strutwork_panels.qt import QtWidgets
from support import gui, mouse
from support.driving import finished
from support.manual import ROOT
from support.mouse import choose, choose_in, click, click_in_tree, ok, select, tick, type_in, xdotool


def press(name):
    return mouse.press(f"Strutwork_{name}")


def click_in_view(*point):
    mouse.click_at(mouse.on_screen([1000 * each for each in point]))


def draw_the_lines():
    runpy.run_path(str(ROOT / "samples" / "hall_lines.py"))
    FreeCADGui.activateWorkbench("StrutworkWorkbench")
    xdotool("search", "--name", "FreeCAD [0-9]", "windowfocus")
    gui.settle(0.5)


def make_the_structure():
    click_in_tree("Frames")
    click_in_tree("Posts", "shift")
    press("Structure")
    press("Section")
    ok()
    press("Material")
    ok()
    press("Section")
    choose_in("Kind", "Round bar")
    type_in("Diameter", "20")
    select("Role", "Braces")
    ok()
    press("MemberOptions")
    select("Role", "Braces")
    choose_in("Only", "Tension only")
    ok()
    press("MemberOptions")
    select("Direction", "Along y")
    choose_in("Ends", "Both pinned")
    ok()
    click_in_tree("Posts")
    press("MemberOptions")
    choose_in("Ends", "Pinned at the end")
    type_in("Roll", "90")
    ok()
    click_in_tree("Posts")
    press("Section")
    ok()
    press("Support")
    select("Level", "0 m", key="Nodes")
    choose_in("Preset", "Pinned support")
    ok()


def clad_it(picture):
    for purlin in ((2.5, 9, 6.25), (17.5, 9, 6.25)):
        press("Surface")
        click_in_view(*purlin)
        tick("Restrains")
        picture("roof")
        ok()
    for column in ((0, 12, 1), (20, 12, 2), (10, 0, 2), (15, 30, 2)):
        press("Surface")
        click_in_view(*column)
        ok()


def load_it(picture):
    press("SurfaceLoad")
    type_in("Pressure", "0.25")
    ok()
    press("SurfaceLoad")
    choose_in("Case", "New case: Snow")
    type_in("Pressure", "0.6")
    ok()
    for wall in ("Left wall", "Front wall"):
        press("SurfaceLoad")
        choose_in("Case", "New case: Wind")
        tick("Surfaces", wall)
        type_in("Pressure", "0.45")
        ok()
        press("SurfaceLoad")
        type_in("Pressure", "-0.3")
        picture("wind")
        ok()
    press("CodeCombinations")
    ok()


def design_it(picture):
    click(press("Analysis").form.run)
    choose(finished().panel.tables.choice, "Total loads and reactions")
    press("AutoGroup")
    click(press("Size").form.run)
    click(finished().panel.apply)
    finished()
    picture("check")


def collapse_it(picture):
    task = press("Analysis")
    choose(task.form.head.findChild(QtWidgets.QComboBox), "Plastic collapse")
    click(task.form.run)
    click(finished().panel.go_on)
    finished()
    picture("collapse")
    press("Drawing")


def follow(picture):
    """Returns the document, with its drawing."""
    draw_the_lines()
    make_the_structure()
    for step in (clad_it, load_it, design_it, collapse_it):
        step(picture)
    return FreeCAD.ActiveDocument


if __name__ == "__main__":
    follow(lambda name: gui.screenshot(Path(sys.argv[1]) / f"hall-{name}.png", 0.6))
