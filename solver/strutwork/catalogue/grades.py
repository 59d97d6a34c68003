"""Materials by their standard names."""

import math
import re
from dataclasses import dataclass, replace

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import InputError, nearest
from strutwork.messages import message

MPA, GPA, KSI = 1e6, 1e9, 6.894757293168e6
# The softwood classes of EN 338 that are in the range of concrete's names.
_ALSO_TIMBER = ("C20", "C22", "C24", "C27", "C30", "C35", "C40", "C45", "C50")
# Toughness and delivery, such as J2, J2H or J2+N, leave the strength as it is.
_NON_ALLOY = re.compile(r"(S\d{3})[JK][R02O]C?(AR|N|M|H)?(Z[123]5)?")
# Fine-grain steels, normalised or rolled thermomechanically; the quenched one; and weathering steels.
_OTHER_STEELS = re.compile(r"S(275|355|420|460)[NM]L?H?|S460Q(L1?)?|S(235|355)([JK][02O])?W")


@dataclass(frozen=True)
class Grade:
    """A material. `kind` is "steel", "aluminium" or "concrete".

    `strengths` pairs each greatest thickness with the yield stress up to it. Concrete has none, since it
    forms no plastic hinge without reinforcement; it has its cylinder strength `fck`.
    """

    name: str
    kind: str
    standard: str
    E: float
    nu: float
    density: float
    alpha: float
    strengths: tuple[tuple[float, float], ...] = ()
    fck: float | None = None

    def yield_stress(self, thickness: float | None = None) -> float | None:
        """For a part this thick, or else a thin one. None for concrete, and past the standard's range."""
        fitting = (stress for most, stress in self.strengths if (thickness or 0) <= most * (1 + 1e-9))
        return next(fitting, None)

    @property
    def note(self) -> str:
        """What a user of this name must know, if anything."""
        if self.name in _ALSO_TIMBER:
            return message(
                "{name} is read as concrete. It is not the timber grade of that name: for timber, give E "
                "and the density yourself.",
                name=self.name,
            )
        return ""


def find_grade(name: str) -> Grade:
    """The grade of this name, however it is typed: `s355`, `S355J2`, `A572 Gr. 50`, `C30`, `6061-T6`."""
    key = _key(name)
    if key in _BY_KEY:
        return _BY_KEY[key]
    if (steel := _NON_ALLOY.fullmatch(key)) and steel[1] in _BY_KEY:
        return _BY_KEY[steel[1]]
    if steel := _OTHER_STEELS.fullmatch(key):
        return _other_steel(key, plain=_BY_KEY[key[:4]])
    if concrete := re.fullmatch(r"C\s*(\d{2}(?:[.,]\d)?)", name.strip(), re.IGNORECASE | re.ASCII):
        return _concrete(float(concrete[1].replace(",", ".")))
    raise InputError(f"There is no grade '{name}'.{nearest(name, GRADES) or _EXAMPLES}")


def stress_strain(material: Grade | tuple[float, float | None]) -> tuple[Array, Array]:
    """Strains and stresses to plot, tension positive, for a grade or for any (E, fy).

    A metal is elastic, then perfectly plastic, as the analyses take it. Concrete shows the
    parabola and rectangle of NBR 6118, 8.2.10.1, at its characteristic strength.
    """
    if isinstance(material, Grade):
        if material.fck:
            return _parabola_and_rectangle(material.fck)
        material = material.E, material.yield_stress()
    modulus, yield_stress = material
    if not yield_stress:
        strain = np.array([-0.002, 0.0, 0.002])
        return strain, modulus * strain
    strain = yield_stress / modulus * np.array([-5.0, -1.0, 0.0, 1.0, 5.0])
    return strain, np.clip(modulus * strain, -yield_stress, yield_stress)


def _other_steel(name: str, plain: Grade) -> Grade:
    """EN 1993-1-1, table 3.1, gives it no less than the plain grade's strength, up to 80 mm."""
    if name.endswith("H"):
        return replace(plain, name=name, standard="EN 10210, EN 10219", strengths=plain.strengths[:1])
    part = {"N": 3, "M": 4, "Q": 6}.get(name[4], 5)
    return replace(plain, name=name, standard=f"EN 10025-{part}", strengths=plain.strengths[:2])


