"""The sheets of a space frame: its base plan, plans and elevations at one scale, beside the tables.

The scale is first the smallest at which the members can be labelled, and the paper the smallest that then
needs the fewest sheets. The views grow while they need no more, and an isometric takes the room that is left.
"""

from collections.abc import Sequence
from functools import cache
from itertools import takewhile

import numpy as np

from strutwork.arrays import Array
from strutwork.drawing.base_plan import base_plan
from strutwork.drawing.details import section_details
from strutwork.drawing.forces import force_tables
from strutwork.drawing.notes import Checks, notes
from strutwork.drawing.packing import COLUMN, GAP, Packer, title_column
from strutwork.drawing.paper import Block
from strutwork.drawing.planes import Slicer
from strutwork.drawing.schedule import Schedule
from strutwork.drawing.tables import notes_block, schedule_blocks, table_blocks
from strutwork.drawing.views import FROM_ABOVE, ISOMETRIC, Draughtsman, DrawingView
from strutwork.model import Model

# The paper that a view takes beyond its members, and the same for the isometric.
_MARGINS = np.array([62.0, 66.0])
_ISOMETRIC_MARGINS = np.array([44.0, 34.0])
# On paper, of nine pieces in ten.
_LEAST_LENGTH = 15.0
_LEAST_ISOMETRIC = np.array([100.0, 80.0])


class SpaceSheets:
    def __init__(self, model: Model, schedule: Schedule, checks: Checks | None) -> None:
        self._model = model
        self._schedule = schedule
        self._checks = checks
        surveyor = Draughtsman(model, schedule, 1.0)
        self._views = Slicer(surveyor).views()
        self._grid = surveyor.grid
        self._whole = DrawingView("Isometric", ISOMETRIC, list(surveyor.items))
        self._drawn = cache(self._draw)

    def best(self, papers: Sequence[str]) -> tuple[str, float, list[list[Block]]]:
        """The paper, the scale and the sheets. The largest of several papers is only for what needs it."""
        scales = self._scales(papers[-1])
        scale = next((each for each in scales if self._is_legible(each)), scales[-1])
        roomy = [paper for paper in papers if self._scales(paper)[-1] <= scale]
        packed = {paper: self._packed(paper, scale) for paper in roomy[:-1] or roomy}
        paper = min(packed, key=lambda each: len(packed[each]))
        sheets = packed[paper]
        for larger in (each for each in self._scales(paper) if each < scale):
            if len(grown := self._packed(paper, larger)) > len(sheets):
                break
            scale = larger
            sheets = grown
        self._add_isometric(sheets)
        return paper, scale, [sheet.blocks for sheet in sheets]

    def _scales(self, paper: str) -> list[float]:
        """Five standard scales, up to the largest at which every view fits on a sheet."""
        extents = np.array([view.extent for view in self._views])
        plan = DrawingView("", FROM_ABOVE, self._whole.pieces).extent
        reduction = min(
            np.max(1000 * np.vstack([extents, plan]) / (area.size - _MARGINS)) for area in Packer(paper).free
        )
        scales = [self._schedule.convention.scale_for(float(reduction))]
        for _ in range(4):
            scales.append(self._schedule.convention.scale_for(1.01 * scales[-1]))
        return scales[::-1]

    def _is_legible(self, scale: float) -> bool:
        shortest = np.quantile([piece.length for piece in self._whole.pieces], 0.1)
        return bool(1000 * shortest / scale >= _LEAST_LENGTH) and not self._drawn(scale)[1]

    def _draw(self, scale: float) -> tuple[list[Block], int]:
        """The views, plans first; and how many pieces they leave without a label."""
        draughtsman = Draughtsman(self._model, self._schedule, scale)
        drawn = [(view.axes is not FROM_ABOVE, draughtsman.draw(view)) for view in self._views]
        base = [base_plan(draughtsman, self._checks)] if self._model.supports else []
        blocks = [block for _, block in sorted(drawn, key=lambda each: each[0])]
        return [*base, *blocks], len(draughtsman.items.keys() - draughtsman.named)

    def _packed(self, paper: str, scale: float) -> list[Packer]:
        """The schedule and the notes stand above the first title block, and other tables between them."""
        (views, unnamed) = self._drawn(scale)
        column = title_column(paper)
        first = Packer(paper)
        words = notes_block(list(notes(self._model, self._schedule, self._checks, unnamed)), COLUMN)
        first.put(words, column.left, column.bottom + words.size()[1])
        height = column.size[1] - GAP
        schedule, *tables = schedule_blocks(self._schedule, COLUMN, height - words.size()[1], height)
        first.put(schedule, column.left, column.top)
        for table in force_tables(self._model, self._schedule, self._checks, self._grid):
            tables += table_blocks(table, COLUMN, height, height)
        tables += section_details(self._schedule)
        placed = list(takewhile(lambda block: first.place(block, block.size(), column.left), tables))
        sheets = [first]
        for block in (*views, *tables[len(placed) :]):
            _place(block, block.size(), sheets, paper)
        # Keep room for the isometric, whose size is known only at the end.
        if not any((area.size >= _LEAST_ISOMETRIC).all() for sheet in sheets for area in sheet.free):
            sheets.append(Packer(paper))
        return sheets

    def _add_isometric(self, sheets: Sequence[Packer]) -> None:
        spaces = [
            (sheet, area) for sheet in sheets for area in sheet.free if (area.size >= _LEAST_ISOMETRIC).all()
        ]
        reductions = [
            np.max(1000 * self._whole.extent / (area.size - _ISOMETRIC_MARGINS)) for _, area in spaces
        ]
        sheet, area = spaces[int(np.argmin(reductions))]
        block = Draughtsman(self._model, self._schedule, float(min(reductions))).draw(self._whole)
        spare = (area.size - block.size()) / 2
        sheet.put(block, area.left + spare[0], area.top - spare[1])


def _place(block: Block, size: Array, sheets: list[Packer], paper: str) -> None:
    """Place a block on the first sheet that has room, or on a new one."""
    if not any(sheet.place(block, size) for sheet in sheets):
        sheets.append(fresh := Packer(paper))
        if not fresh.place(block, size):
            fresh.put(block, fresh.free[0].left, fresh.free[0].top)
