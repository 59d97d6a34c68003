"""Lines: runs of physical members that bend and buckle as one, however they are spliced or pinned."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.model import Model, Section
from strutwork.structure.framing.angles import SHARP_CORNER, SLIGHT_KINK, STRAIGHT
from strutwork.structure.framing.connectivity import Connectivity, Run
from strutwork.structure.framing.physical import PhysicalMember, pieces_in

SPANNING = ("beam", "rafter", "chord", "purlin")


@dataclass(frozen=True, eq=False)
class Line(Run):
    """A station is a place in `nodes`. Member i runs between stations i and i + 1."""

    distances: Array
    """(stations,), along the line."""
    axes: Array
    """(members, 3, 3): along the line; then the first section's depth and width, carried along it."""
    backwards: Mask
    """(members,): those that run against the line."""
    crosswise: Mask
    """(members,): those whose section has its depth along the line's width."""
    joints: tuple[int, ...]
    """The stations at which it ends, is supported, or meets a member that does not merely hang from it."""

    @cached_property
    def station_axes(self) -> Array:
        """(stations, 3, 3): the mean of the `axes` on both sides."""
        padded = np.concatenate([self.axes[:1], self.axes, self.axes[-1:]])
        mean = padded[:-1] + padded[1:]
        return mean / np.maximum(np.linalg.norm(mean, axis=2, keepdims=True), 1e-9)

    @cached_property
    def kinks(self) -> Array:
        """(stations,): the cosine of the turn at each."""
        return np.concatenate([[1.0], (self.axes[:-1, 0] * self.axes[1:, 0]).sum(axis=1), [1.0]])

    @cached_property
    def corners(self) -> list[int]:
        """The stations at which it turns by more than a slight kink."""
        return list(np.flatnonzero(self.kinks < SLIGHT_KINK).tolist()) if len(self.members) > 1 else []

    @cached_property
    def joint_distances(self) -> list[float]:
        return list(self.distances[list(self.joints)].tolist())

    def beside(self, station: int) -> tuple[int, ...]:
        """The one or two members of the line at a station."""
        return self.members[max(station - 1, 0) : station + 1]


class Framing:
    """A model's physical members and its lines. It needs no section constant or load."""

    def __init__(self, model: Model) -> None:
        self.model, self.connectivity = model, Connectivity(model)
        self.member_names, self.node_names = list(model.members), list(model.nodes)
        self.pieces: list[PhysicalMember] = pieces_in(self.connectivity)
        self.piece_of: Indices = self.connectivity.owners(list(self.pieces))
        self.roles = np.array([piece.role for piece in self.pieces])[self.piece_of]
        """(members,)"""

    @cached_property
    def lines(self) -> list[Line]:
        """Every member is in one. A rigid link is a line of its own."""
        one_piece = self.connectivity.pairs.alike(self.piece_of)
        return [
            self._line(run) for run in self.connectivity.runs(one_piece | self._carries_on(), 2.0 * one_piece)
        ]

    @cached_property
    def sections(self) -> list[Section]:
        """(members,). A rigid link's is empty."""
        return [self.model.section_of(member) for member in self.model.members.values()]

    @cached_property
    def line_of(self) -> Indices:
        return self.connectivity.owners(list(self.lines))

    def others(self, line: Line, station: int) -> list[int]:
        """The members that meet the line at a station, and do not merely hang from it."""
        own = line.beside(station)
        return [each for each in self.connectivity.bearing[line.nodes[station]] if each not in own]

    def _carries_on(self) -> Mask:
        """(pairs,): straight on; through the joints of a curve; and over a ridge, but round no column."""
        connectivity, pairs, roles = self.connectivity, self.connectivity.pairs, self.roles
        hanging = connectivity.root >= 0
        alone = connectivity.lone_pairs
        plan = np.delete(connectivity.along, connectivity.up, axis=1)
        sizes = np.linalg.norm(plan, axis=1)
        in_one_plane = (
            np.abs((plan[pairs.one] * plan[pairs.other]).sum(axis=1))
            >= STRAIGHT * sizes[pairs.one] * sizes[pairs.other]
        )
        in_one_role = pairs.alike(roles) & ~pairs.either(np.isin(roles, ("web", "brace")))
        in_one_role |= self._cranked(in_one_plane)
        curve = (pairs.alignment >= SLIGHT_KINK) & pairs.alike(hanging) & (alone | in_one_plane & in_one_role)
        ridge = (
            in_one_plane
            & (alone | (pairs.alignment >= SHARP_CORNER) & in_one_role)
            & ~(pairs.either(hanging | (roles == "column")) | self._held_across())
        )
        return ((pairs.alignment >= STRAIGHT) | curve | ridge) & ~pairs.either(connectivity.link)

    def _cranked(self, in_one_plane: Mask) -> Mask:
        """(pairs,): a rafter and a beam that only cross members meet, as at the head of a stair."""
        connectivity, pairs = self.connectivity, self.connectivity.pairs
        cranked = in_one_plane & pairs.either(self.roles == "rafter") & pairs.either(self.roles == "beam")
        for pair in np.flatnonzero(cranked):
            own = [pairs.one[pair], pairs.other[pair]]
            others = [each for each in connectivity.bearing[pairs.node[pair]] if each not in own]
            plane = np.cross(*connectivity.along[own])
            across = np.abs(connectivity.along[others] @ plane)
            cranked[pair] = (across >= SLIGHT_KINK * np.linalg.norm(plane)).all()
        return cranked

    def _held_across(self) -> Mask:
        """(pairs,): whether a support fixes them square to their plane. In a plane model, any does."""
        connectivity, pairs = self.connectivity, self.connectivity.pairs
        held: Mask = connectivity.supported[pairs.node]
        for pair in np.flatnonzero(held) if self.model.dimension == 3 else ():
            support = connectivity.supports[pairs.node[pair]]
            normal = support.sliding_axes @ np.cross(
                *connectivity.along[[pairs.one[pair], pairs.other[pair]]]
            )
            fixed = normal[[each in support.fix for each in ("ux", "uy", "uz")]]
            held[pair] = np.linalg.norm(fixed) >= SLIGHT_KINK * np.linalg.norm(normal)
        return held

    def _line(self, run: Run) -> Line:
        connectivity, members = self.connectivity, list(run.members)
        backwards = connectivity.mesh.ends[members, 0] != run.nodes[:-1]
        axes, crosswise = connectivity.section_axes[members], np.zeros(len(members), bool)
        axes[backwards] *= [[-1], [1], [-1]]
        likeness = (axes[:-1, 1:] * axes[1:, 1:]).sum(axis=(1, 2))
        for index in range(1, len(members)) if (likeness < 1.5).any() else ():
            turns = [axes[index], axes[index][[0, 2, 1]] * [[1], [1], [-1]]]
            turns += [each * [[1], [-1], [-1]] for each in turns]
            best = int(np.argmax([(each[1:] * axes[index - 1, 1:]).sum() for each in turns]))
            axes[index], crosswise[index] = turns[best], best % 2
        joints = (
            station
            for station, node in enumerate(run.nodes)
            if station in (0, len(members))
            or connectivity.supported[node]
            or not set(connectivity.bearing[node]) <= set(members[station - 1 : station + 1])
        )
        distances = np.concatenate([[0.0], np.cumsum(connectivity.mesh.member_length[members])])
        return Line(run.members, run.nodes, distances, axes, backwards, crosswise, tuple(joints))
