"""The members that can fall without the rest: the test of a local mechanism."""

import numpy as np

from strutwork.arrays import Mask
from strutwork.results import Motion
from strutwork.structure import Structure
from strutwork.structure.framing import Framing

# A member falls if some point of it moves by this share of the most that any does.
_FALLING = 0.1


def falling_members(mechanism: Motion) -> Mask:
    sample = mechanism.shape.sample(0)
    moved = np.maximum.reduceat(np.linalg.norm(sample.displacements, axis=1), sample.stations.first[:-1])
    return moved > _FALLING * moved.max()


def secondary_members(structure: Structure, framing: Framing) -> Mask:
    """Purlins, and joists: beams that rest on other members, carry none, and form no frame with a column."""
    connectivity = framing.connectivity
    secondary = framing.roles == "purlin"
    pinned = (structure.joints.reshape(len(secondary), 2, -1)[..., -1] == 0).ravel()
    on_column = np.isin(structure.mesh.ends, structure.mesh.ends[framing.roles == "column"]).ravel()
    in_a_frame = (on_column & ~pinned).reshape(-1, 2).any(axis=1)
    for piece in framing.pieces:
        members = list(piece.members)
        if (
            piece.role != "beam"
            or in_a_frame[members].any()
            or connectivity.supported[list(piece.nodes)].any()
        ):
            continue
        carried = (each for node in piece.nodes[1:-1] for each in connectivity.bearing[node])
        secondary[members] = all(each in members or framing.roles[each] == "brace" for each in carried)
    return secondary
