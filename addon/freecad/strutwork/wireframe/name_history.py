"""The history of names: every name that a member or a node has had, and what it stands for now."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from freecad.strutwork.wireframe.types import Frame, Member, Wireframe
from strutwork.arrays import Array


class Span(NamedTuple):
    """A stretch of a member, between two fractions of its length. It runs backwards if `start > stop`."""

    member: str
    start: float = 0.0
    stop: float = 1.0

    @property
    def share(self) -> float:
        return abs(self.stop - self.start)


# A stretch that was trimmed away.
GAP = Span("")


class Anchor(NamedTuple):
    """The node that a name stands for ("" if it is gone), where it was last, and the marks it follows."""

    node: str
    point: Array
    marks: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class NameHistory:
    """`traces` has the names that are no longer a member's; `ghosts` the members that may yet come back."""

    wireframe: Wireframe = field(default_factory=Wireframe)
    traces: Mapping[str, tuple[Span, ...]] = field(default_factory=dict)
    ghosts: Mapping[str, Member] = field(default_factory=dict)
    anchors: Mapping[str, Anchor] = field(default_factory=dict)
    marks: Mapping[str, frozenset[str]] = field(default_factory=dict)
    local_ends: Mapping[str, Array] = field(default_factory=dict)
    issued: tuple[int, int] = (0, 0)

    def trace(self, name: str) -> tuple[Span, ...]:
        """What has become of the member of that name, from its start to its end."""
        return self.traces.get(name, (Span(name),))

    def is_whole(self, name: str) -> bool:
        return all(span.member in self.wireframe.members for span in self.trace(name))

    def members_now(self, names: Iterable[str]) -> list[str]:
        found = (span.member for name in names for span in self.trace(name))
        return list(dict.fromkeys(name for name in found if name in self.wireframe.members))

    def nodes_now(self, names: Iterable[str]) -> list[str]:
        found = (self.anchors[name].node for name in names if name in self.anchors)
        return list(dict.fromkeys(filter(None, found)))

    def last_seen(self, name: str, is_node: bool) -> list[Array]:
        """Points that show where a lost member or node was."""
        if is_node:
            return [self.anchors[name].point] if name in self.anchors else []
        known = {**self.ghosts, **self.wireframe.members}
        return [known[span.member].point_at(0.5) for span in self.trace(name) if span.member in known]

    def to_text(self) -> str:
        def written(members: Mapping[str, Member]) -> dict[str, Any]:
            return {
                name: [each.start, each.end, each.points.tolist(), each.line, each.along]
                for name, each in members.items()
            }

        frame = self.wireframe.frame
        data = {
            "format": 1,
            "frame": [frame.origin.tolist(), frame.axes.tolist(), frame.plane],
            "members": written(self.wireframe.members),
            "ghosts": written(self.ghosts),
            "traces": self.traces,
            "nodes": {name: sorted(marks) for name, marks in self.marks.items()},
            "anchors": {
                name: [node, point.tolist(), sorted(marks)]
                for name, (node, point, marks) in self.anchors.items()
            },
            "local_ends": {key: ends.tolist() for key, ends in self.local_ends.items()},
            "issued": self.issued,
        }
        return json.dumps(data, separators=(",", ":"))

    @classmethod
    def from_text(cls, text: str) -> "NameHistory":
        if not text:
            return cls()

        def read(members: Mapping[str, Any]) -> dict[str, Member]:
            return {
                name: Member(start, end, np.array(points), line, tuple(along))
                for name, (start, end, points, line, along) in members.items()
            }

        data = json.loads(text)
        anchors = {
            name: Anchor(node, np.array(point), frozenset(marks))
            for name, (node, point, marks) in data["anchors"].items()
        }
        origin, axes, plane = data["frame"]
        nodes = {name: anchors[name].point for name in data["nodes"]}
        return cls(
            Wireframe(nodes, read(data["members"]), Frame(np.array(origin), np.array(axes), plane)),
            {name: tuple(Span(*span) for span in trace) for name, trace in data["traces"].items()},
            read(data["ghosts"]),
            anchors,
            {name: frozenset(marks) for name, marks in data["nodes"].items()},
            {key: np.array(ends) for key, ends in data["local_ends"].items()},
            tuple(data["issued"]),
        )
