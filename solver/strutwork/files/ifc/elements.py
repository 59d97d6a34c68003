"""The axes of the beams, columns and members of a building, from their solids or from their axis curves."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.files.ifc import meshes
from strutwork.files.ifc.curves import polyline
from strutwork.files.ifc.measures import Measures
from strutwork.files.ifc.opening import Entity, instances, label, reading, relations
from strutwork.files.ifc.profiles import drawn
from strutwork.files.ifc.sections import CENTRED, Library, MadeOf
from strutwork.files.ifc.shapes import PlacedProduct, Space, direction
from strutwork.files.neutral import outlines
from strutwork.files.neutral.frame import NeutralFrame, as_name
from strutwork.files.neutral.geometry import CHORD_ANGLE, inside
from strutwork.files.neutral.sections import Described, drawn_outline, named_profile
from strutwork.messages import message
from strutwork.model.axes import axes_towards, cross, rolled_axes, turned

LINEAR_KINDS = ("IfcBeam", "IfcColumn", "IfcMember")
_NOT_LOAD_BEARING = ("IfcCurtainWall", "IfcRailing")
_CONTAINMENTS = (
    ("IfcRelAggregates", "RelatingObject", "RelatedObjects"),
    ("IfcRelContainedInSpatialStructure", "RelatingStructure", "RelatedElements"),
    ("IfcRelAssignsToGroup", "RelatingGroup", "RelatedObjects"),
)
# The places along a solid at which it is cut. No modeller puts a vertex at just these.
_STATIONS = (0.2813, 0.5077, 0.7291)
_SAME_LINE = 1e-3


class _Run(NamedTuple):
    """A solid as a section that runs along `points`. `depth` is the local y at the first of them."""

    points: Array
    depth: Array
    section: Described


@dataclass(frozen=True, eq=False)
class ElementAxis:
    """The line through the centroids of an element, in metres. `depth` points up its section at its start.

    `section` and `material` are names in the reader's frame, and `size` is the section's greater extent.
    It `is_symmetric` if half a turn leaves it the same.
    """

    points: Array
    depth: Array
    section: str
    material: str
    size: float
    is_symmetric: bool
    named: str
    """The catalogue's profile that the element is named for, if any."""


