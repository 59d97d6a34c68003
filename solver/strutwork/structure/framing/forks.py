"""What holds a plane frame out of its plane, where the model has nothing to say."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from strutwork.arrays import Mask
from strutwork.structure.framing.bracing import Bracing
from strutwork.structure.framing.lines import SPANNING, Framing, Line
from strutwork.structure.framing.roles import grounded


class Forks:
    """Supports, and the joints of a column with a beam, rafter or chord that has another way to a support."""

    def __init__(self, framing: Framing) -> None:
        self._framing, connectivity = framing, framing.connectivity
        self.on_columns, self._on_grounded = np.zeros((2, len(connectivity.meeting)), bool)
        standing, spanning = grounded(connectivity), np.isin(framing.roles, SPANNING) | connectivity.link
        for line in framing.lines:
            if "column" not in framing.roles[list(line.members)]:
                continue
            supported = self._supported_without(line)
            for station in line.joints:
                node, own = line.nodes[station], list(line.beside(station))
                beams = (each for each in framing.others(line, station) if spanning[each])
                if "column" in framing.roles[own] and any(
                    supported[connectivity.far_end(each, node)] for each in beams
                ):
                    self.on_columns[node], self._on_grounded[node] = True, standing[own].any()

    def bracing(self, line: Line) -> Bracing:
        framing, nodes = self._framing, np.array(line.nodes)[list(line.joints)]
        role, supported = framing.roles[line.members[0]], framing.connectivity.supported[nodes]
        # A post that only stands on a beam, as in a Vierendeel girder, does not hold it.
        firm = supported | (self.on_columns if role == "column" else self._on_grounded)[nodes]
        firm[[0, -1]] |= self.on_columns[nodes[[0, -1]]]
        met = np.flatnonzero([bool(framing.others(line, station)) for station in line.joints])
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
