"""How values become colours and lengths."""

import math
from dataclasses import dataclass

import numpy as np

from strutwork.analyses.answer import utilisation_in_words
from strutwork.arrays import Array
from strutwork.figures.colours import DIVERGING, OVERLOADED, WARNING, shade
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Colour, Legend
from strutwork.structure.mesh import Mesh
from strutwork.units import Dimension

_CLOSEST_TICKS = 0.09
# A share of a capacity that still rounds to 1.000.
_SPENT = 1.0005
# The share of a legend that runs from 0 to 1, where something is overloaded.
_PASSING = 0.75


@dataclass(frozen=True, eq=False)
class ColourScale:
    """The colours of values from `low` to `high`, with zero between.

    A diverging ramp has its middle at zero.
    """

    ramp: Array
    low: float
    high: float

    @property
    def peak(self) -> float:
        return max(-self.low, self.high) or 1.0

    def colours(self, values: Array, missing: Colour = (0.5, 0.5, 0.5)) -> Array:
        # The warning ramp ends where the capacity is spent, however far another member is beyond it.
        shares = np.nan_to_num(values, posinf=self.peak) / (1.0 if self.ramp is WARNING else self.peak)
        colours = shade(self.ramp, (1 + shares) / 2 if self.ramp is DIVERGING else shares)
        if self.ramp is WARNING:
            colours[values > _SPENT] = OVERLOADED
        colours[np.isnan(values)] = missing
        return colours

    def legend(self, title: str, dimension: Dimension, units: Converter) -> Legend:
        if self.ramp is WARNING and self.high > _SPENT:
            return self._overloaded_legend(title, units)
        high = 1.0 if self.ramp is WARNING else self.high
        low, high = (each * units.factor(dimension) for each in (self.low, high))
        colours = self.colours(np.linspace(low, high, 33) / units.factor(dimension))
        if low == high:
            return Legend(units.heading(title, dimension), colours, [(0.5, "0")])
        spacing = round_down((high - low) / 3)
        round_values = spacing * np.arange(math.ceil(low / spacing), math.floor(high / spacing) + 1)
        ticks = [(0.0, units.number(low)), (1.0, units.number(high))]
        for value in round_values.tolist():
            if _CLOSEST_TICKS < (fraction := (value - low) / (high - low)) < 1 - _CLOSEST_TICKS:
                ticks.append((fraction, units.number(value)))
        return Legend(units.heading(title, dimension), colours, sorted(ticks))

    def _overloaded_legend(self, title: str, units: Converter) -> Legend:
        """What passes keeps most of the bar, however far the worst member is beyond its capacity."""
        ticks = [(_PASSING * share, units.number(share)) for share in (0.0, 0.5, 1.0)]
        colours = self.colours(np.linspace(0, 1 / _PASSING, 129))
        return Legend(title, colours, [*ticks, (1.0, units.local(utilisation_in_words(self.high)))])


def round_down(value: float) -> float:
    """The value rounded down to 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return power * next((digit for digit in (5, 2) if digit * power <= value), 1)


def diagram_height(mesh: Mesh) -> float:
    """A height that leaves room between members, even where a curve is made of many short ones."""
    spacing = max(np.median(mesh.member_length), mesh.extent**2 / mesh.member_length.sum())
    return float(min(0.3 * spacing, 0.13 * mesh.extent))


def visible_movement(mesh: Mesh) -> float:
    """How far the point that moves most is drawn from its place."""
    return max(0.75 * diagram_height(mesh), 0.03 * mesh.extent)
