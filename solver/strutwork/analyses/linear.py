"""Small displacements and elastic members, under one load or several."""

from dataclasses import replace

import numpy as np

from strutwork.analyses.virtual_work import with_virtual_work
from strutwork.errors import AnalysisError
from strutwork.messages import listing, message, quantity
from strutwork.model import MEMBER_FORCES, LineLoad, Model, PointLoad
from strutwork.model.options.elastic import Linear
from strutwork.monitor import Monitor, Progress
from strutwork.results import Envelope, Result, StepResult, Steps
from strutwork.results.as_json import by_name
from strutwork.structure import Structure
from strutwork.structure.stability import Mechanism, check_stable
from strutwork.structure.statics import State, Statics
from strutwork.units import LENGTH

# Beyond this share of the size of the structure, a displacement is not small.
_SMALL = 0.05


def analyse(model: Model, options: Linear, monitor: Monitor) -> Result:
    structure = Structure(model, theory=options.theory)
    statics = Statics(structure)
    states = []
    for done, load in enumerate(options.loads):
        if monitor.cancelled:
            raise AnalysisError("Cancelled.")
        monitor.report(Progress(done / len(options.loads), load))
        states.append(statics.solve(structure.loading(load)))
    steps = static_steps(structure, options.loads, states)
    samples = [steps.sample(step) for step in range(len(steps))]
    verdict, warnings = _largest_displacement(samples)
    result = Result(
        steps=steps,
        verdict=verdict,
        warnings=(*warnings, *_free_play(structure, options.loads, states)),
        notes=_unbent_bars(model, options.loads),
    )
    if len(samples) > 1:
        result = _with_envelope(result, samples)
    if options.virtual_work:
        result = with_virtual_work(result, statics, states, options.virtual_work)
    return result


def static_steps(structure: Structure, loads: tuple[str, ...], states: list[State]) -> Steps:
    return Steps(
        structure=structure,
        kind="load",
        labels=loads,
        displacements=np.array([state.displacements for state in states]),
        basic_forces=np.array([state.basic_forces for state in states]),
        case_factors=np.array([structure.case_factors(load) for load in loads]),
    )


def _largest_displacement(samples: list[StepResult]) -> tuple[str, list[str]]:
    """The verdict, and a warning if the displacements are too large for it to hold."""
    steps, model = samples[0].steps, samples[0].structure.model
    largest = [sample.largest_displacement for sample in samples]
    step = int(np.argmax([size for size, _ in largest]))
    size, place = largest[step]
    if not size:
        return message("Nothing moves under this load."), []
    under = message(", under '{load}'", load=steps.labels[step]) if len(steps) > 1 else ""
    verdict = message(
        "The largest displacement is {size}, {place}{under}.",
        size=quantity(size, LENGTH, model.units),
        place=place,
        under=under,
    )
    if size <= _SMALL * steps.structure.mesh.extent:
        return verdict, []
    return verdict, [
        message(
            "The displacements reach {size} of the structure's size, which is too much for a linear "
            "analysis. Check the units and the supports, or run a nonlinear analysis.",
            size=f"{size / steps.structure.mesh.extent:.0%}",
        )
    ]


def _free_play(structure: Structure, loads: tuple[str, ...], states: list[State]) -> list[str]:
    loose = []
    for load, state in zip(loads, states, strict=True):
        try:
            if state.slack.any():
                check_stable(structure, state.slack)
        except Mechanism:
            loose.append(load)
    if not loose:
        return []
    return [
        message(
            "Under {loads} so many members are slack that the structure can sway until one of them "
            "takes up. The forces hold, but the displacements may differ by that free play.",
            loads=listing("load", loose),
        )
    ]


def _unbent_bars(model: Model, loads: tuple[str, ...]) -> tuple[str, ...]:
    cases = dict.fromkeys(case for load in loads for case in model.case_factors(load))
    acting = (
        load for case in cases for load in model.load_cases[case] if isinstance(load, LineLoad | PointLoad)
    )
    bars = list(dict.fromkeys(load.member for load in acting if model.members[load.member].is_bar))
    if not bars:
        return ()
    return (
        message(
            "Any load across {bars} goes to the ends; the bending of a bar is not computed.",
            bars=listing("bar", bars),
        ),
    )


def _with_envelope(result: Result, samples: list[StepResult]) -> Result:
    model, stations = result.model, result.steps.stations
    along = np.array([stations.values(sample.force_polynomials) for sample in samples])
    extremes = [sample.extremes(sample.force_polynomials) for sample in samples]
    low, high = np.array([each.min for each in extremes]), np.array([each.max for each in extremes])
    labels = np.array(result.steps.labels, dtype=object)
    parts = low.min(axis=0), high.max(axis=0), labels[low.argmin(axis=0)], labels[high.argmax(axis=0)]
    members = {
        member: by_name(MEMBER_FORCES[model.dimension], ("min", "max", "min_load", "max_load"), rows)
        for member, rows in zip(model.members, np.stack(parts, axis=-1), strict=True)
    }
    envelope = Envelope(along.min(axis=0), along.max(axis=0))
    return replace(result, envelope=envelope, details={"envelope": members})
