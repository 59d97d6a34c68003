"""The motion under loads that vary in time, shaking ground, or a push at the start."""

from dataclasses import dataclass, replace

import numpy as np

from strutwork.analyses import in_time
from strutwork.analyses.plastic_checks import NOT_MODELLED
from strutwork.arrays import Array, Indices
from strutwork.model import Model
from strutwork.model.options.dynamic import Dynamic, Ground, TimedLoad
from strutwork.monitor import Monitor
from strutwork.motion.periods import Answer, answer_to
from strutwork.motion.run import Run, deformable_for
from strutwork.motion.start import initial_velocity, plucked, standing
from strutwork.motion.system import System
from strutwork.plastic.response import with_nodes_for_hinges
from strutwork.results import Result
from strutwork.stepping.deformable import State
from strutwork.structure import Structure
from strutwork.structure.inertia import Inertia
from strutwork.structure.stability import Mechanism

_CONSTANT = 0


@dataclass(frozen=True)
class _Start:
    system: System
    state: State
    velocity: Array
    reference: Array
    answer: Answer
    mechanism: Mechanism | None


def analyse(model: Model, options: Dynamic, monitor: Monitor) -> Result:
    whole = Structure(model, theory=options.theory)

    def start_on(divisions: Indices | int) -> _Start:
        divided = with_nodes_for_hinges(whole, divisions) if options.plastic else whole.divided(divisions)
        return _start(divided, options, monitor)

    start = start_on(in_time.PLASTIC_DIVISIONS if options.plastic else in_time.ELASTIC_DIVISIONS)
    if not whole.stated_divisions.all():
        start = start_on(in_time.divisions_for(start.system.inertia, start.answer, options, options.plastic))
    loads = [options.constant_load, *(each.load for each in options.loads), *[None] * len(options.grounds)]
    run = Run(
        in_time.damped(start.system, options, options.mass_from, start.answer, monitor),
        np.array([whole.case_factors(load) for load in loads]),
        options,
        start.answer,
        options.duration,
        min((each.function.longest_step for each in _varying(options)), default=np.inf),
    )
    for _ in run.follow(start.state, start.velocity, start.reference, monitor):
        pass
    result = run.result(monitor.cancelled)
    loose = [f"{start.mechanism} It is followed as it swings or falls."] if start.mechanism else []
    return replace(
        result,
        verdict=result.verdict
        or f"The largest movement is {in_time.peak_in_words(run.log)}{in_time.hinges_in_words(result)}.",
        warnings=(*loose, *result.warnings, *in_time.unseen_failures(result)),
        notes=(
            *result.notes,
            *["Displacements are relative to the ground."] * bool(options.grounds),
            *[NOT_MODELLED] * options.plastic,
        ),
    )


def _varying(options: Dynamic) -> list[TimedLoad | Ground]:
    return [*options.loads, *options.grounds]


def _start(structure: Structure, options: Dynamic, monitor: Monitor) -> _Start:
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

    deformable = deformable_for(structure, patterns, options, options.plastic)
    system, horizon = System(deformable, inertia, factors), options.duration
    at_rest, mechanism = standing(system, _CONSTANT if options.constant_load else None, horizon, monitor)
    state = plucked(system, at_rest, options.initial.displacements, horizon)
    velocity = initial_velocity(structure, options.initial.velocities)
    rates = np.diag([0.0, *(each.factor for each in varying)])[1:]
    loads = [deformable.load_rate(at_rest, rate) for rate in rates]
    pushes = [*loads, state.residual * bool(options.initial.displacements), system.times_mass(velocity)]
    answer = answer_to(system, at_rest, [push for push in pushes if push.any()], horizon)
    return _Start(system, state, velocity, sum(map(np.abs, loads), 0 * velocity), answer, mechanism)
