"""A code's verdicts on a batch of cases."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.codes.bought_in import bought_in_checks
from strutwork.codes.elastic import euler_load
from strutwork.codes.en1993 import PLATEAU
from strutwork.codes.materials import MaterialKind
from strutwork.codes.members import CHECKS, BeamColumn, Findings, Omission, RuleCheck
from strutwork.codes.registry import design_code
from strutwork.codes.working import Working
from strutwork.design.members.cases import Cases
from strutwork.messages import message
from strutwork.model.options.sizing import Code

HOPELESS = 1e4
"""The utilisation of what has next to no resistance: finite, so that it can be written and compared."""
_NOT_STEEL = message("the code covers steel alone")
_NO_YIELD_STRESS = message("the material has no yield stress")
_NO_SHAPE = message("a section without a profile or a shape is checked in tension alone")
_LIES_FLAT = message("a section that is wider than deep can buckle laterally under M_minor: roll it instead")
_UNSEATED = message("it is compressed, and lifts off a support that would hold it against buckling")


class Governing(NamedTuple):
    """A `check` at its worst `place`, which is an index of its arrays."""

    check: RuleCheck
    place: int
    station: int | None = None
    """Its station among all stations, if it is a check of one section."""


class Verdicts:
    def __init__(self, cases: Cases, material: MaterialKind, code: Code) -> None:
        self.cases = cases
        self._material = material
        self.rules = design_code(code)

    @cached_property
    def utilisations(self) -> Array:
        """(cases, CHECKS)"""
        found, first = np.zeros((len(self.cases.loads), len(CHECKS))), self.cases.stations[1]
        of_sections = [np.maximum.reduceat(each, first) for each in self._of_sections]
        checks = [*self._findings.checks, *self._section_checks]
        for check, utilisation in zip(checks, [*self._of_members, *of_sections], strict=True):
            column = found[:, CHECKS.index(check.name)]
            np.maximum(column, utilisation, out=column)
        return found

    @property
    def omissions(self) -> list[Omission]:
        return self._findings.omissions

    def buckling(self, factors: Array | None = None) -> Array:
        """(cases,): the utilisation of the resistances that buckling sets, under forces times `factors`."""
        checks = self._findings.checks
        if factors is not None and self.cases.steel.resistances:
            return factors * self.buckling()
        if factors is not None and self.cases.steel.shape and checks:
            checks = self._checked(self.cases.scaled(factors)).checks
        buckling = [_utilisation(check) * check.buckles for check in checks]
        return np.max([np.zeros(len(self.cases.loads)), *buckling], axis=0)

    def governing(self, case: int, name: str) -> Governing:
        candidates = [
            (utilisation[case], Governing(check, case))
            for check, utilisation in zip(self._findings.checks, self._of_members, strict=True)
            if check.name == name
        ]
        for check, utilisation in zip(self._section_checks, self._of_sections, strict=True):
            if check.name == name:
                own = np.flatnonzero(self.cases.stations[0] == case)
                place = int(own[utilisation[own].argmax()])
                candidates.append(
                    (utilisation[place], Governing(check, place, int(self.cases.stations[2][place])))
                )
        return max(candidates, key=lambda candidate: candidate[0])[1]

    def working(self, governing: Governing) -> Working:
        results = (*governing.check.also, governing.check.utilisation)
        return Working(results, (governing.place,), self.rules.symbols)

    @cached_property
    def _refusal(self) -> str:
        if self._material != "steel":
            return _NOT_STEEL
        return _NO_YIELD_STRESS if np.isnan(self.cases.steel.f_y.value) else ""

    @cached_property
    def _findings(self) -> Findings:
        cases = self.cases
        if self._refusal:
            return Findings([], [Omission(self._refusal, np.ones(len(cases.loads), bool))])
        if cases.steel.resistances:
            return bought_in_checks(cases.steel, cases.peaks(), *cases.under_sheeting())
        if not cases.steel.shape:
            peaks = cases.peaks()
            others = (peaks.compression.value + peaks.M_y.value + peaks.M_z.value + peaks.T.value) > 0
            return Findings([self.rules.tension_check(cases.steel, peaks)], [Omission(_NO_SHAPE, others)])
        with np.errstate(all="ignore"):
            checks, omissions = self._checked(cases.member)
            uncovered = {
                _LIES_FLAT: self._tips_over(),
                _UNSEATED: cases.is_unseated_strut(),
            }
            return Findings(checks, [*omissions, *map(Omission._make, uncovered.items())])

    def _checked(self, member: BeamColumn) -> Findings:
        # Both branches of every rule are worked out, and the one that does not apply may divide by zero.
        with np.errstate(all="ignore"):
            return self.rules.member_checks(self.cases.steel, member)

    def _tips_over(self) -> Mask:
        """Where the stiffer axis is the minor one, and bending about it is slender enough to buckle."""
        steel, member = self.cases.steel, self.cases.member
        if steel.I_z <= steel.I_y:
            return np.zeros(len(member.L_cr), bool)
        EI, GJ = (steel.E * steel.I_y).value, (steel.G * steel.I_t).value
        M_cr = np.sqrt(euler_load(EI, member.L_cr) * GJ)
        return member.peaks.M_z.value > PLATEAU**2 * M_cr

    @cached_property
    def _section_checks(self) -> list[RuleCheck]:
        if self._refusal or not self.cases.steel.shape:
            return []
        with np.errstate(all="ignore"):
            return self.rules.section_checks(self.cases.steel, *self.cases.at_stations())

    @cached_property
    def _of_members(self) -> list[Array]:
        return [_utilisation(check) for check in self._findings.checks]

    @cached_property
    def _of_sections(self) -> list[Array]:
        return [_utilisation(check) for check in self._section_checks]


def _utilisation(check: RuleCheck) -> Array:
    """What could not be worked out fails."""
    return np.where(check.applies, np.fmin(check.utilisation.value, HOPELESS), 0.0)
