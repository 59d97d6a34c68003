"""A table as it is shown or exported."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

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
