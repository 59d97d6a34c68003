"""The edges of sketches and shapes and the axes of BIM objects, through any links, arrays and containers."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import FreeCAD
import numpy as np
import Part

from freecad.strutwork.bim import elements, frameforge
from freecad.strutwork.bim.axis import Axis, kind_of
from freecad.strutwork.document.stubs import DocumentObject, ForeignObject, StructureObject
from freecad.strutwork.document.tree import role_of
from freecad.strutwork.wireframe import polylines
from freecad.strutwork.wireframe.types import Line
from strutwork.arrays import Array
from strutwork.files.neutral.near_misses import Join, join

_FINE_ANGLE = 0.01
_NO_LINES = ("Profile", "Axis", "AxisSystem", "Shape2DView", "Hatch", "ShapeString")
_LINK = "#link "
# The least and the greatest size, in millimetres, at which an imported drawing is taken on trust.
PLAUSIBLE_SIZES = (2e3, 1e6)
_ARRAY_COUNTS = ("NumberX", "NumberY", "NumberZ", "NumberPolar", "NumberCircles")


@dataclass(frozen=True)
class Leaf:
    """One appearance of an object that has edges. `matrix` takes its own axes to the document's.

    A solid gives its `axes`, if it has any, unless it is taken `by_edges`.
    """

    path: str
    obj: ForeignObject
    matrix: Array
    by_edges: bool = False
    in_container: bool = False

    @cached_property
    def is_solid(self) -> bool:
        return not self.is_sketch and (elements.is_element(self.obj) or bool(self.obj.Shape.Solids))

    @cached_property
    def axes(self) -> list[Axis]:
        has_axes = not self.by_edges and elements.is_element(self.obj)
        return [axis.placed(self.matrix) for axis in elements.axes_of(self.obj)] if has_axes else []

    @property
    def is_left_out(self) -> bool:
        return not self.by_edges and self.is_solid and not self.axes

    @property
    def is_sketch(self) -> bool:
        return self.obj.isDerivedFrom("Sketcher::SketchObject")

    def placed(self, points: Array) -> Array:
        return points @ self.matrix[:3, :3].T + self.matrix[:3, 3]


def leaves(sources: list[ForeignObject], by_edges: bool = False, scale: float = 1.0) -> list[Leaf]:
    scaling = np.diag([scale, scale, scale, 1.0])
    found = []
    for root in dict.fromkeys(sources) if by_edges else _without_containers(sources):
        inside = list(_leaves(root, "", root.Name, container_matrix(root)))
        found += [
            replace(leaf, matrix=scaling @ leaf.matrix, by_edges=by_edges, in_container=root not in sources)
            for leaf in (inside if by_edges else _without_scaffolding(inside))
        ]
    return found if by_edges else _without_later_stages(found)


def leaves_of(structure: StructureObject) -> list[Leaf]:
    return leaves(structure.Sources, structure.Solids == "edges", structure.Scale or 1.0)


def lines(found: list[Leaf], tolerance: float) -> list[Line]:
    """Every axis, and every edge but construction lines. Curves are polylines well within `tolerance`."""
    edges: dict[ForeignObject, list[tuple[str, Array]]] = {}
    result = []
    for leaf in (leaf for leaf in found if leaf.by_edges or not leaf.is_solid):
        if leaf.obj not in edges:
            own = tolerance / max(float(np.linalg.norm(leaf.matrix[:3, 0]).round(6)), 1.0)
            edges[leaf.obj] = list((_sketch_edges if leaf.is_sketch else _shape_edges)(leaf.obj, own))
        result += [
            Line(f"{leaf.path}#{key}", leaf.placed(points), points[[0, -1]])
            for key, points in edges[leaf.obj]
        ]
    fitted, joins = join(_axes(found), tolerance)
    links = {
        f"{one.replace('#', ' ')}{_LINK}{other.replace('#', ' ')}": each.points
        for each in joins
        for one, other in [sorted(each.keys)]
        if each.is_link
    }
    # Links come last, so that one which lies on a member gives way to it.
    return result + [Line(key, points, points[[0, -1]]) for key, points in (fitted | links).items()]


def axes_in(structure: StructureObject) -> dict[str, Axis]:
    """The axes of its BIM objects, by the keys of their lines."""
    return {key: axis.chosen(structure.SectionsBy) for key, axis in _axes(leaves_of(structure)).items()}


def joins_in(structure: StructureObject) -> list[Join]:
    return join(axes_in(structure), structure.Tolerance.Value)[1]


def is_link(key: str) -> bool:
    """Whether the line is the rigid offset of a join."""
    return _LINK in key


def has_implausible_size(sources: list[ForeignObject], size: float) -> bool:
    """A drawing that was imported into layers or groups often states the wrong unit."""
    is_drawing = any(elements.is_container(each) and not elements.is_storey(each) for each in sources)
    return is_drawing and size > 0 and not PLAUSIBLE_SIZES[0] <= size <= PLAUSIBLE_SIZES[1]


def containers(structure: StructureObject) -> list[ForeignObject]:
    """What the structure must depend on to follow its sources, as they do not."""
    own = _containers(structure)
    inner = [] if structure.Solids == "edges" else _without_containers(structure.Sources)
    around = (each for source in (*structure.Sources, *inner) for each in _containers(source))
    return [each for each in dict.fromkeys([*around, *inner]) if each not in (*own, *structure.Sources)]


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


def _axes(found: list[Leaf]) -> dict[str, Axis]:
    return {
        f"{leaf.path}#axis{axis.element.key if axis.element else index}": axis
        for leaf in found
        for index, axis in enumerate(leaf.axes)
    }


def _without_scaffolding(found: list[Leaf]) -> list[Leaf]:
    """The contents of a Part without the skeleton and the sketches that its profiles are built on."""
    helpers = {
        each for leaf in found if elements.is_element(leaf.obj) for each in elements.scaffolding(leaf.obj)
    }
    return [leaf for leaf in found if leaf.obj not in helpers]


def _without_later_stages(found: list[Leaf]) -> list[Leaf]:
    """The leaves with each FrameForge profile once, though its mitred and cut stages lie beside it."""

    def piece(leaf: Leaf) -> tuple[ForeignObject, str]:
        container, _, name = leaf.path.removesuffix(".").rpartition("/")
        return frameforge.uncut(leaf.obj), container if name == leaf.obj.Name else leaf.path

    earliest: dict[tuple[ForeignObject, str], Leaf] = {}
    for leaf in sorted(found, key=lambda leaf: len(frameforge.stages(leaf.obj))):
        earliest.setdefault(piece(leaf), leaf)
    return [leaf for leaf in found if earliest[piece(leaf)] is leaf or len(frameforge.stages(leaf.obj)) == 1]


def _without_containers(sources: list[ForeignObject]) -> list[ForeignObject]:
    """The sources with each layer, group or level replaced by its contents.

    Objects that only help to build a solid are left out.
    """
    inner = [each for source in sources if elements.is_container(source) for each in _contents(source, False)]
    solids = [each for each in inner if elements.is_element(each) or hasattr(each, "IfcType")]
    helpers = {helper for each in solids for helper in elements.scaffolding(each)}
    kept = (
        each for each in inner if each not in helpers and (each in solids or kind_of(each) not in _NO_LINES)
    )
    return list(dict.fromkeys([*(each for each in sources if not elements.is_container(each)), *kept]))


def _contents(container: ForeignObject, is_building: bool) -> Iterator[ForeignObject]:
    """The plain lines on a level of a building are its plans, and no members."""
    is_building |= elements.is_storey(container)
    for each in container.Group:
        if role_of(each):
            continue
        if elements.is_container(each):
            yield from _contents(each, is_building)
        elif not is_building or Part.getShape(each).Solids:
            yield each


def _containers(obj: DocumentObject) -> list[ForeignObject]:
    container = obj.getParentGeoFeatureGroup()
    return [container, *_containers(container)] if container else []


def _leaves(
    root: ForeignObject, subname: str, path: str, outer: FreeCAD.Matrix, with_placement: bool = True
) -> Iterator[Leaf]:
    """What lies under `subname` of `root`. The matrix is FreeCAD's, which knows the rules of links."""
    obj = root.getSubObject(subname, 1)
    target, linking = obj.getLinkedObject(True, FreeCAD.Matrix(), False) if obj else (None, None)
    if target is None or role_of(target) or target.isDerivedFrom("App::OriginFeature"):
        return
    matrix = root.getSubObject(subname, 4, FreeCAD.Matrix(outer), with_placement).multiply(linking)
    is_whole = target.isDerivedFrom("PartDesign::Body") or elements.is_element(target)
    parts = () if is_whole else tuple(dict.fromkeys(target.getSubObjects()))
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


