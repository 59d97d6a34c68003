"""A structure in space as stability sees it: with warping, seats and restraints.

Buckling, vibration, paths, motions and checks all take their beams from here, so they cannot disagree.
"""

from functools import cached_property
from typing import Self

import numpy as np
from scipy.sparse import csr_matrix, identity, vstack

from strutwork.arrays import Array, Indices
from strutwork.elements import thin_walled
from strutwork.elements.freedoms import (
    CUBIC_TWIST,
    NODAL,
    ROTATION,
    TRANSLATION,
    TWIST,
    TWIST_RATE,
    WITH_WARPING,
)
from strutwork.elements.interpolation import GAUSS_POINTS, GAUSS_WEIGHTS, Interpolation, shape_functions
from strutwork.elements.properties import Properties
from strutwork.elements.rotations import matrix_rates
from strutwork.linalg.factors import block_diagonal
from strutwork.structure.assembly import Assembly, WarpingAssembly
from strutwork.structure.framing import Framing
from strutwork.structure.freedoms import Freedoms
from strutwork.structure.mesh import Mesh
from strutwork.structure.restraints.rows import RestraintRows, node_reading_rates
from strutwork.structure.seats import Seats
from strutwork.structure.structure import Structure
from strutwork.structure.tapers import TaperedSections
from strutwork.structure.warping import MeshWarping, WarpingFreedoms


class ThinWalledStructure(Structure):
    """Its unknowns end with the rates of twist. Linear statics on it gives the same as on the `plain` one."""

    def __init__(self, plain: Structure, framing: Framing) -> None:
        super().__init__(plain.model, plain.mesh, plain.theory)
        self.plain = plain
        self.framing = framing
        self.stiffest = plain.stiffest
        self.proved_firm = plain.proved_firm
        self._cases = plain._cases
        self._forces = plain._forces
        for part in ("members", "tapers", "compliances", "joints", "supports", "spins", "pieces", "basic"):
            setattr(self, part, getattr(plain, part))

    @classmethod
    def of(cls, structure: Structure, framing: Framing | None = None) -> Self:
        return (
            structure if isinstance(structure, cls) else cls(structure, framing or Framing(structure.model))
        )

    def on(self, mesh: Mesh) -> Structure:
        return self.plain.on(mesh)

    def with_members(self, members: Properties, tapers: TaperedSections | None = None) -> Structure:
        return self.plain.with_members(members, tapers)

    @cached_property
    def warping(self) -> MeshWarping:
        return MeshWarping.of(self.plain, self.framing)

    @cached_property
    def seats(self) -> Seats:
        return Seats.of(self.plain, self.framing)

    @cached_property
    def restraint_rows(self) -> RestraintRows:
        return RestraintRows.of(self.plain, self.framing, self.warping, self.seats)

    def reading_rates(self, turned: Array) -> csr_matrix:
        """How what the restraints' rows read changes with the unknowns, once the nodes have `turned` so."""
        rates = identity(self.freedoms.size, format="csr")[self.plain.freedoms.size :]
        return csr_matrix(
            vstack([block_diagonal(node_reading_rates(turned)) @ self.freedoms.to_nodal, rates])
        )

    @cached_property
    def restraint_stiffness(self) -> csr_matrix:
        """The stiffness of the restraints for small displacements."""
        unturned = np.tile(np.eye(3), (len(self.mesh.points), 1, 1))
        rows = self.restraint_rows.total @ self.reading_rates(unturned)
        return csr_matrix(rows.T @ rows)

    @cached_property
    def freedoms(self) -> WarpingFreedoms:
        nodal: Freedoms = self.plain.freedoms
        return WarpingFreedoms.beside(nodal, self.warping, self.mesh.ends)

    @cached_property
    def assembly(self) -> Assembly:
        return WarpingAssembly(self.freedoms, self.mesh.ends, self.freedoms.rates, self.constraints)

    def shapes(self, position: Array, elements: Indices) -> Interpolation:
        """The shapes at positions (n, points) along n elements, per local freedom with warping."""
        length = self.mesh.length[elements]
        return Interpolation.at(position, length, self.compliances[elements]).with_warping(position, length)

    @cached_property
    def warping_stiffness(self) -> Array:
        """What twist that is not uniform adds to the elements' local stiffness: (elements, 14, 14)."""
        warps = np.flatnonzero(self.warping.elements)
        length = self.mesh.length[warps]
        GJ = 1 / self.compliances[warps, -1]
        weights = length[:, None] * GAUSS_WEIGHTS
        mean_rate = np.array([-1.0, 0.0, 1.0, 0.0]) / length[:, None, None]
        cubic = thin_walled.twisting_stiffness(
            shape_functions(length, GAUSS_POINTS, 1),
            thin_walled.flange_curvature(
                mean_rate, shape_functions(length, GAUSS_POINTS, 2), self.properties.flare[warps, None]
            ),
            GJ[:, None] * weights,
            self.warping.rigidity[warps, None] * weights,
        )
        matrices = np.zeros((len(self.mesh.ends), WITH_WARPING, WITH_WARPING))
        matrices[np.ix_(warps, CUBIC_TWIST, CUBIC_TWIST)] = cubic
        matrices[np.ix_(warps, TWIST, TWIST)] -= (GJ / length)[:, None, None] * np.array([[1, -1], [-1, 1]])
        return matrices

    @cached_property
    def hanging(self) -> Array:
        """From the nodes' small displacements to those of the ends on their seats: (elements, 12, 12)."""
        seats = self.seats
        matrices = np.tile(np.eye(NODAL.stop), (len(self.mesh.ends), 1, 1))
        swing = np.einsum("nijk,jkm->nim", seats.swing, matrix_rates(np.eye(3)[None])[0])
        for side in (0, 1):
            own = seats.side == side
            matrices[seats.element[own], TRANSLATION[side], ROTATION[side]] = swing[own]
        return matrices

    def with_twist_rates(self, own_ends: Array) -> Array:
        """Matrices (elements, 12, 12) that give the ends' local displacements, widened to give φ′ too."""
        matrices = np.zeros((len(own_ends), WITH_WARPING, WITH_WARPING))
        matrices[:, NODAL, NODAL] = own_ends
        warps = self.warping.elements
        uniform = np.diff(matrices[:, TWIST], axis=1) / self.mesh.length[:, None, None]
        matrices[:, TWIST_RATE] = np.where(
            warps[:, None, None], np.eye(WITH_WARPING)[TWIST_RATE] / self.warping.unit, uniform
        )
        return matrices
