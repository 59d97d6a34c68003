"""The further cases of ASCE 7-16 on a closed building: from a corner, with torsion, and the least load."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from strutwork.loads.cases import Zone
from strutwork.loads.facets import Facet, extent, plane
from strutwork.loads.wind.asce7 import FOOT, AsceWind
from strutwork.loads.wind.closed import LEAST, ClosedBuilding, resultant
from strutwork.messages import message
from strutwork.units import STRESS, Units

_PSF = Units("ft", "lbf").si(STRESS)
# Appendix D spares a low building the cases with torsion.
_LOW = 30 * FOOT
_ECCENTRICITY = 0.15
_UPRIGHT = np.sin(np.radians(5))


def further_cases(
    own: ClosedBuilding, others: Sequence[ClosedBuilding], rules: AsceWind
) -> Iterator[tuple[str, list[Zone]]]:
    """The cases 2 to 4 of figure 27.3-8 and that of 27.1.5, for one wind and the next one round."""
    turned = next(each for each in others if each.flow.along @ own.flow.across > 0.5)
    inside = rules.inside_coefficients[0]
    side = turned.flow.side

    def from_a_corner(share: float) -> list[Zone]:
        return _reduced(own, share, inside) + _on_ends(turned, share)

    yield message("75 %, with as much from the {side}", side=side), from_a_corner(0.75)
    for sense in (1, -1) if rules.height > _LOW else ():
        way = message("anticlockwise") if sense > 0 else message("clockwise")
        yield (
            message("75 %, with torsion {way}", way=way),
            _reduced(own, 0.75, inside) + _torsion(own, 0.75 * sense),
        )
        yield (
            message("56 %, with as much from the {side}, and torsion {way}", side=side, way=way),
            from_a_corner(0.563) + _torsion(own, 0.563 * sense) + _torsion(turned, 0.563 * sense),
        )
    least = _least_load(own)
    drags = [resultant(own.zones(choice, inside)) @ own.flow.along for choice in own.choices()]
    if resultant(least) @ own.flow.along > max(drags):
        yield message("the least load of 16 psf"), least


def _is_an_end(building: ClosedBuilding, facet: Facet) -> bool:
    """Whether a facet is a windward or a leeward wall."""
    return abs(facet.normal[2]) < _UPRIGHT and bool(building.flow.facing(facet.normal))


def _reduced(building: ClosedBuilding, share: float, inside: float) -> list[Zone]:
    """A share of the wind on the windward and leeward walls, and all of it on the roof."""

    def weight(facet: Facet) -> float:
        return share if _is_an_end(building, facet) else float(abs(facet.normal[2]) >= _UPRIGHT)

    return building.zones(LEAST, inside, weight) + _scaled(building.parapets, share)


def _on_ends(building: ClosedBuilding, share: float) -> list[Zone]:
    walls = [each for each in building.zones(LEAST, 0.0) if _is_an_end(building, each.facet)]
    return _scaled(walls + building.parapets, share)


def _scaled(zones: Sequence[Zone], share: float) -> list[Zone]:
    return [replace(each, intensity=share * each.intensity, terms={}) for each in zones]


def _torsion(building: ClosedBuilding, share: float) -> list[Zone]:
    """Pressures that vary linearly across the walls and have no sum, with the moment of the eccentricity."""
    flow = building.flow
    offset = plane(flow.across, float(np.mean(extent(flow.body, flow.across))))
    factor = -12 * _ECCENTRICITY / flow.breadth * offset
    return [
        Zone(each.facet, message("torsion"), each.intensity * factor) for each in _on_ends(building, share)
    ]


def _least_load(building: ClosedBuilding) -> list[Zone]:
    along = building.flow.along
    every = [each.facet for each in building.parts] + [each.facet for each in building.parapets]
    facets = [each for each in every if each.normal @ along < -1e-6]
    return [
        Zone(
            each,
            message("least load"),
            (16 if _is_an_end(building, each) else 8) * _PSF,
            along,
            projected=True,
        )
        for each in facets
    ]
