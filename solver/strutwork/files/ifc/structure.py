"""The nodes, supports, members and surfaces of an IFC file."""

import math
from itertools import pairwise
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.files.ifc.measures import Measures
from strutwork.files.ifc.opening import Entity, instances, label, reading, relations
from strutwork.files.ifc.sections import Library
from strutwork.files.ifc.shapes import Topology, axes_of, direction, placements
from strutwork.files.neutral.frame import (
    FROM_Z_UP,
    GRAVITY,
    RIGID,
    Bar,
    BoundaryCondition,
    NeutralFrame,
    Panel,
    as_name,
    reordered,
    unused,
)
from strutwork.files.neutral.geometry import area_vector, nearest_on
from strutwork.files.neutral.supports import is_square
from strutwork.messages import message
from strutwork.model.axes import axes_towards, rolled_axes, turned

MEMBER_TYPES = {
    "RIGID_JOINED_MEMBER": "beam",
    "PIN_JOINED_MEMBER": "truss",
    "TENSION_MEMBER": "tension",
    "CABLE": "tension",
    "COMPRESSION_MEMBER": "compression",
}
# Words in a type or a condition's name, for what IFC has no attribute for.
RIGID_LINK, ONE_WAY, RIGID_FLOOR, RESTRAINING = "rigid link", "one way", "rigid floor", "holds flanges"
ONLY = {"compression": "compression only", "tension": "tension only"}

_CENTRED = (None, 0, 5, 10, 15)


