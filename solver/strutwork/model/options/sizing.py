"""The options of `check` and `sizing`, which hold a design to the same limits."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

from strutwork.catalogue import FAMILIES
from strutwork.messages import message
from strutwork.model.kinds import (
    LOAD,
    NODE,
    SECTION,
    Choice,
    Count,
    Either,
    Flag,
    ListOf,
    LoadList,
    Quantity,
    Shorthand,
    TableOf,
    positive,
)
from strutwork.model.location import Location
from strutwork.model.options.base import INTERACTION, Analysis
from strutwork.model.records import Fields, Record, entries, entry
from strutwork.model.sections import Section
from strutwork.units import AREA, FREQUENCY, LENGTH, STRESS

MAX_CHOICES = 2_000
DESIGN_CODES = EUROCODE, AISC = "EN 1993-1-1", "AISC 360"
OTHER_STEEL = "other"
PRESETS = ("oliveira-1", "oliveira-2")

# The n of span/n. A lower bound catches the fraction 1/n given in its place.
_DIVISOR = Quantity(least=1)
_FAMILY = Choice(list(FAMILIES))
_OWN_OPTIONS = {EUROCODE: ("gamma_M0", "gamma_M1", "lateral_torsional"), AISC: ("phi",)}
_PARTIAL_FACTOR = Quantity(least=1, most=2)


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
class Code(Record):
    """A design code with its national choices. An `order` of 1 takes first-order forces as they are."""

    name: str = entry(Choice(DESIGN_CODES))
    order: int = entry(Count(2), 2)
    gamma_M0: float = entry(_PARTIAL_FACTOR, 1.0)
    gamma_M1: float = entry(_PARTIAL_FACTOR, 1.0)
    lateral_torsional: str = entry(Choice(("rolled", "general")), "rolled")
    phi: float = entry(Quantity(least=0.5, most=1), 0.9)

    def check(self, location: Location) -> None:
        for key in (key for name, keys in _OWN_OPTIONS.items() if name != self.name for key in keys):
            if getattr(self, key) != entries(Code)[key].default:
                (location / key).wrong(message("is not an option of {name}", name=self.name))


_CODE = Shorthand(Fields(Code), Choice(DESIGN_CODES), (str,), lambda name, _: {"name": name})

# A code's buckling curves lie up to 12 % above a true collapse.
_PROOF_BESIDE_A_CODE = 0.85


@dataclass(frozen=True, kw_only=True)
class Limits(Record):
    """Only those that are given apply. A `stress` of true means each member's yield stress."""

    code: Code | None = entry(_CODE, None)
    stress: float | bool = entry(Either(positive(STRESS), Flag(), (bool,)), False)
    combined_forces: bool = entry(Flag(), False)
    shear: bool = entry(Flag(), False)
    member_buckling: bool = entry(Flag(), False)
    section_class: bool = entry(Flag(), False)
    proof: float | bool | None = entry(Either(positive(), Flag(), (bool,)), None)
    """The least factor on the loads that a true collapse must reach. False is none, and true is 1."""
    collapse: float | None = entry(positive(), None)
    buckling: float | None = entry(positive(), None)
    displacement: DisplacementLimit | None = entry(_DISPLACEMENT, None)
    deflection: float | None = entry(_DIVISOR, None)
    drift: float | None = entry(_DIVISOR, None)
    frequency: float | None = entry(positive(FREQUENCY), None)
    depth: float | None = entry(positive(LENGTH), None)

    @property
    def least_proof(self) -> float:
        """Zero for no proof."""
        if self.proof is None:
            return _PROOF_BESIDE_A_CODE if self.code and self.code.order == 2 else 0.0
        return float(self.proof)

    @property
    def need_strength_loads(self) -> bool:
        elastic = self.stress or self.combined_forces or self.shear or self.member_buckling
        return bool(
            self.code or elastic or self.section_class or self.proof or self.collapse or self.buckling
        )

    @property
    def need_service_loads(self) -> bool:
        return bool(self.displacement or self.deflection or self.drift)


