"""A frame as exchange files describe it: in space with z up, in metres, kilonewtons and tonnes.

Unlike a model's member, a bar may bend, pass through other nodes and lie off its nodes. Local axes are
Strutwork's: x along, y up the depth. Six values are along x, y and z, and then about them.
"""

import math
import unicodedata
from collections.abc import Container
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.files.neutral.notes import Notes
from strutwork.units import Units

UNITS = Units("m", "kN")
GRAVITY = 9.81
RIGID = math.inf
WRITER = "Strutwork"
# The force that each of a member's six local freedoms carries.
END_FORCES = ("N", "V", "V_minor", "T", "M_minor", "M")
# Rows x, y and z of a plane model, which stands upright in the frame's x and z.
UPRIGHT = np.array([[1.0, 0.0, 0.0], [0.0, 0.0, 1.0], [0.0, -1.0, 0.0]])
OUT_OF_PLANE = [1, 3, 5]
# Takes components along the x, y and z of a program whose z is up the depth, to Strutwork's.
FROM_Z_UP = UPRIGHT

Entry = dict[str, Any]


def unreleased() -> Array:
    return np.full((2, 6), RIGID)


class BarSpan(NamedTuple):
    """A stretch of a bar, up to the share `stop` of its length, with the section at each of its ends."""

    stop: float
    section: str
    section_end: str


@dataclass(eq=False)
class Bar:
    """A member of the file. `depths` has the direction of local y for each stretch between two `nodes`.

    `kind` is "beam", "truss", "tension", "compression" or "rigid". `releases` (2, 6) are stiffnesses at the
    start and the end, and `offsets` (2, 3) lead from there to the centroid, in local axes. `turn` is the
    roll, in degrees, from those axes to its section's.
    """

    nodes: list[str]
    depths: list[Array]
    section: str = ""
    material: str = ""
    kind: str = "beam"
    inner_nodes: list[str] = field(default_factory=list)
    releases: Array = field(default_factory=unreleased)
    offsets: Array = field(default_factory=lambda: np.zeros((2, 3)))
    turn: float = 0.0
    spans: list[BarSpan] = field(default_factory=list)
    """What takes the place of its `section`, if that varies."""
    flush: int = 0
    """The side, along local y, whose face stays straight as the section varies; 0 for the centre line."""


@dataclass(eq=False)
class BoundaryCondition:
    """A support, with six stiffnesses along and about the rows of `axes`. `only` acts on the vertical."""

    node: str
    stiffness: Array
    axes: Array = field(default_factory=lambda: np.eye(3))
    only: str | None = None


@dataclass(eq=False)
class Panel:
    """A slab, a wall or a load panel. It hands its loads `to` "beams", "edges" or "nodes".

    `span` is the direction in which it spans, if one way. If there are `carriers`, no other bar is loaded
    but those on its edges. `weight` is its own, per area.
    """

    nodes: list[str]
    span: Array | None = None
    to: str = "beams"
    carriers: list[str] = field(default_factory=list)
    weight: float = 0.0
    rigid: bool = False
    restrains: bool = False


@dataclass(eq=False)
class NodeAction:
    node: str
    forces: Array


@dataclass(eq=False)
class SupportMovement:
    """A settlement, with six movements in global axes."""

    node: str
    movements: Array


@dataclass(eq=False)
class PointAction:
    bar: str
    at: float
    forces: Array
    axes: str = "global"


@dataclass(eq=False)
class LineAction:
    """A line load, with its `intensities` at `start` and at `stop`: (2, 3)."""

    bar: str
    start: float
    stop: float
    intensities: Array
    axes: str = "global"


@dataclass(eq=False)
class Heating:
    """A change of temperature, with its rise per metre along local y, and across along local z."""

    bar: str
    temperature: float
    gradient: float = 0.0
    gradient_across: float = 0.0


@dataclass(eq=False)
class AreaAction:
    """A load on a panel. Its `intensity` is in global axes, per true area: (3,)."""

    panel: str
    intensity: Array


Action = NodeAction | SupportMovement | PointAction | LineAction | Heating | AreaAction


@dataclass(eq=False)
class Case:
    """A load case, whose `kind` is "dead", "live", "snow", "wind" or "other".

    `weight` has the factors on self-weight along each axis: (3,).
    """

    kind: str = "other"
    weight: Array = field(default_factory=lambda: np.zeros(3))
    loads: list[Action] = field(default_factory=list)


@dataclass(eq=False)
class Combination:
    """A combination of load cases. Its `purpose` is "strength" or "service", if known."""

    factors: dict[str, float]
    purpose: str | None = None


@dataclass(eq=False)
class NeutralFrame:
    """A frame with its loads. Its `materials` and `sections` are entries of a model file.

    `exact` says that the file joins all that is meant to be joined; `plane`, that it calls itself plane.
    A frame that `is_of_solids` has no nodes of the file's, so that joining those is worth no note.
    """

    title: str = ""
    nodes: dict[str, Array] = field(default_factory=dict)
    materials: dict[str, Entry] = field(default_factory=dict)
    sections: dict[str, Entry] = field(default_factory=dict)
    bars: dict[str, Bar] = field(default_factory=dict)
    supports: list[BoundaryCondition] = field(default_factory=list)
    panels: dict[str, Panel] = field(default_factory=dict)
    cases: dict[str, Case] = field(default_factory=dict)
    combinations: dict[str, Combination] = field(default_factory=dict)
    notes: Notes = field(default_factory=Notes)
    exact: bool = False
    plane: bool = False
    is_of_solids: bool = False

    def points(self, nodes: list[str]) -> Array:
        return np.array([self.nodes[node] for node in nodes])

    def distances(self, bar: str) -> Array:
        """The distance along the bar to each of its `nodes`."""
        steps = np.linalg.norm(np.diff(self.points(self.bars[bar].nodes), axis=0), axis=1)
        return np.concatenate([[0.0], np.cumsum(steps)])

    def length(self, bar: str) -> float:
        return float(self.distances(bar)[-1])

    def point_on(self, bar: str, distance: float) -> Array:
        points = self.points(self.bars[bar].nodes)
        distances = self.distances(bar)
        return np.array([np.interp(distance, distances, coordinates) for coordinates in points.T])

    def add_node(self, name: str, point: Array) -> str:
        name = unused(name, self.nodes)
        self.nodes[name] = point
        return name


def unused(name: str, *taken: Container[str]) -> str:
    """The name, with a number after it if it is taken."""
    names = (name if number == 1 else f"{name} ({number})" for number in count(1))
    return next(each for each in names if not any(each in table for table in taken))


def as_name(value: object) -> str:
    """Text that a model takes for a name."""
    whole = int(value) if isinstance(value, float) and value.is_integer() else value
    text = unicodedata.normalize("NFC", "" if value is None else str(whole))
    if not text.isprintable():
        text = "".join(each if each.isprintable() else " " for each in text)
    return " ".join(text.split())


def in_axes(axes: Array, six: Array) -> Array:
    """A force and a moment, or a translation and a rotation, in the rows of `axes`."""
    return np.concatenate([axes @ six[:3], axes @ six[3:]])


def reordered(axes: Array, six: Array) -> Array:
    """Six stiffnesses in the rows of `axes`, each of which lies along one of their own."""
    order = np.abs(axes).argmax(axis=1)
    return six[..., [*order, *(order + 3)]]


def tidy(value: float) -> float:
    """The value without the noise of a change of units or of axes."""
    return float(f"{value:.14g}") + 0.0 if not abs(value) < 1e-14 else 0.0
