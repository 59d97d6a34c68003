"""Haunches under rafters and beams, or a taper to another section."""

from typing import ClassVar

from freecad.strutwork.document.properties import Property, Table, choice, quantity
from freecad.strutwork.document.stubs import HaunchObject
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.places import MEMBERS
from strutwork.units import LENGTH

USUAL_SHARE = 10.0
"""An eaves haunch is commonly a tenth of the span long."""


class Haunch(Proxy[HaunchObject]):
    properties: ClassVar[Table] = {
        "Members": MEMBERS,
        "Kind": choice(
            ("haunch", "taper"), "A haunch is a cutting under the member; a taper changes its section"
        ),
        "At": choice(("eaves", "start", "end", "both"), "The ends that it is at. With no members, all eaves"),
        "Length": quantity(LENGTH, "Along the member; zero for a share of the span", "length"),
        "Share": Property("Float", "Its length, in per cent of the span", USUAL_SHARE),
        "Depth": quantity(LENGTH, "What it adds; zero for a cutting of the member's own profile", "depth"),
        "EndSection": Property("Link", "The section that a taper reaches"),
    }

    def relevant(self, obj: HaunchObject) -> dict[str, bool]:
        is_haunch = obj.Kind == "haunch"
        return {
            "Length": is_haunch,
            "Share": is_haunch and not obj.Length.Value,
            "Depth": is_haunch,
            "EndSection": not is_haunch,
        }


def lengthen(obj: HaunchObject, factor: float) -> None:
    if obj.Length.Value:
        obj.Length = obj.Length.Value * factor
    else:
        obj.Share *= factor
