"""What of a figure lies under the pointer. It is found on the screen, since a deformed shape is no object."""

import numpy as np

from freecad.strutwork.scene.canvas import Canvas
from freecad.strutwork.scene.viewport import Projection
from strutwork.arrays import Array
from strutwork.figures.figure import Figure
from strutwork.segments import project_on_segments

_REACH = 7.0


def hinge_at(canvas: Canvas, projection: Projection, pixel: Array) -> int | None:
    """The place in the result's list of the hinge that is drawn at `pixel`."""
    found = [
        (gap, int(hinge))
        for markers in canvas.figure.markers
        if markers.hinges is not None
        for gap, hinge, size in zip(
            np.linalg.norm(projection.pixels(canvas.to_document(markers.points)) - pixel, axis=1),
            markers.hinges,
            markers.sizes,
            strict=True,
        )
        if gap <= max(size / 2, _REACH)
    ]
    return min(found)[1] if found else None


def member_at(canvas: Canvas, figure: Figure, projection: Projection, pixel: Array) -> int | None:
    """The place in the model of the member of `figure` that lies nearest to `pixel`, if one is near."""
    found = []
    for lines in figure.lines:
        if lines.members is None or not len(lines.points):
            continue
        pixels = projection.pixels(canvas.to_document(lines.points))
        starts = lines.segment_starts()
        _, gaps = project_on_segments(pixel, pixels[starts], pixels[starts + 1] - pixels[starts])
        found.append((gaps.min(), int(np.repeat(lines.members, lines.counts - 1)[gaps.argmin()])))
    return min(found)[1] if found and min(found)[0] <= _REACH else None
