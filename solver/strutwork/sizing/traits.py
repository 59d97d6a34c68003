"""What the limits need to know of each member's section: its constants and its resistances."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile, imperfection_factors, section_class, shear_areas
from strutwork.codes.steel import CURVE_D, buckling_resistance, effective_share
from strutwork.elements.properties import Properties
from strutwork.model import Model
from strutwork.model.options.sizing import Check, Group
from strutwork.sizing.candidates import Candidate
from strutwork.structure.constants import member_properties, on_their_sides
from strutwork.structure.layout import Layout
from strutwork.units import STRESS

Design = Mapping[str, Candidate]
"""A candidate for each section that is in use."""

Traits = dict[str, Array]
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


@dataclass(frozen=True)
class Change:
    """Ways to change a design: the relative growth (ways, members) of each trait.

    A `finite` change is a step to another section. Otherwise it is a rate, and its effects are derivatives.
    """

    growth: Traits
    finite: bool

    def __len__(self) -> int:
        return len(self.growth["A"])

    def quotient(self, value: Array, gain: Array, divisor_growth: Array) -> Array:
        """The change of a quotient `value`, by the `gain` of its dividend and its divisor's growth."""
        return (gain - value * divisor_growth) / (1 + divisor_growth * self.finite)

    def shortfall(self, value: Array, gain: Array, divisor_growth: Array) -> Array:
        """The same, but for a finite step a form that is 1 where the quotient is, and adds up over groups."""
        return gain - divisor_growth * (1.0 if self.finite else value)


