"""A workbook that is being read into a frame."""

from dataclasses import dataclass, field

import numpy as np

from strutwork.arrays import Array
from strutwork.files.neutral.frame import NeutralFrame
from strutwork.files.neutral.geometry import nearest_on
from strutwork.files.neutral.sections import TakenSection
from strutwork.files.saf.workbook import DISTANCE, PLAIN, SheetRow, Workbook
from strutwork.messages import message
from strutwork.model.axes import axes_towards, cross
from strutwork.model.members import OVERSHOOT

_X, _Y, _Z = np.eye(3)
# The frame's x and z, in the file's axes.
_VERTICALS = {
    "Z vertical": (_X, _Z),
    "Y vertical": (_X, _Y),
    "X vertical": (_Y, _X),
    "minus Z vertical": (_X, -_Z),
    "minus Y vertical": (_X, -_Y),
    "minus X vertical": (_Y, -_X),
}
# The first letter is the local axis that runs up a section.
_DEPTHS = {
    "ZYX": _Z,
    "Standard": _Z,
    "ZMinusYMinusX": _Z,
    "MinusZMinusYX": -_Z,
    "MinusZYMinusX": -_Z,
    "YMinusZX": _Y,
    "YZMinusX": _Y,
    "MinusYZX": -_Y,
    "MinusYMinusZMinusX": -_Y,
}


@dataclass
class Source:
    """A workbook and its frame. `to_global` and `to_local` take the file's components to the frame's."""

    book: Workbook
    frame: NeutralFrame
    to_global: Array
    to_local: Array
    sections: dict[str, TakenSection] = field(default_factory=dict)
    support_nodes: dict[str, set[str]] = field(default_factory=dict)
    panel_names: dict[tuple[str, str], str] = field(default_factory=dict)
    panel_axes: dict[str, Array] = field(default_factory=dict)

    @classmethod
    def of(cls, book: Workbook, frame: NeutralFrame) -> "Source":
        x, z = book.model.choice("Global coordinate system", _VERTICALS)
        depth = book.model.choice("LCS of cross-section", _DEPTHS)
        return cls(book, frame, np.array([x, cross(z, x), z]), np.array([_X, depth, cross(_X, depth)]))

    def point(self, row: SheetRow) -> Array:
        return self.to_global @ [row.number(f"Coordinate {axis}", DISTANCE) for axis in "XYZ"]

    def bar_axes(self, bar: str, distance: float) -> Array:
        """The file's local axes of a bar at that distance along it, as rows in the frame."""
        given = self.frame.bars[bar]
        stretch = int(
            np.clip(np.searchsorted(self.frame.distances(bar), distance) - 1, 0, len(given.depths) - 1)
        )
        start, end = self.frame.points(given.nodes[stretch : stretch + 2])
        return self.to_local.T @ axes_towards(end - start, given.depths[stretch])

    def along(self, row: SheetRow, bar: str, column: str, further: float = 0.0) -> float:
        """The distance from the bar's start to a position in this row, or to one `further` on."""
        is_relative = row.choice("Coordinate definition", {"Relative": True, "Absolute": False})
        is_on_a_span = row.choice("Extent", {"Full": False, "Span": True}, "Full")
        is_from_end = row.choice("Origin", {"From start": False, "From end": True})
        whole = self.frame.length(bar)
        extent = self._outer_span(row, bar, is_from_end) if is_on_a_span else whole
        distance = (row.number(column, PLAIN if is_relative else DISTANCE) + further) * (
            extent if is_relative else 1
        )
        if not -OVERSHOOT * whole <= distance <= (1 + OVERSHOOT) * whole:
            advice = message("; a relative position runs from 0 to 1") if is_relative else ""
            raise row.wrong(
                column,
                message(
                    "{distance} m is not on member '{bar}', which is {whole} m long{advice}",
                    distance=f"{distance:g}",
                    bar=bar,
                    whole=f"{whole:g}",
                    advice=advice,
                ),
            )
        return min(max(whole - distance if is_from_end else distance, 0.0), whole)

    def _outer_span(self, row: SheetRow, bar: str, is_last: bool) -> float:
        frame = self.frame
        whole = self.frame.length(bar)
        if not (inner := frame.bars[bar].inner_nodes):
            return whole
        frame.notes.changed(message("loads on a span are on the span that is next to their origin"), row.name)
        distances = nearest_on(frame.points(frame.bars[bar].nodes), frame.points(inner))[0]
        return float(whole - distances.max() if is_last else distances.min())