def _parabola_and_rectangle(fck: float) -> tuple[Array, Array]:
    peak, crushing, power = 0.002, 0.0035, 2.0
    if (strength := fck / MPA) > 50:
        peak = 0.002 + 0.000085 * (strength - 50) ** 0.53
        crushing = 0.0026 + 0.035 * ((90 - strength) / 100) ** 4
        power = 1.4 + 23.4 * ((90 - strength) / 100) ** 4
    shortening = np.append(crushing, np.linspace(min(peak, crushing), 0, 41))
    return -shortening, -fck * (1 - (1 - np.minimum(shortening / peak, 1)) ** power)


def _concrete(fck: float) -> Grade:
    """The secant modulus of NBR 6118, 8.2.8, with granite or gneiss as aggregate. `fck` is in MPa."""
    if not 20 <= fck <= 90:
        raise InputError(f"NBR 6118 covers concrete from C20 to C90, not C{fck:g}.")
    initial = 5600 * math.sqrt(fck) if fck <= 50 else 21500 * (fck / 10 + 1.25) ** (1 / 3)
    secant = min(0.8 + 0.2 * fck / 80, 1.0) * initial
    return Grade(f"C{fck:g}", "concrete", "NBR 6118", secant * MPA, 0.2, 2500.0, 1e-5, fck=fck * MPA)


def _steps(thicknesses: tuple[float, ...], stresses: tuple[float, ...]) -> tuple[tuple[float, float], ...]:
    """From millimetres and MPa."""
    return tuple((most / 1000, stress * MPA) for most, stress in zip(thicknesses, stresses, strict=False))


def _european(name: str, standard: str, *stresses: float) -> Grade:
    strengths = _steps((40, 80, 100, 150), stresses)
    return Grade(name, "steel", standard, 210 * GPA, 0.3, 7850.0, 12e-6, strengths)


def _american(name: str, ksi: float, inches: float = math.inf) -> Grade:
    return Grade(name, "steel", "ASTM", 29000 * KSI, 0.3, 7850.0, 11.7e-6, ((inches * 0.0254, ksi * KSI),))


def _brazilian(name: str, stress: float) -> Grade:
    return Grade(name, "steel", "NBR 8800", 200 * GPA, 0.3, 7850.0, 12e-6, ((math.inf, stress * MPA),))


def _aluminium(name: str, thicknesses: tuple[float, ...], stresses: tuple[float, ...]) -> Grade:
    return Grade(
        name, "aluminium", "EN 1999-1-1", 70 * GPA, 0.3, 2700.0, 23e-6, _steps(thicknesses, stresses)
    )


def _key(name: str) -> str:
    return re.sub(r"^(ASTM|ENAW|AW|AA)|GRADE|GR", "", re.sub(r"[\W_]", "", name.upper()))


GRADES: dict[str, Grade] = {
    grade.name: grade
    for grade in (
        # Up to 80 mm from EN 1993-1-1, table 3.1; thicker from the product standard.
        _european("S235", "EN 10025-2", 235, 215, 215, 195),
        _european("S275", "EN 10025-2", 275, 255, 235, 225),
        _european("S355", "EN 10025-2", 355, 335, 315, 295),
        _european("S420", "EN 10025-3", 420, 390, 360, 340),
        _european("S460", "EN 10025-3", 460, 430, 400, 380),
        _american("A36", 36, 8),
        _american("A572-50", 50),
        _american("A992", 50),
        _american("A588", 50, 4),
        # The lower of the standard's two values before 2021: that for round sections.
        _american("A500-B", 42),
        _american("A500-C", 46),
        _american("A53-B", 35),
        _brazilian("MR250", 250),
        _brazilian("AR350", 350),
        _brazilian("AR350 COR", 350),
        _brazilian("AR415", 415),
        # The 0.2 % proof stress of extrusions, away from welds: table 3.2b.
        _aluminium("6060-T6", (15,), (140,)),
        _aluminium("6061-T6", (25,), (240,)),
        _aluminium("6063-T6", (25,), (160,)),
        _aluminium("6082-T6", (5, 15), (250, 260)),
        *map(_concrete, (20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90)),
    )
}
_BY_KEY = {_key(name): grade for name, grade in GRADES.items()}
_EXAMPLES = " Grades are named like S355, A992, MR250, C30 and 6061-T6."
