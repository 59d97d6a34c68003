"""What each section can carry, and how much of that its forces use."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.elements.properties import Properties
from strutwork.errors import InputError, Problem
from strutwork.messages import message
from strutwork.plastic.surfaces import facets
from strutwork.structure import Structure


@dataclass(frozen=True)
class Capacities:
    """Np, Mp and Mp_minor (n, 3) of elements; infinite where a force is not limited."""

    values: Array
    bar: Mask
    interaction: str
    space: bool

    @classmethod
    def of(cls, structure: Structure, interaction: str) -> Self:
        """The plastic capacities. A member that lacks what they need is refused, unless it is `elastic`."""
        members, space = structure.members, structure.dimension == 3
        beams = ~members.elastic & ~members.bar
        try:
            structure.require(
                message("a plastic analysis"), fy=~members.elastic, A=True, Z=beams, Z_minor=beams & space
            )
        except InputError as error:
            mend = message(". Give it, or mark the member 'elastic' to keep it from yielding")
            raise InputError(*(Problem(each.place, each.cause + mend) for each in error.problems)) from None
        sections = structure.properties
        return cls(
            _strengths(sections, sections.Z, sections.Z_minor, space), sections.bar, interaction, space
        )

    @classmethod
    def at_first_yield(cls, structure: Structure) -> Self | None:
        """The forces that bring the outermost fibre to fy, or None if a section lacks W."""
        sections, space = structure.properties, structure.dimension == 3
        values = _strengths(sections, sections.W, sections.W_minor, space)
        return None if np.isnan(values).any() else cls(values, sections.bar, "linear", space)

    def gradients(self) -> Array:
        """The facets (n, f, 3) of `gradients @ (N, M, M_minor) <= 1`. Rows of zeros pad those of a bar."""
        of_beam = facets(self.interaction, self.space)
        of_bar = np.zeros_like(of_beam)
        of_bar[:2, 0] = 1, -1
        return np.where(self.bar[:, None, None], of_bar, of_beam) / self.values[:, None]

    def utilisation(self, element: Indices, forces: Array) -> Array:
        """How near N, M and M_minor (k, 3) in these elements are to the surface; 1 is on it."""
        return np.einsum("kfc,kc->kf", self.gradients()[element], forces).max(axis=1)


def yielding_forces(forces: Array) -> Array:
    """N, M and M_minor (k, 3, ...) out of N, V, M, ... (k, forces, ...)."""
    picked = np.zeros((len(forces), 3, *forces.shape[2:]))
    picked[:, : (forces.shape[1] + 1) // 2] = forces[:, ::2]
    return picked


def _strengths(sections: Properties, major: Array, minor: Array, space: bool) -> Array:
    values = sections.fy[:, None] * np.column_stack([sections.A, major, minor])
    values[sections.elastic] = values[sections.bar, 1:] = np.inf
    values[:, 2 + space :] = np.inf
    return values
