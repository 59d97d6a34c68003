"""Members in shear and in torsion: AISC 360-22, chapter G and H3. Webs have no stiffeners."""

from typing import NamedTuple

from strutwork.codes.aisc360.elements import Element, diameter_ratio, elements, root
from strutwork.codes.elastic import torsional_modulus
from strutwork.codes.sections import Steel
from strutwork.codes.terms import PI, Term, greatest, least, named, sqrt, where


class Shear(NamedTuple):
    """`stocky` is for the web of a rolled I that yields before it buckles, whose φ is 1."""

    clause: str
    V_n: Term
    stocky: bool = False


def shear(steel: Steel, length: Term) -> tuple[Shear, Shear]:
    """The shear strengths along the depth and the width.

    The member's `length` stands for L_v, which is safe.
    """
    if steel.shape == "tube":
        tube = Shear(
            "G5", named("V_n", _tube_stress(steel, length, 1.60, 0.78, "(G5-2)") * steel.A / 2, "(G5-1)")
        )
        return tube, tube
    if not elements(steel):
        solid = Shear("J4.2", named("V_n", 0.6 * steel.f_y * steel.A, "(J4-3)"))
        return solid, solid
    flange, web, *other_flange = elements(steel)
    match steel.shape:
        case "box":
            return _walls(steel, web, 5, "G4"), _walls(steel, flange, 5, "G4")
        case "angle" | "double_angle":
            return _walls(steel, web, 1.2, "G3"), _walls(steel, flange, 1.2, "G3")
        case "tee":
            return _walls(steel, web, 1.2, "G3"), _walls(steel, flange, 1.2, "G6")
    stocky = bool(steel.shape == "i" and not steel.is_welded and web.slenderness <= 2.24 * root(steel))
    C_v1 = named("C_v1", least(1.10 * sqrt(5.34) * root(steel) / web.slenderness, 1), "(G2-4)")
    V_n = named("V_n", 0.6 * steel.f_y * steel.size["h"] * web.t * C_v1, "(G2-1)")
    across = _walls(steel, flange, 1.2, "G6")
    for each in other_flange:
        across = Shear("G6", named("V_n", across.V_n + _walls(steel, each, 1.2, "G6").V_n, "G6"))
    return Shear("G2", V_n, stocky), across


def _walls(steel: Steel, wall: Element, k_v: float, clause: str) -> Shear:
    x = named("x_v", wall.slenderness / sqrt(k_v * steel.E / steel.f_y), "G2.2")
    C_v2 = named("C_v2", where(x <= 1.37, least(1.10 / x, 1), 1.51 / x**2), "(G2-9) to (G2-11)")
    return Shear(clause, named("V_n", 0.6 * steel.f_y * wall.count * wall.width * wall.t * C_v2, clause))


def _tube_stress(steel: Steel, length: Term, short: float, long: float, clause: str) -> Term:
    ratio = diameter_ratio(steel)
    E = steel.E
    buckling = greatest(short * E / (sqrt(length / steel.size["d"]) * ratio**1.25), long * E / ratio**1.5)
    return named(f"F_cr_{clause[1]}", least(buckling, 0.6 * steel.f_y), clause)


def torsion(steel: Steel, length: Term) -> Term:
    """T_n. An open section yields in shear under Saint-Venant's stress, by (H3-8)."""
    size = steel.size
    if steel.shape == "tube":
        C = named("C", PI * (size["d"] - size["t"]) ** 2 * size["t"] / 2, "H3.1")
        return named("T_n", _tube_stress(steel, length, 1.23, 0.60, "(H3-2)") * C, "(H3-1)")
    if steel.shape != "box":
        return named("T_n", 0.6 * steel.f_y * torsional_modulus(steel), "(H3-8)")
    ratio = greatest(*(wall.slenderness for wall in elements(steel)))
    k = root(steel)
    inelastic = 0.6 * steel.f_y * least(2.45 * k / ratio, 1)
    F_cr = named(
        "F_cr_H", where(ratio <= 3.07 * k, inelastic, 0.458 * PI**2 * steel.E / ratio**2), "(H3-3) to (H3-5)"
    )
    C = named("C", torsional_modulus(steel) - 4.5 * (4 - PI) * size["t"] ** 3, "H3.1")
    return named("T_n", F_cr * C, "(H3-1)")
