"""One step of a path, and the points in equilibrium between its ends."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from strutwork.arrays import Array
from strutwork.nonlinear.equilibrium import Corrector, Equilibrium, Gauge, Point, Trial
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.strategies import load_control, on_plane

# A point that lies further than this share of the step from where it was expected is on another branch.
ASTRAY = 0.25
MAX_TRIALS = 60
_MAX_KNOTS = 5
_MARGIN = 0.08


@dataclass(frozen=True)
class SegmentPoint:
    """A point, and the `share` of the step's chord that lies before it."""

    share: float
    point: Point


class _Interpolant:
    """The move along a path by the share of the way: Hermite's cubic, bent through `knots` in Newton's form.

    `terms` are the move at the start, the chord, and how far the tangent at each end leaves the chord.
    """

    def __init__(self, terms: Sequence[Array]) -> None:
        self._terms = np.zeros((4 + _MAX_KNOTS, len(terms[0])))
        self._terms[: len(terms)] = terms
        self._knots: list[float] = []

    def __call__(self, share: float) -> Array:
        weights = [1.0, share, share * (1 - share) ** 2, -(share**2) * (1 - share)]
        weights += [self._error_shape(share, self._knots[:count]) for count in range(len(self._knots))]
        return np.dot(weights, self._terms[: len(weights)])

    def worth(self, share: float) -> float:
        """A knot's worth: its distance from the others, but none beside an end, where errors are noise."""
        return math.prod(abs(share - knot) for knot in self._knots) * (_MARGIN < share < 1 - _MARGIN)

    def bend(self, share: float, miss: Array) -> None:
        if len(self._knots) < _MAX_KNOTS and self.worth(share):
            self._terms[4 + len(self._knots)] = miss / self._error_shape(share, self._knots)
            self._knots.append(share)

    @staticmethod
    def _error_shape(share: float, knots: list[float]) -> float:
        """What is left of its error is this, times a factor that changes slowly."""
        return (share * (1 - share)) ** 2 * math.prod(share - knot for knot in knots)


class PathSegment:
    """Every point inside is reached in one step from `start`, so all share its committed history.

    A `kinked` segment is too short to be cut further, and is taken as it comes.
    """

    def __init__(self, equilibrium: Equilibrium, start: Point, end: Point, kinked: bool = False) -> None:
        self.equilibrium = equilibrium
        self.kinked = kinked
        self.start, self.end = SegmentPoint(0.0, start), SegmentPoint(1.0, end)
        self.chord = end.position - start.position
        self._length = equilibrium.length(self.chord)

    def locate(
        self,
        test: Callable[[Point], float],
        low: SegmentPoint,
        high: SegmentPoint,
        precision: float,
        enough: float,
    ) -> tuple[SegmentPoint, SegmentPoint]:
        """Marks on both sides of a root of `test`, `precision` apart, by the Illinois method.

        Equilibrium may be out of reach very near a singular point; marks within `enough` will do then.
        """
        values = [test(low.point), test(high.point)]
        kept = None
        marks = [low, high]
        widths = [np.inf] * 3
        while (width := marks[1].share - marks[0].share) > precision and len(widths) < MAX_TRIALS:
            share = values[0] / (values[0] - values[1]) if width < widths[-3] / 2 else 0.5
            # Aiming a little past the root keeps off the singular point, and closes in from both sides.
            share += np.copysign(min(0.3 * precision / width, abs(0.5 - share)), 0.5 - share)
            try:
                mark = self._between(marks[0], marks[1], share)
            except Diverged:
                if width > enough and not self.kinked:
                    raise
                break
            value = test(mark.point)
            side = int((value > 0) != (values[0] > 0))
            if side == kept:
                values[1 - side] /= 2
            marks[side] = mark
            values[side] = value
            kept = side
            widths.append(width)
        return marks[0], marks[1]

    def land(self, gauge: Gauge, values: Sequence[float], before: Point, after: Point) -> list[Point]:
        """The points at which `gauge` reads `values`, between two with no critical point between them.

        A few far apart are found first. The others are then mostly in equilibrium where they are guessed.
        """
        equilibrium = self.equilibrium
        origin = self.start.point
        span = gauge.at(after) - gauge.at(before)
        smooth = not (before.critical or after.critical or self.kinked)
        path = self._interpolated(before, after, gauge.row / span, smooth)
        waiting = {value: (value - gauge.at(before)) / span for value in values}
        points = {}
        while waiting:
            share = waiting.pop(value := max(waiting, key=lambda each: path.worth(waiting[each])))
            guess = path(share)
            if gauge is equilibrium.load:
                guess[-1] = value - origin.load_factor
            near = before if after.critical or (share < 0.5 and not before.critical) else after
            corrector = Corrector(equilibrium, origin, load_control, origin.heading, (gauge, value))
            solution = corrector.solve(guess, near.tangent)
            position = self._position(solution.trial, guess, 2 * ASTRAY)
            if solution.iterations and smooth and equilibrium.deformable.smooth:
                path.bend(share, position - origin.position - guess)
            if gauge is equilibrium.load:
                position[-1] = value
            points[value] = replace(
                near, state=solution.trial.state, position=position, critical="", limited=""
            )
        return [points[value] for value in values]

    def _between(self, low: SegmentPoint, high: SegmentPoint, share: float) -> SegmentPoint:
        equilibrium = self.equilibrium
        origin = self.start.point
        normal = self.chord * equilibrium.scale
        width = high.share - low.share
        row = normal * equilibrium.scale / (normal @ normal) / width
        # Close to a bifurcation, the headings are mostly noise.
        guess = self._interpolated(low.point, high.point, row, smooth=width == 1)(share)
        corrector = Corrector(equilibrium, origin, partial(on_plane, normal), origin.heading)
        trial = corrector.solve(guess, (low if share < 0.5 else high).point.tangent).trial
        point = equilibrium.examine(trial.state, self._position(trial, guess, ASTRAY), self.chord)
        return SegmentPoint(low.share + share * width, point)

    def _interpolated(self, before: Point, after: Point, row: Array, smooth: bool) -> _Interpolant:
        """The move from the start to any share of the way between two points, as `row` measures the way."""
        chord = after.position - before.position
        terms = [before.position - self.start.point.position, chord]
        if smooth and not self.kinked:
            rises = [(each.heading, row @ each.heading) for each in (before, after)]
            bows = [heading * (1 / rise) - chord for heading, rise in rises if rise > 0]
            length = self.equilibrium.length
            if len(bows) == 2 and max(map(length, bows)) < length(chord) / 2:
                terms += bows
        return _Interpolant(terms)

    def _position(self, trial: Trial, guess: Array, allowed: float) -> Array:
        equilibrium = self.equilibrium
        origin = self.start.point
        move = np.append(equilibrium.deformable.step_between(origin.state, trial.state), trial.move[-1])
        if equilibrium.length(move - guess) > allowed * self._length and not self.kinked:
            raise Diverged
        return origin.position + move
