"""What other members do to a line that buckles sideways, at the joints where nothing holds it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.design.members.bays import SAME_PLACE, Bay
from strutwork.design.members.diagrams import V_MINOR, Diagrams, N, V
from strutwork.design.members.lengths import Unrolled
from strutwork.structure.framing import Framing

# Shares of a member's length: one just inside each end, and eight whose mean stands for all of it.
_PLACES = np.array([1e-3, *(np.arange(8) + 0.5) / 8, 1 - 1e-3])
# A crooked strut needs twice the stiffness that would brace a straight one (Winter 1958). The crookedness
# of a truss is in the buckling curve of its chord.
_PUSHES = {"brace": 2.0, "web": 1.0}


class Tipping(NamedTuple):
    """Arrays (loads, load places). Stiffnesses are geometric, and never count in the bay's favour."""

    carried: Array
    """(loads, load places, 3): the forces that come in through posts and brackets, in global axes."""
    twisting: Array
    """The stiffness in twist of those forces, which act at the far ends of their posts."""
    leaning: Array
    """Likewise their stiffness in the slope of the bay, where the posts run along it."""
    sideways: Array
    """The stiffness of the braces and webs that push on the joint."""


class _Joint(NamedTuple):
    """`at` is measured from the start of the bay. A post is anything that leads to no support."""

    station: int
    at: float
    posts: list[int]
    braces: list[int]


class Attachments:
    def __init__(self, framing: Framing, axis: Unrolled, diagrams: Diagrams, loads: int) -> None:
        self._framing, self._axis, self._diagrams, self._loads = framing, axis, diagrams, loads

    def meets_braces(self, bay: Bay) -> bool:
        return any(joint.braces for joint in self._joints(bay))

    def on(self, bay: Bay) -> Tipping:
        shape, ends = (self._loads, len(bay.mesh.load_places)), self._framing.connectivity.ends
        found = Tipping(np.zeros((*shape, 3)), *np.zeros((3, *shape)))
        line = self._framing.lines[bay.line]
        for station, at, posts, braces in self._joints(bay):
            place = np.abs(np.array(bay.mesh.load_places) - at).argmin()
            along, sideways = line.station_axes[station, [0, bay.axis]]
            for post in posts:
                forces, starts = self._forces(post), ends[post][0] == line.nodes[station]
                found.carried[:, place] += forces[:, 0] if starts else -forces[:, -1]
                found.twisting[:, place] += self._work(post, np.eye(3) - np.outer(along, along))
                found.leaning[:, place] += self._work(post, np.outer(along, along))
            for brace in braces:
                found.sideways[:, place] += _PUSHES[self._framing.roles[brace]] * self._pushing(
                    brace, sideways
                )
        return Tipping(found.carried, *(each.clip(max=0) for each in found[1:]))

    def _joints(self, bay: Bay) -> Iterator[_Joint]:
        line, connectivity = self._framing.lines[bay.line], self._framing.connectivity
        margin = 2 * SAME_PLACE * self._axis.line_lengths[bay.line]
        held = [(each.start - margin, each.stop + margin) for each in bay.mesh.springs if each.is_firm]
        # Whoever states a buckling length says that something holds the line.
        members = (self._framing.model.members[self._framing.member_names[each]] for each in line.members)
        held += [(-np.inf, np.inf) for each in members if each.buckling_length_minor or each.is_bar]
        for station, at in enumerate((line.distances * self._axis.metre - bay.start).tolist()):
            if -margin < at < bay.stop - bay.start + margin:
                node, loose = line.nodes[station], not any(start < at < stop for start, stop in held)
                others = [each for each in connectivity.meeting[node] if each not in line.members]
                posts = [each for each in others if connectivity.root[each] == node]
                braces = [each for each in others if loose and self._is_a_brace(each)]
                if posts or braces:
                    yield _Joint(station, at, posts, braces)

    def _is_a_brace(self, member: int) -> bool:
        return bool(self._framing.roles[member] in _PUSHES and self._framing.connectivity.root[member] < 0)

    def _work(self, member: int, projection: Array) -> Array:
        """Σ F·r in some `projection` (3, 3), of the loads on a member and on all that hangs from it.

        By parts, that is the integral of their inner force along themselves.
        """
        connectivity = self._framing.connectivity
        run = connectivity.along[member] * abs(self._axis.stops[member] - self._axis.starts[member])
        tip = connectivity.far_end(member, connectivity.root[member])
        further = (self._work(each, projection) for each in connectivity.meeting[tip] if each != member)
        return sum(further, self._forces(member)[:, 1:-1].mean(axis=1) @ (projection @ run))

    def _pushing(self, brace: int, sideways: Array) -> Array:
        """N/L, where the brace is square to the `sideways` motion of its end."""
        framing, direction = self._framing, self._framing.connectivity.along[brace]
        length = framing.pieces[framing.piece_of[brace]].length * self._axis.metre
        return self._forces(brace).mean(axis=1) @ direction * (1 - (direction @ sideways) ** 2) / length

    def _forces(self, member: int) -> Array:
        """(loads, places, 3): in global axes, with which the rest of the member pulls on its start."""
        start, stop = self._axis.starts[member], self._axis.stops[member]
        forces = self._diagrams.at(start + _PLACES * (stop - start), [N, V, V_MINOR])
        return np.moveaxis(forces, 0, -1) * [1, -1, -1] @ self._axis.section_axes[member]
