"""From the path of a true collapse to its result and verdict."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses.failures import first_to_yield
from strutwork.analyses.plastic_runs import PlasticRun
from strutwork.analyses.true_failures import collapse_of
from strutwork.messages import joined, listing, message, number
from strutwork.model import Model
from strutwork.monitor import Monitor
from strutwork.nonlinear.critical import LOAD_LIMIT
from strutwork.plastic.crookedness import BOW
from strutwork.plastic.event_history import load_curve
from strutwork.plastic.second_order_path import SecondOrderPath
from strutwork.plastic.true_collapse import MODE_SLOPE, TrueCollapse
from strutwork.results import CriticalPoint, Motion, Result, Steps
from strutwork.results.steps import Kinks
from strutwork.structure import Structure

_NOT_MODELLED = message(
    "The connections are not modelled: unless their resistance is stated, joints must be as strong as "
    "the members."
)


def second_order_report(
    run: TrueCollapse, model: Model, monitor: Monitor, other_failures: Callable[[], checks.Doubts]
) -> PlasticRun:
    """The result shows the members as the `model` has them."""
    path, values = run.path, np.array(run.path.load_factors)
    steps = replace(run.steps, structure=Structure(model, path.structure.mesh))
    peak = CriticalPoint(kind=LOAD_LIMIT, load_factor=path.highest, step=path.peak)
    result = Result(
        steps=steps,
        verdict=message(
            "Cancelled at load factor {factor}; the path so far is kept.", factor=number(values[-1])
        ),
        status="cancelled",
        history=load_curve(steps, steps.displacements[-1] - steps.displacements[0]),
        hinges=run.hinges,
        critical_points=(peak,) if run.has_peak else (),
    )
    if monitor.cancelled:
        return PlasticRun(result)
    finished, (collapse, kind) = is_finished(run), collapse_of(run)
    sway = [{"axis": "xy"[lean.axis], "angle": lean.angle} for lean in run.leans]
    result = replace(
        result,
        status="completed" if finished else "stopped",
        verdict=_verdict(run, finished),
        warnings=tuple(_doubts(path)),
        notes=(_imperfections(run), *_sections(run), _NOT_MODELLED),
        mechanism=_mechanism(path, steps),
        details={
            "load_factor": run.strength,
            # Where the path was lost, no more is known to be usable. Any failure replaces this.
            "usable_load_factor": run.strength,
            "first_order": run.aim.first_order,
            "elements": len(steps.structure.mesh.ends),
            "gives_way": {"member": collapse.member, "kind": kind},
            **({"sway": sway[0], "sways": sway} if sway else {}),
        },
    )
    formed = [
        each
        for each in result.hinges or ()
        if each.step <= path.peak and (each.load_factor or 0) < run.strength
    ]
    doubts = checks.Doubts((*first_to_yield(formed), collapse) if finished else ())
    return (doubts + other_failures()).about(result)


def is_finished(run: TrueCollapse) -> bool:
    """Whether the path came to its end, or near enough, and was not just lost."""
    return (
        not run.path.stuck
        or run.has_peak
        or run.path.highest >= run.aim.first_order
        or run.path.has_flattened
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


def _verdict(run: TrueCollapse, finished: bool) -> str:
    path, strength = run.path, run.strength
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
            "Collapse at load factor {strength}, to second order: a member has by then turned, twisted or "
            "stretched beyond reason.",
            strength=number(strength),
        )
    first_order = message("; first order gives {load_factor}", load_factor=number(run.aim.first_order))
    return message(
        "Collapse at load factor {strength}, to second order{first_order}.",
        strength=number(strength),
        first_order=first_order if np.isfinite(run.aim.first_order) else "",
    )


def _doubts(path: SecondOrderPath) -> Iterator[str]:
    if path.sideways is not None:
        yield message(
            "The path ends where it becomes unstable. A real structure, being less perfect, fails "
            "somewhat sooner."
        )


def _imperfections(run: TrueCollapse) -> str:
    sentences = [
        message(
            "Members are bowed by 1/{bow} of their unbraced length, and kinked at their braces.",
            bow=f"{1 / BOW:.0f}",
        )
    ]
    for lean in run.leans:
        sentences.append(
            message(
                "The frame leans by 1/{ratio} towards {direction}, the worst way (EN 1993-1-1, 5.3.2).",
                ratio=f"{1 / abs(lean.angle):.0f}",
                direction=("+" if lean.angle > 0 else "−") + "xy"[lean.axis],
            )
        )
    if run.modes:
        sentences.append(
            message("A buckling mode with a slope of 1/{lean} was added.", lean=f"{1 / MODE_SLOPE:.0f}")
        )
    elif not run.leans:
        sentences.append(message("No sway was added: ask for 'sway', or give notional loads."))
    return joined(" ", sentences)


def _sections(run: TrueCollapse) -> Iterator[str]:
    if len(run.path.yielding.elements):
        yield message(
            "I sections, hollow sections and solid bars yield fibre by fibre, with the residual stresses of "
            "their making. Other sections start to yield at two thirds of their capacity."
        )
    else:
        yield message(
            "Sections start to yield at two thirds of their capacity, which stands for residual stresses."
        )
    whole = run.problem.structure
    if (bent := whole.members.bar & ~run.path.structure.members.bar).any():
        yield message(
            "These bars may bend and buckle between their pins: {members}.",
            members=listing("member", whole.member_names(bent)),
        )
