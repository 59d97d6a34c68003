"""A section of another program: by its name, or else by its dimensions, its constants or its outline."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import RADII, SHAPES, Forming, Profile, family, find_profile, outline, shape_profile
from strutwork.catalogue.names import designation
from strutwork.errors import InputError
from strutwork.files.neutral import outlines
from strutwork.files.neutral.frame import Entry, tidy
from strutwork.files.neutral.notes import Notes
from strutwork.messages import message
from strutwork.model.sections import SECTION_CONSTANTS

# How far a table may differ from ours, by its rounding and its corner radii, and still mean that profile.
_SAME_CONSTANT = 0.06
_SAME_SIZE = 0.02
# A tapered flange is as thick as its table says only at one place, which tables do not agree on.
_SAME_TAPERED_FLANGE = 0.1
# AISC calculates a tube with this share of its nominal wall.
_DESIGN_WALL = 0.93
# The outer radius of a hot-finished tube is 1.5 walls, and that of a cold-formed one at least 2.
_HOT_CORNERS = (1.25, 1.75)
_OPEN_FAMILIES = {"angle": ("L", "L inch"), "channel": ("UPN", "UPE", "PFC", "C", "MC")}
_SIZED_BY_NAME = {"CHS": "tube", "SHS": "box", "RHS": "box", "L": "angle"}
# The least metric size. An angle with smaller numbers is named in inches.
_LEAST_MILLIMETRES = 13
_OTHER_LETTERS = (("^HFL(EQ|UE)", "L"), (r"^U(?= ?\d)", "UPN"), (r"^I(?= ?\d)", "IPN"), ("^.*: *", ""))


@dataclass
class Described:
    """What a file says of a section, in metres. `shape` and `dimensions` are as a `Profile` has them.

    `loops` are its outline, across and up its member. Where the file draws the shape otherwise than
    Strutwork does, it `is_mirrored` from side to side and then has a `turn`, in degrees, as a roll has.
    """

    profile: str = ""
    shape: str = ""
    dimensions: dict[str, float] = field(default_factory=dict)
    constants: dict[str, float] = field(default_factory=dict)
    loops: list[Array] = field(default_factory=list)
    forming: Forming | None = None
    turn: float = 0.0
    is_mirrored: bool = False


class TakenSection(NamedTuple):
    """A model's `entry`, and the `turn` about the member that stands it as the file has it.

    `points` are those of its outline, across and up the member from the centroid; none if unknown: (n, 2).
    """

    entry: Entry
    turn: float
    points: Array

    @property
    def depth(self) -> float:
        return float(np.ptp(self.points[:, 1])) if len(self.points) else 0.0

    @property
    def width(self) -> float:
        return float(np.ptp(self.points[:, 0])) if len(self.points) else 0.0


def take_section(name: str, described: Described, notes: Notes) -> TakenSection:
    """The section as a model has it. A bare outline is taken as the shape that it is, if it is any."""
    if described.loops and not described.shape:
        described = recognised(described)
    entry = section_entry(name, described, notes)
    lies_flat = "profile" in entry and _lies_flat(described)
    loops = drawn_outline(described)
    if "profile" in entry and not lies_flat:
        loops = _as_drawn(outline(find_profile(entry["profile"])), described)
    points = np.vstack(loops) if loops else np.zeros((0, 2))
    return TakenSection(entry, described.turn + 90 * lies_flat, points)


def drawn_outline(described: Described) -> list[Array]:
    """The loops of a section as the file draws them, about their centroid; none if it gives no shape."""
    described = _with_sizes_in_its_name(described)
    if described.shape and not described.loops:
        return _as_drawn(outline(shaped(described)), described)
    return [loop - outlines.moments(described.loops)[1] for loop in described.loops]


def _as_drawn(upright: list[Array], described: Described) -> list[Array]:
    return outlines.turned_by(
        outlines.mirrored(upright) if described.is_mirrored else upright, described.turn
    )


def recognised(described: Described) -> Described:
    """The section with the shape, dimensions and turn of its outline, if that is of a known shape."""
    area, _, inertia = outlines.moments(described.loops)
    if not area:
        return described
    turns = [0.0] if outlines.is_round(described.loops[0]) else outlines.square_turns(described.loops)
    if (named := named_profile(described.profile)) and named.shape == "double_angle":
        return _as_a_pair(described, named, turns)
    for is_mirrored, turn in ((each, turn) for each in (False, True) for turn in turns):
        upright = outlines.turned_by(described.loops, -turn)
        upright = outlines.mirrored(upright) if is_mirrored else upright
        for shape, measured in outlines.likely_shapes(upright):
            dimensions = {key: round(float(value), 6) for key, value in measured.items()}
            found = replace(described, shape=shape, dimensions=dimensions, turn=turn, is_mirrored=is_mirrored)
            with suppress(InputError):
                own_area, _, own_inertia = outlines.moments(outline(shaped(found)))
                is_alike = np.allclose(np.linalg.eigvalsh(own_inertia), np.linalg.eigvalsh(inertia), 0.2, 0)
                if is_alike and math.isclose(own_area, area, rel_tol=_SAME_CONSTANT):
                    return found
    return described


def _as_a_pair(described: Described, pair: Profile, turns: list[float]) -> Described:
    """The section as the double angle that it is named for, at the turn where it reaches as far each way."""

    def reach(loops: list[Array]) -> Array:
        points = np.vstack(loops) - outlines.moments(loops)[1]
        return np.array([points.min(axis=0), points.max(axis=0)])

    for turn in turns:
        upright = outlines.turned_by(described.loops, -turn)
        if np.allclose(reach(upright), reach(outline(pair)), rtol=_SAME_CONSTANT, atol=0):
            constants = {"A": outlines.moments(upright)[0]}
            if _has_constants(pair, constants):
                sizes = dict(pair.dimensions)
                return replace(described, shape=pair.shape, dimensions=sizes, turn=turn)
    return described


def section_entry(name: str, described: Described, notes: Notes) -> Entry:
    """The entry of a model file. Where a name and the rest disagree, the rest counts and a note says so."""
    constants = _plausible(described.constants)
    described = _with_forming(_with_sizes_in_its_name(described), constants)
    for profile in _catalogued(described):
        if _has_sizes(profile, described) and _has_constants(profile, constants):
            _note_what_differs(name, profile, described, notes)
            return {"profile": profile.name}
    if named_profile(described.profile):
        notes.doubt(message("sections that are not the profiles they are named for go by their sizes"), name)
    if described.shape:
        try:
            profile = shaped(described)
        except InputError as error:
            raise InputError(message("section '{name}': {reason}", name=name, reason=error)) from None
        if described.shape in SHAPES and _has_constants(profile, constants):
            _note_what_differs(name, profile, described, notes)
            return _shape_entry(profile, described.forming)
        own = {key: float(getattr(profile.constants, key)) for key in SECTION_CONSTANTS}
        constants = own if _has_constants(profile, constants) else {"J": own["J"]} | constants
    elif described.loops:
        constants = _with_outline(name, described.loops, constants, notes)
    if "A" in constants:
        notes.changed(message("sections are known by their constants alone, which no code can check"), name)
    else:
        notes.left_out(message("sections that are not in the catalogue and have no dimensions"), name)
    return constants


def outline_of(described: Described, entry: Entry) -> list[Array]:
    """The loops of a section, upright and about its centroid; none if its shape is unknown."""
    if "profile" in entry:
        return outline(find_profile(entry["profile"]))
    if (described := _with_sizes_in_its_name(described)).shape:
        return outline(shaped(described))
    return [loop - outlines.moments(described.loops)[1] for loop in described.loops]


def named_profile(name: str) -> Profile | None:
    """The catalogue's profile of a name as another program spells it."""
    upper = name.upper()
    for spelling in dict.fromkeys([upper, *(re.sub(old, new, upper) for old, new in _OTHER_LETTERS)]):
        with suppress(InputError):
            return find_profile(spelling)
    return None


