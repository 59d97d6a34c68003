"""The stiffness of a structure for a small motion to either side, whatever would go slack."""

from functools import cached_property

import numpy as np
from scipy.sparse import csc_matrix

from strutwork.arrays import Array
from strutwork.linalg.factors import Factor
from strutwork.structure.structure import Structure

# Keeps a mechanism solvable, as a share of the stiffness at each unknown.
_REGULARISATION = 1e-11


class BracedStiffness:
    """Of two crossed rods one acts, so each counts half. A mechanism is held on springs just stiff enough.

    `springs` (size,) are those of the supports that act, where some have let go.
    """

    def __init__(self, structure: Structure, springs: Array | None = None) -> None:
        self._structure = structure
        self._springs = structure.freedoms.springs if springs is None else springs

    @cached_property
    def basic(self) -> Array:
        """The basic stiffness of each element."""
        shares = np.where(self._structure.properties.only, 0.5, 1.0)
        return self._structure.basic.stiffness * shares[:, None, None]

    @property
    def factor(self) -> Factor:
        return self._held[0]

    @cached_property
    def matrix(self) -> csc_matrix:
        return self._structure.assembly.sparse(self._structure.element_stiffness(self.basic), self._held[1])

    @cached_property
    def _held(self) -> tuple[Factor, Array]:
        """The factorisation, and the springs with which it succeeds."""
        assembly = self._structure.assembly
        matrices = self._structure.element_stiffness(self.basic)
        if factor := assembly.definite(matrices, self._springs):
            return factor, self._springs
        diagonal = assembly.sparse(matrices, self._springs).diagonal()
        diagonal = np.where(diagonal > 0, diagonal, diagonal.max(initial=1.0))
        trials = (self._springs + _REGULARISATION * 100.0**power * diagonal for power in range(7))
        return next((factor, each) for each in trials if (factor := assembly.definite(matrices, each)))
