"""The groups that hold others, as the posts of a pony truss hold its chord.

A search takes the buckling lengths as given, and so sees no use in such a group. Where it has made one so
light that the members it holds now fail, the next search must leave it some of its stiffness.
"""

from collections.abc import Iterator

import numpy as np

from strutwork.arrays import Mask
from strutwork.design.assessment import Assessor
from strutwork.design.criteria import Criteria
from strutwork.design.sections import design_of, with_design
from strutwork.design.stability import WholeStability
from strutwork.structure.framing import Framing

# A buckling length goes with the fourth root of the springs, so half their stiffness adds a fifth to it.
_KEPT = 0.5
_LONGER = 1.2


def least_second_moments(
    before: WholeStability, after: WholeStability, criteria: Criteria, failing: Mask
) -> Iterator[tuple[str, float]]:
    """The groups whose change has lengthened the `failing` members, each with the I that it should keep."""

    def growth(stability: WholeStability) -> float:
        return float((stability.slenderness / before.slenderness)[failing].max(initial=1.0))

    if growth(after) < _LONGER:
        return
    model = after.restraints.structure.model
    earlier = design_of(before.restraints.structure.model)
    held = set(np.array([member.section for member in model.members.values()])[failing])
    for name, section in earlier.items():
        was = section.section.I or 0.0
        now = model.sections[name].I or 0.0
        if now < _KEPT * was and name not in held:
            restored = Assessor(
                with_design(model, {name: section}), criteria, after.restraints.framing
            ).stability
            if growth(restored) < 0.95 * growth(after):
                yield name, _KEPT * was


def adjoining_groups(framing: Framing, members: Mask) -> set[str]:
    """The sections of all that is joined to the physical members which these `members` are part of."""
    pieces = [framing.pieces[each] for each in set(framing.piece_of[members].tolist())]
    joined = {each for piece in pieces for node in piece.nodes for each in framing.connectivity.meeting[node]}
    return {framing.model.members[framing.member_names[each]].section for each in joined}
