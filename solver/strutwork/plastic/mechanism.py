"""A collapse mechanism, as a motion that can be drawn."""

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.messages import message
from strutwork.plastic.frame import PlasticFrame
from strutwork.results import Motion, Steps
from strutwork.results.steps import Kinks

# What moves or flows by less than this share of the most takes no part.
NEGLIGIBLE = 1e-4


def mechanism_of(frame: PlasticFrame, displacements: Array, row: Indices, t: Array, flow: Array) -> Motion:
    """The mechanism, from the nodes' movement (nodes, freedoms) and the flow at points of the conditions."""
    structure = frame.structure
    conditions = frame.conditions
    yielding = conditions.limit[row] > 0
    row = row[yielding]
    t = t[yielding]
    flow = flow[yielding]
    mesh = structure.mesh
    member = conditions.element[row]
    length = mesh.member_length[member]
    position = conditions.position(row, t)
    deformation = flow[:, None] * conditions.gradient[row]
    sizes = np.abs(deformation[:, 0]) + np.abs(deformation[:, 1:]).sum(axis=1) * length
    moved = np.abs(displacements[:, : mesh.dimension]).max(axis=1)
    size = max(moved.max(), sizes.max(initial=0)) or 1.0
    members = (moved > NEGLIGIBLE * size)[mesh.ends].any(axis=1)
    flowing = sizes > NEGLIGIBLE * size
    members[member[flowing]] = True
    deformation = deformation[None, flowing] / size
    kinks = Kinks(
        member[flowing],
        (position * length)[None, flowing],
        deformation[..., 1 : mesh.dimension],
        deformation[..., 0],
    )
    shape = Steps.shapes(structure, "mechanism", (message("Mechanism"),), displacements[None] / size, kinks)
    return Motion(shape, members)