class TraitTable:
    """Works out the traits of a design, under the limits of `options`."""

    def __init__(self, model: Model, options: Check, layout: Layout) -> None:
        self._model, self._limits, self._layout = model, options.limits, layout
        self._sections = [member.section for member in model.members.values()]
        self._groups = [options.sections.get(section, Group()) for section in self._sections]
        self._turned = on_their_sides(model)
        self._own_stress = np.array([group.compression or 0.0 for group in self._groups])
        self.has_own_stress = self._own_stress > 0
        self._hinges = bool(options.limits.collapse or options.preset)

    def properties(self, design: Design) -> Properties:
        sections = {name: candidate.section for name, candidate in design.items()}
        return member_properties(replace(self._model, sections=sections))

    def traits(self, design: Design, members: Properties) -> Traits:
        limits, candidates = self._limits, [design[section] for section in self._sections]
        tension = members.fy if limits.stress is True else np.full(len(candidates), limits.stress or np.inf)
        compression = np.where(self.has_own_stress, self._own_stress, tension)
        stresses = {"tension": tension, "compression": compression, "fy": members.fy}
        traits = {name: getattr(members, name) for name in STIFFNESSES}
        for name, (stress, constant) in _PRODUCTS.items():
            unlimited = np.isinf(stresses[stress]) | (members.bar & (constant != "A"))
            traits[name] = np.where(unlimited, np.inf, stresses[stress] * getattr(members, constant))
        if limits.shear or limits.member_buckling or limits.section_class:
            traits |= self._by_shape(candidates, members)
        if not np.isinf(self.most_depth).all():
            depth = np.array([candidate.depth for candidate in candidates], dtype=float)
            traits["depth"] = np.where(np.isinf(self.most_depth), 0.0, depth)
        return traits

    def elasticities(self, design: Design, traits: Traits) -> Traits:
        """d ln(trait) / d ln(A) of each member, where its section follows a law."""

        def of(constant: str) -> Array:
            def along(name: str) -> list[float]:
                return [design[section].elasticities.get(name, 0.0) for section in self._sections]

            other = constant.removesuffix("_minor") if constant.endswith("_minor") else f"{constant}_minor"
            swaps = self._turned & (constant not in ("A", "J"))
            return np.where(swaps, along(other), along(constant))

        rates = {name: of(name) for name in STIFFNESSES}
        rates |= {name: of(constant) for name, (_, constant) in _PRODUCTS.items()}
        for axis in ("", "_minor") if "Nb" in traits else ():
            rates[f"Vp{axis}"] = rates["A"] + of(f"shear_factor{axis}")
            share = np.nan_to_num(traits[f"euler_share{axis}"])
            rates[f"Nb{axis}"] = share * rates[f"I{axis}"] + (1 - share) * rates["A"]
        return rates

    @cached_property
    def most_depth(self) -> Array:
        return np.array([group.depth or self._limits.depth or np.inf for group in self._groups])

    @cached_property
    def needed_class(self) -> Array:
        """1 to form a hinge, 2 to reach the plastic moment, 3 to reach first yield; 4 where any will do."""
        limits, members = self._limits, self._model.members.values()
        unhinged = 2 if limits.combined_forces else 3 if limits.stress or self._hinges else 1
        needed = [
            4 if each.is_bar else 1 if self._hinges and not each.elastic else unhinged for each in members
        ]
        return np.array(needed) if limits.section_class else np.full(len(needed), 4)

    @cached_property
    def _buckling_lengths(self) -> Array:
        """(2, members), about the axes of `Properties`."""
        lengths = self._layout.buckling_lengths().T
        return np.where(self._turned, lengths[::-1], lengths)

    def _by_shape(self, candidates: list[Candidate], members: Properties) -> Traits:
        """The resistances that depend on the outline, where one is known."""
        stress, space = self._model.units.si(STRESS), self._model.dimension == 3
        rows = [
            _shape_facts(candidate.section.profile, fy * stress, needed, space or turned)
            if candidate.section.profile and fy > 0
            else _UNKNOWN_SHAPE
            for candidate, fy, needed, turned in zip(
                candidates,
                members.fy.tolist(),
                self.needed_class.tolist(),
                self._turned.tolist(),
                strict=True,
            )
        ]
        facts = np.array(rows).T
        shear, imperfection = (np.where(self._turned, pair[::-1], pair) for pair in (facts[:2], facts[2:4]))
        effective, in_bending, compression = facts[4:]
        shear = np.where(np.isnan(shear), [members.shear_factor, members.shear_factor_minor], shear)
        squash = members.A * members.fy
        euler = np.pi**2 * members.E * np.array([members.I, members.I_minor]) / self._buckling_lengths**2
        buckling, euler_share = buckling_resistance(effective * squash, euler, imperfection)
        unclassed = self.needed_class == 4
        traits = {
            "class": np.where(unclassed, 1.0, in_bending),
            "N_class": np.where(unclassed, np.inf, compression * squash),
        }
        for index, axis in enumerate(("", "_minor")):
            traits[f"Vp{axis}"] = np.where(members.bar, np.inf, shear[index] * squash / math.sqrt(3))
            traits[f"Nb{axis}"] = buckling[index]
            traits[f"euler{axis}"], traits[f"euler_share{axis}"] = euler[index], euler_share[index]
        return traits


_UNKNOWN_SHAPE = (math.nan, math.nan, CURVE_D, CURVE_D, 1.0, math.nan, math.nan)


@cache
def _shape_facts(profile: Profile, fy: float, needed_class: int, minor: bool) -> tuple[float, ...]:
    """Both shear areas over A, both imperfection factors, A_eff/A, the class in bending, and the share of
    A·fy in compression up to which the section keeps `needed_class`."""
    shear = [area / profile.constants.A for area in shear_areas(profile)]
    in_bending = section_class(profile, fy, 0.0, minor)
    kept, lost = 1e-6, 1.0
    if in_bending > needed_class or section_class(profile, fy, 1.0, minor) <= needed_class:
        kept = lost = math.inf
    while lost - kept > 1e-6:
        middle = (kept + lost) / 2
        keeps = section_class(profile, fy, middle, minor) <= needed_class
        kept, lost = (middle, lost) if keeps else (kept, middle)
    return *shear, *imperfection_factors(profile, fy), effective_share(profile, fy), in_bending, kept
