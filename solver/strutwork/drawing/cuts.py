"""Further plans and elevations, through the floors and frames that the outer views hide."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from strutwork.drawing.paper import Block
from strutwork.drawing.pieces import Piece
from strutwork.drawing.views import FROM_ABOVE, FROM_FRONT, FROM_RIGHT, Draughtsman, DrawingView

_MOST = 40
_FACING = {0: ("Elevation", FROM_RIGHT), 1: ("Elevation", FROM_FRONT), 2: ("Plan", FROM_ABOVE)}


def cuts(draughtsman: Draughtsman) -> Iterator[Block]:
    """The fewest that name every piece still unnamed, as far as planes square to the axes can."""
    views = _planes(draughtsman)
    for _ in range(_MOST):
        gains = [len(covered - draughtsman.named) for _, covered in views]
        if not any(gains):
            return
        view, covered = views.pop(gains.index(max(gains)))
        before, draughtsman.named = draughtsman.named, set()
        block = draughtsman.draw(view)
        if len(draughtsman.named) == len(view.pieces):
            draughtsman.named = covered
        is_of_use = bool(draughtsman.named - before)
        draughtsman.named |= before
        if is_of_use:
            yield block


def _planes(draughtsman: Draughtsman) -> list[tuple[DrawingView, set[Piece]]]:
    """A view of each different plane of pieces, with the pieces of all the planes that look the same."""
    convention = draughtsman.convention
    corner = np.vstack([piece.points for piece in draughtsman.items]).min(axis=0)
    in_plane = defaultdict(list)
    for piece in draughtsman.items:
        steps = np.round((piece.points - corner) / convention.precision)
        for axis in np.flatnonzero(np.ptp(steps, axis=0) == 0).tolist():
            in_plane[axis, steps[0, axis] * convention.precision].append(piece)

    alike = defaultdict(list)
    for (axis, level), pieces in sorted(in_plane.items()):
        axes = _FACING[axis][1]
        look = frozenset(
            (draughtsman.items[piece], piece.pinned, (piece.points @ axes[:2].T).round(4).tobytes())
            for piece in pieces
        )
        alike[axis, look, _supports_in(draughtsman, axis, corner[axis] + level)].append(level)

    views = []
    for (axis, *_), levels in alike.items():
        kind, axes = _FACING[axis]
        title = f"{kind} at {'xyz'[axis]} = {_listed(levels, draughtsman)}"
        covered = {piece for level in levels for piece in in_plane[axis, level]}
        views.append((DrawingView(title, axes, in_plane[axis, levels[0]]), covered))
    return views


def _supports_in(draughtsman: Draughtsman, axis: int, level: float) -> frozenset[object]:
    return frozenset(
        (tuple(np.delete(point, axis).round(4)), support)
        for point, support in zip(
            draughtsman.support_points, draughtsman.model.supports.values(), strict=True
        )
        if abs(point[axis] - level) < draughtsman.convention.precision
    )


def _listed(levels: list[float], draughtsman: Draughtsman) -> str:
    distance, steps = draughtsman.convention.distance, np.diff(levels)
    if len(levels) > 3 and np.ptp(steps) < 1e-6:
        return f"{distance(levels[0])} to {distance(levels[-1])}, every {distance(steps[0])}"
    return ", ".join(map(distance, levels))
