"""The shape in which a bay buckles, to be drawn."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.members.cases import Cases

_STEPS_IN_AN_ELEMENT = 3


@dataclass(frozen=True)
class BucklingMode:
    """At `fraction`s (n,) of the lengths of `member`s, in order along the bay. Its size means nothing.

    The point that moves most does so by a twentieth of the bay's length, or else it twists by half a radian.
    """

    factor: float
    """On the moments, or the axial force, of the load."""
    member: Indices
    fraction: Array
    displacements: Array
    """(n, 3): of the centroid, in global axes."""
    twist: Array
    """In radians, about each member's own x."""


def buckling_mode(case: Cases, axial: bool) -> BucklingMode | None:
    """Of one case. None where its bay does not buckle out of its plane."""
    axis, acting = (
        case.actions.lengths.axis,
        case.actions.on_bay(case.actions.lengths.all[case.lengths[0]].bay),
    )
    with np.errstate(all="ignore"):
        if acting.bay.held or not (axial or np.isfinite(case.member.bay.M_cr[0])):
            return None
    bay, problem = acting.bay, acting.problem(case.steel_of)
    diagram = acting.axial(case.loads) if axial else acting.bending(case.loads, case.steel_of)
    factor = float(problem.factors(diagram, axial)[0])
    if np.isinf(factor):
        return None
    nodes, length = bay.mesh.nodes, bay.mesh.nodes[-1]
    along = np.interp(
        np.arange(_STEPS_IN_AN_ELEMENT * (len(nodes) - 1) + 1) / _STEPS_IN_AN_ELEMENT,
        range(len(nodes)),
        nodes,
    )
    sideways, twist = problem.mode(diagram[0], axial, along)
    size = max(20 * abs(sideways).max() / length, 2 * abs(twist).max())
    places = axis.line_starts[bay.line] + bay.start + np.clip(along, 1e-5 * length, (1 - 1e-5) * length)
    member = axis.member_at(places)
    run = (axis.stops - axis.starts)[member]
    direction = np.cross(axis.line_axes[member, 0], axis.line_axes[member, 3 - bay.axis])
    return BucklingMode(
        factor,
        member,
        np.clip((places - axis.starts[member]) / run, 0, 1),
        direction * (sideways / size / axis.metre)[:, None],
        np.sign(run) * twist / size,
    )
