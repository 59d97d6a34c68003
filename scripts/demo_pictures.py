"""What scripts/demo does on a virtual screen: the hall's true collapse as a film, its sizing and drawing."""

from pathlib import Path

import FreeCAD
import FreeCADGui

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.result import show_results
from freecad.strutwork.views import pointing
from strutwork_panels.qt import QtWidgets
from support import gui
from support.driving import press

CHECKOUT = Path(__file__).resolve().parents[1]
OUTPUT = CHECKOUT / "build" / "demo"
FILM_SIZE = 840, 480


def run(analysis):
    solved = api.run(analysis)
    print(api.result_of(solved).verdict, end="\n\n")
    return solved


def export_the_film(task, path):
    """The panel's own export, from a view of the film's size with no panel over it."""
    window = FreeCADGui.getMainWindow()
    docks = [dock for dock in window.findChildren(QtWidgets.QDockWidget) if dock.isVisible()]
    for dock in docks:
        dock.hide()
    gui.settle(0.5)
    width, height = FreeCADGui.ActiveDocument.ActiveView.getSize()
    window.resize(window.width() + FILM_SIZE[0] - width, window.height() + FILM_SIZE[1] - height)
    gui.settle(0.5)
    task.scene.frame()
    gui.settle(0.5)
    task.panel.exports.animation(path)
    for dock in docks:
        dock.show()
    gui.fill_screen()


# A plain background, which a GIF's few colours show without bands.
view_settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
view_settings.SetBool("Gradient", False)
view_settings.SetUnsigned("BackgroundColor", 0xFFFFFFFF)

FreeCADGui.activateWorkbench("StrutworkWorkbench")
structure = api.import_model(CHECKOUT / "samples" / "hall.json", FreeCAD.newDocument("Hall"))
collapse, check, sizing = tree.children(structure, "Analysis")
FreeCADGui.ActiveDocument.toggleTreeItem(structure, 2)
pointing.look_at(structure)
task = show_results(run(collapse))
gui.settle(1)
print("Wrote", gui.screenshot(OUTPUT / "collapse.png"))
export_the_film(task, OUTPUT / "collapse.gif")
print(
    f"Wrote {OUTPUT / 'collapse.gif'}, of {(OUTPUT / 'collapse.gif').stat().st_size / 1e6:.1f} MB", end="\n\n"
)

Task.current.close()
api.apply_sizing(run(sizing))
assert api.result_of(run(check)).details["passed"]
press("Drawing")
gui.settle(1)
print("Wrote", gui.screenshot(OUTPUT / "drawing.png"))
print("Wrote", *api.export_drawing(structure.Document.Drawing, OUTPUT / "drawing.pdf"))
