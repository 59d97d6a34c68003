"""The names of freedoms and forces, in the order that arrays hold them, by the model's dimension."""

from typing import Any, NamedTuple

from strutwork.messages import message
from strutwork.model.kinds import NODE, Choice, Kind, Schema
from strutwork.model.location import Location
from strutwork.units import Units

TRANSLATIONS = ("ux", "uy", "uz")
ROTATIONS = ("rx", "ry", "rz")
FREEDOMS = {2: ("ux", "uy", "rz"), 3: (*TRANSLATIONS, *ROTATIONS)}
NODE_FORCES = {2: ("fx", "fy", "mz"), 3: ("fx", "fy", "fz", "mx", "my", "mz")}
MEMBER_FORCES = {2: ("N", "V", "M"), 3: ("N", "V", "M", "V_minor", "M_minor", "T")}

FREEDOM = Choice(FREEDOMS[2], space=("uz", "rx", "ry"))
AXIS = Choice(("x", "y"), space=("z",))


class NodeFreedom(NamedTuple):
    """One displacement of one node. Its text is "B.uy"."""

    node: str
    direction: str

    def __str__(self) -> str:
        return f"{self.node}.{self.direction}"


class _NodeFreedomKind(Kind):
    def read(self, value: Any, location: Location) -> NodeFreedom:
        if not isinstance(value, str) or "." not in value:
            raise location.expected(message('a node and a direction, such as "B.uy"'), value)
        node, _, direction = value.rpartition(".")
        return NodeFreedom(NODE.read(node, location), FREEDOM.read(direction, location))

    def write(self, value: Any, units: Units) -> str:
        return str(value)

    def schema(self) -> Schema:
        return {"type": "string", "pattern": r"\.[ur][xyz]$"}


NODE_FREEDOM = _NodeFreedomKind()
