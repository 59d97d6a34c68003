"""The Structure: a Model as arrays."""

from dataclasses import replace
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix, identity, vstack

from strutwork.arrays import Array, Indices, Mask
from strutwork.elements.basic import (
    BasicSystem,
    forces_at,
    local_compatibility,
    rigid_ended_stiffness,
    tapered_stiffness,
)
from strutwork.elements.interpolation import GAUSS_POINTS, GAUSS_WEIGHTS
from strutwork.elements.properties import Properties
from strutwork.linalg.constraints import LinearConstraints
from strutwork.linalg.factors import block_diagonal
from strutwork.messages import message
from strutwork.model import FREEDOMS, Model
from strutwork.structure.assembly import Assembly
from strutwork.structure.constants import member_properties, require, within_stiffness
from strutwork.structure.floors import Floors
from strutwork.structure.freedoms import Freedoms, Supports
from strutwork.structure.joints import joint_stiffnesses
from strutwork.structure.loading import Loading, applied_forces, case_loading, load_pieces
from strutwork.structure.mesh import Mesh
from strutwork.structure.pieces import Pieces, added
from strutwork.structure.rigid import RigidParts, stand_in_compliances
from strutwork.structure.spin import Spins
from strutwork.structure.tapers import TaperedSections
from strutwork.units import LINE_LOAD

# How much stiffer than a typical member a fixed support is, where it acts one way.
_BEARING = 1e7
_STEEL_BEAM = 1e9
"""EA/L in N/m."""
_PRISMATIC = np.array([[2.0, 1.0], [1.0, 2.0]]) / 6


