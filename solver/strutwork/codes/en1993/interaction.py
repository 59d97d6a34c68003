"""Members in bending and compression: EN 1993-1-1:2005, 6.3.3, with the factors of annex B.

The clause is written for doubly symmetric sections. Others take its elastic factors and moduli.
"""

import numpy as np

from strutwork.codes.en1993.buckling import Compression
from strutwork.codes.en1993.lateral_torsional import LateralTorsional
from strutwork.codes.en1993.resistances import Classified
from strutwork.codes.members import BeamColumn, MomentDiagram, RuleCheck, several_act
from strutwork.codes.terms import Term, given, greatest, least, named, where
from strutwork.messages import message

_END_RATIO = message("smaller end moment over the larger")
_SPAN_RATIO = message("span moment over the larger end moment")
_INVERSE_RATIO = message("larger end moment over the span moment")
# The mean over the peak of a point load's moments is 0.5, and of a uniform load's 0.66.
_POINTED = 0.55


def equivalent_moment_factor(diagram: MomentDiagram, axis: str) -> Term:
    """C_m of table B.3. Its row for a straight diagram is the one for 0 ≤ α_s, at mid-length."""
    moments = diagram.moments
    M_h = diagram.larger_end
    inner = moments[..., 1:-1]
    summits = np.where((inner - moments[..., :-2]) * (inner - moments[..., 2:]) >= 0, inner, 0)
    summit = np.take_along_axis(summits, abs(summits).argmax(axis=-1)[..., None], -1)[..., 0]
    M_s = np.where(abs(summit) > abs(moments[..., 4]), summit, moments[..., 4])
    free = abs(moments - np.linspace(moments[..., 0], moments[..., -1], 9, axis=-1))
    pointed = free.sum(axis=-1) / 8 < _POINTED * free.max(axis=-1)

    psi = given(f"ψ_{axis}", diagram.end_ratio, meaning=_END_RATIO)
    alpha_s = given(f"α_s_{axis}", np.nan_to_num(M_s / M_h), meaning=_SPAN_RATIO)
    alpha_h = given(f"α_h_{axis}", np.nan_to_num(M_h / M_s), meaning=_INVERSE_RATIO)
    reversed_ends = psi.value < 0
    opposed = where(
        pointed,
        where(reversed_ends, -0.2 * psi, 0) - 0.8 * alpha_s,
        where(reversed_ends, 0.1 * (1 - psi), 0.1) - 0.8 * alpha_s,
    )
    by_ends = greatest(where(alpha_s.value < 0, opposed, 0.2 + 0.8 * alpha_s), 0.4)
    share = where(reversed_ends & (alpha_h.value < 0), alpha_h * (1 + 2 * psi), alpha_h)
    by_span = where(pointed, 0.9 + 0.1 * share, 0.95 + 0.05 * share)
    factor = where(abs(M_s) > abs(M_h), by_span, by_ends)
    factor = diagram.towards_uniform(where(diagram.sways, greatest(factor, 0.9), factor), axis)
    return named(f"C_m{axis}", factor, "table B.3")


def beam_column(
    section: Classified, member: BeamColumn, strut: Compression, beam: LateralTorsional
) -> RuleCheck:
    steel = section.steel
    N_Ed = member.peaks.compression
    M_y, M_z = _moments(section, member)
    n_y = named("n_y", N_Ed / strut.major.N_b_Rd)
    n_z = named("n_z", N_Ed / strut.minor.N_b_Rd)
    M_y_Rd = beam.M_b_Rd
    W_z = section.W_z
    if not steel.is_doubly_symmetric:
        M_y_Rd = least(M_y_Rd, steel.W_el_y * steel.f_y / section.gamma_M1)
        W_z = least(W_z, steel.W_el_z)
    m_y = named("m_y", M_y / M_y_Rd)
    m_z = named("m_z", M_z / (W_z * steel.f_y / section.gamma_M1))
    k_yy, k_yz, k_zy, k_zz = interaction_factors(section, member, strut, beam, n_y, n_z)

    def total(n: Term, k_y: Term, k_z: Term) -> Term:
        with_major = where(M_y.value > 0, n + k_y * m_y, n)
        return where(M_z.value > 0, with_major + k_z * m_z, with_major)

    in_plane = named("u_y", total(n_y, k_yy, k_yz), "(6.61)")
    out_of_plane = named("u_z", total(n_z, k_zy, k_zz), "(6.62)")
    return RuleCheck(
        "interaction",
        "6.3.3",
        named("u", greatest(in_plane, out_of_plane), "6.3.3"),
        several_act(N_Ed, M_y, M_z),
        buckles=(N_Ed.value > 0) & (np.minimum(strut.major.chi.value, strut.minor.chi.value) < 1)
        | (M_y.value > 0) & (beam.chi.value < 1),
    )


def _moments(section: Classified, member: BeamColumn) -> tuple[Term, Term]:
    M_y = member.peaks.M_y
    M_z = member.peaks.M_z
    shifted = section.with_shift(M_y, M_z, member.peaks.compression)
    if section.steel.shape != "angle":
        return shifted
    return where(member.in_web, M_y, shifted[0]), where(member.in_web, M_z, shifted[1])  # BB.1.2


def interaction_factors(
    section: Classified, member: BeamColumn, strut: Compression, beam: LateralTorsional, n_y: Term, n_z: Term
) -> tuple[Term, Term, Term, Term]:
    """k_yy, k_yz, k_zy and k_zz, of tables B.1 and B.2."""
    steel = section.steel
    plastic = section.section_class <= 2 if steel.is_doubly_symmetric else False
    lambda_y = least(strut.major.slenderness, 1)
    lambda_z = least(strut.minor.slenderness, 1)
    C_my = equivalent_moment_factor(member.major, "y")
    C_mz = equivalent_moment_factor(member.minor, "z")
    C_mLT = equivalent_moment_factor(member.lateral, "LT")
    # Past its buckling load a member has failed, and the factors must not then shrink or turn negative.
    n_y, n_z = (where(n.value <= 1, n, 1) for n in (n_y, n_z))

    k_yy = named("k_yy", C_my * (1 + where(plastic, lambda_y - 0.2, 0.6 * lambda_y) * n_y), "table B.1")
    growth = lambda_z - 0.2 if steel.shape in ("box", "tube") else 2 * lambda_z - 0.6
    k_zz = named("k_zz", C_mz * (1 + where(plastic, growth, 0.6 * lambda_z) * n_z), "table B.1")
    k_yz = named("k_yz", where(plastic, 0.6 * k_zz, k_zz), "table B.1")

    rigid = named("k_zy", where(plastic, 0.6, 0.8) * k_yy, "table B.1")
    twisting = 1 - where(plastic, 0.1, 0.05) * lambda_z * n_z / (C_mLT - 0.25)
    stocky = where(strut.minor.slenderness.value < 0.4, least(0.6 + lambda_z, twisting), twisting)
    flexible = named("k_zy", where(plastic, stocky, twisting), "table B.2")
    twists = ~member.segment.held if steel.is_open else beam.chi.value < 1
    return k_yy, k_yz, where(twists, flexible, rigid), k_zz
