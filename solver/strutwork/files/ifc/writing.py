"""A frame as an IFC4 file with the structural analysis view."""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile, outline
from strutwork.files.atomic import write_file
from strutwork.files.ifc import structure as words
from strutwork.files.ifc.entities import KILO, Entities
from strutwork.files.ifc.loads import PURPOSES, SOURCES
from strutwork.files.ifc.opening import Entity
from strutwork.files.ifc.profiles import PROFILES
from strutwork.files.ifc.sections import MATERIAL_PROPERTIES, PROFILE_PROPERTIES, SHAPE_FACTORS
from strutwork.files.neutral.frame import (
    FROM_Z_UP,
    RIGID,
    UPRIGHT,
    WRITER,
    Action,
    AreaAction,
    Bar,
    Heating,
    LineAction,
    NodeAction,
    Panel,
    PointAction,
    SupportMovement,
    in_axes,
    reordered,
)
from strutwork.files.neutral.from_model import Outgoing
from strutwork.files.neutral.geometry import area_vector
from strutwork.files.neutral.materials import material_constants
from strutwork.messages import message
from strutwork.model import Material, Section
from strutwork.model.axes import axes_towards
from strutwork.text.decoding import FilePath

# Other programs get a rigid link as a weightless member, far stiffer than any steel one.
_LINK_SECTION = Section(A=1.0, I=1.0, I_minor=1.0, J=1.0)
_LINK_MATERIAL = Material(E=2.1e9, nu=0.3, density=0.0)
_PROPERTY_SETS = {"density": "Pset_MaterialCommon", "fy": "Pset_MaterialSteel"}
_ORIGIN = (0.0, 0.0, 0.0)


def write_ifc(outgoing: Outgoing, path: FilePath) -> None:
    write_file(path, _Writer(outgoing).make.file.to_string())


