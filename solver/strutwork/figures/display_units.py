"""The units that results are shown in, and how numbers are written."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto

from strutwork.units import FORCE_UNITS, LENGTH_UNITS, STRESS, Units


def mark(text: str) -> str:
    """Lists a literal for the translators, where `Converter.tr` can only be applied to it later."""
    return text


class Measure(Enum):
    """What a number is. Finer than a dimension: a span is given in metres and its sag in millimetres."""

    NUMBER = auto()
    LENGTH = auto()
    DISPLACEMENT = auto()
    ROTATION = auto()
    FORCE = auto()
    LINE_LOAD = auto()
    MOMENT = auto()
    STRESS = auto()
    ENERGY = auto()
    TIME = auto()


@dataclass(frozen=True)
class Unit:
    symbol: str
    size: float


@dataclass(frozen=True)
class DisplayUnits:
    """The user's units and language. Moments, line loads and energies follow from `length` and `force`."""

    length: str = "m"
    force: str = "kN"
    displacement: str = "mm"
    decimal_point: str = "."
    translate: Callable[[str], str] = str

    def in_si(self) -> Mapping[Measure, Unit]:
        metres, newtons = LENGTH_UNITS[self.length], FORCE_UNITS[self.force]
        moment = Unit(f"{self.force}·{self.length}", newtons * metres)
        imperial = self.force in ("lbf", "kip")
        stress = Unit("ksi", Units("in", "kip").si(STRESS)) if imperial else Unit("MPa", 1e6)
        return {
            Measure.NUMBER: Unit("", 1.0),
            Measure.LENGTH: Unit(self.length, metres),
            Measure.DISPLACEMENT: Unit(self.displacement, LENGTH_UNITS[self.displacement]),
            Measure.ROTATION: Unit("rad", 1.0),
            Measure.FORCE: Unit(self.force, newtons),
            Measure.LINE_LOAD: Unit(f"{self.force}/{self.length}", newtons / metres),
            Measure.MOMENT: moment,
            Measure.STRESS: stress,
            Measure.ENERGY: moment,
            Measure.TIME: Unit("s", 1.0),
        }

    def number(self, value: float, digits: int = 4) -> str:
        """`value` to so many significant digits, with an exponent only where it is very large or small."""
        if value == 0 or not math.isfinite(value):
            return "0" if value == 0 else "–" if math.isnan(value) else "∞" if value > 0 else "−∞"
        exponent = math.floor(math.log10(abs(value)))
        if -4 <= exponent < 7:
            text = f"{value:.{max(digits - 1 - exponent, 0)}f}"
            text = text.rstrip("0").rstrip(".") if "." in text else text
        else:
            text = f"{value:.{digits}g}"
        return text.replace("-", "−").replace(".", self.decimal_point)


METRIC = DisplayUnits("m", "kN", "mm")
IMPERIAL = DisplayUnits("ft", "kip", "in")


class Converter:
    """Turns a model's numbers into the user's units. By default only stresses change, to MPa or ksi."""

    def __init__(self, units: Units, shown: DisplayUnits | None = None) -> None:
        own = DisplayUnits(units.length, units.force, units.length)
        self.shown = shown or own
        self.tr = self.shown.translate
        self._units = self.shown.in_si()
        stress = replace(self._units[Measure.STRESS], size=units.si(STRESS))
        self._own = {**own.in_si(), Measure.STRESS: stress}

    def factor(self, measure: Measure) -> float:
        return self._own[measure].size / self._units[measure].size

    def symbol(self, measure: Measure) -> str:
        return self._units[measure].symbol

    def heading(self, title: str, measure: Measure) -> str:
        """Such as "M (kN·m)"."""
        return f"{title} ({symbol})" if (symbol := self.symbol(measure)) else title

    def number(self, value: float, measure: Measure = Measure.NUMBER, digits: int = 4) -> str:
        return self.shown.number(value * self.factor(measure), digits)

    def text(self, value: float, measure: Measure) -> str:
        """Such as "12.5 kN"."""
        return f"{self.number(value, measure)} {self.symbol(measure)}".rstrip()
