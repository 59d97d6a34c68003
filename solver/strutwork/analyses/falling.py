"""The fall that ends the film of a collapse, or of a member loss that the structure does not survive."""

from dataclasses import replace

import numpy as np

from strutwork.analyses.answer import answer_of, first_to_fail
from strutwork.arrays import Array, Mask
from strutwork.dynamics.wreck import wreck_of
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.model import Model
from strutwork.model.options.collapse import Collapse
from strutwork.model.options.dynamic import MemberLoss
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


def with_its_fall(result: Result, model: Model, options: Collapse | MemberLoss, monitor: Monitor) -> Result:
    """Cancelling the fall leaves the result as it is."""
    if isinstance(options, Collapse):
        return _past_the_peak(result, model, options, monitor)
    failure = answer_of(result, Names(model)).governing
    # After a break, the motion itself has gone on to the ground.
    if not failure or result.details["outcome"] != "collapses" or result.details.get("breaks"):
        return result
    whole = Structure(model)
    failing = np.array([name == failure.member and failure.kind != "movement" for name in model.members])
    return _fallen(result, whole, whole.case_factors(options.load), failing | result.steps.absent, monitor)


def _past_the_peak(result: Result, model: Model, options: Collapse, monitor: Monitor) -> Result:
    """Only the load that fails first gets a fall."""
    first = first_to_fail(result)
    answer = answer_of(first, Names(model))
    failing = [event.member for event in answer.events if event.kind not in _HOLDING_ON]
    if not (answer.collapse and any(failing)):
        return result
    whole = Structure(model)
    load = first.details["load"]
    factors = whole.case_factors(options.constant_load) + answer.collapse.value * whole.case_factors(load)
    fallen = _fallen(first, whole, factors, np.array([name in failing for name in model.members]), monitor)
    return fallen if first is result else replace(result, others={**result.others, load: fallen})


def _fallen(result: Result, whole: Structure, case_factors: Array, failing: Mask, monitor: Monitor) -> Result:
    monitor.report(Progress(None, message("Following the fall")))
    try:
        wreck = wreck_of(whole, case_factors, failing, monitor)
    except AnalysisError:
        wreck = None
    if wreck is None:
        return result
    if result.model.dimension > whole.dimension:
        wreck = replace(wreck, moved=(in_space(wreck.moved) @ LIFT.T).astype(np.float32))
    return replace(result, wreck=wreck, notes=(_AN_ILLUSTRATION, *result.notes))
