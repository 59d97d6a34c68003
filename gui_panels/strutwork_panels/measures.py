"""The kinds of quantity that a panel asks for, and the unit in which a designer expects each."""

import re
from dataclasses import dataclass

from strutwork import units
from strutwork.numerals import write_number

_SI = units.Units("m", "N")
_BARE_NUMBER = re.compile(r"\s*[-+−]?[0-9.,]+([eE][-+]?[0-9]+)?\s*")


@dataclass(frozen=True)
class Measure:
    """Panels hold every value in SI units, but an `ANGLE` in degrees."""

    dimension: units.Dimension
    metric: str
    imperial: str


@dataclass(frozen=True)
class Notation:
    """How this user reads and writes quantities."""

    imperial: bool = False
    decimal_point: str = "."

    def symbol(self, measure: Measure) -> str:
        return measure.imperial if self.imperial else measure.metric

    def size(self, measure: Measure) -> float:
        return _SI.read(f"1 {self.symbol(measure)}", measure.dimension)

    def number(self, value: float, digits: int = 6) -> str:
        """`value` to so many significant digits, with an exponent only where it is very large or small."""
        return write_number(value, digits, largest=1e10).replace(".", self.decimal_point)

    def write(self, value: float, measure: Measure, digits: int = 6) -> str:
        return f"{self.number(value / self.size(measure), digits)} {self.symbol(measure)}".rstrip()

    def read(self, text: str, measure: Measure) -> float:
        """A number with any fitting unit, or else in the unit shown. Raises InputError."""
        if self.decimal_point == ",":
            text = text.replace(",", ".")
        bare = _BARE_NUMBER.fullmatch(text)
        return _SI.read(f"{text} {self.symbol(measure)}" if bare else text, measure.dimension)


NUMBER = Measure(units.RATIO, "", "")
PERCENT = Measure(units.RATIO, "%", "%")
ANGLE = Measure(units.ANGLE, "°", "°")
ROTATION = Measure(units.ROTATION, "°", "°")
RADIANS = Measure(units.ROTATION, "rad", "rad")
TIME = Measure(units.TIME, "s", "s")
FREQUENCY = Measure(units.FREQUENCY, "Hz", "Hz")
TEMPERATURE = Measure(units.TEMPERATURE, "K", "°F")
EXPANSION = Measure(units.EXPANSION, "/K", "/°F")
GRADIENT = Measure(units.GRADIENT, "K/m", "°F/ft")
LENGTH = Measure(units.LENGTH, "m", "ft")
SIZE = Measure(units.LENGTH, "mm", "in")
AREA = Measure(units.AREA, "cm²", "in²")
MODULUS = Measure(units.SECTION_MODULUS, "cm³", "in³")
INERTIA = Measure(units.SECOND_MOMENT, "cm⁴", "in⁴")
FORCE = Measure(units.FORCE, "kN", "kip")
MOMENT = Measure(units.MOMENT, "kN·m", "kip·ft")
LINE_LOAD = Measure(units.LINE_LOAD, "kN/m", "kip/ft")
STIFFNESS = Measure(units.LINE_LOAD, "kN/m", "kip/in")
ROTATIONAL_STIFFNESS = Measure(units.MOMENT, "kN·m/rad", "kip·ft/rad")
PRESSURE = Measure(units.STRESS, "kN/m²", "psf")
STRESS = Measure(units.STRESS, "MPa", "ksi")
MASS = Measure(units.MASS, "kg", "lb")
MASS_PER_LENGTH = Measure(units.Dimension("a mass per length", length=-2, force=1, time=2), "kg/m", "lb/ft")
DENSITY = Measure(units.DENSITY, "kg/m³", "lb/ft³")
VELOCITY = Measure(units.VELOCITY, "m/s", "in/s")
WIND_SPEED = Measure(units.VELOCITY, "m/s", "mph")
ANGULAR_VELOCITY = Measure(units.FREQUENCY, "rad/s", "rad/s")
ACCELERATION = Measure(units.ACCELERATION, "m/s²", "ft/s²")
