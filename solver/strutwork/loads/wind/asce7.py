"""Wind by ASCE 7-16: the directional procedure of chapter 27, for the main wind force resisting system."""

import math
from collections.abc import Sequence

import numpy as np

from strutwork.arrays import Array
from strutwork.loads.cases import WorkedValue
from strutwork.loads.facets import UP, Facet, Plane, Zoning, bands, extent, level, plane, uniform
from strutwork.loads.roofs import Roof, Roofs, slope_along
from strutwork.loads.wind.flow import (
    LEEWARD,
    Airflow,
    CanopyCase,
    Coefficient,
    WindRules,
    roof_places,
    single,
    table_row,
    vault_zoning,
)
from strutwork.messages import joined, message
from strutwork.model.site import Wind
from strutwork.units import LENGTH, LENGTH_UNITS, STRESS, VELOCITY

FOOT = LENGTH_UNITS["ft"]
# Table 26.11-1: α and zg.
_EXPOSURES = {"B": (7.0, 1200 * FOOT), "C": (9.5, 900 * FOOT), "D": (11.5, 700 * FOOT)}
_DIRECTIONALITY = 0.85
_GUST = 0.85
_LOW_SLOPE = 10.0  # degrees
_STRIP_TOPS = FOOT * np.array([15, 20, 25, 30, 40, 60, 80, 100, 140, 200, 300, 400, 500])

Table = dict[float, Sequence[float]]

# Figure 27.3-1, by h/L: the windward slope's least and greatest Cp, and the leeward slope's.
_PITCHES = (10, 15, 20, 25, 30, 35, 45, 60, 80)
_WINDWARD_LEAST: Table = {
    0.25: (-0.7, -0.5, -0.3, -0.2, -0.2, 0.0, 0.4, 0.6, 0.8),
    0.5: (-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0.0, 0.6, 0.8),
    1: (-1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0.0, 0.6, 0.8),
}
_WINDWARD_GREATEST: Table = {
    0.25: (-0.18, 0.0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6, 0.8),
    0.5: (-0.18, -0.18, 0.0, 0.2, 0.2, 0.3, 0.4, 0.6, 0.8),
    1: (-0.18, -0.18, -0.18, 0.0, 0.2, 0.2, 0.3, 0.6, 0.8),
}
_LEEWARD: Table = {0.25: (-0.3, -0.5, -0.6), 0.5: (-0.5, -0.5, -0.6), 1: (-0.7, -0.6, -0.6)}
# The same figure, under 10° or along the ridge: to h/2, to h, to 2h, and beyond.
_BY_DISTANCE: Table = {0.5: (-0.9, -0.9, -0.5, -0.3), 1: (-1.3, -0.7, -0.7, -0.7)}
_DISTANCE_NAMES = ("0–h/2", "h/2–h", "h–2h", ">2h")

# Figures 27.3-4 and 27.3-5: CN of the windward and leeward halves in case A, then B; clear, then obstructed.
_LEVEL_FREE_ROOF = (1.2, 0.3, -1.1, -0.1, -0.5, -1.2, -1.1, -0.6)
_ONTO_THE_HIGH_EAVE: Table = {
    7.5: (-0.6, -1.0, -1.4, 0.0, -1.0, -1.5, -1.7, -0.8),
    15: (-0.9, -1.3, -1.9, 0.0, -1.1, -1.5, -2.1, -0.6),
    22.5: (-1.5, -1.6, -2.4, -0.3, -1.5, -1.7, -2.3, -0.9),
    30: (-1.8, -1.8, -2.5, -0.5, -1.5, -1.8, -2.3, -1.1),
}
_ONTO_THE_LOW_EAVE: Table = {
    7.5: (0.9, 1.5, 1.6, 0.3, -0.2, -1.2, 0.8, -0.3),
    15: (1.3, 1.6, 1.8, 0.6, 0.4, -1.1, 1.2, -0.3),
    22.5: (1.7, 1.8, 2.2, 0.7, 0.5, -1.0, 1.3, 0.0),
    30: (2.1, 2.1, 2.6, 1.0, 0.6, -1.0, 1.6, 0.1),
}
_PITCHED_FREE_ROOF: Table = {
    7.5: (1.1, -0.3, 0.2, -1.2, -1.6, -1.0, -0.9, -1.7),
    15: (1.1, -0.4, 0.1, -1.1, -1.2, -1.0, -0.6, -1.6),
    22.5: (1.1, 0.1, -0.1, -0.8, -1.2, -1.2, -0.8, -1.7),
    30: (1.3, 0.3, -0.1, -0.9, -0.7, -0.7, -0.2, -1.1),
}
# Figure 27.3-7: CN to h, to 2h and beyond, in case A and in case B; by whether the flow is obstructed.
_ALONG_A_FREE_ROOF = {
    False: ((-0.8, -0.6, -0.3), (0.8, 0.5, 0.3)),
    True: ((-1.2, -0.9, -0.6), (0.5, 0.5, 0.3)),
}


