"""The solver's physical members and restraints, for a structure that need not be finished."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby
from weakref import WeakKeyDictionary

import strutwork
from freecad.strutwork.document.stubs import StructureObject, StrutworkObject
from freecad.strutwork.exchange.bare_model import bare_model
from freecad.strutwork.exchange.check import model_of
from freecad.strutwork.exchange.export import Export, export
from freecad.strutwork.objects.places import keeping_wholes, named_places
from freecad.strutwork.wireframe import following
from freecad.strutwork.wireframe.name_history import Span
from strutwork.model.members import Role
from strutwork.structure import Structure
from strutwork.structure.framing import physical_members
from strutwork.structure.restraints.measured import Restraints


@dataclass(frozen=True)
class Piece:
    """A physical member: its `trace` runs from its start to its end. `length` is in the model's units."""

    name: str
    role: Role
    length: float
    trace: tuple[Span, ...]

    @property
    def members(self) -> list[str]:
        return [span.member for span in self.trace]


_known: WeakKeyDictionary[Export, list[Piece]] = WeakKeyDictionary()
_restraints: WeakKeyDictionary[Export, Restraints | None] = WeakKeyDictionary()


def pieces_of(structure: StructureObject) -> list[Piece]:
    """The structure's physical members; none while its lines make no model."""
    exported = export(structure)
    if exported not in _known:
        try:
            _known[exported] = _pieces(exported, bare_model(exported.data))
        except strutwork.InputError:
            _known[exported] = []
    return _known[exported]


def restraints_of(structure: StructureObject) -> Restraints | None:
    """The restraints of the structure's members. None while it is unfinished, or a mechanism."""
    exported = export(structure)
    if exported not in _restraints:
        try:
            restraints = Restraints(Structure(model_of(structure, whole=False)))
            _restraints[exported] = restraints if len(restraints.buckling_lengths) else None
        except strutwork.StrutworkError:
            _restraints[exported] = None
    return _restraints[exported]


def whole_pieces(structure: StructureObject, members: Iterable[str]) -> list[str]:
    """The given members, with the other members of their physical members."""
    piece_of = {member: piece.members for piece in pieces_of(structure) for member in piece.members}
    return list(dict.fromkeys(each for member in members for each in piece_of.get(member, [member])))


def name_runs(obj: StrutworkObject, structure: StructureObject, names: list[str]) -> list[str]:
    """One name for those of the members that follow each other in a piece, to measure it from end to end.

    What `obj` is already measured on stays as it is.
    """
    history = following.history_of(structure)
    names = keeping_wholes(history, named_places(obj), names)
    fresh = set(names) - set(named_places(obj))
    runs = [
        trace
        for piece in pieces_of(structure)
        for is_fresh, spans in groupby(piece.trace, lambda span: span.member in fresh)
        if is_fresh and len(trace := tuple(spans)) > 1
    ]
    in_runs = {span.member for trace in runs for span in trace}
    return [name for name in names if name not in in_runs] + [
        following.name_run(structure, each) for each in runs
    ]


def _pieces(exported: Export, model: strutwork.Model) -> list[Piece]:
    parts = list(model.members)
    nodes = list(model.nodes)
    member_of = exported.members
    pieces = []
    for piece in physical_members(model):
        forwards = {
            member_of[parts[part]]: model.members[parts[part]].nodes[0] == nodes[node]
            for part, node in zip(piece.members, piece.nodes, strict=False)
        }
        if 2 * sum(forwards.values()) < len(forwards):
            forwards = {member: not is_forwards for member, is_forwards in reversed(forwards.items())}
        trace = (
            Span(member) if is_forwards else Span(member, 1.0, 0.0)
            for member, is_forwards in forwards.items()
        )
        pieces.append(Piece(piece.name, piece.role, piece.length, tuple(trace)))
    return pieces
