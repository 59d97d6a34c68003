"""What there is to tell of a mechanism: where it turns and about which axes, and which struts buckle."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from scipy.spatial.distance import cdist

from strutwork.arrays import Array, Indices, Mask
from strutwork.figures.shapes import Shape, member_ends
from strutwork.results import Motion, Result, StepResult
from strutwork.structure import Structure

# Kinks within this share of a member are one hinge. One that does less than this share of the work of
# the busiest is not drawn.
_SAME_HINGE = 0.1
_SLIGHT = 0.02
# A member yields along its length, not at a hinge, when it stretches this many times more than its
# outer fibres would from turning alone.
_AXIAL = 3.0
# The bow of a strut that has buckled, as a share of its length.
_BOW = 0.09
BUCKLING = ("member-buckling", "lateral-buckling")


@dataclass(frozen=True)
class MechanismHinges:
    """Arrays (hinges,). Where a member yields along its length, `stretch` is 1 or −1, and else 0."""

    member: Indices
    at: Array
    rotation: Array
    """The rotation of each hinge, in global axes: (hinges, 3)."""
    stretch: Array
    number: Indices
    """The place of each in the result's list, or −1 if it had not formed by the last step."""

    @classmethod
    def of(cls, result: Result) -> Self:
        assert result.mechanism
        structure = result.mechanism.shape.structure
        member, at, turn, stretch = _plastic_places(result.mechanism)
        if structure.dimension == 3 and result.steps.are_states and len(result.steps):
            turn = turn * _hinge_work_weights(result.sample(), member, at)
        # M turns about the local z, and M_minor about y.
        axes = structure.mesh.axes[structure.mesh.first[member]]
        rotation = turn[:, :1] * axes[:, 2] - turn[:, 1:].sum(axis=1, keepdims=True) * axes[:, 1]
        number = _numbers(result, member, at, stretch != 0)
        # Two members that yield at one knee have one hinge.
        once = (number < 0) | np.isin(np.arange(len(number)), np.unique(number, return_index=True)[1])
        return cls(member[once], at[once], rotation[once], stretch[once], number[once])


def _hinge_work_weights(sample: StepResult, member: Indices, at: Array) -> Array:
    """The weights of each hinge's turns about both axes: (hinges, 2).

    A turn that no moment drives is idle play.
    """
    stations = sample.stations
    of = sample.structure.members.take(member)
    lengths = sample.structure.mesh.member_length
    row = 2 * stations.member + stations.at / lengths[stations.member]
    wanted = 2 * member + at / lengths[member]
    moments = np.array([np.interp(wanted, row, sample.forces[name]) for name in ("M", "M_minor")])
    return (
        np.nan_to_num(np.abs(moments) / [of.Z, of.Z_minor]).T / np.nan_to_num(of.fy, nan=1.0)[:, None] + 1e-6
    )


def _plastic_places(motion: Motion) -> tuple[Indices, Array, Array, Array]:
    """The members, distances, turns (k, dimension − 1) and senses of stretching of what flows in earnest."""
    structure = motion.shape.structure
    kinks = motion.shape.kinks
    if kinks is None or not len(kinks.member):
        return np.empty(0, int), np.empty(0), np.empty((0, structure.dimension - 1)), np.empty(0)
    of = structure.members
    lengths = structure.mesh.member_length
    order = np.lexsort((kinks.at[0], kinks.member))
    member = kinks.member[order]
    at = kinks.at[0, order]
    turns = kinks.rotations[0, order]
    starts = np.flatnonzero(np.diff(2 * member + at / lengths[member], prepend=-1) > _SAME_HINGE)
    weight = np.abs(turns).sum(axis=1) + 1e-300
    at = np.add.reduceat(weight * at, starts) / np.add.reduceat(weight, starts)
    turns = np.add.reduceat(turns, starts)
    # A result that was stored without extensions has kinks in the bars that yield.
    extensions = 1e-9 * of.bar[member] if kinks.extensions is None else kinks.extensions[0, order]
    stretch = np.bincount(member, extensions, len(lengths))
    member = member[starts]
    fibres = np.linalg.norm(turns, axis=1) * np.nan_to_num(np.sqrt(of.I / of.A))[member]
    axial = np.abs(stretch) > _AXIAL * np.bincount(member, fibres, len(lengths))
    bent = np.flatnonzero(~axial[member])
    pulled = np.flatnonzero(axial)
    work = np.append(fibres[bent], np.abs(stretch[pulled]))
    member = np.append(member[bent], pulled)
    work *= of.A[member]
    kept = (work > _SLIGHT * work.max(initial=0)) | (of.bar[member] & (kinks.extensions is None))
    return (
        member[kept],
        np.append(at[bent], lengths[pulled] / 2)[kept],
        np.pad(turns[bent], ((0, len(pulled)), (0, 0)))[kept],
        np.append(0 * bent, np.sign(stretch[pulled]))[kept],
    )


def _numbers(result: Result, member: Indices, at: Array, anywhere: Mask) -> Indices:
    """The listed hinge at each place, in its own member if there is a choice."""
    hinges = result.hinges
    mesh = result.steps.structure.mesh
    if not hinges or not len(member):
        return np.full(len(member), -1)
    ends = mesh.points[member_ends(mesh)]
    lengths = mesh.member_length

    def points(members: Indices, distances: Array) -> Array:
        return (
            ends[members, 0] + (distances / lengths[members])[:, None] * np.diff(ends[members], axis=1)[:, 0]
        )

    listed = np.array([result.model.member_index[hinge.member] for hinge in hinges])
    places = points(listed, np.array([hinge.places[-1] for hinge in hinges]))
    gaps = cdist(points(member, at), places) / lengths[member, None]
    own = member[:, None] == listed
    gaps = np.where(own, gaps * ~anywhere[:, None], np.where(gaps < 1e-3, _SAME_HINGE, np.inf))
    return np.where(gaps.min(axis=1) <= 2 * _SAME_HINGE, gaps.argmin(axis=1), -1)


def buckled_by(result: Result, load_factor: float) -> Mask:
    """The members that have buckled on their own at this load factor, where the picture can show it.

    A plane frame's beams buckle out of its plane.
    """
    buckled = np.zeros(len(result.model.members), bool)
    entries = [each for each in result.details.get("failures", ()) if each["kind"] in BUCKLING]
    for each in (*entries, *result.details.get("member_buckling", {}).get("buckles_first", ())):
        buckled[result.model.member_index[each["member"]]] |= each["load_factor"] <= load_factor
    return buckled & (result.steps.structure.members.bar | (result.model.dimension == 3))


def bowed(shape: Shape, structure: Structure, members: Mask, phase: float = 1.0) -> Shape:
    """The shape with a half wave in these members, which first-order theory leaves straight."""
    if not members.any():
        return shape
    mesh = structure.mesh
    stations = shape.stations
    length = mesh.member_length[stations.member]
    axes = mesh.axes[mesh.first[stations.member]]
    wave = members[stations.member] * length * np.sin(np.pi * stations.at / length)
    # A beam bows sideways or else downwards, and in space a bar leans both ways, to show from any side.
    bar = structure.members.bar[stations.member, None]
    in_plane = np.where(axes[:, 1, 1:2] > 0, -axes[:, 1], axes[:, 1])
    across = in_plane if mesh.dimension == 2 else np.where(bar, axes[:, 1] - 0.4 * axes[:, 2], axes[:, 2])
    return replace(shape, points=shape.points + phase * _BOW * wave[:, None] * across)
