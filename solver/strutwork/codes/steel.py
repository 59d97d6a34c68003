"""The resistance of a steel strut to flexural buckling: EN 1993-1-1, 6.3.1."""

import math

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile

CURVE_D = 0.76
"""The imperfection factor of the lowest curve, for a section whose shape is unknown."""


def buckling_resistance(squash: Array, critical: Array, imperfection: Array) -> tuple[Array, Array]:
    """χ·A·fy by equation 6.49, and its elasticity in the critical load; that in A·fy is one minus it.

    >>> resistance, _ = buckling_resistance(np.array(1.0), np.array(1.0), np.array(0.34))
    >>> round(float(resistance), 4)
    0.597
    """
    slenderness = np.maximum(np.sqrt(squash / critical), 0.2)
    phi = (1 + imperfection * (slenderness - 0.2) + slenderness**2) / 2
    root = np.sqrt(phi**2 - slenderness**2)
    phi_slope = imperfection / 2 + slenderness
    slope = phi_slope + (phi * phi_slope - slenderness) / root
    return squash / (phi + root), np.where(slenderness > 0.2, slenderness * slope / (phi + root) / 2, 0.0)


def effective_share(profile: Profile, fy: float) -> float:
    """A_eff/A in uniform compression: what local buckling leaves of class 4 walls (EN 1993-1-5, 4.4).

    A round tube is a shell, which that rule does not cover. Its share is that of AISC 360, E7.2.
    """
    size, epsilon = profile.dimensions, math.sqrt(235e6 / fy)
    root = size.get("r", 0.0)

    def lost(width: float, thickness: float, outstand: bool = False) -> float:
        class_3, plate_factor, offset = (14, 0.43, 0.188) if outstand else (42, 4.0, 0.22)
        if width / thickness <= class_3 * epsilon:
            return 0.0
        slenderness = width / thickness / (28.4 * epsilon * math.sqrt(plate_factor))
        return width * thickness * (1 - min((slenderness - offset) / slenderness**2, 1.0))

    match profile.shape:
        case "i" | "channel":
            sides = 2 if profile.shape == "i" else 1
            flanges = 2 * sides * lost((size["b"] - size["tw"]) / sides - root, size["tf"], outstand=True)
            area = flanges + lost(size["h"] - 2 * (size["tf"] + root), size["tw"])
        case "box":
            area = sum(2 * lost(size[side] - (3 if root else 2) * size["t"], size["t"]) for side in "hb")
        case "angle":
            area = sum(lost(size[side], size["t"], outstand=True) for side in "hb")
        case "tee":
            flange = 2 * lost((size["b"] - size["tw"]) / 2, size["tf"], outstand=True)
            area = flange + lost(size["h"] - size["tf"], size["tw"], outstand=True)
        case "tube" if size["d"] / size["t"] > 90 * epsilon**2:
            return min(0.038 * 210e9 / fy * size["t"] / size["d"] + 2 / 3, 1.0)
        case _:
            area = 0.0
    return 1 - area / profile.constants.A
