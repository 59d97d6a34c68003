"""What the rules of a site give: load cases by zone, and their working. All values are in SI."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.loads.facets import UP, Facet, Plane, value_at
from strutwork.units import RATIO, Dimension


@dataclass(frozen=True, eq=False)
class Zone:
    """A load per area on a facet. It presses against the facet's normal, unless it has a `direction`."""

    facet: Facet
    name: str
    intensity: float | Plane
    direction: Array | None = None
    projected: bool = False
    """Whether it is per area as seen along its direction."""
    terms: Mapping[str, float] = field(default_factory=dict)
    """The coefficients that it was worked from, by their symbols."""

    @property
    def intensities(self) -> Array:
        """Its intensity at each corner: (n,)."""
        if isinstance(self.intensity, np.ndarray):
            return value_at(self.intensity, self.facet.corners)
        return np.full(len(self.facet.corners), self.intensity)

    @property
    def is_drag(self) -> bool:
        """Whether it is a friction, which acts along the facet beside its pressure."""
        return self.direction is not None and not self.projected

    @property
    def unit_force(self) -> Array:
        """The force on a unit of its true area, at an intensity of 1: (3,)."""
        if self.direction is None:
            return -self.facet.normal
        return self.direction * (abs(self.direction @ self.facet.normal) if self.projected else 1.0)


def in_plan_on(facet: Facet, name: str, intensity: float | Plane) -> Zone:
    """A weight that is given per area in plan."""
    return Zone(facet, name, intensity, -UP, projected=True)


@dataclass(frozen=True)
class SiteCase:
    """A load case. Its `kind` is one of those that a combination rule knows."""

    name: str
    kind: str
    description: str
    zones: Sequence[Zone]
    on_members: Mapping[str, Array] = field(default_factory=dict)
    """The force per length (3,) on each member that the wind strikes."""
    pattern: str = ""
    """Empty if it lies all over. Imposed loads of several uses that share a pattern act together."""
    wind: Array | None = None
    """The direction in which its wind blows: (3,)."""


class WorkedValue(NamedTuple):
    """One line of the working. A `dimension` of STRESS is a load per area."""

    title: str
    formula: str
    value: float
    dimension: Dimension = RATIO


@dataclass(frozen=True)
class SiteAction:
    """The wind, the snow or the imposed load: a sentence on its `basis`, and what follows from that."""

    title: str
    basis: str
    working: Sequence[WorkedValue]
    cases: Sequence[SiteCase]
    notes: Sequence[str]


def numbered(stem: str, count: int) -> list[str]:
    """The names of the cases of one family, such as "wind left 1" and "wind left 2"."""
    return [f"{stem} {index + 1}" for index in range(count)]
