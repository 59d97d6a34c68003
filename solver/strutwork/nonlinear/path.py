"""The path of one mesh under the options of a nonlinear analysis, and what was met on it."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import AnalysisError, InputError, Problem
from strutwork.messages import message
from strutwork.model import FREEDOMS
from strutwork.model.directions import NodeFreedom
from strutwork.model.options.nonlinear import Nonlinear
from strutwork.monitor import Monitor, Progress
from strutwork.nonlinear.cables import drawn_taut
from strutwork.nonlinear.equilibrium import Equilibrium, Gauge, Point
from strutwork.nonlinear.follower import Blocked, Follower, Target
from strutwork.nonlinear.formulation import Formulation, bend_per_force
from strutwork.nonlinear.preload import check_standing, preloaded
from strutwork.nonlinear.recording import Recording
from strutwork.nonlinear.stepper import Method
from strutwork.nonlinear.structure import DeformedState, NonlinearStructure
from strutwork.nonlinear.twisting import as_it_twists
from strutwork.structure import Structure
from strutwork.structure.rounding import check_unspoilt
from strutwork.structure.stability import Mechanism, check_carried, largest_freedom

CONSTANT, GROWING = range(2)
# In radians: how far the ends of a space element can turn from its chord, and those of one with tan θ at all.
SHARPEST_BEND = 1.2
STEEPEST_SLOPE = 1.4
# The share of the last load under which a cable with no pretension starts.
_FIRST_SHARE = 1e-3


class TooCoarse(Exception):
    """An element that may be divided further is bent too far to be worth following."""


@dataclass(frozen=True)
class PathEvent:
    """A critical point. `row` is its row in the history, or the one before it."""

    kind: str
    load_factor: float
    row: int
    displacement: str
    multiplicity: int
    primary: bool


class Path:
    """`follow` fills it in. `failure` is why it ended short of its stop, if it did."""

    def __init__(self, structure: Structure, options: Nonlinear, monitor: Monitor) -> None:
        structure = structure if options.formulation == "linear" else as_it_twists(structure)
        self.structure, self.options, self.monitor = structure, options, monitor
        loads = options.constant_load, options.load
        formulation = Formulation.of(structure, options.formulation, options.strain)
        cases = np.array([structure.case_factors(load) for load in loads])
        patterns = [structure.loading(load) for load in loads]
        self.deformable = NonlinearStructure(structure, patterns, formulation, cases=cases)
        self.recording = Recording(self.deformable, cases)
        self.history: dict[str, list[float]] = {}
        self.stable: list[bool] = []
        self.findings: list[PathEvent] = []
        self.failure: AnalysisError | None = None
        self.complete = False
        self.is_cable = False
        """Whether it is a mechanism that only its tension makes stiff."""
        self.rescues, self.largest_force = 0, 0.0
        self._peak_forces = np.zeros(formulation.basic.stiffness.shape[:2], order="F")
        self._bend_per_force = np.asfortranarray(bend_per_force(structure))

    @property
    def bends(self) -> Array:
        """For each element, its greatest curvature so far times half its length, or its greatest twist."""
        return (self._peak_forces * self._bend_per_force).max(axis=1)

    def follow(self, activity: str, sharpest: float = np.inf) -> None:
        """Raises TooCoarse when an element of a member without stated divisions bends beyond `sharpest`."""
        options = self.options
        start = self._start()
        follower = self._follower(
            Equilibrium(
                self.deformable, start, GROWING, options.tolerance, self.monitor, start.factors[GROWING]
            )
        )
        chosen = self.structure.stated_divisions[self.structure.mesh.member] == 0
        try:
            for point in follower:
                self._take(point, follower, activity)
                if chosen.any() and self.bends[chosen].max() > sharpest:
                    raise TooCoarse
                if len(self.findings) == options.stop.critical_points:
                    break
                self._check_range(point.state)
            self.complete = not follower.cancelled
        except AnalysisError as error:
            if not self.stable:
                raise
            self.failure = error
        if point.critical and self.history["load_factor"][-1] != point.load_factor:
            self._record(point)
        check_unspoilt(self.structure, point.state.basic_forces)
        self.rescues = follower.stepper.rescues
        self.largest_force = follower.equilibrium.tolerance.carried

    @property
    def blocked(self) -> bool:
        return isinstance(self.failure, Blocked)

    def _start(self) -> DeformedState:
        """Under the constant load. A cable that this leaves loose starts under a little of the other."""
        deformable, options = self.deformable, self.options
        try:
            check_standing(deformable)
        except Mechanism as mechanism:
            for pattern in deformable.patterns:
                check_carried(self.structure, pattern)
            self.is_cable, factors = True, np.array([float(bool(options.constant_load)), 0.0])
            with suppress(Mechanism):
                return drawn_taut(deformable, factors, mechanism, self.monitor)
            factors[GROWING] = _FIRST_SHARE * (options.stop.load_factor or 1.0)
            return drawn_taut(deformable, factors, mechanism, self.monitor)
        if options.constant_load:
            return preloaded(deformable, deformable.at_rest(), CONSTANT, self.monitor, options.tolerance)
        return deformable.at_rest()

    def _follower(self, equilibrium: Equilibrium) -> Follower:
        options, stop, targets = self.options, self.options.stop, []
        steered = options.steered if options.strategy == "displacement-control" else None
        if stop.load_factor is not None:
            targets.append(Target(equilibrium.load, stop.load_factor, None if steered else options.steps))
        if stop.displacement and stop.value is not None:
            gauge = self._moving(equilibrium, stop.displacement, "stop")
            targets.append(Target(gauge, stop.value, options.steps if steered else None))
        method = Method(
            strategy=options.strategy,
            steered=self._moving(equilibrium, steered, "control") if steered else None,
            step_size=options.step_size,
            first_step=options.first_step,
            newton=options.newton,
            normal_flow=options.normal_flow,
            secondary=options.branch == "secondary",
        )
        self._columns = self._gauges(equilibrium, (*options.track, stop.displacement, steered))
        return Follower(equilibrium, targets, method, self._gauges(equilibrium, options.track))

    def _gauges(self, equilibrium: Equilibrium, freedoms: Iterable[NodeFreedom | None]) -> list[Gauge]:
        model = self.structure.model
        return [
            equilibrium.gauge(
                str(each), model.node_index[each.node], FREEDOMS[model.dimension].index(each.direction)
            )
            for each in dict.fromkeys(freedoms)
            if each
        ]

    def _moving(self, equilibrium: Equilibrium, freedom: NodeFreedom, key: str) -> Gauge:
        (gauge,) = self._gauges(equilibrium, [freedom])
        if np.abs(gauge.row[:-1]).max(initial=0) < 1e-12 and not gauge.row[-1]:
            name = next(
                (name for name, each in self.structure.model.analyses.items() if each is self.options), ""
            )
            cause = message(
                "'{freedom}' is held by a support or resisted by no member, so it never changes",
                freedom=freedom,
            )
            raise InputError(Problem(("analyses", name, key), cause))
        return gauge

    def _take(self, point: Point, follower: Follower, activity: str) -> None:
        if not self._columns:
            rates = self.deformable.freedoms.scatter(point.heading[:-1])
            self._columns = self._gauges(follower.equilibrium, [largest_freedom(self.structure, rates)])
        if not (point.critical and self.options.steps):
            self._record(point)
            row = {name: values[-1] for name, values in self.history.items()}
            fraction = max(
                follower.progress(point), len(self.findings) / (self.options.stop.critical_points or np.inf)
            )
            text = message(
                "{activity}: load factor {load_factor}",
                activity=activity,
                load_factor=f"{point.load_factor:.4g}",
            )
            self.monitor.report(Progress(min(fraction, 1.0), text, {"step": len(self.stable) - 1, **row}))
        if point.critical:
            primary = follower.departure is None
            row_before = len(self.stable) - 1
            self.findings.append(
                PathEvent(
                    point.critical, point.load_factor, row_before, point.limited, point.multiplicity, primary
                )
            )
        np.maximum(self._peak_forces, np.abs(point.state.basic_forces), out=self._peak_forces)

    def _record(self, point: Point) -> None:
        frame = self.recording.add(point.state, pinned=bool(point.critical))
        self.stable.append(point.stable)
        self.history.setdefault("load_factor", []).append(point.load_factor)
        for gauge in self._columns:
            self.history.setdefault(gauge.name, []).append(float(frame.displacements[gauge.slot]))

    def _check_range(self, state: DeformedState) -> None:
        structure, options = self.structure, self.options
        if structure.dimension == 3 and self.bends.max() > SHARPEST_BEND:
            member = list(structure.model.members)[structure.mesh.member[self.bends.argmax()]]
            raise AnalysisError(
                message(
                    "member '{member}' bends or twists too far for its elements; give it more divisions",
                    member=member,
                )
            )
        if options.formulation == "total-lagrangian" and options.theory == "euler-bernoulli":
            turned = state.displacements[structure.mesh.ends[~structure.properties.bar], -1]
            if np.abs(turned).max(initial=0) > STEEPEST_SLOPE:
                raise AnalysisError(
                    message(
                        "the total-Lagrangian Euler-Bernoulli beam is singular at a quarter turn, "
                        "which a node is nearing; use a corotational element "
                        "(leave out 'formulation', or say 'corotational')"
                    )
                )
