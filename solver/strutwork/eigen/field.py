"""How the elements move in a mode, with warping and restraints, and the matrices that follow from that.

The unknowns are the structure's, then one rate of twist φ′ at each node of each beam that warps. An
element's own freedoms are those of its ends past any release, in local axes; in space, then φ′ at both ends.
"""

from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse import csr_matrix

from strutwork.arrays import Array, Indices, Mask
from strutwork.eigen.projection import TWIST, forbidden_part, straight_part
from strutwork.elements.interpolation import TWIST_FREEDOMS, Interpolation
from strutwork.elements.thin_walled import integral
from strutwork.linalg.factors import block_diagonal
from strutwork.structure import Structure
from strutwork.structure.framing import Framing
from strutwork.structure.restrained import RestrainedRun, restrained_runs

# Warping is carried past a node, or held there, if it dies away over more than this share of the member.
_WARPING_REACH = 0.02
# A member shorter than this share of the structure twists uniformly, lest its warping stiffness swamp all.
_SHORTEST = 1e-3
# The own freedoms that `projection` calls w, w′, φ and φ′.
_LATERAL = np.array([2, 4, 8, 10, *TWIST_FREEDOMS])


class ModeField:
    def __init__(self, structure: Structure, framing: Framing) -> None:
        self.structure, self.framing = structure, framing
        self.space = structure.dimension == 3
        self.runs = restrained_runs(structure, framing)
        self.width = 14 if self.space else 6
        """How many own freedoms an element has."""
        self.warps = self._warping_elements()
        """(elements,): those whose twist is a cubic. In the others it is uniform."""
        self._rates, count = self._rate_numbers()
        self.size = structure.freedoms.size + count

    @cached_property
    def warping_rigidity(self) -> Array:
        """(elements,): E·Iw."""
        of = self.structure.properties
        return np.where(self.warps, of.E * np.nan_to_num(of.Iw), 0.0)

    @cached_property
    def at_nodes(self) -> csr_matrix:
        """From the unknowns to the displacements of each element's nodes, as own freedoms with φ′ = 0."""
        return self._of_ends(self._to_local)

    @cached_property
    def own(self) -> csr_matrix:
        """From the unknowns to the elements' own freedoms."""
        structure, basic, local = self.structure, self.structure.basic, self._to_local.copy()
        count = local.shape[2]
        slips = basic.slip_per_displacement(structure.local_compatibility)
        local[basic.released, :count] -= slips @ local[basic.released, :count]
        if not self.space:
            return self._of_ends(local)
        uniform = (local[:, 9] - local[:, 3]) / structure.mesh.length[:, None]
        local[~self.warps, 12:] = uniform[~self.warps, None]
        element, side = np.nonzero(self._rates >= 0)
        places = 14 * element + 12 + side, structure.freedoms.size + self._rates[element, side]
        return self._of_ends(local) + csr_matrix((np.ones(len(side)), places), (14 * len(local), self.size))

    @cached_property
    def restrained(self) -> csr_matrix:
        """`own`, of the nearest shape that each member's restraints allow."""
        return self.own - self._forbidden if self.runs else self.own

    @cached_property
    def loaded(self) -> csr_matrix:
        """What forces and masses act on: `restrained`, with other members following the nodes it moves."""
        if not self.runs:
            return self.own
        mesh = self.structure.mesh
        ends = self.framing.connectivity.mesh.ends[mesh.member]
        # A shift of one end of a member moves it as a straight line.
        following = np.zeros((len(ends), 14, 2, 3))
        across = (
            np.cross(np.eye(3)[0], mesh.axes, axisb=1, axisc=1) / mesh.member_length[mesh.member, None, None]
        )
        for side, first in enumerate((0, 6)):
            share = mesh.fractions[:, side, None, None]
            following[:, first : first + 3] = np.stack([(1 - share) * mesh.axes, share * mesh.axes], axis=2)
            following[:, first + 3 : first + 6] = np.stack([-across, across], axis=2)
        following[np.concatenate([run.elements for run in self.runs])] = 0
        shifts = self._node_shifts[(ends[..., None] * 3 + np.arange(3)).ravel()]
        return self.restrained - block_diagonal(following.reshape(len(ends), 14, 6)) @ shifts

    @cached_property
    def loaded_twist(self) -> csr_matrix:
        """`loaded`, without the twist that a run with a stay at each end has from the frame."""
        stayed = [run for run in self.runs if run.stayed]
        if not stayed:
            return self.loaded
        return self.loaded - self._over_runs(stayed, [straight_part(run, TWIST) for run in stayed]) @ self.own

    @cached_property
    def translations(self) -> csr_matrix:
        """From the unknowns to the `loaded` translations of the nodes (nodes × dimension)."""
        nodes, count = self.structure.nodal_shape
        rows = (np.arange(nodes)[:, None] * count + np.arange(self.structure.dimension)).ravel()
        moved = self.widened(self.structure.freedoms.to_nodal[rows])
        return moved - self._node_shifts if self.runs else moved

    @cached_property
    def basis(self) -> csr_matrix | None:
        """The motions that the rigid members allow, as columns."""
        if not (constraints := self.structure.constraints):
            return None
        rates = sparse.diags(np.ones(self.size)).tocsc()[:, self.structure.freedoms.size :]
        return sparse.hstack([self.widened(constraints.basis.T).T, rates], format="csr")

    def stiffness(self, shares: Array, springs: Array) -> csr_matrix:
        """With `shares` (elements,) of the elements' stiffness, and `springs` (size,) for the supports'."""
        structure = self.structure
        matrices = structure.element_stiffness(structure.basic.stiffness * shares[:, None, None])
        matrix = structure.assembly.sparse(matrices, springs).tocsr()
        matrix.resize(self.size, self.size)
        return matrix + self.summed(self.warping_matrices, self.own) if self.warps.any() else matrix

    @cached_property
    def warping_matrices(self) -> Array:
        """(elements, 14, 14): the stiffness of twist that is not uniform, by Vlasov's theory."""
        warps = self.warps
        length, GJ = self.structure.mesh.length[warps], 1 / self.structure.compliances[warps, 5]
        block = integral(length, GJ, 1, 1) + integral(length, self.warping_rigidity[warps], 2, 2)
        block[:, ::2, ::2] -= (GJ / length)[:, None, None] * np.array([[1, -1], [-1, 1]])
        matrices = np.zeros((len(warps), 14, 14))
        matrices[np.ix_(np.flatnonzero(warps), TWIST_FREEDOMS, TWIST_FREEDOMS)] = block
        return matrices

    def shape(self, position: Array, elements: Indices) -> Interpolation:
        """At positions (n, points) along n elements, per own freedom."""
        length = self.structure.mesh.length[elements]
        shape = Interpolation.at(position, length, self.structure.compliances[elements])
        return shape.with_warping(position, length) if self.space else shape

    def summed(self, matrices: Array, motion: csr_matrix) -> csr_matrix:
        """The matrix of the unknowns, from those (elements, own, own) on a `motion` such as `own`."""
        return csr_matrix(motion.T @ (block_diagonal(matrices) @ motion))

    def widened(self, matrix: csr_matrix) -> csr_matrix:
        """A matrix that acts on the structure's unknowns, with columns for the rates of twist too."""
        matrix = csr_matrix(matrix)
        return csr_matrix((matrix.data, matrix.indices, matrix.indptr), (matrix.shape[0], self.size))

    @cached_property
    def _to_local(self) -> Array:
        axes, count = self.structure.mesh.axes, 2 * self.structure.nodal_shape[1]
        local = np.zeros((len(axes), self.width, count))
        for first in range(0, count, 3):
            local[:, first : first + 3, first : first + 3] = axes
        return local

    def _of_ends(self, blocks: Array) -> csr_matrix:
        return self.widened(block_diagonal(blocks) @ self.structure.to_ends)

    def _warping_elements(self) -> Mask:
        structure, mesh, of = self.structure, self.structure.mesh, self.structure.properties
        if not self.space:
            return np.zeros(len(mesh.ends), bool)
        warps = np.isfinite(of.Iw) & ~of.bar
        for run in self.runs:
            warps[run.elements] = True
        unreleased = np.isinf(structure.joints[:, [3, 9]]).all(axis=1)
        return np.asarray(warps & unreleased & (mesh.member_length[mesh.member] > _SHORTEST * mesh.extent))

    def _rate_numbers(self) -> tuple[Indices, int]:
        """(elements, 2), or −1 for none; and their count. A fixed support stops warping."""
        structure, mesh = self.structure, self.structure.mesh
        numbers = np.full(mesh.ends.shape, -1)
        if not self.warps.any():
            return numbers, 0
        reach = np.sqrt(self.warping_rigidity * structure.compliances[:, 5])
        carried = reach > _WARPING_REACH * mesh.member_length[mesh.member]
        pieces = self.framing.pieces
        whole = np.array([not piece.curved for piece in pieces])[self.framing.piece_of[mesh.member]]
        unhinged = np.isinf(structure.joints.reshape(-1, 2, 6)).all(axis=2)
        owner = np.where(
            (carried & whole)[:, None] & unhinged,
            self.framing.piece_of[mesh.member, None],
            len(pieces) + mesh.member[:, None],
        )
        clamped = (
            np.asarray(structure.supports.fixed[:, 3:].all(axis=1))[mesh.ends] & carried[:, None] & unhinged
        )
        free = self.warps[:, None] & ~clamped
        keys, numbers[free] = np.unique((owner * len(mesh.points) + mesh.ends)[free], return_inverse=True)
        return numbers, len(keys)

    @cached_property
    def _forbidden(self) -> csr_matrix:
        compliances, known, parts = self.structure.compliances, {}, []
        for run in self.runs:
            first = run.elements[len(run.elements) // 2]
            rigidities = 1 / compliances[first, 4], 1 / compliances[first, 5], self.warping_rigidity[first]
            key = run.distances.tobytes(), run.braced.tobytes(), run.fibres, rigidities
            if key not in known:
                known[key] = forbidden_part(run, *rigidities)
            parts.append(known[key])
        return self._over_runs(self.runs, parts) @ self.own

    @cached_property
    def _node_shifts(self) -> csr_matrix:
        """(nodes × 3, size): how far the restraints would take back each node inside a run."""
        mesh = self.structure.mesh
        elements = np.concatenate([run.elements[1:] for run in self.runs])
        nodes = np.concatenate([run.nodes[1:-1] for run in self.runs])
        rows = 14 * elements + np.where(mesh.ends[elements, 0] == nodes, 2, 8)
        places = (3 * nodes[:, None] + np.arange(3)).ravel(), np.repeat(rows, 3)
        shape = 3 * len(mesh.points), 14 * len(mesh.ends)
        return csr_matrix((mesh.axes[elements, 2].ravel(), places), shape) @ self._forbidden

    def _over_runs(self, runs: list[RestrainedRun], matrices: list[Array]) -> csr_matrix:
        """Matrices over the freedoms of `projection`, as one over all own freedoms."""
        mesh = self.structure.mesh
        elements = np.concatenate([run.elements for run in runs])
        senses = np.sign(np.vstack([(mesh.axes[run.elements] * run.axes).sum(axis=2) for run in runs]))
        along, sideways = senses[:, :1], senses[:, 2:]
        # A turn about local y is minus the slope of w.
        signs = np.hstack([sideways, -sideways * along] * 2 + [along, np.ones_like(along)] * 2)
        columns = 14 * elements[:, None] + np.where(along > 0, _LATERAL, _LATERAL[[2, 3, 0, 1, 6, 7, 4, 5]])
        rows = np.arange(signs.size)
        lateral = csr_matrix((signs.ravel(), (rows, columns.ravel())), (signs.size, 14 * len(mesh.ends)))
        blocks = [sparse.coo_matrix(np.where(np.abs(each) > 1e-13, each, 0)) for each in matrices]
        return csr_matrix(lateral.T @ sparse.block_diag(blocks, format="csr") @ lateral)
