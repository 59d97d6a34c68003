"""The tables of rolled and hollow profiles, and finding a profile in them."""

import csv
import difflib
import math
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from strutwork.catalogue.constants import LENGTH_POWERS
from strutwork.catalogue.double_angles import pairs_of, with_gap
from strutwork.catalogue.names import Designation, could_become, designation, spellings
from strutwork.catalogue.profile import Forming, Profile
from strutwork.errors import InputError
from strutwork.messages import message

MILLIMETRE = 0.001
INCH = 0.0254
_TABULATED_POWERS = LENGTH_POWERS | {"Iw": 6}
# A hint names a profile only if each number of its name is within this factor of what was typed.
_NEAR = 1.3


class _Table(NamedTuple):
    """A family's table. `letters` are those that its names go by, where they are not just its own name."""

    shape: str
    description: str
    unit: float = MILLIMETRE
    forming: Forming = "rolled"
    letters: tuple[str, ...] = ()


_TABLES = {
    "IPE": _Table("i", "European I beams"),
    "IPN": _Table("i", "European I beams with tapered flanges"),
    "HEA": _Table("i", "European wide flanges, light"),
    "HEB": _Table("i", "European wide flanges"),
    "HEM": _Table("i", "European wide flanges, heavy"),
    "UPN": _Table("channel", "European channels with tapered flanges"),
    "UPE": _Table("channel", "European channels with parallel flanges"),
    "UB": _Table("i", "British universal beams"),
    "UC": _Table("i", "British universal columns"),
    "PFC": _Table("channel", "British channels with parallel flanges"),
    "CHS": _Table("tube", "Circular hollow sections, hot-finished", forming="hot-finished"),
    "SHS": _Table("box", "Square hollow sections, hot-finished", MILLIMETRE, "hot-finished", ("SHS", "RHS")),
    "RHS": _Table("box", "Rectangular hollow sections, hot-finished", forming="hot-finished"),
    "CFCHS": _Table("tube", "Circular hollow sections, cold-formed", forming="cold-formed"),
    "CFSHS": _Table(
        "box", "Square hollow sections, cold-formed", MILLIMETRE, "cold-formed", ("CFSHS", "CFRHS")
    ),
    "CFRHS": _Table("box", "Rectangular hollow sections, cold-formed", forming="cold-formed"),
    "L": _Table("angle", "European angles, equal and unequal"),
    "2L": _Table("double_angle", "European angles, back to back"),
    "W": _Table("i", "AISC wide flanges", INCH),
    "HP": _Table("i", "AISC bearing piles", INCH),
    "WT": _Table("tee", "AISC tees, cut from wide flanges", INCH),
    "C": _Table("channel", "AISC standard channels", INCH),
    "MC": _Table("channel", "AISC miscellaneous channels", INCH),
    "L inch": _Table("angle", "AISC angles, equal and unequal", INCH, letters=("L",)),
    "2L inch": _Table("double_angle", "AISC angles, back to back", INCH, letters=("LL",)),
    "HSS": _Table("box", "AISC square and rectangular hollow sections", INCH, "cold-formed"),
    "HSS round": _Table("tube", "AISC round hollow sections", INCH, "cold-formed", ("HSS",)),
    "Pipe": _Table("tube", "AISC pipes: standard, extra and double extra strong", INCH, "cold-formed"),
}
FAMILIES: dict[str, str] = {name: table.description for name, table in _TABLES.items()}
_BY_LETTERS = {designation(name).letters: name for name in FAMILIES}


def family(name: str) -> tuple[Profile, ...]:
    """The profiles of a family, the lightest first."""
    letters, numbers = designation(name)
    if numbers or letters not in _BY_LETTERS:
        raise InputError(
            message(
                "There is no family of profiles '{name}'. Known: {names}.",
                name=name,
                names=", ".join(FAMILIES),
            )
        )
    return _by_weight(_BY_LETTERS[letters])


def family_sizes() -> dict[str, int]:
    """How many profiles each family has. Unlike `family`, this integrates no outline."""
    return {name: len(_profiles(name)) for name in FAMILIES}


def find_profile(name: str) -> Profile:
    """The profile of this name, however it is typed: `ipe300`, `HE 200 B`, `W12X26`, `W310x38.7`."""
    wanted = designation(name)
    for profile in _designated(wanted):
        return profile
    raise InputError(
        message("There is no profile '{name}' in the catalogue.{hint}", name=name, hint=_hint(wanted))
    )


def search(text: str) -> list[Profile]:
    """The profiles that a name typed this far could become; a whole name's own profile comes first."""
    typed = designation(text)
    lettered = _families_lettered(typed.letters)
    whole = list(_designated(typed))
    # Until a space or a number follows, C may yet become CHS.
    is_settled = lettered and not text.isalpha()
    begun = [
        profile
        for name in (lettered if is_settled else _families_begun(typed.letters))
        for spelling, profile in _index(name).items()
        if could_become(text, profile.name) or _begins_with(spelling.numbers, typed.numbers)
    ]
    return list({profile.name: profile for profile in whole + begun}.values())


