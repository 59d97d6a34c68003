"""The materials and profiles of an IFC file."""

from collections import defaultdict
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.files.ifc.measures import Measures
from strutwork.files.ifc.opening import Entity, instances, reading
from strutwork.files.neutral.frame import Entry, NeutralFrame, as_name, unused
from strutwork.files.neutral.materials import material_entry
from strutwork.files.neutral.sections import Described, section_entry, wound
from strutwork.messages import message

# The attribute that holds each dimension. A kind stands before those that it is derived from.
PROFILES = {
    "box": ("IfcRectangleHollowProfileDef", {"b": "XDim", "h": "YDim", "t": "WallThickness"}),
    "rectangle": ("IfcRectangleProfileDef", {"b": "XDim", "h": "YDim"}),
    "tube": ("IfcCircleHollowProfileDef", {"d": "Radius", "t": "WallThickness"}),
    "circle": ("IfcCircleProfileDef", {"d": "Radius"}),
    "i": (
        "IfcIShapeProfileDef",
        {"b": "OverallWidth", "h": "OverallDepth", "tw": "WebThickness", "tf": "FlangeThickness"},
    ),
    "tee": (
        "IfcTShapeProfileDef",
        {"b": "FlangeWidth", "h": "Depth", "tw": "WebThickness", "tf": "FlangeThickness"},
    ),
    "channel": (
        "IfcUShapeProfileDef",
        {"b": "FlangeWidth", "h": "Depth", "tw": "WebThickness", "tf": "FlangeThickness"},
    ),
    "angle": ("IfcLShapeProfileDef", {"b": "Width", "h": "Depth", "t": "Thickness"}),
}
# The name of each constant's property, its type, and its unit.
PROFILE_PROPERTIES = {
    "A": ("CrossSectionArea", "IfcAreaMeasure", "AREAUNIT"),
    "I": ("MomentOfInertiaY", "IfcMomentOfInertiaMeasure", "MOMENTOFINERTIAUNIT"),
    "I_minor": ("MomentOfInertiaZ", "IfcMomentOfInertiaMeasure", "MOMENTOFINERTIAUNIT"),
    "J": ("TorsionalConstantX", "IfcMomentOfInertiaMeasure", "MOMENTOFINERTIAUNIT"),
    "W": ("MinimumSectionModulusY", "IfcSectionModulusMeasure", "SECTIONMODULUSUNIT"),
    "W_minor": ("MinimumSectionModulusZ", "IfcSectionModulusMeasure", "SECTIONMODULUSUNIT"),
}
SHAPE_FACTORS = {"Z": ("PlasticShapeFactorY", "W"), "Z_minor": ("PlasticShapeFactorZ", "W_minor")}
MATERIAL_PROPERTIES = {
    "density": ("MassDensity", "IfcMassDensityMeasure", "MASSDENSITYUNIT"),
    "E": ("YoungModulus", "IfcModulusOfElasticityMeasure", "MODULUSOFELASTICITYUNIT"),
    "G": ("ShearModulus", "IfcModulusOfElasticityMeasure", "SHEARMODULUSUNIT"),
    "nu": ("PoissonRatio", "IfcPositiveRatioMeasure", "RATIO"),
    "alpha": (
        "ThermalExpansionCoefficient",
        "IfcThermalExpansionCoefficientMeasure",
        "THERMALEXPANSIONCOEFFICIENTUNIT",
    ),
    "fy": ("YieldStress", "IfcPressureMeasure", "PRESSUREUNIT"),
}
# The type of a value says which unit it is in, whatever it is the value of.
_UNIT_OF_TYPE = {kind: unit for _, kind, unit in MATERIAL_PROPERTIES.values() if unit != "SHEARMODULUSUNIT"}
UNKNOWN = "unknown"


