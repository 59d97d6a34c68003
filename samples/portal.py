"""A macro: the portal of portal.json, from a sketch of three lines to its collapse."""

import FreeCAD
import Part
import Sketcher

from freecad.strutwork import api

document = FreeCAD.newDocument("Portal")
sketch = document.addObject("Sketcher::SketchObject", "Sketch")
sketch.Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 90)
corners = [FreeCAD.Vector(x, y) for x, y in ((0, 0), (0, 2000), (3000, 2000), (3000, 0))]
sketch.addGeometry([Part.LineSegment(*corners[line : line + 2]) for line in range(3)])
sketch.addConstraint([Sketcher.Constraint("Coincident", line, 2, line + 1, 1) for line in range(2)])
left, beam, right = ((sketch, f"Edge{number}") for number in (1, 2, 3))

structure = api.make_structure(sketch, "Portal frame", units=("m", "kN"), self_weight=False)
api.make_material(structure, {"E": "205 GPa", "fy": "240 MPa", "density": "7850 kg/m3"}, name="Steel")
api.make_section(structure, {"A": "22.8 cm2", "I": "935 cm4", "Z": "134.55 cm3"}, [left, right], "Columns")
api.make_section(structure, {"A": "33.4 cm2", "I": "2140 cm4", "Z": "246.1 cm3"}, beam, "Beam")
api.make_support(structure, (sketch, "Vertex1"), "fixed", "Fixed foot")
api.make_support(structure, (sketch, "Vertex4"), "pinned", "Pinned foot")
api.make_load(structure, (sketch, "Vertex2"), name="Sideways", fx="1 kN")
api.make_load(structure, beam, name="At midspan", at=0.5, relative=True, fy="-2 kN")

collapse = api.make_analysis(structure, "collapse", interaction="none")
families = {"Columns": {"family": "IPE"}, "Beam": {"family": "IPE"}}
sizing = api.make_analysis(
    structure, "sizing", sections=families, limits={"collapse": 43, "section_class": True}
)
solved = api.run(collapse)
print(api.result_of(solved).verdict)