def _copies(obj: ForeignObject) -> list[FreeCAD.Matrix]:
    """Where each copy lies, in a Draft array that is one shape and not links."""
    if not hasattr(obj, "ArrayType") or not obj.Base or obj.Fuse or obj.Shape.isNull():
        return []
    return [copy.Placement.toMatrix() for copy in obj.Shape.childShapes(False, False)]


def _array_size(array: ForeignObject, count: int) -> str:
    """A part of each copy's key: when an array grows, its copies are numbered anew."""
    return "x".join(
        map(str, (count, *(getattr(array, name) for name in _ARRAY_COUNTS if hasattr(array, name))))
    )


def _sketch_edges(sketch: ForeignObject, tolerance: float) -> Iterator[tuple[str, Array]]:
    """The edges of a sketch, from its geometry: its shape lags while it is being edited."""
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
            yield from _open_curves(f"{tag}/{len(twins)}:{number}" if twins[1:] else tag, points, tolerance)


def _shape_edges(obj: ForeignObject, tolerance: float) -> Iterator[tuple[str, Array]]:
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
        yield from _open_curves(f"{connection:x}:{index}", points, tolerance)


def _open_curves(key: str, points: Array, tolerance: float) -> Iterator[tuple[str, Array]]:
    """A closed curve as two halves, since a member needs two nodes."""
    if len(points) < 5 or np.linalg.norm(points[0] - points[-1]) > tolerance:
        yield key, points
        return
    known = polylines.fractions(points)
    middle = polylines.at(points, np.array([0.5]))
    yield f"{key}a", np.vstack([points[known < 0.5 - 1e-6], middle])
    yield f"{key}b", np.vstack([middle, points[known > 0.5 + 1e-6]])
