"""The collapse load by the static theorem, with the mechanism from the dual of its program."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses.code_buckling import code_buckling_on
from strutwork.analyses.failures import Failure
from strutwork.analyses.plastic_runs import PlasticRun, under_each_load
from strutwork.arrays import Array, Indices
from strutwork.eigen.buckling import lowest_factor
from strutwork.errors import AnalysisError
from strutwork.messages import message, number
from strutwork.model import Model
from strutwork.model.options.collapse import Limit
from strutwork.monitor import Monitor, Quiet
from strutwork.plastic.event_history import NEAR, EventHistory
from strutwork.plastic.hinges import HingeLog
from strutwork.plastic.limit import LimitState
from strutwork.plastic.mechanism import NEGLIGIBLE
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.tracing import LostInRounding
from strutwork.results import Hinge, Result, Steps

_UNTIL_FIRST_HINGE = message(
    "Limit analysis does not fix the forces in the parts that stay rigid, so members are checked for "
    "buckling and shear only up to the first hinge. The collapse analysis checks them all the way."
)
_NEVER = message(
    "This load can never cause plastic collapse, however large it grows: nothing that may "
    "yield has to carry it."
)


def analyse(model: Model, options: Limit, monitor: Monitor) -> Result:
    return under_each_load(model, options, monitor, _by_static_theorem)


def _by_static_theorem(problem: PlasticProblem, monitor: Monitor) -> PlasticRun:
    limit = problem.limit(monitor)
    if not (bounds := limit.bounds):
        return never_collapsing(
            Result(steps=Steps.none(problem.structure), verdict="", hinges=()), problem, monitor
        )
    motion = limit.motion
    result = Result(
        steps=motion.shape,
        verdict=message(
            "The structure collapses at load factor {lower}, by limit analysis.", lower=number(bounds.lower)
        ),
        mechanism=motion,
        hinges=hinges_of(limit),
        notes=(_UNTIL_FIRST_HINGE, checks.NOT_MODELLED),
        details={"load_factor": bounds.lower, "lower_bound": bounds.lower, "upper_bound": bounds.upper},
    )
    if limit.premature:
        return premature(result, bounds.lower)
    doubts = checks.Doubts((Failure("collapse", bounds.lower),))
    elastic = _elastic_steps(problem, monitor)
    doubts += code_buckling_on(elastic, problem)
    doubts += checks.struts(elastic, problem) + checks.frame_buckling(problem, bounds.lower, monitor)
    return (doubts + checks.shear_overloads(elastic.sample())).about(result)


def _elastic_steps(problem: PlasticProblem, monitor: Monitor) -> Steps:
    """Up to the first hinge."""
    history = EventHistory(problem, monitor)
    with suppress(LostInRounding):
        for _ in history.follow():
            if history.has_yielded or monitor.cancelled:
                break
    return history.finish()[0]


def hinges_of(limit: LimitState) -> tuple[Hinge, ...]:
    """Those of the mechanism. The sizes of their rotations mean nothing."""
    if not (bounds := limit.bounds):
        return ()
    frame = limit.statics.frame
    conditions = frame.conditions

    def locate(points: Indices) -> tuple[Indices, Array]:
        return conditions.element[bounds.row[points]], conditions.position(
            bounds.row[points], bounds.t[points]
        )

    log = HingeLog(frame.structure, locate, np.full(len(frame.capacities.bar), NEAR))
    flow = bounds.flow * (conditions.limit[bounds.row] > 0)
    points = np.flatnonzero(flow > NEGLIGIBLE * flow.max(initial=0))
    log.add(0, points, flow[points, None] * conditions.gradient[bounds.row[points]])
    log.keep(0)
    return log.hinges([0], np.array([0.0 if limit.premature else bounds.lower]))


def premature(result: Result, share: float) -> PlasticRun:
    verdict = message(
        "The structure collapses under the constant load alone, at {share} of it.", share=f"{share:.1%}"
    )
    return PlasticRun(replace(result, status="stopped", verdict=verdict, details={"load_factor": 0.0}))


def never_collapsing(result: Result, problem: PlasticProblem, monitor: Monitor) -> PlasticRun:
    """For a load that forms no mechanism."""
    structure, verdict, warnings = problem.structure, _NEVER, []
    ratio = np.inf
    with suppress(AnalysisError):
        ratio = lowest_factor(structure, problem.growing, Quiet(monitor))
    if np.isfinite(ratio):
        verdict = message(
            "{verdict} The structure buckles all the same, at load factor {factor}.",
            verdict=verdict,
            factor=number(ratio),
        )
    axial = problem.statics.solve(structure.loading(problem.growing)).basic_forces[:, 0]
    if problem.frame.capacities.interaction == "none" and axial[~structure.members.bar].any():
        warnings.append(
            message("With the interaction 'none', the axial force of a beam has no limit. Use 'aisc'.")
        )
    return PlasticRun(
        replace(result, verdict=verdict, warnings=tuple(warnings), details={"load_factor": None})
    )
