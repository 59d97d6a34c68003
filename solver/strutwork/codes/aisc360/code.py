"""AISC 360-22 as a `DesignCode`, with the direct analysis of its chapter C."""

from dataclasses import dataclass
from types import MappingProxyType

from strutwork.codes.aisc360.amplification import REDUCED_STIFFNESS
from strutwork.codes.aisc360.checks import member_checks, tension_check
from strutwork.codes.design_code import SwayFrame
from strutwork.codes.members import BeamColumn, Findings, Forces, RuleCheck
from strutwork.codes.sections import Steel
from strutwork.messages import message
from strutwork.model.options.sizing import Code

_NOTIONAL_LOAD = 0.002  # C2.2b
_FURTHER_NOTIONAL_LOAD = 0.001  # C2.3(c): it stands for τb, past half of a member's squash load
_SYMBOLS = {
    "f_y": "F_y",
    "A": "A_g",
    "I_y": "I_x",
    "I_z": "I_y",
    "I_t": "J",
    "I_w": "C_w",
    "W_el_y": "S_x",
    "W_el_z": "S_y",
    "W_pl_y": "Z_x",
    "W_pl_z": "Z_y",
    "i_z": "r_y",
    "i_0": "r_o",
    "y_0": "x_o",
    "z_0": "y_o",
    "N_cr_y": "P_ex",
    "N_cr_z": "P_ey",
    "N_cr_T": "P_ez",
    "N_Ed": "P_r",
    "N_t_Ed": "P_rt",
    "V_z_Ed": "V_ry",
    "V_y_Ed": "V_rx",
    "M_y_Ed": "M_rx",
    "M_z_Ed": "M_ry",
    "T_Ed": "T_r",
}


@dataclass(frozen=True)
class Aisc360:
    options: Code

    edition = "AISC 360-22 (LRFD)"
    symbols = MappingProxyType(_SYMBOLS)
    second_order_method = message("Forces are by the direct analysis of C2, with notional loads.")
    stiffness_factor = REDUCED_STIFFNESS

    @property
    def partial_factors(self) -> str:
        return f"φ = {self.options.phi:g}"

    @staticmethod
    def sway_imperfection(frame: SwayFrame) -> float:
        """The notional load, as a share of the weight."""
        return _NOTIONAL_LOAD + (_FURTHER_NOTIONAL_LOAD if frame.squash_ratio > 0.5 else 0.0)

    def tension_check(self, steel: Steel, forces: Forces) -> RuleCheck:
        return tension_check(steel, forces, self.options)

    def member_checks(self, steel: Steel, member: BeamColumn) -> Findings:
        return member_checks(steel, member, self.options)

    def section_checks(self, steel: Steel, peaks: Forces, forces: Forces) -> list[RuleCheck]:
        """No checks: chapter H takes the greatest forces of the length together."""
        return []
