"""Steel members by EN 1993-1-1:2005, with EN 1993-1-5:2006 for slender plates."""

from strutwork.codes.en1993.checks import member_checks, section_checks, tension_check
from strutwork.codes.en1993.lateral_torsional import PLATEAU
from strutwork.codes.en1993.profiles import (
    CURVE_D,
    buckling_curves,
    buckling_resistance,
    effective_share,
    imperfection_factors,
    section_class,
    shear_areas,
    shear_resistances,
)

EDITION = "EN 1993-1-1:2005"
SYMBOLS: dict[str, str] = {}
"""The shared records already use this code's symbols."""

__all__ = [
    "CURVE_D",
    "EDITION",
    "PLATEAU",
    "SYMBOLS",
    "buckling_curves",
    "buckling_resistance",
    "effective_share",
    "imperfection_factors",
    "member_checks",
    "section_checks",
    "section_class",
    "shear_areas",
    "shear_resistances",
    "tension_check",
]