class Structure:
    """Each part is worked out when first asked for, and never changes.

    Without a `mesh`, a member is one element, which is exact for linear statics. Values at nodes are
    arrays (nodes, freedoms) in global axes; `freedoms` turns them into vectors of unknowns and back.
    """

    def __init__(self, model: Model, mesh: Mesh | None = None, theory: str = "euler-bernoulli") -> None:
        self.model = model
        self.mesh = mesh or Mesh.of(model)
        self.theory = theory
        self.dimension = model.dimension
        self.nodal_shape = (len(self.mesh.points), len(FREEDOMS[self.dimension]))
        self.stiffest = np.inf
        """No element is taken as stiffer than this force per length: see `rounding.conditioned`."""
        self.proved_firm = False
        """Whether a factorisation has already shown that it is no mechanism."""
        self._cases: dict[str, Loading] = {}
        self._forces: dict[str, Loading] = {}

    def divided(self, chosen: Indices | int) -> "Structure":
        """With each beam in the elements that the model asks for, or else in the `chosen` number."""
        stated = self.stated_divisions
        return self.graded(Mesh.of(self.model).divided(np.where(stated > 0, stated, chosen)))

    def graded(self, mesh: Mesh) -> "Structure":
        """The same members on a divided mesh, with whatever further nodes their tapers need."""
        return self.on(self.tapers.graded(mesh))

    def on(self, mesh: Mesh) -> "Structure":
        """The same members on another mesh."""
        structure = Structure(self.model, mesh, self.theory)
        structure.members = self.members
        structure.tapers = self.tapers
        return structure

    def crooked(self, points: Array) -> "Structure":
        """With its nodes a little out of place. What its joints and supports hold stays as it was drawn."""
        structure = self.on(replace(self.mesh, points=points))
        for part in ("joints", "supports", "spins", "freedoms"):
            setattr(structure, part, getattr(self, part))
        return structure

    def capped(self, stiffest: float) -> "Structure":
        structure = self.with_members(self.members)
        structure.stiffest = stiffest
        return structure

    def with_members(self, members: Properties, tapers: TaperedSections | None = None) -> "Structure":
        """The same mesh and freedoms with other constants, as sizing tries them."""
        structure = Structure(self.model, self.mesh, self.theory)
        structure.members, structure.stiffest = members, self.stiffest
        structure.tapers = tapers or self.tapers
        for part in (
            "joints",
            "supports",
            "spins",
            "freedoms",
            "rigid",
            "constraints",
            "assembly",
            "pieces",
            "local_compatibility",
            "compatibility",
        ):
            setattr(structure, part, getattr(self, part))
        return structure

    def require(self, purpose: str, **needs: ArrayLike) -> None:
        """Refuse members that lack a constant: `require("a collapse analysis", fy=True, Z=beams)`."""
        require(self.model, self.members, purpose, **needs)

    @cached_property
    def stated_divisions(self) -> Indices:
        """(members,): zero where the program is to choose. Bars and rigid members stay whole."""
        columns = self.model.columns
        return np.where(columns.bar | columns.rigid, 1, columns.divisions)

    @cached_property
    def members(self) -> Properties:
        return member_properties(self.model)

    @cached_property
    def properties(self) -> Properties:
        """The constants of the elements. For one that tapers, see `TaperedSections.of_elements`."""
        if self.tapers:
            return self.tapers.of_elements(self.members, self.mesh, self.pieces)
        whole = len(self.mesh.ends) == len(self.model.members)
        return self.members if whole else self.members.take(self.mesh.member)

    @cached_property
    def tapers(self) -> TaperedSections:
        return TaperedSections.of(self.model)

    def sections_at(self, member: Indices, fraction: Array) -> Properties:
        """The constants at a `fraction` of the length of each `member`."""
        return self.tapers.at(self.members, member, fraction)

    @cached_property
    def piece_sections(self) -> Properties:
        """The constants at the middle of each piece."""
        return self.tapers.of_pieces(self.members, self.mesh, self.pieces)

    @cached_property
    def end_sections(self) -> tuple[Properties, Properties]:
        """The constants at the start of each element, and at its end."""
        if not self.tapers:
            return self.properties, self.properties
        start, end = (self.sections_at(self.mesh.member, fraction) for fraction in self.mesh.fractions.T)
        return start, end

    @cached_property
    def piece_compliances(self) -> Array:
        """The `compliances` of each piece: (pieces, forces)."""
        of_elements = self.compliances[self.pieces.element]
        return of_elements * self._relative_compliances if self.tapers else of_elements

    @cached_property
    def compliances(self) -> Array:
        """(elements, forces): see `Properties.compliances`."""
        beams, space, timoshenko = ~self.members.bar, self.dimension == 3, self.theory == "timoshenko"
        self.require(
            message("the stiffness"),
            E=True,
            A=True,
            I=beams,
            I_minor=beams & space,
            J=beams & space,
            shear_factor=beams & timoshenko,
        )
        compliances = self.properties.compliances(self.dimension, timoshenko)
        if self.tapers:
            compliances = self.pieces.mean(self.piece_sections.compliances(self.dimension, timoshenko))
        if self.stiffest == np.inf:
            return compliances
        return within_stiffness(compliances, self.stiffest, self.mesh, self.properties)

    @cached_property
    def joints(self) -> Array:
        """(elements, local freedoms): the stiffness between node and element; infinite where it is rigid."""
        return joint_stiffnesses(self.model, self.mesh, self.members.bar)

    @cached_property
    def basic(self) -> BasicSystem:
        return self.basic_system(self.compliances)

    def basic_system(self, compliances: Array) -> BasicSystem:
        """Of elements with these `compliances`. Rigid ones get a stand-in, which `constraints` hold."""
        length = self.mesh.length
        if (rigid := self.properties.rigid).any():
            compliances = compliances.copy()
            compliances[rigid] = stand_in_compliances(
                length[rigid], self.joints[rigid], self.typical_stiffness
            )
        stiffness = rigid_ended_stiffness(length, compliances)
        if self.tapers:
            rows = self.tapers.members[self.mesh.member]
            stiffness[rows] = tapered_stiffness(length[rows], compliances[rows], self.bending_weights[rows])
        return BasicSystem.of(stiffness, self.local_compatibility, self.joints)

    @cached_property
    def bending_weights(self) -> Array:
        """Each element's flexibility in bending, over its length and mean compliance: (n, planes, 2, 2)."""
        if not self.tapers:
            return np.broadcast_to(_PRISMATIC, (len(self.mesh.ends), self.dimension - 1, 2, 2))
        position = self.pieces.positions(GAUSS_POINTS)
        shapes = np.stack([1 - position, position], axis=1)
        products = (shapes * GAUSS_WEIGHTS) @ shapes.swapaxes(1, 2)
        return self.pieces.mean(self._relative_compliances[:, 2::2, None, None] * products[:, None])

    @cached_property
    def local_compatibility(self) -> Array:
        return local_compatibility(self.mesh.length, self.dimension)

    @cached_property
    def compatibility(self) -> Array:
        """(elements, basic, local freedoms): basic deformations per global displacement of the ends."""
        return self.to_global(self.local_compatibility)

    @cached_property
    def to_ends(self) -> csr_matrix:
        """(elements × local freedoms, size): `at_ends` of the unknowns' displacements, as a matrix."""
        return self.freedoms.to_ends(self.mesh.ends)

    @cached_property
    def compatibility_matrix(self) -> csr_matrix:
        """(elements × basic, size): all basic deformations per unknown. Its transpose is equilibrium."""
        return block_diagonal(self.compatibility) @ self.to_ends

    @cached_property
    def typical_stiffness(self) -> float:
        """EA/L of the member in the middle, or of a steel beam if all are rigid."""
        of = self.members
        stiffnesses = np.sort((of.E * of.A / self.mesh.member_length)[~of.rigid & np.isfinite(of.E * of.A)])
        if not len(stiffnesses):
            return _STEEL_BEAM / self.model.units.si(LINE_LOAD)
        return float(stiffnesses[(len(stiffnesses) - 1) // 2])

    @cached_property
    def supports(self) -> Supports:
        one_way = any(support.only for support in self.model.supports.values())
        bearing = _BEARING * self.typical_stiffness if one_way else 0.0
        return Supports.of(self.model, len(self.mesh.points), bearing)

    @cached_property
    def spins(self) -> Spins:
        if self.dimension == 2:
            return Spins.none()
        return Spins.of(
            self.model, self.mesh, self._resisted, self.supports.supported, self.supports.held_rotations
        )

    @cached_property
    def freedoms(self) -> Freedoms:
        return Freedoms.of(self.mesh, self.supports, self._resisted, self.spins)

    @cached_property
    def rigid(self) -> RigidParts | None:
        rigid, floors = self.properties.rigid, Floors.of(self.model, self.mesh, self.freedoms, self.spins)
        if not (rigid.any() or floors):
            return None
        return RigidParts.of(self.mesh, self.freedoms, rigid, self.local_compatibility, self.joints, floors)

    @cached_property
    def constraints(self) -> LinearConstraints | None:
        """On small displacements. Every factorisation of the `assembly` obeys them."""
        return self.rigid.constraints(self.compatibility[self.rigid.elements]) if self.rigid else None

    @cached_property
    def assembly(self) -> Assembly:
        return Assembly(self.freedoms, self.mesh.ends, self.constraints)

    @cached_property
    def pieces(self) -> Pieces:
        """The elements in pieces, which end at loads and are short along a taper."""
        pieces = load_pieces(self.model, self.mesh)
        if not self.tapers:
            return pieces
        element, position = self.tapers.slices(self.mesh)
        return Pieces.of(self.mesh, np.append(pieces.element, element), np.append(pieces.start, position))

    def member_names(self, elements: Indices | Mask) -> list[str]:
        """Of the members that these elements belong to, each once."""
        names = list(self.model.members)
        return [names[member] for member in dict.fromkeys(self.mesh.member[elements].tolist())]

    def case_factors(self, load: str | None) -> Array:
        """The factor on each of the model's load cases, in their order, in a case or combination."""
        factors = self.model.case_factors(load) if load else {}
        return np.array([factors.get(case, 0.0) for case in self.model.load_cases])

    def loading(self, load: str | Array | None) -> Loading:
        """Of a load case or combination, of `case_factors`, or of nothing."""
        factors = load if isinstance(load, np.ndarray) else self.case_factors(load)
        parts = [
            self._case(case) if factor == 1 else factor * self._case(case)
            for case, factor in zip(self.model.load_cases, factors, strict=True)
            if factor
        ]
        return sum(parts[1:], parts[0]) if parts else self._case("")

    def forces_in(self, case: str) -> Loading:
        """The loading of one case's forces alone. See `loading.forces_of`."""
        if case not in self._forces:
            self._forces[case] = case_loading(self, applied_forces(self.model, case))
        return self._forces[case]

    def to_global(self, local: Array) -> Array:
        """Values (elements, ..., local freedoms) from each element's axes to the global ones."""
        return (local.reshape(len(local), -1, 3) @ self.mesh.axes).reshape(local.shape)

    def to_local(self, values: Array) -> Array:
        return (values.reshape(len(values), -1, 3) @ self.mesh.axes.swapaxes(1, 2)).reshape(values.shape)

    def matrices_to_global(self, local: Array) -> Array:
        """Matrices (elements, local, local) from each element's axes to the global ones."""
        return self.to_global(self.to_global(local).swapaxes(1, 2)).swapaxes(1, 2)

    def at_ends(self, nodal: Array) -> Array:
        """Values at nodes, as (elements, local freedoms)."""
        return nodal[self.mesh.ends].reshape(len(self.mesh.ends), -1)

    def to_nodes(self, end_values: Array) -> Array:
        """The sums at the nodes of values (elements, local freedoms)."""
        size = self.nodal_shape[0] * self.nodal_shape[1]
        order: Literal["C", "F"] = "F" if end_values.flags.f_contiguous else "C"
        sums = np.bincount(self._end_slots[order], end_values.ravel(order), size)
        return np.asarray(sums, float).reshape(self.nodal_shape)

    def deformations(self, displacements: Array) -> Array:
        """The basic deformations (elements, basic) of small displacements."""
        return np.einsum("nbl,nl->nb", self.compatibility, self.at_ends(displacements))

    def resistance(self, basic_forces: Array) -> Array:
        """The loads at the nodes that basic forces (elements, basic) hold in equilibrium."""
        return self.to_nodes(np.einsum("nbl,nb->nl", self.compatibility, basic_forces))

    def element_stiffness(self, basic_stiffness: Array) -> Array:
        """(elements, local, local) in global axes."""
        return self.compatibility.swapaxes(1, 2) @ (basic_stiffness @ self.compatibility)

    def forces_along(self, basic_forces: Array, loading: Loading) -> Array:
        """N, V, M, ... as polynomials (pieces, forces, 4)."""
        start, end = (np.einsum("nfb,nb->nf", matrix, basic_forces) for matrix in self._forces_at_ends)
        return added(loading.span, self.pieces.line(start, end))

    def with_rigid_forces(self, basic_forces: Array, displacements: Array, loading: Loading) -> Array:
        """`basic_forces`, with those of the rigid elements found from the equilibrium of their nodes."""
        if not (self.rigid and self.constraints):
            return basic_forces
        residual = self._residual(basic_forces, displacements, loading)
        forces = basic_forces.copy()
        forces[self.rigid.elements] += self.rigid.forces(self.constraints, residual).basic
        return forces

    def unbalanced(self, basic_forces: Array, displacements: Array, loading: Loading) -> Array:
        """What the elements and the rigid floors resist, less the loads (nodes, freedoms): the reactions."""
        unbalanced = self.resistance(basic_forces) - loading.nodal
        if not (self.rigid and self.constraints and self.rigid.floors):
            return unbalanced
        residual = self._residual(basic_forces, displacements, loading)
        return unbalanced + self.rigid.forces(self.constraints, residual).of_floors

    def floor_motions(self, held: Mask) -> csr_matrix:
        """(size, motions): those that the rigid floors allow, with the unknowns `held` (size,) at rest."""
        unknowns = identity(len(held), format="csr")
        if not (self.rigid and self.rigid.floors):
            return unknowns[:, ~held]
        return LinearConstraints(
            csr_matrix(vstack([self.rigid.tied, unknowns[held]])), np.ones(len(held))
        ).basis.tocsr()

    def _residual(self, basic_forces: Array, displacements: Array, loading: Loading) -> Array:
        """(size,): the loads that neither these forces nor the supports' springs hold."""
        freedoms, unknowns = self.freedoms, self.freedoms.gather(displacements - loading.settlement)
        springs = np.where(freedoms.one_way * unknowns < 0, 0.0, freedoms.springs * unknowns)
        return freedoms.gather(loading.nodal - self.resistance(basic_forces)) - springs

    @cached_property
    def _resisted(self) -> Mask:
        """(elements, 2, rotations): the local rotations that each element's ends resist."""
        joints = self.joints.reshape(len(self.joints), 2, -1)[:, :, self.dimension :]
        resisted = (joints > 0) & ~self.properties.bar[:, None, None]
        if self.dimension == 3:
            # A member that is free to twist at one end does not resist it at the other.
            first, last = self.mesh.first[:-1], self.mesh.first[1:] - 1
            resisted[first, 0, 0] = resisted[last, 1, 0] = resisted[first, 0, 0] & resisted[last, 1, 0]
        return resisted

    @cached_property
    def _relative_compliances(self) -> Array:
        """The compliances of each piece, over the means of its element: (pieces, forces)."""
        own = self.piece_sections.compliances(self.dimension, self.theory == "timoshenko")
        mean = self.pieces.mean(own)[self.pieces.element]
        return np.divide(own, mean, out=np.ones_like(own), where=mean > 0)

    @cached_property
    def _forces_at_ends(self) -> list[Array]:
        return [forces_at(self.mesh.length, side, self.dimension) for side in (0.0, 1.0)]

    @cached_property
    def _end_slots(self) -> dict[str, Indices]:
        """Flattened in either order, so that values need no copy."""
        count = self.nodal_shape[1]
        slots = (self.mesh.ends[:, :, None] * count + np.arange(count)).reshape(-1, 2 * count)
        return {"C": slots.ravel("C"), "F": slots.ravel("F")}

    def _case(self, name: str) -> Loading:
        if name not in self._cases:
            self._cases[name] = case_loading(self, self.model.load_cases.get(name, ()))
        return self._cases[name]
