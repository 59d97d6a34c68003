"""A Structure with its yield conditions, in the sparse form that the first-order plastic methods use."""

from functools import cached_property

import numpy as np
from scipy import sparse

from strutwork.arrays import Array, Indices
from strutwork.plastic.capacities import Capacities, yielding_forces
from strutwork.plastic.conditions import YieldConditions
from strutwork.structure import Loading, Structure

# The slack side of a member has no capacity to measure its force by, so the force at this strain serves.
_TYPICAL_STRAIN = 1e-3


class PlasticFrame:
    def __init__(self, structure: Structure, capacities: Capacities) -> None:
        self.structure, self.capacities = structure, capacities
        pieces, only = structure.pieces, structure.properties.only
        gradients = capacities.gradients()
        # A member goes slack by its mean force, so that its own weight does not count.
        slack = np.flatnonzero(only)
        gradients[gradients[:, :, 0] * only[:, None] < 0] = 0
        self.piece, facet = np.nonzero(gradients[pieces.element].any(axis=2))
        element = pieces.element[self.piece]
        stiffness = (structure.properties.E * structure.properties.A)[slack]
        towards_slack = -(only[slack] / (_TYPICAL_STRAIN * stiffness))[:, None] * [1, 0, 0]
        self.conditions = YieldConditions(
            np.append(element, slack),
            np.vstack(
                [np.column_stack([pieces.start, pieces.stop])[self.piece], np.full((len(slack), 2), 0.5)]
            ),
            np.vstack([gradients[element, facet], towards_slack]),
            np.append(np.ones(len(element)), np.zeros(len(slack))),
            (len(only), structure.nodal_shape[1]),
        )

    def span(self, loading: Loading) -> Array:
        """The cubics (4, r) that the loads along the members add to the yield conditions."""
        cubics, count = np.zeros((4, len(self.conditions))), len(self.piece)
        if loading.span.any():
            forces = yielding_forces(loading.span)[self.piece]
            cubics[:, :count] = np.einsum("rc,rck->kr", self.conditions.gradient[:count], forces)
        return cubics

    @cached_property
    def compatibility(self) -> sparse.csr_matrix:
        """All basic deformations per unknown displacement. Its transpose is equilibrium."""
        freedoms, ends = self.structure.freedoms, self.structure.mesh.ends
        count, size = self.conditions.shape
        turns = np.tile(np.eye(size), (len(freedoms.number), 1, 1))
        turns[freedoms.turned] = freedoms.turns
        in_global_axes = self.structure.compatibility.reshape(count, size, 2, size)
        entries = np.einsum("nbsg,nsog->nbso", in_global_axes, turns[ends])
        return sparse_rows(
            entries.reshape(count, size, -1), freedoms.number[ends].reshape(count, -1), freedoms.size
        )

    @cached_property
    def stiffness(self) -> sparse.csr_matrix:
        """All basic forces per basic deformation."""
        count, size = self.conditions.shape
        return sparse_rows(
            self.structure.basic.stiffness, np.arange(count * size).reshape(count, size), count * size
        )

    @cached_property
    def diagonal_stiffness(self) -> Array:
        """The stiffness (n, b) of each basic force alone, were it not released; zero for a bar's moments."""
        return np.einsum("nbb->nb", self.structure.basic.unreleased).copy()

    @cached_property
    def typical_forces(self) -> Array:
        """The size (n, b) that each basic force may reach, for scaling."""
        length, limited = self.structure.mesh.length, self.capacities.values.copy()
        if self.capacities.interaction == "none":
            limited[~self.capacities.bar, 0] = np.inf
        arms = np.column_stack([np.ones_like(length), length, length])
        as_forces = (limited / arms)[np.isfinite(limited)]
        fallback = np.median(as_forces) if len(as_forces) else 1.0
        sizes = np.where(np.isfinite(limited), limited, fallback * arms)
        return sizes[:, [0, 1, 1, 2, 2, 1][: self.conditions.shape[1]]]


def sparse_rows(blocks: Array, columns: Indices, width: int) -> sparse.csr_matrix:
    """Blocks (n, rows, k), stacked, in their `columns` (n, k). Those from `width` up are dropped."""
    count, rows, size = blocks.shape
    indices = np.broadcast_to(columns[:, None], blocks.shape)
    entries = np.where(indices < width, blocks, 0).ravel()
    pointers = np.arange(count * rows + 1) * size
    matrix = sparse.csr_matrix((entries, indices.flatten(), pointers), shape=(count * rows, width + 1))
    matrix.eliminate_zeros()
    return matrix[:, :width]
