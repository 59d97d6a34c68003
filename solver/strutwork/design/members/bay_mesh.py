"""The elements of a bay's eigenproblem, with its holds, its hinges and its kinks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.elements.thin_walled import POINTS, WEIGHTS, shape_functions
from strutwork.structure.framing.connectivity import SLIGHT_KINK

_ELEMENTS, _ELEMENTS_UNDER_A_DECK, _ELEMENTS_IN_A_GAP = 8, 12, 3
# Of more holds at points than this, some are left out, which is safe.
_MAX_HOLDS = 40
_SIDES: tuple[Literal["left", "right"], ...] = ("left", "right")


class Spring(NamedTuple):
    """A hold from `start` to `stop`, on the top (`side` 1), the shear centre (0) or the bottom (−1).

    Along a stretch, each stiffness is infinite or zero.
    """

    start: float
    stop: float
    sideways: float
    side: int
    twist: float
    clamped: bool = False

    @property
    def is_firm(self) -> bool:
        """Whether the shear centre cannot move sideways."""
        return math.isinf(self.sideways) and not self.side


@dataclass(frozen=True)
class BayMesh:
    nodes: tuple[float, ...]
    owners: tuple[int, ...]
    """(elements,): which of the bay's sections each has."""
    hinges: tuple[int, ...]
    """The nodes that pass no sideways moment and no bimoment."""
    springs: tuple[Spring, ...]
    load_places: tuple[float, ...]
    """Where a force may act at a point."""
    kinks: tuple[tuple[int, float], ...] = ()
    """The nodes at which it turns in its own plane, each with its angle towards +y."""

    @cached_property
    def points(self) -> Array:
        """Gauss's points, at which a diagram is given."""
        return (np.array(self.nodes)[:-1, None] + np.outer(np.diff(self.nodes), POINTS)).ravel()

    @cached_property
    def weights(self) -> Array:
        return np.outer(np.diff(self.nodes), WEIGHTS).ravel()

    @cached_property
    def fields(self) -> list[Array]:
        """`field` and its first two derivatives at the `points`."""
        return [self.field(self.points, derivative) for derivative in range(3)]

    @cached_property
    def at_loads(self) -> Array:
        return np.vstack([self.fields[0], self._between_sides(np.array(self.load_places))])

    @cached_property
    def spring_rows(self) -> tuple[Array, Array, Indices]:
        """For each place that is held: its field, its slope and its spring."""
        spread = [
            (at, index)
            for index, spring in enumerate(self.springs)
            for at in (self.points if spring.stop > spring.start else [spring.start])
            if spring.start <= at <= spring.stop
        ]
        places, springs = np.reshape(spread, (-1, 2)).T
        return self._between_sides(places), self.field(places, 1), springs.astype(int)

    @cached_property
    def at_kinks(self) -> tuple[Array, Array, Array]:
        """A diagram there, per value at the points; then the field and its slope, on each side."""
        nodes, count = np.array([node for node, _ in self.kinks], int), len(POINTS)
        to_start = np.linalg.inv(np.vander(POINTS))[-1]
        values = np.zeros((len(nodes), len(self.points)))
        around = count * nodes[:, None] + np.arange(-count, count)
        np.put_along_axis(values, around, np.append(to_start[::-1], to_start) / 2, axis=1)
        places = np.array(self.nodes)[nodes]
        field, slope = (np.array([self.field(places, order, side) for side in _SIDES]) for order in (0, 1))
        return values, field, slope

    @cached_property
    def round_kinks(self) -> Array:
        """All freedoms of w and then of φ, per unit of those that are left when the kinks are rigid.

        The rotation of a kink is a vector, so part of one side's twist is the other's slope. No bimoment is
        taken to pass a sharp corner.
        """
        count, own = self._freedoms, 2 * len(self.nodes) + len(self.hinges)
        sharp = [node for node, angle in self.kinks if math.cos(angle) < SLIGHT_KINK]
        w, twist = np.zeros((2, count, 2 * own + len(sharp)))
        w[:own], twist[:own], apart = np.split(np.eye(2 * own + len(sharp)), [own, 2 * own])
        for extra, (node, angle) in zip(range(own, count, 2), self.kinks, strict=True):
            cos, sin, value, slope = math.cos(angle), math.sin(angle), 2 * node, 2 * node + 1
            w[extra], w[extra + 1] = w[value], sin * twist[value] + cos * w[slope]
            twist[extra] = cos * twist[value] - sin * w[slope]
            twist[extra + 1] = apart[sharp.index(node)] if node in sharp else twist[slope]
        return np.vstack([w, twist])

    def element_at(self, places: Array, side: Literal["left", "right"] = "right") -> Indices:
        return np.searchsorted(self.nodes[1:-1], places, side)

    def field(self, places: Array, derivative: int = 0, side: Literal["left", "right"] = "right") -> Array:
        """(places, freedoms): the sideways displacement, or the twist, per unit of each of its freedoms."""
        nodes, element = np.array(self.nodes), self.element_at(places, side)
        length = np.diff(nodes)[element]
        values = shape_functions(length, ((places - nodes[element]) / length)[:, None], derivative)[:, 0]
        freedoms = 2 * element[:, None] + np.arange(4)
        for extra, (kink, _) in enumerate(self.kinks):
            freedoms[element == kink, :2] = 2 * len(nodes) + len(self.hinges) + 2 * extra + np.arange(2)
        for extra, hinge in enumerate(self.hinges):
            freedoms[element == hinge, 1] = 2 * len(nodes) + extra
        matrix = np.zeros((len(places), self._freedoms))
        np.put_along_axis(matrix, freedoms, values, axis=1)
        return matrix

    @property
    def _freedoms(self) -> int:
        return 2 * len(self.nodes) + len(self.hinges) + 2 * len(self.kinks)

    def _between_sides(self, places: Array) -> Array:
        if not self.kinks:
            return self.field(places)
        return (self.field(places, side="left") + self.field(places)) / 2


