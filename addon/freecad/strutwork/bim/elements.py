"""The objects that have axes and the containers that hold them, whichever workbench made them."""

from contextlib import suppress

import FreeCAD
import numpy as np
import Part

from freecad.strutwork.bim import arch, frameforge, native_ifc
from freecad.strutwork.bim.axis import FORMER_SIZE, Axis, kind_of
from freecad.strutwork.document.stubs import ForeignObject
from strutwork.catalogue import Profile
from strutwork.errors import InputError
from strutwork.files.neutral.frame import Entry, NeutralFrame
from strutwork.files.neutral.materials import material_entry
from strutwork.files.neutral.notes import Note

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
    """Whether it is a level, a building or a site."""
    return kind_of(obj) in _STOREYS and hasattr(obj, "Group") and not native_ifc.is_native(obj)


def is_container(obj: ForeignObject) -> bool:
    """Whether it holds objects without placing them."""
    return is_layer(obj) or is_storey(obj) or obj.isDerivedFrom("App::DocumentObjectGroup")


def is_element(obj: ForeignObject) -> bool:
    """Whether it may have axes: a BIM object, an object of an IFC project, or a FrameForge profile."""
    return (
        kind_of(obj) == "Structure"
        or native_ifc.is_native(obj)
        or frameforge.is_profile(frameforge.uncut(obj))
    )


def notes_of(obj: ForeignObject) -> list[Note]:
    return native_ifc.notes(obj) if native_ifc.is_native(obj) else []


def scaffolding(obj: ForeignObject) -> list[ForeignObject]:
    """The sketches, profiles and lines that the object is built on."""
    names = ("Base", "Tool", "Target", "Sketch", "CustomProfile")
    links = (getattr(each, name, None) for each in frameforge.stages(obj) for name in names)
    return [
        link[0] if isinstance(link, tuple) else link for link in links if link and not isinstance(link, list)
    ]


def axes_of(obj: ForeignObject) -> list[Axis]:
    """The axes in the object's own coordinates. There are none if its section or length makes no sense."""
    with suppress(InputError, Part.OCCError):
        if kind_of(obj) == "Structure":
            return arch.axes(obj)
        if native_ifc.is_native(obj):
            return native_ifc.axes(obj)
        whole = frameforge.uncut(obj)
        shift = obj.Placement.inverse().multiply(whole.Placement).toMatrix()
        return [axis.placed(np.reshape(shift.A, (4, 4))) for axis in frameforge.axes(whole)]
    return []


def material_of(axis: Axis) -> tuple[str, Entry] | None:
    """The name of its material, and its entry in metres and kilonewtons, if it is known how stiff that is."""
    if axis.element:
        return axis.element.material
    obj = axis.obj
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
    """Give the object this profile, unless it is of an IFC project, which is its author's to change.

    It keeps its former `size`, so that members which reached its faces stay joined to it if it shrinks.
    """
    if native_ifc.is_native(obj):
        return
    if not hasattr(obj, FORMER_SIZE):
        obj.addProperty(
            "App::PropertyFloat", FORMER_SIZE, "Strutwork", "Axes this near, in mm, are joined to it"
        )
    setattr(obj, FORMER_SIZE, size)
    (arch if kind_of(obj) == "Structure" else frameforge).set_profile(obj, profile)
