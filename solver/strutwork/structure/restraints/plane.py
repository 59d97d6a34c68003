"""What holds a plane frame out of its plane, where the model has nothing to say.

It has only the holds that its result and its drawing list: its supports, its stated restraints, and the
joints of a column with a beam, a rafter or a chord. The end of a bar is never one.
"""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from strutwork.arrays import Mask
from strutwork.structure.framing import Framing, Line
from strutwork.structure.framing.lines import SPANNING


def held_joints(framing: Framing) -> Mask:
    """The nodes at which a column meets a beam that has another way to a support, directly or by offsets."""
    connectivity = framing.connectivity
    is_column = (
        (framing.roles == "column") & ~(connectivity.bar | connectivity.offsets) & (connectivity.root < 0)
    )
    is_beam = np.isin(framing.roles, SPANNING) & ~connectivity.offsets & (connectivity.root < 0)
    held = np.zeros(len(connectivity.points), bool)
    for line in framing.lines:
        if not is_column[list(line.members)].any():
            continue
        standing = _supported_without(framing, line)
        for station in line.joints:
            if is_column[list(line.beside(station))].any():
                own = line.nodes[station]
                for node in (own, *connectivity.offset_nodes.get(own, ())):
                    beams = (
                        each
                        for each in connectivity.bearing[node]
                        if is_beam[each] and each not in line.members
                    )
                    if any(standing[connectivity.far_end(each, node)] for each in beams):
                        held[[own, node]] = True
    return held


def _supported_without(framing: Framing, line: Line) -> Mask:
    """The nodes that lead to a support by a way that does not touch this line."""
    connectivity = framing.connectivity
    left = np.ones(len(connectivity.points), bool)
    left[list(line.nodes)] = False
    links = connectivity.mesh.ends[left[connectivity.mesh.ends].all(axis=1)]
    graph = coo_matrix((np.ones(len(links)), links.T), (len(left),) * 2)
    group = connected_components(graph, directed=False)[1]
    return np.bincount(group, connectivity.supported & left)[group] > 0
