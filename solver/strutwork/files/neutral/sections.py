"""A section of another program: by its name, or else by its dimensions, its constants or its outline."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import SHAPES, Profile, family, find_profile, outline, shape_profile
from strutwork.errors import InputError
from strutwork.files.neutral.frame import Entry
from strutwork.files.neutral.notes import Notes
from strutwork.messages import message
from strutwork.model.sections import SECTION_CONSTANTS

# How far a table may differ from ours, by its rounding and its corner radii, and still mean that profile.
_SAME_CONSTANT, _SAME_SIZE = 0.06, 0.02
_OPEN_FAMILIES = {"angle": "L", "channel": "UPN"}
_OTHER_LETTERS = (
    ("^HFL(EQ|UE)", "L"),
    ("^HF(?=[RSC]HS)", ""),
    (r"^U(?= ?\d)", "UPN"),
    (r"^I(?= ?\d)", "IPN"),
)


@dataclass
class Described:
    """What a file says of a section, in metres. `shape` and `dimensions` are as a `Profile` has them.

    `loops` are polygons (n, 2) across and up the section; a hole runs against the loop around it.
    """

    profile: str = ""
    shape: str = ""
    dimensions: dict[str, float] = field(default_factory=dict)
    constants: dict[str, float] = field(default_factory=dict)
    loops: list[Array] = field(default_factory=list)


def section_entry(name: str, described: Described, notes: Notes) -> Entry:
    constants = _plausible(described.constants)
    for profile in _catalogued(described):
        if _has_sizes(profile, described.dimensions) and _has_constants(profile, constants):
            return {"profile": profile.name}
    if described.shape:
        try:
            profile = _shaped(described.shape, described.dimensions)
        except InputError as error:
            raise InputError(f"section '{name}': {error}") from None
        if described.shape in SHAPES and _has_constants(profile, constants):
            return {
                "shape": described.shape,
                **{key: described.dimensions[key] for key in SHAPES[profile.shape]},
            }
        own = {key: float(getattr(profile.constants, key)) for key in SECTION_CONSTANTS}
        constants = own if _has_constants(profile, constants) else {"J": own["J"]} | constants
    elif described.loops:
        integrated = _integrated(described.loops)
        if "J" not in constants and integrated:
            notes.changed(message("torsion constants are estimated from outlines"), name)
        constants = integrated | constants
    if "A" in constants:
        notes.changed(message("sections are known by their constants alone, which no code can check"), name)
    else:
        notes.left_out(message("sections that are not in the catalogue and have no dimensions"), name)
    return constants


def outline_of(described: Described, entry: Entry) -> list[Array]:
    """The loops of a section, upright and about its centroid; none if its shape is unknown."""
    if "profile" in entry:
        return outline(find_profile(entry["profile"]))
    if described.shape:
        return outline(_shaped(described.shape, described.dimensions))
    return [loop - moments(described.loops)[1] for loop in described.loops]


def faces(described: Described, entry: Entry) -> tuple[float, float, float] | None:
    """The heights of the top and the bottom above the centroid, and half the width; None if unknown."""
    if not (loops := outline_of(described, entry)):
        return None
    across, up = np.vstack(loops).T
    return up.max(), up.min(), np.ptp(across) / 2


def _catalogued(described: Described) -> Iterator[Profile]:
    """The profile of that name; then, of a shape that a model cannot give by dimensions, all there are."""
    name = described.profile.upper()
    for spelling in dict.fromkeys([name, *(re.sub(old, new, name) for old, new in _OTHER_LETTERS)]):
        with suppress(InputError):
            profile = find_profile(spelling)
            if described.shape in ("", profile.shape):
                yield profile
    if described.shape in _OPEN_FAMILIES:
        yield from family(_OPEN_FAMILIES[described.shape])


def _has_sizes(profile: Profile, dimensions: Mapping[str, float]) -> bool:
    sizes = (key for key in ("b", "h", "d", "t", "tw", "tf") if key in dimensions)
    return all(
        math.isclose(profile.dimensions.get(key, 0), dimensions[key], rel_tol=_SAME_SIZE) for key in sizes
    )


def _has_constants(profile: Profile, constants: Mapping[str, float]) -> bool:
    """Programs do not agree on the axes of an angle's second moments."""
    keys = {"A"} if profile.shape == "angle" else {"A", "I", "I_minor"}
    return all(
        math.isclose(getattr(profile.constants, key), constants[key], rel_tol=_SAME_CONSTANT)
        for key in keys & constants.keys()
    )


def _shaped(shape: str, dimensions: Mapping[str, float]) -> Profile:
    if shape in SHAPES:
        return shape_profile(shape, {key: dimensions[key] for key in SHAPES[shape]})
    # An angle has the limits of a tee, and a channel those of an I.
    if shape == "angle":
        sizes = {key: dimensions[key] for key in ("b", "h", "t")}
        shape_profile("tee", {"b": sizes["b"], "h": sizes["h"], "tw": sizes["t"], "tf": sizes["t"]})
    else:
        sizes = {key: dimensions[key] for key in SHAPES["i"]}
        shape_profile("i", sizes)
    return Profile(
        shape, "", shape, sizes | {"r": 0.0, "r_toe": 0.0}, taper=1e-9 if shape == "channel" else 0.0
    )


def _plausible(given: Mapping[str, float]) -> dict[str, float]:
    """Without zeros, and without moduli in a wrong unit: none can exceed √(A·I)."""
    constants = {key: value for key, value in given.items() if value > 0}
    for axis in ("", "_minor"):
        bound = math.sqrt(constants.get("A", 0.0) * constants.get(f"I{axis}", 0.0))
        for key in (f"W{axis}", f"Z{axis}"):
            if key in constants and not 0.05 * bound < constants[key] <= 1.01 * bound:
                del constants[key]
    return constants


def _integrated(loops: list[Array]) -> dict[str, float]:
    """J is Saint-Venant's estimate, A⁴/(40·Ip)."""
    area, centre, (I_minor, I) = moments(loops)
    if not area:
        return {}
    across, up = np.abs(np.vstack(loops) - centre).max(axis=0)
    found = {"A": area, "I": I, "I_minor": I_minor, "W": I / up, "W_minor": I_minor / across}
    return {key: float(value) for key, value in (found | {"J": area**4 / (40 * (I + I_minor))}).items()}


def moments(loops: list[Array]) -> tuple[float, Array, Array]:
    """The area, the centroid, and the two second moments about that, by Green's theorem."""
    start, end = np.vstack(loops), np.vstack([np.roll(loop, -1, axis=0) for loop in loops])
    doubled = start[:, 0] * end[:, 1] - end[:, 0] * start[:, 1]
    area = doubled.sum() / 2
    if abs(area) < 1e-12:
        return 0.0, np.zeros(2), np.zeros(2)
    centre = doubled @ (start + end) / (6 * area)
    return abs(area), centre, np.abs(doubled @ (start**2 + start * end + end**2) / 12 - area * centre**2)


def wound(loop: Array, is_hole: bool) -> Array:
    """Anticlockwise, or clockwise if it is a hole."""
    following = np.roll(loop, -1, axis=0)
    is_clockwise = loop[:, 0] @ following[:, 1] < following[:, 0] @ loop[:, 1]
    return loop if is_clockwise == is_hole else loop[::-1]
