"""The proof of a design: the crooked, yielding structure is carried up to its loads of strength."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses.failures import Failure, governing
from strutwork.analyses.joint_failures import broken_joints
from strutwork.analyses.second_order import all_but_the_peak, governing_loads, in_space
from strutwork.analyses.second_order_report import is_finished, second_order_report
from strutwork.analyses.true_failures import collapse_of, limits_of_movement
from strutwork.arrays import Indices
from strutwork.design.limit_check import LimitCheck
from strutwork.errors import AnalysisError
from strutwork.messages import listing, message, number
from strutwork.model import Model
from strutwork.model.options.sizing import EUROCODE, Limits
from strutwork.monitor import Monitor, Progress, Quiet
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.true_collapse import Aim, TrueCollapse, true_collapse
from strutwork.results import Result
from strutwork.structure import Structure
from strutwork.structure.restraints.lifting import LiftedModel, as_plain_model
from strutwork.structure.restraints.measured import Restraints

LOST = "path-lost"
"""The kind of failure of a proof whose path ends before any peak."""
_HOW = {
    "member-buckling": message("buckles"),
    "lateral-buckling": message("buckles sideways"),
    "collapse": message("gives way"),
    "twist": message("twists beyond reason"),
    "deflection": message("deflects beyond reason"),
    "rotation": message("turns beyond reason at a hinge"),
    "joint": message("breaks at its joint"),
    "section": message("buckles locally"),
    "shear": message("yields in shear"),
}


@dataclass(frozen=True)
class Disproof:
    """The first `failure` under a `load`, of the kind that tells how, and the result that shows it."""

    load: str
    failure: Failure
    result: Result


class Proof(LimitCheck):
    """Of the `loads` that were run, up to the `least` factor. One that holds uses nothing of its limit."""

    def __init__(
        self,
        least: float,
        loads: Sequence[str],
        disproof: Disproof | None,
        notes: Sequence[str],
        is_plane: bool = False,
    ) -> None:
        self.least, self.loads, self.disproof, self.notes = least, list(loads), disproof, list(notes)
        self.is_plane = is_plane
        shortfall = least / max(disproof.failure.load_factor, 1e-3 * least) if disproof else 0.0
        super().__init__("proof", disproof.load if disproof else "", np.array([shortfall]))

    def describe(self, row: int) -> str:
        if not self.disproof:
            return message(
                "it carries {least} times {loads}", least=f"{self.least:g}", loads=listing("load", self.loads)
            )
        failure = self.disproof.failure
        if failure.kind == LOST:
            return message(
                "no equilibrium was found beyond {factor} times the load",
                factor=number(failure.load_factor, 3),
            )
        return message(
            "member '{member}' {how} at {factor} times the load",
            member=failure.member,
            how=_HOW.get(failure.kind, _HOW["collapse"]),
            factor=number(failure.load_factor, 3),
        )

    def involved(self) -> tuple[Indices, Indices]:
        if not (self.disproof and self.disproof.failure.member):
            return np.zeros(0, int), np.zeros(0, int)
        return np.zeros(1, int), np.array(
            [self.disproof.result.model.member_index[self.disproof.failure.member]]
        )

    def results(self) -> dict[str, Result]:
        """The collapse that disproves the design, if one does, under a name that tells so."""
        return (
            {message("Collapse under {load}", load=self.load): self.disproof.result} if self.disproof else {}
        )

    def details(self) -> dict[str, Any]:
        failure = (
            self.disproof.failure.entry
            if self.disproof
            else {"kind": None, "member": None, "load_factor": None}
        )
        return {
            "least": self.least,
            "loads": self.loads,
            "load": self.load or None,
            "in_plane": self.is_plane,
            **failure,
        }


def unmodelled_holds(restraints: Restraints) -> list[str]:
    """The beams whose stated length says that something holds them in their depth, which the model lacks."""
    is_held = restraints.stated_lengths[:, 0] < 0.99 * restraints.unbraced_lengths[:, 0]
    return restraints.structure.member_names(is_held & ~restraints.structure.members.bar)


def prove(model: Model, loads: Sequence[str], limits: Limits, monitor: Monitor) -> Proof:
    """Under those of the `loads` that can govern, until one fails."""
    structure, notes = Structure(model), []
    members = structure.members
    moduli = members.Z + (members.Z_minor if model.dimension == 3 else 0)
    cannot_yield = np.isnan(members.fy) | (np.isnan(moduli) & ~members.bar)
    if (cannot_yield & ~members.elastic).any():
        names = listing("member", structure.member_names(cannot_yield & ~members.elastic))
        notes.append(message("In the proof, {members} cannot yield, for want of fy or Z.", members=names))
    structure.members = replace(members, elastic=members.elastic | cannot_yield)
    drawn = PlasticProblem.of(structure, "aisc", None, loads[0])
    drawn = replace(drawn, code=limits.code.name if limits.code else EUROCODE)
    problem = in_space(drawn) or drawn
    if is_plane := problem.structure.dimension == 2:
        notes.append(
            message("The proof stays in the model's plane, since the model cannot be followed out of it.")
        )

    chosen = governing_loads(problem, loads)
    for count, load in enumerate(chosen, 1):
        monitor.report(Progress(None, message("Proving the design under '{load}'", load=load)))
        run = true_collapse(replace(problem, growing=load), Aim(until=limits.least_proof), Quiet(monitor))
        if monitor.cancelled:
            raise AnalysisError(message("Cancelled."))
        # Beside a design code, its own checks stand for what the path cannot show.
        doubts = limits_of_movement(run) if limits.code else all_but_the_peak(run)
        doubts += checks.Doubts(broken_joints(run.steps, run.hinges))
        if disproof := _disproof(run, doubts, model):
            return Proof(limits.least_proof, chosen[:count], disproof, notes, is_plane)
    return Proof(limits.least_proof, chosen, None, notes, is_plane)


def _disproof(run: TrueCollapse, doubts: checks.Doubts, model: Model) -> Disproof | None:
    collapse, kind = collapse_of(run)
    ending = replace(collapse, kind=kind) if is_finished(run) else Failure(LOST, run.strength)
    failure = governing([*doubts.failures, ending])
    if not failure or failure.load_factor >= run.aim.until:
        return None
    modelled = run.problem.structure.model
    shown = as_plain_model(modelled) if isinstance(modelled, LiftedModel) else model
    result = second_order_report(run, shown, Monitor(), lambda: doubts).judged_under(run.problem.growing)
    details = {**result.details, "least": run.aim.until}
    return Disproof(run.problem.growing, failure, replace(result, type="collapse", details=details))
