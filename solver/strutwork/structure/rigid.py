"""Rigid members and rigid floors, as exact constraints on the unknowns.

A rigid member is an element whose basic deformations must stay zero, but for what its releases allow. Its
basic forces are the multipliers of those constraints: whatever the equilibrium of its nodes asks for. The
ties of the floors follow those of the members, and their multipliers are forces on the nodes.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from scipy.sparse import csr_matrix, vstack

from strutwork.arrays import Array, Indices, Mask
from strutwork.linalg.constraints import LinearConstraints
from strutwork.linalg.factors import block_diagonal
from strutwork.structure.freedoms import Freedoms
from strutwork.structure.mesh import Mesh

# How much stiffer than its end springs a rigid element's stand-in is, so that they alone give way.
_BESIDE_SPRINGS = 1e7


@dataclass(frozen=True)
class RigidParts:
    """Either its `elements` or its `ties` may be none."""

    elements: Indices
    held: Array
    """(rigid, basic, basic): from basic deformations to the lengths that must stay zero."""
    to_ends: csr_matrix
    """From the unknowns to the displacements of their ends."""
    ties: csr_matrix
    """See `floors.floor_ties`."""
    tied: csr_matrix
    """The same, per unknown."""
    scales: Array
    """(size,): 1 for a translation, and a typical length of theirs for a rotation."""

    @classmethod
    def of(
        cls,
        mesh: Mesh,
        freedoms: Freedoms,
        rigid: Mask,
        compatibility: Array,
        joints: Array,
        ties: csr_matrix,
    ) -> Self:
        """`compatibility` is the local one. It and `joints` are of all the elements."""
        count, length = compatibility.shape[1], mesh.length[rigid]
        arms = np.where(np.arange(count) == 0, 1.0, length[:, None])
        slips = arms[..., None] * compatibility[rigid] * np.isfinite(joints[rigid])[:, None]
        slips /= np.maximum(np.linalg.norm(slips, axis=1, keepdims=True), np.finfo(float).tiny)
        unreleased = np.eye(count) - slips @ np.linalg.pinv(slips, 1e-9)
        unreleased[np.abs(unreleased) < 1e-12] = 0
        arm = length.mean() if rigid.any() else mesh.extent
        return cls(
            np.flatnonzero(rigid),
            unreleased * arms[:, None],
            freedoms.to_ends(mesh.ends[rigid]),
            ties,
            ties @ freedoms.to_nodal,
            np.where(freedoms.slot % count < mesh.dimension, 1.0, arm),
        )

    def constraints(self, rates: Array) -> LinearConstraints:
        """Where the elements' basic deformations grow at `rates` (rigid, basic, local), in global axes."""
        if not len(self.elements):
            return self._of_floors
        of_elements = block_diagonal(self.held @ rates) @ self.to_ends
        return LinearConstraints(csr_matrix(vstack([of_elements, self.tied])), self.scales)

    def gaps(self, deformations: Array, displacements: Array | None = None, large: bool = False) -> Array:
        """The values of the constraints, from the elements' basic deformations (rigid, basic).

        Those of the floors are from `displacements` (nodes, freedoms), and else nil. `large` rotations do
        not add up, so they are tied only step by step, and leave no gap.
        """
        of_floors = (
            np.zeros(self.ties.shape[0]) if displacements is None else self.ties @ displacements.ravel()
        )
        if large:
            of_floors[self._turning] = 0
        return np.append(np.einsum("nab,nb->na", self.held, deformations), of_floors)

    def forces(self, constraints: LinearConstraints, unbalanced: Array) -> tuple[Array, Array]:
        """How they hold what they can of `unbalanced` (size,).

        That is by the elements' basic forces (rigid, basic), and by the floors, which resist loads (nodes,
        freedoms).
        """
        count = self.held.shape[1]
        of_elements, of_floors = np.split(constraints.multipliers(unbalanced), [len(self.elements) * count])
        basic_forces = np.einsum("nab,na->nb", self.held, of_elements.reshape(-1, count))
        return basic_forces, (self.ties.T @ of_floors).reshape(-1, count)

    @cached_property
    def _of_floors(self) -> LinearConstraints:
        return LinearConstraints(self.tied, self.scales)

    @cached_property
    def _turning(self) -> Mask:
        """(ties,): those that hold a rotation."""
        return np.asarray(abs(self.ties) @ (np.arange(self.ties.shape[1]) % 6 >= 3) > 0)


def uniform_compliances(length: Array, count: int) -> Array:
    """(n, forces): of beams that are as stiff across as along, with a stiffness of one."""
    return np.column_stack([1 / length, 0 * length, 12 / length**3])[:, [0, 1, 2, 1, 2, 2][:count]]


def stand_in_compliances(length: Array, joints: Array, typical: float) -> Array:
    """For rigid elements, whose releases and span loads are then treated as any beam's."""
    count = joints.shape[1] // 2
    arms = np.where(np.arange(2 * count) % count < (2 if count == 3 else 3), 1.0, length[:, None])
    springs = (np.where(np.isfinite(joints), joints, 0) / arms**2).max(axis=1)
    return uniform_compliances(length, count) / np.maximum(typical, _BESIDE_SPRINGS * springs)[:, None]
