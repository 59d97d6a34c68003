"""Snow by chapter 7 of ASCE 7-16, on roofs that are not slippery. Its formulas are in feet and psf."""

import math

import numpy as np

from strutwork.arrays import Array
from strutwork.loads.cases import WorkedValue
from strutwork.loads.facets import Facet
from strutwork.loads.roofs import Roof, Slope, slope_along
from strutwork.loads.snow.drifts import Layer, Upstand, even, ramp
from strutwork.loads.snow.rules import SnowRules
from strutwork.messages import message
from strutwork.units import LENGTH, STRESS, Units

_FOOT = Units("ft", "lbf").si(LENGTH)
_PSF = Units("ft", "lbf").si(STRESS)
_BARE_PITCH = 70.0
# 7.6.1: the pitches, ½ in 12 to 7 in 12, at which a gable roof has an unbalanced case.
_DRIFTING_PITCHES = 2.38, 30.26
_AT_THE_RIDGE = 0.01  # m


class AsceSnow(SnowRules):
    name = "ASCE 7-16"

    @property
    def flat(self) -> float:
        """The load pf on a flat roof."""
        return 0.7 * self.snow.exposure * self.snow.thermal * self.snow.importance * self.snow.ground

    @property
    def unit_weight(self) -> float:
        """The γ of equation 7.7-1, in N/m³."""
        return min(0.13 * self.snow.ground / _PSF + 14, 30) * _PSF / _FOOT

    def drift_height(self, fetch: float) -> float:
        """The hd of figure 7.6-1."""
        feet = 0.43 * max(fetch / _FOOT, 20) ** (1 / 3) * (self.snow.ground / _PSF + 10) ** 0.25 - 1.5
        return float(feet * _FOOT * math.sqrt(self.snow.importance))

    def working(self) -> list[WorkedValue]:
        return [
            WorkedValue(message("Snow on the ground"), "pg", self.snow.ground, STRESS),
            WorkedValue(message("Exposure factor"), "Ce", self.snow.exposure),
            WorkedValue(message("Thermal factor"), "Ct", self.snow.thermal),
            WorkedValue(message("Importance factor"), "Is", self.snow.importance),
            WorkedValue(message("Snow on a flat roof"), "pf = 0.7 Ce Ct Is pg (7.3-1)", self.flat, STRESS),
        ]

    def balanced(self, roof: Roof, facet: Facet, is_held: bool) -> float:
        if is_held or roof.form in ("trough", "multispan"):
            return self.flat
        sheds_from = float(np.interp(self.snow.thermal, (1.0, 1.2), (30, 45)))
        return float(np.interp(facet.pitch, (sheds_from, _BARE_PITCH), (self.flat, 0)))

    def uniform(self, roof: Roof, facet: Facet, is_held: bool) -> float:
        """The balanced load with the rain of 7.10, or the minimum of 7.3.4 if that is more."""
        ground = self.snow.ground
        slopes = [each for axis in roof.axes for each in roof.slopes(axis)]
        run = max((each.width for each in slopes), default=math.inf)
        rain = 5 * _PSF if ground <= 20.001 * _PSF and roof.pitch < run / _FOOT / 50 else 0.0
        least = self.snow.importance * min(ground, 20 * _PSF) if roof.pitch < 15 else 0.0
        return max(self.balanced(roof, facet, is_held) + rain, least)

    def unbalanced(self, roof: Roof, facet: Facet, wind: Array, balanced: float) -> list[Layer] | None:
        slopes = roof.slopes(wind)
        if [each.sense for each in slopes] != [1, -1]:
            return None
        windward, leeward = slopes
        if roof.form == "curved":
            # Figure 7.4-2, with no reduction for the slope at the eaves.
            loads = 0.5 * self.flat, 2 * self.flat / self.snow.exposure
            return [ramp(message("drift"), wind, (windward.stop, leeward.stop), loads)] if balanced else []
        least, steepest = _DRIFTING_PITCHES
        # The drift lies behind the ridge, so the steep foot of a mansard has no say in it.
        for upper in roof.slopes(wind, steepest):
            if upper.sense < 0 and math.isclose(upper.start, leeward.start, abs_tol=_AT_THE_RIDGE):
                if slope_along(facet, wind) < 0 and facet.pitch > steepest:
                    return None
                leeward = upper
        if not least <= leeward.pitch <= steepest:
            return None
        is_windward = slope_along(facet, wind) > 0
        if windward.width <= 20 * _FOOT:
            return [] if is_windward else [even("Is pg", self.snow.importance * self.snow.ground)]
        if is_windward:
            return [even("0.3 ps", 0.3 * balanced)]
        height = self.drift_height(windward.width)
        root = math.sqrt(1 / math.tan(math.radians(leeward.pitch)))
        peak = balanced + height * self.unit_weight / root
        places = leeward.start, leeward.start + 8 * height * root / 3
        return [even("ps", balanced), ramp(message("drift"), wind, places, (peak, peak))]

    def valley(self, falling: Slope, rising: Slope) -> tuple[float, float]:
        """By 7.6.3, without its limit to the height of the ridges."""
        return 0.5 * self.flat, 2 * self.flat / self.snow.exposure

    def drift(self, upstand: Upstand) -> tuple[float, float]:
        """By 7.7.1 below a higher roof, and by 7.8 behind a parapet."""
        settled = self.flat / self.unit_weight
        clear = upstand.height - settled
        if clear < 0.2 * settled:
            return 0.0, 0.0
        height = 0.75 * self.drift_height(upstand.lower.width(upstand.outward))
        if upstand.upper:
            height = max(height, self.drift_height(upstand.upper.width(upstand.outward)))
        if height <= clear:
            return height * self.unit_weight, 4 * height
        return clear * self.unit_weight, min(4 * height**2 / clear, 8 * clear)
