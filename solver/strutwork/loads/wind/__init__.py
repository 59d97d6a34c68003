"""The wind cases of a site: from each side, in each way that the code lets the roof and the inside act."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.loads.cases import SiteAction, SiteCase, Zone, numbered
from strutwork.loads.cladding import Cladding
from strutwork.loads.roofs import Roofs
from strutwork.loads.wind.asce7 import AsceWind
from strutwork.loads.wind.asce7_cases import further_cases
from strutwork.loads.wind.closed import GREATEST, LEAST, ClosedBuilding, net_zone
from strutwork.loads.wind.coverage import canopy_notes, check_closed, closed_notes, refusal, side_name
from strutwork.loads.wind.en1991 import EurocodeWind
from strutwork.loads.wind.flow import Airflow, WindRules, single
from strutwork.loads.wind.members import ExposedMembers
from strutwork.messages import joined, listing, message, number
from strutwork.model import Model
from strutwork.model.site import EN_1991, WIND_SIDES, Door, Site, Wind
from strutwork.units import LENGTH, VELOCITY

# EN 1991-1-4, 7.4.3. It also bounds the mean over a free-standing wall of 7.4.1.
_FREE_WALL = 1.8
_HIGHEST = 200.0
_RIGID_HEIGHT = 15.0
_MPH = 0.44704


class _Arrangement(NamedTuple):
    """One way in which a wind loads the surfaces."""

    description: str
    zones: Sequence[Zone]
    kind: str = "wind"


def wind_action(model: Model, site: Site, given: Wind, cladding: Cladding, roofs: Roofs) -> SiteAction:
    """Raises InputError for a building that the rules do not cover."""
    metres = model.units.si(LENGTH)
    wind = replace(
        given, speed=given.speed * model.units.si(VELOCITY), base_height=given.base_height * metres
    )
    rules = _rules(site.code, wind, site.altitude * metres, cladding, roofs)
    members = ExposedMembers(model, cladding, rules)
    has_walls = bool(roofs.facets) and any(each.is_wall for each in cladding.skins)
    is_closed = (has_walls or any(each.encloses for each in cladding.skins)) and not wind.open
    body = [each.facet for each in cladding.skins if each.encloses or not is_closed]
    winds = dict(zip(WIND_SIDES, -cladding.sides, strict=True))
    flows = [Airflow(side_name(side), along, body) for side, along in winds.items()]
    if wind.door and not is_closed:
        raise refusal("door", message("A door needs a building with walls all round"))
    if wind.coefficients:
        notes = [message("The wind on the surfaces is by your own net coefficients.")]
        found = {side: [_by_hand(each, cladding, rules)] for side, each in wind.coefficients.items()}
    elif is_closed:
        check_closed(cladding)
        notes = [*closed_notes(cladding, roofs), *_door_notes(wind.door, cladding)]
        buildings = [ClosedBuilding(cladding, roofs, rules, flow) for flow in flows]
        found = {
            side: list(_closed(own, buildings, rules, wind))
            for side, own in zip(winds, buildings, strict=True)
        }
    else:
        notes = list(canopy_notes(roofs, wind, site.code == EN_1991))
        found = {
            side: _open(flow, cladding, roofs, rules, wind) for side, flow in zip(winds, flows, strict=True)
        }
    if not cladding.skins:
        if not members:
            raise refusal(
                "speed", message("There is no surface, and no member with a profile, for the wind to load")
            )
        winds |= _diagonals(winds)
        found = {side: [_Arrangement("", ())] for side in winds}
    cases = [case for side, each in found.items() for case in _cases(side, each, winds[side], members)]
    notes += _general_notes(wind, cladding, members, is_closed)
    working = rules.working(flows[::2] if is_closed and body else ())
    return SiteAction(message("Wind"), _basis(rules, wind), working, cases, list(dict.fromkeys(notes)))


def _rules(code: str, wind: Wind, altitude: float, cladding: Cladding, roofs: Roofs) -> WindRules:
    ground = cladding.ground - wind.base_height
    top = max((each.facet.corners[:, 2].max() for each in cladding.skins), default=cladding.top)
    if cladding.top - ground > _HIGHEST:
        raise refusal("base_height", message("The rules for wind end 200 m above the ground"))
    if code == EN_1991:
        return EurocodeWind(wind, ground, top, [each.facet for each in cladding.skins if each.stands_free])
    return AsceWind(wind, altitude, ground, top, roofs)


def _closed(
    building: ClosedBuilding, every: Sequence[ClosedBuilding], rules: WindRules, wind: Wind
) -> Iterator[_Arrangement]:
    ways = [
        (choice, words, inside, "wind")
        for choice, words in building.choices().items()
        for inside in rules.inside_coefficients
    ]
    if wind.door and isinstance(rules, EurocodeWind):
        # 7.2.9(5). With the door open, the roof's worst case is the one that the inside adds to.
        share = float(np.interp(wind.door.ratio, (2, 3), (0.75, 0.9)))
        inside = share * building.coefficient_on(wind.door.surface)
        kind = "accident" if wind.door.shut_in_storms else "wind"
        ways.append((LEAST if inside > 0 else GREATEST, message("with the door open"), inside, kind))
    friction = building.friction(wind.friction)
    for choice, words, inside, kind in ways:
        zones = building.zones(choice, inside)
        drag = building.multispan_drag(zones) if isinstance(rules, EurocodeWind) else []
        inner = message("{coefficient} inside", coefficient=f"{inside:+.2f}".replace("-", "−"))
        yield _Arrangement(joined("; ", (words, inner)), [*zones, *building.parapets, *friction, *drag], kind)
    if isinstance(rules, AsceWind):
        yield from (_Arrangement(*each) for each in further_cases(building, every, rules))


def _open(
    flow: Airflow, cladding: Cladding, roofs: Roofs, rules: WindRules, wind: Wind
) -> list[_Arrangement]:
    """The cases of canopies, with the same load in each on the walls that stand free among them."""
    steady = []
    for skin in cladding.skins:
        facet = skin.facet
        facing = -float(facet.normal @ flow.along)
        if skin.is_wall and abs(facing) > 0.1:
            q = rules.gust_factor * rules.pressure(facet.corners[:, 2].max())
            steady.append(
                net_zone(facet if facing > 0 else facet.reversed(), single(message("wall"), _FREE_WALL, q))
            )
        elif abs(facing) <= 0.1 and wind.friction:
            steady.append(Zone(facet, message("friction"), 2 * wind.friction * rules.q, flow.along))
    by_roof = {roof: rules.canopy(flow, roof) for roof in roofs}
    arrangements = []
    most = max(by_roof.values(), key=len) if by_roof else []
    for index, (words, _) in enumerate(most):
        parts = (
            part
            for roof, cases in by_roof.items()
            for facet in roof.facets
            for part in cases[index % len(cases)][1].divide(facet, cladding.tolerance)
        )
        arrangements.append(_Arrangement(words, [*(net_zone(*part) for part in parts), *steady]))
    return arrangements or [_Arrangement("", steady)]


def _by_hand(coefficients: Mapping[str, float], cladding: Cladding, rules: WindRules) -> _Arrangement:
    facets = [each.facet for each in cladding.skins if each.facet.surface in coefficients]
    return _Arrangement(
        "", [net_zone(each, single(each.surface, coefficients[each.surface], rules.q)) for each in facets]
    )


def _diagonals(winds: Mapping[str, Array]) -> dict[str, Array]:
    """A lattice shows the most of itself to a wind onto its corner."""
    return {
        f"{end}-{side}": (winds[end] + winds[side]) / np.sqrt(2)
        for end in WIND_SIDES[2:]
        for side in WIND_SIDES[:2]
    }


def _cases(
    side: str, arrangements: Sequence[_Arrangement], along: Array, members: ExposedMembers
) -> Iterator[SiteCase]:
    on_members = members.loads(along)
    origin = message("From the {side}", side=joined(" ", map(side_name, side.split("-"))))
    names = numbered(f"wind {side}", len(arrangements)) if len(arrangements) > 1 else [f"wind {side}"]
    for name, each in zip(names, arrangements, strict=True):
        yield SiteCase(
            name, each.kind, joined("; ", (origin, each.description)), each.zones, on_members, wind=along
        )


def _basis(rules: WindRules, wind: Wind) -> str:
    if wind.terrain:
        return message(
            "Wind by {code}: {speed} m/s, terrain {terrain}.",
            code=rules.name,
            speed=number(wind.speed, 3),
            terrain=wind.terrain,
        )
    return message(
        "Wind by {code}: {speed} mph, exposure {exposure}.",
        code=rules.name,
        speed=number(wind.speed / _MPH, 3),
        exposure=wind.exposure,
    )


def _door_notes(door: Door | None, cladding: Cladding) -> list[str]:
    if door is None:
        return [message("The building has no dominant opening, such as a large door.")]
    if not any(
        each.is_wall and each.encloses and each.facet.surface == door.surface for each in cladding.skins
    ):
        raise refusal("door", message("'{surface}' is no outer wall", surface=door.surface))
    if door.shut_in_storms:
        return [message("The door in '{wall}' is kept shut in storms.", wall=door.surface)]
    return [message("The door in '{wall}' may stand open in a storm.", wall=door.surface)]


def _general_notes(wind: Wind, cladding: Cladding, members: ExposedMembers, is_closed: bool) -> Iterator[str]:
    if wind.orography == 1:
        yield message("The ground is flat: a hill or a cliff would raise the wind.")
    if wind.factor == 1 and cladding.top - cladding.ground > _RIGID_HEIGHT:
        yield message("The structure is over 15 m high, and is taken not to resonate in the wind.")
    if cladding.skins:
        yield message("The wind is that for the frame. Sheeting and its fixings take higher local pressures.")
    if not is_closed and not wind.coefficients and any(each.is_wall for each in cladding.skins):
        yield message("Each wall stands free, with a net coefficient of 1.8 acting at its middle.")
    if members:
        yield message("The wind also acts on {count} bare members. None shields another.", count=len(members))
    if members.shapeless:
        yield message(
            "The wind on {members} is left out, since no profile or shape gives its width.",
            members=listing("member", members.shapeless),
        )
    if not wind.members:
        yield message("The wind on bare members is left out.")
