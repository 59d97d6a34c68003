"""Collapse with large displacements, gradual yielding and crooked members, on ever finer meshes."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses.limit import hinges_of
from strutwork.arrays import Array
from strutwork.model.options.collapse import Collapse
from strutwork.monitor import Monitor
from strutwork.plastic.course import load_curve
from strutwork.plastic.limit import Limit
from strutwork.plastic.peak import GREATEST_TURN, Ascent
from strutwork.plastic.response import with_nodes_for_hinges
from strutwork.results import CriticalPoint, Motion, Result, Steps
from strutwork.stepping.critical import LOAD_LIMIT
from strutwork.stepping.imperfection import bows
from strutwork.structure import Structure
from strutwork.structure.statics import Statics
from strutwork.wording import number

DIVISIONS = (6, 12, 24)
# Errors fall as the square of the elements' length, so the finer mesh keeps a third of this.
AGREEMENT = 0.01
BOW = 1 / 1000
# The steepest slope of the mode that is added where the structure would else balance on a knife edge.
LEAN = 1 / 300
_MOST_MODES = 4


def analyse(limit: Limit, options: Collapse, monitor: Monitor) -> Result:
    """`limit` is the first-order one."""
    whole = limit.statics.frame.structure
    index, lengths = whole.model.member_index, whole.mesh.member_length
    likely = [(index[each.member], each.at / lengths[index[each.member]]) for each in hinges_of(limit)]
    coarser, change = np.inf, 0.0
    for divisions in DIVISIONS:
        structure = with_nodes_for_hinges(whole, divisions, likely)
        may_be_last = divisions > DIVISIONS[0] or bool(whole.stated_divisions.all())
        activity = f"With {divisions} elements a member"
        ascent, modes = _ascent(structure, options, limit.load_factor, activity, may_be_last, monitor)
        if monitor.cancelled or whole.stated_divisions.all():
            break
        strength = _strength(ascent, limit)
        change, coarser = abs(strength - coarser) / (strength or 1.0), strength
        if change <= AGREEMENT:
            break
    return _report(ascent, limit, modes, change / 3, monitor.cancelled)


def _ascent(
    straight: Structure, options: Collapse, expected: float, activity: str, descend: bool, monitor: Monitor
) -> tuple[Ascent, int]:
    """The path of the imperfect structure, and how many buckling modes had to be added to its bows."""
    scale = expected if np.isfinite(expected) else 1.0
    loading = straight.loading(
        straight.case_factors(options.constant_load) + scale * straight.case_factors(options.load)
    )
    elastic, mesh = Statics(straight).solve(loading), straight.mesh
    points = mesh.points + bows(straight, BOW, elastic.displacements, elastic.basic_forces[:, 0])
    for modes in range(_MOST_MODES + 1):
        ascent = Ascent(straight.on(replace(mesh, points=points)), options, monitor)
        ascent.follow(activity, expected or 1.0, descend)
        if ascent.sideways is None or modes == _MOST_MODES:
            break
        points = points + _leaning(straight, ascent.sideways, ascent.recording.frames[-1].displacements)
    return ascent, modes


def _leaning(structure: Structure, mode: Array, moved: Array) -> Array:
    """Offsets in the shape of a mode, to the side that the structure has `moved` to, if any."""
    mesh = structure.mesh
    shape = mode[:, : mesh.dimension]
    slope = (np.linalg.norm(np.diff(shape[mesh.ends], axis=1)[:, 0], axis=1) / mesh.length).max()
    if slope < 1e-3 * np.abs(mode[:, mesh.dimension :]).max():
        return 0 * shape
    return shape * np.copysign(LEAN / slope, np.vdot(shape, moved[:, : mesh.dimension]))


def _strength(ascent: Ascent, limit: Limit) -> float:
    """Where members pull taut and there is no peak, that gain is not counted on."""
    return ascent.highest if ascent.passed else min(ascent.highest, limit.load_factor)


def _report(ascent: Ascent, limit: Limit, modes: int, error: float, cancelled: bool) -> Result:
    recording, values = ascent.recording, np.array(ascent.load_factors)
    rows, peak = [frame.row for frame in recording.frames], recording.step_of(ascent.peak)
    steps = recording.steps("path", values, "Load factor {:.5g}".format, stable=np.array(ascent.stable)[rows])
    steps = replace(steps, rows=None)
    result = Result(
        steps=steps,
        verdict=f"Cancelled at load factor {number(values[-1])}; the path so far is kept.",
        status="cancelled",
        history=load_curve(steps, steps.displacements[-1] - steps.displacements[0]),
        hinges=ascent.watch.log.hinges(rows, values),
        critical_points=(CriticalPoint(kind=LOAD_LIMIT, load_factor=ascent.highest, step=peak),)
        * ascent.passed,
    )
    if cancelled:
        return result
    strength, rising = _strength(ascent, limit), _up_to(steps, peak)
    struts = checks.struts(rising, hidden_only=True)
    finished = not ascent.failure or ascent.peak < len(values) - 1 or ascent.highest >= limit.load_factor
    return replace(
        result,
        status="completed" if finished else "stopped",
        verdict=checks.unless_buckled(_verdict(ascent, limit, finished), struts),
        warnings=(*struts.warnings, *_doubts(ascent, error), *checks.shear_and_torsion(rising.sample())),
        notes=(_imperfections(modes), *struts.notes, checks.NOT_MODELLED),
        mechanism=_mechanism(steps, peak),
        details={
            "load_factor": strength,
            "first_order": limit.load_factor,
            "elements": len(steps.structure.mesh.ends),
            **struts.details,
        },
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
        Steps.shapes(steps.structure, "mechanism", ("Mechanism",), motion[None] / sizes.max()), members
    )


def _verdict(ascent: Ascent, limit: Limit, finished: bool) -> str:
    strength = number(_strength(ascent, limit))
    if not finished:
        return (
            f"Stopped at load factor {strength}, which the structure carries, before any peak: "
            f"{ascent.failure}."
        )
    if ascent.passed or ascent.sideways is not None or ascent.failure:
        first_order = f"; first order gives {number(limit.load_factor)}" if limit.bounds else ""
        return f"Collapse at load factor {strength}, to second order{first_order}."
    if ascent.highest > limit.load_factor:
        return (
            f"A mechanism forms at load factor {strength}; beyond it the load rises only as members "
            "pull taut."
        )
    return (
        f"Collapse at load factor {strength}, to second order: a member has by then turned or "
        f"stretched by {GREATEST_TURN:.0%}."
    )


def _doubts(ascent: Ascent, error: float) -> Iterator[str]:
    if ascent.sideways is not None:
        yield (
            "The path ends where it becomes unstable. A real structure, being less perfect, fails "
            "somewhat sooner."
        )
    if error > AGREEMENT / 3:
        yield (
            "The answer has not been shown to converge as the members are divided further; its error "
            f"may be {error:.1%}."
        )


def _imperfections(modes: int) -> str:
    lean = (
        f"a buckling mode with a slope of 1/{1 / LEAN:.0f} was added"
        if modes
        else "no sway was added: give notional loads for that"
    )
    return f"Compressed beams are bowed by 1/{1 / BOW:.0f} of their length, and {lean}."
