"""The joints that break on the way to collapse, and those that an elastic analysis overloads."""

from collections.abc import Iterator, Sequence

import numpy as np

from strutwork.analyses.failures import Failure
from strutwork.analyses.member_buckling import first_reached
from strutwork.messages import listing, message
from strutwork.plastic.joints import END_MOMENTS, TAUT, rotations_in, tensions_in
from strutwork.results import Hinge, Result, Steps
from strutwork.structure.joint_capacities import JointCapacities

_NO_HISTORY = message(
    "Limit analysis cannot tell when a joint breaks, which may be sooner. Run the collapse analysis."
)


def broken_joints(steps: Steps, hinges: Sequence[Hinge]) -> tuple[Failure, ...]:
    """Each joint that passes its rotation, or reaches its tension, before the highest load."""
    if (
        steps.values is None
        or len(steps) < 2
        or not (joints := JointCapacities.of(steps.structure)).can_break
    ):
        return ()
    turned = rotations_in(steps, hinges) / joints.rotation
    pulled = tensions_in(steps) / (TAUT * joints.tension)
    rising = slice(int(np.flatnonzero(steps.values == steps.values.max())[-1]) + 1)
    names = list(steps.structure.model.members)
    member = steps.structure.mesh.member
    return tuple(
        Failure(
            "joint", first_reached(1.0, used[:, element, side], steps.values[rising]), names[member[element]]
        )
        for used in (turned[rising], pulled[rising])
        for element, side in np.argwhere((used > 1).any(axis=0))
    )


def joint_warnings(result: Result) -> Iterator[str]:
    """The warnings of analyses that have no hinges, or no history."""
    steps = result.steps
    if not len(steps):
        return
    joints = JointCapacities.of(steps.structure)
    if steps.kind == "mechanism" and joints.can_break:
        yield _NO_HISTORY
    if result.hinges is None and steps.are_states and steps.case_factors is not None:
        bent = np.abs(steps.basic_forces[..., END_MOMENTS]) > joints.moment
        beyond = np.flatnonzero((bent | (tensions_in(steps) > joints.tension)).any(axis=(0, 2)))
        if len(beyond):
            yield message(
                "The forces pass the stated resistance of a joint of {members}. This analysis ignores it.",
                members=listing("member", steps.structure.member_names(beyond)),
            )
