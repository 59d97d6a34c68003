"""Initial imperfections: the mesh's nodes are moved, and the members are free of stress there."""

from dataclasses import replace

import numpy as np

from strutwork.results import StepResult
from strutwork.structure import Structure
from strutwork.structure.pieces import evaluate


def with_sway(structure: Structure, angle: float, axis: int) -> Structure:
    """Each node is moved along `axis` by `angle` times its height above the lowest."""
    points = structure.mesh.points.copy()
    points[:, axis] += angle * (points[:, -1] - points[structure.mesh.ends, -1].min())
    return structure.on(replace(structure.mesh, points=points))


def with_mode(structure: Structure, mode: StepResult, amplitude: float) -> Structure:
    """In the shape of a `mode`, found on any mesh, whose largest displacement becomes `amplitude`."""
    mesh, source = structure.mesh, mode.structure
    piece, place = source.pieces.locate(
        *source.mesh.locate(np.repeat(mesh.member, 2), mesh.fractions.ravel())
    )
    shape = np.zeros_like(mesh.points)
    shape[mesh.ends.ravel()] = evaluate(mode.displacement_polynomials[piece], place)
    return structure.on(
        replace(mesh, points=mesh.points + shape * (amplitude / mode.largest_displacement[0]))
    )
