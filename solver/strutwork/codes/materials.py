"""The materials that the rules for steel apply to."""

from typing import Literal

from strutwork.model import Material
from strutwork.units import STRESS, Units

MaterialKind = Literal["steel", "other", "unknown"]

_STEEL_MODULI = 180e9, 220e9
_STRUCTURAL_MODULI = 5e9, 500e9


def material_kind(material: Material, units: Units) -> MaterialKind:
    """What the grade, or else the modulus, shows the material to be.

    It is unknown if no structural material has that modulus, as in a textbook's model without units.
    """
    if material.grade:
        return "steel" if material.grade.kind == "steel" else "other"
    modulus = (material.E or 0.0) * units.si(STRESS)
    if _STEEL_MODULI[0] <= modulus <= _STEEL_MODULI[1]:
        return "steel"
    return "other" if _STRUCTURAL_MODULI[0] < modulus < _STRUCTURAL_MODULI[1] else "unknown"
