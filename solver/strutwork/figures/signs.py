"""The signs with which moments are shown: a member's own would depend on the way that it was drawn."""

import numpy as np

from strutwork.arrays import Array
from strutwork.figures.shapes import member_ends
from strutwork.structure.mesh import Mesh, in_space

_STEEP = np.sin(np.radians(60))
_CLEARLY = 0.3


def moment_senses(mesh: Mesh, axis: int) -> Array:
    """The sign that makes a moment positive with tension below a beam, or inside a column: (members,).

    `axis` is the local one across which it bends: 1 for M, and 2 for M_minor. A column's inside is where
    its beams are or, with beams on both sides or none, towards the middle of the structure.
    """
    axes = mesh.axes[mesh.first[:-1]]
    ends = member_ends(mesh)
    points = in_space(mesh.points)
    up = np.eye(3)[mesh.dimension - 1]
    stretched = -axes[:, axis]
    column = np.abs(axes[:, 0] @ up) > _STEEP
    beams = np.zeros_like(points)
    np.add.at(beams, ends[~column], axes[~column, None, 0] * [[1], [-1]])
    by_beams = (stretched * (beams[ends].sum(axis=1) * (1 - up))).sum(axis=1)
    middle = (points[ends].min(axis=(0, 1)) + points[ends].max(axis=(0, 1))) / 2
    by_middle = (stretched * (middle - points[ends].mean(axis=1)) * (1 - up)).sum(axis=1) / mesh.extent
    outside = np.where(np.abs(by_beams) > _CLEARLY, by_beams < 0, by_middle < -1e-6)
    return np.where(np.where(column, outside, stretched @ up > _CLEARLY), -1.0, 1.0)
