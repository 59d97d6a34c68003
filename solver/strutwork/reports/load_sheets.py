"""The tables of a model's surfaces, load cases and combinations, for a report."""

from collections.abc import Iterator

import numpy as np

from strutwork.errors import InputError
from strutwork.figures.display_units import Converter
from strutwork.figures.result_tables import Column, filled, sheet_of
from strutwork.figures.sheet import Sheet
from strutwork.model import Model, SurfaceLoad
from strutwork.structure import Structure
from strutwork.units import FORCE, LENGTH


def load_sheets(model: Model, units: Converter) -> Iterator[Sheet]:
    """The tables of surfaces, loads and combinations that have any row."""
    tables = {
        units.tr("Surfaces"): _surfaces(model, units),
        units.tr("Loads on surfaces"): _surface_loads(model, units),
        units.tr("Total of each load case"): _totals(model, units),
        units.tr("Combinations"): _combinations(model, units),
    }
    return (
        sheet_of(title, columns, units=units)
        for title, columns in tables.items()
        if columns and len(columns[0][2])
    )


def _surfaces(model: Model, units: Converter) -> list[Column]:
    tr = units.tr
    surfaces = model.surfaces.values()
    spans = [", ".join(map(units.number, each.span)) if each.span else tr("two ways") for each in surfaces]
    areas = [each.polygon(model.nodes).area * units.factor(LENGTH) ** 2 for each in surfaces]
    return [
        (tr("Surface"), None, list(model.surfaces)),
        (tr("Nodes"), None, [", ".join(each.nodes) for each in surfaces]),
        (f"{tr('Area')} ({units.symbol(LENGTH)}²)", None, areas),
        (tr("Span"), None, spans),
        (tr("Rigid"), None, [tr("yes") if each.rigid else tr("no") for each in surfaces]),
        (tr("Holds flanges"), None, [tr("yes") if each.restrains else tr("no") for each in surfaces]),
    ]


def _surface_loads(model: Model, units: Converter) -> list[Column]:
    tr = units.tr
    factor = units.factor(FORCE) / units.factor(LENGTH) ** 2
    symbol = f"{units.symbol(FORCE)}/{units.symbol(LENGTH)}²"
    found = [
        (case, load)
        for case, loads in model.load_cases.items()
        for load in loads
        if isinstance(load, SurfaceLoad) and case not in model.derived.load_cases
    ]
    values = {
        key: [factor * getattr(load, key) for _, load in found] for key in ("qx", "qy", "qz", "pressure")
    }
    return [
        (tr("Load case"), None, [case for case, _ in found]),
        (tr("Surface"), None, [load.surface for _, load in found]),
        *((f"{key} ({symbol})", None, each) for key, each in values.items() if any(each)),
        *filled([(tr("On a part"), None, [tr("yes") if load.region else None for _, load in found])]),
        (tr("Projected"), None, [tr("yes") if load.axes == "projected" else tr("no") for _, load in found]),
    ]


def _totals(model: Model, units: Converter) -> list[Column]:
    structure = Structure(model)
    dimension = model.dimension
    try:
        forces = [structure.loading(case).nodal[:, :dimension] for case in model.load_cases]
    except InputError:  # a case that no analysis uses may lack a constant
        return []
    sums = np.array([each.sum(axis=0) for each in forces]).reshape(-1, dimension)
    sums[np.abs(sums) < 1e-9 * np.abs(sums).max(initial=0)] = 0
    columns: list[Column] = [(units.tr("Load case"), None, list(model.load_cases))]
    return columns + [(f"Σ f{axis}", FORCE, each) for axis, each in zip("xyz", sums.T, strict=False)]


def _combinations(model: Model, units: Converter) -> list[Column]:
    """Each family of a rule has its formulas, and any other combination a row."""
    rows = []
    by_rule = set()
    for family, formulas in model.derived.rules.items():
        names = [name for name in model.derived.combinations if name.partition(" ")[0] == family]
        if len(names) > 1:
            rows += [("" if row else f"{family} ({len(names)})", each) for row, each in enumerate(formulas)]
            by_rule.update(names)
    for name in (each for each in model.combinations if each not in by_rule):
        terms = (f"{units.number(factor)} {case}" for case, factor in model.case_factors(name).items())
        rows.append((name, " + ".join(terms)))
    headings = units.tr("Name"), units.tr("Factors")
    return [(heading, None, [row[column] for row in rows]) for column, heading in enumerate(headings)]
