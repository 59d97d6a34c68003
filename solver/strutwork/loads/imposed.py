"""The imposed loads of floors and roofs by their use: all over, and in patterns of spans."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import InputError, Problem
from strutwork.loads.cases import SiteAction, SiteCase, WorkedValue, in_plan_on
from strutwork.loads.cladding import Cladding
from strutwork.loads.facets import Facet, Zoning, bands, extent, plane
from strutwork.messages import joined, listing, message, number
from strutwork.model import Model
from strutwork.model.site import ASCE_7, EN_1991, Site
from strutwork.units import STRESS, Units

_PSF = Units("ft", "lbf").si(STRESS)
LOADS_BY_USE = {
    # EN 1991-1-1, tables 6.2, 6.4, 6.8 and 6.10: categories A, B, C3, D2, E1, F and H.
    EN_1991: {
        "home": 2e3,
        "office": 3e3,
        "assembly": 5e3,
        "shop": 5e3,
        "storage": 7.5e3,
        "parking": 2.5e3,
        "roof": 400.0,
    },
    # ASCE 7-16, table 4.3-1. An office has 15 psf of partitions, and storage is heavy.
    ASCE_7: {
        use: psf * _PSF
        for use, psf in {
            "home": 40,
            "office": 65,
            "assembly": 100,
            "shop": 100,
            "storage": 250,
            "parking": 40,
            "roof": 20,
        }.items()
    },
}
"""The imposed load in Pa, by code and by use."""
_STEEPEST = 60.0  # degrees


def imposed_action(model: Model, site: Site, cladding: Cladding) -> SiteAction | None:
    """The imposed loads; None if no surface has a use, and no floor lacks one."""
    loaded = _facets_by_use(model, site, cladding)
    notes = []
    if bare := _floors_without_a_use(model, site, cladding):
        notes.append(message("The site puts no imposed load on {floors}.", floors=listing("surface", bare)))
    if not loaded:
        return SiteAction(message("Imposed loads"), "", (), (), notes) if notes else None
    stated = {use: load * model.units.si(STRESS) for use, load in site.imposed.loads.items()}
    loads = {use: stated.get(use, LOADS_BY_USE[site.code][use]) for use in loaded}
    floors = [facet for use, facets in loaded.items() if use != "roof" for facet in facets]
    patterns = dict(_patterns(model, cladding, floors)) if floors else {}
    cases = []
    for use, facets in loaded.items():
        zones = [in_plan_on(facet, use, loads[use]) for facet in facets]
        cases.append(SiteCase(f"imposed {use}", use, message("All over"), zones))
        for pattern, (words, zoning) in patterns.items() if use != "roof" else ():
            parts = [part for facet in facets for part in zoning.divide(facet, cladding.tolerance)]
            if zones := [in_plan_on(part, use, loads[use]) for part, is_loaded in parts if is_loaded]:
                cases.append(SiteCase(f"imposed {use} {pattern}", use, words, zones, pattern=pattern))
    working = [
        WorkedValue(use, "qk" if site.code == EN_1991 else "Lo", load, STRESS) for use, load in loads.items()
    ]
    notes.append(
        message("Imposed loads are not reduced for area or storeys, and their point loads are left out.")
    )
    if patterns:
        notes.append(
            message("All floors take a pattern of imposed load together. Spans run between columns.")
        )
    return SiteAction(message("Imposed loads"), _basis(site.code, loads), working, cases, notes)


def _floors_without_a_use(model: Model, site: Site, cladding: Cladding) -> list[str]:
    roofs = {each.facet.surface for each in cladding.skins if each.is_roof or each.facet.pitch >= _STEEPEST}
    floors = (name for name, surface in model.surfaces.items() if name not in roofs and surface.use is None)
    return list(floors) if site.imposed.floors == "none" else []


def _facets_by_use(model: Model, site: Site, cladding: Cladding) -> dict[str, list[Facet]]:
    loaded = defaultdict(list)
    for skin in cladding.skins:
        name = skin.facet.surface
        use = model.surfaces[name].use
        if skin.is_wall and use not in (None, "none"):
            raise InputError(Problem(("surfaces", name, "use"), message("a wall carries no imposed load")))
        is_roof = any(each.is_roof and each.facet.surface == name for each in cladding.skins)
        use = use or (site.imposed.roofs if is_roof else site.imposed.floors)
        if use != "none" and skin.facet.pitch < _STEEPEST:
            loaded[use].append(skin.facet)
    return dict(loaded)


def _patterns(
    model: Model, cladding: Cladding, floors: list[Facet]
) -> Iterator[tuple[str, tuple[str, Zoning[bool]]]]:
    """Along each axis: every other span, and every two adjacent spans with one between them left bare."""
    for letter, axis in zip("xy", cladding.axes, strict=True):
        lines = _column_lines(model, cladding, floors, axis)
        spans = np.arange(len(lines) + 1)
        choices = [spans % 2 != bare for bare in (1, 0)] + [spans % 3 != bare for bare in (2, 0, 1)]
        distinct = dict.fromkeys(tuple(each.tolist()) for each in choices if each.any() and not each.all())
        for index, is_loaded in enumerate(distinct, 1):
            listed = ", ".join(str(span + 1) for span in np.flatnonzero(is_loaded))
            words = message("On spans {spans} along {axis}", spans=listed, axis=letter)
            yield f"{letter}{index}", (words, bands(plane(axis, 0), lines, is_loaded))


def _column_lines(model: Model, cladding: Cladding, floors: list[Facet], axis: Array) -> list[float]:
    """The places along an axis, within the floors, of supports and of the heads of upright members."""
    bearings = [cladding.nodes[node] for node in model.supports]
    levels = {round(float(each.middle[2]) / cladding.tolerance / 4) for each in floors}
    for member in model.members.values():
        foot, head = sorted((cladding.nodes[node] for node in member.nodes), key=lambda point: point[2])
        if (
            np.hypot(*(head - foot)[:2]) < 0.1 * (head - foot)[2]
            and round(head[2] / cladding.tolerance / 4) in levels
        ):
            bearings.append(head)
    low, high = extent(floors, axis)
    least_span = 0.02 * (high - low)
    places = np.sort([each @ axis for each in bearings if low + least_span < each @ axis < high - least_span])
    return [float(each) for each in places[np.diff(places, prepend=-np.inf) > least_span]]


def _basis(code: str, loads: Mapping[str, float]) -> str:
    size, unit = (1000.0, "kN/m²") if code == EN_1991 else (_PSF, "psf")
    return message(
        "Imposed loads by {code}: {loads}.",
        code="EN 1991-1-1" if code == EN_1991 else "ASCE 7-16",
        loads=joined(", ", [f"{use} {number(load / size, 3)} {unit}" for use, load in loads.items()]),
    )
