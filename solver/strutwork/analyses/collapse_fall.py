"""The fall of a structure past its peak, for the film of a collapse."""

from dataclasses import replace

import numpy as np

from strutwork.analyses.answer import answer_of, first_to_fail
from strutwork.dynamics.wreck import wreck_of
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.model import Model
from strutwork.model.options.collapse import Collapse
from strutwork.monitor import Monitor, Progress
from strutwork.naming import Names
from strutwork.results import Result
from strutwork.structure import Structure
from strutwork.structure.mesh import in_space
from strutwork.structure.restraints.lifting import LIFT

_HOLDING_ON = ("hinge", "yield", "twist", "rotation", "deflection")
_AN_ILLUSTRATION = message(
    "The fall is an illustration. The pieces that fail let go, other joints break as they turn or stretch, "
    "and pieces pass through each other."
)


def with_its_fall(result: Result, model: Model, options: Collapse, monitor: Monitor) -> Result:
    """Only the load that fails first gets a fall. Cancelling it leaves the collapse as it is."""
    first = first_to_fail(result)
    answer = answer_of(first, Names(model))
    failing = [event.member for event in answer.events if event.kind not in _HOLDING_ON]
    if not (answer.collapse and any(failing)):
        return result
    monitor.report(Progress(None, message("Following the fall")))
    whole = Structure(model)
    factors = whole.case_factors(options.constant_load) + answer.collapse.value * whole.case_factors(
        first.details["load"]
    )
    try:
        wreck = wreck_of(whole, factors, np.array([name in failing for name in model.members]), monitor)
    except AnalysisError:
        wreck = None
    if wreck is None:
        return result
    if first.model.dimension > model.dimension:
        wreck = replace(wreck, moved=(in_space(wreck.moved) @ LIFT.T).astype(np.float32))
    fallen = replace(first, wreck=wreck, notes=(_AN_ILLUSTRATION, *first.notes))
    if first is result:
        return fallen
    return replace(result, others={**result.others, first.details["load"]: fallen})
