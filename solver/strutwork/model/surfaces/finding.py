"""The outline that a loop of members, a level or a slope bounds, as the `nodes` of a surface."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.spatial import ConvexHull

from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.messages import listing, message
from strutwork.model.surfaces.polygon import FLATNESS, WALL, Polygon, cross, distances
from strutwork.model.surfaces.surface import outline_fault

_PARALLEL = 0.999
_SKEW = math.cos(math.radians(10))

Outline = tuple[str, ...]
Ends = Sequence[str]


class PlaneOutlines(NamedTuple):
    """The beams in a plane, the outer loops that they close, and the convex outline round them."""

    beams: Sequence[Ends]
    loops: list[Outline]
    hull: Outline


class SurfaceFinder:
    """A finder of outlines. It needs geometry alone, so that it serves a model which is not yet complete.

    `beams` are the two nodes of each member that is no bar, and `feet` the nodes that are supported.
    Every outline holds just its corners, anticlockwise as seen from above or, for a wall, from outside.
    Whatever bounds no surface raises InputError.
    """

    def __init__(
        self, nodes: Mapping[str, Sequence[float]], beams: Iterable[Ends], feet: Collection[str] = ()
    ) -> None:
        self._nodes, self._beams, self._feet = nodes, [tuple(each) for each in beams], feet
        self._points = self._at(nodes)
        self._ends = self._at(node for ends in self._beams for node in ends).reshape(-1, 2, 3)
        self.tolerance = FLATNESS / 4 * float(np.linalg.norm(np.ptp(self._points, axis=0)))

    def of_corners(self, nodes: Sequence[str]) -> Outline:
        """The outline through nodes in order, such as those of a face."""
        kept = list(self.facing_out(nodes))
        margin = 0.1 * Polygon.through(self._at(nodes)).tolerance
        for node in nodes:
            index = kept.index(node)
            beside = self._at([kept[index - 1], kept[(index + 1) % len(kept)]])
            if distances(self._at([node]), beside[None])[0, 0] <= margin:
                kept.remove(node)
        return tuple(kept)

    def facing_out(self, nodes: Sequence[str]) -> Outline:
        """All of these nodes, in their order or against it."""
        points = self._at(nodes)
        if fault := outline_fault(nodes, points) if len(nodes) > 2 else message("it needs three corners"):
            raise InputError(fault)
        return tuple(nodes if self._faces_out(Polygon.through(points)) else nodes[::-1])

    def of_loop(self, members: Iterable[Ends]) -> Outline:
        """The outline that members close. They are given by their nodes, and may run on past the corners."""
        members = list(members)
        neighbours = _neighbours(_without_tails(members) or members)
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
        heights = self._ends[..., 2]
        level = np.sort(heights[np.ptp(heights, axis=1) <= self.tolerance, 0])
        return [float(each) for each in level[np.diff(level, prepend=-np.inf) > self.tolerance]]

    def at_level(self, height: float) -> list[Outline]:
        """The outline of each separate floor at this height."""
        return self.in_plane((0.0, 0.0, height), (0.0, 0.0, 1.0))

    def through(self, nodes: Collection[str]) -> list[Outline]:
        """The outlines in the plane of these nodes, such as a rafter's and a purlin's."""
        points = self._at(nodes)
        axes, (_, across, off) = _spread(points)
        if across <= self.tolerance:
            raise InputError(message("what is picked lies in one line; pick something across it too"))
        if off > self.tolerance:
            raise InputError(message("what is picked does not lie in one plane"))
        return self.in_plane(points.mean(axis=0).tolist(), axes[2].tolist())

    def around(self, members: Sequence[Ends]) -> Outline:
        """The outline of the slope, wall or floor that holds these members; the likeliest, if several do."""
        nodes = [node for ends in (*members, self.across(members) or ()) for node in ends]
        holding = [
            each for each in self.through(nodes) if len(self._polygon(each).points_in(self._at(nodes)))
        ]
        if len(holding) != 1:
            raise InputError(message("what is picked does not lie in one connected floor, roof or wall"))
        return holding[0]

    def across(self, members: Sequence[Ends]) -> tuple[str, ...] | None:
        """For members in one line, the beam that meets them and gives the likeliest plane of a surface.

        That is a level; or else the flattest that has the whole structure on one side of it.
        """
        nodes = {node for ends in members for node in ends}
        points = self._at(sorted(nodes))
        axes, (_, width, _) = _spread(points)
        if width > self.tolerance:
            return None

        def likelihood(beam: int) -> tuple[bool, bool, float, int]:
            normal = normals[beam] / np.linalg.norm(normals[beam])
            heights, rise = (self._points - points[0]) @ normal, round(abs(float(normal[2])), 4)
            is_outer = min(heights.max(), -heights.min()) <= self.tolerance
            return rise == 1, bool(is_outer), rise, int((np.abs(heights) <= self.tolerance).sum())

        normals = np.cross(axes[0], self._ends[:, 1] - self._ends[:, 0])
        askew = np.flatnonzero(np.linalg.norm(normals, axis=1) > 4 * self.tolerance).tolist()
        meeting = [beam for beam in askew if nodes.intersection(self._beams[beam])]
        return self._beams[max(meeting, key=likelihood)] if meeting else None

    def in_plane(self, point: Sequence[float], normal: Sequence[float]) -> list[Outline]:
        """The outline of each connected set of the beams in a plane, or else the convex one round all."""
        found = self.in_detail(point, normal)
        if found is None:
            raise InputError(message("too few beams lie in that plane to bound a surface"))
        return found.loops or [found.hull]

    def in_detail(self, point: Sequence[float], normal: Sequence[float]) -> PlaneOutlines | None:
        """What the beams in a plane bound; None if they are too few. The ground closes a wall."""
        unit = np.array(normal) / math.hypot(*normal)
        plane = np.linalg.svd(unit[None])[2][1:]
        offsets = self._points - point
        near = np.abs(offsets @ unit) <= self.tolerance
        flat = {
            name: place for name, place, on in zip(self._nodes, offsets @ plane.T, near, strict=True) if on
        }
        beams = [ends for ends in self._beams if ends[0] in flat and ends[1] in flat]
        joined = list(_neighbours(beams))
        if (
            len(joined) < 3
            or np.linalg.matrix_rank([flat[each] - flat[joined[0]] for each in joined], self.tolerance) < 2
        ):
            return None
        edges = list(beams)
        if abs(unit[2]) < WALL:
            level = np.cross(unit, [0.0, 0.0, 1.0])
            feet = [each for each in joined if each in self._feet]
            edges += pairwise(sorted(feet, key=lambda foot: float(level @ self._nodes[foot])))
        loops = [self.of_corners(loop) for loop in _outer_loops(_neighbours(edges), flat)]
        hull = [joined[index] for index in ConvexHull([flat[each] for each in joined]).vertices]
        return PlaneOutlines(beams, loops, self.of_corners(hull))

    def span_of(self, outline: Sequence[str]) -> tuple[float, ...] | None:
        """The likeliest span of a deck: across the direction in which the greatest length of beams lies."""
        polygon, ends = self._polygon(outline), self._ends
        beams, stretches = polygon.stretches_in(ends)
        if not len(beams):
            return None
        along = np.diff(stretches) * (ends[beams, 1] - ends[beams, 0])
        length = np.linalg.norm(along, axis=1)
        along /= length[:, None]
        commonest = along[((np.abs(along @ along.T) > _PARALLEL) @ length).argmax()]
        span = np.cross(polygon.normal, commonest)
        return tuple(((span * np.sign(span[np.abs(span).argmax()])).round(12) + 0.0).tolist())

    def diagonals_in(self, outline: Sequence[str]) -> set[tuple[str, ...]]:
        """The beams that cross a rectangular bay of a surface from corner to corner, as a plan brace does."""
        polygon = self._polygon(outline)
        beams = [self._beams[index] for index in polygon.stretches_in(self._ends)[0]]
        across = self.span_of(outline)
        if across is None:
            return set()
        grid = np.array([across, np.cross(polygon.normal, across)])
        ways: dict[str, dict[str, Array]] = defaultdict(dict)
        for one, other in beams:
            along = np.subtract(self._nodes[other], self._nodes[one])
            ways[one][other] = along / np.linalg.norm(along)
            ways[other][one] = -ways[one][other]

        def ends_at_a_corner(behind: str, node: str) -> bool:
            squareness = np.abs(np.array(list(ways[node].values())) @ grid.T).max(axis=0)
            onward = (each for each, way in ways[node].items() if way @ ways[behind][node] > _PARALLEL)
            return bool(squareness.min() > _PARALLEL) or any(ends_at_a_corner(node, each) for each in onward)

        middles = polygon.flattened(
            self._at(node for ends in beams for node in ends).reshape(-1, 2, 3).mean(axis=1)
        )
        is_inner = distances(middles, polygon.edges).min(axis=1) > polygon.tolerance
        return {
            (one, other)
            for (one, other), inner in zip(beams, is_inner, strict=True)
            if inner and np.abs(grid @ ways[one][other]).max() < _SKEW
            if ends_at_a_corner(one, other) and ends_at_a_corner(other, one)
        }

    def _at(self, nodes: Iterable[str]) -> Array:
        return np.array([self._nodes[node] for node in nodes], float).reshape(-1, 3)

    def _polygon(self, outline: Sequence[str]) -> Polygon:
        return Polygon.through(self._at(outline))

    def _faces_out(self, polygon: Polygon) -> bool:
        """Whether its normal points out. A wall's inside is where its beams lead, or else most nodes are."""
        normal = polygon.normal
        if abs(normal[2]) >= WALL:
            return bool(normal[2] > 0)
        beams, ends = np.divmod(polygon.points_in(self._ends.reshape(-1, 3)), 2)
        leads = (self._ends[beams, 1 - ends] - polygon.origin) @ normal
        bulk = (self._points.mean(axis=0) - polygon.origin) @ normal
        sides = leads[np.abs(leads) > polygon.tolerance].sum(), bulk
        inward = next(
            (each for each in sides if abs(each) > polygon.tolerance), normal[np.abs(normal).argmax()]
        )
        return bool(inward < 0)


def _spread(points: Array) -> tuple[Array, Array]:
    """The principal axes of points (n, 3) as rows, and how far the points reach along each."""
    centred = points - points.mean(axis=0) if len(points) else points
    axes = np.linalg.svd(np.vstack([centred, np.zeros((3, 3))]), full_matrices=False)[2]
    return axes, np.abs(centred @ axes.T).max(axis=0, initial=0)


def _without_tails(edges: list[Ends]) -> list[Ends]:
    while tips := {node for node, others in _neighbours(edges).items() if len(others) == 1}:
        edges = [ends for ends in edges if tips.isdisjoint(ends)]
    return edges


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
    """The nodes round the outside, anticlockwise from the leftmost, by always turning hardest right."""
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
