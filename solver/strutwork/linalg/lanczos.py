"""The largest eigenvalues of an operator that is symmetric in a stiffness K, by block Lanczos.

The Krylov basis is kept orthonormal in K by reorthogonalising it in full.
"""

from collections.abc import Callable

import numpy as np
from scipy.sparse import spmatrix

from strutwork.arrays import Array

_MAX_BLOCKS = 150
# A residual, beside its eigenvalue, bounds that value's error. Values that all but coincide are slow to tell
# apart and need not be, so the tolerance is eased as the blocks go by.
_TOLERANCES = ((10, 1e-7), (20, 1e-4), (_MAX_BLOCKS, 1e-3))


def largest_eigenpairs(
    operator: Callable[[Array], Array], stiffness: spmatrix, start: Array, count: int, enough: float = 0.0
) -> tuple[Array, Array]:
    """The `count` largest eigenvalues, descending, and their vectors as rows; or as many as there are.

    `operator` takes vectors as columns, as `start` has them. A relative residual of `enough` ends the search
    early, and a value then errs by about the square of that.
    """
    size, width = start.shape
    block = _orthonormal(stiffness, start, np.zeros((0, size)))
    if not block.shape[1]:
        return np.zeros(0), np.zeros((0, size))
    basis = np.empty((4 * count + 12 * width, size))
    projected = np.zeros((len(basis), len(basis)))
    new = 0
    for blocks in range(_MAX_BLOCKS + count):
        old = new
        new += block.shape[1]
        if new > len(basis):
            projected = np.pad(projected, (0, len(basis)))
            basis = np.concatenate([basis, np.empty_like(basis)])
        basis[old:new] = block.T
        image = operator(block)
        pushed = stiffness @ image
        projected[:new, old:new] = parts = basis[:new] @ pushed
        block = _orthonormal(
            stiffness, image - basis[:new].T @ parts, basis[:new], (image * pushed).sum(axis=0)
        )
        if new < count and block.shape[1]:
            continue
        values, mixtures = (each[..., -count:] for each in np.linalg.eigh(projected[:new, :new], "U"))
        residuals = np.linalg.norm(block.T @ pushed @ mixtures[old:], axis=0)
        tolerance = next((each for until, each in _TOLERANCES if blocks < until + count // 2), 1e-3)
        sizes = np.maximum(values, 1e-7 * np.abs(projected[:new, :new]).max())
        if (residuals <= max(tolerance, enough) * sizes).all():
            break
    return values[::-1], mixtures[:, ::-1].T @ basis[: len(mixtures)]


def _orthonormal(stiffness: spmatrix, block: Array, basis: Array, former: Array | float = 0.0) -> Array:
    """What is new in `block`, without the columns that are mere rounding of their `former` squares."""
    pushed = stiffness @ block
    squares = (block * pushed).sum(axis=0)
    kept = squares > 1e-22 * former
    block, pushed = (each[:, kept] / np.sqrt(squares[kept]) for each in (block, pushed))
    for least in (1e-12, 1e-2):
        if not block.shape[1]:
            break
        block = block - basis.T @ (basis @ pushed)
        pushed = stiffness @ block
        amounts, directions = np.linalg.eigh(block.T @ pushed)
        scaled = directions[:, amounts > least] / np.sqrt(amounts[amounts > least])
        block, pushed = (each @ scaled for each in (block, pushed))
        # "Twice is enough" (Parlett 1998, 6.9): a pass that removed little has left no error to remove.
        if amounts.min() > 0.5:
            break
    return block
