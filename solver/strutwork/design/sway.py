"""What axial forces do to a frame that has moved: the P-Δ effect, and the factor at which it buckles."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_matrix

from strutwork.arrays import Array
from strutwork.linalg.factors import block_diagonal, sparse_rows
from strutwork.linalg.lanczos import largest_eigenpairs
from strutwork.model import FREEDOMS
from strutwork.structure import Structure
from strutwork.structure.braced import BracedStiffness
from strutwork.structure.framing import Framing
from strutwork.structure.framing.angles import UPRIGHT
from strutwork.structure.framing.connectivity import Run
from strutwork.structure.restraints.straightening import straightening

# The residual at which the search for a mode ends. Its factor then errs by about the square.
_RESIDUAL = 3e-3
# The sine of the slope from which a member's compression makes a frame sway.
_STEEP = 0.5
# Between rigid floors a column sways at π²EI/h², and at 12EI/h² if it is kept straight. None loses more.
_MOST_BOWING = 12 / np.pi**2
# ∫w'² over L, by the turns of the ends from the chord, where neither, the start, the end or both are pinned.
_BOWING = np.array([[[4, -1], [-1, 4]], [[0, 0], [0, 6]], [[6, 0], [0, 0]], [[0, 0], [0, 0]]]) / 30


class PDelta:
    """The geometric stiffness of axial forces (Przemieniecki 1968, 15.3), with one cubic from joint to joint.

    A member's own buckling and the growth of its moments between its ends are left to its check, and so
    nothing here depends on where it is split. No section changes it. `axial` forces are (members,).
    A restraint hands any push on an inner joint of its beam to the joints that are braced.
    """

    def __init__(self, framing: Framing) -> None:
        connectivity, runs = framing.connectivity, list(straight_runs(framing))
        mesh, dimension = connectivity.mesh, framing.model.dimension
        self._mesh, self._run = mesh, connectivity.owners(runs)
        self._ends = np.array([(run.nodes[0], run.nodes[-1]) for run in runs])
        chords = np.diff(connectivity.points[self._ends], axis=1)[:, 0]
        self._length = np.linalg.norm(chords, axis=1)
        along = chords / self._length[:, None]
        across = mesh.axes[[run.members[0] for run in runs], 1:dimension]
        self._about = np.cross(along[:, None], across)
        self._sense = np.sign((connectivity.along * along[self._run]).sum(axis=1))
        offsets = connectivity.points[mesh.ends] - connectivity.points[self._ends[self._run, :1]]
        self._shares = (offsets * along[self._run, None]).sum(axis=2) / self._length[self._run, None]

        # For each plane of bending: the chord's turn, and each end's turn from it, by the ends' freedoms.
        turns = np.zeros((len(runs), dimension - 1, 3, 2, 6))
        turns[:, :, 0, :, :3] = across[:, :, None] * np.array([[-1], [1]]) / self._length[:, None, None, None]
        turns[:, :, 1:] = -turns[:, :, :1]
        turns[:, :, 1, 0, 3:] = turns[:, :, 2, 1, 3:] = self._about
        own = [FREEDOMS[3].index(name) for name in FREEDOMS[dimension]]
        columns = (self._ends[..., None] * len(own) + np.arange(len(own))).reshape(len(runs), -1)
        blocks = turns[..., own].reshape(len(runs), -1, columns.shape[1])
        self.turns = sparse_rows(blocks, columns, len(mesh.points) * len(own))
        self._straightening = straightening(framing)
        if self._straightening is not None:
            self.turns = self.turns @ self._straightening
        self._pushes = (-self.turns.T).tocsr()
        self._weights = _weights(framing, runs)[:, : dimension - 1]
        self._is_sway = (abs(along[:, dimension - 1]) > _STEEP)[:, None, None] & (np.arange(3) == 0)

    def loads(self, axial: Array, displacements: Array) -> Array:
        """(nodes, freedoms): those with which the axial forces push the displaced frame further."""
        return np.reshape(self._pushes @ self._moments(axial, displacements).ravel(), displacements.shape)

    def softening(self, axial: Array, sway_only: bool = False) -> csr_matrix:
        """Minus the geometric stiffness, over the `turns`; or only the part from steep members' chords."""
        blocks = -self._scales(axial)[..., None] * self._weights
        return block_diagonal((blocks * self._is_sway[..., None] if sway_only else blocks).reshape(-1, 3, 3))

    def basic_forces(self, axial: Array, displacements: Array) -> Array:
        """(members, basic): what the same adds to the moments in the members."""
        ends = np.einsum("bpe,bpd->bed", self._moments(axial, displacements)[..., 1:] * [-1, 1], self._about)
        start, end = ends[self._run, :1], ends[self._run, 1:]
        vectors = (start + self._shares[..., None] * (end - start)) * self._sense[:, None, None]
        about_y, about_z = np.einsum("med,mad->ame", vectors, self._mesh.axes[:, 1:])
        nothing = np.zeros((len(vectors), 1))
        return np.hstack([nothing, about_z, -about_y, nothing])[:, : displacements.shape[1]]

    def shortening(self, displacements: Array) -> Array:
        """(members,): the strain ½ψ² by which its turning and bowing draw each one's ends together."""
        turns = (self.turns @ displacements.ravel()).reshape(self._weights.shape[:3])
        return np.asarray(np.einsum("bpk,bpkl,bpl->b", turns, self._weights, turns)[self._run] / 2)

    def leaning(self, axial: Array, axis: int) -> Array:
        """The loads that stand for a sway of one radian along `axis`: the weight on each level, sideways."""
        mesh = self._mesh
        loads = np.zeros((len(mesh.points), len(FREEDOMS[mesh.dimension])))
        np.add.at(loads[:, axis], mesh.ends, np.outer(axial * mesh.axes[:, 0, mesh.dimension - 1], [1, -1]))
        if self._straightening is None:
            return loads
        return np.reshape(loads.ravel() @ self._straightening, loads.shape)

    def _moments(self, axial: Array, displacements: Array) -> Array:
        """The moments that do work on the turns: (runs, planes, 3)."""
        turns = (self.turns @ displacements.ravel()).reshape(self._weights.shape[:3])
        return self._scales(axial) * np.einsum("bpkl,bpl->bpk", self._weights, turns)

    def _scales(self, axial: Array) -> Array:
        """N·L for each turn: (runs, 1, 3). Tension stiffens a chord, but no bending."""
        force = np.bincount(self._run, axial * self._mesh.member_length)[:, None, None]
        return np.where(np.arange(3) == 0, force, np.minimum(force, 0))


