"""A plane model lifted into space, for all that happens out of its plane.

Its x stays x, and its y becomes z. Its nodes and members keep their names and their order, and each section
its axes. The holds of `restraints.plane` become forks: supports against moving sideways and twisting.
"""

import math
from dataclasses import dataclass, field, fields, replace
from types import MappingProxyType
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.model import LineLoad, Load, Model, NodeLoad, PointLoad, SelfWeight, Settlement, Temperature
from strutwork.model.axes import depth_directions
from strutwork.model.members import EndRelease, Member, Releases, Restraint, Support, SupportSprings
from strutwork.structure.framing import Framing
from strutwork.structure.framing.angles import STRAIGHT
from strutwork.structure.restraints.plane import held_joints

LIFT = np.array([[1.0, 0, 0], [0, 0, -1], [0, 1, 0]])
"""From a plane model's x, y and normal to the axes of space."""

_LIFTED_FREEDOMS = {"ux": "ux", "uy": "uz", "rz": "ry"}
_OUT_OF_PLANE = np.array([0.0, 1.0, 0.0])


class LiftedModel(Model):
    """A model in space that stands for a plane one. Its restraints are fixed to what lies beside it."""


@dataclass(frozen=True, kw_only=True)
class _Fork(Support):
    """A support in a lifted model. Its `angle` turns it in the plane, and its rx is about `twist_axis`."""

    twist_axis: tuple[float, ...] = field(default=(1.0, 0.0, 0.0))

    @property
    def sliding_axes(self) -> Array:
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        return np.array([[cos, 0, sin], _OUT_OF_PLANE, [-sin, 0, cos]])

    @property
    def turning_axes(self) -> Array:
        return np.array([self.twist_axis, _OUT_OF_PLANE, np.cross(self.twist_axis, _OUT_OF_PLANE)])

    @property
    def is_turned(self) -> bool:
        return True


def can_be_lifted(model: Model) -> bool:
    """Whether it is plane, and each member that could buckle has the constants for space."""
    examples = [each for each in model.columns.examples if not each.is_rigid]
    loose = {(each.section, each.material) for each in model.members.values() if each.only != "tension"}
    return model.dimension == 2 and all(
        _has_constants(model, each) for each in examples if (each.section, each.material) in loose
    )


def _has_constants(model: Model, member: Member) -> bool:
    section = model.section_of(member)
    return bool(section.I and section.I_minor and section.J and model.material_of(member).shear_modulus)


def lifted(framing: Framing) -> LiftedModel:
    """The model of a plane `framing`, which `can_be_lifted`."""
    model, connectivity = framing.model, framing.connectivity
    forks = held_joints(framing) | connectivity.supported
    members = {name: _member(framing, index, forks) for index, name in enumerate(model.members)}
    # Whoever states a buckling length says that something holds the member.
    stated = np.array([bool(each.buckling_length_minor) for each in model.members.values()])
    held = forks.copy()
    held[connectivity.mesh.ends[stated]] = True
    supports = {
        framing.node_names[node]: _support(framing, node, is_fork=bool(forks[node]))
        for node in [*connectivity.supports, *np.flatnonzero(held & ~connectivity.supported).tolist()]
    }
    cases = {name: tuple(_load(model, load) for load in loads) for name, loads in model.load_cases.items()}
    return LiftedModel(
        title=model.title,
        units=model.units,
        nodes=MappingProxyType({name: (x, 0.0, y) for name, (x, y) in model.nodes.items()}),
        materials=model.materials,
        sections=model.sections,
        members=MappingProxyType(members),
        supports=MappingProxyType(supports),
        masses=model.masses,
        load_cases=MappingProxyType(cases),
        combinations=model.combinations,
    )


def as_plain_model(model: Model) -> Model:
    """A lifted model as a file can hold it, which is enough to draw it. Its supports lose their own axes."""
    supports = {name: Support(fix=each.fix, springs=each.springs) for name, each in model.supports.items()}
    parts: dict[str, Any] = {each.name: getattr(model, each.name) for each in fields(model) if each.init}
    return replace(Model(**parts), supports=MappingProxyType(supports))


def lifted_forces(model: Model, basic_forces: Array) -> Array:
    """The basic forces (members, 3) of a plane model, as those of the lifted one, in its sections' axes."""
    roll = np.radians(model.columns.roll)[:, None]
    axial, moments = np.hsplit(basic_forces, [1])
    return np.hstack([axial, np.cos(roll).round() * moments, -np.sin(roll).round() * moments, 0 * axial])