class Library:
    """Adds each material and profile to the frame when it is first asked for."""

    def __init__(self, file: Any, measures: Measures, frame: NeutralFrame) -> None:
        self._measures, self._frame = measures, frame
        self._names: dict[tuple[str, int], str] = {}
        self._holders: dict[int, list[Entity]] = defaultdict(list)
        for kind, owner in (
            ("IfcMaterialProperties", "Material"),
            ("IfcProfileProperties", "ProfileDefinition"),
        ):
            for holder in instances(file, kind):
                with reading(holder):
                    if getattr(holder, owner):
                        self._holders[getattr(holder, owner).id()].append(holder)

    def material(self, material: Entity) -> str:
        key = "material", material.id() if material else 0
        if key not in self._names:
            name = as_name(material and material.Name) or UNKNOWN
            given = {
                each: self.constant(material, each) if material else None for each in MATERIAL_PROPERTIES
            }
            # Strutwork writes the grade as the description, since a model's own name for it may be any.
            quality = as_name(getattr(material, "Description", None)) if self._frame.exact else name
            self._names[key] = _named(
                self._frame.materials, name, material_entry(name, quality, given, self._frame)
            )
        return self._names[key]

    def constant(self, material: Entity, name: str) -> float | None:
        with reading(material):
            return self._property(material, *MATERIAL_PROPERTIES[name][::2])

    def section(self, profile: Entity, name: str = "") -> str:
        key = f"section {name}", profile.id() if profile else 0
        if key not in self._names:
            name = (
                name
                or as_name(profile and profile.ProfileName)
                or (f"#{profile.id()}" if profile else UNKNOWN)
            )
            entry = section_entry(
                name, self._described(profile) if profile else Described(), self._frame.notes
            )
            self._names[key] = _named(self._frame.sections, name, entry)
        return self._names[key]

    def _described(self, profile: Entity) -> Described:
        with reading(profile):
            found = Described(as_name(profile.ProfileName))
            for key, (name, _, unit) in PROFILE_PROPERTIES.items():
                found.constants[key] = abs(self._property(profile, name, unit) or 0.0)
            for key, (name, elastic) in SHAPE_FACTORS.items():
                found.constants[key] = found.constants[elastic] * (
                    self._property(profile, name, "RATIO") or 0.0
                )
            if profile.is_a("IfcDerivedProfileDef"):
                self._frame.notes.left_out(
                    message("the mirroring and scaling of derived profiles"), found.profile
                )
                profile = profile.ParentProfile
            if profile.is_a("IfcArbitraryClosedProfileDef"):
                curves = [profile.OuterCurve, *getattr(profile, "InnerCurves", ())]
                loops = [self._corners(curve) for curve in curves]
                if all(len(loop) > 2 for loop in loops):
                    found.loops = [wound(loop, index > 0) for index, loop in enumerate(loops)]
            elif not profile.is_a("IfcAsymmetricIShapeProfileDef"):
                self._add_shape(found, profile)
            if self._frame.exact and not found.shape:
                found.profile = ""
            return found

    def _add_shape(self, found: Described, profile: Entity) -> None:
        for shape, (kind, attributes) in PROFILES.items():
            if profile.is_a(kind):
                sizes = {
                    key: self._measures.value(getattr(profile, name), "LENGTHUNIT")
                    for key, name in attributes.items()
                }
                if "d" in sizes:
                    sizes["d"] *= 2
                if shape == "angle" and not sizes["b"]:
                    sizes["b"] = sizes["h"]
                found.shape, found.dimensions = shape, sizes
                return

    def _corners(self, curve: Entity) -> Array:
        """Of a curve that is straight between its points; none of any other."""
        if curve.is_a("IfcPolyline"):
            points = [point.Coordinates for point in curve.Points]
        elif curve.is_a("IfcIndexedPolyCurve"):
            indices = [index for segment in curve.Segments or () for index in segment.wrappedValue]
            points = [curve.Points.CoordList[index - 1] for index in indices] or curve.Points.CoordList
        else:
            points = []
        return np.array(
            [[self._measures.value(each, "LENGTHUNIT") for each in point[:2]] for point in points]
        )

    def _property(self, owner: Entity, name: str, unit: str) -> float | None:
        """IFC4 lists named properties, where IFC2X3 has attributes."""
        for holder in self._holders[owner.id()]:
            for each in getattr(holder, "Properties", None) or getattr(holder, "ExtendedProperties", ()):
                if each.Name == name and (value := getattr(each, "NominalValue", None)) is not None:
                    return self._measures.value(value, _UNIT_OF_TYPE.get(value.is_a(), unit), each.Unit)
            if (value := getattr(holder, name, None)) is not None:
                return self._measures.value(value, unit)
        return None


def _named(table: dict[str, Entry], name: str, entry: Entry) -> str:
    """Files repeat a profile for each member, and may give two different ones one name."""
    own = unused(name, {other for other in table if table[other] != entry})
    table[own] = entry
    return own
