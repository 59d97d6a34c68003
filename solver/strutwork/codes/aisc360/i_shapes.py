"""I shapes and channels in flexure: AISC 360-22, F2 to F6."""

from typing import NamedTuple

from strutwork.codes.aisc360.elements import elements, flange_fixity, root
from strutwork.codes.aisc360.unbraced import Unbraced
from strutwork.codes.sections import Steel
from strutwork.codes.terms import PI, Term, least, named, sqrt, where


class Flexure(NamedTuple):
    """M_n is the lesser of what the `section` and what `lateral`-torsional buckling allow."""

    clause: str
    section: Term
    lateral: Term


def between(high: Term, low: Term, slenderness: Term, compact: Term, slender: Term) -> Term:
    """The straight line from `high`, where `slenderness` is `compact`, to `low`, where it is `slender`."""
    return high - (high - low) * (slenderness - compact) / (slender - compact)


def plastic_moment(steel: Steel, axis: str, clause: str, shape_limit: float | None = None) -> Term:
    Z, S = (steel.W_pl_y, steel.W_el_y) if axis == "x" else (steel.W_pl_z, steel.W_el_z)
    return named(f"M_p{axis}", steel.f_y * (least(Z, shape_limit * S) if shape_limit else Z), clause)


def i_shape(steel: Steel, span: Unbraced) -> Flexure:
    web = elements(steel)[1].slenderness
    k = root(steel)
    size = steel.size
    h_o = named("h_o", size["h"] - size["tf"])
    if not web <= 3.76 * k:
        return _thin_web(steel, span, h_o)
    M_p = plastic_moment(steel, "x", "(F2-1)")
    r_ts = named("r_ts", sqrt(sqrt(steel.I_z * steel.I_w) / steel.W_el_y), "(F2-7)")
    torsion = steel.I_t / (steel.W_el_y * h_o)
    if steel.shape == "channel":
        torsion = torsion * named("c", h_o / 2 * sqrt(steel.I_z / steel.I_w), "(F2-8b)")
    L_p = named("L_p", 1.76 * steel.i_z * k, "(F2-5)")
    lateral = _lateral(steel, span, M_p, L_p, r_ts, named("j", torsion), "F2.2")
    compact = elements(steel)[0].slenderness <= 0.38 * k
    return Flexure("F2" if compact else "F3", _flange(steel, M_p, "F3.2"), lateral)


def _lateral(steel: Steel, span: Unbraced, M_p: Term, L_p: Term, r: Term, j: Term, clause: str) -> Term:
    E = steel.E
    S = steel.W_el_y
    F_L = 0.7 * steel.f_y
    (L_b, C_b, _) = span
    L_r = named("L_r", 1.95 * r * E / F_L * sqrt(j + sqrt(j**2 + 6.76 * (F_L / E) ** 2)), clause)
    F_cr = named("F_cr", C_b * PI**2 * E / (L_b / r) ** 2 * sqrt(1 + 0.078 * j * (L_b / r) ** 2), clause)
    buckling = where(L_b <= L_r, C_b * between(M_p, F_L * S, L_b, L_p, L_r), F_cr * S)
    return named("M_LTB", where(L_b <= L_p, M_p, buckling), clause)


def _flange(steel: Steel, M_p: Term, clause: str) -> Term:
    flange = elements(steel)[0].slenderness
    k = root(steel)
    k_c = flange_fixity(steel)
    S = steel.W_el_y
    slender = 0.95 * sqrt(k_c * steel.E / (0.7 * steel.f_y)) if steel.is_welded else k  # table B4.1b
    noncompact = between(M_p, 0.7 * steel.f_y * S, flange, 0.38 * k, slender)
    local = where(flange <= slender, noncompact, 0.9 * steel.E * k_c * S / flange**2)
    return named("M_FLB", where(flange <= 0.38 * k, M_p, local), clause)


def _thin_web(steel: Steel, span: Unbraced, h_o: Term) -> Flexure:
    """A doubly symmetric girder whose web is noncompact or slender."""
    web = elements(steel)[1]
    k = root(steel)
    size = steel.size
    S = steel.W_el_y
    F_y = steel.f_y
    a_w = named("a_w", web.width * web.t / (size["b"] * size["tf"]), "(F4-12)")
    r_t = named("r_t", size["b"] / sqrt(12 * (1 + a_w / 6)), "(F4-11)")
    L_p = named("L_p", 1.1 * r_t * k, "(F4-7)")
    M_y = named("M_y", F_y * S)
    if web.slenderness <= 5.70 * k:
        M_p = plastic_moment(steel, "x", "F4.2", 1.6)
        M_c = named("M_web", between(M_p, M_y, web.slenderness, 3.76 * k, 5.70 * k), "(F4-9b)")
        lateral = _lateral(steel, span, M_c, L_p, r_t, named("j", steel.I_t / (S * h_o)), "F4.2")
        return Flexure("F4", _flange(steel, M_c, "F4.3"), lateral)
    R_pg = named(
        "R_pg", 1 - least(a_w, 10) / (1200 + 300 * least(a_w, 10)) * (web.slenderness - 5.7 * k), "(F5-6)"
    )
    L_r = named("L_r", PI * r_t * sqrt(steel.E / (0.7 * F_y)), "(F5-5)")
    (L_b, C_b, _) = span
    buckling = where(L_b <= L_r, between(F_y, 0.7 * F_y, L_b, L_p, L_r), PI**2 * steel.E / (L_b / r_t) ** 2)
    F_cr = named("F_cr", where(L_b <= L_p, F_y, C_b * buckling), "(F5-3), (F5-4)")
    return Flexure("F5", R_pg * _flange(steel, M_y, "F5.3"), named("M_LTB", R_pg * F_cr * S, "(F5-2)"))


def flanges_about_minor_axis(steel: Steel) -> Term:
    flanges = (each for each in elements(steel) if each.name != "w")
    flange = max((each.slenderness for each in flanges), key=lambda slenderness: slenderness.value)
    k = root(steel)
    S = steel.W_el_z
    M_p = plastic_moment(steel, "y", "(F6-1)", 1.6)
    noncompact = between(M_p, 0.7 * steel.f_y * S, flange, 0.38 * k, k)
    local = where(flange <= k, noncompact, 0.70 * steel.E / flange**2 * S)
    return named("M_FLB_y", where(flange <= 0.38 * k, M_p, local), "(F6-2), (F6-3)")
