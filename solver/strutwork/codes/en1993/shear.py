"""Shear, shear buckling and torsion: EN 1993-1-1:2005, 6.2.6 and 6.2.7, with η = 1."""

from dataclasses import dataclass
from functools import lru_cache

from strutwork.codes.elastic import torsional_modulus
from strutwork.codes.en1993.plates import epsilon
from strutwork.codes.en1993.resistances import Classified
from strutwork.codes.sections import Steel
from strutwork.codes.terms import PI, Term, greatest, least, named, sqrt, where

# What is left of a resistance that other forces have used up: not nothing, for it divides.
REMNANT = 0.01


@dataclass(frozen=True)
class ShearResistance:
    """The shear resistances along the depth and the width, as the torque reduces them, and in torsion."""

    V_z_Rd: Term
    V_y_Rd: Term
    T_Rd: Term


@lru_cache(maxsize=4096)
def shear_area(steel: Steel) -> tuple[Term, Term]:
    """The shear areas along the depth and along the width. The clause gives none for angles and solids."""
    size = steel.size
    A = steel.A
    match steel.shape:
        case "tube":
            areas = 2 * A / PI, 2 * A / PI
        case "box" if not steel.is_welded:
            areas = A * size["h"] / (size["b"] + size["h"]), A * size["b"] / (size["b"] + size["h"])
        case "box":
            webs = 2 * size["t"] * steel.flat("h")
            areas = webs, A - webs
        case "i" | "channel":
            flanges = 2 * size["b"] * size["tf"]
            fillets = 2 * size["r"] if steel.shape == "i" else size["r"]
            areas = (
                (A - flanges if steel.is_welded else A - flanges + (size["tw"] + fillets) * size["tf"]),
                flanges,
            )
        case "unequal_i":
            flanges = size["b"] * size["tf"] + size["b_bottom"] * size["tf_bottom"]
            areas = A - flanges, flanges
        case "tee":
            areas = size["tw"] * (size["h"] - size["tf"] / 2), size["b"] * size["tf"]
        case "angle":
            areas = 0.9 * size["h"] * size["t"], 0.9 * size["b"] * size["t"]
        case "double_angle":
            areas = 1.8 * size["h"] * size["t"], 1.8 * size["b"] * size["t"]
        case _:
            areas = A, A
    return named("A_v_z", areas[0], "6.2.6(3)"), named("A_v_y", areas[1], "6.2.6(3)")


def webs(steel: Steel, side: str = "h") -> tuple[Term, Term, int] | None:
    """The depth, thickness and number of the walls between flanges that lie along this `side`."""
    size = steel.size
    if steel.shape == "box":
        return named(f"{side}_w", size[side] - 2 * size["t"]), size["t"], 2
    if steel.shape in ("i", "channel") and side == "h":
        return named("h_w", size["h"] - 2 * size["tf"]), size["tw"], 1
    if steel.shape == "unequal_i" and side == "h":
        return named("h_w", size["h"] - size["tf"] - size["tf_bottom"]), size["tw"], 1
    return None


def shear_resistance(section: Classified, torque: Term) -> ShearResistance:
    steel = section.steel
    T_Rd = named("T_Rd", torsional_modulus(steel) * steel.f_y / (sqrt(3) * section.gamma_M0), "6.2.7")
    if steel.is_i or steel.shape == "channel":
        left = sqrt(greatest(1 - torque / (1.25 * T_Rd), REMNANT))
        clause = "(6.26)"
    else:
        left = greatest(1 - torque / T_Rd, REMNANT)
        clause = "(6.28)"

    def resistance(axis: str, side: str, area: Term) -> Term:
        V: Term = named(f"V_pl_{axis}_Rd", area * steel.f_y / (sqrt(3) * section.gamma_M0), "(6.18)")
        if walls := webs(steel, side):
            V = _with_buckling(section, V, axis, *walls)
        return where(torque.value > 0, named(f"V_T_{axis}_Rd", V * left, clause), V)

    along_depth, along_width = shear_area(steel)
    return ShearResistance(resistance("z", "h", along_depth), resistance("y", "b", along_width), T_Rd)


def _with_buckling(section: Classified, V_pl: Term, axis: str, depth: Term, t: Term, count: int) -> Term:
    """The shear resistance of a web that may buckle.

    It is stiffened at its supports alone, and has no help from the flanges.
    """
    steel = section.steel
    stocky = depth / t <= 72 * epsilon(steel)  # (6.22)
    if stocky:
        return V_pl
    slenderness = named(f"λ_w_{axis}", depth / (86.4 * t * epsilon(steel)), "EN 1993-1-5, (5.5)")
    chi = named(f"χ_w_{axis}", 0.83 / slenderness, "EN 1993-1-5, table 5.1")
    V_b = count * chi * depth * t * steel.f_y / (sqrt(3) * section.gamma_M1)
    return least(V_pl, named(f"V_b_{axis}_Rd", where(stocky, V_pl, V_b), "EN 1993-1-5, (5.2)"))
