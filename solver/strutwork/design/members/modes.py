"""The shape in which a segment buckles, to be drawn."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.members.cases import Cases
from strutwork.eigen.modes import Modes
from strutwork.structure.framing import Line
from strutwork.structure.restraints.lifting import LIFT

_STEPS_IN_AN_ELEMENT = 3


@dataclass(frozen=True)
class MovedFrame:
    """The displacements (elements, points, 3) at some `fraction`s of each element's `member`."""

    member: Indices
    fraction: Array
    displacements: Array


@dataclass(frozen=True)
class BucklingMode:
    """At `fraction`s (n,) of the lengths of `member`s, in order along the segment. Its size means nothing.

    It moves by at most a twentieth of the segment's length, and twists by at most half a radian.
    """

    factor: float
    """On the moments, or the axial force, of the load."""
    member: Indices
    fraction: Array
    displacements: Array
    """(n, 3): of the centroid, in global axes."""
    twist: Array
    """In radians, about each member's own x."""
    frame: MovedFrame | None = None
    """How everything else moves, if this is a mode of the whole structure."""


def buckling_mode(case: Cases, axial: bool) -> BucklingMode | None:
    """Of one case. None where its segment does not buckle out of its plane."""
    axis, acting = (
        case.actions.lengths.axis,
        case.actions.on_segment(case.actions.lengths.all[case.lengths[0]].segment),
    )
    with np.errstate(all="ignore"):
        if acting.segment.held or not (axial or np.isfinite(case.member.segment.M_cr[0])):
            return None
    segment, problem = acting.segment, acting.problem(case.steel_of)
    diagram = acting.axial(case.loads) if axial else acting.bending(case.loads, case.steel_of)
    factor = float(problem.factors(diagram, axial)[0])
    if np.isinf(factor):
        return None
    nodes, length = segment.mesh.nodes, segment.mesh.nodes[-1]
    along = np.interp(
        np.arange(_STEPS_IN_AN_ELEMENT * (len(nodes) - 1) + 1) / _STEPS_IN_AN_ELEMENT,
        range(len(nodes)),
        nodes,
    )
    sideways, twist = problem.mode(diagram[0], axial, along)
    size = max(20 * abs(sideways).max() / length, 2 * abs(twist).max())
    places = (
        axis.line_starts[segment.line] + segment.start + np.clip(along, 1e-5 * length, (1 - 1e-5) * length)
    )
    member = axis.member_at(places)
    run = (axis.stops - axis.starts)[member]
    direction = np.cross(axis.line_axes[member, 0], axis.line_axes[member, 3 - segment.axis])
    return BucklingMode(
        factor,
        member,
        np.clip((places - axis.starts[member]) / run, 0, 1),
        direction * (sideways / size / axis.metre)[:, None],
        np.sign(run) * twist / size,
    )


def mode_along(line: Line, modes: Modes, is_lifted: bool) -> BucklingMode:
    """The first of some `modes` of the whole structure, along one of its lines."""
    field, mesh = modes.field, modes.structure.mesh
    position = np.tile(np.linspace(0, 1, _STEPS_IN_AN_ELEMENT + 1), (len(mesh.ends), 1))
    shape = field.shape(position, np.arange(len(mesh.ends)))
    own = np.reshape(field.own @ modes.unknowns[0], (-1, field.width))
    moved = np.einsum("npal,nl,nad->npd", shape.displacement, own, mesh.axes)
    moved = moved @ LIFT if is_lifted else moved
    twist = np.einsum("npl,nl->np", shape.rotation[:, :, 0], own)
    fraction = mesh.fractions[:, :1] + position * np.diff(mesh.fractions)

    points = np.arange(position.size).reshape(position.shape)
    along = np.concatenate(
        [
            points[slice(*mesh.first[member : member + 2])].ravel()[:: -1 if backwards else 1]
            for member, backwards in zip(line.members, line.backwards, strict=True)
        ]
    )
    farthest = np.linalg.norm(moved, axis=2).max()
    size = max(20 * farthest / line.distances[-1], 2 * abs(twist).max()) or 1.0
    return BucklingMode(
        float(modes.values[0]),
        mesh.member[along // position.shape[1]],
        fraction.ravel()[along],
        moved.reshape(-1, 3)[along] / size,
        twist.ravel()[along] / size,
        MovedFrame(mesh.member, fraction, moved / size),
    )
