"""The schedule, other tables and the notes, as blocks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from strutwork.drawing.paper import NORMAL, SMALL, Block, Caption, Pen, shortened, text_width, wrapped
from strutwork.drawing.quantities import basis_of_totals, totals_by_profile
from strutwork.drawing.rates import Rates
from strutwork.drawing.schedule import NOT_CHECKED, Schedule
from strutwork.figures.sheet import Cell

_ROW = 5.0
_HEAD = 2 * _ROW + 2  # the title and the headings
_PADDING = 1.5
_LINE = 3.4  # of small text
_SMALLEST = 2.0  # of the text in a cell
_SCHEDULE_SHARES = (12, 35, 20, 32, 23, 13, 20, 20, 22)


@dataclass(frozen=True)
class TextTable:
    """The first row holds the headings. The first `text_columns` are set left, and the others right."""

    title: str
    rows: Sequence[Sequence[str]]
    shares: Sequence[float]
    """The widths of the columns, in any unit. They give way where a heading or a number needs more."""
    text_columns: int
    has_total: bool = False
    remark: str = ""
    """Written under each part of the table."""


def schedule_blocks(schedule: Schedule, width: float, first_height: float, height: float) -> list[Block]:
    sheet = schedule.sheet()
    mark, profile, grade, length, count, mass, utilisation, paint, remarks = sheet.headings
    length = "Length" if schedule.convention.imperial else length
    lengths = [*(schedule.convention.distance(item.length) for item in schedule.items), ""]
    rows = [[mark, profile, grade, remarks, length, count, mass, paint, utilisation]]
    rows += map(_schedule_row, sheet.rows(), lengths)
    shares = list(_SCHEDULE_SHARES)
    has_remarks = any(row[3] for row in rows[1:])
    if not has_remarks:
        del shares[3]
        rows = [row[:3] + row[4:] for row in rows]
    table = TextTable("Schedule", rows, shares, 4 if has_remarks else 3, has_total=True)
    return table_blocks(table, width, first_height, height)


def totals_table(schedule: Schedule, rates: Rates) -> TextTable:
    sheet = totals_by_profile(schedule, rates)
    rows = [[*(str(name or "") for name in row[:2]), *map(_amount, row[2:])] for row in sheet.rows()]
    shares = (42, 24, 15, *[24] * (len(sheet.headings) - 3))
    return TextTable(sheet.title, [sheet.headings, *rows], shares, 2, True, basis_of_totals(rates))


def table_blocks(table: TextTable, width: float, first_height: float, height: float) -> list[Block]:
    """The table in parts: the first at most `first_height` tall, and the others `height`."""
    table = replace(table, shares=_column_widths(table, width))
    (headings, *rows) = table.rows
    blocks = list[Block]()
    taken = _HEAD + _LINE * len(_remark_lines(table, width))
    while rows:
        count = max(int(((height if blocks else first_height) - taken) // _ROW), 3)
        if len(rows) == count + 1:
            count -= 1  # the last row never stands alone
        part = rows[:count]
        rows = rows[count:]
        title = f"{table.title}, part {len(blocks) + 1}" if blocks or rows else table.title
        has_total = table.has_total and not rows
        blocks.append(_table(replace(table, title=title, rows=[headings, *part], has_total=has_total), width))
    return blocks


def _column_widths(table: TextTable, width: float) -> list[float]:
    """The table's shares, but that a column too narrow for its heading or numbers takes from the others."""
    widths = np.array(table.shares) * width / sum(table.shares)
    needs = 2 * _PADDING + np.array(
        [
            max(
                text_width(cell, _SMALLEST, True)
                for cell in cells[: 1 if index < table.text_columns else None]
            )
            for index, cells in enumerate(zip(*table.rows, strict=True))
        ]
    )
    lacking, spare = np.maximum(needs - widths, 0), np.maximum(widths - needs, 0)
    if moved := min(lacking.sum(), spare.sum()):
        widths += moved * (lacking / lacking.sum() - spare / spare.sum())
    return list(widths)


def _schedule_row(row: Sequence[Cell], length: str) -> list[str]:
    *names, _, count, mass, utilisation, paint, remarks = row
    share = f"{utilisation:.2f}" if isinstance(utilisation, float) else utilisation or "–"
    fails = utilisation == "∞" or (isinstance(utilisation, float) and utilisation > 1)
    return [
        *(str(name or "") for name in (*names, remarks)),
        length,
        *map(_amount, (count, mass, paint)),
        f"FAILS {share}" if fails else str(share),
    ]


def _amount(cell: Cell) -> str:
    return "–" if cell is None else str(cell)


def _table(table: TextTable, width: float) -> Block:
    title = table.title
    rows = table.rows
    block = Block(title)
    block.write([Caption(title, 0, 2, 3.5, bold=True)])
    edges = np.concatenate([[0], np.cumsum(table.shares) * width / sum(table.shares)]).tolist()
    bottom = -_ROW * len(rows)
    block.rectangle(0, bottom, width, 0, Pen.BAR)
    for edge in edges[1:-1]:
        block.line([(edge, 0), (edge, bottom)], Pen.RULE)
    for index, row in enumerate(rows):
        is_total = table.has_total and index == len(rows) - 1
        if index:
            block.line(
                [(0, -_ROW * index), (width, -_ROW * index)], Pen.BAR if index == 1 or is_total else Pen.RULE
            )
        for column, cell in enumerate(row):
            bold = not index or is_total or cell.startswith(("FAILS", NOT_CHECKED))
            room = edges[column + 1] - edges[column] - 2 * _PADDING
            size = float(np.clip(NORMAL * room / (text_width(cell, NORMAL, bold) or 1), _SMALLEST, NORMAL))
            is_text = column < table.text_columns
            x = edges[column] + _PADDING if is_text else edges[column + 1] - _PADDING
            words = shortened(cell, room + 1e-6, size, bold)
            block.write([Caption(words, x, -_ROW * index - 3.5, size, 0.0 if is_text else 1.0, bold=bold)])
    for number, line in enumerate(_remark_lines(table, width), start=1):
        block.write([Caption(line, 0, bottom - _LINE * number, SMALL)])
    return block


def _remark_lines(table: TextTable, width: float) -> list[str]:
    return wrapped(table.remark, width - 2 * _PADDING, SMALL) if table.remark else []


def notes_block(notes: Sequence[str], width: float) -> Block:
    block = Block("Notes")
    block.write([Caption("Notes", 0, 0, 3.5, bold=True)])
    baseline = -1.0
    for number, note in enumerate(notes, start=1):
        block.write([Caption(f"{number}.", 0, baseline - 4, SMALL)])
        baseline -= 0.6
        is_verdict = note.startswith(("PASSED ", "NOT "))
        for line in wrapped(note, width - 8, SMALL, is_verdict):
            baseline -= _LINE
            block.write([Caption(line, 5.5, baseline, SMALL, bold=is_verdict)])
    return block
