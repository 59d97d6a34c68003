"""Element matrices summed over one pattern, built once, and factorised in the way that suits its shape."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg.lapack import dpbtrf, dpbtrs, dtrtri
from scipy.sparse import bsr_matrix, csc_matrix, csr_matrix, diags, spmatrix
from scipy.sparse.linalg import SuperLU, splu

from strutwork.arrays import Array, Indices
from strutwork.linalg.fronts import Fronts

# A band is too wide when it is this many times wider than the rows are full, or takes more entries than this.
_WIDEST_BAND = 45
_LARGEST_BAND = 150_000_000
# Fronts are not tried where the band takes fewer operations than this, or is this much longer than wide.
_QUICK_BAND = 2e9
_SLENDER_BAND = 40
# So many columns are solved for in blocks, which take twice the room of the band, if that is no larger.
_MANY_COLUMNS = 32
_LARGEST_BLOCKED = 10_000_000
# An order is kept for a pattern with up to this many times the entries that it was found for.
_FULLER = 1.1


@dataclass(frozen=True)
class Factor:
    """A factorised matrix. `solve` takes a vector, or several as columns."""

    solve: Callable[[Array], Array]
    negative: int = 0
    """How many of its eigenvalues are negative."""


def sparse_factor(matrix: spmatrix) -> Factor | None:
    """The factorisation of any symmetric matrix, with its count of negative eigenvalues.

    None if it is singular.
    """
    if not matrix.shape[0]:
        return Factor(np.copy)
    factor = _on_diagonal(matrix, "MMD_AT_PLUS_A")
    return Factor(factor.solve, _negative_pivots(factor)) if factor else None


def sparse_order(matrix: spmatrix) -> Indices:
    """An order of the unknowns of a symmetric matrix that keeps its factors sparse."""
    links = csc_matrix(matrix != 0, dtype=float)
    factor = _on_diagonal(links + diags(links.getnnz(axis=0) + 1.0), "MMD_AT_PLUS_A") if links.nnz else None
    return np.argsort(factor.perm_c) if factor else np.arange(matrix.shape[0])


class SameOrder:
    """`sparse_factor` for one matrix after another, which finds a new order only for a fuller pattern."""

    def __init__(self) -> None:
        self._pattern = self._sources = csc_matrix((0, 0))
        self._place = self._order = np.zeros(0, int)
        self._most_entries = 0.0

    def factorise(self, matrix: spmatrix) -> Factor | None:
        if not matrix.shape[0]:
            return Factor(np.copy)
        matrix = csc_matrix(matrix)
        if not self._fits(matrix):
            if matrix.shape != self._pattern.shape or matrix.nnz > self._most_entries:
                return self._anew(matrix)
            self._take_pattern(matrix)
        sources, order, place = self._sources, self._order, self._place
        ordered = csc_matrix((matrix.data[sources.data], sources.indices, sources.indptr), matrix.shape)
        # A frame's supernodes are so small that wider panels only cost time.
        if (factor := _on_diagonal(ordered, "NATURAL", relax=1, panel_size=1)) is None:
            return None
        return Factor(lambda right: factor.solve(right[order])[place], _negative_pivots(factor))

    def _fits(self, matrix: csc_matrix) -> bool:
        known = self._pattern
        return np.array_equal(matrix.indptr, known.indptr) and np.array_equal(matrix.indices, known.indices)

    def _anew(self, matrix: csc_matrix) -> Factor | None:
        if (factor := _on_diagonal(matrix, "MMD_AT_PLUS_A")) is None:
            return None
        self._place, self._order = factor.perm_c.copy(), np.argsort(factor.perm_c)
        self._most_entries = _FULLER * matrix.nnz
        self._take_pattern(matrix)
        return Factor(factor.solve, _negative_pivots(factor))

    def _take_pattern(self, matrix: csc_matrix) -> None:
        entries = np.arange(matrix.nnz)
        self._pattern = csc_matrix((entries, matrix.indices, matrix.indptr), matrix.shape, copy=True)
        self._sources = self._pattern.tocsr()[self._order].tocsc()[:, self._order]


def _on_diagonal(matrix: spmatrix, ordering: str, **panels: int) -> SuperLU | None:
    """Pivots on the diagonal make this LDLᵀ, whose signs are those of the eigenvalues (Sylvester)."""
    try:
        return splu(csc_matrix(matrix), ordering, 0.0, options={"SymmetricMode": True}, **panels)
    except RuntimeError:
        return None


def _negative_pivots(factor: SuperLU) -> int:
    return int((factor.U.diagonal() < 0).sum())


def block_diagonal(blocks: Array) -> csr_matrix:
    """The block-diagonal matrix of blocks (n, rows, columns)."""
    count, rows, columns = blocks.shape
    shape = (count * rows, count * columns)
    matrix = bsr_matrix((blocks, np.arange(count), np.arange(count + 1)), shape, copy=True).tocsr()
    matrix.eliminate_zeros()
    return matrix


def sparse_rows(blocks: Array, columns: Indices, width: int) -> csr_matrix:
    """Blocks (n, rows, k), stacked, in their `columns` (n, k). Those from `width` up are dropped."""
    count, rows, size = blocks.shape
    indices = np.broadcast_to(columns[:, None], blocks.shape)
    entries = np.where(indices < width, blocks, 0).ravel()
    pointers = np.arange(count * rows + 1) * size
    matrix = csr_matrix((entries, indices.flatten(), pointers), shape=(count * rows, width + 1))
    matrix.eliminate_zeros()
    return matrix[:, :width]


class _BandCholesky:
    """A Cholesky factor L in LAPACK's lower `band` storage.

    LAPACK solves for one column at a time. For many, L is cut into square blocks as wide as its band, which
    makes it block bidiagonal, and all columns go through each block at once.
    """

    def __init__(self, band: Array) -> None:
        self._band = band

    def solve(self, right: Array) -> Array:
        if right.ndim == 1 or right.shape[1] < _MANY_COLUMNS or self._band.size > _LARGEST_BLOCKED:
            return np.asarray(dpbtrs(self._band, right, lower=1)[0])
        inverses, couplings = self._blocks
        work = np.zeros((len(inverses) * inverses.shape[1], right.shape[1]))
        work[: len(right)] = right
        blocks = work.reshape(len(inverses), -1, right.shape[1])
        for index in range(int(blocks.any(axis=(1, 2)).argmax()), len(blocks)):
            if index:
                blocks[index] -= couplings[index - 1] @ blocks[index - 1]
            blocks[index] = inverses[index] @ blocks[index]
        for index in reversed(range(len(blocks))):
            if index + 1 < len(blocks):
                blocks[index] -= couplings[index].T @ blocks[index + 1]
            blocks[index] = inverses[index].T @ blocks[index]
        return work[: len(right)]

    @cached_property
    def _blocks(self) -> tuple[Array, Array]:
        """The inverse of each block on the diagonal, and the block under it: (blocks, width, width) each."""
        width, size = self._band.shape
        count = -(-size // width)
        # Each row of the padded band begins one place further on, once the rows are read one shorter.
        padded = np.zeros((count * width, 2 * width + 1))
        padded[:size, :width] = self._band.T
        padded[size:, 0] = 1
        skewed = padded.reshape(count, -1)[:, : 2 * width**2].reshape(count, width, 2 * width)
        diagonal, under = np.split(skewed.swapaxes(1, 2), 2, axis=1)
        return np.array([dtrtri(each, lower=1)[0] for each in diagonal]), np.ascontiguousarray(under)


class Pattern:
    """`numbers` (elements, local) are the unknowns that each element acts on; `size` stands for none.

    Methods take element matrices (elements, local, local), and a diagonal (size,) to add.
    """

    def __init__(self, numbers: Indices, size: int) -> None:
        # Places in the matrix reach size², past the 32 bits that numpy 1 gives an integer on Windows.
        self.numbers = numbers.astype(np.int64, copy=False)
        self.size = int(size)
        by_freedom = np.ascontiguousarray(numbers.T)
        highest = np.where(by_freedom < size, by_freedom, 0).max(axis=0)
        self.width = int(max((highest - by_freedom.min(axis=0)).max(), 0)) + 1
        # In the lower half: a block for each element, and half of one for each node.
        block = np.count_nonzero(numbers < size) / len(numbers) / 2
        per_row = len(numbers) * block**2 / max(size, 1) + block / 2
        self._narrow = self.width <= max(_WIDEST_BAND * per_row, 200) and self.width * size <= _LARGEST_BAND

    def definite(self, matrices: Array, diagonal: Array) -> Factor | None:
        if not self.size:
            return Factor(np.copy)
        if self._fronts:
            solve = self._fronts.factorise(matrices, diagonal)
            return Factor(solve) if solve else None
        band, failed = dpbtrf(self._band(matrices, diagonal), lower=1, overwrite_ab=1)
        return None if failed else Factor(_BandCholesky(band).solve)

    def indefinite(self, matrices: Array, diagonal: Array) -> Factor | None:
        return self.definite(matrices, diagonal) or sparse_factor(self.sparse(matrices, diagonal))

    def sparse(self, matrices: Array, diagonal: Array) -> csc_matrix:
        target, rows, starts = self._sparse_places
        summed = np.bincount(target, np.concatenate([matrices.ravel(), diagonal]), len(rows) + 1)
        return csc_matrix((summed[: len(rows)], rows.copy(), starts.copy()), shape=(self.size,) * 2)

    def _band(self, matrices: Array, diagonal: Array) -> Array:
        """LAPACK's lower band storage."""
        source, target = self._band_places
        summed = np.bincount(target, matrices.take(source), self.size * self.width)
        band = summed.astype(float, copy=False).reshape(self.size, -1).T
        band[0] += diagonal
        return band

    @cached_property
    def _fronts(self) -> Fronts | None:
        """The multifrontal plan of the pattern; None where the band is quicker."""
        band_work = self.size * self.width**2
        if self._narrow and (band_work < _QUICK_BAND or self.size > _SLENDER_BAND * self.width):
            return None
        fronts = Fronts(self.numbers, self.size)
        return None if self._narrow and band_work < fronts.tree.work else fronts

    @cached_property
    def _band_places(self) -> tuple[Indices, Indices]:
        """The entries of the flattened element matrices that go into the band, and their places there."""
        count = self.numbers.shape[1]
        one, other = np.tril_indices(count)
        first = self.numbers[:, one]
        second = self.numbers[:, other]
        row = np.maximum(first, second)
        column = np.minimum(first, second)
        kept = row < self.size
        source = np.arange(len(first))[:, None] * count**2 + (one * count + other)
        return source[kept], (column * (self.width - 1) + row)[kept]

    @cached_property
    def _sparse_places(self) -> tuple[Indices, Indices, Indices]:
        """Where each entry of the elements and the diagonal goes; the rows; and the columns' starts."""
        rows = self.numbers[:, :, None]
        columns = self.numbers[:, None, :]
        size = self.size
        places = np.where((rows < size) & (columns < size), columns * size + rows, size**2)
        places, target = np.unique(
            np.append(places, np.arange(size, dtype=np.int64) * (size + 1)), return_inverse=True
        )
        columns, rows = np.divmod(places[places < size**2], max(size, 1))
        return target, rows.astype(np.intc), np.searchsorted(columns, np.arange(size + 1)).astype(np.intc)
