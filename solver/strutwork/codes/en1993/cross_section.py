"""A cross-section under forces that act together: EN 1993-1-1:2005, 6.2.8 to 6.2.10."""

from typing import NamedTuple

import numpy as np

from strutwork.codes.en1993.resistances import Classified
from strutwork.codes.en1993.shear import REMNANT, shear_resistance, webs
from strutwork.codes.members import Forces, RuleCheck
from strutwork.codes.terms import Operand, Term, greatest, least, named, sqrt, where


class _Resistances(NamedTuple):
    N: Term
    M_y: Term
    M_z: Term


def combined_forces(section: Classified, forces: Forces) -> RuleCheck:
    """The sum of ratios is always allowed, by 6.2.1(7). A plastic section may do better."""
    resistance = _beside_shear(section, forces)
    N_Ed = where(forces.compression.value > 0, forces.compression, forces.tension)
    n = named("n", N_Ed / resistance.N, "6.2.9.1")
    M_y, M_z = section.with_shift(forces.M_y, forces.M_z, forces.compression)
    utilisation: Term = named("u_linear", n + M_y / resistance.M_y + M_z / resistance.M_z, "(6.2)")
    if section.steel.shape in ("i", "box", "tube", "rectangle"):
        plastic = where(
            n <= 1 - REMNANT, least(_plastic(section, forces, resistance, n), utilisation), utilisation
        )
        utilisation = where(section.section_class <= 2, plastic, utilisation)
    return RuleCheck("section", "6.2.9", named("u", utilisation, "6.2.9"), utilisation.value > 0)


def _beside_shear(section: Classified, forces: Forces) -> _Resistances:
    """Shear beyond half the resistance lowers the yield stress of the walls that carry it.

    Where those are not the webs of an I, a channel or a box, it is lowered in the whole section.
    """
    steel = section.steel
    shear = shear_resistance(section, forces.T)
    rho_z = _rho("ρ_z", forces.V_z, shear.V_z_Rd)
    rho_y = _rho("ρ_y", forces.V_y, shear.V_y_Rd)
    f_d = _times(steel.f_y / section.gamma_M0, rho_y, 1 - rho_y)
    if not steel.is_open:
        # A torque shears every wall, whose yield stress then follows von Mises: (6.1).
        f_d = _times(f_d, forces.T, sqrt(greatest(1 - (forces.T / shear.T_Rd) ** 2, REMNANT)))
    f_d = named("f_d", f_d, "6.2.10")
    A = where(forces.compression.value > 0, section.A, steel.A)
    W_y = section.W_y
    W_z = section.W_z
    if steel.shape != "i":
        W_z = _times(W_z, rho_z, 1 - rho_z)
    if walls := webs(steel):
        depth, t, count = walls
        sheared = rho_z.value > 0
        A_w = named("A_w", count * depth * t)
        A = where(sheared, greatest(A - rho_z * A_w, (1 - rho_z) * A), A)
        W_y = where(sheared, greatest(W_y - rho_z * A_w * depth / 4, (1 - rho_z) * W_y), W_y)  # (6.30)
    else:
        A = _times(A, rho_z, 1 - rho_z)
        W_y = _times(W_y, rho_z, 1 - rho_z)
    return _Resistances(
        named("N_Rd", A * f_d, "6.2.10"),
        named("M_y_Rd", W_y * f_d, "6.2.8"),
        named("M_z_Rd", W_z * f_d, "6.2.8"),
    )


def _rho(symbol: str, V_Ed: Term, V_Rd: Term) -> Term:
    return named(
        symbol, where(V_Ed / V_Rd <= 0.5, 0, least((2 * V_Ed / V_Rd - 1) ** 2, 1 - REMNANT)), "6.2.8(3)"
    )


def _times(term: Term, cause: Term, factor: Term) -> Term:
    """The product, whose `factor` is left out of the working where its `cause` is nil."""
    return where(cause.value > 0, term * factor, term)


def _plastic(section: Classified, forces: Forces, resistance: _Resistances, n: Term) -> Term:
    steel = section.steel
    size = section.steel.size
    (_, M_y, M_z) = resistance

    def web_share(symbol: str, width: Term, t: Term) -> Term:
        return named(symbol, least((steel.A - 2 * width * t) / steel.A, 0.5), "6.2.9.1(5)")

    exponents: tuple[Operand, Operand]
    match steel.shape:
        case "i":
            a = web_share("a", size["b"], size["tf"])
            M_N_y = named("M_N_y_Rd", M_y * least((1 - n) / (1 - 0.5 * a), 1), "(6.36)")
            M_N_z = named("M_N_z_Rd", where(n <= a, M_z, M_z * (1 - ((n - a) / (1 - a)) ** 2)), "(6.38)")
            exponents = 2, greatest(5 * n, 1)
        case "box":
            a_w = web_share("a_w", size["b"], size["t"])
            a_f = web_share("a_f", size["h"], size["t"])
            M_N_y = named("M_N_y_Rd", M_y * least((1 - n) / (1 - 0.5 * a_w), 1), "(6.39)")
            M_N_z = named("M_N_z_Rd", M_z * least((1 - n) / (1 - 0.5 * a_f), 1), "(6.40)")
            exponent = where(n <= 0.8, 1.66 / (1 - 1.13 * n**2), 6)
            exponents = exponent, exponent
        case _:
            power, clause, exponent_of_both = (
                (1.7, "6.2.9.1(6)", 2) if steel.shape == "tube" else (2, "(6.32)", 1)
            )
            M_N_y = named("M_N_y_Rd", M_y * (1 - n**power), clause)
            M_N_z = named("M_N_z_Rd", M_z * (1 - n**power), clause)
            exponents = exponent_of_both, exponent_of_both
    alpha = named("α", exponents[0], "6.2.9.1(6)")
    beta = named("β", exponents[1], "6.2.9.1(6)")
    m_y = forces.M_y / M_N_y
    m_z = forces.M_z / M_N_z
    biaxial = greatest(n, m_y, m_z, named("u_biaxial", m_y**alpha + m_z**beta, "(6.41)"))
    uniaxial = where(forces.M_z.value > 0, greatest(n, m_z), greatest(n, m_y))
    return named("u_plastic", where(np.minimum(m_y.value, m_z.value) > 0, biaxial, uniaxial), "(6.31)")
