"""Steel members by ANSI/AISC 360-22, for load and resistance factor design. x is its major axis."""

from strutwork.codes.aisc360.checks import member_checks, section_checks, tension_check

EDITION = "AISC 360-22 (LRFD)"
SYMBOLS = {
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
"""This code's symbols for those of the shared records."""

__all__ = ["EDITION", "SYMBOLS", "member_checks", "section_checks", "tension_check"]