def _with_sizes_in_its_name(described: Described) -> Described:
    """The section with the dimensions that the name of a tube or an angle holds, if the file gives none."""
    letters, numbers = designation(described.profile)
    shape = _SIZED_BY_NAME.get(letters.removeprefix("CF"))
    if not shape or described.shape or described.loops or len(numbers) not in (2, 2 + (shape != "tube")):
        return described
    if shape == "angle" and max(numbers) < _LEAST_MILLIMETRES:
        return described
    *sides, wall = (each / 1000 for each in numbers)
    sizes = {"d": sides[0]} if shape == "tube" else {"h": sides[0], "b": sides[-1]}
    return replace(described, shape=shape, dimensions=sizes | {"t": wall})


def _with_forming(described: Described, constants: Mapping[str, float]) -> Described:
    """The section with how it is made. One sign that a tube is cold-formed outweighs any that it is not."""
    if described.shape not in ("box", "tube"):
        return described
    sizes = described.dimensions
    named = named_profile(described.profile)
    outer = sizes.get("r") or (sizes.get("r_inner") and sizes["r_inner"] + sizes["t"]) or 0.0
    least, most = (each * sizes["t"] for each in _HOT_CORNERS)
    if (
        described.forming == "cold-formed"
        or outer > most
        or designation(described.profile).letters.startswith("CF")
        or (named and named.is_cold_formed)
        or (not outer and not described.forming and _has_cold_formed_area(described, constants))
    ):
        return replace(described, forming="cold-formed")
    is_hot = outer >= least and sizes.get("r_inner", sizes["t"]) > 0.75 * sizes["t"]
    return replace(described, forming="hot-finished") if is_hot else described


