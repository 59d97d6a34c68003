"""Straight runs of members that could spin about their own axes, and where to hold them.

A column on a pinned foot with simple joints is one. Nothing turns it, so holding it changes no force.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from strutwork.arrays import Array, Indices, Mask
from strutwork.model import Model, NodeLoad
from strutwork.structure.joints import twisted_members
from strutwork.structure.mesh import Mesh, chord

# A run that is kinked by less than this, or held about an axis this near to square, all but spins freely.
_KINK = np.radians(5)


@dataclass(frozen=True)
class Spins:
    """The `members` that would spin, and the `nodes` that are held about `axes` (nodes, 3) to stop them."""

    members: Indices
    nodes: Indices
    axes: Array

    @classmethod
    def none(cls) -> Self:
        return cls(np.zeros(0, int), np.zeros(0, int), np.zeros((0, 3)))

    @classmethod
    def of(cls, model: Model, mesh: Mesh, resisted: Mask, supported: Mask, held: Array) -> Self:
        """`resisted` (elements, 2, 3) are the local rotations that the elements' ends resist.

        `supported` is (nodes,), and `held` (nodes, 3, 3) sums a·aᵀ over the axes that a support holds.
        """
        at_ends = np.column_stack([mesh.first[:-1], mesh.first[1:] - 1]), [0, 1]
        ends = model.columns.ends
        resisted = resisted[at_ends]
        axes = mesh.axes[at_ends[0]] * resisted[..., None]
        members = np.flatnonzero(resisted[:, :, 0].all(axis=1))
        along = chord(mesh.points[ends[members]])[1]
        if not supported.any() or _held_by_bending(ends, axes, len(held), members, along).all():
            return cls.none()
        resistance = held + _at_nodes(ends, axes, len(held))
        ends = ends[members]
        run, direction = _straight_runs(ends, along)
        kinks = np.linalg.norm(np.cross(along, direction[run]), axis=1)
        # A stop is one node of one run.
        keys, stop = np.unique(run[:, None] * len(held) + ends, return_inverse=True)
        owner, node = np.divmod(keys, len(held))
        by_own = (np.einsum("nsak,nk->nsa", axes[members], direction[run]) ** 2).sum(axis=2)
        by_all = np.einsum("ni,nij,nj->n", direction[owner], resistance[node], direction[owner])
        by_others = by_all - np.bincount(stop.ravel(), by_own.ravel())

        free = np.ones(len(direction), bool)
        free[owner[by_others > 2 * np.sin(_KINK) ** 2]] = False
        free[run[kinks > np.sin(_KINK)]] = False
        if not free.any():
            return cls.none()
        free[run[twisted_members(model, mesh)[members]]] = False
        free[owner[_turned(model, node, direction[owner], kinks[free[run]].max(initial=0))]] = False
        unsupported = np.bincount(owner, supported[node]) == 0
        chosen = free[owner] & (supported[node] | (unsupported[owner] & (np.diff(owner, prepend=-1) > 0)))
        return cls(members[free[run]], node[chosen], direction[owner[chosen]])


def _at_nodes(ends: Indices, axes: Array, count: int) -> Array:
    """The sums of a·aᵀ over the `axes` (members, 2, k, 3) at the members' `ends`: (nodes, 3, 3)."""
    squares = (axes.swapaxes(2, 3) @ axes).reshape(-1, 9)
    sums = np.array([np.bincount(ends.ravel(), each, count) for each in squares.T], dtype=float)
    return sums.T.reshape(-1, 3, 3)


def _held_by_bending(ends: Indices, axes: Array, count: int, members: Indices, along: Array) -> Mask:
    """The `members` whose spin would plainly bend another, as in any rigid frame."""
    bending = _at_nodes(ends, axes[:, :, 1:], count)[ends[members]]
    return (np.einsum("nsij,nij->ns", bending, along[:, :, None] * along[:, None]) > 0.5).any(axis=1)


def _straight_runs(ends: Indices, along: Array) -> tuple[Indices, Array]:
    """The run of each member, and the direction (runs, 3) of each run."""
    count = len(ends)
    incidence = coo_matrix((np.ones(2 * count), (np.repeat(np.arange(count), 2), ends.ravel()))).tocsr()
    meeting = (incidence @ incidence.T).tocoo()
    in_line = np.abs((along[meeting.row] * along[meeting.col]).sum(axis=1)) > np.cos(_KINK)
    graph = coo_matrix((meeting.data[in_line], (meeting.row[in_line], meeting.col[in_line])), (count, count))
    runs, run = connected_components(graph, directed=False)
    leading = along[np.unique(run, return_index=True)[1]]
    direction = np.zeros((runs, 3))
    np.add.at(direction, run, np.where((along * leading[run]).sum(axis=1, keepdims=True) < 0, -along, along))
    return run, direction / np.linalg.norm(direction, axis=1, keepdims=True)


def _turned(model: Model, nodes: Indices, axes: Array, kink: float) -> Mask:
    """Whether a moment of any load case turns each node about its axis, by more than a `kink` explains."""
    turned = np.zeros(len(nodes), bool)
    for load in (load for case in model.load_cases.values() for load in case if isinstance(load, NodeLoad)):
        if any(moment := load.components()[3:]):
            about = np.abs(axes @ moment) > (2 * kink + 1e-9) * np.linalg.norm(moment)
            turned |= about & (nodes == model.node_index[load.node])
    return turned
