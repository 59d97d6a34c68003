"""Wind by EN 1991-1-4:2005, with its recommended values and the coefficients cpe,10."""

import math
from collections.abc import Sequence

import numpy as np

from strutwork.arrays import Array
from strutwork.loads.cases import WorkedValue
from strutwork.loads.facets import UP, Facet, Plane, Zoning, bands, extent, level, plane, uniform, value_at
from strutwork.loads.roofs import Roof, slope_along
from strutwork.loads.wind.flow import (
    LEEWARD,
    WINDWARD,
    Airflow,
    CanopyCase,
    Coefficient,
    WindRules,
    roof_places,
    single,
    table_row,
    vault_zoning,
)
from strutwork.messages import message
from strutwork.model.site import Wind
from strutwork.units import LENGTH, STRESS, VELOCITY

# Table 4.1: z0 and zmin.
_TERRAINS = {"0": (0.003, 1.0), "I": (0.01, 1.0), "II": (0.05, 2.0), "III": (0.3, 5.0), "IV": (1.0, 10.0)}
_AIR_DENSITY = 1.25
_FLAT = 5.0  # degrees

Table = dict[float, Sequence[float]]

# Table 7.1: D and E by h/d. Table 7.2: F and G by the parapet's height over the eaves'.
_WALLS: Table = {0.25: (0.7, -0.3), 1: (0.8, -0.5), 5: (0.8, -0.7)}
_FLAT_EDGES: Table = {0: (-1.8, -1.2), 0.025: (-1.6, -1.1), 0.05: (-1.4, -0.9), 0.1: (-1.2, -0.8)}
# Table 7.4a: F, G, H, I and J by pitch. A trough's pitch is negative.
_DUOPITCH_LEAST: Table = {
    -45: (-0.6, -0.6, -0.8, -0.7, -1.0),
    -30: (-1.1, -0.8, -0.8, -0.6, -0.8),
    -15: (-2.5, -1.3, -0.9, -0.5, -0.7),
    -5: (-2.3, -1.2, -0.8, -0.6, -0.6),
    5: (-1.7, -1.2, -0.6, -0.6, -0.6),
    15: (-0.9, -0.8, -0.3, -0.4, -1.0),
    30: (-0.5, -0.5, -0.2, -0.4, -0.5),
    45: (0.0, 0.0, 0.0, -0.2, -0.3),
    60: (0.7, 0.7, 0.7, -0.2, -0.3),
    75: (0.8, 0.8, 0.8, -0.2, -0.3),
}
_DUOPITCH_GREATEST: Table = {
    **{pitch: _DUOPITCH_LEAST[pitch] for pitch in (-45, -30, -15)},
    -14.99: (-2.5, -1.3, -0.9, 0.0, 0.0),  # values of opposite sign are not interpolated
    -5: (-2.3, -1.2, -0.8, 0.2, 0.2),
    5: (0.0, 0.0, 0.0, 0.0, 0.2),
    15: (0.2, 0.2, 0.2, 0.0, 0.0),
    30: (0.7, 0.7, 0.4, 0.0, 0.0),
    45: (0.7, 0.7, 0.6, 0.0, 0.0),
    **{pitch: _DUOPITCH_LEAST[pitch] for pitch in (60, 75)},
}
# Table 7.4b: F, G, H and I.
_ALONG_THE_RIDGE: Table = {
    -45: (-1.4, -1.2, -1.0, -0.9),
    -30: (-1.5, -1.2, -1.0, -0.9),
    -15: (-1.9, -1.2, -0.8, -0.8),
    -5: (-1.8, -1.2, -0.7, -0.6),
    5: (-1.6, -1.3, -0.7, -0.6),
    15: (-1.3, -1.3, -0.6, -0.5),
    30: (-1.1, -1.4, -0.8, -0.5),
    45: (-1.1, -1.4, -0.9, -0.5),
    60: (-1.1, -1.2, -0.8, -0.5),
}
# Table 7.3a: F, G and H. Table 7.3b: the upper F, the lower F, G, H and I.
_ONTO_THE_HIGH_EAVE: Table = {
    5: (-2.3, -1.3, -0.8),
    15: (-2.5, -1.3, -0.9),
    30: (-1.1, -0.8, -0.8),
    45: (-0.6, -0.5, -0.7),
    60: (-0.5, -0.5, -0.5),
}
_ALONG_A_MONOPITCH: Table = {
    5: (-2.1, -2.1, -1.8, -0.6, -0.5),
    15: (-2.4, -1.6, -1.9, -0.8, -0.7),
    30: (-2.1, -1.3, -1.5, -1.0, -0.8),
    45: (-1.5, -1.3, -1.4, -1.0, -0.9),
    60: (-1.2, -1.2, -1.2, -1.0, -0.7),
    75: (-1.2, -1.2, -1.2, -1.0, -0.5),
}
# Tables 7.6 and 7.7: cf downwards, upwards with nothing under it, and upwards when it is blocked.
_MONOPITCH_CANOPY: Table = {
    0: (0.2, -0.5, -1.3),
    5: (0.4, -0.7, -1.4),
    10: (0.5, -0.9, -1.4),
    15: (0.7, -1.1, -1.4),
    20: (0.8, -1.3, -1.4),
    25: (1.0, -1.6, -1.4),
    30: (1.2, -1.8, -1.4),
}
_DUOPITCH_CANOPY: Table = {
    -20: (0.7, -0.7, -1.3),
    -15: (0.5, -0.6, -1.4),
    -10: (0.4, -0.6, -1.4),
    -5: (0.3, -0.5, -1.3),
    5: (0.3, -0.6, -1.3),
    10: (0.4, -0.7, -1.3),
    15: (0.4, -0.8, -1.3),
    20: (0.6, -0.9, -1.3),
    25: (0.7, -1.0, -1.3),
    30: (0.9, -1.0, -1.3),
}
# Table 7.9, with return corners: cp,net up to so many heights from an end.
_PARAPET_BOUNDS = (0.3, 2.0, 4.0)
_PARAPET = {"A": 2.1, "B": 1.8, "C": 1.4, "D": 1.2}


