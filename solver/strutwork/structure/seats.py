"""Beams that carry purlins or joists on their upper flange.

The lines of a model meet at their centres, but a purlin that is pinned to a rafter holds the flange that it
sits on, and loads it there. So the node of such a joint stands for that flange, and the beam hangs from it
as it twists. Its bending in the plane of its web is the same as without a seat.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.elements import rotations
from strutwork.structure.framing import Framing, Line
from strutwork.structure.framing.lines import SPANNING
from strutwork.structure.structure import Structure


def seat_side(framing: Framing, line: Line, station: int) -> int:
    """The side of the line's depth on which something sits at a station: 1, −1, or 0 if nothing does."""
    connectivity, node, own = framing.connectivity, line.nodes[station], line.beside(station)
    if framing.model.dimension == 2 or len(own) < 2 or connectivity.supported[node]:
        return 0
    others = framing.others(line, station)
    pinned = [
        each
        for each in others
        if framing.roles[each] in ("beam", "purlin") and connectivity.joint(each, node, "M") < np.inf
    ]
    _, depth, width = line.station_axes[station]
    carries = not line.crosswise[station - 1 : station + 1].any() and all(
        framing.roles[each] in SPANNING
        and connectivity.upper_sides[each]
        and connectivity.joint(each, node, "M")
        for each in own
    )
    if not (carries and connectivity.points_along(pinned, width)) or "column" in framing.roles[others]:
        return 0
    return int(np.sign(depth[connectivity.up]))


@dataclass(frozen=True)
class Seats:
    """The ends of elements that hang from their nodes: an array (seats, ...) each."""

    element: Indices
    side: Indices
    """0 for an element's start, and 1 for its end."""
    node: Indices
    height: Array
    """The node's height above the shear centre, along the depth of its line."""
    axes: Array
    """The line's axes there, as rows: (seats, 3, 3)."""

    @classmethod
    def of(cls, structure: Structure, framing: Framing) -> Self:
        mesh, connectivity = structure.mesh, framing.connectivity
        members = np.arange(len(mesh.member_length))
        at_ends = (structure.sections_at(members, np.full(len(members), end)) for end in (0.0, 1.0))
        upper_face = np.array(
            [np.where(connectivity.upper_sides > 0, each.top, -each.bottom) for each in at_ends]
        )
        ends, heights, axes = [], [], []
        for line in framing.lines if structure.model.columns.released.any() else ():
            for station in line.joints[1:-1]:
                own, node = line.beside(station), line.nodes[station]
                sides = [int(connectivity.ends[member][0] != node) for member in own]
                if height := seat_side(framing, line, station) * upper_face[sides, list(own)].min():
                    for member, side in zip(own, sides, strict=True):
                        ends.append((mesh.first[member + side] - side, side, node))
                        heights.append(height)
                        axes.append(line.station_axes[station])
        element, side, node = np.array(ends, int).reshape(-1, 3).T
        return cls(element, side, node, np.array(heights), np.reshape(axes, (-1, 3, 3)))

    def __len__(self) -> int:
        return len(self.element)

    @property
    def swing(self) -> Array:
        """How each end moves from its node, per entry of R − I of the node's rotation: (seats, 3, 3, 3)."""
        _, depth, width = self.axes.swapaxes(0, 1)
        sideways = np.einsum("ni,nj,nk->nijk", width, width, depth)
        sinking = np.einsum("ni,njk->nijk", depth, rotations.twist_weights(self.axes))
        return -self.height[:, None, None, None] * (sideways + sinking)
