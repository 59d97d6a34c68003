"""Materials by their standard names."""

import math
import re
from dataclasses import dataclass, replace

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import InputError, nearest
from strutwork.messages import message

MPA = 1e6
GPA = 1e9
KSI = 6.894757293168e6
# The softwood classes of EN 338 that are in the range of concrete's names.
_ALSO_TIMBER = ("C20", "C22", "C24", "C27", "C30", "C35", "C40", "C45", "C50")
# Toughness and delivery, such as J2, J2H or J2+N, leave the strength as it is.
_NON_ALLOY = re.compile(r"(S\d{3})(?:[JK][R02O](?:G[1-4])?C?(?:AR|N|M|H)?(?:Z[123]5)?|H)|(Q\d{3})[A-E]")
# What Revit and SCIA write around a grade, and the second of two qualities, as in S 355 N/NL.
_AROUND_A_GRADE = re.compile(
    r"\(.*\)|\b(?:METAL|STRUCTURAL|STEEL|ASTM|EN ?10\d{3}(?:-\d)?)\b|/ ?[NMQ]L[H1]?\b(?:/QL1)?"
    r"|\b(?:RECTANGULAR|SQUARE|ROUND|AND)\b"
)
# Revit names its own steels by their yield stress in MPa, after the grade of BS 4360 or of its like.
_BY_STRENGTH = re.compile(r"(?:METAL\W+)?STEEL\W+(?:\d\d-([2-4]\d\d)|([2-4]\d\d) ?MPA)")
# Fine-grain steels, normalised or rolled thermomechanically; the quenched one; and weathering steels.
_OTHER_STEELS = re.compile(r"S(275|355|420|460)[NM]L?H?|S460Q(L1?)?|S(235|355)([JK][02O])?W")


@dataclass(frozen=True)
class Grade:
    """A material. `kind` is "steel", "aluminium" or "concrete".

    `strengths` pairs each greatest thickness with the yield stress up to it. Concrete has none, since it
    forms no plastic hinge without reinforcement; it has its cylinder strength `fck`. `product_strengths`
    are the product standard's own steps, where the design code has coarser ones.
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
    product_strengths: tuple[tuple[float, float], ...] = ()

    def yield_stress(self, thickness: float | None = None, by_product_standard: bool = False) -> float | None:
        """The yield stress of a part this thick, or else of a thin one.

        There is none for concrete, or past the standard's range.
        """
        steps = (self.product_strengths if by_product_standard else ()) or self.strengths
        fitting = (stress for most, stress in steps if (thickness or 0) <= most * (1 + 1e-9))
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
    if (steel := _NON_ALLOY.fullmatch(key)) and (steel[1] or steel[2]) in _BY_KEY:
        return _BY_KEY[steel[1] or steel[2]]
    if steel := _BY_STRENGTH.fullmatch(name.strip().upper()):
        return _by_strength(int(steel[1] or steel[2]))
    if steel := _OTHER_STEELS.fullmatch(key):
        return _other_steel(key, plain=_BY_KEY[key[:4]])
    if concrete := re.fullmatch(r"C\s*(\d{2}(?:[.,]\d)?)", name.strip(), re.IGNORECASE | re.ASCII):
        return _concrete(float(concrete[1].replace(",", ".")))
    raise InputError(
        message("There is no grade '{name}'.{nearest}", name=name, nearest=nearest(name, GRADES) or _EXAMPLES)
    )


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
    """A steel to which EN 1993-1-1, table 3.1, gives no less than the plain grade's strength, up to 80 mm."""
    part = {"N": 3, "M": 4, "Q": 6}.get(name[4], 5)
    standard, thickest = ("EN 10210, EN 10219", 0.040) if name.endswith("H") else (f"EN 10025-{part}", 0.080)
    return replace(
        plain,
        name=name,
        standard=standard,
        strengths=tuple(step for step in plain.strengths if step[0] <= thickest),
        product_strengths=tuple(step for step in plain.product_strengths if step[0] <= thickest),
    )


def _by_strength(stress: int) -> Grade:
    """The European grade of this yield stress in MPa, or else a steel with just that, up to 40 mm."""
    nominal = Grade(
        f"Steel {stress} MPa", "steel", "", 200 * GPA, 0.3, 7850.0, 12e-6, _steps((40,), (stress,))
    )
    return _BY_KEY.get(f"S{stress}", nominal)


def _parabola_and_rectangle(fck: float) -> tuple[Array, Array]:
    peak = 0.002
    crushing = 0.0035
    power = 2.0
    if (strength := fck / MPA) > 50:
        peak = 0.002 + 0.000085 * (strength - 50) ** 0.53
        crushing = 0.0026 + 0.035 * ((90 - strength) / 100) ** 4
        power = 1.4 + 23.4 * ((90 - strength) / 100) ** 4
    shortening = np.append(crushing, np.linspace(min(peak, crushing), 0, 41))
    return -shortening, -fck * (1 - (1 - np.minimum(shortening / peak, 1)) ** power)


