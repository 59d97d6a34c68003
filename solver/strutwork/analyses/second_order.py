"""Collapse with large displacements, the spread of plasticity and crooked members."""

from dataclasses import replace

import numpy as np

from strutwork.analyses.limit import hinges_of
from strutwork.analyses.plastic_runs import PlasticRun
from strutwork.analyses.second_order_report import (
    LEAN,
    Attempt,
    Lean,
    second_order_report,
    steps_of,
    strength_of,
)
from strutwork.arrays import Array
from strutwork.codes.en1993 import Eurocode3
from strutwork.design.frame_analysis import sway_frame
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.monitor import Monitor, Progress
from strutwork.nonlinear.imperfection import with_sway
from strutwork.plastic.limit import LimitState
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.refinement import at_risk, crookedness, refined
from strutwork.plastic.second_order_path import SecondOrderPath
from strutwork.results import StepResult, Steps
from strutwork.structure import Structure
from strutwork.structure.statics import Statics

_MAX_MODES, _MAX_REFINEMENTS = 2, 2
# An undivided member is divided after all if it is at risk under this share of its forces at the peak.
_SECOND_THOUGHTS = 0.75


def analyse(problem: PlasticProblem, limit: LimitState, sway: bool, monitor: Monitor) -> PlasticRun:
    """`limit` is the first-order one."""
    whole, capacities = problem.structure, problem.frame.capacities
    elastic, hinges = _elastic(problem.statics, problem, limit), hinges_of(limit)
    divided = at_risk(elastic, capacities) | np.isin(
        list(whole.model.members), [each.member for each in hinges]
    )
    divided |= not limit.bounds
    leans = _leans(elastic) if sway else [None]
    for _ in range(_MAX_REFINEMENTS):
        straight = refined(whole, divided, hinges)
        attempts = [_attempt(straight, lean, problem, limit, monitor) for lean in leans]
        worst = min(attempts, key=lambda each: strength_of(each.path, limit))
        steps, leans = steps_of(worst.path), [worst.lean]
        overlooked = at_risk(steps.sample(worst.path.peak), capacities, _SECOND_THOUGHTS) & ~divided
        if monitor.cancelled or not (overlooked & (whole.stated_divisions == 0)).any():
            break
        divided |= at_risk(steps.sample(worst.path.peak), capacities)
    return second_order_report(worst, steps, problem, limit, monitor)


def _elastic(statics: Statics, problem: PlasticProblem, limit: LimitState) -> StepResult:
    """By linear statics, at the first-order collapse load."""
    structure, factors = statics.structure, problem.case_factors(limit.load_factor if limit.bounds else 1.0)
    state = statics.solve(structure.loading(factors))
    return Steps(
        structure=structure,
        kind="load",
        labels=("",),
        displacements=state.displacements[None],
        basic_forces=state.basic_forces[None],
        case_factors=factors[None],
    ).sample()


def _leans(elastic: StepResult) -> list[Lean | None]:
    """Along each level axis, to the side on which the weight has drifted already."""
    up = elastic.structure.dimension - 1
    drifts = -elastic.loading.nodal[:, up] @ elastic.steps.displacements[0, :, :up]
    sagging = abs(elastic.loading.nodal[:, up] @ elastic.steps.displacements[0, :, up])
    senses = np.where(drifts < -1e-9 * sagging, -1.0, 1.0)
    angles = [Eurocode3.sway_imperfection(sway_frame(elastic, axis)) for axis in range(up)]
    return [Lean(axis, float(senses[axis]) * angle) for axis, angle in enumerate(angles)]


def _attempt(
    straight: Structure, lean: Lean | None, problem: PlasticProblem, limit: LimitState, monitor: Monitor
) -> Attempt:
    def report(load_factor: float) -> None:
        text = message("To second order: load factor {load_factor}", load_factor=f"{load_factor:.4g}")
        # The peak is seldom far from the first-order limit, and the way down is still to come.
        monitor.report(Progress(0.9 * float(np.clip(load_factor / (limit.load_factor or 1.0), 0, 1)), text))

    report(0.0)
    elastic = _elastic(Statics(straight), problem, limit).steps
    points = (with_sway(straight, lean.angle, lean.axis) if lean else straight).mesh.points
    points = points + crookedness(straight, elastic.displacements[0], elastic.basic_forces[0, :, 0])
    expected = ceiling = limit.load_factor or 1.0

    def followed() -> SecondOrderPath:
        path = SecondOrderPath(straight.on(replace(straight.mesh, points=points)), problem, monitor)
        path.follow(expected, ceiling, report)
        if not path.load_factors:
            raise AnalysisError(message("The structure has no stiffness to start from."))
        return path

    for modes in range(_MAX_MODES + 1):
        if (path := followed()).is_coarse and not monitor.cancelled:
            expected = path.highest
            path = followed()
        if path.sideways is None or modes == _MAX_MODES:
            break
        points = points + _mode_offsets(straight, path.sideways, path.recording.frames[-1].displacements)
    return Attempt(path, lean, modes)


def _mode_offsets(structure: Structure, mode: Array, moved: Array) -> Array:
    """Offsets in the shape of a mode, to the side that the structure has `moved` to, if any."""
    mesh = structure.mesh
    shape = mode[:, : mesh.dimension]
    slope = (np.linalg.norm(np.diff(shape[mesh.ends], axis=1)[:, 0], axis=1) / mesh.length).max()
    return shape * np.copysign(LEAN / slope, np.vdot(shape, moved[:, : mesh.dimension]))
