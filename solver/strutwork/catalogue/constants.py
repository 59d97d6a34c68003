"""The constants of a cross-section, integrated over its outline."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue.outlines import Bend, polygon
from strutwork.catalogue.torsion import torsion_constant

# The power of length in each constant that tables give.
LENGTH_POWERS = {"A": 2, "I": 4, "W": 3, "Z": 3, "I_minor": 4, "W_minor": 3, "Z_minor": 3, "J": 4}


@dataclass(frozen=True)
class Constants:
    """`W` is the least elastic modulus and `Z` the plastic one. No suffix means bending in the depth."""

    A: float
    I: float
    W: float
    Z: float
    I_minor: float
    W_minor: float
    Z_minor: float
    J: float
    shear_factor: float
    shear_factor_minor: float
    depth: float
    width: float


def section_constants(shape: str, dimensions: Mapping[str, float], loops: list[list[Bend]]) -> Constants:
    # Chords miss an arc by the square of their length, so Richardson's rule removes nearly all the error.
    coarse, fine = (_integrals(_sides(loops, segments), skew=shape == "angle") for segments in (32, 64))
    area, *bending = map(float, fine + (fine - coarse) / 3)
    depth, width = (dimensions.get(key) or dimensions["d"] for key in "hb")
    shear, shear_minor = _shear_factors(shape, dimensions, area)
    major, elastic, plastic, minor, elastic_minor, plastic_minor = bending
    return Constants(
        A=area,
        I=major,
        W=elastic,
        Z=plastic,
        I_minor=minor,
        W_minor=elastic_minor,
        Z_minor=plastic_minor,
        J=torsion_constant(shape, dimensions),
        shear_factor=shear,
        shear_factor_minor=shear_minor,
        depth=depth,
        width=width,
    )


def centroid(loops: list[list[Bend]]) -> complex:
    """The centre of the area, as z + iy."""
    return complex(*_area_and_centroid(_sides(loops, 64))[1])


def _sides(loops: list[list[Bend]], segments: int) -> Array:
    """Both ends (2, n, 2) of every side of the polygons."""
    polygons = [polygon(loop, segments) for loop in loops]
    return np.stack([np.vstack(polygons), np.vstack([np.roll(each, -1, axis=0) for each in polygons])])


def _triangle_areas(sides: Array) -> Array:
    start, end = sides
    return (start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]) / 2


def _area_and_centroid(sides: Array) -> tuple[float, Array]:
    areas = _triangle_areas(sides)
    return areas.sum(), areas @ sides.sum(axis=0) / (3 * areas.sum())


def _integrals(sides: Array, skew: bool) -> Array:
    """A, then I, W and Z for bending in the depth, then in the width or, if `skew`, in the weakest plane."""
    area, centre = _area_and_centroid(sides)
    sides = sides - centre
    # The second moments of a triangle at the origin, from its other two corners and their sum.
    corners = np.concatenate([sides, sides.sum(axis=0, keepdims=True)])
    inertia = (corners.transpose(0, 2, 1) * _triangle_areas(sides) @ corners).sum(axis=0) / 12
    across = np.linalg.eigh(inertia)[1][:, 0] if skew else np.array([1.0, 0.0])
    found = [area]
    for direction in (np.array([0.0, 1.0]), across):
        height, offset = sides @ direction, sides @ [direction[1], -direction[0]]
        second_moment = direction @ inertia @ direction
        found += [second_moment, second_moment / np.abs(height).max(), _plastic_modulus(offset, height, area)]
    return np.array(found)


def _plastic_modulus(offset: Array, height: Array, area: float) -> float:
    """The first moment of both halves about the level that halves the area. The centroid is at height 0."""
    rise = height[1] - height[0]
    slope = np.divide(offset[1] - offset[0], rise, out=np.zeros_like(rise), where=rise != 0)
    low, high, level = height.min(), height.max(), 0.0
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
        case "tee":
            webs = [5 / 6 * size["tw"] * size["h"], 5 / 6 * size["tf"] * size["b"]]
        case _:
            webs = [size["tw"] * (size["h"] - size["tf"]), 5 / 3 * size["tf"] * size["b"]]
    return min(webs[0] / area, 5 / 6), min(webs[1] / area, 5 / 6)