def _designated(wanted: Designation) -> Iterator[Profile]:
    """The profiles of just this name. A double angle's may have a fourth number, which is its gap."""
    for name in _families_lettered(wanted.letters):
        table = _TABLES[name]
        if table.shape == "double_angle" and len(wanted.numbers) == 4:
            *sizes, gap = wanted.numbers
            pair = _index(name).get(Designation(wanted.letters, tuple(sizes)))
            if pair and gap <= min(sizes[:2]):
                yield with_gap(pair, gap, table.unit)
        elif profile := _index(name).get(wanted):
            yield profile


def _begins_with(numbers: tuple[float, ...], typed: tuple[float, ...]) -> bool:
    if not typed or len(typed) > len(numbers):
        return not typed
    last = len(typed) - 1
    return numbers[:last] == typed[:last] and f"{numbers[last]:g}".startswith(f"{typed[last]:g}")


def _families_lettered(letters: str) -> list[str]:
    """The families whose profiles go by these letters. The family of that very name comes first."""
    own = [_BY_LETTERS[letters]] if letters in _BY_LETTERS else []
    others = [name for name, table in _TABLES.items() if letters in table.letters]
    return list(dict.fromkeys(own + others))


def _families_begun(letters: str) -> list[str]:
    """The families that go by these letters, and then those whose names begin with them."""
    begun = [name for own, name in _BY_LETTERS.items() if own.startswith(letters)]
    return list(dict.fromkeys(_families_lettered(letters) + begun))


def _hint(wanted: Designation) -> str:
    """The nearest profiles, if any is near. Otherwise the range of the family, or the list of families."""
    transposed = [letters for letters in _BY_LETTERS if sorted(letters) == sorted(wanted.letters)]
    similar = difflib.get_close_matches(wanted.letters, _BY_LETTERS, n=1, cutoff=0.7)
    names = _families_lettered(wanted.letters) or [_BY_LETTERS[each] for each in transposed or similar]
    if not names:
        return message(" Its families are {names}.", names=", ".join(FAMILIES))
    near = [
        (sum(misses), profile)
        for name in names
        for spelling, profile in _index(name).items()
        if (misses := _misses(spelling.numbers, wanted.numbers, profile)) and max(misses) <= math.log(_NEAR)
    ]
    near.sort(key=lambda each: each[0])
    if nearest := list(dict.fromkeys(_both_names(profile) for _, profile in near))[:3]:
        return message(" The nearest are {names}.", names=", ".join(nearest))
    smallest, *_, largest = _profiles(names[0])
    return message(
        " The family {family} runs from {smallest} to {largest}.",
        family=names[0],
        smallest=smallest.name,
        largest=largest.name,
    )


def _misses(own: tuple[float, ...], typed: tuple[float, ...], profile: Profile) -> list[float]:
    """The logarithm of the factor by which each typed number misses. Sides may be typed in either order."""
    if not 0 < len(typed) <= len(own):
        return []
    if profile.shape in ("box", "angle"):
        typed = tuple(sorted(typed, reverse=True))
    return [abs(math.log(one / max(other, 1e-9))) for one, other in zip(own, typed, strict=False)]


def _both_names(profile: Profile) -> str:
    return f"{profile.name} ({profile.metric_name})" if profile.metric_name else profile.name


@cache
def _profiles(name: str) -> tuple[Profile, ...]:
    table = _TABLES[name]
    if table.shape == "double_angle":
        return tuple(pair for angle in _profiles(name.removeprefix("2")) for pair in pairs_of(angle))
    path = files("strutwork.catalogue") / "tables" / f"{name.lower().replace(' ', '-')}.csv"
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    return tuple(_profile(name, table, row) for row in csv.DictReader(lines))


def _profile(family_name: str, table: _Table, row: dict[str, str]) -> Profile:
    name = row.pop("name")
    metric_name = row.pop("metric", "")
    taper = float(row.pop("taper", 0))
    dimensions = {key: float(row[key]) * table.unit for key in row if key.islower()}
    constants = {
        key: float(row[key]) * table.unit**power for key, power in _TABULATED_POWERS.items() if key in row
    }
    return Profile(name, family_name, table.shape, dimensions, taper, constants, table.forming, metric_name)


@cache
def _by_weight(name: str) -> tuple[Profile, ...]:
    return tuple(sorted(_profiles(name), key=lambda profile: profile.constants.A))


@cache
def _index(name: str) -> dict[Designation, Profile]:
    return {
        spelling: profile
        for profile in _profiles(name)
        for each in filter(None, (profile.name, profile.metric_name))
        for spelling in spellings(each)
    }
