"""The members and nodes that a click stands for, on the structure or on one of its sources."""

from collections import Counter
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad.strutwork.document.stubs import ForeignObject, StructureObject
from freecad.strutwork.wireframe import polylines, sources
from freecad.strutwork.wireframe.following import wireframe_of


def members_picked(structure: StructureObject, obj: ForeignObject, subname: str = "") -> list[str]:
    """The members that lie along the edges of `subname`, or of all of `obj`."""
    wireframe = wireframe_of(structure)
    tolerance = structure.Tolerance.Value
    edges = [edge for edge in _shape(obj, subname).Edges if not edge.Degenerated]
    if not edges or not wireframe.members:
        return []
    segments = polylines.Segments([sources.edge_points(edge, tolerance) for edge in edges])
    # The corners of a curved member are on its curve; the middles of its pieces are not.
    probes = np.array(
        [
            (
                points[0],
                points[len(points) // 2] if len(points) > 2 else (points[0] + points[1]) / 2,
                points[-1],
            )
            for points in (member.points for member in wireframe.members.values())
        ]
    )
    reach = 2 * tolerance
    touched = {(probe, edge) for probe, edge, *_ in segments.near(probes.reshape(-1, 3), reach)}
    # All three on one edge: a diagonal may touch three parallel lines, and lies along none.
    counts = Counter((probe // 3, edge) for probe, edge in touched)
    along = {member for (member, _), count in counts.items() if count == 3}
    return [name for k, name in enumerate(wireframe.members) if k in along]


def nodes_picked(structure: StructureObject, obj: ForeignObject, subname: str = "") -> list[str]:
    """The nodes at the vertices of `subname`, or of all of `obj`."""
    return _nodes_at(structure, _shape(obj, subname).Vertexes)


def corners_picked(structure: StructureObject, obj: ForeignObject, subname: str) -> list[str]:
    """The nodes round a face, in order. None unless it is a plain polygon with a node at each corner."""
    wires = _shape(obj, subname).Wires
    if len(wires) != 1 or any(len(sources.edge_points(each, 1.0)) > 2 for each in wires[0].Edges):
        return []
    nodes = _nodes_at(structure, wires[0].OrderedVertexes)
    return nodes if len(nodes) == len(wires[0].Vertexes) else []


def _nodes_at(structure: StructureObject, vertices: list[Part.Vertex]) -> list[str]:
    nodes = wireframe_of(structure).nodes
    if not nodes:
        return []
    names = list(nodes)
    points = np.array(list(nodes.values()))
    found = []
    for vertex in vertices:
        gaps = np.linalg.norm(points - tuple(vertex.Point), axis=1)
        if gaps.min() <= 2 * structure.Tolerance.Value:
            found.append(names[gaps.argmin()])
    return list(dict.fromkeys(found))


def position_picked(structure: StructureObject, member: str, point: Any) -> float:
    """The fraction of the member's length, from its start, at which it is nearest to the point."""
    points = wireframe_of(structure).members[member].points
    return float(polylines.nearest(points, np.array([tuple(point)]))[0][0])


def subname_of(structure: StructureObject, member: str | None = None, node: str | None = None) -> str:
    """The element of the structure's own shape that stands for a member or a node."""
    wireframe = wireframe_of(structure)
    if member is not None:
        return f"Edge{list(wireframe.members).index(member) + 1}"
    return f"Vertex{list(wireframe.nodes).index(str(node)) + 1}"


def _shape(obj: ForeignObject, subname: str) -> Part.Shape:
    """The shape of an element, in the document's coordinates; empty if there is no such element."""
    try:
        return Part.getShape(obj, subname, sources.container_matrix(obj), needSubElement=True)
    except (Part.OCCError, FreeCAD.Base.FreeCADError, IndexError, ValueError):
        return Part.Shape()
