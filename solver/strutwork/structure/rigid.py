"""Rigid members and rigid floors, as exact constraints on the unknowns.

A rigid member is an element whose basic deformations must stay zero, but for what its releases allow. Its
basic forces are the multipliers of those constraints: whatever the equilibrium of its nodes asks for. The
ties of the floors follow those of the members, and their multipliers are forces on the nodes.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from scipy.sparse import csr_matrix, vstack

from strutwork.arrays import Array, Indices, Mask
from strutwork.linalg.constraints import LinearConstraints
from strutwork.linalg.factors import block_diagonal
from strutwork.structure.floors import Floors
from strutwork.structure.freedoms import Freedoms
from strutwork.structure.mesh import Mesh

# How much stiffer than its end springs a rigid element's stand-in is, so that they alone give way.
_BESIDE_SPRINGS = 1e7


class RigidForces(NamedTuple):
    basic: Array
    """The basic forces of the rigid elements: (rigid, basic)."""
    of_floors: Array
    """The loads that the floors resist: (nodes, freedoms)."""
    in_ties: Array


@dataclass(frozen=True)
class RigidParts:
    """Either its `elements` or its `floors` may be none."""

    elements: Indices
    held: Array
    """The map from basic deformations to the lengths that must stay zero: (rigid, basic, basic)."""
    to_ends: csr_matrix
    """The map from the unknowns to the displacements of the rigid elements' ends."""
    floors: Floors
    to_nodal: csr_matrix
    scales: Array
    """The scale of each unknown: 1 for a translation, a typical rigid length for a rotation: (size,)."""

    @classmethod
    def of(
        cls,
        mesh: Mesh,
        freedoms: Freedoms,
        rigid: Mask,
        compatibility: Array,
        joints: Array,
        floors: Floors,
    ) -> Self:
        """`compatibility` is the local one. It and `joints` are of all the elements."""
        count = compatibility.shape[1]
        length = mesh.length[rigid]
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
            floors,
            freedoms.to_nodal,
            np.where(freedoms.slot % count < mesh.dimension, 1.0, arm),
        )

    @cached_property
    def tied(self) -> csr_matrix:
        """The floors' ties, per unknown."""
        return self.floors.ties @ self.to_nodal

    def constraints(self, rates: Array, turned: Array | None = None) -> LinearConstraints:
        """Where the elements' basic deformations grow at `rates` (rigid, basic, local), in global axes.

        `turned` are the displacements (nodes, freedoms), where they are large.
        """
        extra = None if turned is None else self.floors.drawing_in(turned)
        if not len(self.elements):
            return self._of_floors if extra is None else self._of_floors.plus(extra @ self.to_nodal)
        of_elements = block_diagonal(self.held @ rates) @ self.to_ends
        tied = self.tied if extra is None else self.tied + extra @ self.to_nodal
        return LinearConstraints(csr_matrix(vstack([of_elements, tied])), self.scales)

    def gaps(self, deformations: Array, displacements: Array | None = None, large: bool = False) -> Array:
        """The values of the constraints, from the elements' basic deformations (rigid, basic).

        Those of the floors are from `displacements` (nodes, freedoms), and else nil.
        """
        nil = np.zeros(self.tied.shape[0])
        of_floors = nil if displacements is None else self.floors.gaps(displacements, large)
        return np.append(np.einsum("nab,nb->na", self.held, deformations), of_floors)

    def forces(
        self, constraints: LinearConstraints, unbalanced: Array, turned: Array | None = None
    ) -> RigidForces:
        """How they hold what they can of `unbalanced` (size,)."""
        count = self.held.shape[1]
        extra = None if turned is None else self.floors.drawing_in(turned)
        of_elements, of_floors = np.split(constraints.multipliers(unbalanced), [len(self.elements) * count])
        basic_forces = np.einsum("nab,na->nb", self.held, of_elements.reshape(-1, count))
        ties = self.floors.ties if extra is None else self.floors.ties + extra
        return RigidForces(basic_forces, (ties.T @ of_floors).reshape(-1, count), of_floors)

    @cached_property
    def _of_floors(self) -> LinearConstraints:
        return LinearConstraints(self.tied, self.scales)


def uniform_compliances(length: Array, count: int) -> Array:
    """The compliances of beams with a stiffness of one, across as along: (n, forces)."""
    return np.column_stack([1 / length, 0 * length, 12 / length**3])[:, [0, 1, 2, 1, 2, 2][:count]]


def stand_in_compliances(length: Array, joints: Array, typical: float) -> Array:
    """The compliances that stand in for rigid elements, so that releases and span loads work as on a beam."""
    count = joints.shape[1] // 2
    arms = np.where(np.arange(2 * count) % count < (2 if count == 3 else 3), 1.0, length[:, None])
    springs = (np.where(np.isfinite(joints), joints, 0) / arms**2).max(axis=1)
    return uniform_compliances(length, count) / np.maximum(typical, _BESIDE_SPRINGS * springs)[:, None]
