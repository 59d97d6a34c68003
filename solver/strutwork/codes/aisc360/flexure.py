"""Members in flexure: AISC 360-22, chapter F. I shapes and channels are in `i_shapes`."""

from strutwork.arrays import Mask
from strutwork.codes.aisc360.elements import Element, diameter_ratio, elements, root
from strutwork.codes.aisc360.i_shapes import (
    Flexure,
    between,
    flanges_about_minor_axis,
    i_shape,
    plastic_moment,
)
from strutwork.codes.aisc360.singly_symmetric import singly_symmetric
from strutwork.codes.aisc360.unbraced import Unbraced
from strutwork.codes.sections import Steel
from strutwork.codes.terms import Term, given, least, named, sqrt, where
from strutwork.units import SECTION_MODULUS


def major_flexure(steel: Steel, span: Unbraced, hogging: Mask) -> Flexure:
    match steel.shape:
        case "i" | "channel":
            return i_shape(steel, span)
        case "unequal_i":
            return singly_symmetric(steel, span, hogging)
        case "box":
            return _box(steel, span)
        case "tee":
            return _tee(steel, span, hogging)
        case "angle":
            return _angle(steel, span)
        case "double_angle":
            return _double_angle(steel, span, hogging)
        case "rectangle":
            return _bar(steel, span)
    section = _round(steel, "x")
    return Flexure("F8" if steel.shape == "tube" else "F11", section, section)


def minor_flexure(steel: Steel) -> tuple[str, Term]:
    """The clause and M_n."""
    match steel.shape:
        case "i" | "unequal_i" | "channel" | "tee":
            return "F6", flanges_about_minor_axis(steel)
        case "box":
            flange, web = elements(steel)
            return "F7", _box_section(steel, web, flange, "y")
        case "angle":
            return "F10", _leg(steel, elements(steel)[1], steel.W_el_z, "y")
        case "double_angle":
            local = _leg(steel, elements(steel)[0], steel.W_el_z, "y")
            return "F10", least(local, plastic_moment(steel, "y", "(F6-1)"))
        case "rectangle":
            return "F11", plastic_moment(steel, "y", "(F11-1)", 1.5)
    return "F8" if steel.shape == "tube" else "F11", _round(steel, "y")


def _round(steel: Steel, axis: str) -> Term:
    if steel.shape == "circle":
        return plastic_moment(steel, axis, "(F11-2)", 1.6)
    M_p = plastic_moment(steel, axis, "(F8-1)")
    ratio = diameter_ratio(steel)
    S = steel.W_el_y
    noncompact = least((0.021 * steel.E / ratio + steel.f_y) * S, M_p)
    local = where(ratio <= 0.31 * steel.E / steel.f_y, noncompact, 0.33 * steel.E / ratio * S)
    return named(f"M_local_{axis}", where(ratio <= 0.07 * steel.E / steel.f_y, M_p, local), "(F8-2), (F8-3)")


def _bar(steel: Steel, span: Unbraced) -> Flexure:
    M_p = plastic_moment(steel, "x", "(F11-1)", 1.5)
    F_y = steel.f_y
    E = steel.E
    S = steel.W_el_y
    ratio = named("λ_b", span.L_b * steel.size["h"] / steel.size["b"] ** 2, "F11.2")
    inelastic = span.C_b * (1.52 - 0.274 * ratio * F_y / E) * F_y * S
    buckling = where(ratio <= 1.9 * E / F_y, inelastic, 1.9 * E * span.C_b / ratio * S)
    return Flexure(
        "F11", M_p, named("M_LTB", where(ratio <= 0.08 * E / F_y, M_p, buckling), "(F11-3), (F11-4)")
    )


def _box(steel: Steel, span: Unbraced) -> Flexure:
    M_p = plastic_moment(steel, "x", "(F7-1)")
    M_r = 0.7 * steel.f_y * steel.W_el_y
    rigidity = steel.E * steel.i_z * sqrt(steel.I_t * steel.A)
    L_p = named("L_p", 0.13 * rigidity / M_p, "(F7-10)")
    L_r = named("L_r", 2 * rigidity / M_r, "(F7-11)")
    inelastic = span.C_b * between(M_p, M_r, span.L_b, L_p, L_r)
    buckling = where(span.L_b <= L_r, inelastic, 2 * span.C_b * rigidity / span.L_b)
    lateral = named("M_LTB", where(span.L_b <= L_p, M_p, buckling), "(F7-8), (F7-9)")
    flange, web = elements(steel)
    return Flexure("F7", _box_section(steel, flange, web, "x"), lateral)


def _box_section(steel: Steel, flange: Element, web: Element, axis: str) -> Term:
    """A slender flange's loss is taken from both flanges, which keeps the neutral axis and is safe."""
    I, S, depth = (steel.I_y, steel.W_el_y, "h") if axis == "x" else (steel.I_z, steel.W_el_z, "b")
    M_p = plastic_moment(steel, axis, "(F7-1)")
    M_y = steel.f_y * S
    k = root(steel)
    t = flange.t
    slender, factor = (1.49, 0.34) if steel.is_welded else (1.40, 0.38)
    b_e = least(1.92 * t * k * (1 - factor * k / flange.slenderness), flange.width)
    lost = (flange.width - named(f"b_e_{axis}", b_e, "(F7-4), (F7-5)")) * t
    S_e = named(f"S_e_{axis}", S * (1 - lost * (steel.size[depth] - t) ** 2 / (2 * I)), "F7.2")
    noncompact = between(M_p, M_y, flange.slenderness, 1.12 * k, slender * k)
    local = where(flange.slenderness <= slender * k, noncompact, steel.f_y * S_e)
    of_flange = named(f"M_FLB_{axis}", where(flange.slenderness <= 1.12 * k, M_p, local), "(F7-2), (F7-3)")
    of_web = where(web.slenderness <= 2.42 * k, M_p, between(M_p, M_y, web.slenderness, 2.42 * k, 5.70 * k))
    return least(of_flange, named(f"M_WLB_{axis}", of_web, "(F7-6)"))


