"""A new IFC4 file in SI units, and the entities that every part of it is built from."""

from typing import Any

from strutwork.arrays import Array
from strutwork.files.extras import extra
from strutwork.files.ifc.opening import Entity
from strutwork.files.neutral.frame import RIGID, WRITER

# A frame's kilonewtons and tonnes, in the file's newtons and kilograms.
KILO = 1000.0

_BASE_UNITS = {
    "LENGTHUNIT": "METRE",
    "FORCEUNIT": "NEWTON",
    "MASSUNIT": "GRAM",
    "PLANEANGLEUNIT": "RADIAN",
    "THERMODYNAMICTEMPERATUREUNIT": "KELVIN",
    "AREAUNIT": "SQUARE_METRE",
    "PRESSUREUNIT": "PASCAL",
}
_DERIVED_UNITS = {
    "SECTIONMODULUSUNIT": {"METRE": 3},
    "MOMENTOFINERTIAUNIT": {"METRE": 4},
    "WARPINGCONSTANTUNIT": {"METRE": 6},
    "TORQUEUNIT": {"NEWTON": 1, "METRE": 1},
    "LINEARFORCEUNIT": {"NEWTON": 1, "METRE": -1},
    "PLANARFORCEUNIT": {"NEWTON": 1, "METRE": -2},
    "LINEARSTIFFNESSUNIT": {"NEWTON": 1, "METRE": -1},
    "ROTATIONALSTIFFNESSUNIT": {"NEWTON": 1, "METRE": 1, "RADIAN": -1},
    "MODULUSOFELASTICITYUNIT": {"NEWTON": 1, "METRE": -2},
    "MASSDENSITYUNIT": {"GRAM": 1, "METRE": -3},
    "THERMALEXPANSIONCOEFFICIENTUNIT": {"KELVIN": -1},
}


class Entities:
    def __init__(self, title: str) -> None:
        self.file = extra("ifcopenshell", "IFC").file(schema="IFC4")
        self._new_id = extra("ifcopenshell.guid", "IFC").new
        self.file.header.file_description.description = ("ViewDefinition [StructuralAnalysisView]",)
        self.file.header.file_name.originating_system = WRITER
        self.new = self.file.create_entity
        world = self.new("IfcAxis2Placement3D", self.point((0.0, 0.0, 0.0)))
        self.placement = self.new("IfcLocalPlacement", None, world)
        self._context = self.new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-6, world)
        self.project = self.rooted(
            "IfcProject", title, RepresentationContexts=[self._context], UnitsInContext=self._units()
        )

    def rooted(self, kind: str, name: str | None = None, **attributes: Any) -> Entity:
        return self.new(kind, GlobalId=self._new_id(), Name=name, **attributes)

    def product(self, kind: str, name: str | None, item: Entity = None, **attributes: Any) -> Entity:
        """A product with `item` as its vertex, edge or face. With none, IFC allows it no placement either."""
        if item:
            shape = {"IfcVertexPoint": "Vertex", "IfcEdge": "Edge", "IfcFaceSurface": "Face"}[item.is_a()]
            topology = self.new("IfcTopologyRepresentation", self._context, "Reference", shape, [item])
            attributes["Representation"] = self.new("IfcProductDefinitionShape", None, None, [topology])
            attributes["ObjectPlacement"] = self.placement
        return self.rooted(kind, name, **attributes)

    def group(self, group: Entity, parts: list[Entity]) -> None:
        if parts:
            self.rooted("IfcRelAssignsToGroup", RelatedObjects=parts, RelatingGroup=group)

    def point(self, coordinates: Any) -> Entity:
        return self.new("IfcCartesianPoint", [float(each) for each in coordinates])

    def vertex(self, coordinates: Array) -> Entity:
        return self.new("IfcVertexPoint", self.point(coordinates))

    def direction(self, vector: Array) -> Entity:
        return self.new("IfcDirection", [float(each) + 0.0 for each in vector])

    def axes(self, origin: Any, axes: Array) -> Entity:
        return self.new(
            "IfcAxis2Placement3D", self.point(origin), self.direction(axes[2]), self.direction(axes[0])
        )

    def condition(self, stiffness: Array, name: str | None = None) -> Entity:
        values = [
            self.new("IfcBoolean", bool(each))
            if each in (0.0, RIGID)
            else self.new(
                "IfcLinearStiffnessMeasure" if index < 3 else "IfcRotationalStiffnessMeasure",
                float(each * KILO),
            )
            for index, each in enumerate(stiffness)
        ]
        return self.new("IfcBoundaryNodeCondition", name, *values)

    def value(self, name: str, kind: str, value: float) -> Entity:
        return self.new("IfcPropertySingleValue", name, None, self.new(kind, float(value)))

    def _units(self) -> Entity:
        base = {
            name: self.new("IfcSIUnit", UnitType=kind, Name=name, Prefix="KILO" if name == "GRAM" else None)
            for kind, name in _BASE_UNITS.items()
        }
        derived = [
            self.new(
                "IfcDerivedUnit",
                [self.new("IfcDerivedUnitElement", base[name], power) for name, power in powers.items()],
                kind,
            )
            for kind, powers in _DERIVED_UNITS.items()
        ]
        return self.new("IfcUnitAssignment", [*base.values(), *derived])
