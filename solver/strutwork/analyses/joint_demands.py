"""What a motion asked of the joints, as a result tells it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace

import numpy as np

from strutwork.dynamics.breaking import SIDES, Break, JointWatch
from strutwork.dynamics.run import TimeHistory
from strutwork.messages import listing, message, number
from strutwork.model.options.dynamic import Dynamic
from strutwork.results import Column, Result, Table
from strutwork.structure import Structure
from strutwork.units import FORCE, RATIO, TIME

# In radians: any moment joint, and any pin, can deliver as much.
_SLIGHT = 0.001
_SLIGHT_IF_PINNED = 0.02
_END_TITLES = {"start": message("start"), "end": message("end")}
_CAUSES = {"rotation": message("rotation"), "tension": message("tension")}


@dataclass(frozen=True)
class JointDemand:
    """The greatest `rotation` and `tension` at a member's `end`, and the rotation that it can deliver."""

    member: str
    end: str
    node: str
    rotation: float
    tension: float
    capacity: float | None


def joint_demands(structure: Structure, watch: JointWatch) -> list[JointDemand]:
    """The joints that state a limit or turn more than slightly, those that turn most first."""
    model = structure.model
    first = structure.mesh.first
    members = list(model.members.items())
    meeting = Counter((node, each.physical) for _, each in members if each.physical for node in each.nodes)
    ends = np.column_stack([first[:-1], first[1:] - 1]), np.arange(2)
    stated = watch.capacities.stated[ends]
    rotations = watch.rotations[ends]
    tensions = watch.tensions[ends]
    turns = rotations > np.where(watch.pinned[ends], _SLIGHT_IF_PINNED, _SLIGHT)
    demands = []
    for at in map(tuple, np.argwhere(stated | turns)):
        (name, member) = members[at[0]]
        side = at[1]
        # Where one piece of steel runs on, there is no joint.
        if stated[at] or meeting[member.nodes[side], member.physical] < 2:
            capacity = getattr(member.joints, SIDES[side]).greatest_rotation(model.section_of(member))
            asked = float(rotations[at]), float(tensions[at])
            demands.append(JointDemand(name, SIDES[side], member.nodes[side], *asked, capacity))
    return sorted(demands, key=lambda each: -each.rotation)


def with_joints(result: Result, run: TimeHistory) -> Result:
    """The result with the joints' demands and breaks, in its details, tables, warnings and notes."""
    demands = joint_demands(result.steps.structure, run.joints)
    breaks = run.joints.breaks
    unproven = [each for each in demands if each.capacity is None and each.rotation > _SLIGHT]
    if result.hinges is None and isinstance(run.options, Dynamic):
        # What turns on a pin in an elastic motion is meant to, as a pendulum is.
        unproven = []
    tables = {"breaks": _table_of_breaks(breaks)} if breaks else {}
    tables |= {"joints": _table_of_demands(demands)} if demands else {}
    return replace(
        result,
        warnings=(*_unproven(unproven), *result.warnings),
        notes=(*_about_the_fall(run), *result.notes),
        tables={**tables, **result.tables},
        details={
            **result.details,
            "joint_rotation": unproven[0].rotation if unproven else None,
            "joints": [asdict(each) for each in demands],
            "breaks": [asdict(each) for each in breaks],
        },
    )


def break_in_words(first: Break) -> str:
    values = {"member": first.member, "time": number(first.time, 3)}
    if first.cause == "tension":
        return message("A joint of '{member}' tears apart after {time} s.", **values)
    return message("A joint of '{member}' turns too far, and breaks after {time} s.", **values)


def _unproven(demands: list[JointDemand]) -> Iterator[str]:
    if demands:
        yield message(
            "The joints of {members} must turn by up to {rotation} rad, and do not state that they can. An "
            "ordinary joint breaks at 0.02 to 0.05 rad. Give each joint its type or its rotation.",
            members=listing("member", list(dict.fromkeys(each.member for each in demands))),
            rotation=number(demands[0].rotation, 2),
        )


def _about_the_fall(run: TimeHistory) -> Iterator[str]:
    if run.fall is None:
        return
    yield message(
        "All that follows the first break is an illustration: pieces pass through each other, and stay where "
        "they meet the ground."
    )
    if not run.fall.is_finished:
        yield message("The fall could be followed only until {time} s.", time=number(run.log.times[-1], 3))


def _table_of_demands(demands: list[JointDemand]) -> Table:
    columns = (
        Column("Member"),
        Column("At node"),
        Column("Rotation (rad)", RATIO),
        Column("Capacity (rad)", RATIO),
        Column("Tension", FORCE),
    )
    rows = tuple((each.member, each.node, each.rotation, each.capacity, each.tension) for each in demands)
    return Table(
        "What the joints must deliver", columns, rows, members=tuple(each.member for each in demands)
    )


def _table_of_breaks(breaks: list[Break]) -> Table:
    columns = (Column("Time", TIME), Column("Member"), Column("End"), Column("Broken by"))
    rows = tuple((each.time, each.member, _END_TITLES[each.end], _CAUSES[each.cause]) for each in breaks)
    return Table("Joints that break", columns, rows, members=tuple(each.member for each in breaks))
