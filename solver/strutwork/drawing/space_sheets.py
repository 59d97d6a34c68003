"""The sheets of a space frame: its base plan, plans and elevations at one scale, beside the tables.

The scale is 1:100, or larger if the labels need it, as far as the views fit on A1. The paper is the smallest
that then needs the fewest sheets. The views grow while they need no more, and an isometric takes spare room.
"""

from collections.abc import Sequence
from functools import cache
from itertools import takewhile

import numpy as np

from strutwork.drawing.base_plan import base_plan
from strutwork.drawing.details import section_details
from strutwork.drawing.forces import force_tables
from strutwork.drawing.notes import Checks, notes
from strutwork.drawing.packing import COLUMN, GAP, Packer, place_on_sheets, title_column
from strutwork.drawing.paper import Block
from strutwork.drawing.planes import Slicer
from strutwork.drawing.rates import Rates
from strutwork.drawing.schedule import Schedule
from strutwork.drawing.tables import notes_block, schedule_blocks, table_blocks, totals_table
from strutwork.drawing.views import FROM_ABOVE, ISOMETRIC, Draughtsman, DrawingView
from strutwork.model import Model

# The paper that a view takes beyond its members, and the same for the isometric.
_MARGINS = np.array([62.0, 66.0])
_ISOMETRIC_MARGINS = np.array([44.0, 34.0])
# On paper, of nine pieces in ten.
_LEAST_LENGTH = 15.0
_LEAST_ISOMETRIC = np.array([100.0, 80.0])


class SpaceSheets:
    def __init__(self, model: Model, schedule: Schedule, checks: Checks | None, rates: Rates) -> None:
        self._model = model
        self._schedule = schedule
        self._checks = checks
        self._rates = rates
        surveyor = Draughtsman(model, schedule, 1.0)
        self._views = Slicer(surveyor).views()
        self._grid = surveyor.grid
        self._whole = DrawingView("Isometric", ISOMETRIC, list(surveyor.items))
        self._drawn = cache(self._draw)

    def best(self, papers: Sequence[str]) -> tuple[str, float, list[list[Block]]]:
        """The paper, the scale and the sheets. The largest of several papers is only for what needs it."""
        scale = self._first_scale(papers)
        roomy = [paper for paper in papers if self._scales(paper)[-1] <= scale]
        packed = {paper: self._packed(paper, scale) for paper in roomy[:-1] or roomy}
        paper = min(packed, key=lambda each: len(packed[each]))
        sheets = packed[paper]
        for larger in (each for each in self._scales(paper) if each < scale):
            if len(grown := self._packed(paper, larger)) > len(sheets):
                break
            scale = larger
            sheets = grown
        self._add_isometric(sheets, scale)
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

    def _first_scale(self, papers: Sequence[str]) -> float:
        """The smallest scale, from the usual one up, that has room for every label in every view.

        The largest of several papers is taken only if a piece would else have no label in any view.
        """
        *smaller, largest = self._scales((papers[:-1] or papers)[-1])
        for scale in smaller:
            is_usual = scale <= self._schedule.convention.usual_scale
            if is_usual and self._is_legible(scale) and not self._drawn(scale)[1].missed:
                return scale
        scales = [each for each in self._scales(papers[-1]) if each <= largest]
        return next(filter(self._is_legible, scales), scales[-1])

    def _is_legible(self, scale: float) -> bool:
        shortest = np.quantile([piece.length for piece in self._whole.pieces], 0.1)
        return bool(1000 * shortest / scale >= _LEAST_LENGTH) and not self._drawn(scale)[1].unnamed

    def _draw(self, scale: float) -> tuple[list[Block], Draughtsman]:
        """The views, plans first, and the draughtsman who knows what they left without a label."""
        draughtsman = Draughtsman(self._model, self._schedule, scale)
        drawn = [(view.axes is not FROM_ABOVE, draughtsman.draw(view)) for view in self._views]
        base = [base_plan(draughtsman, self._checks)] if self._model.supports else []
        blocks = [block for _, block in sorted(drawn, key=lambda each: each[0])]
        return [*base, *blocks], draughtsman

    def _packed(self, paper: str, scale: float) -> list[Packer]:
        """The sheets with the views in order, or with the widest elevations first if that saves a sheet."""
        views, draughtsman = self._drawn(scale)
        words = notes_block(
            list(notes(self._model, self._schedule, self._checks, draughtsman.unnamed)), COLUMN
        )
        sheets = self._in_order(views, words, paper)
        if len(sheets) == 1:
            return sheets
        widest_first = sorted(
            views, key=lambda block: -block.size()[0] if "Elevation" in block.name else -np.inf
        )
        return min(sheets, self._in_order(widest_first, words, paper), key=len)

    def _in_order(self, views: Sequence[Block], words: Block, paper: str) -> list[Packer]:
        """The schedule and the notes stand above the first title block, and other tables between them."""
        column = title_column(paper)
        first = Packer(paper)
        first.put(words, column.left, column.bottom + words.size()[1])
        height = column.size[1] - GAP
        schedule, *tables = schedule_blocks(self._schedule, COLUMN, height - words.size()[1], height)
        first.put(schedule, column.left, column.top)
        forces = force_tables(self._model, self._schedule, self._checks, self._grid)
        for table in (totals_table(self._schedule, self._rates), *forces):
            tables += table_blocks(table, COLUMN, height, height)
        tables += section_details(self._schedule)
        placed = list(takewhile(lambda block: first.place(block, column.left), tables))
        sheets = [first]
        for block in (*views, *tables[len(placed) :]):
            place_on_sheets(block, sheets, paper)
        # Keep room for the isometric, whose size is known only at the end.
        if not any((area.size >= _LEAST_ISOMETRIC).all() for sheet in sheets for area in sheet.free):
            sheets.append(Packer(paper))
        return sheets

    def _add_isometric(self, sheets: Sequence[Packer], scale: float) -> None:
        """Put the isometric in the largest spare room, but at no larger a scale than the views."""
        spaces = [
            (sheet, area) for sheet in sheets for area in sheet.free if (area.size >= _LEAST_ISOMETRIC).all()
        ]
        reductions = [
            np.max(1000 * self._whole.extent / (area.size - _ISOMETRIC_MARGINS)) for _, area in spaces
        ]
        sheet, area = spaces[int(np.argmin(reductions))]
        block = Draughtsman(self._model, self._schedule, max(float(min(reductions)), scale)).draw(self._whole)
        spare = (area.size - block.size()) / 2
        sheet.put(block, area.left + spare[0], area.top - spare[1])
