"""What the limits need to know of each member's section: its constants and its resistances."""

import math
from collections.abc import Callable, Sequence
from functools import cache, cached_property

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.catalogue import Profile
from strutwork.codes.elastic import euler_load
from strutwork.codes.en1993 import (
    CURVE_D,
    buckling_resistance,
    effective_share,
    imperfection_factors,
    section_class,
    shear_areas,
)
from strutwork.codes.materials import material_kind
from strutwork.design.sections import Design, DesignSection, with_design
from strutwork.elements.properties import Properties
from strutwork.model import Material, Model, Section
from strutwork.model.options.sizing import Check, Group
from strutwork.structure import Structure
from strutwork.structure.constants import member_properties, on_their_sides
from strutwork.structure.tapers import TaperedSections
from strutwork.units import STRESS, Units

Resistances = dict[str, Array]
"""Arrays (..., members) by name. NaN stands for what is not known, and infinity for no limit."""

STIFFNESSES = ("A", "I", "I_minor", "J")
# Each of these resistances is a stress times a section constant.
_PRODUCTS = {
    **{
        f"{side}_{constant}": (side, constant)
        for side in ("tension", "compression")
        for constant in ("A", "W", "W_minor")
    },
    "Np": ("fy", "A"),
    "Mp": ("fy", "Z"),
    "Mp_minor": ("fy", "Z_minor"),
}


def along_tapers(resistances: Resistances, name: str, structure: Structure) -> Array:
    """One resistance of each piece of a structure whose members are one element each."""
    element = structure.pieces.element
    if not (structure.tapers and name in _PRODUCTS):
        return resistances[name][element]
    constant = _PRODUCTS[name][1]
    growth = getattr(structure.piece_sections, constant) / getattr(structure.members, constant)[element]
    return resistances[name][element] * np.nan_to_num(growth, nan=1.0)


class ResistanceTable:
    """The resistances of any design of one model, under the limits of `options`."""

    def __init__(self, model: Model, options: Check, buckling_lengths: Callable[[], Array]) -> None:
        self._model, self._limits, self._buckling_lengths = model, options.limits, buckling_lengths
        self._sections = [member.section for member in model.members.values()]
        self._groups = [options.sections.get(section, Group()) for section in self._sections]
        self._turned = on_their_sides(model)
        bars = model.columns.bar
        struts = [member.only != "tension" and not member.is_rigid for member in model.members.values()]
        self._hidden = np.array([bars, bars | (model.dimension == 2)]) & struts
        """(2, members): the buckling that the model's own elements cannot show."""
        self._own_stress = np.array([group.compression or 0.0 for group in self._groups])
        self.has_own_stress = self._own_stress > 0
        self._hinges = bool(options.limits.collapse or options.preset)

    def properties(self, design: Design) -> Properties:
        return member_properties(with_design(self._model, design))

    def structure_with(self, design: Design, structure: Structure) -> Structure:
        """A structure of this model with the sections of a design."""
        tapers = structure.tapers.trying({name: each.section for name, each in design.items()})
        return structure.with_members(self.properties(design), tapers)

    def resistances(self, design: Design, members: Properties) -> Resistances:
        limits, candidates = self._limits, [design.get(section, _NO_SECTION) for section in self._sections]
        deepest = self._deepest(design, candidates)
        tension = members.fy if limits.stress is True else np.full(len(candidates), limits.stress or np.inf)
        compression = np.where(self.has_own_stress, self._own_stress, tension)
        stresses = {"tension": tension, "compression": compression, "fy": members.fy}
        resistances = {name: getattr(members, name) for name in STIFFNESSES}
        for name, (stress, constant) in _PRODUCTS.items():
            unlimited = np.isinf(stresses[stress]) | members.rigid | (members.bar & (constant != "A"))
            resistances[name] = np.where(unlimited, np.inf, stresses[stress] * getattr(members, constant))
        resistances["euler"], resistances["euler_minor"] = np.where(
            self._hidden, self._euler_loads(members), np.inf
        )
        if limits.shear or limits.member_buckling or limits.section_class:
            resistances |= self._by_shape(candidates, deepest, members)
        if not np.isinf(self.max_depth).all():
            depth = np.array([candidate.depth for candidate in deepest], dtype=float)
            resistances["depth"] = np.where(np.isinf(self.max_depth), 0.0, depth)
        return resistances

    @cached_property
    def max_depth(self) -> Array:
        return np.array([group.depth or self._limits.depth or np.inf for group in self._groups])

    @cached_property
    def needed_class(self) -> Array:
        """1 to form a hinge, 2 to reach the plastic moment, 3 to reach first yield; 4 where any will do."""
        limits, members = self._limits, self._model.members.values()
        unhinged = 2 if limits.combined_forces else 3 if limits.stress or self._hinges else 1
        needed = [
            4 if each.is_bar or each.is_rigid else 1 if self._hinges and not each.elastic else unhinged
            for each in members
        ]
        return np.array(needed) if limits.section_class else np.full(len(needed), 4)

    @cached_property
    def steel(self) -> Mask:
        """The members that steel's rules apply to."""
        model = self._model
        return np.array(
            [may_be_steel(model.material_of(each), model.units) for each in model.members.values()]
        )

    def _euler_loads(self, members: Properties) -> Array:
        """(2, members), about the axes of `Properties`."""
        second_moments = np.array([members.I, members.I_minor])
        if np.isnan(second_moments).all():
            return second_moments
        lengths = self._buckling_lengths().T
        return euler_load(members.E * second_moments, np.where(self._turned, lengths[::-1], lengths))

    def _deepest(self, design: Design, candidates: list[DesignSection]) -> list[DesignSection]:
        """The section of each member, at the deep end of any taper or haunch."""
        found = list(candidates)
        sections = TaperedSections.of(self._model).trying(
            {name: each.section for name, each in design.items()}
        )
        for member, span in sections.spans:
            profile = span.taper.resisting_profile(sections.sections, max(span.growths))
            deep = DesignSection.of(Section(profile=profile), self._model.units)
            found[member] = max(found[member], deep, key=lambda each: each.depth or 0.0)
        return found

    def _by_shape(
        self, candidates: list[DesignSection], deepest: list[DesignSection], members: Properties
    ) -> Resistances:
        """The resistances that depend on the outline, where known. A taper has its `deepest` class."""
        stress, space = self._model.units.si(STRESS), self._model.dimension == 3
        rows = [
            _shape_facts(candidate.section.profile, fy * stress, needed, space or turned)
            if candidate.section.profile and fy > 0 and steel
            else _UNKNOWN_SHAPE
            for candidate, steel, fy, needed, turned in zip(
                deepest,
                self.steel.tolist(),
                members.fy.tolist(),
                self.needed_class.tolist(),
                self._turned.tolist(),
                strict=True,
            )
        ]
        facts = np.array(rows).T
        imperfection = np.where(self._turned, facts[1::-1], facts[:2])
        effective, in_bending, compression = facts[2:]
        profiles = [candidate.section.profile for candidate in candidates]
        shear = np.where(self.steel, shear_capacities(profiles, self._turned, members), np.nan)
        squash = np.where(self.steel, members.A * members.fy, np.nan)
        buckling, _ = buckling_resistance(effective * squash, self._euler_loads(members), imperfection)
        unclassed = self.needed_class == 4
        resistances = {
            "class": np.where(unclassed, 1.0, in_bending),
            "N_class": np.where(unclassed, np.inf, compression * squash),
        }
        for index, axis in enumerate(("", "_minor")):
            resistances[f"Vp{axis}"] = np.where(members.bar | members.rigid, np.inf, shear[index])
            resistances[f"Nb{axis}"] = np.where(members.rigid | (members.only > 0), np.inf, buckling[index])
        return resistances


