"""The tree of fronts: which unknowns each eliminates, and which later ones that couples."""

from itertools import chain

import numpy as np

from strutwork.arrays import Indices, spread
from strutwork.linalg.dissection import dissect

# Passing on one entry of a remainder takes as long as this many floating-point operations.
_MOVE = 100
# And the calls for one more front, as long as this many.
_CALLS = 3e6


class EliminationTree:
    """`numbers` (elements, local) are the unknowns at both ends of each element; `size` stands for none.

    Unknowns are renumbered in their `order`. A front's rows are its own unknowns, then those of its border.
    """

    def __init__(self, numbers: Indices, size: int) -> None:
        node, links, weights = _nodes(numbers, size)
        group = dissect(links, weights)
        front, borders = _amalgamated(group, links, weights)
        self.size = size
        self.order = np.lexsort((node, group[node], front[group[node]]))
        self.renumbered = np.append(np.argsort(self.order), size)
        self.front_of = np.append(front[group[node[self.order]]], len(borders))
        """The front of each unknown, in the new order: (size + 1,)."""
        self.starts = np.searchsorted(self.front_of, np.arange(len(borders) + 1))
        self.own = np.diff(self.starts)

        on_borders = np.fromiter(chain.from_iterable(borders), int)
        place, rank = spread(weights[on_borders])
        unknowns = np.unique(node[self.order], return_index=True)[1][on_borders[place]] + rank
        fronts = np.repeat(np.arange(len(borders)), [len(each) for each in borders])[place]
        of_borders = np.sort(self._keys(fronts, unknowns))
        self.bordering = np.divmod(of_borders, size)
        """Pairs of a front and an unknown on its border, in order."""
        self.border = np.bincount(fronts, minlength=len(borders))
        self._rows = np.sort(np.append(of_borders, self._keys(self.front_of[:-1], np.arange(size))))
        self._first_row = np.cumsum(np.append(0, self.own + self.border))

    @property
    def work(self) -> float:
        """The cost of the factorisation, in floating-point operations."""
        return sum(map(_work, self.own.tolist(), self.border.tolist()))

    @property
    def parents(self) -> Indices:
        """The front that takes each front's remainder, or −1 where there is no border: (fronts,)."""
        first = np.cumsum(self.border) - self.border
        return np.where(self.border, self.front_of[np.append(self.bordering[1], 0)[first]], -1)

    def rows(self, fronts: Indices, unknowns: Indices) -> Indices:
        """Where each unknown stands in its front."""
        return np.searchsorted(self._rows, self._keys(fronts, unknowns)) - self._first_row[fronts]

    def _keys(self, fronts: Indices, unknowns: Indices) -> Indices:
        return fronts.astype(np.int64) * self.size + unknowns


def _nodes(numbers: Indices, size: int) -> tuple[Indices, Indices, Indices]:
    """The node of each unknown, the links (links, 2) between nodes, and how many unknowns each has."""
    at_ends = numbers.reshape(len(numbers), 2, -1)
    ends = first_unknowns(numbers)
    first = np.arange(size + 1)
    first[at_ends] = ends[:, :, None]
    _, node, weights = np.unique(first[:size], return_inverse=True, return_counts=True)
    return node, node[ends[np.maximum(*ends.T) < size]], weights


def first_unknowns(numbers: Indices) -> Indices:
    """The least of the `numbers` at each end, by which its node is known: (elements, 2)."""
    return np.ascontiguousarray(numbers.reshape(len(numbers), 2, -1).T).min(axis=0).T


def _amalgamated(group: Indices, links: Indices, weights: Indices) -> tuple[Indices, list[set[int]]]:
    """The front of each group, and the nodes on each front's border.

    A group joins its parent where the zeros cost less than passing on a remainder: the relaxed
    amalgamation of Ashcraft and Grimes (1989).
    """
    own = np.bincount(group, weights).tolist()
    weight = weights.tolist()
    group_of = group.tolist()
    directed = np.concatenate([links, links[:, ::-1]])
    early, late = directed[group[directed[:, 0]] < group[directed[:, 1]]].T
    borders = [set(each) for each in _by_group(late, group[early], len(own))]
    nodes = _by_group(np.arange(len(group)), group, len(own))
    children: list[list[int]] = [[] for _ in own]
    front = list(range(len(own)))
    sizes = []
    for index, border in enumerate(borders):
        border.update(*(borders[child] for child in children[index]))
        border.difference_update(nodes[index])
        sizes.append(sum(map(weight.__getitem__, border)))
        for child in sorted(children[index], key=own.__getitem__):
            apart = _work(own[child], sizes[child]) + _work(own[index], sizes[index]) + _CALLS
            if _work(own[child] + own[index], sizes[index]) < apart:
                front[child] = index
                own[index] = own[index] + own[child]
        if border:
            children[min(map(group_of.__getitem__, border))].append(index)
    for index in reversed(range(len(front))):
        front[index] = front[front[index]]
    kept, numbered = np.unique(front, return_inverse=True)
    return numbered, [borders[index] for index in kept]


def _by_group(items: Indices, group: Indices, count: int) -> list[list[int]]:
    ordered = items[np.argsort(group)].tolist()
    stops = np.cumsum(np.bincount(group, minlength=count)).tolist()
    return [ordered[start:stop] for start, stop in zip([0, *stops], stops, strict=False)]


def _work(own: float, border: float) -> float:
    """The cost of one front, in floating-point operations."""
    return own**3 / 3 + own**2 * border + (own + _MOVE) * border**2
