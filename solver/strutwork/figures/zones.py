"""A load case of the site, as translucent cladding whose zones are coloured by their pressure."""

from collections.abc import Sequence

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.figures import symbols
from strutwork.figures.colours import DIVERGING
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Colour, Faces, Figure, Labels, Lines
from strutwork.figures.scales import ColourScale
from strutwork.loads.cases import SiteAction, SiteCase, Zone
from strutwork.units import LENGTH, RATIO, Units

_OPACITY = 0.7
_FAINT = 0.22
# Of equal zones, the one that is nearest in the usual view has the label.
_USUAL_EYE = np.array([1.0, -1.0, 1.0])


def case_figure(
    action: SiteAction,
    case: SiteCase,
    model_units: Units,
    units: Converter,
    ink: Colour,
    eye: Array | None = None,
) -> Figure:
    """All cases of an action share one scale of colours, so that they can be compared.

    Seen from the direction of an `eye` that stays, the far side of a closed building is left out.
    """
    metres = model_units.si(LENGTH)
    symbol, size = units.pressure_unit()
    figure = Figure(caption=(case.name, units.translated(case.description)))
    zones = [each for each in case.zones if not each.is_drag and not _is_hidden(each, eye)]
    if not zones:
        return figure
    every = np.concatenate([zone.intensities for each in action.cases for zone in each.zones]) / size
    scale = ColourScale(DIVERGING, min(round(every.min(), 2), 0.0), max(round(every.max(), 2), 0.0))
    edges = np.vstack([each.facet.edges for each in zones]) / metres

    def faces(shown: Sequence[Zone], opacity: float, one_sided: bool = False) -> tuple[Faces, ...]:
        if not shown:
            return ()
        corners = np.vstack([each.facet.corners for each in shown]) / metres
        colours = scale.colours(np.concatenate([each.intensities for each in shown]) / size)
        return (
            Faces(corners, _fans([len(each.facet.corners) for each in shown]), colours, opacity, one_sided),
        )

    # The far side of a closed building is faint, or its colours would mix with those of the near side.
    shell = sorted((each for each in zones if "outside" in each.terms), key=lambda each: -each.facet.pitch)
    others = [each for each in zones if each not in shell]
    figure += Figure(
        faces=faces(shell if eye is None else (), _FAINT)
        + faces(shell, _OPACITY, True)
        + faces(others, _OPACITY),
        lines=(Lines.from_segments(edges, (0.5, 0.53, 0.58)),),
        labels=(_labels(zones, metres, units, ink),),
        legend=scale.legend(f"{units.tr('Pressure')} ({symbol})", RATIO, units),
    )
    return figure if case.wind is None else figure + _wind_arrows(edges[:, 0], case.wind, ink)


def _is_hidden(zone: Zone, eye: Array | None) -> bool:
    return eye is not None and "outside" in zone.terms and bool(zone.facet.normal @ eye < 0)


def _fans(counts: Sequence[int]) -> Indices:
    """The triangles (k, 3) that fill convex polygons of so many corners, which follow each other."""
    starts = np.cumsum([0, *counts[:-1]])
    return np.array(
        [
            (start, start + k, start + k + 1)
            for start, count in zip(starts, counts, strict=True)
            for k in range(1, count - 1)
        ]
    )


def _labels(zones: Sequence[Zone], metres: float, units: Converter, ink: Colour) -> Labels:
    """A label for each value of a zone, on its largest part. A load that varies has its peak."""
    peaks = {
        zone: round(float(max(zone.intensities, key=abs)) / units.pressure_unit()[1], 2) for zone in zones
    }
    highest = {zone.name: peaks[zone] for zone in sorted(zones, key=lambda each: abs(peaks[each]))}
    largest = {
        f"{units.translated(zone.name)}  {units.number(peaks[zone], digits=3)}": zone
        for zone in sorted(
            zones, key=lambda each: (round(each.facet.area, 3), each.facet.middle @ _USUAL_EYE)
        )
        if np.ptp(zone.intensities) < 1e-6 or peaks[zone] == highest[zone.name]
    }
    facets = [each.facet for each in largest.values()]
    areas = np.array([each.area for each in facets])
    middles = np.array([each.middle for each in facets]) / metres
    return Labels(middles, list(largest), 3 + areas / areas.max(), np.zeros_like(middles), ink)


def _wind_arrows(points: Array, along: Array, ink: Colour) -> Figure:
    """Three arrows that blow towards the points."""
    low, high = points.min(axis=0), points.max(axis=0)
    size = 0.12 * float(np.linalg.norm(high - low))
    middle = (low + high) / 2
    tip = middle + along * (((points - middle) @ along).min() - 0.25 * size)
    tips = tip + np.outer([-0.6, 0, 0.6], size * np.cross([0, 0, 1], along))
    shafts = symbols.arrows(tips, np.tile(size * along, (3, 1)), 0.3 * size)
    return Figure(lines=(Lines.from_segments(shafts, ink, 2.5),))
