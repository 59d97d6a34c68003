"""A material: a grade from the catalogue, or constants."""

from collections.abc import Mapping
from typing import Any, ClassVar

from freecad.strutwork.document.properties import (
    Property,
    Table,
    choice,
    quantity,
    read_entry,
    without,
    write_entry,
)
from freecad.strutwork.document.stubs import MaterialObject
from freecad.strutwork.document.tree import units_of
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.places import EVERYWHERE, MEMBERS
from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.units import DENSITY, EXPANSION, STRESS

_NOT_GIVEN = -1.0

_GRADE = {"Grade": Property("String", "Its name in the catalogue, such as S355", key="grade")}
_CONSTANTS = {
    "YoungsModulus": quantity(STRESS, "The modulus of elasticity", "E"),
    "PoissonRatio": Property("Float", "Poisson's ratio; -1 for the usual one", _NOT_GIVEN, "nu"),
    "ShearModulus": quantity(STRESS, "The shear modulus; zero to take it from Poisson's ratio", "G"),
    "Density": quantity(DENSITY, "The mass per volume", "density"),
    "Massless": Property("Bool", "Whether a density of zero is meant, rather than not known"),
    "YieldStress": quantity(STRESS, "The stress at which it yields", "fy"),
    "Expansion": quantity(EXPANSION, "The coefficient of thermal expansion", "alpha"),
}


class Material(Proxy[MaterialObject]):
    properties: ClassVar[Table] = {
        "Members": MEMBERS,
        "Everywhere": EVERYWHERE,
        "Kind": choice(("grade", "constants"), "How the material is given"),
        **_GRADE,
        **_CONSTANTS,
        "ProductSteps": Property("Bool", "Whether the yield stress follows the product standard's steps"),
        "Override": Property("Bool", "Whether the constants given here replace the grade's own"),
    }

    def relevant(self, obj: MaterialObject) -> dict[str, bool]:
        used = _table(obj)
        return {name: name in used for name in (*_GRADE, *_CONSTANTS)} | dict.fromkeys(
            ("Override", "ProductSteps"), obj.Kind == "grade"
        )


def material_data(obj: MaterialObject) -> dict[str, Any]:
    """The material as a model file gives it."""
    table = _table(obj)
    entry = read_entry(obj, table, units_of(obj))
    entry.pop("nu", None)
    if "PoissonRatio" in table and obj.PoissonRatio != _NOT_GIVEN:
        entry["nu"] = obj.PoissonRatio
    if "Massless" in table and obj.Massless:
        entry.setdefault("density", 0.0)
    if obj.Kind == "grade" and obj.ProductSteps:
        entry["thickness_steps"] = "product"
    return entry


def set_material(obj: MaterialObject, entry: Mapping[str, Any]) -> None:
    steps = entry.get("thickness_steps", "code")
    if steps not in ("code", "product"):
        raise InputError(message("thickness_steps is 'code' or 'product', not {steps}", steps=f"{steps!r}"))
    obj.ProductSteps = steps == "product"
    entry = without(entry, "thickness_steps")
    obj.Kind = "grade" if "grade" in entry else "constants"
    obj.Override = "grade" in entry and len(entry) > 1
    write_entry(obj, _table(obj), entry, units_of(obj))
    obj.Massless = entry.get("density") is not None and not obj.Density.Value


def _table(obj: MaterialObject) -> Table:
    if obj.Kind == "constants":
        return _CONSTANTS
    return _GRADE | _CONSTANTS if obj.Override else _GRADE
