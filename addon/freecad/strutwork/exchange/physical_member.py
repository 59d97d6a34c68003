"""The `physical` name and the `role` of each of the model's members."""

from collections.abc import Hashable, Iterator, Mapping

from freecad.strutwork.document.stubs import PhysicalMemberObject, StructureObject
from freecad.strutwork.exchange.geometry import Geometry
from freecad.strutwork.exchange.members import Entries
from freecad.strutwork.objects.physical_member import AUTOMATIC


def name_pieces(
    structure: StructureObject,
    geometry: Geometry,
    owners: Mapping[str, PhysicalMemberObject],
    entries: Entries,
) -> None:
    """`owners` has the physical member object of each member that has one.

    A piece is named after the first of its members, unless it came from a model file with a name.
    """
    pieces = dict(_as_drawn(structure, geometry, entries))
    stated = _from_file(structure, geometry)
    for obj in dict.fromkeys(owners.values()):
        for name in obj.Members if obj.Kind != "keep" else ():
            for member in geometry.history.members_now([name]):
                pieces[member] = (obj, name) if obj.Kind == "break" else obj
                stated.pop(member, None)
    names: dict[Hashable, str] = {}
    for member, parts in geometry.parts.items():
        keys = {}
        if member in stated:
            keys["physical"] = stated[member]
        elif member in pieces:
            is_taken = member in stated.values()
            keys["physical"] = names.setdefault(pieces[member], f"{member}*" if is_taken else member)
        if member in owners and owners[member].MemberRole != AUTOMATIC:
            keys["role"] = owners[member].MemberRole
        for part in parts:
            entries[part] |= keys


def _as_drawn(
    structure: StructureObject, geometry: Geometry, entries: Entries
) -> Iterator[tuple[str, Hashable]]:
    """Pairs of a member and its piece: the part of its line between two hinges. A curve is one piece."""
    members = geometry.history.wireframe.members
    hinges = {
        (members[name].line, entries[part]["nodes"][side])
        for name, parts in geometry.parts.items()
        for side, (end, part) in enumerate((("start", parts[0]), ("end", parts[-1])))
        if any(entries[part].get(key, {}).get(end) for key in ("releases", "joints"))
    }
    curves = {member.line for member in members.values() if len(member.points) > 2}
    passed = 0
    for name, member in sorted(members.items(), key=lambda each: (each[1].line, min(each[1].along))):
        first = member.start if member.along[0] < member.along[1] else member.end
        passed += (member.line, first) in hinges
        if structure.Pieces == "lines" or member.line in curves:
            yield name, (member.line, passed, entries[geometry.parts[name][0]].get("section"))


def _from_file(structure: StructureObject, geometry: Geometry) -> dict[str, str]:
    pairs = (pair.split("\t", 1) for pair in structure.PieceNames)
    return {member: piece for name, piece in pairs for member in geometry.history.members_now([name])}
