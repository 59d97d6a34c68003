"""A design: a section for each group of members."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from strutwork.model import Model, Section
from strutwork.model.model import with_sections
from strutwork.units import AREA, LENGTH, Units


@dataclass(frozen=True, eq=False)
class DesignSection:
    """A section, with the name and the depth that a result tells of."""

    name: str
    section: Section
    depth: float | None = None

    @classmethod
    def of(cls, section: Section, units: Units, name: str = "") -> Self:
        if profile := section.profile:
            return cls(name or profile.name, section, profile.constants.depth / units.si(LENGTH))
        return cls(name or (f"A = {section.A:.4g} {units.symbol(AREA)}" if section.A else "none"), section)


Design = Mapping[str, DesignSection]
"""The choice for each section that is in use, by the section's name."""


def design_of(model: Model) -> Design:
    """The sections as they stand."""
    used = dict.fromkeys(member.section for member in model.members.values() if member.section)
    return {name: DesignSection.of(model.sections[name], model.units) for name in used}


def with_design(model: Model, design: Design) -> Model:
    return with_sections(model, {name: each.section for name, each in design.items()})
