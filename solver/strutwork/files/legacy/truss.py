"""TRUSS_2D, the plane truss program of Sousa 2017. Its two layouts differ in the columns of the bars."""

from collections.abc import Iterator, Sequence
from typing import Any

from strutwork.files.legacy.rows import Registry, Row, as_row, by_name, table
from strutwork.messages import message

_WITHOUT_HEAT = 6  # number, two nodes, E, A, Q
_WITH_HEAT = 8  # alpha and T come before Q


def truss_data(text: str) -> dict[str, Any]:
    blocks = _blocks(text)

    def next_table(what: str, count: int, *widths: int) -> Sequence[Row]:
        return table(next(blocks, []), what, count, *widths) if count else []

    (counts,) = next_table("NNOS, NELEM, NDVINC and NDCARG", 1, 4)
    nodes = by_name(next_table(message("coordinates (NNOS)"), counts.whole(0), 3), message("node"))
    bars = by_name(
        next_table(message("bars (NELEM)"), counts.whole(1), _WITHOUT_HEAT, _WITH_HEAT), message("bar")
    )
    restraints = next_table(message("prescribed displacements (NDVINC)"), counts.whole(2), 3)
    forces = next_table(message("loads (NDCARG)"), counts.whole(3), 3)
    if extra := next(blocks, None):
        raise extra[0].wrong(message("these rows are more than NNOS, NELEM, NDVINC and NDCARG announce"))

    def node(row: Row, column: int) -> str:
        return row.lookup(column, nodes, message("node")).name(0)

    materials = Registry("material")
    sections = Registry("section")
    members = {}
    supports = dict[str, Any]()
    loads = [{"node": node(row, 0), f"f{_axis(row)}": row.number(2)} for row in forces]
    for row in restraints:
        fixed = supports.setdefault(node(row, 0), {"fix": []})["fix"]
        direction = f"u{_axis(row)}"
        if direction in fixed:
            raise row.wrong(
                message(
                    "{direction} of node {node} is prescribed twice", direction=direction, node=node(row, 0)
                )
            )
        fixed.append(direction)
        if row.number(2):
            loads.append({"node": node(row, 0), direction: row.number(2)})
    for name, row in bars.items():
        expansion = {"alpha": row.number(5)} if len(row.words) == _WITH_HEAT else {}
        members[name] = {
            "nodes": [node(row, 1), node(row, 2)],
            "section": sections.name(A=row.number(4)),
            "material": materials.name(E=row.number(3), **expansion),
            "type": "truss",
        }
        if expansion and row.number(6):
            loads.append({"member": name, "temperature": row.number(6)})
        if row.number(-1):  # the paper calls Q self-weight, but its program applies it along the bar
            loads.append({"member": name, "qx": row.number(-1), "axes": "local"})
    return {
        "nodes": {name: [row.number(1), row.number(2)] for name, row in nodes.items()},
        "materials": materials.entries(),
        "sections": sections.entries(),
        "members": members,
        "supports": supports,
        "load_cases": {"main": loads},
    }


def _axis(row: Row) -> str:
    return row.lookup(1, {"1": "x", "2": "y"}, message("direction"))


def _blocks(text: str) -> Iterator[list[Row]]:
    """The runs of rows between headings, from the heading of the counts on."""
    block: list[Row] = []
    begun = False
    for line, content in enumerate([*text.split("\n"), "end"], start=1):
        begun = begun or "NDVINC" in content.upper()
        if begun and (row := as_row(line, content)):
            block.append(row)
        elif block and content.strip():
            yield block
            block = []
