"""The Model: what the user said, checked once and then frozen."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from types import MappingProxyType
from typing import Any

from strutwork import limits
from strutwork.errors import InputError, Problem
from strutwork.messages import message
from strutwork.model.columns import Columns
from strutwork.model.kinds import NODE, Choice, Count, Kind, ListOf, Name, Quantity, Schema, TableOf, Text
from strutwork.model.loads import ANY_LOAD, Load, SurfaceLoad
from strutwork.model.location import Location
from strutwork.model.members import SUPPORT, Member, Support
from strutwork.model.options import ANY_ANALYSIS
from strutwork.model.options.base import Analysis
from strutwork.model.records import Fields, Record, entry
from strutwork.model.sections import Material, Section
from strutwork.model.site import CASE_KIND, COMBINATION_RULE, CombinationRule, Derived, Site
from strutwork.model.surfaces.flanges import restrained_members, without_surface_restraints
from strutwork.model.surfaces.handing_down import SlabBeam, handed_down, slab_beams
from strutwork.model.surfaces.shares import Uncarried
from strutwork.model.surfaces.surface import Surface
from strutwork.model.surfaces.tributary import Carriers, Tributary
from strutwork.model.tapers import Tapers
from strutwork.units import FORCE_UNITS, LENGTH, LENGTH_UNITS, MASS, Units

FORMAT = 1
_EMPTY: Mapping[str, Any] = MappingProxyType({})


@dataclass(frozen=True, kw_only=True)
class _UnitNames(Record):
    length: str = entry(Choice(list(LENGTH_UNITS)))
    force: str = entry(Choice(list(FORCE_UNITS)))


class _UnitsKind(Kind):
    def read(self, value: Any, location: Location) -> Units:
        names = Fields(_UnitNames).read(value, location)
        return Units(names.length, names.force)

    def write(self, value: Any, units: Units) -> dict[str, str]:
        return {"length": value.length, "force": value.force}

    def schema(self) -> Schema:
        return Fields(_UnitNames).schema()


@dataclass(frozen=True, kw_only=True)
class Model(Record):
    """A structure, its loads and its analyses. Every number is in `units`.

    Get one from `strutwork.load` or `strutwork.from_dict`. The fields stand in the order of reading:
    each may name entries of those above it. The `restraints` of `members` include those that surfaces give.
    The load cases and combinations include those that are `derived` from the site and the combination rule.
    """

    format: int = entry(Count(FORMAT), FORMAT)
    title: str = entry(Text(), "")
    units: Units = entry(_UnitsKind())
    nodes: Mapping[str, tuple[float, ...]] = entry(
        TableOf(ListOf(Quantity(LENGTH), 2, 3), least=1, most=limits.NODES)
    )
    materials: Mapping[str, Material] = entry(TableOf(Fields(Material)), _EMPTY)
    sections: Mapping[str, Section] = entry(TableOf(Fields(Section)), _EMPTY)
    members: Mapping[str, Member] = entry(TableOf(Fields(Member), least=1, most=limits.MEMBERS))
    supports: Mapping[str, Support] = entry(TableOf(SUPPORT, NODE), _EMPTY)
    masses: Mapping[str, float] = entry(TableOf(Quantity(MASS, least=0), NODE), _EMPTY)
    surfaces: Mapping[str, Surface] = entry(TableOf(Fields(Surface)), _EMPTY)
    load_cases: Mapping[str, tuple[Load, ...]] = entry(TableOf(ListOf(ANY_LOAD)), _EMPTY)
    case_kinds: Mapping[str, str] = entry(
        TableOf(CASE_KIND, Name(message("load case"), "load_cases")), _EMPTY
    )
    site: Site | None = entry(Fields(Site), None)
    combination_rule: CombinationRule | None = entry(COMBINATION_RULE, None)
    derived: Derived = entry(Fields(Derived), Derived())
    combinations: Mapping[str, Mapping[str, float]] = entry(
        TableOf(TableOf(Quantity(), Name(message("load case"), "load_cases", "combinations"))), _EMPTY
    )
    purposes: Mapping[str, str] = entry(
        TableOf(Choice(("strength", "service")), Name(message("combination"), "combinations")), _EMPTY
    )
    analyses: Mapping[str, Analysis] = entry(TableOf(ANY_ANALYSIS), _EMPTY)

    def __post_init__(self) -> None:
        holding = [each for name, each in self.tributaries.items() if self.surfaces[name].restrains]
        if holding:
            members = restrained_members(self.nodes, self.members, holding)
            object.__setattr__(self, "members", MappingProxyType(members))

    @cached_property
    def tributaries(self) -> Mapping[str, Tributary]:
        """How each surface that is loaded, or that restrains, is shared among the members."""
        loads = (load for case in self.load_cases.values() for load in case)
        loaded = {load.surface for load in loads if isinstance(load, SurfaceLoad)}
        shared = {name: each for name, each in self.surfaces.items() if each.restrains or name in loaded}
        found = {}
        problems = []
        for name, surface in shared.items():
            try:
                found[name] = self._carriers.tributary(surface.polygon(self.nodes), bool(surface.span))
            except Uncarried as fault:
                problems.append(Problem(("surfaces", name, fault.key), fault.cause))
        if problems:
            raise InputError(*problems)
        return MappingProxyType(found)

    @cached_property
    def slab_beams(self) -> Mapping[str, SlabBeam]:
        return MappingProxyType(slab_beams(self.nodes, self.members, self.surfaces))

    def bears_on_floors(self, surface: str) -> bool:
        """Whether rigid floors take any load straight from this surface."""
        carriers = self.tributaries[surface].areas if surface in self.tributaries else ()
        return self.surfaces[surface].on_floors and any(name in self.slab_beams for name in carriers)

    @cached_property
    def dimension(self) -> int:
        """2 for a plane model, 3 for a space model."""
        return len(next(iter(self.nodes.values())))

    @cached_property
    def node_index(self) -> Mapping[str, int]:
        return {name: index for index, name in enumerate(self.nodes)}

    @cached_property
    def member_index(self) -> Mapping[str, int]:
        return {name: index for index, name in enumerate(self.members)}

    @cached_property
    def columns(self) -> Columns:
        return Columns.of(self.nodes, self.node_index, self.members)

    @cached_property
    def tapers(self) -> Tapers:
        return Tapers(self.nodes, self.members, self.sections, self.units.si(LENGTH))

    def section_of(self, member: Member) -> Section:
        """The section at a member's start, without any haunch. That of a rigid one has no constants."""
        return Section() if member.is_rigid else self.sections[member.section]

    def material_of(self, member: Member) -> Material:
        """The material of a member. That of a rigid one has no constants."""
        return Material() if member.is_rigid else self.materials[member.material]

    def case_factors(self, load: str) -> dict[str, float]:
        """The factor on each load case in a load case or a combination."""
        if load in self.load_cases:
            return {load: 1.0}
        return dict(self._expanded_combinations[load])

    def frame_loads(self, case: str) -> list[Load]:
        """The loads of a case as the frame gets them."""
        return self.on_frame(self.load_cases[case])

    def on_frame(self, loads: Iterable[Load]) -> list[Load]:
        """Some of the model's loads, with those on surfaces handed to members and nodes."""
        passed: list[Load] = []
        for load in loads:
            passed += self._handed_down(load) if isinstance(load, SurfaceLoad) else [load]
        return passed

    def with_frame_loads(self) -> "Model":
        """The same model, with `frame_loads` in place of the loads on its surfaces."""
        cases = {case: tuple(self.frame_loads(case)) for case in self.load_cases}
        return replace(self, load_cases=MappingProxyType(cases)) if self.surfaces else self

    def to_dict(self) -> dict[str, Any]:
        """The content of a model file, which `from_dict` reads back. It leaves derived loads to the rules."""
        data = self.written_out()
        derived = data.pop("derived", {})
        for table in ("load_cases", "combinations"):
            for name in derived.get(table, ()):
                data.get(table, {}).pop(name, None)
        return data

    def written_out(self) -> dict[str, Any]:
        """The content of a model file that holds the derived loads too, and so needs no rules to be read."""
        data = {"format": FORMAT, **Fields(Model).write(self, self.units)}
        for name, member in self.members.items():
            if (stated := without_surface_restraints(member)) is not member:
                data["members"][name] = Fields(Member).write(stated, self.units)
        return data

    def __reduce__(self) -> tuple[Callable[..., "Model"], tuple[Any, ...]]:
        from strutwork.model.reader import read_model  # which imports this module

        return read_model, (self.written_out(),)

    def _handed_down(self, load: SurfaceLoad) -> list[Load]:
        if load not in self._frame_loads:
            in_slabs = self.slab_beams if self.surfaces[load.surface].on_floors else {}
            self._frame_loads[load] = list(handed_down(load, self._tributary_of(load), in_slabs))
        return self._frame_loads[load]

    def _tributary_of(self, load: SurfaceLoad) -> Tributary:
        whole = self.tributaries[load.surface]
        if not load.region:
            return whole
        key = load.surface, load.region, load.factors
        if key not in self._region_tributaries:
            one_way = bool(self.surfaces[load.surface].span)
            try:
                found = self._carriers.tributary_of_region(load.region_on(whole.polygon), one_way)
            except Uncarried as fault:
                raise InputError(Problem(("surfaces", load.surface, fault.key), fault.cause)) from None
            self._region_tributaries[key] = found
        return self._region_tributaries[key]

    @cached_property
    def _carriers(self) -> Carriers:
        return Carriers(self.nodes, self.members)

    @cached_property
    def _region_tributaries(self) -> dict[tuple[Any, ...], Tributary]:
        return {}

    @cached_property
    def _frame_loads(self) -> dict[SurfaceLoad, list[Load]]:
        return {}

    @cached_property
    def _expanded_combinations(self) -> dict[str, dict[str, float]]:
        """The factors of each load on load cases alone. A combination may hold those before it."""
        expanded = {case: {case: 1.0} for case in self.load_cases}
        for name, parts in self.combinations.items():
            total: dict[str, float] = {}
            for part, factor in parts.items():
                for case, share in expanded[part].items():
                    total[case] = total.get(case, 0.0) + factor * share
            expanded[name] = total
        return expanded


def with_sections(model: Model, sections: Mapping[str, Section]) -> Model:
    """The model with other sections. It keeps all that is cached, so none of that may depend on one."""
    changed = object.__new__(Model)
    vars(changed).update(vars(model), sections={**model.sections, **sections})
    return changed
