"""How the elements move in a mode, and the matrices that follow from that.

In space the structure is thin-walled, and an element has fourteen freedoms. Its *own* ones are those of its
ends past any seat or release, in local axes. Its *global* ones are those of its nodes, in global axes.
"""

from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix, diags

from strutwork.arrays import Array, Indices
from strutwork.elements.freedoms import NODAL, TWIST_RATE, WITH_WARPING
from strutwork.elements.interpolation import ENDS, GAUSS_POINTS, Interpolation
from strutwork.elements.thin_walled import BeamShapes
from strutwork.linalg.factors import SameOrder, block_diagonal
from strutwork.structure import Structure
from strutwork.structure.assembly import widened
from strutwork.structure.framing import Framing
from strutwork.structure.load_heights import LoadHeights
from strutwork.structure.restraints.lifting import LiftedModel
from strutwork.structure.thin_walled import ThinWalledStructure

# The share of its stiffness with which a lifted model is held where nothing holds it out of its plane.
_TRACE = 1e-13


class ModeField:
    def __init__(self, structure: Structure, framing: Framing) -> None:
        self.framing = framing
        self.walls = ThinWalledStructure.of(structure, framing) if structure.dimension == 3 else None
        """The same as `structure`, where that is in space."""
        self.structure = self.walls or structure
        self.size = self.structure.freedoms.size
        self.width = WITH_WARPING if self.walls else 2 * structure.nodal_shape[1]
        """How many freedoms an element has."""
        self.order = SameOrder()
        """The order of elimination that its matrices share, under whatever load."""
        none = np.zeros(len(structure.mesh.ends))
        self.warps = self.walls.warping.elements if self.walls else none > 0
        self.warping_rigidity = self.walls.warping.rigidity if self.walls else none

    @cached_property
    def load_heights(self) -> LoadHeights:
        return LoadHeights.of(self.framing)

    @cached_property
    def to_joints(self) -> Array:
        """From the elements' global freedoms to the local displacements outside their releases."""
        structure = self.structure
        count = 2 * structure.nodal_shape[1]
        local = structure.to_global(np.tile(np.eye(count), (len(structure.mesh.ends), 1, 1)))
        return widened(local @ self.walls.hanging) if self.walls else local

    @cached_property
    def to_own(self) -> Array:
        """From the elements' global freedoms to their own: (elements, width, width)."""
        basic, own = self.structure.basic, self.to_joints[:, NODAL, NODAL].copy()
        own[basic.released] -= (
            basic.slip_per_displacement(self.structure.local_compatibility) @ own[basic.released]
        )
        return self.walls.with_twist_rates(own) if self.walls else own

    @cached_property
    def to_elements(self) -> csr_matrix:
        """From the unknowns to the global freedoms of all elements in turn."""
        nodal = self.structure.to_ends.tocoo()
        if not self.walls:
            return nodal.tocsr()
        rates = self.walls.freedoms.rates
        element, side = np.nonzero(rates < self.size)
        of_nodes = nodal.row // NODAL.stop * self.width + nodal.row % NODAL.stop
        rows = np.append(of_nodes, self.width * element + TWIST_RATE[side])
        places = rows, np.append(nodal.col, rates[element, side])
        return csr_matrix(
            (np.append(nodal.data, np.ones(len(side))), places), (len(rates) * self.width, self.size)
        )

    @cached_property
    def own(self) -> csr_matrix:
        """From the unknowns to the own freedoms of all elements in turn."""
        return block_diagonal(self.to_own) @ self.to_elements

    @cached_property
    def compatibility(self) -> Array:
        """The basic deformations per global freedom: (elements, basic, width)."""
        return self.structure.local_compatibility @ self.to_joints[:, NODAL]

    @cached_property
    def translations(self) -> csr_matrix:
        """From the unknowns to the translations of the nodes (nodes × dimension)."""
        nodes, count = self.structure.nodal_shape
        rows = (np.arange(nodes)[:, None] * count + np.arange(self.structure.dimension)).ravel()
        return self.structure.freedoms.to_nodal[rows]

    @property
    def basis(self) -> csr_matrix | None:
        """The motions that the rigid members allow, as columns."""
        return self.structure.constraints.basis if self.structure.constraints else None

    @cached_property
    def warping_matrices(self) -> Array:
        """The stiffness of twist that is not uniform, over the global freedoms."""
        if not self.walls:
            return np.zeros_like(self.to_own)
        return self.in_global(self.walls.warping_stiffness)

    def stiffness(self, shares: Array, springs: Array) -> csr_matrix:
        """The elastic stiffness, with `shares` of each element's and these `springs` for the supports'."""
        basic = self.structure.basic.stiffness * shares[:, None, None]
        matrices = self.compatibility.swapaxes(1, 2) @ basic @ self.compatibility + self.warping_matrices
        matrix = self.assembled(matrices) + diags(springs)
        if isinstance(self.structure.model, LiftedModel):
            diagonal = matrix.diagonal()
            matrix += diags(_TRACE * np.where(diagonal > 0, diagonal, diagonal.max()))
        return matrix + self.walls.restraint_stiffness if self.walls else matrix

    def shape(self, position: Array, elements: Indices) -> Interpolation:
        """The shapes at positions (n, points) along n elements, per own freedom."""
        if self.walls:
            return self.walls.shapes(position, elements)
        return Interpolation.at(
            position, self.structure.mesh.length[elements], self.structure.compliances[elements]
        )

    def beam_shapes(self, places: Array) -> BeamShapes:
        """The shapes at `places` from 0 to 1 along every piece of the loads, per global freedom."""
        pieces = self.structure.pieces
        own = BeamShapes.of(self.shape(pieces.positions(places), pieces.element))
        return BeamShapes(*(each @ self.to_own[pieces.element] for each in vars(own).values()))

    @cached_property
    def inside(self) -> BeamShapes:
        return self.beam_shapes(GAUSS_POINTS)

    @cached_property
    def at_ends(self) -> BeamShapes:
        return self.beam_shapes(ENDS)

    def in_global(self, matrices: Array) -> Array:
        """Matrices over the elements' own freedoms, as ones over their global freedoms."""
        return self.to_own.swapaxes(1, 2) @ matrices @ self.to_own

    def assembled(self, matrices: Array) -> csr_matrix:
        """The matrix of the unknowns, from those over the elements' global freedoms."""
        return self.structure.assembly.sparse(matrices).T

    def of_elements(self, unknowns: Array) -> Array:
        """The global freedoms (elements, width, modes) of some modes (modes, size)."""
        return np.reshape(self.to_elements @ unknowns.T, (len(self.warps), self.width, len(unknowns)))
