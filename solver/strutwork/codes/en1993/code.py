"""EN 1993-1-1:2005 as a `DesignCode`."""

import math
from dataclasses import dataclass
from types import MappingProxyType

from strutwork.codes.design_code import SwayFrame
from strutwork.codes.en1993.checks import member_checks, section_checks, tension_check
from strutwork.codes.members import BeamColumn, Findings, Forces, RuleCheck
from strutwork.codes.sections import Steel
from strutwork.messages import message
from strutwork.model.options.sizing import Code


@dataclass(frozen=True)
class Eurocode3:
    options: Code

    edition = "EN 1993-1-1:2005"
    symbols = MappingProxyType[str, str]({})
    second_order_method = message("Forces are of second order, with the sway imperfection of 5.3.2.")
    stiffness_factor = 1.0

    @property
    def partial_factors(self) -> str:
        return f"γM0 = {self.options.gamma_M0:g}, γM1 = {self.options.gamma_M1:g}"

    @staticmethod
    def sway_imperfection(frame: SwayFrame) -> float:
        """φ of (5.5)."""
        alpha_h = min(max(2 / math.sqrt(max(frame.height, 1.0)), 2 / 3), 1.0)
        alpha_m = math.sqrt((1 + 1 / frame.columns) / 2)
        return alpha_h * alpha_m / 200

    def tension_check(self, steel: Steel, forces: Forces) -> RuleCheck:
        return tension_check(steel, forces, self.options)

    def member_checks(self, steel: Steel, member: BeamColumn) -> Findings:
        return member_checks(steel, member, self.options)

    def section_checks(self, steel: Steel, peaks: Forces, forces: Forces) -> list[RuleCheck]:
        return section_checks(steel, peaks, forces, self.options)
