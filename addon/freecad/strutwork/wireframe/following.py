"""The wireframe of a structure, kept in step with its sources.

The newest history is held in memory, so that it can follow each step of an edit in the Sketcher without
touching the document or its undo stack. A recompute stores it.
"""

import hashlib
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from freecad.strutwork.document.stubs import DocumentObject, StructureObject
from freecad.strutwork.document.tree import children
from freecad.strutwork.wireframe import frames, sources
from freecad.strutwork.wireframe.cleanup import Rules
from freecad.strutwork.wireframe.name_history import NameHistory, Span
from freecad.strutwork.wireframe.naming import advance, named
from freecad.strutwork.wireframe.reopening import under_old_keys
from freecad.strutwork.wireframe.types import Crossing, Frame, Line, Wireframe

_REMEMBERED = 20
_LEAST_TOLERANCE = 1e-5


@dataclass
class _Memory:
    """`recent` has the latest histories by the digest of their lines; `stored` is the one in the document."""

    history: NameHistory = field(default_factory=NameHistory)
    stored: NameHistory | None = None
    text: str = ""
    digest: bytes = b""
    recent: dict[bytes, NameHistory] = field(default_factory=dict)


_memories: dict[DocumentObject, _Memory] = {}


def wireframe_of(structure: StructureObject) -> Wireframe:
    return history_of(structure).wireframe


def history_of(structure: StructureObject) -> NameHistory:
    if structure not in _memories:
        follow(structure)
    return _memories[structure].history


def follow(structure: StructureObject, undoing: bool = False) -> Wireframe:
    """Read the sources again. After an undo or a redo, lines that were seen before get the same names."""
    memory = _memories.setdefault(structure, _Memory())
    if (text := structure.Ledger) != memory.text:
        stored = NameHistory.from_text(text)
        issued = (
            max(stored.issued[0], memory.history.issued[0]),
            max(stored.issued[1], memory.history.issued[1]),
        )
        memory.stored = memory.history = replace(stored, issued=issued)
        memory.text = text
        memory.digest = b""
    lines, frame, rules = _read(structure)
    digest = _digest(lines, frame, (rules, structure.CrossingExceptions))
    if digest == memory.digest:
        return memory.history.wireframe
    earlier = memory.recent.pop(digest, None)
    if undoing and earlier:
        history = replace(earlier, issued=memory.history.issued)
    else:
        history = memory.history
        if not memory.recent and (known := under_old_keys(history.local_ends, lines, rules.tolerance)):
            history = _next_history(structure, history, known, frame, rules)
        history = _next_history(structure, history, lines, frame, rules)
    memory.history = history
    memory.digest = digest
    memory.recent = dict([*memory.recent.items(), (digest, history)][-_REMEMBERED:])
    return history.wireframe


def store(structure: StructureObject) -> None:
    """Write the history into the document."""
    history = history_of(structure)
    memory = _memories[structure]
    if memory.stored is not history:
        memory.stored = history
        memory.text = history.to_text()
        structure.Ledger = memory.text


def name_whole(structure: StructureObject, names: list[str]) -> list[str]:
    """One name for the pieces of a line that other lines divide, to measure it from end to end."""
    history = history_of(structure)
    members = history.wireframe.members
    if len(names) < 2 or len({members[name].line for name in names}) > 1:
        return names
    pieces = sorted(names, key=lambda name: members[name].along)
    first = members[pieces[0]].along
    trace = tuple(map(Span, pieces if first[0] < first[1] else pieces[::-1]))
    if any(members[one.member].end != members[other.member].start for one, other in pairwise(trace)):
        return names
    return [name_run(structure, trace)]


def name_run(structure: StructureObject, trace: tuple[Span, ...]) -> str:
    """One name for members that lie end to end."""
    memory = _memories[structure]
    memory.history, name = named(memory.history, trace)
    memory.recent[memory.digest] = memory.history
    return name


def forget(structure: DocumentObject) -> None:
    _memories.pop(structure, None)


def toggle_crossing(structure: StructureObject, crossing: Crossing) -> None:
    """Join two lines that pass each other, or part two that are joined where they cross."""
    history = history_of(structure)
    exceptions = _exceptions(structure, history)
    kept = [pair for pair, lines in exceptions.items() if crossing.lines not in lines]
    if len(kept) == len(exceptions):
        members = history.wireframe.members

        def nearest_on(line: str) -> str:
            names = (name for name in members if members[name].line == line)
            return min(names, key=lambda name: np.linalg.norm(members[name].point_at(0.5) - crossing.point))

        kept.append("\t".join(map(nearest_on, sorted(crossing.lines))))
    structure.CrossingExceptions = kept
    follow(structure)


def _next_history(
    structure: StructureObject, old: NameHistory, lines: list[Line], frame: Frame, rules: Rules
) -> NameHistory:
    in_use = _names_in_use(structure)
    history = advance(old, lines, frame, rules, in_use)
    # Exceptions name members, so only a first attempt can tell which lines they are about.
    if exceptions := frozenset().union(*_exceptions(structure, history).values()):
        return advance(old, lines, frame, replace(rules, exceptions=exceptions), in_use)
    return history


def _read(structure: StructureObject) -> tuple[list[Line], Frame, Rules]:
    tolerance = max(structure.Tolerance.Value, _LEAST_TOLERANCE)
    angle = min(max(structure.CurveAngle.Value, 0.5), 30.0)
    leaves = sources.leaves_of(structure)
    lines = sources.lines(leaves, tolerance)
    if structure.Dimension == "plane":
        points = np.vstack([np.empty((0, 3)), *(line.points for line in lines)])
        frame = frames.plane_frame(leaves, points, tolerance)
    else:
        frame = frames.space_frame(structure.Up)
    return lines, frame, Rules(tolerance, structure.Crossings, structure.JoinEnds, angle)


def _digest(lines: list[Line], frame: Frame, settings: object) -> bytes:
    arrays = (frame.origin, frame.axes, *(line.points for line in lines))
    text = repr((settings, frame.plane, [line.key for line in lines]))
    return hashlib.sha256(text.encode() + b"".join(each.tobytes() for each in arrays)).digest()


def _exceptions(structure: StructureObject, history: NameHistory) -> dict[str, set[frozenset[str]]]:
    """The pairs of lines that belong to each pair of members whose crossing the user has toggled."""

    def lines_of(name: str) -> set[str]:
        return {history.wireframe.members[each].line for each in history.members_now([name])}

    exceptions = {}
    for pair in structure.CrossingExceptions:
        first, _, second = pair.partition("\t")
        exceptions[pair] = {frozenset((one, other)) for one in lines_of(first) for other in lines_of(second)}
    return exceptions


def _names_in_use(structure: StructureObject) -> set[str]:
    names = {name for pair in structure.CrossingExceptions for name in pair.split("\t")}
    names.update(pair.partition("\t")[0] for pair in structure.PieceNames)
    for child in children(structure):
        names.update(getattr(child, "Members", ()), getattr(child, "Nodes", ()))
    return names
