"""Joining axes that miss each other by less than their sections' size, as those of solids do.

A beam that stops at a column's face is lengthened to its axis, and a column that stands a little above the
beam is cut back. Where the axes are skew, as a purlin's and its rafter's, a rigid link spans the gap.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from freecad.strutwork.bim.axis import Axis
from strutwork.arrays import Array
from strutwork.model.axes import PLUMB
from strutwork.segments import project_on_segments

# A gap below this share of the smaller section bends nothing that matters, and is closed.
_SLIGHT = 0.05
_PARALLEL, _SQUARE = 0.1, 0.9
# How many times its reach an axis may be lengthened, to meet another at a shallow angle.
_STRETCH = 3


@dataclass(frozen=True, eq=False)
class Join:
    """Two axes by their keys, the point of each at which they are joined, and by how much they missed."""

    keys: tuple[str, str]
    points: Array
    miss: float
    is_link: bool


@dataclass(frozen=True)
class _Contact:
    """At a distance from the start of each of two axes. `side` is the end of `one` that it is for, if any."""

    one: int
    at: float
    other: int
    other_at: float
    miss: float
    side: int | None = None


def join(axes: Mapping[str, Axis], tolerance: float) -> tuple[dict[str, Array], list[Join]]:
    """The points of each axis, once it is joined, and the joins. A curved one stays as it is."""
    points = {key: axis.points for key, axis in axes.items()}
    keys = [
        key
        for key in axes
        if len(points[key]) == 2 and np.linalg.norm(np.diff(points[key], axis=0)) > tolerance
    ]
    if len(keys) < 2:
        return points, []
    sizes = np.array([axes[key].size for key in keys])
    drawn = _Lines(np.array([points[key] for key in keys]), sizes, tolerance)
    contacts = drawn.contacts()
    lines = drawn
    if (closed := drawn.with_slight_gaps_closed(contacts)) is not None:
        lines = _Lines(closed, sizes, tolerance)
    missed = {frozenset((each.one, each.other)): each.miss for each in contacts}
    contacts = contacts if lines is drawn else lines.contacts()
    joins: dict[frozenset[int], Join] = {}
    for each in contacts:
        pair = frozenset((each.one, each.other))
        ends = np.array([lines.point(each.one, each.at), lines.point(each.other, each.other_at)])
        miss = max(each.miss, missed.get(pair, 0.0))
        if miss > tolerance and pair not in joins:
            is_link = bool(np.linalg.norm(ends[1] - ends[0]) > tolerance)
            joins[pair] = Join((keys[each.one], keys[each.other]), ends, miss, is_link)
    return points | dict(zip(keys, lines.fitted(contacts), strict=True)), list(joins.values())


class _Lines:
    def __init__(self, ends: Array, sizes: Array, tolerance: float) -> None:
        self.ends, self.sizes, self.tolerance = ends, sizes, tolerance
        self.lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
        self.directions = (ends[:, 1] - ends[:, 0]) / self.lengths[:, None]
        self.is_vertical = np.hypot(*self.directions[:, :2].T) < PLUMB
        self.is_inclined = ~self.is_vertical & (np.abs(self.directions[:, 2]) > PLUMB)

    def point(self, line: int, at: float) -> Array:
        return self.ends[line, 0] + at * self.directions[line]

    def contacts(self) -> list[_Contact]:
        at_ends = (self._at_end(line, side) for line in range(len(self.ends)) for side in (0, 1))
        found = list(filter(None, at_ends))
        joined = {frozenset((each.one, each.other)) for each in found}
        crossings = (each for line in range(len(self.ends)) for each in self._crossings(line))
        return found + [each for each in crossings if frozenset((each.one, each.other)) not in joined]

    def with_slight_gaps_closed(self, contacts: list[_Contact]) -> Array | None:
        """The ends, with those moved sideways that nearly meet another axis; None if there is no such."""
        ends, moved = self.ends.copy(), set()
        # Beams give way before columns do.
        for each in sorted(contacts, key=lambda each: self.is_vertical[each.one]):
            gap = self.point(each.other, each.other_at) - self.point(each.one, each.at)
            is_slight = (
                self.tolerance < np.linalg.norm(gap) <= _SLIGHT * self.sizes[[each.one, each.other]].min()
            )
            if is_slight and each.side is not None and (each.other, each.one) not in moved:
                ends[each.one, each.side] += gap
                moved.add((each.one, each.other))
        return ends if moved else None

    def fitted(self, contacts: list[_Contact]) -> list[Array]:
        """Each line, cut back or lengthened to its outermost contacts."""
        extents = np.column_stack([np.zeros(len(self.ends)), self.lengths])
        for each in contacts:
            if each.side is not None:
                extents[each.one, each.side] = each.at
        for each in contacts:
            for line, at in ((each.one, each.at), (each.other, each.other_at)):
                extents[line] = min(extents[line, 0], at), max(extents[line, 1], at)
        return [np.array([self.point(line, at) for at in extent]) for line, extent in enumerate(extents)]

    def _reach(self, line: int) -> Array:
        return np.maximum(self.sizes, self.sizes[line]) + self.tolerance

    def _distances(self, point: Array) -> tuple[Array, Array]:
        """For every line, how far along it the point is, and how far from it."""
        alongs = np.einsum("lk,lk->l", point - self.ends[:, 0], self.directions)
        _, gaps = project_on_segments(point, self.ends[:, 0], self.ends[:, 1] - self.ends[:, 0])
        return alongs, gaps

    def _closest(self, line: int) -> tuple[Array, Array, Array]:
        """Where this line and every other, both endless, come closest; and the sine of their angle."""
        cosines = self.directions @ self.directions[line]
        between = self.ends[:, 0] - self.ends[line, 0]
        own, others = between @ self.directions[line], np.einsum("lk,lk->l", between, self.directions)
        squares = np.maximum(1 - cosines**2, 1e-12)
        return (own - cosines * others) / squares, (cosines * own - others) / squares, np.sqrt(squares)

    def _at_end(self, line: int, side: int) -> _Contact | None:
        """An end is joined to one other axis: a column, else one that runs past it, else the nearest."""
        at, point, reach = side * self.lengths[line], self.ends[line, side], self._reach(line)
        alongs, distances = self._distances(point)
        distances[line] = np.inf
        own, others, sines = self._closest(line)
        is_parallel, touches = sines < _PARALLEL, distances <= self.tolerance
        passes = (alongs > self.tolerance) & (alongs < self.lengths - self.tolerance)
        # It is near this end rather than the other, and does not run beside it.
        is_near = (distances <= np.minimum(reach, self._distances(self.ends[line, 1 - side])[1])) & ~(
            is_parallel & passes
        )
        if touches.any():
            if self.is_vertical[line] or (touches & (passes | self.is_vertical)).any():
                return None
            # Ends that meet each other stay where they are, but may rest on a member that passes.
            is_near &= passes & ~touches
        if not is_near.any():
            return None
        kinds = np.where(is_parallel, 3, np.where(self.is_vertical, 0, np.where(passes, 1, 2)))
        if self.is_vertical[line]:
            kinds[is_parallel] = 0
        other = int(
            min(np.flatnonzero(is_near), key=lambda each: (kinds[each], round(float(distances[each]), 6)))
        )
        miss, other_at = float(distances[other]), float(others[other])
        if is_parallel[other]:
            # They meet at the end of the first of them.
            other_at = float(
                np.clip(alongs[other], 0, self.lengths[other]) if other < line else alongs[other]
            )
            return _Contact(
                line,
                float((self.point(other, other_at) - self.ends[line, 0]) @ self.directions[line]),
                other,
                other_at,
                miss,
                side,
            )
        stretch = max(abs(own[other] - at), -other_at, other_at - self.lengths[other])
        if (
            touches.any()
            or stretch > _STRETCH * reach[other]
            or abs(own[other] - at) > self.lengths[line] / 2 + miss
        ):
            return _Contact(line, at, other, float(np.clip(alongs[other], 0, self.lengths[other])), miss)
        return _Contact(line, float(own[other]), other, other_at, max(miss, abs(own[other] - at)), side)

    def _crossings(self, line: int) -> Iterator[_Contact]:
        """With later lines that rest on this one or run by it, square to it. Two braces pass each other."""
        own, others, sines = self._closest(line)
        inside = (own > 0) & (own < self.lengths[line]) & (others > 0) & (others < self.lengths)
        inside &= (sines > _SQUARE) & ~(self.is_inclined & self.is_inclined[line])
        for other in (np.flatnonzero(inside[line + 1 :]) + line + 1).tolist():
            gap = float(np.linalg.norm(self.point(line, own[other]) - self.point(other, others[other])))
            if self.tolerance < gap <= max(self.sizes[[line, other]]) + self.tolerance:
                yield _Contact(line, float(own[other]), other, float(others[other]), gap)
