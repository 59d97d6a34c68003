"""The linear element in its basic system, where rigid motion is left out.

The basic forces are the mean N, M at the start and M at the end; in space, then M_minor at both ends and
the mean T. Their signs are those of the diagrams. The basic deformations do work on them. Local freedoms
are those of the first node, then of the second, along the element's axes.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask

# The local freedom of a node on which each of N, V, M, V_minor, M_minor and T acts, and the sign with which
# the second node applies it to the element. The first node applies the opposite.
FREEDOM_OF_FORCE = {2: np.array([0, 1, 2]), 3: np.array([0, 1, 5, 2, 4, 3])}
SIGN_OF_FORCE = {2: np.array([1, -1, 1]), 3: np.array([1, -1, 1, -1, -1, 1])}

_SHEAR = np.array([[1.0, -1.0], [-1.0, 1.0]])


def forces_at(length: Array, position: Array | float, dimension: int) -> Array:
    """The forces N, V, M, ... per unit of each basic force, at `position` from 0 to 1: (n, forces, basic)."""
    count = 3 * (dimension - 1)
    matrix = np.zeros((len(length), count, count))
    matrix[:, 0, 0] = 1
    for shear in (1, 3)[: dimension - 1]:
        matrix[:, shear, shear] = -1 / length
        matrix[:, shear, shear + 1] = 1 / length
        matrix[:, shear + 1, shear] = 1 - position
        matrix[:, shear + 1, shear + 1] = position
    if dimension == 3:
        matrix[:, 5, 5] = 1
    return matrix


def end_forces(at_start: Array, at_end: Array, dimension: int) -> Array:
    """What the nodes apply (n, local freedoms, ...), from N, V, M, ... (n, forces, ...) at the ends."""
    order = np.argsort(FREEDOM_OF_FORCE[dimension])
    sign = SIGN_OF_FORCE[dimension][order].reshape(-1, *[1] * (at_start.ndim - 2))
    return np.concatenate([-sign * at_start[:, order], sign * at_end[:, order]], axis=1)


def local_compatibility(length: Array, dimension: int) -> Array:
    """Basic deformations per local displacement (n, basic, local freedoms): the transpose of equilibrium."""
    ends = (forces_at(length, position, dimension) for position in (0.0, 1.0))
    return end_forces(next(ends), next(ends), dimension).transpose(0, 2, 1)


def rigid_ended_stiffness(length: Array, compliance: Array) -> Array:
    """The basic stiffness (n, basic, basic) without releases, from `Properties.compliances`."""
    count = compliance.shape[1]
    stiffness = np.zeros((len(length), count, count))
    stiffness[:, 0, 0] = 1 / (compliance[:, 0] * length)
    beams = np.flatnonzero(compliance[:, 2])
    length = length[beams]
    compliance = compliance[beams]
    for shear in range(1, count - 1, 2):
        bending = compliance[:, shear + 1] * length
        shearing = compliance[:, shear] / length
        # Equal end moments bend without shear; opposite ones bring it in.
        uniform = 1 / bending
        reversing = 1 / (bending / 3 + 4 * shearing)
        block = uniform[:, None, None] + reversing[:, None, None] * _SHEAR
        stiffness[beams, shear : shear + 2, shear : shear + 2] = block
    if count == 6:
        stiffness[beams, 5, 5] = 1 / (compliance[:, 5] * length)
    return stiffness


def tapered_stiffness(length: Array, compliance: Array, bending: Array) -> Array:
    """As `rigid_ended_stiffness`, for beams whose mean `compliance` is spread unevenly along them.

    `bending` (n, planes, 2, 2) holds the means of (1 − x)², x·(1 − x) and x², weighted by that of bending.
    """
    stiffness = rigid_ended_stiffness(length, compliance)
    for plane, shear in enumerate(range(1, compliance.shape[1] - 1, 2)):
        flexibility = (compliance[:, shear + 1] * length)[:, None, None] * bending[:, plane]
        flexibility += (compliance[:, shear] / length)[:, None, None] * _SHEAR
        stiffness[:, shear : shear + 2, shear : shear + 2] = np.linalg.inv(flexibility)
    return stiffness


@dataclass(frozen=True)
class BasicSystem:
    """Elastic elements with their releases and end springs condensed exactly."""

    stiffness: Array
    """The basic stiffness, with the releases: (n, basic, basic)."""
    unreleased: Array
    """The basic stiffness without the releases: (n, basic, basic)."""
    released: Indices
    """The r elements that have a release or a spring."""
    slip: Array
    """The movement of the nodes past the ends, per force that rigid ends would take: (r, local, local)."""
    coupling: Array
    """The forces that rigid ends would take, per basic deformation: (r, local, basic)."""

    @classmethod
    def of(cls, unreleased: Array, compatibility: Array, joints: Array) -> Self:
        """`joints` (n, local) is the stiffness between node and element: infinite where it is rigid."""
        released = np.flatnonzero(np.isfinite(joints).any(axis=1))
        rigid_ended = unreleased[released]
        springs = joints[released]
        loose = np.isfinite(springs)
        rows = compatibility[released].transpose(0, 2, 1) * loose[:, :, None]
        coupling = rows @ rigid_ended
        resistance = coupling @ rows.transpose(0, 2, 1)
        diagonal = np.arange(joints.shape[1])
        resistance[:, diagonal, diagonal] += np.where(loose, springs, 1.0)
        slip = np.linalg.inv(resistance) * loose[:, :, None] * loose[:, None, :]
        condensed = rigid_ended - coupling.transpose(0, 2, 1) @ slip @ coupling
        # What a release leaves by rounding must not pass for stiffness.
        size = np.sqrt(np.einsum("nii->ni", rigid_ended))
        condensed[np.abs(condensed) < 1e-13 * size[:, :, None] * size[:, None, :]] = 0
        stiffness = unreleased.copy()
        stiffness[released] = condensed
        return cls(stiffness, unreleased, released, slip, coupling)

    @property
    def free(self) -> Mask:
        """The basic forces that no displacement can change: (n, basic)."""
        return np.einsum("nii->ni", self.stiffness) == 0

    def slip_per_displacement(self, compatibility: Array) -> Array:
        """The slips per end displacement, from all elements' local `compatibility`: (r, local, local)."""
        return self.slip @ self.coupling @ compatibility[self.released]

    def at_nodes(self, matrices: Array, compatibility: Array) -> Array:
        """Local matrices (n, local, local) of the elements' own ends, referred to their nodes."""
        following = np.eye(matrices.shape[1]) - self.slip_per_displacement(compatibility)
        referred = matrices.copy()
        referred[self.released] = following.swapaxes(1, 2) @ matrices[self.released] @ following
        return referred

    def held_forces(self, free_deformations: Array, span_end_forces: Array) -> Array:
        """The basic forces (n, basic) that loads along the elements cause while the nodes are held."""
        forces = -np.einsum("nij,nj->ni", self.unreleased, free_deformations)
        slips = self.slips(-free_deformations, span_end_forces)
        forces[self.released] -= np.einsum("nli,nl->ni", self.coupling, slips)
        return forces

    def slips(self, deformations: Array, span_end_forces: Array) -> Array:
        """The movement of the nodes past the ends, for deformations beyond the free ones: (r, local)."""
        rigid_ended = np.einsum("nli,ni->nl", self.coupling, deformations[self.released])
        return np.einsum("nkl,nl->nk", self.slip, rigid_ended + span_end_forces[self.released])
