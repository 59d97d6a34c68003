"""Which members meet where, and the runs that they make end to end. Members and nodes are numbers here."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.model import Model, Support
from strutwork.model.directions import TRANSLATIONS
from strutwork.structure.framing.angles import POINTING, SLIGHT_KINK
from strutwork.structure.mesh import Mesh, in_space, upper_sides
from strutwork.units import LENGTH

# In depths of the deepest section that it meets: the length up to which a member is a mere offset.
_STUB = 1.5
_MOMENTS = ("T", "M_minor", "M")


@dataclass(frozen=True, eq=False)
class Run:
    """Members end to end, from the first of `nodes` to the last."""

    members: tuple[int, ...]
    nodes: tuple[int, ...]


@dataclass(frozen=True)
class Pairs:
    """Every two members that meet, an array (pairs,) each. `alignment` is the cosine of their kink."""

    node: Indices
    one: Indices
    other: Indices
    alignment: Array

    def alike(self, values: np.ndarray) -> Mask:
        return values[self.one] == values[self.other]

    def either(self, mask: Mask) -> Mask:
        return mask[self.one] | mask[self.other]


class Connectivity:
    """Points and directions have three components, in a plane model too."""

    def __init__(self, model: Model) -> None:
        self.model, self.mesh = model, Mesh.of(model)
        self.points = in_space(self.mesh.points)
        self.up = model.dimension - 1
        self.along = self.mesh.axes[:, 0]
        self.rise = np.abs(self.along[:, self.up])
        """(members,): the sine of each slope."""
        self.bar, self.link = model.columns.bar, model.columns.rigid
        self.supported = np.zeros(len(self.points), bool)
        self.supported[[model.node_index[node] for node in model.supports]] = True

    @cached_property
    def ends(self) -> list[list[int]]:
        """The two nodes of each member."""
        return list(self.mesh.ends.tolist())

    @cached_property
    def meeting(self) -> list[list[int]]:
        """The members at each node."""
        meeting: list[list[int]] = [[] for _ in self.points]
        for member, ends in enumerate(self.ends):
            for node in ends:
                meeting[node].append(member)
        return meeting

    def far_end(self, member: int, node: int) -> int:
        start, end = self.ends[member]
        return start + end - node

    def away(self, member: int, node: int) -> Array:
        """The direction in which `member` leaves `node`."""
        return self.along[member] * (1 if self.ends[member][0] == node else -1)

    def joint(self, member: int, node: int, force: str) -> float:
        """The stiffness between a member's end and its node, for a moment such as "M"; infinite if rigid."""
        return float(self.moment_joints[member, int(self.ends[member][0] != node), _MOMENTS.index(force)])

    @cached_property
    def moment_joints(self) -> Array:
        """(members, 2, 3): the same at the start and the end, about each local axis."""
        members = list(self.model.members.values())
        joints = np.full((len(members), 2, 3), np.inf)
        for index in np.flatnonzero(self.model.columns.released).tolist():
            ends = members[index].releases.start, members[index].releases.end
            springs = [[getattr(end, moment) for moment in _MOMENTS] for end in ends]
            joints[index] = [[np.inf if each is None else each for each in end] for end in springs]
        joints[self.bar] = 0
        return joints

    @cached_property
    def supports(self) -> dict[int, Support]:
        """The support at each node that has one."""
        return {self.model.node_index[name]: support for name, support in self.model.supports.items()}

    def points_along(self, members: list[int], direction: Array) -> bool:
        """Whether one of the `members` leads away so nearly in a direction that it could hold a joint so."""
        return bool((np.abs(self.along[members] @ direction) > POINTING).any())

    def is_supported_along(
        self, node: int, direction: Array, freedoms: tuple[str, ...] = TRANSLATIONS
    ) -> bool:
        """Whether a support resists a node's translation along a direction, or else its rotation about it."""
        support = self.supports.get(node)
        return bool(support and np.linalg.norm(support.held_axes(freedoms) @ direction) > POINTING)

    @cached_property
    def section_axes(self) -> Array:
        """(members, 3, 3): x, the section's depth and its width as rows. Roll counts in the plane too."""
        if self.model.dimension == 3:
            return self.mesh.axes
        roll = np.radians(self.model.columns.roll)[:, None]
        x, y, z = self.mesh.axes.transpose(1, 0, 2)
        return np.stack([x, np.cos(roll) * y + np.sin(roll) * z, np.cos(roll) * z - np.sin(roll) * y], axis=1)

    @cached_property
    def upper_sides(self) -> Indices:
        """(members,): 1 where the section's +y side is the upper one, −1 the lower, and 0 neither."""
        return upper_sides(self.along[:, : self.model.dimension], np.radians(self.model.columns.roll))

    @cached_property
    def root(self) -> Indices:
        """(members,): the node by which each hangs, where its far end leads to no support; else −1."""
        root, count = np.full(len(self.ends), -1), [len(members) for members in self.meeting]
        tips = [node for node, members in enumerate(count) if members == 1]
        while tips:
            tip = tips.pop()
            if count[tip] == 1 and not self.supported[tip]:
                member = next(each for each in self.meeting[tip] if root[each] < 0)
                root[member] = node = self.far_end(member, tip)
                count[tip], count[node] = 0, count[node] - 1
                tips.append(node)
        return root

    @cached_property
    def bearing(self) -> list[list[int]]:
        """At each node, the members that do not merely hang from it."""
        root = self.root.tolist()
        return [[each for each in members if root[each] != node] for node, members in enumerate(self.meeting)]

    @cached_property
    def pairs(self) -> Pairs:
        found = [member for at in self.meeting for pair in combinations(at, 2) for member in pair]
        one, other = np.array(found, dtype=int).reshape(-1, 2).T
        node = np.repeat(np.arange(len(self.meeting)), [math.comb(len(at), 2) for at in self.meeting])
        head_on = (self.mesh.ends[one, 0] == node) == (self.mesh.ends[other, 0] == node)
        alignment = (self.along[one] * self.along[other]).sum(axis=1) * np.where(head_on, -1, 1)
        return Pairs(node, one, other, alignment)

    @cached_property
    def stubs(self) -> Mask:
        """(members,): those that are about as short as what they join is deep, and carry on no other."""
        columns, metre = self.model.columns, self.model.units.si(LENGTH)
        profiles = [self.model.section_of(each).profile for each in columns.examples]
        depths = np.array([each.constants.depth / metre if each else 0.0 for each in profiles])[columns.kind]
        if not (stubs := self.mesh.member_length < _STUB * depths.max()).any():
            return stubs
        pairs, beside = self.pairs, np.zeros(len(depths))
        np.maximum.at(beside, np.append(pairs.one, pairs.other), depths[np.append(pairs.other, pairs.one)])
        carries_on = np.zeros(len(depths), bool)
        carries_on[np.array([pairs.one, pairs.other])[:, pairs.alignment >= SLIGHT_KINK]] = True
        return (self.mesh.member_length < _STUB * beside) & (self.link | ~(self.bar | carries_on))

    @cached_property
    def offsets(self) -> Mask:
        """(members,): those that only pass on what is at their far ends."""
        return self.stubs | self.link

    @cached_property
    def offset_nodes(self) -> dict[int, list[int]]:
        """For each node that has offsets, the others that they join it to."""
        groups: dict[int, set[int]] = {}
        for start, end in self.mesh.ends[self.offsets].tolist():
            joined = groups.get(start, {start}) | groups.get(end, {end})
            groups |= dict.fromkeys(joined, joined)
        return {node: sorted(group - {node}) for node, group in groups.items()}

    @cached_property
    def lone_pairs(self) -> Mask:
        """(pairs,): those at a node where no third member bears."""
        return np.array([len(members) <= 2 for members in self.bearing])[self.pairs.node]

    def runs(self, joinable: Mask, priority: Array | float = 0.0) -> list[Run]:
        """All the members, joined through those `pairs` that may be, the straightest first."""
        pairs, onward = self.pairs, [-1] * self.mesh.ends.size
        order = np.flatnonzero(joinable)[np.argsort(-(pairs.alignment + priority)[joinable], kind="stable")]
        members = np.column_stack([pairs.one[order], pairs.other[order]])
        for one, other in (2 * members + (self.mesh.ends[members, 0] != pairs.node[order, None])).tolist():
            if onward[one] < 0 and onward[other] < 0:
                onward[one], onward[other] = other, one
        return sorted(self._chains(onward), key=lambda run: min(run.members))

    def owners(self, runs: list[Run]) -> Indices:
        """(members,): the number of the run that each is in."""
        owner, members = np.full(len(self.ends), -1), [each for run in runs for each in run.members]
        owner[members] = np.repeat(np.arange(len(runs)), [len(run.members) for run in runs])
        return owner

    def _chains(self, onward: list[int]) -> Iterator[Run]:
        """Ends are numbered through, two to a member. `onward` is the end that each is joined to, or −1."""
        node_at, taken = self.mesh.ends.ravel().tolist(), [False] * len(self.ends)
        for end in self._starts(np.array(onward) < 0):
            if taken[end // 2]:
                continue
            members, nodes = [], [node_at[end]]
            while end >= 0 and not taken[member := end // 2]:
                taken[member], far = True, end ^ 1
                members.append(member)
                nodes.append(node_at[far])
                end = onward[far]
            yield Run(tuple(members), tuple(nodes))

    def _starts(self, loose: Mask) -> list[int]:
        """Loose ends first. A ring begins at a support if it has one."""
        ends = np.arange(len(loose)).reshape(-1, 2).T.ravel()
        supported = self.supported[self.mesh.ends.ravel()]
        return [*ends[loose[ends]].tolist(), *ends[supported[ends]].tolist(), *ends.tolist()]
