"""The frame that a writer gets from a model. Each member is a straight bar with no offset."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from strutwork import model as stated
from strutwork.arrays import Array
from strutwork.catalogue import Profile
from strutwork.codes.combinations import KINDS
from strutwork.files.neutral.frame import (
    END_FORCES,
    GRAVITY,
    OUT_OF_PLANE,
    RIGID,
    UNITS,
    UPRIGHT,
    Action,
    AreaAction,
    Bar,
    BarSpan,
    BoundaryCondition,
    Case,
    Combination,
    Heating,
    LineAction,
    NeutralFrame,
    NodeAction,
    Panel,
    PointAction,
    SupportMovement,
    in_axes,
    reordered,
    unused,
)
from strutwork.files.neutral.geometry import area_vector
from strutwork.files.neutral.materials import DIMENSIONS
from strutwork.files.neutral.supports import about_z
from strutwork.messages import message
from strutwork.model import FREEDOMS, Material, Member, Model, Section
from strutwork.model.axes import cross, rolled_axes, turned
from strutwork.model.joints import FULL_STRENGTH
from strutwork.model.loads import SurfaceLoad
from strutwork.model.sections import SECTION_CONSTANTS
from strutwork.model.tapers import Taper
from strutwork.model.uses import USES
from strutwork.units import FORCE, LENGTH, WARPING_CONSTANT, Dimension


@dataclass(frozen=True)
class Outgoing:
    """A frame, with the sections and materials that its bars name, in its units.

    A section has a `profile` only if all of its constants are that profile's.
    """

    frame: NeutralFrame
    sections: dict[str, Section]
    materials: dict[str, Material]


def from_model(model: Model, kinds: Mapping[str, str] | None = None) -> Outgoing:
    """The model as a frame. `kinds` are as `Imported` has them; a load without one is known by its name."""
    known = {**model.case_kinds, **model.purposes, **(kinds or {})}
    return _Translation(
        model, {name: "live" if kind in USES else kind for name, kind in known.items()}
    ).outgoing()


class _Translation:
    def __init__(self, model: Model, kinds: Mapping[str, str]) -> None:
        self.model = model
        self.kinds = kinds
        self.frame = NeutralFrame(model.title, plane=model.dimension == 2)
        self.to_space = UPRIGHT.T if self.frame.plane else np.eye(3)
        self.length = self._scale(LENGTH)
        self.force = self._scale(FORCE)
        self._local: dict[str, Array] = {}
        self._along_tapers: dict[Profile, str] = {}

    def outgoing(self) -> Outgoing:
        model = self.model
        frame = self.frame
        frame.nodes = {name: self._vector(point) * self.length for name, point in model.nodes.items()}
        frame.bars = {name: self._bar(name, member) for name, member in model.members.items()}
        frame.supports = list(self._supports())
        for name, surface in model.surfaces.items():
            span = self._vector(surface.span) if surface.span else None
            frame.panels[name] = Panel(
                [*surface.nodes], span, rigid=surface.rigid, restrains=surface.restrains
            )
        frame.cases = {name: self._case(name, loads) for name, loads in model.load_cases.items()}
        for name in model.combinations:
            by_name = "service" if name.upper().startswith(("SLS", "ASD")) else None
            by_name = "strength" if name.upper().startswith(("ULS", "LRFD")) else by_name
            frame.combinations[name] = Combination(model.case_factors(name), self.kinds.get(name, by_name))
        self._note_the_rest()
        bars = [bar for bar in frame.bars.values() if bar.kind != "rigid"]
        sections = {name: self._section(name) for name in dict.fromkeys(bar.section for bar in bars)}
        sections |= {name: Section.of(profile, UNITS) for profile, name in self._along_tapers.items()}
        named = (name for bar in bars for span in bar.spans for name in span[1:] if name not in sections)
        sections |= {name: self._section(name) for name in dict.fromkeys(named)}
        materials = {name: self._material(name) for name in dict.fromkeys(bar.material for bar in bars)}
        return Outgoing(frame, sections, materials)

    def _scale(self, dimension: Dimension) -> float:
        return self.model.units.si(dimension) / UNITS.si(dimension)

    def _vector(self, components: tuple[float, ...]) -> Array:
        return self.to_space @ np.array([*components, 0.0][:3])

    def _stiffness(self, six: list[float]) -> Array:
        return np.array(six) * self.force * np.repeat([1 / self.length, self.length], 3)

    def _section(self, name: str) -> Section:
        if self.model.sections[name].resistances:
            self.frame.notes.left_out(message("the makers' resistances of bought-in sections"), name)
        section = self.model.sections[name]
        given = section.stated(self.model.units)
        dimensions = {**SECTION_CONSTANTS, "Iw": WARPING_CONSTANT}
        values = {key: getattr(section, key) for key in dimensions}
        constants = {key: value and value * self._scale(dimensions[key]) for key, value in values.items()}
        if section.profile and any(getattr(given, key) is not None for key in dimensions):
            self.frame.notes.changed(message("profiles with constants of their own go as constants"), name)
            return Section(**constants)
        return Section(profile=section.profile, **constants)

    def _material(self, name: str) -> Material:
        material = self.model.materials[name]
        if material.thickness_steps == "product":
            self.frame.notes.left_out(message("the product standard's steps of the yield stress"), name)
        values = {key: getattr(material, key) for key in DIMENSIONS}
        return replace(
            material, **{key: value and value * self._scale(DIMENSIONS[key]) for key, value in values.items()}
        )

    def _bar(self, name: str, member: Member) -> Bar:
        along = np.diff(self.frame.points(list(member.nodes)), axis=0)[0]
        if self.frame.plane:
            along = along / np.linalg.norm(along)
            in_plane = np.array([along, cross(UPRIGHT[2], along), UPRIGHT[2]])
            axes = turned(in_plane, member.roll)
            self._local[name] = axes @ in_plane.T
        else:
            axes = rolled_axes(along, member.roll)
            self._local[name] = np.eye(3)
        ends = (member.releases.start.by_name(), member.releases.end.by_name())
        releases = np.array(
            [self._stiffness([end.get(force, RIGID) for force in END_FORCES]) for end in ends]
        )
        kind = member.only or member.type
        releases = reordered(self._local[name], releases)
        section = self.model.tapers.least_section(name)
        bar = Bar(list(member.nodes), [axes[1]], section, member.material, kind, releases=releases)
        for span in self.model.tapers.spans.get(name, ()):
            if span.start > (bar.spans[-1].stop if bar.spans else 0.0):
                bar.spans.append(BarSpan(span.start, section, section))
            bar.spans.append(
                BarSpan(span.stop, *(self._section_at(span.taper, each) for each in span.growths))
            )
            bar.flush = span.taper.is_haunch * (-1 if span.inverted else 1)
        if bar.spans and bar.spans[-1].stop < 1:
            bar.spans.append(BarSpan(1.0, section, section))
        return bar

    def _section_at(self, taper: Taper, growth: float) -> str:
        """The name of a section along a taper, which is made if the model has none."""
        if growth < 1e-9 or (growth > 1 - 1e-9 and taper.deep):
            return taper.shallow if growth < 0.5 else taper.deep
        profile = taper.resisting_profile(self.model.sections, round(growth, 9))
        name = f"{taper.shallow} {1000 * profile.constants.depth:.0f} deep"
        return self._along_tapers.setdefault(
            profile, unused(name, self.model.sections, self._along_tapers.values())
        )

    def _supports(self) -> Iterator[BoundaryCondition]:
        """The supports. A plane model is held out of its plane at every node."""
        for node in self.model.nodes if self.frame.plane else self.model.supports:
            given = self.model.supports.get(node, stated.Support())
            springs = dict(given.springs.by_name()) | dict.fromkeys(given.fix, RIGID)
            stiffness = reordered(
                self.to_space, self._stiffness([springs.get(each, 0.0) for each in FREEDOMS[3]])
            )
            if self.frame.plane:
                stiffness[OUT_OF_PLANE] = RIGID
                self.frame.notes.changed(
                    message("the nodes of a plane model are held out of its plane"), node
                )
            axes = self.to_space @ about_z(given.angle) @ self.to_space.T
            yield BoundaryCondition(node, stiffness, axes, given.only)

    def _case(self, name: str, loads: tuple[stated.Load, ...]) -> Case:
        case = Case(self.kinds.get(name) or next((kind for kind in KINDS if kind in name.lower()), "other"))
        for load in loads:
            if isinstance(load, stated.SelfWeight):
                case.weight = case.weight + self._vector(load.gravity) * self.length / GRAVITY
            else:
                case.loads += self._loads(load)
        return case

    def _loads(self, load: stated.Load) -> Iterator[Action]:
        forces = self.force * np.repeat([1.0, self.length], 3)
        match load:
            case stated.NodeLoad():
                yield NodeAction(load.node, in_axes(self.to_space, load.components() * forces))
            case stated.Settlement():
                axes = self.to_space @ about_z(self.model.supports[load.node].angle).T
                yield SupportMovement(
                    load.node, in_axes(axes, np.repeat([self.length, 1.0], 3) * load.components())
                )
            case stated.PointLoad():
                at = min(load.at * self.length, self.frame.length(load.member))
                yield PointAction(
                    load.member, at, in_axes(self._axes(load), load.components() * forces), load.axes
                )
            case stated.LineLoad():
                whole = self.frame.length(load.member)
                stop = whole if load.stop is None else min(load.stop * self.length, whole)
                intensities = (self._axes(load) @ load.intensities()).T * self.force / self.length
                yield LineAction(load.member, load.start * self.length, stop, intensities, load.axes)
            case stated.Temperature():
                facing = round(self._local[load.member][1, 1])
                if load.gradient and not facing:
                    self.frame.notes.left_out(message("temperature gradients"), load.member)
                yield Heating(load.member, load.temperature, facing * load.gradient / self.length)
            case stated.Pretension():
                yield from self._cooling(load)
            case SurfaceLoad() if load.region:
                self.frame.notes.changed(
                    message("loads on parts of surfaces are on their beams"), load.surface
                )
                yield from (each for part in self.model.on_frame([load]) for each in self._loads(part))
            case SurfaceLoad():
                area = area_vector(self.frame.points(self.frame.panels[load.surface].nodes))
                normal = area / np.linalg.norm(area)
                intensity = np.array([load.qx, load.qy, load.qz]) * (
                    np.abs(normal) if load.axes == "projected" else 1
                )
                yield AreaAction(
                    load.surface, (intensity - load.pressure * normal) * self.force / self.length**2
                )

    def _axes(self, load: stated.PointLoad | stated.LineLoad) -> Array:
        return self._local[load.member] if load.axes == "local" else self.to_space

    def _cooling(self, load: stated.Pretension) -> Iterator[Heating]:
        member = self.model.members[load.member]
        material = self.model.material_of(member)
        area = self.model.section_of(member).A
        if material.E and material.alpha and area:
            self.frame.notes.changed(message("pretension is a fall in temperature"), load.member)
            yield Heating(load.member, -load.pretension / (material.E * area * material.alpha))
        else:
            self.frame.notes.left_out(message("pretension in materials that do not expand"), load.member)

    def _note_the_rest(self) -> None:
        notes = self.frame.notes
        for name, member in self.model.members.items():
            if member.stated(self.model.units).restraints or member.load_height is not None:
                notes.left_out(message("restraints of flanges and heights of loads"), name)
            if member.buckling_length or member.buckling_length_minor:
                notes.left_out(message("stated buckling lengths"), name)
            if member.joints != FULL_STRENGTH:
                notes.left_out(message("the capacities of joints"), name)
            if member.role or member.elastic or member.divisions:
                notes.left_out(message("the options role, elastic and divisions"), name)
        for piece, count in Counter(member.physical for member in self.model.members.values()).items():
            if piece and count > 1:
                notes.changed(message("physical members are divided at their nodes"), piece)
        for name, panel in self.frame.panels.items():
            if panel.rigid or panel.restrains:
                notes.changed(
                    message("only Strutwork will know that surfaces are rigid or hold flanges"), name
                )
        for node in self.model.masses:
            notes.left_out(message("masses on nodes"), node)
        for name in self.model.analyses:
            notes.left_out(message("analyses"), name)


def weight_as_loads(outgoing: Outgoing, weight: Array) -> Iterator[LineAction]:
    """Self-weight with these factors, for a format that has none but the usual."""
    for name, bar in outgoing.frame.bars.items():
        if bar.kind != "rigid":
            mass = (outgoing.sections[bar.section].A or 0.0) * (
                outgoing.materials[bar.material].density or 0.0
            )
            yield LineAction(name, 0.0, outgoing.frame.length(name), np.tile(mass * GRAVITY * weight, (2, 1)))


def is_usual_weight(weight: Array) -> bool:
    return not weight[:2].any() and math.isclose(weight[2], -1.0, rel_tol=1e-3)
