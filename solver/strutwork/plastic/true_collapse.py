"""The true collapse: a crooked structure with residual stresses, followed over its peak (GMNIA)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.codes.en1993 import Eurocode3
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.monitor import Monitor, Progress
from strutwork.nonlinear.imperfection import sway_frame, with_sway
from strutwork.nonlinear.recording import load_factor_label
from strutwork.plastic.crookedness import crookedness
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.refinement import at_risk, near_failure, refined
from strutwork.plastic.second_order_path import SecondOrderPath
from strutwork.plastic.usage import Usage
from strutwork.results import Hinge, StepResult, Steps
from strutwork.structure import Structure
from strutwork.structure.statics import Statics

MODE_SLOPE = 1 / 300
"""The steepest slope of the mode that is added where the structure would else balance on a knife edge."""
_MAX_MODES, _MAX_REFINEMENTS = 2, 2
# The peak is not expected beyond this many times the load at which some member would buckle between pins.
_PAST_BUCKLING = 1.5


class Lean(NamedTuple):
    """A sway imperfection, by a signed `angle` along a global `axis`."""

    axis: int
    angle: float


@dataclass(frozen=True)
class Aim:
    """What is known before a run, and how far it is to go."""

    first_order: float = np.inf
    """The collapse load factor of first order, if there is one."""
    hinges: Sequence[Hinge] = ()
    """Those of its mechanism."""
    sway: bool = True
    until: float = np.inf
    """A load factor that is enough, so that the peak need not be found."""


@dataclass(frozen=True)
class TrueCollapse:
    """The path of the imperfect structure, to whose bows so many buckling `modes` had to be added."""

    problem: PlasticProblem
    aim: Aim
    path: SecondOrderPath
    leans: list[Lean]
    modes: int

    @property
    def has_peak(self) -> bool:
        return self.path.peak < len(self.path.load_factors) - 1

    @property
    def strength(self) -> float:
        """Where members pull taut and there is no peak, that gain is not counted on."""
        return self.path.highest if self.has_peak else min(self.path.highest, self.aim.first_order)

    @cached_property
    def steps(self) -> Steps:
        """On the structure as it was modelled, in which some bars are beams."""
        path = self.path
        more = {"stable": np.array(path.stable), "yielded": np.array(path.yielded, np.float32)}
        return path.recording.steps("path", np.array(path.load_factors), load_factor_label, **more)

    @cached_property
    def hinges(self) -> tuple[Hinge, ...]:
        return self.path.watch.log.hinges(
            range(len(self.path.load_factors)), np.array(self.path.load_factors)
        )


def true_collapse(problem: PlasticProblem, aim: Aim, monitor: Monitor) -> TrueCollapse:
    whole = problem.structure
    expected = _expected(problem, aim)
    elastic = elastic_state(problem.statics, problem, expected)
    divided = at_risk(usage_in(problem, elastic), whole)
    if np.isinf(min(aim.first_order, aim.until)):
        divided |= ~whole.members.bar & ~whole.members.rigid
    leans = _leans(elastic) if aim.sway else []
    for _ in range(_MAX_REFINEMENTS):
        run = _followed(problem, aim, refined(whole, divided, aim.hinges), leans, expected, monitor)
        usage = usage_in(problem, run.steps.sample(run.path.peak))
        if monitor.cancelled or not _overlooked(usage, whole, divided).any():
            break
        divided |= at_risk(usage, whole)
        expected = run.path.highest
    return run


def elastic_state(
    statics: Statics, problem: PlasticProblem, load_factor: float, sway: float = 0.0
) -> StepResult:
    """By linear statics, on any mesh of the problem's structure. An infinite factor stands for 1.

    Notional forces of `sway` times the weight push along each level axis, the way that the load does.
    """
    structure, factors = (
        statics.structure,
        problem.case_factors(load_factor if np.isfinite(load_factor) else 1.0),
    )
    loading, up = structure.loading(factors), structure.dimension - 1
    if sway:
        nodal = loading.nodal.copy()
        nodal[:, :up] -= nodal[:, up, None] * np.copysign(sway, nodal[:, :up].sum(axis=0))
        loading = replace(loading, nodal=nodal)
    state = statics.solve(loading)
    return Steps(
        structure=structure,
        kind="load",
        labels=("",),
        displacements=state.displacements[None],
        basic_forces=state.basic_forces[None],
        case_factors=factors[None],
    ).sample()


def usage_in(problem: PlasticProblem, sample: StepResult) -> Usage:
    """Each member counts as at least as long as it is, however it is held."""
    lengths = np.maximum(
        problem.frame.restraints.buckling_lengths, problem.structure.mesh.member_length[:, None]
    )
    return Usage.of(sample, problem.frame.capacities, lengths)


def _expected(problem: PlasticProblem, aim: Aim) -> float:
    """A load factor that is seldom below the peak's."""
    ceiling = min(aim.first_order or 1.0, aim.until)
    if np.isinf(ceiling) or problem.constant:
        return ceiling
    usage = usage_in(problem, elastic_state(problem.statics, problem, ceiling))
    is_bare = [not each.restraints for each in problem.structure.model.members.values()]
    return ceiling / max(1.0, (np.maximum(usage.buckling, usage.tipping) * is_bare).max() / _PAST_BUCKLING)


