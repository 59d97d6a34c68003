"""The materials and profiles of an IFC file."""

from collections import defaultdict
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.files.ifc.measures import Measures
from strutwork.files.ifc.opening import Entity, instances, label, reading, relations
from strutwork.files.ifc.profiles import Drawn, drawn
from strutwork.files.neutral.frame import Entry, NeutralFrame, as_name, unused
from strutwork.files.neutral.materials import material_entry
from strutwork.files.neutral.outlines import moments
from strutwork.files.neutral.sections import Described, TakenSection, take_section
from strutwork.messages import message

# The name of each constant's property, its type, and its unit.
PROFILE_PROPERTIES = {
    "A": ("CrossSectionArea", "IfcAreaMeasure", "AREAUNIT"),
    "I": ("MomentOfInertiaY", "IfcMomentOfInertiaMeasure", "MOMENTOFINERTIAUNIT"),
    "I_minor": ("MomentOfInertiaZ", "IfcMomentOfInertiaMeasure", "MOMENTOFINERTIAUNIT"),
    "J": ("TorsionalConstantX", "IfcMomentOfInertiaMeasure", "MOMENTOFINERTIAUNIT"),
    "Iw": ("WarpingConstant", "IfcWarpingConstantMeasure", "WARPINGCONSTANTUNIT"),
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
# The cardinal points at a profile's middle, centroid or shear centre.
CENTRED = (None, 0, 5, 10, 15)


class MadeOf(NamedTuple):
    """The profile and the material of a member, either of which may be None.

    `name` is that of the pair, and `orientation` is IFC2X3's direction or angle of the profile.
    """

    profile: Entity = None
    material: Entity = None
    name: str = ""
    cardinal_point: int | None = None
    orientation: Entity = None


class MemberSection(NamedTuple):
    """A section's name in the frame, and how it lies: `offset` leads across and up to its centroid."""

    name: str
    taken: TakenSection
    offset: Array


class Library:
    """The file's materials and profiles, each of which is added to the frame when it is first asked for."""

    def __init__(self, file: Any, measures: Measures, frame: NeutralFrame) -> None:
        self._measures = measures
        self._frame = frame
        self._materials: dict[int, str] = {}
        self._sections: dict[tuple[str, int], MemberSection] = {}
        self._taken: dict[str, tuple[str, TakenSection]] = {}
        self._associations = relations(file, "IfcRelAssociates", "RelatedObjects")
        self._types = relations(file, "IfcRelDefinesByType", "RelatedObjects")
        self._holders: dict[int, list[Entity]] = defaultdict(list)
        for kind, owner in (
            ("IfcMaterialProperties", "Material"),
            ("IfcProfileProperties", "ProfileDefinition"),
        ):
            for holder in instances(file, kind):
                with reading(holder):
                    if getattr(holder, owner):
                        self._holders[getattr(holder, owner).id()].append(holder)

    def associated(self, member: Entity) -> list[Entity]:
        """The associations of a member's type, and then its own, which count for more."""
        owners = [*(relation.RelatingType for relation in self._types[member.id()]), member]
        return [relation for owner in owners for relation in self._associations[owner.id()]]

    def names_of(self, member: Entity) -> list[str]:
        """The names of a member and of its type, in one of which programs put its profile's."""
        types = [relation.RelatingType.Name for relation in self._types[member.id()]]
        return [
            as_name(each) for each in (*types, member.ObjectType, member.Description, member.Name) if each
        ]

    def made_of(self, member: Entity) -> MadeOf:
        found = MadeOf()
        for relation in self.associated(member):
            if relation.is_a("IfcRelAssociatesProfileProperties"):
                profile = relation.RelatingProfileProperties.ProfileDefinition
                if found.profile and found.profile != profile:
                    text = message("haunches and tapers: such a member has its one named section")
                    self._frame.notes.left_out(text, label(member))
                found = found._replace(profile=profile, orientation=relation.ProfileOrientation)
            elif relation.is_a("IfcRelAssociatesMaterial"):
                found = self._unpacked(found, relation.RelatingMaterial, label(member))
        return found

    def _unpacked(self, found: MadeOf, material: Entity, member: str) -> MadeOf:
        notes = self._frame.notes
        if material.is_a("IfcMaterialProfileSetUsage"):
            found = found._replace(cardinal_point=material.CardinalPoint)
            if material.is_a("IfcMaterialProfileSetUsageTapering"):
                notes.left_out(
                    message("haunches and tapers: such a member has its one named section"), member
                )
            material = material.ForProfileSet
        if material.is_a("IfcMaterialProfileSet"):
            material, *others = material.MaterialProfiles
            if others:
                notes.left_out(message("all but the first profile of composite members"), member)
        if material.is_a("IfcMaterialProfile"):
            return found._replace(
                profile=material.Profile, material=material.Material, name=as_name(material.Name)
            )
        material = getattr(material, "ForLayerSet", material)
        parts = getattr(material, "MaterialConstituents", None) or getattr(material, "MaterialLayers", ())
        first, *others = (
            getattr(material, "Materials", None) or [each.Material for each in parts] or [material]
        )
        if any(each != first for each in others):
            notes.changed(message("sections of several materials are all of the first"), member)
        return found._replace(material=first)

    def material(self, material: Entity) -> str:
        number = material.id() if material else 0
        if number not in self._materials:
            name = as_name(material and material.Name) or UNKNOWN
            given = {
                each: self.constant(material, each) if material else None for each in MATERIAL_PROPERTIES
            }
            # Strutwork writes the grade as the description, since a model's own name for it may be any.
            quality = as_name(getattr(material, "Description", None)) if self._frame.exact else name
            entry = material_entry(name, quality, given, self._frame)
            self._materials[number] = _named(self._frame.materials, name, entry)
        return self._materials[number]

    def constant(self, material: Entity, name: str) -> float | None:
        with reading(material):
            return self._property(material, *MATERIAL_PROPERTIES[name][::2])

    def section(self, profile: Entity, name: str = "") -> MemberSection:
        """The section of an analysis model's member. A shape at its default position lies on its centroid."""
        key = name, profile.id() if profile else 0
        if key not in self._sections:
            name = (
                name
                or as_name(profile and profile.ProfileName)
                or (f"#{profile.id()}" if profile else UNKNOWN)
            )
            section, centroid, is_placed = (
                self._drawn(profile) if profile else (Described(), np.zeros(2), False)
            )
            own, taken = self.take(name, section)
            if getattr(profile, "FlangeSlope", None) and "profile" not in taken.entry:
                self._frame.notes.left_out(message("the slope of flanges"), own)
            # The file's fillets, or its rounding, may put the centroid a little beside ours.
            is_beside = is_placed and np.abs(centroid).max() > 0.01 * max(taken.depth, taken.width)
            self._sections[key] = MemberSection(own, taken, centroid if is_beside else np.zeros(2))
        return self._sections[key]

    def take(self, name: str, section: Described) -> tuple[str, TakenSection]:
        """Add a section to the frame, and return its name there. Files repeat one for each of its members."""
        section = replace(
            section, dimensions={key: round(size, 12) for key, size in section.dimensions.items()}
        )
        loops = [(loop - moments(section.loops)[1]).round(5).tolist() for loop in section.loops]
        key = repr((name, replace(section, loops=[]), loops))
        if key not in self._taken:
            taken = take_section(name, section, self._frame.notes)
            self._taken[key] = _named(self._frame.sections, name, taken.entry), taken
        return self._taken[key]

    def _drawn(self, profile: Entity) -> Drawn:
        with reading(profile):
            found = drawn(profile, self._measures)
            section = found.section
            if profile.ProfileType == "CURVE":
                self._frame.notes.doubt(
                    message("profiles that are given as lines are taken as areas"), label(profile)
                )
            for key, (name, _, unit) in PROFILE_PROPERTIES.items():
                section.constants[key] = abs(self._property(profile, name, unit) or 0.0)
            for key, (name, elastic) in SHAPE_FACTORS.items():
                factor = self._property(profile, name, "RATIO") or 0.0
                section.constants[key] = factor * section.constants[elastic]
            if self._frame.exact and not (section.shape or section.loops):
                section.profile = ""
            if section.profile.endswith("hot-finished"):
                section.forming = "hot-finished"
            return found

    def _property(self, owner: Entity, name: str, unit: str) -> float | None:
        """The value of a property. IFC4 lists them by name, where IFC2X3 has attributes."""
        for holder in self._holders[owner.id()]:
            for each in getattr(holder, "Properties", None) or getattr(holder, "ExtendedProperties", ()):
                if each.Name == name and (value := getattr(each, "NominalValue", None)) is not None:
                    return self._measures.value(value, _UNIT_OF_TYPE.get(value.is_a(), unit), each.Unit)
            if (value := getattr(holder, name, None)) is not None:
                return self._measures.value(value, unit)
        return None


def _named(table: dict[str, Entry], name: str, entry: Entry) -> str:
    """Add the entry to the table, and return its name there: another, if a different entry has this one."""
    own = unused(name, {other for other in table if table[other] != entry})
    table[own] = entry
    return own
