"""Welded I shapes with unequal flanges in flexure: AISC 360-22, F4 and F5."""

from typing import NamedTuple

from strutwork.arrays import Mask
from strutwork.codes.aisc360.elements import elements, flange_fixity, root
from strutwork.codes.aisc360.i_shapes import Flexure, between, plastic_moment
from strutwork.codes.aisc360.unbraced import Unbraced
from strutwork.codes.sections import Steel
from strutwork.codes.terms import PI, Term, given, greatest, least, named, sqrt, where
from strutwork.units import LENGTH

# Below this share of I_y in the compression flange, F4 counts on neither plastic stress nor J.
_SMALL_FLANGE = 0.23


class _Side(NamedTuple):
    """The section with one of its flanges in compression, in the symbols of F4."""

    flange_slenderness: Term
    web_slenderness: Term
    S_xc: Term
    S_xt: Term
    a_w: Term
    r_t: Term
    h_c: Term
    h_p: Term
    is_small: bool


def singly_symmetric(steel: Steel, span: Unbraced, hogging: Mask) -> Flexure:
    """The strength with the top flange compressed, and the lesser of both ways wherever the length hogs."""
    top, bottom = (_strength(steel, span, _side(steel, up)) for up in (1, -1))
    return Flexure(
        top.clause,
        where(hogging, least(top.section, bottom.section), top.section),
        where(hogging, least(top.lateral, bottom.lateral), top.lateral),
    )


def _side(steel: Steel, up: int) -> _Side:
    (b, t), (b_t, t_t) = steel.flanges[::up]
    web = elements(steel)[1]
    face = steel.offsets.top if up > 0 else steel.offsets.bottom
    y_c = given("y_c", abs(face + steel.offsets.y0), LENGTH)
    h_c = named("h_c", greatest(2 * (y_c - t), web.t), "B4.1b")
    h_p = named("h_p", greatest(web.width + (b_t * t_t - b * t) / web.t, web.t), "B4.1b")
    a_w = named("a_w", h_c * web.t / (b * t), "(F4-12)")
    return _Side(
        flange_slenderness=named("λ_fc", b / (2 * t), "B4.1"),
        web_slenderness=named("λ_wc", h_c / web.t, "B4.1"),
        S_xc=named("S_xc", steel.I_y / y_c),
        S_xt=named("S_xt", steel.I_y / (steel.size["h"] - y_c)),
        a_w=a_w,
        r_t=named("r_t", b / sqrt(12 * (1 + a_w / 6)), "(F4-11)"),
        h_c=h_c,
        h_p=h_p,
        is_small=bool(t * b**3 / 12 / steel.I_z <= _SMALL_FLANGE),
    )


def _strength(steel: Steel, span: Unbraced, side: _Side) -> Flexure:
    if not side.web_slenderness <= 5.70 * root(steel):
        return _slender_web(steel, span, side)
    E = steel.E
    F_y = steel.f_y
    L_b, C_b, _ = span
    M_c = named("M_web", _plastified(steel, side, F_y * side.S_xc), "(F4-9)")
    M_t = named("M_TFY", _plastified(steel, side, F_y * side.S_xt), "(F4-15)")
    F_L = named("F_L", greatest(least(side.S_xt / side.S_xc, 0.7), 0.5) * F_y, "(F4-6)")
    h_o = named("h_o", steel.size["h"] - (steel.size["tf"] + steel.size["tf_bottom"]) / 2)
    j = named("j", 0 if side.is_small else steel.I_t / (side.S_xc * h_o))
    L_p = named("L_p", 1.1 * side.r_t * root(steel), "(F4-7)")
    L_r = named("L_r", 1.95 * side.r_t * E / F_L * sqrt(j + sqrt(j**2 + 6.76 * (F_L / E) ** 2)), "(F4-8)")
    slenderness = L_b / side.r_t
    F_cr = named("F_cr", C_b * PI**2 * E / slenderness**2 * sqrt(1 + 0.078 * j * slenderness**2), "(F4-5)")
    buckling = where(L_b <= L_r, C_b * between(M_c, F_L * side.S_xc, L_b, L_p, L_r), F_cr * side.S_xc)
    section = _flange(steel, side, M_c, F_L, "F4.3")
    if not side.S_xc <= side.S_xt:
        section = least(section, M_t)
    return Flexure("F4", section, named("M_LTB", where(L_b <= L_p, M_c, buckling), "F4.2"))


def _plastified(steel: Steel, side: _Side, M_yield: Term) -> Term:
    """A flange's yield moment times the web's plastification factor."""
    if side.is_small:
        return M_yield
    k = root(steel)
    M_p = plastic_moment(steel, "x", "F4.2", 1.6)
    shape_factor = M_p / (steel.f_y * steel.W_el_y)
    compact = side.h_c / side.h_p * k / (0.54 * shape_factor - 0.09) ** 2
    compact = named("λ_pw", least(compact, 5.70 * k), "table B4.1b")
    if side.web_slenderness <= compact:
        return M_p
    return least(between(M_p, M_yield, side.web_slenderness, compact, 5.70 * k), M_p)


def _flange(steel: Steel, side: _Side, M_c: Term, F_L: Term, clause: str) -> Term:
    flange = side.flange_slenderness
    k_c = flange_fixity(steel)
    compact = 0.38 * root(steel)
    slender = 0.95 * sqrt(k_c * steel.E / F_L)  # table B4.1b
    noncompact = between(M_c, F_L * side.S_xc, flange, compact, slender)
    local = where(flange <= slender, noncompact, 0.9 * steel.E * k_c * side.S_xc / flange**2)
    return named("M_FLB", where(flange <= compact, M_c, least(local, M_c)), clause)


def _slender_web(steel: Steel, span: Unbraced, side: _Side) -> Flexure:
    F_y = steel.f_y
    L_b, C_b, _ = span
    a_w = least(side.a_w, 10)
    R_pg = named("R_pg", 1 - a_w / (1200 + 300 * a_w) * (side.web_slenderness - 5.7 * root(steel)), "(F5-6)")
    L_p = named("L_p", 1.1 * side.r_t * root(steel), "(F4-7)")
    L_r = named("L_r", PI * side.r_t * sqrt(steel.E / (0.7 * F_y)), "(F5-5)")
    elastic = PI**2 * steel.E / (L_b / side.r_t) ** 2
    buckling = where(L_b <= L_r, between(F_y, 0.7 * F_y, L_b, L_p, L_r), elastic)
    F_cr = named("F_cr", where(L_b <= L_p, F_y, C_b * buckling), "(F5-3), (F5-4)")
    compressed = R_pg * _flange(steel, side, F_y * side.S_xc, 0.7 * F_y, "F5.3")
    section = least(compressed, named("M_TFY", F_y * side.S_xt, "(F5-10)"))
    return Flexure("F5", section, named("M_LTB", R_pg * F_cr * side.S_xc, "(F5-2)"))
