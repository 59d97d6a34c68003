"""What scripts/demo does on a virtual screen: the hall's collapse, sizing and drawing."""

from pathlib import Path

import FreeCAD
import FreeCADGui

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.result import show_results
from freecad.strutwork.views import pointing
from support import gui
from support.driving import press

CHECKOUT = Path(__file__).resolve().parents[1]
OUTPUT = CHECKOUT / "build" / "demo"


def run(analysis):
    solved = api.run(analysis)
    print(api.result_of(solved).verdict, end="\n\n")
    return solved


FreeCADGui.activateWorkbench("StrutworkWorkbench")
structure = api.import_model(CHECKOUT / "samples" / "hall.json", FreeCAD.newDocument("Hall"))
collapse, check, sizing = tree.children(structure, "Analysis")
FreeCADGui.ActiveDocument.toggleTreeItem(structure, 2)
pointing.look_at(structure)
show_results(run(collapse))
gui.settle(1)
print("Wrote", gui.screenshot(OUTPUT / "collapse.png"), end="\n\n")

Task.current.close()
api.apply_sizing(run(sizing))
assert api.result_of(run(check)).details["passed"]
press("Drawing")
gui.settle(1)
print("Wrote", gui.screenshot(OUTPUT / "drawing.png"))
print("Wrote", *api.export_drawing(structure.Document.Drawing, OUTPUT / "drawing.pdf"))
