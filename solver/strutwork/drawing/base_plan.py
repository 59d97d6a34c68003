"""The plan of the supports, with what each foundation must carry."""

from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from strutwork.drawing.forces import reaction_lines
from strutwork.drawing.notes import Checks
from strutwork.drawing.paper import SMALL, Block, Caption, Pen, circle, shortened, text_width
from strutwork.drawing.pieces import Piece
from strutwork.drawing.views import FROM_ABOVE, Draughtsman

_OFFSET = 3.0
_LINE = 3.1


def base_plan(draughtsman: Draughtsman, checks: Checks | None) -> Block:
    """The base plan, with each column's label. Reactions that have no room on it are left to the table."""
    model = draughtsman.model
    to_paper = draughtsman.to_paper
    points = draughtsman.support_points
    block = Block("Base plan")
    places = points[:, :2] * to_paper
    feet = set(map(tuple, points))
    columns = [
        each
        for each in draughtsman.items
        if np.ptp(each.points[:, :2], axis=0).max() < 1e-6 and feet & set(map(tuple, each.nodes))
    ]
    bounds = np.array([places.min(axis=0), places.max(axis=0)])
    under_columns = draughtsman.draw_columns(block, columns)
    for place in places:
        if tuple(place.round(1)) not in under_columns:
            block.line(circle(place, 1.2), Pen.OUTLINE, "#000000")

    _label_columns(block, draughtsman, columns)

    said = reaction_lines(model, checks, draughtsman.convention) if checks and checks.reactions else {}
    size = np.array(
        [[max(text_width(line, SMALL) for line in lines), _LINE * len(lines)] for lines in said.values()]
    ).reshape(-1, 2)
    room = size.max(axis=0, initial=0) + 2 * _OFFSET
    if KDTree(places / (room + np.array([0, 2 * _LINE]))).query_pairs(1.0, p=np.inf):
        said = {}
    reach = bounds + np.outer([0, 1], room - 2 * _OFFSET) if said else bounds
    draughtsman.grid.draw(block, FROM_ABOVE, reach, to_paper)
    for node, (x, y) in zip(model.supports, places, strict=True):
        lines = enumerate(said.get(node, ())[::-1])
        block.write(Caption(line, x + _OFFSET, y + _OFFSET + _LINE * row, SMALL) for row, line in lines)
    stations = [[points[:, axis].tolist()] for axis in (0, 1)]
    draughtsman.dimension(block, stations)
    force = "kip, kip·ft" if draughtsman.convention.imperial else "kN, kN·m"
    title = f"Base plan: greatest factored reactions ({force})" if said else "Base plan"
    draughtsman.caption(block, title, FROM_ABOVE, bounds)
    return block


def _label_columns(block: Block, draughtsman: Draughtsman, columns: Sequence[Piece]) -> None:
    """Write under and to the right of each column, without the profiles if the columns stand too close."""
    places = np.array([each.points[0, :2] for each in columns]).reshape(-1, 2) * draughtsman.to_paper
    items = [draughtsman.items[each] for each in columns]
    marks = [" ".join([item.mark, *item.remarks(draughtsman.convention)]) for item in items]
    in_full = [(mark, shortened(item.profile, 45.0, SMALL)) for mark, item in zip(marks, items, strict=True)]
    for labels in (in_full, [(mark,) for mark in marks]) if columns else ():
        width = max(text_width(line, SMALL) for lines in labels for line in lines)
        room = np.array([width + _OFFSET, _LINE * len(labels[0])]) + _OFFSET
        if KDTree(places / room).query_pairs(1.0, p=np.inf):
            continue
        for (x, y), item, lines in zip(places, items, labels, strict=True):
            profile = item.section.profile
            reach = (
                max(profile.constants.depth, profile.constants.width) * draughtsman.to_paper / 2
                if profile
                else 0
            )
            left = x + max(_OFFSET, reach + 1)
            block.write(
                Caption(line, left, y - _LINE * row, SMALL) for row, line in enumerate(lines, start=1)
            )
        return
    draughtsman.missed += len(columns)
