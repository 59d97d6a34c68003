"""Carrying the history over an edit: old names for what lives on, new names for the rest."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import count

import numpy as np

from freecad.strutwork.wireframe.cleanup import Marks, Rules, clean_up
from freecad.strutwork.wireframe.matching import TINY, Match, match_members, match_nodes
from freecad.strutwork.wireframe.name_history import GAP, Anchor, NameHistory, Span
from freecad.strutwork.wireframe.reopening import is_reordered
from freecad.strutwork.wireframe.types import Frame, Line, Member, Wireframe, by_source, is_numbered
from strutwork.arrays import Array

# Names that nothing uses are kept this long, in case an undo or a paste brings their user back.
_SPARE_NAMES = 500
# Fractions this close are one: a line that is split and joined again does not come back to the last digit.
_CLOSE = 1e-4


def advance(
    old: NameHistory, lines: list[Line], frame: Frame, rules: Rules, in_use: Collection[str] = ()
) -> NameHistory:
    """The history for these lines. Names that are `in_use` are never forgotten."""
    new, marks = clean_up(lines, frame, rules)
    local_ends = {line.key: line.local_ends for line in lines}
    stale = _reordered(old.local_ends, local_ends, rules.tolerance)
    anchors = match_nodes(old, new, marks, stale, rules.tolerance)
    matches = match_members(old, new, anchors, stale, rules.tolerance)
    carried = {
        name: _trace_after_edit(old.trace(name), matches)
        for name in dict.fromkeys([*old.traces, *old.ghosts, *old.wireframe.members])
    }
    node_names, issued_nodes = _node_names(old, new, anchors)
    spans, issued_members = _member_names(old, new, carried)
    members = {}
    for number, member in new.members.items():
        placed = Member(
            node_names[member.start], node_names[member.end], member.points, member.line, member.along
        )
        members[spans[number].member] = placed if spans[number].start == 0 else placed.reversed()
    traces = {name: tuple(_renamed(span, spans) for span in trace) for name, trace in carried.items()}
    traces = _traces_to_keep({name: trace for name, trace in traces.items() if name not in members}, in_use)
    return NameHistory(
        replace(new, nodes={node_names[node]: point for node, point in new.nodes.items()}, members=members),
        traces,
        _ghosts(old, new, traces, matches),
        _anchors(new, marks, anchors, node_names, in_use),
        {node_names[node]: held for node, held in marks.items()},
        local_ends,
        (issued_members, issued_nodes),
    )


def named(history: NameHistory, trace: tuple[Span, ...]) -> tuple[NameHistory, str]:
    """A name for a run of members, and the history that knows it."""
    if known := next((name for name, each in history.traces.items() if each == trace), None):
        return history, known
    issued, name = next(_fresh("M", history.issued[0], {*history.traces, *history.wireframe.members}))
    return replace(history, traces={**history.traces, name: trace}, issued=(issued, history.issued[1])), name


def _reordered(old: Mapping[str, Array], new: Mapping[str, Array], tolerance: float) -> set[str]:
    """The numbered keys that cannot be trusted, since the edges of their shape have changed places."""
    stale = set()
    for keys in by_source(filter(is_numbered, new.keys() & old.keys())).values():
        before, after = (np.array([ends[key] for key in keys]) for ends in (old, new))
        if is_reordered(before, after, tolerance):
            stale.update(keys)
    return stale


# A stretch of a new member, which is known by its number, or of an old one that has no matches.
_TraceSpan = tuple[bool, Span]


def _trace_after_edit(trace: tuple[Span, ...], matches: Mapping[str, list[Match]]) -> list[_TraceSpan]:
    carried: list[_TraceSpan] = []
    for span in trace:
        if span.member not in matches:
            carried.append((False, span))
            continue
        for part in _matched_spans(span, matches[span.member]):
            is_new, last = carried[-1] if carried else (False, GAP)
            if is_new and last.member == part.member and abs(last.stop - part.start) < _CLOSE:
                carried[-1] = True, last._replace(stop=part.stop)
            else:
                carried.append((part is not GAP, part))
    return carried


def _matched_spans(span: Span, matches: list[Match]) -> list[Span]:
    low, high = sorted(span[1:])
    parts = []
    reached = low
    for start, stop, (member, first, last) in matches:
        begin = max(low, start)
        end = min(high, stop)
        if end - begin > (TINY if low <= start and stop <= high else _CLOSE):
            if begin - reached > _CLOSE:
                parts.append(GAP)
            ends = (first + (last - first) * (each - start) / (stop - start) for each in (begin, end))
            parts.append(Span(member, *map(_rounded, ends)))
            reached = end
    if high - reached > _CLOSE or not parts:
        parts.append(GAP)
    if span.start < span.stop:
        return parts
    return [part if part is GAP else Span(part.member, part.stop, part.start) for part in reversed(parts)]


def _rounded(fraction: float) -> float:
    return float(round(fraction)) if min(abs(fraction), abs(1 - fraction)) < _CLOSE else fraction


def _fresh(letter: str, issued: int, taken: Collection[str]) -> Iterator[tuple[int, str]]:
    return ((number, f"{letter}{number}") for number in count(issued + 1) if f"{letter}{number}" not in taken)


def _node_names(
    old: NameHistory, new: Wireframe, anchors: Mapping[str, Anchor]
) -> tuple[dict[str, str], int]:
    names: dict[str, str] = {}
    for name in (*old.wireframe.nodes, *anchors):
        names.setdefault(anchors[name].node, name)
    issued = old.issued[1]
    fresh = _fresh("N", issued, anchors)
    for node in new.nodes:
        if node not in names:
            issued, names[node] = next(fresh)
    return names, issued


def _member_names(
    old: NameHistory, new: Wireframe, traces: Mapping[str, list[_TraceSpan]]
) -> tuple[dict[str, Span], int]:
    """The name of each new member, as a span that runs backwards if the member must be turned round."""
    spans: dict[str, Span] = {}
    forwards: dict[str, bool] = {}
    for name in (*old.wireframe.members, *traces):
        for is_new, span in traces[name]:
            if is_new:
                forwards.setdefault(span.member, span.start < span.stop)
                if len(traces[name]) == 1 and span.share == 1:
                    spans.setdefault(span.member, span._replace(member=name))
    issued = old.issued[0]
    fresh = _fresh("M", issued, traces)
    for number, member in new.members.items():
        if number not in spans:
            issued, name = next(fresh)
            is_forwards = forwards[number] if number in forwards else _runs_forwards(member, new.frame)
            spans[number] = Span(name) if is_forwards else Span(name, 1.0, 0.0)
    return spans, issued


def _runs_forwards(member: Member, frame: Frame) -> bool:
    """Whether a member runs from left to right, or else upwards.

    Members are turned that way however they were drawn, so that sagging is positive and tees stand up.
    """
    chord = frame.axes @ (member.points[-1] - member.points[0])
    return bool(next((each for each in chord if abs(each) > 1e-3 * np.abs(chord).max()), 1.0) > 0)


def _renamed(carried: _TraceSpan, spans: Mapping[str, Span]) -> Span:
    is_new, span = carried
    if not is_new:
        return span
    name, start, _ = spans[span.member]
    return Span(name, *(span[1:] if start == 0 else (1 - span.start, 1 - span.stop)))


def _traces_to_keep(
    traces: dict[str, tuple[Span, ...]], in_use: Collection[str]
) -> dict[str, tuple[Span, ...]]:
    forgotten = set([name for name in traces if name not in in_use][:-_SPARE_NAMES])
    return {name: trace for name, trace in traces.items() if name not in forgotten}


def _ghosts(
    old: NameHistory, new: Wireframe, traces: Mapping[str, tuple[Span, ...]], living: Collection[str]
) -> dict[str, Member]:
    """A ghost remembers its line only while that line is away and can be known again."""
    missed = {span.member for trace in traces.values() for span in trace}
    present = {member.line for member in new.members.values()}
    return {
        name: replace(member, line="") if is_numbered(member.line) or member.line in present else member
        for name, member in (*old.ghosts.items(), *old.wireframe.members.items())
        if name in missed and name not in living
    }


def _anchors(
    new: Wireframe,
    marks: Marks,
    anchors: Mapping[str, Anchor],
    names: Mapping[str, str],
    in_use: Collection[str],
) -> dict[str, Anchor]:
    kept = {
        name: anchor._replace(node=names[anchor.node]) if anchor.node else anchor
        for name, anchor in anchors.items()
    }
    for node, point in new.nodes.items():
        kept.setdefault(names[node], Anchor(names[node], point, marks[node]))
    forgotten = set(
        [name for name, each in kept.items() if each.node != name and name not in in_use][:-_SPARE_NAMES]
    )
    return {name: anchor for name, anchor in kept.items() if name not in forgotten}
