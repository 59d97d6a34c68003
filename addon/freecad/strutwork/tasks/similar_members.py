"""Members and nodes that have something in common, to be selected together."""

import math
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import StructureObject, StrutworkObject
from freecad.strutwork.exchange.framing import Piece, pieces_of
from freecad.strutwork.notation import notation
from freecad.strutwork.objects import places
from freecad.strutwork.wireframe.following import wireframe_of
from freecad.strutwork.wireframe.types import Wireframe
from strutwork.arrays import Array
from strutwork.model.members import Role
from strutwork_panels import measures
from strutwork_panels.editing.physical_member import ROLE_NAMES
from strutwork_panels.host import SimilarSets
from strutwork_panels.qt import tr

_ALIGNED = math.cos(math.radians(2))

Sets = dict[str, list[str]]


def members(structure: StructureObject, chosen: Sequence[str]) -> SimilarSets:
    wireframe = wireframe_of(structure)
    pieces = pieces_of(structure)
    sections = {name: places.members_of(obj) for obj, name in tree.model_names(structure, "Section").items()}
    role_of = _roles(wireframe, pieces)
    roles = _grouped(role_of.items())
    chords = {name: _chord(wireframe, name) for name in wireframe.members}
    level = [name for name, chord in chords.items() if abs(chord[_up(wireframe)]) < 1e-3]
    return {
        tr("Role"): {tr(words): roles.get(role, []) for role, words in ROLE_NAMES.items()},
        tr("Section"): sections,
        tr("Direction"): _grouped((name, _direction(wireframe, chord)) for name, chord in chords.items()),
        tr("Level"): _levels(wireframe, {name: wireframe.members[name].points[0] for name in level}),
        tr("Like those chosen"): _alike(wireframe, pieces, role_of, sections, chosen),
        tr("Those of"): _assigned(structure, places.members_of),
    }


def nodes(structure: StructureObject) -> SimilarSets:
    wireframe = wireframe_of(structure)
    return {
        tr("Level"): _levels(wireframe, dict(wireframe.nodes)),
        tr("Those of"): _assigned(structure, places.nodes_of),
    }


def _grouped(pairs: Iterable[tuple[str, str]]) -> Sets:
    groups: Sets = {}
    for name, group in pairs:
        groups.setdefault(group, []).append(name)
    return groups


def _up(wireframe: Wireframe) -> int:
    return 1 if wireframe.frame.plane else 2


def _chord(wireframe: Wireframe, name: str) -> Array:
    """The member's direction, in the model's axes."""
    points = wireframe.members[name].points
    chord = wireframe.frame.axes @ (points[-1] - points[0])
    return chord / np.linalg.norm(chord)


def _roles(wireframe: Wireframe, pieces: list[Piece]) -> dict[str, Role]:
    """Crossed rods in a roof are braces already, before they are made bars and the solver can tell."""
    return {
        name: "brace"
        if wireframe.members[name].line in wireframe.braces and piece.role != "web"
        else piece.role
        for piece in pieces
        for name in piece.members
    }


def _direction(wireframe: Wireframe, chord: Array) -> str:
    axis = int(np.abs(chord).argmax())
    if abs(chord[axis]) > _ALIGNED:
        return tr("Upright") if axis == _up(wireframe) else tr("Along {axis}").format(axis="xyz"[axis])
    if wireframe.frame.plane:
        return tr("Sloping")
    across = np.abs(chord[:2]) / np.linalg.norm(chord[:2])
    if across.max() > _ALIGNED:
        return tr("Sloping along {axis}").format(axis="xy"[across.argmax()])
    return tr("Diagonal in plan")


def _levels(wireframe: Wireframe, points: dict[str, Array]) -> Sets:
    heights = wireframe.to_model(np.reshape(list(points.values()), (-1, 3)))[:, _up(wireframe)]
    write = notation().write
    return _grouped(
        (name, write(round(height) / 1000, measures.LENGTH, 5))
        for height, name in sorted(zip(heights.tolist(), points, strict=True), key=lambda each: each[0])
    )


def _alike(
    wireframe: Wireframe, pieces: list[Piece], role_of: dict[str, Role], sections: Sets, chosen: Sequence[str]
) -> list[str]:
    """The pieces with the role, section, length and slope of a chosen one."""
    section_of = {name: section for section, names in sections.items() for name in names}

    def likeness(piece: Piece) -> object:
        first = piece.members[0]
        length = sum(wireframe.members[name].length for name in piece.members)
        rise = max(abs(_chord(wireframe, name)[_up(wireframe)]) for name in piece.members)
        return role_of[first], section_of.get(first), round(length), round(rise, 2)

    wanted = {likeness(piece) for piece in pieces if not set(piece.members).isdisjoint(chosen)}
    return [name for piece in pieces if likeness(piece) in wanted for name in piece.members]


def _assigned(structure: StructureObject, places_of: Callable[[StrutworkObject], list[str]]) -> Sets:
    def title(obj: StrutworkObject) -> str:
        case = tree.case_of(obj)
        return f"{case.Label}: {obj.Label}" if case else obj.Label

    return {title(obj): places_of(obj) for obj in tree.children(structure) if obj.Role != "Section"}
