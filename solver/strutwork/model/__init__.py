"""What the user said: frozen records, checked once at the boundary."""

from strutwork.model.directions import FREEDOMS, MEMBER_FORCES, NODE_FORCES, NodeFreedom
from strutwork.model.loads import (
    LineLoad,
    Load,
    NodeLoad,
    PointLoad,
    Pretension,
    SelfWeight,
    Settlement,
    SurfaceLoad,
    Temperature,
)
from strutwork.model.members import Member, Support
from strutwork.model.model import Model
from strutwork.model.sections import Material, Section
from strutwork.model.surfaces.surface import Surface

__all__ = [
    "FREEDOMS",
    "MEMBER_FORCES",
    "NODE_FORCES",
    "LineLoad",
    "Load",
    "Material",
    "Member",
    "Model",
    "NodeFreedom",
    "NodeLoad",
    "PointLoad",
    "Pretension",
    "Section",
    "SelfWeight",
    "Settlement",
    "Support",
    "Surface",
    "SurfaceLoad",
    "Temperature",
]
