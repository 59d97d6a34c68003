"""One motion from its start to its end, with every choice that the options leave open."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.dynamics.energy import NAMES
from strutwork.dynamics.integrator import DynamicState, Integrator
from strutwork.dynamics.log import Log
from strutwork.dynamics.periods import ResponsePeriods
from strutwork.dynamics.schemes import Scheme
from strutwork.dynamics.system import System
from strutwork.errors import AnalysisError
from strutwork.messages import message, number, quantity
from strutwork.model import NodeFreedom
from strutwork.model.options.dynamic import InTime
from strutwork.monitor import Monitor, Progress
from strutwork.nonlinear.formulation import Formulation
from strutwork.nonlinear.structure import DeformedState, NonlinearStructure
from strutwork.nonlinear.tolerance import Tolerance
from strutwork.nonlinear.twisting import as_it_twists
from strutwork.plastic.response import HingeWatch, Yielding
from strutwork.results import Result
from strutwork.structure import Loading, Structure
from strutwork.structure.stability import largest_freedom
from strutwork.units import ENERGY, TIME

# Time steps to the leading period, to the shortest that matters, and to the whole motion.
_TO_LEADING = 100
_TO_SHORTEST = 30
_TO_DURATION = 100
# In radians a step, where the step is ours to choose.
_GREATEST_TURN = 0.04
_GREATEST_DRIFT = 0.02


def as_it_moves(structure: Structure, options: InTime) -> Structure:
    """With warping, seats and restraints, unless displacements are taken as small."""
    return structure if options.geometry == "linear" else as_it_twists(structure)


def nonlinear_structure_for(
    structure: Structure, patterns: Sequence[Loading], cases: Array, options: InTime, plastic: bool
) -> NonlinearStructure:
    """`structure` must be the one that `as_it_moves` gives. `cases` is that of `Recording`."""
    # Bowing is an elastic shape, which a hinge does not keep.
    name = (
        "linear"
        if options.geometry == "linear"
        else options.formulation or ("corotational" if plastic else None)
    )
    formulation = Formulation.of(structure, name, options.strain)
    response = (
        formulation.around(Yielding(structure, formulation.basic.stiffness, options.interaction, patterns))
        if plastic
        else None
    )
    return NonlinearStructure(structure, patterns, formulation, response, cases)


class TimeHistory:
    """`cases` is that of `Recording`. `longest_step` is what the loads' functions allow."""

    def __init__(
        self,
        system: System,
        cases: Array,
        options: InTime,
        periods: ResponsePeriods,
        duration: float,
        longest_step: float = math.inf,
    ) -> None:
        self.system = system
        self.options = options
        self.duration = duration
        self._answer = periods
        structure = system.deformable.structure
        chosen = min(
            periods.period / _TO_LEADING,
            2 * np.pi / periods.highest / _TO_SHORTEST,
            duration / _TO_DURATION,
            longest_step,
        )
        self.dt = options.dt or duration / math.ceil(duration / chosen)
        if duration / self.dt > limits.STEPS:
            raise AnalysisError(
                message(
                    "The motion needs {count} time steps, and the limit is {limit}. Shorten the duration, "
                    "or give 'dt'.",
                    count=f"{duration / self.dt:.3g}",
                    limit=f"{limits.STEPS:,}",
                )
            )
        tracked: Sequence[NodeFreedom] = options.track or [
            largest_freedom(structure, structure.freedoms.scatter(periods.shape))
        ]
        self.log = Log(system, cases, tracked)
        self._watch: HingeWatch | None = None
        self.failure: AnalysisError | None = None

    def follow(
        self, state: DeformedState, velocity: Array, reference: Array, monitor: Monitor
    ) -> Iterator[float]:
        """Yields the time after each step. `reference` (size,) is what a tolerance is stated against."""
        options = self.options
        deformable = self.system.deformable
        log = self.log
        tolerance = Tolerance(deformable, options.tolerance, reference)
        tolerance.note(state)
        turn = math.inf if options.dt or options.geometry == "linear" else _GREATEST_TURN
        integrator = Integrator(self.system, Scheme.of(options), tolerance, self.dt, turn)
        first = integrator.first(state, velocity)
        self._watch = HingeWatch(deformable.structure) if first.state.history else None
        self._add(first)
        try:
            for now in integrator.following(first, self.duration):
                self._add(now)
                monitor.report(
                    Progress(
                        now.time / self.duration, message("Time {time} s", time=f"{now.time:.4g}"), log.latest
                    )
                )
                if monitor.cancelled:
                    return
                yield now.time
        except AnalysisError as error:
            self.failure = error

    def result(self, cancelled: bool) -> Result:
        """The result so far. It has a verdict only if the motion was cut short."""
        log = self.log
        verdict = ""
        log.close()
        history = log.history
        rows = [frame.row for frame in log.recording.frames]
        if cancelled:
            verdict = message(
                "Cancelled after {time} s; the motion so far is kept.", time=number(log.times[-1])
            )
        elif self.failure:
            verdict = message("{failure} The motion so far is kept.", failure=self.failure)
        units = self.system.deformable.structure.model.units
        return Result(
            steps=log.recording.steps(
                "time", history["time"], lambda time: message("Time {time} s", time=f"{time:.5g}")
            ),
            status="cancelled" if cancelled else "stopped" if self.failure else "completed",
            verdict=verdict,
            warnings=tuple(self._warnings()),
            notes=()
            if self.options.dt
            else (
                message(
                    "The time step is {dt}, from the periods and the load.", dt=quantity(self.dt, TIME, units)
                ),
            ),
            history=history,
            history_dimensions=dict.fromkeys(NAMES, ENERGY),
            hinges=self._watch.log.hinges(rows, history["time"], in_time=True) if self._watch else None,
            envelope=log.envelope,
            details={"dt": self.dt, "energy_drift": log.balance.drift},
        )

    def _add(self, now: DynamicState) -> None:
        row = len(self.log.times)
        self.log.add(now)
        if self._watch:
            self._watch.add(row, now.state.history)
            if row % 100 == 99:
                self._watch.log.keep_only([row, *(frame.row for frame in self.log.recording.frames)])

    def _warnings(self) -> Iterator[str]:
        drift = self.log.balance.drift
        # A dissipative scheme is meant to lose some.
        if drift > _GREATEST_DRIFT or drift < -_GREATEST_DRIFT * (
            5 if Scheme.of(self.options).dissipative else 1
        ):
            yield (
                message(
                    "The energy balance drifts by {drift}, so this motion cannot be trusted. Take a shorter "
                    "time step.",
                    drift=f"{drift:+.1%}",
                )
            )
        if self.dt > self._answer.period / 10:
            yield (
                message(
                    "The time step is too long for the structure's period of {period} s. "
                    "Shorten it, or leave it out.",
                    period=number(self._answer.period, 3),
                )
            )
