"""One motion from its start to its end, with every choice that the options leave open."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.errors import AnalysisError
from strutwork.model import NodeFreedom
from strutwork.model.options.dynamic import InTime
from strutwork.monitor import Monitor, Progress
from strutwork.motion.energy import NAMES
from strutwork.motion.integrator import Instant, Integrator
from strutwork.motion.log import Log
from strutwork.motion.periods import Answer
from strutwork.motion.schemes import Scheme
from strutwork.motion.system import System
from strutwork.plastic.response import HingeWatch, Yielding
from strutwork.results import Result
from strutwork.stepping.deformable import Deformable, State
from strutwork.stepping.formulation import Formulation
from strutwork.stepping.tolerance import Tolerance
from strutwork.structure import Loading, Structure
from strutwork.structure.stability import liveliest
from strutwork.units import ENERGY, TIME
from strutwork.wording import number, quantity

# Time steps to the leading period, to the shortest that matters, and to the whole motion.
_TO_LEADING, _TO_SHORTEST, _TO_DURATION = 100, 30, 100
# In radians a step, where the step is ours to choose.
_GREATEST_TURN = 0.04
_GREATEST_DRIFT = 0.02


def deformable_for(
    structure: Structure, patterns: Sequence[Loading], options: InTime, plastic: bool
) -> Deformable:
    # Bowing is an elastic shape, which a hinge does not keep.
    name = (
        "linear"
        if options.geometry == "linear"
        else options.formulation or ("corotational" if plastic else None)
    )
    formulation = Formulation.of(structure, name, options.strain)
    response = (
        Yielding(structure, formulation.basic.stiffness, options.interaction, patterns) if plastic else None
    )
    return Deformable(structure, patterns, formulation, response)


class Run:
    """`cases` is that of `Recording`. `longest_step` is what the loads' functions allow."""

    def __init__(
        self,
        system: System,
        cases: Array,
        options: InTime,
        answer: Answer,
        duration: float,
        longest_step: float = math.inf,
    ) -> None:
        self.system, self.options, self.duration, self._answer = system, options, duration, answer
        structure = system.deformable.structure
        chosen = min(
            answer.period / _TO_LEADING,
            2 * np.pi / answer.highest / _TO_SHORTEST,
            duration / _TO_DURATION,
            longest_step,
        )
        self.dt = options.dt or duration / math.ceil(duration / chosen)
        if duration / self.dt > limits.STEPS:
            raise AnalysisError(
                f"The motion needs {duration / self.dt:.3g} time steps, and the limit is "
                f"{limits.STEPS:,}. Shorten the duration, or give 'dt'."
            )
        tracked: Sequence[NodeFreedom] = options.track or [
            liveliest(structure, structure.freedoms.scatter(answer.shape))
        ]
        self.log = Log(system, cases, tracked)
        self._watch: HingeWatch | None = None
        self.failure: AnalysisError | None = None

    def follow(self, state: State, velocity: Array, reference: Array, monitor: Monitor) -> Iterator[float]:
        """Yields the time after each step. `reference` (size,) is what a tolerance is stated against."""
        options, deformable, log = self.options, self.system.deformable, self.log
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
                monitor.report(Progress(now.time / self.duration, f"Time {now.time:.4g} s", log.latest))
                if monitor.cancelled:
                    return
                yield now.time
        except AnalysisError as error:
            self.failure = error

    def result(self, cancelled: bool) -> Result:
        """It has a verdict only if the motion was cut short."""
        log, verdict = self.log, ""
        log.close()
        history, rows = log.history, [frame.row for frame in log.recording.frames]
        if cancelled:
            verdict = f"Cancelled after {number(log.times[-1])} s; the motion so far is kept."
        elif self.failure:
            verdict = f"{self.failure} The motion so far is kept."
        units = self.system.deformable.structure.model.units
        return Result(
            steps=log.recording.steps("time", history["time"], "Time {:.5g} s".format),
            status="cancelled" if cancelled else "stopped" if self.failure else "completed",
            verdict=verdict,
            warnings=tuple(self._warnings()),
            notes=()
            if self.options.dt
            else (f"The time step is {quantity(self.dt, TIME, units)}, from the periods and the load.",),
            history=history,
            history_dimensions=dict.fromkeys(NAMES, ENERGY),
            hinges=self._watch.log.hinges(rows, history["time"], in_time=True) if self._watch else None,
            envelope=log.envelope,
            details={"dt": self.dt, "energy_drift": log.accounts.drift},
        )

    def _add(self, now: Instant) -> None:
        row = len(self.log.times)
        self.log.add(now)
        if self._watch:
            self._watch.add(row, now.state.history)
            if row % 100 == 99:
                self._watch.log.keep_only([row, *(frame.row for frame in self.log.recording.frames)])

    def _warnings(self) -> Iterator[str]:
        drift = self.log.accounts.drift
        # A dissipative scheme is meant to lose some.
        if drift > _GREATEST_DRIFT or drift < -_GREATEST_DRIFT * (
            5 if Scheme.of(self.options).dissipative else 1
        ):
            yield (
                f"The energy balance drifts by {drift:+.1%}, so this motion cannot be trusted. Take a "
                "shorter time step."
            )
        if self.dt > self._answer.period / 10:
            yield (
                "The time step is too long for the structure's period of "
                f"{number(self._answer.period, 3)} s. Shorten it, or leave it out."
            )