class ElementReader:
    """Finds the axes of a file's elements. Their sections, materials and notes go into `frame`."""

    def __init__(self, file: Any) -> None:
        self.frame = NeutralFrame()
        self._measures = Measures(file)
        self._library = Library(file, self._measures, self.frame)
        self._wholes = relations(file, "IfcRelAggregates", "RelatedObjects")
        self._elements = instances(file, "IfcElement")
        self._parts: dict[int, set[int]] = defaultdict(set)
        for kind, whole, parts in _CONTAINMENTS:
            for relation in instances(file, kind):
                with reading(relation):
                    self._parts[getattr(relation, whole).id()] |= {
                        each.id() for each in getattr(relation, parts)
                    }
        self._openings = relations(file, "IfcRelVoidsElement", "RelatingBuildingElement")

    def elements_in(self, number: int) -> list[Entity]:
        """The elements in the entity of this number, such as a storey, with itself if it is one."""
        inside = {number}
        unopened = [number]
        while unopened:
            parts = self._parts.get(unopened.pop(), set()) - inside
            inside |= parts
            unopened += parts
        return [element for element in self._elements if element.id() in inside]

    def _is_linear(self, element: Entity) -> bool:
        """Whether it is a beam, a column or a member, and no part of a glazed wall or of a railing."""
        with reading(element):
            wholes = [each.RelatingObject for each in self._wholes[element.id()]]
            return (
                any(map(element.is_a, LINEAR_KINDS))
                and getattr(element, "PredefinedType", None) != "MULLION"
                and not any(whole.is_a(kind) for whole in wholes for kind in _NOT_LOAD_BEARING)
            )

    def axes(self, element: Entity) -> list[ElementAxis]:
        """The axes of a beam, a column or a member. Any other that has a shape is noted as left out."""
        notes = self.frame.notes
        if not element.Representation or element.is_a("IfcFeatureElement"):
            return []
        if not self._is_linear(element):
            notes.left_out(
                message("elements that are no beam, column or member, with their weight and stiffness"),
                element.is_a(),
            )
            return []
        try:
            found = self._axes(element)
        except InputError:
            # Among a building's thousands of elements, one that cannot be read need not cost the rest.
            found = []
        if not found:
            notes.left_out(
                message("beams, columns and members whose axis or section is unknown"), name_of(element)
            )
        return found

    def _axes(self, element: Entity) -> list[ElementAxis]:
        """The axis of each of its solids, or else its axis curve. There is none if its section is unknown."""
        with reading(element):
            placed = PlacedProduct(element, self._measures)
            made_of = self._library.made_of(element)
            runs = self._of_solids(element, placed) or self._of_curve(element, placed, made_of)
            if runs and self._openings[element.id()]:
                self.frame.notes.left_out(message("openings and notches in members"), name_of(element))
            names = [
                as_name(made_of.profile and made_of.profile.ProfileName),
                *self._library.names_of(element),
            ]
            material = self._library.material(made_of.material) if runs else ""
            return [self._axis(run, names, material, name_of(element)) for run in runs]

    def _axis(self, run: _Run, names: list[str], material: str, element: str) -> ElementAxis:
        candidates = [run.section.profile, *names]
        name = next(filter(named_profile, candidates), None) or next(filter(None, candidates), element)
        section, taken = self._library.take(
            name.rpartition(":")[2] or name, replace(run.section, profile=name)
        )
        named = named_profile(name)
        depth = turned(axes_towards(run.points[1] - run.points[0], run.depth), taken.turn)[1]
        is_symmetric = not len(taken.points) or np.allclose(
            taken.points.min(axis=0), -taken.points.max(axis=0), atol=1e-4
        )
        return ElementAxis(
            run.points,
            depth,
            section,
            material,
            max(taken.depth, taken.width),
            bool(is_symmetric),
            named.name if named else "",
        )

    def _of_solids(self, element: Entity, placed: PlacedProduct) -> list[_Run]:
        runs = []
        items = placed.items("Body") or placed.items("Body-FallBack", None)
        for item, space in items:
            if run := self._of_solid(element, item, space):
                runs.append(run)
        if runs and len(runs) < len(items):
            self.frame.notes.left_out(message("parts of members that have no axis"), name_of(element))
        return self._merged(element, runs)

    def _of_solid(self, element: Entity, item: Entity, space: Space) -> _Run | None:
        cutters: list[Entity] = []
        while item.is_a("IfcBooleanResult") or item.is_a("IfcCsgSolid"):
            if len(cutters) > 10 * limits.NESTING:
                raise InputError(message("its solid is cut from itself"))
            cutters.append(getattr(item, "SecondOperand", None))
            item = getattr(item, "FirstOperand", None) or item.TreeRootExpression
        if item.is_a("IfcSweptAreaSolid"):
            if hasattr(item, "EndSweptArea"):
                text = message("haunches and tapers: such a member has its smaller section")
                self.frame.notes.left_out(text, name_of(element))
            run = _swept(item, space)
        elif item.is_a("IfcSweptDiskSolid"):
            run = _swept_disk(item, space)
        else:
            run = self._of_faces(element, meshes.faces_of(item, space))
        for cutter in filter(None, cutters):
            if run and (clipped := _clipped(run, cutter, space)):
                run = clipped
            elif run:
                self.frame.notes.left_out(message("openings and notches in members"), name_of(element))
        return run if run and len(run.points) > 1 and np.ptp(run.points, axis=0).max() > _SAME_LINE else None

    def _of_faces(self, element: Entity, faces: list[meshes.Face]) -> _Run | None:
        """The straight run of a solid that is given by its faces, with the least of three cross-sections."""
        if not faces:
            return None
        corners = np.vstack([loop for face in faces for loop in face])
        if not np.ptp(corners, axis=0).any():
            return None
        origin = corners.mean(axis=0)
        faces = [[loop - origin for loop in face] for face in faces]
        axes = rolled_axes(_forwards(meshes.length_direction(faces)), 0.0)
        alongs = (corners - origin) @ axes[0]
        cuts = [meshes.cross_section(faces, axes, alongs.min() + np.ptp(alongs) * each) for each in _STATIONS]
        if not all(cuts):
            return None
        areas, centres, _ = zip(*map(outlines.moments, cuts), strict=True)
        least = int(np.argmin(areas))
        size = np.ptp(cuts[least][0], axis=0).max()
        if not areas[least] or np.ptp(centres, axis=0).max() > size / 4:
            return None  # it is curved or cranked
        if max(areas) > 1.02 * areas[least]:
            text = message("haunches and tapers: such a member has its smaller section")
            self.frame.notes.left_out(text, name_of(element))
        line = origin + centres[least] @ axes[[2, 1]]
        points = line + np.outer([alongs.min(), alongs.max()], axes[0])
        return _Run(points, axes[1], Described(loops=cuts[least]))

    def _merged(self, element: Entity, runs: list[_Run]) -> list[_Run]:
        """The runs, with one for the plates of a girder or for a solid written twice, and none for cleats."""
        lengths = [np.linalg.norm(np.diff(run.points, axis=0), axis=1).sum() for run in runs]
        kept: list[list[_Run]] = []
        for length, run in sorted(
            zip(lengths, runs, strict=True), key=lambda each: (-round(each[0], 2), -_size(each[1]))
        ):
            if beside := next((group for group in kept if _lies_beside(run, group[0])), None):
                beside.append(run)
            elif group := next((group for group in kept if _continues(run, group[0])), None):
                group[0] = _lengthened(group[0], run)
            elif length > max(lengths) / 10 and length > _size(run):
                kept.append([run])
            elif kept:
                self.frame.notes.left_out(message("plates and cleats on members"), name_of(element))
            else:
                kept.append([run])
        return [_built_up(group) for group in kept]

    def _of_curve(self, element: Entity, placed: PlacedProduct, made_of: MadeOf) -> list[_Run]:
        curves = [polyline(item, space) for item, space in placed.items("Axis")]
        named = next(filter(named_profile, self._library.names_of(element)), None)
        if not (made_of.profile or named):
            return []
        section = (
            drawn(made_of.profile, self._measures).section if made_of.profile else Described(named or "")
        )
        runs = []
        for points in (each for each in curves if len(each) > 1):
            # A standard beam runs along its own z, with y up. Others run along x or y, with z up.
            _, y, z = placed.space.axes
            along = (points[1] - points[0]) / np.linalg.norm(points[1] - points[0])
            runs.append(_Run(points, y if abs(along @ z) > 0.9 else z, section))
            if made_of.cardinal_point not in CENTRED or not made_of.profile:
                text = message("insertion points: each centroid lies on its member's line")
                self.frame.notes.left_out(text, name_of(element))
        return runs