class _Writer:
    def __init__(self, outgoing: Outgoing) -> None:
        self.outgoing = outgoing
        self.frame = frame = outgoing.frame
        self.make = make = Entities(frame.title or "Structure")
        self.vertices = {name: make.vertex(point) for name, point in frame.nodes.items()}
        self.nodes = {
            name: make.product("IfcStructuralPointConnection", name, each)
            for name, each in self.vertices.items()
        }
        self._add_supports()
        self.bars = {name: self._member(name, bar) for name, bar in frame.bars.items()}
        self._add_sections()
        self.panels = {name: self._surface(name, panel) for name, panel in frame.panels.items()}
        model = make.rooted(
            "IfcStructuralAnalysisModel",
            frame.title or None,
            Description=f"Written by {WRITER}",
            PredefinedType="IN_PLANE_LOADING_2D" if frame.plane else "LOADING_3D",
            OrientationOf2DPlane=make.axes(_ORIGIN, UPRIGHT) if frame.plane else None,
            LoadedBy=self._load_groups() or None,
            SharedPlacement=make.placement,
        )
        make.group(model, [*self.nodes.values(), *self.bars.values(), *self.panels.values()])
        make.rooted("IfcRelDeclares", RelatingContext=make.project, RelatedDefinitions=[model])

    def _add_supports(self) -> None:
        for support in self.frame.supports:
            node = self.nodes[support.node]
            node.AppliedCondition = self.make.condition(support.stiffness, words.ONLY.get(support.only or ""))
            if not np.allclose(support.axes, np.eye(3)):
                node.ConditionCoordinateSystem = self.make.axes(_ORIGIN, support.axes)
            if support.only:
                self.frame.notes.changed(
                    message("only Strutwork will know that supports act one way"), support.node
                )

    def _member(self, name: str, bar: Bar) -> Entity:
        make = self.make
        member = make.product(
            "IfcStructuralCurveMember",
            name,
            make.new("IfcEdge", *(self.vertices[node] for node in bar.nodes)),
            PredefinedType=next(
                (key for key, kind in words.MEMBER_TYPES.items() if kind == bar.kind), "USERDEFINED"
            ),
            Axis=make.direction(bar.depths[0]),
        )
        if bar.kind == "rigid":
            member.ObjectType = words.RIGID_LINK
            self.frame.notes.changed(
                message("other programs will see rigid members as very stiff ones"), name
            )
        for node, stiffness in zip(bar.nodes, bar.releases, strict=True):
            joint = self._join(member, node)
            if (stiffness != RIGID).any():
                joint.AppliedCondition = make.condition(reordered(FROM_Z_UP.T, stiffness))
        return member

    def _join(self, member: Entity, node: str) -> Entity:
        return self.make.rooted(
            "IfcRelConnectsStructuralMember",
            RelatingStructuralMember=member,
            RelatedStructuralConnection=self.nodes[node],
        )

    def _add_sections(self) -> None:
        make = self.make
        users = defaultdict(list)
        for name, bar in self.frame.bars.items():
            users[bar.section, bar.material].append(self.bars[name])
            if bar.spans:
                self.frame.notes.left_out(
                    message("haunches and tapers: such a member has its smaller section"), name
                )
        sections = self.outgoing.sections | {"": _LINK_SECTION}
        materials = self.outgoing.materials | {"": _LINK_MATERIAL}
        profiles = {
            name: self._profile(name, sections[name]) for name in dict.fromkeys(pair[0] for pair in users)
        }
        made = {
            name: self._material(name, materials[name]) for name in dict.fromkeys(pair[1] for pair in users)
        }
        for (section, material), members in users.items():
            pair = make.new(
                "IfcMaterialProfile", section or words.RIGID_LINK, None, made[material], profiles[section]
            )
            usage = make.new(
                "IfcMaterialProfileSetUsage", make.new("IfcMaterialProfileSet", pair.Name, None, [pair]), 10
            )
            make.rooted("IfcRelAssociatesMaterial", RelatedObjects=members, RelatingMaterial=usage)

    def _profile(self, name: str, section: Section) -> Entity:
        make = self.make
        if section.profile:
            profile = self._shape(section.profile)
        else:
            profile = make.new("IfcProfileDef", "AREA", name or words.RIGID_LINK)
        known = ((*PROFILE_PROPERTIES[key][:2], getattr(section, key)) for key in PROFILE_PROPERTIES)
        values = [make.value(*each) for each in known if each[2]]
        for key, (factor, elastic) in SHAPE_FACTORS.items():
            if getattr(section, key) and getattr(section, elastic):
                values.append(
                    make.value(
                        factor, "IfcPositiveRatioMeasure", getattr(section, key) / getattr(section, elastic)
                    )
                )
            elif getattr(section, key):
                self.frame.notes.left_out(
                    message("plastic moduli of sections that have no elastic one"), name
                )
        if values:
            make.new("IfcProfileProperties", "Pset_ProfileMechanical", None, values, profile)
        return profile

    def _shape(self, profile: Profile) -> Entity:
        """The profile, with its centroid on the member's line. A radius of zero says that it is welded."""
        if profile.shape not in PROFILES:
            points = [self.make.point(each) for each in outline(profile)[0]]
            rim = self.make.new("IfcPolyline", [*points, points[0]])
            return self.make.new("IfcArbitraryClosedProfileDef", "AREA", profile.name, rim)
        kind, attributes = PROFILES[profile.shape]
        sizes = {
            name: profile.dimensions.get(key, 0.0) / (2 if key == "d" else 1)
            for key, name in attributes.items()
        }
        outer = outline(profile)[0]
        middle = (outer.min(axis=0) + outer.max(axis=0)) / 2
        is_centred = np.abs(middle).max() < 1e-9
        position = None if is_centred else self.make.new("IfcAxis2Placement2D", self.make.point(middle))
        return self.make.new(kind, ProfileType="AREA", ProfileName=profile.name, Position=position, **sizes)

    def _material(self, name: str, material: Material) -> Entity:
        make = self.make
        grade = material.grade
        sets = defaultdict(list)
        made = make.new("IfcMaterial", name or words.RIGID_LINK, grade and grade.name, grade and grade.kind)
        for key, value in material_constants(material).items():
            if value is not None and (value > 0 or key != "nu"):
                scaled = value if key in ("nu", "alpha") else value * KILO
                sets[_PROPERTY_SETS.get(key, "Pset_MaterialMechanical")].append(
                    make.value(*MATERIAL_PROPERTIES[key][:2], scaled)
                )
        for title, values in sets.items():
            make.new("IfcMaterialProperties", title, None, values, made)
        return made

    def _surface(self, name: str, panel: Panel) -> Entity:
        make = self.make
        corners = self.frame.points(panel.nodes)
        vertices = [self.vertices[node] for node in (*panel.nodes, panel.nodes[0])]
        edges = [
            make.new("IfcOrientedEdge", EdgeElement=make.new("IfcEdge", *pair), Orientation=True)
            for pair in pairwise(vertices)
        ]
        axes = axes_towards(
            area_vector(corners), corners[1] - corners[0] if panel.span is None else panel.span
        )
        plane = make.new("IfcPlane", make.axes(corners[0], axes[[1, 2, 0]]))
        face = make.new(
            "IfcFaceSurface",
            [make.new("IfcFaceOuterBound", make.new("IfcEdgeLoop", edges), True)],
            plane,
            True,
        )
        traits = {
            words.ONE_WAY: panel.span is not None,
            words.RIGID_FLOOR: panel.rigid,
            words.RESTRAINING: panel.restrains,
        }
        kind = ", ".join(["load panel", *filter(traits.get, traits)])
        surface = make.product(
            "IfcStructuralSurfaceMember", name, face, ObjectType=kind, PredefinedType="USERDEFINED"
        )
        self.frame.notes.changed(
            message("surfaces are slabs with no thickness, to be made load panels"), name
        )
        for node in panel.nodes:
            self._join(surface, node)
        return surface

    def _load_groups(self) -> list[Entity]:
        make = self.make
        cases = {}
        groups = []
        for name, case in self.frame.cases.items():
            cases[name] = make.rooted(
                "IfcStructuralLoadCase",
                name,
                PredefinedType="LOAD_CASE",
                ActionType={"dead": "PERMANENT_G", "other": "NOTDEFINED"}.get(case.kind, "VARIABLE_Q"),
                ActionSource=next((key for key, kind in SOURCES.items() if kind == case.kind), "NOTDEFINED"),
                SelfWeightCoefficients=(case.weight + 0.0).tolist(),
            )
            make.group(cases[name], [self._action(load) for load in case.loads])
        for name, combination in self.frame.combinations.items():
            purpose = next((key for key, each in PURPOSES.items() if each == combination.purpose), None)
            unknown = {"ActionType": "NOTDEFINED", "ActionSource": "NOTDEFINED"}
            groups.append(
                make.rooted(
                    "IfcStructuralLoadGroup",
                    name,
                    PredefinedType="LOAD_COMBINATION",
                    Purpose=purpose,
                    **unknown,
                )
            )
            for part, factor in combination.factors.items():
                make.rooted(
                    "IfcRelAssignsToGroupByFactor",
                    RelatedObjects=[cases[part]],
                    RelatingGroup=groups[-1],
                    Factor=factor,
                )
        return [*cases.values(), *groups]

    def _action(self, load: Action) -> Entity:
        make = self.make
        item = None
        is_local = getattr(load, "axes", "") == "local"
        turn = KILO * (FROM_Z_UP.T if is_local else np.eye(3))
        kind = "IfcStructuralPointAction"
        more = {}
        match load:
            case NodeAction():
                target = self.nodes[load.node]
                applied = self._applied("SingleForce", KILO * load.forces)
            case SupportMovement():
                target = self.nodes[load.node]
                applied = self._applied("SingleDisplacement", load.movements)
            case PointAction():
                target = self.bars[load.bar]
                applied = self._applied("SingleForce", in_axes(turn, load.forces))
                item = make.vertex(self.frame.point_on(load.bar, load.at))
            case LineAction():
                target = self.bars[load.bar]
                (applied, shape) = self._line_load(load, turn)
                length = "PROJECTED_LENGTH" if load.axes == "projected" else "TRUE_LENGTH"
                kind = "IfcStructuralCurveAction"
                more = {"PredefinedType": shape, "ProjectedOrTrue": length}
            case Heating():
                target = self.bars[load.bar]
                applied = self._temperature(load)
                kind = "IfcStructuralCurveAction"
                more = {"PredefinedType": "CONST"}
            case AreaAction():
                target = self.panels[load.panel]
                applied = self._applied("PlanarForce", KILO * load.intensity)
                kind = "IfcStructuralSurfaceAction"
                more = {"PredefinedType": "CONST", "ProjectedOrTrue": "TRUE_LENGTH"}
        system = "LOCAL_COORDS" if is_local else "GLOBAL_COORDS"
        action = make.product(kind, None, item, AppliedLoad=applied, GlobalOrLocal=system, **more)
        make.rooted(
            "IfcRelConnectsStructuralActivity", RelatingElement=target, RelatedStructuralActivity=action
        )
        return action

    def _temperature(self, load: Heating) -> Entity:
        """A temperature, with its gradient as the difference between the top and the bottom."""
        profile = self.outgoing.sections[self.frame.bars[load.bar].section].profile
        if load.gradient and not profile:
            self.frame.notes.left_out(message("temperature gradients"), load.bar)
        difference = load.gradient * profile.constants.depth if profile else 0.0
        return self._applied("Temperature", [load.temperature, 0.0, difference])

    def _line_load(self, load: LineAction, turn: Array) -> tuple[Entity, str]:
        is_whole = load.start == 0 and load.stop == self.frame.length(load.bar)
        if is_whole and np.array_equal(*load.intensities):
            return self._applied("LinearForce", turn @ load.intensities[0]), "CONST"
        ends = [self._applied("LinearForce", turn @ each) for each in load.intensities]
        return self.make.new(
            "IfcStructuralLoadConfiguration", None, ends, [[load.start], [load.stop]]
        ), "LINEAR"

    def _applied(self, kind: str, values: Array | list[float]) -> Entity:
        return self.make.new(f"IfcStructuralLoad{kind}", None, *(float(each) + 0.0 for each in values))
