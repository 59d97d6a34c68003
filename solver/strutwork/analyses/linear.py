"""Small displacements and elastic members, under one load or several."""

from dataclasses import replace

import numpy as np

from strutwork.analyses.load_tables import (
    displacement_envelope_table,
    reaction_envelope_table,
    totals,
    totals_entry,
    totals_table,
)
from strutwork.analyses.virtual_work import with_virtual_work
from strutwork.errors import AnalysisError
from strutwork.messages import listing, message, quantity
from strutwork.model import LineLoad, Model, PointLoad
from strutwork.model.options.elastic import Linear
from strutwork.monitor import Monitor, Progress
from strutwork.results import Envelope, Result, StepResult, Steps
from strutwork.results.envelopes import (
    governing_displacements,
    governing_forces,
    governing_reactions,
    service_loads,
)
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
            raise AnalysisError(message("Cancelled."))
        monitor.report(Progress(done / len(options.loads), load))
        states.append(statics.solve(structure.loading(load)))
    steps = static_steps(structure, options.loads, states)
    samples = [steps.sample(step) for step in range(len(steps))]
    service = [samples[options.loads.index(load)] for load in service_loads(model, options.loads)]
    sums = totals(statics, samples)
    result = Result(
        steps=steps,
        verdict=_headline(samples, service),
        warnings=tuple(_too_large(samples)),
        notes=(*_free_play(structure, options.loads, states), *_unbent_bars(model, options.loads)),
        details={"totals": totals_entry(sums, model.dimension)},
        tables={"totals": totals_table(sums, model.dimension)},
    )
    if len(samples) > 1:
        result = _with_envelopes(result, samples, service)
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


def _headline(samples: list[StepResult], service: list[StepResult]) -> str:
    """The largest displacement: under the service loads, where there are any."""
    worst = max(service or samples, key=lambda sample: sample.largest_displacement[0])
    size, place = worst.largest_displacement
    if not size:
        return _headline(samples, []) if service else message("Nothing moves under this load.")
    values = {
        "size": quantity(size, LENGTH, worst.structure.model.units),
        "place": place,
        "load": worst.steps.labels[worst.step],
    }
    if 0 < len(service) < len(samples):
        return message("The largest displacement in service is {size}, {place}, under '{load}'.", **values)
    return message("The largest displacement is {size}, {place}, under '{load}'.", **values)


def _too_large(samples: list[StepResult]) -> list[str]:
    share = max(sample.largest_displacement[0] for sample in samples) / samples[0].structure.mesh.extent
    if share <= _SMALL:
        return []
    return [
        message(
            "The displacements reach {size} of the structure's size, which is too much for a linear "
            "analysis. Check the units and the supports, or run a nonlinear analysis.",
            size=f"{share:.0%}",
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


def _with_envelopes(result: Result, samples: list[StepResult], service: list[StepResult]) -> Result:
    """Forces and reactions range over all the loads, and displacements over any service ones."""
    along = np.array([result.steps.stations.values(sample.force_polynomials) for sample in samples])
    reactions = governing_reactions(samples)
    displacements = governing_displacements(service or samples)
    tables = {
        "reaction-envelope": reaction_envelope_table(reactions),
        "displacement-envelope": displacement_envelope_table(displacements, 0 < len(service) < len(samples)),
    }
    details = {
        "envelope": governing_forces(samples).to_dict(),
        "reaction_envelope": reactions.to_dict(),
        "displacement_envelope": displacements.to_dict(),
    }
    return replace(
        result,
        envelope=Envelope(along.min(axis=0), along.max(axis=0)),
        tables={**tables, **result.tables},
        details={**details, **result.details},
    )
