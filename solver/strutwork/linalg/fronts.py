"""Cholesky's factorisation by fronts (Duff and Reid 1983), for matrices whose band would be wide.

Each group of a nested dissection is eliminated in dense blocks, so LAPACK does the work at full speed.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement, pairwise

import numpy as np
from scipy.linalg.blas import dsyrk, dtrsm, dtrsv
from scipy.linalg.lapack import dpotrf

from strutwork.arrays import Array, Indices
from strutwork.linalg.dissection import dissect

# Passing on one entry of a remainder takes as long as this many floating-point operations.
_MOVE = 100
# And the calls for one more front, as long as this many.
_CALLS = 3e6

# Neighbouring rows of an earlier front's remainder, and the rows that they are added to.
_Run = tuple[slice, slice]


@dataclass(frozen=True)
class _Child:
    """An earlier front, whose remainder falls partly on a later one's own unknowns, partly on its border."""

    index: int
    own: list[_Run]
    border: list[_Run]


@dataclass(frozen=True)
class _Front:
    """Eliminates the unknowns `own`, which couples those of its `border`. Both are in the new order."""

    own: slice
    border: Indices
    sources: Indices
    targets: Indices
    """Which entries of the flattened element matrices go into its columns, and where."""
    children: list[_Child]

    @property
    def count(self) -> int:
        return int(self.own.stop - self.own.start)

    @property
    def entries(self) -> int:
        return self.count * (self.count + len(self.border))

    def columns(self, matrices: Array, remainders: list[Array], summed: Array) -> tuple[Array, Array]:
        """Those of its own unknowns, stored in `summed`: the square block, and the one below it."""
        count = self.count
        summed.fill(0)
        np.add.at(summed, self.targets, matrices.take(self.sources))
        square, below = summed[: count**2].reshape(count, -1).T, summed[count**2 :].reshape(count, -1).T
        for child in self.children:
            remainder = remainders[child.index]
            _add_lower(square, remainder, child.own)
            for columns_from, columns_to in child.own:
                for rows_from, rows_to in child.border:
                    below[rows_to, columns_to] += remainder[rows_from, columns_from]
        return square, below


class _Schedule:
    """The `order` that finishes each subtree before the next, and where each front's remainder `starts`.

    A remainder waits on one of two stacks, by its depth in the tree, and so never lies on its children's.
    """

    def __init__(self, fronts: list[_Front]) -> None:
        waiting = [(index, 0) for index, front in enumerate(fronts) if not len(front.border)]
        visits = []
        while waiting:
            visits.append(waiting.pop())
            waiting += [(child.index, 1 - visits[-1][1]) for child in fronts[visits[-1][0]].children]
        self.order = [index for index, _ in reversed(visits)]
        sizes, places, tops, heights = [len(each.border) ** 2 for each in fronts], {}, [0, 0], [0, 0]
        for index, stack in reversed(visits):
            places[index] = stack, tops[stack]
            tops[stack] += sizes[index]
            heights[stack] = max(heights[stack], tops[stack])
            tops[1 - stack] -= sum(sizes[child.index] for child in fronts[index].children)
        self.starts = [stack * heights[0] + start for _, (stack, start) in sorted(places.items())]
        self.size = sum(heights)


class Fronts:
    """`numbers` (elements, local) are the unknowns at both ends of each element; `size` stands for none."""

    def __init__(self, numbers: Indices, size: int) -> None:
        group, part = _groups(numbers, size)
        self._order = np.lexsort((part, group))
        numbers = np.append(np.argsort(self._order), size)[numbers]
        group = np.append(group[self._order], group.max() + 1)
        starts = np.searchsorted(group, np.arange(group[-1] + 1)).tolist()
        touching = _touching(group[numbers.reshape(len(numbers), 2, -1).min(axis=2)], len(starts))
        waiting: list[list[int]] = [[] for _ in starts]
        self._fronts: list[_Front] = []
        for index, (start, stop) in enumerate(pairwise(starts)):
            unknowns = numbers[touching[index]]
            borders = {child: self._fronts[child].border for child in waiting[index]}
            reached = np.sort(np.concatenate([unknowns.ravel(), *borders.values(), [size]]))
            border = reached[:-1][(reached[:-1] >= stop) & (reached[:-1] != reached[1:])]
            members = np.append(np.arange(start, stop), border)
            places = np.where((unknowns >= start) & (unknowns < size), members.searchsorted(unknowns), -1)
            children = [
                _child(child, members.searchsorted(rows), stop - start) for child, rows in borders.items()
            ]
            entries = _entries(touching[index], places, stop - start, len(border))
            self._fronts.append(_Front(slice(start, stop), border, *entries, children))
            if len(border):
                waiting[group[border[0]]].append(index)

    @cached_property
    def _schedule(self) -> _Schedule:
        return _Schedule(self._fronts)

    @property
    def work(self) -> float:
        """In floating-point operations."""
        return sum(_work(each.count, len(each.border)) for each in self._fronts)

    def factorise(self, matrices: Array, diagonal: Array) -> Callable[[Array], Array] | None:
        """What solves for a vector, or for several as columns. None unless the matrix is definite."""
        diagonal, matrices = diagonal[self._order], matrices.ravel()
        # Two allocations for all: a fresh one for each block costs up to a third more, in page faults.
        store, work = np.empty(sum(each.entries for each in self._fronts)), np.zeros(self._schedule.size)
        remainders: list[Array] = [
            work[start : start + len(front.border) ** 2].reshape(2 * [len(front.border)]).T
            for front, start in zip(self._fronts, self._schedule.starts, strict=True)
        ]
        panels = []
        for index in self._schedule.order:
            front = self._fronts[index]
            square, below = front.columns(matrices, remainders, store[: front.entries])
            store = store[front.entries :]
            np.einsum("ii->i", square)[:] += diagonal[front.own]
            pivots, failed = dpotrf(square, lower=1, clean=0, overwrite_a=1)
            if failed:
                return None
            if len(below):
                below = dtrsm(1.0, pivots, below, side=1, lower=1, trans_a=1, overwrite_b=1)
                dsyrk(-1.0, below, c=remainders[index], lower=1, overwrite_c=1)
            for child in front.children:
                _add_lower(remainders[index], remainders[child.index], child.border)
            panels.append((front.own, front.border, pivots, below))

        def solve(right: Array) -> Array:
            values = right[self._order]
            for own, border, pivots, below in panels:
                values[own] = _substituted(pivots, values[own], backwards=False)
                values[border] -= below @ values[own]
            for own, border, pivots, below in reversed(panels):
                values[own] = _substituted(pivots, values[own] - below.T @ values[border], backwards=True)
            solution = np.empty_like(values)
            solution[self._order] = values
            return solution

        return solve


