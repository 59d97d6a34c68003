"""Steel members by EN 1993-1-1:2005, with EN 1993-1-5:2006 for slender plates."""

from strutwork.codes.en1993.code import Eurocode3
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

__all__ = [
    "CURVE_D",
    "PLATEAU",
    "Eurocode3",
    "buckling_curves",
    "buckling_resistance",
    "effective_share",
    "imperfection_factors",
    "section_class",
    "shear_areas",
    "shear_resistances",
]
