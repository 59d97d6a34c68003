"""The `.dat` file of the plane frame program of Oliveira 2010, which speaks in numbered freedoms."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from strutwork.errors import InputError
from strutwork.files.legacy.rows import Registry, Row, as_row, by_name, table
from strutwork.messages import message
from strutwork.units import ACCELERATION, STANDARD_GRAVITY, Units

_HEADINGS = ("dimensoes", "coordenadas", "dofb", "dofm", "materiais", "incb", "incm", "restricoes", "cargas")
_FORCES = {"ux": "fx", "uy": "fy", "rz": "mz"}

Freedoms = dict[str, tuple[str, str]]  # a freedom's number -> its node and direction


def frame_data(text: str, units: Units) -> dict[str, Any]:
    title, parts = _parts(text)
    (counts,) = table(parts["dimensoes"], "#dimensoes", 1, 6)
    if counts.whole(0) != 3:
        raise counts.wrong(message("only plane frames, with 3 freedoms a node, can be read"))
    if counts.whole(4) or parts["dofm"] or parts["incm"]:
        raise counts.wrong(
            message(
                "the file has springs, which its program adds as hinges form: convert the file it began with"
            )
        )
    nodes = by_name(table(parts["coordenadas"], "#coordenadas", counts.whole(2), 3, 4), message("node"))
    if raised := [row for row in nodes.values() if len(row.words) == 4 and row.number(3)]:
        raise raised[0].wrong(message("z must be 0 in a plane frame"))
    freedoms = _freedoms(table(parts["dofb"], "#DofB", len(nodes), 4), nodes)
    bars = by_name(table(parts["incb"], "#incB", counts.whole(1), 3), message("bar"))
    # A row a bar, in the bars' order; the number that starts it is only a label.
    properties = table(parts["materiais"], "#materiais", len(bars), 6)

    gravity = STANDARD_GRAVITY / units.si(ACCELERATION)
    materials = Registry("material")
    sections = Registry("section")
    members = {
        name: {
            "nodes": [bar.lookup(end, nodes, message("node")).name(0) for end in (1, 2)],
            "section": sections.name(A=row.number(2), I=row.number(3), Z=row.number(5)),
            "material": materials.name(E=row.number(1), density=float(f"{row.number(4) / gravity:.6g}")),
        }
        for (name, bar), row in zip(bars.items(), properties, strict=True)
    }
    return {
        "title": title,
        "nodes": {name: [row.number(1), row.number(2)] for name, row in nodes.items()},
        "materials": materials.entries(),
        "sections": sections.entries(),
        "members": members,
        "supports": _supports(parts["restricoes"], freedoms),
        "load_cases": {"main": _loads(parts["cargas"], freedoms, bars)},
    }


def _parts(text: str) -> tuple[str, dict[str, list[Row]]]:
    """The title, and the rows under each heading."""
    parts: dict[str, list[Row]] = defaultdict(list)
    comments = []
    heading = ""
    for line, whole in enumerate(text.split("\n"), start=1):
        content = whole.split("%")[0].strip()
        if content.startswith("#"):
            plain = unicodedata.normalize("NFKD", content.lower()).encode("ascii", "ignore").decode()
            word = re.split("[^a-z]", plain.lstrip("# \t"))[0]
            if word == "fimarquivo":
                break
            if word in _HEADINGS:
                heading = word
            elif word != "titulo" and not heading:
                comments.append(content.lstrip("# \t"))
        elif heading and content:
            if not (row := as_row(line, content)):
                raise InputError(
                    message(
                        "line {line}: expected numbers or a # heading, not '{content}'",
                        line=line,
                        content=content[:40],
                    )
                )
            parts[heading].append(row)
    return comments[0] if comments else "", parts


def _freedoms(rows: Sequence[Row], nodes: dict[str, Row]) -> Freedoms:
    freedoms: Freedoms = {}
    for node, row in by_name(rows, message("node")).items():
        row.lookup(0, nodes, message("node"))
        for column, direction in enumerate(_FORCES, start=1):
            if row.name(column) in freedoms:
                raise row.wrong(
                    message("freedom {name} is used twice; nodes cannot share one", name=row.name(column))
                )
            freedoms[row.name(column)] = node, direction
    return freedoms


def _supports(rows: Sequence[Row], freedoms: Freedoms) -> dict[str, Any]:
    (count,) = table(rows[:1], message("the count under #restricoes"), 1, 1)
    supports: dict[str, Any] = {}
    for row in by_name(table(rows[1:], "#restricoes", count.whole(0), 2), message("freedom")).values():
        node, direction = row.lookup(0, freedoms, message("freedom"))
        if row.lookup(1, {"0": True, "1": False}, message("restraint code")):
            supports.setdefault(node, {"fix": []})["fix"].append(direction)
    return supports


def _loads(rows: Sequence[Row], freedoms: Freedoms, bars: dict[str, Row]) -> list[dict[str, Any]]:
    (counts,) = table(rows[:1], message("the counts under #cargas"), 1, 2)
    first_line_load = 1 + counts.whole(0)
    loads: list[dict[str, Any]] = []
    for row in by_name(
        table(rows[1:first_line_load], message("point loads"), counts.whole(0), 2), message("freedom")
    ).values():
        node, direction = row.lookup(0, freedoms, message("freedom"))
        loads.append({"node": node, _FORCES[direction]: row.number(1)})
    for name, row in by_name(
        table(rows[first_line_load:], message("line loads"), counts.whole(1), 3), message("bar")
    ).items():
        row.lookup(0, bars, message("bar"))
        loads.append({"member": name, "qx": row.number(1), "qy": row.number(2), "axes": "local"})
    return loads
