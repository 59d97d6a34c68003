"""Single facts about a profile, in SI units, for the analyses that make no full check to the code."""

import math

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile
from strutwork.codes.aisc360.compression import round_tube_area
from strutwork.codes.en1993.buckling import IMPERFECTIONS, curves, reduction
from strutwork.codes.en1993.classification import classify
from strutwork.codes.en1993.effective import effective_section
from strutwork.codes.en1993.shear import shear_area
from strutwork.codes.members import Forces
from strutwork.codes.sections import steel_profile
from strutwork.codes.terms import given

CURVE_D = IMPERFECTIONS["d"]
"""The imperfection factor of the lowest curve, for a section whose shape is unknown."""


def section_class(profile: Profile, fy: float, compression: float = 0.0, minor: bool = False) -> int:
    """The class, 1 to 4, in bending with a compressive force of `compression` times A·fy.

    A `compression` of 1 is a strut. With `minor`, the section may bend about its minor axis instead.
    """
    steel = steel_profile(profile, fy)
    N = min(max(compression, 0.0), 1.0) * steel.A.value * fy
    M = steel.W_el_y.value * fy

    def under(M_y: float, M_z: float) -> int:
        return int(classify(steel, Forces.of(np.array([0, N, 0, 0, M_y, M_z, 0]), np.array(True))).value)

    return max(under(M, 0), under(0, M)) if minor and profile.shape != "i" else under(M, 0)


def buckling_curves(profile: Profile, fy: float) -> tuple[str, str]:
    """The curves for flexural buckling about the major and the minor axis."""
    return curves(steel_profile(profile, fy))


def imperfection_factors(profile: Profile, fy: float) -> tuple[float, float]:
    major, minor = buckling_curves(profile, fy)
    return IMPERFECTIONS[major], IMPERFECTIONS[minor]


def shear_areas(profile: Profile) -> tuple[float, float]:
    """The shear areas along the depth and along the width."""
    depthwise, sideways = shear_area(steel_profile(profile))
    return float(depthwise.value), float(sideways.value)


def shear_resistances(profile: Profile, fy: float) -> tuple[float, float]:
    """V_pl along the depth and along the width, with no partial factor."""
    depthwise, sideways = (area * fy / math.sqrt(3) for area in shear_areas(profile))
    return depthwise, sideways


def effective_share(profile: Profile, fy: float) -> float:
    """A_eff/A of a strut. A round tube of class 4, which EN 1993-1-1 leaves out, takes that of AISC 360."""
    steel = steel_profile(profile, fy)
    if section_class(profile, fy, 1.0) < 4:
        return 1.0
    area = round_tube_area(steel) if profile.shape == "tube" else effective_section(steel).A
    return float(area.value / steel.A.value)


def buckling_resistance(squash: Array, critical: Array, imperfection: Array) -> tuple[Array, Array]:
    """χ·A·fy, and its elasticity in the critical load; that in A·fy is one minus it.

    >>> resistance, _ = buckling_resistance(np.array(1.0), np.array(1.0), np.array(0.34))
    >>> round(float(resistance), 4)
    0.597
    """
    slenderness = np.maximum(np.sqrt(squash / critical), 0.2)
    chi = reduction(given("λ", slenderness), given("α", imperfection), "").value
    # From the derivative of (1 − χ)(1 − χλ²) = χ·α(λ − 0.2), the equation that (6.49) solves.
    slope = (2 * slenderness * (1 - chi) + imperfection) / (1 / chi - chi * slenderness**2)
    return chi * squash, np.where(slenderness > 0.2, slenderness * slope / 2, 0.0)
