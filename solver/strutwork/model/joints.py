"""What the joint at a member's end can carry, and how far it can turn."""

import math
from dataclasses import dataclass

from strutwork.messages import message
from strutwork.model.kinds import Choice, Quantity, positive
from strutwork.model.location import Location
from strutwork.model.records import Fields, Record, entry
from strutwork.model.sections import Section
from strutwork.units import FORCE, MOMENT, ROTATION

JOINT_TYPES = {
    "welded-flanges": (0.0284, 0.0004),
    "improved-welded": (0.021, 0.0003),
    "reduced-section": (0.050, 0.0003),
    "shear-tab": (0.0502, 0.0015 * 0.75),
}
"""The plastic rotation at which each starts to lose its strength, and what each inch of depth takes from it.

They are `a` of UFC 4-023-03, table 5-2. A shear tab's bolt group is taken as three quarters of the depth.
"""
_INCH = 0.0254
# The table ends at the deepest rolled beams, and must not run on to nothing.
_LEAST_ROTATION = 0.005


@dataclass(frozen=True, kw_only=True)
class Joint(Record):
    """A joint's resistances to the major moment and to tension, and the plastic rotation that breaks it.

    A `type` gives that rotation from the depth of the member's section, and so follows a change of section.
    """

    M: float | None = entry(positive(MOMENT), None)
    N: float | None = entry(positive(FORCE), None)
    rotation: float | None = entry(Quantity(ROTATION, above=0), None)
    type: str | None = entry(Choice(tuple(JOINT_TYPES)), None)

    def greatest_rotation(self, section: Section) -> float | None:
        if not (self.type and section.profile):
            return self.rotation
        shallow, per_inch = JOINT_TYPES[self.type]
        return max(shallow - per_inch * section.profile.constants.depth / _INCH, _LEAST_ROTATION)

    def check(self, location: Location) -> None:
        if self.type and self.rotation:
            location.wrong(message("give 'type' or 'rotation', not both"))
        if self.rotation and self.rotation > 1:
            (location / "rotation").wrong(
                message(
                    "is in radians; {rotation}° is {radians}",
                    rotation=f"{self.rotation:g}",
                    radians=f"{math.radians(self.rotation):.3g}",
                )
            )


@dataclass(frozen=True, kw_only=True)
class Joints(Record):
    start: Joint = entry(Fields(Joint), Joint())
    end: Joint = entry(Fields(Joint), Joint())


FULL_STRENGTH = Joints()
