"""Linear constraints C x = c on a vector of unknowns, solved as x = T u + g.

A lever whose tip moves twice as far as its middle has one motion left:

>>> lever = LinearConstraints(csr_matrix([[2.0, -1.0]]), np.ones(2))
>>> middle, tip = lever.basis.toarray()[:, 0]
>>> print(round(tip / middle, 9))
2.0
"""

from collections.abc import Callable, Iterator
from copy import copy
from functools import cached_property
from typing import Self

import numpy as np
from scipy.linalg import cho_solve, solve_triangular
from scipy.linalg.lapack import dpstrf
from scipy.sparse import bmat, coo_matrix, csc_matrix, csr_matrix
from scipy.sparse.csgraph import connected_components

from strutwork.arrays import Array, Indices
from strutwork.linalg.factors import Factor, sparse_factor

# Beside the largest: an entry that is only rounding, and a singular value of constraints that repeat others.
_NEGLIGIBLE_ENTRY = 1e-13
_RANK_TOLERANCE = 1e-9

# A cluster of more constraints is tried by Cholesky's method, which needs pivots over this share of the most.
_MANY = 100
_LEAST_PIVOT = 1e-3

_Triplets = tuple[Array, Indices, Indices]
_Solved = tuple[Callable[[], Array], Indices, Array]
"""What gives the blocks' pseudoinverses (n, c, r); and the block of each vector (k, c) of the null spaces."""


class LinearConstraints:
    """The rows of `matrix` (constraints, size) may repeat each other. `scales` make the unknowns alike.

    Constraints that share unknowns form a cluster, such as one link or one floor. Each cluster is solved on
    its own, so T is as sparse as the clusters are small.
    """

    def __init__(self, matrix: csr_matrix, scales: Array) -> None:
        count, size = matrix.shape
        scaled = csr_matrix(matrix.multiply(1 / scales))
        scaled.data[np.abs(scaled.data) < _NEGLIGIBLE_ENTRY * np.abs(scaled.data).max(initial=0)] = 0
        scaled.eliminate_zeros()
        untouched = np.flatnonzero(scaled.getnnz(axis=0) == 0)
        basis: list[_Triplets] = [(np.ones(len(untouched)), untouched, np.arange(len(untouched)))]
        self._scales, self._count = scales, count
        self._clusters: list[tuple[Indices, Indices, Callable[[], Array]]] = []
        width = len(untouched)
        for rows, columns, blocks in _clusters(scaled):
            pseudoinverses, cluster, motions = _by_cholesky(blocks) or _by_singular_values(blocks)
            numbers = width + np.arange(len(cluster))
            basis.append(_triplets(motions / scales[columns[cluster]], columns[cluster], numbers[:, None]))
            self._clusters.append((rows, columns, pseudoinverses))
            width += len(cluster)
        self.basis = _matrix(basis, (size, width))
        """T: its columns span the motions that the constraints allow."""

    @cached_property
    def _inverse(self) -> csc_matrix:
        parts = [
            _triplets(pseudoinverses() / self._scales[columns, None], columns[..., None], rows[:, None])
            for rows, columns, pseudoinverses in self._clusters
        ]
        none = np.zeros(0, int)
        return _matrix([(np.zeros(0), none, none), *parts], (len(self._scales), self._count))

    def plus(self, extra: csr_matrix) -> Self:
        """The constraints with `extra` added to their matrix.

        It must vanish on the `particular` answers to its own columns.
        """
        changed = copy(self)
        correction = self._inverse @ extra
        changed.basis = csc_matrix(self.basis - correction @ self.basis)
        changed._inverse = csc_matrix(self._inverse - correction @ self._inverse)
        return changed

    def particular(self, values: Array) -> Array:
        """g: the least unknowns (size,) that give the constraints these values, as nearly as can be."""
        return np.asarray(self._inverse @ values)

    def multipliers(self, forces: Array) -> Array:
        """The least forces of the constraints that hold all they can of `forces` (size,)."""
        return np.asarray(self._inverse.T @ forces)

    def factorise(self, matrix: csc_matrix) -> Factor | None:
        """The factorisation of Tᵀ K T, or None if that is singular.

        It takes and gives vectors of the full size.
        """
        basis = self.basis
        transposed = self.basis.T
        factor = sparse_factor(transposed @ matrix @ basis)
        if factor is None:
            return None
        return Factor(lambda loads: basis @ factor.solve(transposed @ loads), factor.negative)


