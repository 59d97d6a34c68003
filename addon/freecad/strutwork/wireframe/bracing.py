"""Telling crossed braces from other lines that cross, by their geometry alone."""

from collections.abc import Sequence

import numpy as np

from freecad.strutwork.wireframe import polylines
from freecad.strutwork.wireframe.types import Frame, Line
from strutwork.arrays import Array, Mask

_PARALLEL = 0.999
# Where a side of a panel is looked for: at no simple fraction, at which another line might cross it.
_PROBES = np.array([0.146, 0.382, 0.618, 0.854])[:, None]


def crossed_braces(
    lines: list[Line],
    segments: polylines.Segments,
    crossing: Sequence[tuple[int, int]],
    frame: Frame,
    tolerance: float,
) -> set[int]:
    """The lines that are the two diagonals of a panel, of which two opposite sides are drawn.

    `crossing` has each pair of lines that cross. Those of a lattice or a grillage are no braces: each
    crosses several that are parallel.
    """
    ends = np.array([line.points[[0, -1]] for line in lines]).reshape(-1, 2, 3)
    along = (ends[:, 1] - ends[:, 0]) @ frame.axes.T
    along /= np.linalg.norm(along, axis=1, keepdims=True)
    oblique = np.abs(along).max(axis=1) < _PARALLEL
    crossed: dict[int, list[int]] = {}
    for one, other in crossing:
        crossed.setdefault(one, []).append(other)
        crossed.setdefault(other, []).append(one)

    def may_brace(line: int, partner: int) -> bool:
        like_partner = np.abs(along[crossed[line]] @ along[partner]) > _PARALLEL
        return bool(len(lines[line].points) == 2 and oblique[line] and like_partner.sum() == 1)

    pairs = np.array([pair for pair in crossing if may_brace(*pair) and may_brace(*pair[::-1])], dtype=int)
    if not len(pairs):
        return set()
    one = ends[pairs[:, 0]]
    other = ends[pairs[:, 1]]
    corners = np.stack([one[:, 0], other[:, 0], one[:, 1], other[:, 1]], axis=1)
    drawn = _sides_drawn(corners, segments, 2 * tolerance)
    return set(pairs[(drawn[:, :2] & drawn[:, 2:]).any(axis=1)].ravel().tolist())


def _sides_drawn(corners: Array, segments: polylines.Segments, reach: float) -> Mask:
    """Whether lines run along each side, or one line such as an arch joins its ends: (panels, 4)."""
    probes = corners[:, :, None] + _PROBES * (np.roll(corners, 1, axis=1) - corners)[:, :, None]
    covered = np.zeros(probes.shape[:-1], bool)
    covered.flat[[probe for probe, *_ in segments.near(probes.reshape(-1, 3), reach)]] = True
    lines_at: list[list[set[int]]] = [[set() for _ in panel] for panel in corners]
    for corner, line, *_ in segments.near(corners.reshape(-1, 3), reach):
        lines_at[corner // 4][corner % 4].add(line)
    joined = [[bool(panel[side] & panel[side - 1]) for side in range(4)] for panel in lines_at]
    return covered.all(axis=2) | np.array(joined)
