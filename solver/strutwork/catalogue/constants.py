"""The constants of a cross-section, integrated over its outline."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue.outlines import Bend, polygon
from strutwork.catalogue.torsion import torsion_constant
from strutwork.catalogue.warping import warping

# The power of length in each constant that tables give.
LENGTH_POWERS = {"A": 2, "I": 4, "W": 3, "Z": 3, "I_minor": 4, "W_minor": 3, "Z_minor": 3, "J": 4}


class Offsets(NamedTuple):
    """Lengths that twisting depends on. y and z are the principal axes, which for an angle are skew."""

    y0: float = 0.0
    z0: float = 0.0
    """The distances from the centroid to the shear centre."""
    beta_y: float = 0.0
    beta_z: float = 0.0
    """Wagner's coefficients of monosymmetry: ∫y(y² + z²)dA / ∫y²dA − 2·y0, and the same in z."""
    top: float = 0.0
    bottom: float = 0.0
    """The heights of the outer faces above the shear centre, so that `bottom` is negative."""


@dataclass(frozen=True)
class Constants:
    """The constants of a section. `W` is the least elastic modulus and `Z` the plastic one.

    No suffix means bending in the depth.
    """

    A: float
    I: float
    W: float
    Z: float
    I_minor: float
    W_minor: float
    Z_minor: float
    J: float
    Iw: float
    shear_factor: float
    shear_factor_minor: float
    depth: float
    width: float
    offsets: Offsets
    skew: float
    """The angle from z, anticlockwise, to the major principal axis. Only an angle's is not zero."""
    I_principal: float
    W_principal: float
    Z_principal: float
    """The constants about the major principal axis."""


def section_constants(
    shape: str, dimensions: Mapping[str, float], taper: float, loops: list[list[Bend]]
) -> Constants:
    coarse, fine = (_sides(loops, segments) for segments in (32, 64))
    area, centre = _area_and_centroid(fine)
    skew = _skew(fine - centre) if shape == "angle" else 0.0
    # Chords miss an arc by the square of their length, so Richardson's rule removes nearly all the error.
    integrals = (4 * _integrals(fine, skew) - _integrals(coarse, skew)) / 3
    area, I, W, Z, I_minor, W_minor, Z_minor, I_principal, W_principal, Z_principal = map(float, integrals)
    shear_centre, Iw = warping(shape, dimensions, taper, I_minor)
    shear, shear_minor = _shear_factors(shape, dimensions, area)
    return Constants(
        A=area,
        I=I,
        W=W,
        Z=Z,
        I_minor=I_minor,
        W_minor=W_minor,
        Z_minor=Z_minor,
        J=torsion_constant(shape, dimensions),
        Iw=Iw,
        shear_factor=shear,
        shear_factor_minor=shear_minor,
        depth=dimensions.get("h") or dimensions["d"],
        width=_width(shape, dimensions),
        offsets=_offsets(fine - centre, shear_centre - complex(*centre), skew),
        skew=skew,
        I_principal=I_principal,
        W_principal=W_principal,
        Z_principal=Z_principal,
    )


def _width(shape: str, size: Mapping[str, float]) -> float:
    if shape == "double_angle":
        return 2 * size["b"] + size["gap"]
    return max(size.get(key, 0.0) for key in ("b", "b_bottom", "d"))


def centroid(loops: list[list[Bend]]) -> complex:
    """The centre of the area, as z + iy."""
    return complex(*_area_and_centroid(_sides(loops, 64))[1])


def _sides(loops: list[list[Bend]], segments: int) -> Array:
    """Both ends of every side of the polygons: (2, n, 2)."""
    polygons = [polygon(loop, segments) for loop in loops]
    return np.stack([np.vstack(polygons), np.vstack([np.roll(each, -1, axis=0) for each in polygons])])


def _triangle_areas(sides: Array) -> Array:
    start, end = sides
    return (start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]) / 2


def _area_and_centroid(sides: Array) -> tuple[float, Array]:
    areas = _triangle_areas(sides)
    return areas.sum(), areas @ sides.sum(axis=0) / (3 * areas.sum())


def _inertia(sides: Array) -> Array:
    """The second moments (2, 2) about the origin: of each triangle, from its other corners and their sum."""
    corners = np.concatenate([sides, sides.sum(axis=0, keepdims=True)])
    return (corners.transpose(0, 2, 1) * _triangle_areas(sides) @ corners).sum(axis=0) / 12


def _skew(sides: Array) -> float:
    (zz, zy), (_, yy) = _inertia(sides)
    return math.atan2(-2 * zy, yy - zz) / 2


