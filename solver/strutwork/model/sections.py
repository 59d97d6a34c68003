"""Sections and materials: by their constants, from the catalogue, or both."""

from dataclasses import dataclass, replace
from typing import Any, Self

from strutwork.catalogue import (
    HOLLOW_FORMINGS,
    RADII,
    SHAPES,
    Forming,
    Grade,
    Offsets,
    Profile,
    find_grade,
    find_profile,
    shape_profile,
)
from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.model.kinds import Choice, Listed, Quantity, positive
from strutwork.model.location import Location, Wrong
from strutwork.model.records import Fields, Record, entry
from strutwork.units import (
    AREA,
    DENSITY,
    EXPANSION,
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    SECOND_MOMENT,
    SECTION_MODULUS,
    STRESS,
    WARPING_CONSTANT,
    Dimension,
    Units,
)

SECTION_CONSTANTS = {
    "A": AREA,
    "I": SECOND_MOMENT,
    "W": SECTION_MODULUS,
    "Z": SECTION_MODULUS,
    "I_minor": SECOND_MOMENT,
    "W_minor": SECTION_MODULUS,
    "Z_minor": SECTION_MODULUS,
    "J": SECOND_MOMENT,
    "shear_factor": RATIO,
    "shear_factor_minor": RATIO,
}
_LISTED_CONSTANTS = {**SECTION_CONSTANTS, "Iw": WARPING_CONSTANT}
_SIZES = ("b", "h", "d", "t", "tw", "tf", "b_bottom", "tf_bottom", "r", "r_inner")
_GRADE_CONSTANTS = {"E": STRESS, "nu": RATIO, "density": DENSITY, "alpha": EXPANSION}
_USUAL_POISSON_RATIO = 0.3


def _constant(name: str) -> Any:
    return entry(positive(SECTION_CONSTANTS[name]), None)


@dataclass(frozen=True, kw_only=True)
class MakersResistances(Record):
    """The design resistances of a bought-in purlin or rail, for its span and its restraints.

    `M` holds where the load presses the sheeting on to it, and `M_uplift` where the load pulls.
    """

    M: float = entry(positive(MOMENT))
    M_uplift: float = entry(positive(MOMENT))
    V: float = entry(positive(FORCE))
    M_minor: float | None = entry(positive(MOMENT), None)
    compression: float | None = entry(positive(FORCE), None)
    tension: float | None = entry(positive(FORCE), None)


