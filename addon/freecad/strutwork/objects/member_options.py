"""How members behave: as bars or beams, rolled, released or jointed at their ends, slack on one side."""

from collections.abc import Mapping
from typing import Any, ClassVar

from freecad.strutwork.document.properties import (
    Property,
    Table,
    choice,
    quantity,
    read_entry,
    refuse_unknown,
    without,
    write_entry,
)
from freecad.strutwork.document.stubs import MemberOptionsObject
from freecad.strutwork.document.tree import units_of
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.places import EVERYWHERE, MEMBERS
from freecad.strutwork.objects.support import WARPING
from strutwork.model.joints import JOINT_TYPES
from strutwork.model.slopes import SQUARE_TO_SLOPE
from strutwork.units import ANGLE, FORCE, LENGTH, LINE_LOAD, MOMENT, ROTATION

_STIFFNESS = {
    "N": LINE_LOAD,
    "V": LINE_LOAD,
    "M": MOMENT,
    "V_minor": LINE_LOAD,
    "M_minor": MOMENT,
    "T": MOMENT,
}

# For ("start", "M_minor"), the choice is StartMMinor and its stiffness StartMMinorSpring.
RELEASES = {
    (end, force): end.title() + force.replace("_minor", "Minor")
    for end in ("start", "end")
    for force in _STIFFNESS
}


def _joint(prefix: str) -> Table:
    return {
        f"{prefix}Moment": quantity(MOMENT, "Its resistance; zero for that of the member", "M"),
        f"{prefix}Tension": quantity(FORCE, "The tension that tears it; zero for no limit", "N"),
        f"{prefix}Rotation": quantity(ROTATION, "The plastic rotation that breaks it", "rotation"),
    }


# The choice of a joint's type at each end, and the properties of its values.
_JOINT_TYPE = {"start": "StartJoint", "end": "EndJoint"}
_JOINT_VALUES = {end: _joint(prefix) for end, prefix in _JOINT_TYPE.items()}

_WARPING = {"start": "StartWarping", "end": "EndWarping"}


class MemberOptions(Proxy[MemberOptionsObject]):
    properties: ClassVar[Table] = {
        "Members": MEMBERS,
        "Everywhere": EVERYWHERE,
        "Type": choice(
            ("beam", "truss", "rigid"), "A truss member is pinned at both ends; a rigid one is a link", "type"
        ),
        "Only": choice(("both", "tension", "compression"), "What it carries without going slack", "only"),
        "Roll": quantity(ANGLE, "The turn of the section about the member", "roll"),
        "SquareToSlope": Property("Bool", "Whether it stands square to the rafters or columns that carry it"),
        "Divisions": Property("Integer", "The number of elements; zero to have it chosen", key="divisions"),
        "Elastic": Property("Bool", "Whether it is kept from yielding", key="elastic"),
        "BucklingLength": quantity(LENGTH, "About the major axis; zero to have it found", "buckling_length"),
        "BucklingLengthMinor": quantity(
            LENGTH, "About the minor axis, if it differs", "buckling_length_minor"
        ),
        **{
            name: choice(("rigid", "free", "spring"), f"How {force} passes at the {end}")
            for (end, force), name in RELEASES.items()
        },
        **{
            f"{name}Spring": quantity(_STIFFNESS[force], "The stiffness; against turning, per radian")
            for (_, force), name in RELEASES.items()
        },
        **{
            name: choice(
                ("unbreakable", *JOINT_TYPES, "given"), f"What sets the rotation that breaks the {end}"
            )
            for end, name in _JOINT_TYPE.items()
        },
        **_JOINT_VALUES["start"],
        **_JOINT_VALUES["end"],
        **{
            name: choice(WARPING, f"Whether the section can warp at the {end}")
            for end, name in _WARPING.items()
        },
    }

    def relevant(self, obj: MemberOptionsObject) -> dict[str, bool]:
        springs = {f"{name}Spring": getattr(obj, name) == "spring" for name in RELEASES.values()}
        return (
            {"Roll": not obj.SquareToSlope}
            | springs
            | {f"{name}Rotation": getattr(obj, name) == "given" for name in _JOINT_TYPE.values()}
        )


_OF_MEMBER = without(MemberOptions.properties, *_JOINT_VALUES["start"], *_JOINT_VALUES["end"])


def member_data(obj: MemberOptionsObject) -> dict[str, Any]:
    """The keys that a model file adds to each of these members."""
    table = _OF_MEMBER
    units = units_of(obj)
    entry = {
        key: value for key, value in read_entry(obj, table, units).items() if value not in ("beam", "both")
    }
    if obj.SquareToSlope:
        entry["roll"] = SQUARE_TO_SLOPE
    if obj.Type == "rigid":
        entry.pop("only", None)
    for (end, force), name in RELEASES.items():
        if getattr(obj, name) != "rigid":
            spring = f"{name}Spring"
            stiffness = table[spring].read(obj, spring, units) if getattr(obj, name) == "spring" else 0.0
            entry.setdefault("releases", {}).setdefault(end, {})[force] = stiffness
    if obj.Type != "rigid" and (
        joints := {end: each for end in _JOINT_TYPE if (each := _joint_data(obj, end))}
    ):
        entry["joints"] = joints
    warping = {end: getattr(obj, name) for end, name in _WARPING.items() if getattr(obj, name) != "automatic"}
    if obj.Type == "beam" and warping:
        entry["warping"] = warping
    return entry


def _joint_data(obj: MemberOptionsObject, end: str) -> dict[str, Any]:
    entry = read_entry(obj, _JOINT_VALUES[end], units_of(obj))
    chosen = getattr(obj, _JOINT_TYPE[end])
    if chosen == "given":
        return entry
    return without(entry, "rotation") | ({"type": chosen} if chosen in JOINT_TYPES else {})


def _set_joints(obj: MemberOptionsObject, joints: Mapping[str, Any]) -> None:
    refuse_unknown(joints, _JOINT_TYPE)
    for end, name in _JOINT_TYPE.items():
        given = joints.get(end, {})
        write_entry(obj, _JOINT_VALUES[end], without(given, "type"), units_of(obj))
        chosen = given.get("type") or ("given" if given.get("rotation") else "unbreakable")
        MemberOptions.properties[name].write(obj, name, chosen, units_of(obj))


def set_member_options(obj: MemberOptionsObject, entry: Mapping[str, Any]) -> None:
    table = _OF_MEMBER
    units = units_of(obj)
    obj.SquareToSlope = entry.get("roll") == SQUARE_TO_SLOPE
    values = without(entry, "roll") if obj.SquareToSlope else dict(entry)
    _set_joints(obj, values.pop("joints", {}))
    warping = values.pop("warping", {})
    refuse_unknown(warping, _WARPING)
    for end, name in _WARPING.items():
        table[name].write(obj, name, warping.get(end, "automatic"), units)
    releases = {
        end: given if isinstance(given, Mapping) else dict.fromkeys(given, 0.0)
        for end, given in values.pop("releases", {}).items()
    }
    refuse_unknown(releases, ("start", "end"))
    for given in releases.values():
        refuse_unknown(given, _STIFFNESS)
    write_entry(obj, table, values, units)
    for (end, force), name in RELEASES.items():
        stiffness = releases.get(end, {}).get(force)
        setattr(obj, name, "rigid" if stiffness is None else "spring" if stiffness else "free")
        table[f"{name}Spring"].write(obj, f"{name}Spring", stiffness or 0.0, units)
