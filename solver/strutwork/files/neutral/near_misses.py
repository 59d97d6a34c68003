"""Joining axes that miss each other by less than their sections' size, as those of solids do.

A beam that stops at a column's face is lengthened to its axis, and a column that stands a little above the
beam is cut back. Where the axes are skew, as a purlin's and its rafter's, a rigid link spans the gap.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from strutwork.arrays import Array
from strutwork.model.axes import PLUMB
from strutwork.segments import project_on_segments

# A gap below this share of the smaller section bends nothing that matters, and is closed.
_SLIGHT = 0.05
_PARALLEL = 0.1
_SQUARE = 0.9
# How many times its reach an axis may be lengthened, to meet another at a shallow angle.
_STRETCH = 3


class Axis(Protocol):
    """The line of a solid, with its section's greater extent, in any one unit of length."""

    @property
    def points(self) -> Array: ...

    @property
    def size(self) -> float: ...


@dataclass(frozen=True, eq=False)
class Join:
    """Two axes by their keys, the point of each at which they are joined, and by how much they missed."""

    keys: tuple[str, str]
    points: Array
    miss: float
    is_link: bool

    @property
    def gap(self) -> float:
        """The length of the rigid link, or else the distance by which the axes missed."""
        return float(np.linalg.norm(self.points[1] - self.points[0])) if self.is_link else self.miss


@dataclass(frozen=True)
class _Contact:
    """Where two axes are joined, as a distance from the start of each.

    `side` is the end of `one` that it is for, if any.
    """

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


def crossings(points: Mapping[str, Array], tolerance: float) -> Iterator[tuple[str, str, Array]]:
    """Each two straight axes that pass through each other, and the point. Two braces are not joined so."""
    keys = [key for key in points if len(points[key]) == 2]
    lines = _Lines(np.array([points[key] for key in keys]).reshape(-1, 2, 3), np.zeros(len(keys)), tolerance)
    for line, key in enumerate(keys):
        for each in lines.passing(line, _PARALLEL):
            if each.miss <= tolerance:
                yield key, keys[each.other], lines.point(line, each.at)


class _Lines:
    def __init__(self, ends: Array, sizes: Array, tolerance: float) -> None:
        self.ends = ends
        self.sizes = sizes
        self.tolerance = tolerance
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
        ends = self.ends.copy()
        moved = set()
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
        """The distance of the point along each line, and its distance from each."""
        alongs = np.einsum("lk,lk->l", point - self.ends[:, 0], self.directions)
        _, gaps = project_on_segments(point, self.ends[:, 0], self.ends[:, 1] - self.ends[:, 0])
        return alongs, gaps

    def _closest(self, line: int) -> tuple[Array, Array, Array]:
        """Where this line and every other, both endless, come closest; and the sine of their angle."""
        cosines = self.directions @ self.directions[line]
        between = self.ends[:, 0] - self.ends[line, 0]
        own = between @ self.directions[line]
        others = np.einsum("lk,lk->l", between, self.directions)
        squares = np.maximum(1 - cosines**2, 1e-12)
        return (own - cosines * others) / squares, (cosines * own - others) / squares, np.sqrt(squares)

    def _at_end(self, line: int, side: int) -> _Contact | None:
        """The contact of an end with one other axis: a column, else one that passes, else the nearest."""
        at = side * self.lengths[line]
        point = self.ends[line, side]
        reach = self._reach(line)
        alongs, distances = self._distances(point)
        distances[line] = np.inf
        own, others, sines = self._closest(line)
        is_parallel = sines < _PARALLEL
        touches = distances <= self.tolerance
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
        miss = float(distances[other])
        other_at = float(others[other])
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
        """The contacts with later lines that rest on this one or run by it, square to it."""
        for each in self.passing(line, _SQUARE):
            if self.tolerance < each.miss <= max(self.sizes[[line, each.other]]) + self.tolerance:
                yield each

    def passing(self, line: int, least_sine: float) -> Iterator[_Contact]:
        """Where later lines come closest to this one, between the ends of both. Two braces never do."""
        own, others, sines = self._closest(line)
        gaps = np.linalg.norm(
            self.ends[line, 0]
            + own[:, None] * self.directions[line]
            - self.ends[:, 0]
            - others[:, None] * self.directions,
            axis=1,
        )
        inside = (own > 0) & (own < self.lengths[line]) & (others > 0) & (others < self.lengths)
        inside &= (
            (sines > least_sine) & ~(self.is_inclined & self.is_inclined[line]) & (gaps <= self._reach(line))
        )
        for other in (np.flatnonzero(inside[line + 1 :]) + line + 1).tolist():
            yield _Contact(line, float(own[other]), other, float(others[other]), float(gaps[other]))
