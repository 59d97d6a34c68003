"""The lowest positive eigenvalues λ of K x = λ B x, where K is positive definite and B is symmetric.

They are found by block Lanczos on (K − σB)⁻¹B, whose eigenvalues 1/(λ − σ) are largest just above the
shift σ, and proved complete by a Sturm count (Grimes, Lewis and Simon 1994).

>>> from scipy.sparse import diags
>>> pencil = Pencil(diags([5.0, 2.0, 2.0, 9.0]), diags([1.0, 1.0, 1.0, -1.0]), lambda: None)
>>> pencil.above(0.0, 4)[0].round(9).tolist(), pencil.count_below(3.0)
([2.0, 2.0, 5.0], 2)
"""

from collections.abc import Callable

import numpy as np
from scipy.linalg import eigh
from scipy.sparse import csr_matrix, spmatrix

from strutwork.arrays import Array
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import Factor, sparse_factor
from strutwork.messages import message

_WIDEST_BLOCK = 6
_MAX_RETRIES = 4
_MAX_BLOCKS = 150
# A residual, beside its eigenvalue, bounds that value's error. Values that all but coincide are slow to tell
# apart and need not be, so the tolerance is eased as the blocks go by.
_TOLERANCES = ((10, 1e-7), (20, 1e-4), (_MAX_BLOCKS, 1e-3))
# A value errs by about the square of its residual.
_ROUGHLY = 0.02
# How far below the last value the Sturm count is taken.
_MARGIN = 3e-3


class Pencil:
    """`poll` is called between the steps of a search, and may raise to end it."""

    def __init__(self, stiffness: spmatrix, other: spmatrix, poll: Callable[[], None]) -> None:
        self.stiffness = csr_matrix(stiffness)
        self.other = csr_matrix(other)
        self._poll = poll
        self._counts: dict[float, int] = {}
        self._last: tuple[float, Factor | None] = (np.nan, None)

    def count_below(self, shift: float) -> int:
        """How many eigenvalues lie from zero to `shift`: the negative pivots of K − σB."""
        if shift not in self._counts:
            self._factor(shift)
        return self._counts[shift]

    def above(self, shift: float, count: int) -> tuple[Array, Array]:
        """The next `count` eigenvalues, or all there are, ascending; and their vectors as rows."""
        factor = self._factor(shift)
        width = min(count + 1, _WIDEST_BLOCK)
        for _ in range(_MAX_RETRIES if factor else 0):
            assert factor
            inverses, vectors = self._largest(factor, count, width)
            # Beyond this, a value is rounding error.
            real = (inverses * shift > 1e-7) if shift else (inverses > 1e-11 * inverses.max(initial=0))
            values = shift + 1 / inverses[real]
            proof = values.max(initial=0) * (1 - _MARGIN)
            if (
                proof <= shift
                or self.count_below(proof) - self.count_below(shift)
                <= (values < proof * (1 + _MARGIN / 2)).sum()
            ):
                return values, vectors[real]
            width *= 3
        raise AnalysisError(message("The search for the modes did not converge. Ask for fewer of them."))

    def roughly_above(self, shift: float, count: int) -> tuple[Array, Array]:
        """As `above`, to three digits or so, and with no proof that none is missed."""
        if not (factor := self._factor(shift)):
            return np.zeros(0), np.zeros((0, self.stiffness.shape[0]))
        inverses, vectors = self._largest(factor, count, count + 1, _ROUGHLY)
        return shift + 1 / inverses[inverses > 0], vectors[inverses > 0]

    def _factor(self, shift: float) -> Factor | None:
        if self._last[0] != shift:
            self._poll()
            factor = sparse_factor(self.stiffness - shift * self.other)
            self._last = (shift, factor)
            self._counts[shift] = factor.negative if factor else 1
        return self._last[1]

    def _largest(self, factor: Factor, count: int, width: int, enough: float = 0.0) -> tuple[Array, Array]:
        """Ritz pairs of (K − σB)⁻¹B, descending, from a Krylov basis that is orthonormal in K."""
        size = self.stiffness.shape[0]
        if not size or not self.other.nnz:
            return np.zeros(0), np.zeros((0, size))
        start = np.random.default_rng(0).standard_normal((size, width))
        block = self._orthonormal(
            start / np.sqrt(np.abs(self.stiffness.diagonal()))[:, None], np.zeros((0, size))
        )
        basis = np.empty((4 * count + 12 * width, size))
        projected = np.zeros((0, 0))
        for blocks in range(_MAX_BLOCKS + count):
            self._poll()
            old = len(projected)
            new = len(projected) + block.shape[1]
            if new > len(basis):
                basis = np.concatenate([basis, np.empty_like(basis)])
            basis[old:new] = block.T
            image = factor.solve(self.other @ block)
            pushed = self.stiffness @ image
            projected = np.pad(projected, (0, new - old))
            projected[:, old:] = basis[:new] @ pushed
            block = self._orthonormal(
                image - basis[:new].T @ projected[:, old:], basis[:new], (image * pushed).sum(axis=0)
            )
            if new < count and block.shape[1]:
                continue
            values, mixtures = eigh(projected, lower=False, subset_by_index=(max(new - count, 0), new - 1))
            residuals = np.linalg.norm(block.T @ pushed @ mixtures[old:], axis=0)
            tolerance = next((each for until, each in _TOLERANCES if blocks < until + count // 2), 1e-3)
            if (
                residuals <= max(tolerance, enough) * np.maximum(values, 1e-7 * np.abs(projected).max())
            ).all():
                break
        return values[::-1], mixtures[:, ::-1].T @ basis[: len(mixtures)]

    def _orthonormal(self, block: Array, basis: Array, former: Array | float = 0.0) -> Array:
        """What is new in `block`, without the columns that are mere rounding of their `former` squares."""
        squares = (block * (self.stiffness @ block)).sum(axis=0)
        kept = squares > 1e-22 * former
        block = block[:, kept] / np.sqrt(squares[kept])
        for least in (1e-12, 1e-2):
            if not block.shape[1]:
                break
            block = block - basis.T @ (basis @ (self.stiffness @ block))
            amounts, directions = np.linalg.eigh(block.T @ (self.stiffness @ block))
            block = block @ (directions[:, amounts > least] / np.sqrt(amounts[amounts > least]))
        return block
