"""Each member's share of a surface."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.messages import message
from strutwork.model.members import Member
from strutwork.model.surfaces.one_way import one_way_widths
from strutwork.model.surfaces.polygon import Polygon
from strutwork.model.surfaces.region import Region
from strutwork.model.surfaces.shares import Ramps, Uncarried
from strutwork.model.surfaces.two_way import Fan, fans, two_way_widths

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
        """The area of each member that carries any."""
        areas: dict[str, float] = defaultdict(float)
        for strip in self.strips:
            areas[strip.member] += strip.area
        for patch in self.patches:
            areas[patch.member] += patch.area
        return dict(areas)

    @cached_property
    def first_moments(self) -> dict[str, float]:
        """The first moment of each member's area about its start."""
        moments: dict[str, float] = defaultdict(float)
        for strip in self.strips:
            about_its_start = (strip.stop - strip.start) ** 2 * (strip.widths[0] + 2 * strip.widths[1]) / 6
            moments[strip.member] += strip.area * strip.start + about_its_start
        for patch in self.patches:
            moments[patch.member] += patch.area * patch.at
        return dict(moments)


class _Beams(NamedTuple):
    """The stretches of beams that lie in a surface."""

    names: list[str]
    segments: Array
    """Their ends in the surface's coordinates: (n, 2, 2)."""
    distances: Array
    """The distances of those ends along their members: (n, 2)."""


class Carriers:
    """The members of a model that can carry a surface: all but its bars, and those stated to be braces."""

    def __init__(self, nodes: Mapping[str, Sequence[float]], members: Mapping[str, Member]) -> None:
        self._nodes = nodes
        self._members = members
        self._names = [name for name, each in members.items() if not each.is_bar and each.role != "brace"]
        ends = [nodes[node] for name in self._names for node in members[name].nodes]
        self._ends = np.array(ends, float).reshape(-1, 2, 3)
        self._beams: dict[Polygon, _Beams] = {}

    def tributary(self, polygon: Polygon, one_way: bool) -> Tributary:
        """How a surface is carried. A one-way surface spans along its first axis.

        Raises Uncarried if some of it reaches no beam.
        """
        beams = self._beams_in(polygon)
        ramps = (one_way_widths if one_way else two_way_widths)(polygon, beams.segments).merged()
        tips = [] if one_way else fans(polygon, beams.segments)
        total, moment = _moments(beams, ramps, tips)
        if not abs(total / polygon.area - 1) <= _AREA_TOLERANCE:
            raise Uncarried(message("it cannot be shared out among its beams: see whether some overlap"))
        scale = polygon.area / total
        strips, patches = _parts(beams, ramps, tips, scale)
        loaded = dict.fromkeys([each.member for each in strips] + [each.member for each in patches])
        couple = self._couple(polygon, list(loaded), polygon.area * polygon.centroid - scale * moment)
        return Tributary(polygon, strips, patches, couple)

    def tributary_of_region(self, region: Region, one_way: bool) -> Tributary:
        """How a region of a surface is carried, with its areas multiplied by the load's factors."""
        polygon = region.surface
        beams = self._beams_in(polygon)
        if one_way:
            ramps = one_way_widths(polygon, beams.segments, region)
            tips: list[Fan] = []
        else:
            ramps, tips = _two_way_steps(region, beams.segments)
        ramps = ramps.merged()
        total, moment = _moments(beams, ramps, tips)
        # Sampling may miss a little of the resultant. Where the load changes sign, that may be nil.
        scale = region.moments[2] / total if abs(region.moments[2] - total) < 0.1 * abs(total) else 1.0
        missed = region.moments - scale * np.append(moment, total)
        couple = self._couple(polygon, beams.names, missed[:2], missed[2])
        return Tributary(polygon, *_parts(beams, ramps, tips, scale), couple)

    def _beams_in(self, polygon: Polygon) -> _Beams:
        if polygon not in self._beams:
            beams, stretches = polygon.stretches_in(self._ends)
            if not len(beams):
                raise Uncarried(message("no beam lies in it, and bars carry no surface"))
            ends = self._ends[beams]
            along = ends[:, 1] - ends[:, 0]
            self._beams[polygon] = _Beams(
                [self._names[beam] for beam in beams],
                polygon.flattened(ends[:, :1] + stretches[..., None] * along[:, None]),
                stretches * np.linalg.norm(along, axis=1, keepdims=True),
            )
        return self._beams[polygon]

    def _couple(
        self, polygon: Polygon, members: list[str], moment: Array, total: float = 0.0
    ) -> dict[str, float]:
        """The least areas at the ends of `members` that have this first moment (2,) and this total."""
        if np.linalg.norm(moment) + abs(total) * polygon.size <= 1e-10 * polygon.area * polygon.size:
            return {}
        nodes = list(dict.fromkeys(node for name in members for node in self._members[name].nodes))
        places = polygon.flattened(np.array([self._nodes[node] for node in nodes], float))
        arms = places - places.mean(axis=0)
        about_their_middle = moment - total * places.mean(axis=0)
        areas = np.linalg.lstsq(arms.T, about_their_middle, rcond=1e-2)[0]
        if np.linalg.norm(areas @ arms - about_their_middle) > polygon.area * polygon.tolerance:
            raise Uncarried(message("its beams lie in one line, about which it would tip"))
        return dict(zip(nodes, (areas + total / len(nodes)).tolist(), strict=True))


def _two_way_steps(region: Region, segments: Array) -> tuple[Ramps, list[Fan]]:
    parts = []
    tips = []
    for band, factor in region.steps():
        ramps = two_way_widths(band, segments)
        parts.append((ramps.segment, ramps.bounds, factor * ramps.widths))
        tips += [(beam, end, factor * area) for beam, end, area in fans(band, segments)]
    return Ramps.joined(parts), tips


def _moments(beams: _Beams, ramps: Ramps, tips: list[Fan]) -> tuple[float, Array]:
    """The area that the beams carry, and its first moment (2,)."""
    total = ramps.areas(beams.segments).sum() + sum(area for _, _, area in tips)
    at_tips = sum(area * beams.segments[beam, end] for beam, end, area in tips)
    return float(total), ramps.first_moment(beams.segments) + at_tips


def _parts(
    beams: _Beams, ramps: Ramps, tips: list[Fan], scale: float
) -> tuple[tuple[Strip, ...], tuple[Patch, ...]]:
    """The ramps and the fans as they lie on the members, with their areas multiplied by `scale`."""
    names, segments, distances = beams
    foreshortening = np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1) / np.diff(distances)[:, 0]
    start, stop = distances[ramps.segment].T
    bounds = start[:, None] + ramps.bounds * (stop - start)[:, None]
    widths = ramps.widths * (scale * foreshortening)[ramps.segment, None]
    strips = tuple(
        Strip(names[segment], low, high, (first, last))
        for segment, (low, high), (first, last) in zip(
            ramps.segment, bounds.tolist(), widths.tolist(), strict=True
        )
    )
    patches = (Patch(names[beam], float(distances[beam, end]), scale * area) for beam, end, area in tips)
    return strips, tuple(patches)