def name_of(element: Entity) -> str:
    """A short name. Revit's are the family, the type and a number, apart by colons."""
    kind = element.is_a().removeprefix("Ifc").removesuffix("StandardCase")
    family, _, number = label(element).rpartition(":")
    return f"{kind} {number}" if (family and number.isdigit()) or number.startswith("#") else label(element)


def _swept(solid: Entity, space: Space) -> _Run | None:
    """The run of a profile that is extruded or revolved."""
    own = space.at(solid.Position)
    scales = np.linalg.norm(own.axes, axis=1)
    profiles = [solid.SweptArea, *([solid.EndSweptArea] if hasattr(solid, "EndSweptArea") else [])]
    # In the solid's own axes the member runs along +z with y up, so that its z is the profile's −x.
    found = [drawn(each, space.measures) for each in profiles]
    if not all(drawn_outline(each.section) for each in found):
        return None
    section, (across, up), _ = min(found, key=lambda each: outlines.moments(drawn_outline(each.section))[0])
    start = np.array([-across, up, 0.0])
    if solid.is_a("IfcExtrudedAreaSolid"):
        extrusion = direction(solid.ExtrudedDirection) * space.measures.value(solid.Depth, "LENGTHUNIT")
        path = np.array([start, start + extrusion])
    elif solid.is_a("IfcRevolvedAreaSolid"):
        path = _revolved(start, solid, Space(space.measures))
    else:
        return None
    points = own.origin + path @ own.axes
    along = points[1] - points[0]
    if not along.any():
        return None
    axes = axes_towards(along, own.axes[1])
    # From the profile's plane, across and up, to the plane that is square to the member.
    projection = np.array([-own.axes[0], own.axes[1]]) @ axes[[2, 1]].T
    is_square = np.allclose(np.abs(projection), np.eye(2), atol=CHORD_ANGLE**2) and np.allclose(scales[:2], 1)
    if not is_square:
        loops = [
            outlines.wound(loop @ projection, index > 0) for index, loop in enumerate(drawn_outline(section))
        ]
        section = Described(section.profile, loops=loops)
    elif projection[0, 0] < 0:
        section = replace(
            section,
            loops=outlines.mirrored(section.loops),
            turn=-section.turn,
            is_mirrored=not section.is_mirrored,
        )
    return _lengthwise(_Run(points, axes[1], section))


