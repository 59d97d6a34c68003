"""Supports, and the numbering of what they leave free."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from scipy.linalg import block_diag
from scipy.sparse import coo_matrix, csr_matrix
from scipy.sparse.csgraph import reverse_cuthill_mckee

from strutwork.arrays import Array, Indices, Mask
from strutwork.linalg.factors import block_diagonal
from strutwork.model import FREEDOMS, Model
from strutwork.model.members import SENSES
from strutwork.structure.mesh import Mesh
from strutwork.structure.spin import Spins

# A rotation is unresisted where the members' axes have less than this, squared, along it.
_UNRESISTED = 1e-12

_HELD = np.zeros(1)


@dataclass(frozen=True)
class NodeAxes:
    """Nodes whose freedoms do not lie along the global axes."""

    turned: Indices
    turns: Array
    """(turned, freedoms, freedoms), with each node's own axes as rows."""

    def to_own(self, nodal: Array) -> Array:
        """Values (nodes, freedoms) from global axes to each node's own."""
        return self._turn(nodal, "nij,nj->ni")

    def to_global(self, nodal: Array) -> Array:
        return self._turn(nodal, "nji,nj->ni")

    def of_all(self, nodes: int) -> Array:
        """(nodes, freedoms, freedoms): the own axes of every node, as rows."""
        turns = np.tile(np.eye(self.turns.shape[1]), (nodes, 1, 1))
        turns[self.turned] = self.turns
        return turns

    def _turn(self, nodal: Array, product: str) -> Array:
        if not len(self.turned):
            return nodal
        result = nodal.copy()
        result[self.turned] = np.einsum(product, self.turns, nodal[self.turned])
        return result


@dataclass(frozen=True)
class Supports(NodeAxes):
    """`fixed`, `springs` and `one_way` are (nodes, freedoms), in the nodes' own axes."""

    fixed: Mask
    springs: Array
    one_way: Indices
    """−1 for a spring that acts only while its node is below its rest, 1 only while above, and else 0."""

    @classmethod
    def of(cls, model: Model, nodes: int, bearing: float) -> Self:
        """A fixed support that acts one way becomes a spring of the stiffness `bearing`."""
        names = FREEDOMS[model.dimension]
        fixed, springs = np.zeros((nodes, len(names)), bool), np.zeros((nodes, len(names)))
        one_way, turns = np.zeros(fixed.shape, int), {}
        for name, support in model.supports.items():
            node = model.node_index[name]
            fixed[node] = [direction in support.fix for direction in names]
            springs[node] = [getattr(support.springs, direction) or 0 for direction in names]
            one_way[node, model.dimension - 1] = SENSES[support.only]
            if support.is_turned:
                turns[node] = block_diag(support.sliding_axes, support.turning_axes)[
                    : len(names), : len(names)
                ]
        springs[fixed & (one_way != 0)] = bearing
        return cls(*_as_arrays(turns, len(names)), fixed & (one_way == 0), springs, one_way)

    @cached_property
    def holding(self) -> Mask:
        return self.fixed | (self.springs > 0)

    @property
    def supported(self) -> Mask:
        """(nodes,)"""
        return np.asarray(self.holding.any(axis=1))

    @property
    def held_rotations(self) -> Array:
        """(nodes, 3, 3) in space: the sum of a·aᵀ over the axes a about which each node is held."""
        axes = self.of_all(len(self.fixed))[:, 3:, 3:] * self.holding[:, 3:, None]
        return axes.swapaxes(1, 2) @ axes

    def reactions(self, unbalanced: Array) -> Array:
        """The part of the members' pull less the loads (nodes, freedoms) that the supports take."""
        return self.to_global(self.to_own(unbalanced) * self.holding)


