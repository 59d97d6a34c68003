"""The collapse load by the static theorem, with the mechanism from the dual of its linear program."""

from dataclasses import replace

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.arrays import Array, Indices
from strutwork.messages import message, number
from strutwork.model import Model
from strutwork.model.options import collapse
from strutwork.monitor import Monitor
from strutwork.plastic.capacities import Capacities
from strutwork.plastic.event_history import NEAR, mechanism_of
from strutwork.plastic.frame import PlasticFrame
from strutwork.plastic.hinges import HingeLog
from strutwork.plastic.limit import LimitState, solve_limit
from strutwork.results import Hinge, Motion, Result, Steps
from strutwork.structure import Structure
from strutwork.structure.statics import Statics

_NEVER = message(
    "This load can never cause plastic collapse, however large it grows: nothing that may "
    "yield has to carry it."
)


def analyse(model: Model, options: collapse.Limit, monitor: Monitor) -> Result:
    structure = Structure(model)
    frame = PlasticFrame(structure, Capacities.of(structure, options.interaction))
    statics = Statics(structure)
    limit = limit_of(frame, statics, options)
    if not (bounds := limit.bounds):
        elastic = statics.solve(structure.loading(options.load))
        nothing = Result(steps=Steps.none(structure), verdict="", hinges=())
        return never_collapsing(nothing, options, elastic.basic_forces, monitor)
    motion = mechanism_at(limit)
    result = Result(
        steps=motion.shape,
        verdict="",
        mechanism=motion,
        hinges=hinges_of(limit),
        notes=(checks.NOT_MODELLED,),
    )
    if limit.premature:
        return replace(
            result, status="stopped", verdict=premature(bounds.lower), details={"load_factor": 0.0}
        )
    states = _carrying(limit, statics, options)
    assert states.case_factors is not None
    struts, ratio = checks.struts(states), checks.buckling_ratio(structure, states.case_factors[-1], monitor)
    verdict = message(
        "The structure collapses at load factor {lower}, by limit analysis.", lower=number(bounds.lower)
    )
    return replace(
        result,
        verdict=checks.unless_buckled(verdict, struts, ratio),
        warnings=(
            *struts.warnings,
            *checks.second_order_effects(ratio),
            *checks.shear_and_torsion(states.sample()),
        ),
        notes=(*struts.notes, *result.notes),
        details={
            "load_factor": bounds.lower,
            "lower_bound": bounds.lower,
            "upper_bound": bounds.upper,
            **struts.details,
        },
    )


def limit_of(frame: PlasticFrame, statics: Statics, options: collapse.Plastic) -> LimitState:
    """Raises Mechanism if the structure cannot take the least part of its load."""
    structure = frame.structure
    statics.solve(structure.loading(options.constant_load or options.load))
    constant = structure.loading(options.constant_load) if options.constant_load else None
    return solve_limit(frame, structure.loading(options.load), constant)


def mechanism_at(limit: LimitState) -> Motion:
    assert limit.bounds
    statics, bounds = limit.statics, limit.bounds
    return mechanism_of(
        statics.frame, statics.displacements(bounds.motion), bounds.row, bounds.t, bounds.flow
    )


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

    log = HingeLog(frame.structure, locate, np.full(len(frame.diagonal_stiffness), NEAR))
    flow = bounds.flow * (conditions.limit[bounds.row] > 0)
    points = np.flatnonzero(flow > 1e-7 * flow.max(initial=0))
    log.add(0, points, flow[points, None] * conditions.gradient[bounds.row[points]])
    log.keep(0)
    return log.hinges([0], np.array([0.0 if limit.premature else bounds.lower]))


def premature(share: float) -> str:
    return message(
        "The structure collapses under the constant load alone, at {share} of it.", share=f"{share:.1%}"
    )


def never_collapsing(result: Result, options: collapse.Plastic, forces: Array, monitor: Monitor) -> Result:
    """The result for a load that forms no mechanism. `forces` are the elastic ones under it."""
    structure, verdict, warnings = result.steps.structure, _NEVER, []
    if np.isfinite(ratio := checks.buckling_ratio(structure, structure.case_factors(options.load), monitor)):
        verdict = message(
            "{verdict} The structure buckles all the same, at load factor {factor}.",
            verdict=verdict,
            factor=number(ratio),
        )
    if options.interaction == "none" and forces[~structure.members.bar, 0].any():
        warnings.append(
            message("With the interaction 'none', the axial force of a beam has no limit. Use 'aisc'.")
        )
    return replace(result, verdict=verdict, warnings=tuple(warnings), details={"load_factor": None})


def _carrying(limit: LimitState, statics: Statics, options: collapse.Plastic) -> Steps:
    """The forces at collapse, after those under the constant load, which are taken as elastic."""
    assert limit.bounds
    structure = limit.statics.frame.structure
    constant, growing = (structure.case_factors(load) for load in (options.constant_load, options.load))
    before = statics.solve(structure.loading(constant)).basic_forces
    return Steps(
        structure=structure,
        kind="event",
        labels=("", ""),
        displacements=np.zeros((2, *structure.nodal_shape)),
        basic_forces=np.array([before, limit.bounds.forces.reshape(before.shape)]),
        case_factors=np.array([constant, constant + limit.load_factor * growing]),
        values=np.array([0.0, limit.load_factor]),
    )
