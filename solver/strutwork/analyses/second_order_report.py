"""From a second-order path to its result and verdict."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses.code_buckling import code_buckling
from strutwork.analyses.failures import Failure, first_to_yield
from strutwork.analyses.plastic_runs import PlasticRun
from strutwork.messages import joined, message, number
from strutwork.monitor import Monitor
from strutwork.nonlinear.critical import LOAD_LIMIT
from strutwork.nonlinear.recording import load_factor_label
from strutwork.plastic.event_history import load_curve
from strutwork.plastic.limit import LimitState
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.refinement import BOW
from strutwork.plastic.second_order_path import GREATEST_TURN, SecondOrderPath
from strutwork.results import CriticalPoint, Motion, Result, Steps
from strutwork.results.steps import Kinks

# The steepest slope of the mode that is added where the structure would else balance on a knife edge.
LEAN = 1 / 300
# A path that can go no further has reached its peak if it has lost all but this share of its stiffness.
_FLAT = 0.1


@dataclass(frozen=True)
class Lean:
    """A sway imperfection, by a signed `angle` along a global `axis`."""

    axis: int
    angle: float


@dataclass(frozen=True)
class Attempt:
    """The path of one imperfect frame, to whose bows so many buckling `modes` had to be added."""

    path: SecondOrderPath
    lean: Lean | None
    modes: int


def strength_of(path: SecondOrderPath, limit: LimitState) -> float:
    """Where members pull taut and there is no peak, that gain is not counted on."""
    return path.highest if path.peak < len(path.load_factors) - 1 else min(path.highest, limit.load_factor)


def steps_of(path: SecondOrderPath) -> Steps:
    return path.recording.steps(
        "path", np.array(path.load_factors), load_factor_label, stable=np.array(path.stable)
    )


def second_order_report(
    attempt: Attempt, steps: Steps, problem: PlasticProblem, limit: LimitState, monitor: Monitor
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
    strength, rising = strength_of(path, limit), _up_to(steps, path.peak)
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
    doubts += checks.struts(rising, problem, hidden_only=True) + checks.shear_overloads(rising.sample())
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
    strength = strength_of(path, limit)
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


def _imperfections(attempt: Attempt) -> str:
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