@dataclass(frozen=True, kw_only=True)
class Group(Record):
    """What the members that share a section may be made of, and the limits that are theirs alone.

    Beside `area` or `areas`, a `family` gives the law by which the other constants follow the area.
    """

    area: tuple[float, float] | None = entry(ListOf(positive(AREA), 2, 2), None)
    areas: tuple[float, ...] = entry(ListOf(positive(AREA), 1, MAX_CHOICES), ())
    choices: tuple[str, ...] = entry(ListOf(SECTION, 1, MAX_CHOICES), ())
    family: str | tuple[str, ...] | None = entry(Either(_FAMILY, ListOf(_FAMILY, 1)), None)
    compression: float | None = entry(positive(STRESS), None)
    depth: float | None = entry(positive(LENGTH), None)

    @property
    def families(self) -> tuple[str, ...]:
        return (self.family,) if isinstance(self.family, str) else tuple(dict.fromkeys(self.family or ()))

    @property
    def is_free(self) -> bool:
        return bool(self.area or self.areas or self.choices or self.family)

    def check(self, location: Location) -> None:
        given = [key for key in ("area", "areas", "choices") if getattr(self, key)]
        if len(given) > 1 or (self.choices and self.family):
            location.wrong(message("give only one of 'area', 'areas', 'choices' and 'family'"))
        if given and len(self.families) > 1:
            (location / "family").wrong(message("areas follow the law of one family, not of several"))
        if self.area and self.area[0] > self.area[1]:
            (location / "area").wrong(message("the least area must come first"))


@dataclass(frozen=True, kw_only=True)
class Check(Analysis):
    """`loads` serve the limits of strength, and of service too unless `service_loads` are given."""

    tag = "check"

    loads: tuple[str, ...] = entry(LoadList(), ())
    service_loads: tuple[str, ...] = entry(LoadList(), ())
    limits: Limits = entry(Fields(Limits), Limits())
    sections: Mapping[str, Group] = entry(TableOf(Fields(Group), SECTION), MappingProxyType({}))
    interaction: str = entry(INTERACTION, "aisc")
    mass_from: str | None = entry(LOAD, None)
    preset: str | None = entry(Choice(PRESETS), None)

    def price_of(self, section: Section) -> float:
        """What a unit of a section's mass counts for in a search."""
        return 1.0

    def check(self, location: Location) -> None:
        own_stress = any(group.compression for group in self.sections.values())
        strength = self.limits.need_strength_loads or own_stress or self.preset
        if not self.loads and (strength or (self.limits.need_service_loads and not self.service_loads)):
            (location / "loads").wrong(
                message("is missing: name the load cases or combinations that the limits hold under")
            )
        if self.limits == Limits() and not strength:
            (location / "limits").wrong(message('name at least one limit, such as {"stress": "235 MPa"}'))


@dataclass(frozen=True, kw_only=True)
class Sizing(Check):
    """With `prices` per tonne, by family and for any "other", it seeks the cheapest design.

    With `haunches` it chooses their length too.
    """

    tag = "sizing"

    prices: Mapping[str, float] = entry(TableOf(positive()), MappingProxyType({}))
    haunches: bool = entry(Flag(), False)

    def price_of(self, section: Section) -> float:
        family = section.profile.family if section.profile else OTHER_STEEL
        return self.prices.get(family, self.prices.get(OTHER_STEEL, 1.0))

    def check(self, location: Location) -> None:
        super().check(location)
        for family in self.prices:
            Choice([*FAMILIES, OTHER_STEEL]).read(family, location / "prices" / family)
        if self.prices and OTHER_STEEL not in self.prices:
            (location / "prices" / OTHER_STEEL).wrong(message("is missing"))
        for name, group in self.sections.items() if self.limits.code else ():
            if group.area or group.areas:
                (location / "sections" / name).wrong(
                    message("a design code needs real profiles: give a 'family' or 'choices'")
                )
        if not self.preset and not any(group.is_free for group in self.sections.values()):
            (location / "sections").wrong(
                message('name at least one section to size, such as {"beams": {"family": "IPE"}}')
            )
