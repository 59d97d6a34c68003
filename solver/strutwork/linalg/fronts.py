"""Cholesky's factorisation by fronts (Duff and Reid 1983), for matrices whose band would be wide.

Each group of a nested dissection is eliminated in dense blocks, so LAPACK does the work at full speed.
"""

from collections.abc import Callable
from dataclasses import dataclass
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
    elements: Indices
    places: Indices
    """(elements, local): where their unknowns stand, own ones first; -1 for those not in this front."""
    children: list[_Child]

    def columns(self, matrices: Array, remainders: dict[int, Array]) -> tuple[Array, Array]:
        """Those of its own unknowns: the square block, and the one below it."""
        count = self.own.stop - self.own.start
        height = count + len(self.border)
        element, local = np.nonzero((self.places >= 0) & (self.places < count))
        rows, columns = self.places[element], self.places[element, local, None]
        targets = np.where(
            rows < count, rows + count * columns, rows + (height - count) * columns + count**2 - count
        )
        # What is above the diagonal, or in another front, is summed in one spare place.
        targets[rows < columns] = height * count
        entries = matrices[self.elements[element], local]
        summed = np.bincount(targets.ravel(), entries.ravel(), height * count + 1)[:-1].astype(
            float, copy=False
        )
        square, below = summed[: count**2].reshape(count, -1).T, summed[count**2 :].reshape(count, -1).T
        for child in self.children:
            remainder = remainders[child.index]
            _add_lower(square, remainder, child.own)
            for columns_from, columns_to in child.own:
                for rows_from, rows_to in child.border:
                    below[rows_to, columns_to] += remainder[rows_from, columns_from]
        return square, below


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
            self._fronts.append(_Front(slice(start, stop), border, touching[index], places, children))
            if len(border):
                waiting[group[border[0]]].append(index)

    @property
    def work(self) -> float:
        """In floating-point operations."""
        return sum(_work(each.own.stop - each.own.start, len(each.border)) for each in self._fronts)

    def factorise(self, matrices: Array, diagonal: Array) -> Callable[[Array], Array] | None:
        """What solves for a vector, or for several as columns. None unless the matrix is definite."""
        diagonal = diagonal[self._order]
        remainders: dict[int, Array] = {}
        panels = []
        for index, front in enumerate(self._fronts):
            square, below = front.columns(matrices, remainders)
            np.einsum("ii->i", square)[:] += diagonal[front.own]
            pivots, failed = dpotrf(square, lower=1, clean=0, overwrite_a=1)
            if failed:
                return None
            if len(below):
                below = dtrsm(1.0, pivots, below, side=1, lower=1, trans_a=1, overwrite_b=1)
                remainders[index] = dsyrk(-1.0, below, lower=1)
            for child in front.children:
                remainder = remainders.pop(child.index)
                if child.border:
                    _add_lower(remainders[index], remainder, child.border)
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