def _overlooked(usage: Usage, whole: Structure, divided: Mask) -> Mask:
    may_be_divided = (whole.stated_divisions == 0) | whole.members.bar
    return near_failure(usage, whole) & ~divided & may_be_divided


def _leans(elastic: StepResult) -> list[Lean]:
    """Along each level axis, to the side on which the weight has drifted already; the greater drift first."""
    up = elastic.structure.dimension - 1
    drifts = -elastic.loading.nodal[:, up] @ elastic.steps.displacements[0, :, :up]
    sagging = abs(elastic.loading.nodal[:, up] @ elastic.steps.displacements[0, :, up])
    senses = np.where(drifts < -1e-9 * sagging, -1.0, 1.0)
    return [
        Lean(axis, float(senses[axis]) * Eurocode3.sway_imperfection(sway_frame(elastic, axis)))
        for axis in np.argsort(-abs(drifts), kind="stable").tolist()
    ]


def _followed(
    problem: PlasticProblem,
    aim: Aim,
    straight: Structure,
    leans: list[Lean],
    expected: float,
    monitor: Monitor,
) -> TrueCollapse:
    def report(load_factor: float) -> None:
        text = message("To second order: load factor {load_factor}", load_factor=f"{load_factor:.4g}")
        # The way down is still to come.
        monitor.report(Progress(0.9 * float(np.clip(load_factor / expected, 0, 1)), text))

    def path_through(points: Array) -> SecondOrderPath:
        path = SecondOrderPath(straight.crooked(points), problem, monitor, aim.until)
        path.follow(expected, aim.first_order or 1.0, report)
        if not path.load_factors:
            raise AnalysisError(message("The structure has no stiffness to start from."))
        return path

    report(0.0)
    leaning = straight
    for lean in leans:
        leaning = with_sway(leaning, lean.angle, lean.axis)
    elastic = elastic_state(Statics(straight), problem, expected)
    points = leaning.mesh.points + crookedness(elastic, problem.frame.restraints)
    for modes in range(_MAX_MODES + 1):
        if (path := path_through(points)).is_coarse and not monitor.cancelled:
            expected = path.highest
            path = path_through(points)
        if path.sideways is None or modes == _MAX_MODES:
            break
        points = points + _mode_offsets(straight, path.sideways, path.recording.frames[-1].displacements)
    return TrueCollapse(problem, aim, path, leans, modes)


def _mode_offsets(structure: Structure, mode: Array, moved: Array) -> Array:
    """Offsets in the shape of a mode, to the side that the structure has `moved` to, if any."""
    mesh = structure.mesh
    shape = mode[:, : mesh.dimension]
    slope = (np.linalg.norm(np.diff(shape[mesh.ends], axis=1)[:, 0], axis=1) / mesh.length).max()
    return shape * np.copysign(MODE_SLOPE / slope, np.vdot(shape, moved[:, : mesh.dimension]))
