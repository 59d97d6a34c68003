"""A steel section as the rules of every code see it. y is the major axis and z the minor, as in EN 1993."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

from strutwork.catalogue import Forming, Offsets, Profile
from strutwork.codes.terms import Term, given, named, sqrt
from strutwork.model import Material, Section
from strutwork.model.sections import MakersResistances
from strutwork.units import (
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    SECOND_MOMENT,
    SECTION_MODULUS,
    STRESS,
    WARPING_CONSTANT,
    Dimension,
    Units,
)

_SI = Units("m", "N")
_SIZE_SYMBOLS = {"tw": "t_w", "tf": "t_f", "b_bottom": "b_2", "tf_bottom": "t_f2"}


@dataclass(frozen=True, eq=False)
class Steel:
    """A section and its steel, in SI units; NaN where a constant is unknown.

    An angle's axes are its principal ones.
    """

    profile: Profile | None
    E: Term
    G: Term
    f_y: Term
    A: Term
    I_y: Term
    I_z: Term
    W_el_y: Term
    W_el_z: Term
    W_pl_y: Term
    W_pl_z: Term
    I_t: Term
    I_w: Term
    resistances: MakersResistances | None = None

    @property
    def shape(self) -> str:
        return self.profile.shape if self.profile else ""

    @property
    def family(self) -> str:
        """The catalogue's family, which is empty for a shape by its dimensions."""
        return self.profile.family if self.profile else ""

    @property
    def forming(self) -> Forming:
        return self.profile.forming if self.profile else "welded"

    @property
    def is_welded(self) -> bool:
        return self.forming == "welded"

    @property
    def is_i(self) -> bool:
        """Whether it is an I section, with equal flanges or unequal ones."""
        return self.shape in ("i", "unequal_i")

    @property
    def flanges(self) -> tuple[tuple[Term, Term], tuple[Term, Term]]:
        """The width and thickness of the top flange and of the bottom one, of an I or a channel."""
        size = self.size
        return (size["b"], size["tf"]), (size.get("b_bottom", size["b"]), size.get("tf_bottom", size["tf"]))

    @property
    def offsets(self) -> Offsets:
        return self.profile.constants.offsets if self.profile else Offsets()

    @property
    def skew(self) -> float:
        return self.profile.constants.skew if self.profile else 0.0

    @property
    def is_open(self) -> bool:
        return self.shape in ("i", "unequal_i", "channel", "tee", "angle", "double_angle")

    @property
    def is_doubly_symmetric(self) -> bool:
        return self.shape not in ("unequal_i", "channel", "tee", "angle", "double_angle")

    @property
    def buckles_laterally(self) -> bool:
        """Whether bending about y can make it buckle sideways. Rounds and squares cannot."""
        return self.is_open or not self.I_y <= self.I_z

    @cached_property
    def size(self) -> dict[str, Term]:
        """The profile's dimensions. `r` is zero where corners are sharp."""
        sizes = {"r": 0.0, **(self.profile.dimensions if self.profile else {})}
        return {key: given(_SIZE_SYMBOLS.get(key, key), size, LENGTH) for key, size in sizes.items()}

    @cached_property
    def i_z(self) -> Term:
        return named("i_z", sqrt(self.I_z / self.A))

    @cached_property
    def I_leg(self) -> Term:
        """An angle's second moment about the axis along its longer leg."""
        assert self.profile
        return given("I_leg", self.I_y.value + self.I_z.value - self.profile.constants.I, SECOND_MOMENT)

    def flat(self, side: str) -> Term:
        """The width of a box's wall between its corners."""
        return self.size[side] - (2 if self.is_welded else 3) * self.size["t"]


@lru_cache(maxsize=4096)
def steel_of(section: Section, material: Material, units: Units) -> Steel:
    def constant(symbol: str, value: float | None, dimension: Dimension) -> Term:
        return given(symbol, float("nan") if value is None else value * units.si(dimension), dimension)

    major = (section.I, section.W, section.Z)
    if section.profile and section.profile.shape == "angle":
        listed = section.profile.constants
        major = (
            listed.I_principal / units.si(SECOND_MOMENT),
            listed.W_principal / units.si(SECTION_MODULUS),
            listed.Z_principal / units.si(SECTION_MODULUS),
        )
    return Steel(
        profile=section.profile,
        E=constant("E", material.E, STRESS),
        G=constant("G", material.shear_modulus, STRESS),
        f_y=constant("f_y", material.yield_stress(section, units), STRESS),
        A=constant("A", section.A, AREA),
        I_y=constant("I_y", major[0], SECOND_MOMENT),
        I_z=constant("I_z", section.I_minor, SECOND_MOMENT),
        W_el_y=constant("W_el_y", major[1], SECTION_MODULUS),
        W_el_z=constant("W_el_z", section.W_minor, SECTION_MODULUS),
        W_pl_y=constant("W_pl_y", major[2], SECTION_MODULUS),
        W_pl_z=constant("W_pl_z", section.Z_minor, SECTION_MODULUS),
        I_t=constant("I_t", section.J, SECOND_MOMENT),
        I_w=constant("I_w", section.Iw or 0.0, WARPING_CONSTANT),
        resistances=section.resistances and _in_si(section.resistances, units),
    )


def _in_si(resistances: MakersResistances, units: Units) -> MakersResistances:
    sizes = {name: units.si(MOMENT if name.startswith("M") else FORCE) for name in vars(resistances)}
    return MakersResistances(
        **{name: value and value * sizes[name] for name, value in vars(resistances).items()}
    )


def steel_profile(profile: Profile, fy: float = 235e6) -> Steel:
    """A profile in a steel with the usual E of 210 GPa."""
    return steel_of(Section.of(profile, _SI), Material(E=210e9, fy=fy), _SI)
