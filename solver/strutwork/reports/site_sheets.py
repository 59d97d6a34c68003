"""The working of a site's loads, from the speed or the snow on the ground to each zone's pressure."""

from collections import defaultdict
from collections.abc import Iterator

from strutwork.figures.display_units import Converter
from strutwork.figures.result_tables import Column, filled, sheet_of
from strutwork.figures.sheet import Sheet
from strutwork.loads.cases import SiteAction, WorkedValue
from strutwork.units import LENGTH, STRESS, Units

_SI = Units("m", "N")


def site_sheets(action: SiteAction, units: Converter) -> Iterator[Sheet]:
    in_si = Converter(_SI, units.shown)
    tr = units.tr
    title = units.translated(action.title)
    working: list[Column] = [
        (tr("Quantity"), None, [units.translated(each.title) for each in action.working]),
        (tr("Rule"), None, [each.formula for each in action.working]),
        (tr("Value"), None, [_written(each, in_si) for each in action.working]),
    ]
    cases: list[Column] = [
        (tr("Load case"), None, [each.name for each in action.cases]),
        (tr("Is"), None, [units.translated(each.description) for each in action.cases]),
    ]
    tables = {
        tr("{action}: working"): working,
        tr("{action}: cases"): cases,
        tr("{action}: zones"): _zones(action, in_si),
    }
    for heading, columns in tables.items():
        if columns:
            yield sheet_of(heading.format(action=title), columns, units=in_si)


def _written(line: WorkedValue, units: Converter) -> str:
    return units.pressure(line.value) if line.dimension == STRESS else units.text(line.value, line.dimension)


def _zones(action: SiteAction, units: Converter) -> list[Column]:
    """A row for each zone of each case, with the coefficients that give its load."""
    tr = units.tr
    symbol, size = units.pressure_unit()
    areas: dict[tuple[str, str, float | None, float | None, float | None, float | None, float], float]
    areas = defaultdict(float)
    for case in action.cases:
        for zone in case.zones:
            q, outside, inside, net = (zone.terms.get(key) for key in ("q", "outside", "inside", "net"))
            peak = round(float(max(zone.intensities, key=abs)) / size, 6)
            row = case.name, units.translated(zone.name), q and q / size, outside, inside, net, peak
            areas[row] += zone.facet.area * units.factor(LENGTH) ** 2
    if not areas:
        return []
    headings = (
        tr("Load case"),
        tr("Zone"),
        f"q ({symbol})",
        tr("Coefficient outside"),
        tr("Coefficient inside"),
        tr("Net coefficient"),
        f"{tr('Greatest load')} ({symbol})",
    )
    columns: list[Column] = [
        (heading, None, cells) for heading, cells in zip(headings, zip(*areas, strict=True), strict=True)
    ]
    return [*filled(columns), (f"{tr('Area')} ({units.symbol(LENGTH)}²)", None, list(areas.values()))]
