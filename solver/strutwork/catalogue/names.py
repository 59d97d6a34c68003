"""Profile names, reduced to what matters, so that they match however they are typed."""

import re
import unicodedata
from typing import NamedTuple

_ALIASES = {
    "INP": "IPN",
    "UNP": "UPN",
    "UKB": "UB",
    "UKC": "UC",
    "EA": "L",
    "UA": "L",
    "RSA": "L",
    "LNP": "L",
    "ANGLE": "L",
}
# A fraction, with or without a whole part ("3-1/2", "3 1/2", "1/4"), or a decimal.
_NUMBER = re.compile(r"(?:(\d+)[- ]+)?(\d+)/([1-9]\d*)|\d+(?:\.\d*)?|\.\d+", re.ASCII)
_LONGEST = 80


class Designation(NamedTuple):
    """The letters and the numbers of a name: `HE 200 B` and `heb200` are both ("HEB", (200,))."""

    letters: str
    numbers: tuple[float, ...]


def designation(name: str) -> Designation:
    text = re.sub("([¼-¾⅐-⅞])", r" \1", name[:_LONGEST])
    text = unicodedata.normalize("NFKC", text).upper().replace(",", ".").replace("\N{FRACTION SLASH}", "/")
    if "HSS" not in text:
        text = text.replace("/", "X")  # only inch sizes have fractions
    letters = re.sub("[^A-WYZ]", "", re.sub(r"MM\b|KG(/M)?\b", "", text))
    numbers = tuple(round(_value(match), 4) for match in _NUMBER.finditer(text))
    return Designation(_ALIASES.get(letters, letters), numbers)


def spellings(name: str) -> list[Designation]:
    """A catalogue name's own designation, then the others that the trade uses for it."""
    letters, numbers = own = designation(name)
    others = []
    if len(numbers) == 3 and letters in ("SHS", "RHS", "HSS", "L"):
        depth, width, wall = numbers
        if depth == width and letters in ("SHS", "L"):
            others.append(Designation(letters, (depth, wall)))
        if letters == "SHS":
            others.append(Designation("RHS", numbers))
    return [own, *others]


def could_become(typed: str, name: str) -> bool:
    """Whether a name as the catalogue writes it starts with these characters, spaces and case aside."""
    return name.upper().replace(" ", "").startswith(typed.upper().replace(" ", ""))


def _value(match: re.Match[str]) -> float:
    whole, numerator, denominator = match.groups()
    return int(whole or 0) + int(numerator) / int(denominator) if numerator else float(match[0])
