"""The Model: what the user said, checked once and then frozen."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import Any

from strutwork import limits
from strutwork.model.kinds import NODE, Choice, Count, Kind, ListOf, Name, Quantity, Schema, TableOf, Text
from strutwork.model.loads import ANY_LOAD, Load
from strutwork.model.location import Location
from strutwork.model.members import SUPPORT, Member, Support
from strutwork.model.options import ANY_ANALYSIS
from strutwork.model.options.base import Analysis
from strutwork.model.records import Fields, Record, entry
from strutwork.model.sections import Material, Section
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
    each may name entries of those above it.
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
    load_cases: Mapping[str, tuple[Load, ...]] = entry(TableOf(ListOf(ANY_LOAD)), _EMPTY)
    combinations: Mapping[str, Mapping[str, float]] = entry(
        TableOf(TableOf(Quantity(), Name("load case", "load_cases", "combinations"))), _EMPTY
    )
    analyses: Mapping[str, Analysis] = entry(TableOf(ANY_ANALYSIS), _EMPTY)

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

    def section_of(self, member: Member) -> Section:
        """A rigid member's has no constants."""
        return Section() if member.is_rigid else self.sections[member.section]

    def material_of(self, member: Member) -> Material:
        """A rigid member's has no constants."""
        return Material() if member.is_rigid else self.materials[member.material]

    def case_factors(self, load: str) -> dict[str, float]:
        """The factor on each load case in a load case or a combination."""
        if load in self.load_cases:
            return {load: 1.0}
        return dict(self._expanded_combinations[load])

    def to_dict(self) -> dict[str, Any]:
        """The content of a model file, which `from_dict` reads back."""
        return {"format": FORMAT, **Fields(Model).write(self, self.units)}

    def __reduce__(self) -> tuple[Callable[..., "Model"], tuple[Any, ...]]:
        from strutwork.model.reader import from_dict  # which imports this module

        return from_dict, (self.to_dict(),)

    @cached_property
    def _expanded_combinations(self) -> dict[str, dict[str, float]]:
        """In load cases alone. A combination may hold those that stand before it."""
        expanded = {case: {case: 1.0} for case in self.load_cases}
        for name, parts in self.combinations.items():
            total: dict[str, float] = {}
            for part, factor in parts.items():
                for case, share in expanded[part].items():
                    total[case] = total.get(case, 0.0) + factor * share
            expanded[name] = total
        return expanded
