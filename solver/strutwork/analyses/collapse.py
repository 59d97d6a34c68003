"""Collapse, hinge by hinge, proven by limit analysis."""

from dataclasses import replace

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses import second_order
from strutwork.analyses.limit import limit_of, mechanism_at, never_collapsing, premature
from strutwork.eigen.modes import TOO_UNEVEN
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import Factor
from strutwork.messages import message, number
from strutwork.model import Model
from strutwork.model.options.collapse import Collapse
from strutwork.monitor import Monitor, Progress
from strutwork.plastic.capacities import Capacities
from strutwork.plastic.conditions import evaluate, locate
from strutwork.plastic.elasticity import Elasticity
from strutwork.plastic.event_history import EventHistory, load_curve, mechanism_of
from strutwork.plastic.frame import PlasticFrame
from strutwork.plastic.limit import LimitState
from strutwork.plastic.tracing import Tracer
from strutwork.results import Column, Hinge, Result, Steps, Table
from strutwork.structure import Structure
from strutwork.structure.statics import Statics
from strutwork.units import FORCE, MOMENT, RATIO

WIDEST_GAP = 1e-3
# A course that rounding ends beyond this share of the limit load is judged as a collapse.
_NEARLY = 0.99
_MAX_COLUMNS = 30
_GREATEST_ROTATION = 0.1


def analyse(model: Model, options: Collapse, monitor: Monitor) -> Result:
    structure = Structure(model)
    frame = PlasticFrame(structure, Capacities.of(structure, options.interaction))
    statics = Statics(structure)
    limit = limit_of(frame, statics, options)
    elastic = statics.solve(structure.loading(options.load)) if not limit.bounds else None
    does_nothing = elastic and not (elastic.displacements.any() or elastic.basic_forces.any())
    if options.order == 2 and not (limit.premature or does_nothing):
        return second_order.analyse(limit, options, monitor)
    if statics.factor is None:
        raise AnalysisError(TOO_UNEVEN)
    event_history = EventHistory(Elasticity(frame, statics.factor), (options.constant_load, options.load))
    interruption = _follow(event_history, limit, monitor)
    result = _reached(event_history)
    if interruption and not monitor.cancelled and _at_its_limit(event_history, limit):
        result = replace(result, mechanism=mechanism_at(limit))
    elif interruption:
        status = "cancelled" if monitor.cancelled else "stopped"
        return replace(
            result,
            status=status,
            verdict=message(
                "{interruption} It had reached load factor {factor}.",
                interruption=interruption,
                factor=number(event_history.factors[1]),
            ),
        )
    if result.mechanism and options.constant_load and event_history.factors[0] < 1:
        return replace(
            result,
            status="stopped",
            verdict=premature(event_history.factors[0]),
            details={"load_factor": 0.0},
        )
    if elastic and not result.mechanism:
        return never_collapsing(result, options, elastic.basic_forces, monitor)
    return _judged(result, limit, _first_yield(structure, statics.factor, options), monitor)


def _follow(event_history: EventHistory, limit: LimitState, monitor: Monitor) -> str:
    """Why the course ended early, if it did."""
    try:
        for load_factor in event_history.follow():
            if monitor.cancelled:
                return "Cancelled."
            share = min(load_factor / limit.load_factor, 1.0) if limit.load_factor else None
            monitor.report(
                Progress(share, message("Load factor {load_factor}", load_factor=f"{load_factor:.4g}"))
            )
    except AnalysisError as error:
        return str(error)
    return ""


def _at_its_limit(event_history: EventHistory, limit: LimitState) -> bool:
    """Where travelling hinges near the limit load only gradually, rounding may end the course short."""
    return bool(limit.bounds and event_history.factors[1] >= _NEARLY * limit.bounds.upper)


