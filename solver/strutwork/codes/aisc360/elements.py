"""The width-to-thickness ratios of a section's elements: AISC 360-22, B4.1."""

from dataclasses import dataclass
from functools import lru_cache

from strutwork.codes.sections import Steel
from strutwork.codes.terms import Term, greatest, least, named, sqrt


@dataclass(frozen=True)
class Element:
    """There are `count` alike."""

    name: str
    width: Term
    t: Term
    count: int
    slenderness: Term


@lru_cache(maxsize=4096)
def root(steel: Steel) -> Term:
    """√(E/F_y), by which every limit is multiplied."""
    return sqrt(steel.E / steel.f_y)


@lru_cache(maxsize=4096)
def elements(steel: Steel) -> tuple[Element, ...]:
    """The flanges, the webs, and then a bottom flange that differs. Tubes and solids have none."""
    size = steel.size

    def element(name: str, width: Term, t: Term, count: int) -> Element:
        return Element(name, width, t, count, named(f"λ_{name}", width / t, "B4.1"))

    match steel.shape:
        case "i" | "channel":
            width, count = (size["b"] / 2, 4) if steel.shape == "i" else (size["b"], 2)
            clear = named("h_w", size["h"] - 2 * (size["tf"] + size["r"]), "B4.1b")
            return element("f", width, size["tf"], count), element("w", clear, size["tw"], 1)
        case "unequal_i":
            clear = named("h_w", size["h"] - size["tf"] - size["tf_bottom"], "B4.1b")
            return (
                element("f", size["b"] / 2, size["tf"], 2),
                element("w", clear, size["tw"], 1),
                element("f2", size["b_bottom"] / 2, size["tf_bottom"], 2),
            )
        case "tee":
            return element("f", size["b"] / 2, size["tf"], 2), element("w", size["h"], size["tw"], 1)
        case "angle" | "double_angle":
            count = 1 if steel.shape == "angle" else 2
            return element("f", size["b"], size["t"], count), element("w", size["h"], size["t"], count)
        case "box":
            flange = named("b_w", steel.flat("b"), "B4.1b")
            web = named("h_w", steel.flat("h"), "B4.1b")
            return element("f", flange, size["t"], 2), element("w", web, size["t"], 2)
    return ()


def flange_fixity(steel: Steel) -> Term:
    """k_c, for the flange of an I."""
    return named("k_c", least(greatest(4 / sqrt(elements(steel)[1].slenderness), 0.35), 0.76), "table B4.1")


def diameter_ratio(steel: Steel) -> Term:
    return named("λ_D", steel.size["d"] / steel.size["t"], "B4.1")
