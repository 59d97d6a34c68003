"""Initial imperfections: the mesh's nodes are moved, and the members are free of stress there."""

import numpy as np

from strutwork.codes.design_code import SwayFrame
from strutwork.results import StepResult
from strutwork.structure import Structure
from strutwork.structure.pieces import evaluate
from strutwork.units import LENGTH


def with_sway(structure: Structure, angle: float, axis: int) -> Structure:
    """Each node is moved along `axis` by `angle` times its height above the lowest."""
    points = structure.mesh.points.copy()
    points[:, axis] += angle * (points[:, -1] - points[structure.mesh.ends, -1].min())
    return structure.crooked(points)


def with_mode(structure: Structure, mode: StepResult, amplitude: float) -> Structure:
    """In the shape of a `mode`, found on any mesh, whose largest displacement becomes `amplitude`."""
    mesh, source = structure.mesh, mode.structure
    piece, place = source.pieces.locate(
        *source.mesh.locate(np.repeat(mesh.member, 2), mesh.fractions.ravel())
    )
    shape = np.zeros_like(mesh.points)
    shape[mesh.ends.ravel()] = evaluate(mode.displacement_polynomials[piece], place)
    return structure.crooked(mesh.points + shape * (amplitude / mode.largest_displacement[0]))


def sway_frame(forces: StepResult, axis: int) -> SwayFrame:
    """The frame as it sways along `axis`, with the shortest row of supports that carry half the mean load."""
    model, mesh = forces.structure.model, forces.structure.mesh
    nodes, up = [model.node_index[node] for node in model.supports], model.dimension - 1
    carried = forces.reactions[nodes, up]
    rows = np.delete(mesh.points[nodes], [axis, up], axis=1).sum(axis=1) / mesh.extent
    counts = np.unique(rows[carried >= 0.5 * np.abs(carried).mean()].round(4), return_counts=True)[1]
    height = float(np.ptp(mesh.points[:, up])) * model.units.si(LENGTH)
    members = forces.structure.members
    squash_ratios = -forces.steps.basic_forces[forces.step, :, 0] / (members.A * members.fy)[mesh.member]
    greatest = np.nanmax(squash_ratios[~members.bar[mesh.member]], initial=0.0)
    return SwayFrame(height, int(counts.min()) if len(counts) else 1, float(greatest))
