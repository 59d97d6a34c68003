"""What a model's surfaces make of it: its axes, and which side of each surface is outside.

Rays decide. A place is outside if it sees the sky. Under a roof it is sheltered if it sees out along one of
the building's axes, and else inside.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from scipy.spatial import ConvexHull

from strutwork.arrays import Array
from strutwork.loads.facets import UP, Facet, Obstacles, Plane, Zoning, convex_facets, in_plan, plane
from strutwork.model import Model
from strutwork.model.surfaces.polygon import FLATNESS
from strutwork.units import LENGTH

# Degrees. What leans more is a steep roof, such as the foot of a vault.
_WALL_PITCH = 85.0
# The shares of the headroom at which rays look for a way out. Lower down there may be a plinth.
_SIGHT_HEIGHTS = np.array([0.25, 0.5, 0.9])


class Air(NamedTuple):
    """The air on one side of a facet. Sheltered air is open `towards` one of the four `Cladding.sides`."""

    kind: Literal["outside", "sheltered", "inside"]
    towards: int = -1


OUTSIDE = Air("outside")
INSIDE = Air("inside")
_OUTWARDS_FIRST = ("outside", "sheltered", "inside")


@dataclass(frozen=True, eq=False)
class Skin:
    """A facet between two airs. Its normal points to its `front`: up, or for a wall to the outer air."""

    facet: Facet
    front: Air
    back: Air

    @property
    def is_wall(self) -> bool:
        return self.facet.pitch > _WALL_PITCH

    @property
    def is_roof(self) -> bool:
        return self.front == OUTSIDE and not self.is_wall

    @property
    def stands_free(self) -> bool:
        """Whether it is a parapet, a screen or a sign."""
        return self.is_wall and self.back == OUTSIDE

    @property
    def encloses(self) -> bool:
        return (self.front == INSIDE) != (self.back == INSIDE)


class Cladding:
    """The surfaces of a model, in metres, cut into skins."""

    def __init__(self, model: Model) -> None:
        self.nodes = {name: np.array(point) * model.units.si(LENGTH) for name, point in model.nodes.items()}
        points = np.array(list(self.nodes.values()))
        self.ground = float(points[:, 2].min())
        self.top = float(points[:, 2].max())
        self.tolerance = FLATNESS / 4 * float(np.linalg.norm(np.ptp(points, axis=0)))
        outlines = {
            name: np.array([self.nodes[node] for node in each.nodes]) for name, each in model.surfaces.items()
        }
        self.axes = _plan_axes(np.vstack(list(outlines.values())) if outlines else points)
        """The horizontal axes of the building, nearest to x and to y: (2, 3)."""
        self.sides = np.array([-self.axes[0], self.axes[0], -self.axes[1], self.axes[1]])
        """The outward directions of its left, right, front and rear: (4, 3)."""
        self._facets = [
            facet for name, corners in outlines.items() for facet in convex_facets(name, corners, self.axes)
        ]
        self._obstacles = Obstacles(self._facets, self.tolerance)
        self._middle = points.mean(axis=0)
        in_axes = [each.corners @ self.axes.T for each in self._facets]
        self._boxes = np.array([(each.min(axis=0), each.max(axis=0)) for each in in_axes])
        self.skins = [skin for index in range(len(self._facets)) for skin in self._skins(index)]

    def shelters(self, point: Array) -> bool:
        """Whether a point lies in a surface, or inside the building."""
        return self._obstacles.touch(point) or self._air_at(point) == INSIDE

    def _skins(self, index: int) -> list[Skin]:
        facet = self._facets[index]
        low, high = self._boxes[index] + np.array([[-4], [4]]) * self.tolerance
        is_near = np.all((self._boxes[:, 1] >= low) & (self._boxes[:, 0] <= high), axis=1)
        planes = [each for other in np.flatnonzero(is_near) for each in _bounds(self._facets[other])]
        is_wall = facet.pitch > _WALL_PITCH

        def airs(point: Array) -> tuple[Air, ...]:
            normals = facet.normal, -facet.normal
            return tuple(
                self._air_at(point + 2 * self.tolerance * way, way if is_wall else None) for way in normals
            )

        skins = []
        for part, (front, back) in Zoning(planes, airs).divide(facet, self.tolerance):
            faces_in = is_wall and _OUTWARDS_FIRST.index(front.kind) > _OUTWARDS_FIRST.index(back.kind)
            skins.append(Skin(part.reversed(), back, front) if faces_in else Skin(part, front, back))
        return skins

    def _air_at(self, point: Array, wall_normal: Array | None = None) -> Air:
        """The air at a point. A wall that looks straight out is outside, even under eaves or a lean-to."""
        vertical = self._obstacles.distances(np.array([point, point]), np.array([UP, -UP]))
        above, below = vertical.min(axis=1, initial=np.inf)
        if np.isinf(above):
            return OUTSIDE
        floor = max(point[2] - below, self.ground)
        origins = np.tile(point, (len(_SIGHT_HEIGHTS), 1))
        origins[:, 2] = floor + _SIGHT_HEIGHTS * (point[2] + above - floor)
        sights = self._obstacles.distances(
            np.repeat(origins, 4, axis=0), np.tile(self.sides, (len(origins), 1))
        )
        reach = sights.min(axis=1).reshape(-1, 4).max(axis=0)
        is_open = np.isinf(reach)
        if not is_open.any():
            return INSIDE
        if wall_normal is not None and is_open[(self.sides @ wall_normal).argmax()]:
            return OUTSIDE
        # It is open away from the nearest wall behind it, or else away from the building.
        behind = reach[[1, 0, 3, 2]]
        outwards = (self.sides @ (point - self._middle) / self.tolerance).round()
        return Air("sheltered", int(min(np.flatnonzero(is_open), key=lambda k: (behind[k], -outwards[k]))))


def _bounds(facet: Facet) -> list[Plane]:
    """The planes across which a facet may change the air: its own, and those that stand on its edges."""
    if facet.pitch > _WALL_PITCH:
        return [facet.plane]
    normals = (np.cross(UP, in_plan(end - start)) for start, end in facet.edges)
    upright = (plane(normal, normal @ start) for normal, start in zip(normals, facet.corners, strict=True))
    return [facet.plane, *upright]


def _plan_axes(points: Array) -> Array:
    """The sides of the smallest rectangle round the points in plan, turned nearest to x and y: (2, 3)."""
    flat = points[:, :2] - points[:, :2].mean(axis=0)
    _, spreads, principal = np.linalg.svd(flat, full_matrices=False)
    sides = principal[:1]
    if spreads[1] > 1e-6 * spreads[0]:
        hull = flat[ConvexHull(flat).vertices]
        sides = np.roll(hull, -1, axis=0) - hull
    angles = (np.arctan2(sides[:, 1], sides[:, 0]) + np.pi / 4) % (np.pi / 2) - np.pi / 4
    turns = np.array([[np.cos(angles), np.sin(angles)], [-np.sin(angles), np.cos(angles)]]).transpose(2, 0, 1)
    areas = np.ptp(turns @ flat.T, axis=2).prod(axis=1)
    # Of equal rectangles, as round a right-angled triangle, take the one on the most of the outline.
    lengths = (np.abs(np.sin(2 * (angles[:, None] - angles))) < 1e-6) @ np.linalg.norm(sides, axis=1)
    best = np.where(areas <= areas.min() * (1 + 1e-6), lengths, 0).argmax()
    return np.column_stack([turns[best], np.zeros(2)]).round(15)
