"""The tables of a result and of a model, in the user's units."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import zip_longest
from typing import Any

import numpy as np

from strutwork.analyses.load_tables import (
    displacement_envelope_table,
    displacement_envelope_title,
    reaction_envelope_table,
)
from strutwork.arrays import Array
from strutwork.figures import fields
from strutwork.figures.display_units import Converter, mark
from strutwork.figures.load_envelopes import LoadEnvelopes, has_several_loads
from strutwork.figures.load_names import step_label, under_load
from strutwork.figures.named_sheets import for_reading
from strutwork.figures.quantities import forces_in
from strutwork.figures.series import CRITICAL_KINDS, Histories
from strutwork.figures.sheet import Cell, Link, Sheet
from strutwork.messages import Message
from strutwork.model import FREEDOMS, NODE_FORCES
from strutwork.naming import Names
from strutwork.results import Result, StepResult, Table
from strutwork.results.envelopes import governing_displacements, governing_reactions
from strutwork.units import DISPLACEMENT, LENGTH, RATIO, ROTATION, TIME, Dimension

Column = tuple[str, Dimension | None, Sequence[Cell] | Array]
"""A title; the dimension of its numbers, in the model's units, or None for text; and its cells."""

_HINGE_KINDS = {"hinge": mark("hinge"), "tension": mark("tension"), "compression": mark("compression")}
_PLACES = (mark("start"), mark("mid"), mark("end"), mark("min"), mark("max"))


@dataclass(frozen=True)
class Listing:
    """A table that is made when it is asked for, with a step. Only one that is `of_step` depends on it."""

    title: str
    make: Callable[[int], Sheet]
    of_step: bool = False


def listings_of(result: Result, units: Converter, names: Names | None = None) -> dict[str, Listing]:
    """The tables of a result, by key, the most useful first. With `names`, they are for reading."""
    listings = sorted(_listings(result, units, names).items(), key=lambda each: each[0] == "totals")
    return {key: _readable(listing, names, units) if names else listing for key, listing in listings}


def _listings(result: Result, units: Converter, names: Names | None) -> dict[str, Listing]:
    tr = units.tr
    listings = {}

    def add(key: str, title: str, columns: Callable[[], tuple[list[Column], Sequence[Link]]]) -> None:
        listings[key] = Listing(title, lambda _: sheet_of(under_load(title, result), *columns(), units=units))

    def add_state(key: str, title: str, columns: Callable[..., tuple[list[Column], Sequence[Link]]]) -> None:
        def make(step: int) -> Sheet:
            named = f"{title}: {step_label(result, step, tr)}"
            return sheet_of(named, *columns(result, result.sample(step), tr), units=units)

        listings[key] = Listing(title, make, of_step=True)

    if result.hinges:
        add("hinges", tr("Hinges"), partial(_hinges, result, tr))
    if result.critical_points:
        add("critical-points", tr("Critical points"), partial(_critical_points, result, tr))
    for key, title, content in _whole_tables(result, tr, names):
        add(key, tr(title), content)
    if len(result.steps) and result.steps.are_states:
        if any(each.values.ndim == 2 for each in result.maps.values()):
            add_state("member-values", tr("Values by member"), _maps)
        elif result.maps:
            add("member-values", tr("Values by member"), lambda: _maps(result, result.sample(), tr))
        add_state("member-forces", tr("Member forces"), _member_forces)
        add_state("reactions", tr("Reactions"), _reactions)
        add_state("displacements", tr("Displacements"), _displacements)
    if result.envelope:
        add("envelope", tr("Envelope of member forces"), partial(_envelope, result, tr))
    if result.history:
        listings["history"] = Listing(tr("History"), lambda _: _history(result, units))
    return listings


def _readable(listing: Listing, names: Names, units: Converter) -> Listing:
    return replace(listing, make=lambda step: for_reading(listing.make(step), names, units))


def sheets_of(result: Result, units: Converter, step: int | None = None) -> dict[str, Sheet]:
    """Every table, for export. Unless a `step` is named, states are given for every load, or at the end."""
    labels = result.steps.labels
    sheets = {}
    every_load = step is None and result.steps.kind == "load" and len(labels) > 1
    chosen = len(labels) - 1 if step is None else min(step, len(labels) - 1)
    for key, listing in listings_of(result, units).items():
        if listing.of_step and every_load:
            parts = {label: listing.make(at) for at, label in enumerate(labels)}
            sheets[key] = _stacked(listing.title, units.tr("Load"), parts)
        else:
            sheets[key] = listing.make(chosen)
    return sheets


