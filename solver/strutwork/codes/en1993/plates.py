"""The flat parts of a section, as table 5.2 measures them."""

from dataclasses import dataclass
from functools import lru_cache

from strutwork.catalogue import outline
from strutwork.codes.sections import Steel
from strutwork.codes.terms import Term, given, named, sqrt
from strutwork.units import STRESS


@dataclass(frozen=True)
class Plate:
    """Equal parts of width `c`. Each of `places` runs from root to tip, as z + iy from the centroid."""

    name: str
    c: Term
    t: Term
    outstand: bool
    places: tuple[tuple[complex, complex], ...]


@lru_cache(maxsize=4096)
def epsilon(steel: Steel) -> Term:
    return named("ε", sqrt(given("", 235e6, STRESS) / steel.f_y), "table 5.2")


@lru_cache(maxsize=4096)
def plates(steel: Steel) -> tuple[Plate, ...]:
    """The flanges, then the webs. An angle's are its whole legs, and tubes and solids have none."""
    assert steel.profile
    size = steel.size
    corners = outline(steel.profile)[0]
    (left, bottom) = corners.min(axis=0)
    (right, top) = corners.max(axis=0)

    def plate(name: str, width: Term, t: Term, towards: complex, *tips: complex) -> Plate:
        """Outstands, which point `towards` their `tips`, or else away from the middle."""
        c = named(f"c_{name}", width, "table 5.2")
        places = tuple((tip - c.value * (towards or tip.real / abs(tip.real)), tip) for tip in tips)
        return Plate(name, c, t, True, places)

    def wall(name: str, width: Term, t: Term, along: complex, *middles: complex) -> Plate:
        c = named(f"c_{name}", width, "table 5.2")
        half = along * c.value / 2
        return Plate(name, c, t, False, tuple((middle - half, middle + half) for middle in middles))

    if steel.shape in ("i", "channel"):
        b, h, tw, tf, r = (size[key] for key in ("b", "h", "tw", "tf", "r"))
        sides, ledge = ((left, right), (b - tw) / 2) if steel.shape == "i" else ((right,), b - tw)
        tips = [complex(side, level * (top - tf.value / 2)) for side in sides for level in (1, -1)]
        web = 0.0 if steel.shape == "i" else left + tw.value / 2
        return plate("f", ledge - r, tf, 0, *tips), wall("w", h - 2 * (tf + r), tw, 1j, web)
    if steel.shape == "unequal_i":
        (b, tf), (b_2, tf_2) = steel.flanges
        upper = (complex(side * b.value / 2, top - tf.value / 2) for side in (-1, 1))
        lower = (complex(side * b_2.value / 2, bottom + tf_2.value / 2) for side in (-1, 1))
        middle = 1j * (top - tf.value + bottom + tf_2.value) / 2
        return (
            plate("f", (b - size["tw"]) / 2, tf, 0, *upper),
            plate("f2", (b_2 - size["tw"]) / 2, tf_2, 0, *lower),
            wall("w", size["h"] - tf - tf_2, size["tw"], 1j, middle),
        )
    if steel.shape == "tee":
        b, h, tw, tf = (size[key] for key in ("b", "h", "tw", "tf"))
        tips = [complex(side, top - tf.value / 2) for side in (left, right)]
        return plate("f", (b - tw) / 2, tf, 0, *tips), plate("w", h - tf, tw, -1j, 1j * bottom)
    if steel.shape == "angle":
        t = size["t"]
        return (
            plate("f", size["b"], t, 1, complex(right, bottom + t.value / 2)),
            plate("w", size["h"], t, 1j, complex(left + t.value / 2, top)),
        )
    if steel.shape == "double_angle":
        t = size["t"]
        tips = [complex(side, top - t.value / 2) for side in (left, right)]
        toes = [complex(side * (size["gap"].value + t.value) / 2, bottom) for side in (-1, 1)]
        return plate("f", size["b"], t, 0, *tips), plate("w", size["h"], t, -1j, *toes)
    if steel.shape == "box":
        t = size["t"]
        flange = 1j * (top - t.value / 2)
        web = right - t.value / 2
        return wall("f", steel.flat("b"), t, 1, flange, -flange), wall("w", steel.flat("h"), t, 1j, web, -web)
    return ()
