"""Which joints of a line are held beyond doubt, and how each of the others is to be pushed.

Parallel lines that are tied together can buckle together, so they are all pushed at once. A tie between
two equal columns then carries nothing, and holds neither.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.model.directions import TRANSLATIONS
from strutwork.structure.framing.angles import UPRIGHT
from strutwork.structure.framing.lines import Line
from strutwork.structure.restraints.junctions import Junctions, items_of

Push = tuple[frozenset[int], tuple[float, ...]]
"""The nodes that are pushed, and the direction."""


@dataclass(frozen=True)
class Plan:
    """For a line's depth (`axis` 1) or its width (2). See `Probes`."""

    line: Line
    axis: int
    propped: Mask
    pushes: dict[int, Push]
    """By joint."""


class Planner:
    """`one_way` are the members that take tension alone, or compression alone."""

    def __init__(self, junctions: Junctions, one_way: Mask) -> None:
        self._junctions, self._one_way = junctions, one_way
        self._framing, self._connectivity = junctions.framing, junctions.framing.connectivity
        self._role = np.unique(self._framing.roles, return_inverse=True)[1]
        self._propped = np.column_stack([self._are_propped(junctions.axes[:, axis]) for axis in (1, 2)])
        self._may_hold = (junctions.crossings_at.counts > 0) | self._connectivity.supported[junctions.node]

    def plan(self, line: Line, axis: int) -> Plan:
        own, pushes = self._junctions.on(line), {}
        propped = self._propped[own, axis - 1]
        if len(joints := np.flatnonzero(self._may_hold[own] & ~propped)):
            pushes = dict(zip(joints.tolist(), self._pushes(own.start + joints, axis), strict=True))
        return Plan(line, axis, propped, pushes)

    def push_at(self, line: Line, station: int, axis: int) -> Push:
        if station in line.joints:
            return self._pushes(
                np.array([self._junctions.on(line).start + line.joints.index(station)]), axis
            )[0]
        return frozenset([line.nodes[station]]), _senseless(line.station_axes[station, None, axis])[0]

    def _are_propped(self, directions: Array) -> Mask:
        """The junctions that stand on a support, or on a straight line to one."""
        junctions, (junction, other) = self._junctions, self._junctions.crossings
        heads_on = np.abs((self._connectivity.along[other] * directions[junction]).sum(axis=1)) >= UPRIGHT
        junction, props = junction[heads_on], self._framing.line_of[other[heads_on]]
        prop, foot = items_of(self._feet, props)
        propped = self._is_fixed(junctions.node, directions)
        propped[junction[prop][self._is_fixed(foot, directions[junction[prop]])]] = True
        return propped

    def _is_fixed(self, nodes: Indices, directions: Array) -> Mask:
        return np.linalg.norm(np.einsum("nad,nd->na", self._fixed[nodes], directions), axis=1) >= UPRIGHT

    @cached_property
    def _fixed(self) -> Array:
        """(nodes, 3, 3): as rows, the directions in which each is fixed."""
        fixed = np.zeros((len(self._connectivity.points), 3, 3))
        for node, support in self._connectivity.supports.items():
            fixed[node] = support.sliding_axes * [[each in support.fix] for each in TRANSLATIONS]
        return fixed

    @cached_property
    def _feet(self) -> list[list[int]]:
        """The supports on each line that is straight, and can both push and pull."""
        return [
            feet
            if (feet := [node for node in line.nodes if node in self._connectivity.supports])
            and not self._one_way[list(line.members)].any()
            and (line.axes[:, 0] @ line.axes[0, 0]).min() >= UPRIGHT
            else []
            for line in self._framing.lines
        ]

    def _pushes(self, pushed: Indices, axis: int) -> list[Push]:
        """On each junction, and where its ties meet other lines that are parallel and of its role."""
        junctions, along, line_of = self._junctions, self._connectivity.along, self._framing.line_of
        directions, meetings, other = (
            junctions.axes[pushed, axis],
            junctions.meetings,
            junctions.meetings.member,
        )
        push, crossing = meetings.at.of(pushed)
        ties = np.abs((along[other[crossing]] * directions[push]).sum(axis=1)) > 0.7
        ties |= np.bincount(push, ties, len(pushed))[push] == 0
        tie, crossing = meetings.on.of(line_of[other[crossing[ties]]])
        push, peer = push[ties][tie], other[crossing]
        alike = np.zeros(len(peer), bool)
        for own in junctions.beside[pushed[push]].T:
            akin = ~alike & (self._role[peer] == self._role[own]) & (line_of[peer] != line_of[own])
            alike[akin] = np.abs((along[peer[akin]] * along[own[akin]]).sum(axis=1)) >= UPRIGHT
        peers, nodes = meetings.node[crossing[alike]].tolist(), junctions.node[pushed].tolist()
        bounds = pairwise(np.searchsorted(push[alike], np.arange(len(pushed) + 1)).tolist())
        found = [
            frozenset([node, *peers[first:last]]) for node, (first, last) in zip(nodes, bounds, strict=True)
        ]
        return list(zip(found, _senseless(directions), strict=True))


def _senseless(directions: Array) -> list[tuple[float, ...]]:
    """Each with its largest component positive, so that opposite pushes are one."""
    largest = directions[np.arange(len(directions)), np.abs(directions).argmax(axis=1)]
    return list(map(tuple, (directions * np.sign(largest)[:, None]).round(9).tolist()))
