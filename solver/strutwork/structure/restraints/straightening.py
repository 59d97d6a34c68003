"""Stated restraints as a frame analysis sees them, which has no twist and no nodes between joints."""

import numpy as np
from scipy.sparse import csr_matrix, dok_matrix, identity

from strutwork.structure.framing import Framing
from strutwork.structure.framing.angles import UPRIGHT
from strutwork.structure.restraints.rows import anchors


def straightening(framing: Framing) -> csr_matrix | None:
    """From displacements (nodes × 6) to the same with the joints of restrained beams in line, sideways.

    None if every such joint is an anchor anyway, as it is not at the apex of a chevron.
    """
    connectivity, members = framing.connectivity, list(framing.model.members.values())
    change = dok_matrix((6 * len(connectivity.points),) * 2)
    for line in framing.lines if framing.model.dimension == 3 else ():
        first = line.members[0]
        if (
            len(line.joints) == 2
            or connectivity.rise[first] >= UPRIGHT
            or not any(members[each].restraints for each in line.members)
        ):
            continue
        held = sorted({0, *anchors(framing, line), len(line.members)})
        off_line = np.eye(len(line.nodes))
        for station, unit in zip(held, np.eye(len(held)), strict=True):
            off_line[:, station] -= np.interp(line.distances, line.distances[held], unit)
        places = 6 * np.array(line.nodes)[:, None] + np.arange(3)
        for station in sorted(set(line.joints) - set(held)):
            sideways = connectivity.mesh.axes[line.beside(station)[0], 2]
            change[np.ix_(places[station], places.ravel())] = np.kron(
                off_line[station], np.outer(sideways, sideways)
            )
    return csr_matrix(identity(change.shape[0]) - change) if change.nnz else None
