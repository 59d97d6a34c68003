"""A cross-section: a catalogue profile, a shape by its dimensions, or constants."""

from collections.abc import Mapping
from typing import Any, ClassVar

from freecad.strutwork.document.properties import (
    Property,
    Table,
    choice,
    quantity,
    read_entry,
    write_entry,
)
from freecad.strutwork.document.stubs import SectionObject
from freecad.strutwork.document.tree import units_of
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.places import EVERYWHERE, MEMBERS
from strutwork.catalogue import HOLLOW_FORMINGS, RADII, SHAPES
from strutwork.units import AREA, FORCE, LENGTH, MOMENT, SECOND_MOMENT, SECTION_MODULUS, WARPING_CONSTANT

_PROFILE = {"Profile": Property("String", "Its name in the catalogue, such as IPE 300", key="profile")}
_DIMENSIONS = {
    "Width": quantity(LENGTH, "The overall width", "b"),
    "Height": quantity(LENGTH, "The overall depth", "h"),
    "Diameter": quantity(LENGTH, "The outer diameter", "d"),
    "Thickness": quantity(LENGTH, "The thickness of the wall", "t"),
    "WebThickness": quantity(LENGTH, "The thickness of the web", "tw"),
    "FlangeThickness": quantity(LENGTH, "The thickness of a flange", "tf"),
    "BottomWidth": quantity(LENGTH, "The width of the bottom flange", "b_bottom"),
    "BottomThickness": quantity(LENGTH, "The thickness of the bottom flange", "tf_bottom"),
    "Radius": quantity(LENGTH, "The radius of the root fillets, or of a box's outer corners", "r"),
    "InnerRadius": quantity(LENGTH, "The radius of a box's inner corners; zero for the usual one", "r_inner"),
}
_USUAL_FORMING = "usual"
_FORMING = choice((_USUAL_FORMING, *HOLLOW_FORMINGS), "How a box or a tube is made")
# Documents store a choice by its place, so later shapes follow the kinds of the first release.
_KINDS = tuple(
    dict.fromkeys(("profile", "rectangle", "circle", "tube", "box", "tee", "i", "constants", *SHAPES))
)
_CONSTANTS = {
    "Area": quantity(AREA, "The area", "A"),
    "Inertia": quantity(SECOND_MOMENT, "The second moment of area, about the major axis", "I"),
    "ElasticModulus": quantity(SECTION_MODULUS, "The elastic section modulus, about the major axis", "W"),
    "PlasticModulus": quantity(SECTION_MODULUS, "The plastic section modulus, about the major axis", "Z"),
    "InertiaMinor": quantity(SECOND_MOMENT, "The second moment of area, about the minor axis", "I_minor"),
    "ElasticModulusMinor": quantity(SECTION_MODULUS, "The elastic modulus, about the minor axis", "W_minor"),
    "PlasticModulusMinor": quantity(SECTION_MODULUS, "The plastic modulus, about the minor axis", "Z_minor"),
    "TorsionConstant": quantity(SECOND_MOMENT, "The Saint-Venant torsion constant", "J"),
    "WarpingConstant": quantity(WARPING_CONSTANT, "The warping constant", "Iw"),
    "ShearFactor": Property("Float", "Shear area over area, along the depth", key="shear_factor"),
    "ShearFactorMinor": Property("Float", "Shear area over area, along the width", key="shear_factor_minor"),
}
_MAKERS = {
    "MakersMoment": quantity(MOMENT, "The maker's design moment, under a load towards the member", "M"),
    "MakersUplift": quantity(
        MOMENT, "The maker's design moment, under a load that pulls the sheeting", "M_uplift"
    ),
    "MakersShear": quantity(FORCE, "The maker's design shear", "V"),
    "MakersMinorMoment": quantity(MOMENT, "The maker's design moment about the minor axis", "M_minor"),
    "MakersCompression": quantity(FORCE, "The maker's design compression", "compression"),
    "MakersTension": quantity(FORCE, "The maker's design tension", "tension"),
}


class Section(Proxy[SectionObject]):
    properties: ClassVar[Table] = {
        "Members": MEMBERS,
        "Everywhere": EVERYWHERE,
        "Kind": choice(_KINDS, "How the section is given"),
        **_PROFILE,
        **_DIMENSIONS,
        "Forming": _FORMING,
        **_CONSTANTS,
        **_MAKERS,
        "Override": Property("Bool", "Whether the constants given here replace the profile's own"),
    }

    def relevant(self, obj: SectionObject) -> dict[str, bool]:
        used = _table(obj)
        return {name: name in used for name in (*_PROFILE, *_DIMENSIONS, *_CONSTANTS)} | {
            "Override": obj.Kind != "constants",
            "Forming": _is_hollow(obj),
            **dict.fromkeys(_MAKERS, obj.Kind == "constants"),
        }


def section_data(obj: SectionObject) -> dict[str, Any]:
    """The section as a model file gives it."""
    shape = {"shape": obj.Kind} if obj.Kind in SHAPES else {}
    if _is_hollow(obj) and obj.Forming != _USUAL_FORMING:
        shape["forming"] = obj.Forming
    resistances = read_entry(obj, _MAKERS, units_of(obj)) if obj.Kind == "constants" else {}
    return (
        shape
        | read_entry(obj, _table(obj), units_of(obj))
        | ({"resistances": resistances} if resistances else {})
    )


def set_section(obj: SectionObject, entry: Mapping[str, Any]) -> None:
    values = dict(entry)
    kind = values.pop("shape", "profile" if "profile" in values else "constants")
    Section.properties["Kind"].write(obj, "Kind", kind, units_of(obj))
    _FORMING.write(obj, "Forming", values.pop("forming", _USUAL_FORMING), units_of(obj))
    write_entry(obj, _MAKERS, values.pop("resistances", {}), units_of(obj))
    obj.Override = kind != "constants" and any(each.key in values for each in _CONSTANTS.values())
    write_entry(obj, _table(obj), values, units_of(obj))


def _is_hollow(obj: SectionObject) -> bool:
    return obj.Kind in ("box", "tube")


def _table(obj: SectionObject) -> Table:
    if obj.Kind == "constants":
        return _CONSTANTS
    keys = (*SHAPES.get(obj.Kind, ()), *RADII.get(obj.Kind, ()))
    given = {name: each for name, each in _DIMENSIONS.items() if each.key in keys} if keys else _PROFILE
    return given | _CONSTANTS if obj.Override else given
