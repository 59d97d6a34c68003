"""The roofs and the walls that would clad a frame, found from its beams alone.

Each sloping beam suggests a roof that falls along it, and each upright plane a wall. Those are kept that can
be seen from outside. Lengths are in the unit of the nodes.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.loads.facets import UP, Obstacles, convex_facets, in_plan
from strutwork.model import Member
from strutwork.model.surfaces.finding import Ends, Outline, PlaneOutlines, SurfaceFinder
from strutwork.model.surfaces.polygon import Polygon, area_vector, distances
from strutwork.model.surfaces.shares import Uncarried
from strutwork.model.surfaces.tributary import Carriers

_PLUMB = np.sin(np.radians(2))
# The most that a curve turns at one node, and the widest strip between its purlins, as a share of the span.
_SMOOTH = np.cos(np.radians(15))
_WIDEST_STRIP = 0.4
# A bare loop of beams that stands less than this share of its height above a roof is a parapet's rail.
_PARAPET = 0.3
# A span is poor if this share of the area must be held by a couple at the joints.
_HANGING_OUT = 0.05
_PROUD = 0.06
_SAMPLES = (np.arange(9) + 0.5) / 9


class Covering(NamedTuple):
    """A roof or a wall. It has no `span` if it must span two ways."""

    outline: Outline
    normal: Array
    span: tuple[float, ...] | None
    is_wall: bool


def coverings(
    nodes: Mapping[str, Sequence[float]], beams: Sequence[Ends], feet: Collection[str]
) -> list[Covering]:
    """The roofs and then the walls of a frame, each in the order of their middles."""
    return _Frame(nodes, beams, feet).coverings() if beams else []


class _Frame:
    def __init__(
        self, nodes: Mapping[str, Sequence[float]], beams: Sequence[Ends], feet: Collection[str]
    ) -> None:
        self._nodes = nodes
        self._points = {name: np.array(point, float) for name, point in nodes.items()}
        self._beams = beams
        self._feet = feet
        self._finder = SurfaceFinder(nodes, beams, feet)
        self._tolerance = self._finder.tolerance
        self._carriers = Carriers(
            nodes, {str(k): Member(nodes=(one, other)) for k, (one, other) in enumerate(beams)}
        )
        self._neighbours = defaultdict(list)
        for one, other in beams:
            self._neighbours[one].append(other)
            self._neighbours[other].append(one)

    def coverings(self) -> list[Covering]:
        slopes = self._without_rails(list(self._slopes()))
        roofs = self._in_sight(slopes, slopes, skywards=True)
        planes = list(self._upright_planes())
        walls = self._in_sight(planes, [*planes, *roofs], skywards=False)
        found = []
        for outlines, is_wall in ((roofs, False), (walls, True)):
            for outline in sorted(outlines, key=lambda each: tuple(self._at(each).mean(axis=0).round(6))):
                with suppress(Uncarried):
                    found.append(
                        Covering(outline, self._polygon(outline).normal, self._span(outline), is_wall)
                    )
        return found

    def _slopes(self) -> Iterator[Outline]:
        beams = list(self._with_chords())
        finder = SurfaceFinder(self._nodes, beams, self._feet)
        normals = ((ends[0], np.cross(self._direction(*ends), self._sideways(*ends))) for ends in beams)
        for found, normal in self._in_planes(finder, normals):
            lines = {ends[0] for ends in found.beams if self._is_in_a_curve(*ends)}
            is_level = abs(normal[2]) > 1 - 1e-9
            # Level beams that close no loop may be the ridges on both sides of a valley.
            if found.loops or not is_level or len(lines) == len(found.beams):
                yield from [found.hull] if self._has_eaves(found) else found.loops or [found.hull]

    def _has_eaves(self, found: PlaneOutlines) -> bool:
        """Whether beams stick out of one convex loop, to carry the roof beyond it."""
        if len(found.loops) != 1 or len(convex_facets("", self._at(found.loops[0]), np.eye(3)[:2])) > 1:
            return False
        reached = set(found.loops[0])
        while more := {node for ends in found.beams if reached.intersection(ends) for node in ends} - reached:
            reached |= more
        return reached.issuperset(found.hull)

    def _upright_planes(self) -> Iterator[Outline]:
        feet = list(self._feet)
        lines = list(self._beams)
        if len(feet) > 1:
            with suppress(InputError):
                lines += self._round_the_feet(feet)
        normals = ((ends[0], self._sideways(*ends)) for ends in lines)
        for found, _ in self._in_planes(self._finder, normals):
            stands = len(set(feet).intersection(node for ends in found.beams for node in ends)) > 1
            yield from found.loops or ([found.hull] if stands else [])

    def _round_the_feet(self, feet: Sequence[str]) -> list[Ends]:
        """The lines between the outermost feet, for a wall that has columns but no beam at its eaves."""
        flat = {name: (*self._nodes[name][:2], 0.0) for name in feet}
        found = SurfaceFinder(flat, pairwise(feet)).in_detail((0, 0, 0), (0, 0, 1))
        return list(zip(found.hull, (*found.hull[1:], found.hull[0]), strict=True)) if found else []

    def _in_planes(
        self, finder: SurfaceFinder, planes: Iterable[tuple[str, Array]]
    ) -> Iterator[tuple[PlaneOutlines, Array]]:
        """What lies in each of some planes, which are given by a node and a unit normal, and may repeat."""
        seen = np.empty((0, 6))
        for node, normal in planes:
            point = self._points[node]
            is_parallel = np.abs(seen[:, 3:] @ normal) > 1 - 1e-6
            if (
                normal.any()
                and not (is_parallel & (np.abs((seen[:, :3] - point) @ normal) <= self._tolerance)).any()
            ):
                seen = np.vstack([seen, np.append(point, normal)])
                with suppress(InputError):
                    if found := finder.in_detail(point.tolist(), normal.tolist()):
                        yield found, normal

    def _with_chords(self) -> Iterator[Ends]:
        """The beams, with one chord in place of each piece of a curve between two purlins."""
        chords = set()
        for one, other in self._beams:
            start, end = self._curve_end(other, one), self._curve_end(one, other)
            along = in_plan(self._direction(one, other))
            width = np.ptp([point @ along for point in self._points.values()])
            is_strip = (
                start and end and (self._points[end] - self._points[start]) @ along <= _WIDEST_STRIP * width
            )
            ends = (str(start), str(end)) if is_strip else (one, other)
            if frozenset(ends) not in chords:
                chords.add(frozenset(ends))
                yield ends

    def _curve_end(self, behind: str, node: str) -> str | None:
        """The first node with a purlin, from this one onwards along a smooth curve in an upright plane."""
        sideways = self._sideways(behind, node)
        for _ in self._beams if sideways.any() else ():
            ways = {each: self._direction(node, each) for each in self._neighbours[node]}
            if any(abs(way @ sideways) > 0.99 for way in ways.values()):
                return node
            ahead = max(ways, key=lambda each: ways[each] @ self._direction(behind, node))
            if ways[ahead] @ self._direction(behind, node) < _SMOOTH:
                break
            behind, node = node, ahead
        return None

    def _is_in_a_curve(self, one: str, other: str) -> bool:
        """Whether a beam bends smoothly into another at both its ends."""

        def bends(behind: str, node: str) -> bool:
            along = self._direction(behind, node)
            return any(
                _SMOOTH < along @ self._direction(node, each) < 1 - 1e-6 for each in self._neighbours[node]
            )

        return bends(one, other) and bends(other, one)

    def _without_rails(self, slopes: Sequence[Outline]) -> list[Outline]:
        ground = min(point[2] for point in self._points.values())
        middles = np.array([(self._points[one] + self._points[other]) / 2 for one, other in self._beams])

        def is_a_rail(outline: Outline) -> bool:
            polygon = self._polygon(outline)
            drop = _PARAPET * (polygon.origin[2] - ground)
            place = polygon.in_space(polygon.centroid)
            below = (self._polygon(each) for each in slopes)
            has_a_roof = any(
                self._tolerance < place[2] - each.origin[2] < drop
                and abs(each.area / polygon.area - 1) < 0.01
                and each.covers(each.flattened(place[None]))[0]
                and abs(each.normal @ polygon.normal) > 0.999
                for each in below
            )
            inside = polygon.flattened(middles[polygon.points_in(middles)])
            return has_a_roof and bool(
                (distances(inside, polygon.edges).min(axis=1) <= polygon.tolerance).all()
            )

        return [
            each for each in slopes if abs(self._polygon(each).normal[2]) < 1 - 1e-9 or not is_a_rail(each)
        ]

    def _in_sight(
        self, outlines: Sequence[Outline], screens: Sequence[Outline], skywards: bool
    ) -> list[Outline]:
        """The outlines of which some part sees the sky past all `screens`, or for a wall sees square out."""
        facets = [facet for each in screens for facet in convex_facets("", self._at(each), np.eye(3)[:2])]
        obstacles = Obstacles(facets, self._tolerance)
        seen = []
        for outline in outlines:
            polygon = self._polygon(outline)
            grid = np.stack(np.meshgrid(_SAMPLES, _SAMPLES), axis=-1).reshape(-1, 2)
            places = polygon.corners.min(axis=0) + grid * np.ptp(polygon.corners, axis=0)
            places = np.vstack([places[polygon.covers(places)], polygon.trapezoids().mean(axis=1)])
            insets = distances(places, polygon.edges).min(axis=1)
            points = polygon.in_space(places[insets > self._tolerance])
            rays = [(points, polygon.normal, UP)]
            if not skywards:
                # An arch stands a little proud of the flat strips between its purlins.
                deep = polygon.in_space(places[insets > _PROUD * np.ptp(polygon.corners, axis=0).min()])
                sides = polygon.normal, -polygon.normal
                rays = [ray for side in sides for ray in ((points, side, side), (deep, side, UP))]
            origins = np.vstack([starts + 2 * self._tolerance * side for starts, side, _ in rays])
            ways = np.vstack([np.tile(way, (len(starts), 1)) for starts, _, way in rays])
            if np.isinf(obstacles.distances(origins, ways).min(axis=1)).any():
                seen.append(outline)
        return seen

    def _span(self, outline: Outline) -> tuple[float, ...] | None:
        """The way across most of its beams, or None for two ways. Raises Uncarried if nothing will do."""
        points = self._at(outline)
        polygon = self._polygon(outline)
        if likeliest := self._finder.span_of(outline):
            for span in sorted(polygon.axes[:2], key=lambda axis: -abs(axis @ likeliest)):
                with suppress(Uncarried):
                    couple = self._carriers.tributary(Polygon.through(points, span), one_way=True).couple
                    if sum(map(abs, couple.values())) < _HANGING_OUT * polygon.area:
                        return tuple(((span * np.sign(span[np.abs(span).argmax()])).round(12) + 0.0).tolist())
        self._carriers.tributary(Polygon.through(points), one_way=False)
        return None

    def _at(self, outline: Iterable[str]) -> Array:
        return np.array([self._points[node] for node in outline])

    def _polygon(self, outline: Outline) -> Polygon:
        """The polygon of an outline, with a level first axis."""
        points = self._at(outline)
        level = np.cross(UP, area_vector(points))
        is_flat = np.linalg.norm(level) < self._tolerance**2
        return Polygon.through(points, points[1] - points[0] if is_flat else level)

    def _direction(self, start: str, end: str) -> Array:
        along = self._points[end] - self._points[start]
        return np.asarray(along / np.linalg.norm(along))

    def _sideways(self, start: str, end: str) -> Array:
        """The level unit vector across a beam; nil for a column."""
        across = np.cross(UP, self._direction(start, end))
        size = np.linalg.norm(across)
        return np.asarray(across / size if size > _PLUMB else 0 * across)