def _lengthwise(run: _Run) -> _Run | None:
    """The run of a solid that may be extruded across its length, as a beam that is drawn in plan is."""
    length = float(np.linalg.norm(run.points[-1] - run.points[0]))
    if len(run.points) > 2 or _size(run) < 2 * length:
        return run
    axes = axes_towards(run.points[1] - run.points[0], run.depth)
    loops = drawn_outline(run.section)
    turn = outlines.square_turns(loops)[0]
    sides = np.ptp(outlines.turned_by(loops, -turn)[0], axis=0)
    if len(loops) > 1 or outlines.moments(loops)[0] < 0.9 * sides.prod() or sides.max() < 2 * sides.min():
        return None
    along = _forwards(turned(axes, turn)[[2, 1]][sides.argmax()])
    points = run.points.mean(axis=0) + np.outer([-0.5, 0.5], along) * sides.max()
    dimensions = {"b": round(float(sides.min()), 6), "h": round(length, 6)}
    return _Run(points, axes[0], Described(shape="rectangle", dimensions=dimensions))


def _revolved(start: Array, solid: Entity, space: Space) -> Array:
    centre = space.point(solid.Axis.Location)
    axis = direction(solid.Axis.Axis, np.array([0.0, 0.0, 1.0]))
    centre = centre + axis * (axis @ (start - centre))
    sweep = float(np.clip(space.measures.value(solid.Angle, "PLANEANGLEUNIT"), -math.tau, math.tau))
    angles = np.linspace(0, sweep, max(math.ceil(abs(sweep) / CHORD_ANGLE - 1e-9), 1) + 1)[:, None]
    return centre + np.cos(angles) * (start - centre) + np.sin(angles) * cross(axis, start - centre)


def _swept_disk(solid: Entity, space: Space) -> _Run | None:
    points = polyline(solid.Directrix, space)
    if len(points) < 2:
        return None
    scale = float(np.linalg.norm(space.axes[0]))
    outer, inner = (
        scale * space.measures.value(each, "LENGTHUNIT") for each in (solid.Radius, solid.InnerRadius)
    )
    shape, wall = ("tube", {"t": outer - inner}) if inner else ("circle", {})
    depth = rolled_axes(points[1] - points[0], 0.0)[1]
    return _Run(points, depth, Described(shape=shape, dimensions={"d": 2 * outer, **wall}))


