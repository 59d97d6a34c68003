"""The mass of a structure."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.interpolation import GAUSS_POINTS, GAUSS_WEIGHTS, Interpolation, mass_matrices
from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.structure.loading import forces_of
from strutwork.structure.structure import Structure
from strutwork.units import ACCELERATION, STANDARD_GRAVITY


@dataclass(frozen=True)
class Inertia:
    structure: Structure
    matrices: Array
    """The elements' mass matrices in global axes, zero for lumped mass: (elements, local, local)."""
    nodal: Array
    """The nodal masses, the same in every translation and zero in rotations: (nodes, freedoms)."""
    per_length: Array
    """The mass per length, with the mass of the loads on each element: (elements,)."""

    @classmethod
    def of(cls, structure: Structure, kind: str = "consistent", load: str | None = None) -> Self:
        """`kind` is "consistent" or "lumped". The downward part of `load` counts as mass too."""
        model = structure.model
        mesh = structure.mesh
        of = structure.properties
        structure.require(message("the mass"), density=True, A=True)
        at_nodes, on_elements = _carried(structure, load)
        for node, mass in model.masses.items():
            at_nodes[model.node_index[node]] += mass
        own = of.density * of.A
        matrices: Array = np.zeros((len(own), *[2 * structure.nodal_shape[1]] * 2))
        if kind == "lumped":
            np.add.at(at_nodes, mesh.ends, (own * mesh.length / 2)[:, None])
        elif own.any():
            matrices = _consistent(structure, own)
        nodal = at_nodes[:, None] * (np.arange(structure.nodal_shape[1]) < structure.dimension)
        inertia = cls(structure, matrices, nodal, own + on_elements / mesh.length)
        if not inertia.total:
            raise InputError(
                message("the structure has no mass: give its materials a 'density', or add 'masses'")
            )
        return inertia

    @property
    def diagonal(self) -> Array:
        """The nodal mass of each unknown: (size,)."""
        return self.nodal.ravel()[self.structure.freedoms.slot]

    @property
    def total(self) -> float:
        return float(self.carried_along(0)[:, 0].sum())

    def forces(self, accelerations: Array) -> Array:
        """Mass times accelerations (nodes, freedoms)."""
        of_elements = np.einsum("nij,nj->ni", self.matrices, self.structure.at_ends(accelerations))
        return self.nodal * accelerations + self.structure.to_nodes(of_elements)

    def carried_along(self, axis: int) -> Array:
        """The forces (nodes, freedoms) that give every part a unit acceleration along a global axis."""
        rigid = np.zeros(self.structure.nodal_shape)
        rigid[:, axis] = 1
        return self.forces(rigid)


def rotary_inertia(structure: Structure) -> Array:
    """The rotary inertia per length, about the local axes: (elements, 3).

    In bending, only Timoshenko's theory has any.
    """
    of = structure.properties
    bending = structure.theory == "timoshenko"
    second_moments = np.column_stack([of.I + of.I_minor, bending * of.I_minor, bending * of.I])
    return np.nan_to_num(second_moments) * (of.density * ~of.bar)[:, None]


def _consistent(structure: Structure, mass: Array) -> Array:
    length = structure.mesh.length
    shape = Interpolation.at(np.tile(GAUSS_POINTS, (len(length), 1)), length, structure.compliances)
    local = mass_matrices(shape, length[:, None] * GAUSS_WEIGHTS, mass, rotary_inertia(structure))
    return structure.matrices_to_global(structure.basic.at_nodes(local, structure.local_compatibility))


def _carried(structure: Structure, load: str | None) -> tuple[Array, Array]:
    """The mass that weighs as much as `load`, at the nodes; and the part of it that lies on each element.

    Self-weight is left out, since the members' mass counts anyway.
    """
    loading = forces_of(structure, structure.case_factors(load))
    up = structure.dimension - 1
    at_nodes = -loading.nodal[:, up]
    on_elements = structure.to_global(loading.span_end_forces)[:, up :: structure.nodal_shape[1]].sum(axis=1)
    gravity = STANDARD_GRAVITY / structure.model.units.si(ACCELERATION)
    return np.maximum(at_nodes, 0) / gravity, np.maximum(on_elements, 0) / gravity
