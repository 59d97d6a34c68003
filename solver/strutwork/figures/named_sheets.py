"""Tables as a designer reads them: pieces of steel by their names, and utilisations to two decimals."""

import math
from collections.abc import Sequence
from dataclasses import replace

from strutwork.analyses.answer import utilisation_in_words
from strutwork.figures.display_units import Converter
from strutwork.figures.sheet import Cell, Sheet
from strutwork.naming import Names
from strutwork.units import LENGTH


def for_reading(sheet: Sheet, names: Names, units: Converter) -> Sheet:
    """The sheet that is shown. What is exported keeps the model's names and every digit."""
    member = units.tr("Member")
    has_places = units.heading(units.tr("At"), LENGTH) in sheet.headings

    def column_of(heading: str, cells: Sequence[Cell]) -> Sequence[Cell]:
        if heading == member or heading.endswith(f" {member.lower()}"):
            return _named(cells, names, units, has_places)
        if heading == units.tr("Utilisation"):
            return [
                units.local(utilisation_in_words(cell))
                if isinstance(cell, float) and not math.isnan(cell)
                else cell
                for cell in cells
            ]
        return cells

    return replace(sheet, columns=list(map(column_of, sheet.headings, sheet.columns)))


def _named(cells: Sequence[Cell], names: Names, units: Converter, has_places: bool) -> list[Cell]:
    """Members are parts of their pieces where the table lists several of one, or measures along them."""
    members = {cell for cell in cells if isinstance(cell, str)}
    in_parts = has_places or len(set(map(names.of, members))) < len(members)
    known = names.framing.model.members
    words: dict[Cell, Cell] = {
        each: units.translated(names.part_of(each) if in_parts and each in known else names.of(each))
        for each in members
    }
    return [words.get(cell, cell) for cell in cells]