class FrameBuckling:
    """The factors on axial forces at which a frame with these sections buckles; infinite if it cannot.

    `springs` (size,) are those of the supports that act, where some have let go.
    """

    def __init__(self, structure: Structure, p_delta: PDelta, springs: Array | None = None) -> None:
        self._structure = structure
        self._p_delta = p_delta
        self._stiffness = BracedStiffness(structure, springs)

    def by_sway(self, axial: Array) -> float:
        """α_cr of EN 1993-1-1, 5.2.1, whatever the members would do between their joints.

        The mode is that of the frame with its steep members taken as straight. Rayleigh's quotient then
        takes in their bowing, and errs by 1.3 % for a cantilever, the worst case.
        """
        straight = self._p_delta.softening(axial, sway_only=True)
        factor, turns = self._lowest(axial, straight)
        if np.isinf(factor):
            return factor
        bowing = (turns @ (self._p_delta.softening(axial) @ turns)) / (turns @ (straight @ turns))
        return factor / float(np.clip(bowing, 1, _MOST_BOWING))

    def in_any_mode(self, axial: Array) -> float:
        return self._lowest(axial, self._p_delta.softening(axial))[0]

    def _lowest(self, axial: Array, softening: csr_matrix) -> tuple[float, Array]:
        """The lowest factor, and the turns of its mode."""
        turns, to_loads = self._turns

        def pushes(shapes: Array) -> Array:
            return np.asarray(to_loads @ (softening @ (turns @ shapes)))

        first = pushes(np.random.default_rng(0).standard_normal((turns.shape[1], 1)))
        if np.abs(first).max(initial=0) > 1e-9 * np.abs(axial).max():
            solve = self._stiffness.factor.solve
            inverses, modes = largest_eigenpairs(
                lambda shapes: solve(pushes(shapes)), self._stiffness.matrix, solve(first), 1, _RESIDUAL
            )
            if inverses.max(initial=0) > 0:
                return float(1 / inverses[0]), turns @ modes[0]
        return np.inf, np.zeros(0)

    @cached_property
    def _turns(self) -> tuple[csr_matrix, csr_matrix]:
        """The matrix from the unknowns to the turns, and its transpose."""
        turns = self._p_delta.turns @ self._structure.freedoms.to_nodal
        return turns, turns.T.tocsr()


def straight_runs(framing: Framing) -> Iterator[Run]:
    """The straight lengths of each physical member between joints and hinges."""
    connectivity = framing.connectivity
    for piece in framing.pieces:
        inner = [
            station
            for station, node in enumerate(piece.nodes[1:-1], 1)
            if piece.curved
            or connectivity.supported[node]
            or not set(connectivity.bearing[node]) <= set(piece.members)
            or any(
                connectivity.joint(each, node, "M") == 0 for each in piece.members[station - 1 : station + 1]
            )
        ]
        for first, last in pairwise([0, *inner, len(piece.members)]):
            yield Run(piece.members[first:last], piece.nodes[first : last + 1])


def _weights(framing: Framing, runs: list[Run]) -> Array:
    """(runs, 2, 3, 3): ∫w'² over L in each plane, by the three turns."""
    connectivity, weights = framing.connectivity, np.zeros((len(runs), 2, 3, 3))
    members = np.array([(run.members[0], run.members[-1]) for run in runs])
    at_end = connectivity.mesh.ends[members, 0] != [(run.nodes[0], run.nodes[-1]) for run in runs]
    pinned = connectivity.moment_joints[members, at_end.astype(int), :0:-1] == 0
    weights[..., 0, 0], weights[..., 1:, 1:] = 1, _BOWING[pinned[:, 0] + 2 * pinned[:, 1]]
    # Restraints keep it straight sideways, but do not keep a column from leaning.
    restrained = np.array([bool(member.restraints) for member in framing.model.members.values()])
    straight = connectivity.owners(runs)[restrained]
    weights[straight, 1] = 0
    weights[straight, 1, 0, 0] = connectivity.rise[members[straight, 0]] >= UPRIGHT
    return weights
