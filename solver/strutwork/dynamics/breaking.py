"""What a motion asks of the joints, and when they break."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.dynamics.integrator import DynamicState
from strutwork.nonlinear.structure import NonlinearStructure
from strutwork.plastic.joints import END_MOMENTS, TAUT, end_tensions, pin_rotations, pinned_ends
from strutwork.structure.joint_capacities import JointCapacities

SIDES = ("start", "end")


@dataclass(frozen=True)
class Break:
    """`end` is one of `SIDES`, and `cause` is "rotation" or "tension"."""

    member: str
    end: str
    time: float
    cause: str


class JointWatch:
    """Arrays are (elements, 2). The joints of the `lost` elements are gone with them."""

    def __init__(self, deformable: NonlinearStructure, lost: Mask) -> None:
        self._structure = structure = deformable.structure
        self._free_deformations = deformable.free_deformations
        self._along = np.array([end_tensions(structure, each) for each in deformable.patterns])
        self._standing = np.repeat(~lost[:, None], 2, axis=1)
        self.capacities = JointCapacities.of(structure).without(lost)
        self.pinned = pinned_ends(structure)
        self.rotations: Array = np.zeros(self.pinned.shape)
        """The greatest rotation of each end, up to the first break."""
        self.tensions: Array = np.zeros(self.pinned.shape)
        self.breaks: list[Break] = []

    def add(self, now: DynamicState) -> Mask:
        """The ends that break at this instant."""
        state = now.state
        along = state.factors @ self._along.reshape(len(state.factors), self._standing.size)
        tensions = (np.repeat(state.basic_forces[:, 0], 2) + along).reshape(-1, 2) * self._standing
        rotations = self._rotations(now) * self._standing
        if not self.breaks:
            np.maximum(self.rotations, rotations, out=self.rotations)
            np.maximum(self.tensions, tensions, out=self.tensions)
        torn = tensions > TAUT * self.capacities.tension
        breaking = torn | (rotations > self.capacities.rotation)
        for element, side in np.argwhere(breaking) if breaking.any() else ():
            (name,) = self._structure.member_names(np.array([element]))
            self.breaks.append(
                Break(name, SIDES[side], now.time, "tension" if torn[element, side] else "rotation")
            )
        self._standing &= ~breaking
        return np.asarray(breaking)

    def _rotations(self, now: DynamicState) -> Array:
        state = now.state
        rotations = np.abs(state.history.at_hinges[:, END_MOMENTS]) if state.history else 0 * self.rotations
        if not self.pinned.any():
            return np.asarray(rotations)
        strained = state.deformation.values - self._free_deformations(state.factors)
        return np.where(
            self.pinned, np.abs(pin_rotations(self._structure, strained, state.basic_forces)), rotations
        )
