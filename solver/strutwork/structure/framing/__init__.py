"""What a designer sees in a frame and its model does not say.

A model is split wherever a load or another member meets a member, so no limit may take a member for a
span, or a node for a restraint. `Framing` finds the physical members, their roles and the lines that they
form, from the geometry alone. What holds them is found in `structure.restraints`.
"""

from strutwork.structure.framing.lines import Framing, Line
from strutwork.structure.framing.physical import PhysicalMember, physical_members

__all__ = ["Framing", "Line", "PhysicalMember", "physical_members"]
