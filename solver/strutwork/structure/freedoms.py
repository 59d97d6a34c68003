"""Supports, and the numbering of what they leave free."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import reverse_cuthill_mckee

from strutwork.arrays import Array, Indices, Mask
from strutwork.model import FREEDOMS, Model
from strutwork.structure.mesh import Mesh

# A rotation is unresisted where the members' axes have less than this, squared, along it.
_UNRESISTED = 1e-12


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

    def _turn(self, nodal: Array, product: str) -> Array:
        if not len(self.turned):
            return nodal
        result = nodal.copy()
        result[self.turned] = np.einsum(product, self.turns, nodal[self.turned])
        return result


@dataclass(frozen=True)
class Supports(NodeAxes):
    """`fixed` and `springs` are (nodes, freedoms), in the nodes' own axes."""

    fixed: Mask
    springs: Array

    @classmethod
    def of(cls, model: Model, nodes: int) -> Self:
        names = FREEDOMS[model.dimension]
        fixed, springs = np.zeros((nodes, len(names)), bool), np.zeros((nodes, len(names)))
        turns = {}
        for name, support in model.supports.items():
            node = model.node_index[name]
            fixed[node] = [direction in support.fix for direction in names]
            springs[node] = [getattr(support.springs, direction) or 0 for direction in names]
            if support.angle:
                cos, sin = np.cos(np.radians(support.angle)), np.sin(np.radians(support.angle))
                turns[node] = np.kron(np.eye(len(names) // 3), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        return cls(*_as_arrays(turns, len(names)), fixed, springs)

    @cached_property
    def holding(self) -> Mask:
        return self.fixed | (self.springs > 0)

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

    @classmethod
    def of(cls, mesh: Mesh, supports: Supports, resisted: Mask) -> Self:
        """`resisted` (elements, 2, rotations) tells which local rotations each element's ends resist."""
        axes, idle = _idle_rotations(mesh, supports, resisted)
        lonely = np.bincount(mesh.ends.ravel(), minlength=len(idle)) == 0
        idle[lonely] = ~supports.holding[lonely]
        free = ~(supports.fixed | idle)
        number, size = numbered(free, mesh.ends), int(free.sum())
        springs = np.zeros(size + 1)
        springs[number] = supports.springs
        return cls(axes.turned, axes.turns, number, size, idle, springs[:size])

    @cached_property
    def slot(self) -> Indices:
        """(size,): where each unknown stands in a flattened array of (nodes, freedoms)."""
        return np.argsort(self.number.ravel(), kind="stable")[: self.size]

    def gather(self, nodal: Array) -> Array:
        """The vector of the unknowns' parts of global values (nodes, freedoms)."""
        return self.to_own(nodal).ravel()[self.slot]

    def scatter(self, vector: Array) -> Array:
        """Global values (nodes, freedoms) of a vector; zero where there is no unknown."""
        return self.to_global(np.append(vector, 0.0)[self.number])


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
