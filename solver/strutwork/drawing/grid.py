"""Grid lines and levels: where they are, what they are called, and their marks on a view."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array
from strutwork.drawing.conventions import Convention
from strutwork.drawing.paper import CAP_HEIGHT, NORMAL, SMALL, Block, Caption, Pen, circle
from strutwork.drawing.pieces import Piece
from strutwork.model import Model
from strutwork.naming.grid import GridLines, distinct, grid_lines, line_at
from strutwork.structure.framing import Framing

_BUBBLE = 3.2
_REACH = 9.0
_DASH = 9.0


@dataclass(frozen=True)
class Grid:
    """Lines through the columns and supports, in metres: lettered along x, and in space numbered along y."""

    lines: Sequence[GridLines]
    corner: Array
    """The least corner of the frame, from which levels are measured."""
    convention: Convention

    @classmethod
    def of(cls, model: Model, pieces: Sequence[Piece], convention: Convention) -> Self:
        return cls(
            grid_lines(Framing(model)), np.vstack([each.points for each in pieces]).min(axis=0), convention
        )

    def line_at(self, axis: int, place: float) -> str:
        """The name of the line there; empty if there is none."""
        return line_at(self.lines[axis], place)

    def reference(self, point: Array) -> str:
        """Such as "B/3", for a support."""
        return "/".join(self.line_at(axis, point[axis]) for axis in range(len(self.lines)))

    def level(self, height: float) -> str:
        return f"+{self.convention.distance(height - self.corner[len(self.lines)])}"

    def draw(self, block: Block, axes: Array, bounds: Array, to_paper: float) -> None:
        """The lines that a view with these `axes` sees square on, within its `bounds` (2, 2) on paper."""
        for axis, lines in enumerate(self.lines):
            for side in np.flatnonzero(np.abs(axes[:2, axis]) > 1 - 1e-9).tolist():
                marks = {float(place * axes[side, axis] * to_paper): name for place, name in lines.items()}
                last = -np.inf
                for place in sorted(marks):
                    if max(bounds[0, side] - 0.1, last + 2 * _BUBBLE + 0.5) <= place <= bounds[1, side] + 0.1:
                        _grid_line(block, side, place, bounds[:, 1 - side], marks[place])
                        last = place

    def draw_levels(self, block: Block, heights: Iterable[float], right: float, to_paper: float) -> None:
        """Draw level marks to the right of an elevation, as many as there is room for."""
        last = -np.inf
        for height in distinct(np.fromiter(heights, float)):
            if (y := height * to_paper) >= last + 4.5:
                block.line([(right + 6, y), (right + 23, y)], Pen.GRID)
                block.line(
                    np.array([(0, 0), (1, 1.7), (-1, 1.7), (0, 0)]) + np.array([right + 9, y]), Pen.DIMENSION
                )
                block.write([Caption(self.level(height), right + 11, y + 0.9, SMALL)])
                last = y


def _grid_line(block: Block, side: int, place: float, reach: Array, name: str) -> None:
    """A broken line at `place` along the paper's axis `side`, with its bubble above or to the right."""
    order = slice(None, None, -1 if side else 1)
    start = reach[0] - 2
    stop = reach[1] + _REACH
    for end in np.arange(stop, start, -_DASH):
        block.line(np.array([(place, end), (place, max(end - _DASH + 1.5, start))])[:, order], Pen.GRID)
    x, y = [place, stop + _BUBBLE][order]
    block.line(circle((x, y), _BUBBLE), Pen.SUPPORT)
    block.write([Caption(name, x, y - CAP_HEIGHT * NORMAL / 2, NORMAL, 0.5)])
