"""The kinds of quantity that a panel asks for, and the unit in which a designer expects each."""

import math
from dataclasses import dataclass

_INCH = 0.0254
_FOOT = 12 * _INCH
_POUND = 0.45359237
_KIP = 1000 * 9.80665 * _POUND


@dataclass(frozen=True)
class Unit:
    symbol: str
    size: float

    def format(self, value: float, digits: int = 6) -> str:
        return f"{number_text(value / self.size, digits)} {self.symbol}".rstrip()


@dataclass(frozen=True)
class Measure:
    """A kind of quantity. Panels hold its values in SI units, but angles in degrees."""

    si: str
    metric: Unit
    imperial: Unit

    def unit(self, imperial: bool) -> Unit:
        return self.imperial if imperial else self.metric


def number_text(value: float, digits: int = 6) -> str:
    """`value` to so many significant digits, with an exponent only where it is very large or small."""
    if value and 1e-5 <= abs(value) < 1e10:
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
        text = f"{value:.{decimals}f}"
        return text.rstrip("0").rstrip(".") if decimals else text
    return f"{value + 0.0:.{digits}g}"


def _everywhere(symbol: str) -> Measure:
    return Measure(symbol, Unit(symbol, 1), Unit(symbol, 1))


NUMBER = _everywhere("")
ANGLE = _everywhere("°")
TIME = _everywhere("s")
FREQUENCY = _everywhere("Hz")
TEMPERATURE = _everywhere("K")
EXPANSION = _everywhere("1/K")
LENGTH = Measure("m", Unit("m", 1), Unit("ft", _FOOT))
SIZE = Measure("m", Unit("mm", 1e-3), Unit("in", _INCH))
AREA = Measure("m²", Unit("cm²", 1e-4), Unit("in²", _INCH**2))
MODULUS = Measure("m³", Unit("cm³", 1e-6), Unit("in³", _INCH**3))
INERTIA = Measure("m⁴", Unit("cm⁴", 1e-8), Unit("in⁴", _INCH**4))
FORCE = Measure("N", Unit("kN", 1e3), Unit("kip", _KIP))
MOMENT = Measure("N·m", Unit("kN·m", 1e3), Unit("kip·ft", _KIP * _FOOT))
LINE_LOAD = Measure("N/m", Unit("kN/m", 1e3), Unit("kip/ft", _KIP / _FOOT))
STIFFNESS = Measure("N/m", Unit("kN/m", 1e3), Unit("kip/in", _KIP / _INCH))
PRESSURE = Measure("Pa", Unit("kN/m²", 1e3), Unit("lbf/ft²", _KIP / 1000 / _FOOT**2))
STRESS = Measure("Pa", Unit("MPa", 1e6), Unit("ksi", _KIP / _INCH**2))
MASS = Measure("kg", Unit("kg", 1), Unit("lb", _POUND))
MASS_PER_LENGTH = Measure("kg/m", Unit("kg/m", 1), Unit("lb/ft", _POUND / _FOOT))
DENSITY = Measure("kg/m³", Unit("kg/m³", 1), Unit("lb/ft³", _POUND / _FOOT**3))
VELOCITY = Measure("m/s", Unit("m/s", 1), Unit("in/s", _INCH))
ACCELERATION = Measure("m/s²", Unit("m/s²", 1), Unit("ft/s²", _FOOT))
GRADIENT = Measure("K/m", Unit("K/m", 1), Unit("K/ft", 1 / _FOOT))
