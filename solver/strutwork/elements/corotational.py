"""Corotational kinematics: deformations are measured from the chord, so rigid motions leave them nil.

Arrays inside this module hold components first and elements last, which keeps each operation contiguous.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.kinematics import Deformation
from strutwork.elements.rotations import TURN, cross, dot, rotate

# The translation of a plane beam's end from its start, and its two rotations, per freedom of its nodes.
_RELATIVE = np.array([[-1, 0, 0, 1, 0, 0], [0, -1, 0, 0, 1, 0], [0, 0, 1, 0, 0, 0], [0, 0, 0, 0, 0, 1.0]])
_SPREAD = np.kron(_RELATIVE, _RELATIVE)


class Chords(Deformation):
    """Bars, in the plane or in space. Of their basic deformations, only the elongation is not nil."""

    def __init__(self, elements: "Bars", ends: Array) -> None:
        spans = elements.spans
        self.dimension, self.count = spans.shape
        self.freedoms = ends.shape[2]
        self.moved = ends.T[: self.dimension, 1] - ends.T[: self.dimension, 0]
        self.chord = chord = spans + self.moved
        self.length = np.sqrt(dot(chord, chord))
        self.along = chord / self.length
        self.values = np.zeros((self.count, self.freedoms), order="F")
        # A difference of squares keeps the digits that a difference of lengths would lose.
        np.divide(dot(spans + chord, self.moved), self.length + elements.lengths, out=self.values[:, 0])

    def rates(self) -> Array:
        return self._rates

    @cached_property
    def _rates(self) -> Array:
        rates = np.zeros((self.count, self.freedoms, 2, self.freedoms))
        rates[:, 0, 1, : self.dimension] = self.along.T
        self._add_turning_rates(rates)
        rates[:, :, 0, : self.dimension] = -rates[:, :, 1, : self.dimension]
        return rates.reshape(self.count, self.freedoms, -1)

    def end_forces(self, forces: Array) -> Array:
        return self._paired(forces[:, 0] * self.along, 0.0, 0.0)

    def geometric_stiffness(self, forces: Array) -> Array:
        return self._sway_stiffness(forces[:, 0], 0 * self.along).reshape(self.count, 2 * self.freedoms, -1)

    def _add_turning_rates(self, rates: Array) -> None:
        """Beams fill in their other deformations here, but for the start's translations."""

    def _paired(self, end_force: Array, start_moment: Array | float, end_moment: Array | float) -> Array:
        """End forces (n, 2f), with `end_force` at the end and its opposite at the start."""
        forces = np.empty((2, self.freedoms, self.count))
        np.negative(end_force, out=forces[0, : self.dimension])
        forces[0, self.dimension :] = start_moment
        forces[1, : self.dimension] = end_force
        forces[1, self.dimension :] = end_moment
        return forces.reshape(-1, self.count).T

    def _sway_stiffness(self, tension: Array, shear: Array) -> Array:
        """The stiffness (n, 2, f, 2, f) of end forces that turn with the chord and act across its length."""
        size = self.dimension
        block = _by_element(self._sway_block(tension, shear))
        stiffness = np.zeros((self.count, 2, self.freedoms, 2, self.freedoms))
        stiffness[:, 0, :size, 0, :size] = stiffness[:, 1, :size, 1, :size] = block
        stiffness[:, 0, :size, 1, :size] = stiffness[:, 1, :size, 0, :size] = -block
        return stiffness

    def _sway_block(self, tension: Array, shear: Array) -> Array:
        """The geometric stiffness for the translation of one end: (dim, dim, n)."""
        across = np.eye(self.dimension)[:, :, None] - _outer(self.along, self.along)
        turning = _outer(shear, self.along)
        return (tension * across - turning - turning.swapaxes(0, 1)) / self.length


@dataclass(frozen=True)
class Bars:
    """`spans` (dim, n) run from each element's start to its end."""

    spans: Array

    @cached_property
    def lengths(self) -> Array:
        return np.sqrt(dot(self.spans, self.spans))

    def deform(self, ends: Array) -> Deformation:
        return Chords(self, ends)


