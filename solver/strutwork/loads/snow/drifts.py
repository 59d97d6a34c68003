"""Snow that varies over a roof, and the steps and parapets against which it drifts."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.loads.cases import Zone, in_plan_on
from strutwork.loads.cladding import Cladding
from strutwork.loads.facets import UP, Facet, Plane, Zoning, in_plan, plane, shifted, value_at
from strutwork.loads.roofs import Roof, Roofs

# A step or an upstand lower than this, in metres, holds no drift.
_LOWEST = 0.1


class Layer(NamedTuple):
    """A load in plan that varies linearly. It lies where all its `bounds` are positive."""

    name: str
    intensity: Plane
    bounds: Sequence[Plane] = ()


def even(name: str, intensity: float) -> Layer:
    return Layer(name, np.array([0.0, 0.0, 0.0, intensity]))


def ramp(name: str, direction: Array, places: tuple[float, float], intensities: tuple[float, float]) -> Layer:
    """A layer between two places along a direction, with an intensity at each."""
    from_start = plane(direction, places[0])
    width = places[1] - places[0]
    intensity = shifted(from_start * (intensities[1] - intensities[0]) / width, -intensities[0])
    return Layer(name, intensity, (from_start, -shifted(from_start, width)))


def deepest(facet: Facet, layers: Sequence[Layer], tolerance: float) -> list[Zone]:
    """The zones of a facet, each under the deepest of the layers that lie on it."""
    layers = [
        each
        for each in layers
        if all(value_at(bound, facet.corners).max() > tolerance for bound in each.bounds)
    ]
    planes = [bound for each in layers for bound in each.bounds]
    planes += [one.intensity - other.intensity for one, other in combinations(layers, 2)]

    def layer_at(point: Array) -> int:
        lying = [
            k for k, each in enumerate(layers) if all(value_at(bound, point) >= 0 for bound in each.bounds)
        ]
        return max(lying, key=lambda k: round(float(value_at(layers[k].intensity, point)), 6), default=-1)

    parts = Zoning(planes, layer_at).divide(facet, tolerance)
    return [in_plan_on(part, layers[k].name, layers[k].intensity) for part, k in parts if k >= 0]


class Upstand(NamedTuple):
    """A wall that rises above a `lower` roof, which lies `outward` of it. A parapet has no `upper` roof."""

    ends: Array
    outward: Array
    height: float
    lower: Roof
    upper: Roof | None = None

    def drift(self, name: str, reach: float, intensities: tuple[float, float]) -> Layer:
        """A layer along it, with one intensity at the wall and another at `reach` from it."""
        start = float(self.ends[0] @ self.outward)
        layer = ramp(name, self.outward, (start, start + reach), intensities)
        along = np.cross(UP, self.outward)
        low, high = np.sort(self.ends @ along)
        return layer._replace(bounds=(*layer.bounds, plane(along, low), -plane(along, high)))


def upstands(cladding: Cladding, roofs: Roofs) -> Iterator[Upstand]:
    for roof in roofs:
        for edge in roof.edges:
            if edge.below and edge.drop > _LOWEST:
                yield Upstand(edge.ends, edge.outward, edge.drop, roofs.of[edge.below], roof)
    for wall in (each.facet for each in cladding.skins if each.stands_free):
        for outward in (in_plan(wall.normal), -in_plan(wall.normal)):
            beside = roofs.at(wall.middle + 2 * cladding.tolerance * outward)
            if (
                beside
                and (height := max(each[2] - beside.height_at(each) for each in wall.corners)) > _LOWEST
            ):
                along = wall.corners @ np.cross(UP, outward)
                yield Upstand(
                    wall.corners[[along.argmin(), along.argmax()]], outward, height, roofs.of[beside]
                )
