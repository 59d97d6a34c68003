"""Rigid members, as exact constraints on the unknowns.

Each is an element whose basic deformations must stay zero, but for what its releases allow. Its basic forces
are the multipliers of those constraints: whatever the equilibrium of its nodes asks for.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.sparse import csr_matrix

from strutwork.arrays import Array, Indices, Mask
from strutwork.linalg.constraints import LinearConstraints
from strutwork.linalg.factors import block_diagonal
from strutwork.structure.freedoms import Freedoms
from strutwork.structure.mesh import Mesh

# How much stiffer than its end springs a rigid element's stand-in is, so that they alone give way.
_BESIDE_SPRINGS = 1e7


@dataclass(frozen=True)
class RigidElements:
    elements: Indices
    held: Array
    """(rigid, basic, basic): from basic deformations to the lengths that must stay zero."""
    to_ends: csr_matrix
    """From the unknowns to the displacements of their ends."""
    scales: Array
    """(size,): 1 for a translation, and a typical length of theirs for a rotation."""

    @classmethod
    def of(cls, mesh: Mesh, freedoms: Freedoms, rigid: Mask, compatibility: Array, joints: Array) -> Self:
        """`compatibility` is the local one. It and `joints` are of all the elements."""
        count, length = compatibility.shape[1], mesh.length[rigid]
        arms = np.where(np.arange(count) == 0, 1.0, length[:, None])
        slips = arms[..., None] * compatibility[rigid] * np.isfinite(joints[rigid])[:, None]
        slips /= np.maximum(np.linalg.norm(slips, axis=1, keepdims=True), np.finfo(float).tiny)
        unreleased = np.eye(count) - slips @ np.linalg.pinv(slips, 1e-9)
        unreleased[np.abs(unreleased) < 1e-12] = 0
        scales = np.where(freedoms.slot % count < mesh.dimension, 1.0, length.mean())
        return cls(
            np.flatnonzero(rigid), unreleased * arms[:, None], freedoms.to_ends(mesh.ends[rigid]), scales
        )

    def constraints(self, rates: Array) -> LinearConstraints:
        """Where their basic deformations grow at `rates` (rigid, basic, local freedoms), in global axes."""
        return LinearConstraints(block_diagonal(self.held @ rates) @ self.to_ends, self.scales)

    def gaps(self, deformations: Array) -> Array:
        """The values of the constraints, from their basic deformations (rigid, basic)."""
        return np.einsum("nab,nb->na", self.held, deformations).ravel()

    def forces(self, constraints: LinearConstraints, unbalanced: Array) -> Array:
        """The basic forces (rigid, basic) with which they hold what they can of `unbalanced` (size,)."""
        multipliers = constraints.multipliers(unbalanced).reshape(len(self.elements), -1)
        return np.einsum("nab,na->nb", self.held, multipliers)


def uniform_compliances(length: Array, count: int) -> Array:
    """(n, forces): of beams that are as stiff across as along, with a stiffness of one."""
    return np.column_stack([1 / length, 0 * length, 12 / length**3])[:, [0, 1, 2, 1, 2, 2][:count]]


def stand_in_compliances(length: Array, joints: Array, typical: float) -> Array:
    """For rigid elements, whose releases and span loads are then treated as any beam's."""
    count = joints.shape[1] // 2
    arms = np.where(np.arange(2 * count) % count < (2 if count == 3 else 3), 1.0, length[:, None])
    springs = (np.where(np.isfinite(joints), joints, 0) / arms**2).max(axis=1)
    return uniform_compliances(length, count) / np.maximum(typical, _BESIDE_SPRINGS * springs)[:, None]
