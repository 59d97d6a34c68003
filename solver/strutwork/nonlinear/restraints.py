"""Restraints on a path or in a motion: stiff springs that keep each held fibre in line with its joints.

They take no load from the frame. So each spring is at rest where linear statics would put its fibre, and
resists only what second-order effects, yielding or inertia add to that.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix

from strutwork.arrays import Array
from strutwork.structure import Loading, Mesh, Structure
from strutwork.structure.restrained import RestrainedRun, restrained_runs, restraint_places
from strutwork.structure.stability import Mechanism
from strutwork.structure.statics import Statics

# In EI_minor/l³, for elements of length l. Winter's full bracing of a strut takes 4π² of them.
_STIFFNESS = 200
# The sine of the slope from which a run sways with the frame, as a column does.
_STEEP = 0.7


@dataclass(frozen=True)
class RestraintSprings:
    """`gauges` (springs, nodes × freedoms) give each spring's stretch, times the root of its stiffness."""

    structure: Structure
    gauges: csr_matrix
    at_rest: Array
    """(patterns, springs): what the gauges read by linear statics."""

    @classmethod
    def of(cls, structure: Structure, patterns: Sequence[Loading]) -> "RestraintSprings | None":
        if not (runs := restrained_runs(structure)):
            return None
        moved, sways = _linear_shapes(structure, patterns)
        blocks = [_gauges(structure, run, sways) for run in runs]
        firsts = np.cumsum([0, *map(len, blocks)])
        rows = [
            np.arange(first, first + len(block)).repeat(block[0].size)
            for first, block in zip(firsts, blocks, strict=False)
        ]
        columns = [
            np.tile((6 * run.nodes[:, None] + np.arange(6)).ravel(), len(block))
            for run, block in zip(runs, blocks, strict=True)
        ]
        values = np.concatenate([block.ravel() for block in blocks])
        gauges = coo_matrix(
            (values, (np.concatenate(rows), np.concatenate(columns))), (firsts[-1], sways[0].size)
        ).tocsr()
        gauges.eliminate_zeros()
        if not gauges.nnz:
            return None
        return cls(structure, gauges, (gauges @ moved.reshape(len(moved), -1).T).T)

    def stretches(self, displacements: Array, factors: Array) -> Array:
        return np.asarray(self.gauges @ displacements.ravel() - factors @ self.at_rest)

    def resistance(self, displacements: Array, factors: Array) -> Array:
        """(nodes, freedoms): the loads that the springs hold in equilibrium."""
        return np.reshape(self._transposed @ self.stretches(displacements, factors), displacements.shape)

    @cached_property
    def stiffness(self) -> csr_matrix:
        """(size, size)"""
        of_unknowns = self.gauges @ self.structure.freedoms.to_nodal
        return of_unknowns.T @ of_unknowns

    @cached_property
    def _transposed(self) -> csr_matrix:
        return self.gauges.T.tocsr()


def with_nodes_at_restraints(whole: Structure, divisions: int) -> Structure:
    """`whole.divided`, where a member with separate restraints has that many elements between each two."""
    mesh = Mesh.of(whole.model)
    cuts: list[tuple[int, float]] = []
    for index, member in enumerate(whole.model.members.values() if whole.dimension == 3 else ()):
        length = mesh.member_length[index]
        if member.restraints and not whole.stated_divisions[index]:
            inside = {round(at / length, 3) for at in restraint_places(member, length) or ()}
            cuts += [(index, place) for place in inside if 0.01 < place < 0.99]
    members, places = np.reshape(cuts, (-1, 2)).T
    mesh = mesh.cut(members.astype(int), places)
    stated = whole.stated_divisions[mesh.member]
    return whole.on(mesh.divided(np.where(stated > 0, stated, divisions)))


def _linear_shapes(structure: Structure, patterns: Sequence[Loading]) -> tuple[Array, Array]:
    """Under each pattern, and under a push on every joint along x and along y. Zero for a mechanism."""
    pushes, taut = np.zeros((2, *structure.nodal_shape)), np.zeros(len(structure.mesh.ends), bool)
    joints = np.unique(structure.mesh.ends[structure.mesh.fractions == [0, 1]])
    pushes[0, joints, 0] = pushes[1, joints, 1] = 1
    loadings = [*patterns, *(replace(structure.loading(None), nodal=push) for push in pushes)]
    try:
        statics = Statics(structure)
        shapes = np.array([statics.solve(loading, taut).displacements for loading in loadings])
    except Mechanism:
        shapes = np.zeros((len(loadings), *structure.nodal_shape))
    return shapes[:-2], shapes[-2:]


def _gauges(structure: Structure, run: RestrainedRun, sways: Array) -> Array:
    """(springs, stations, freedoms): w + h·φ of each held fibre, off the line between the joints."""
    distances, unit, along, sideways = run.distances, np.eye(len(run.nodes)), run.axes[0], run.axes[2]
    places: list[float] = []
    heights: list[float] = []
    for fibre in run.fibres:
        within = distances[
            (fibre.start - 1e-9 * distances[-1] <= distances)
            & (distances <= fibre.stop + 1e-9 * distances[-1])
        ]
        places += within.tolist() if fibre.stop > fibre.start else [fibre.start]
        heights += [fibre.height] * (len(places) - len(heights))
    weights = np.column_stack([np.interp(places, distances, each) for each in unit])
    weights[np.abs(weights) < 1e-9] = 0
    lateral = weights @ (unit - run.chords(run.braced))
    twist = weights @ (unit - run.chords(run.braced[[0, -1]])) * np.array(heights)[:, None]
    gauges = np.concatenate([lateral[..., None] * sideways, twist[..., None] * along], axis=2)
    if abs(along[2]) > _STEEP:
        gauges -= _of_sway(run, gauges, np.array(places), np.tensordot(sideways[:2], sways, 1))
    flexibility = (np.diff(distances) ** 3 * structure.compliances[run.elements, 4]).max()
    return gauges * np.sqrt(_STIFFNESS / flexibility)


def _of_sway(run: RestrainedRun, gauges: Array, places: Array, sway: Array) -> Array:
    """What the gauges read as a column bends in the frame's `sway`, per its drift. No rail resists that."""
    storey = np.searchsorted(run.distances[run.braced[1:-1]], places)
    drifts, rows = np.zeros_like(gauges), np.arange(len(gauges))
    drifts[rows, run.braced[storey], :3], drifts[rows, run.braced[storey + 1], :3] = -run.axes[2], run.axes[2]
    bent, drifted = (np.tensordot(each, sway[run.nodes], 2) for each in (gauges, drifts))
    shares = np.divide(bent, drifted, out=np.zeros_like(bent), where=np.abs(drifted) > 2 * np.abs(bent))
    return np.asarray(shares[:, None, None] * drifts)