def _integrals(sides: Array, skew: float) -> Array:
    """A, then I, W and Z for bending in the depth, about the minor principal axis, and about the major."""
    area, centre = _area_and_centroid(sides)
    sides = sides - centre
    inertia = _inertia(sides)

    def bending(towards: float) -> list[float]:
        direction = np.array([math.cos(towards), math.sin(towards)])
        height = sides @ direction
        offset = sides @ [direction[1], -direction[0]]
        second_moment = direction @ inertia @ direction
        return [second_moment, second_moment / np.abs(height).max(), _plastic_modulus(offset, height, area)]

    in_depth = bending(math.pi / 2)
    return np.array([area, *in_depth, *bending(skew), *(bending(skew + math.pi / 2) if skew else in_depth)])


def _offsets(sides: Array, shear_centre: complex, skew: float) -> Offsets:
    """The offsets of a section whose `sides` and `shear_centre` are measured from the centroid."""
    heights = sides[..., 1] - shear_centre.imag
    turn = cmath.exp(-1j * skew)
    start, end = (sides @ [1, 1j]) * turn
    centre = shear_centre * turn
    areas = _triangle_areas(sides)
    # Four points integrate a cubic over a triangle exactly (Hammer, Marlowe and Stroud 1956).
    points = np.outer([1 / 3, 0.6, 0.2, 0.2], start) + np.outer([1 / 3, 0.2, 0.6, 0.2], end)
    weights = np.outer([-27, 25, 25, 25], areas) / 48
    beta_y, beta_z = (
        (weights * along * abs(points) ** 2).sum() / (weights * along**2).sum() - 2 * offset
        for along, offset in ((points.imag, centre.imag), (points.real, centre.real))
    )
    lengths = np.array([centre.imag, centre.real, beta_y, beta_z, heights.max(), heights.min()])
    lengths[abs(lengths) < 1e-9 * np.ptp(heights)] = 0  # as symmetry has it
    return Offsets(*lengths.tolist())


def _plastic_modulus(offset: Array, height: Array, area: float) -> float:
    """The first moment of both halves about the level that halves the area. The centroid is at height 0."""
    rise = height[1] - height[0]
    slope = np.divide(offset[1] - offset[0], rise, out=np.zeros_like(rise), where=rise != 0)
    low, high = height.min(), height.max()
    level = 0.0
    while True:
        above = np.maximum(height, level)
        across = offset[0] + slope * (above - height[0])
        strips = (above[1] - above[0]) * across.sum(axis=0) / 2
        excess = strips.sum() - area / 2
        if abs(excess) < 1e-7 * area or math.isclose(low, high):
            break
        low, high = (level, high) if excess > 0 else (low, level)
        level = (low + high) / 2
    arm = above - level
    moment_above = (arm[1] - arm[0]) @ (across.sum(axis=0) * arm.sum(axis=0) + (across * arm).sum(axis=0)) / 6
    return 2 * moment_above + area * level


def _shear_factors(shape: str, size: Mapping[str, float], area: float) -> tuple[float, float]:
    """The share of the area that is stiff in shear along the depth, and along the width."""
    match shape:
        case "rectangle":
            return 5 / 6, 5 / 6
        case "circle" | "tube":
            # Cowper 1966, for a Poisson's ratio of 0: from 6/7 when solid to 1/2 when thin.
            hollow = (1 - 2 * size["t"] / size["d"]) ** 2 if shape == "tube" else 0.0
            factor = 6 * (1 + hollow) ** 2 / (7 * (1 + hollow) ** 2 + 20 * hollow)
            return factor, factor
        case "box":
            webs = [2 * size["t"] * (size[side] - size["t"]) for side in "hb"]
        case "angle":
            webs = [5 / 6 * size["t"] * size[side] for side in "hb"]
        case "double_angle":
            webs = [5 / 3 * size["t"] * size[side] for side in "hb"]
        case "tee":
            webs = [5 / 6 * size["tw"] * size["h"], 5 / 6 * size["tf"] * size["b"]]
        case "unequal_i":
            flanges = size["tf"] * size["b"] + size["tf_bottom"] * size["b_bottom"]
            webs = [size["tw"] * (size["h"] - (size["tf"] + size["tf_bottom"]) / 2), 5 / 6 * flanges]
        case _:
            webs = [size["tw"] * (size["h"] - size["tf"]), 5 / 3 * size["tf"] * size["b"]]
    return min(webs[0] / area, 5 / 6), min(webs[1] / area, 5 / 6)
