"""Physical dimensions, a model's system of units, and quantities written as text."""

import itertools
import math
import re
import unicodedata
from dataclasses import dataclass

from strutwork.errors import InputError, nearest
from strutwork.numerals import read_number
from strutwork.templates import Message, message

STANDARD_GRAVITY = 9.80665
_INCH, _POUND = 0.0254, 0.45359237
_POUND_FORCE = _POUND * STANDARD_GRAVITY

LENGTH_UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": _INCH, "ft": 12 * _INCH}
FORCE_UNITS = {"N": 1.0, "kN": 1e3, "MN": 1e6, "lbf": _POUND_FORCE, "kip": 1e3 * _POUND_FORCE}


@dataclass(frozen=True)
class Dimension:
    """A kind of quantity, by the powers of the base quantities in it."""

    name: str
    length: int = 0
    force: int = 0
    time: int = 0
    temperature: int = 0

    @property
    def noun(self) -> str:
        """The name, as a message that can be translated."""
        return Message(self.name, {})

    @property
    def powers(self) -> tuple[int, ...]:
        return self.length, self.force, self.time, self.temperature


RATIO = Dimension("a plain number")
ANGLE = Dimension("an angle")  # degrees where no unit is given
ROTATION = Dimension("a rotation")  # radians where no unit is given
LENGTH = Dimension("a length", length=1)
DISPLACEMENT = Dimension("a displacement", length=1)  # a length that is shown in a smaller unit
AREA = Dimension("an area", length=2)
SECTION_MODULUS = Dimension("a section modulus", length=3)
SECOND_MOMENT = Dimension("a second moment of area", length=4)
WARPING_CONSTANT = Dimension("a warping constant", length=6)
FORCE = Dimension("a force", force=1)
MOMENT = Dimension("a moment", length=1, force=1)
BIMOMENT = Dimension("a bimoment", length=2, force=1)
ENERGY = Dimension("an energy", length=1, force=1)
LINE_LOAD = Dimension("a force per length", length=-1, force=1)
STRESS = Dimension("a stress", length=-2, force=1)
MASS = Dimension("a mass", length=-1, force=1, time=2)
DENSITY = Dimension("a density", length=-4, force=1, time=2)
TIME = Dimension("a time", time=1)
FREQUENCY = Dimension("a frequency", time=-1)
VELOCITY = Dimension("a velocity", length=1, time=-1)
ACCELERATION = Dimension("an acceleration", length=1, time=-2)
TEMPERATURE = Dimension("a change of temperature", temperature=1)
GRADIENT = Dimension("a temperature gradient", length=-1, temperature=1)
EXPANSION = Dimension("a coefficient of expansion", temperature=-1)

_NAMED = {each.powers: each for each in reversed(list(globals().values())) if isinstance(each, Dimension)}
_PSI = _POUND_FORCE / _INCH**2
_SIZES_IN_SI = (
    (LENGTH, {**LENGTH_UNITS, "km": 1e3, "dm": 0.1, "μm": 1e-6, "um": 1e-6, '"': _INCH, "'": 12 * _INCH}),
    (MASS, {"kg": 1.0, "g": 1e-3, "t": 1e3, "lb": _POUND, "lbs": _POUND, "slug": _POUND_FORCE / 12 / _INCH}),
    (FORCE, {**FORCE_UNITS, "mN": 1e-3, "daN": 10.0, "kgf": STANDARD_GRAVITY, "tf": 1e3 * STANDARD_GRAVITY}),
    (FORCE, {"lb": _POUND_FORCE, "lbs": _POUND_FORCE, "kips": FORCE_UNITS["kip"]}),
    (MOMENT, {"Nm": 1.0, "kNm": 1e3, "MNm": 1e6, "Nmm": 1e-3, "kNcm": 10.0}),
    (LINE_LOAD, {"plf": _POUND_FORCE / 12 / _INCH, "klf": 1e3 * _POUND_FORCE / 12 / _INCH}),
    (STRESS, {"Pa": 1.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "psi": _PSI, "ksi": 1e3 * _PSI}),
    (STRESS, {"psf": _PSI / 144, "ksf": 1e3 * _PSI / 144}),
    (DENSITY, {"pcf": _POUND / (12 * _INCH) ** 3}),
    (TIME, {"s": 1.0, "ms": 1e-3, "min": 60.0, "h": 3600.0}),
    (VELOCITY, {"mph": 0.44704, "kph": 1 / 3.6, "knots": 1852 / 3600}),
    (FREQUENCY, {"Hz": 1.0}),
    (ACCELERATION, {"g": STANDARD_GRAVITY}),
    (TEMPERATURE, {"K": 1.0, "°C": 1.0, "degC": 1.0, "C": 1.0, "°F": 5 / 9, "degF": 5 / 9, "F": 5 / 9}),
    (RATIO, {"rad": 1.0, "mrad": 1e-3, "deg": math.pi / 180, "°": math.pi / 180, "%": 0.01, "1": 1.0}),
)
_SYMBOLS = [symbol for _, sizes in _SIZES_IN_SI for symbol in sizes]
_NUMBER = re.compile(r"[+-]?(?:[0-9][0-9.,]*|[.,][0-9]+)(?:[eEdD][+-]?[0-9]+)?")
_FACTOR = re.compile(r"(1|[^0-9^]+)\^?(-?[0-9])?")
_SUPERSCRIPTS = {1: "", 2: "²", 3: "³", 4: "⁴", 6: "⁶"}