@lru_cache(maxsize=1024)
def bay_mesh(
    length: float,
    springs: tuple[Spring, ...],
    changes: tuple[float, ...],
    hinges: tuple[float, ...],
    load_places: tuple[float, ...],
    kinks: tuple[tuple[float, float], ...],
) -> BayMesh:
    """`changes` are the places at which the section changes, and `kinks` have each its place and angle."""
    of_flanges = [each for each in springs if each.side and each.start == each.stop]
    kept = set(of_flanges[:: math.ceil(len(of_flanges) / _MAX_HOLDS) or 1])
    springs = tuple(each for each in springs if each in kept or each not in of_flanges)
    marks = [at for each in springs for at in each[:2]] + [*changes, *hinges]
    places = [*marks, *(at for at, _ in kinks)]
    corners = [0.0, *distinct([at for at in places if 0.002 < at / length < 0.998], 0.002 * length), length]
    count = _ELEMENTS_UNDER_A_DECK if any(each.stop > each.start for each in springs) else _ELEMENTS
    nodes = [0.0]
    for low, high in pairwise(corners):
        # The chords of a curve are short enough as they are.
        fewest = _ELEMENTS_IN_A_GAP if (low in marks and high in marks) or not kinks else 1
        divisions = max(math.ceil(count * (high - low) / length - 1e-6), fewest)
        nodes += np.linspace(low, high, divisions + 1)[1:].tolist()
    owners = np.searchsorted(changes, np.convolve(nodes, [0.5, 0.5], "valid"))
    hinged = {int(np.abs(np.array(nodes) - at).argmin()) for at in hinges} - {0, len(nodes) - 1}
    angles = np.zeros(len(nodes))
    for at, angle in kinks:
        angles[np.abs(np.array(nodes) - at).argmin()] += angle
    kinked = tuple((node, angle) for node, angle in enumerate(angles[:-1].tolist()) if node and angle)
    return BayMesh(tuple(nodes), tuple(owners.tolist()), tuple(sorted(hinged)), springs, load_places, kinked)


def distinct(places: Sequence[float], margin: float) -> list[float]:
    """In order, without those that follow another within the `margin`."""
    kept: list[float] = []
    for place in sorted(places):
        if not kept or place > kept[-1] + margin:
            kept.append(place)
    return kept
