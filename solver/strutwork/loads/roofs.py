"""The roofs of a building. Each is a set of slopes that join, at a level of its own."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

import numpy as np
from scipy.sparse.csgraph import connected_components

from strutwork.arrays import Array
from strutwork.loads.cladding import Cladding
from strutwork.loads.facets import UP, Facet, Obstacles, extent, in_plan

Form = Literal["flat", "monopitch", "duopitch", "trough", "multispan", "curved", "hipped", "irregular"]

# Degrees: a slope that is none; the most that one may lie askew of an axis; and a kink in a curve.
_LEVEL = 0.5
_SKEW = 15.0
_CURVE_KINK = 31.0
_FEWEST_FACETS_OF_A_CURVE = 4


def slope_along(facet: Facet, direction: Array) -> int:
    """1 if a facet rises along a direction, −1 if it falls, and 0 if it is level or slopes sideways."""
    fall = in_plan(facet.normal) @ direction
    return -int(np.sign(fall)) if facet.pitch > _LEVEL and abs(fall) > np.sqrt(0.5) else 0


class Slope(NamedTuple):
    """A stretch of roof that rises (`sense` 1) or falls (−1) from `start` to `stop` along a direction."""

    sense: int
    start: float
    stop: float
    pitch: float

    @property
    def width(self) -> float:
        return self.stop - self.start


class RoofEdge(NamedTuple):
    """A free edge of a roof. It may stand `drop` above a facet of a lower roof."""

    ends: Array
    outward: Array
    facet: Facet
    below: Facet | None
    drop: float


@dataclass(eq=False)
class Roof:
    axes: Array
    facets: list[Facet] = field(default_factory=list)
    edges: list[RoofEdge] = field(default_factory=list)

    @property
    def surfaces(self) -> list[str]:
        return list(dict.fromkeys(each.surface for each in self.facets))

    def width(self, direction: Array) -> float:
        return float(np.ptp(extent(self.facets, direction)))

    def slopes(self, direction: Array, steepest: float = 90.0) -> list[Slope]:
        """Its section along a direction. Facets that follow each other in one sense are one slope.

        Facets that are pitched by more than `steepest` are left out.
        """
        pitched = [each for each in self.facets if slope_along(each, direction) and each.pitch <= steepest]
        pitched.sort(key=lambda each: float(each.middle @ direction))
        slopes = []
        for sense, run in groupby(pitched, lambda each: slope_along(each, direction)):
            facets = list(run)
            normal = sum(each.area * each.normal for each in facets)
            pitch = np.degrees(np.arctan2(abs(direction @ normal), UP @ normal))
            slopes.append(Slope(sense, *extent(facets, direction), float(pitch)))
        return slopes

    @cached_property
    def sloping_axes(self) -> list[Array]:
        """The building's axes along which it rises or falls."""
        return [axis for axis in self.axes if self.slopes(axis)]

    @cached_property
    def pitch(self) -> float:
        """The pitch of its steepest slope."""
        return max((each.pitch for axis in self.axes for each in self.slopes(axis)), default=0.0)

    @cached_property
    def form(self) -> Form:
        falls = [in_plan(each.normal) for each in self.facets if each.pitch > _LEVEL]
        if not falls:
            return "flat"
        if np.abs(falls @ self.axes.T).max(axis=1).min() < np.cos(np.radians(_SKEW)):
            return "irregular"
        if len(self.sloping_axes) > 1:
            return "hipped"
        (axis,) = self.sloping_axes
        senses = [each.sense for each in self.slopes(axis)]
        if senses == [1, -1]:
            return "curved" if self._is_curved(axis) else "duopitch"
        return "monopitch" if len(senses) == 1 else "trough" if len(senses) == 2 else "multispan"

    def _is_curved(self, axis: Array) -> bool:
        in_order = sorted(self.facets, key=lambda each: float(each.middle @ axis))
        kinks = -np.diff([slope_along(each, axis) * each.pitch for each in in_order])
        kinks = kinks[np.abs(kinks) > _LEVEL]
        return bool(
            len(kinks) >= _FEWEST_FACETS_OF_A_CURVE - 1 and kinks.min() > 0 and kinks.max() < _CURVE_KINK
        )


class Roofs:
    """All that a building turns to the sky, but for its walls."""

    def __init__(self, cladding: Cladding) -> None:
        self._cladding = cladding
        self.facets = [each.facet for each in cladding.skins if each.is_roof]
        self._obstacles = Obstacles(self.facets, cladding.tolerance)
        numbers = {facet: index for index, facet in enumerate(self.facets)}
        joined = np.zeros((len(numbers), len(numbers)), bool)
        free = []
        for edge in (edge for facet in self.facets for edge in self._edges(facet)):
            if edge.below and abs(edge.drop) <= 4 * cladding.tolerance:
                joined[numbers[edge.facet], numbers[edge.below]] = True
            else:
                free.append(edge)
        count, labels = connected_components(joined, directed=False) if numbers else (0, [])
        self._roofs = [Roof(cladding.axes) for _ in range(count)]
        self.of = {facet: self._roofs[label] for facet, label in zip(self.facets, labels, strict=True)}
        """The roof of each facet."""
        for facet, roof in self.of.items():
            roof.facets.append(facet)
        for edge in free:
            self.of[edge.facet].edges.append(edge)

    def __iter__(self) -> Iterator[Roof]:
        return iter(self._roofs)

    def at(self, point: Array) -> Facet | None:
        """The facet of roof at a point's place in plan."""
        sky = np.array([[*point[:2], self._cladding.top + 1]])
        distances = self._obstacles.distances(sky, -UP[None])[0]
        return self.facets[distances.argmin()] if np.isfinite(distances).any() else None

    def _edges(self, facet: Facet) -> Iterator[RoofEdge]:
        tolerance = self._cladding.tolerance
        for start, end in facet.edges:
            outward = np.cross(in_plan(end - start), UP)
            for ends in _split(start, end, self.facets, tolerance):
                middle = np.mean(ends, axis=0)
                beyond = self.at(middle + 2 * tolerance * outward)
                drop = max(each[2] - beyond.height_at(each) for each in ends) if beyond else 0.0
                yield RoofEdge(np.array(ends), outward, facet, beyond, drop)


def _split(
    start: Array, end: Array, facets: Sequence[Facet], tolerance: float
) -> Iterator[tuple[Array, Array]]:
    """The parts of an edge between the corners that lie on it in plan."""
    along = in_plan(end - start)
    length = (end - start) @ along
    offsets = np.vstack([each.corners for each in facets]) - start
    places = offsets[np.abs(offsets @ np.cross(along, UP)) <= tolerance] @ along
    inner = np.sort(places[(places > tolerance) & (places < length - tolerance)])
    cuts = [0.0, *inner[np.diff(inner, prepend=0) > tolerance], length] if length > tolerance else []
    return pairwise(start + (end - start) * cut / length for cut in cuts)
