"""Members in bending: EN 1993-1-1:2005, 6.3.2."""

from dataclasses import dataclass

from strutwork.codes.elastic import critical_moment
from strutwork.codes.en1993.buckling import imperfection, reduction
from strutwork.codes.en1993.resistances import Classified
from strutwork.codes.members import BeamColumn
from strutwork.codes.sections import Steel
from strutwork.codes.terms import Term, given, greatest, least, named, sqrt, where
from strutwork.messages import message

PLATEAU = 0.4
"""λ_LT,0, up to which lateral-torsional buckling may be ignored: 6.3.2.2(4)."""
_BETA = 0.75
_GRADIENT = message("what the shape of the moment diagram adds to M_cr")


@dataclass(frozen=True)
class LateralTorsional:
    M_cr: Term
    chi: Term
    M_b_Rd: Term


def lateral_torsional(
    section: Classified, member: BeamColumn, method: str, curve: str = ""
) -> LateralTorsional:
    """`method` is "rolled" or "general". The first holds for I sections alone.

    A `curve` replaces the one that the general method would take.
    """
    steel = section.steel
    M_cr = critical_moment(member)
    slenderness = named("λ_LT", sqrt(section.W_y * steel.f_y / M_cr), "6.3.2.2(1)")
    chi = lateral_reduction(steel, slenderness, member, method, curve)
    return LateralTorsional(
        M_cr, chi, named("M_b_Rd", chi * section.W_y * steel.f_y / section.gamma_M1, "(6.55)")
    )


def lateral_reduction(
    steel: Steel, slenderness: Term, member: BeamColumn, method: str, curve: str = ""
) -> Term:
    if method == "rolled" and steel.shape == "i":
        reduced = _rolled(steel, slenderness, member)
        clause = "(6.58)"
    else:
        alpha = imperfection("α_LT", curve or _curve(steel, "a", "b"), "table 6.4")
        reduced = reduction(slenderness, alpha, "LT", "(6.56)")
        clause = "(6.56)"
    return named("χ_LT", where(slenderness <= PLATEAU, 1, reduced), clause)


def _curve(steel: Steel, *of_rolled: str) -> str:
    """`of_rolled` are the curves of a squat and of a deep rolled I."""
    if not steel.is_i:
        return "d"
    squat, deep = ("c", "d") if steel.is_welded else of_rolled
    return squat if all(steel.size["h"] / width <= 2 for width, _ in steel.flanges) else deep


def _rolled(steel: Steel, slenderness: Term, member: BeamColumn) -> Term:
    alpha = imperfection("α_LT", _curve(steel, "b", "c"), "table 6.5")
    phi = named("Φ_LT", 0.5 * (1 + alpha * (slenderness - PLATEAU) + _BETA * slenderness**2), "(6.57)")
    chi = least(1 / (phi + sqrt(phi**2 - _BETA * slenderness**2)), 1, 1 / slenderness**2)
    # The United Kingdom's annex gives k_c for any diagram. Table 6.6 has none below 0.6.
    k_c = named(
        "k_c", greatest(1 / sqrt(given("C_1", member.segment.C_1, meaning=_GRADIENT)), 0.6), "6.3.2.3(2)"
    )
    f = named("f", least(1 - 0.5 * (1 - k_c) * (1 - 2 * (slenderness - 0.8) ** 2), 1), "6.3.2.3(2)")
    return least(named("χ_LT_0", chi, "(6.57)") / f, 1, 1 / slenderness**2)
