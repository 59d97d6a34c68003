"""Rigid floors: surfaces whose nodes move as one body in their plane, as constraints."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from scipy.sparse import block_diag, coo_matrix, csr_matrix, diags, vstack

from strutwork.arrays import Array, Indices, Mask
from strutwork.model import Model
from strutwork.model.surfaces.polygon import Polygon
from strutwork.structure.freedoms import Freedoms
from strutwork.structure.mesh import Mesh
from strutwork.structure.spin import Spins

# In radians. Up to this the ties stay as they were, which spares most paths from solving them again.
_SMALL_TURN = 1e-4


def floor_nodes(model: Model) -> dict[str, Indices]:
    """The numbers of the nodes of the members that lie in each rigid surface."""
    rigid = {name: surface for name, surface in model.surfaces.items() if surface.rigid}
    if not rigid:
        return {}
    joined = np.unique(model.columns.ends)
    points = model.columns.points[joined]
    return {name: joined[surface.polygon(model.nodes).points_in(points)] for name, surface in rigid.items()}


@dataclass(frozen=True)
class Floors:
    """`ties` (ties, nodes × freedoms) are the lengths that the floors keep at zero, per small displacement.

    `turns` (floors, nodes × freedoms) give the sine of each floor's turn θ in its plane. A large one also
    draws its nodes in by (1 − cos θ) times their `arms` (ties, floors).
    """

    ties: csr_matrix
    turns: csr_matrix
    arms: csr_matrix

    @classmethod
    def of(cls, model: Model, mesh: Mesh, freedoms: Freedoms, spins: Spins) -> Self:
        nothing = csr_matrix((0, freedoms.number.size))
        floors = [cls(nothing, nothing, csr_matrix((0, 0)))]
        for name, nodes in floor_nodes(model).items():
            if len(nodes) > 1:
                polygon = model.surfaces[name].polygon(model.nodes)
                turning = _turning(mesh, freedoms, spins, polygon.normal)[nodes]
                floors.append(cls(*_ties(polygon, mesh.points, nodes, turning)))
        if len(floors) == 1:
            return floors[0]
        ties, turns, arms = zip(*((each.ties, each.turns, each.arms) for each in floors[1:]), strict=True)
        return cls(csr_matrix(vstack(ties)), csr_matrix(vstack(turns)), csr_matrix(block_diag(arms)))

    def __len__(self) -> int:
        return int(self.turns.shape[0])

    def gaps(self, displacements: Array, large: bool) -> Array:
        """The gap in each tie: (ties,).

        `large` rotations of nodes do not add up, so they are tied step by step, with no gap.
        """
        gaps = self.ties @ displacements.ravel()
        if large:
            sines = self._sines(displacements)
            gaps = np.where(self._hold_rotations, 0.0, gaps + self.arms @ (1 - np.sqrt(1 - sines**2)))
        return np.asarray(gaps)

    def drawing_in(self, displacements: Array) -> csr_matrix | None:
        """What large turns add to the rates of the gaps, beyond `ties`. None while all are small."""
        if not (sines := self._sines(displacements)).any():
            return None
        return csr_matrix(self.arms @ diags(sines / np.sqrt(1 - sines**2)) @ self.turns)

    def geometric_stiffness(self, displacements: Array, multipliers: Array) -> csr_matrix:
        """The geometric stiffness of the forces in the ties: (nodes × freedoms)².

        A squeezed floor would turn further.
        """
        curvatures = (multipliers @ self.arms) * (1 - self._sines(displacements) ** 2) ** -1.5
        return csr_matrix(self.turns.T @ diags(curvatures) @ self.turns)

    def _sines(self, displacements: Array) -> Array:
        sines = self.turns @ displacements.ravel()
        return np.asarray(sines - sines.clip(-_SMALL_TURN, _SMALL_TURN))

    @cached_property
    def _hold_rotations(self) -> Mask:
        return np.asarray(abs(self.ties) @ (np.arange(self.ties.shape[1]) % 6 >= 3) > 0)


def _turning(mesh: Mesh, freedoms: Freedoms, spins: Spins, normal: Array) -> Mask:
    """The nodes that turn with a floor: (nodes,). One that is held only against spinning would lock it."""
    about = freedoms.of_all(len(mesh.points))[:, 3:, 3:] @ normal
    turning = np.asarray(np.all((np.abs(about) < 1e-9) | ~freedoms.idle[:, 3:], axis=1))
    turning[mesh.ends[np.isin(mesh.member, spins.members)]] = False
    return turning


def _ties(polygon: Polygon, points: Array, nodes: Indices, turning: Mask) -> tuple[csr_matrix, ...]:
    """The floor slides with a first node and turns with the line to a second; the ties are what is left."""
    flat = polygon.flattened(points[nodes])
    first = np.linalg.norm(flat - flat.mean(axis=0), axis=1).argmax()
    arms = flat - flat[first]
    second = np.linalg.norm(arms, axis=1).argmax()
    # How each node moves, along the polygon's two axes, for a unit turn about the first.
    swing = arms[:, ::-1] * [-1, 1]
    count = len(nodes)
    size = polygon.size
    # Three ties a node: two slides and a turn. Each has terms in that node, the first and the second.
    own = np.zeros((3, 6))
    own[:2, :3] = polygon.axes[:2]
    own[2, 3:] = size * polygon.normal
    slide = own * [[1], [1], [0]]
    turn = swing[second] @ own[:2] / (arms[second] @ arms[second])
    turned = np.column_stack([swing, np.full(count, size)])[..., None] * turn
    blocks = np.stack([np.tile(own, (count, 1, 1)), turned - slide, -turned])
    sources = np.stack([nodes, np.full(count, nodes[first]), np.full(count, nodes[second])])
    rows = np.broadcast_to(np.arange(3 * count).reshape(count, 3, 1), blocks.shape)
    columns = np.broadcast_to(6 * sources[..., None, None] + np.arange(6), blocks.shape)
    matrix = coo_matrix(
        (blocks.ravel(), (rows.ravel(), columns.ravel())), (3 * count, 6 * len(points))
    ).tocsr()
    kept = np.column_stack([np.arange(count) != first] * 2 + [turning])
    matrix = matrix[kept.ravel()]
    matrix.data[np.abs(matrix.data) < 1e-13] = 0
    matrix.eliminate_zeros()
    turns = np.zeros((len(points), 6))
    turns[nodes[first]] = -turn
    turns[nodes[second]] = turn
    return matrix, csr_matrix(turns.ravel()), csr_matrix(np.pad(arms, ((0, 0), (0, 1)))[kept][:, None])
