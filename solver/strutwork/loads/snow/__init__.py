"""The snow cases of a site: uniform, unbalanced by a wind across a ridge, and drifted."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from strutwork.errors import InputError, Problem
from strutwork.loads.cases import SiteAction, SiteCase, WorkedValue, Zone, in_plan_on
from strutwork.loads.cladding import Cladding
from strutwork.loads.facets import Facet
from strutwork.loads.roofs import Roof, Roofs, slope_along
from strutwork.loads.snow.asce7 import AsceSnow
from strutwork.loads.snow.drifts import Layer, Upstand, deepest, even, ramp, upstands
from strutwork.loads.snow.en1991 import EurocodeSnow
from strutwork.loads.snow.rules import SnowRules, valleys
from strutwork.messages import listing, message, number
from strutwork.model.site import EN_1991, WIND_SIDES, Site, Snow
from strutwork.units import LENGTH, STRESS, Units


def snow_action(units: Units, site: Site, given: Snow, cladding: Cladding, roofs: Roofs) -> SiteAction:
    if not roofs.facets:
        raise InputError(
            Problem(("site", "snow", "ground"), message("There is no roof for the snow to lie on"))
        )
    snow = replace(given, ground=given.ground * units.si(STRESS))
    rules = EurocodeSnow(snow) if site.code == EN_1991 else AsceSnow(snow)
    steps = list(upstands(cladding, roofs))
    # A parapet or a wall keeps the snow on a slope that falls towards it.
    held = {
        facet: snow.guards or any(each.lower is roof and each.outward @ facet.normal < -0.1 for each in steps)
        for facet, roof in roofs.of.items()
    }
    balanced = {facet: rules.balanced(roof, facet, held[facet]) for facet, roof in roofs.of.items()}
    all_over = [
        in_plan_on(facet, message("even"), rules.uniform(roof, facet, held[facet]))
        for facet, roof in roofs.of.items()
    ]
    cases = [SiteCase("snow even", "snow", message("Undrifted"), all_over)]
    cases += _unbalanced_cases(rules, cladding, roofs, balanced)
    if drifted := _drifted(rules, roofs, steps, balanced, cladding.tolerance):
        cases.append(
            SiteCase(
                "snow drift",
                "snow",
                message("Drifted in valleys and against walls"),
                drifted,
                pattern="drift",
            )
        )
    working = [
        *rules.working(),
        *dict.fromkeys(line for each in steps for line in _drift_working(rules, each)),
    ]
    notes = [*_notes(roofs), *dict.fromkeys(_left_balanced(rules, cladding, roofs, balanced))]
    return SiteAction(message("Snow"), _basis(rules), working, cases, notes)


def _unbalanced_cases(
    rules: SnowRules, cladding: Cladding, roofs: Roofs, balanced: Mapping[Facet, float]
) -> Iterator[SiteCase]:
    """Each is named for the side on which the most snow lies."""
    words = (
        message("Blown to the left"),
        message("Blown to the right"),
        message("Blown to the front"),
        message("Blown to the rear"),
    )
    for side, wind, description in zip(WIND_SIDES, cladding.sides, words, strict=True):
        layers = {
            facet: rules.unbalanced(roof, facet, wind, balanced[facet]) for facet, roof in roofs.of.items()
        }
        if any(each is not None for each in layers.values()):
            zones = [
                zone
                for facet, own in layers.items()
                for zone in deepest(
                    facet,
                    [even(message("even"), balanced[facet])] if own is None else own,
                    cladding.tolerance,
                )
            ]
            yield SiteCase(f"snow {side}", "snow", description, zones, pattern=side)


def _left_balanced(
    rules: SnowRules, cladding: Cladding, roofs: Roofs, balanced: Mapping[Facet, float]
) -> Iterator[str]:
    """Notes on each ridge behind which the rules leave the snow as it fell, wholly or in part."""
    for roof, wind in product(roofs, cladding.sides):
        if [each.sense for each in roof.slopes(wind)] != [1, -1]:
            continue
        left = [each for each in roof.facets if rules.unbalanced(roof, each, wind, balanced[each]) is None]
        if lee := dict.fromkeys(each.surface for each in left if slope_along(each, wind) < 0):
            surfaces = listing("surface", list(lee))
            if len(left) == len(roof.facets):
                yield message(
                    "No unbalanced snow is blown onto {surfaces}: {code} has none at that pitch.",
                    surfaces=surfaces,
                    code=rules.name,
                )
            else:
                yield message(
                    "Unbalanced snow lies as on a gable of the upper slopes. None is blown onto the "
                    "steep part of {surfaces}.",
                    surfaces=surfaces,
                )


def _drifted(
    rules: SnowRules,
    roofs: Roofs,
    steps: Sequence[Upstand],
    balanced: Mapping[Facet, float],
    tolerance: float,
) -> list[Zone]:
    """The zones with every drift in place at once; none if no roof holds a drift."""
    zones = []
    has_drifts = False
    for roof in roofs:
        in_valleys = list(_in_valleys(rules, roof))
        drifts = [(each, *rules.drift(each)) for each in steps if each.lower is roof]
        drifts = [(each, added, reach) for each, added, reach in drifts if added > 0]
        has_drifts |= bool(in_valleys or drifts)
        for facet in roof.facets:
            load = balanced[facet]
            layers = [
                each.drift(message("drift"), reach, (load + added, load)) for each, added, reach in drifts
            ]
            zones += deepest(facet, [even(message("even"), load), *in_valleys, *layers], tolerance)
    return zones if has_drifts else []


def _in_valleys(rules: SnowRules, roof: Roof) -> Iterator[Layer]:
    for axis in roof.sloping_axes:
        for falling, rising in valleys(roof, axis):
            ridge, valley = rules.valley(falling, rising)
            middle = (falling.stop + rising.start) / 2
            yield ramp(message("valley"), axis, (falling.start, middle), (ridge, valley))
            yield ramp(message("valley"), axis, (middle, rising.stop), (valley, ridge))


def _drift_working(rules: SnowRules, upstand: Upstand) -> list[WorkedValue]:
    added, reach = rules.drift(upstand)
    height = f"h = {number(upstand.height, 3)} m"
    lines = [
        WorkedValue(message("A drift adds"), height, round(added, 3), STRESS),
        WorkedValue(message("It reaches"), height, round(reach, 6), LENGTH),
    ]
    return lines if added > 0 else []


def _basis(rules: SnowRules) -> str:
    ground = rules.snow.ground
    in_psf = ground / Units("ft", "lbf").si(STRESS)
    load = f"{number(in_psf, 3)} psf" if isinstance(rules, AsceSnow) else f"{number(ground / 1000, 3)} kN/m²"
    return message(
        "Snow by {code}: {load} on the ground, Ce = {exposure}, Ct = {thermal}.",
        code=rules.name,
        load=load,
        exposure=f"{rules.snow.exposure:g}",
        thermal=f"{rules.snow.thermal:g}",
    )


def _notes(roofs: Roofs) -> Iterator[str]:
    yield message("No snow drifts or slides from a building that is not in the model.")
    for roof in roofs:
        if roof.form in ("hipped", "irregular"):
            yield message(
                "Snow drifts on {roof} as on a duopitch roof, along each axis in turn.",
                roof=listing("surface", roof.surfaces),
            )