def _substituted(pivots: Array, values: Array, backwards: bool) -> Array:
    """For one vector, the routine for several would spend most of its time on copying the triangle."""
    if values.ndim == 1:
        return np.asarray(dtrsv(pivots, values, lower=1, trans=backwards))
    return np.asarray(dtrsm(1.0, pivots, values, lower=1, trans_a=backwards))


def _groups(numbers: Indices, size: int) -> tuple[Indices, Indices]:
    """The front of each unknown, and its group in the dissection. A node is known by its first unknown."""
    at_ends = numbers.reshape(len(numbers), 2, -1)
    ends = at_ends.min(axis=2)
    first = np.arange(size + 1)
    first[at_ends] = ends[:, :, None]
    _, node, weights = np.unique(first[:size], return_inverse=True, return_counts=True)
    links = node[ends[(ends < size).all(axis=1)]]
    group = dissect(links, weights)
    return _amalgamated(group, links, weights)[group][node], group[node]


def _amalgamated(group: Indices, links: Indices, weights: Indices) -> Indices:
    """For each group, its front: its parent's, where the zeros cost less than passing on a remainder.

    This is the relaxed amalgamation of Ashcraft and Grimes (1989).
    """
    own, weight, group_of = np.bincount(group, weights).tolist(), weights.tolist(), group.tolist()
    borders: list[set[int]] = [set() for _ in own]
    # Two flat lists, since a list for each link would set off a collection of all Python's garbage.
    for one, other in zip(*links[group[links[:, 0]] != group[links[:, 1]]].T.tolist(), strict=True):
        early, late = (one, other) if group_of[one] < group_of[other] else (other, one)
        borders[group_of[early]].add(late)
    children: list[list[int]] = [[] for _ in own]
    front, sizes = list(range(len(own))), []
    for index, border in enumerate(borders):
        border.update(node for child in children[index] for node in borders[child] if group_of[node] > index)
        sizes.append(sum(weight[node] for node in border))
        for child in sorted(children[index], key=own.__getitem__):
            apart = _work(own[child], sizes[child]) + _work(own[index], sizes[index]) + _CALLS
            if _work(own[child] + own[index], sizes[index]) < apart:
                front[child], own[index] = index, own[index] + own[child]
        if border:
            children[min(group_of[node] for node in border)].append(index)
    for index in reversed(range(len(front))):
        front[index] = front[front[index]]
    return np.unique(front, return_inverse=True)[1]


def _work(own: float, border: float) -> float:
    """Of one front, in floating-point operations."""
    return own**3 / 3 + own**2 * border + (own + _MOVE) * border**2


def _touching(groups: Indices, count: int) -> list[Indices]:
    """The elements that touch each group, from the groups (elements, 2) of their ends."""
    apart = np.flatnonzero(groups[:, 0] != groups[:, 1])
    element, group = np.append(np.arange(len(groups)), apart), np.append(groups[:, 0], groups[apart, 1])
    return np.split(element[np.argsort(group)], np.cumsum(np.bincount(group, minlength=count)))


def _entries(elements: Indices, places: Indices, count: int, border: int) -> tuple[Indices, Indices]:
    """`places` (elements, local) are where their unknowns stand in a front; −1 for those not in it."""
    element, local = np.nonzero((places >= 0) & (places < count))
    rows, columns, width = places.take(element, axis=0), places[element, local, None], places.shape[1]
    targets = rows + np.where(rows < count, count * columns, border * columns + (count**2 - count))
    sources = ((elements[element] * width + local) * width)[:, None] + np.arange(width)
    lower = rows >= columns
    return sources[lower], targets[lower]


def _child(index: int, places: Indices, count: int) -> _Child:
    """`places` are where the child's border stands in a front that has `count` unknowns of its own."""
    starts = (np.flatnonzero((np.diff(places) > 1) | (places[1:] == count)) + 1).tolist()
    child = _Child(index, [], [])
    for start, stop in pairwise([0, *starts, len(places)]):
        first = int(places[start])
        runs, first = (child.own, first) if first < count else (child.border, first - count)
        runs.append((slice(start, stop), slice(first, first + stop - start)))
    return child


def _add_lower(matrix: Array, remainder: Array, runs: list[_Run]) -> None:
    for (columns_from, columns_to), (rows_from, rows_to) in combinations_with_replacement(runs, 2):
        matrix[rows_to, columns_to] += remainder[rows_from, columns_from]
