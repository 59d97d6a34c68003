"""The sheet of members whose section varies: StructuralCurveMemberVarying."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np

from strutwork.catalogue import find_profile
from strutwork.catalogue.tapers import TAPERING_SHAPES
from strutwork.files.neutral.frame import Bar, BarSpan, Entry, NeutralFrame
from strutwork.files.saf.source import Source
from strutwork.files.saf.workbook import SheetRow, key
from strutwork.messages import message

SHEET = "StructuralCurveMemberVarying"
_ALIGNMENTS = {0: "Centre", 1: "Top", -1: "Bottom"}
# The spans of a member may miss its length by this share, and a node this near to a span's end serves for it.
_ROUNDING = 2e-3


def add_spans(source: Source, name: str, row: SheetRow, take_section: Callable[[str], str]) -> None:
    """Give a bar the spans that a `row` defines. `take_section` adds a section, and returns its material."""
    frame = source.frame
    bar = frame.bars[name]
    numbers = [each for each in row.numbers_of("Span") if row.has(f"Span {each}")]
    shares = np.array([row.number(f"Span {each}") for each in numbers])
    if not len(shares) or shares.min() < 0 or abs(shares.sum() - 1) > 10 * _ROUNDING:
        raise row.wrong("Span 1", message("the spans must be shares of the length that add up to 1"))
    if bar.kind != "beam":
        frame.notes.left_out(message("haunches and tapers: such a member has its one named section"), name)
        return
    for number, share, stop in zip(numbers, shares, shares.cumsum() / shares.sum(), strict=True):
        names = _section_names(source, row, f"Cross sections {number}")
        if {take_section(each) for each in names} != {bar.material}:
            frame.notes.changed(message("sections of several materials are all of the first"), name)
        if key(row.text(f"Alignment {number}", "Centre")) not in ("centre", "center"):
            frame.notes.changed(message("haunches and tapers are centred on their members' lines"), name)
        if share > _ROUNDING:
            bar.spans.append(BarSpan(float(stop), *_tapering(source, name, names[0], names[-1])))
    bar.spans[-1] = bar.spans[-1]._replace(stop=1.0)
    for span in bar.spans[:-1]:
        _add_node(frame, name, span.stop)


def definition_row(name: str, bar: Bar, section_name: Callable[[str], str]) -> dict[str, Any]:
    row: dict[str, Any] = {"Name": name}
    reached = 0.0
    for number, span in enumerate(bar.spans, start=1):
        row[f"Cross sections {number}"] = ",".join(map(section_name, dict.fromkeys(span[1:])))
        row[f"Span {number}"] = span.stop - reached
        row[f"Alignment {number}"] = _ALIGNMENTS[bar.flush]
        reached = span.stop
    return row


def _section_names(source: Source, row: SheetRow, column: str) -> list[str]:
    """The one section of a span, or its two. A name may itself hold the comma that parts them."""
    known = source.book.named("StructuralCrossSection")
    text = row.text(column)
    pairs = ([text[: at.start()].strip(), text[at.end() :].strip()] for at in re.finditer("[,;]", text))
    for names in ([text], *pairs):
        if all(each in known for each in names):
            return names
    raise row.wrong(column, message("expected the name of a cross-section, or two apart by a comma"))


def _tapering(source: Source, bar: str, first: str, last: str) -> tuple[str, str]:
    """The two sections; or twice the member's own, if they are not of one shape that can taper."""
    frame = source.frame
    shapes = {_shape(frame.sections[each]) for each in (first, last)}
    turns = {source.sections[each].turn for each in (first, last)}
    if turns == {frame.bars[bar].turn} and (
        first == last or (len(shapes) == 1 and shapes <= set(TAPERING_SHAPES))
    ):
        return first, last
    frame.notes.left_out(message("haunches and tapers: such a member has its one named section"), bar)
    return frame.bars[bar].section, frame.bars[bar].section


def _shape(entry: Entry) -> str:
    return str(find_profile(entry["profile"]).shape if "profile" in entry else entry.get("shape", ""))


def _add_node(frame: NeutralFrame, name: str, share: float) -> None:
    bar = frame.bars[name]
    length = frame.length(name)
    point = frame.point_on(name, share * length)
    if (
        np.linalg.norm(frame.points([*bar.nodes, *bar.inner_nodes]) - point, axis=1).min()
        > _ROUNDING * length / 2
    ):
        bar.inner_nodes.append(frame.add_node(f"{name}/{share:.3g}", point))
