"""Starts a long run and returns, whereupon FreeCAD is closed."""

import os

import FreeCAD
import FreeCADGui

from freecad.strutwork import api, running
from support import gui
from support.sketches import steel_frame

_, structure = steel_frame(FreeCAD.newDocument())
api.make_load(structure, "N2", fx=1)
steps = []
running.start(api.make_analysis(structure, "nonlinear", strategy="load-control", steps=20_000), steps.append)
gui.wait_until(lambda: steps)
# The launcher would end the process at a stroke. Have it close the window instead, as a user does.
os._exit = lambda _: FreeCADGui.getMainWindow().close()
