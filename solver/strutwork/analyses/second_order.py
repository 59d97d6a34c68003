"""Collapse with large displacements, gradual yielding and crooked members, on ever finer meshes."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses.failures import Failure
from strutwork.analyses.limit import hinges_of
from strutwork.analyses.plastic_runs import PlasticRun
from strutwork.arrays import Array
from strutwork.messages import message, number
from strutwork.monitor import Monitor
from strutwork.nonlinear.critical import LOAD_LIMIT
from strutwork.nonlinear.imperfection import bows
from strutwork.nonlinear.recording import load_factor_label
from strutwork.plastic.event_history import load_curve
from strutwork.plastic.limit import LimitState
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.response import with_nodes_for_hinges
from strutwork.plastic.second_order_path import GREATEST_TURN, SecondOrderPath
from strutwork.results import CriticalPoint, Motion, Result, Steps
from strutwork.structure import Structure
from strutwork.structure.statics import Statics

DIVISIONS = (6, 12, 24)
# Errors fall as the square of the elements' length, so the finer mesh keeps a third of this.
AGREEMENT = 0.01
BOW = 1 / 1000
# The steepest slope of the mode that is added where the structure would else balance on a knife edge.
LEAN = 1 / 300
_MAX_MODES = 4


def analyse(options: PlasticProblem, limit: LimitState, sway: bool, monitor: Monitor) -> PlasticRun:
    """`limit` is the first-order one."""
    whole = limit.statics.frame.structure
    index, lengths = whole.model.member_index, whole.mesh.member_length
    likely = [(index[each.member], each.at / lengths[index[each.member]]) for each in hinges_of(limit)]
    coarser, change = np.inf, 0.0
    for divisions in DIVISIONS:
        structure = with_nodes_for_hinges(whole, divisions, likely)
        may_be_last = divisions > DIVISIONS[0] or bool(whole.stated_divisions.all())
        activity = message("With {divisions} elements a member", divisions=divisions)
        path, modes = _imperfect_path(structure, options, limit.load_factor, activity, may_be_last, monitor)
        if monitor.cancelled or whole.stated_divisions.all():
            break
        strength = _strength(path, limit)
        change, coarser = abs(strength - coarser) / (strength or 1.0), strength
        if change <= AGREEMENT:
            break
    return _report(path, limit, modes, change / 3, monitor.cancelled)


def _imperfect_path(
    straight: Structure,
    options: PlasticProblem,
    expected: float,
    activity: str,
    descend: bool,
    monitor: Monitor,
) -> tuple[SecondOrderPath, int]:
    """The path of the imperfect structure, and how many buckling modes had to be added to its bows."""
    scale = expected if np.isfinite(expected) else 1.0
    loading = straight.loading(
        straight.case_factors(options.constant) + scale * straight.case_factors(options.growing)
    )
    elastic, mesh = Statics(straight).solve(loading), straight.mesh
    points = mesh.points + bows(straight, BOW, elastic.displacements, elastic.basic_forces[:, 0])
    for modes in range(_MAX_MODES + 1):
        path = SecondOrderPath(straight.on(replace(mesh, points=points)), options, monitor)
        path.follow(activity, expected or 1.0, descend)
        if path.sideways is None or modes == _MAX_MODES:
            break
        points = points + _mode_offsets(straight, path.sideways, path.recording.frames[-1].displacements)
    return path, modes


def _mode_offsets(structure: Structure, mode: Array, moved: Array) -> Array:
    """Offsets in the shape of a mode, to the side that the structure has `moved` to, if any."""
    mesh = structure.mesh
    shape = mode[:, : mesh.dimension]
    slope = (np.linalg.norm(np.diff(shape[mesh.ends], axis=1)[:, 0], axis=1) / mesh.length).max()
    if slope < 1e-3 * np.abs(mode[:, mesh.dimension :]).max():
        return 0 * shape
    return shape * np.copysign(LEAN / slope, np.vdot(shape, moved[:, : mesh.dimension]))


def _strength(path: SecondOrderPath, limit: LimitState) -> float:
    """Where members pull taut and there is no peak, that gain is not counted on."""
    return path.highest if path.passed else min(path.highest, limit.load_factor)


def _report(
    path: SecondOrderPath, limit: LimitState, modes: int, error: float, cancelled: bool
) -> PlasticRun:
    recording, values = path.recording, np.array(path.load_factors)
    rows, peak = [frame.row for frame in recording.frames], recording.step_of(path.peak)
    steps = recording.steps("path", values, load_factor_label, stable=np.array(path.stable)[rows])
    steps = replace(steps, rows=None)
    result = Result(
        steps=steps,
        verdict=message(
            "Cancelled at load factor {factor}; the path so far is kept.", factor=number(values[-1])
        ),
        status="cancelled",
        history=load_curve(steps, steps.displacements[-1] - steps.displacements[0]),
        hinges=path.watch.log.hinges(rows, values),
        critical_points=(CriticalPoint(kind=LOAD_LIMIT, load_factor=path.highest, step=peak),) * path.passed,
    )
    if cancelled:
        return PlasticRun(result)
    strength, rising = _strength(path, limit), _up_to(steps, peak)
    struts = checks.struts(rising, hidden_only=True)
    finished = not path.failure or path.peak < len(values) - 1 or path.highest >= limit.load_factor
    doubts = (
        checks.Doubts((Failure("collapse", strength),)) + struts + checks.shear_and_torsion(rising.sample())
    )
    return doubts.about(
        replace(
            result,
            status="completed" if finished else "stopped",
            verdict=_verdict(path, limit, finished),
            warnings=tuple(_doubts(path, error)),
            notes=(_imperfections(modes), checks.NOT_MODELLED),
            mechanism=_mechanism(steps, peak),
            details={
                "load_factor": strength,
                "first_order": limit.load_factor,
                "elements": len(steps.structure.mesh.ends),
            },
        )
    )


def _up_to(steps: Steps, last: int) -> Steps:
    arrays = (
        "labels",
        "displacements",
        "basic_forces",
        "case_factors",
        "reactions",
        "values",
        "stable",
        "axes",
    )
    return replace(
        steps,
        **{name: getattr(steps, name)[: last + 1] for name in arrays if getattr(steps, name) is not None},
    )


def _mechanism(steps: Steps, peak: int) -> Motion | None:
    """How the structure moves after its peak, or in its last steps."""
    mesh = steps.structure.mesh
    motion = steps.displacements[-1] - steps.displacements[max(min(peak, len(steps) - 3), 0)]
    sizes = np.linalg.norm(motion[:, : mesh.dimension], axis=1)
    if not sizes.any():
        return None
    members = np.bincount(mesh.member, (sizes > 0.1 * sizes.max())[mesh.ends].any(axis=1)) > 0
    return Motion(
        Steps.shapes(steps.structure, "mechanism", (message("Mechanism"),), motion[None] / sizes.max()),
        members,
    )


def _verdict(path: SecondOrderPath, limit: LimitState, finished: bool) -> str:
    strength = number(_strength(path, limit))
    if not finished:
        return message(
            "Stopped at load factor {strength}, which the structure carries, before any peak: {failure}.",
            strength=strength,
            failure=path.failure,
        )
    if path.passed or path.sideways is not None or path.failure:
        first_order = (
            message("; first order gives {load_factor}", load_factor=number(limit.load_factor))
            if limit.bounds
            else ""
        )
        return message(
            "Collapse at load factor {strength}, to second order{first_order}.",
            strength=strength,
            first_order=first_order,
        )
    if path.highest > limit.load_factor:
        return message(
            "A mechanism forms at load factor {strength}; beyond it the load rises only as members "
            "pull taut.",
            strength=strength,
        )
    return message(
        "Collapse at load factor {strength}, to second order: a member has by then turned or "
        "stretched by {greatest_turn}.",
        strength=strength,
        greatest_turn=f"{GREATEST_TURN:.0%}",
    )


def _doubts(path: SecondOrderPath, error: float) -> Iterator[str]:
    if path.sideways is not None:
        yield (
            message(
                "The path ends where it becomes unstable. A real structure, being less perfect, fails "
                "somewhat sooner."
            )
        )
    if error > AGREEMENT / 3:
        yield (
            message(
                "The answer has not been shown to converge as the members are divided further; its error "
                "may be {error}.",
                error=f"{error:.1%}",
            )
        )


def _imperfections(modes: int) -> str:
    lean = (
        message("a buckling mode with a slope of 1/{lean} was added", lean=f"{1 / LEAN:.0f}")
        if modes
        else message("no sway was added: give notional loads for that")
    )
    return message(
        "Compressed beams are bowed by 1/{bow} of their length, and {lean}.", bow=f"{1 / BOW:.0f}", lean=lean
    )
