"""The fall that ends the film of a collapse: where the members are at each instant, and the ground."""

import numpy as np

from strutwork.arrays import Array
from strutwork.figures.figure import Colour, Faces, Figure, Lines
from strutwork.figures.shapes import Shape
from strutwork.results import Stations, Wreck
from strutwork.structure.mesh import Mesh, in_space

# The exaggerated shape of the collapse fades into the fall over this share of it.
_FADING = 0.5
# What has moved by this share of the structure's height has the strongest colour.
_FAR = 0.5
# The ground reaches beyond the structure by this share of its size.
_VERGE = 0.06
_OPACITY = 0.15


class Wreckage:
    def __init__(self, wreck: Wreck, stations: Stations, mesh: Mesh) -> None:
        self._wreck = wreck
        self._mesh = mesh
        self._up = mesh.dimension - 1
        self._drawn = in_space(stations.points)
        # The members in a row, with a gap after each.
        self._given_at = (2 * wreck.member[:, None] + wreck.fractions).ravel()
        self._wanted_at = 2 * stations.member + (stations.at / mesh.member_length[stations.member]).clip(0, 1)

    def fallen(self, standing: Shape, strength: Array, instant: int) -> tuple[Shape, Array]:
        """A shape at an instant of its fall, and the `strength` (stations,) that its colours then have."""
        wreck = self._wreck
        at_ends = wreck.moved[instant].reshape(len(self._given_at), -1)
        moved = in_space(np.column_stack([np.interp(self._wanted_at, self._given_at, x) for x in at_ends.T]))
        fading = max(1 - instant / (_FADING * len(wreck.times)), 0.0)
        points = self._drawn + moved + fading * (standing.points - self._drawn)
        points[:, self._up] = np.maximum(points[:, self._up], wreck.ground)
        height = self._drawn[:, self._up].max() - wreck.ground
        strength = np.maximum(fading * strength, np.linalg.norm(moved, axis=1) / (_FAR * height))
        return Shape(standing.stations, points, standing.present), strength

    def ground(self, colour: Colour) -> Figure:
        verge = _VERGE * self._mesh.extent
        left, front, _ = self._drawn.min(axis=0) - verge
        right, back, _ = self._drawn.max(axis=0) + verge
        level = self._wreck.ground
        if self._mesh.dimension == 2:
            return Figure(
                lines=(Lines.from_segments(np.array([[left, level, 0], [right, level, 0]]), colour),)
            )
        corners = np.array(
            [[left, front, level], [right, front, level], [right, back, level], [left, back, level]]
        )
        return Figure(
            faces=(Faces(corners, np.array([[0, 1, 2], [0, 2, 3]]), np.tile(colour, (4, 1)), _OPACITY),)
        )
