"""Sketches and small structures for the tests that run inside FreeCAD. Points are in millimetres."""

import FreeCAD
import numpy as np
import Part

from freecad.strutwork import api
from freecad.strutwork.exchange.export import export

V = FreeCAD.Vector
XY = FreeCAD.Rotation()
XZ = FreeCAD.Rotation(V(1, 0, 0), 90)
YZ = FreeCAD.Rotation(V(1, 1, 1), 120)
PORTAL = [((0, 0), (0, 2000)), ((0, 2000), (3000, 2000)), ((3000, 2000), (3000, 0))]


def line(start, end):
    return Part.LineSegment(V(*start), V(*end))


def sketch_of(document, lines, rotation=XZ):
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement.Rotation = rotation
    for start, end in lines:
        sketch.addGeometry(line(start, end))
    document.recompute()
    return sketch


def drag(sketch, geometry, end, point):
    # FreeCAD 1.1 renamed it.
    (getattr(sketch, "moveGeometry", None) or sketch.movePoint)(geometry, end, point)


def steel_frame(document, lines=PORTAL, rotation=XZ, self_weight=False):
    """The sketch and its structure, of IPE 200 in S235, fixed wherever it touches y = 0."""
    sketch = sketch_of(document, lines, rotation)
    structure = api.make_structure(sketch, units=("m", "kN"), self_weight=self_weight)
    api.make_section(structure, "IPE 200")
    api.make_material(structure, "S235")
    feet = [name for name, (_, y) in export(structure).data["nodes"].items() if y == 0]
    api.make_support(structure, feet)
    document.recompute()
    return sketch, structure


def node_at(structure, *point):
    """The name of the node at these coordinates of the model, in millimetres."""
    wireframe = api.wireframe_of(structure)
    (name,) = (
        name
        for name, place in wireframe.nodes.items()
        if np.allclose(wireframe.to_model(place)[: len(point)], point, atol=1e-3)
    )
    return name


def member_at(structure, *middle):
    """The name of the member whose middle is there."""
    wireframe = api.wireframe_of(structure)
    (name,) = (
        name
        for name, member in wireframe.members.items()
        if np.allclose(wireframe.to_model(member.point_at(0.5))[: len(middle)], middle, atol=1e-3)
    )
    return name


def where(load):
    """In millimetres, what the solver is given: the point of each force, or both ends of each line load."""
    exported = export(api.tree.structure_of(load))
    data, found = exported.data, []
    for place, obj in exported.sources.items():
        if obj is not load:
            continue
        entry = data["load_cases"][place[1]][place[2]]
        if "node" in entry:
            points = [data["nodes"][entry["node"]]]
        else:
            start, end = (np.array(data["nodes"][node]) for node in data["members"][entry["member"]]["nodes"])
            length = np.linalg.norm(end - start)
            distances = [entry["at"]] if "at" in entry else [entry.get("from", 0), entry.get("to", length)]
            points = [start + (end - start) * distance / length for distance in distances]
        found.append(tuple(round(each * exported.scale) for point in points for each in point))
    return found


def blocking(structure, analysis=None):
    return [finding for finding in api.check(structure, analysis) if finding.blocks]


def answer(analysis):
    """Run, and return the result as the command line writes it."""
    return api.result_of(api.run(analysis)).to_dict()


def reopened(document, folder):
    path = str(folder / f"{document.Name}.FCStd")
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(path)
    document.UndoMode = 1
    return document
