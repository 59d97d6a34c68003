"""Members as solids of their real profiles."""

from functools import lru_cache

import FreeCAD
import numpy as np
import Part

from strutwork.arrays import Array, Indices
from strutwork.catalogue import Profile, outline
from strutwork.figures.figure import Colour, Faces, Figure, Lines

_SHARP = np.cos(np.radians(40))
_EDGE_SHADE = 0.45


def extruded(profile: Profile, ends: Array, axes: Array, metres: float, colour: Colour) -> Figure:
    """The profile between each of the `ends` (n, 2, 3), in `axes` (n, 3, 3). A unit of length is `metres`."""
    return _placed(_prism(profile), ends, axes, metres, colour)


def lofted(
    first: list[Array], last: list[Array], ends: Array, axes: Array, metres: float, colour: Colour
) -> Figure:
    """As `extruded`, from the loops of one outline to those of another that has as many points."""
    deeper = max(first, last, key=lambda loops: np.ptp(loops[0][:, 1]))
    corners, triangles, edges = _walls(deeper)
    corners[:, :2] = np.vstack([*first, *last])
    return _placed((corners, triangles, edges), ends, axes, metres, colour)


def _placed(
    solid: tuple[Array, Indices, Indices], ends: Array, axes: Array, metres: float, colour: Colour
) -> Figure:
    corners, triangles, edges = solid
    across = corners[:, :2] / metres
    offsets = across[:, :1] * axes[:, None, 2] + across[:, 1:] * axes[:, None, 1]
    points = ends[:, corners[:, 2].astype(int)] + offsets
    first = len(corners) * np.arange(len(ends))[:, None, None]
    colours = np.tile(colour, (len(ends) * len(corners), 1))
    red, green, blue = _EDGE_SHADE * np.array(colour)
    return Figure(
        lines=(Lines.from_segments(points[:, edges], (red, green, blue)),),
        faces=(Faces(points.reshape(-1, 3), (first + triangles).reshape(-1, 3), colours),),
    )


@lru_cache(maxsize=64)
def _prism(profile: Profile) -> tuple[Array, Indices, Indices]:
    return _walls(outline(profile, segments=4 if len(profile.dimensions) <= 2 else 3))


def _walls(loops: list[Array]) -> tuple[Array, Indices, Indices]:
    """Corners (local z, local y, 0 or 1 for the end), the triangles between them, and the edges to draw."""
    rim = np.vstack(loops)
    counts = np.array([len(loop) for loop in loops])
    here = np.arange(len(rim))
    onward = np.concatenate([np.roll(part, -1) for part in np.split(here, counts.cumsum()[:-1])])
    far = len(rim)
    walls = np.column_stack([here, here + far, onward + far, here, onward + far, onward]).reshape(-1, 3)
    cap = _cap(loops)

    steps = rim[onward] - rim
    steps /= np.linalg.norm(steps, axis=1, keepdims=True)
    sharp = onward[(steps * steps[onward]).sum(axis=1) < _SHARP]
    around = np.column_stack([here, onward])
    corners = np.column_stack([np.tile(rim, (2, 1)), np.repeat([0, 1], far)])
    edges = np.vstack([around, around + far, np.column_stack([sharp, sharp + far])])
    return corners, np.vstack([walls, cap, cap[:, ::-1] + far]), edges


def _cap(loops: list[Array]) -> Indices:
    """Triangles that fill the outline, between its own points."""
    rim = 1000 * np.vstack(loops)
    wires = [Part.makePolygon([FreeCAD.Vector(*(1000 * p), 0) for p in loop], True) for loop in loops]
    points, triangles = Part.Face(wires, "Part::FaceMakerBullseye").tessellate(1.0)
    nearest = np.array([np.linalg.norm(rim - (point.x, point.y), axis=1).argmin() for point in points])
    return nearest[np.array(triangles)]
