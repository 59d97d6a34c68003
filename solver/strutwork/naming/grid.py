"""The grid lines of a structure, through its columns and supports."""

import numpy as np

from strutwork.arrays import Array
from strutwork.structure.framing import Framing
from strutwork.units import LENGTH

_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # I and O would be read as figures
SAME = 0.002
"""Coordinates that are nearer than this many metres are one."""

GridLines = dict[float, str]
"""The names of the lines across one axis, by their places in metres, in rising order."""


def grid_lines(framing: Framing) -> list[GridLines]:
    """The lines for each level axis: lettered along x, and in space numbered along y."""
    model = framing.model
    points = framing.connectivity.points[:, : model.dimension - 1] * model.units.si(LENGTH)
    columns = (list(piece.nodes) for piece in framing.pieces if piece.role == "column")
    feet = [nodes[0] for nodes in columns if np.ptp(points[nodes], axis=0).max() < SAME]
    # The supports that only keep a flat structure in its plane stand for what lies beside it.
    is_flat = model.dimension == 3 and np.ptp(points[:, 1]) < SAME
    feet += [
        model.node_index[node]
        for node, support in model.supports.items()
        if not is_flat or {"ux", "uz"} & {*support.fix, *support.springs.by_name()}
    ]
    return [
        {place: name(index) for index, place in enumerate(distinct(along))}
        for along, name in zip(points[feet].T, (_lettered, _numbered), strict=False)
    ]


def line_at(lines: GridLines, place: float) -> str:
    """The name of the line there; empty if there is none."""
    return next((name for at, name in lines.items() if abs(at - place) <= SAME), "")


def nearest_line(lines: GridLines, place: float) -> str:
    return lines[min(lines, key=lambda at: abs(at - place))]


def lines_round(lines: GridLines, low: float, high: float) -> tuple[str, str]:
    """The nearest lines that enclose a stretch. Where it overhangs, the outermost line stands in."""
    places = list(lines)
    before = max((at for at in places if at <= low + SAME), default=places[0])
    after = min((at for at in places if at >= high - SAME), default=places[-1])
    return lines[before], lines[after]


def distinct(values: Array) -> list[float]:
    ordered = np.sort(values)
    return [float(each) for each in ordered[np.diff(ordered, prepend=-np.inf) > SAME]]


def _lettered(index: int) -> str:
    more, last = divmod(index, len(_LETTERS))
    return (_lettered(more - 1) if more else "") + _LETTERS[last]


def _numbered(index: int) -> str:
    return str(index + 1)
