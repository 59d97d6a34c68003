"""A result as text for a terminal."""

import textwrap
from collections.abc import Iterator

import numpy as np

from strutwork.analyses.answer import answer_of, first_to_fail
from strutwork.figures.display_units import Converter
from strutwork.figures.movement_words import load_in_its_units
from strutwork.messages import number
from strutwork.model import MEMBER_FORCES, NODE_FORCES
from strutwork.naming import Names
from strutwork.results import Column, Hinge, Result, StepResult, Table
from strutwork.results.findings import Cell
from strutwork.units import FORCE, LENGTH, MOMENT, TIME, Units

_WIDTH = 100
_MAX_ROWS = 30
_MAX_COLUMNS = 9


def summary(result: Result) -> str:
    lines = [f"{result.name} ({result.type}): {result.status}", *_answer(result)]
    lines += [_paragraph(f"Warning: {warning}") for warning in result.warnings]
    for table in _tables(result):
        lines += ["", *(f"  {line}".rstrip() for line in _table_lines(table, result.model.units))]
    lines += ["", *(_paragraph(f"Note: {note}") for note in result.notes)]
    return "\n".join(lines).rstrip()


def _answer(result: Result) -> list[str]:
    """The one answer and its events. Other verdicts keep the model's own names, as the tables do."""
    answer = answer_of(first_to_fail(result), Names(result.model))
    if not answer.governing:
        return [_paragraph(each) for each in (result.verdict, result.details.get("remarks")) if each]
    sentences = filter(
        None, (answer.text, load_in_its_units(answer, Converter(result.model.units)), answer.aside)
    )
    return [
        *map(_paragraph, sentences),
        *(f"  {each.value_in_words:>6}  {each.line}" for each in answer.events),
    ]


def _paragraph(text: str) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False)


def _tables(result: Result) -> Iterator[Table]:
    if result.hinges:
        yield _hinges(result.hinges)
    yield from (
        table for table in result.tables.values() if table.rows and len(table.columns) <= _MAX_COLUMNS
    )
    if result.steps.kind == "load" and result.type == "linear":
        samples = [result.sample(step) for step in range(len(result.steps))]
        if len(samples) == 1:
            yield _reactions(samples[0])
        if samples:
            yield _extreme_forces(samples)


def _hinges(hinges: tuple[Hinge, ...]) -> Table:
    when = Column("Load factor") if hinges[0].time is None else Column("Time", TIME)
    columns = (
        Column("No."),
        when,
        Column("Member"),
        Column("At", LENGTH),
        Column("Point"),
        Column("Kind"),
        Column("Closed at"),
    )
    rows = tuple(
        (
            index,
            each.time or each.load_factor or 0.0,
            each.member,
            each.at,
            ", ".join(f"{x:.4g}" for x in each.point),
            each.kind,
            each.closed,
        )
        for index, each in enumerate(hinges, 1)
    )
    return Table("Hinges", columns, rows)


def _reactions(sample: StepResult) -> Table:
    model = sample.structure.model
    columns = [Column(name, FORCE if name[0] == "f" else MOMENT) for name in NODE_FORCES[model.dimension]]
    rows = tuple((node, *sample.reactions[model.node_index[node]].tolist()) for node in model.supports)
    return Table(
        f"Reactions (in balance with the loads to {sample.imbalance:.0e})", (Column("Node"), *columns), rows
    )


def _extreme_forces(samples: list[StepResult]) -> Table:
    model = samples[0].structure.model
    members = list(model.members)
    rows: list[tuple[Cell, ...]] = []
    extremes = [sample.extremes(sample.force_polynomials) for sample in samples]
    for column, force in enumerate(MEMBER_FORCES[model.dimension]):
        for word, sign in (("min", -1), ("max", 1)):
            values = np.array([getattr(each, word)[:, column] for each in extremes])
            step, member = np.unravel_index((sign * values).argmax(), values.shape)
            unit = model.units.symbol(MOMENT if force[0] in "MT" else FORCE)
            at = getattr(extremes[step], f"{word}_at")[member, column]
            rows.append(
                (
                    f"{word} {force} ({unit})",
                    float(values[step, member]),
                    members[member],
                    at,
                    samples[0].steps.labels[step],
                )
            )
    columns = (Column("Force"), Column("Value", None), Column("Member"), Column("At", LENGTH), Column("Load"))
    return Table("Extreme forces", columns, tuple(rows))


def _table_lines(table: Table, units: Units) -> Iterator[str]:
    symbols = [units.symbol(column.dimension) if column.dimension else "" for column in table.columns]
    headings = [
        f"{each.title} ({unit})" if unit else each.title
        for each, unit in zip(table.columns, symbols, strict=True)
    ]
    shown = table.rows[:_MAX_ROWS]
    # Rounding errors are no news to the reader.
    noise = 1e-11 * max((abs(cell) for row in shown for cell in row if isinstance(cell, float)), default=0)
    cells = [headings, *([_text(cell, noise) for cell in row] for row in shown)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    sides = [
        "<" if any(isinstance(cell, str) for cell in column) else ">" for column in zip(*shown, strict=True)
    ]
    yield table.title
    for row in cells:
        yield "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True))
    if len(table.rows) > len(shown):
        yield f"... and {len(table.rows) - len(shown)} more rows, which --tables writes"


def _text(cell: Cell, noise: float) -> str:
    if isinstance(cell, float):
        return "" if np.isnan(cell) else number(cell if abs(cell) > noise else 0)
    return "" if cell is None else str(cell)