def _clusters(matrix: csr_matrix) -> Iterator[tuple[Indices, Indices, Array]]:
    """The independent clusters of a matrix, all n of one shape at a time.

    They come as rows (n, r), columns (n, c) and blocks (n, r, c).
    """
    count, cluster = connected_components(bmat([[None, matrix], [matrix.T, None]]), directed=False)
    of_row, of_column = np.split(cluster, [matrix.shape[0]])
    heights = np.bincount(of_row, minlength=count)
    widths = np.bincount(of_column, minlength=count)
    for height, width in {
        shape for shape in zip(heights.tolist(), widths.tolist(), strict=True) if all(shape)
    }:
        alike = (heights == height) & (widths == width)
        rows, columns = (np.flatnonzero(alike[owner]) for owner in (of_row, of_column))
        rows = rows[np.argsort(of_row[rows], kind="stable")]
        columns = columns[np.argsort(of_column[columns], kind="stable")]
        entries = matrix[rows][:, columns].tocoo()
        blocks = np.zeros((len(rows), width))
        blocks[entries.row, entries.col % width] = entries.data
        yield rows.reshape(-1, height), columns.reshape(-1, width), blocks.reshape(-1, height, width)


def _by_cholesky(blocks: Array) -> _Solved | None:
    """The null spaces of large blocks, such as floors, from the rows that a pivoted CCᵀ finds independent.

    None where that is in doubt. The pseudoinverses, which few analyses need, are left until they are.
    """
    if blocks.shape[1] <= _MANY:
        return None
    motions, factorised = [], []
    for block in blocks:
        matrix = csr_matrix(block)
        upper, order, rank, _ = dpstrf(matrix @ block.T)
        if upper[rank - 1, rank - 1] < _LEAST_PIVOT * upper[0, 0]:
            return None
        binding = matrix[order[:rank] - 1]
        free = np.random.default_rng(0).standard_normal((block.shape[1], block.shape[1] - rank))
        # The second pass removes what the rounding of the first has left.
        for _ in range(2 if free.size else 0):
            free = np.linalg.qr(free - binding.T @ cho_solve((upper[:rank, :rank], False), binding @ free))[0]
        if np.abs(matrix @ free).max(initial=0) > _RANK_TOLERANCE * upper[0, 0]:
            return None
        motions.append(free.T)
        factorised.append((matrix, upper[:rank], order - 1))
    cluster = np.repeat(np.arange(len(blocks)), [len(each) for each in motions])
    return lambda: np.array([_pseudoinverse(*each) for each in factorised]), cluster, np.concatenate(motions)


def _pseudoinverse(matrix: csr_matrix, upper: Array, order: Indices) -> Array:
    """C⁺, from the factor (rank, rows) of CCᵀ with the rows in this `order`.

    The rows that repeat others are D times the independent ones, B. So C = [I; D] B, and C⁺ = B⁺ [I; D]⁺.
    """
    rank = len(upper)
    square = upper[:, :rank]
    repeats = solve_triangular(square, upper[:, rank:]).T
    of_independent = cho_solve((square, False), matrix[order[:rank]].toarray()).T
    # Woodbury's identity inverts I + DᵀD at the cost of the few repeats.
    small = np.eye(len(repeats)) + repeats @ repeats.T
    shared = of_independent - (of_independent @ repeats.T) @ np.linalg.solve(small, repeats)
    return np.hstack([shared, shared @ repeats.T])[:, np.argsort(order)]


def _by_singular_values(blocks: Array) -> _Solved:
    left, values, right = np.linalg.svd(blocks)
    shorter = values.shape[1]
    binding = values > _RANK_TOLERANCE * values[:, :1]
    reciprocals = np.divide(1, values, out=np.zeros_like(values), where=binding)
    inverse = (right[:, :shorter] * reciprocals[..., None]).swapaxes(1, 2) @ left[..., :shorter].swapaxes(
        1, 2
    )
    cluster, index = np.nonzero(np.arange(blocks.shape[2]) >= binding.sum(axis=1)[:, None])
    return lambda: inverse, cluster, right[cluster, index]


def _triplets(values: Array, rows: Indices, columns: Indices) -> _Triplets:
    rows, columns = (np.broadcast_to(each, values.shape).ravel() for each in (rows, columns))
    return values.ravel(), rows, columns


def _matrix(parts: list[_Triplets], shape: tuple[int, int]) -> csc_matrix:
    values, rows, columns = map(np.concatenate, zip(*parts, strict=True))
    return coo_matrix((values, (rows, columns)), shape).tocsc()
