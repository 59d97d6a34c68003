"""Choosing the paper and the scale, and placing every block on a sheet.

For a plane frame, the first sheet has the schedule and the notes above the title block, and the elevation
beside them or, for a long frame, across the top. Tables and sections fill the room that is left. The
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
from strutwork.drawing.packing import COLUMN, GAP, Area, Packer, place_on_sheets, title_column
from strutwork.drawing.paper import Block
from strutwork.drawing.rates import NO_RATES, Rates
from strutwork.drawing.schedule import Schedule
from strutwork.drawing.space_sheets import SpaceSheets
from strutwork.drawing.tables import notes_block, schedule_blocks, table_blocks, totals_table
from strutwork.drawing.views import Draughtsman, DrawingView
from strutwork.errors import InputError, nearest
from strutwork.messages import message
from strutwork.model import Model

# The paper that a view takes beyond its members: for labels, supports, dimensions and the caption.
_MARGINS = np.array([34.0, 45.0])
_LEAST_SCHEDULE = 45.0


@dataclass(frozen=True)
class Drawing:
    """The blocks of each sheet stand where they belong on it. `scale` is the n of 1:n."""

    paper: str
    scale: float
    sheets: Sequence[Sequence[Block]]
    schedule: Schedule
    rates: Rates


def lay_out(
    model: Model,
    checks: Checks | None = None,
    paper: str | None = None,
    convention: Convention | None = None,
    rates: Rates = NO_RATES,
) -> Drawing:
    """The sheets of a model.

    With no `paper`, the smallest is taken on which every member has room for its label.
    """
    if paper is not None and paper not in PAPERS:
        raise InputError(
            message("there is no paper size '{paper}'.{nearest}", paper=paper, nearest=nearest(paper, PAPERS))
        )
    schedule = checked_schedule(model, checks, convention)
    papers = [paper] if paper else schedule.convention.papers
    if model.dimension == 3:
        return Drawing(*SpaceSheets(model, schedule, checks, rates).best(papers), schedule, rates)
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
            if not draughtsman.unnamed:
                break

    words = notes_block(list(notes(model, schedule, checks, draughtsman.unnamed)), COLUMN)
    height = title_column(size).size[1] - GAP
    first, tables = _first_sheet(size, space, elevation, words, schedule)
    for table in (totals_table(schedule, rates), *force_tables(model, schedule, checks)):
        tables += table_blocks(table, COLUMN, height, height)
    packed = [first]
    for block in (*tables, *section_details(schedule)):
        if not first.place(block, title_column(size).left):
            place_on_sheets(block, packed, size)
    # Profiles that any handbook shows are not worth a sheet of their own.
    listed = {item.profile for item in schedule.items if item.section.profile and item.section.profile.family}
    packed = [sheet for sheet in packed if not {block.name for block in sheet.blocks} <= listed]
    sheets = [
        _centred(first.blocks, title_column(size), space.bottom),
        *(sheet.blocks for sheet in packed[1:]),
    ]
    return Drawing(size, draughtsman.scale, sheets, schedule, rates)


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


def _spaces_for_views(paper: str, notes_height: float) -> list[Area]:
    """The areas that the elevation may take: beside the title block, and across the top."""
    left, bottom, right, top = inside(paper)
    column = title_column(paper)
    beside = Area(left + GAP / 2, bottom + GAP / 2, column.left - GAP, top - GAP / 2)
    across = beside._replace(right=right - GAP / 2, bottom=column.bottom + notes_height + _LEAST_SCHEDULE)
    return [beside, across] if (across.size > 2 * _MARGINS).all() else [beside]


def _first_sheet(
    paper: str, space: Area, elevation: Block, words: Block, schedule: Schedule
) -> tuple[Packer, list[Block]]:
    """The sheet with the elevation, the schedule and the notes; and the rest of the schedule."""
    column = title_column(paper)
    sheet = Packer(paper)
    sheet.put(elevation, space.left + (space.size[0] - elevation.size()[0]) / 2, space.top)
    top = space.top - elevation.size()[1] - GAP if space.right > column.left else column.top
    notes_top = column.bottom + words.size()[1]
    table, *rest = schedule_blocks(schedule, COLUMN, top - notes_top - GAP, column.size[1] - GAP)
    sheet.put(words, column.left, notes_top)
    whole, *beyond = schedule_blocks(schedule, COLUMN, column.size[1] - GAP, column.size[1] - GAP)
    if rest and not beyond and sheet.place(whole):
        return sheet, []
    sheet.put(table, column.left, top)
    return sheet, rest


def _centred(blocks: Sequence[Block], column: Area, floor: float) -> list[Block]:
    """The blocks, with those left of the title column moved down to the middle of their room."""
    boxes = [Area(*block.bounds().ravel().tolist()) for block in blocks]
    beside = [box for box in boxes if box.left < column.left - GAP / 2]
    if not beside or any(box.right > column.left - GAP / 2 for box in beside):
        return list(blocks)
    drop = max(min(box.bottom for box in beside) - floor, 0.0) / 2
    return [block.moved((0.0, -drop * (box in beside))) for block, box in zip(blocks, boxes, strict=True)]