def canopy_coefficients(pitch: float, blockage: float, duopitch: bool) -> tuple[float, float]:
    """The overall cf of a canopy, downwards and upwards."""
    down, empty, blocked = table_row(pitch, _DUOPITCH_CANOPY if duopitch else _MONOPITCH_CANOPY)
    return down, empty + blockage * (blocked - empty)


class EurocodeWind(WindRules):
    """The wind is in SI. `ground` is the z of the ground, and `top` that of the building's highest point."""

    name = "EN 1991-1-4"
    inside_coefficients = (0.2, -0.3)

    def __init__(self, wind: Wind, ground: float, top: float, parapets: Sequence[Facet]) -> None:
        self._wind = wind
        self._ground = ground
        self._parapets = parapets
        self.reference_height = top
        self.gust_factor = wind.factor

    def pressure(self, z: float) -> float:
        speed, turbulence = self._mean_speed_and_turbulence(z)
        return (1 + 7 * turbulence) * _AIR_DENSITY / 2 * speed**2

    def working(self, flows: Sequence[Airflow]) -> list[WorkedValue]:
        roughness, least_height = _TERRAINS[str(self._wind.terrain)]
        speed, turbulence = self._mean_speed_and_turbulence(self.reference_height)
        lines = [
            WorkedValue(message("Basic wind speed"), "vb", self._wind.speed, VELOCITY),
            WorkedValue(message("Roughness length"), "z0, table 4.1", roughness, LENGTH),
            WorkedValue(
                message("Reference height"), "ze = max(h, zmin)", max(self._height, least_height), LENGTH
            ),
            WorkedValue(message("Orography factor"), "co", self._wind.orography),
            WorkedValue(
                message("Mean speed"), "vm = 0.19 (z0 / 0.05)^0.07 ln(ze / z0) co vb (4.3)", speed, VELOCITY
            ),
            WorkedValue(message("Turbulence"), "Iv = 1 / (co ln(ze / z0)) (4.7)", turbulence),
            WorkedValue(
                message("Peak pressure"),
                "qp = (1 + 7 Iv) ρ vm² / 2 (4.8)",
                self.pressure(self.reference_height),
                STRESS,
            ),
            WorkedValue(message("Structural factor"), "cscd", self.gust_factor),
        ]
        for flow in flows:
            title = message("Size of the zones, from the {side}", side=flow.side)
            lines.append(WorkedValue(title, "e = min(b, 2h)", self._scale(flow), LENGTH))
        return lines

    def wall(self, flow: Airflow, normal: Array, downwind: Plane) -> Zoning[Coefficient]:
        facing = flow.facing(normal)
        if not facing:
            scale = self._scale(flow)
            zones = [single(*each, self.q) for each in (("A", -1.2), ("B", -0.8), ("C", -0.5))]
            return bands(downwind, (scale / 5, scale), zones)
        slenderness = self._height / flow.depth
        windward, leeward = table_row(slenderness, _WALLS)
        correlation = float(np.interp(slenderness, (1, 5), (0.85, 1))) if self._wind.correlation else 1.0
        if facing < 0:
            return uniform(single("E", correlation * leeward, self.q))
        tops = [self._ground + each for each in _strip_tops(self._height, flow.breadth)]
        strips = [single("D", correlation * windward, self.gust_factor * self.pressure(top)) for top in tops]
        return bands(level(0), tops[:-1], strips)

    def roof(self, flow: Airflow, roof: Roof, facet: Facet) -> Zoning[Coefficient]:
        if roof.form == "curved" and roof.slopes(flow.along):
            return vault_zoning(flow, roof, self.q)
        scale = self._scale(flow)
        places = roof_places(flow, roof, (scale / 10, scale / 2), scale / 4)
        if round(facet.pitch, 3) < _FLAT and roof.form != "curved":
            by_zone = self._flat(roof)
        elif slope_along(facet, flow.along):
            return self._across_a_slope(flow, roof, facet)
        else:
            by_zone = self._along_a_slope(flow, roof, facet)

        def coefficient_at(point: Array) -> Coefficient:
            band, corner = places.label_at(point)
            return by_zone[("F", "G", "F'")[corner + 1] if band == 0 else "HI"[band - 1]]

        return Zoning(places.planes, coefficient_at)

    def parapet(self, flow: Airflow, whole: Sequence[Facet]) -> Zoning[Coefficient]:
        low, high = extent(whole, flow.across)
        foot, top = extent(whole, UP)
        bounds = np.array(_PARAPET_BOUNDS) * (top - foot)
        q = self.gust_factor * self.pressure(top)
        zones = [single(message("parapet {zone}", zone=zone), value, q) for zone, value in _PARAPET.items()]

        def coefficient_at(point: Array) -> Coefficient:
            aside = point @ flow.across
            return zones[int(np.searchsorted(bounds, min(aside - low, high - aside)))]

        return Zoning([plane(flow.across, at) for at in (*(low + bounds), *(high - bounds))], coefficient_at)

    def canopy(self, flow: Airflow, roof: Roof) -> list[CanopyCase]:
        as_one_slope = self._worst_of_a_canopy(roof.pitch, duopitch=False)
        if roof.form == "monopitch" or roof.pitch < _FLAT:
            return self._monopitch_canopy(flow, roof, as_one_slope)
        down, up = self._worst_of_a_canopy(-roof.pitch if roof.form == "trough" else roof.pitch, True)
        if roof.form not in ("duopitch", "trough"):
            down, up = max(down, as_one_slope[0]), min(up, as_one_slope[1])
        ways = {message("down"): down, message("up"): up}
        cases = [(way, uniform(single("cf", value, self.q))) for way, value in ways.items()]
        slopes = roof.slopes(flow.along)
        ridges = [each.stop for each in slopes[:-1]]
        for parity, words in enumerate(
            (message("windward slope"), message("leeward slope")) if ridges else ()
        ):
            for way, value in ways.items():
                zones = [single("cf", value * (index % 2 == parity), self.q) for index in range(len(slopes))]
                cases.append(
                    (
                        message("{way}, on the {slope} alone", way=way, slope=words),
                        bands(plane(flow.along, 0), ridges, zones),
                    )
                )
        return cases

    def friction_begins(self, flow: Airflow) -> float:
        return min(2 * flow.breadth, 4 * self._height)

    @property
    def _height(self) -> float:
        return self.reference_height - self._ground

    def _worst_of_a_canopy(self, pitch: float, duopitch: bool) -> tuple[float, float]:
        """The cf downwards and upwards, over its blockages. A steep monopitch lifts most when empty."""
        found = [canopy_coefficients(pitch, each, duopitch) for each in self._wind.blockages]
        return max(down for down, _ in found), min(up for _, up in found)

    def _scale(self, flow: Airflow) -> float:
        return min(flow.breadth, 2 * self._height)

    def _mean_speed_and_turbulence(self, z: float) -> tuple[float, float]:
        roughness, least_height = _TERRAINS[str(self._wind.terrain)]
        profile = self._wind.orography * math.log(max(z - self._ground, least_height) / roughness)
        return 0.19 * (roughness / 0.05) ** 0.07 * profile * self._wind.speed, 1 / profile

    def _flat(self, roof: Roof) -> dict[str, Coefficient]:
        corner, edge = table_row(self._parapet_ratio(roof), _FLAT_EDGES)
        zones = _named(self.q, F=corner, G=edge, H=-0.7)
        return zones | {"F'": zones["F"], "I": Coefficient("I", -0.2, 0.2, self.q, LEEWARD)}

    def _parapet_ratio(self, roof: Roof) -> float:
        """The height of a roof's lowest parapet over that of its eaves. An edge with none makes it nil."""
        heights = []
        for middle in (edge.ends.mean(axis=0) for edge in roof.edges if edge.drop >= 0):
            on_edge = [
                each for each in self._parapets if abs(value_at(each.plane, middle)) < 0.01 * self._height
            ]
            heights.append(extent(on_edge, UP)[1] - middle[2] if on_edge else 0.0)
        return min(heights, default=0.0) / max(extent(roof.facets, UP)[1] - self._ground, 1e-9)

    def _along_a_slope(self, flow: Airflow, roof: Roof, facet: Facet) -> dict[str, Coefficient]:
        """The zones by name. F is the corner at the low end across the wind, and F' the other."""
        if roof.form != "monopitch":
            row = table_row(-facet.pitch if roof.form == "trough" else facet.pitch, _ALONG_THE_RIDGE)
            zones = _named(self.q, **dict(zip("FGHI", row, strict=True)))
            return zones | {"F'": zones["F"]}
        row = table_row(facet.pitch, _ALONG_A_MONOPITCH)
        zones = _named(self.q, **dict(zip(("Fup", "Flow", "G", "H", "I"), row, strict=True)))
        first, last = ("Flow", "Fup")[:: slope_along(facet, flow.across) or 1]
        return zones | {"F": zones[first], "F'": zones[last]}

    def _across_a_slope(self, flow: Airflow, roof: Roof, facet: Facet) -> Zoning[Coefficient]:
        """Only the first span has the zones F, G and J. Later ones are not reduced."""
        scale = self._scale(flow)
        slopes = roof.slopes(flow.along)
        index = sum(float(facet.middle @ flow.along) > each.stop for each in slopes)
        rises = slope_along(facet, flow.along) > 0
        if index == 0 and not rises and roof.form != "trough":
            zones = _named(
                self.q, **dict(zip("FGH", table_row(facet.pitch, _ONTO_THE_HIGH_EAVE), strict=True))
            )
        else:
            pitch = -facet.pitch if roof.form == "trough" else facet.pitch
            rows = zip(
                "FGHIJ", table_row(pitch, _DUOPITCH_LEAST), table_row(pitch, _DUOPITCH_GREATEST), strict=True
            )
            zones = {
                name: Coefficient(name, least, greatest, self.q, LEEWARD if name in "IJ" else WINDWARD)
                for name, least, greatest in rows
            }
        if index == 0:
            places = roof_places(flow, roof, (scale / 10,), scale / 4)

            def coefficient_at(point: Array) -> Coefficient:
                band, corner = places.label_at(point)
                return zones["H" if band else "F" if corner else "G"]

            return Zoning(places.planes, coefficient_at)
        if rises and roof.form != "trough":
            return uniform(zones["H"])
        if index > 2 or (index == 2 and slopes[0].sense > 0):
            return uniform(zones["I"])
        return bands(plane(flow.along, slopes[index].start), (scale / 10,), (zones["J"], zones["I"]))

    def _monopitch_canopy(self, flow: Airflow, roof: Roof, values: tuple[float, float]) -> list[CanopyCase]:
        """The whole force lies on the windward half, which puts it a quarter of the depth from the edge."""
        half = roof.width(flow.along) / 2
        halves = bands(flow.downwind_of(roof.facets), (half,), (True, False))
        parts = [part for facet in roof.facets for part in halves.divide(facet, 1e-6 * half)]
        gain = sum(part.area for part, _ in parts) / sum(part.area for part, is_first in parts if is_first)
        cases = []
        for way, value in zip((message("down"), message("up")), values, strict=True):
            zones = (
                single(message("windward half"), gain * value, self.q),
                single(message("leeward half"), 0, self.q),
            )
            cases.append((way, bands(flow.downwind_of(roof.facets), (half,), zones)))
        return cases


def _named(q: float, **values: float) -> dict[str, Coefficient]:
    return {zone: single(zone, value, q) for zone, value in values.items()}


def _strip_tops(height: float, breadth: float) -> list[float]:
    """The reference heights of a windward wall, which are the tops of its strips: figure 7.4."""
    if height <= breadth:
        return [height]
    between = math.ceil(2 * (height - 2 * breadth) / breadth) if height > 2 * breadth else 0
    return [*np.linspace(breadth, height - breadth, min(between, 8) + 1).tolist(), height]
