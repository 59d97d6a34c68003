"""The limit `code`: each physical member by a design code, for the forces of that code's frame analysis."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from strutwork.arrays import Indices
from strutwork.design.frame_analysis import FrameAnalysis, Sway
from strutwork.design.limit_check import LimitCheck
from strutwork.design.load_effects import LoadEffects
from strutwork.design.member_checks import CHECKS, TITLES, MemberChecks
from strutwork.design.stability import WholeStability
from strutwork.messages import message
from strutwork.model.options.sizing import Code
from strutwork.results import Result, StepResult
from strutwork.structure.restraints.measured import Restraints
from strutwork.structure.statics import Statics


class CodeCheck(LimitCheck):
    """A row a physical member. `stability` is that of the design that `frame` is of."""

    def __init__(self, code: Code, stability: WholeStability, frame: FrameAnalysis) -> None:
        self.code, self.frame, self._framing = code, frame, stability.restraints.framing
        self.sways = dict(zip(_labels(frame.sways), frame.sways, strict=True))
        """By the label of their forces."""
        self.forces: Mapping[str, StepResult] = {
            label: frame.forces(sway) for label, sway in self.sways.items()
        }
        self.members = MemberChecks(stability, code, self.forces)
        first = np.array([piece.members[0] for piece in self._framing.pieces])
        super().__init__("code", "", self.members.utilisations.max(axis=(1, 2)), first)
        uncovered = {name for names in self.members.not_checked.values() for name in names}
        self.unknown = first[[piece.name in uncovered for piece in self._framing.pieces]]

    def governing(self, row: int) -> tuple[Sway, str]:
        """The forces and the check that give this row."""
        sway, check = divmod(int(self.members.utilisations[row].argmax()), len(CHECKS))
        return self.frame.sways[sway], CHECKS[check]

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


def _labels(sways: list[Sway]) -> list[str]:
    """The load's name for its first sway, and with the direction for any other."""
    first = {sway.load: sway for sway in reversed(sways)}
    return [
        sway.load if sway is first[sway.load] else f"{sway.load} (sway {sway.direction})" for sway in sways
    ]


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
