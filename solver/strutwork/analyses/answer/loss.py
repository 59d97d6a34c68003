"""The answer of a member loss: whether the rest stands, and what decides that."""

from collections.abc import Iterator

import numpy as np

from strutwork.analyses.answer.wording import Answer, Event
from strutwork.messages import message, number, quantity
from strutwork.naming import Names
from strutwork.results import Result
from strutwork.units import LENGTH


def has_an_outcome(result: Result) -> bool:
    """Whether something moves, and the motion is known to stop or not."""
    details = result.details
    is_decided = result.status == "completed" and details.get("outcome") in ("arrests", "collapses")
    return is_decided and bool(details["peak_displacement"]) and result.steps.absent is not None


def answer_of_a_loss(result: Result, names: Names) -> Answer | None:
    if not has_an_outcome(result):
        return None
    details = result.details
    lost = _lost(result, names)
    failures = sorted(_failures(result, names), key=lambda each: each.value)
    farthest = _farthest(result, names)
    moves = [] if failures else [farthest]
    governing = failures[0] if failures else farthest
    hinges = (each for each in _first_hinge(result, names) if each.value <= governing.value)
    events = tuple(sorted([*hinges, *failures, *moves], key=lambda each: each.value))
    cause = message("{event}.", event=governing.text)
    if details["outcome"] == "collapses":
        outcome = message("Without {lost}, the structure collapses.", lost=lost)
    elif rotation := details.get("joint_rotation"):
        outcome = message(
            "Without {lost}, the structure arrests the fall only if its joints can turn by {rotation} rad.",
            lost=lost,
            rotation=number(rotation, 2),
        )
        cause = ""
    else:
        outcome = message("Without {lost}, the structure arrests the fall.", lost=lost)
    return Answer(outcome, cause, governing, events, aside=_scan(result))


def _lost(result: Result, names: Names) -> str:
    assert result.steps.absent is not None
    members = (
        name for name, is_lost in zip(result.model.members, result.steps.absent, strict=True) if is_lost
    )
    pieces = list(dict.fromkeys(map(names.of, members)))
    return pieces[0] if len(pieces) == 1 else message("{count} members", count=len(pieces))


def _first_hinge(result: Result, names: Names) -> Iterator[Event]:
    for hinge in (result.hinges or ())[:1]:
        text = message("{name} yields first", name=names.of(hinge.member))
        yield Event(hinge.time or 0.0, text, hinge.member, "hinge", "time")


def _failures(result: Result, names: Names) -> Iterator[Event]:
    """The first joint that breaks, and the member that passes its buckling resistance most."""
    for each in result.details.get("breaks", ())[:1]:
        text = message("{name} breaks at its joint", name=names.of(each["member"]))
        yield Event(each["time"], text, each["member"], "joint", "time")
    for each in result.details.get("buckled", ())[:1]:
        name = names.of(each["member"])
        tips = each["kind"] == "lateral-buckling"
        text = message("{name} buckles sideways", name=name) if tips else message("{name} buckles", name=name)
        yield Event(each["time"], text, each["member"], each["kind"], "time")


def _farthest(result: Result, names: Names) -> Event:
    """The greatest movement, at the stoutest of the members that it moves."""
    steps = result.steps
    assert steps.values is not None and steps.absent is not None
    mesh = steps.structure.mesh
    moved = np.linalg.norm((steps.displacements - steps.displacements[0])[..., : mesh.dimension], axis=2)
    step, node = np.unravel_index(moved.argmax(), moved.shape)
    meeting = mesh.member[(mesh.ends == node).any(axis=1)]
    stoutness = np.where(steps.absent, -1.0, np.nan_to_num(steps.structure.members.I))
    member = list(result.model.members)[meeting[stoutness[meeting].argmax()]]
    size = quantity(result.details["peak_displacement"], LENGTH, result.model.units)
    text = message("{name} moves by {size}", name=names.of(member), size=size)
    return Event(float(steps.values[step]), text, member, "movement", "time")


def _scan(result: Result) -> str:
    if not (ranking := result.details.get("ranking")):
        return ""
    return message(
        "This is the worst of {count} losses, of which {fatal} end in collapse.",
        count=len(ranking),
        fatal=sum(each["outcome"] == "collapses" for each in ranking),
    )
