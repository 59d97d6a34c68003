"""Blocks as DXF of release 12, which every CAD program reads. Its units are millimetres on paper."""

import re
from collections.abc import Iterable, Iterator

from strutwork.drawing.paper import CAP_HEIGHT, Block, Caption, Pen, Stroke

Pair = tuple[int, object]
_TEXT_LAYER = "TEXT"
_HAIRLINE = 0.5  # a thinner band would vanish on the screen


def as_dxf(blocks: Iterable[Block]) -> bytes:
    entities: list[Pair] = []
    for block in blocks:
        entities += [pair for stroke in block.strokes for pair in _polyline(stroke)]
        entities += [pair for text in block.texts for pair in _text(text)]
    layers = [*(pen.layer for pen in Pen), _TEXT_LAYER]
    tables = [
        *_table("LTYPE", ["CONTINUOUS"], [(3, "Solid"), (72, 65), (73, 0), (40, 0.0)]),
        *_table("LAYER", layers, [(62, 7), (6, "CONTINUOUS")]),
        *_table(
            "STYLE", ["STANDARD"], [(40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (42, 2.5), (3, "arial.ttf")]
        ),
    ]
    header: list[Pair] = [(9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252")]
    pairs: list[Pair] = []
    for name, content in ("HEADER", header), ("TABLES", tables), ("ENTITIES", entities):
        pairs += [(0, "SECTION"), (2, name), *content, (0, "ENDSEC")]
    lines = (
        f"{code:3}\n{round(value, 4) if isinstance(value, float) else value}\n"
        for code, value in [*pairs, (0, "EOF")]
    )
    return "".join(lines).encode("cp1252")


def _table(kind: str, names: list[str], settings: list[Pair]) -> Iterator[Pair]:
    yield from [(0, "TABLE"), (2, kind), (70, len(names))]
    for name in names:
        yield from [(0, kind), (2, name), (70, 0), *settings]
    yield 0, "ENDTAB"


def _polyline(stroke: Stroke) -> Iterator[Pair]:
    layer = stroke.pen.layer
    width = stroke.pen.width if stroke.pen.width > _HAIRLINE else 0.0
    yield from [
        (0, "POLYLINE"),
        (8, layer),
        (66, 1),
        (10, 0.0),
        (20, 0.0),
        (30, 0.0),
        (40, width),
        (41, width),
    ]
    for x, y in stroke.points.tolist():
        yield from [(0, "VERTEX"), (8, layer), (10, x), (20, y)]
    yield from [(0, "SEQEND"), (8, layer)]


def _text(text: Caption) -> list[Pair]:
    x, y = float(text.x), float(text.y)
    placing: list[Pair] = [(50, float(text.angle)), (72, round(2 * text.align)), (11, x), (21, y)]
    height = CAP_HEIGHT * text.size
    return [(0, "TEXT"), (8, _TEXT_LAYER), (10, x), (20, y), (40, height), (1, _escaped(text.text)), *placing]


def _escaped(words: str) -> str:
    """The text in Windows-1252, with nothing left that DXF would take for a code of its own."""
    plain = re.sub("%(?=%)|(?<=%)%", "%%%", words).replace("^", "^ ")
    return re.sub(
        r"[^ -~\xa0-\xff–—…‘’“”€]|\\(?=[UM]\+)", lambda match: f"\\U+{min(ord(match[0]), 0xFFFD):04X}", plain
    )
