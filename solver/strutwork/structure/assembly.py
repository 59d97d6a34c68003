"""Symmetric matrices of a structure, from those of its elements."""

from functools import cached_property

import numpy as np
from scipy.sparse import csc_matrix

from strutwork.arrays import Array, Indices
from strutwork.elements.freedoms import NODAL, TWIST_RATE, WITH_WARPING
from strutwork.linalg.constraints import LinearConstraints
from strutwork.linalg.factors import Factor, Pattern, sparse_factor
from strutwork.structure.condensation import Chains
from strutwork.structure.freedoms import Freedoms


class Assembly:
    """Takes element matrices (elements, local, local) in global axes, and a diagonal (size,) to add.

    A factorisation is that of the motions which the `constraints` allow, and its solutions obey them.
    """

    def __init__(
        self, freedoms: Freedoms, ends: Indices, constraints: LinearConstraints | None = None
    ) -> None:
        self.size, self._constraints = freedoms.size, constraints
        self._numbers = freedoms.number[ends].reshape(len(ends), -1)
        self._chains = Chains(freedoms, ends)
        self._turned, self._turns = _element_turns(freedoms, ends)

    def definite(self, matrices: Array, diagonal: Array | float = 0.0) -> Factor | None:
        """The factorisation, or None unless the matrix is positive definite."""
        if self._constraints:
            factor = self.indefinite(matrices, diagonal)
        elif self._chains.rounds:
            factor = self._chains.factorise(
                *self._in_node_axes(matrices, diagonal), self._chains.joints.definite
            )
        else:
            factor = self._whole.definite(*self._in_node_axes(matrices, diagonal))
        return factor if factor and not factor.negative else None

    def indefinite(self, matrices: Array, diagonal: Array | float = 0.0) -> Factor | None:
        """The factorisation with its count of negative eigenvalues, or None if the matrix is singular."""
        if self._constraints:
            return self._constraints.factorise(self.sparse(matrices, diagonal))
        if not self._chains.rounds:
            return self._whole.indefinite(*self._in_node_axes(matrices, diagonal))
        return self._chains.factorise(*self._in_node_axes(matrices, diagonal), self._chains.joints.indefinite)

    def sparse(self, matrices: Array, diagonal: Array | float = 0.0) -> csc_matrix:
        return self._whole.sparse(*self._in_node_axes(matrices, diagonal))

    @cached_property
    def _whole(self) -> Pattern:
        return Pattern(self._numbers, self.size)

    def _in_node_axes(self, matrices: Array, diagonal: Array | float) -> tuple[Array, Array]:
        if len(self._turned):
            matrices = matrices.copy()
            matrices[self._turned] = self._turns @ matrices[self._turned] @ self._turns.swapaxes(1, 2)
        return matrices, np.zeros(self.size) + diagonal


class WarpingAssembly(Assembly):
    """Its element matrices may also be (elements, 14, 14), with the unknown `rates` (elements, 2) last.

    Narrower ones know nothing of the rates, so a factorisation of those holds each on a spring of its own.
    """

    def __init__(
        self, freedoms: Freedoms, ends: Indices, rates: Indices, constraints: LinearConstraints | None
    ) -> None:
        self.size, self._constraints = freedoms.size, constraints
        self._numbers = np.hstack([freedoms.number[ends].reshape(len(ends), -1), rates])
        self._turned, turns = _element_turns(freedoms, ends)
        self._turns = widened(turns)
        self._turns[:, TWIST_RATE, TWIST_RATE] = 1
        self._is_rate = np.isin(np.arange(self.size), rates)

    def definite(self, matrices: Array, diagonal: Array | float = 0.0) -> Factor | None:
        factor = self.indefinite(matrices, diagonal)
        return factor if factor and not factor.negative else None

    def indefinite(self, matrices: Array, diagonal: Array | float = 0.0) -> Factor | None:
        matrix = self.sparse(matrices, diagonal + self._is_rate * (matrices.shape[1] < WITH_WARPING))
        return self._constraints.factorise(matrix) if self._constraints else sparse_factor(matrix)

    def _in_node_axes(self, matrices: Array, diagonal: Array | float) -> tuple[Array, Array]:
        return super()._in_node_axes(widened(matrices), diagonal)


def widened(matrices: Array) -> Array:
    """Element matrices in space, with rows and columns of zeros for the rates of twist if they have none."""
    if matrices.shape[1] == WITH_WARPING:
        return matrices
    wide = np.zeros((len(matrices), WITH_WARPING, WITH_WARPING))
    wide[:, NODAL, NODAL] = matrices
    return wide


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
