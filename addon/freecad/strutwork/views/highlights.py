"""Marks on chosen members, nodes and points, in the document's coordinates."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from freecad.strutwork.wireframe.types import Wireframe
from strutwork.arrays import Array
from strutwork.figures import symbols
from strutwork.figures.figure import Colour, Figure, Labels, Lines, Markers

_NOWHERE = np.empty((0, 3))


@dataclass(frozen=True)
class Highlight:
    """Members and nodes are held by name, so that the marks follow them through an edit."""

    members: Sequence[str] = ()
    nodes: Sequence[str] = ()
    points: Sequence[Array | tuple[float, ...]] = ()

    def places(self, wireframe: Wireframe) -> Array:
        """Every point (n, 3) that is marked."""
        return np.vstack([*self._paths(wireframe).values(), self._spots(wireframe)])

    def figure(self, wireframe: Wireframe, colour: Colour, width: float) -> Figure:
        paths = self._paths(wireframe).values()
        spots = self._spots(wireframe)
        path = np.vstack([_NOWHERE, *paths])
        counts = np.array([len(each) for each in paths], dtype=int)
        return Figure(
            lines=(Lines(path, counts, np.tile(colour, (len(path), 1)), width),),
            markers=(Markers(spots, np.full(len(spots), 2.8 * width), "ring", colour),),
        )

    def signposts(self, wireframe: Wireframe, colour: Colour, size: float) -> Figure:
        """Names, and on each member an arrowhead that points from its start to its end."""
        members = {name: wireframe.members[name] for name in self._paths(wireframe)}
        nodes = {name: wireframe.nodes[name] for name in self.nodes if name in wireframe.nodes}
        if not members and not nodes:
            return Figure()
        ends = np.reshape(
            [[each.point_at(0.2), each.point_at(0.25)] for each in members.values()], (-1, 2, 3)
        )
        along = ends[:, 1] - ends[:, 0]
        along *= size / np.linalg.norm(along, axis=1, keepdims=True)
        points = np.vstack([ends[:, 1], *nodes.values()])
        return Figure(
            lines=(Lines.from_segments(symbols.arrows(ends[:, 1], along, size), colour, 3.0),),
            labels=(Labels(points, [*members, *nodes], np.full(len(points), 9.0), 0 * points, colour),),
        )

    def _paths(self, wireframe: Wireframe) -> dict[str, Array]:
        return {name: wireframe.members[name].points for name in self.members if name in wireframe.members}

    def _spots(self, wireframe: Wireframe) -> Array:
        joints = (wireframe.nodes[name] for name in self.nodes if name in wireframe.nodes)
        return np.vstack([_NOWHERE, *joints, *self.points])
