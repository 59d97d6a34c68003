"""The curves of an IFC file as polylines, with chords for their arcs."""

import math

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.files.ifc.opening import Entity
from strutwork.files.ifc.shapes import Space, direction
from strutwork.files.neutral.geometry import CHORD_ANGLE, arc
from strutwork.messages import message

_MAX_DEPTH = 4


def polyline(curve: Entity, space: Space, depth: int = 0) -> Array:
    """The points of a curve, none of them twice in a row: (n, 3). A spline has none."""
    if depth > _MAX_DEPTH:
        raise InputError(message("a curve is a part of itself"))
    if curve.is_a("IfcPolyline"):
        parts = [space.points([point.Coordinates for point in curve.Points])]
    elif curve.is_a("IfcIndexedPolyCurve"):
        parts = _indexed(curve, space)
    elif curve.is_a("IfcCompositeCurve"):
        senses = ((each.ParentCurve, 1 if each.SameSense else -1) for each in curve.Segments)
        parts = [polyline(part, space, depth + 1)[::sense] for part, sense in senses]
    elif curve.is_a("IfcCircle"):
        parts = [_on_circle(curve, space, 0.0, math.tau)]
    elif curve.is_a("IfcTrimmedCurve"):
        parts = [_trimmed(curve, space)]
    else:
        parts = []
    if not parts or not all(map(len, parts)):
        return np.zeros((0, 3))
    points = np.vstack(parts)
    return points[np.append(True, np.linalg.norm(np.diff(points, axis=0), axis=1) > 1e-7)]


def point_on(located: Entity, space: Space, is_share: bool) -> Array:
    """The place of a point, which may be given by a parameter of a curve.

    With `is_share`, that of a trimmed curve runs from 0 to 1, as AxisVM writes it.
    """
    if not located.is_a("IfcPointOnCurve"):
        return space.point(located)
    curve = located.BasisCurve
    parameter = space.measures.value(located.PointParameter, "RATIO")
    if curve.is_a("IfcTrimmedCurve") and not is_share:
        curve = curve.BasisCurve
    if curve.is_a("IfcLine"):
        return _on_line(curve, space, parameter)
    if curve.is_a("IfcCircle"):
        angle = space.measures.value(parameter, "PLANEANGLEUNIT")
        return _on_circle(curve, space, angle, 0.0)[0]
    points = polyline(curve, space)
    last = len(points) - 1 if curve.is_a("IfcPolyline") else 1.0
    return np.array([np.interp(parameter, np.linspace(0, last, len(points)), each) for each in points.T])


def _indexed(curve: Entity, space: Space) -> list[Array]:
    points = space.points(curve.Points.CoordList)
    parts = []
    for segment in curve.Segments or ():
        corners = points[np.array(segment.wrappedValue) - 1]
        parts.append(arc(*corners) if segment.is_a("IfcArcIndex") else corners)
    return parts or [points]


def _trimmed(curve: Entity, space: Space) -> Array:
    basis = curve.BasisCurve
    trims = [_trim(each, curve.MasterRepresentation) for each in (curve.Trim1, curve.Trim2)]
    if basis.is_a("IfcLine"):
        return np.array(
            [_on_line(basis, space, each) if isinstance(each, float) else space.point(each) for each in trims]
        )
    if not basis.is_a("IfcCircle"):
        return np.zeros((0, 3))
    start, end = (_angle(basis, space, each) for each in trims)
    sense = 1 if curve.SenseAgreement else -1
    return _on_circle(basis, space, start, sense * ((sense * (end - start)) % math.tau or math.tau))


def _trim(choices: tuple[Entity, ...], preferred: str) -> Entity | float:
    """One end of a trimmed curve: a point, or a parameter."""
    points = [each for each in choices if each.is_a("IfcCartesianPoint")]
    parameters = [float(each.wrappedValue) for each in choices if not each.is_a("IfcCartesianPoint")]
    return [*parameters, *points][0] if preferred == "PARAMETER" else [*points, *parameters][0]


def _on_line(line: Entity, space: Space, parameter: float) -> Array:
    step = space.measures.value(line.Dir.Magnitude, "LENGTHUNIT") * direction(line.Dir.Orientation)
    return space.point(line.Pnt) + space.measures.value(parameter, "RATIO") * step @ space.axes


def _angle(circle: Entity, space: Space, trim: Entity | float) -> float:
    if isinstance(trim, float):
        return space.measures.value(trim, "PLANEANGLEUNIT")
    own = space.at(circle.Position)
    x, y, _ = own.axes @ (space.point(trim) - own.origin)
    return math.atan2(y, x)


def _on_circle(circle: Entity, space: Space, start: float, sweep: float) -> Array:
    own = space.at(circle.Position)
    angles = start + np.linspace(0, sweep, math.ceil(abs(sweep) / CHORD_ANGLE - 1e-9) + 1)[:, None]
    radius = space.measures.value(circle.Radius, "LENGTHUNIT")
    return own.origin + radius * (np.cos(angles) * own.axes[0] + np.sin(angles) * own.axes[1])
