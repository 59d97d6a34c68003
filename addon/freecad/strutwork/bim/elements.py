"""The objects that have axes and the containers that hold them, whichever workbench made them."""

from contextlib import suppress

import FreeCAD
import numpy as np
import Part

from freecad.strutwork.bim import arch, frameforge
from freecad.strutwork.bim.axis import FORMER_SIZE, Axis, kind_of
from freecad.strutwork.document.stubs import ForeignObject
from strutwork.catalogue import Profile
from strutwork.errors import InputError
from strutwork.files.neutral.frame import Entry, NeutralFrame
from strutwork.files.neutral.materials import material_entry

_LAYERS = ("Layer", "LayerContainer")
_STOREYS = ("BuildingPart", "Building", "Floor", "Site", "Project")
# The key of each constant in a material card, and the unit that it is wanted in.
_CARD = {"E": ("YoungsModulus", "kPa"), "density": ("Density", "t/m^3"), "fy": ("YieldStrength", "kPa")}
_CARD |= {
    "G": ("ShearModulus", "kPa"),
    "alpha": ("ThermalExpansionCoefficient", "m/m/K"),
    "nu": ("PoissonRatio", ""),
}


def is_layer(obj: ForeignObject) -> bool:
    return kind_of(obj) in _LAYERS


def is_storey(obj: ForeignObject) -> bool:
    """A level, a building or a site."""
    return kind_of(obj) in _STOREYS and hasattr(obj, "Group")


def is_container(obj: ForeignObject) -> bool:
    """One that holds objects without placing them."""
    return is_layer(obj) or is_storey(obj) or obj.isDerivedFrom("App::DocumentObjectGroup")


def is_element(obj: ForeignObject) -> bool:
    return kind_of(obj) == "Structure" or frameforge.is_profile(frameforge.untrimmed(obj))


def scaffolding(obj: ForeignObject) -> list[ForeignObject]:
    """The sketches, profiles and lines that the object is built on."""
    links = (getattr(frameforge.untrimmed(obj), name, None) for name in ("Base", "Tool", "Target"))
    return [
        link[0] if isinstance(link, tuple) else link for link in links if link and not isinstance(link, list)
    ]


def axes_of(obj: ForeignObject) -> list[Axis]:
    """In the object's own coordinates. There are none if its section or its length makes no sense."""
    with suppress(InputError, Part.OCCError):
        if kind_of(obj) == "Structure":
            return arch.axes(obj)
        whole = frameforge.untrimmed(obj)
        shift = obj.Placement.inverse().multiply(whole.Placement).toMatrix()
        return [axis.placed(np.reshape(shift.A, (4, 4))) for axis in frameforge.axes(whole)]
    return []


def material_of(obj: ForeignObject) -> tuple[str, Entry] | None:
    """The name of its material, and its entry in metres and kilonewtons, if it is known how stiff that is."""
    material = getattr(obj, "Material", None) or getattr(arch.original_of(obj), "Material", None)
    card = getattr(material, "Material", None)
    if material is None or not isinstance(card, dict):
        return None
    given: dict[str, float | None] = {}
    for key, (name, unit) in _CARD.items():
        with suppress(ValueError, KeyError, FreeCAD.Base.ParserError):
            quantity = FreeCAD.Units.Quantity(card[name])
            given[key] = float(quantity.getValueAs(unit)) if unit else quantity.Value
    entry = material_entry(material.Label, f"{material.Label} {card.get('Name', '')}", given, NeutralFrame())
    return (material.Label, entry) if entry.keys() & {"grade", "E"} else None


def owner_of(obj: ForeignObject) -> ForeignObject:
    """The object whose profile this one has: itself, unless it is a clone."""
    return arch.original_of(obj)


def set_profile(obj: ForeignObject, profile: Profile, size: float) -> None:
    """It keeps its former `size`, so that members which reached its faces stay joined to it if it shrinks."""
    if not hasattr(obj, FORMER_SIZE):
        obj.addProperty(
            "App::PropertyFloat", FORMER_SIZE, "Strutwork", "Axes this near, in mm, are joined to it"
        )
    setattr(obj, FORMER_SIZE, size)
    (arch if kind_of(obj) == "Structure" else frameforge).set_profile(obj, profile)
