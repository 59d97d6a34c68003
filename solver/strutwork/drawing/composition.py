"""Choosing the paper and the scale, and placing every block on a sheet.

The first sheet has the schedule and the notes above the title block, and the views beside them or, for a
long frame, across the top. Sections, loads and forces fill the room that is left. The rest goes on
further sheets.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from strutwork.drawing.border import TITLE_BLOCK, inside
from strutwork.drawing.conventions import PAPERS, Convention
from strutwork.drawing.cuts import cuts
from strutwork.drawing.details import section_details
from strutwork.drawing.forces import force_tables
from strutwork.drawing.labels import room_needed
from strutwork.drawing.notes import Checks, notes
from strutwork.drawing.paper import Block
from strutwork.drawing.schedule import Schedule, schedule_of
from strutwork.drawing.tables import notes_block, schedule_blocks, table_blocks
from strutwork.drawing.views import FROM_ABOVE, FROM_FRONT, FROM_RIGHT, ISOMETRIC, Draughtsman, DrawingView
from strutwork.errors import InputError, nearest
from strutwork.model import Model

_GAP = 6.0
# The paper that a view takes beyond its members: for labels, supports, dimensions and the caption.
_MARGINS = np.array([34.0, 45.0])
_LEAST_SCHEDULE, _ROW_OF_SECTIONS = 45.0, 70.0
_COLUMN = TITLE_BLOCK[0] - _GAP


@dataclass(frozen=True)
class Drawing:
    """The blocks of each sheet stand where they belong on it. `scale` is the n of 1:n."""

    paper: str
    scale: float
    sheets: Sequence[Sequence[Block]]
    schedule: Schedule


class Area(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def size(self) -> np.ndarray:
        return np.array([self.right - self.left, self.top - self.bottom])


def lay_out(
    model: Model,
    checks: Checks | None = None,
    paper: str | None = None,
    convention: Convention | None = None,
) -> Drawing:
    """With no `paper`, the smallest is taken on which every member has room for its label."""
    if paper is not None and paper not in PAPERS:
        raise InputError(f"there is no paper size '{paper}'.{nearest(paper, PAPERS)}")
    schedule = schedule_of(model, checks.utilisation if checks else None, convention)
    grid = _main_views(model, schedule)
    # The notes have the most to say when members go unnamed.
    notes_height = notes_block(list(notes(model, schedule, checks, 1)), _COLUMN).size()[1]
    papers = [paper] if paper else schedule.convention.papers
    for size in papers:
        spaces = _spaces_for_views(size, notes_height)
        scales = [schedule.convention.scale_for(_least_reduction(grid, space)) for space in spaces]
        scale, space = min(scales), spaces[scales.index(min(scales))]
        if size == papers[-1] or _is_legible(schedule, scale):
            draughtsman, views, further = _fitted_views(model, schedule, grid, space, scale)
            if len(draughtsman.named) == len(draughtsman.items):
                break

    unnamed = len(draughtsman.items.keys() - draughtsman.named)
    words = notes_block(list(notes(model, schedule, checks, unnamed)), _COLUMN)
    height = _further_sheet(size).size[1]
    tables = force_tables(model, schedule, checks)
    forces = [block for table in tables for block in table_blocks(table, _COLUMN, height, height)]
    first, waiting = _first_sheet(size, space, views, words, schedule, forces)
    sheets, waiting = [first], [*further, *waiting]
    while waiting:
        placed, waiting = _flow(waiting, _further_sheet(size), force=True)
        sheets.append(placed)
    return Drawing(size, draughtsman.scale, sheets, schedule)


def _main_views(model: Model, schedule: Schedule) -> list[list[DrawingView]]:
    pieces = [piece for item in schedule.items for piece in item.pieces]
    if model.dimension == 2:
        return [[DrawingView("Elevation", np.eye(3), pieces)]]
    return [
        [
            DrawingView("Front elevation", FROM_FRONT, pieces),
            DrawingView("Side elevation", FROM_RIGHT, pieces),
        ],
        [DrawingView("Plan", FROM_ABOVE, pieces), DrawingView("Isometric", ISOMETRIC, pieces)],
    ]


def _fitted_views(
    model: Model, schedule: Schedule, grid: Sequence[Sequence[DrawingView]], space: Area, scale: float
) -> tuple[Draughtsman, list[list[Block]], list[Block]]:
    """At this scale, or at the next if labels and captions take more than their usual margins."""
    for attempt in scale, schedule.convention.scale_for(1.01 * scale):
        draughtsman = Draughtsman(model, schedule, attempt)
        views, further = _draw_views(draughtsman, schedule, grid, space)
        if (_grid_size(views) <= space.size).all():
            break
    return draughtsman, views, further


def _draw_views(
    draughtsman: Draughtsman, schedule: Schedule, grid: Sequence[Sequence[DrawingView]], space: Area
) -> tuple[list[list[Block]], list[Block]]:
    """The views of the first sheet, and the cuts that follow it."""
    views = [[draughtsman.draw(view) for view in row if view.axes is not ISOMETRIC] for row in grid]
    if len(grid) == 1:
        return views, []
    further = list(cuts(draughtsman))
    # The isometric is not to scale, and takes the corner that the others leave.
    (front, _), (plan,) = views
    corner = space.size - [max(front.size()[0], plan.size()[0]), front.size()[1]] - _MARGINS - 2 * _GAP
    reduction = np.max(1000 * grid[1][1].extent / np.maximum(corner, 10.0))
    sketcher = Draughtsman(draughtsman.model, schedule, max(reduction, 0.7 * draughtsman.scale))
    sketcher.named = draughtsman.named
    views[1].append(sketcher.draw(grid[1][1]))
    return views, further


def _column(paper: str) -> Area:
    """Above the title block."""
    _, bottom, right, top = inside(paper)
    return Area(
        right - TITLE_BLOCK[0] + _GAP / 2,
        bottom + TITLE_BLOCK[1] + _GAP / 2,
        right - _GAP / 2,
        top - _GAP / 2,
    )


def _further_sheet(paper: str) -> Area:
    left, *_, top = inside(paper)
    return _column(paper)._replace(left=left + _GAP, top=top - _GAP)


def _spaces_for_views(paper: str, notes_height: float) -> list[Area]:
    """Beside the title block, and across the top."""
    left, bottom, right, top = inside(paper)
    column = _column(paper)
    beside = Area(left + _GAP / 2, bottom + _GAP / 2, column.left - _GAP, top - _GAP / 2)
    across = beside._replace(right=right - _GAP / 2, bottom=column.bottom + notes_height + _LEAST_SCHEDULE)
    return [beside, across] if (across.size > 2 * _MARGINS).all() else [beside]


def _first_sheet(
    paper: str,
    space: Area,
    views: Sequence[Sequence[Block]],
    words: Block,
    schedule: Schedule,
    forces: list[Block],
) -> tuple[list[Block], list[Block]]:
    """Its blocks, and the tables and the sections that it has no room for."""
    column, beside = _column(paper), _spaces_for_views(paper, 0.0)[0]
    under_views = space.top - _grid_size(views)[1] - _GAP
    words = words.at(column.left, column.bottom + words.size()[1])
    free = column._replace(bottom=words.bounds()[1, 1] + _GAP)
    if space.right > column.left:
        whole_table = schedule_blocks(schedule, _COLUMN, 1e9, 1e9)[0].size()[1]
        under_views = min(under_views, free.bottom + whole_table + _ROW_OF_SECTIONS)
        free = free._replace(top=under_views)
        space = space._replace(bottom=under_views)
    table, *tables = schedule_blocks(schedule, _COLUMN, free.size[1], _further_sheet(paper).size[1])
    table = table.at(free.left, free.top)

    details = [*section_details(schedule), *forces]
    placed, left_over = _flow(details, free._replace(top=table.bounds()[0, 1] - _GAP))
    under, left_over = _flow(left_over, beside._replace(left=beside.left + _GAP, top=under_views))
    if under:
        space = space._replace(bottom=under_views)
    return [*_spread(views, space), table, words, *placed, *under], [*tables, *left_over]


def _extent(grid: Sequence[Sequence[DrawingView]]) -> np.ndarray:
    """Of the members in all the views, side by side at full size. The isometric may shrink by half."""
    extents = np.array(
        [[view.extent * (500 if view.axes is ISOMETRIC else 1000) for view in row] for row in grid]
    )
    return np.array([extents[..., 0].max(axis=0).sum(), extents[..., 1].max(axis=1).sum()])


def _least_reduction(grid: Sequence[Sequence[DrawingView]], space: Area) -> float:
    return float(np.max(_extent(grid) / np.maximum(space.size - len(grid) * _MARGINS, 10.0)))


def _is_legible(schedule: Schedule, scale: float) -> bool:
    """Whether nine pieces in ten are long enough on paper for their profile's name."""
    roomy = [
        piece.length * 1000 / scale >= room_needed(item.profile)
        for item in schedule.items
        for piece in item.pieces
    ]
    return bool(np.mean(roomy) >= 0.9)


