"""How a drawing office writes lengths, masses and scales, and the paper it uses."""

import math
from dataclasses import dataclass
from fractions import Fraction

from strutwork.units import LENGTH_UNITS

PAPERS = {
    "A3": (420.0, 297.0),
    "A2": (594.0, 420.0),
    "A1": (841.0, 594.0),
    "A0": (1189.0, 841.0),
    "ANSI B": (431.8, 279.4),
    "ANSI C": (558.8, 431.8),
    "ANSI D": (863.6, 558.8),
    "ANSI E": (1117.6, 863.6),
}
_INCH = LENGTH_UNITS["in"]
_FOOT = LENGTH_UNITS["ft"]
_POUND = 0.45359237
# Architects' scales from 3" = 1' to 1/16" = 1', then engineers'.
_IMPERIAL_SCALES = (1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 240, 360, 480, 600, 1200)


@dataclass(frozen=True)
class Convention:
    """Millimetres and kilograms, or feet, inches and pounds. Every argument is in SI units."""

    imperial: bool = False

    @property
    def papers(self) -> list[str]:
        return [name for name in PAPERS if name.startswith("ANSI") == self.imperial]

    @property
    def length_unit(self) -> str:
        return "in" if self.imperial else "mm"

    @property
    def mass_unit(self) -> str:
        return "lb" if self.imperial else "kg"

    @property
    def run_unit(self) -> str:
        """The unit of a total length of steel."""
        return "ft" if self.imperial else "m"

    @property
    def usual_scale(self) -> float:
        """The n of the scale 1:n that a building's plans and elevations have, if they fit."""
        return 96 if self.imperial else 100

    @property
    def precision(self) -> float:
        """What lengths are rounded to."""
        return _INCH / 16 if self.imperial else 0.001

    def length(self, metres: float) -> float:
        """A rounded length, in `length_unit`."""
        return round(metres / self.precision) / (16 if self.imperial else 1)

    def run(self, metres: float) -> float:
        """A rounded total length, in `run_unit`."""
        return round(metres / (_FOOT if self.imperial else 1), 1 if metres >= 1 else 3)

    def rounded_mass(self, kilograms: float | None) -> float | None:
        if kilograms is None:
            return None
        return round(kilograms / (_POUND if self.imperial else 1), 1 if kilograms >= 1 else 3)

    def rounded_area(self, square_metres: float | None) -> float | None:
        """An area to paint, in the square of `run_unit`."""
        if square_metres is None:
            return None
        return round(square_metres / (_FOOT**2 if self.imperial else 1), 1 if square_metres >= 0.1 else 3)

    def distance(self, metres: float) -> str:
        """Such as 3810, or 12'-6 1/2"."""
        if not self.imperial:
            return f"{self.length(metres):.0f}"
        feet, inches = divmod(Fraction(self.length(metres)), 12)
        return f"{feet}'-{int(inches)}" + (f' {inches % 1}"' if inches % 1 else '"')

    def size(self, metres: float) -> str:
        """A dimension of a cross-section."""
        return f'{round(metres / _INCH, 3):g}"' if self.imperial else f"{round(metres * 1000, 2):g}"

    def scale_for(self, reduction: float) -> float:
        """The n of the largest standard scale 1:n that reduces this much; in metric, of ISO 5455."""
        if self.imperial and 0.5 < reduction <= _IMPERIAL_SCALES[-1]:
            return next(scale for scale in _IMPERIAL_SCALES if scale >= reduction)
        decade = 10.0 ** math.floor(math.log10(reduction))
        return next(step * decade for step in (1, 2, 5, 10) if step * decade >= reduction * (1 - 1e-9))


def scale_text(scale: float) -> str:
    return f"1:{scale:g}" if scale >= 1 else f"{1 / scale:g}:1"
