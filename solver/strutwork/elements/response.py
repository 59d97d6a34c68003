"""The basic response: what forces an element's deformations cause, whatever its kinematics."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from strutwork.arrays import Array, Indices

# The share of its stiffness that a slack bar keeps in the tangent, lest a node that it alone holds be lost.
SLACK_SHARE = 1e-9


@dataclass(frozen=True)
class Resistance:
    """Basic `forces` (n, b), with their `tangent` (n, b, b) and strain `energy` (n,) worked out on demand.

    `history` is what the response wants to be given at the next step, if this trial is committed.
    """

    forces: Array
    tangent: Callable[[], Array]
    energy: Callable[[], Array]
    history: Any = None


class BasicResponse(Protocol):
    def resist(self, deformations: Array, history: Any, factors: Array) -> Resistance:
        """The trial state at `deformations` (n, b), from which the span loads' own are taken already.

        `history` is the last committed one, None at first, and must not be changed. `factors` are those of
        the load patterns.
        """


@dataclass(frozen=True)
class Elastic:
    """A linear law, `stiffness` (n, b, b), whose elongation may gain the quadratic form `bowing` (n, b, b).

    `only` (n,) is 1 where a bar takes tension alone, -1 where compression alone, and else 0.
    """

    stiffness: Array
    bowing: Array | None = None
    only: Indices | None = None

    def resist(self, deformations: Array, history: Any = None, factors: Array | None = None) -> Resistance:
        strains = deformations
        stiffness = self.stiffness
        if self.bowing is not None:
            slopes = _times(self._bowing_by_entry, deformations)
            strains = deformations.copy(order="K")
            strains[:, 0] += np.einsum("nb,nb->n", slopes, deformations) / 2
        stresses = _times(self._stiffness_by_entry, strains)
        if self.only is not None:
            slack = self.only * strains[:, 0] < 0
            stresses[slack] = 0
            stiffness = stiffness * np.where(slack, SLACK_SHARE, 1)[:, None, None]

        def energy() -> Array:
            return np.einsum("nb,nb->n", stresses, strains) / 2

        if (bowing := self.bowing) is None:
            return Resistance(stresses, lambda: stiffness, energy)

        def tangent() -> Array:
            coupling = slopes[:, :, None] * (stiffness[:, 0] + stiffness[:, 0, :1] * slopes / 2)[:, None]
            return stiffness + coupling + coupling.swapaxes(1, 2) + stresses[:, :1, None] * bowing

        return Resistance(stresses + stresses[:, :1] * slopes, tangent, energy)

    @cached_property
    def _stiffness_by_entry(self) -> Array:
        return np.asfortranarray(self.stiffness)

    @cached_property
    def _bowing_by_entry(self) -> Array:
        return np.asfortranarray(self.bowing)


def _times(matrices: Array, vectors: Array) -> Array:
    """Several times faster where the elements are contiguous, as in Fortran's order."""
    return np.einsum("nab,nb->na", matrices, vectors)