@dataclass(frozen=True)
class Freedoms(NodeAxes):
    """The unknowns of the equations. Vectors of them have the length `size`."""

    number: Indices
    """(nodes, freedoms), in the nodes' own axes; `size` where there is no unknown."""
    size: int
    idle: Mask
    """(nodes, freedoms): held only because nothing resists them. A load on one is a mechanism."""
    springs: Array
    """(size,): the supports' springs."""
    one_way: Indices
    """(size,): see `Supports.one_way`."""

    @classmethod
    def of(cls, mesh: Mesh, supports: Supports, resisted: Mask, spins: Spins) -> Self:
        """`resisted` (elements, 2, rotations) tells which local rotations each element's ends resist."""
        axes, idle = _idle_rotations(mesh, supports, resisted)
        lonely = np.bincount(mesh.ends.ravel(), minlength=len(idle)) == 0
        idle[lonely] = ~supports.holding[lonely]
        axes, spinning = _held_spins(axes, ~(supports.holding | idle), spins)
        free = ~(supports.fixed | idle | spinning)
        number, size = numbered(free, mesh.ends), int(free.sum())
        springs, one_way = np.zeros(size + 1), np.zeros(size + 1, int)
        springs[number], one_way[number] = supports.springs, supports.one_way
        return cls(axes.turned, axes.turns, number, size, idle, springs[:size], one_way[:size])

    @cached_property
    def slot(self) -> Indices:
        """(size,): where each unknown stands in a flattened array of (nodes, freedoms)."""
        return np.argsort(self.number.ravel(), kind="stable")[: self.size]

    @cached_property
    def to_nodal(self) -> csr_matrix:
        """`scatter` as a matrix (nodes × freedoms, size). Its transpose is `gather`."""
        return block_diagonal(self.of_all(len(self.number)).swapaxes(1, 2)).tocsc()[:, self.slot].tocsr()

    def to_ends(self, ends: Indices) -> csr_matrix:
        """The rows of `to_nodal` for elements between the nodes `ends` (elements, 2)."""
        count = self.number.shape[1]
        return self.to_nodal[(ends[..., None] * count + np.arange(count)).ravel()]

    def gather(self, nodal: Array) -> Array:
        """The vector of the unknowns' parts of global values (nodes, freedoms)."""
        return self.to_own(nodal).take(self.slot)

    def scatter(self, vector: Array) -> Array:
        """Global values (nodes, freedoms) of a vector; zero where there is no unknown."""
        return self.to_global(np.concatenate((vector, _HELD)).take(self.number))


def numbered(free: Mask, ends: Indices) -> Indices:
    """Numbers for the `free` freedoms (nodes, freedoms) that keep the band narrow. Others get the count."""
    order = _narrow_order(ends, np.count_nonzero(free, axis=1) > 0)
    size = int(free.sum())
    number = np.full(free.shape, size)
    number[order] = np.where(free[order], np.cumsum(free[order]).reshape(-1, free.shape[1]) - 1, size)
    return number


def _as_arrays(turns: dict[int, Array], count: int) -> tuple[Indices, Array]:
    return np.array(list(turns), dtype=int), np.array(list(turns.values())).reshape(-1, count, count)


def _idle_rotations(mesh: Mesh, supports: Supports, resisted: Mask) -> tuple[NodeAxes, Mask]:
    """Axes for the nodes in which each unresisted rotation is one freedom, and which those are."""
    count, rotations = supports.fixed.shape[1], resisted.shape[2]
    idle = np.zeros(supports.fixed.shape, bool)
    idle[:, -rotations:] = ~supports.holding[:, -rotations:]
    idle[mesh.ends[resisted.all(axis=2)]] = False
    partly = resisted.any(axis=2) & idle[mesh.ends].any(axis=2)
    if not partly.any():
        return supports, idle

    axes = mesh.axes[np.nonzero(partly)[0]] * resisted[partly][:, :, None]
    resistance = np.zeros((len(idle), 3, 3))
    np.add.at(resistance, mesh.ends[partly], axes.swapaxes(1, 2) @ axes)
    turns = dict(zip(supports.turned.tolist(), supports.turns.copy(), strict=True))
    for node in np.unique(mesh.ends[partly]):
        turn, loose = turns.get(node, np.eye(count)), np.flatnonzero(idle[node])
        amount, directions = np.linalg.eigh(turn[loose, 3:] @ resistance[node] @ turn[loose, 3:].T)
        idle[node, loose] = amount < _UNRESISTED
        if idle[node].any():
            turn[loose] = directions.T @ turn[loose]
            turns[node] = turn
    return NodeAxes(*_as_arrays(turns, count)), idle


def _held_spins(axes: NodeAxes, free: Mask, spins: Spins) -> tuple[NodeAxes, Mask]:
    """`axes`, turned further so that each spin is one of the `free` rotations, and which those are."""
    spinning = np.zeros_like(free)
    turns = dict(zip(axes.turned.tolist(), axes.turns.copy(), strict=True))
    for node in np.unique(spins.nodes).tolist():
        turn, loose = turns.setdefault(node, np.eye(6)), 3 + np.flatnonzero(free[node, 3:])
        parts = turn[loose, 3:] @ spins.axes[spins.nodes == node].T
        amount, directions = np.linalg.eigh(parts @ parts.T)
        turn[loose], spinning[node, loose] = directions.T @ turn[loose], amount > 0.1
    return NodeAxes(*_as_arrays(turns, free.shape[1])), spinning


def _narrow_order(ends: Indices, movable: Mask) -> Indices:
    """The movable nodes as given or by reverse Cuthill-McKee, whichever keeps joined nodes closer."""
    given = np.flatnonzero(movable)
    pairs = (np.cumsum(movable) - 1)[ends[movable[ends].all(axis=1)]]
    if not len(pairs):
        return given
    graph = coo_matrix((np.ones(len(pairs)), pairs.T), shape=(len(given),) * 2).tocsr()
    order = reverse_cuthill_mckee(graph + graph.T, symmetric_mode=True)
    narrower = np.ptp(np.argsort(order)[pairs], axis=1).max() < np.ptp(pairs, axis=1).max()
    return given[order] if narrower else given
