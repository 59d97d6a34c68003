"""Places along the members, close enough to draw curves through."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, spread
from strutwork.structure import Structure
from strutwork.structure.pieces import evaluate

# Segments to a beam: as many as this for a few members, and fewer for thousands.
_MAX_SEGMENTS = 24
_MIN_SEGMENTS = 4
_SEGMENTS_IN_ALL = 4000


@dataclass(frozen=True)
class Stations:
    """The places at which results are sampled: in order along each member, and twice at a jump."""

    piece: Indices
    place: Array
    """The position along the piece, from 0 to 1."""
    element: Indices
    position: Array
    """The position along the element, from 0 to 1."""
    member: Indices
    at: Array
    """The distance along the member."""
    first: Indices
    """The first station of each member, then the number of stations: (members + 1,)."""
    points: Array
    """The undeformed point of each station: (stations, dimension)."""

    @classmethod
    def along(cls, structure: Structure, bars_may_bow: bool = False) -> Self:
        """Envelopes are stored at these stations, so their number and places are part of the format."""
        pieces = structure.pieces
        mesh = structure.mesh
        per_member = np.clip(_SEGMENTS_IN_ALL // len(mesh.member_length), _MIN_SEGMENTS, _MAX_SEGMENTS)
        share = pieces.length / mesh.member_length[mesh.member[pieces.element]]
        bar_segments = max(per_member // 6, 1) * 2 if bars_may_bow else 2
        segments = np.where(
            structure.properties.bar[pieces.element], bar_segments, np.ceil(per_member * share - 1e-6)
        )
        segments = np.maximum(segments, 1).astype(int)
        piece, rank = spread(segments + 1)
        return cls.at_places(structure, piece, rank / segments[piece])

    @classmethod
    def at_places(cls, structure: Structure, piece: Indices, place: Array) -> Self:
        pieces = structure.pieces
        mesh = structure.mesh
        element = pieces.element[piece]
        position = pieces.start[piece] + place * (pieces.stop - pieces.start)[piece]
        member = mesh.member[element]
        fraction = evaluate(pieces.line(*mesh.fractions.T)[piece], place)
        points = evaluate(pieces.line(*mesh.points[mesh.ends].swapaxes(0, 1))[piece], place)
        first = np.searchsorted(member, np.arange(len(mesh.member_length) + 1))
        return cls(
            piece, place, element, position, member, fraction * mesh.member_length[member], first, points
        )

    def with_places(self, structure: Structure, element: Indices, position: Array) -> Self:
        """The stations with a further one at each `position` along its `element`."""
        piece, place = structure.pieces.locate(element, position)
        piece = np.append(self.piece, piece)
        place = np.append(self.place, place)
        order = np.lexsort((place, piece))
        return self.at_places(structure, piece[order], place[order])

    def values(self, polynomial: Array) -> Array:
        """The values of polynomials (pieces, ..., terms) at the stations: (stations, ...)."""
        return evaluate(polynomial[self.piece], self.place)
