"""Collapse, hinge by hinge. A finished trace is its own proof; limit analysis finishes any other."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses import second_order
from strutwork.analyses.code_buckling import code_buckling_on
from strutwork.analyses.failures import Failure, first_to_yield
from strutwork.analyses.limit import never_collapsing, premature
from strutwork.analyses.plastic_runs import PlasticRun, under_each_load
from strutwork.errors import AnalysisError
from strutwork.messages import message, number
from strutwork.model import Model
from strutwork.model.options.collapse import Collapse
from strutwork.monitor import Monitor, Progress
from strutwork.plastic.capacities import Capacities
from strutwork.plastic.conditions import evaluate, locate
from strutwork.plastic.event_history import EventHistory, load_curve
from strutwork.plastic.frame import PlasticFrame
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.tracing import LostInRounding, Tracer
from strutwork.results import Column, Hinge, Result, Steps, Table
from strutwork.units import FORCE, MOMENT, RATIO

# Bounds that differ by more than this share prove nothing.
WIDEST_GAP = 5e-4
# Steps that end beyond this share of the limit load were on their way to its mechanism.
_NEARLY = 0.98
_MAX_COLUMNS = 30
_UPPER_ESTIMATE = message(
    "To first order nothing buckles or tips over, so the collapse load is an upper estimate. "
    "Order 2 gives the true one."
)

_Judge = Callable[[Result, PlasticProblem, float, tuple[float, float], Monitor], PlasticRun]


def analyse(model: Model, options: Collapse, monitor: Monitor) -> Result:
    if options.order == 1:
        return under_each_load(model, options, monitor, _hinge_by_hinge)
    choice = partial(second_order.worth_running, options=options, monitor=monitor)
    return under_each_load(model, options, monitor, partial(_to_second_order, options=options), choice)


def mechanism_alone(model: Model, options: Collapse, monitor: Monitor) -> Result:
    """The first-order collapse without the checks of what may fail sooner, which take most of its time."""
    return under_each_load(model, options, monitor, partial(_hinge_by_hinge, judge=_collapsed))


def _to_second_order(problem: PlasticProblem, monitor: Monitor, options: Collapse) -> PlasticRun:
    """Unless the load does nothing, or the constant one is already too much."""
    limit = problem.limit(monitor)
    elastic = problem.statics.solve(problem.structure.loading(problem.growing)) if not limit.bounds else None
    if limit.premature or (elastic and not (elastic.displacements.any() or elastic.basic_forces.any())):
        return _hinge_by_hinge(problem, monitor)
    return second_order.analyse(problem, limit, options, monitor)


def _hinge_by_hinge(problem: PlasticProblem, monitor: Monitor, judge: _Judge | None = None) -> PlasticRun:
    history = EventHistory(problem, monitor)
    with suppress(LostInRounding):
        for load_factor in history.follow():
            if monitor.cancelled:
                break
            text = message("Load factor {load_factor}", load_factor=f"{load_factor:.4g}")
            monitor.report(Progress(None, text))
    result = _reached(history)
    try:
        if not monitor.cancelled:
            return _finished(result, history, problem, monitor, judge or _judged)
    except AnalysisError:
        if not monitor.cancelled:
            raise
    verdict = message("Cancelled. It had reached load factor {factor}.", factor=number(history.factors[1]))
    return PlasticRun(replace(result, status="cancelled", verdict=verdict))


def _reached(history: EventHistory) -> Result:
    steps, hinges = history.finish()
    return Result(
        steps=steps,
        verdict="",
        hinges=hinges,
        mechanism=history.motion,
        history=load_curve(steps, steps.displacements[-1]),
        tables={"moments": _moments(steps, hinges[:_MAX_COLUMNS])} if hinges else {},
        notes=(_UPPER_ESTIMATE, checks.NOT_MODELLED),
    )


def _finished(
    result: Result, history: EventHistory, problem: PlasticProblem, monitor: Monitor, judge: _Judge
) -> PlasticRun:
    """With bounds on the collapse load: the trace's own, or else those of limit analysis."""
    share, reached = history.factors.tolist()
    lower, upper = history.tracer.bounds() if history.tracer.mechanism else (0.0, np.inf)
    if lower >= (1 - WIDEST_GAP) * upper:
        if problem.constant and share < 1:
            return premature(result, share)
        return judge(result, problem, min(reached, upper), (lower, upper), monitor)
    limit = problem.limit(monitor)
    if not (bounds := limit.bounds):
        return never_collapsing(replace(result, mechanism=None), problem, monitor)
    if history.overdeflected is None or reached >= _NEARLY * bounds.lower:
        result = replace(result, mechanism=limit.motion)
    if limit.premature:
        return premature(result, bounds.lower)
    run = judge(result, problem, bounds.lower, (bounds.lower, bounds.upper), monitor)
    ending = _ending(history, bounds.lower)
    return replace(ending.about(run.result), failures=run.failures + ending.failures)


