"""What scripts/demo does on a virtual screen: the portal's collapse, its sizing, and its drawing."""

import runpy
from pathlib import Path

import FreeCADGui

from freecad.strutwork import api
from freecad.strutwork.tasks.result import show_results
from freecad.strutwork.views import pointing
from strutwork.cli.summary import summary
from support import gui

CHECKOUT = Path(__file__).resolve().parents[1]
OUTPUT = CHECKOUT / "build" / "demo"

FreeCADGui.activateWorkbench("StrutworkWorkbench")
portal = runpy.run_path(str(CHECKOUT / "samples" / "portal.py"))
structure = portal["structure"]
print(summary(api.result_of(portal["solved"])), end="\n\n")
pointing.look_at(structure)
show_results(portal["solved"])
gui.settle(0.5)
print("Wrote", gui.screenshot(OUTPUT / "collapse.png"), end="\n\n")

sized = api.run(portal["sizing"])
print(summary(api.result_of(sized)), end="\n\n")
api.apply_sizing(sized)
print("Wrote", *api.export_drawing(api.make_drawing(structure), OUTPUT / "drawing.pdf"))
