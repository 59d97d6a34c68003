"""The profiles along a taper, and along a haunch."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue.profile import Profile, outline

TAPERING_SHAPES = ("i", "unequal_i", "box", "tube", "rectangle", "circle")


@lru_cache(maxsize=4096)
def profile_between(first: Profile, second: Profile, share: float) -> Profile:
    """The profile whose dimensions lie a `share` of the way between those of two of one shape.

    An I that tapers is welded from plates, whatever its ends are.
    """
    sizes = {
        key: (1 - share) * first.dimensions.get(key, 0.0) + share * second.dimensions.get(key, 0.0)
        for key in {**first.dimensions, **second.dimensions}
    }
    is_welded = first.forming != second.forming or first.shape == "i"
    forming = "welded" if is_welded else first.forming
    slope = (1 - share) * first.taper + share * second.taper
    return Profile("", "", first.shape, sizes, slope, forming=forming)


def deepest_cutting(profile: Profile) -> float:
    """The depth that a cutting of an I adds when it takes one flange and all of the web."""
    return profile.dimensions["h"] - 2 * profile.dimensions["tf"]


@lru_cache(maxsize=4096)
def with_cutting(profile: Profile, depth: float) -> Profile:
    """An I with a tee of its own plates under it, which adds this `depth`. It has three flanges."""
    if not depth:
        return deepened(profile, 0.0)
    whole = deepened(profile, depth)
    return replace(whole, shape="haunched_i", dimensions={**whole.dimensions, "cutting": depth})


@lru_cache(maxsize=4096)
def deepened(profile: Profile, depth: float) -> Profile:
    """An I whose web is deeper by `depth`: a haunch without the flange in its middle."""
    sizes = {**profile.dimensions, "h": profile.dimensions["h"] + depth}
    return Profile("", "", "i", sizes, profile.taper, forming=profile.forming)


def flare(profile: Profile) -> float:
    """How fast the flanges of an I part as it grows deeper: h′/h per unit of depth.

    h is the distance between two flanges, or the root of the mean square of the heights of a haunch's three.
    """
    size = profile.dimensions
    if profile.shape not in ("i", "unequal_i", "haunched_i"):
        return 0.0
    between = size["h"] - (size["tf"] + size.get("tf_bottom", size["tf"])) / 2
    if profile.shape != "haunched_i":
        return 1 / between
    lower = size["cutting"]
    upper = between - lower
    return (upper + 2 * lower) / (2 * (upper**2 + upper * lower + lower**2))


def cutting_outline(profile: Profile, depth: float) -> Array:
    """The tee that adds a `depth` under an I, as (z, y) about the I's centroid, anticlockwise: (8, 2)."""
    size = profile.dimensions
    top = -size["h"] / 2
    soffit = top - depth
    inner = min(soffit + size["tf"], top)
    right = np.array([[size["b"], soffit], [size["b"], inner], [size["tw"], inner], [size["tw"], top]]) / [
        2,
        1,
    ]
    return np.vstack([right, right[::-1] * [-1, 1]])


def outlines_along(first: Profile, second: Profile, segments: int) -> tuple[list[Array], list[Array]]:
    """The `outline` at both ends of a taper, point for point, even where only one has rounded corners."""
    start, end = (outline(profile_between(first, second, share), segments) for share in (1e-6, 1 - 1e-6))
    return start, end
