"""What the joints at the members' ends can carry, and how far they can turn."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.structure.structure import Structure


@dataclass(frozen=True)
class JointCapacities:
    """The limits at both ends of each element: (elements, 2), and infinite where none is stated."""

    tension: Array
    moment: Array
    rotation: Array

    @classmethod
    def of(cls, structure: Structure) -> Self:
        model = structure.model
        mesh = structure.mesh
        limits = np.full((3, len(mesh.ends), 2), np.inf)
        members = list(model.members.values()) if model.columns.jointed.any() else []
        for index in np.flatnonzero(model.columns.jointed):
            joints = members[index].joints
            first, last = mesh.first[index], mesh.first[index + 1] - 1
            for element, side, joint in ((first, 0, joints.start), (last, 1, joints.end)):
                rotation = joint.greatest_rotation(model.section_of(members[index]))
                limits[:, element, side] = [each or np.inf for each in (joint.N, joint.M, rotation)]
        limits[1:, structure.properties.bar] = np.inf
        return cls(*limits)

    @property
    def stated(self) -> Mask:
        return np.isfinite(self.tension) | np.isfinite(self.moment) | np.isfinite(self.rotation)

    @property
    def can_break(self) -> bool:
        return bool(np.isfinite([self.tension, self.rotation]).any())

    def without(self, elements: Mask) -> Self:
        """The same, with no limit on these elements."""
        return type(self)(*np.where(elements[:, None], np.inf, [self.tension, self.moment, self.rotation]))
