"""The axis of a column or a beam, with the section that it carries."""

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from freecad.strutwork.document.stubs import ForeignObject
from strutwork.arrays import Array
from strutwork.catalogue import SHAPES, find_profile
from strutwork.errors import InputError
from strutwork.files.neutral.frame import Entry
from strutwork.files.neutral.notes import Notes
from strutwork.files.neutral.outlines import moments, wound
from strutwork.files.neutral.sections import Described, outline_of, section_entry
from strutwork.model.axes import axes_towards, rolled_axes

MILLIMETRE = 1e-3
# A property in which an object keeps the greatest size that its section has had.
FORMER_SIZE = "StrutworkJoinSize"


class Mismatch(NamedTuple):
    """An object's name, the section that it stands for, and the different one that its solid has."""

    name: str
    named: Entry
    solid: Entry


class Element(NamedTuple):
    """One of the many elements in an object, such as a beam in a storey of an IFC project.

    `material` is its material's name and entry, if it is known how stiff that is.
    """

    key: str
    label: str
    material: tuple[str, Entry] | None


@dataclass(frozen=True, eq=False)
class Axis:
    """The line of a solid. `points` are in millimetres, and `depth` points up the section at the first.

    `section` is a model file's entry, in metres. `size` is the section's greater extent, and `eccentricity`
    the distance from this axis to the solid's centroid. It `is_symmetric` if half a turn leaves it the same.
    """

    obj: ForeignObject
    points: Array
    depth: Array
    section: Entry
    size: float
    eccentricity: float
    is_symmetric: bool
    mismatch: Mismatch | None = None
    element: Element | None = None

    @property
    def label(self) -> str:
        return self.element.label if self.element else self.obj.Label

    def chosen(self, sections_by: str) -> "Axis":
        """The axis with the section of its "name" or of its "solid", where the two differ."""
        if self.mismatch is None or sections_by == "usual":
            return self
        return replace(self, section=self.mismatch.named if sections_by == "name" else self.mismatch.solid)

    def placed(self, matrix: Array) -> "Axis":
        turn = matrix[:3, :3]
        return replace(self, points=self.points @ turn.T + matrix[:3, 3], depth=turn @ self.depth)


def kind_of(obj: ForeignObject) -> str:
    """What Draft, BIM and FrameForge call their object, such as "Structure" or "Layer"."""
    proxy = getattr(obj, "Proxy", None)
    # In FreeCAD 0.20 a profile loses its Type when its document is saved.
    return "Profile" if type(proxy).__name__.startswith("_Profile") else str(getattr(proxy, "Type", ""))


def as_array(vector: Any) -> Array:
    return np.array(tuple(vector))


def axis_of(obj: ForeignObject, points: Array, wires: list[Any], described: Described) -> Axis:
    """The axis of a solid whose cross-section `wires` bound. Only they can tell which way up it is."""
    along = points[1] - points[0]
    wires = sorted(wires, key=lambda wire: -wire.BoundBox.DiagonalLength)
    loops = [np.array([tuple(each) for each in wire.discretize(QuasiDeflection=0.05)]) for wire in wires]
    loops = [_corners(wire) if _is_polygon(wire) else loop for wire, loop in zip(wires, loops, strict=True)]
    ways = [axes_towards(along, depth) for depth in _depths(wires[0], along)]

    def flat(axes: Array) -> list[Array]:
        return [
            wound((loop - points[0]) @ axes[[2, 1]].T * MILLIMETRE, k > 0) for k, loop in enumerate(loops)
        ]

    if not (described.shape or described.profile) and len(loops) == 1 and _is_rectangle(loops[0]):
        width, depth = np.ptp(flat(ways[0])[0], axis=0).round(9).tolist()
        described = Described(shape="rectangle", dimensions={"b": width, "h": depth})
    entry = section_entry(obj.Label, replace(described, loops=flat(ways[0])), Notes())
    if "A" in entry and not described.shape:
        axes = max(ways, key=lambda each: round(_outlined(flat(each))["I"], 12))
        entry = _outlined(flat(axes))
    else:
        axes = min(ways, key=lambda each: round(_misfit(flat(each), described, entry), 3))
    size = max(float(np.ptp(flat(axes)[0], axis=0).max()) / MILLIMETRE, getattr(obj, FORMER_SIZE, 0.0))
    centre = moments(flat(axes))[1]
    outer = flat(axes)[0]
    is_symmetric = bool(np.allclose(outer.min(axis=0) + outer.max(axis=0), 2 * centre, atol=1e-4))
    eccentricity = float(np.linalg.norm(centre)) / MILLIMETRE
    return Axis(
        obj, points, axes[1], entry, size, eccentricity, is_symmetric, mismatch_of(described.profile, entry)
    )


def mismatch_of(name: str, solid: Entry) -> Mismatch | None:
    """The mismatch of a solid with the section that it is named for. A tube may be its cold-formed twin."""
    profile = find_profile(solid["profile"]) if "profile" in solid else None
    sizes = profile.dimensions if profile else solid
    is_cold = profile.is_cold_formed if profile else "r" in solid and "forming" not in solid
    try:
        named = section_entry(name, Described(name, forming="cold-formed" if is_cold else None), Notes())
    except InputError:
        return None
    is_same_tube = named.get("shape") and all(
        math.isclose(sizes.get(key, 0), named[key], rel_tol=1e-3) for key in SHAPES[named["shape"]]
    )
    return (
        Mismatch(named.get("profile", name), named, solid)
        if named and named != solid and not is_same_tube
        else None
    )


def _is_polygon(wire: Any) -> bool:
    return all(_is_straight(edge) for edge in wire.Edges)


def _is_straight(edge: Any) -> bool:
    ends = [vertex.Point for vertex in edge.Vertexes]
    return len(ends) == 2 and edge.Length - (ends[1] - ends[0]).Length < 1e-7


def _corners(wire: Any) -> Array:
    return np.array([tuple(vertex.Point) for vertex in wire.OrderedVertexes])


def _is_rectangle(loop: Array) -> bool:
    """Whether its diagonals are equal, and halve each other."""
    if len(loop) != 4:
        return False
    diagonals = np.linalg.norm(loop[:2] - loop[2:], axis=1)
    return bool(
        np.ptp(diagonals) < 1e-4 and np.allclose(loop[0] + loop[2], loop[1] + loop[3], rtol=0, atol=1e-4)
    )


def _depths(wire: Any, along: Array) -> list[Array]:
    """The directions along and across the longest side, both ways, beginning with the least roll."""
    unrolled = rolled_axes(along, 0.0)
    sides = [edge for edge in wire.Edges if _is_straight(edge)]
    if not sides:
        return [unrolled[1]]
    start, end = (as_array(vertex.Point) for vertex in max(sides, key=lambda edge: edge.Length).Vertexes)
    _, first, second = axes_towards(along, end - start)
    ways = [first, second, -first, -second]
    return sorted(ways, key=lambda way: (-round(way @ unrolled[1], 6), -way @ unrolled[2]))


def _outlined(loops: list[Array]) -> Entry:
    return section_entry("", Described(loops=loops), Notes())


def _misfit(loops: list[Array], described: Described, entry: Entry) -> float:
    """The distance, in metres, of the faces and the radii of gyration from those of the section upright."""
    upright = outline_of(described, entry)
    measures = []
    for each in (loops, upright):
        area, centre, inertia = moments(each)
        up = each[0][:, 1] - centre[1]
        measures.append(
            np.array([up.max(), up.min(), np.ptp(each[0][:, 0]), *np.sqrt(inertia.diagonal() / area)])
        )
    return float(np.abs(measures[0] - measures[1]).sum())
