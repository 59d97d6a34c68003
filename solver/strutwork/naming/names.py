"""Names that can be found on the structure: a role, a mark and a place on the grid."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.messages import Message, joined, message
from strutwork.model import Model
from strutwork.naming.grid import SAME, GridLines, distinct, grid_lines, line_at, lines_round, nearest_line
from strutwork.naming.marks import marked_pieces, outline_of
from strutwork.structure.framing import Framing, PhysicalMember
from strutwork.templates import Title
from strutwork.units import LENGTH

_ROLES = {
    "column": message("Column"),
    "beam": message("Beam"),
    "rafter": message("Rafter"),
    "purlin": message("Purlin"),
    "chord": message("Chord"),
    "web": message("Web member"),
    "brace": message("Brace"),
}
_LISTINGS = ("member {name}", "members {names}", "column {name}", "columns {names}")
_MAX_LISTED = 3
_OUT_OF_PLUMB = 0.01
_QUOTED = re.compile(r"'([^']+)'")


class Names:
    """The names of one model's pieces of steel, such as "Rafter R1 on grid 3 near A". No two are the same.

    They are worked out when the first is asked for.
    """

    def __init__(self, model: Model) -> None:
        self._model = model

    @cached_property
    def framing(self) -> Framing:
        return Framing(self._model)

    def of(self, member: str) -> str:
        """The name of the piece that a member is part of. A rigid link keeps its own."""
        return self.by_member.get(member, member)

    def part_of(self, member: str) -> str:
        """As `of`, and which part of the piece the member is, if that has several."""
        index = self._model.member_index[member]
        parts = self.framing.pieces[self.framing.piece_of[index]].members
        if len(parts) == 1:
            return self.of(member)
        return message("{piece}, part {number}", piece=self.of(member), number=parts.index(index) + 1)

    @cached_property
    def by_member(self) -> dict[str, str]:
        """The name for each member, and for each name that the user gave to a physical member."""
        named: dict[str, str] = {}
        for mark, pieces in marked_pieces(self.framing).items():
            for piece, place in zip(pieces, self._places(pieces), strict=True):
                name = Title("{name}", {"name": joined(" ", [_ROLES[piece.role], mark, place])})
                named.setdefault(piece.name, name)
                named |= {self.framing.member_names[member]: name for member in piece.members}
        return named

    def of_point(self, point: Array, member: str) -> str:
        """Where a point of a member is, such as "at the ridge, grid 3". The point is in the model's units."""
        model = self._model
        up = model.dimension - 1
        metres = model.units.si(LENGTH)
        points = self.framing.connectivity.points * metres
        place = np.pad(point * metres, (0, 3 - len(point)))
        here = np.flatnonzero(np.abs(points - place).max(axis=1) <= SAME)
        meeting = [each for node in here for each in self.framing.connectivity.meeting[node]]
        pieces = [self.framing.pieces[index] for index in set(self.framing.piece_of[meeting].tolist())]
        lines = "/".join(filter(None, (line_at(each, place[axis]) for axis, each in self.grid.items())))

        def tops(role: str) -> int:
            own = (points[list(piece.nodes), up] for piece in pieces if piece.role == role)
            return sum(each.min() + SAME < place[up] >= each.max() - SAME for each in own)

        if tops("rafter") > 1:
            return message("at the ridge, grid {line}", line=lines) if lines else message("at the ridge")
        if tops("column") and lines:
            return message("at column head {line}", line=lines)
        if any(each.role == "column" for each in pieces) and lines:
            return message("on grid {line}", line=lines)
        return message("of {piece}", piece=self.of(member))

    def in_text(self, text: str) -> str:
        """A message of the solver, with these names in the place of the model's names for members."""
        if not isinstance(text, Message):
            return text
        if text.template in _LISTINGS:
            return self._listed(text)
        values = {
            gap: self.of(value) if _names_a_member(text.template, gap) else self.in_text(value)
            for gap, value in text.values.items()
        }
        return type(text)(text.template, values)

    def members_in(self, text: str) -> Iterator[str]:
        """The members that a message of the solver names. A physical member stands as one of its own."""
        if not isinstance(text, Message):
            return
        if text.template in _LISTINGS:
            yield from (self.member_called[self.of(name)] for name in self._known(text))
            return
        for gap, value in text.values.items():
            if _names_a_member(text.template, gap) and value in self.by_member:
                yield self.member_called[self.of(value)]
            yield from self.members_in(value)

    @cached_property
    def member_called(self) -> dict[str, str]:
        """The first member of each piece, by the piece's name."""
        members = reversed(list(self._model.members))
        return {self.of(member): member for member in members if member in self.by_member}

    def _known(self, listing: Message) -> list[str]:
        """The members in a listing; none unless each is of a named piece."""
        members = _QUOTED.findall(listing)
        return members if all(member in self.by_member for member in members) else []

    def _listed(self, listing: Message) -> str:
        """A `listing` of members as one of pieces. It may have been cut short already."""
        if not (members := self._known(listing)):
            return listing
        names = list(dict.fromkeys(map(self.of, members)))
        if len(names) > _MAX_LISTED or not listing.endswith("'"):
            return message("{names} and others", names=joined("; ", names[:_MAX_LISTED]))
        if len(names) == 1:
            return names[0]
        return message("{others} and {last}", others=joined("; ", names[:-1]), last=names[-1])

    @cached_property
    def grid(self) -> dict[int, GridLines]:
        """The lines across each axis. A single line tells nothing apart."""
        return {axis: lines for axis, lines in enumerate(grid_lines(self.framing)) if len(lines) > 1}

    def _places(self, pieces: Sequence[PhysicalMember]) -> list[str]:
        """The place of each piece of one mark, in as few words as tell it from the others."""
        outlines = [outline_of(self.framing, piece) for piece in pieces]
        places = [self._on_the_grid(points) for points in outlines]
        ways: list[Callable[[list[Array]], list[str]]] = [self._bays, self._sides, _numbers]
        if pieces[0].role in ("column", "beam"):
            ways.insert(1, self._levels)
        for way in ways:
            for twins in list(_twins(places)):
                further = way([outlines[index] for index in twins])
                for index, words in zip(twins, further, strict=True) if len(set(further)) > 1 else ():
                    places[index] = joined(" ", [places[index], words])
        return places

    def _on_the_grid(self, points: Array) -> str:
        lines = [name for axis in self.grid if (name := self._line_of(points, axis))]
        if lines:
            return message("on grid {line}", line="/".join(lines))
        if not self.grid:
            return ""
        first, last = self._span(points, self._main_axis(points))
        if first == last:
            return message("outside grid {line}", line=first)
        return message("in bay {first}–{last}", first=first, last=last)

    def _bays(self, outlines: list[Array]) -> list[str]:
        """The lines that each lies between, along the axis of which its place has not told yet."""
        spans = [
            self._span(points, axis) if (axis := self._untold_axis(points)) is not None else ()
            for points in outlines
        ]
        return [f"({'–'.join(dict.fromkeys(span))})" if span else "" for span in spans]

    def _sides(self, outlines: list[Array]) -> list[str]:
        """The line that each is nearest to."""
        sides = []
        for points in outlines:
            untold = self._untold_axis(points)
            axis = next(iter(self.grid), None) if untold is None else untold
            line = "" if axis is None else nearest_line(self.grid[axis], points[:, axis].mean())
            sides.append(message("near {line}", line=line))
        return sides

    def _levels(self, outlines: list[Array]) -> list[str]:
        tops = np.array([points[:, self._model.dimension - 1].max() for points in outlines])
        levels = np.searchsorted(distinct(tops), tops + SAME)
        return [message("at level {number}", number=level) for level in levels.tolist()]

    def _untold_axis(self, points: Array) -> int | None:
        told = [axis for axis in self.grid if self._line_of(points, axis)] or [self._main_axis(points)]
        return next((axis for axis in self.grid if axis not in told), None)

    def _main_axis(self, points: Array) -> int:
        return max(self.grid, key=lambda axis: np.ptp(points[:, axis]), default=0)

    def _line_of(self, points: Array, axis: int) -> str:
        """The line that a piece lies on, though it be drawn a little out of plumb."""
        along = np.ptp(points[:, axis]) <= max(SAME, _OUT_OF_PLUMB * np.ptp(points, axis=0).max())
        return (
            next(filter(None, (line_at(self.grid[axis], at) for at in points[:, axis])), "") if along else ""
        )

    def _span(self, points: Array, axis: int) -> tuple[str, str]:
        return lines_round(self.grid[axis], points[:, axis].min(), points[:, axis].max())


def _numbers(outlines: list[Array]) -> list[str]:
    """Pieces come in the order of the schedule, so these count upwards, and then along x and y."""
    return [message("no. {number}", number=number) for number in range(1, len(outlines) + 1)]


def _twins(places: Sequence[str]) -> Iterator[list[int]]:
    """The groups of pieces that share a place."""
    sharing = defaultdict(list)
    for index, place in enumerate(places):
        sharing[place].append(index)
    return (group for group in sharing.values() if len(group) > 1)


def _names_a_member(template: str, gap: str) -> bool:
    return gap == "member" or bool(re.search(rf"([Mm]ember|hinge in|where) '{{{gap}}}'", template))
