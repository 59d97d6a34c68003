"""The nodes, supports, members and surfaces of an IFC file."""

from itertools import pairwise
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.files.ifc.measures import Measures
from strutwork.files.ifc.opening import Entity, instances, label, reading, relations
from strutwork.files.ifc.sections import CENTRED, Library, MadeOf
from strutwork.files.ifc.shapes import PlacedProduct, Space, axes_of, direction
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
from strutwork.files.neutral.sections import TakenSection
from strutwork.files.neutral.supports import is_square
from strutwork.messages import message
from strutwork.model.axes import axes_towards, rolled_axes

MEMBER_TYPES = {
    "RIGID_JOINED_MEMBER": "beam",
    "PIN_JOINED_MEMBER": "truss",
    "TENSION_MEMBER": "tension",
    "CABLE": "tension",
    "COMPRESSION_MEMBER": "compression",
}
# Words in a type or a condition's name, for what IFC has no attribute for.
RIGID_LINK = "rigid link"
ONE_WAY = "one way"
RIGID_FLOOR = "rigid floor"
RESTRAINING = "holds flanges"
ONLY = {"compression": "compression only", "tension": "tension only"}

_CENTROID = 10


class StructureReader:
    """A reader that fills the frame as it is made. `names` has the frame's name for each entity's number."""

    def __init__(self, file: Any, measures: Measures, frame: NeutralFrame) -> None:
        self.frame = frame
        self.measures = measures
        self.names: dict[int, str] = {}
        self.axes = _shared_axes(file, measures)
        # For each bar, the distance from its first node to where its edge starts, and the edge's length.
        self.edges: dict[str, tuple[float, float]] = {}
        self.sections: dict[str, TakenSection] = {}
        self.node_axes: dict[str, Array] = {}
        self.panel_axes: dict[str, Array] = {}
        self._library = Library(file, measures, frame)
        self._joints = relations(file, "IfcRelConnectsStructuralMember", "RelatingStructuralMember")
        self._parts = relations(file, "IfcRelAggregates", "RelatingObject")
        for kind, add in (
            ("IfcStructuralConnection", self._add_connection),
            ("IfcStructuralCurveMember", self._add_member),
            ("IfcStructuralSurfaceMember", self._add_surface),
        ):
            for entity in instances(file, kind):
                with reading(entity):
                    add(entity)

    def _add_connection(self, connection: Entity) -> None:
        frame = self.frame
        condition = connection.AppliedCondition
        if not connection.is_a("IfcStructuralPointConnection"):
            if condition:
                frame.notes.left_out(message("supports along lines and under surfaces"), label(connection))
            return
        placed = PlacedProduct(connection, self.measures)
        vertex, space = placed.find("IfcVertexPoint", "IfcCartesianPoint")
        if not (vertex or connection.ObjectPlacement):
            raise InputError(message("it has no place"))
        node = frame.add_node(label(connection), space.point(vertex) if vertex else space.origin)
        self.names[connection.id()] = node
        axes = self.node_axes[node] = (
            axes_of(getattr(connection, "ConditionCoordinateSystem", None)) @ placed.space.axes
        )
        if condition:
            only = next((sense for sense, word in ONLY.items() if condition.Name == word), None)
            frame.supports.append(BoundaryCondition(node, self._stiffness(condition, 0.0), axes, only))

    def _stiffness(self, condition: Entity, unstated: float) -> Array:
        """Six stiffnesses. IFC4 has true, false or a number for each, and IFC2X3 a number, −1 for rigid."""
        if not condition.is_a("IfcBoundaryNodeCondition"):
            raise InputError(message("the condition at a point must be an IfcBoundaryNodeCondition"))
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
        frame = self.frame
        placed = PlacedProduct(member, self.measures)
        name = unused(label(member), frame.bars)
        if self._parts[member.id()]:
            frame.notes.changed(message("members that are made of others are taken as those"), name)
            return
        edge, space = placed.find("IfcEdge")
        if edge is None:
            frame.notes.left_out(message("members that have no edge"), name)
            return
        path, is_true = space.path(edge)
        if not np.linalg.norm(np.diff(path, axis=0), axis=1).all():
            raise InputError(message("it has no length"))
        if len(path) > 2:
            frame.notes.changed(message("curves are runs of straight members"), name)
        elif not is_true:
            frame.notes.changed(message("splines and circles run straight from node to node"), name)
        made_of = self._library.made_of(member)
        up = self._local_z(member, made_of, name)
        depths = [
            rolled_axes(end - start, 0.0)[1]
            if up is None
            else axes_towards(end - start, up @ placed.space.axes)[1]
            for start, end in pairwise(path)
        ]
        frame.bars[name] = Bar([], depths, kind="rigid")
        self.names[member.id()] = name
        joints = self._joints[member.id()]
        self._connect(
            name, path, [each for each in joints if each.RelatedStructuralConnection.id() in self.names]
        )
        if as_name(member.ObjectType).lower() != RIGID_LINK:
            frame.bars[name].kind = MEMBER_TYPES.get(member.PredefinedType, "beam")
            self._add_section(name, made_of)

    def _local_z(self, member: Entity, made_of: MadeOf, name: str) -> Array | None:
        """The direction that the member's local z lies towards, if the file gives one."""
        if hasattr(made_of.orientation, "DirectionRatios"):
            return direction(made_of.orientation)
        if getattr(made_of.orientation, "wrappedValue", None):
            self.frame.notes.left_out(message("rolls that are given as an angle from no axis"), name)
        return direction(member.Axis) if getattr(member, "Axis", None) else None

    def _add_section(self, name: str, made_of: MadeOf) -> None:
        bar = self.frame.bars[name]
        section = self._library.section(made_of.profile, made_of.name if self.frame.exact else "")
        bar.section = section.name
        bar.material = self._library.material(made_of.material)
        bar.turn = section.taken.turn
        self.sections[name] = section.taken
        # Point 10 says that the centroid lies on the line, wherever an outline was drawn.
        if made_of.cardinal_point != _CENTROID or hasattr(made_of.profile, "Position"):
            bar.offsets[:, [2, 1]] += section.offset
        if made_of.cardinal_point not in CENTRED and not section.offset.any():
            self.frame.notes.left_out(
                message("insertion points: each centroid lies on its member's line"), name
            )

    def _connect(self, name: str, path: Array, joints: list[Entity]) -> None:
        """Make a bar run between its nodes, though its edge may stop short of them or lie beside them."""
        frame = self.frame
        bar = frame.bars[name]
        length = float(np.linalg.norm(np.diff(path, axis=0), axis=1).sum())
        nodes = [self.names[joint.RelatedStructuralConnection.id()] for joint in joints]
        alongs, gaps = nearest_on(path, frame.points(nodes).reshape(-1, 3))
        ends = []
        others = list(range(len(joints)))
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
            raise InputError(message("its two ends are joined to one place"))
        for side, stretch in ((0, points[:2]), (-1, points[-2:])):
            bar.offsets[side] = axes_towards(stretch[1] - stretch[0], bar.depths[side]) @ (
                path[side] - points[side]
            )
        self.edges[name] = float(bar.offsets[0, 0]), length
        if np.abs(bar.offsets[:, 0]).max() > 1e-3:
            frame.notes.changed(message("members that stop short of their nodes reach them"), name)
        if not np.abs(bar.offsets).max() > 1e-3 and any(map(self._states_eccentricity, joints)):
            frame.notes.left_out(
                message("eccentricities of joints that their members' edges do not show"), name
            )
        bar.offsets[:, 0] = 0.0

    def _states_eccentricity(self, joint: Entity) -> bool:
        constraint = getattr(joint, "ConnectionConstraint", None)
        stated = (getattr(constraint, f"EccentricityIn{axis}", None) for axis in "XYZ")
        return any(abs(self.measures.value(each, "LENGTHUNIT")) > 1e-3 for each in stated)

    def _releases(self, name: str, joint: Entity) -> Array:
        if not joint.AppliedCondition:
            return np.full(6, RIGID)
        stiffness = self._stiffness(joint.AppliedCondition, RIGID)
        own = axes_of(joint.ConditionCoordinateSystem) @ FROM_Z_UP.T
        if not is_square(own, stiffness):
            self.frame.notes.changed(
                message("releases in skew axes act about the section's nearest ones"), name
            )
        return reordered(own.T, stiffness)

    def _add_surface(self, surface: Entity) -> None:
        frame = self.frame
        name = unused(label(surface), frame.panels)
        kind = as_name(surface.ObjectType).lower()
        face, space = PlacedProduct(surface, self.measures).find("IfcFace")
        if surface.Thickness or not frame.exact:
            frame.notes.left_out(message("the stiffness of slabs and walls"), name)
        if face is None:
            return
        if len(face.Bounds) > 1:
            frame.notes.left_out(message("openings, over which their surfaces are loaded too"), name)
        panel = frame.panels[name] = Panel([], rigid=RIGID_FLOOR in kind, restrains=RESTRAINING in kind)
        joined = (joint.RelatedStructuralConnection.id() for joint in self._joints[surface.id()])
        known = {
            frame.nodes[self.names[each]].tobytes(): self.names[each] for each in joined if each in self.names
        }
        corners = space.outline(face)
        panel.nodes = [
            known.get(each.tobytes()) or frame.add_node(f"{name}/{k}", each)
            for k, each in enumerate(corners, 1)
        ]
        plane = getattr(getattr(face, "FaceSurface", None), "Position", None)
        axes = (
            space.at(plane).axes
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
        for relation in self._library.associated(surface)[::-1]:
            material = getattr(relation, "RelatingMaterial", None)
            layers = getattr(getattr(material, "ForLayerSet", material), "MaterialLayers", None)
            if layers and len(layers) > 1:
                self.frame.notes.changed(message("slabs of several layers weigh as their first"), name)
            material = layers[0].Material if layers else material
            if material and (density := self._library.constant(material, "density")):
                return density
        if surface.Thickness:
            self.frame.notes.left_out(
                message("the weight of slabs of unknown density or varying thickness"), name
            )
        return 0.0


def _shared_axes(file: Any, measures: Measures) -> Array:
    """The global axes of the analysis model, as rows in the world's."""
    for model in instances(file, "IfcStructuralAnalysisModel")[:1]:
        with reading(model):
            return Space(measures).at_object(getattr(model, "SharedPlacement", None)).axes
    return np.eye(3)