@dataclass(frozen=True, kw_only=True)
class Section(Record):
    """A cross-section, with its constants in the model's units; None where unknown.

    Its `profile`, which a shape has too, is in SI units.
    """

    profile: Profile | None = entry(Listed(find_profile), None)
    shape: str | None = entry(Choice(list(SHAPES)), None)
    b: float | None = entry(positive(LENGTH), None)
    h: float | None = entry(positive(LENGTH), None)
    d: float | None = entry(positive(LENGTH), None)
    t: float | None = entry(positive(LENGTH), None)
    tw: float | None = entry(positive(LENGTH), None)
    tf: float | None = entry(positive(LENGTH), None)
    b_bottom: float | None = entry(positive(LENGTH), None)
    tf_bottom: float | None = entry(positive(LENGTH), None)
    r: float | None = entry(Quantity(LENGTH, least=0), None)
    r_inner: float | None = entry(Quantity(LENGTH, least=0), None)
    forming: Forming | None = entry(Choice(HOLLOW_FORMINGS), None)
    A: float | None = _constant("A")
    I: float | None = _constant("I")
    W: float | None = _constant("W")
    Z: float | None = _constant("Z")
    I_minor: float | None = _constant("I_minor")
    W_minor: float | None = _constant("W_minor")
    Z_minor: float | None = _constant("Z_minor")
    J: float | None = _constant("J")
    Iw: float | None = entry(Quantity(WARPING_CONSTANT, least=0), None)
    shear_factor: float | None = _constant("shear_factor")
    shear_factor_minor: float | None = _constant("shear_factor_minor")
    resistances: MakersResistances | None = entry(Fields(MakersResistances), None)

    @classmethod
    def of(cls, profile: Profile, units: Units) -> Self:
        """The section of a catalogue profile."""
        return cls(profile=profile, **_in_units(profile.constants, _LISTED_CONSTANTS, units))

    def offsets(self, units: Units) -> Offsets:
        """The shear centre, the monosymmetry and the faces. All are zero where the shape is unknown."""
        listed = self.profile.constants.offsets if self.profile else Offsets()
        return Offsets(*(length / units.si(LENGTH) for length in listed))

    def check(self, location: Location) -> None:
        if self.profile and self.shape:
            raise location.wrong(message("give a 'profile' or a 'shape', not both"))
        if self.resistances and (self.profile or self.shape):
            (location / "resistances").wrong(message("are for a section that is given by its constants"))
        needed = SHAPES[self.shape] if self.shape else ()
        allowed = (*needed, *RADII.get(self.shape or "", ()))
        if self.forming and not self.shape:
            (location / "forming").wrong(
                message("is for the shapes 'box' and 'tube'; a profile's name says how it is made")
            )
        for size in _SIZES:
            if size in needed and getattr(self, size) is None:
                (location / size).wrong(
                    message(
                        "is missing: the shape '{shape}' needs {needed}",
                        shape=self.shape,
                        needed=", ".join(needed),
                    )
                )
            elif size not in allowed and getattr(self, size) is not None:
                owner = (
                    message("the shape '{shape}'", shape=self.shape)
                    if self.shape
                    else message("a section without a 'shape'")
                )
                (location / size).wrong(message("is not a dimension of {owner}", owner=owner))

    def completed(self, location: Location) -> Self:
        units = location.reading.units
        profile = self.profile
        if self.shape:
            sizes = {size: value * units.si(LENGTH) for size in _SIZES if (value := getattr(self, size))}
            try:
                profile = shape_profile(self.shape, sizes, self.forming)
            except InputError as error:
                for problem in error.problems:
                    Location(location.reading, location.place + problem.place).wrong(problem.cause)
                raise Wrong from None
        if profile is None:
            return self
        listed = _in_units(profile.constants, _LISTED_CONSTANTS, units)
        return replace(self, profile=profile, **_unstated(self, listed))

    def stated(self, units: Units) -> Self:
        if self.profile is None:
            return self
        listed = _in_units(self.profile.constants, _LISTED_CONSTANTS, units)
        return replace(self, profile=None if self.shape else self.profile, **_without(self, listed))


@dataclass(frozen=True, kw_only=True)
class Material(Record):
    """A material, with its constants in the model's units; None where unknown.

    A constant that is given takes the place of the grade's. `thickness_steps` says whose steps of thickness
    the grade's yield stress follows: the design code's, or the finer ones of the product standard.
    """

    grade: Grade | None = entry(Listed(find_grade), None)
    E: float | None = entry(positive(STRESS), None)
    nu: float | None = entry(Quantity(above=-1, most=0.5), None)
    G: float | None = entry(positive(STRESS), None)
    density: float | None = entry(Quantity(DENSITY, least=0), None)
    fy: float | None = entry(positive(STRESS), None)
    alpha: float | None = entry(Quantity(EXPANSION), None)
    thickness_steps: str = entry(Choice(["code", "product"]), "code")

    @property
    def shear_modulus(self) -> float | None:
        if self.G or not self.E:
            return self.G
        return self.E / (2 + 2 * (_USUAL_POISSON_RATIO if self.nu is None else self.nu))

    def yield_stress(self, section: Section, units: Units) -> float | None:
        """The yield stress that is given, or else the grade's for the thickest part of `section`."""
        if self.fy or not self.grade:
            return self.fy
        thickness = section.profile.thickness if section.profile else None
        listed = self.grade.yield_stress(thickness, by_product_standard=self.thickness_steps == "product")
        return listed / units.si(STRESS) if listed else None

    def completed(self, location: Location) -> Self:
        if self.grade is None:
            return self
        return replace(
            self, **_unstated(self, _in_units(self.grade, _GRADE_CONSTANTS, location.reading.units))
        )

    def stated(self, units: Units) -> Self:
        if self.grade is None:
            return self
        return replace(self, **_without(self, _in_units(self.grade, _GRADE_CONSTANTS, units)))


def _in_units(source: object, dimensions: dict[str, Dimension], units: Units) -> dict[str, Any]:
    return {name: getattr(source, name) / units.si(dimension) for name, dimension in dimensions.items()}


def _unstated(record: Record, listed: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in listed.items() if getattr(record, name) is None}


def _without(record: Record, listed: dict[str, Any]) -> dict[str, Any]:
    return {name: None for name, value in listed.items() if getattr(record, name) == value}
