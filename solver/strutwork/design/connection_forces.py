"""What the foundations and the connections must carry: the range of each force over the loads of strength."""

from collections.abc import Sequence

import numpy as np

from strutwork.model import MEMBER_FORCES, NODE_FORCES
from strutwork.results import StepResult
from strutwork.structure.framing import Framing

Ranges = dict[str, tuple[float, float]]
"""The least and the greatest of each force."""


def reaction_ranges(forces: Sequence[StepResult]) -> dict[str, Ranges]:
    model = forces[0].structure.model
    reactions = np.array(
        [each.anew().reactions[[model.node_index[node] for node in model.supports]] for each in forces]
    )
    return {
        node: _ranges(NODE_FORCES[model.dimension], reactions[:, index])
        for index, node in enumerate(model.supports)
    }


def end_force_ranges(forces: Sequence[StepResult], framing: Framing) -> list[Ranges]:
    """The ranges of the forces of each physical member, at both of its ends together."""
    structure = forces[0].structure
    first = structure.pieces.first[structure.mesh.first]
    polynomials = (each.anew().force_polynomials for each in forces)
    at_ends = np.array(
        [np.stack([each[first[:-1], :, 0], each[first[1:] - 1].sum(axis=-1)], axis=1) for each in polynomials]
    )
    found = []
    ends = framing.connectivity.ends
    for piece in framing.pieces:
        both = [
            at_ends[:, piece.members[end], ends[piece.members[end]].index(piece.nodes[end])]
            for end in (0, -1)
        ]
        found.append(_ranges(MEMBER_FORCES[structure.dimension], np.vstack(both)))
    return found


def force_ranges(forces: Sequence[StepResult], framing: Framing) -> list[Ranges]:
    """The ranges of the forces anywhere along each physical member: at its joints and between them."""
    extremes = [each.extremes(each.anew().force_polynomials) for each in forces]
    bounds = np.array(
        [np.min([each.min for each in extremes], 0), np.max([each.max for each in extremes], 0)]
    )
    names = MEMBER_FORCES[forces[0].structure.dimension]
    return [_ranges(names, np.vstack(list(bounds[:, list(piece.members)]))) for piece in framing.pieces]


def _ranges(names: Sequence[str], values: np.ndarray) -> Ranges:
    return dict(
        zip(names, zip(values.min(axis=0).tolist(), values.max(axis=0).tolist(), strict=True), strict=True)
    )
