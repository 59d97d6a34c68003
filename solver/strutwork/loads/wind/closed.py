"""The wind on a building with walls: each skin takes the difference of the airs on its two sides."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.loads.cases import Zone
from strutwork.loads.cladding import INSIDE, OUTSIDE, Air, Cladding, Skin
from strutwork.loads.facets import UP, Facet, Zoning, bands, uniform, value_at
from strutwork.loads.roofs import Roofs
from strutwork.loads.wind.flow import LEEWARD, WINDWARD, Airflow, Coefficient, WindRules
from strutwork.messages import message

_ALONG_THE_WIND = np.sin(np.radians(5))
# EN 1991-1-4, 7.2.7: the least horizontal force on a multispan roof, over qp times its area in plan.
_MULTISPAN_DRAG = 0.05

Choice = tuple[bool, ...]
"""For the windward and the leeward half of the roof, whether it takes its greatest coefficients."""
LEAST: Choice = (False, False)
GREATEST: Choice = (True, True)


class ZonedSkin(NamedTuple):
    """A part of a skin, with the coefficient of the air on each side. That of the inside is None."""

    facet: Facet
    front: Coefficient | None
    back: Coefficient | None


class ClosedBuilding:
    """The zones of one wind on a closed building."""

    def __init__(self, cladding: Cladding, roofs: Roofs, rules: WindRules, flow: Airflow) -> None:
        self._cladding = cladding
        self._roofs = roofs
        self._rules = rules
        self.flow = flow
        skins = [each for each in cladding.skins if not each.stands_free and each.front != each.back]
        self.parts = [part for skin in skins for part in self._zoned(skin)]
        self.parapets = list(self._parapets())

    def choices(self) -> dict[Choice, str]:
        """The different ways in which the roof can take its coefficients, with words for each."""
        varying = {
            each.front.half for each in self.parts if each.front and each.front.least != each.front.greatest
        }
        words = {False: message("least"), True: message("greatest")}
        found = {}
        for choice in product(
            *((False, True) if half in varying else (False,) for half in (WINDWARD, LEEWARD))
        ):
            if len(varying) == 2:
                found[choice] = message(
                    "{one} pressure on the windward roof, {other} on the leeward",
                    one=words[choice[0]],
                    other=words[choice[1]],
                )
            else:
                found[choice] = (
                    message("{one} pressure on the roof", one=words[any(choice)]) if varying else ""
                )
        return found

    def zones(
        self, choice: Choice, inside: float, weight: Callable[[Facet], float] = lambda _: 1.0
    ) -> list[Zone]:
        """The net pressures with this coefficient `inside`. `weight` multiplies the outer ones of a facet."""
        inside_pressure = inside * self._rules.pressure(self._rules.reference_height)
        zones = []
        for facet, front, back in self.parts:
            values = [
                (each.greatest if choice[each.half] else each.least) if each else inside
                for each in (front, back)
            ]
            on_front, on_back = (
                weight(facet) * value * each.q if each else inside_pressure
                for each, value in zip((front, back), values, strict=True)
            )
            outer = front or back
            assert outer
            name = f"{outer.zone} − {back.zone}" if front and back else outer.zone
            terms = {"q": outer.q, "outside": weight(facet) * values[0], "inside": values[1]}
            zones.append(Zone(facet, name, on_front - on_back, terms=terms))
        return zones

    def coefficient_on(self, wall: str) -> float:
        """The outside coefficient at the middle of a wall, on the pressure of the reference height."""
        parts = [each for each in self.parts if each.facet.surface == wall and each.back is None]
        middle = np.average(
            [each.facet.middle for each in parts], axis=0, weights=[each.facet.area for each in parts]
        )
        outer = self._wall(parts[0].facet).label_at(middle)
        return outer.least * outer.q / self._rules.q

    def friction(self, coefficient: float) -> list[Zone]:
        """The drag on the far part of a long building: EN 1991-1-4, 5.3 and 7.5."""
        flow = self.flow
        outer = [
            each.facet for each in self._cladding.skins if each.front == OUTSIDE and not each.stands_free
        ]
        swept = [each for each in outer if abs(each.normal @ flow.along) < _ALONG_THE_WIND]
        ends = sum(each.area * abs(each.normal @ flow.along) for each in outer)
        begins = self._rules.friction_begins(flow)
        if not coefficient or np.isinf(begins) or sum(each.area for each in swept) <= 4 * ends:
            return []
        far = bands(flow.downwind_of(flow.body), (begins,), (False, True))
        return [
            Zone(part, message("friction"), coefficient * self._rules.q, flow.along)
            for facet in swept
            for part, is_far in far.divide(facet, self._cladding.tolerance)
            if is_far
        ]

    def multispan_drag(self, zones: Sequence[Zone]) -> list[Zone]:
        """What a multispan roof's horizontal force lacks of the least one."""
        found = []
        for roof in self._roofs:
            if roof.form == "multispan" and roof.slopes(self.flow.along):
                on_roof = [each for each in zones if each.facet.surface in roof.surfaces]
                least = (
                    _MULTISPAN_DRAG
                    * self._rules.q
                    * sum(each.area * each.normal @ UP for each in roof.facets)
                )
                lacking = (least - resultant(on_roof) @ self.flow.along) / sum(
                    each.area for each in roof.facets
                )
                found += [
                    Zone(each, message("drag"), lacking, self.flow.along)
                    for each in roof.facets
                    if lacking > 0
                ]
        return found

    def _zoned(self, skin: Skin) -> Iterator[ZonedSkin]:
        front, back = (self._zoning(skin, air) for air in (skin.front, skin.back))
        both = Zoning(
            [*front.planes, *back.planes], lambda point: (front.label_at(point), back.label_at(point))
        )
        return (ZonedSkin(part, *pair) for part, pair in both.divide(skin.facet, self._cladding.tolerance))

    def _zoning(self, skin: Skin, air: Air) -> Zoning[Coefficient] | Zoning[None]:
        """Sheltered air has the pressure of the wall behind it: EN 1991-1-4, 7.2.1(3)."""
        if air == INSIDE:
            return uniform(None)
        if air != OUTSIDE:
            return self._rules.wall(
                self.flow, self._cladding.sides[air.towards], self.flow.downwind_of(self.flow.body)
            )
        if skin.is_wall:
            return self._wall(skin.facet)
        return self._rules.roof(self.flow, self._roofs.of[skin.facet], skin.facet)

    def _wall(self, facet: Facet) -> Zoning[Coefficient]:
        walls = [each.facet for each in self._cladding.skins if each.front == OUTSIDE]
        whole = in_plane_with(facet, walls, self._cladding.tolerance)
        return self._rules.wall(self.flow, facet.normal, self.flow.downwind_of(whole))

    def _parapets(self) -> Iterator[Zone]:
        free = [each.facet for each in self._cladding.skins if each.stands_free]
        for facet in free:
            if facing := self.flow.facing(facet.normal):
                zoning = self._rules.parapet(self.flow, in_plane_with(facet, free, self._cladding.tolerance))
                parts = zoning.divide(facet if facing > 0 else facet.reversed(), self._cladding.tolerance)
                yield from (net_zone(*each) for each in parts)


def net_zone(facet: Facet, net: Coefficient) -> Zone:
    return Zone(facet, net.zone, net.least * net.q, terms={"q": net.q, "net": net.least})


def in_plane_with(facet: Facet, others: Sequence[Facet], tolerance: float) -> list[Facet]:
    return [
        facet,
        *(each for each in others if np.abs(value_at(facet.plane, each.corners)).max() <= 4 * tolerance),
    ]


def resultant(zones: Sequence[Zone]) -> Array:
    """The sum of the forces of zones that are evenly loaded: (3,)."""
    return sum((each.facet.area * each.intensities[0] * each.unit_force for each in zones), np.zeros(3))
