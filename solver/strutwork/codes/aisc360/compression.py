"""Members in compression: AISC 360-22, chapter E."""

from dataclasses import dataclass

from strutwork.codes.aisc360.elements import Element, diameter_ratio, elements, flange_fixity, root
from strutwork.codes.elastic import CriticalForces, critical_forces
from strutwork.codes.members import BeamColumn
from strutwork.codes.sections import Steel
from strutwork.codes.terms import PI, Term, least, named, sqrt, where


@dataclass(frozen=True)
class CompressiveStrength:
    critical: CriticalForces
    F_n: Term
    P_n: Term


def compression(steel: Steel, member: BeamColumn) -> CompressiveStrength:
    critical = critical_forces(steel, member)
    F_y = steel.f_y
    N_cr = (
        _of_an_angle(steel, member, critical)
        if steel.shape == "angle"
        else least(critical.major, critical.minor)
    )
    F_e = named("F_e", named("N_cr", N_cr) / steel.A, "E3, E4")
    F_n = named("F_n", where(F_y / F_e <= 2.25, 0.658 ** (F_y / F_e) * F_y, 0.877 * F_e), "(E3-2), (E3-3)")
    return CompressiveStrength(critical, F_n, named("P_n", F_n * _effective_area(steel, F_n), "(E7-1)"))


def _of_an_angle(steel: Steel, member: BeamColumn, critical: CriticalForces) -> Term:
    """A web member is taken as joined by its longer leg, in a planar truss, which is the worse case of E5."""
    s = named("s", critical.L_cr_minor / sqrt(steel.I_leg / steel.A), "E5")
    effective = named("s_eff", where(s <= 80, 72 + 0.75 * s, 32 + 1.25 * s), "(E5-1), (E5-2)")
    by_a_leg = PI**2 * steel.E * steel.A / effective**2
    # Beyond its range, E5 must give no more than a strut that is loaded on its axis has.
    by_a_leg = where(effective <= 200, by_a_leg, least(by_a_leg, critical.flexural_minor))
    flexural = where(member.in_web, by_a_leg, least(critical.major, critical.flexural_minor))
    return where(
        elements(steel)[1].slenderness <= 0.71 * root(steel), flexural, least(flexural, critical.minor)
    )


def round_tube_area(steel: Steel) -> Term:
    return steel.A * least(0.038 * steel.E / (steel.f_y * diameter_ratio(steel)) + 2 / 3, 1)


def _effective_area(steel: Steel, F_n: Term) -> Term:
    area = steel.A
    if steel.shape == "tube":
        stocky = diameter_ratio(steel) <= 0.11 * steel.E / steel.f_y
        return named("A_e", where(stocky, area, round_tube_area(steel)), "(E7-7)")
    for element in elements(steel):
        limit, c_1, c_2 = _slender_beyond(steel, element)
        lambda_r = named(f"λ_r_{element.name}", limit * root(steel), "table B4.1a")
        F_el = named(
            f"F_el_{element.name}", (c_2 * lambda_r / element.slenderness) ** 2 * steel.f_y, "(E7-5)"
        )
        share = least((1 - c_1 * sqrt(F_el / F_n)) * sqrt(F_el / F_n), 1)
        b_e = named(f"b_e_{element.name}", element.width * share, "(E7-3)")
        whole = element.slenderness <= lambda_r * sqrt(steel.f_y / F_n)
        area = where(whole, area, area - element.count * (element.width - b_e) * element.t)
    return named("A_e", area, "E7")


def _slender_beyond(steel: Steel, element: Element) -> tuple[Term | float, float, float]:
    """λ_r over √(E/F_y), of table B4.1a; and c_1 and c_2, of table E7.1."""
    match steel.shape, element.name:
        case "box", _ if not steel.is_welded:
            return 1.40, 0.20, 1.38
        case ("box", _) | ("i" | "unequal_i" | "channel", "w"):
            return 1.49, 0.18, 1.31
        case "angle" | "double_angle", _:
            return 0.45, 0.22, 1.49
        case "tee", "w":
            return 0.75, 0.22, 1.49
        case "i" | "unequal_i", _ if steel.is_welded:
            return 0.64 * sqrt(flange_fixity(steel)), 0.22, 1.49
    return 0.56, 0.22, 1.49