def _has_cold_formed_area(described: Described, constants: Mapping[str, float]) -> bool:
    if described.shape == "box" and "A" in constants:
        with suppress(InputError):
            hot, cold = (shaped(replace(described, forming=each)) for each in ("hot-finished", "cold-formed"))
            return abs(constants["A"] - cold.constants.A) < abs(hot.constants.A - cold.constants.A) / 2
    return False


def _catalogued(described: Described) -> Iterator[Profile]:
    """The profile of that name, and then those that the section may be by its dimensions."""
    is_cold = described.forming == "cold-formed"
    named = named_profile(described.profile)
    if named and described.shape in ("", named.shape):
        if not is_cold or named.is_cold_formed:
            yield named
        elif named.forming == "hot-finished" and (twin := named_profile(f"CF{named.name}")):
            yield twin
    # A model cannot give these shapes by their dimensions.
    for name in () if is_cold else _OPEN_FAMILIES.get(described.shape, ()):
        yield from family(name)


def _lies_flat(described: Described) -> bool:
    """Whether it has its longer side across, where the catalogue has that up."""
    sized = _with_sizes_in_its_name(described)
    return sized.shape in ("box", "angle") and sized.dimensions["b"] > sized.dimensions["h"] * (
        1 + _SAME_SIZE
    )


def _has_sizes(profile: Profile, described: Described) -> bool:
    if described.loops and not described.shape and not described.dimensions:
        return profile.shape != "double_angle" and _has_constants(
            profile, outlines.integrated(described.loops)
        )
    sizes = {key: value for key, value in described.dimensions.items() if not key.startswith("r")}
    if _lies_flat(described):
        sizes["b"], sizes["h"] = sizes["h"], sizes["b"]

    def agrees(key: str) -> bool:
        own = profile.dimensions.get(key, 0.0)
        if key == "t" and profile.family.startswith(("HSS", "Pipe")) and sizes[key] > own * (1 + _SAME_SIZE):
            own /= _DESIGN_WALL
        is_measured_taper = key == "tf" and profile.taper and described.loops
        return math.isclose(
            own, sizes[key], rel_tol=_SAME_TAPERED_FLANGE if is_measured_taper else _SAME_SIZE
        )

    return all(map(agrees, sizes))


