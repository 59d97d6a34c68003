"""What a designer sees in a frame and its model does not say: columns, spans, storeys and unbraced lengths.

A designer splits a beam wherever a load or another beam meets it, so no limit may take a member for a span.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.model import Model

_UPRIGHT = math.cos(math.radians(20))
_LEVEL = math.sin(math.radians(5))
_STRAIGHT = math.cos(math.radians(2))
# A ridge, or a joint of a curve, carries a span on; a sharper corner ends it.
_CORNER = math.cos(math.radians(100))
# A kink as slight as those of a curve does not hold a strut.
_KINK = math.cos(math.radians(20))


@dataclass(frozen=True)
class Run:
    """Members end to end, from the first of `nodes` to the last. A cantilever's root comes first."""

    members: tuple[str, ...]
    nodes: tuple[str, ...]
    cantilever: bool = False


class Layout:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._points = {name: np.array(point) for name, point in model.nodes.items()}
        self._meeting: dict[str, list[str]] = defaultdict(list)
        for name, member in model.members.items():
            for node in member.nodes:
                self._meeting[node].append(name)
        self._beams = {name for name, member in model.members.items() if not member.is_bar}
        self._columns = {name for name in model.members if self._rise(name) >= _UPRIGHT}

    def role(self, member: str) -> str:
        """ "column", "beam" or "brace". A sloping member is a beam only where it bends and bears no floor."""
        if member in self._columns:
            return "column"
        if self._rise(member) <= _LEVEL:
            return "beam"
        return "brace" if member not in self._beams or self._closes_a_bay(member) else "beam"

    def spans(self) -> list[Run]:
        """Every stretch whose deflection is limited: between joints, between columns, and between props."""
        across = [name for name in self._model.members if name not in self._columns]
        posts = {node for name in self._columns for node in self._model.members[name].nodes}
        posts |= self._model.supports.keys()
        runs = [
            *(Run((name,), member.nodes) for name, member in self._model.members.items()),
            *map(self._rooted, self._storey_runs),
            *map(self._rooted, self._runs(across, lambda node: node in posts)),
            *map(self._rooted, self._runs(across, lambda node: node in self._propped)),
        ]
        spans = {frozenset(run.members): run for run in runs if run.nodes[0] != run.nodes[-1]}
        return [run for run in spans.values() if len(run.members) > 1 or run.members[0] in self._beams]

    def storeys(self) -> list[Run]:
        """Each column from one floor to the next."""
        return self._storey_runs

    def buckling_lengths(self) -> Array:
        """(members, 2), about the section's major and minor axes: as stated, or else unbraced."""
        unbraced = self.unbraced_lengths()
        return np.array(
            [
                (member.buckling_length or unbraced[name], member.buckling_length_minor or unbraced[name])
                for name, member in self._model.members.items()
            ]
        )

    def unbraced_lengths(self) -> dict[str, float]:
        """For each member, the length of its straight run between joints; twice that for a cantilever."""
        return {name: self.span(run) for run in self.unbraced_runs() for name in run.members}

    def unbraced_runs(self) -> list[Run]:
        def is_joint(node: str) -> bool:
            return len(self._meeting[node]) > 2 or node in self._model.supports

        return list(map(self._rooted, self._runs(list(self._model.members), is_joint, _KINK)))

    def span(self, run: Run) -> float:
        """From end to end, and twice that for a cantilever."""
        return math.dist(self._points[run.nodes[0]], self._points[run.nodes[-1]]) * (1 + run.cantilever)

    @cached_property
    def _storey_runs(self) -> list[Run]:
        def is_floor(node: str) -> bool:
            return node in self._model.supports or not self._columns.issuperset(self._meeting[node])

        return list(self._runs([name for name in self._model.members if name in self._columns], is_floor))

    @cached_property
    def _propped(self) -> set[str]:
        """The supports, and the nodes that columns tie to them."""
        found, waiting = set(self._model.supports), list(self._model.supports)
        while waiting:
            node = waiting.pop()
            beyond = {self._far_end(name, node) for name in self._meeting[node] if name in self._columns}
            waiting += beyond - found
            found |= beyond
        return found

    def _runs(
        self, members: list[str], ends_at: Callable[[str], bool], sharpest: float = _CORNER
    ) -> Iterator[Run]:
        left, among = set(members), set(members)
        for first in members:
            if first not in left:
                continue
            left.remove(first)
            chain, nodes = [first], list(self._model.members[first].nodes)
            for _ in range(2):
                while (
                    not ends_at(nodes[-1])
                    and (name := self._onward(chain[-1], nodes[-1], among, sharpest)) in left
                ):
                    left.remove(name)
                    chain.append(name)
                    nodes.append(self._far_end(name, nodes[-1]))
                chain.reverse()
                nodes.reverse()
            yield Run(tuple(chain), tuple(nodes))

    def _onward(self, member: str, node: str, among: Collection[str], sharpest: float) -> str:
        """The member that carries `member` on past `node`, or no name."""

        def straightest(arriving: str) -> tuple[float, str]:
            heading = -self._away(arriving, node)
            others = (name for name in self._meeting[node] if name in among and name != arriving)
            return max(((float(heading @ self._away(name, node)), name) for name in others), default=(-1, ""))

        alignment, name = straightest(member)
        if alignment >= _STRAIGHT:
            return name
        if alignment < sharpest or straightest(name)[1] != member:
            return ""
        # Two edge beams that meet at a corner in plan are not one span.
        before, after = -self._away(member, node)[:-1], self._away(name, node)[:-1]
        in_line = before @ after >= _STRAIGHT * np.linalg.norm(before) * np.linalg.norm(after)
        return name if in_line or len(self._meeting[node]) == 2 else ""

    def _rooted(self, run: Run) -> Run:
        """The run as a cantilever, where one end is free."""
        first, last = (
            len(self._meeting[node]) == 1 and node not in self._model.supports
            for node in (run.nodes[0], run.nodes[-1])
        )
        step = -1 if first else 1
        return Run(run.members[::step], run.nodes[::step], first or last)

    def _closes_a_bay(self, member: str) -> bool:
        """Whether a column rises from the lower end, or a level member lies at the upper end."""
        low, high = sorted(self._model.members[member].nodes, key=lambda node: self._points[node][-1])
        rising = any(self._away(name, low)[-1] >= _UPRIGHT for name in self._meeting[low])
        tops_a_column = any(self._away(name, low)[-1] <= -_UPRIGHT for name in self._meeting[low])
        return rising or (
            not tops_a_column and any(self._rise(name) <= _LEVEL for name in self._meeting[high])
        )

    def _far_end(self, member: str, node: str) -> str:
        start, end = self._model.members[member].nodes
        return end if node == start else start

    def _away(self, member: str, node: str) -> Array:
        chord = self._points[self._far_end(member, node)] - self._points[node]
        return chord / np.linalg.norm(chord)

    def _rise(self, member: str) -> float:
        """The sine of the member's slope."""
        return abs(float(self._away(member, self._model.members[member].nodes[0])[-1]))
