"""What governs in a result: the few pictures and rows that a report shows of it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from strutwork.figures import fields
from strutwork.figures.display_units import Converter
from strutwork.figures.load_envelopes import LoadEnvelopes, has_several_loads
from strutwork.figures.named_sheets import for_reading
from strutwork.figures.quantities import forces_in, is_sequence
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.result_tables import Column, listings_of, sheet_of
from strutwork.figures.sheet import Cell, Sheet
from strutwork.figures.view import View
from strutwork.naming import Names
from strutwork.naming.marks import marked_pieces
from strutwork.results import Result, StepResult
from strutwork.results.envelopes import (
    governing_forces,
)

# Up to so many members, each has rows of its own and every force a picture. Beyond, each section has.
_FEW_MEMBERS = 30
_MAX_MODES = 3
# The tables that have a row for each node, member or step, of which the extremes are what matters.
_LONG = ("member-forces", "member-values", "displacements", "displacement-envelope", "envelope", "history")
# Those of which every row governs something.
_WHOLE = ("members", "restraints", "sections", "forces", "reactions", "reaction-envelope", "totals", "loads")
_MAX_ROWS = 60
# The column of the table of restraints from which it gives their forces.
_FORCES = 5


def governing_views(figures: ResultFigures) -> list[View]:
    """Envelopes where there are several loads, and else the last state or the first modes."""
    result = figures.result
    subjects = figures.subjects
    is_small = len(result.model.members) <= _FEW_MEMBERS
    forces = [name for name in forces_in(result) if is_small or name in ("N", "M")]
    overall = [key for key, each in subjects.items() if not each.has_steps and each.style != "envelope"]
    views = [View(key) for key in (*(f"envelope-{name}" for name in forces), *overall) if key in subjects]
    if "film" in subjects:
        views.insert(0, View("film"))
    if "mode" in subjects:
        return views + [
            View("mode", step) for step in range(len(result.steps))[: _MAX_MODES * (1 + is_small)]
        ]
    if has_several_loads(result):
        return [*views, View("deformed", LoadEnvelopes(result).farthest.step)]
    states = [*result.maps, "deformed", *forces, *(["reactions"] if is_small else [])]
    if result.mechanism and not is_small:
        states = [*result.maps, "M"]
    return views + [View(key) for key in states if key in subjects and subjects[key].has_steps]


def governing_sheets(result: Result, units: Converter) -> Iterator[tuple[Sheet, int]]:
    """The tables of a result cut to their governing rows, each with its whole number of rows."""
    names = Names(result.model)
    samples = LoadEnvelopes(result).samples if has_several_loads(result) else []
    last = len(result.steps) - 1
    sheets = {
        key: listing.make(last)
        for key, listing in listings_of(result, units, names).items()
        if not (samples and (listing.of_step or key == "envelope"))
        and not (key == "member-values" and "members" in result.tables)
        and not (is_sequence(result) and key == "displacements" and len(result.model.nodes) > _MAX_ROWS)
    }
    if samples:
        sheets["forces"] = for_reading(_governing_forces(result, samples, units), names, units)
    elif "member-forces" in sheets and len(result.model.members) > _FEW_MEMBERS:
        title = sheets.pop("member-forces").title
        forces = _governing_forces(result, [result.sample()], units)
        sheets["forces"] = replace(for_reading(forces, names, units), title=title)
    if len(sheets.get("restraints", ())) > _MAX_ROWS:
        sheets["restraints"] = _once_for_alike_pieces(sheets["restraints"], names, units)
    for key, sheet in sheets.items():
        if key in _LONG and len(sheet) > _MAX_ROWS:
            yield governing_rows(sheet, 0), len(sheet)
        else:
            yield governing_rows(sheet, len(sheet) if key in _WHOLE else _MAX_ROWS), len(sheet)


def _once_for_alike_pieces(restraints: Sheet, names: Names, units: Converter) -> Sheet:
    """The pieces of a mark that are held alike share their rows, which give the greatest of their forces."""
    framing = names.framing
    marks = {
        framing.member_names[piece.members[0]]: mark
        for mark, pieces in marked_pieces(framing).items()
        for piece in pieces
    }
    by_piece = defaultdict(list)
    for link, row in zip(restraints.links, restraints.rows(), strict=True):
        by_piece[link.member or ""].append(row)
    alike = defaultdict(list)
    for member, own in by_piece.items():
        holds = (
            round(cell, 3) if isinstance(cell, float) else cell for row in own for cell in row[1:_FORCES]
        )
        alike[marks.get(member), tuple(holds)].append(own)
    rows = []
    for pieces in alike.values():
        for first, *others in zip(*pieces, strict=True):
            name = first[0]
            if others:
                name = units.tr("{piece}, and {count} alike").format(piece=name, count=len(others))
            forces = list(zip(first, *others, strict=True))[_FORCES:]
            rows.append(
                (name, *first[1:_FORCES], *(max(filter(None, each), default=None) for each in forces))
            )
    return replace(restraints, columns=list(zip(*rows, strict=True)), links=())


def governing_rows(sheet: Sheet, first: int) -> Sheet:
    """The sheet's `first` rows, and each other that holds the least or greatest number of a column."""
    kept = set(range(min(first, len(sheet))))
    for column in sheet.columns:
        numbers = np.array([cell if isinstance(cell, int | float) else np.nan for cell in column], float)
        if not np.isnan(numbers).all():
            kept.update([int(np.nanargmin(numbers)), int(np.nanargmax(numbers))])
    return replace(
        sheet, columns=[[column[row] for row in sorted(kept)] for column in sheet.columns], links=()
    )


def _governing_forces(result: Result, samples: Sequence[StepResult], units: Converter) -> Sheet:
    """The least and the greatest of each force in each section, or in each of a few members."""
    found = governing_forces(samples)
    tr = units.tr
    groups = defaultdict(list)
    by_member = len(found.places) <= _FEW_MEMBERS
    for index, (name, member) in enumerate(result.model.members.items()):
        groups[name if by_member else member.section or tr("rigid")].append(index)
    rows: list[tuple[Cell, ...]] = []
    noise = 1e-9 * max(np.abs(found.low).max(), np.abs(found.high).max())
    for group, members in groups.items():
        for column, force in enumerate(found.components):
            dimension = fields.dimension_of(force)
            cells = list[Cell]()
            for sign, values, loads in ((-1, found.low, found.low_load), (1, found.high, found.high_load)):
                worst = members[(sign * values[members, column]).argmax()]
                value = float(values[worst, column])
                cells += (
                    (value * units.factor(dimension), found.places[worst], loads[worst, column])
                    if abs(value) > noise
                    else (0.0, None, None)
                )
            if cells[0] or cells[3]:
                rows.append((group, units.heading(force, dimension), *cells))
    headings = [tr("Member") if by_member else tr("Section"), tr("Force")]
    headings += [each for bound in (tr("min"), tr("max")) for each in (bound, tr("in member"), tr("under"))]
    columns: list[Column] = [
        (heading, None, [row[index] for row in rows])
        for index, heading in enumerate(headings)
        if not (by_member and index in (3, 6))
    ]
    return sheet_of(tr("Governing member forces"), columns, units=units)
