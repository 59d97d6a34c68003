"""What every element's kinematics gives: basic deformations, and their first and second derivatives.

With n elements, b basic deformations and f freedoms a node, `ends` is (n, 2, f): the displacements of
both ends, in global axes. In space the last three are a rotation vector, and derivatives are with respect
to small further turns about the global axes.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from strutwork.arrays import Array, Indices


class Deformation(ABC):
    """Elements in one configuration. `values` (n, b) are their basic deformations."""

    values: Array

    @abstractmethod
    def rates(self) -> Array:
        """The derivatives (n, b, 2f) of the basic deformations."""

    @abstractmethod
    def geometric_stiffness(self, forces: Array) -> Array:
        """The second derivatives (n, 2f, 2f) of the basic deformations, weighted by the basic `forces`."""

    def end_forces(self, forces: Array) -> Array:
        """The forces (n, 2f) that the nodes exert on elements with the basic `forces` (n, b)."""
        return np.einsum("nbf,nb->nf", self.rates(), forces)

    def stiffness(self, forces: Array, tangent: Array) -> Array:
        """The tangent stiffness (n, 2f, 2f), given the basic `tangent` (n, b, b)."""
        stiffness = self.geometric_stiffness(forces)
        stiffness += self._material_stiffness(tangent)
        return stiffness

    def _material_stiffness(self, tangent: Array) -> Array:
        rates = self.rates()
        return np.ascontiguousarray(rates.swapaxes(1, 2)) @ (tangent @ rates)


class Kinematics(Protocol):
    def deform(self, ends: Array) -> Deformation: ...


@dataclass(frozen=True)
class SmallDisplacements:
    """Equilibrium on the undeformed shape: `compatibility` (n, b, 2f) never changes."""

    compatibility: Array

    def deform(self, ends: Array) -> Deformation:
        values = np.einsum("nbf,nf->nb", self.compatibility, ends.reshape(len(ends), -1))
        return Differentiated(values, self.compatibility)


@dataclass
class Differentiated(Deformation):
    """Deformations that come with their `gradient` (n, b, 2f) and any `hessian` (n, b, 2f, 2f)."""

    values: Array
    gradient: Array
    hessian: Array | None = None

    def rates(self) -> Array:
        return self.gradient

    def geometric_stiffness(self, forces: Array) -> Array:
        if self.hessian is None:
            count, _, size = self.gradient.shape
            return np.zeros((count, size, size))
        return np.einsum("nb,nbfg->nfg", forces, self.hessian)


@dataclass(frozen=True)
class Mixed:
    """Elements of several kinds. Each of `groups` has the indices of its elements, and their kinematics."""

    groups: Sequence[tuple[Indices, Kinematics]]

    def deform(self, ends: Array) -> Deformation:
        return _Groups([(rows, kinematics.deform(ends[rows])) for rows, kinematics in self.groups])


class _Groups(Deformation):
    def __init__(self, groups: Sequence[tuple[Indices, Deformation]]) -> None:
        self._groups = groups
        self._order = np.argsort(np.concatenate([rows for rows, _ in groups]))
        self.values = self._merged(lambda _, group: group.values)

    def rates(self) -> Array:
        return self._merged(lambda _, group: group.rates())

    def geometric_stiffness(self, forces: Array) -> Array:
        return self._merged(lambda rows, group: group.geometric_stiffness(forces[rows]))

    def _merged(self, part: Callable[[Indices, Deformation], Array]) -> Array:
        return np.concatenate([part(rows, group) for rows, group in self._groups])[self._order]
