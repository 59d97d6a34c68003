"""The equations [[H, Eᵀ], [E, 0]] of an interior-point step.

H couples only the forces of one element. Eliminating those first leaves a stiffness matrix, which is quick
to factorise, but loses digits as the hinges soften. So each solution is tested, and once one fails the
matrix is factorised with pivoting instead.
"""

from collections.abc import Callable
from contextlib import suppress

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from strutwork.arrays import Array, Indices
from strutwork.linalg.factors import sparse_order

# Keep the matrix regular where a force is free and idle, or where two equations say the same.
_PRIMAL_REGULARISATION = 1e-11
_DUAL_REGULARISATION = 1e-14
# The residual that a solution may leave in an equation, beside its terms or, if they are smaller, beside one.
_RESIDUAL = 1e-12

_Solver = Callable[[Array], Array]


class SaddlePoint:
    """The last unknown's row is full, so it is eliminated apart, as a border."""

    def __init__(self, equations: sparse.csr_matrix, conditions: sparse.csr_matrix) -> None:
        self._equations = equations
        self._size = equations.shape[1]
        forces, coupled = abs(equations[:, :-1]), abs(conditions[:, :-1])
        stiffness = forces @ (coupled.T @ coupled + sparse.eye(self._size - 1)) @ forces.T
        self._order: Indices = np.append(np.arange(self._size - 1), self._size + sparse_order(stiffness))
        self._pivots = False

    def factorise(self, hessian: sparse.csr_matrix) -> None:
        equations = self._equations
        diagonal = _PRIMAL_REGULARISATION + 1e-15 * hessian.diagonal()
        self._whole = sparse.bmat(
            [
                [hessian + sparse.diags(diagonal), equations.T],
                [equations, -_DUAL_REGULARISATION * sparse.eye(equations.shape[0])],
            ],
            format="csc",
        )
        self._solver: _Solver | None = None

    def solve(self, top: Array, bottom: Array) -> tuple[Array, Array]:
        right = np.append(top, bottom)
        solution = None if self._pivots else self._without_pivoting(right)
        if solution is None:
            solution = self._refined(right)
        return solution[: self._size], solution[self._size :]

    def _without_pivoting(self, right: Array) -> Array | None:
        with suppress(RuntimeError), np.errstate(all="ignore"):
            solution = self._refined(right)
            terms = np.maximum(abs(self._whole) @ np.abs(solution), 1)
            if (np.abs(right - self._whole @ solution) / terms <= _RESIDUAL).all():
                return solution
        self._pivots = True
        self._solver = None
        return None

    def _refined(self, right: Array) -> Array:
        self._solver = self._solver or self._bordered()
        solution = self._solver(right)
        return solution + self._solver(right - self._whole @ solution)

    def _bordered(self) -> _Solver:
        last = self._size - 1
        others = np.sort(self._order) if self._pivots else self._order
        matrix = self._whole[:, others].tocsr()[others].tocsc()
        if self._pivots:
            factor = splu(matrix, diag_pivot_thresh=0.01, relax=1, panel_size=1)
        else:
            factor = splu(matrix, "NATURAL", 0.0, relax=1, panel_size=1, options={"SymmetricMode": True})
        column = self._whole[:, last].toarray().ravel()
        border = factor.solve(column[others])
        pivot = column[last] - column[others] @ border

        def solve(right: Array) -> Array:
            inner = factor.solve(right[others])
            solution = np.empty_like(right)
            solution[last] = (right[last] - column[others] @ inner) / pivot
            solution[others] = inner - solution[last] * border
            return solution

        return solve
