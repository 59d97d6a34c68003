"""Where things are in an IFC file: placements, mapped items, and its vertices, edges and faces."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.files.ifc.measures import Measures
from strutwork.files.ifc.opening import Entity
from strutwork.files.neutral.geometry import arc
from strutwork.messages import message
from strutwork.model.axes import axes_towards, cross

_X, _Y, _Z = np.eye(3)
_MAX_ITEMS = 10_000


def direction(entity: Entity, default: Array | None = None) -> Array:
    if entity is None and default is not None:
        return default
    ratios = np.array([*entity.DirectionRatios, 0.0][:3], float)
    if not 1e-30 < np.abs(ratios).max() < 1e30:
        raise InputError(message("a direction has no length"))
    return ratios / np.linalg.norm(ratios)


def axes_of(placement: Entity) -> Array:
    """The rows x, y and z of an IfcAxis2Placement, or of none."""
    z = direction(getattr(placement, "Axis", None), _Z)
    x = direction(getattr(placement, "RefDirection", None), _X if abs(z[0]) < 1 - 1e-9 else _Y)
    return axes_towards(z, x)[[1, 2, 0]]


@dataclass(frozen=True)
class Space:
    """A system of coordinates in the frame's. The rows of `axes` may be mirrored or scaled."""

    measures: Measures
    origin: Array = field(default_factory=lambda: np.zeros(3))
    axes: Array = field(default_factory=lambda: np.eye(3))

    def at(self, placement: Entity) -> "Space":
        """The space of an IfcAxis2Placement in this one; this one itself if there is none."""
        if placement is None:
            return self
        return Space(self.measures, self.point(placement.Location), axes_of(placement) @ self.axes)

    def at_object(self, placement: Entity) -> "Space":
        """The space of an IfcLocalPlacement, through all that it is relative to."""
        chain: list[Entity] = []
        while placement:
            if len(chain) > limits.NESTING:
                raise InputError(message("its placement is relative to itself"))
            if not placement.is_a("IfcLocalPlacement"):
                raise InputError(message("it is placed on a grid or along an alignment, which is not read"))
            chain.append(placement.RelativePlacement)
            placement = placement.PlacementRelTo
        space = self
        for each in reversed(chain):
            space = space.at(each)
        return space

    def transformed(self, operator: Entity) -> "Space":
        """The space that an IfcCartesianTransformationOperator makes of this one."""
        z = direction(getattr(operator, "Axis3", None), _Z)
        second = direction(operator.Axis2, _Y)
        is_plane = not hasattr(operator, "Axis3")
        usual_x = cross(second, z) if is_plane else _X if abs(z[0]) < 1 - 1e-9 else _Y
        _, x, y = axes_towards(z, direction(operator.Axis1, usual_x))
        y = -y if operator.Axis2 and y @ second < 0 else y
        scale = self.measures.value(operator.Scale, "RATIO") or 1.0
        others = (
            self.measures.value(getattr(operator, name, None), "RATIO") for name in ("Scale2", "Scale3")
        )
        scales = np.array([scale, *(each or scale for each in others)])
        axes = scales[:, None] * np.array([x, y, z]) @ self.axes
        return Space(self.measures, self.point(operator.LocalOrigin), axes)

    def point(self, point: Entity) -> Array:
        """The place of a vertex, or of a Cartesian point."""
        return self.points([(point.VertexGeometry if point.is_a("IfcVertexPoint") else point).Coordinates])[0]

    def points(self, coordinates: list[tuple[float, ...]]) -> Array:
        """The places of rows of two or three coordinates in the file's unit: (n, 3)."""
        given = np.array([[*each, 0.0][:3] for each in coordinates], float).reshape(-1, 3)
        if not np.abs(given).max(initial=0.0) < limits.LARGEST_NUMBER:
            raise InputError(message("a coordinate is too large"))
        return self.origin + given * self.measures.scale("LENGTHUNIT") @ self.axes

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
            is_forwards = is_forwards == curve.SenseAgreement
            curve = curve.BasisCurve
        if curve and curve.is_a("IfcCircle"):
            circle = self.at(curve.Position)
            outwards = cross(end - start, cross(*circle.axes[:2]) * (1 if is_forwards else -1))
            radius = np.linalg.norm(start - circle.origin)
            return arc(start, circle.origin + outwards * radius / np.linalg.norm(outwards), end), True
        return np.array([start, end]), curve is None or curve.is_a("IfcLine")

    def outline(self, face: Entity) -> Array:
        """The corners of a face's outer bound."""
        outer = next((each for each in face.Bounds if each.is_a("IfcFaceOuterBound")), face.Bounds[0])
        return self.corners(outer.Bound)

    def corners(self, loop: Entity) -> Array:
        if loop.is_a("IfcPolyLoop"):
            return self.points([each.Coordinates for each in loop.Polygon])
        paths = [self.path(edge)[0] for edge in loop.EdgeList]
        # Some programs do not orient the edges of a loop.
        for index, path in enumerate(paths):
            following = paths[(index + 1) % len(paths)][[0, -1]]
            to_start, to_end = (np.linalg.norm(following - end, axis=1).min() for end in path[[0, -1]])
            if to_start < to_end:
                paths[index] = path[::-1]
        return np.vstack([path[:-1] for path in paths])


class PlacedProduct:
    """A product's own `space`, and the items of its representations, each with the space that it is in."""

    def __init__(self, product: Entity, measures: Measures) -> None:
        self.space = Space(measures).at_object(product.ObjectPlacement)
        self._shapes = product.Representation.Representations if product.Representation else ()

    def items(self, *identifiers: str | None) -> list[tuple[Entity, Space]]:
        """The items of the representations that are called so, such as "Body"; or else of all."""
        found = []
        for shape in self._shapes:
            if not identifiers or shape.RepresentationIdentifier in identifiers:
                for each in _unmapped(shape, self.space, 0):
                    found.append(each)
                    if len(found) > _MAX_ITEMS:
                        raise InputError(message("its shape has more than {limit} parts", limit=_MAX_ITEMS))
        return found

    def find(self, *kinds: str) -> tuple[Entity, Space]:
        """The first item of the first of these kinds that it has, or None; and the item's space."""
        items = self.items()
        return next((each for kind in kinds for each in items if each[0].is_a(kind)), (None, self.space))


def _unmapped(shape: Entity, space: Space, depth: int) -> Iterator[tuple[Entity, Space]]:
    for item in shape.Items:
        if not item.is_a("IfcMappedItem"):
            yield item, space
        elif depth > 8:
            raise InputError(message("its shape is mapped from itself"))
        else:
            inner = space.transformed(item.MappingTarget).at(item.MappingSource.MappingOrigin)
            yield from _unmapped(item.MappingSource.MappedRepresentation, inner, depth + 1)
