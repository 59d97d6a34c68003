"""The units that results are shown in, and how numbers are written."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from strutwork.messages import Message
from strutwork.numerals import write_number
from strutwork.units import (
    AREA,
    DENSITY,
    DISPLACEMENT,
    FREQUENCY,
    MASS,
    RATIO,
    SECOND_MOMENT,
    SECTION_MODULUS,
    STRESS,
    Dimension,
    Units,
)

_SMALL_SIZES = (DISPLACEMENT, AREA, SECTION_MODULUS, SECOND_MOMENT)
_METRIC = {STRESS: ("MPa", 1e6), MASS: ("kg", 1.0), DENSITY: ("kg/m³", 1.0)}
_IMPERIAL = {
    STRESS: ("ksi", Units("in", "kip").si(STRESS)),
    MASS: ("lb", Units("m", "N").read("1 lb", MASS)),
    DENSITY: ("lb/ft³", Units("m", "N").read("1 lb/ft3", DENSITY)),
}


def mark(text: str) -> str:
    """Lists a literal for the translators, where `Converter.tr` can only be applied to it later."""
    return text


@dataclass(frozen=True)
class DisplayUnits:
    """The user's units and language. A span is in `length`; its sag and its section are in `displacement`."""

    length: str = "m"
    force: str = "kN"
    displacement: str = "mm"
    decimal_point: str = "."
    translate: Callable[[str], str] = str

    def unit(self, dimension: Dimension) -> tuple[str, float]:
        """The symbol of the unit for a dimension, and its size in SI."""
        named = {FREQUENCY: ("Hz", 1.0), **(_IMPERIAL if self.force in ("lbf", "kip") else _METRIC)}
        system = Units(self.displacement if dimension in _SMALL_SIZES else self.length, self.force)
        return named.get(dimension) or (system.symbol(dimension), system.si(dimension))

    def number(self, value: float, digits: int = 4) -> str:
        """`value` to so many significant digits, with an exponent only where it is very large or small."""
        if not math.isfinite(value):
            return "–" if math.isnan(value) else "∞" if value > 0 else "−∞"
        text = write_number(value, digits, largest=1e7)
        return text.replace("-", "−").replace(".", self.decimal_point)


METRIC = DisplayUnits("m", "kN", "mm")
IMPERIAL = DisplayUnits("ft", "kip", "in")


class Converter:
    """Turns a model's numbers into the user's units. By default, lengths and forces keep theirs."""

    def __init__(self, units: Units, shown: DisplayUnits | None = None) -> None:
        self._units = units
        self.shown = shown or DisplayUnits(units.length, units.force, units.length)
        self.tr = self.shown.translate
        self._unit = cache(self.shown.unit)

    def factor(self, dimension: Dimension) -> float:
        return self._units.si(dimension) / self._unit(dimension)[1]

    def symbol(self, dimension: Dimension) -> str:
        return self._unit(dimension)[0]

    def heading(self, title: str, dimension: Dimension) -> str:
        """Such as "M (kN·m)"."""
        return f"{title} ({symbol})" if (symbol := self.symbol(dimension)) else title

    def number(self, value: float, dimension: Dimension = RATIO, digits: int = 4) -> str:
        return self.shown.number(value * self.factor(dimension), digits)

    def local(self, numeral: str) -> str:
        """A written number with the user's decimal point."""
        return numeral.replace(".", self.shown.decimal_point)

    def text(self, value: float, dimension: Dimension) -> str:
        """Such as "12.5 kN"."""
        return f"{self.number(value, dimension)} {self.symbol(dimension)}".rstrip()

    def pressure_unit(self) -> tuple[str, float]:
        """The symbol of a load per area, which is too small for the unit of stresses, and its size in Pa."""
        symbol, size = self._unit(STRESS)
        return ("psf", size / 144_000) if symbol == "ksi" else ("kN/m²", 1000.0)

    def pressure(self, value: float) -> str:
        """Such as "0.72 kN/m²"."""
        symbol, size = self.pressure_unit()
        return f"{self.number(value * self._units.si(STRESS) / size)} {symbol}"

    def translated(self, text: str) -> str:
        """A message of the solver, in the user's language."""
        return text.translated(self.tr) if isinstance(text, Message) else text
