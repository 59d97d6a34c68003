"""Physical members as a drawing needs them: in metres, with their pins and the restraints to be built."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.model import Model
from strutwork.model.members import Role
from strutwork.structure.framing import Framing, Line, PhysicalMember
from strutwork.structure.framing.tapers import PieceTaper, tapers_of
from strutwork.structure.restraints.plane import held_joints
from strutwork.structure.restraints.records import (
    LineRestraint,
    PlacedRestraint,
    placed_restraints,
    stated_restraints,
)
from strutwork.units import LENGTH


@dataclass(frozen=True, eq=False)
class Piece:
    """`points` (k, 3) run along it: its ends, or all of its `nodes` if it is curved."""

    members: tuple[str, ...]
    role: Role
    points: Array
    nodes: Array
    section_axes: Array
    """The local x, y and z of the first member's section, as rows: (3, 3). The roll turns them."""
    pinned: tuple[bool, bool]
    """Whether a beam's moment is released at each end."""
    restraints: tuple[PlacedRestraint, ...]
    tapers: tuple[PieceTaper, ...] = ()

    @cached_property
    def length(self) -> float:
        return float(self._distances[-1])

    def at(self, distances: Array) -> Array:
        """The points (n, 3) at these distances along it."""
        return np.column_stack([np.interp(distances, self._distances, each) for each in self.points.T])

    @cached_property
    def _distances(self) -> Array:
        return np.append(0.0, np.linalg.norm(np.diff(self.points, axis=0), axis=1).cumsum())


def pieces_of(model: Model) -> list[Piece]:
    framing = Framing(model)
    metre = model.units.si(LENGTH)
    connectivity = framing.connectivity
    restraints = defaultdict(list)
    forks = held_joints(framing) if model.dimension == 2 else np.zeros(len(model.nodes), bool)
    for line in framing.lines:
        for each in placed_restraints(
            framing, line, [*stated_restraints(framing, line), *_assumed(framing, forks, line)]
        ):
            restraints[each.piece].append(each.scaled(metre))
    return [
        Piece(
            tuple(framing.member_names[each] for each in piece.members),
            piece.role,
            connectivity.points[list(piece.nodes) if piece.curved else [piece.nodes[0], piece.nodes[-1]]]
            * metre,
            connectivity.points[list(piece.nodes)] * metre,
            connectivity.section_axes[piece.members[0]],
            (_is_pinned(framing, piece, 0), _is_pinned(framing, piece, -1)),
            tuple(restraints[index]),
            tapers_of(framing, piece),
        )
        for index, piece in enumerate(framing.pieces)
        if not connectivity.link[piece.members[0]]
    ]


def _assumed(framing: Framing, forks: Mask, line: Line) -> list[LineRestraint]:
    """Where a plane frame is taken to be held out of its plane, by something that is not drawn."""
    return [
        LineRestraint(
            start=line.distances[at],
            stop=line.distances[at],
            source="joint",
            k_lateral=np.inf,
            k_twist=np.inf,
        )
        for at in line.joints
        if forks[line.nodes[at]] and not framing.connectivity.supported[line.nodes[at]]
    ]


def _is_pinned(framing: Framing, piece: PhysicalMember, end: int) -> bool:
    member = piece.members[end]
    node = piece.nodes[end]
    return not framing.connectivity.bar[member] and framing.connectivity.joint(member, node, "M") == 0
