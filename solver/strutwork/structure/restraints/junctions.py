"""The joints of all lines in one table, with the members that cross there."""

from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, spread
from strutwork.structure.framing.lines import Framing, Line


class Groups:
    """Items that are numbered through their groups, of which there are `counts` in each."""

    def __init__(self, counts: Indices) -> None:
        self.counts, self._first = counts, np.cumsum(counts) - counts

    def of(self, groups: Indices) -> tuple[Indices, Indices]:
        """Each place in `groups`, with each item of that group."""
        place, rank = spread(self.counts[groups])
        return place, self._first[groups[place]] + rank


def items_of(lists: list[list[int]], chosen: Indices) -> tuple[Indices, Indices]:
    """Each place in `chosen`, with each number in that list."""
    place, item = Groups(np.array([len(each) for each in lists])).of(chosen)
    return place, np.array([number for each in lists for number in each], int)[item]


class Junctions:
    """Arrays are (junctions, ...), line by line. A node is a junction of each line that has a joint there."""

    def __init__(self, framing: Framing) -> None:
        self.framing, lines = framing, framing.lines
        self.first: Indices = np.cumsum([0, *(len(line.joints) for line in lines)])
        """(lines + 1,): the first junction of each line, then their number."""
        self.line = np.repeat(np.arange(len(lines)), np.diff(self.first))
        rows = [
            (station, line.nodes[station], line.members[max(station - 1, 0)], line.beside(station)[-1])
            for line in lines
            for station in line.joints
        ]
        table = np.array(rows, int)
        self.station, self.node, self.beside = table[:, 0], table[:, 1], table[:, 2:]
        """`beside` (junctions, 2) are the line's members before and after; at its ends, the one twice."""
        self.axes: Array = np.concatenate([line.station_axes[list(line.joints)] for line in lines])

    def on(self, line: Line) -> slice:
        index = self.framing.line_of[line.members[0]]
        return slice(*self.first[index : index + 2].tolist())

    @cached_property
    def crossings(self) -> tuple[Indices, Indices]:
        """Pairs of a junction and one of `Framing.others` there, in the order of the junctions."""
        junction, member = items_of(self.framing.connectivity.bearing, self.node)
        kept = (self.beside[junction] != member[:, None]).all(axis=1)
        return junction[kept], member[kept]

    @cached_property
    def crossings_at(self) -> Groups:
        """By junction."""
        return Groups(np.bincount(self.crossings[0], minlength=len(self.node)))

    @cached_property
    def meetings(self) -> "Meetings":
        return Meetings(self)

    @cached_property
    def past_offsets(self) -> tuple[Indices, Indices, Indices]:
        """A junction, a member of another line that meets it by way of offsets, and its node there."""
        connectivity, line_of = self.framing.connectivity, self.framing.line_of
        found = [
            (junction, member, node)
            for junction in np.flatnonzero(np.isin(self.node, list(connectivity.offset_nodes))).tolist()
            for node in connectivity.offset_nodes[self.node[junction]]
            for member in connectivity.bearing[node]
            if not connectivity.offsets[member] and line_of[member] != self.line[junction]
        ]
        junction, member, node = np.array(found, int).reshape(-1, 3).T
        return junction, member, node


class Meetings:
    """Each `member` that meets a junction, at a `node` of it or past its offsets; by junction and by line."""

    def __init__(self, junctions: Junctions) -> None:
        direct = *junctions.crossings, junctions.node[junctions.crossings[0]]
        table = np.concatenate([direct, junctions.past_offsets], axis=1)
        self.junction, self.member, self.node = table[:, np.argsort(table[0], kind="stable")]
        self.at = Groups(np.bincount(self.junction, minlength=len(junctions.node)))
        self.on = Groups(np.add.reduceat(self.at.counts, junctions.first[:-1]))
