"""The lines of docs/tutorial-hall.md, in a new document: one sketch, some Draft lines, and arrays."""

from itertools import pairwise

import Draft
import FreeCAD
import Part
import Sketcher
from FreeCAD import Vector

BAY, BAYS = 6000, 5
# The corners of the braced panels, as a share of the span and a height.
CORNERS = [(0, 0), (0, 6000), (0.25, 6500), (0.5, 7000), (0.75, 6500), (1, 6000), (1, 0)]


def frame_sketch(document):
    sketch = document.addObject("Sketcher::SketchObject", "Frame")
    sketch.Placement.Rotation = FreeCAD.Rotation(Vector(1, 0, 0), 90)
    corners = [Vector(*each) for each in ((0, 0), (0, 6000), (10_000, 7000), (20_000, 6000), (20_000, 0))]
    sketch.addGeometry(list(map(Part.LineSegment, corners, corners[1:])))
    for constraint in (
        *(("Coincident", edge, 2, edge + 1, 1) for edge in range(3)),
        ("Coincident", 0, 1, -1, 1),
        ("PointOnObject", 3, 2, -1),
        ("Vertical", 0),
        ("Vertical", 3),
        ("Equal", 0, 3),
        ("Equal", 1, 2),
        ("DistanceY", 0, 1, 0, 2, 6000),
        ("DistanceY", 0, 1, 1, 2, 7000),
    ):
        sketch.addConstraint(Sketcher.Constraint(*constraint))
    sketch.renameConstraint(
        sketch.addConstraint(Sketcher.Constraint("DistanceX", 0, 1, 3, 2, 20_000)), "Span"
    )
    return sketch


def repeat(base, label, step, count):
    Draft.make_ortho_array(base, v_y=Vector(0, step, 0), n_x=1, n_y=count, n_z=1).Label = label


def line(start, end):
    """Between two points (share of the span, y, z). It follows the sketch's span."""
    made = Draft.make_line(*(Vector(20_000 * share, y, z) for share, y, z in (start, end)))
    for name, (share, y, z) in (("Start", start), ("End", end)):
        made.setExpression(name, f"create(<<vector>>; {share} * Frame.Constraints.Span / mm; {y}; {z})")
    return made


def compound(*parts):
    made = document.addObject("Part::Compound", "Compound")
    made.Links = parts
    return made


document = FreeCAD.newDocument("Hall")
frame = frame_sketch(document)
document.recompute()
purlin = Draft.make_line(Vector(), Vector(0, BAY, 0))
posts = [line((share, 0, 0), (share, 0, z)) for share, z in CORNERS[2:-2]]
rods = [
    line((share, y, z), (next_share, BAY - y, next_z))
    for y in (0, BAY)
    for (share, z), (next_share, next_z) in pairwise(CORNERS)
]
repeat(frame, "Frames", BAY, BAYS + 1)
repeat(Draft.make_path_array(purlin, frame, 9, subelements=["Edge2", "Edge3"]), "Purlins", BAY, BAYS)
repeat(compound(*rods), "Rods", (BAYS - 1) * BAY, 2)
repeat(compound(*posts), "Posts", BAYS * BAY, 2)
document.recompute()
if FreeCAD.GuiUp:
    FreeCAD.Gui.ActiveDocument.ActiveView.viewIsometric()
    FreeCAD.Gui.ActiveDocument.ActiveView.fitAll()
