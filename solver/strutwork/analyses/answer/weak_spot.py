"""The piece of steel that gives way most in a collapse, and how."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from strutwork.results import Result

Way = Literal["twist", "compression", "tension", "bending"]
_WAYS: dict[str, Way] = {"lateral-buckling": "twist", "member-buckling": "compression"}


@dataclass(frozen=True)
class WeakSpot:
    member: str
    way: Way


def weak_spot(result: Result) -> WeakSpot | None:
    """That which a true collapse names, or else the member that does most plastic work in the mechanism."""
    names = list(result.model.members)
    steps = result.steps
    if found := result.details.get("gives_way"):
        is_bar = result.model.members[found["member"]].is_bar
        return WeakSpot(found["member"], _WAYS.get(found["kind"], "tension" if is_bar else "bending"))
    if result.mechanism is None:
        return WeakSpot(result.hinges[0].member, "bending") if result.hinges else None
    kinks = result.mechanism.shape.kinks
    if kinks is None or not len(kinks.member):
        return None
    of = steps.structure.members.take(kinks.member)
    bending = np.abs(kinks.rotations[0]).sum(axis=1) * np.nan_to_num(of.Z)
    stretching = (0 * bending if kinks.extensions is None else kinks.extensions[0]) * of.A
    member = int(np.bincount(kinks.member, bending + np.abs(stretching)).argmax())
    own = kinks.member == member
    if bending[own].sum() < np.abs(stretching[own]).sum() or of.bar[own].any():
        return WeakSpot(names[member], "tension" if stretching[own].sum() > 0 else "compression")
    return WeakSpot(names[member], "bending")
