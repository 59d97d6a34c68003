"""The marks of the schedule: pieces that are alike share one."""

from collections import defaultdict

import numpy as np

from strutwork.arrays import Array
from strutwork.model import Model
from strutwork.model.members import Role
from strutwork.model.slopes import square_rolls
from strutwork.structure.framing import Framing, PhysicalMember
from strutwork.structure.framing.tapers import tapers_of
from strutwork.units import LENGTH, LENGTH_UNITS

_LETTERS: dict[Role, str] = {
    "column": "C",
    "beam": "B",
    "rafter": "R",
    "purlin": "P",
    "chord": "T",
    "web": "W",
    "brace": "D",
}


def marked_pieces(framing: Framing) -> dict[str, list[PhysicalMember]]:
    """The pieces of each mark, both in the order of the schedule. Rigid links have none."""
    model = framing.model
    up = model.dimension - 1
    precision = LENGTH_UNITS["in"] / 16 if model.units.length in ("in", "ft") else 0.001
    outlines = {
        piece: outline_of(framing, piece)
        for piece in framing.pieces
        if not framing.connectivity.link[piece.members[0]]
    }

    rolls = scheduled_rolls(model)

    def reading_order(piece: PhysicalMember) -> tuple[float, ...]:
        middle = outlines[piece].mean(axis=0).round(6)
        return list(_LETTERS).index(piece.role), middle[up], *middle

    def likeness(piece: PhysicalMember) -> object:
        name = framing.member_names[piece.members[0]]
        member = model.members[name]
        section = model.sections[member.section]
        material = model.materials[member.material]
        # What has no profile or grade is listed under its own name.
        names = section.profile or member.section, material.grade or member.material
        points = outlines[piece]
        length = np.linalg.norm(np.diff(points, axis=0), axis=1).sum()
        chord = np.linalg.norm(points[-1] - points[0])
        sizes = round(length / precision), round(chord / precision), rolls[name]
        tapers = tapers_of(framing, piece)
        from_either_end = frozenset(
            frozenset(
                (each.taper, *(round(abs(end - at) / precision) for at in each[1:3])) for each in tapers
            )
            for end in (0.0, length)
        )
        if not all(each.taper.is_haunch for each in tapers):
            return material, sizes, from_either_end
        return section, material, names, sizes, from_either_end

    alike: dict[Role, dict[object, list[PhysicalMember]]] = defaultdict(lambda: defaultdict(list))
    for piece in sorted(outlines, key=reading_order):
        alike[piece.role][likeness(piece)].append(piece)
    return {
        f"{_LETTERS[role]}{number}": pieces
        for role, kinds in alike.items()
        for number, pieces in enumerate(kinds.values(), 1)
    }


def scheduled_rolls(model: Model) -> dict[str, float | None]:
    """Each member's roll from 0 to 360°; None where it only stands square to its slope, on either side."""
    rolls: dict[str, float | None] = {name: round(each.roll, 1) % 360 for name, each in model.members.items()}
    if skew := [name for name, roll in rolls.items() if roll and roll % 90]:
        ends = {name: each.nodes for name, each in model.members.items()}
        for name, square in square_rolls(model.nodes, ends, skew).items():
            if abs((model.members[name].roll - square + 180) % 360 - 180) < 0.1:
                rolls[name] = None
    return rolls


def outline_of(framing: Framing, piece: PhysicalMember) -> Array:
    """The ends of a piece in metres, or all of its nodes if it is curved: (points, 3)."""
    nodes = list(piece.nodes) if piece.curved else [piece.nodes[0], piece.nodes[-1]]
    return framing.connectivity.points[nodes] * framing.model.units.si(LENGTH)