@dataclass(frozen=True)
class Units:
    """A consistent system: this length, this force, seconds and kelvins."""

    length: str
    force: str

    def si(self, dimension: Dimension) -> float:
        """The size in SI of this system's unit of `dimension`."""
        if dimension is ANGLE:
            return math.pi / 180
        return LENGTH_UNITS[self.length] ** dimension.length * FORCE_UNITS[self.force] ** dimension.force

    @property
    def trade_mass(self) -> tuple[str, float]:
        """The unit that steel is ordered in where these units are used, and its size in kg."""
        return ("lb", _POUND) if self.force in ("kip", "lbf") else ("kg", 1.0)

    def symbol(self, dimension: Dimension) -> str:
        """This system's unit of `dimension`, such as "kN·m"."""
        if not any(dimension.powers):
            return {ANGLE: "°", ROTATION: "rad"}.get(dimension, "")
        if dimension == FREQUENCY:
            return "Hz"
        factors = (
            (self.force, dimension.force),
            (self.length, dimension.length),
            ("s", dimension.time),
            ("K", dimension.temperature),
        )
        above = "·".join(unit + _SUPERSCRIPTS[power] for unit, power in factors if power > 0)
        below = "".join(f"/{unit}{_SUPERSCRIPTS[-power]}" for unit, power in factors if power < 0)
        return (above or "1") + below

    def read(self, text: str, dimension: Dimension) -> float:
        """A quantity such as "210 GPa" or "0,3 m", in this system. A bare number stays as it is."""
        plain = _plain(text)
        match = _NUMBER.match(plain)
        if not match or len(plain) > 80:
            raise InputError(
                message(
                    "expected {wanted}, but '{text}' is not a number", wanted=dimension.noun, text=text[:80]
                )
            )
        value = read_number(match[0])
        unit = plain[match.end() :].strip()
        if not unit:
            return value
        readings = _readings(unit)
        for powers, size in readings:
            if powers == dimension.powers:
                return value * size / self.si(dimension)
        found = _NAMED.get(readings[0][0], Dimension("something else"))
        raise InputError(
            message(
                "expected {wanted}, but '{text}' is {found}",
                wanted=dimension.noun,
                text=text,
                found=found.noun,
            )
        )


def _plain(text: str) -> str:
    """The text without superscripts, typographic minus signs and odd spaces."""
    powers_marked = re.sub("(?<=[0-9])(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁻])", "^", text.replace("º", "°"))
    return re.sub("[−–]", "-", unicodedata.normalize("NFKC", powers_marked)).strip()


def _readings(unit: str) -> list[tuple[tuple[int, ...], float]]:
    """The meanings that a compound unit may have, as powers and size in SI: a pound is a mass or a force."""
    factors: list[list[tuple[Dimension, float, int]]] = []
    for position, side in enumerate(unit.split("/")):
        for word in re.split(r"[\s*·⋅.()]+|-(?=[^0-9])", side.replace("**", "^")):
            if not word:
                continue
            if not (match := _FACTOR.fullmatch(word)) or len(factors) > 5:
                raise InputError(message("'{unit}' is not a unit", unit=unit))
            power = int(match[2] or 1) * (-1 if position else 1)
            factors.append([(dimension, size, power) for dimension, size in _meanings(match[1])])
    return [
        (
            tuple(sum(dimension.powers[base] * power for dimension, _, power in choice) for base in range(4)),
            math.prod(size**power for _, size, power in choice),
        )
        for choice in itertools.product(*factors)
    ]


def _meanings(symbol: str) -> list[tuple[Dimension, float]]:
    alike = {symbol} if symbol in _SYMBOLS else {each for each in _SYMBOLS if each.lower() == symbol.lower()}
    if len(alike) != 1:
        raise InputError(
            message("unknown unit '{symbol}'.{nearest}", symbol=symbol, nearest=nearest(symbol, _SYMBOLS))
        )
    known = alike.pop()
    return [(dimension, sizes[known]) for dimension, sizes in _SIZES_IN_SI if known in sizes]