def _has_constants(profile: Profile, constants: Mapping[str, float]) -> bool:
    """Whether a file's constants are the profile's. Programs do not agree on the axes of an angle."""
    own = {key: getattr(profile.constants, key) for key in ("A", "I", "I_minor")}
    if profile.shape == "angle":
        own = {"A": own["A"]}
    elif (
        profile.family
        and profile.shape == "box"
        and constants.get("I_minor", 0) > constants.get("I", math.inf)
    ):
        own["I"], own["I_minor"] = own["I_minor"], own["I"]
    return all(
        math.isclose(own[key], constants[key], rel_tol=_SAME_CONSTANT) for key in own.keys() & constants
    )


def _note_what_differs(name: str, profile: Profile, described: Described, notes: Notes) -> None:
    named = named_profile(described.profile)
    if named and profile.is_cold_formed and not named.is_cold_formed:
        notes.changed(message("tubes are cold-formed, as the file shows, though not named so"), name)
    if profile.forming == "hot-finished" and not described.forming:
        notes.doubt(message("tubes are taken as hot-finished by their names alone"), name)
    stated = _plausible(described.constants)
    if profile.shape != "angle" and not _lies_flat(described):
        for key, factor in (("J", 1.5), ("Z", 1.15), ("Z_minor", 1.25)):
            if key in stated and getattr(profile.constants, key) > factor * stated[key]:
                notes.doubt(
                    message("constants are the shape's, and greater than the file's"), f"{name}: {key}"
                )


def _shape_entry(profile: Profile, forming: Forming | None) -> Entry:
    entry = {"shape": profile.shape, **{key: tidy(value) for key, value in profile.dimensions.items()}}
    return entry | {"forming": forming} if forming == "hot-finished" else entry


def shaped(described: Described) -> Profile:
    """The profile of a section's shape and dimensions."""
    shape = described.shape
    given = described.dimensions
    if shape in SHAPES:
        sizes = {key: given[key] for key in SHAPES[shape]}
        radii = {key: given[key] for key in RADII.get(shape, ()) if given.get(key)}
        forming = described.forming if shape in ("box", "tube") else None
        with suppress(InputError):  # radii that cannot be are as good as none
            return shape_profile(shape, sizes | radii, forming)
        return shape_profile(shape, sizes, forming if shape == "tube" else None)
    # An angle has the limits of a tee, and a channel those of an I. A double angle is the catalogue's.
    if shape == "double_angle":
        sizes = dict(given)
    elif shape == "angle":
        sizes = {key: given[key] for key in ("b", "h", "t")}
        shape_profile("tee", {"b": sizes["b"], "h": sizes["h"], "tw": sizes["t"], "tf": sizes["t"]})
    else:
        sizes = {key: given[key] for key in SHAPES["i"]}
        shape_profile("i", sizes)
    return Profile(shape, "", shape, sizes)


def _with_outline(name: str, loops: list[Array], constants: Entry, notes: Notes) -> Entry:
    """The file's constants, and the outline's for those that it lacks."""
    own = outlines.integrated(loops)
    if own and "J" not in constants:
        notes.changed(message("torsion constants are estimated from outlines"), name)
    if own and outlines.is_skew(loops):
        notes.changed(message("sections with skew axes bend sideways as about their weakest axis"), name)
        return own | constants | {"I_minor": own["I_minor"]}
    return own | constants


def _plausible(given: Mapping[str, float]) -> dict[str, float]:
    """The constants without zeros, and without those that must be in a wrong unit.

    No modulus can exceed √(A·I), and no warping constant of a usual shape 10·I·I_minor/A.
    """
    constants = {key: value for key, value in given.items() if value > 0}
    area = constants.get("A", 0.0)
    for axis in ("", "_minor"):
        bound = math.sqrt(area * constants.get(f"I{axis}", 0.0))
        for key in (f"W{axis}", f"Z{axis}"):
            if key in constants and not 0.05 * bound < constants[key] <= 1.01 * bound:
                del constants[key]
    if not 0 < constants.get("Iw", 0.0) * area < 10 * constants.get("I", 0.0) * constants.get("I_minor", 0.0):
        constants.pop("Iw", None)
    return constants