def _clipped(run: _Run, cutter: Entity, space: Space) -> _Run | None:
    """The run up to the plane that cuts off one of its ends. None if the cut is of another kind."""
    if not cutter.is_a("IfcHalfSpaceSolid") or not cutter.BaseSurface.is_a("IfcPlane") or len(run.points) > 2:
        return None
    plane = space.at(cutter.BaseSurface.Position)
    # What is kept lies on the normal's side where the flag agrees.
    normal = plane.axes[2] * (1 if cutter.AgreementFlag else -1)
    heights = (run.points - plane.origin) @ normal
    along = run.points[1] - run.points[0]
    if abs(along @ normal) < 0.2 * np.linalg.norm(along) * np.linalg.norm(normal) or heights.max() <= 0:
        return None
    if heights.min() >= 0:
        return run
    meeting = run.points[0] + along * heights[0] / (heights[0] - heights[1])
    if cutter.is_a("IfcPolygonalBoundedHalfSpace"):
        prism = space.at(cutter.Position)
        bound = (polyline(cutter.PolygonalBoundary, prism) - prism.origin) @ prism.axes[:2].T
        lost = (meeting + run.points[heights.argmin()]) / 2
        if not inside(bound, ((lost - prism.origin) @ prism.axes[:2].T)[None])[0]:
            return None
    return run._replace(points=np.where(heights[:, None] < 0, meeting, run.points))


def _forwards(along: Array) -> Array:
    """The direction or its opposite, whichever has its greatest component positive."""
    return along * np.sign(along[np.abs(along).argmax()])


def _size(run: _Run) -> float:
    loops = drawn_outline(run.section)
    return float(np.ptp(np.vstack(loops), axis=0).max()) if loops else 0.0


def _lies_beside(run: _Run, main: _Run) -> bool:
    """Whether both are straight and parallel, and touch along nearly all of the longer one."""
    if len(run.points) > 2 or len(main.points) > 2:
        return False
    axes = axes_towards(main.points[1] - main.points[0], main.depth)
    length = np.linalg.norm(main.points[1] - main.points[0])
    ends = (run.points - main.points[0]) @ axes.T
    shared = np.ptp(np.clip(ends[:, 0], 0, length))
    is_parallel = np.ptp(ends[:, 1:], axis=0).max() < _SAME_LINE
    return bool(
        is_parallel and shared > 0.9 * length and np.linalg.norm(ends[0, 1:]) < _size(run) + _size(main)
    )


def _continues(run: _Run, main: _Run) -> bool:
    """Whether both lie on one line with one section, and no more than a column stands between them."""
    if len(run.points) > 2 or len(main.points) > 2 or abs(_size(run) - _size(main)) > _SAME_LINE:
        return False
    axes = axes_towards(main.points[1] - main.points[0], main.depth)
    ends = (run.points - main.points[0]) @ axes.T
    gap = max(ends[:, 0].min() - np.linalg.norm(main.points[1] - main.points[0]), -ends[:, 0].max())
    areas = [outlines.moments(drawn_outline(each.section))[0] for each in (run, main)]
    return bool(
        np.abs(ends[:, 1:]).max() < _SAME_LINE
        and gap < 2 * _size(main)
        and math.isclose(*areas, rel_tol=0.01)
    )


def _lengthened(main: _Run, run: _Run) -> _Run:
    points = np.vstack([main.points, run.points])
    alongs = points @ (main.points[1] - main.points[0])
    return main._replace(points=points[[alongs.argmin(), alongs.argmax()]])


def _built_up(group: list[_Run]) -> _Run:
    """The run of solids that lie side by side. One that lies on another counts once."""
    main = group[0]
    axes = axes_towards(main.points[1] - main.points[0], main.depth)
    parts = list(_distinct_outlines(group, axes))
    if len(parts) == 1:
        return main
    loops = [loop for part in parts for loop in part]
    points = main.points + outlines.moments(loops)[1] @ axes[[2, 1]]
    return _Run(points, axes[1], Described(loops=loops))


def _distinct_outlines(group: list[_Run], axes: Array) -> Iterator[list[Array]]:
    """The outline of each run, across and up the `axes` from the first one's centroid."""
    centres: list[Array] = []
    for run in group:
        centre = axes[[2, 1]] @ (run.points[0] - group[0].points[0])
        if all(np.linalg.norm(centre - other) > _SAME_LINE for other in centres):
            centres.append(centre)
            own = axes_towards(run.points[1] - run.points[0], run.depth)
            projection = own[[2, 1]] @ axes[[2, 1]].T
            loops = enumerate(drawn_outline(run.section))
            yield [outlines.wound(centre + loop @ projection, index > 0) for index, loop in loops]
