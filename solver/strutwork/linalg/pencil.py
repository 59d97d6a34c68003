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
from scipy.sparse import csr_matrix, spmatrix

from strutwork.arrays import Array
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import Factor, SameOrder
from strutwork.linalg.lanczos import largest_eigenpairs
from strutwork.messages import message

_WIDEST_BLOCK = 6
_MAX_RETRIES = 4
# A value errs by about the square of its residual.
_ROUGHLY = 0.005
# How far below the last value the Sturm count is taken.
_MARGIN = 3e-3


class Pencil:
    """`poll` is called between the steps of a search, and may raise to end it.

    Pencils of one pattern may share their `order`.
    """

    def __init__(
        self,
        stiffness: spmatrix,
        other: spmatrix,
        poll: Callable[[], None],
        order: SameOrder | None = None,
    ) -> None:
        self._order = order or SameOrder()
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
            factor = self._order.factorise(self.stiffness - shift * self.other)
            self._last = (shift, factor)
            self._counts[shift] = factor.negative if factor else 1
        return self._last[1]

    def _largest(self, factor: Factor, count: int, width: int, enough: float = 0.0) -> tuple[Array, Array]:
        """The largest eigenvalues of (K − σB)⁻¹B, and their vectors."""
        size = self.stiffness.shape[0]
        if not size or not self.other.nnz:
            return np.zeros(0), np.zeros((0, size))

        def operator(block: Array) -> Array:
            self._poll()
            return factor.solve(self.other @ block)

        start = np.random.default_rng(0).standard_normal((size, width))
        start /= np.sqrt(np.abs(self.stiffness.diagonal()))[:, None]
        return largest_eigenpairs(operator, self.stiffness, start, count, enough)