def _member(framing: Framing, index: int, forks: np.ndarray) -> Member:
    member, connectivity = framing.model.members[framing.member_names[index]], framing.connectivity
    along, depth, width = connectivity.section_axes[index] @ LIFT.T
    unrolled = depth_directions(along[None], np.zeros(1))[0]
    roll = math.degrees(math.atan2(-unrolled @ width, unrolled @ depth))
    lifted = replace(member, roll=round(roll, 6), role=framing.roles[index].item())

    ends = []
    for node, release in zip(
        connectivity.ends[index], (member.releases.start, member.releases.end), strict=True
    ):
        is_pinned = member.is_bar or release.M == 0
        hinged = not _runs_on(framing, index, node) if member.is_bar else is_pinned and forks[node]
        in_plane = {"V": None if member.is_bar else release.V, "M": 0.0 if is_pinned else release.M}
        sideways = {"V": None, "M": 0.0 if hinged else None}
        major, minor = (sideways, in_plane) if round(member.roll / 90) % 2 else (in_plane, sideways)
        ends.append((hinged, EndRelease(N=release.N, **major, V_minor=minor["V"], M_minor=minor["M"])))
    if member.only or (member.is_bar and all(hinged for hinged, _ in ends)):
        return lifted

    length, restraints = connectivity.mesh.member_length[index], member.restraints
    if (stated := member.buckling_length_minor) and (gaps := math.ceil(length / stated - 0.01)) > 1:
        restraints += (Restraint(flange="both", every=length / gaps),)
    return replace(
        lifted,
        type="rigid" if member.is_rigid else "beam",
        releases=Releases(start=ends[0][1], end=ends[1][1]),
        restraints=restraints,
    )


def _runs_on(framing: Framing, bar: int, node: int) -> bool:
    """Whether a bar is stiff out of the plane at a node, as a chord is that runs past its gussets."""
    connectivity = framing.connectivity
    stiff = [
        each for each in connectivity.bearing[node] if each != bar and not framing.model.columns.only[each]
    ]
    if any(framing.line_of[each] == framing.line_of[bar] and connectivity.bar[each] for each in stiff):
        return True
    in_a_truss = set(framing.roles[[bar, *stiff]]) <= {"chord", "web"}
    return bool(stiff) and in_a_truss and bool(connectivity.bar[stiff].all())


def _support(framing: Framing, node: int, is_fork: bool) -> Support:
    support = framing.connectivity.supports.get(node, Support())
    axes = _twist_axes(framing, node) if is_fork else []
    clamped = "rz" in support.fix or any(abs(axis @ axes[0]) < STRAIGHT for axis in axes[1:])
    about = ("rx", "rz") if clamped else ("rx",) if axes else ()
    return _Fork(
        fix=("uy", *(_LIFTED_FREEDOMS[name] for name in support.fix), *about),
        springs=SupportSprings(
            **{_LIFTED_FREEDOMS[name]: k for name, k in support.springs.by_name().items()}
        ),
        angle=support.angle,
        only=support.only,
        warping=support.warping,
        twist_axis=tuple(axes[0].tolist()) if axes else (1.0, 0.0, 0.0),
    )


def _twist_axes(framing: Framing, node: int) -> list[Array]:
    """The direction of each line that a fork at a node keeps from twisting: the beams, or else the bars."""
    connectivity = framing.connectivity
    members = connectivity.bearing[node] or connectivity.meeting[node]
    beams = [each for each in members if not connectivity.bar[each]] or members
    lines = (framing.lines[index] for index in dict.fromkeys(framing.line_of[beams].tolist()))
    return [LIFT @ line.station_axes[line.nodes.index(node), 0] for line in lines]


def _load(model: Model, load: Load) -> Load:
    match load:
        case NodeLoad():
            return replace(load, fy=0.0, fz=load.fy, my=-load.mz, mz=0.0)
        case Settlement():
            return replace(load, uy=0.0, uz=load.uy, ry=-load.rz, rz=0.0)
        case SelfWeight():
            return replace(load, gravity=(load.gravity[0], 0.0, load.gravity[1]))
        case PointLoad(axes="global"):
            return replace(load, fy=0.0, fz=load.fy, my=-load.mz, mz=0.0)
        case PointLoad():
            cos, sin = _roll(model, load.member)
            return replace(load, fy=cos * load.fy, fz=-sin * load.fy, my=sin * load.mz, mz=cos * load.mz)
        case LineLoad(axes="local"):
            cos, sin = _roll(model, load.member)
            start, stop = load.intensities()[1]
            return replace(load, qy=(cos * start, cos * stop), qz=(-sin * start, -sin * stop))
        case LineLoad():
            return replace(load, qy=0.0, qz=load.qy)
        case Temperature():
            return replace(load, gradient=_roll(model, load.member)[0] * load.gradient)
    return load


def _roll(model: Model, member: str) -> tuple[int, int]:
    roll = math.radians(model.members[member].roll)
    return round(math.cos(roll)), round(math.sin(roll))
