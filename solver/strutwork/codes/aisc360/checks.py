"""Every check of AISC 360-22 (LRFD) on a length of a member, with the interaction of chapter H."""

import numpy as np

from strutwork.codes.aisc360.amplification import amplified
from strutwork.codes.aisc360.compression import compression
from strutwork.codes.aisc360.elements import diameter_ratio, elements, root
from strutwork.codes.aisc360.flexure import major_flexure, minor_flexure
from strutwork.codes.aisc360.shear import shear, torsion
from strutwork.codes.aisc360.unbraced import unbraced
from strutwork.codes.members import (
    BeamColumn,
    Findings,
    Forces,
    Omission,
    RuleCheck,
    ratio_check,
    several_act,
)
from strutwork.codes.sections import Steel
from strutwork.codes.terms import Term, given, least, named, where
from strutwork.codes.warping import warping_check
from strutwork.messages import message
from strutwork.model.options.sizing import Code
from strutwork.units import LENGTH

_THIN_TUBE = message("AISC 360 covers no round tube with D/t over 0.45·E/Fy")
_SLENDER_WEB = message("the slender web of a box or a channel is not covered in bending")
_UNEQUAL_LEGS = message("E5 of AISC 360 covers no angle with one leg 1.7 times the other")


def tension_check(steel: Steel, forces: Forces, code: Code) -> RuleCheck:
    P_t = named("P_t", given("φ", code.phi) * steel.f_y * steel.A, "(D2-1)")
    return ratio_check("tension", "D2", forces.tension, P_t)


def member_checks(steel: Steel, member: BeamColumn, code: Code) -> Findings:
    peaks = member.peaks
    phi = given("φ", code.phi)
    span = unbraced(steel, member)
    length = given("L", member.member_length, LENGTH)
    tie = tension_check(steel, peaks, code)
    strut = compression(steel, member)
    P_c = named("P_c", phi * strut.P_n, "E1")
    critical = strut.critical
    column = ratio_check(
        "compression",
        "E3",
        peaks.compression,
        P_c,
        strut.F_n.value < 0.99 * steel.f_y.value,
        critical.L_cr,
        critical.L_cr_minor,
    )

    major = major_flexure(steel, span, peaks.hogging)
    M_n = least(major.section, major.lateral) if steel.buckles_laterally else major.section
    M_cx = named("M_cx", phi * named("M_nx", M_n, major.clause), "F1")
    beam = ratio_check("bending", major.clause, peaks.M_y, M_cx, M_n.value < major.section.value, span.C_b)
    clause, M_ny = minor_flexure(steel)
    M_cy = named("M_cy", phi * M_ny, "F1")
    sideways = ratio_check("bending_minor", clause, peaks.M_z, M_cy)

    shears = [
        ratio_check(
            "shear",
            each.clause,
            force,
            named(f"V_c{axis}", each.V_n if each.stocky else phi * each.V_n, "G1"),
        )
        for each, force, axis in zip(shear(steel, length), (peaks.V_z, peaks.V_y), "yx", strict=True)
    ]
    twist = ratio_check("torsion", "H3", peaks.T, named("T_c", phi * torsion(steel, length), "H3"))

    p = named("p", where(column.ratio.value >= tie.ratio.value, column.ratio, tie.ratio))
    m = _flexure_ratio(steel, member, M_cx, M_cy, code)
    combined = RuleCheck(
        "interaction",
        "H2" if steel.shape == "angle" else "H1",
        _axial_and_flexure(steel, p, m),
        several_act(p, peaks.M_y, peaks.M_z),
        buckles=column.applies & column.buckles | beam.applies & beam.buckles,
    )
    checks = [tie, column, beam, sideways, *shears, twist, combined]
    if not steel.is_open:
        sheared = where(shears[0].ratio.value >= shears[1].ratio.value, shears[0].ratio, shears[1].ratio)
        with_torsion = named("u", p + m + (sheared + twist.ratio) ** 2, "(H3-6)")
        checks.append(RuleCheck("section", "H3.2", with_torsion, twist.ratio.value > 0.2))
    if member.is_twisted:
        checks.append(warping_check(steel, member, combined.utilisation, M_cy, phi * steel.f_y, False))
    return Findings(checks, _omissions(steel, member))


def _flexure_ratio(steel: Steel, member: BeamColumn, M_cx: Term, M_cy: Term, code: Code) -> Term:
    """A second-order analysis gives the moments at the joints, and B_1 those between them."""
    M_x = member.peaks.M_y
    M_y = member.peaks.M_z
    P_r = member.peaks.compression
    if code.order == 2:
        M_x = amplified(steel, M_x, P_r, member.major, member.L_cr, "x")
        M_y = amplified(steel, M_y, P_r, member.minor, member.L_cr_minor, "y")
    both = where(M_x.value > 0, M_x / M_cx + M_y / M_cy, M_y / M_cy)
    return named("m", where(M_y.value > 0, both, M_x / M_cx))


def _axial_and_flexure(steel: Steel, p: Term, m: Term) -> Term:
    if steel.shape == "angle":
        return named("u", p + m, "(H2-1)")
    return where(p.value >= 0.2, named("u", p + 8 * m / 9, "(H1-1a)"), named("u", p / 2 + m, "(H1-1b)"))


def _omissions(steel: Steel, member: BeamColumn) -> list[Omission]:
    peaks = member.peaks
    compressed, bent, bent_sideways = (
        np.greater(each.value, 0) for each in (peaks.compression, peaks.M_y, peaks.M_z)
    )
    match steel.shape:
        case "tube" if not diameter_ratio(steel) <= 0.45 * steel.E / steel.f_y:
            return [Omission(_THIN_TUBE, compressed | bent | bent_sideways)]
        case "box" | "channel":
            flange, web = (not each.slenderness <= 5.70 * root(steel) for each in elements(steel))
            return [Omission(_SLENDER_WEB, bent & web | bent_sideways & flange)]
        case "angle" if not steel.size["h"] / steel.size["b"] <= 1.7:
            return [Omission(_UNEQUAL_LEGS, compressed & member.in_web)]
    return []
