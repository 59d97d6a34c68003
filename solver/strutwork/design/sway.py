"""What axial forces do to a frame that has moved: the P-Δ effect, and the factor at which it buckles."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array
from strutwork.linalg.factors import Factor
from strutwork.model import FREEDOMS
from strutwork.structure import Structure
from strutwork.structure.framing import Framing
from strutwork.structure.framing.connectivity import UPRIGHT, Run
from strutwork.structure.framing.probing import braced_factor

_LANCZOS_STEPS = 12
# The share of a push sideways that a mode must take, to be one of sway.
_PARTICIPATION = 0.1
# ∫w'² over L, by the turns of the ends from the chord, where neither, the start, the end or both are pinned.
_BOWING = np.array([[[4, -1], [-1, 4]], [[0, 0], [0, 6]], [[6, 0], [0, 0]], [[0, 0], [0, 0]]]) / 30


class PDelta:
    """The geometric stiffness of axial forces (Przemieniecki 1968, 15.3), with one cubic from joint to joint.

    A member's own buckling and the growth of its moments between its ends are left to its check, and so
    nothing here depends on where it is split. No section changes it. `axial` forces are (members,).
    """

    def __init__(self, framing: Framing) -> None:
        connectivity, bays = framing.connectivity, list(_bays(framing))
        mesh, dimension = connectivity.mesh, framing.model.dimension
        self._mesh, self._bay = mesh, connectivity.owners(bays)
        self._ends = np.array([(bay.nodes[0], bay.nodes[-1]) for bay in bays])
        chords = np.diff(connectivity.points[self._ends], axis=1)[:, 0]
        self._length = np.linalg.norm(chords, axis=1)
        along = chords / self._length[:, None]
        across = mesh.axes[[bay.members[0] for bay in bays], 1:dimension]
        self._about = np.cross(along[:, None], across)
        self._sense = np.sign((connectivity.along * along[self._bay]).sum(axis=1))
        offsets = connectivity.points[mesh.ends] - connectivity.points[self._ends[self._bay, :1]]
        self._shares = (offsets * along[self._bay, None]).sum(axis=2) / self._length[self._bay, None]

        # For each plane of bending: the chord's turn, and each end's turn from it, by the ends' freedoms.
        turns = np.zeros((len(bays), dimension - 1, 3, 2, 6))
        turns[:, :, 0, :, :3] = across[:, :, None] * np.array([[-1], [1]]) / self._length[:, None, None, None]
        turns[:, :, 1:] = -turns[:, :, :1]
        turns[:, :, 1, 0, 3:] = turns[:, :, 2, 1, 3:] = self._about
        self._turns = turns[..., [FREEDOMS[3].index(name) for name in FREEDOMS[dimension]]]
        self._weights = np.array([_weights(framing, bay) for bay in bays])[:, : dimension - 1]

    def loads(self, axial: Array, displacements: Array) -> Array:
        """(nodes, freedoms): those with which the axial forces push the displaced frame further."""
        loads = np.zeros_like(displacements)
        np.add.at(
            loads, self._ends, -np.einsum("bpkef,bpk->bef", self._turns, self._moments(axial, displacements))
        )
        return loads

    def basic_forces(self, axial: Array, displacements: Array) -> Array:
        """(members, basic): what the same adds to the moments in the members."""
        ends = np.einsum("bpe,bpd->bed", self._moments(axial, displacements)[..., 1:] * [-1, 1], self._about)
        start, end = ends[self._bay, :1], ends[self._bay, 1:]
        vectors = (start + self._shares[..., None] * (end - start)) * self._sense[:, None, None]
        about_y, about_z = np.einsum("med,mad->ame", vectors, self._mesh.axes[:, 1:])
        nothing = np.zeros((len(vectors), 1))
        return np.hstack([nothing, about_z, -about_y, nothing])[:, : displacements.shape[1]]

    def leaning(self, axial: Array, axis: int) -> Array:
        """The loads that stand for a sway of one radian along `axis`: the weight on each level, sideways."""
        mesh = self._mesh
        loads = np.zeros((len(mesh.points), len(FREEDOMS[mesh.dimension])))
        np.add.at(loads[:, axis], mesh.ends, np.outer(axial * mesh.axes[:, 0, mesh.dimension - 1], [1, -1]))
        return loads

    def _moments(self, axial: Array, displacements: Array) -> Array:
        """(bays, planes, 3), which do work on the turns. Tension stiffens a chord, but no bending."""
        force = np.bincount(self._bay, axial * self._mesh.member_length)
        turns = np.einsum("bpkef,bef->bpk", self._turns, displacements[self._ends])
        scale = np.column_stack([force, *[np.minimum(force, 0)] * 2])
        return scale[:, None] * np.einsum("bpkl,bpl->bpk", self._weights, turns)


class FrameBuckling:
    """The factors on axial forces at which a frame with these sections buckles; infinite if it cannot."""

    def __init__(self, structure: Structure, p_delta: PDelta) -> None:
        self._structure, self._p_delta = structure, p_delta

    def by_sway(self, axial: Array) -> float:
        """α_cr of EN 1993-1-1, 5.2.1: of the lowest mode that a push sideways brings out."""
        axes = range(self._structure.dimension - 1)
        pushes = (self._structure.freedoms.gather(self._p_delta.leaning(axial, axis)) for axis in axes)
        return min(self._lowest(axial, push, _PARTICIPATION) for push in pushes)

    def in_any_mode(self, axial: Array) -> float:
        freedoms = self._structure.freedoms
        shape = freedoms.scatter(np.random.default_rng(0).standard_normal(freedoms.size))
        return self._lowest(axial, freedoms.gather(self._p_delta.loads(axial, shape)), 0.0)

    def _lowest(self, axial: Array, push: Array, participation: float) -> float:
        """By Lanczos's method from `push`, among the modes that take this share of its work."""
        freedoms = self._structure.freedoms
        if not np.abs(push).max(initial=0) > 1e-9 * np.abs(axial).max():
            return np.inf
        shapes, pushes, responses = (np.zeros((0, freedoms.size)) for _ in range(3))
        for _ in range(_LANCZOS_STEPS):
            shape = self._factor.solve(push)
            whole = shape @ push
            for _ in range(2):
                parts = shapes @ push
                shape, push = shape - parts @ shapes, push - parts @ pushes
            if not (size := shape @ push) > 1e-10 * whole > 0:
                break
            shapes, pushes = np.vstack([shapes, shape / size**0.5]), np.vstack([pushes, push / size**0.5])
            push = freedoms.gather(self._p_delta.loads(axial, freedoms.scatter(shapes[-1])))
            responses = np.vstack([responses, push])
        if not len(shapes):
            return np.inf
        inverses, modes = np.linalg.eigh(shapes @ responses.T)
        inverse = inverses[modes[0] ** 2 >= participation].max(initial=0)
        return float(1 / inverse) if inverse > 0 else np.inf

    @cached_property
    def _factor(self) -> Factor:
        return braced_factor(self._structure)


def _bays(framing: Framing) -> Iterator[Run]:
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


def _weights(framing: Framing, bay: Run) -> Array:
    """(2, 3, 3): ∫w'² over L in each plane, by the three turns."""
    weights = np.zeros((2, 3, 3))
    weights[:, 0, 0] = 1
    for plane, moment in enumerate(("M", "M_minor")):
        start, end = (
            framing.connectivity.joint(bay.members[side], bay.nodes[side], moment) == 0 for side in (0, -1)
        )
        weights[plane, 1:, 1:] = _BOWING[start + 2 * end]
    if any(framing.model.members[framing.member_names[each]].restraints for each in bay.members):
        # Restraints keep it straight sideways, but do not keep a column from leaning.
        weights[1] = np.diag([framing.connectivity.rise[bay.members[0]] >= UPRIGHT, 0, 0])
    return weights
