"""The wireframe in the model's axes and units, with each curved member as a run of straight ones."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from freecad.strutwork.document.properties import trimmed
from freecad.strutwork.wireframe.name_history import NameHistory
from strutwork.arrays import Array

# Decimals of a millimetre that are kept. Beyond them is the noise of the Sketcher's solver.
_DECIMALS = 8


@dataclass(frozen=True)
class Stretch:
    """A part of a model's member, between two distances along it, and `offset` along what was named."""

    member: str
    member_length: float
    start: float
    stop: float
    offset: float

    @property
    def length(self) -> float:
        return abs(self.stop - self.start)

    @property
    def is_backwards(self) -> bool:
        return self.stop < self.start

    def distance(self, along: float) -> float:
        """The distance on the model's member, for a distance along the member that was named."""
        distance = self.start + math.copysign(along - self.offset, self.stop - self.start)
        return trimmed(min(max(distance, 0.0), self.member_length)) if distance > 1e-9 * self.length else 0.0


class Geometry:
    def __init__(self, history: NameHistory, scale: float) -> None:
        self.history = history
        self._scale = scale
        wireframe = history.wireframe
        self.nodes = dict(zip(wireframe.nodes, self._in_model(list(wireframe.nodes.values())), strict=True))
        self.ends: dict[str, list[str]] = {}
        self.parts: dict[str, list[str]] = {}
        for name, member in wireframe.members.items():
            inner = [f"{name}/{k}" for k in range(1, len(member.points) - 1)]
            if inner:
                self.nodes.update(zip(inner, self._in_model(member.points[1:-1]), strict=True))
            self.parts[name] = [*inner, f"{name}/{len(inner) + 1}"] if inner else [name]
            nodes = pairwise([member.start, *inner, member.end])
            self.ends.update(zip(self.parts[name], map(list, nodes), strict=True))

    def length(self, piece: str) -> float:
        return math.dist(*(self.nodes[node] for node in self.ends[piece]))

    def stretches(self, name: str) -> list[Stretch]:
        """The stretches that are left of the member of that name, from its start to its end."""
        stretches = []
        offset = 0.0
        for span in self.history.trace(name):
            lengths = {piece: self.length(piece) for piece in self.parts.get(span.member, ())}
            total = sum(lengths.values())
            low, high = sorted((span.start * total, span.stop * total))
            parts = []
            before = 0.0
            for piece, length in lengths.items():
                first, last = max(low - before, 0.0), min(high - before, length)
                if last - first > 1e-9 * total:
                    parts.append((piece, length, first, last))
                before += length
            if span.stop < span.start:
                parts = [(piece, length, last, first) for piece, length, first, last in reversed(parts)]
            for part in parts:
                stretches.append(Stretch(*part, offset))
                offset += stretches[-1].length
        return stretches

    def _in_model(self, points: Array | list[Array]) -> list[list[float]]:
        frame = self.history.wireframe.frame
        local = frame.to_model(np.reshape(points, (-1, 3)))[:, : 2 if frame.plane else 3].round(_DECIMALS)
        return [[trimmed(each) for each in point] for point in (local / self._scale).tolist()]
