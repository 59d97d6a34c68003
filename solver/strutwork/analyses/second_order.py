"""The true collapse under one load, with all that fails on the way, in a plane and out of it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses.code_buckling import code_buckling_on
from strutwork.analyses.joint_failures import broken_joints
from strutwork.analyses.limit import hinges_of
from strutwork.analyses.plastic_runs import PlasticRun
from strutwork.analyses.second_order_report import second_order_report
from strutwork.analyses.true_failures import collapse_of, held_to_the_code, limits_of_movement, up_to
from strutwork.messages import message
from strutwork.model import Model
from strutwork.model.options.collapse import Collapse
from strutwork.monitor import Monitor, Quiet
from strutwork.plastic.limit import LimitState
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.refinement import with_stated_holds
from strutwork.plastic.true_collapse import Aim, TrueCollapse, elastic_state, true_collapse, usage_in
from strutwork.plastic.usage import loads_that_can_govern
from strutwork.structure import Structure
from strutwork.structure.restraints.lifting import as_plain_model, can_be_lifted, lifted
from strutwork.structure.stability import Mechanism

# A plane model that carries this share of its peak in space too has not failed out of its plane.
_SAME_PEAK = 0.98
# Of no more loads than these, each is followed in full.
_FEW_LOADS = 3
# The greatest sway imperfection of EN 1993-1-1, by which a heavier load asks more of the bracing.
_SWAY = 1 / 200


def analyse(problem: PlasticProblem, limit: LimitState, options: Collapse, monitor: Monitor) -> PlasticRun:
    """`limit` is the first-order one."""
    aim = Aim(limit.load_factor if limit.bounds else np.inf, hinges_of(limit), options.sway)
    model, spatial = problem.structure.model, in_space(problem)
    if spatial and (model.dimension == 3 or options.out_of_plane):
        run = true_collapse(spatial, aim, monitor)
        shown = model if model.dimension == 3 else as_plain_model(run.problem.structure.model)
        return second_order_report(run, shown, monitor, lambda: all_but_the_peak(run))
    run = true_collapse(problem, aim, monitor)
    return second_order_report(
        run, model, monitor, lambda: limits_of_movement(run) + _out_of_plane(run, spatial, monitor)
    )


def governing_loads(problem: PlasticProblem, loads: Sequence[str]) -> list[str]:
    """Those that can govern, the likeliest first."""
    states = (elastic_state(problem.statics, replace(problem, growing=load), 1.0, _SWAY) for load in loads)
    return loads_that_can_govern(
        {load: usage_in(problem, state) for load, state in zip(loads, states, strict=True)}
    )


def worth_running(
    problem: PlasticProblem, runs: Mapping[str, PlasticRun], options: Collapse, monitor: Monitor
) -> Iterator[str]:
    """The loads to follow in full, as `runs` fills up: not those that are carried as far as the worst."""
    if len(options.loads) <= _FEW_LOADS:
        yield from options.loads
        return
    spatial = in_space(problem) or problem
    for load in governing_loads(spatial, options.loads):
        least = min((each.load_factor for each in runs.values()), default=np.inf)
        if 0 < least < np.inf:
            run = true_collapse(
                replace(spatial, growing=load), Aim(sway=options.sway, until=least), Quiet(monitor)
            )
            usable = min(each.usable_load_factor for each in runs.values())
            failures = (*all_but_the_peak(run).failures, *broken_joints(run.steps, run.hinges))
            if run.strength >= least and all(each.load_factor >= usable for each in failures):
                continue
        yield load


def all_but_the_peak(run: TrueCollapse) -> checks.Doubts:
    return limits_of_movement(run) + held_to_the_code(run)


def in_space(problem: PlasticProblem) -> PlasticProblem | None:
    """The problem with all the holds that its model tells of. None if a plane one cannot be lifted."""
    whole = problem.structure
    if whole.dimension == 3:
        model = with_stated_holds(problem.frame.restraints)
        return problem if model is whole.model else _of_model(problem, model)
    if (
        not can_be_lifted(whole.model)
        or np.isnan(whole.members.Z_minor[~whole.members.elastic & ~whole.members.bar]).any()
    ):
        return None
    try:
        return _of_model(problem, lifted(problem.frame.framing))
    except Mechanism:
        return None


def _of_model(problem: PlasticProblem, model: Model) -> PlasticProblem:
    structure = Structure(model)
    members = structure.members
    lacks_moduli = np.isnan(members.Z + members.Z_minor) & ~members.bar
    structure.members = replace(members, elastic=problem.structure.members.elastic | lacks_moduli)
    other = PlasticProblem.of(
        structure, problem.frame.capacities.interaction, problem.constant, problem.growing
    )
    other.check_carried()
    return replace(other, code=problem.code)


def _out_of_plane(in_plane: TrueCollapse, spatial: PlasticProblem | None, monitor: Monitor) -> checks.Doubts:
    """What fails sooner in space. If the model cannot be followed there, the code's resistances stand in."""
    if spatial is None:
        rising = up_to(in_plane.steps, in_plane.path.peak)
        model = in_plane.problem.structure.model
        # The code takes these bars with the lengths that they have in the whole structure.
        bars = np.array(
            [each.is_bar and bool(model.section_of(each).profile) for each in model.members.values()]
        )
        return held_to_the_code(in_plane, bars) + code_buckling_on(
            rising, in_plane.problem, sideways_only=True
        )
    run = true_collapse(spatial, replace(in_plane.aim, until=_SAME_PEAK * in_plane.strength), monitor)
    doubts = all_but_the_peak(run)
    if run.strength < run.aim.until and not monitor.cancelled:
        collapse, kind = collapse_of(run)
        doubts += checks.Doubts((replace(collapse, kind="lateral-buckling" if kind == "collapse" else kind),))
    note = message(
        "The steps stay in the model's plane. The usable load factor counts what happens out of it too, "
        "with the holds that a check lists."
    )
    return doubts + checks.Doubts(notes=(note,))
