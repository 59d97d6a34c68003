"""One motion from its start to its end, with every choice that the options leave open."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

import numpy as np

from strutwork import limits
from strutwork.arrays import Array, Mask
from strutwork.dynamics.breaking import JointWatch
from strutwork.dynamics.energy import NAMES
from strutwork.dynamics.fall import Fall, Restart
from strutwork.dynamics.integrator import DynamicState, Integrator
from strutwork.dynamics.log import Log
from strutwork.dynamics.periods import ResponsePeriods
from strutwork.dynamics.schemes import Scheme
from strutwork.dynamics.system import System
from strutwork.elements.response import SLACK_SHARE, BasicResponse, Resistance
from strutwork.errors import AnalysisError
from strutwork.messages import message, number, quantity
from strutwork.model import NodeFreedom
from strutwork.model.options.dynamic import Dynamic, InTime, MemberLoss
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

# Time steps to the leading period and to the shortest that matters. A loss asks for one peak, not for phases.
_STEPS_TO_A_PERIOD = {Dynamic.tag: (100, 30), MemberLoss.tag: (50, 8)}
_TO_DURATION = 100
# In radians a step, where the step is ours to choose.
_GREATEST_TURN = 0.04
_GREATEST_DRIFT = 0.02


def as_it_moves(structure: Structure, options: InTime) -> Structure:
    """With warping, seats and restraints, unless displacements are taken as small."""
    return structure if options.geometry == "linear" else as_it_twists(structure)


def nonlinear_structure_for(
    structure: Structure,
    patterns: Sequence[Loading],
    cases: Array,
    options: Dynamic | MemberLoss,
) -> NonlinearStructure:
    """The first of the `patterns` is constant. `cases` is that of `Recording`."""
    # Bowing is an elastic shape, which a hinge does not keep.
    name = (
        "linear"
        if options.geometry == "linear"
        else options.formulation or ("corotational" if options.plastic else None)
    )
    formulation = Formulation.of(structure, name, options.strain)
    response = (
        formulation.around(Yielding(structure, formulation.basic.stiffness, options.interaction, patterns))
        if options.plastic
        else None
    )
    deformable = NonlinearStructure(structure, patterns, formulation, response, cases)
    if deformable.twisting:
        # A restraint that gave way as fast as a load varies would drive the structure, and ring.
        deformable.twisting.hold_against(slice(1, None))
    return deformable


def without(intact: NonlinearStructure, lost: Mask) -> NonlinearStructure:
    """A node that only the `lost` elements held goes with them, and so does its load."""
    if not lost.any():
        return intact
    structure = intact.structure
    attached = np.bincount(structure.mesh.ends[~lost].ravel(), minlength=len(structure.mesh.points)) > 0
    left = [replace(each, nodal=each.nodal * attached[:, None]) for each in intact.patterns]
    return NonlinearStructure(
        structure, left, intact.formulation, _Without(intact.response, lost), intact.cases
    )


@dataclass(frozen=True)
class _Without:
    """A `BasicResponse` in which the `lost` elements carry nothing."""

    intact: BasicResponse
    lost: Mask

    def resist(self, deformations: Array, history: Any, factors: Array) -> Resistance:
        kept = ~self.lost
        whole = self.intact.resist(deformations * kept[:, None], history, factors)
        shares = np.where(kept, 1.0, SLACK_SHARE)[:, None, None]
        return Resistance(
            whole.forces * kept[:, None],
            lambda: whole.tangent() * shares,
            lambda: whole.energy() * kept,
            whole.history,
        )


class TimeHistory:
    """`cases` is that of `Recording`. `longest_step` is what the loads' functions allow.

    The elements that are `lost` are those that the system is `without`.
    """

    def __init__(
        self,
        system: System,
        cases: Array,
        options: Dynamic | MemberLoss,
        periods: ResponsePeriods,
        duration: float,
        longest_step: float = math.inf,
        lost: Mask | None = None,
    ) -> None:
        self.system = system
        self.options = options
        self.duration = duration
        self._answer = periods
        structure = system.deformable.structure
        to_leading, to_shortest = _STEPS_TO_A_PERIOD[options.tag]
        chosen = min(
            periods.period / to_leading,
            2 * np.pi / periods.highest / to_shortest,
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
        self._cases = cases
        self._lost = np.zeros(len(structure.mesh.ends), bool) if lost is None else lost
        self.joints = JointWatch(system.deformable, self._lost)
        self._watch: HingeWatch | None = None
        self._breaking: Mask | None = None
        self.now: DynamicState
        """The latest instant, once `follow` has begun."""
        self.fall: Fall | None = None
        self.failure: AnalysisError | None = None

    def follow(
        self, state: DeformedState, velocity: Array, reference: Array, monitor: Monitor
    ) -> Iterator[float]:
        """Yields the time of each step until a joint breaks. A tolerance is stated against `reference`."""
        options = self.options
        deformable = self.system.deformable
        log = self.log
        tolerance = Tolerance(deformable, options.tolerance, reference)
        tolerance.note(state)
        turn = math.inf if options.dt or options.geometry == "linear" else _GREATEST_TURN
        integrator = Integrator(self.system, Scheme.of(options), tolerance, self.dt, turn, monitor)
        first = integrator.first(state, velocity)
        self._watch = HingeWatch(deformable.structure) if first.state.history else None
        try:
            for now in chain([first], integrator.following(first, self.duration)):
                self._add(now)
                if (breaking := self.joints.add(now)).any():
                    self._breaking = breaking
                    return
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

    def let_fall(self, monitor: Monitor) -> None:
        """Go on from the first break, if there was one and the options allow it."""
        options = self.options
        if self._breaking is None or not options.fall or options.geometry == "linear":
            return

        def deforming(structure: Structure, patterns: Sequence[Loading]) -> NonlinearStructure:
            # A long step stretches what it turns, and beams that yielded to that would lose Newton's method.
            bending = replace(options, interaction="none")
            return without(nonlinear_structure_for(structure, patterns, self._cases, bending), self._lost)

        self.fall = Fall(self.system, self.now, deforming, self._lost, monitor)
        for event in self.fall.follow(self._breaking, self.joints):
            if isinstance(event, Restart):
                self.log.restart(event)
                continue
            self._add(event)
            monitor.report(Progress(1.0, self._label(event.time), self.log.latest))
            if monitor.cancelled:
                return

    def result(self, cancelled: bool, most_numbers: float = math.inf) -> Result:
        """The result so far. It has a verdict only if the motion was cut short."""
        log = self.log
        verdict = ""
        log.close(most_numbers)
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
            steps=log.recording.steps("time", history["time"], self._label),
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
            details={"dt": self.dt, "energy_drift": self._drift},
        )

    def _label(self, time: float) -> str:
        if self.joints.breaks and time > self.joints.breaks[0].time:
            return message("Time {time} s, an illustration", time=f"{time:.5g}")
        return message("Time {time} s", time=f"{time:.5g}")

    def _add(self, now: DynamicState) -> None:
        row = len(self.log.times)
        self.now = now
        self.log.add(now)
        if self._watch:
            self._watch.add(row, now.state.history)
            if row % 100 == 99:
                self._watch.log.keep_only([row, *(frame.row for frame in self.log.recording.frames)])

    @property
    def _drift(self) -> float:
        return self.log.balance.drift(Scheme.of(self.options).dissipative)

    def _warnings(self) -> Iterator[str]:
        drift = self._drift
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
