"""The tapers and haunches of a physical member, each whole, as it is made."""

from typing import NamedTuple

import numpy as np

from strutwork.model.tapers import Taper
from strutwork.structure.framing.lines import Framing
from strutwork.structure.framing.physical import PhysicalMember
from strutwork.units import LENGTH


class PieceTaper(NamedTuple):
    """A taper between two distances along a piece, in metres: that of its `shallow` end and of its `deep`."""

    taper: Taper
    shallow: float
    deep: float
    side: int
    """Where a haunch lies along the local y of the piece's first member: −1 or 1."""

    @property
    def length(self) -> float:
        return abs(self.deep - self.shallow)


def tapers_of(framing: Framing, piece: PhysicalMember) -> tuple[PieceTaper, ...]:
    """In order along the piece, from its first node."""
    model, connectivity = framing.model, framing.connectivity
    found: dict[tuple[Taper, float, float], PieceTaper] = {}
    reached = 0.0
    for member, node in zip(piece.members, piece.nodes, strict=False) if model.tapers else ():
        length = connectivity.mesh.member_length[member] * model.units.si(LENGTH)
        is_forwards = connectivity.mesh.ends[member, 0] == node
        is_upright = connectivity.section_axes[member, 1] @ connectivity.section_axes[piece.members[0], 1] > 0
        for span in model.tapers.spans.get(framing.member_names[member], ()):
            fractions = np.array([span.start, span.stop])
            start, stop = reached + length * (fractions if is_forwards else 1 - fractions)
            per_growth = (stop - start) / (span.growths[1] - span.growths[0])
            shallow = float(start - span.growths[0] * per_growth)
            deep = float(shallow + per_growth)
            side = 1 if span.inverted == is_upright else -1
            key = span.taper, round(shallow, 4), round(deep, 4)
            found.setdefault(key, PieceTaper(span.taper, shallow, deep, side))
        reached += length
    return tuple(sorted(found.values(), key=lambda each: each.shallow + each.deep))