def _tee(steel: Steel, span: Unbraced, hogging: Mask) -> Flexure:
    """Where the moment hogs anywhere, the stem counts as compressed all along."""
    E = steel.E
    F_y = steel.f_y
    S = steel.W_el_y
    k = root(steel)
    flange, stem = elements(steel)
    M_p = plastic_moment(steel, "x", "(F9-2)", 1.6)
    M_y = named("M_y", F_y * S, "(F9-3)")
    S_xc = _modulus_to_the_flange(steel)
    noncompact = between(M_p, 0.7 * F_y * S_xc, flange.slenderness, 0.38 * k, k)
    local = where(flange.slenderness <= k, noncompact, 0.7 * E * S_xc / flange.slenderness**2)
    of_flange = named(
        "M_FLB", where(flange.slenderness <= 0.38 * k, M_p, least(local, M_p)), "(F9-14), (F9-15)"
    )
    buckled = where(
        stem.slenderness <= 1.52 * k,
        (1.43 - 0.515 * stem.slenderness / k) * F_y,
        1.52 * E / stem.slenderness**2,
    )
    F_cr = named("F_cr", where(stem.slenderness <= 0.84 * k, F_y, buckled), "(F9-17) to (F9-19)")
    M_cr = _critical_moment_of_a_tee(steel, span, hogging)
    sagging = _lateral_with_stem_in_tension(steel, span, M_p, M_y, M_cr)
    lateral = named("M_LTB", where(hogging, where(span.L_b.value > 0, M_cr, M_y), sagging), "F9.2")
    return Flexure("F9", where(hogging, least(F_cr * S, of_flange), of_flange), lateral)


def _double_angle(steel: Steel, span: Unbraced, hogging: Mask) -> Flexure:
    """Where the moment hogs anywhere, the web legs count as compressed all along."""
    flange, web = elements(steel)
    M_p = plastic_moment(steel, "x", "(F9-2)", 1.6)
    M_y = named("M_y", steel.f_y * steel.W_el_y, "(F9-3)")
    of_flanges = least(_leg(steel, flange, _modulus_to_the_flange(steel), "f"), M_p)
    section = where(hogging, least(_leg(steel, web, steel.W_el_y, "w"), of_flanges), of_flanges)
    M_cr = _critical_moment_of_a_tee(steel, span, hogging)
    with_legs_compressed = where(span.L_b.value > 0, _lateral_of_an_angle(M_y, M_cr), M_p)
    sagging = _lateral_with_stem_in_tension(steel, span, M_p, M_y, M_cr)
    return Flexure("F9", section, named("M_LTB", where(hogging, with_legs_compressed, sagging), "F9.2"))


def _modulus_to_the_flange(steel: Steel) -> Term:
    return given("S_xc", steel.I_y.value / (steel.offsets.top + steel.offsets.y0), SECTION_MODULUS)


def _critical_moment_of_a_tee(steel: Steel, span: Unbraced, hogging: Mask) -> Term:
    depth = where(hogging, -2.3, 2.3) * steel.size["h"]
    B = named("B", depth / span.L_b * sqrt(steel.I_z / steel.I_t), "(F9-11), (F9-12)")
    M_cr = 1.95 * steel.E / span.L_b * sqrt(steel.I_z * steel.I_t) * (B + sqrt(1 + B**2))
    return named("M_cr_T", M_cr, "(F9-10)")


def _lateral_with_stem_in_tension(steel: Steel, span: Unbraced, M_p: Term, M_y: Term, M_cr: Term) -> Term:
    E = steel.E
    F_y = steel.f_y
    S = steel.W_el_y
    d = steel.size["h"]
    L_b = span.L_b
    L_p = named("L_p", 1.76 * steel.i_z * root(steel), "(F9-8)")
    L_r = 1.95 * E / F_y * sqrt(steel.I_z * steel.I_t) / S * sqrt(2.36 * F_y / E * d * S / steel.I_t + 1)
    L_r = named("L_r", L_r, "(F9-9)")
    return where(L_b <= L_p, M_p, where(L_b <= L_r, between(M_p, M_y, L_b, L_p, L_r), M_cr))


def _angle(steel: Steel, span: Unbraced) -> Flexure:
    """An angle's flexure about its major principal axis. The eigenproblem's M_cr stands for (F10-4)."""
    M_y = named("M_y", steel.f_y * steel.W_el_y)
    lateral = named("M_LTB", _lateral_of_an_angle(M_y, span.M_cr), "(F10-2), (F10-3)")
    return Flexure("F10", _leg(steel, elements(steel)[1], steel.W_el_y, "x"), lateral)


def _lateral_of_an_angle(M_y: Term, M_cr: Term) -> Term:
    return where(M_y / M_cr <= 1, (1.92 - 1.17 * sqrt(M_y / M_cr)) * M_y, (0.92 - 0.17 * M_cr / M_y) * M_cr)


def _leg(steel: Steel, leg: Element, S: Term, axis: str) -> Term:
    """The moment at which a leg buckles locally. A single angle's is its longer, with the least modulus."""
    ratio = leg.slenderness
    k = root(steel)
    M_y = steel.f_y * S
    local = where(ratio <= 0.91 * k, M_y * least(2.43 - 1.72 * ratio / k, 1.5), 0.71 * steel.E / ratio**2 * S)
    return named(f"M_local_{axis}", where(ratio <= 0.54 * k, 1.5 * M_y, local), "(F10-1), (F10-6), (F10-7)")