def may_be_steel(material: Material, units: Units) -> bool:
    """Whether the limits without a code apply steel's rules: they do unless it is known to be no steel."""
    return material_kind(material, units) != "other"


def shear_capacities(profiles: Sequence[Profile | None], turned: Mask, members: Properties) -> Array:
    """The plastic shear resistance A_v·fy/√3 of each member, along both axes of `Properties`: (2, members).

    A_v is that of EN 1993-1-1, 6.2.6. Without a profile it is the stated shear area, or else NaN.
    """
    ratios = np.array([_shear_area_ratios(each) if each else (math.nan, math.nan) for each in profiles]).T
    ratios = np.where(turned, ratios[::-1], ratios)
    ratios = np.where(np.isnan(ratios), [members.shear_factor, members.shear_factor_minor], ratios)
    return ratios * (members.A * members.fy) / math.sqrt(3)


@cache
def _shear_area_ratios(profile: Profile) -> tuple[float, ...]:
    return tuple(area / profile.constants.A for area in shear_areas(profile))


_NO_SECTION = DesignSection("", Section(), 0.0)
_UNKNOWN_SHAPE = (CURVE_D, CURVE_D, 1.0, math.nan, math.nan)


@cache
def _shape_facts(profile: Profile, fy: float, needed_class: int, minor: bool) -> tuple[float, ...]:
    """Both imperfection factors, A_eff/A, the class in bending, and the share of
    A·fy in compression up to which the section keeps `needed_class`."""
    in_bending = section_class(profile, fy, 0.0, minor)
    kept, lost = 1e-6, 1.0
    if in_bending > needed_class or section_class(profile, fy, 1.0, minor) <= needed_class:
        kept = lost = math.inf
    while lost - kept > 1e-6:
        middle = (kept + lost) / 2
        keeps = section_class(profile, fy, middle, minor) <= needed_class
        kept, lost = (middle, lost) if keeps else (kept, middle)
    return *imperfection_factors(profile, fy), effective_share(profile, fy), in_bending, kept
