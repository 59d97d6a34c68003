"""Snow by EN 1991-1-3:2003, with its recommended values."""

import numpy as np

from strutwork.arrays import Array
from strutwork.loads.cases import WorkedValue
from strutwork.loads.facets import UP, Facet, extent
from strutwork.loads.roofs import Roof, Slope, slope_along
from strutwork.loads.snow.drifts import Layer, Upstand, even, ramp
from strutwork.loads.snow.rules import SnowRules
from strutwork.messages import message
from strutwork.units import STRESS

_WEIGHT = 2000.0  # N/m³, of drifted snow
_BARE_PITCH = 60.0
_FLAT_SHAPE = 0.8


def shape_coefficient(pitch: float) -> float:
    """The μ1 of table 5.2."""
    return float(np.interp(pitch, (30, _BARE_PITCH), (_FLAT_SHAPE, 0)))


class EurocodeSnow(SnowRules):
    name = "EN 1991-1-3"

    @property
    def _unit(self) -> float:
        """The load at a shape coefficient of 1."""
        return self.snow.exposure * self.snow.thermal * self.snow.importance * self.snow.ground

    def working(self) -> list[WorkedValue]:
        return [
            WorkedValue(message("Snow on the ground"), "sk", self.snow.ground, STRESS),
            WorkedValue(message("Exposure factor"), "Ce", self.snow.exposure),
            WorkedValue(message("Thermal factor"), "Ct", self.snow.thermal),
            WorkedValue(
                message("Snow on a flat roof"), "s = 0.8 Ce Ct sk (5.1)", _FLAT_SHAPE * self._unit, STRESS
            ),
        ]

    def balanced(self, roof: Roof, facet: Facet, is_held: bool) -> float:
        if roof.form == "curved":
            return _FLAT_SHAPE * self._unit * (facet.pitch <= _BARE_PITCH)
        return self._unit * (_FLAT_SHAPE if is_held else shape_coefficient(facet.pitch))

    def unbalanced(self, roof: Roof, facet: Facet, wind: Array, balanced: float) -> list[Layer] | None:
        if [each.sense for each in roof.slopes(wind)] != [1, -1]:
            return None
        if roof.form == "curved":
            return self._on_a_cylinder(roof, wind)
        return [even("μ1 / 2", balanced / 2) if slope_along(facet, wind) > 0 else even("μ1", balanced)]

    def valley(self, falling: Slope, rising: Slope) -> tuple[float, float]:
        pitch = (falling.pitch + rising.pitch) / 2
        return self._unit * shape_coefficient(pitch), self._unit * min(0.8 + 0.8 * pitch / 30, 1.6)

    def drift(self, upstand: Upstand) -> tuple[float, float]:
        """By 5.3.6 below a higher roof, and by 6.2 behind a parapet."""
        reach = float(np.clip(2 * upstand.height, 5, 15))
        filled = _WEIGHT * upstand.height / self.snow.ground
        if upstand.upper is None:
            return (float(np.clip(filled, 0.8, 2)) - _FLAT_SHAPE) * self._unit, reach
        widths = upstand.upper.width(upstand.outward) + upstand.lower.width(upstand.outward)
        blown = float(np.clip(min(widths / (2 * upstand.height), filled), 0.8, 4))
        shedding = [each for each in upstand.upper.slopes(upstand.outward)[-1:] if each.sense < 0]
        slid = sum(shape_coefficient(each.pitch) * each.width / reach for each in shedding if each.pitch > 15)
        return (blown + slid - _FLAT_SHAPE) * self._unit, reach

    def _on_a_cylinder(self, roof: Roof, wind: Array) -> list[Layer]:
        """Figure 5.6: two triangles over the part that slopes by less than 60°."""
        covered = [each for each in roof.facets if each.pitch <= _BARE_PITCH]
        places = np.linspace(*extent(covered, wind), 5)
        peak = self._unit * min(0.2 + 10 * roof.width(UP) / roof.width(wind), 2.0)
        loads = (0, peak / 2, 0, peak, 0)
        names = ("μ3 / 2", "μ3 / 2", "μ3", "μ3")
        return [
            ramp(name, wind, (places[k], places[k + 1]), (loads[k], loads[k + 1]))
            for k, name in enumerate(names)
        ]
