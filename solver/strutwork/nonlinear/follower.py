"""Following an equilibrium path through its critical points, until it meets a target."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from strutwork import limits
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.nonlinear import step_size
from strutwork.nonlinear.critical import BIFURCATION, LOAD_LIMIT, critical_points, depart
from strutwork.nonlinear.equilibrium import Equilibrium, Gauge, PathCancelled, Point
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.segment import PathSegment
from strutwork.nonlinear.stepper import Method, Stepper

MAX_STEPS = 3000
# A weighted displacement, beyond any that a target asks for, at which the structure has run away.
RUNAWAY = 30


class Blocked(AnalysisError):
    """What a control strategy steers turns back at the last point."""


@dataclass(frozen=True)
class Target:
    """The path ends where `gauge` reads `value`. With `steps`, its points lie at equal steps of the gauge."""

    gauge: Gauge
    value: float
    steps: int | None = None


class _Crossing(NamedTuple):
    """The `share` of the way at which the gauge of the `target` with this number reads one of its values."""

    share: float
    target: int
    value: float
    is_final: bool


@dataclass
class _Stretch:
    """What one step adds to the path."""

    segment: PathSegment
    points: list[Point] = field(default_factory=list)
    arrived: bool = False
    blocked: bool = False


class Follower:
    """Iterate over it for the points of the path, the first and the critical ones included.

    Displacement limits are sought for the `tracked` gauges. The iteration ends at the first of `targets`
    or when the monitor is cancelled; it raises an `AnalysisError` if the path cannot be followed.
    """

    def __init__(
        self,
        equilibrium: Equilibrium,
        targets: Sequence[Target] = (),
        method: Method | None = None,
        tracked: Sequence[Gauge] = (),
    ) -> None:
        self.equilibrium = equilibrium
        self.targets = targets
        self.method = method or Method()
        self.stepper = Stepper(equilibrium, self.method)
        self.longest = 0.5
        """Caps the next step, as a share of the path's span so far. It may be changed between points."""
        self.departure: Point | None = None
        """The bifurcation at which the primary path was left."""
        self.cancelled = False
        steered = self.method.steered
        self._steered = equilibrium.load if self.method.strategy == "load-control" else steered
        self._tracked = list({gauge.name: gauge for gauge in (*tracked, steered) if gauge}.values())
        self._origins = [target.gauge.read(equilibrium.start, 0.0) for target in targets]
        self._equal_steps = sum(target.steps or 0 for target in targets)
        self._headroom = 1.0

    def __iter__(self) -> Iterator[Point]:
        try:
            yield from self._points()
        except PathCancelled:
            self.cancelled = True

    def progress(self, point: Point) -> float:
        """How much of the way to the nearest target lies behind a point."""
        ways = zip(self.targets, self._origins, strict=True)
        return max(
            [
                0.0,
                *((each.gauge.at(point) - origin) / (each.value - origin or np.inf) for each, origin in ways),
            ]
        )

    def _points(self) -> Iterator[Point]:
        equilibrium = self.equilibrium
        point = self._start()
        yield point
        asked = [abs(target.value) * equilibrium.reach(target.gauge.row) for target in self.targets]
        for _ in range(MAX_STEPS + self._equal_steps):
            stretch = self._step(point)
            yield from stretch.points
            if stretch.arrived:
                return
            if stretch.blocked:
                raise Blocked(
                    message(
                        "{strategy} cannot pass this point", strategy=self.method.strategy.replace("-", " ")
                    )
                )
            end = stretch.segment.end.point
            point = replace(end, state=end.state.committed())
            if abs(point.load_factor) > limits.LARGEST_NUMBER:
                raise AnalysisError(message("the load has grown beyond all bounds without meeting the stop"))
            if equilibrium.reach(point.position) > RUNAWAY + max(asked, default=0):
                raise AnalysisError(
                    message("the structure has moved by many times its own size without meeting the stop")
                )
        raise AnalysisError(
            message("the path has not met the stop in {max_steps} steps", max_steps=f"{MAX_STEPS:,}")
        )

    def _start(self) -> Point:
        """The first point, heading for a higher load unless a target lies the other way."""
        equilibrium = self.equilibrium
        ceiling = np.inf
        try:
            first = equilibrium.first_factor * equilibrium.load.row
            point = equilibrium.examine(equilibrium.start, first, equilibrium.load.row)
        except Diverged:
            raise AnalysisError(message("the structure has no stiffness to start from")) from None
        for target, origin in zip(self.targets, self._origins, strict=True):
            if target.gauge is equilibrium.load:
                ceiling = abs(target.value)
            leads = target.gauge.name == (self._steered or equilibrium.load).name
            if leads and (target.value - origin) * (target.gauge.row @ point.heading) < 0:
                point = replace(point, heading=-point.heading)
        nonlinear = step_size.nonlinear_load(equilibrium, point)
        equilibrium.rescale(*step_size.initial_ranges(equilibrium, point, min(nonlinear, ceiling)))
        if self._equal_steps and ceiling < nonlinear:
            # Our own steps are not plotted then, and may be as long as they would be with no stop.
            self._headroom = nonlinear / ceiling
            self.stepper.length *= self._headroom
        if self.method.first_step:
            self.stepper.length = self.method.first_step * equilibrium.length(point.heading)
        return point

    def _step(self, start: Point) -> _Stretch:
        for segment in self.stepper.attempts(start, self._cap(start)):
            with suppress(Diverged):
                stretch = self._explore(segment)
                self.stepper.accept(stretch.segment)
                return stretch
        raise AnalysisError(message("no equilibrium was found, even with the shortest step"))

    def _cap(self, point: Point) -> float:
        """The longest step that leaves a path fit to plot, and is unlikely to leap over a feature."""
        equilibrium = self.equilibrium
        heading = point.heading / self.equilibrium.length(point.heading)
        rates = [
            1 / self.longest,
            equilibrium.reach(heading) / step_size.LONGEST_REACH,
            abs(heading[-1]) / (self._headroom * equilibrium.load_range) / step_size.LONGEST_RISE,
        ]
        for target, origin in zip(self.targets, self._origins, strict=True):
            # Equal steps are found inside ours. Else about ten lead to a target, and none falls just short.
            fewest = target.steps / 16 if target.steps else 9.7
            rates.append(fewest * abs(target.gauge.row @ heading) / (abs(target.value - origin) or np.inf))
        return 1 / max(rates)

    def _explore(self, segment: PathSegment) -> _Stretch:
        stretch = _Stretch(segment)
        marks = [segment.start.point, *critical_points(segment, self._tracked), segment.end.point]
        for before, after in pairwise(marks):
            self._walk(stretch, before, after)
            if stretch.arrived or stretch.blocked:
                break
            if after.critical == BIFURCATION and self.method.secondary and self.departure is None:
                self._branch_off(stretch, after)
                break
        return stretch

    def _branch_off(self, stretch: _Stretch, bifurcation: Point) -> None:
        primary = stretch.segment.chord
        end = depart(self.equilibrium, bifurcation, primary)
        stretch.segment = PathSegment(self.equilibrium, bifurcation, end, kinked=True)
        if self._steered and (self._steered.row @ end.heading) * (self._steered.row @ primary) < 0:
            stretch.blocked = True
        else:
            self._walk(stretch, bifurcation, end)
        self.departure = bifurcation

    def _walk(self, stretch: _Stretch, before: Point, after: Point) -> None:
        """Add the points that targets ask for between two, and then the second, unless the path has ended."""
        crossings = sorted(self._crossings(before, after), key=lambda crossing: crossing.share)
        finals = [index for index, crossing in enumerate(crossings) if crossing.is_final]
        for index, own in groupby(crossings[: finals[0] + 1] if finals else crossings, attrgetter("target")):
            values = [crossing.value for crossing in own]
            stretch.points += stretch.segment.land(self.targets[index].gauge, values, before, after)
        if finals:
            stretch.arrived = True
            return
        if after.critical or not self._equal_steps:
            stretch.points.append(after)
        if self._steered:
            by_load = self._steered is self.equilibrium.load
            stretch.blocked = after.critical == LOAD_LIMIT if by_load else after.limited == self._steered.name

    def _crossings(self, before: Point, after: Point) -> Iterator[_Crossing]:
        for index, (target, origin) in enumerate(zip(self.targets, self._origins, strict=True)):
            start, end = target.gauge.at(before), target.gauge.at(after)
            values = np.linspace(origin, target.value, (target.steps or 1) + 1)[1:]
            for value in values[((values - start) * (values - end) <= 0) & (values != start)].tolist():
                yield _Crossing((value - start) / (end - start), index, value, value == target.value)
