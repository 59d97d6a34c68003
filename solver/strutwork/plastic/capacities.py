"""What each section and joint can carry, and how much of that its forces use."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.elements.properties import Properties
from strutwork.errors import InputError, Problem
from strutwork.messages import joined, message
from strutwork.plastic.surfaces import TORQUE_ALONE, TORQUE_WITH_THE_REST, facets
from strutwork.structure import Structure
from strutwork.structure.joint_capacities import JointCapacities

TORQUE = 3
"""The place of T among a section's yielding forces, after N, M and M_minor."""


@dataclass(frozen=True)
class Capacities:
    """The capacities of the elements, which are infinite where a force is not limited."""

    values: Array
    """Np, Mp and Mp_minor: (n, 3)."""
    torque: Array
    closed: Mask
    """The tubes and solid bars, whose torque takes from their other capacities."""
    joints: JointCapacities
    bar: Mask
    interaction: str
    space: bool
    sections: Properties
    is_first_yield: bool = False

    @classmethod
    def of(cls, structure: Structure, interaction: str) -> Self:
        """The plastic capacities. A member that lacks what they need is refused, unless it is `elastic`."""
        members = structure.members
        space = structure.dimension == 3
        beams = ~members.elastic & ~members.bar
        try:
            structure.require(
                message("a plastic analysis"), fy=~members.elastic, A=True, Z=beams, Z_minor=beams & space
            )
        except InputError as error:
            mend = message(". Give it, or mark the member 'elastic' to keep it from yielding")
            raise InputError(
                *(Problem(each.place, joined("", (each.cause, mend))) for each in error.problems)
            ) from None
        sections = structure.properties
        return cls._from_moduli(
            structure, interaction, sections.Z, sections.Z_minor, torsional_moduli(sections)
        )

    @classmethod
    def at_first_yield(cls, structure: Structure) -> Self | None:
        """The forces that bring the outermost fibre to fy, or None if a section lacks W."""
        sections = structure.properties
        in_torsion = torsional_moduli(sections) * np.where(_is_hollow(sections), 1, 2 / 3)
        capacities = cls._from_moduli(structure, "linear", sections.W, sections.W_minor, in_torsion)
        return None if np.isnan(capacities.values).any() else replace(capacities, is_first_yield=True)

    @classmethod
    def _from_moduli(
        cls, structure: Structure, interaction: str, major: Array, minor: Array, in_torsion: Array
    ) -> Self:
        sections = structure.properties
        space = structure.dimension == 3
        values = sections.fy[:, None] * np.column_stack([sections.A, major, minor])
        values[sections.elastic] = values[sections.bar, 1:] = np.inf
        values[:, 2 + space :] = np.inf
        twists = space & ~sections.elastic & ~sections.bar & np.isfinite(in_torsion)
        torque = np.where(twists, in_torsion * sections.fy / np.sqrt(3), np.inf)
        closed = twists & (np.minimum(sections.I, sections.I_minor) <= sections.J)
        joints = JointCapacities.of(structure)
        return cls(values, torque, closed, joints, sections.bar, interaction, space, sections)

    def gradients(self) -> Array:
        """The facets (n, f, 4) of `gradients @ (N, M, M_minor, T) <= 1`. Rows of zeros pad them."""
        of_beam = np.pad(facets(self.interaction, self.space), ((0, 0), (0, 1)))
        of_bar = np.zeros_like(of_beam)
        of_bar[:2, 0] = 1, -1
        parts = [np.where(self.bar[:, None, None], of_bar, of_beam)]
        if self.space:
            parts.append(np.isfinite(self.torque)[:, None, None] * TORQUE_ALONE)
        if self.closed.any() and self.interaction != "none":
            parts.append(self.closed[:, None, None] * TORQUE_WITH_THE_REST)
        return np.concatenate(parts, axis=1) / np.column_stack([self.values, self.torque])[:, None]

    def gradients_at(self, elements: Indices, sections: Properties) -> Array:
        """The `gradients` at a place in each of some `elements`, where a taper has these `sections`."""
        return self.gradients()[elements] / self.ratios_at(elements, sections)[:, None]

    def ratios_at(self, elements: Indices, sections: Properties) -> Array:
        """The capacities in N, M, M_minor and T at such places, over those of their elements: (n, 4)."""

        def moduli(of: Properties) -> Array:
            bending = (of.W, of.W_minor) if self.is_first_yield else (of.Z, of.Z_minor)
            return np.column_stack([of.A, *bending, torsional_moduli(of)])

        return np.nan_to_num(moduli(sections) / moduli(self.sections)[elements], nan=1.0)

    def joint_gradients(self) -> Array:
        """The facets (n, 2, 3, 4) of the joint at each end: its tension, and its moment either way."""
        gradients = np.zeros((len(self.bar), 2, 3, 4))
        gradients[:, :, 0, 0] = 1 / self.joints.tension
        gradients[:, :, 1:, 1] = np.array([1, -1]) / self.joints.moment[..., None]
        return gradients


def yielding_forces(forces: Array) -> Array:
    """N, M, M_minor and T (k, 4, ...) out of N, V, M, ... (k, forces, ...)."""
    if forces.shape[1] == 6:
        return forces[:, [0, 2, 4, 5]]
    picked = np.zeros((len(forces), 4, *forces.shape[2:]))
    picked[:, :2] = forces[:, ::2]
    return picked


def torsional_moduli(sections: Properties) -> Array:
    """The plastic torque of uniform torsion, per unit of shear stress.

    √(J·A) is Bredt's 2·A_m·t for a tube. √(3·J·A)/2 is the sand heap's Σ b·t²/2 for open walls of one
    thickness, and lies within 8 % under that of a solid bar.
    """
    return np.sqrt(sections.J * sections.A) * np.where(_is_hollow(sections), 1, np.sqrt(3) / 2)


def _is_hollow(sections: Properties) -> Mask:
    """A solid section has A² ≥ 2π·J, and a tube whose wall is a fifth of its diameter has half of that."""
    return np.pi * sections.J > sections.A**2
