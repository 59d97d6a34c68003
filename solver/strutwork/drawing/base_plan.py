"""The plan of the supports, with what each foundation must carry."""

import numpy as np
from scipy.spatial import KDTree

from strutwork.drawing.forces import reaction_lines
from strutwork.drawing.notes import Checks
from strutwork.drawing.paper import SMALL, Block, Caption, Pen, circle, text_width
from strutwork.drawing.views import FROM_ABOVE, Draughtsman

_OFFSET = 3.0
_LINE = 3.1


def base_plan(draughtsman: Draughtsman, checks: Checks | None) -> Block:
    """Where the supports stand too close for their reactions, those are left to the table."""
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

    said = reaction_lines(model, checks, draughtsman.convention) if checks and checks.reactions else {}
    size = np.array(
        [[max(text_width(line, SMALL) for line in lines), _LINE * len(lines)] for lines in said.values()]
    ).reshape(-1, 2)
    room = size.max(axis=0, initial=0) + 2 * _OFFSET
    if KDTree(places / room).query_pairs(1.0, p=np.inf):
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
