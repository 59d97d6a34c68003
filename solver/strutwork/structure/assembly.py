"""Symmetric matrices of a structure: one pattern, built once, then band or sparse factorisations."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse import coo_matrix, csc_matrix
from scipy.sparse.linalg import splu

from strutwork.arrays import Array, Indices
from strutwork.structure.freedoms import Freedoms

# The band wins until it is this many times wider than the rows are full, or takes more entries than this.
_WIDEST_BAND = 45
_LARGEST_BAND = 150_000_000


@dataclass(frozen=True)
class Factor:
    """A factorised matrix. `solve` takes a vector, or several as columns."""

    solve: Callable[[Array], Array]
    negative: int = 0
    """How many of its eigenvalues are negative."""


class Assembly:
    """Takes element matrices (elements, local, local) in global axes, and a diagonal (size,) to add."""

    def __init__(self, freedoms: Freedoms, ends: Indices) -> None:
        self.size = freedoms.size
        self._numbers = freedoms.number[ends].reshape(len(ends), -1)
        lowest = self._numbers.min(axis=1)
        highest = np.where(self._numbers < self.size, self._numbers, 0).max(axis=1)
        self.width = int(max((highest - lowest).max(), 0)) + 1
        per_row = (
            (len(ends) + len(freedoms.number) / 2)
            * (self.size / len(freedoms.number)) ** 2
            / max(self.size, 1)
        )
        self.banded = (
            self.width <= max(_WIDEST_BAND * per_row, 200) and self.width * self.size <= _LARGEST_BAND
        )
        self._turned, self._turns = _element_turns(freedoms, ends)

    def definite(self, matrices: Array, diagonal: Array | float = 0.0) -> Factor | None:
        """The factorisation, or None unless the matrix is positive definite."""
        if not self.size:
            return Factor(np.copy)
        if not self.banded:
            factor = self.indefinite(matrices, diagonal)
            return factor if factor and not factor.negative else None
        band, failed = dpbtrf(self._band(matrices, diagonal), lower=1, overwrite_ab=1)
        return None if failed else Factor(lambda right: dpbtrs(band, right, lower=1)[0])

    def indefinite(self, matrices: Array, diagonal: Array | float = 0.0) -> Factor | None:
        """The factorisation with its count of negative eigenvalues, or None if the matrix is singular."""
        try:
            # Pivots on the diagonal make this LDLᵀ, whose signs are those of the eigenvalues.
            factor = splu(
                self.sparse(matrices, diagonal),
                permc_spec="MMD_AT_PLUS_A",
                diag_pivot_thresh=0.0,
                options={"SymmetricMode": True},
            )
        except RuntimeError:
            return None
        return Factor(factor.solve, int((factor.U.diagonal() < 0).sum()))

    def sparse(self, matrices: Array, diagonal: Array | float = 0.0) -> csc_matrix:
        target, rows, starts = self._sparse_pattern
        entries = np.concatenate([self._in_node_axes(matrices).ravel(), np.zeros(self.size) + diagonal])
        summed = np.bincount(target, entries, len(rows) + 1)[: len(rows)]
        return csc_matrix((summed, rows.copy(), starts.copy()), shape=(self.size,) * 2)

    def rows(self, per_end: Array) -> csc_matrix:
        """The matrix (elements × k, size) of rows (elements, k, local) that act on each element's ends."""
        turned = per_end.copy()
        turned[self._turned] = per_end[self._turned] @ self._turns.swapaxes(1, 2)
        count = per_end.shape[0] * per_end.shape[1]
        rows, columns = np.broadcast_arrays(
            np.arange(count).reshape(len(per_end), -1, 1), self._numbers[:, None]
        )
        kept = (columns < self.size) & (turned != 0)
        return coo_matrix((turned[kept], (rows[kept], columns[kept])), (count, self.size)).tocsc()

    def _band(self, matrices: Array, diagonal: Array | float) -> Array:
        """LAPACK's lower band storage."""
        source, target = self._band_pattern
        entries = self._in_node_axes(matrices).ravel()[source]
        band = (
            np.bincount(target, entries, self.size * self.width)
            .astype(float, copy=False)
            .reshape(self.size, -1)
            .T
        )
        band[0] += diagonal
        return band

    @cached_property
    def _band_pattern(self) -> tuple[Indices, Indices]:
        """Which entries of the flattened element matrices go into the band, and where."""
        count = self._numbers.shape[1]
        one, other = np.tril_indices(count)
        first, second = self._numbers[:, one], self._numbers[:, other]
        row, column = np.maximum(first, second), np.minimum(first, second)
        kept = row < self.size
        source = np.arange(len(first))[:, None] * count**2 + (one * count + other)
        return source[kept], (column * (self.width - 1) + row)[kept]

    @cached_property
    def _sparse_pattern(self) -> tuple[Indices, Indices, Indices]:
        """Where each entry of the elements and the diagonal goes; the rows; and the columns' starts."""
        rows, columns, size = self._numbers[:, :, None], self._numbers[:, None, :], self.size
        places = np.where((rows < size) & (columns < size), columns * size + rows, size**2)
        places, target = np.unique(np.append(places, np.arange(size) * (size + 1)), return_inverse=True)
        columns, rows = np.divmod(places[places < size**2], max(size, 1))
        return target, rows.astype(np.intc), np.searchsorted(columns, np.arange(size + 1)).astype(np.intc)

    def _in_node_axes(self, matrices: Array) -> Array:
        if not len(self._turned):
            return matrices
        result = matrices.copy()
        result[self._turned] = self._turns @ matrices[self._turned] @ self._turns.swapaxes(1, 2)
        return result


def _element_turns(freedoms: Freedoms, ends: Indices) -> tuple[Indices, Array]:
    """The elements that meet a turned node, and the turn (elements, local, local) of both their ends."""
    count = freedoms.number.shape[1]
    which = np.full(len(freedoms.number), -1)
    which[freedoms.turned] = np.arange(len(freedoms.turned))
    elements = np.flatnonzero((which[ends] >= 0).any(axis=1))
    of_ends = np.concatenate([freedoms.turns, [np.eye(count)]])[which[ends[elements]]]
    turns = np.zeros((len(elements), 2 * count, 2 * count))
    turns[:, :count, :count], turns[:, count:, count:] = of_ends[:, 0], of_ends[:, 1]
    return elements, turns
