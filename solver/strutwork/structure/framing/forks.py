"""What holds a plane frame out of its plane, where the model has nothing to say."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from strutwork.arrays import Mask
from strutwork.structure.framing.bracing import Bracing
from strutwork.structure.framing.junctions import Junctions
from strutwork.structure.framing.lines import SPANNING, Line
from strutwork.structure.framing.roles import grounded


class Forks:
    """Supports, and the joints of a column with a beam, rafter or chord that has another way to a support."""

    def __init__(self, junctions: Junctions) -> None:
        self._junctions, self._framing = junctions, junctions.framing
        framing, connectivity = junctions.framing, junctions.framing.connectivity
        (junction, beam), spanning = junctions.crossings, np.isin(framing.roles, SPANNING) | connectivity.link
        on_a_column = (framing.roles == "column")[junctions.beside].any(axis=1)
        junction, beam = (each[on_a_column[junction] & spanning[beam]] for each in (junction, beam))
        far = connectivity.mesh.ends[beam].sum(axis=1) - junctions.node[junction]
        held = np.zeros(len(junction), bool)
        for index in np.unique(junctions.line[junction]).tolist():
            own = junctions.line[junction] == index
            held[own] = self._supported_without(framing.lines[index])[far[own]]
        junction = junction[held]
        self.on_columns, self._on_grounded = np.zeros((2, len(connectivity.points)), bool)
        self.on_columns[junctions.node[junction]] = True
        self._on_grounded[junctions.node[junction]] = grounded(connectivity)[junctions.beside[junction]].any(
            axis=1
        )

    def bracing(self, line: Line) -> Bracing:
        framing, own = self._framing, self._junctions.on(line)
        nodes = self._junctions.node[own]
        role, supported = framing.roles[line.members[0]], framing.connectivity.supported[nodes]
        # A post that only stands on a beam, as in a Vierendeel girder, does not hold it.
        firm = supported | (self.on_columns if role == "column" else self._on_grounded)[nodes]
        firm[[0, -1]] |= self.on_columns[nodes[[0, -1]]]
        met = np.flatnonzero(self._junctions.crossings_at.counts[own])
        if role in ("web", "brace") or not firm.any():
            firm[met[[0, -1]] if len(met) else [0]] = True
        tips = (0.0 if firm[0] else 2.0, 0.0 if firm[-1] else 2.0)
        return Bracing(np.where(firm, np.inf, 0.0), np.zeros(len(firm), bool), tips)

    def _supported_without(self, line: Line) -> Mask:
        """(nodes,): those that lead to a support by a way that does not touch this line."""
        connectivity = self._framing.connectivity
        left = np.ones(len(connectivity.meeting), bool)
        left[list(line.nodes)] = False
        links = connectivity.mesh.ends[left[connectivity.mesh.ends].all(axis=1)]
        graph = coo_matrix((np.ones(len(links)), links.T), (len(left),) * 2)
        group = connected_components(graph, directed=False)[1]
        return np.bincount(group, connectivity.supported & left)[group] > 0
