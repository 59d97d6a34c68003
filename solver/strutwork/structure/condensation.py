"""Eliminating the nodes inside chains of elements before a matrix is factorised.

Dividing members widens the band as much as it lengthens it. So neighbouring elements of a chain are merged
in pairs, all pairs at once, in rounds, until each chain is one element and only the joints are left.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from strutwork.arrays import Array, Indices, Mask
from strutwork.linalg.factors import Factor, Pattern
from strutwork.structure.freedoms import Freedoms, numbered

# With fewer freedoms to eliminate, the calls of a round cost more than they save.
_FEWEST = 600


@dataclass(frozen=True)
class _Round:
    """Elements `left` and `right` merge over the node between them. Then the merged ones stand first."""

    left: Indices
    right: Indices
    unpaired: Indices
    between: Indices
    """The numbers of the freedoms of the node between each pair: (pairs, f)."""
    outer: Indices
    """The numbers of the freedoms of the merged element's ends: (pairs, 2f)."""

    @cached_property
    def columns(self) -> tuple[Indices, Indices]:
        """The columns of each row of a middle node: those of the ends, and those of the node and the ends."""
        both = np.hstack([self.between, self.outer])
        count = self.between.shape[1]
        ends, all_three = (np.repeat(each.astype(np.intc), count, axis=0) for each in (self.outer, both))
        return ends, all_three


class Chains:
    """`joints` is the pattern of what is left. There are no `rounds` where they would not pay."""

    def __init__(self, freedoms: Freedoms, ends: Indices) -> None:
        self._size = freedoms.size
        number = freedoms.number
        free = number < freedoms.size
        inner = free.all(axis=1) & (np.bincount(ends.ravel(), minlength=len(free)) == 2)
        self.rounds: list[_Round] = []
        place = np.arange(len(ends))
        while len(left := _pairs(ends, inner)) * free.shape[1] >= (1 if self.rounds else _FEWEST / 2):
            alone = np.ones(len(ends), bool)
            alone[left] = alone[left + 1] = False
            merged = np.column_stack([ends[left, 0], ends[left + 1, 1]])
            outer = number[merged].reshape(len(left), -1)
            self.rounds.append(
                _Round(place[left], place[left + 1], place[alone], number[ends[left, 1]], outer)
            )
            free[ends[left, 1]] = False
            place = np.argsort(np.concatenate([left, np.flatnonzero(alone)]))
            ends = np.concatenate([merged, ends[alone]])[place]
        if self.rounds:
            ends, renumbered = ends[np.argsort(place)], numbered(free, ends)
            self._kept = number[free][np.argsort(renumbered[free])]
            self.joints = Pattern(renumbered[ends].reshape(len(ends), -1), len(self._kept))

    def factorise(
        self, matrices: Array, diagonal: Array, at_joints: Callable[[Array, Array], Factor | None]
    ) -> Factor | None:
        """`at_joints` factorises what is left. None if it fails, or if an inner node has no stiffness."""
        eliminated = []
        negative = 0
        for stage in self.rounds:
            matrices, inverse, following, count = _merge(stage, matrices, diagonal[stage.between])
            of_ends, of_all = stage.columns
            recover = self._by_rows(np.concatenate([inverse, following], 2), of_all)
            eliminated.append((stage.between.ravel(), self._by_rows(following, of_ends).T, recover))
            negative += count
        joints = at_joints(matrices, diagonal[self._kept]) if np.isfinite(matrices).all() else None
        if joints is None:
            return None

        def solve(right: Array) -> Array:
            # Loads give way to displacements, from the joints inwards. The extra row is every held freedom.
            work = np.concatenate([right, np.zeros((1, *right.shape[1:]))])
            for between, pass_on, _ in eliminated:
                work += pass_on @ work.take(between, axis=0)
            work[self._kept] = joints.solve(work.take(self._kept, axis=0))
            work[-1] = 0
            for between, _, recover in reversed(eliminated):
                work[between] = recover @ work
            return work[:-1]

        return Factor(solve, negative + joints.negative)

    def _by_rows(self, blocks: Array, columns: Indices) -> csr_matrix:
        """Blocks (pairs, f, k) one below the other, in `columns` (pairs × f, k)."""
        starts = np.arange(0, blocks.size + 1, columns.shape[1], dtype=np.intc)
        return csr_matrix((blocks.ravel(), columns.ravel(), starts), shape=(len(columns), self._size + 1))


def _pairs(ends: Indices, inner: Mask) -> Indices:
    """Every other element of each chain, such that it and the next can merge without closing a loop."""
    linked = (ends[:-1, 1] == ends[1:, 0]) & inner[ends[:-1, 1]] & (ends[:-1, 0] != ends[1:, 1])
    index = np.arange(len(linked))
    rank = index - np.maximum.accumulate(np.where(linked, 0, index + 1))
    return np.flatnonzero(linked & (rank % 2 == 0))


def _merge(stage: _Round, matrices: Array, diagonal: Array) -> tuple[Array, Array, Array, int]:
    """What is left; each middle node's flexibility and how it follows the ends; and the negative pivots."""
    left, right = matrices.take(stage.left, axis=0), matrices.take(stage.right, axis=0)
    pairs, size = diagonal.shape
    middle = left[:, size:, size:] + right[:, :size, :size]
    middle[:, range(size), range(size)] += diagonal
    coupling = np.concatenate([left[:, size:, :size], right[:, :size, size:]], axis=2)
    merged = np.empty((pairs + len(stage.unpaired), 2 * size, 2 * size))
    with np.errstate(all="ignore"):
        inverse, negative = _inverse(middle)
        following = -inverse @ coupling
        np.matmul(np.ascontiguousarray(coupling.swapaxes(1, 2)), following, out=merged[:pairs])
        merged[:pairs, :size, :size] += left[:, :size, :size]
        merged[:pairs, size:, size:] += right[:, size:, size:]
    merged[pairs:] = matrices[stage.unpaired]
    return merged, inverse, following, negative


def _inverse(matrices: Array) -> tuple[Array, int]:
    """The inverses of many small symmetric matrices, and the count of negative pivots: Gauss-Jordan."""
    work = np.ascontiguousarray(matrices.transpose(1, 2, 0))
    negative = 0
    for k in range(len(work)):
        negative += int((work[k, k] < 0).sum())
        pivot = 1 / work[k, k]
        column = work[:, k].copy()
        row = work[k] * pivot
        work -= column[:, None] * row
        work[k] = row
        work[:, k] = -column * pivot
        work[k, k] = pivot
    return np.ascontiguousarray(work.transpose(2, 0, 1)), negative
