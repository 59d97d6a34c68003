"""A material of another program, as a grade where its name allows, and else by its constants."""

import math
import re
from contextlib import suppress

from strutwork.catalogue import Grade, find_grade
from strutwork.errors import InputError
from strutwork.files.neutral.frame import UNITS, Entry, NeutralFrame, tidy
from strutwork.messages import message
from strutwork.model import Material, Section
from strutwork.units import DENSITY, EXPANSION, RATIO, STRESS

DIMENSIONS = {"E": STRESS, "G": STRESS, "nu": RATIO, "density": DENSITY, "fy": STRESS, "alpha": EXPANSION}
# From foam to diamond, in the frame's units. A value outside has been written in the wrong unit.
_PLAUSIBLE = {
    "E": (1e4, 1.3e9),
    "G": (1e3, 6e8),
    "nu": (0.0, 0.5),
    "density": (0.01, 25.0),
    "fy": (1e3, 3e6),
    "alpha": (1e-8, 1e-3),
}
_GRADE_IN_A_NAME = re.compile(
    r"(?<![A-Z0-9])(S ?\d{3}|A ?(?:36|992|588)|A ?572\D{0,7}50|A ?500\W*(?:GR\w*\W*)?[BC]|60\d\d-T6)(?!\d)"
)


def metal_grade(name: str) -> Grade | None:
    """The steel or aluminium that a name such as "A992Fy50" holds. C24 may be concrete or timber."""
    for candidate in (name, *_GRADE_IN_A_NAME.findall(name.upper()[:200])):
        with suppress(InputError):
            if (grade := find_grade(candidate[:80])).kind != "concrete":
                return grade
    return None


def material_entry(name: str, quality: str, given: dict[str, float | None], frame: NeutralFrame) -> Entry:
    """A material's entry, from the constants that the file states. Programs write zero for unknown ones."""
    stated = {}
    notes = frame.notes
    for key, value in given.items():
        least, most = _PLAUSIBLE[key]
        if value is not None and (frame.exact or (value and least <= value <= most)):
            stated[key] = tidy(value)
        elif value:
            notes.left_out(message("constants of materials that cannot be right"), f"{name}: {key}")
    grade = metal_grade(quality)
    if grade is None:
        if "E" not in stated:
            notes.left_out(message("the stiffness of materials that the file only names"), name)
        if "density" not in stated:
            notes.left_out(message("the weight of materials that have no density"), name)
        return stated
    listed = {key: getattr(grade, key) / UNITS.si(DIMENSIONS[key]) for key in ("E", "nu", "density", "alpha")}
    listed["fy"] = (grade.yield_stress() or 0.0) / UNITS.si(STRESS)
    listed["G"] = stated.get("E", listed["E"]) / (2 + 2 * stated.get("nu", listed["nu"]))
    own = {key: value for key, value in stated.items() if not math.isclose(value, listed[key], rel_tol=1e-6)}
    return {"grade": grade.name, **own}


def material_constants(material: Material) -> dict[str, float | None]:
    """All that is known of a material, in the frame's units."""
    known = {key: getattr(material, key) for key in DIMENSIONS}
    return known | {"G": material.shear_modulus, "fy": material.yield_stress(Section(), UNITS)}
