"""The options of `check` and `sizing`, which hold a design to the same limits."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

from strutwork.catalogue import FAMILIES
from strutwork.model.kinds import (
    LOAD,
    NODE,
    SECTION,
    Choice,
    Either,
    Flag,
    ListOf,
    Quantity,
    Shorthand,
    TableOf,
    positive,
)
from strutwork.model.options.base import INTERACTION, Analysis
from strutwork.model.records import Fields, Record, entry
from strutwork.model.site import Site
from strutwork.units import AREA, FREQUENCY, LENGTH, STRESS

MOST_CHOICES = 2_000
PRESETS = ("oliveira-1", "oliveira-2")

# The n of span/n. A lower bound catches the fraction 1/n given in its place.
_DIVISOR = Quantity(least=1)


@dataclass(frozen=True, kw_only=True)
class DisplacementLimit(Record):
    """No `nodes` means every node, and no `directions` every translation."""

    value: float = entry(positive(LENGTH))
    nodes: tuple[str, ...] = entry(ListOf(NODE, 1), ())
    directions: tuple[str, ...] = entry(ListOf(Choice(("ux", "uy", "x", "y"), space=("uz", "z")), 1), ())


_DISPLACEMENT = Shorthand(
    Fields(DisplacementLimit), positive(LENGTH), (int, float, str), lambda value, _: {"value": value}
)


@dataclass(frozen=True, kw_only=True)
class Limits(Record):
    """Only those that are given apply. A `stress` of true means each member's yield stress."""

    stress: float | bool = entry(Either(positive(STRESS), Flag(), (bool,)), False)
    combined_forces: bool = entry(Flag(), False)
    shear: bool = entry(Flag(), False)
    member_buckling: bool = entry(Flag(), False)
    section_class: bool = entry(Flag(), False)
    collapse: float | None = entry(positive(), None)
    buckling: float | None = entry(positive(), None)
    displacement: DisplacementLimit | None = entry(_DISPLACEMENT, None)
    deflection: float | None = entry(_DIVISOR, None)
    drift: float | None = entry(_DIVISOR, None)
    frequency: float | None = entry(positive(FREQUENCY), None)
    depth: float | None = entry(positive(LENGTH), None)

    @property
    def need_strength_loads(self) -> bool:
        elastic = self.stress or self.combined_forces or self.shear or self.member_buckling
        return bool(elastic or self.section_class or self.collapse or self.buckling)

    @property
    def need_service_loads(self) -> bool:
        return bool(self.displacement or self.deflection or self.drift)


@dataclass(frozen=True, kw_only=True)
class Group(Record):
    """What the members that share a section may be made of, and the limits that are theirs alone.

    Beside `area` or `areas`, a `family` gives the law by which the other constants follow the area.
    """

    area: tuple[float, float] | None = entry(ListOf(positive(AREA), 2, 2), None)
    areas: tuple[float, ...] = entry(ListOf(positive(AREA), 1, MOST_CHOICES), ())
    choices: tuple[str, ...] = entry(ListOf(SECTION, 1, MOST_CHOICES), ())
    family: str | None = entry(Choice(list(FAMILIES)), None)
    compression: float | None = entry(positive(STRESS), None)
    depth: float | None = entry(positive(LENGTH), None)

    @property
    def is_free(self) -> bool:
        return bool(self.area or self.areas or self.choices or self.family)

    def check(self, site: Site) -> None:
        given = [key for key in ("area", "areas", "choices") if getattr(self, key)]
        if len(given) > 1 or (self.choices and self.family):
            site.wrong("give only one of 'area', 'areas', 'choices' and 'family'")
        if self.area and self.area[0] > self.area[1]:
            (site / "area").wrong("the least area must come first")


@dataclass(frozen=True, kw_only=True)
class Check(Analysis):
    """`loads` serve the limits of strength, and of service too unless `service_loads` are given."""

    tag = "check"

    loads: tuple[str, ...] = entry(ListOf(LOAD), ())
    service_loads: tuple[str, ...] = entry(ListOf(LOAD), ())
    limits: Limits = entry(Fields(Limits), Limits())
    sections: Mapping[str, Group] = entry(TableOf(Fields(Group), SECTION), MappingProxyType({}))
    interaction: str = entry(INTERACTION, "aisc")
    mass_from: str | None = entry(LOAD, None)
    preset: str | None = entry(Choice(PRESETS), None)

    def check(self, site: Site) -> None:
        own_stress = any(group.compression for group in self.sections.values())
        strength = self.limits.need_strength_loads or own_stress or self.preset
        if not self.loads and (strength or (self.limits.need_service_loads and not self.service_loads)):
            (site / "loads").wrong(
                "is missing: name the load cases or combinations that the limits hold under"
            )
        if self.limits == Limits() and not strength:
            (site / "limits").wrong('name at least one limit, such as {"stress": "235 MPa"}')


@dataclass(frozen=True, kw_only=True)
class Sizing(Check):
    tag = "sizing"

    def check(self, site: Site) -> None:
        super().check(site)
        if not self.preset and not any(group.is_free for group in self.sections.values()):
            (site / "sections").wrong(
                'name at least one section to size, such as {"beams": {"family": "IPE"}}'
            )