def _stacked(title: str, heading: str, parts: Mapping[str, Sheet]) -> Sheet:
    first = next(iter(parts.values()))
    labels = [label for label, part in parts.items() for _ in range(len(part))]
    columns = [
        [cell for part in parts.values() for cell in part.columns[index]]
        for index in range(len(first.columns))
    ]
    return Sheet(title, [heading, *first.headings], [labels, *columns])


def sheet_of(title: str, columns: Sequence[Column], links: Sequence[Link] = (), *, units: Converter) -> Sheet:
    def converted(dimension: Dimension | None, cells: Sequence[Cell] | Array) -> Sequence[Cell]:
        factor = units.factor(dimension or RATIO)
        plain = cells.tolist() if isinstance(cells, np.ndarray) else cells
        return [cell if cell is None or isinstance(cell, str) else factor * cell + 0.0 for cell in plain]

    headings = [units.heading(heading, dimension or RATIO) for heading, dimension, _ in columns]
    return Sheet(title, headings, [converted(dimension, cells) for _, dimension, cells in columns], links)


def filled(columns: Sequence[Column]) -> list[Column]:
    """The columns that hold any value."""
    return [column for column in columns if any(cell is not None for cell in column[2])]


Tr = Callable[[str], str]
Content = tuple[list[Column], Sequence[Link]]


def _hinges(result: Result, tr: Tr) -> Content:
    hinges = result.hinges or ()
    flows = [hinge.rotations[-1] if len(hinge.rotations) else None for hinge in hinges]
    bars = [hinge.kind != "hinge" for hinge in hinges]
    columns: list[Column] = [
        (tr("No."), None, range(1, len(hinges) + 1)),
        (tr("Member"), None, [hinge.member for hinge in hinges]),
        (tr("At"), LENGTH, [None if bar else hinge.at for hinge, bar in zip(hinges, bars, strict=True)]),
        (tr("Load factor"), RATIO, [hinge.load_factor for hinge in hinges]),
        (tr("Time"), TIME, [hinge.time for hinge in hinges]),
        (tr("Rotation"), ROTATION, [None if bar else flow for flow, bar in zip(flows, bars, strict=True)]),
        (
            tr("Extension"),
            DISPLACEMENT,
            [flow if bar else None for flow, bar in zip(flows, bars, strict=True)],
        ),
        (tr("Closed at"), TIME if result.steps.kind == "time" else RATIO, [hinge.closed for hinge in hinges]),
        (tr("Kind"), None, [tr(_HINGE_KINDS[hinge.kind]) if any(bars) else None for hinge in hinges]),
    ]
    return filled(columns), [Link(hinge.step, hinge=index) for index, hinge in enumerate(hinges)]


def _critical_points(result: Result, tr: Tr) -> Content:
    points = result.critical_points or ()
    columns: list[Column] = [
        (tr("Step"), None, [point.step for point in points]),
        (tr("Kind"), None, [tr(CRITICAL_KINDS[point.kind]) for point in points]),
        (tr("Load factor"), RATIO, [point.load_factor for point in points]),
        (tr("Displacement"), None, [point.displacement for point in points]),
        (
            tr("Multiplicity"),
            None,
            [point.multiplicity if point.multiplicity > 1 else None for point in points],
        ),
    ]
    return filled(columns), [Link(point.step) for point in points]


def _given(table: Table, tr: Tr, names: Names | None = None) -> Content:
    def said(text: Message) -> str:
        worded = names.in_text(text) if names else text
        return worded.translated(tr) if isinstance(worded, Message) else worded

    columns: list[Column] = [
        (
            tr(column.title),
            column.dimension,
            [said(cell) if isinstance(cell := row[index], Message) else cell for row in table.rows],
        )
        for index, column in enumerate(table.columns)
    ]
    return columns, [Link(step, member) for step, member in zip_longest(table.steps, table.members)]


