"""What holds a plane frame out of its plane, where the model has nothing to say."""

from functools import cached_property

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from strutwork.arrays import Array, Indices, Mask
from strutwork.elements.properties import Properties
from strutwork.structure.framing.bracing import Bracing
from strutwork.structure.framing.connectivity import UPRIGHT
from strutwork.structure.framing.junctions import Junctions
from strutwork.structure.framing.lines import SPANNING, Line
from strutwork.structure.framing.roles import grounded


class Forks:
    """Supports, and the joints of a column with a beam, rafter or chord that has another way to a support."""

    def __init__(self, junctions: Junctions) -> None:
        self._junctions, self._framing = junctions, junctions.framing
        framing, connectivity = junctions.framing, junctions.framing.connectivity
        junction, beam, node = self._beams_at_columns()
        far, held = connectivity.mesh.ends[beam].sum(axis=1) - node, np.zeros(len(junction), bool)
        for index in np.unique(junctions.line[junction]).tolist():
            own = junctions.line[junction] == index
            held[own] = self._supported_without(framing.lines[index])[far[own]]
        nodes = np.array([junctions.node[junction], node])[:, held]
        self.on_columns, self._on_grounded = np.zeros((2, len(connectivity.points)), bool)
        self.on_columns[nodes] = True
        self._on_grounded[nodes] = grounded(connectivity)[junctions.beside[junction[held]]].any(axis=1)

    def bracing(self, line: Line) -> Bracing:
        framing, own = self._framing, self._junctions.on(line)
        nodes = self._junctions.node[own]
        role, supported = framing.roles[line.members[0]], self._supported[nodes]
        # A post that only stands on a beam, as in a Vierendeel girder, does not hold it.
        firm = supported | (self.on_columns if role == "column" else self._on_grounded)[nodes]
        firm[[0, -1]] |= self.on_columns[nodes[[0, -1]]]
        met = np.flatnonzero(self._junctions.crossings_at.counts[own])
        if role in ("web", "brace") or not firm.any():
            firm[met[[0, -1]] if len(met) else [0]] = True
        tips = (0.0 if firm[0] else 2.0, 0.0 if firm[-1] else 2.0)
        return Bracing(np.where(firm, np.inf, 0.0), np.zeros(len(firm), bool), tips)

    def twists(self, line: Line, members: Properties) -> Array:
        """(joints,): the 3EI/l with which welded webs hold a chord in twist.

        That needs the truss to be held out of its plane, and so counts only where the chord is said to be.
        """
        framing, connectivity, own = self._framing, self._framing.connectivity, self._junctions.on(line)
        stated = (framing.model.members[framing.member_names[each]] for each in line.members)
        is_chord = framing.roles[line.members[0]] == "chord"
        if not (is_chord and any(each.restraints or each.buckling_length_minor for each in stated)):
            return np.zeros(len(line.joints))
        joint, crossing = self._junctions.crossings_at.of(np.arange(own.start, own.stop))
        junction, web = (each[crossing] for each in self._junctions.crossings)
        at_end = self._junctions.node[junction] != connectivity.mesh.ends[web, 0]
        welded = (framing.roles[web] == "web") & np.isinf(connectivity.moment_joints[web, 1 * at_end, 2])
        square = 1 - (connectivity.along[web] * self._junctions.axes[junction, 0]).sum(axis=1) ** 2
        lengths = [framing.pieces[each].length for each in framing.piece_of[web]]
        springs = np.nan_to_num(3 * (members.E * members.I_minor)[web] * square / lengths) * (
            welded & ~connectivity.link[web]
        )
        return np.asarray(np.bincount(joint, springs, len(line.joints)), float)

    def _beams_at_columns(self) -> tuple[Indices, ...]:
        """A junction of a column that is no mere post, a beam that meets it or its stubs, and its node."""
        junctions, roles, connectivity = self._junctions, self._framing.roles, self._framing.connectivity
        is_column = (roles == "column") & ~connectivity.offsets
        standing = is_column[junctions.beside] & (
            connectivity.root[junctions.beside] != junctions.node[:, None]
        )
        spanning = np.isin(roles, SPANNING) | connectivity.link & (connectivity.rise < UPRIGHT)
        junction, beam, node = junctions.meetings.junction, junctions.meetings.member, junctions.meetings.node
        near = (node == junctions.node[junction]) | self._on_stubs[junctions.node[junction]]
        kept = standing.any(axis=1)[junction] & (spanning & ~connectivity.stubs)[beam] & near
        return junction[kept], beam[kept], node[kept]

    @cached_property
    def _on_stubs(self) -> Mask:
        """(nodes,): those whose offsets, if they have any, are all short."""
        connectivity = self._framing.connectivity
        found = np.ones(len(connectivity.points), bool)
        found[connectivity.mesh.ends[connectivity.link & ~connectivity.stubs]] = False
        return found

    @cached_property
    def _supported(self) -> Mask:
        """(nodes,): those with a support, a stub to one, or a link to one that keeps it from turning."""
        connectivity = self._framing.connectivity
        found = connectivity.supported.copy()
        for node, others in connectivity.offset_nodes.items():
            supports = [connectivity.supports[each][0] for each in others if connectivity.supported[each]]
            found[node] |= any(self._on_stubs[node] or "rz" in each.fix for each in supports)
        return found

    def _supported_without(self, line: Line) -> Mask:
        """(nodes,): those that lead to a support by a way that does not touch this line."""
        connectivity = self._framing.connectivity
        left = np.ones(len(connectivity.meeting), bool)
        left[list(line.nodes)] = False
        links = connectivity.mesh.ends[left[connectivity.mesh.ends].all(axis=1)]
        graph = coo_matrix((np.ones(len(links)), links.T), (len(left),) * 2)
        group = connected_components(graph, directed=False)[1]
        return np.bincount(group, connectivity.supported & left)[group] > 0
