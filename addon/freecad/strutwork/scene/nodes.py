"""Coin nodes for the lines, faces and markers of a figure, and for lit solids."""

from dataclasses import replace
from typing import Any

import numpy as np
from pivy import coin

from freecad.strutwork.scene import sprites
from freecad.strutwork.scene.viewport import pixel_ratio
from strutwork.arrays import Array
from strutwork.figures.figure import Faces, Figure, Lines, Markers


def group(*children: Any, kind: Any = coin.SoSeparator) -> Any:
    node = kind()
    for child in children:
        node.addChild(child)
    return node


# Lamps at the corners of a tetrahedron, so that a colour that means something shows on every face.
_ALL_ROUND = (1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)


def node(kind: Any, **fields: Any) -> Any:
    made = kind()
    for name, value in fields.items():
        getattr(made, name).setValue(value)
    return made


def unpickable() -> Any:
    return node(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE)


def flat(figure: Figure) -> Any:
    """The figure in its own colours, unlit, each part over the one before."""
    return group(
        node(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR),
        *(_faces(faces) for faces in figure.faces if len(faces.triangles)),
        *(_lines(lines) for lines in figure.lines if len(lines.points)),
        *map(_markers, figure.markers),
    )


def casings(figure: Figure) -> Any:
    """A dark edge for the members' lines. A graded background has some shade that would swallow each grey."""
    members = (lines for lines in figure.lines if lines.members is not None and not lines.dashed)
    edged = (
        replace(each, colours=np.full_like(each.colours, 0.12), width=each.width + 2) for each in members
    )
    return flat(Figure(lines=tuple(edged)))


def lit(figure: Figure, thin_walled: bool = False) -> Any:
    """The faces in the light, with sharp edges where they meet at an angle, and the lines on them."""
    hints = node(coin.SoShapeHints, vertexOrdering=coin.SoShapeHints.COUNTERCLOCKWISE, creaseAngle=0.6)
    if thin_walled:
        hints.shapeType = (
            coin.SoShapeHints.SOLID
        )  # or the far face of a web would flicker through the near one
    lamps = [node(coin.SoDirectionalLight, direction=way, intensity=0.2) for way in _ALL_ROUND if thin_walled]
    faces = group(hints, *lamps, coin.SoPolygonOffset(), *map(_faces, figure.faces))
    return group(faces, flat(Figure(lines=figure.lines)))


def copies(child: Any, points: Array) -> Any:
    """`child` once at each of the `points` (n, 3)."""
    return group(*(group(node(coin.SoTranslation, translation=point), child) for point in points.tolist()))


def _vertices(points: Array, colours: Array, opacity: float = 1.0) -> Any:
    is_plain = bool((colours == colours[:1]).all())
    channels = np.rint(255 * np.clip(colours[:1] if is_plain else colours, 0, 1)).astype(np.int64)
    packed = channels @ (1 << 24, 1 << 16, 1 << 8) + round(255 * opacity)
    vertices = coin.SoVertexProperty()
    vertices.set(f"materialBinding {'OVERALL' if is_plain else 'PER_VERTEX_INDEXED'}")
    # Coin takes points fastest as an array, and whole numbers fastest as a list.
    vertices.vertex.setValues(0, len(points), np.ascontiguousarray(points, dtype=float))
    vertices.orderedRGBA.setValues(0, len(packed), packed.tolist())
    return vertices


def _lines(lines: Lines) -> Any:
    pattern = 0xF0F0 if lines.dashed else 0xFFFF
    style = node(coin.SoDrawStyle, lineWidth=lines.width * pixel_ratio(), linePattern=pattern)
    shape = node(coin.SoLineSet, vertexProperty=_vertices(lines.points, lines.colours))
    shape.numVertices.setValues(0, len(lines.counts), lines.counts.tolist())
    return group(style, shape)


def _faces(faces: Faces) -> Any:
    shape = node(coin.SoIndexedFaceSet, vertexProperty=_vertices(faces.points, faces.colours, faces.opacity))
    corners = np.column_stack([faces.triangles, np.full(len(faces.triangles), -1)]).ravel()
    shape.coordIndex.setValues(0, len(corners), corners.tolist())
    if not faces.one_sided:
        return shape
    hints = coin.SoShapeHints
    return group(node(hints, vertexOrdering=hints.COUNTERCLOCKWISE, shapeType=hints.SOLID), shape)


def _markers(markers: Markers) -> Any:
    sizes = np.rint(markers.sizes)
    return group(
        unpickable(),
        *(
            copies(sprites.marker(markers.shape, size, tuple(markers.colour)), markers.points[sizes == size])
            for size in np.unique(sizes)[::-1].tolist()
        ),
    )
