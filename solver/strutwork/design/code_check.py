"""The limit `code`: each physical member by a design code, for the forces of that code's frame analysis."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.codes.elastic import euler_load
from strutwork.design.bracing import Bracing
from strutwork.design.frame_analysis import FrameAnalysis, Sway
from strutwork.design.limit_check import LimitCheck
from strutwork.design.load_effects import LoadEffects
from strutwork.design.member_checks import CHECKS, TITLES, MemberChecks
from strutwork.design.stability import WholeStability
from strutwork.eigen.modes import stop_if_cancelled
from strutwork.messages import message
from strutwork.model.options.sizing import Code
from strutwork.monitor import Monitor
from strutwork.results import Result, StepResult
from strutwork.structure.restraints.measured import Restraints
from strutwork.structure.statics import Statics

# A sway that could add no more than this to a utilisation is checked only where it could decide the verdict.
_NO_MATTER = 0.01
_LOADS_IN_A_STAGE = 40


class CodeCheck(LimitCheck):
    """A row a physical member. `stability` is that of the design that `frame` is of."""

    def __init__(
        self, code: Code, stability: WholeStability, frame: FrameAnalysis, bracing: Bracing, monitor: Monitor
    ) -> None:
        self.code = code
        self.frame = frame
        self.bracing = bracing
        self._framing = stability.restraints.framing
        self.sways: dict[str, Sway] = {}
        """Each load's first sway, and the others that may govern, by the label of their forces."""
        for sway in frame.sways:
            self.sways.setdefault(sway.load, sway)
        self.forces = _forces_of(frame, self.sways, monitor)
        monitor.announce(message("Checking the members"))
        self.members = MemberChecks(stability, code, self.forces)
        if further := {f"{sway.load} (sway {sway.direction})": sway for sway in self._may_govern()}:
            forces = _forces_of(frame, further, monitor)
            self.sways |= further
            self.forces |= forces
            self.members = self.members.extended(forces)
        first = np.array([piece.members[0] for piece in self._framing.pieces])
        super().__init__("code", "", self.members.utilisations.max(axis=(1, 2)), first)
        uncovered = {name for names in self.members.not_checked.values() for name in names}
        self.unknown = first[[piece.name in uncovered for piece in self._framing.pieces]]

    def _may_govern(self) -> list[Sway]:
        """The sways not yet checked that could fail a member, or make it the most used one of its section."""
        others = [sway for sway in self.frame.sways if sway != self.sways[sway.load]]
        if not others:
            return []
        used = self.members.utilisations.max(axis=2)[self._framing.piece_of]
        worst = used.max(axis=1)
        kind = self._framing.model.columns.kind
        of_kinds = np.zeros(kind.max() + 1)
        np.maximum.at(of_kinds, kind, worst)
        to_beat = np.maximum(worst + _NO_MATTER, of_kinds[kind]).clip(max=np.where(worst > 1, np.inf, 1.0))

        responses, resistances = self.bracing.responses, _least_resistances(self.members.stability)
        changes = [
            self.frame.lean_loads(each) - self.frame.lean_loads(self.sways[each.load]) for each in others
        ]
        shares = np.nan_to_num(responses.sizes(responses.to(np.array(changes))[0]) / resistances)
        rises = shares[..., 0] + np.maximum(shares[..., 1:4:2], shares[..., 2::2]).sum(axis=2)
        loads = list(self.sways)
        return [
            sway
            for sway, rise in zip(others, rises, strict=True)
            if (used[:, loads.index(sway.load)] + rise > to_beat).any()
        ]

    def governing(self, row: int) -> tuple[Sway, str]:
        """The forces and the check that give this row."""
        sway, check = divmod(int(self.members.utilisations[row].argmax()), len(CHECKS))
        return list(self.sways.values())[sway], CHECKS[check]

    def load_of(self, row: int) -> str:
        return self.governing(row)[0].load

    def describe(self, row: int) -> str:
        piece, (_, check) = self._framing.pieces[row], self.governing(row)
        return message("{check} in member '{member}'", check=TITLES[check], member=piece.name)

    def involved(self) -> tuple[Indices, Indices]:
        return self._framing.piece_of, np.arange(len(self._framing.piece_of))

    def details(self) -> dict[str, Any]:
        """Each entry names its load as the model does, with the `sway` beside it."""
        design = self.members.details()
        for entry in {id(each): each for checks in design.values() for each in checks.values()}.values():
            if sway := self.sways.get(entry["load"]):
                entry |= {"load": sway.load, "sway": sway.direction}
        return {"design": design, "code": vars(self.code), "checked_forces": list(self.sways)}


def _forces_of(frame: FrameAnalysis, sways: Mapping[str, Sway], monitor: Monitor) -> dict[str, StepResult]:
    forces = {}
    for index, (label, sway) in enumerate(sways.items()):
        stop_if_cancelled(monitor)
        if not index % _LOADS_IN_A_STAGE:
            monitor.announce(message("Finding the forces under '{load}'", load=sway.load))
        forces[label] = frame.forces(sway)
    return forces


def _least_resistances(stability: WholeStability) -> Array:
    """A low estimate of what resists each basic force, with buckling: (members, basic)."""
    structure = stability.restraints.structure
    of = structure.members
    rigidities = of.E[:, None] * np.column_stack([of.I, of.I_minor])
    N_cr = np.fmin.reduce(euler_load(rigidities, stability.buckling_lengths), axis=1)
    axial = np.where(of.only > 0, of.A * of.fy, np.fmin(of.A * of.fy, N_cr) / 2)
    major, minor = of.W * of.fy / 3, of.W_minor * of.fy / 2
    return np.column_stack([axial, major, major, minor, minor, minor])[:, : structure.nodal_shape[1]]


_latest: list[tuple[Result, MemberChecks]] = []


def member_checks(result: Result) -> MemberChecks | None:
    """Those behind a check or a sizing to a code, for their working and modes; None for other results."""
    if "code" not in result.details:
        return None
    if not _latest or _latest[0][0] is not result:
        steps = result.steps
        forces = {
            label: steps.sample(steps.labels.index(label)) for label in result.details["checked_forces"]
        }
        statics = Statics(steps.structure)
        first_order = {
            label: LoadEffects(statics, label).sample for label in result.details["strength_loads"]
        }
        code = Code(**result.details["code"])
        stability = WholeStability(Restraints(steps.structure), first_order, is_amplified=code.order == 2)
        _latest[:] = [(result, MemberChecks(stability, code, forces))]
    return _latest[0][1]
