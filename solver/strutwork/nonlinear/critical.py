"""Finding the critical points in a step, telling them apart, and leaving a bifurcation."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from strutwork.arrays import Array
from strutwork.nonlinear.equilibrium import Corrector, Equilibrium, Gauge, Point
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.segment import PathSegment, SegmentPoint
from strutwork.nonlinear.strategies import on_plane

LOAD_LIMIT = "load-limit"
DISPLACEMENT_LIMIT = "displacement-limit"
BIFURCATION = "bifurcation"

# As shares of a step: how closely a point is located, and how close two must be to count as one.
PRECISION = 2e-5
COINCIDENT = 1e-3
# A displacement that moves more slowly than this share of the fastest is still, as symmetry may keep it.
RATE_TOLERANCE = 1e-5
# The weighted size of the first step along a secondary path, and of those to try if it fails.
DEPARTURES = (1e-2, 2e-3, 4e-4, 8e-5, 1e-5)


def critical_points(segment: PathSegment, tracked: Sequence[Gauge]) -> list[Point]:
    """The critical points of a segment, in path order.

    A load limit is where the load turns back; any other singular point is a bifurcation.
    """
    start = segment.start
    end = segment.end
    equilibrium = segment.equilibrium
    found: list[SegmentPoint] = []
    stretches = [(start, end)]
    if start.point.heading[-1] * end.point.heading[-1] < 0:
        before, after = _turning_point(segment, equilibrium.load)
        highest = max((before, after), key=lambda mark: mark.point.load_factor * start.point.heading[-1])
        found.append(_named(highest, before, after, LOAD_LIMIT))
        explained = abs(start.point.negative - end.point.negative) == 1
        stretches = [] if explained else [(start, before), (after, end)]
    for low, high in stretches:
        while low.point.negative != high.point.negative:
            test = partial(_signed_softness, equilibrium, low.point.negative)
            before, low = segment.locate(test, low, high, PRECISION, COINCIDENT)
            if all(abs(before.share - mark.share) > COINCIDENT for mark in found):
                found.append(_named(before, before, low, BIFURCATION))
    for gauge in tracked:
        rates = [_pace(equilibrium, gauge, mark.point) for mark in (start, end)]
        if rates[0] * rates[1] < 0 and max(map(abs, rates)) > RATE_TOLERANCE:
            before, after = _turning_point(segment, gauge)
            found.append(_named(before, before, before, DISPLACEMENT_LIMIT, gauge.name))
    return [mark.point for mark in sorted(found, key=lambda mark: mark.share)]


def depart(equilibrium: Equilibrium, bifurcation: Point, primary: Array) -> Point:
    """The first point of the secondary path, on the side where the load is lower if the two differ."""
    mode = _buckling_mode(equilibrium, bifurcation)
    # A plane that holds the primary path's direction cannot lead back onto it.
    along = primary * equilibrium.scale / equilibrium.length(primary)
    normal = mode * equilibrium.scale
    corrector = Corrector(
        equilibrium, bifurcation, partial(on_plane, normal - along * (along @ normal)), primary
    )
    for size in DEPARTURES:
        with suppress(Diverged):
            ahead, behind = (
                corrector.solve(side * size * mode, bifurcation.tangent, "full").trial for side in (1, -1)
            )
            if max(abs(ahead.move[-1]), abs(behind.move[-1])) < 0.02 * equilibrium.load_range:
                lower = (behind.move[-1] - ahead.move[-1]) * primary[-1] < -1e-4 * abs(
                    primary[-1]
                ) * equilibrium.load_range
                trial = behind if lower else ahead
                return equilibrium.examine(trial.state, bifurcation.position + trial.move, trial.move)
    raise Diverged


def _buckling_mode(equilibrium: Equilibrium, point: Point) -> Array:
    """A move whose largest weighted part is 1. Of several modes, the one most along a single freedom."""
    _, mode = equilibrium.softest_mode(point.tangent)
    weighted = np.abs(mode * equilibrium.weights)
    leading = np.argmax(weighted > 0.99 * weighted.max())
    _, mode = equilibrium.softest_mode(point.tangent, 1.0 * (np.arange(len(mode)) == leading))
    move = np.append(mode * np.sign(mode[leading]), 0.0)
    return move / equilibrium.reach(move)


def _turning_point(segment: PathSegment, gauge: Gauge) -> tuple[SegmentPoint, SegmentPoint]:
    # The quantity is stationary there, so even a wide bracket gives it closely.
    test = partial(_pace, segment.equilibrium, gauge)
    return segment.locate(test, segment.start, segment.end, PRECISION, enough=0.05)


def _pace(equilibrium: Equilibrium, gauge: Gauge, point: Point) -> float:
    """The cosine between the path and the direction in which `gauge` grows."""
    size = float(np.linalg.norm(gauge.row / equilibrium.scale)) * equilibrium.length(point.heading)
    return float(gauge.row @ point.heading) / size if size else 0.0


def _signed_softness(equilibrium: Equilibrium, negative: int, point: Point) -> float:
    """Unlike the determinant, this changes sign where two eigenvalues do so together."""
    softness, _ = equilibrium.softest_mode(point.tangent)
    return softness if point.negative == negative else -softness


def _named(
    mark: SegmentPoint, before: SegmentPoint, after: SegmentPoint, kind: str, limited: str = ""
) -> SegmentPoint:
    negative = min(before.point.negative, after.point.negative)
    multiplicity = max(abs(before.point.negative - after.point.negative), 1)
    point = replace(mark.point, negative=negative, critical=kind, limited=limited, multiplicity=multiplicity)
    return SegmentPoint(mark.share, point)
