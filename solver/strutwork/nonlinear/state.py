"""A structure in one deformed configuration."""

from dataclasses import dataclass, replace
from typing import Any

from strutwork.arrays import Array
from strutwork.elements.kinematics import Deformation
from strutwork.elements.response import Resistance
from strutwork.linalg.constraints import LinearConstraints
from strutwork.nonlinear.twisting import Twisted


@dataclass(frozen=True)
class DeformedState:
    """One configuration. It is a trial until `committed`: every trial starts from the same `history`."""

    displacements: Array
    """(nodes, freedoms), in global axes. In space, the rotations are a rotation vector."""
    factors: Array
    """(patterns,)"""
    history: Any
    deformation: Deformation
    resistance: Resistance
    basic_forces: Array
    """(elements, basic)"""
    resisted: Array
    """(nodes, freedoms): the loads that the elements hold in equilibrium."""
    applied: Array
    """(nodes, freedoms)"""
    residual: Array
    """(size,): the loads on the free freedoms, less what elements and springs resist."""
    springs: Array
    """(size,): the supports' springs that act."""
    constraints: LinearConstraints | None
    """Of the rigid members, as they lie now."""
    in_ties: Array | float = 0.0
    """The forces in the ties of the rigid floors."""

    twisted: Twisted | None = None

    def committed(self) -> "DeformedState":
        history = self.resistance.history
        return self if history is self.history else replace(self, history=history)
