"""A Cholesky factor that gains and loses a row at a time, for the cost of a triangular solve."""

import numpy as np
from scipy.linalg import blas, lapack

from strutwork.arrays import Array


class GrowingCholesky:
    """R in H = RᵀR, packed by columns so that a new column is appended in place."""

    def __init__(self) -> None:
        self.size = 0
        self._packed = np.empty(1024)

    def forward(self, vector: Array) -> Array:
        """R⁻ᵀ vector."""
        return blas.dtpsv(self.size, self._packed, vector, trans=1) if self.size else vector

    def backward(self, vector: Array) -> Array:
        """R⁻¹ vector."""
        return blas.dtpsv(self.size, self._packed, vector) if self.size else vector

    def solve(self, vector: Array) -> Array:
        return self.backward(self.forward(vector))

    def append(self, column: Array, pivot: float) -> None:
        """Add a last row to H. `column` is `forward` of it, and `pivot` its Schur complement."""
        start = _entries(self.size)
        self.size += 1
        end = _entries(self.size)
        if end > len(self._packed):
            self._packed = np.concatenate([self._packed, np.empty(end)])
        self._packed[start : end - 1] = column
        self._packed[end - 1] = np.sqrt(pivot)

    def remove(self, index: int) -> None:
        """Take a row and its column out of H."""
        old = self.size
        self.size -= 1
        if index == self.size:
            return
        later = np.zeros((old, self.size - index), order="F")
        upper = np.arange(old) <= np.arange(index + 1, old)[:, None]
        later.T[upper] = self._packed[_entries(index + 1) : _entries(old)]
        # The lost row is folded into the triangle below it, which is a QR update of rank one.
        later[index:-1] = lapack.dtpqrt(0, min(8, later.shape[1]), later[index + 1 :], later[[index]])[0]
        self._packed[_entries(index) : _entries(self.size)] = later.T[:, :-1][upper[:, 1:]]


def _entries(size: int) -> int:
    return size * (size + 1) // 2