def _spans(grid: Sequence[Sequence[Block]]) -> list[tuple[np.ndarray, np.ndarray]]:
    """How far each column reaches from its views' origins, from the left; then each row, from the bottom."""
    bounds = np.array([[block.bounds() for block in row] for row in grid])
    return [
        (ordered[:, :, 0, axis].min(axis=1), ordered[:, :, 1, axis].max(axis=1))
        for axis, ordered in enumerate([bounds.transpose(1, 0, 2, 3), bounds[::-1]])
    ]


def _grid_size(grid: Sequence[Sequence[Block]]) -> np.ndarray:
    return np.array([(high - low).sum() + _GAP * (len(low) - 1) for low, high in _spans(grid)])


def _spread(grid: Sequence[Sequence[Block]], space: Area) -> list[Block]:
    """With even gaps, so that the views in a row stay level and those in a column stay in line."""
    origins = []
    for axis, (low, high) in enumerate(_spans(grid)):
        gap = (space.size[axis] - (high - low).sum()) / (len(low) + 1)
        origins.append(space[axis] + np.cumsum(high - low + gap) - high)
    return [
        block.moved((x, y))
        for row, y in zip(grid, origins[1][::-1], strict=True)
        for block, x in zip(row, origins[0], strict=True)
    ]


def _flow(blocks: Sequence[Block], area: Area, force: bool = False) -> tuple[list[Block], list[Block]]:
    """Those that fit, in rows from the top left, and the rest. With `force`, the first always fits."""
    placed: list[Block] = []
    x, top, bottom = area.left, area.top, area.top
    for block in blocks:
        width, height = block.size()
        if placed and x + width > area.right + 1e-6:
            x, top = area.left, bottom - _GAP
        if top - height < area.bottom - 1e-6 and (placed or not force):
            break
        placed.append(block.at(x, top))
        x, bottom = x + width + 2 * _GAP, min(bottom, top - height)
    return placed, list(blocks[len(placed) :])
