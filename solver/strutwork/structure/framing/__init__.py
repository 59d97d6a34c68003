"""What a designer sees in a frame and its model does not say.

A model is split wherever a load or another member meets a member, so no limit may take a member for a
span, or a node for a restraint. `Framing` finds the physical members, their roles and the lines that they
form, from the geometry alone. `Restraints` finds what holds each line, from the stiffness of the rest.
"""

from strutwork.structure.framing.holds import Hold
from strutwork.structure.framing.lines import Framing, Line
from strutwork.structure.framing.physical import PhysicalMember, physical_members
from strutwork.structure.framing.restraints import Restraints, Segment
from strutwork.structure.framing.spans import Span, spans, storeys

__all__ = [
    "Framing",
    "Hold",
    "Line",
    "PhysicalMember",
    "Restraints",
    "Segment",
    "Span",
    "physical_members",
    "spans",
    "storeys",
]
