"""Cholesky's factorisation by fronts (Duff and Reid 1983), for matrices whose band would be wide.

Each group of a nested dissection is eliminated in dense blocks, so LAPACK does the work at full speed.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement, product

import numpy as np
from scipy.linalg.blas import dsyrk, dtrsm, dtrsv
from scipy.linalg.lapack import dpotrf

from strutwork.arrays import Array, Indices
from strutwork.linalg.elimination import EliminationTree, first_unknowns

# Neighbouring rows of an earlier front's remainder, and the rows that they are added to.
_Run = tuple[slice, slice]


@dataclass(frozen=True)
class _Front:
    """Eliminates the unknowns `own`, which couples those of its `border`. Both are in the new order.

    Its remainder falls partly on its parent's own unknowns, and partly on that one's border.
    """

    own: slice
    border: Indices
    children: list[int]
    onto_own: list[_Run]
    onto_border: list[_Run]

    def columns(self, store: Array) -> tuple[Array, Array]:
        """The columns of its own unknowns, at the start of `store`: the square block, and the one below."""
        count = self.own.stop - self.own.start
        below = store[count**2 : count * (count + len(self.border))]
        return store[: count**2].reshape(count, -1).T, below.reshape(count, -1).T


class _Schedule:
    """The `order` that finishes each subtree before the next, and where each front's remainder `starts`.

    A remainder waits on one of two stacks, by its depth in the tree, and so never lies on its children's.
    """

    def __init__(self, fronts: list[_Front]) -> None:
        waiting = [(index, 0) for index, front in enumerate(fronts) if not len(front.border)]
        visits = []
        while waiting:
            visits.append(waiting.pop())
            waiting += [(child, 1 - visits[-1][1]) for child in fronts[visits[-1][0]].children]
        self.order = [index for index, _ in reversed(visits)]
        sizes = [len(each.border) ** 2 for each in fronts]
        places = {}
        tops = [0, 0]
        heights = [0, 0]
        for index, stack in reversed(visits):
            places[index] = stack, tops[stack]
            tops[stack] += sizes[index]
            heights[stack] = max(heights[stack], tops[stack])
            tops[1 - stack] -= sum(sizes[child] for child in fronts[index].children)
        self.starts = [stack * heights[0] + start for _, (stack, start) in sorted(places.items())]
        self.size = sum(heights)


class Fronts:
    """`numbers` (elements, local) are the unknowns at both ends of each element; `size` stands for none."""

    def __init__(self, numbers: Indices, size: int) -> None:
        self.tree = tree = EliminationTree(numbers, size)
        self._numbers = numbers
        self._first_entry = np.cumsum(np.append(0, tree.own * (tree.own + tree.border)), dtype=np.int64)
        """The start of each front's columns in the store, and then the place for unwanted entries."""

    def factorise(self, matrices: Array, diagonal: Array) -> Callable[[Array], Array] | None:
        """What solves for a vector, or for several as columns. None unless the matrix is definite."""
        fronts = self._fronts
        order = self.tree.order
        # Two allocations for all: a fresh one for each block costs up to a third more, in page faults.
        store = np.asarray(np.bincount(self._targets, matrices.ravel(), self._first_entry[-1]), float)
        work = np.zeros(self._schedule.size)
        diagonal = diagonal[order]
        remainders: list[Array] = [
            work[start : start + len(front.border) ** 2].reshape(2 * [len(front.border)]).T
            for front, start in zip(fronts, self._schedule.starts, strict=True)
        ]
        panels = []
        for index in self._schedule.order:
            front = fronts[index]
            square, below = front.columns(store[self._first_entry[index] :])
            np.einsum("ii->i", square)[:] += diagonal[front.own]
            for child in front.children:
                own = fronts[child].onto_own
                border = fronts[child].onto_border
                _add(square, remainders[child], combinations_with_replacement(own, 2))
                _add(below, remainders[child], product(own, border))
            pivots, failed = dpotrf(square, lower=1, clean=0, overwrite_a=1)
            if failed:
                return None
            if len(below):
                below = dtrsm(1.0, pivots, below, side=1, lower=1, trans_a=1, overwrite_b=1)
                dsyrk(-1.0, below, c=remainders[index], lower=1, overwrite_c=1)
            for child in front.children:
                lower = combinations_with_replacement(fronts[child].onto_border, 2)
                _add(remainders[index], remainders[child], lower)
            panels.append((front.own, front.border, pivots, below))

        def solve(right: Array) -> Array:
            values = right[order]
            for own, border, pivots, below in panels:
                values[own] = _triangular_solve(pivots, values[own], backwards=False)
                values[border] -= below @ values[own]
            for own, border, pivots, below in reversed(panels):
                values[own] = _triangular_solve(
                    pivots, values[own] - below.T @ values[border], backwards=True
                )
            solution = np.empty_like(values)
            solution[order] = values
            return solution

        return solve

    @cached_property
    def _fronts(self) -> list[_Front]:
        tree = self.tree
        (child, unknowns) = self.tree.bordering
        parents = self.tree.parents
        starts = tree.starts.tolist()
        first = np.cumsum(np.append(0, tree.border)).tolist()
        fronts = [
            _Front(slice(*starts[index : index + 2]), unknowns[first[index] : first[index + 1]], [], [], [])
            for index in range(len(parents))
        ]
        for index in np.flatnonzero(parents >= 0).tolist():
            fronts[parents[index]].children.append(index)
        rows = tree.rows(parents[child], unknowns)
        count = tree.own[parents[child]]
        breaks = (np.diff(rows, prepend=0) != 1) | (np.diff(child, prepend=-1) != 0) | (rows == count)
        heads = np.flatnonzero(breaks)
        runs = child[heads], heads, np.diff(heads, append=len(rows)), rows[heads], count[heads]
        for index, head, length, row, own in zip(*(each.tolist() for each in runs), strict=True):
            onto, row = (fronts[index].onto_own, row) if row < own else (fronts[index].onto_border, row - own)
            start = head - first[index]
            onto.append((slice(start, start + length), slice(row, row + length)))
        return fronts

    @cached_property
    def _schedule(self) -> _Schedule:
        return _Schedule(self._fronts)

    @cached_property
    def _targets(self) -> Indices:
        """Where in the store each entry of the flattened element matrices goes."""
        tree = self.tree
        unwanted = self._first_entry[-1]
        numbers = tree.renumbered[self._numbers]
        nodes = first_unknowns(numbers)
        count = numbers.shape[1] // 2
        offsets = np.where(numbers < tree.size, numbers - nodes.repeat(count, axis=1), unwanted)
        # A block (elements, 2, 2) has the columns of one end's node, and the rows of itself or a later one.
        columns, rows = np.broadcast_arrays(nodes[:, :, None], nodes[:, None])
        wanted = (columns <= rows) & (rows < tree.size)
        columns, rows = columns[wanted], rows[wanted]
        front = tree.front_of[columns]
        own = tree.own[front]
        row = tree.rows(front, rows)
        corners = np.full(wanted.shape, unwanted)
        heights = np.ones(wanted.shape, int)
        heights[wanted] = height = np.where(row < own, own, tree.border[front])
        corners[wanted] = (
            self._first_entry[front]
            + np.where(row < own, row, row + own * (own - 1))
            + (columns - tree.starts[front]) * height
        )
        tops = corners.repeat(count, axis=1) + heights.repeat(count, axis=1) * offsets[:, :, None]
        targets = tops.repeat(count, axis=2)
        targets += offsets[:, None]
        return np.minimum(targets, unwanted, out=targets).ravel()


def _triangular_solve(pivots: Array, values: Array, backwards: bool) -> Array:
    """The solution of a triangular system.

    For one vector, the routine for several would spend most of its time on copying the triangle.
    """
    if values.ndim == 1:
        return np.asarray(dtrsv(pivots, values, lower=1, trans=backwards))
    return np.asarray(dtrsm(1.0, pivots, values, lower=1, trans_a=backwards))


def _add(matrix: Array, remainder: Array, blocks: Iterable[tuple[_Run, _Run]]) -> None:
    for (columns_from, columns_to), (rows_from, rows_to) in blocks:
        block = matrix[rows_to, columns_to]
        block += remainder[rows_from, columns_from]
