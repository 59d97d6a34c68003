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
    "UKPFC": "PFC",
    # Hot-finished and cold-formed tubes, as British, Dutch, German and Nordic tables name them.
    **{f"HF{kind}": kind for kind in ("CHS", "SHS", "RHS")},
    **{f"{kind}CF": f"CF{kind}" for kind in ("CHS", "SHS", "RHS")},
    "QRO": "SHS",
    "RRO": "RHS",
    "VKR": "RHS",
    "KKR": "CFRHS",
}
_SQUARE_AS_RECTANGULAR = {"SHS": "RHS", "CFSHS": "CFRHS"}
# A pipe's weight counts as a number of its name. Schedules 40 and 80 are the first two, up to these bores.
_PIPE_WEIGHTS = {"STD": 1, "XXS": 3, "XS": 2}
_PIPE_SCHEDULES = {1: (40, 10), 2: (80, 8)}
# A stroke parts two metric sizes, as in 100/5, unless it is that of a proper fraction of an inch.
_STROKE = re.compile(r"([\d.]+)/([\d.]+)", re.ASCII)
# A fraction, with or without a whole part ("3-1/2", "3 1/2", "1/4"), or a decimal.
_NUMBER = re.compile(r"(?:(\d+)[- ]+)?(\d+)/([1-9]\d*)|\d+(?:\.\d*)?|\.\d+", re.ASCII)
_LONGEST = 80
# A double angle goes by the letters LL. Its first number is the leg that lies back to back.
_TWO_ANGLES = re.compile(r"^\s*2\s*X?\s*L")
_LEGS_TOGETHER = re.compile("([LS])LBB")


class Designation(NamedTuple):
    """The letters and the numbers of a name: `HE 200 B` and `heb200` are both ("HEB", (200,))."""

    letters: str
    numbers: tuple[float, ...]


def designation(name: str) -> Designation:
    text = re.sub("([¼-¾⅐-⅞])", r" \1", name[:_LONGEST])
    text = unicodedata.normalize("NFKC", text).upper().replace(",", ".").replace("\N{FRACTION SLASH}", "/")
    if "PIPE" in text:
        text = re.sub("STD|XXS|XS", lambda weight: f"X{_PIPE_WEIGHTS[weight[0]]}", text).replace("SCH", "X")
    if "HSS" not in text and not all(map(_is_inch_fraction, _STROKE.finditer(text))):
        text = text.replace("/", "X")
    together = _LEGS_TOGETHER.search(text)
    text = _TWO_ANGLES.sub("LL", _LEGS_TOGETHER.sub("", text))
    letters = re.sub("[^A-WYZ]", "", re.sub(r"MM\b|KG([/X]M)?\b", "", text))
    numbers = tuple(round(_value(match), 4) for match in _NUMBER.finditer(text))
    if together:
        letters = "LL" if letters == "L" else letters
        numbers = (*sorted(numbers[:2], reverse=together[1] == "L"), *numbers[2:])
    return Designation(_ALIASES.get(letters, letters), numbers)


def spellings(name: str) -> list[Designation]:
    """A catalogue name's own designation, then the others that the trade uses for it."""
    letters, numbers = own = designation(name)
    found = [own]
    if len(numbers) == 3 and numbers[0] == numbers[1] and letters in (*_SQUARE_AS_RECTANGULAR, "L", "LL"):
        found.append(Designation(letters, numbers[1:]))
    if letters in _SQUARE_AS_RECTANGULAR:
        found.append(Designation(_SQUARE_AS_RECTANGULAR[letters], numbers))
    if letters == "PIPE":
        bore, weight = numbers
        schedule, greatest_bore = _PIPE_SCHEDULES.get(int(weight), (0, 0))
        if bore <= greatest_bore:
            found.append(Designation(letters, (bore, schedule)))
    return found


def could_become(typed: str, name: str) -> bool:
    """Whether a name as the catalogue writes it starts with these characters, spaces and case aside."""
    return name.upper().replace(" ", "").startswith(typed.upper().replace(" ", ""))


def _is_inch_fraction(stroke: re.Match[str]) -> bool:
    numerator, denominator = stroke.groups()
    return numerator.isdigit() and denominator in ("2", "4", "8", "16") and int(numerator) < int(denominator)


def _value(match: re.Match[str]) -> float:
    whole, numerator, denominator = match.groups()
    return int(whole or 0) + int(numerator) / int(denominator) if numerator else float(match[0])
