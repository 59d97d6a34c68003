"""The edges of sketches, Draft objects and shapes, through any links, arrays and containers."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad.strutwork.document.properties import DocumentObject
from freecad.strutwork.document.tree import role_of
from freecad.strutwork.wireframe import polylines
from freecad.strutwork.wireframe.types import Line
from strutwork.arrays import Array

_FINE_ANGLE = 0.01
_ARRAY_COUNTS = ("NumberX", "NumberY", "NumberZ", "NumberPolar", "NumberCircles")


@dataclass(frozen=True)
class Leaf:
    """One appearance of an object that has edges. `matrix` takes its own axes to the document's."""

    path: str
    obj: DocumentObject
    matrix: Array

    @property
    def is_sketch(self) -> bool:
        return self.obj.isDerivedFrom("Sketcher::SketchObject")

    def placed(self, points: Array) -> Array:
        return points @ self.matrix[:3, :3].T + self.matrix[:3, 3]


def leaves(sources: list[DocumentObject]) -> list[Leaf]:
    return [
        leaf
        for source in dict.fromkeys(sources)
        for leaf in _leaves(source, "", source.Name, container_matrix(source))
    ]


def lines(found: list[Leaf], tolerance: float) -> list[Line]:
    """Every edge but construction lines. Curves become polylines that stay well within `tolerance`."""
    edges: dict[DocumentObject, list[tuple[str, Array]]] = {}
    result = []
    for leaf in found:
        if leaf.obj not in edges:
            edges[leaf.obj] = list((_sketch_edges if leaf.is_sketch else _shape_edges)(leaf.obj, tolerance))
        result += [
            Line(f"{leaf.path}#{key}", leaf.placed(points), points[[0, -1]])
            for key, points in edges[leaf.obj]
        ]
    return result


def containers(structure: DocumentObject) -> list[DocumentObject]:
    """The containers that the structure must depend on to follow its sources, as they do not."""
    own = _containers(structure)
    around = dict.fromkeys(each for source in structure.Sources for each in _containers(source))
    return [each for each in around if each not in own]


def container_matrix(obj: DocumentObject) -> FreeCAD.Matrix:
    matrix = FreeCAD.Matrix()
    for container in _containers(obj):
        matrix = container.Placement.toMatrix().multiply(matrix)
    return matrix


def edge_points(edge: Any, tolerance: float) -> Array:
    if isinstance(edge.Curve, Part.Line):
        points = [edge.valueAt(edge.FirstParameter), edge.valueAt(edge.LastParameter)]
    else:
        points = edge.discretize(Angular=_FINE_ANGLE, Curvature=tolerance / 8)
    return np.array([tuple(point) for point in points])


def _containers(obj: DocumentObject) -> list[DocumentObject]:
    container = obj.getParentGeoFeatureGroup()
    return [container, *_containers(container)] if container else []


def _leaves(
    root: DocumentObject, subname: str, path: str, outer: FreeCAD.Matrix, with_placement: bool = True
) -> Iterator[Leaf]:
    """What lies under `subname` of `root`. The matrix is FreeCAD's, which knows the rules of links."""
    obj = root.getSubObject(subname, 1)
    target, linking = obj.getLinkedObject(True, FreeCAD.Matrix(), False) if obj else (None, None)
    if target is None or role_of(target) or target.isDerivedFrom("App::OriginFeature"):
        return
    matrix = root.getSubObject(subname, 4, FreeCAD.Matrix(outer), with_placement).multiply(linking)
    parts = () if target.isDerivedFrom("PartDesign::Body") else target.getSubObjects()
    if parts:
        for part in parts:
            step = part + _array_size(target, len(parts)) if part[0].isdigit() else part
            yield from _leaves(root, subname + part, f"{path}/{step}", outer, with_placement)
    elif copies := _copies(target):
        for number, copy in enumerate(copies):
            step = f"{number}.{_array_size(target, len(copies))}"
            yield from _leaves(target.Base, "", f"{path}/{step}", matrix.multiply(copy), with_placement=False)
    elif target.isDerivedFrom("Part::Feature"):
        yield Leaf(path, target, np.reshape(matrix.A, (4, 4)))


def _copies(obj: DocumentObject) -> list[FreeCAD.Matrix]:
    """Where each copy lies, in a Draft array that is one shape and not links."""
    if not hasattr(obj, "ArrayType") or not obj.Base or obj.Fuse or obj.Shape.isNull():
        return []
    return [copy.Placement.toMatrix() for copy in obj.Shape.childShapes(False, False)]


def _array_size(array: DocumentObject, count: int) -> str:
    """A part of each copy's key: when an array grows, its copies are numbered anew."""
    return "x".join(
        map(str, (count, *(getattr(array, name) for name in _ARRAY_COUNTS if hasattr(array, name))))
    )


def _sketch_edges(sketch: DocumentObject, tolerance: float) -> Iterator[tuple[str, Array]]:
    """From the geometry, not the shape, which lags while the sketch is being edited."""
    drawn = [
        geometry
        for index, geometry in enumerate(sketch.Geometry)
        if not isinstance(geometry, Part.Point) and not sketch.getConstruction(index)
    ]
    # Trimming the middle out of a line leaves two with one tag.
    by_tag: dict[str, list[Any]] = {}
    for geometry in drawn:
        by_tag.setdefault(geometry.Tag[:13], []).append(geometry)
    for tag, twins in by_tag.items():
        for number, geometry in enumerate(twins):
            if isinstance(geometry, Part.LineSegment):
                points = np.array([tuple(geometry.StartPoint), tuple(geometry.EndPoint)])
            else:
                points = edge_points(geometry.toShape(), tolerance)
            yield from _opened(f"{tag}/{len(twins)}:{number}" if twins[1:] else tag, points, tolerance)


def _shape_edges(obj: DocumentObject, tolerance: float) -> Iterator[tuple[str, Array]]:
    """Numbered within the way they connect, so that any other connection gives other keys."""
    if obj.Shape.isNull():
        return
    inverse = np.reshape(obj.Shape.Matrix.inverse().A, (4, 4))
    edges = [edge for edge in obj.Shape.Edges if not edge.Degenerated and len(edge.Vertexes)]
    numbers: dict[int, int] = {}
    ends = [numbers.setdefault(vertex.hashCode(), len(numbers)) for edge in edges for vertex in edge.Vertexes]
    connection = zlib.crc32(repr(ends).encode())
    for index, edge in enumerate(edges):
        points = edge_points(edge, tolerance) @ inverse[:3, :3].T + inverse[:3, 3]
        yield from _opened(f"{connection:x}:{index}", points, tolerance)


def _opened(key: str, points: Array, tolerance: float) -> Iterator[tuple[str, Array]]:
    """A closed curve as two halves, since a member needs two nodes."""
    if len(points) < 5 or np.linalg.norm(points[0] - points[-1]) > tolerance:
        yield key, points
        return
    known = polylines.fractions(points)
    middle = polylines.at(points, np.array([0.5]))
    yield f"{key}a", np.vstack([points[known < 0.5 - 1e-6], middle])
    yield f"{key}b", np.vstack([middle, points[known > 0.5 + 1e-6]])
