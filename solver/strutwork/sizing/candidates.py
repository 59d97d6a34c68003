"""The sections that each group may take: a list of them, or a range of areas with a law."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy.interpolate import PchipInterpolator

from strutwork.catalogue import family
from strutwork.design.sections import DesignSection
from strutwork.errors import InputError, Problem
from strutwork.messages import message
from strutwork.model import Model, Section
from strutwork.model.options.sizing import Group
from strutwork.model.sections import SECTION_CONSTANTS
from strutwork.units import LENGTH, Units

_CONSTANTS = [name for name in SECTION_CONSTANTS if name != "A"]
# A range of areas is searched in this many steps where it is sized together with lists.
_STEPS_OF_A_RANGE = 48


class SectionLaw:
    """How the other constants follow the area: through given sections, and by powers beyond them."""

    def __init__(self, through: Sequence[DesignSection], units: Units) -> None:
        self._units = units
        known = [
            {name: getattr(each.section, name) for name in _CONSTANTS} | {"depth": each.depth}
            for each in through
        ]
        self._names = [name for name in known[0] if all(each[name] for each in known)]
        self._knots = np.log([each.section.A or 1.0 for each in through])
        values = np.log(np.array([[each[name] for name in self._names] for each in known], float))
        if len(through) == 1:
            # A single section grows to scale: a constant of length to the power n goes with A to n/2.
            powers = [SECTION_CONSTANTS.get(name, LENGTH).length / 2 for name in self._names]
            self._knots = np.append(self._knots, self._knots + 1)
            values = np.vstack([values, values + powers])
        self._curve = PchipInterpolator(self._knots, values) if self._names else None

    def at(self, area: float) -> DesignSection:
        values = {}
        if self._curve is not None:
            within = np.clip(np.log(area), self._knots[0], self._knots[-1])
            logs = self._curve(within) + self._curve(within, 1) * (np.log(area) - within)
            values = dict(zip(self._names, np.exp(logs).tolist(), strict=True))
        depth = values.pop("depth", None)
        section = Section(A=float(area), **values)
        return DesignSection(DesignSection.of(section, self._units).name, section, depth)


@dataclass(frozen=True)
class CandidateSections:
    """One group's candidates, the lightest first. With a `law`, any area between them will do too."""

    candidates: tuple[DesignSection, ...]
    law: SectionLaw | None = None

    @property
    def areas(self) -> list[float]:
        return [each.section.A or 0.0 for each in self.candidates]

    def as_stiff_as(self, second_moment: float) -> "CandidateSections":
        """The candidates with at least this I; all of them if none has it."""
        stiff = tuple(each for each in self.candidates if (each.section.I or 0.0) >= second_moment)
        return replace(self, candidates=stiff or self.candidates)

    def own(self, section: DesignSection) -> DesignSection | None:
        """The candidate that is this very section, if it is on offer."""
        return next((each for each in self.candidates if each.section == section.section), None)

    def nearest(self, area: float) -> DesignSection:
        return self.candidates[int(np.abs(np.array(self.areas) - area).argmin())]

    def next_lighter(self, chosen: DesignSection) -> DesignSection | None:
        area = chosen.section.A or 0.0
        if self.law:
            return self.law.at(0.99 * area) if area > 1.001 * self.areas[0] else None
        return next((each for each in reversed(self.candidates) if (each.section.A or 0.0) < area), None)


def candidates_for(model: Model, name: str, group: Group, max_depth: float | None) -> CandidateSections:
    """What `group` lets the section `name` become."""
    tapers = {span.taper for spans in model.tapers.spans.values() for span in spans}
    ends = {
        end for each in model.members.values() if each.section_end for end in (each.section, each.section_end)
    }
    if name in ends:
        cause = message("is an end of a taper, which is not sized: take it out of the sizing")
        raise InputError(Problem(("sections", name), cause))
    offer = _offered(model, name, group, max_depth)
    if name not in {taper.shallow for taper in tapers}:
        return offer
    cut = tuple(
        each for each in offer.candidates if each.section.profile and each.section.profile.shape == "i"
    )
    if not cut:
        cause = message("has haunches, and so must be chosen from I sections")
        raise InputError(Problem(("sections", name), cause))
    return CandidateSections(cut)


def _offered(model: Model, name: str, group: Group, max_depth: float | None) -> CandidateSections:
    units = model.units
    if group.choices:
        listed = [
            DesignSection.of(model.sections[choice], units, choice) for choice in dict.fromkeys(group.choices)
        ]
        return CandidateSections(_by_area(listed))
    if not (group.area or group.areas):
        return CandidateSections(_by_area(each for name in group.families for each in _family(name, units)))
    law = _law(model, name, group)
    if not group.area:
        return CandidateSections(tuple(map(law.at, sorted(set(group.areas)))))
    low, high = group.area
    high = _largest_within(law, low, high, max_depth)
    return CandidateSections(
        tuple(map(law.at, np.geomspace(low, high, _STEPS_OF_A_RANGE if high > low else 1))), law
    )


def _by_area(candidates: Iterable[DesignSection]) -> tuple[DesignSection, ...]:
    return tuple(sorted(candidates, key=lambda each: each.section.A or 0.0))


def _law(model: Model, name: str, group: Group) -> SectionLaw:
    section = model.sections[name]
    along = next(iter(group.families), section.profile.family if section.profile else "")
    if along:
        return SectionLaw(_efficient_profiles(_family(along, model.units)), model.units)
    if section.A is None and any(getattr(section, constant) for constant in _CONSTANTS):
        raise InputError(
            Problem(("sections", name, "A"), message("is missing, and the other constants are to follow it"))
        )
    return SectionLaw([DesignSection.of(section, model.units)], model.units)


@cache
def _family(name: str, units: Units) -> tuple[DesignSection, ...]:
    return tuple(DesignSection.of(Section.of(profile, units), units) for profile in family(name))


def _efficient_profiles(candidates: Sequence[DesignSection]) -> list[DesignSection]:
    """The candidates without the profiles that a lighter one outdoes, which would put steps in a law."""
    kept = [candidates[0]]
    for candidate in candidates:
        gains = [
            getattr(candidate.section, name) / getattr(kept[-1].section, name) for name in ("A", "I", "Z")
        ]
        if min(gains) > 1.02:
            kept.append(candidate)
    return kept


def _largest_within(law: SectionLaw, low: float, high: float, max_depth: float | None) -> float:
    if not max_depth or (law.at(high).depth or 0) <= max_depth:
        return high
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if (law.at(middle).depth or 0) <= max_depth else (low, middle)
    return low
