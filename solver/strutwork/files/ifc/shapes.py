"""Where things are in an IFC file: placements, and the vertices, edges and faces of its topology."""

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.files.ifc.measures import Measures
from strutwork.files.ifc.opening import Entity
from strutwork.files.neutral.geometry import arc
from strutwork.model.axes import axes_towards, cross

_X, _Y, _Z = np.eye(3)


def direction(entity: Entity, default: Array | None = None) -> Array:
    if entity is None and default is not None:
        return default
    ratios = np.array([*entity.DirectionRatios, 0.0][:3], float)
    if not 1e-30 < np.abs(ratios).max() < 1e30:
        raise InputError("a direction has no length")
    return ratios / np.linalg.norm(ratios)


def axes_of(placement: Entity) -> Array:
    """The rows x, y and z of an IfcAxis2Placement, or of none."""
    z = direction(getattr(placement, "Axis", None), _Z)
    x = direction(getattr(placement, "RefDirection", None), _X if abs(z[0]) < 1 - 1e-9 else _Y)
    return axes_towards(z, x)[[1, 2, 0]]


def placements(local: Entity) -> list[Entity]:
    """The axes of a local placement and of those that it is relative to, the innermost first."""
    found: list[Entity] = []
    while local:
        if len(found) > limits.NESTING:
            raise InputError("its placement is relative to itself")
        found.append(local.RelativePlacement)
        local = local.PlacementRelTo
    return found


class Topology:
    """The topology of one product, in the frame's coordinates. `axes` are the rows of its placement."""

    def __init__(self, product: Entity, measures: Measures) -> None:
        self._measures = measures
        self.origin, self.axes = np.zeros(3), np.eye(3)
        for placement in placements(product.ObjectPlacement):
            axes = axes_of(placement)
            self.origin, self.axes = (
                self._coordinates(placement.Location) + self.origin @ axes,
                self.axes @ axes,
            )
        shapes = product.Representation.Representations if product.Representation else ()
        self._items = [item for shape in shapes for item in shape.Items]

    def item(self, kind: str) -> Entity:
        return next((item for item in self._items if item.is_a(kind)), None)

    def point(self, point: Entity) -> Array:
        """Of a vertex, or of a Cartesian point."""
        return self.origin + self._coordinates(getattr(point, "VertexGeometry", point)) @ self.axes

    def path(self, edge: Entity) -> tuple[Array, bool]:
        """The corners of an edge, and whether they follow it: of a spline only the ends are read."""
        if edge.is_a("IfcOrientedEdge"):
            points, is_true = self.path(edge.EdgeElement)
            return points if edge.Orientation else points[::-1], is_true
        start, end = self.point(edge.EdgeStart), self.point(edge.EdgeEnd)
        curve = getattr(edge, "EdgeGeometry", None)
        is_forwards = getattr(edge, "SameSense", True)
        if curve and curve.is_a("IfcPolyline"):
            inner = [self.point(each) for each in curve.Points[1:-1]]
            return np.array([start, *(inner if is_forwards else inner[::-1]), end]), True
        if curve and curve.is_a("IfcTrimmedCurve"):
            is_forwards, curve = is_forwards == curve.SenseAgreement, curve.BasisCurve
        if curve and curve.is_a("IfcCircle"):
            centre, normal = self.point(curve.Position.Location), axes_of(curve.Position)[2] @ self.axes
            outwards = cross(end - start, normal if is_forwards else -normal)
            return arc(
                start, centre + outwards * np.linalg.norm(start - centre) / np.linalg.norm(outwards), end
            ), True
        return np.array([start, end]), curve is None or curve.is_a("IfcLine")

    def outline(self, face: Entity) -> Array:
        """The corners of a face's outer bound."""
        bound = next((each for each in face.Bounds if each.is_a("IfcFaceOuterBound")), face.Bounds[0]).Bound
        if bound.is_a("IfcPolyLoop"):
            return np.array([self.point(each) for each in bound.Polygon])
        paths = [self.path(edge)[0] for edge in bound.EdgeList]
        # Some programs do not orient the edges of a loop.
        for index, path in enumerate(paths):
            following = paths[(index + 1) % len(paths)][[0, -1]]
            if (
                np.linalg.norm(following - path[0], axis=1).min()
                < np.linalg.norm(following - path[-1], axis=1).min()
            ):
                paths[index] = path[::-1]
        return np.vstack([path[:-1] for path in paths])

    def _coordinates(self, point: Entity) -> Array:
        return np.array([self._measures.value(each, "LENGTHUNIT") for each in [*point.Coordinates, 0.0][:3]])
