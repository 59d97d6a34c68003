"""The wireframe of a structure, kept in step with its sources.

The newest ledger is held in memory, so that it can follow each step of an edit in the Sketcher without
touching the document or its undo stack. A recompute stores it.
"""

import hashlib
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from freecad.strutwork.objects.properties import DocumentObject
from freecad.strutwork.objects.tree import children
from freecad.strutwork.wireframe import frames, sources
from freecad.strutwork.wireframe.ledger import Ledger, Span
from freecad.strutwork.wireframe.naming import advance, named
from freecad.strutwork.wireframe.reopening import under_old_keys
from freecad.strutwork.wireframe.tidying import Rules
from freecad.strutwork.wireframe.types import Crossing, Frame, Line, Wireframe

_REMEMBERED = 20
_LEAST_TOLERANCE = 1e-5


@dataclass
class _Memory:
    """`history` has the latest ledgers by the digest of their lines; `stored` is the one in the document."""

    ledger: Ledger = field(default_factory=Ledger)
    stored: Ledger | None = None
    text: str = ""
    digest: bytes = b""
    history: dict[bytes, Ledger] = field(default_factory=dict)


_memories: dict[DocumentObject, _Memory] = {}


def wireframe_of(structure: DocumentObject) -> Wireframe:
    return ledger_of(structure).wireframe


def ledger_of(structure: DocumentObject) -> Ledger:
    if structure not in _memories:
        follow(structure)
    return _memories[structure].ledger


def follow(structure: DocumentObject, undoing: bool = False) -> Wireframe:
    """Read the sources again. After an undo or a redo, lines that were seen before get the same names."""
    memory = _memories.setdefault(structure, _Memory())
    if (text := structure.Ledger) != memory.text:
        stored = Ledger.from_text(text)
        issued = (
            max(stored.issued[0], memory.ledger.issued[0]),
            max(stored.issued[1], memory.ledger.issued[1]),
        )
        memory.stored = memory.ledger = replace(stored, issued=issued)
        memory.text, memory.digest = text, b""
    lines, frame, rules = _read(structure)
    digest = _digest(lines, frame, (rules, structure.CrossingExceptions))
    if digest == memory.digest:
        return memory.ledger.wireframe
    earlier = memory.history.pop(digest, None)
    if undoing and earlier:
        ledger = replace(earlier, issued=memory.ledger.issued)
    else:
        ledger = memory.ledger
        if not memory.history and (known := under_old_keys(ledger.local_ends, lines, rules.tolerance)):
            ledger = _advanced(structure, ledger, known, frame, rules)
        ledger = _advanced(structure, ledger, lines, frame, rules)
    memory.ledger, memory.digest = ledger, digest
    memory.history = dict([*memory.history.items(), (digest, ledger)][-_REMEMBERED:])
    return ledger.wireframe


def store(structure: DocumentObject) -> None:
    """Write the ledger into the document."""
    ledger = ledger_of(structure)
    memory = _memories[structure]
    if memory.stored is not ledger:
        memory.stored, memory.text = ledger, ledger.to_text()
        structure.Ledger = memory.text


def name_whole(structure: DocumentObject, names: list[str]) -> list[str]:
    """One name for the pieces of a line that other lines divide, to measure it from end to end."""
    ledger = ledger_of(structure)
    members = ledger.wireframe.members
    if len(names) < 2 or len({members[name].line for name in names}) > 1:
        return names
    pieces = sorted(names, key=lambda name: members[name].along)
    first = members[pieces[0]].along
    trace = tuple(map(Span, pieces if first[0] < first[1] else pieces[::-1]))
    if any(members[one.member].end != members[other.member].start for one, other in pairwise(trace)):
        return names
    memory = _memories[structure]
    memory.ledger, name = named(ledger, trace)
    memory.history[memory.digest] = memory.ledger
    return [name]


def forget(structure: DocumentObject) -> None:
    _memories.pop(structure, None)


def toggle_crossing(structure: DocumentObject, crossing: Crossing) -> None:
    """Join two lines that pass each other, or part two that are joined where they cross."""
    ledger = ledger_of(structure)
    exceptions = _exceptions(structure, ledger)
    kept = [pair for pair, lines in exceptions.items() if crossing.lines not in lines]
    if len(kept) == len(exceptions):
        members = ledger.wireframe.members

        def nearest_on(line: str) -> str:
            names = (name for name in members if members[name].line == line)
            return min(names, key=lambda name: np.linalg.norm(members[name].point_at(0.5) - crossing.point))

        kept.append("\t".join(map(nearest_on, sorted(crossing.lines))))
    structure.CrossingExceptions = kept
    follow(structure)


def _advanced(
    structure: DocumentObject, old: Ledger, lines: list[Line], frame: Frame, rules: Rules
) -> Ledger:
    in_use = _names_in_use(structure)
    ledger = advance(old, lines, frame, rules, in_use)
    # Exceptions name members, so only a first attempt can tell which lines they are about.
    if exceptions := frozenset().union(*_exceptions(structure, ledger).values()):
        return advance(old, lines, frame, replace(rules, exceptions=exceptions), in_use)
    return ledger


def _read(structure: DocumentObject) -> tuple[list[Line], Frame, Rules]:
    tolerance = max(structure.Tolerance.Value, _LEAST_TOLERANCE)
    angle = min(max(structure.CurveAngle.Value, 0.5), 30.0)
    leaves = sources.leaves(structure.Sources)
    lines = sources.lines(leaves, tolerance)
    if structure.Dimension == "plane":
        points = np.vstack([np.empty((0, 3)), *(line.points for line in lines)])
        frame = frames.plane_frame(leaves, points, tolerance)
    else:
        frame = frames.space_frame(structure.Up)
    return lines, frame, Rules(tolerance, structure.Crossings == "join", structure.JoinEnds, angle)


def _digest(lines: list[Line], frame: Frame, settings: object) -> bytes:
    arrays = (frame.origin, frame.axes, *(line.points for line in lines))
    text = repr((settings, frame.plane, [line.key for line in lines]))
    return hashlib.sha256(text.encode() + b"".join(each.tobytes() for each in arrays)).digest()


def _exceptions(structure: DocumentObject, ledger: Ledger) -> dict[str, set[frozenset[str]]]:
    """For each pair of members that the user has set apart from the rule, the pairs of their lines."""

    def lines_of(name: str) -> set[str]:
        return {ledger.wireframe.members[each].line for each in ledger.members_now([name])}

    exceptions = {}
    for pair in structure.CrossingExceptions:
        first, _, second = pair.partition("\t")
        exceptions[pair] = {frozenset((one, other)) for one in lines_of(first) for other in lines_of(second)}
    return exceptions


def _names_in_use(structure: DocumentObject) -> set[str]:
    names = {name for pair in structure.CrossingExceptions for name in pair.split("\t")}
    for child in children(structure):
        names.update(getattr(child, "Members", ()), getattr(child, "Nodes", ()))
    return names
