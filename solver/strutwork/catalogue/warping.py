"""The shear centre and warping constant of each shape, by Vlasov's theory on the middle line of the walls.

Places are z + iy in the axes of `outlines`. Hollow and solid shapes warp too little to count.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from strutwork.catalogue.outlines import channel_gauge


class Warping(NamedTuple):
    shear_centre: complex
    Iw: float


def warping(shape: str, size: Mapping[str, float], taper: float, I_minor: float) -> Warping:
    match shape:
        case "i":
            # A flange's stiffness sideways lies in its tips, where a tapered one is thinner.
            thickness = size["tf"] - taper * size["b"] / 8
            return Warping(0j, _flanges_inertia(size, thickness, I_minor) * (size["h"] - thickness) ** 2 / 4)
        case "haunched_i":
            return _haunched_i(size, taper)
        case "unequal_i":
            return _unequal_i(size)
        case "channel":
            return _channel(size, taper)
        case "tee":
            flange = size["b"] * size["tf"]
            stem = (size["h"] - size["tf"] / 2) * size["tw"]
            return Warping(1j * (size["h"] - size["tf"] / 2), flange**3 / 144 + stem**3 / 36)  # Bleich 1952
        case "angle":
            legs = ((size[side] - size["t"] / 2) * size["t"] for side in "bh")
            return Warping((1 + 1j) * size["t"] / 2, sum(leg**3 for leg in legs) / 36)  # Bleich 1952
        case "double_angle":
            single = warping("angle", size, taper, I_minor)
            return Warping(1j * (size["h"] - size["t"] / 2), 2 * single.Iw)
    return Warping(0j, 0.0)


def _flanges_inertia(size: Mapping[str, float], thickness: float, I_minor: float) -> float:
    """The second moment of both flanges about the web's plane. The web and its fillets do not warp."""
    return min(thickness * size["b"] ** 3 / 6, I_minor)


def _haunched_i(size: Mapping[str, float], taper: float) -> Warping:
    """The shear centre is the centroid of the three flanges' second moments."""
    own = size["tf"] - taper * size["b"] / 8
    added = min(size["tf"], size["cutting"])
    half = (size["h"] - size["cutting"]) / 2
    flanges = [(own, half - own / 2), (own, own / 2 - half), (added, added / 2 - half - size["cutting"])]
    centre = sum(thickness * height for thickness, height in flanges) / (2 * own + added)
    spread = sum(thickness * (height - centre) ** 2 for thickness, height in flanges)
    return Warping(1j * centre, spread * size["b"] ** 3 / 12)


def _unequal_i(size: Mapping[str, float]) -> Warping:
    """The shear centre parts the distance between the flanges inversely as their second moments."""
    top = size["tf"] * size["b"] ** 3 / 12
    bottom = size["tf_bottom"] * size["b_bottom"] ** 3 / 12
    between = size["h"] - (size["tf"] + size["tf_bottom"]) / 2
    height = (size["tf_bottom"] - size["h"]) / 2 + between * top / (top + bottom)
    return Warping(1j * height, between**2 * top * bottom / (top + bottom))


def _channel(size: Mapping[str, float], taper: float) -> Warping:
    width = size["b"] - size["tw"] / 2
    depth = size["h"] - size["tf"]
    at_web = size["tf"] + taper * (width - channel_gauge(size["b"], size["tw"], taper))
    rounded_off = (1 - math.pi / 4) * size.get("r_toe", 0.0) ** 2
    # A flange's area, and its first and second moments about the web.
    area, first, second = (
        at_web * width**n / n - taper * width ** (n + 1) / (n + 1) - rounded_off * width ** (n - 1)
        for n in (1, 2, 3)
    )
    inertia = area * depth**2 / 2 + size["tw"] * depth**3 / 12
    behind = first * depth**2 / 2 / inertia
    return Warping(complex(size["tw"] / 2 - behind), second * depth**2 / 2 - behind**2 * inertia)
