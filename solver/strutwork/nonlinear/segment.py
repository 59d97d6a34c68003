"""One step of a path, and the points in equilibrium between its ends."""

import math
from collections.abc import Callable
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


@dataclass(frozen=True)
class SegmentPoint:
    """A point, and the `share` of the step's chord that lies before it."""

    share: float
    point: Point


class PathSegment:
    """Every point inside is reached in one step from `start`, so all share its committed history.

    A `kinked` segment is too short to be cut further, and is taken as it comes.
    """

    def __init__(self, equilibrium: Equilibrium, start: Point, end: Point, kinked: bool = False) -> None:
        self.equilibrium, self.kinked = equilibrium, kinked
        self.start, self.end = SegmentPoint(0.0, start), SegmentPoint(1.0, end)
        self.chord = end.position - start.position
        self._misses: dict[str, list[tuple[float, Array]]] = {}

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
        values, kept = [test(low.point), test(high.point)], None
        marks, widths = [low, high], [np.inf] * 3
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
            marks[side], values[side], kept = mark, value, side
            widths.append(width)
        return marks[0], marks[1]

    def land(self, gauge: Gauge, value: float, before: Point, after: Point) -> Point:
        """The point at which `gauge` reads `value`, between two with no critical point between them."""
        origin, span = self.start.point, gauge.at(after) - gauge.at(before)
        share = (value - gauge.at(before)) / span
        smooth = not (before.critical or after.critical or self.kinked)
        cubic = guess = self._interpolated(before, after, gauge.row / span, share, smooth)
        misses = self._misses.setdefault(gauge.name, []) if smooth else []
        # A cubic's error is its known shape times a slowly changing factor, which earlier landings give.
        shape = (share * (1 - share)) ** 2
        for known, miss in misses:
            others = [other for other, _ in misses if other != known]
            guess = guess + miss * (shape * math.prod((share - other) / (known - other) for other in others))
        if gauge is self.equilibrium.load:
            guess[-1] = value - origin.load_factor
        near = before if after.critical or (share < 0.5 and not before.critical) else after
        corrector = Corrector(self.equilibrium, origin, load_control, origin.heading, (gauge, value))
        solution = corrector.solve(guess, near.tangent)
        position = self._position(solution.trial, cubic, 2 * ASTRAY)
        if solution.iterations and shape > 1e-3 and self.equilibrium.deformable.smooth:
            misses[:] = [*misses[-2:], (share, (position - origin.position - cubic) / shape)]
        if gauge is self.equilibrium.load:
            position[-1] = value
        return replace(near, state=solution.trial.state, position=position, critical="", limited="")

    def _between(self, low: SegmentPoint, high: SegmentPoint, share: float) -> SegmentPoint:
        equilibrium, origin = self.equilibrium, self.start.point
        normal, width = self.chord * equilibrium.scale, high.share - low.share
        row = normal * equilibrium.scale / (normal @ normal) / width
        # Close to a bifurcation, the headings are mostly noise.
        guess = self._interpolated(low.point, high.point, row, share, smooth=width == 1)
        corrector = Corrector(equilibrium, origin, partial(on_plane, normal), origin.heading)
        trial = corrector.solve(guess, (low if share < 0.5 else high).point.tangent).trial
        point = equilibrium.examine(trial.state, self._position(trial, guess, ASTRAY), self.chord)
        return SegmentPoint(low.share + share * width, point)

    def _interpolated(self, before: Point, after: Point, row: Array, share: float, smooth: bool) -> Array:
        """The move from the start to `share` of the way between two points, as `row` measures the way."""
        chord = after.position - before.position
        guess = before.position - self.start.point.position + share * chord
        if smooth and not self.kinked:
            rises = [(each.heading, row @ each.heading) for each in (before, after)]
            bows = [heading * (1 / rise) - chord for heading, rise in rises if rise > 0]
            length = self.equilibrium.length
            if len(bows) == 2 and max(map(length, bows)) < length(chord) / 2:
                guess += share * (1 - share) ** 2 * bows[0] - share**2 * (1 - share) * bows[1]
        return guess

    def _position(self, trial: Trial, guess: Array, allowed: float) -> Array:
        equilibrium, origin = self.equilibrium, self.start.point
        move = np.append(equilibrium.deformable.step_between(origin.state, trial.state), trial.move[-1])
        if equilibrium.length(move - guess) > allowed * equilibrium.length(self.chord) and not self.kinked:
            raise Diverged
        return origin.position + move
