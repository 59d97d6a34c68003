"""Joins members into one piece of steel, breaks a piece at its nodes, or states its role."""

from typing import ClassVar

from freecad.strutwork.document.properties import Table, choice
from freecad.strutwork.document.stubs import PhysicalMemberObject
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.places import MEMBERS
from strutwork.model.members import ROLES

AUTOMATIC = "automatic"


class PhysicalMember(Proxy[PhysicalMemberObject]):
    properties: ClassVar[Table] = {
        "Members": MEMBERS,
        "Kind": choice(
            ("join", "break", "keep"),
            "Join makes one piece of those that meet end to end; break makes a piece of each",
        ),
        "MemberRole": choice((AUTOMATIC, *ROLES), "What the check, the groups and the drawing take it for"),
    }
