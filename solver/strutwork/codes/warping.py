"""Open sections in bending and torsion: EN 1993-6, annex A, with the moment that their twist turns sideways.

AISC 360 leaves this to the designer (H3.3), so the same rule serves both codes.
"""

import numpy as np

from strutwork.codes.elastic import critical_moment
from strutwork.codes.members import BeamColumn, RuleCheck
from strutwork.codes.sections import Steel
from strutwork.codes.terms import Term, given, greatest, least, named, where
from strutwork.messages import message
from strutwork.units import BIMOMENT, MOMENT

# Torsion that adds less than this to a utilisation is left out.
_NEGLIGIBLE = 0.02
# Past M_cr a member has failed, and k_α must not then turn negative.
_LEAST_RESERVE = 0.1


def warping_check(
    steel: Steel, member: BeamColumn, untwisted: Term, M_z_Rd: Term, f_d: Term, is_plastic: Term | bool
) -> RuleCheck:
    """`untwisted` is the utilisation by N and both moments, and `f_d` the design yield stress."""
    peaks = member.peaks
    turned = given("M_φ_Ed", member.turned_moment, MOMENT, message("the major moment times the twist"))
    k_alpha = named("k_α", 1 / greatest(1 - peaks.M_y / critical_moment(member), _LEAST_RESERVE), "(A.1)")
    m_phi = named("m_φ", turned / M_z_Rd)
    if steel.is_i or steel.shape == "channel":
        B_Ed = given("B_Ed", member.bimoment, BIMOMENT, message("bimoment"))
        b = named("b_w", B_Ed / _bimoment_resistance(steel, f_d, is_plastic))
        k_w = named("k_w", 0.7 - 0.2 * least(b, 1), "(A.1)")
        # The annex's k_zw = 1 − M_z/M_z,Rd is left out: it overrates a girder with a side load on its flange.
        utilisation = greatest(untwisted + k_alpha * greatest(k_w * b, m_phi), b + peaks.M_z / M_z_Rd)
    else:
        utilisation = untwisted + k_alpha * m_phi
    applies = np.greater(utilisation.value - untwisted.value, _NEGLIGIBLE)
    return RuleCheck("warping", "EN 1993-6, A.2", named("u_w", utilisation, "EN 1993-6, (A.1)"), applies)


def _bimoment_resistance(steel: Steel, f_d: Term, is_plastic: Term | bool) -> Term:
    """The lesser flange's resistance to bending sideways, times the distance between the flanges."""
    (b, t), (b_2, t_2) = steel.flanges
    arm = steel.size["h"] - (t + t_2) / 2
    lesser = t * b**2 if b is b_2 else least(t * b**2, t_2 * b_2**2)
    return named("B_Rd", where(is_plastic, lesser / 4, lesser / 6) * f_d * arm)