class StructureReader:
    """Fills the frame as it is made. `names` has the frame's name for each entity's number."""

    def __init__(self, file: Any, measures: Measures, frame: NeutralFrame) -> None:
        self.frame, self.measures = frame, measures
        self.names: dict[int, str] = {}
        self.axes = _shared_axes(file)
        # For each bar, the distance from its first node to where its edge starts, and the edge's length.
        self.edges: dict[str, tuple[float, float]] = {}
        # For each bar, what takes components in its local axes to the frame's.
        self.to_local: dict[str, Array] = {}
        self.node_axes: dict[str, Array] = {}
        self.panel_axes: dict[str, Array] = {}
        self._library = Library(file, measures, frame)
        self._joints = relations(file, "IfcRelConnectsStructuralMember", "RelatingStructuralMember")
        self._associations = relations(file, "IfcRelAssociates", "RelatedObjects")
        self._types = relations(file, "IfcRelDefinesByType", "RelatedObjects")
        for kind, add in (
            ("IfcStructuralConnection", self._add_connection),
            ("IfcStructuralCurveMember", self._add_member),
            ("IfcStructuralSurfaceMember", self._add_surface),
        ):
            for entity in instances(file, kind):
                with reading(entity):
                    add(entity)

    def _add_connection(self, connection: Entity) -> None:
        frame, condition = self.frame, connection.AppliedCondition
        if not connection.is_a("IfcStructuralPointConnection"):
            if condition:
                frame.notes.left_out(message("supports along lines and under surfaces"), label(connection))
            return
        placed = Topology(connection, self.measures)
        vertex = placed.item("IfcVertexPoint") or placed.item("IfcCartesianPoint")
        if not (vertex or connection.ObjectPlacement):
            raise InputError("it has no place")
        node = frame.add_node(label(connection), placed.point(vertex) if vertex else placed.origin)
        self.names[connection.id()] = node
        axes = self.node_axes[node] = (
            axes_of(getattr(connection, "ConditionCoordinateSystem", None)) @ placed.axes
        )
        if condition:
            only = next((sense for sense, word in ONLY.items() if condition.Name == word), None)
            frame.supports.append(BoundaryCondition(node, self._stiffness(condition, 0.0), axes, only))

    def _stiffness(self, condition: Entity, unstated: float) -> Array:
        """IFC4 has true, false or a number for each. IFC2X3 has a number, which is −1 for rigid."""
        if not condition.is_a("IfcBoundaryNodeCondition"):
            raise InputError("the condition at a point must be an IfcBoundaryNodeCondition")
        found = []
        for index in range(6):
            value = getattr(condition[index + 1], "wrappedValue", condition[index + 1])
            if value is None or isinstance(value, bool):
                found.append({None: unstated, True: RIGID, False: 0.0}[value])
            else:
                spring = self.measures.value(
                    value, "LINEARSTIFFNESSUNIT" if index < 3 else "ROTATIONALSTIFFNESSUNIT"
                )
                found.append(RIGID if spring < 0 else spring)
        return np.array(found)

    def _add_member(self, member: Entity) -> None:
        frame, placed = self.frame, Topology(member, self.measures)
        name = unused(label(member), frame.bars)
        if (edge := placed.item("IfcEdge")) is None:
            frame.notes.left_out(message("members that have no edge"), name)
            return
        path, is_true = placed.path(edge)
        if not np.linalg.norm(np.diff(path, axis=0), axis=1).all():
            raise InputError("it has no length")
        if len(path) > 2:
            frame.notes.changed(message("curves are runs of straight members"), name)
        elif not is_true:
            frame.notes.changed(message("splines and circles run straight from node to node"), name)
        profile, material, section, up = self._made_of(member, name)
        # A profile's own position may turn it about the member.
        turn = axes_of(getattr(profile, "Position", None))[0]
        towards = [
            up @ placed.axes if up is not None else rolled_axes(b - a, 0.0)[1] for a, b in pairwise(path)
        ]
        unturned = [axes_towards(b - a, each) for (a, b), each in zip(pairwise(path), towards, strict=True)]
        angle = math.degrees(math.atan2(turn[1], turn[0]))
        bar = Bar([], [turned(axes, angle)[1] for axes in unturned], kind="rigid")
        if as_name(member.ObjectType).lower() != RIGID_LINK:
            bar.kind = MEMBER_TYPES.get(member.PredefinedType, "beam")
            bar.section, bar.material = (
                self._library.section(profile, section),
                self._library.material(material),
            )
        frame.bars[name], self.names[member.id()] = bar, name
        self.to_local[name] = turned(np.eye(3), angle) @ FROM_Z_UP
        self._connect(
            name,
            path,
            [
                each
                for each in self._joints[member.id()]
                if each.RelatedStructuralConnection.id() in self.names
            ],
        )

    def _made_of(self, member: Entity, name: str) -> tuple[Entity, Entity, str, Array | None]:
        """The profile, the material, a name for the section, and the direction of local z."""
        profile, material, section, axis = None, None, "", getattr(member, "Axis", None)
        for relation in self._associated(member):
            if relation.is_a("IfcRelAssociatesProfileProperties"):
                profile = relation.RelatingProfileProperties.ProfileDefinition
                axis = (
                    relation.ProfileOrientation
                    if hasattr(relation.ProfileOrientation, "DirectionRatios")
                    else None
                )
                if relation.ProfileOrientation and not axis:
                    self.frame.notes.left_out(message("rolls that are given as an angle from no axis"), name)
            elif relation.is_a("IfcRelAssociatesMaterial"):
                material = relation.RelatingMaterial
        if material and material.is_a("IfcMaterialProfileSetUsage"):
            if material.CardinalPoint not in _CENTRED:
                self.frame.notes.left_out(
                    message("insertion points: each centroid lies on its member's line"), name
                )
            if material.is_a("IfcMaterialProfileSetUsageTapering"):
                self.frame.notes.left_out(
                    message("haunches and tapers: such a member has its one named section"), name
                )
            material = material.ForProfileSet
        if material and material.is_a("IfcMaterialProfileSet"):
            material, *others = material.MaterialProfiles
            if others:
                self.frame.notes.left_out(message("all but the first profile of composite members"), name)
        if material and material.is_a("IfcMaterialProfile"):
            section = as_name(material.Name) if self.frame.exact else ""
            profile, material = material.Profile, material.Material
        if material and material.is_a("IfcMaterialList"):
            material = material.Materials[0]
        return profile, material, section, direction(axis) if axis else None

    def _associated(self, member: Entity) -> list[Entity]:
        """Its type's associations, and then its own, which count for more."""
        owners = [*(relation.RelatingType for relation in self._types[member.id()]), member]
        return [relation for owner in owners for relation in self._associations[owner.id()]]

    def _connect(self, name: str, path: Array, joints: list[Entity]) -> None:
        """A bar runs between its nodes, though its edge may stop short of them or lie beside them."""
        frame, bar = self.frame, self.frame.bars[name]
        length = float(np.linalg.norm(np.diff(path, axis=0), axis=1).sum())
        nodes = [self.names[joint.RelatedStructuralConnection.id()] for joint in joints]
        alongs, gaps = nearest_on(path, frame.points(nodes).reshape(-1, 3))
        ends, others = [], list(range(len(joints)))
        for side, (corner, at) in enumerate(((path[0], 0.0), (path[-1], length))):
            # A node that lies on the edge, away from its end, is an inner one.
            near = [
                k
                for k in others
                if abs(alongs[k] - at) < (length / 4 if gaps[k] > 1e-3 else min(1e-3, length / 4))
            ]
            if near:
                nearest = min(near, key=lambda k: np.linalg.norm(frame.nodes[nodes[k]] - corner))
                others.remove(nearest)
                bar.releases[side] = self._releases(name, joints[nearest])
            ends.append(nodes[nearest] if near else frame.add_node(f"{name}/{side + 1}", corner))
        bar.nodes = [
            ends[0],
            *(frame.add_node(f"{name}/{k}", point) for k, point in enumerate(path[1:-1], 3)),
            ends[1],
        ]
        for k in others:
            if (self._releases(name, joints[k]) != RIGID).any():
                frame.notes.left_out(message("releases between the ends of a member"), name)
            bar.inner_nodes.append(nodes[k])
        points = frame.points(bar.nodes)
        if not np.linalg.norm(np.diff(points, axis=0), axis=1).all():
            raise InputError("its two ends are joined to one place")
        for side, stretch in ((0, points[:2]), (-1, points[-2:])):
            bar.offsets[side] = axes_towards(stretch[1] - stretch[0], bar.depths[side]) @ (
                path[side] - points[side]
            )
        self.edges[name] = float(bar.offsets[0, 0]), length
        if np.abs(bar.offsets[:, 0]).max() > 1e-3:
            frame.notes.changed(message("members that stop short of their nodes reach them"), name)
        bar.offsets[:, 0] = 0.0

    def _releases(self, name: str, joint: Entity) -> Array:
        if not joint.AppliedCondition:
            return np.full(6, RIGID)
        stiffness = self._stiffness(joint.AppliedCondition, RIGID)
        own = axes_of(joint.ConditionCoordinateSystem) @ self.to_local[name].T
        if not is_square(own, stiffness):
            self.frame.notes.changed(
                message("releases in skew axes act about the section's nearest ones"), name
            )
        return reordered(own.T, stiffness)

    def _add_surface(self, surface: Entity) -> None:
        frame, placed = self.frame, Topology(surface, self.measures)
        name, kind = unused(label(surface), frame.panels), as_name(surface.ObjectType).lower()
        if surface.Thickness or not frame.exact:
            frame.notes.left_out(message("the stiffness of slabs and walls"), name)
        if (face := placed.item("IfcFace")) is None:
            return
        if len(face.Bounds) > 1:
            frame.notes.left_out(message("openings, over which their surfaces are loaded too"), name)
        panel = frame.panels[name] = Panel([], rigid=RIGID_FLOOR in kind, restrains=RESTRAINING in kind)
        joined = (joint.RelatedStructuralConnection.id() for joint in self._joints[surface.id()])
        known = {
            frame.nodes[self.names[each]].tobytes(): self.names[each] for each in joined if each in self.names
        }
        corners = placed.outline(face)
        panel.nodes = [
            known.get(each.tobytes()) or frame.add_node(f"{name}/{k}", each)
            for k, each in enumerate(corners, 1)
        ]
        plane = getattr(getattr(face, "FaceSurface", None), "Position", None)
        axes = (
            axes_of(plane) @ placed.axes
            if plane
            else axes_towards(area_vector(corners), corners[1] - corners[0])[[1, 2, 0]]
        )
        self.panel_axes[name] = axes if getattr(face, "SameSense", True) else axes * [[1], [-1], [-1]]
        panel.span = axes[0] if ONE_WAY in kind else None
        panel.weight = (
            GRAVITY * self.measures.value(surface.Thickness, "LENGTHUNIT") * self._density(surface, name)
        )
        self.names[surface.id()] = name

    def _density(self, surface: Entity, name: str) -> float:
        for relation in self._associated(surface)[::-1]:
            material = getattr(relation, "RelatingMaterial", None)
            layers = getattr(getattr(material, "ForLayerSet", material), "MaterialLayers", None)
            material = layers[0].Material if layers else material
            if material and (density := self._library.constant(material, "density")):
                return density
        if surface.Thickness:
            self.frame.notes.left_out(
                message("the weight of slabs of unknown density or varying thickness"), name
            )
        return 0.0


def _shared_axes(file: Any) -> Array:
    """The global axes of the analysis model, as rows in the world's."""
    axes = np.eye(3)
    for model in instances(file, "IfcStructuralAnalysisModel")[:1]:
        with reading(model):
            for placement in placements(getattr(model, "SharedPlacement", None)):
                axes = axes @ axes_of(placement)
    return axes
