"""One section of a member that tapers, under compression and bending: EN 1993-1-1:2005, 6.3.4."""

from strutwork.codes.en1993.buckling import Compression, curves, imperfection, reduction
from strutwork.codes.en1993.interaction import interaction_factors
from strutwork.codes.en1993.lateral_torsional import LateralTorsional, lateral_reduction
from strutwork.codes.en1993.resistances import Classified
from strutwork.codes.members import BeamColumn, RuleCheck, several_act
from strutwork.codes.terms import named, sqrt, where


def general_method(
    section: Classified, member: BeamColumn, strut: Compression, beam: LateralTorsional, method: str
) -> RuleCheck:
    """α_ult,k is that of (6.61) in the plane. The clause has no minor moment, so that is added as in (6.62).

    α_cr,op is Dunkerley's sum of the critical factors of N and of M, which is never above the true one.
    """
    steel = section.steel
    N_Ed = member.peaks.compression
    M_y, M_z = section.with_shift(member.peaks.M_y, member.peaks.M_z, N_Ed)
    n_y = named("n_y", N_Ed / strut.major.N_b_Rd)
    k_yy, _, _, k_zz = interaction_factors(
        section, member, strut, beam, n_y, named("n_z", N_Ed / strut.minor.N_b_Rd)
    )
    m_y = named("m_y", k_yy * M_y / (section.W_y * steel.f_y / section.gamma_M1))
    m_z = named("m_z", k_zz * M_z / (section.W_z * steel.f_y / section.gamma_M1))
    ultimate = named("α_ult_k", section.gamma_M1 / (n_y + m_y), "6.3.4(2)")
    critical = named("α_cr_op", 1 / (N_Ed / strut.critical.minor + member.peaks.M_y / beam.M_cr), "6.3.4(3)")
    slenderness = named("λ_op", sqrt(ultimate / critical), "(6.64)")
    alpha = imperfection("α_z", curves(steel)[1], "table 6.2")
    chi = named("χ_op", reduction(slenderness, alpha, "op"), "(6.49)")
    chi_LT = lateral_reduction(steel, slenderness, member, method)
    in_plane = n_y / chi + m_y / chi_LT if steel.buckles_laterally else n_y / chi + m_y
    return RuleCheck(
        "interaction",
        "6.3.4",
        named("u", where(M_z.value > 0, in_plane + m_z, in_plane), "(6.66)"),
        several_act(N_Ed, M_y, M_z),
        buckles=(N_Ed.value > 0) & (chi.value * strut.major.chi.value < 1) | (chi_LT.value < 1),
    )
