"""Initial imperfections: the mesh's nodes are moved, and the members are free of stress there."""

from dataclasses import replace

import numpy as np

from strutwork.arrays import Array
from strutwork.results import StepResult
from strutwork.structure import Structure
from strutwork.structure.layout import Layout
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


def bows(structure: Structure, share: float, displacements: Array, axial: Array) -> Array:
    """Offsets (nodes, dimension) that bow each compressed run of beams by `share` of its buckling length.

    Each bow goes the way that the run already deflects in `displacements` (nodes, freedoms), about both
    axes in space. `axial` (elements,) are the forces that go with them.
    """
    model, mesh, layout = structure.model, structure.mesh, Layout(structure.model)
    offsets, moved = np.zeros_like(mesh.points), displacements[:, : mesh.dimension]
    for run in layout.unbraced_runs():
        members = [model.member_index[name] for name in run.members]
        elements = np.concatenate([np.arange(mesh.first[each], mesh.first[each + 1]) for each in members])
        root, tip = model.node_index[run.nodes[0]], model.node_index[run.nodes[-1]]
        if (
            root == tip
            or structure.members.bar[members].any()
            or axial[elements].min() >= -1e-9 * np.abs(axial).max()
        ):
            continue
        nodes, chord = np.unique(mesh.ends[elements]), mesh.points[tip] - mesh.points[root]
        along = np.clip((mesh.points[nodes] - mesh.points[root]) @ chord / (chord @ chord), 0, 1)
        shape = 1 - np.cos(np.pi * along / 2) if run.cantilever else np.sin(np.pi * along)
        deflection = (
            moved[nodes] - moved[root] - (not run.cantilever) * np.outer(along, moved[tip] - moved[root])
        )
        for axis in mesh.axes[elements[0], 1 : mesh.dimension, : mesh.dimension]:
            side = -1 if shape @ deflection @ axis < -1e-9 * layout.span(run) else 1
            offsets[nodes] += np.outer(shape, side * share * layout.span(run) * axis)
    return offsets
