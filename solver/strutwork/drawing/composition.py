"""Choosing the paper and the scale, and placing every block on a sheet.

For a plane frame, the first sheet has the schedule and the notes above the title block, and the elevation
beside them or, for a long frame, across the top. Sections, loads and forces fill the room that is left. The
rest goes on further sheets. Those of a space frame are in `space_sheets`.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from strutwork.drawing.border import inside
from strutwork.drawing.conventions import PAPERS, Convention
from strutwork.drawing.details import section_details
from strutwork.drawing.forces import force_tables
from strutwork.drawing.labels import is_legible
from strutwork.drawing.notes import Checks, checked_schedule, notes
from strutwork.drawing.packing import COLUMN, GAP, Area, title_column
from strutwork.drawing.paper import Block
from strutwork.drawing.schedule import Schedule
from strutwork.drawing.space_sheets import SpaceSheets
from strutwork.drawing.tables import notes_block, schedule_blocks, table_blocks
from strutwork.drawing.views import Draughtsman, DrawingView
from strutwork.errors import InputError, nearest
from strutwork.model import Model

# The paper that a view takes beyond its members: for labels, supports, dimensions and the caption.
_MARGINS = np.array([34.0, 45.0])
_LEAST_SCHEDULE = 45.0
_ROW_OF_SECTIONS = 70.0


@dataclass(frozen=True)
class Drawing:
    """The blocks of each sheet stand where they belong on it. `scale` is the n of 1:n."""

    paper: str
    scale: float
    sheets: Sequence[Sequence[Block]]
    schedule: Schedule


def lay_out(
    model: Model,
    checks: Checks | None = None,
    paper: str | None = None,
    convention: Convention | None = None,
) -> Drawing:
    """The sheets of a model.

    With no `paper`, the smallest is taken on which every member has room for its label.
    """
    if paper is not None and paper not in PAPERS:
        raise InputError(f"there is no paper size '{paper}'.{nearest(paper, PAPERS)}")
    schedule = checked_schedule(model, checks, convention)
    papers = [paper] if paper else schedule.convention.papers
    if model.dimension == 3:
        return Drawing(*SpaceSheets(model, schedule, checks).best(papers), schedule)
    view = DrawingView("Elevation", np.eye(3), [piece for item in schedule.items for piece in item.pieces])
    # The notes have the most to say when members go unnamed.
    notes_height = notes_block(list(notes(model, schedule, checks, 1)), COLUMN).size()[1]
    for size in papers:
        spaces = _spaces_for_views(size, notes_height)
        reductions = (
            np.max(1000 * view.extent / np.maximum(space.size - _MARGINS, 10.0)) for space in spaces
        )
        scales = [schedule.convention.scale_for(float(each)) for each in reductions]
        scale = min(scales)
        space = spaces[scales.index(min(scales))]
        if size == papers[-1] or is_legible(schedule, scale):
            draughtsman, elevation = _fitted(model, schedule, view, space, scale)
            if len(draughtsman.named) == len(draughtsman.items):
                break

    unnamed = len(draughtsman.items.keys() - draughtsman.named)
    words = notes_block(list(notes(model, schedule, checks, unnamed)), COLUMN)
    height = _further_sheet(size).size[1]
    tables = force_tables(model, schedule, checks)
    forces = [block for table in tables for block in table_blocks(table, COLUMN, height, height)]
    first, waiting = _first_sheet(size, space, elevation, words, schedule, forces)
    sheets = [first]
    while waiting:
        placed, waiting = _flow(waiting, _further_sheet(size), force=True)
        sheets.append(placed)
    return Drawing(size, draughtsman.scale, sheets, schedule)


def _fitted(
    model: Model, schedule: Schedule, view: DrawingView, space: Area, scale: float
) -> tuple[Draughtsman, Block]:
    """The view at this scale, or at the next if labels and captions take more than their margins."""
    for attempt in scale, schedule.convention.scale_for(1.01 * scale):
        draughtsman = Draughtsman(model, schedule, attempt)
        block = draughtsman.draw(view)
        if (block.size() <= space.size).all():
            break
    return draughtsman, block


def _further_sheet(paper: str) -> Area:
    left, *_, top = inside(paper)
    return title_column(paper)._replace(left=left + GAP, top=top - GAP)


def _spaces_for_views(paper: str, notes_height: float) -> list[Area]:
    """The areas that the elevation may take: beside the title block, and across the top."""
    left, bottom, right, top = inside(paper)
    column = title_column(paper)
    beside = Area(left + GAP / 2, bottom + GAP / 2, column.left - GAP, top - GAP / 2)
    across = beside._replace(right=right - GAP / 2, bottom=column.bottom + notes_height + _LEAST_SCHEDULE)
    return [beside, across] if (across.size > 2 * _MARGINS).all() else [beside]


def _first_sheet(
    paper: str,
    space: Area,
    elevation: Block,
    words: Block,
    schedule: Schedule,
    forces: list[Block],
) -> tuple[list[Block], list[Block]]:
    """The blocks of the first sheet, and the tables and sections that it has no room for."""
    column = title_column(paper)
    beside = _spaces_for_views(paper, 0.0)[0]
    under_views = space.top - elevation.size()[1] - GAP
    words = words.at(column.left, column.bottom + words.size()[1])
    free = column._replace(bottom=words.bounds()[1, 1] + GAP)
    if space.right > column.left:
        whole_table = schedule_blocks(schedule, COLUMN, 1e9, 1e9)[0].size()[1]
        under_views = min(under_views, free.bottom + whole_table + _ROW_OF_SECTIONS)
        free = free._replace(top=under_views)
        space = space._replace(bottom=under_views)
    table, *tables = schedule_blocks(schedule, COLUMN, free.size[1], _further_sheet(paper).size[1])
    table = table.at(free.left, free.top)

    details = [*section_details(schedule), *forces]
    placed, left_over = _flow(details, free._replace(top=table.bounds()[0, 1] - GAP))
    under, left_over = _flow(left_over, beside._replace(left=beside.left + GAP, top=under_views))
    if under:
        space = space._replace(bottom=under_views)
    spare = (space.size - elevation.size()) / 2
    return [elevation.at(space.left + spare[0], space.top - spare[1]), table, words, *placed, *under], [
        *tables,
        *left_over,
    ]


def _flow(blocks: Sequence[Block], area: Area, force: bool = False) -> tuple[list[Block], list[Block]]:
    """The blocks that fit, in rows from the top left, and the rest. With `force`, the first always fits."""
    placed: list[Block] = []
    x = area.left
    top = area.top
    bottom = area.top
    for block in blocks:
        width, height = block.size()
        if placed and x + width > area.right + 1e-6:
            x = area.left
            top = bottom - GAP
        if placed and top - height < area.bottom - 1e-6:
            # The last block may be shorter than its row, and leave room under itself.
            x, top = placed[-1].bounds()[0] - [0, GAP]
        if (top - height < area.bottom - 1e-6 and (placed or not force)) or (
            placed and x + width > area.right + 1e-6
        ):
            break
        placed.append(block.at(x, top))
        x = x + width + 2 * GAP
        bottom = min(bottom, top - height)
    return placed, list(blocks[len(placed) :])
