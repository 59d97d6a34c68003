"""Factorising a stiffness matrix with the members' inner nodes eliminated first.

Dividing members widens the band as much as it lengthens it. So neighbouring elements of a member are
merged in pairs, all pairs at once, until each member is one element again, and only the joints are left.
"""

from dataclasses import dataclass, replace

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.structure import Structure
from strutwork.structure.assembly import Assembly, Factor
from strutwork.structure.freedoms import Freedoms, numbered

# Below this many free freedoms, the calls of a round cost more than they save.
SMALLEST_WORTHWHILE = 900


@dataclass(frozen=True)
class _Round:
    """Elements `left` and `right` merge over the node `between`. Then the merged ones stand first."""

    left: Indices
    unpaired: Indices
    between: Indices
    """(pairs, f): the slots of that node in a flattened array of (nodes, f)."""
    outer: Indices
    """(pairs, 2f): those of the merged element's ends."""
    right: Indices


class Factoriser:
    """Takes element matrices (elements, 2f, 2f) in global axes, and a diagonal (size,) to add."""

    def __init__(self, structure: Structure) -> None:
        self._freedoms = structure.freedoms
        self._rounds: list[_Round] = []
        if self._freedoms.size < SMALLEST_WORTHWHILE or len(structure.mesh.ends) == len(
            structure.model.members
        ):
            self._assembly = structure.assembly
            return
        ends = self._plan(structure.mesh.ends, structure.mesh.member)
        self._joints = _renumbered(self._freedoms, ends)
        self._assembly = Assembly(self._joints, ends)

    def __call__(self, matrices: Array, diagonal: Array) -> Factor | None:
        """None if the matrix is singular."""
        if not self._rounds:
            return self._whole(matrices, diagonal)
        nodal = np.append(diagonal, 0.0)[self._freedoms.number].ravel()
        eliminated, negative = [], 0
        for stage in self._rounds:
            matrices, inverse, following, count = _merge(stage, matrices, nodal[stage.between])
            eliminated.append((stage, inverse, following))
            negative += count
        joints = self._whole(matrices, nodal[self._joints.slot]) if np.isfinite(matrices).all() else None
        if joints is None:
            return None
        return Factor(lambda loads: self._solve(eliminated, joints, loads), negative + joints.negative)

    def _whole(self, matrices: Array, diagonal: Array) -> Factor | None:
        return self._assembly.definite(matrices, diagonal) or self._assembly.indefinite(matrices, diagonal)

    def _plan(self, ends: Indices, member: Indices) -> Indices:
        """Fill in the rounds, and return the ends of the elements that they leave."""
        count = self._freedoms.number.shape[1]
        place = np.arange(len(ends))
        while True:
            rank = np.arange(len(member)) - np.searchsorted(member, member)
            left = np.flatnonzero((rank[:-1] % 2 == 0) & (member[:-1] == member[1:]))
            if not len(left):
                return ends[np.argsort(place)]
            alone = np.ones(len(member), bool)
            alone[left] = alone[left + 1] = False
            nodes = np.column_stack([ends[left, 1], ends[left, 0], ends[left + 1, 1]])
            slots = (nodes[:, :, None] * count + np.arange(count)).reshape(len(left), -1)
            between, outer = slots[:, :count].copy(), slots[:, count:].copy()
            self._rounds.append(_Round(place[left], place[alone], between, outer, place[left + 1]))
            order = np.argsort(np.concatenate([left, np.flatnonzero(alone)]))
            ends = np.concatenate([nodes[:, 1:], ends[alone]])[order]
            member, place = np.concatenate([member[left], member[alone]])[order], order

    def _solve(self, eliminated: list[tuple[_Round, Array, Array]], joints: Factor, loads: Array) -> Array:
        shape = self._freedoms.number.shape
        nodal, held = self._freedoms.scatter(loads).ravel(), []
        for stage, inverse, following in eliminated:
            inner = nodal[stage.between]
            held.append(np.einsum("nij,nj->ni", inverse, inner))
            passed_on = np.einsum("nij,ni->nj", following, inner)
            nodal += np.bincount(stage.outer.ravel(), passed_on.ravel(), len(nodal))
        moved = self._joints.scatter(joints.solve(self._joints.gather(nodal.reshape(shape)))).ravel()
        for stage, _, following in reversed(eliminated):
            moved[stage.between] = held.pop() + np.einsum("nij,nj->ni", following, moved[stage.outer])
        return self._freedoms.gather(moved.reshape(shape))


def _renumbered(freedoms: Freedoms, ends: Indices) -> Freedoms:
    """The freedoms of all nodes but those inside members, numbered for the narrow band of `ends`."""
    free = freedoms.number < freedoms.size
    free[ends.max() + 1 :] = False
    return replace(freedoms, number=numbered(free, ends), size=int(free.sum()))


def _merge(stage: _Round, matrices: Array, diagonal: Array) -> tuple[Array, Array, Array, int]:
    """The matrices that a round leaves; each middle node's flexibility, and how it follows the outer ones;
    and how many pivots were negative."""
    left, right = matrices[stage.left], matrices[stage.right]
    pairs, size = diagonal.shape
    middle = left[:, size:, size:] + right[:, :size, :size]
    middle[:, range(size), range(size)] += diagonal
    inverse, negative = _inverse(middle)
    coupling = np.concatenate([left[:, size:, :size], right[:, :size, size:]], axis=2)
    following = -inverse @ coupling
    merged = np.empty((pairs + len(stage.unpaired), 2 * size, 2 * size))
    np.matmul(np.ascontiguousarray(coupling.swapaxes(1, 2)), following, out=merged[:pairs])
    merged[:pairs, :size, :size] += left[:, :size, :size]
    merged[:pairs, size:, size:] += right[:, size:, size:]
    merged[pairs:] = matrices[stage.unpaired]
    return merged, inverse, following, negative


def _inverse(matrices: Array) -> tuple[Array, int]:
    """Of many small symmetric matrices, by Gauss-Jordan on the diagonal; and the count of negative pivots."""
    work, negative = np.ascontiguousarray(matrices.transpose(1, 2, 0)), 0
    for k in range(len(work)):
        negative += int((work[k, k] < 0).sum())
        pivot, column = 1 / work[k, k], work[:, k].copy()
        row = work[k] * pivot
        work -= column[:, None] * row
        work[k], work[:, k], work[k, k] = row, -column * pivot, pivot
    return np.ascontiguousarray(work.transpose(2, 0, 1)), negative
