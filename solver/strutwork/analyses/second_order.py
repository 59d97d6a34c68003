"""Collapse with large displacements, the spread of plasticity and crooked members."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses.code_buckling import code_buckling
from strutwork.analyses.failures import Failure, first_to_yield
from strutwork.analyses.limit import hinges_of
from strutwork.analyses.plastic_runs import PlasticRun
from strutwork.arrays import Array
from strutwork.design.frame_analysis import sway_angle
from strutwork.errors import AnalysisError
from strutwork.messages import joined, message, number
from strutwork.monitor import Monitor, Progress
from strutwork.nonlinear.critical import LOAD_LIMIT
from strutwork.nonlinear.imperfection import with_sway
from strutwork.nonlinear.recording import load_factor_label
from strutwork.plastic.event_history import load_curve
from strutwork.plastic.limit import LimitState
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.refinement import BOW, at_risk, crookedness, refined, with_warping
from strutwork.plastic.second_order_path import GREATEST_TURN, SecondOrderPath
from strutwork.results import CriticalPoint, Motion, Result, StepResult, Steps
from strutwork.results.steps import Kinks
from strutwork.structure import Structure
from strutwork.structure.statics import Statics

# The steepest slope of the mode that is added where the structure would else balance on a knife edge.
LEAN = 1 / 300
_MAX_MODES, _MAX_REFINEMENTS = 2, 2
# An undivided member is divided after all if it is at risk under this share of its forces at the peak.
_SECOND_THOUGHTS = 0.75
# A path that can go no further has reached its peak if it has lost all but this share of its stiffness.
_FLAT = 0.1


@dataclass(frozen=True)
class _Lean:
    """A sway imperfection, by a signed `angle` along a global `axis`."""

    axis: int
    angle: float


@dataclass(frozen=True)
class _Attempt:
    """The path of one imperfect frame, to whose bows so many buckling `modes` had to be added."""

    path: SecondOrderPath
    lean: _Lean | None
    modes: int


def analyse(problem: PlasticProblem, limit: LimitState, sway: bool, monitor: Monitor) -> PlasticRun:
    """`limit` is the first-order one."""
    whole, capacities = problem.structure, problem.frame.capacities
    if whole.dimension == 3:
        free = problem.frame.restraints.buckling_lengths[:, 1]
        whole = with_warping(whole, np.maximum(free, whole.mesh.member_length))
    elastic, hinges = _elastic(problem.statics, problem, limit), hinges_of(limit)
    divided = at_risk(elastic, capacities) | np.isin(
        list(whole.model.members), [each.member for each in hinges]
    )
    divided |= not limit.bounds
    leans = _leans(elastic) if sway else [None]
    for _ in range(_MAX_REFINEMENTS):
        straight = refined(whole, divided, hinges)
        attempts = [_attempt(straight, lean, problem, limit, monitor) for lean in leans]
        worst = min(attempts, key=lambda each: _strength(each.path, limit))
        steps, leans = _steps(worst.path), [worst.lean]
        overlooked = at_risk(steps.sample(worst.path.peak), capacities, _SECOND_THOUGHTS) & ~divided
        if monitor.cancelled or not (overlooked & (whole.stated_divisions == 0)).any():
            break
        divided |= at_risk(steps.sample(worst.path.peak), capacities)
    return _report(worst, steps, problem, limit, monitor)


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


def _leans(elastic: StepResult) -> list[_Lean | None]:
    """Along each level axis, to the side on which the weight has drifted already."""
    up = elastic.structure.dimension - 1
    drifts = -elastic.loading.nodal[:, up] @ elastic.steps.displacements[0, :, :up]
    sagging = abs(elastic.loading.nodal[:, up] @ elastic.steps.displacements[0, :, up])
    senses = np.where(drifts < -1e-9 * sagging, -1.0, 1.0)
    return [_Lean(axis, float(senses[axis]) * sway_angle(elastic, axis)) for axis in range(up)]


def _attempt(
    straight: Structure, lean: _Lean | None, problem: PlasticProblem, limit: LimitState, monitor: Monitor
) -> _Attempt:
    def report(load_factor: float) -> None:
        text = message("To second order: load factor {load_factor}", load_factor=f"{load_factor:.4g}")
        monitor.report(Progress(None, text))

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
    return _Attempt(path, lean, modes)


def _mode_offsets(structure: Structure, mode: Array, moved: Array) -> Array:
    """Offsets in the shape of a mode, to the side that the structure has `moved` to, if any."""
    mesh = structure.mesh
    shape = mode[:, : mesh.dimension]
    slope = (np.linalg.norm(np.diff(shape[mesh.ends], axis=1)[:, 0], axis=1) / mesh.length).max()
    return shape * np.copysign(LEAN / slope, np.vdot(shape, moved[:, : mesh.dimension]))


def _strength(path: SecondOrderPath, limit: LimitState) -> float:
    """Where members pull taut and there is no peak, that gain is not counted on."""
    return path.highest if path.peak < len(path.load_factors) - 1 else min(path.highest, limit.load_factor)


def _steps(path: SecondOrderPath) -> Steps:
    return path.recording.steps(
        "path", np.array(path.load_factors), load_factor_label, stable=np.array(path.stable)
    )


def _report(
    attempt: _Attempt, steps: Steps, problem: PlasticProblem, limit: LimitState, monitor: Monitor
) -> PlasticRun:
    path = attempt.path
    values, has_peak = np.array(path.load_factors), path.peak < len(steps) - 1
    peak = CriticalPoint(kind=LOAD_LIMIT, load_factor=path.highest, step=path.peak)
    result = Result(
        steps=steps,
        verdict=message(
            "Cancelled at load factor {factor}; the path so far is kept.", factor=number(values[-1])
        ),
        status="cancelled",
        history=load_curve(steps, steps.displacements[-1] - steps.displacements[0]),
        hinges=path.watch.log.hinges(range(len(steps)), values),
        critical_points=(peak,) if has_peak else (),
    )
    if monitor.cancelled:
        return PlasticRun(result)
    strength, rising = _strength(path, limit), _up_to(steps, path.peak)
    finished = not path.stuck or has_peak or path.highest >= limit.load_factor or _has_flattened(steps)
    result = replace(
        result,
        status="completed" if finished else "stopped",
        verdict=_verdict(path, limit, finished),
        warnings=tuple(_doubts(path)),
        notes=(_imperfections(attempt), _sections(path), checks.NOT_MODELLED),
        mechanism=_mechanism(path, steps),
        details={
            "load_factor": strength,
            "first_order": limit.load_factor,
            "elements": len(steps.structure.mesh.ends),
            **({"sway": {"axis": "xy"[lean.axis], "angle": lean.angle}} if (lean := attempt.lean) else {}),
        },
    )
    formed = [
        each for each in result.hinges or () if each.step <= path.peak and (each.load_factor or 0) < strength
    ]
    doubts = checks.Doubts((*first_to_yield(formed), Failure("collapse", strength)) if finished else ())
    doubts += code_buckling(rising, problem, hidden_only=True)
    doubts += checks.struts(rising, problem, hidden_only=True) + checks.shear_and_torsion(rising.sample())
    return doubts.about(result)


def _has_flattened(steps: Steps) -> bool:
    assert steps.values is not None
    moved = np.abs(np.diff(steps.displacements[..., : steps.structure.dimension], axis=0)).max(
        axis=(1, 2), initial=0
    )
    rise = np.diff(steps.values)
    return len(rise) > 1 and bool(rise[-1] * moved[0] < _FLAT * rise[0] * moved[-1])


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


def _mechanism(path: SecondOrderPath, steps: Steps) -> Motion | None:
    """How the structure moves and yields after its peak, or in its last steps."""
    mesh, since = steps.structure.mesh, max(min(path.peak, len(steps) - 3), 0)
    motion = steps.displacements[-1] - steps.displacements[since]
    sizes = np.linalg.norm(motion[:, : mesh.dimension], axis=1)
    if not sizes.any():
        return None
    flow = (path.hinge_deformations[-1] - path.hinge_deformations[since]) / sizes.max()
    elements = np.flatnonzero(flow.any(axis=1))
    members = mesh.member[elements]
    kinks = Kinks(
        np.repeat(members, 2),
        (mesh.fractions[elements] * mesh.member_length[members, None]).reshape(1, -1),
        flow[elements, 1:5]
        .reshape(len(elements), mesh.dimension - 1, 2)
        .swapaxes(1, 2)
        .reshape(1, -1, mesh.dimension - 1),
        np.repeat(flow[elements, 0] / 2, 2)[None],
    )
    shape = Steps.shapes(
        steps.structure, "mechanism", (message("Mechanism"),), motion[None] / sizes.max(), kinks
    )
    return Motion(shape, np.bincount(mesh.member, (sizes > 0.1 * sizes.max())[mesh.ends].any(axis=1)) > 0)


def _verdict(path: SecondOrderPath, limit: LimitState, finished: bool) -> str:
    strength = _strength(path, limit)
    if not finished:
        return message(
            "Stopped at load factor {strength}, which the structure carries, before any peak: no further "
            "equilibrium was found.",
            strength=number(strength),
        )
    if strength < path.highest:
        return message(
            "A mechanism forms at load factor {strength}; beyond it the load rises only as members "
            "pull taut.",
            strength=number(strength),
        )
    if strength == path.load_factors[-1] and path.sideways is None and not path.stuck:
        return message(
            "Collapse at load factor {strength}, to second order: a member has by then turned or "
            "stretched by {greatest_turn}.",
            strength=number(strength),
            greatest_turn=f"{GREATEST_TURN:.0%}",
        )
    first_order = message("; first order gives {load_factor}", load_factor=number(limit.load_factor))
    return message(
        "Collapse at load factor {strength}, to second order{first_order}.",
        strength=number(strength),
        first_order=first_order if limit.bounds else "",
    )


def _doubts(path: SecondOrderPath) -> Iterator[str]:
    if path.sideways is not None:
        yield message(
            "The path ends where it becomes unstable. A real structure, being less perfect, fails "
            "somewhat sooner."
        )


def _imperfections(attempt: _Attempt) -> str:
    sentences = [
        message("Beams that may buckle are bowed by 1/{bow} of their free length.", bow=f"{1 / BOW:.0f}")
    ]
    if lean := attempt.lean:
        sentences.append(
            message(
                "The frame leans by 1/{ratio} towards {direction}, the worst way (EN 1993-1-1, 5.3.2).",
                ratio=f"{1 / abs(lean.angle):.0f}",
                direction=("+" if lean.angle > 0 else "−") + "xy"[lean.axis],
            )
        )
    if attempt.modes:
        sentences.append(
            message("A buckling mode with a slope of 1/{lean} was added.", lean=f"{1 / LEAN:.0f}")
        )
    elif not lean:
        sentences.append(message("No sway was added: ask for 'sway', or give notional loads."))
    return joined(" ", sentences)


def _sections(path: SecondOrderPath) -> str:
    if len(path.yielding.elements):
        return message(
            "I sections, hollow sections and solid bars yield fibre by fibre, with the residual stresses of "
            "hot rolling. Other sections start to yield at two thirds of their capacity."
        )
    return message(
        "Sections start to yield at two thirds of their capacity, which stands for residual stresses."
    )
