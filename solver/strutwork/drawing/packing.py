"""The room on a sheet, and placing blocks in what is left of it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.drawing.border import TITLE_BLOCK, inside
from strutwork.drawing.paper import Block

GAP = 6.0
COLUMN = TITLE_BLOCK[0] - GAP
"""The width of a table."""


class Area(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def size(self) -> Array:
        return np.array([self.right - self.left, self.top - self.bottom])

    def holds(self, other: "Area") -> bool:
        return (
            self.left <= other.left
            and self.bottom <= other.bottom
            and self.right >= other.right
            and self.top >= other.top
        )

    def around(self, taken: "Area") -> Iterator["Area"]:
        """The largest parts of this area that are clear of `taken`. They overlap."""
        if (
            taken.left >= self.right
            or taken.right <= self.left
            or taken.bottom >= self.top
            or taken.top <= self.bottom
        ):
            yield self
            return
        parts = (
            self._replace(right=taken.left),
            self._replace(left=taken.right),
            self._replace(top=taken.bottom),
            self._replace(bottom=taken.top),
        )
        yield from (part for part in parts if part.size.min() > GAP)


def title_column(paper: str) -> Area:
    """The area above the title block."""
    _, bottom, right, top = inside(paper)
    return Area(
        right - TITLE_BLOCK[0] + GAP / 2, bottom + TITLE_BLOCK[1] + GAP / 2, right - GAP / 2, top - GAP / 2
    )


class Packer:
    """One sheet. It keeps the largest free rectangles, and puts each block in the highest that holds it."""

    def __init__(self, paper: str) -> None:
        left, bottom, right, top = inside(paper)
        self.blocks: list[Block] = []
        self.free = [Area(left + GAP, bottom + GAP / 2, right - GAP / 2, top - GAP / 2)]
        self._take(Area(right - TITLE_BLOCK[0], bottom, right, bottom + TITLE_BLOCK[1] - GAP / 2))

    def place(self, block: Block, beyond: float = 0.0) -> bool:
        """Place a block to the right of `beyond`, and say whether there was room."""
        size = block.size()
        areas = (each._replace(left=max(each.left, beyond)) for each in self.free)
        fitting = [each for each in areas if (each.size >= size - 1e-6).all()]
        if fitting:
            area = min(fitting, key=lambda each: (-round(each.top), each.left))
            self.put(block, area.left, area.top)
        return bool(fitting)

    def put(self, block: Block, left: float, top: float) -> None:
        self.blocks.append(block.at(left, top))
        self._take(Area(*self.blocks[-1].bounds().ravel().tolist()))

    def _take(self, area: Area) -> None:
        taken = Area(area.left - GAP, area.bottom - GAP, area.right + GAP, area.top + GAP)
        parts = list(dict.fromkeys(part for each in self.free for part in each.around(taken)))
        self.free = [one for one in parts if not any(other != one and other.holds(one) for other in parts)]


def place_on_sheets(block: Block, sheets: list[Packer], paper: str) -> None:
    """Place a block on the first sheet that has room, or on a new one."""
    if not any(sheet.place(block) for sheet in sheets):
        sheets.append(fresh := Packer(paper))
        if not fresh.place(block):
            fresh.put(block, fresh.free[0].left, fresh.free[0].top)
