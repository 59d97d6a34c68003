"""What buckling and vibration share: the eigenproblem, a mesh that is fine enough, and modes as steps."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.linalg import eigh
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

from strutwork.arrays import Array, Mask
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import Factor
from strutwork.messages import message
from strutwork.model import FREEDOMS
from strutwork.monitor import Monitor, Progress
from strutwork.results import Steps
from strutwork.results.as_json import by_name
from strutwork.structure import Structure
from strutwork.structure.stability import freedom_scales

# The phase, in radians of a mode's wave, that one element may span for an error below 0.1 %. Cubic shapes
# err by its fourth power over 720; linear ones, as in twist, by its square over 24.
CUBIC_PHASE, LINEAR_PHASE = 0.8, 0.13
TOO_UNEVEN = message("The stiffnesses of the members differ too much for their modes to be found.")

_MAX_DIVISIONS = 600
_LARGEST_DENSE = 300


@dataclass(frozen=True)
class Modes:
    structure: Structure
    values: Array
    """(modes,), ascending."""
    vectors: Array
    """(modes, size)"""
    slack: Mask
    """(elements,)"""
    density: Array
    """(elements,): the elements per length that the highest of these modes needs."""

    def steps(self, kind: str, labels: tuple[str, ...], values: Array) -> Steps:
        """Scaled so that the largest translation is one; in pure twist, the largest rotation."""
        structure = self.structure
        shapes = np.zeros((len(self.values), *structure.nodal_shape))
        forces = np.zeros((len(self.values), len(self.slack), structure.nodal_shape[1]))
        for mode, vector in enumerate(self.vectors):
            shape = structure.freedoms.scatter(vector)
            moves, whole = shape[:, : structure.dimension].ravel(), shape * freedom_scales(structure)
            measure = moves if np.abs(moves).max() > 1e-6 * np.abs(whole).max() else shape.ravel()
            shapes[mode] = shape / measure[np.abs(measure).argmax()]
            forces[mode] = np.einsum(
                "nij,nj->ni", structure.basic.stiffness, structure.deformations(shapes[mode])
            )
        forces[:, self.slack] = 0
        return Steps(
            structure=structure,
            kind=kind,
            labels=labels,
            displacements=shapes,
            basic_forces=forces,
            values=values,
        )


def converged_modes(
    whole: Structure, count: int, solve: Callable[[Structure], Modes], monitor: Monitor
) -> Modes:
    """Divide the members that state no `divisions` until the lowest `count` modes need no more."""
    chosen = whole.stated_divisions == 0
    divisions = np.full(len(chosen), 2)
    while True:
        structure = whole.divided(divisions)
        monitor.report(Progress(None, message("{count} elements", count=len(structure.mesh.ends))))
        if monitor.cancelled:
            raise AnalysisError("Cancelled.")
        modes = solve(structure)
        mesh = structure.mesh
        needed = np.ceil(np.maximum.reduceat(modes.density, mesh.first[:-1]) * mesh.member_length)
        if len(modes.values) < count:
            needed = np.where(needed > 0, np.maximum(needed, min(4 * divisions.max(), 2 * count + 2)), 0)
        # A coarse mesh overrates the eigenvalues, and with them the need.
        needed = np.minimum(needed, np.minimum(4 * divisions, _MAX_DIVISIONS)).astype(int)
        if not (needed > divisions)[chosen].any():
            return modes
        divisions = np.maximum(divisions, needed)


def largest_pairs(
    left: csc_matrix, right: csc_matrix, factor: Factor, count: int, monitor: Monitor
) -> tuple[Array, Array]:
    """The largest positive μ of left · x = μ · right · x, descending, and their x as rows.

    `right` is positive definite, and `factor` is its factorisation.
    """
    size = right.shape[0]
    if not size or not left.count_nonzero():
        return np.zeros(0), np.zeros((0, size))
    # A few more than are wanted, so that equal ones are all found.
    sought = count + 3
    reach = np.flatnonzero(np.asarray(abs(left).sum(axis=1)).ravel())
    if len(reach) <= max(_LARGEST_DENSE if size <= _LARGEST_DENSE else 60, 4 * sought):
        values, vectors = _within(reach, left, factor)
    else:
        values, vectors = _lanczos(left, right, factor, sought, monitor)
    order = np.argsort(-values)[:count]
    order = order[values[order] > 1e-11 * np.abs(values).max()]
    return values[order], vectors.T[order]


def mode_entries(steps: Steps, **columns: Any) -> list[dict[str, Any]]:
    """For the JSON: each mode's values of `columns`, and its shape."""
    model = steps.structure.model
    return [
        {
            **{key: column[mode] for key, column in columns.items()},
            "displacements": by_name(
                model.nodes, FREEDOMS[model.dimension], steps.sample(mode).node_displacements
            ),
        }
        for mode in range(len(steps))
    ]


def _within(reach: np.ndarray, left: csc_matrix, factor: Factor) -> tuple[Array, Array]:
    """All the pairs, from the flexibility of the few unknowns that `left` acts on."""
    units = np.zeros((left.shape[0], len(reach)))
    units[reach, np.arange(len(reach))] = 1
    responses = factor.solve(units)
    scale = np.sqrt(np.diag(responses[reach]))
    amounts, directions = eigh(responses[reach] / scale / scale[:, None])
    kept = amounts > 1e-15 * amounts.max()
    basis = responses @ (directions[:, kept] / np.sqrt(amounts[kept]) / scale[:, None])
    values, mixtures = eigh(basis.T @ (left @ basis))
    return values, basis @ mixtures


def _lanczos(
    left: csc_matrix, right: csc_matrix, factor: Factor, count: int, monitor: Monitor
) -> tuple[Array, Array]:
    def solve(vector: Array) -> Array:
        if monitor.cancelled:
            raise AnalysisError("Cancelled.")
        return factor.solve(vector)

    start = np.random.default_rng(0).standard_normal(left.shape[0])
    inverse = LinearOperator(left.shape, solve, dtype=float)
    # ARPACK's test of convergence is absolute for small eigenvalues, so bring them near to one.
    response = solve(left @ solve(start * np.sqrt(right.diagonal())))
    again = solve(left @ response)
    size = np.sqrt(again @ (right @ again) / (response @ (right @ response)))
    try:
        values, vectors = eigsh(
            left / size, count, right, which="LA", v0=start, Minv=inverse, tol=1e-9, maxiter=300
        )
    except ArpackError:
        raise AnalysisError(
            message("The search for the modes did not converge. Ask for fewer of them.")
        ) from None
    return values * size, vectors
