"""Which joints of a line are held beyond doubt, and how each of the others is to be pushed.

Parallel lines that are tied together can buckle together, so they are all pushed at once. A tie between
two equal columns then carries nothing, and holds neither.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.structure.framing.connectivity import UPRIGHT
from strutwork.structure.framing.junctions import Junctions, items_of
from strutwork.structure.framing.lines import Line

Push = tuple[frozenset[int], tuple[float, ...]]
"""The nodes that are pushed, and the direction."""


@dataclass(frozen=True)
class Plan:
    """For a line's depth (`axis` 1) or its width (2). See `Probes`."""

    line: Line
    axis: int
    rigid: Mask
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
        self._rigid = self._propped | self._triangulated()
        self._may_hold = (junctions.crossings_at.counts > 0) | self._connectivity.supported[junctions.node]

    def plan(self, line: Line, axis: int) -> Plan:
        own, pushes = self._junctions.on(line), {}
        rigid = self._rigid[own, axis - 1]
        if len(joints := np.flatnonzero(self._may_hold[own] & ~rigid)):
            pushes = dict(zip(joints.tolist(), self._pushes(own.start + joints, axis), strict=True))
        return Plan(line, axis, rigid, self._propped[own, axis - 1], pushes)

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
        for node, (support, axes) in self._connectivity.supports.items():
            fixed[node] = axes * [[each in support.fix] for each in ("ux", "uy", "uz")]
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

    def _triangulated(self) -> Mask:
        """A web is held at its ends, and a chord in the planes of its webs. Bars need held nodes to stand."""
        junctions, roles, along = self._junctions, self._framing.roles, self._connectivity.along
        (before, after), (junction, other) = junctions.beside.T, junctions.crossings
        held = (
            (before == after) & np.isin(roles, ("web", "brace"))[before] & (junctions.crossings_at.counts > 0)
        )
        held |= self._connectivity.bar[junctions.beside].all(axis=1)
        # The sum of each direction's outer product, whose eigenvectors span the chord and its webs.
        chords, webs = ~held & (roles == "chord")[before], ((roles == "web") & ~self._one_way)[other]
        spans = along[before, :, None] * along[before, None]
        np.add.at(spans, junction[webs], along[other[webs], :, None] * along[other[webs], None])
        sizes, spanned = np.linalg.eigh(spans[chords])
        within = junctions.axes[chords, 1:] @ (spanned * (sizes > 0.01)[:, None])
        both = np.column_stack([held, held])
        both[chords] = np.linalg.norm(within, axis=2) > 0.99
        return both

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
