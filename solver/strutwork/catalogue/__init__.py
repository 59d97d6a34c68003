"""Steel profiles, shapes by dimension and material grades. Every number here is in SI units."""

from strutwork.catalogue.constants import Constants, Offsets
from strutwork.catalogue.eurocode import buckling_curves, imperfection_factors, section_class, shear_areas
from strutwork.catalogue.families import FAMILIES, family, find_profile, search
from strutwork.catalogue.grades import GRADES, Grade, find_grade, stress_strain
from strutwork.catalogue.outlines import Edge
from strutwork.catalogue.profile import Profile, edges, outline
from strutwork.catalogue.shapes import SHAPES, shape_profile

__all__ = [
    "FAMILIES",
    "GRADES",
    "SHAPES",
    "Constants",
    "Edge",
    "Grade",
    "Offsets",
    "Profile",
    "buckling_curves",
    "edges",
    "family",
    "find_grade",
    "find_profile",
    "imperfection_factors",
    "outline",
    "search",
    "section_class",
    "shape_profile",
    "shear_areas",
    "stress_strain",
]