def _whole_tables(
    result: Result, tr: Tr, names: Names | None
) -> Iterator[tuple[str, str, Callable[[], Content]]]:
    """The tables that the analysis gave, and the envelopes of one that gave none, such as a check."""
    for key, table in result.tables.items():
        yield key, table.title, partial(_given, table, tr, names)
    if has_several_loads(result) and "reaction-envelope" not in result.tables:
        loads = LoadEnvelopes(result)
        yield "reaction-envelope", mark("Envelope of reactions"), partial(_reaction_envelope, loads, tr)
        title = displacement_envelope_title(loads.in_service)
        yield "displacement-envelope", title, partial(_displacement_envelope, loads, tr)


def _reaction_envelope(loads: LoadEnvelopes, tr: Tr) -> Content:
    return _given(reaction_envelope_table(governing_reactions(loads.samples)), tr)


def _displacement_envelope(loads: LoadEnvelopes, tr: Tr) -> Content:
    found = governing_displacements(loads.service_samples)
    return _given(displacement_envelope_table(found, loads.in_service), tr)


def _maps(result: Result, sample: StepResult, tr: Tr) -> Content:
    members = list(result.model.members)
    columns: list[Column] = [(tr("Member"), None, members)]
    for each in result.maps.values():
        values = each.values[sample.step] if each.values.ndim == 2 else each.values
        cells = [tr(each.missing) if each.missing and np.isnan(value) else value for value in values.tolist()]
        columns.append((tr(each.title), each.dimension, cells))
    return columns, [Link(member=member) for member in members]


def _member_forces(result: Result, sample: StepResult, tr: Tr) -> Content:
    extremes = sample.extremes(sample.force_polynomials)
    values = np.stack([getattr(extremes, place) for place in _PLACES], axis=1)
    members = [member for member in result.model.members for _ in _PLACES]
    places = [tr(place) for place in _PLACES] * len(values)
    forces = _components(forces_in(result), values.reshape(len(members), -1), sample)
    return [(tr("Member"), None, members), (tr("Place"), None, places), *forces], [
        Link(member=m) for m in members
    ]


def _reactions(result: Result, sample: StepResult, tr: Tr) -> Content:
    model = result.model
    values = sample.reactions[[model.node_index[node] for node in model.supports]]
    return [
        (tr("Node"), None, list(model.supports)),
        *_components(NODE_FORCES[model.dimension], values, sample),
    ], ()


def _displacements(result: Result, sample: StepResult, tr: Tr) -> Content:
    model = result.model
    components = _components(FREEDOMS[model.dimension], sample.node_displacements, sample)
    return [(tr("Node"), None, list(model.nodes)), *components], ()


def _components(names: Sequence[str], values: Array, sample: StepResult) -> list[Column]:
    dimensions = map(fields.dimension_of, names)
    return [
        (name, dimension, fields.without_noise(column, sample, dimension))
        for name, dimension, column in zip(names, dimensions, values.T, strict=False)
    ]


def _envelope(result: Result, tr: Tr) -> Content:
    assert result.envelope
    members = list(result.model.members)
    first = result.steps.stations.first[:-1]
    exact: Mapping[str, Any] = result.details.get("envelope", {})
    bounds = {
        "min": np.minimum.reduceat(result.envelope.low, first),
        "max": np.maximum.reduceat(result.envelope.high, first),
    }
    columns: list[Column] = [(tr("Member"), None, members)]
    for index, force in enumerate(forces_in(result)):
        for bound, at_stations in bounds.items():
            found = [exact[member][force] for member in members] if exact else []
            values = np.array([each[bound] for each in found]) if exact else at_stations[:, index]
            dimension = fields.dimension_of(force)
            columns.append(
                (f"{force} {tr(bound)}", dimension, fields.without_noise(values, result.sample(), dimension))
            )
            if found and f"{bound}_load" in found[0]:
                columns.append((tr("under"), None, [each[f"{bound}_load"] for each in found]))
    return columns, [Link(member=member) for member in members]


def _history(result: Result, units: Converter) -> Sheet:
    histories = Histories(result, units, in_words=False)
    plots = [histories.plot("step", name) for name in histories.recorded]
    headings = [plot.y_title for plot in plots]
    columns = [plot.y.tolist() for plot in plots]
    steps = plots[0].steps
    stable = plots[0].stable
    if stable is not None:
        headings.append(units.tr("Stable"))
        columns.append([units.tr("yes") if each else units.tr("no") for each in stable])
    return Sheet(
        units.tr("History"),
        headings,
        columns,
        () if steps is None else [Link(step) for step in steps.tolist()],
    )
