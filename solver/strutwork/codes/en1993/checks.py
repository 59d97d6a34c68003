"""Every check of EN 1993-1-1:2005 on a length of a member, and on its cross-sections."""

import numpy as np

from strutwork.codes.en1993.buckling import Compression, compression
from strutwork.codes.en1993.cross_section import combined_forces
from strutwork.codes.en1993.general_method import general_method
from strutwork.codes.en1993.interaction import beam_column
from strutwork.codes.en1993.lateral_torsional import LateralTorsional, lateral_torsional
from strutwork.codes.en1993.resistances import Classified
from strutwork.codes.en1993.shear import shear_resistance
from strutwork.codes.members import BeamColumn, Findings, Forces, Omission, RuleCheck, ratio_check
from strutwork.codes.sections import Steel
from strutwork.codes.terms import given, least, named
from strutwork.codes.warping import warping_check
from strutwork.messages import message
from strutwork.model.options.sizing import Code

_CLASS_4_TUBE = message("a round tube of class 4 is a shell, which EN 1993-1-1 does not cover")
_TOO_STRONG = message("EN 1993-1-1 covers no steel stronger than S460")


def tension_check(steel: Steel, forces: Forces, code: Code) -> RuleCheck:
    N_pl_Rd = named("N_pl_Rd", steel.A * steel.f_y / given("γ_M0", code.gamma_M0), "(6.6)")
    return ratio_check("tension", "6.2.3", forces.tension, N_pl_Rd)


def member_checks(steel: Steel, member: BeamColumn, code: Code) -> Findings:
    peaks = member.peaks
    f_y = steel.f_y
    section = Classified.of(steel, peaks, code)
    strut = compression(section, member)
    beam = lateral_torsional(section, member, code.lateral_torsional)
    shear = shear_resistance(section, peaks.T)
    N_b_Rd = named("N_b_Rd", least(strut.major.N_b_Rd, strut.minor.N_b_Rd), "6.3.1.1")
    N_cr = named("N_cr", least(strut.critical.major, strut.critical.minor))
    N_c_Rd = named("N_c_Rd", section.A * f_y / section.gamma_M0, "(6.10)")
    M_c_y_Rd = named("M_c_y_Rd", section.W_y * f_y / section.gamma_M0, "6.2.5(2)")
    M_c_z_Rd = named("M_c_z_Rd", section.W_z * f_y / section.gamma_M0, "6.2.5(2)")
    buckles = np.minimum(strut.major.chi.value, strut.minor.chi.value) < 1
    shown = N_cr, strut.critical.L_cr_minor
    # M_b_Rd holds γ_M1, and so does not apply to a beam that cannot buckle.
    stable = beam.chi.value == 1
    lateral = ratio_check("bending", "6.3.2", peaks.M_y, beam.M_b_Rd, ~stable)
    checks = [
        tension_check(steel, peaks, code),
        ratio_check("compression", "6.3.1", peaks.compression, N_b_Rd, buckles, *shown),
        ratio_check("compression", "6.2.4", peaks.compression, N_c_Rd, False, *shown),
        ratio_check("bending", "6.2.5", peaks.M_y, M_c_y_Rd, False, beam.chi),
        lateral.only(~stable),
        ratio_check("bending_minor", "6.2.5", peaks.M_z, M_c_z_Rd),
        ratio_check("shear", "6.2.6", peaks.V_z, shear.V_z_Rd),
        ratio_check("shear", "6.2.6", peaks.V_y, shear.V_y_Rd),
        ratio_check("torsion", "6.2.7", peaks.T, shear.T_Rd),
        _interaction(section, member, strut, beam, code),
    ]
    if member.is_twisted:
        checks.append(_with_torsion(section, member, strut, beam, code))
    omissions = [] if f_y <= 460e6 else [Omission(_TOO_STRONG, np.ones_like(buckles))]
    if steel.shape == "tube" and section.section_class.value == 4:
        loaded = peaks.compression.value + peaks.M_y.value + peaks.M_z.value + peaks.T.value > 0
        omissions.append(Omission(_CLASS_4_TUBE, loaded))
    return Findings(checks, omissions)


def _interaction(
    section: Classified, member: BeamColumn, strut: Compression, beam: LateralTorsional, code: Code
) -> RuleCheck:
    if member.tapers:
        return general_method(section, member, strut, beam, code.lateral_torsional)
    return beam_column(section, member, strut, beam)


def _with_torsion(
    section: Classified, member: BeamColumn, strut: Compression, beam: LateralTorsional, code: Code
) -> RuleCheck:
    """Curve d allows for the torque on a channel. Where that is counted, it takes a rolled I's curve."""
    if section.steel.shape == "channel":
        beam = lateral_torsional(section, member, "general", curve="b")
    untwisted = _interaction(section, member, strut, beam, code).utilisation
    f_d = section.steel.f_y / section.gamma_M1
    return warping_check(section.steel, member, untwisted, section.W_z * f_d, f_d, section.section_class <= 2)


def section_checks(steel: Steel, peaks: Forces, forces: Forces, code: Code) -> list[RuleCheck]:
    """The checks of a cross-section under `forces` that act together.

    The class is that of the length, under its `peaks`.
    """
    return [combined_forces(Classified.of(steel, peaks, code), forces)]
