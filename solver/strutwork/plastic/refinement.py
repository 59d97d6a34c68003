"""The structure as the true collapse models it: which members are divided, and which bars bend."""

import math
from collections.abc import Sequence
from dataclasses import replace
from types import MappingProxyType

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.model import LineLoad, Model, PointLoad
from strutwork.model.members import EndRelease, Member, Releases, Restraint
from strutwork.plastic.response import with_nodes_for_hinges
from strutwork.plastic.usage import Usage
from strutwork.results import Hinge
from strutwork.structure import Structure
from strutwork.structure.restraints.measured import Restraints

# A member is divided once it uses this share of its plastic capacity, or of its own elastic buckling load.
_YIELDING, _BUCKLING = 0.6, 0.3
_NEAR_FAILURE = 0.85
# Elements to a member that is divided, and to one that is shorter than so many radii of gyration.
_DIVISIONS, _DIVISIONS_IF_STOCKY, _STOCKY = 8, 4, 20
_BETWEEN_STAYS = 4


def at_risk(usage: Usage, whole: Structure) -> Mask:
    """The members that may yield or buckle between their ends, under forces that are about these."""
    risky = (_yielding(usage, whole) > _YIELDING) | (np.maximum(usage.buckling, usage.tipping**2) > _BUCKLING)
    return (risky | whole.members.bar & _carry_loads(whole.model)) & _can_be_divided(whole)


def near_failure(usage: Usage, whole: Structure) -> Mask:
    """Those that must have been divided, under just these forces. A strut is taken by Rankine's formula."""
    strut = usage.compression + usage.buckling + 2 * usage.tipping**2
    return ((_yielding(usage, whole) > _NEAR_FAILURE) | (strut > 1)) & _can_be_divided(whole)


def _yielding(usage: Usage, whole: Structure) -> Array:
    """By the two lines of AISC 360, H1.1. A bar in tension yields as well whole as divided."""
    axial = np.where(whole.members.bar, usage.compression, np.maximum(usage.compression, usage.tension))
    bending = np.maximum(usage.sagging, usage.hogging) + usage.minor_bending
    return np.maximum(axial + 8 / 9 * bending, axial / 2 + bending)


def _can_be_divided(whole: Structure) -> Mask:
    return np.where(whole.members.bar, can_bend(whole), ~whole.members.rigid)


def can_bend(whole: Structure) -> Mask:
    """The bars that have a beam's constants, act both ways, and are not said to be held along them."""
    sections, members = whole.members, whole.model.members.values()
    needed = [sections.I, np.where(sections.elastic, 1.0, sections.Z)]
    if whole.dimension == 3:
        needed += [
            sections.I_minor,
            np.where(sections.elastic, 1.0, sections.Z_minor),
            sections.G * sections.J,
        ]
    stated = np.array([(each.buckling_length, each.buckling_length_minor) for each in members], float)
    is_held = (stated < 0.99 * whole.mesh.member_length[:, None]).any(axis=1)
    return sections.bar & (sections.only == 0) & ~sections.rigid & np.isfinite(needed).all(axis=0) & ~is_held


def refined(whole: Structure, members: Mask, hinges: Sequence[Hinge]) -> Structure:
    """With these members divided, and a node at each restraint and at each of the likely `hinges`."""
    index, length = whole.model.member_index, whole.mesh.member_length
    stays = _stays(whole)
    likely = [(index[each.member], each.at / length[index[each.member]]) for each in hinges]
    likely = [*stays, *((member, place) for member, place in likely if members[member])]
    is_stocky = length / np.sqrt(whole.members.I / whole.members.A) < _STOCKY
    gaps = np.bincount(np.array([member for member, _ in stays], int), minlength=len(length)) + 1
    divisions = np.where(is_stocky, _DIVISIONS_IF_STOCKY, np.maximum(_DIVISIONS, _BETWEEN_STAYS * gaps))
    return with_nodes_for_hinges(
        with_beams_for(whole, members & whole.members.bar), np.where(members, divisions, 1), likely
    )


def with_stated_holds(restraints: Restraints) -> Model:
    """A model in space, with stays on each beam whose stated length says that something holds it sideways."""
    model, lengths = restraints.structure.model, restraints.structure.mesh.member_length
    if np.isnan(restraints.stated_lengths[:, 1]).all():
        return model
    is_held = restraints.stated_lengths[:, 1] < 0.99 * restraints.unbraced_lengths[:, 1]

    def stayed(member: Member, length: float) -> Member:
        gaps = math.ceil(length / (member.buckling_length_minor or length) - 0.01)
        return replace(
            member, restraints=(*member.restraints, Restraint(flange="both", every=length / max(gaps, 1)))
        )

    members = {
        name: stayed(member, length) if held and not member.is_bar else member
        for (name, member), length, held in zip(model.members.items(), lengths, is_held, strict=True)
    }
    return replace(model, members=MappingProxyType(members)) if is_held.any() else model


def _stays(whole: Structure) -> list[tuple[int, float]]:
    """The members and the fractions at which separate restraints act, between the members' ends."""
    members, lengths = whole.model.members.values(), whole.mesh.member_length
    return [
        (index, at / lengths[index])
        for index, member in enumerate(members if whole.dimension == 3 else ())
        if member.restraints and not member.is_bar
        for at in member.restraint_places(lengths[index])
        if 0 < at < lengths[index]
    ]


def _carry_loads(model: Model) -> Mask:
    """The members that have a load along them, other than their own weight."""
    loaded = np.zeros(len(model.members), bool)
    loads = (load for case in model.load_cases for load in model.frame_loads(case))
    loaded[[model.member_index[each.member] for each in loads if isinstance(each, LineLoad | PointLoad)]] = (
        True
    )
    return loaded


def with_beams_for(whole: Structure, bars: Mask) -> Structure:
    """With these bars as beams between pins. A tube is free to twist, lest it stiffen its joints."""
    if not bars.any():
        return whole
    sections, members = whole.members, dict(whole.model.members)
    for index, name in zip(np.flatnonzero(bars), whole.member_names(bars), strict=True):
        pin = EndRelease(M=0.0, M_minor=0.0 if whole.dimension == 3 else None)
        is_tube = whole.dimension == 3 and sections.J[index] > sections.I_minor[index] / 2
        given = members[name].releases
        pins = Releases(
            start=replace(pin, N=given.start.N), end=replace(pin, N=given.end.N, T=0.0 if is_tube else None)
        )
        members[name] = replace(members[name], type="beam", releases=pins, restraints=())
    bent = Structure(replace(whole.model, members=MappingProxyType(members)))
    bent.members = replace(bent.members, elastic=sections.elastic)
    return bent