def _ending(history: EventHistory, load_factor: float) -> checks.Doubts:
    """Why the hinges were not followed all the way."""
    reached = float(history.factors[1])
    if history.overdeflected is None:
        remark = message(
            "Beyond load factor {reached} the hinges could not be told apart. The collapse load and the "
            "mechanism are those of limit analysis.",
            reached=number(reached),
        )
        is_near = reached >= _NEARLY * load_factor
        return checks.Doubts(notes=(remark,)) if is_near else checks.Doubts(warnings=(remark,))
    name = list(history.structure.model.members)[history.overdeflected]
    remark = message(
        "The steps end at load factor {reached}, where '{name}' has deflected by a tenth of its length or "
        "more, and first-order theory stops making sense. The collapse load is that of limit analysis.",
        reached=number(reached),
        name=name,
    )
    return checks.Doubts((Failure("deflection", reached, name),), notes=(remark,))


def _collapsed(
    result: Result, problem: PlasticProblem, load_factor: float, bounds: tuple[float, float], monitor: Monitor
) -> PlasticRun:
    (lower, upper), first_yield = bounds, _first_yield(problem)
    result = replace(
        result,
        verdict=message(
            "Collapse at load factor {load_factor}; {first_hinge}; the two bounds agree.",
            load_factor=number(load_factor),
            first_hinge=_first_hinge(result.hinges),
        ),
        notes=(*_reserve(load_factor, first_yield), *result.notes),
        details={
            "load_factor": load_factor,
            "first_yield": first_yield,
            "plastic_reserve": load_factor / first_yield if first_yield else None,
            "lower_bound": lower,
            "upper_bound": upper,
            "gap": (upper - lower) / load_factor if load_factor else 0.0,
        },
    )
    return PlasticRun(result, (*first_to_yield(result.hinges), Failure("collapse", load_factor)))


def _judged(
    result: Result, problem: PlasticProblem, load_factor: float, bounds: tuple[float, float], monitor: Monitor
) -> PlasticRun:
    collapsed = _collapsed(result, problem, load_factor, bounds, monitor)
    result = collapsed.result
    doubts = checks.Doubts(collapsed.failures) + code_buckling_on(result.steps, problem)
    if monitor.cancelled:
        return PlasticRun(result)
    doubts += checks.struts(result.steps, problem) + checks.frame_buckling(problem, load_factor, monitor)
    doubts += checks.hinge_rotations(result, load_factor) + checks.shear_overloads(result.sample())
    return doubts.about(result)


def _first_hinge(hinges: tuple[Hinge, ...] | None) -> str:
    if not hinges:
        return message("members go slack, and nothing yields")
    first = hinges[0]
    when = (
        message("at {load_factor}", load_factor=number(first.load_factor))
        if first.load_factor
        else message("under the constant load")
    )
    return (
        message("first hinge {when} in '{member}'", when=when, member=first.member)
        if first.kind == "hinge"
        else message("'{member}' yields first, {when}", member=first.member, when=when)
    )


def _reserve(load_factor: float, first_yield: float | None) -> list[str]:
    if not first_yield:
        return []
    return [
        message(
            "First yield is at load factor {first_yield}, so the plastic reserve is {reserve}.",
            first_yield=number(first_yield),
            reserve=number(load_factor / first_yield, 3),
        )
    ]


def _first_yield(problem: PlasticProblem) -> float | None:
    """The load factor at which the outermost fibre of some section reaches fy."""
    structure = problem.structure
    if not (capacities := Capacities.at_first_yield(structure)):
        return None
    frame = PlasticFrame(structure, capacities)
    tracer = Tracer(replace(problem, frame=frame).elasticity)
    with suppress(LostInRounding):
        for load, until in ((problem.constant, 1.0), (problem.growing, np.inf)):
            for stage in tracer.apply(structure.loading(load), until) if load else ():
                if frame.conditions.limit[locate(stage.met)[0]].any():
                    return float(stage.load_factor) if until > 1 else 0.0
    return None


def _moments(steps: Steps, hinges: tuple[Hinge, ...]) -> Table:
    """At each event, the moment where each hinge first forms; for a bar, its axial force."""
    assert steps.values is not None and steps.case_factors is not None
    structure = steps.structure
    member = np.array([structure.model.member_index[hinge.member] for hinge in hinges])
    position = np.array([hinge.at for hinge in hinges]) / structure.mesh.member_length[member]
    piece, t = structure.pieces.locate(member, position)
    spans = [
        structure.loading(case).span[piece, 2].T for case in np.diag(steps.case_factors.any(axis=0) * 1.0)
    ]
    basic, bar = steps.basic_forces[:, member], structure.members.bar[member]
    moments = basic[..., 1] * (1 - position) + basic[..., 2] * position
    moments += steps.case_factors @ np.array([evaluate(span, t) for span in spans])
    columns = [
        Column(
            message("{force} at {index}", force="N" if each else "M", index=index), FORCE if each else MOMENT
        )
        for index, each in enumerate(bar, 1)
    ]
    rows = np.column_stack([steps.values, np.where(bar, basic[..., 0], moments)])[1:].tolist()
    return Table(
        "Moments at the hinges",
        (Column("Load factor", RATIO), *columns),
        tuple(map(tuple, rows)),
        tuple(range(1, len(steps))),
    )
