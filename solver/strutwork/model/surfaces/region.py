"""A convex part of a surface, under a load that may vary linearly over it."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Self

import numpy as np

from strutwork.arrays import Array
from strutwork.messages import message
from strutwork.model.surfaces.polygon import Polygon, clipped, cross
from strutwork.segments import edges_round

# A load that varies is handed to a two-way slab's beams in so many even steps.
_STEPS = 6


@dataclass(frozen=True, eq=False)
class Region:
    """A region in the coordinates of a surface. Its `corners` (n, 2) run anticlockwise."""

    surface: Polygon
    corners: Array
    weight: Array
    """The a, b and c of the load's factor a x + b y + c: (3,)."""

    @classmethod
    def on(cls, surface: Polygon, points: Array, factors: Array | None = None) -> Self:
        """The region under points (n, 3), with the load's factor at each. Raises ValueError if it is none."""
        corners = surface.flattened(points)
        sides = np.roll(corners, -1, axis=0) - corners
        sense = np.sign(cross(corners, sides).sum())
        inward = sense * cross(sides[:, None], corners - corners[:, None])
        if not sense or inward.min() < -1e-6 * inward.max():
            raise ValueError(
                message("its corners must run in turn round a convex area; split one that is not")
            )
        weight = np.array([0.0, 0.0, 1.0])
        if factors is not None:
            terms = np.column_stack([corners, np.ones(len(corners))])
            weight = np.linalg.lstsq(terms, factors, rcond=None)[0]
            if np.abs(terms @ weight - factors).max() > 1e-3 * np.abs(factors).max():
                raise ValueError(message("its factors must vary linearly over it"))
        return cls(surface, corners[:: int(sense)], weight)

    @property
    def edges(self) -> Array:
        """The start and the end of each edge: (n, 2, 2)."""
        return edges_round(self.corners)

    @cached_property
    def outline(self) -> Array:
        """The corners (n, 2) of the part of the surface that lies in it. There may be none."""
        corners = self.surface.corners
        for start, end in self.edges:
            corners = clipped(corners, cross(end - start, corners - start))
        return corners

    @cached_property
    def moments(self) -> Array:
        """The integrals over its outline of the factor times x, y and 1: (3,)."""
        if len(self.outline) < 3:
            return np.zeros(3)
        points = np.column_stack([self.outline, np.ones(len(self.outline))])
        triangles = np.stack([np.tile(points[0], (len(points) - 2, 1)), points[1:-1], points[2:]], axis=1)
        # The middles of a triangle's sides integrate a quadratic exactly.
        middles = (triangles + np.roll(triangles, 1, axis=1)) / 2
        return np.asarray(
            np.einsum("t,tm,tmd->d", np.linalg.det(triangles) / 6, middles @ self.weight, middles)
        )

    def across(self, levels: Array) -> Array:
        """The least and the greatest x of the region at each y of `levels`: (2, levels)."""
        start, end = self.edges[:, 0, :, None], self.edges[:, 1, :, None]
        cut = (start[:, 1] <= levels) != (end[:, 1] <= levels)
        places = start[:, 0] + (end - start)[:, 0] * (levels - start[:, 1]) / np.where(
            cut, (end - start)[:, 1], 1
        )
        bounds = np.array(
            [np.where(cut, places, np.inf).min(axis=0), np.where(cut, places, -np.inf).max(axis=0)]
        )
        return np.where(cut.any(axis=0), bounds, 0.0)

    def steps(self) -> list[tuple[Polygon, float]]:
        """Bands that fill its outline, each with the factor at its middle."""
        factors = self.outline @ self.weight[:2] + self.weight[2]
        if np.ptp(factors) <= 1e-9 * np.abs(factors).max():
            return [(Polygon(self.surface.origin, self.surface.axes, self.outline), float(factors[0]))]
        bounds = np.linspace(factors.min(), factors.max(), _STEPS + 1) - self.weight[2]
        bands = []
        for low, high in pairwise(bounds):
            above = clipped(self.outline, self.outline @ self.weight[:2] - low)
            band = clipped(above, high - above @ self.weight[:2])
            if len(band) > 2:
                factor = float((low + high) / 2 + self.weight[2])
                bands.append((Polygon(self.surface.origin, self.surface.axes, band), factor))
        return bands
