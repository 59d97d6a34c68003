"""Each member's share of a surface."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.messages import message
from strutwork.model.members import Member
from strutwork.model.surfaces.one_way import one_way_widths
from strutwork.model.surfaces.polygon import Polygon
from strutwork.model.surfaces.shares import Ramps, Uncarried
from strutwork.model.surfaces.two_way import fans, two_way_widths

# The shares may miss the area by this much of it, through sampling and rounded coordinates.
_AREA_TOLERANCE = 0.02


@dataclass(frozen=True)
class Strip:
    """A stretch of a member, between two distances from its start, and its tributary width at each."""

    member: str
    start: float
    stop: float
    widths: tuple[float, float]

    @property
    def area(self) -> float:
        return (self.stop - self.start) * sum(self.widths) / 2


@dataclass(frozen=True)
class Patch:
    """An area that is carried at one point of a member."""

    member: str
    at: float
    area: float


@dataclass(frozen=True)
class Tributary:
    """How a surface is carried. Together the parts have its area and its centroid."""

    polygon: Polygon
    strips: tuple[Strip, ...]
    patches: tuple[Patch, ...]
    couple: Mapping[str, float]
    """Areas at nodes, whose sum is zero. They keep the moment of what hangs out beyond the beams."""

    @cached_property
    def areas(self) -> dict[str, float]:
        """Of each member that carries any."""
        areas: dict[str, float] = defaultdict(float)
        for strip in self.strips:
            areas[strip.member] += strip.area
        for patch in self.patches:
            areas[patch.member] += patch.area
        return dict(areas)


class Carriers:
    """The members of a model that can carry a surface: all but its bars."""

    def __init__(self, nodes: Mapping[str, Sequence[float]], members: Mapping[str, Member]) -> None:
        self._nodes, self._members = nodes, members
        self._names = [name for name, member in members.items() if not member.is_bar]
        ends = [nodes[node] for name in self._names for node in members[name].nodes]
        self._ends = np.array(ends, float).reshape(-1, 2, 3)

    def tributary(self, polygon: Polygon, one_way: bool) -> Tributary:
        """A one-way surface spans along its first axis. Raises Uncarried if some of it reaches no beam."""
        beams, stretches = polygon.stretches_in(self._ends)
        if not len(beams):
            raise Uncarried(message("no beam lies in it, and bars carry no surface"))
        names, ends = [self._names[beam] for beam in beams], self._ends[beams]
        along = ends[:, 1] - ends[:, 0]
        segments = polygon.flattened(ends[:, :1] + stretches[..., None] * along[:, None])
        distances = stretches * np.linalg.norm(along, axis=1, keepdims=True)
        ramps = (one_way_widths if one_way else two_way_widths)(polygon, segments).merged()
        tips = [] if one_way else fans(polygon, segments)

        total = ramps.areas(segments).sum() + sum(area for _, _, area in tips)
        if not abs(total / polygon.area - 1) <= _AREA_TOLERANCE:
            raise Uncarried(message("it cannot be shared out among its beams: see whether some overlap"))
        scale = polygon.area / total
        moment = ramps.first_moment(segments) + sum(area * segments[beam, end] for beam, end, area in tips)
        foreshortening = np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1) / np.diff(distances)[:, 0]
        strips = _strips(ramps, names, distances, scale * foreshortening)
        patches = [Patch(names[beam], float(distances[beam, end]), scale * area) for beam, end, area in tips]
        loaded = dict.fromkeys([each.member for each in strips] + [each.member for each in patches])
        couple = self._couple(polygon, list(loaded), polygon.area * polygon.centroid - scale * moment)
        return Tributary(polygon, tuple(strips), tuple(patches), couple)

    def _couple(self, polygon: Polygon, members: list[str], moment: Array) -> dict[str, float]:
        """The least areas at the ends of `members` that have this first moment (2,) and no sum."""
        if np.linalg.norm(moment) <= 1e-10 * polygon.area * polygon.size:
            return {}
        nodes = list(dict.fromkeys(node for name in members for node in self._members[name].nodes))
        arms = polygon.flattened(np.array([self._nodes[node] for node in nodes], float))
        arms -= arms.mean(axis=0)
        areas = np.linalg.lstsq(arms.T, moment, rcond=1e-2)[0]
        if np.linalg.norm(areas @ arms - moment) > polygon.area * polygon.tolerance:
            raise Uncarried(message("its beams lie in one line, about which it would tip"))
        return dict(zip(nodes, areas.tolist(), strict=True))


def _strips(ramps: Ramps, names: list[str], distances: Array, factors: Array) -> list[Strip]:
    """`distances` (segments, 2) are those of the segments' ends along the members; `factors` scale widths."""
    start, stop = distances[ramps.segment].T
    bounds = start[:, None] + ramps.bounds * (stop - start)[:, None]
    widths = ramps.widths * factors[ramps.segment, None]
    return [
        Strip(names[segment], low, high, (first, last))
        for segment, (low, high), (first, last) in zip(
            ramps.segment, bounds.tolist(), widths.tolist(), strict=True
        )
    ]
