"""Members in compression: EN 1993-1-1:2005, 6.3.1, and annex BB.1.2 for angles."""

from dataclasses import dataclass

from strutwork.codes.elastic import CriticalForces, critical_forces
from strutwork.codes.en1993.resistances import Classified
from strutwork.codes.members import BeamColumn
from strutwork.codes.sections import Steel
from strutwork.codes.terms import PI, Term, given, greatest, least, named, sqrt, where
from strutwork.messages import message

IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # table 6.1


@dataclass(frozen=True)
class FlexuralBuckling:
    slenderness: Term
    chi: Term
    N_b_Rd: Term


@dataclass(frozen=True)
class Compression:
    """`minor` is the worst of the modes that bend about the minor axis or twist."""

    critical: CriticalForces
    major: FlexuralBuckling
    minor: FlexuralBuckling


def curves(steel: Steel) -> tuple[str, str]:
    """The buckling curves of table 6.2, about the major and the minor axis."""
    size = steel.size
    strong = not steel.f_y <= 459e6
    if steel.is_i:
        thin = all(thickness <= 0.040 for _, thickness in steel.flanges)
        if steel.is_welded:
            return ("b", "c") if thin else ("c", "d")
        if not size["tf"] <= 0.100:
            return ("c", "c") if strong else ("d", "d")
        if thin and not size["h"] / size["b"] <= 1.2:
            return ("a0", "a0") if strong else ("a", "b")
        return ("a", "a") if strong else ("b", "c")
    if steel.forming == "hot-finished":
        return ("a0", "a0") if strong else ("a", "a")
    return ("b", "b") if steel.shape == "angle" else ("c", "c")


def imperfection(symbol: str, curve: str, table: str) -> Term:
    return given(
        symbol, IMPERFECTIONS[curve], meaning=message("buckling curve {curve}", curve=curve), clause=table
    )


def reduction(slenderness: Term, alpha: Term, mode: str, clause: str = "(6.49)") -> Term:
    phi = named(f"Φ_{mode}", 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2), clause)
    return least(1 / (phi + sqrt(phi**2 - slenderness**2)), 1)


def flexural_buckling(section: Classified, slenderness: Term, curve: str, axis: str) -> FlexuralBuckling:
    chi = named(
        f"χ_{axis}", reduction(slenderness, imperfection(f"α_{axis}", curve, "table 6.2"), axis), "(6.49)"
    )
    N_b_Rd = named(f"N_b_{axis}_Rd", chi * section.A * section.steel.f_y / section.gamma_M1, "(6.47)")
    return FlexuralBuckling(slenderness, chi, N_b_Rd)


def compression(section: Classified, member: BeamColumn) -> Compression:
    """Torsional modes take the curve of the minor axis: 6.3.1.4(3)."""
    steel = section.steel
    critical = critical_forces(section.steel, member)
    N_Rk = section.A * steel.f_y
    major = sqrt(N_Rk / critical.major)
    minor = sqrt(N_Rk / critical.minor)
    if steel.shape == "angle":
        major, minor = (
            where(member.in_web, *pair)
            for pair in zip(_joined_by_a_leg(section, critical), (major, minor), strict=True)
        )
    curve_y, curve_z = curves(steel)
    return Compression(
        critical,
        flexural_buckling(section, named("λ_y", major, "(6.50)"), curve_y, "y"),
        flexural_buckling(section, named("λ_z", minor, "(6.50)"), curve_z, "z"),
    )


def _joined_by_a_leg(section: Classified, critical: CriticalForces) -> tuple[Term, Term]:
    """The effective slendernesses that stand for an angle's eccentricity and for the fixity of its ends."""
    steel = section.steel
    N_Rk = section.A * section.steel.f_y
    N_leg = named("N_cr_leg", PI**2 * steel.E * steel.I_leg / critical.L_cr_minor**2)
    about_leg = named("λ_eff_leg", 0.5 + 0.7 * sqrt(N_Rk / N_leg), "(BB.1)")
    weakest = named("λ_eff_v", 0.35 + 0.7 * sqrt(N_Rk / critical.minor), "(BB.1)")
    return greatest(about_leg, 0.5 + 0.7 * sqrt(N_Rk / critical.major)), weakest
