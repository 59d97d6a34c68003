"""The motion under loads that vary in time, shaking ground, or a push at the start."""

from dataclasses import dataclass, replace

import numpy as np

from strutwork.analyses import in_time
from strutwork.analyses.joint_demands import break_in_words, with_joints
from strutwork.analyses.plastic_checks import NOT_MODELLED
from strutwork.arrays import Array, Indices
from strutwork.dynamics.periods import ResponsePeriods, response_periods
from strutwork.dynamics.run import TimeHistory, as_it_moves, nonlinear_structure_for
from strutwork.dynamics.start import displaced_state, initial_velocity, state_at_rest
from strutwork.dynamics.system import System
from strutwork.messages import message
from strutwork.model import Model
from strutwork.model.options.dynamic import Dynamic, Ground, TimedLoad
from strutwork.monitor import Monitor
from strutwork.nonlinear.structure import DeformedState
from strutwork.plastic.response import with_nodes_for_hinges
from strutwork.results import Result
from strutwork.structure import Structure
from strutwork.structure.inertia import Inertia
from strutwork.structure.rounding import conditioned_unless_loose
from strutwork.structure.stability import Mechanism

_CONSTANT = 0


@dataclass(frozen=True)
class _Start:
    system: System
    state: DeformedState
    velocity: Array
    reference: Array
    periods: ResponsePeriods
    mechanism: Mechanism | None


def analyse(model: Model, options: Dynamic, monitor: Monitor) -> Result:
    whole = Structure(model, theory=options.theory)
    loads = [options.constant_load, *(each.load for each in options.loads), *[None] * len(options.grounds)]
    cases = np.array([whole.case_factors(load) for load in loads])

    def start_on(divisions: Indices | int) -> _Start:
        divided = with_nodes_for_hinges(whole, divisions) if options.plastic else whole.divided(divisions)
        monitor.announce(message("{count} elements", count=len(divided.mesh.ends)))
        return _start(as_it_moves(conditioned_unless_loose(divided), options), cases, options, monitor)

    start = start_on(in_time.PLASTIC_DIVISIONS if options.plastic else in_time.ELASTIC_DIVISIONS)
    if not whole.stated_divisions.all():
        start = start_on(in_time.divisions_for(start.system.inertia, start.periods, options, options.plastic))
    run = TimeHistory(
        in_time.damped(start.system, options, options.mass_from, start.periods, monitor),
        cases,
        options,
        start.periods,
        options.duration,
        min((each.function.longest_step for each in _varying(options)), default=np.inf),
    )
    for _ in run.follow(start.state, start.velocity, start.reference, monitor):
        pass
    run.let_fall(monitor)
    result = with_joints(run.result(monitor.cancelled), run)
    loose = (
        [message("{mechanism} It is followed as it swings or falls.", mechanism=start.mechanism)]
        if start.mechanism
        else []
    )
    return replace(
        result,
        verdict=result.verdict or _verdict(run, result),
        warnings=(*loose, *result.warnings, *in_time.unseen_failures(result)),
        notes=(
            *result.notes,
            *([message("Displacements are relative to the ground.")] if options.grounds else []),
            *([NOT_MODELLED] if options.plastic else []),
        ),
    )


def _verdict(run: TimeHistory, result: Result) -> str:
    if run.joints.breaks:
        return break_in_words(run.joints.breaks[0])
    return message(
        "The largest movement is {peak}{hinges}.",
        peak=in_time.peak_in_words(run.log),
        hinges=in_time.hinges_in_words(result),
    )


def _varying(options: Dynamic) -> list[TimedLoad | Ground]:
    return [*options.loads, *options.grounds]


def _start(structure: Structure, cases: Array, options: Dynamic, monitor: Monitor) -> _Start:
    inertia, varying = Inertia.of(structure, options.mass, options.mass_from), _varying(options)
    patterns = [
        structure.loading(options.constant_load),
        *(structure.loading(each.load) for each in options.loads),
        *(
            replace(structure.loading(None), nodal=-inertia.carried_along("xyz".index(each.direction)))
            for each in options.grounds
        ),
    ]

    def factors(time: float) -> Array:
        now = np.array([time])
        return np.array([1.0, *(each.factor * each.function(now)[0] for each in varying)])

    deformable = nonlinear_structure_for(structure, patterns, cases, options)
    system, horizon = System(deformable, inertia, factors), options.duration
    at_rest, mechanism = state_at_rest(system, _CONSTANT if options.constant_load else None, horizon, monitor)
    state = displaced_state(system, at_rest, options.initial.displacements, horizon)
    velocity = initial_velocity(structure, options.initial.velocities)
    rates = np.diag([0.0, *(each.factor for each in varying)])[1:]
    loads = [deformable.load_rate(at_rest, rate) for rate in rates]
    pushes = [*loads, state.residual * bool(options.initial.displacements), system.times_mass(velocity)]
    periods = response_periods(system, at_rest, [push for push in pushes if push.any()], horizon)
    return _Start(system, state, velocity, sum(map(np.abs, loads), 0 * velocity), periods, mechanism)
