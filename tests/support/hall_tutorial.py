"""docs/tutorial-hall.md, done with real clicks and keys. It runs inside FreeCAD 1.1:

scripts/in-freecad-1.1 scripts/run-in-freecad --script tests/support/hall_tutorial.py docs/images
"""

import runpy
import sys
from pathlib import Path

import FreeCAD
import FreeCADGui

from freecad.strutwork import api
from freecad.strutwork.tasks.base import Task
from strutwork_panels.qt import QtCore, QtWidgets
from support import gui, mouse
from support.driving import finished
from support.manual import ROOT
from support.mouse import choose, choose_in, click, click_in_tree, ok, select, tick, type_in, xdotool
from support.typing_in import editor


def press(name):
    return mouse.press(f"Strutwork_{name}")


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
    choose_in("Preset", "Base plate")
    ok()


def clad_it(picture):
    press("Cladding")
    type_in("RoofWeight", "0.25")
    tick("Restrains")
    picture("roof")
    ok()


def load_it(picture):
    press("Site")
    type_in("WindSpeed", "25")
    click(editor(Task.current.form, "Terrain").buttons["III"])
    type_in("GroundSnow", "0.75")
    show_case("wind front 1")
    picture("wind")
    ok()


def show_case(name):
    cases = editor(Task.current.form, "case").list
    mouse.scroll_to(cases)
    (item,) = cases.findItems(name, QtCore.Qt.MatchExactly)
    mouse.click_row(cases, cases.indexFromItem(item))


def design_it(picture):
    click(press("Analysis").form.run)
    choose(finished().panel.tables.choice, "Total loads and reactions")
    press("AutoGroup")
    click(press("Size").form.run)
    click(finished(600).panel.apply)
    finished(600)
    picture("check")


def collapse_it(picture):
    task = press("Analysis")
    choose(task.form.head.findChild(QtWidgets.QComboBox), "Plastic collapse")
    choose(editor(task.form.page, "load").findChild(QtWidgets.QComboBox), "ULS snow even")
    click(task.form.run)
    finished(300)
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
    hall = follow(lambda name: gui.screenshot(Path(sys.argv[1]) / f"hall-{name}.png", 0.6))
    api.export_drawing(hall.Drawing, ROOT / "build" / "hall.pdf")