def slope_coefficients(pitch: float, slenderness: float) -> tuple[float, float, float]:
    """The least and the greatest Cp of a windward slope, and that of a leeward one. `slenderness` is h/L."""
    least, greatest = (
        float(np.interp(pitch, _PITCHES, table_row(slenderness, table)))
        for table in (_WINDWARD_LEAST, _WINDWARD_GREATEST)
    )
    return least, greatest, float(np.interp(pitch, _PITCHES[:3], table_row(slenderness, _LEEWARD)))


class AsceWind(WindRules):
    """The wind is in SI. `ground` is the z of the ground, and `top` that of the building's highest point."""

    name = "ASCE 7-16"

    def __init__(self, wind: Wind, altitude: float, ground: float, top: float, roofs: Roofs) -> None:
        self._wind = wind
        self._ground = ground
        self._elevation_factor = math.exp(-0.000119 * altitude)
        self.reference_height = max(map(_mean_height, roofs), default=top)
        self.gust_factor = _GUST * wind.factor
        is_partly_open = wind.door and not wind.door.shut_in_storms
        self.inside_coefficients = (0.55, -0.55) if is_partly_open else (0.18, -0.18)

    @property
    def height(self) -> float:
        """The mean height of the roof above the ground."""
        return self.reference_height - self._ground

    def pressure(self, z: float) -> float:
        factors = self._exposure_factor(z) * self._wind.orography * _DIRECTIONALITY * self._elevation_factor
        return 0.613 * factors * self._wind.speed**2

    def working(self, flows: Sequence[Airflow]) -> list[WorkedValue]:
        z = self.reference_height
        return [
            WorkedValue(message("Basic wind speed"), "V", self._wind.speed, VELOCITY),
            WorkedValue(message("Mean roof height"), "h", self.height, LENGTH),
            WorkedValue(
                message("Exposure coefficient"),
                "Kz = 2.01 (h / zg)^(2/α), h ≥ 15 ft",
                self._exposure_factor(z),
            ),
            WorkedValue(message("Topographic factor"), "Kzt", self._wind.orography),
            WorkedValue(message("Directionality factor"), "Kd", _DIRECTIONALITY),
            WorkedValue(message("Elevation factor"), "Ke = exp(−0.000119 altitude)", self._elevation_factor),
            WorkedValue(
                message("Velocity pressure"), "qh = 0.613 Kz Kzt Kd Ke V² (26.10-1)", self.pressure(z), STRESS
            ),
            WorkedValue(message("Gust factor"), "G", self.gust_factor),
        ]

    def wall(self, flow: Airflow, normal: Array, downwind: Plane) -> Zoning[Coefficient]:
        facing = flow.facing(normal)
        if not facing:
            return uniform(single(message("side wall"), -0.7, self.q))
        if facing < 0:
            leeward = float(np.interp(flow.depth / flow.breadth, (1, 2, 4), (-0.5, -0.3, -0.2)))
            return uniform(single(message("leeward wall"), leeward, self.q))
        walls = [each for each in flow.body if each.normal @ normal > 0.99]
        top = extent(walls or flow.body, UP)[1]
        tops = [*(each for each in self._ground + _STRIP_TOPS if each < top), top]
        strips = [
            single(message("windward wall"), 0.8, self.gust_factor * self.pressure(each)) for each in tops
        ]
        return bands(level(0), tops[:-1], strips)

    def roof(self, flow: Airflow, roof: Roof, facet: Facet) -> Zoning[Coefficient]:
        if roof.form == "curved" and roof.slopes(flow.along):
            return vault_zoning(flow, roof, self.q)
        slenderness = self.height / flow.depth
        sense = slope_along(facet, flow.along)
        if sense and round(facet.pitch, 3) >= _LOW_SLOPE:
            least, greatest, leeward = slope_coefficients(facet.pitch, slenderness)
            if sense > 0:
                return uniform(Coefficient(message("windward roof"), least, greatest, self.q))
            return uniform(Coefficient(message("leeward roof"), leeward, leeward, self.q, LEEWARD))
        values = table_row(slenderness, _BY_DISTANCE)
        zones = [
            Coefficient(name, value, -0.18, self.q)
            for name, value in zip(_DISTANCE_NAMES, values, strict=True)
        ]
        places = roof_places(flow, roof, (self.height / 2, self.height, 2 * self.height))
        return Zoning(places.planes, lambda point: zones[places.label_at(point).band])

    def parapet(self, flow: Airflow, whole: Sequence[Facet]) -> Zoning[Coefficient]:
        is_windward = extent(whole, flow.along)[0] < np.mean(extent(flow.body, flow.along))
        q = self._wind.factor * self.pressure(extent(whole, UP)[1])
        return uniform(single(message("parapet"), 1.5 if is_windward else 1.0, q))

    def canopy(self, flow: Airflow, roof: Roof) -> list[CanopyCase]:
        states = dict.fromkeys(each > 0.5 for each in self._wind.blockages)
        return [case for is_obstructed in states for case in self._free_roof(flow, roof, is_obstructed)]

    def _free_roof(self, flow: Airflow, roof: Roof, is_obstructed: bool) -> list[CanopyCase]:
        downwind = flow.downwind_of(roof.facets)
        slopes = roof.slopes(flow.along)
        if roof.pitch >= 5 and not slopes:
            bounds = [self.height, 2 * self.height]
            names: Sequence[str] = ("0–h", "h–2h", ">2h")
            cases: Sequence[Sequence[float]] = _ALONG_A_FREE_ROOF[is_obstructed]
        else:
            row: Sequence[float] = _LEVEL_FREE_ROOF
            if round(roof.pitch, 3) >= 7.5:
                one_slope = _ONTO_THE_LOW_EAVE if slopes[0].sense > 0 else _ONTO_THE_HIGH_EAVE
                row = table_row(roof.pitch, _PITCHED_FREE_ROOF if len(slopes) > 1 else one_slope)
            middle = float(np.mean(extent(roof.facets, flow.along)))
            downwind = plane(flow.along, slopes[0].stop if len(slopes) == 2 else middle)
            bounds = [0.0]
            names = message("windward half"), message("leeward half")
            cases = (row[4:6], row[6:]) if is_obstructed else (row[:2], row[2:4])
        beneath = message("obstructed flow") if is_obstructed else message("clear flow")
        return [
            (
                joined(", ", (message("case {letter}", letter=letter), beneath)),
                bands(downwind, bounds, [single(*each, self.q) for each in zip(names, values, strict=True)]),
            )
            for letter, values in zip("AB", cases, strict=True)
        ]

    def _exposure_factor(self, z: float) -> float:
        power, gradient_height = _EXPOSURES[str(self._wind.exposure)]
        return float(2.01 * (max(z - self._ground, 15 * FOOT) / gradient_height) ** (2 / power))


def _mean_height(roof: Roof) -> float:
    """The z of a roof's middle, or of its eaves if it slopes by 10° at the most."""
    eaves, top = extent(roof.facets, UP)
    return eaves if round(roof.pitch, 3) < _LOW_SLOPE else (eaves + top) / 2