def _concrete(fck: float) -> Grade:
    """The secant modulus of NBR 6118, 8.2.8, with granite or gneiss as aggregate. `fck` is in MPa."""
    if not 20 <= fck <= 90:
        raise InputError(message("NBR 6118 covers concrete from C20 to C90, not C{fck}.", fck=f"{fck:g}"))
    initial = 5600 * math.sqrt(fck) if fck <= 50 else 21500 * (fck / 10 + 1.25) ** (1 / 3)
    secant = min(0.8 + 0.2 * fck / 80, 1.0) * initial
    return Grade(f"C{fck:g}", "concrete", "NBR 6118", secant * MPA, 0.2, 2500.0, 1e-5, fck=fck * MPA)


def _steps(thicknesses: tuple[float, ...], stresses: tuple[float, ...]) -> tuple[tuple[float, float], ...]:
    """The steps of a yield stress in SI units, from millimetres and MPa."""
    return tuple((most / 1000, stress * MPA) for most, stress in zip(thicknesses, stresses, strict=False))


def _european(name: str, standard: str, by_code: tuple[float, ...], by_product: tuple[float, ...]) -> Grade:
    strengths = _steps((40, 80, 100, 150), by_code)
    product_strengths = _steps(_PRODUCT_THICKNESSES, by_product)
    return Grade(name, "steel", standard, 210 * GPA, 0.3, 7850.0, 12e-6, strengths, None, product_strengths)


def _chinese(name: str, standard: str, *stresses: float) -> Grade:
    return Grade(
        name, "steel", standard, 206 * GPA, 0.3, 7850.0, 12e-6, _steps(_PRODUCT_THICKNESSES, stresses)
    )


def _american(name: str, ksi: float, inches: float = math.inf) -> Grade:
    return Grade(name, "steel", "ASTM", 29000 * KSI, 0.3, 7850.0, 11.7e-6, ((inches * 0.0254, ksi * KSI),))


def _brazilian(name: str, stress: float) -> Grade:
    return Grade(name, "steel", "NBR 8800", 200 * GPA, 0.3, 7850.0, 12e-6, ((math.inf, stress * MPA),))


def _aluminium(name: str, thicknesses: tuple[float, ...], stresses: tuple[float, ...]) -> Grade:
    return Grade(
        name, "aluminium", "EN 1999-1-1", 70 * GPA, 0.3, 2700.0, 23e-6, _steps(thicknesses, stresses)
    )


def _key(name: str) -> str:
    bare = _AROUND_A_GRADE.sub("", name[:200].upper().replace("_", " "))
    key = re.sub(r"^(ASTM|ENAW|AW|AA)|GRADE|GR", "", re.sub(r"\W", "", bare))
    return _SAME_GRADES.get(key, key)


_PRODUCT_THICKNESSES = (16, 40, 63, 80, 100, 150)
_SAME_GRADES = {"A99250": "A992", "A992FY50": "A992", "A1085A": "A1085"}

GRADES: dict[str, Grade] = {
    grade.name: grade
    for grade in (
        # Up to 80 mm from EN 1993-1-1, table 3.1; thicker from the product standard.
        _european("S235", "EN 10025-2", (235, 215, 215, 195), (235, 225, 215, 215, 215, 195)),
        _european("S275", "EN 10025-2", (275, 255, 235, 225), (275, 265, 255, 245, 235, 225)),
        _european("S355", "EN 10025-2", (355, 335, 315, 295), (355, 345, 335, 325, 315, 295)),
        _european("S450", "EN 10025-2", (440, 410, 380, 380), (450, 430, 410, 390, 380, 380)),
        _european("S420", "EN 10025-3", (420, 390, 360, 340), (420, 400, 390, 370, 360, 340)),
        _european("S460", "EN 10025-3", (460, 430, 400, 380), (460, 440, 430, 410, 400, 380)),
        _american("A36", 36, 8),
        _american("A572-42", 42, 6),
        _american("A572-50", 50),
        _american("A572-55", 55, 2),
        _american("A572-60", 60, 2),
        _american("A572-65", 65, 2),
        _american("A913-50", 50),
        _american("A913-65", 65),
        _american("A913-70", 70),
        _american("A992", 50),
        _american("A588", 50, 4),
        # The lower of the standard's two values before 2021: that for round sections.
        _american("A500-B", 42),
        _american("A500-C", 46),
        _american("A53-B", 35),
        _american("A1085", 50),
        _chinese("Q235", "GB/T 700", 235, 225, 215, 215, 215, 195),
        _chinese("Q355", "GB/T 1591", 355, 345, 335, 325, 315, 295),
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
_EXAMPLES = message(" Grades are named like S355, A992, MR250, C30 and 6061-T6.")