@dataclass(frozen=True)
class PlaneBeams(Bars):
    """`rotation_weight` (n,) is the end node's share in the element's turn: 0, 1, or 1/2 for both nodes."""

    rotation_weight: Array

    def deform(self, ends: Array) -> Deformation:
        return _PlaneChords(self, ends)


class _PlaneChords(Chords):
    def __init__(self, beams: PlaneBeams, ends: Array) -> None:
        super().__init__(beams, ends)
        spans = beams.spans
        moved = self.moved
        start = ends[:, 0, 2]
        end = ends[:, 1, 2]
        turned = np.arctan2(spans[0] * moved[1] - spans[1] * moved[0], dot(spans, self.chord))
        # The chord has made as many whole turns as the nodes that turn with it.
        turned += TURN * np.rint((start + beams.rotation_weight * (end - start) - turned) * (1 / TURN))
        np.subtract(turned, start, out=self.values[:, 1])
        np.subtract(end, turned, out=self.values[:, 2])

    @property
    def turning(self) -> Array:
        """The chord's turn, per translation of its end: (2, n)."""
        return np.array([-self.along[1], self.along[0]]) / self.length

    def end_forces(self, forces: Array) -> Array:
        start, end = forces[:, 1], forces[:, 2]
        end_force = forces[:, 0] * self.along
        shear = (start - end) / self.length * self.along
        end_force[0] -= shear[1]
        end_force[1] += shear[0]
        return self._paired(end_force, -start, end)

    def stiffness(self, forces: Array, tangent: Array) -> Array:
        # It is found for the end's translation from the start and the two rotations, and then spread.
        (axial, start, end) = forces.T
        turning = self.turning
        rates = np.zeros((3, 4, self.count))
        rates[0, :2] = self.along
        rates[1, :2] = turning
        rates[2, :2] = -turning
        rates[1, 2] = -1
        rates[2, 3] = 1
        stressing = np.einsum("abn,bjn->ajn", np.ascontiguousarray(tangent.transpose(1, 2, 0)), rates)
        relative = np.einsum("ain,ajn->ijn", rates, stressing)
        relative[:2, :2] += self._sway_block(axial, (start - end) * turning)
        return (relative.reshape(16, -1).T @ _SPREAD).reshape(-1, 6, 6)

    def geometric_stiffness(self, forces: Array) -> Array:
        axial, start, end = forces.T
        return self._sway_stiffness(axial, (start - end) * self.turning).reshape(self.count, 6, 6)

    def _add_turning_rates(self, rates: Array) -> None:
        turning = self.turning.T
        rates[:, 1, 1, :2] = turning
        rates[:, 2, 1, :2] = -turning
        rates[:, 1, 0, 2] = -1
        rates[:, 2, 1, 2] = 1


@dataclass(frozen=True)
class SpaceBeams(Bars):
    """Beams in space, whose nodes carry the section's axes; `section_axes` (3, 2, n) are y and z at rest.

    An end's rotations are the angles by which its y and z lean towards the chord. The twist is the angle
    by which the end's y leans towards the start's z, with the weight `twist_share` (n,), and the start's y
    away from the end's z, with the rest. At a hinge, only the pair that holds the hinge's axis counts.
    """

    section_axes: Array
    twist_share: Array

    def deform(self, ends: Array) -> Deformation:
        return _SpaceChords(self, ends)


