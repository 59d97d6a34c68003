"""The names of the grid lines round the foot of a structure, so that a named piece can be found."""

import numpy as np

from strutwork.figures.figure import Colour, Figure, Labels, Lines
from strutwork.naming import Names
from strutwork.units import LENGTH

# The stubs of the lines run between these distances from the structure, as shares of its size.
_STUB = np.array([0.035, 0.075])


def grid_marks(names: Names, line_colour: Colour, text_colour: Colour) -> Figure:
    """A stub for each line, at the front and at the right. In a plane they hang under the structure."""
    framing = names.framing
    points = framing.connectivity.points
    low, high = points.min(axis=0), points.max(axis=0)
    reach = _STUB * np.linalg.norm(high - low) * (1.5 if framing.model.dimension == 2 else 1.0)
    figure = Figure()
    for axis, lines in names.grid.items():
        outward = np.array([1.0, 0, 0]) if axis else np.array([0, -1.0, 0])
        starts = np.tile(np.where(outward > 0, high, low), (len(lines), 1))
        starts[:, axis] = np.array(list(lines)) / framing.model.units.si(LENGTH)
        stubs = starts[:, None] + reach[:, None] * outward
        away = np.tile(outward, (len(lines), 1))
        figure += Figure(
            lines=(Lines.from_segments(stubs, line_colour),),
            labels=(Labels(stubs[:, 1], list(lines.values()), np.full(len(lines), -1.0), away, text_colour),),
        )
    return figure