def _reached(event_history: EventHistory) -> Result:
    steps, hinges = event_history.finish()
    mechanism = None
    if motion := event_history.tracer.mechanism:
        moved = event_history.structure.freedoms.scatter(motion.displacements)
        mechanism = mechanism_of(event_history.frame, moved, *locate(motion.stations), motion.flow)
    return Result(
        steps=steps,
        verdict="",
        hinges=hinges,
        mechanism=mechanism,
        history=load_curve(steps, steps.displacements[-1]),
        tables={"moments": _moments(steps, hinges[:_MAX_COLUMNS])} if hinges else {},
        notes=(checks.NOT_MODELLED,),
    )


def _judged(result: Result, limit: LimitState, first_yield: float | None, monitor: Monitor) -> Result:
    """The hinge-by-hinge forces are a lower bound, and the limit's mechanism is an upper one."""
    steps = result.steps
    assert steps.values is not None and steps.case_factors is not None
    upper = limit.bounds.upper if limit.bounds else np.inf
    traced = float(steps.values[-1]) if result.mechanism else np.inf
    load_factor = min(traced, limit.load_factor) if abs(traced - upper) > WIDEST_GAP * traced else traced
    gap = abs(traced - upper) / load_factor if load_factor else 0.0
    struts = checks.struts(steps)
    ratio = checks.buckling_ratio(steps.structure, steps.case_factors[-1], monitor)
    agreement = message("agree") if gap <= WIDEST_GAP else message("DISAGREE")
    verdict = message(
        "Collapse at load factor {load_factor}; {first_hinge}; the two bounds {agreement}.",
        load_factor=number(load_factor),
        first_hinge=_first_hinge(result.hinges),
        agreement=agreement,
    )
    doubt = message(
        "Hinge by hinge gives {traced} and limit analysis {upper}. They should agree; the lower "
        "is reported. Please report this model.",
        traced=number(traced, 6),
        upper=number(upper, 6),
    )
    return replace(
        result,
        verdict=checks.unless_buckled(verdict, struts, ratio),
        warnings=(
            *struts.warnings,
            *([doubt] if gap > WIDEST_GAP else []),
            *checks.second_order_effects(ratio),
            *_excessive_rotation(result, load_factor),
            *checks.shear_and_torsion(steps.sample()),
        ),
        notes=(*_reserve(load_factor, first_yield), *struts.notes, *result.notes),
        details={
            "load_factor": load_factor,
            "first_yield": first_yield,
            "plastic_reserve": load_factor / first_yield if first_yield else None,
            "lower_bound": min(traced, upper),
            "upper_bound": max(traced, upper),
            "gap": gap,
            "buckling_ratio": ratio,
            **struts.details,
        },
    )


def _excessive_rotation(result: Result, load_factor: float) -> list[str]:
    """Near a mechanism, a small gain of load can take more rotation than a section has to give."""
    assert result.steps.values is not None
    rotations = [hinge.rotations for hinge in result.hinges or () if hinge.kind == "hinge"]
    greatest = np.maximum.accumulate(np.max(rotations, axis=0)) if rotations else np.zeros(1)
    if greatest[-1] <= _GREATEST_ROTATION:
        return []
    reached = float(np.interp(_GREATEST_ROTATION, greatest, result.steps.values))
    return [
        message(
            "A hinge has turned by {greatest_rotation} rad at load factor {reached} already. Do not "
            "count on the last {share}.",
            greatest_rotation=_GREATEST_ROTATION,
            reached=number(reached),
            share=f"{1 - reached / load_factor:.1%}",
        )
    ]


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


def _first_yield(structure: Structure, factor: Factor, options: Collapse) -> float | None:
    """The load factor at which the outermost fibre of some section reaches fy."""
    if not (capacities := Capacities.at_first_yield(structure)):
        return None
    frame = PlasticFrame(structure, capacities)
    tracer = Tracer(Elasticity(frame, factor))
    for load, until in ((options.constant_load, 1.0), (options.load, np.inf)):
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
