"""Forces and displacements as unknowns together, for structures whose stiffnesses differ by many orders.

Summing a stiff member and a soft one into one matrix loses the soft one. Here they are never summed.
"""

from collections.abc import Callable

import numpy as np
from scipy.sparse import bmat, diags
from scipy.sparse.linalg import splu

from strutwork.arrays import Array
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import block_diagonal
from strutwork.messages import message
from strutwork.structure.stability import freedom_scales
from strutwork.structure.structure import Structure

Solver = Callable[[Array], tuple[Array, Array]]
# How much stiffer than its stand-in a rigid element is taken to be.
_RIGID = 1e12


def mixed_solver(
    structure: Structure, stiffness: Array, shares: Array, supports: Array | None = None
) -> Solver:
    """A solver that keeps the basic forces as unknowns beside the displacements.

    It takes loads on the unknowns to displacements, with `shares` of each element's basic `stiffness` at
    work, and to the basic forces that the whole stiffness would give. `supports` (size,) replace the springs.
    """
    freedoms = structure.freedoms
    count = stiffness.shape[1]
    supports = freedoms.springs if supports is None else supports
    arms = np.where(np.arange(count) == 0, 1.0, structure.mesh.extent)
    stiffness = stiffness * np.where(structure.properties.rigid, _RIGID, 1.0)[:, None, None]
    # Each element's stiffness as independent springs; a release leaves fewer of them.
    size = np.sqrt(np.einsum("nii->ni", stiffness))
    safe = np.where(size > 0, size, 1.0)
    strengths, directions = np.linalg.eigh(stiffness / safe[:, :, None] / safe[:, None, :])
    patterns = directions * size[:, :, None]
    norms = np.linalg.norm(patterns / arms[:, None], axis=1)
    acting = (strengths > 1e-12) & (norms > 0)
    patterns /= np.where(acting, norms, 1.0)[:, None, :]
    springs = (strengths * norms**2 * shares[:, None])[acting]

    per_unknown = 1 / np.tile(freedom_scales(structure), structure.nodal_shape[0])[freedoms.slot]
    rows = block_diagonal(patterns.swapaxes(1, 2)) @ structure.compatibility_matrix
    rows = rows[acting.ravel()]
    unit = springs.min()
    motions = structure.floor_motions(np.zeros(freedoms.size, bool))
    # Within the rigid floors' motions, each scaled like the unknowns that it moves most.
    motions = motions @ diags(1 / abs(diags(1 / per_unknown) @ motions).max(axis=0).toarray().ravel())
    rows = rows @ motions
    grounded = motions.T @ diags(supports / unit) @ motions
    matrix = bmat([[diags(-unit / springs), rows], [rows.T, grounded]])
    try:
        factor = splu(matrix.tocsc())
    except RuntimeError:
        raise AnalysisError(message("The stiffnesses of the members differ too much to be solved.")) from None

    def solve(loads: Array) -> tuple[Array, Array]:
        solution = factor.solve(np.append(np.zeros(len(springs)), motions.T @ loads))
        amounts = np.zeros(acting.shape)
        amounts[acting] = solution[: len(springs)]
        forces = np.einsum("nbk,nk->nb", patterns, amounts) / shares[:, None]
        return motions @ solution[len(springs) :] / unit, forces

    return solve
