"""The tables of rolled and hollow profiles, and finding a profile in them."""

import csv
import difflib
import math
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from strutwork.catalogue.constants import LENGTH_POWERS
from strutwork.catalogue.names import Designation, could_become, designation, spellings
from strutwork.catalogue.profile import Profile
from strutwork.errors import InputError

MILLIMETRE, INCH = 0.001, 0.0254


class _Table(NamedTuple):
    shape: str
    description: str
    unit: float = MILLIMETRE


_TABLES = {
    "IPE": _Table("i", "European I beams"),
    "IPN": _Table("i", "European I beams with tapered flanges"),
    "HEA": _Table("i", "European wide flanges, light"),
    "HEB": _Table("i", "European wide flanges"),
    "HEM": _Table("i", "European wide flanges, heavy"),
    "UPN": _Table("channel", "European channels with tapered flanges"),
    "UB": _Table("i", "British universal beams"),
    "UC": _Table("i", "British universal columns"),
    "W": _Table("i", "AISC wide flanges", INCH),
    "HSS": _Table("box", "AISC square and rectangular hollow sections", INCH),
    "HSS round": _Table("tube", "AISC round hollow sections", INCH),
    "CHS": _Table("tube", "Circular hollow sections, hot-finished"),
    "SHS": _Table("box", "Square hollow sections, hot-finished"),
    "RHS": _Table("box", "Rectangular hollow sections, hot-finished"),
    "L": _Table("angle", "European angles, equal and unequal"),
}
FAMILIES: dict[str, str] = {name: table.description for name, table in _TABLES.items()}


def family(name: str) -> tuple[Profile, ...]:
    """The profiles of a family, the lightest first."""
    for known in FAMILIES:
        if designation(known) == designation(name):
            return _by_weight(known)
    raise InputError(f"There is no family of profiles '{name}'. Known: {', '.join(FAMILIES)}.")


def find_profile(name: str) -> Profile:
    """The profile of this name, however it is typed: `ipe300`, `HE 200 B`, `W12X26`."""
    wanted = designation(name)
    for known in _families_lettered(wanted.letters):
        if profile := _index(known).get(wanted):
            return profile
    raise InputError(f"There is no profile '{name}' in the catalogue.{_suggestion(wanted)}")


def search(text: str) -> list[Profile]:
    """The profiles that a name typed this far could become; a whole name's own profile comes first."""
    typed = designation(text)
    names = (
        _families_lettered(typed.letters)
        if typed.letters in FAMILIES
        else [name for name in FAMILIES if designation(name).letters.startswith(typed.letters)]
    )
    whole = [_index(name)[typed] for name in names if typed in _index(name)]
    begun = [
        profile
        for name in names
        for spelling, profile in _index(name).items()
        if could_become(text, profile.name)
        or (spelling.letters.startswith(typed.letters[:3]) and _begins_with(spelling.numbers, typed.numbers))
    ]
    return list({profile.name: profile for profile in whole + begun}.values())


def _begins_with(numbers: tuple[float, ...], typed: tuple[float, ...]) -> bool:
    if not typed or len(typed) > len(numbers):
        return not typed
    last = len(typed) - 1
    return numbers[:last] == typed[:last] and f"{numbers[last]:g}".startswith(f"{typed[last]:g}")


def _families_lettered(letters: str) -> list[str]:
    also = {"HSS": ["HSS round"], "RHS": ["SHS"]}
    return [letters, *also.get(letters, [])] if letters in FAMILIES else []


def _suggestion(wanted: Designation) -> str:
    swapped = [name for name in FAMILIES if sorted(name) == sorted(wanted.letters)]
    letters = (
        _families_lettered(wanted.letters)
        or swapped
        or difflib.get_close_matches(wanted.letters, FAMILIES, n=1, cutoff=0.5)
    )
    if not letters:
        return f" Its families are {', '.join(FAMILIES)}."

    def distance(spelling: Designation) -> float:
        pairs = zip(sorted(spelling.numbers)[::-1], sorted(wanted.numbers)[::-1], strict=False)
        return sum(abs(math.log(own / max(typed, 1e-9))) for own, typed in pairs)

    index = {key: each for name in _families_lettered(letters[0]) for key, each in _index(name).items()}
    closest = list(dict.fromkeys(index[spelling].name for spelling in sorted(index, key=distance)))[:3]
    return f" The nearest are {', '.join(closest)}."


@cache
def _profiles(name: str) -> tuple[Profile, ...]:
    shape, _, unit = _TABLES[name]
    table = files("strutwork.catalogue") / "tables" / f"{name.lower().replace(' ', '-')}.csv"
    lines = [line for line in table.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    profiles = []
    for row in csv.DictReader(lines):
        title, taper = row.pop("name"), float(row.pop("taper", 0))
        dimensions = {key: float(row[key]) * unit for key in row if key.islower()}
        constants = {key: float(row[key]) * unit ** LENGTH_POWERS[key] for key in row if key in LENGTH_POWERS}
        profiles.append(Profile(title, name, shape, dimensions, taper, constants))
    return tuple(profiles)


@cache
def _by_weight(name: str) -> tuple[Profile, ...]:
    return tuple(sorted(_profiles(name), key=lambda profile: profile.constants.A))


@cache
def _index(name: str) -> dict[Designation, Profile]:
    return {spelling: profile for profile in _profiles(name) for spelling in spellings(profile.name)}
