"""The outline that a loop of members, a level or a slope bounds, as the `nodes` of a surface."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np
from scipy.spatial import ConvexHull

from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.messages import listing, message
from strutwork.model.surfaces.polygon import FLATNESS, WALL, Polygon, area_vector, cross, distances
from strutwork.model.surfaces.surface import outline_fault

Outline = tuple[str, ...]
Ends = Sequence[str]


class SurfaceFinder:
    """It needs geometry alone, so that it serves a model which is not yet complete.

    `beams` are the two nodes of each member that is no bar, and `feet` the nodes that are supported.
    Every outline holds just its corners, anticlockwise as seen from above or, for a wall, from outside.
    Whatever bounds no surface raises InputError.
    """

    def __init__(
        self, nodes: Mapping[str, Sequence[float]], beams: Iterable[Ends], feet: Collection[str] = ()
    ) -> None:
        self._nodes, self._beams, self._feet = nodes, [tuple(each) for each in beams], feet
        self._points = self._at(nodes)
        self._tolerance = FLATNESS / 4 * float(np.linalg.norm(np.ptp(self._points, axis=0)))

    def of_corners(self, nodes: Sequence[str]) -> Outline:
        """Of nodes in order, such as those of a face."""
        points = self._at(nodes)
        if fault := outline_fault(nodes, points) if len(nodes) > 2 else message("it needs three corners"):
            raise InputError(fault)
        kept, margin = list(nodes), 0.1 * Polygon.through(points).tolerance
        for node in nodes:
            index = kept.index(node)
            beside = self._at([kept[index - 1], kept[(index + 1) % len(kept)]])
            if distances(self._at([node]), beside[None])[0, 0] <= margin:
                kept.remove(node)
        return tuple(kept if self._faces_out(self._at(kept)) else kept[::-1])

    def of_loop(self, members: Iterable[Ends]) -> Outline:
        """Of members, given by their nodes in any order, that close one loop."""
        neighbours = _neighbours(members)
        if odd := [node for node, others in neighbours.items() if len(others) != 2]:
            raise InputError(
                message("the members close no single loop, at {nodes}", nodes=listing("node", odd))
            )
        loop = list(neighbours)[:1]
        while loop and (onward := [each for each in neighbours[loop[-1]] if each not in loop]):
            loop.append(onward[0])
        if len(loop) < len(neighbours):
            raise InputError(message("the members close more than one loop"))
        return self.of_corners(loop)

    def levels(self) -> list[float]:
        """The heights at which there are level beams, from the lowest."""
        heights = np.array([self._at(ends)[:, 2] for ends in self._beams]).reshape(-1, 2)
        level = np.sort(heights[np.ptp(heights, axis=1) <= self._tolerance, 0])
        return [float(each) for each in level[np.diff(level, prepend=-np.inf) > self._tolerance]]

    def at_level(self, height: float) -> list[Outline]:
        """Of each separate floor at this height."""
        return self.in_plane((0.0, 0.0, height), (0.0, 0.0, 1.0))

    def through(self, nodes: Collection[str]) -> list[Outline]:
        """Of the whole slope, wall or floor in which these nodes lie, such as a rafter's and a purlin's."""
        points = self._at(nodes)
        centred = points - points.mean(axis=0) if nodes else points
        axes = np.linalg.svd(np.vstack([centred, np.zeros((3, 3))]), full_matrices=False)[2]
        _, across, off = np.abs(centred @ axes.T).max(axis=0, initial=0)
        if across <= self._tolerance:
            raise InputError(message("what is picked lies in one line; pick something across it too"))
        if off > self._tolerance:
            raise InputError(message("what is picked does not lie in one plane"))
        return self.in_plane(points.mean(axis=0).tolist(), axes[2].tolist())

    def in_plane(self, point: Sequence[float], normal: Sequence[float]) -> list[Outline]:
        """Round each connected set of the beams in a plane. The ground closes a wall, from foot to foot.

        Beams that close no loop at all get the convex outline round them.
        """
        unit = np.array(normal) / math.hypot(*normal)
        plane = np.linalg.svd(unit[None])[2][1:]
        offsets = self._points - point
        near = np.abs(offsets @ unit) <= self._tolerance
        flat = {
            name: place for name, place, on in zip(self._nodes, offsets @ plane.T, near, strict=True) if on
        }
        edges = [ends for ends in self._beams if ends[0] in flat and ends[1] in flat]
        joined = list(_neighbours(edges))
        if (
            len(joined) < 3
            or np.linalg.matrix_rank([flat[each] - flat[joined[0]] for each in joined], self._tolerance) < 2
        ):
            raise InputError(message("too few beams lie in that plane to bound a surface"))
        if abs(unit[2]) < WALL:
            level = np.cross(unit, [0.0, 0.0, 1.0])
            feet = [each for each in joined if each in self._feet]
            edges += pairwise(sorted(feet, key=lambda foot: float(level @ self._nodes[foot])))
        loops = list(_outer_loops(_neighbours(edges), flat))
        hull = ConvexHull([flat[each] for each in joined]).vertices
        return [self.of_corners(loop) for loop in loops or [[joined[index] for index in hull]]]

    def span_of(self, outline: Sequence[str]) -> tuple[float, ...] | None:
        """The likeliest span of a deck: across the direction in which the greatest length of beams lies."""
        polygon = Polygon.through(self._at(outline))
        ends = self._at(node for ends in self._beams for node in ends).reshape(-1, 2, 3)
        beams, stretches = polygon.stretches_in(ends)
        if not len(beams):
            return None
        along = np.diff(stretches) * (ends[beams, 1] - ends[beams, 0])
        length = np.linalg.norm(along, axis=1)
        along /= length[:, None]
        commonest = along[((np.abs(along @ along.T) > 0.999) @ length).argmax()]
        span = np.cross(polygon.normal, commonest)
        return tuple(((span * np.sign(span[np.abs(span).argmax()])).round(12) + 0.0).tolist())

    def _at(self, nodes: Iterable[str]) -> Array:
        return np.array([self._nodes[node] for node in nodes], float).reshape(-1, 3)

    def _faces_out(self, corners: Array) -> bool:
        normal = area_vector(corners)
        if abs(normal[2]) >= WALL * np.linalg.norm(normal):
            return bool(normal[2] > 0)
        return bool((corners.mean(axis=0) - self._points.mean(axis=0)) @ normal >= 0)


def _neighbours(edges: Iterable[Ends]) -> dict[str, list[str]]:
    neighbours: dict[str, list[str]] = defaultdict(list)
    for start, end in edges:
        if end not in neighbours[start]:
            neighbours[start].append(end)
            neighbours[end].append(start)
    return dict(neighbours)


def _outer_loops(neighbours: dict[str, list[str]], flat: Mapping[str, Array]) -> Iterator[list[str]]:
    """The simple loops round a plane graph, but for those that lie inside another."""
    left, found = dict.fromkeys(neighbours), list[Polygon]()
    while left:
        start = min(left, key=lambda node: tuple(flat[node]))
        path: list[str] = []
        for node in _walk_round(start, neighbours, flat):
            if node in path:
                loop, path = path[path.index(node) :], path[: path.index(node)]
                corners = np.array([flat[each] for each in loop])
                if len(loop) > 2 and not any(other.covers(corners).all() for other in found):
                    found.append(Polygon(np.zeros(3), np.eye(3), corners))
                    yield loop
            path.append(node)
        waiting = [start]
        while waiting:
            if (node := waiting.pop()) in left:
                del left[node]
                waiting += neighbours[node]


def _walk_round(start: str, neighbours: dict[str, list[str]], flat: Mapping[str, Array]) -> Iterator[str]:
    """Anticlockwise round the outside, from the leftmost node back to it, always turning hardest right."""
    node, back, walked = start, np.array([-1.0, 0.0]), set()
    while True:
        yield node
        ways = np.array([flat[each] - flat[node] for each in neighbours[node]])
        turns = (np.arctan2(cross(back, ways), ways @ back) - 1e-9) % (2 * np.pi)
        onward = neighbours[node][turns.argmin()]
        if (node, onward) in walked:
            return
        walked.add((node, onward))
        node, back = onward, flat[node] - flat[onward]
