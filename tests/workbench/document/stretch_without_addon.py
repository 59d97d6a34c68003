"""What a colleague without the add-on does: opens the document, lengthens a column, and saves."""

import sys

import FreeCAD

document = FreeCAD.openDocument(sys.argv[1])
assert document.Structure.Proxy is None
assert len(document.Sketch.Shape.Edges) == len(document.Structure.Shape.Edges) == 3
document.Sketch.solve()
move = getattr(document.Sketch, "moveGeometry", None) or document.Sketch.movePoint
move(0, 1, FreeCAD.Vector(0, -500))
document.recompute()
document.save()
