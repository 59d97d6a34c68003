"""The elements of an unbraced segment's eigenproblem, with its holds and hinges, taken as straight."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.elements.interpolation import GAUSS_POINTS, GAUSS_WEIGHTS, shape_functions
from strutwork.model.members import MAX_SEPARATE
from strutwork.structure.restraints.records import LineRestraint

_ELEMENTS = 8
_ELEMENTS_UNDER_A_DECK = 12
_ELEMENTS_IN_A_GAP = 3


@dataclass(frozen=True)
class SegmentMesh:
    nodes: tuple[float, ...]
    changes: tuple[float, ...]
    """The places at which one of the segment's sections gives way to the next."""
    hinges: tuple[int, ...]
    """The nodes that pass no sideways moment and no bimoment."""
    holds: tuple[LineRestraint, ...]
    """Each is rigid in what it holds."""
    load_places: tuple[float, ...]
    """Where a force may act at a point."""
    kinks: tuple[tuple[float, float], ...] = ()
    """The place of each kink in the plane of the web, and its stiffness in twist over EI_minor."""
    runs_on: tuple[float, ...] = ()
    """The ends past which its line continues with no hinge."""

    @cached_property
    def points(self) -> Array:
        """Gauss's points, at which a diagram is given."""
        return (np.array(self.nodes)[:-1, None] + np.outer(np.diff(self.nodes), GAUSS_POINTS)).ravel()

    @cached_property
    def weights(self) -> Array:
        return np.outer(np.diff(self.nodes), GAUSS_WEIGHTS).ravel()

    @cached_property
    def fields(self) -> list[Array]:
        """`field` and its first two derivatives at the `points`."""
        return [self.field(self.points, derivative) for derivative in range(3)]

    @cached_property
    def at_loads(self) -> Array:
        """`field` at the `points`, and then at the `load_places`."""
        return np.vstack([self.fields[0], self.field(np.array(self.load_places))])

    @cached_property
    def held_places(self) -> tuple[Array, list[LineRestraint]]:
        """Each place that is held, and its hold."""
        spread = [
            (at, hold)
            for hold in self.holds
            for at in (self.points if hold.stop > hold.start else [hold.start])
            if hold.start <= at <= hold.stop
        ]
        return np.array([at for at, _ in spread]), [hold for _, hold in spread]

    @cached_property
    def root(self) -> Array:
        """Where it is built in, as it must be to stand.

        A cantilever is, at the one place at which its axis is held. So is a segment whose hinges would let it
        fold, wherever it runs on.
        """
        places = {at for each in self.holds if each.holds_the_axis for at in (each.start, each.stop)}
        if len(places) == 1:
            return np.array(list(places))
        held = {at for at, hold in zip(*self.held_places, strict=True) if hold.k_lateral}
        return np.array(self.runs_on if self.hinges and len(held) < 2 + len(self.hinges) else [])

    def section_at(self, places: Array) -> Indices:
        return np.searchsorted(self.changes, places, "right")

    def element_at(self, places: Array) -> Indices:
        return np.searchsorted(self.nodes[1:-1], places, "right")

    def field(self, places: Array, derivative: int = 0) -> Array:
        """The sideways displacement, or the twist, per unit of each of its freedoms: (places, freedoms)."""
        nodes, element = np.array(self.nodes), self.element_at(places)
        length = np.diff(nodes)[element]
        values = shape_functions(length, ((places - nodes[element]) / length)[:, None], derivative)[:, 0]
        freedoms = 2 * element[:, None] + np.arange(4)
        for extra, hinge in enumerate(self.hinges):
            freedoms[element == hinge, 1] = 2 * len(nodes) + extra
        matrix = np.zeros((len(places), 2 * len(nodes) + len(self.hinges)))
        np.put_along_axis(matrix, freedoms, values, axis=1)
        return matrix


@lru_cache(maxsize=1024)
def segment_mesh(
    length: float,
    holds: tuple[LineRestraint, ...],
    changes: tuple[float, ...],
    hinges: tuple[float, ...],
    load_places: tuple[float, ...],
    gradual: tuple[float, ...] = (),
    kinks: tuple[tuple[float, float], ...] = (),
    runs_on: tuple[float, ...] = (),
) -> SegmentMesh:
    """`changes` are the places at which the section changes, and `gradual` ones are those along a taper.

    Of very many holds, some are safely left out.
    """
    of_flanges = [each for each in holds if each.flange != "centre" and each.start == each.stop]
    kept = set(of_flanges[:: math.ceil(len(of_flanges) / MAX_SEPARATE) or 1])
    holds = tuple(each for each in holds if each in kept or each not in of_flanges)
    marks = [at for each in holds for at in (each.start, each.stop)] + [*changes, *hinges]
    corners = [0.0, *distinct([at for at in marks if 0.002 < at / length < 0.998], 0.002 * length), length]
    count = _ELEMENTS_UNDER_A_DECK if any(each.stop > each.start for each in holds) else _ELEMENTS
    nodes = [0.0]
    for low, high in pairwise(corners):
        divisions = max(math.ceil(count * (high - low) / length - 1e-6), _ELEMENTS_IN_A_GAP)
        nodes += np.linspace(low, high, divisions + 1)[1:].tolist()
    hinged = {int(np.abs(np.array(nodes) - at).argmin()) for at in hinges} - {0, len(nodes) - 1}
    return SegmentMesh(
        tuple(nodes),
        tuple(sorted(changes + gradual)),
        tuple(sorted(hinged)),
        holds,
        load_places,
        kinks,
        runs_on,
    )


def distinct(places: Sequence[float], margin: float) -> list[float]:
    """The places in order, without those that follow another within the `margin`."""
    kept: list[float] = []
    for place in sorted(places):
        if not kept or place > kept[-1] + margin:
            kept.append(place)
    return kept
