"""How stiffly the supports and the other members at a joint resist a line's rotation."""

import math

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.properties import Properties
from strutwork.structure.framing.bracing import CARRIED
from strutwork.structure.framing.lines import Framing, Line
from strutwork.structure.framing.probing import Probes

_FORCE_ABOUT = ("T", "M_minor", "M")


class Fixity:
    """Each other member gives 3EI/l in bending, where l reaches to the next joint that carries it."""

    def __init__(self, framing: Framing, members: Properties, probes: list[dict[int, Probes]]) -> None:
        self._framing, self._members, self._probes = framing, members, probes
        self._of_ends: dict[tuple[int, int], Array] = {}

    def about(self, line: Line, station: int, axis: int) -> float:
        """About the line's own `axis`: 0 is twist."""
        node, direction = line.nodes[station], line.station_axes[station, axis]
        own_axes = self._framing.connectivity.mesh.axes
        joint = max(
            self._joint(member, node, int(np.abs(own_axes[member] @ direction).argmax()))
            for member in line.beside(station)
        )
        if not joint:
            return 0.0
        rest = self._of_support(node, direction) + sum(
            float(self._of_end(other, node) @ (own_axes[other] @ direction) ** 2)
            for other in self._framing.others(line, station)
        )
        return _in_series(joint, rest)

    def _joint(self, member: int, node: int, local_axis: int) -> float:
        return self._framing.connectivity.joint(member, node, _FORCE_ABOUT[local_axis])

    def _of_support(self, node: int, direction: Array) -> float:
        support = self._framing.model.supports.get(self._framing.node_names[node])
        if support is None:
            return 0.0
        cos, sin = np.cos(np.radians(support.angle)), np.sin(np.radians(support.angle))
        shares = (np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]) @ direction) ** 2
        if shares @ [name in support.fix for name in ("rx", "ry", "rz")] > 0.5:
            return np.inf
        return float(shares @ [getattr(support.springs, name) or 0.0 for name in ("rx", "ry", "rz")])

    def _of_end(self, member: int, node: int) -> Array:
        """About the member's local axes."""
        if (member, node) not in self._of_ends:
            self._of_ends[member, node] = np.array([self._bending(member, node, axis) for axis in range(3)])
        return self._of_ends[member, node]

    def _bending(self, member: int, node: int, local_axis: int) -> float:
        framing, joint = self._framing, self._joint(member, node, local_axis)
        if framing.connectivity.link[member]:
            return min(joint, 1e30)
        line, probes = framing.lines[framing.line_of[member]], self._probes[framing.line_of[member]]
        index = line.members.index(member)
        axis = 1 + int(
            np.abs(line.axes[index, 1:] @ framing.connectivity.mesh.axes[member, local_axis]).argmin()
        )
        if not (joint and local_axis and axis in probes):
            return 0.0
        onwards = line.nodes[index] == node
        reach = line.distances[list(line.joints)] - line.distances[index + (not onwards)]
        reach = (reach if onwards else -reach)[probes[axis].share > CARRIED]
        second_moment = (self._members.I if local_axis == 2 else self._members.I_minor)[member]
        return _in_series(
            joint, 3 * self._members.E[member] * second_moment / reach[reach > 0].min(initial=np.inf)
        )


def _in_series(one: float, other: float) -> float:
    if not (one and other) or math.isinf(one + other):
        return min(one, other)
    return one * other / (one + other)
