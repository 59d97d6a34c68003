"""Steel profiles, shapes by dimension and material grades. Every number here is in SI units."""

from strutwork.catalogue.constants import Constants, Offsets
from strutwork.catalogue.families import FAMILIES, family, find_profile, search
from strutwork.catalogue.grades import GRADES, Grade, find_grade, stress_strain
from strutwork.catalogue.outlines import Edge
from strutwork.catalogue.profile import Forming, Profile, edges, outline
from strutwork.catalogue.shapes import HOLLOW_FORMINGS, RADII, SHAPES, shape_profile

__all__ = [
    "FAMILIES",
    "GRADES",
    "HOLLOW_FORMINGS",
    "RADII",
    "SHAPES",
    "Constants",
    "Edge",
    "Forming",
    "Grade",
    "Offsets",
    "Profile",
    "edges",
    "family",
    "find_grade",
    "find_profile",
    "outline",
    "search",
    "shape_profile",
    "stress_strain",
]