class _SpaceChords(Chords):
    def __init__(self, beams: SpaceBeams, ends: Array) -> None:
        super().__init__(beams, ends)
        axes = rotate(ends.T[3:, None], beams.section_axes[:, :, None])
        (start_y, end_y), (start_z, end_z) = np.moveaxis(axes, 0, 2)
        self.twist_pairs = (beams.twist_share * end_y, start_z), ((beams.twist_share - 1) * end_z, start_y)
        # (3, y or z, start or end, n), signed so that sagging is positive at both ends.
        self.triads = axes * np.array([[1.0], [-1.0]])
        sines = np.empty((5, self.count))
        sines[:4] = dot(self.triads, self.along).reshape(4, -1)
        sines[4] = sum(dot(*pair) for pair in self.twist_pairs)
        # A free hinge may pass a quarter turn, where the arcsine has no slope.
        self.sines = np.clip(sines, -1 + 1e-9, 1 - 1e-9)
        self.secants = 1 / np.sqrt(1 - self.sines**2)
        self.values[:, 1:] = np.arcsin(self.sines).T
        self.twist_axis = cross(*self.twist_pairs[0]) + cross(*self.twist_pairs[1])

    def end_forces(self, forces: Array) -> Array:
        moment_vectors, torque = self._moment_vectors(forces)
        end_force = forces[:, 0] * self.along + self._across(moment_vectors[:, 0] + moment_vectors[:, 1])
        moments = cross(moment_vectors, self.along)
        twisting = torque * self.twist_axis
        return self._paired(end_force, moments[:, 0] - twisting, moments[:, 1] + twisting)

    def stiffness(self, forces: Array, tangent: Array) -> Array:
        # The arcsines' own curvature lies along the rates, so it can join the basic tangent.
        curved = tangent.copy()
        curved[:, range(1, 6), range(1, 6)] += forces[:, 1:] * (self.sines * self.secants).T
        stiffness = self._stiffness_of_sines(forces)
        stiffness += self._material_stiffness(curved)
        return stiffness

    def geometric_stiffness(self, forces: Array) -> Array:
        return self.stiffness(forces, np.zeros((self.count, 6, 6)))

    def _stiffness_of_sines(self, forces: Array) -> Array:
        moment_vectors, torque = self._moment_vectors(forces)
        both = moment_vectors[:, 0] + moment_vectors[:, 1]
        tension = forces[:, 0] - dot(both, self.along) / self.length
        stiffness = self._sway_stiffness(tension, self._across(both))
        twisting = torque * (_outer(*self.twist_pairs[0]) + _outer(*self.twist_pairs[1]))
        for end in (0, 1):
            moment_vector = moment_vectors[:, end]
            sway = _by_element(self._across(cross(np.eye(3)[:, :, None], moment_vector)))
            for node, block in enumerate((-sway, sway)):
                stiffness[:, node, :3, end, 3:] = block
                stiffness[:, end, 3:, node, :3] = block.swapaxes(1, 2)
            spin = _outer(self.along, moment_vector) + twisting
            stiffness[:, end, 3:, end, 3:] = _by_element(_less_trace((spin + spin.swapaxes(0, 1)) / 2))
        stiffness[:, 0, 3:, 1, 3:] = block = -_by_element(_less_trace(twisting))
        stiffness[:, 1, 3:, 0, 3:] = block.swapaxes(1, 2)
        return stiffness.reshape(self.count, 12, 12)

    def _add_turning_rates(self, rates: Array) -> None:
        triads = self.triads.reshape(3, 4, -1) * self.secants[:4]
        rates[:, 1:5, 1, :3] = self._across(triads).T
        turning = cross(triads, self.along).T
        rates[:, 1:5:2, 0, 3:] = turning[:, 0::2]
        rates[:, 2:5:2, 1, 3:] = turning[:, 1::2]
        rates[:, 5, 1, 3:] = (self.twist_axis * self.secants[4]).T
        rates[:, 5, 0, 3:] = -rates[:, 5, 1, 3:]

    def _moment_vectors(self, forces: Array) -> tuple[Array, Array]:
        """Vectors (3, 2, n) whose cross products with the chord are the end moments; and the torque."""
        weights = forces[:, 1:].T * self.secants
        return self.triads[:, 0] * weights[0:2] + self.triads[:, 1] * weights[2:4], weights[4]

    def _across(self, vectors: Array) -> Array:
        """The parts of `vectors` (3, ..., n) across the chord, over its length."""
        along = self.along.reshape(3, *[1] * (vectors.ndim - 2), -1)
        return (vectors - along * dot(vectors, along)) / self.length


def _outer(a: Array, b: Array) -> Array:
    return a[:, None] * b


def _less_trace(matrices: Array) -> Array:
    return matrices - np.eye(3)[:, :, None] * np.trace(matrices)


def _by_element(matrices: Array) -> Array:
    return matrices.transpose(2, 0, 1)
