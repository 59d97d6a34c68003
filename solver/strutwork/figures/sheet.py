"""A table as it is shown or exported."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

Cell = str | float | None


@dataclass(frozen=True)
class Link:
    """What a row of a table or a point of a plot stands for."""

    step: int | None = None
    member: str | None = None
    hinge: int | None = None


@dataclass(frozen=True)
class Sheet:
    """`columns` of text, or of numbers in the units that their `headings` name. `links` has one a row."""

    title: str
    headings: Sequence[str]
    columns: Sequence[Sequence[Cell]]
    links: Sequence[Link] = ()

    def __len__(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    def rows(self) -> Iterator[tuple[Cell, ...]]:
        return zip(*self.columns, strict=True)

    def row_of(self, current: Link) -> int | None:
        """The row about the `current` hinge, else its member at its step, else its member or step alone."""
        step = current.step
        member = current.member
        hinge = current.hinge
        wanted = (Link(hinge=hinge), Link(step, member), Link(member=member), Link(step))
        return next((self._rows[link] for link in wanted if link in self._rows), None)

    @cached_property
    def _rows(self) -> dict[Link, int]:
        """The first row that each link, and each part of one, leads to."""
        rows = {}
        for row, link in reversed(list(enumerate(self.links))):
            for part in (Link(hinge=link.hinge), Link(link.step, link.member), Link(link.step)):
                rows[part] = row
        rows.pop(Link(), None)
        return rows
