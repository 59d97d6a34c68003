"""A quick upper estimate of a collapse load, to show while the true collapse is being found."""

from dataclasses import replace

import numpy as np

from strutwork.analyses.collapse import mechanism_alone
from strutwork.errors import StrutworkError
from strutwork.model import Model
from strutwork.model.options.collapse import Collapse
from strutwork.monitor import Monitor, Quiet
from strutwork.results import Result, Steps
from strutwork.structure import Structure
from strutwork.structure.statics import Statics


def upper_estimate(model: Model, options: Collapse, monitor: Monitor) -> Result | None:
    """The first-order collapse under one of the loads of a true collapse; None if there is none.

    Any one load bounds the worst from above, so the heaviest stands for them all. What only the
    true collapse can tell, such as when a member buckles, is left out.
    """
    try:
        load = _heaviest(model, options.loads)
        result = mechanism_alone(model, replace(options, load=load, order=1, sway=False), Quiet(monitor))
    except StrutworkError:
        return None
    failures = [each for each in result.details.get("failures", ()) if each["kind"] == "collapse"]
    if result.status != "completed" or not failures:
        return None
    return replace(result, type=options.tag, warnings=(), details={**result.details, "failures": failures})


def _heaviest(model: Model, loads: tuple[str, ...]) -> str:
    """The load that stresses the elastic structure most, or else moves it most."""
    if len(loads) == 1:
        return loads[0]
    structure = Structure(model)
    statics = Statics(structure)
    states = [statics.solve(structure.loading(load)) for load in loads]
    steps = Steps(
        structure=structure,
        kind="load",
        labels=loads,
        displacements=np.array([each.displacements for each in states]),
        basic_forces=np.array([each.basic_forces for each in states]),
        case_factors=np.array([structure.case_factors(load) for load in loads]),
    )

    def severity(step: int) -> tuple[float, float]:
        sample = steps.sample(step)
        return np.nan_to_num(sample.stress).max(), np.abs(sample.displacements).max()

    return loads[max(range(len(loads)), key=severity)]
