"""A building as one wind sees it, and what a code must say of that."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.loads.cases import WorkedValue
from strutwork.loads.facets import UP, Facet, Plane, Zoning, bands, extent, plane, shifted, value_at
from strutwork.loads.roofs import Roof

WINDWARD, LEEWARD = 0, 1
"""The two halves of a roof, which take their least or their greatest coefficients independently."""


class Coefficient(NamedTuple):
    """The pressure coefficient of a zone, positive inwards, and the pressure `q` that it multiplies."""

    zone: str
    least: float
    greatest: float
    q: float
    half: int = WINDWARD


def single(zone: str, value: float, q: float) -> Coefficient:
    return Coefficient(zone, value, value, q)


def table_row(pitch: float, table: dict[float, Sequence[float]]) -> list[float]:
    """The values of a table at a pitch, interpolated linearly between its rows."""
    return [float(np.interp(pitch, list(table), column)) for column in zip(*table.values(), strict=True)]


@dataclass(frozen=True)
class Airflow:
    """A wind that blows `along` a unit vector, and the facets that it meets as one body."""

    side: str
    along: Array
    body: Sequence[Facet]

    @property
    def across(self) -> Array:
        return np.cross(UP, self.along)

    @property
    def breadth(self) -> float:
        return float(np.ptp(extent(self.body, self.across)))

    @property
    def depth(self) -> float:
        return float(np.ptp(extent(self.body, self.along)))

    def downwind_of(self, facets: Sequence[Facet]) -> Plane:
        """The distance from the first of some facets."""
        return plane(self.along, extent(facets, self.along)[0])

    def facing(self, normal: Array) -> int:
        """1 for a wall that faces the wind, −1 for one in its lee, and 0 for one at its side."""
        return -round(float(normal @ self.along) / np.sqrt(2) + 1e-9)


class _LeadingEdge(NamedTuple):
    """A straight windward edge of a roof: the distance behind it, and its extent across the wind."""

    depth: Plane
    low: float
    high: float


class RoofPlace(NamedTuple):
    """Where a point of a roof lies: in which band behind the windward edge, and whether at a corner of it."""

    band: int
    corner: int
    """−1 or 1 at the low or the high end of the edge, across the wind; else 0."""


def roof_places(
    flow: Airflow, roof: Roof, depths: Sequence[float], corner_width: float = 0.0
) -> Zoning[RoofPlace]:
    """A roof in bands that end at `depths` behind its windward edges, of which an L in plan has two."""
    edges = _leading_edges(flow, roof)
    across = flow.across
    planes = [shifted(each.depth, depth) for each in edges for depth in depths]
    planes += [plane(across, end) for each in edges for end in (each.low, each.high)]
    planes += [
        plane(across, end) for each in edges for end in (each.low + corner_width, each.high - corner_width)
    ]

    def place_at(point: Array) -> RoofPlace:
        aside = point @ across
        behind = [float(value_at(each.depth, point)) for each in edges]
        misses = [max(each.low - aside, aside - each.high, 0) for each in edges]
        nearest = min(range(len(edges)), key=lambda k: (misses[k], behind[k] < 0, abs(behind[k])))
        edge = edges[nearest]
        band = int(np.searchsorted(depths, behind[nearest]))
        corner = int(aside > edge.high - corner_width) - int(aside < edge.low + corner_width)
        return RoofPlace(band, corner if band == 0 else 0)

    return Zoning(planes, place_at)


def _leading_edges(flow: Airflow, roof: Roof) -> list[_LeadingEdge]:
    gap = 1e-3 * flow.breadth
    windward = [each for each in roof.edges if each.outward @ flow.along < -0.25]
    edges: list[_LeadingEdge] = []
    for each in sorted(windward, key=lambda each: float((each.ends @ flow.across).min())):
        low, high = np.sort(each.ends @ flow.across)
        inward = each.outward / (each.outward @ flow.along)
        for index, other in enumerate(edges):
            if low <= other.high + gap and np.abs(value_at(other.depth, each.ends)).max() <= gap:
                edges[index] = other._replace(high=high)
                break
        else:
            edges.append(_LeadingEdge(plane(inward, inward @ each.ends[0]), low, high))
    return edges or [_LeadingEdge(flow.downwind_of(roof.facets), *extent(roof.facets, flow.across))]


def vault_zoning(flow: Airflow, roof: Roof, q: float) -> Zoning[Coefficient]:
    """A barrel vault across the wind, in its windward quarter, its middle half and its leeward quarter.

    The values bound figure 7.11 of EN 1991-1-4 and figure 27.3-3 of ASCE 7-16, for any height of wall.
    """
    span = roof.width(flow.along)
    rise = roof.width(UP) / span
    least = float(np.interp(rise, (0.2, 0.3, 0.5), (-1.2, -0.3, 0.0)))
    zones = [
        Coefficient("A", least, min(1.6 * rise, 0.8), q),
        single("B", -0.7 - min(rise, 0.6), q),
        single("C", -0.5, q),
    ]
    return bands(flow.downwind_of(roof.facets), (span / 4, 3 * span / 4), zones)


CanopyCase = tuple[str, Zoning[Coefficient]]
"""Words for one way that the wind loads a canopy, with the net coefficients, positive downwards."""


class WindRules(ABC):
    """What a code says of the wind on one building. Heights are the model's own z, in metres."""

    name: str
    reference_height: float
    inside_coefficients: tuple[float, ...]
    gust_factor: float
    """The factor on all pressures but the inside one."""

    @abstractmethod
    def pressure(self, z: float) -> float:
        """The pressure of the wind, in Pa."""

    @abstractmethod
    def working(self, flows: Sequence[Airflow]) -> list[WorkedValue]: ...

    @abstractmethod
    def wall(self, flow: Airflow, normal: Array, downwind: Plane) -> Zoning[Coefficient]:
        """The zones of a wall with this outward normal. `downwind` measures from its windward end."""

    @abstractmethod
    def roof(self, flow: Airflow, roof: Roof, facet: Facet) -> Zoning[Coefficient]: ...

    @abstractmethod
    def parapet(self, flow: Airflow, whole: Sequence[Facet]) -> Zoning[Coefficient]:
        """The net coefficients of a parapet that crosses the wind, positive downwind."""

    @abstractmethod
    def canopy(self, flow: Airflow, roof: Roof) -> list[CanopyCase]:
        """The cases of a roof with no walls, in pairs of a downward and an upward one."""

    def friction_begins(self, flow: Airflow) -> float:
        """How far from its windward end friction acts on a closed building."""
        return np.inf

    @property
    def q(self) -> float:
        """The pressure that outside coefficients multiply, unless a zone has a height of its own."""
        return self.gust_factor * self.pressure(self.reference_height)
