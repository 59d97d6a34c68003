"""The corotational beam with warping: what `thin_walled` adds to the plain one, inside its own frame.

Its deformations are the six basic ones, then the rate of twist at each end times a length, and for a section
whose shear centre is off its centroid the two slopes of its chord. Its *strains* are eight: the basic ones,
and at each end the twist that the rate there gives over the whole length beyond the uniform twist.

Each strain gains a quadratic form of the deformations. It is the geometric stiffness that Vlasov's beam has
per unit of that strain's force, less what the corotational frame gives already. So the two have one tangent
while displacements are small, and one critical load.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.elements import rotations
from strutwork.elements.basic import forces_at
from strutwork.elements.corotational import SpaceBeams
from strutwork.elements.freedoms import (
    ALONG,
    DEPTHWISE,
    NODAL,
    NODE_ROTATION,
    NODE_TRANSLATION,
    SIDEWAYS,
    TURN_Y,
    TURN_Z,
    TWIST,
    TWIST_RATE,
    WITH_WARPING,
)
from strutwork.elements.interpolation import ENDS, GAUSS_POINTS, GAUSS_WEIGHTS, Interpolation
from strutwork.elements.kinematics import Deformation, Kinematics
from strutwork.elements.response import BasicResponse, Resistance
from strutwork.elements.thin_walled import BeamShapes, TwistConstants, geometric_parts

BASIC, WARPING, CHORD_SLOPES = slice(0, 6), slice(6, 8), slice(8, 10)
TORQUE = 5
"""The place of the twist among the basic deformations, and of the torque among their forces."""


def local_motions(length: Array) -> Array:
    """The local displacements of a unit of each strain, and then of each slope of the chord: (n, 14, 10)."""
    motions = np.zeros((len(length), WITH_WARPING, CHORD_SLOPES.stop))
    motions[:, ALONG[1], 0] = 1
    motions[:, TURN_Z, [1, 2]] = -1, 1
    motions[:, TURN_Y, [3, 4]] = 1, -1
    motions[:, TWIST, TORQUE] = -0.5, 0.5
    motions[:, TWIST_RATE, TORQUE] = motions[:, TWIST_RATE, [6, 7]] = 1 / length[:, None]
    motions[:, DEPTHWISE[1], 8] = motions[:, SIDEWAYS[1], 9] = length
    motions[:, TURN_Z, 8], motions[:, TURN_Y, 9] = 1, -1
    return motions


def quadratic_forms(length: Array, compliances: Array, section: TwistConstants, size: int) -> Array:
    """The form of each basic strain, over the first `size` of the `local_motions`: (n, 6, size, size)."""
    count = len(length)
    motions = local_motions(length)[:, :, :size]

    def shapes(places: Array) -> BeamShapes:
        position = np.tile(places, (count, 1))
        local = BeamShapes.of(Interpolation.at(position, length, compliances).with_warping(position, length))
        return BeamShapes(*(each @ motions for each in vars(local).values()))

    def unit_forces(places: Array) -> Array:
        return np.stack([forces_at(length, place, 3) for place in places], axis=1)

    inside, at_ends = shapes(GAUSS_POINTS), shapes(ENDS)
    weighted = unit_forces(GAUSS_POINTS) * (length[:, None] * GAUSS_WEIGHTS)[..., None, None]
    end_forces = unit_forces(ENDS)
    along_x = SpaceBeams(
        np.outer([1, 0, 0], length), np.tile(np.eye(3)[:, 1:, None], count), np.full(count, 0.5)
    )
    at_rest = along_x.deform(np.zeros((count, 2, 6)))

    forms = np.empty((count, BASIC.stop, size, size))
    for force, unit in enumerate(np.eye(BASIC.stop)):
        of_frame = at_rest.geometric_stiffness(np.tile(unit, (count, 1)))
        forms[:, force] = geometric_parts(
            inside, at_ends, weighted[..., force], end_forces[..., force], section
        ).total
        forms[:, force] -= motions[:, NODAL].swapaxes(1, 2) @ of_frame @ motions[:, NODAL]
    return forms * (compliances[:, 2] > 0)[:, None, None, None]


@dataclass(frozen=True)
class SecondOrderStrains:
    """A `BasicResponse` whose `inner` one sees the strains `linear` · q + ½ q · `forms` · q.

    `linear` is (n, strains, deformations). The `forms` are those of the first strains.
    """

    inner: BasicResponse
    linear: Array
    forms: Array

    def resist(self, deformations: Array, history: Any, factors: Array) -> Resistance:
        count, curved, size, _ = self.forms.shape
        gained = (self.forms.reshape(count, -1, size) @ deformations[..., None]).reshape(count, curved, size)
        rates = self.linear.copy()
        rates[:, :curved] += gained / 2
        inner = self.inner.resist((rates @ deformations[..., None])[..., 0], history, factors)
        rates[:, :curved] += gained / 2

        def tangent() -> Array:
            of_forces = inner.forces[:, None, :curved] @ self.forms.reshape(count, curved, -1)
            return rates.swapaxes(1, 2) @ inner.tangent() @ rates + of_forces.reshape(count, size, size)

        return Resistance((inner.forces[:, None] @ rates)[:, 0], tangent, inner.energy, inner.history)


@dataclass(frozen=True)
class ElasticWarping:
    """A `BasicResponse` of all eight strains, from one of the `basic` six and a `stiffness` (n, 2, 2)."""

    basic: BasicResponse
    stiffness: Array

    def resist(self, deformations: Array, history: Any, factors: Array) -> Resistance:
        basic, warping = self.basic.resist(deformations[:, BASIC], history, factors), deformations[:, WARPING]
        bimoments = np.einsum("nab,nb->na", self.stiffness, warping)

        def tangent() -> Array:
            matrices = np.zeros((len(warping), WARPING.stop, WARPING.stop))
            matrices[:, BASIC, BASIC], matrices[:, WARPING, WARPING] = basic.tangent(), self.stiffness
            return matrices

        def energy() -> Array:
            return basic.energy() + np.einsum("na,na->n", bimoments, warping) / 2

        return Resistance(np.hstack([basic.forces, bimoments]), tangent, energy, basic.history)


@dataclass(frozen=True)
class Seated:
    """The `beams`, with the ends that are `seated` (n, 2) moved from their nodes by `swing` · (R − I)."""

    beams: Kinematics
    seated: Mask
    swing: Array
    """One tensor (3, 3, 3) for each of those ends, in the order of the elements."""

    def deform(self, ends: Array) -> Deformation:
        return _Hanging(self, ends)


class _Hanging(Deformation):
    def __init__(self, seated: Seated, ends: Array) -> None:
        self._where, self._swing = np.nonzero(seated.seated), seated.swing
        self._turned = rotations.matrices(ends[self._where][:, NODE_ROTATION])
        moved = ends.copy(order="K")
        elements, sides = self._where
        moved[elements, sides, NODE_TRANSLATION] += np.einsum(
            "nijk,njk->ni", self._swing, self._turned - np.eye(3)
        )
        self._beams = seated.beams.deform(moved)
        self.values = self._beams.values
        self._arms = np.einsum("nijk,njkm->nim", self._swing, rotations.matrix_rates(self._turned))

    def rates(self) -> Array:
        return self._on_nodes(self._beams.rates())

    def end_forces(self, forces: Array) -> Array:
        return self._on_nodes(self._beams.end_forces(forces)[:, None])[:, 0]

    def geometric_stiffness(self, forces: Array) -> Array:
        return self.stiffness(forces, np.zeros((len(forces), BASIC.stop, BASIC.stop)))

    def stiffness(self, forces: Array, tangent: Array) -> Array:
        matrices = self._on_nodes(self._on_nodes(self._beams.stiffness(forces, tangent)).swapaxes(1, 2))
        element, side = self._where
        pulls = self._beams.end_forces(forces).reshape(-1, 2, 6)[element, side, NODE_TRANSLATION]
        weights = np.einsum("ni,nijk->njk", pulls, self._swing)
        blocks = matrices.reshape(-1, 2, 6, 2, 6)
        blocks[element, side, NODE_ROTATION, side, NODE_ROTATION] += rotations.potential_stiffness(
            weights, self._turned
        )
        return blocks.reshape(matrices.shape)

    def _on_nodes(self, rows: Array) -> Array:
        """Rows (n, k, 12) over the ends' freedoms, as rows over the nodes'."""
        element, side = self._where
        split = np.array(rows, order="C").reshape(*rows.shape[:2], 2, 6)
        split[element, :, side, NODE_ROTATION] += split[element, :, side, NODE_TRANSLATION] @ self._arms
        return split.reshape(rows.shape)
