"""Initial imperfections: the mesh's nodes are moved, and the members are free of stress there."""

from dataclasses import replace

import numpy as np

from strutwork.arrays import Array, spread
from strutwork.results import StepResult
from strutwork.structure import Structure
from strutwork.structure.pieces import evaluate
from strutwork.structure.restraints.measured import BracedLength, Restraints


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
    """Offsets (nodes, dimension) that bow each compressed length of beams by `share` of itself.

    Each bow goes the way that the length already deflects in `displacements` (nodes, freedoms), about both
    axes in space. `axial` (elements,) are the forces that go with them.
    """
    mesh, restraints = structure.mesh, Restraints(structure)
    offsets, moved = np.zeros_like(mesh.points), displacements[:, : mesh.dimension]
    compressed = (axial < -1e-9 * np.abs(axial).max()) & ~structure.properties.bar
    for index, line in enumerate(restraints.framing.lines):
        members = np.array(line.members)
        place, rank = spread(np.diff(mesh.first)[members])
        elements = mesh.first[members[place]] + rank
        if not compressed[elements].any():
            continue
        shares = np.where(line.backwards[place, None], 1 - mesh.fractions[elements], mesh.fractions[elements])
        at_ends = line.distances[place, None] + shares * mesh.member_length[members[place], None]
        nodes, first = np.unique(mesh.ends[elements], return_index=True)
        at = at_ends.ravel()[first]
        for axis in restraints.probes[index]:
            across = line.axes[place[first // 2], axis, : mesh.dimension]
            for segment in restraints.braced_lengths(index, axis):
                inside = (at_ends.mean(axis=1) > segment.start) & (at_ends.mean(axis=1) < segment.stop)
                if compressed[elements[inside]].any():
                    bow = _bow(segment, at, (moved[nodes] * across).sum(axis=1))
                    offsets[nodes] += share * bow[:, None] * across
    return offsets


def _bow(segment: BracedLength, at: Array, deflection: Array) -> Array:
    """As high as the segment is long, or twice that at a cantilever's tip, to the side of `deflection`."""
    length = segment.stop - segment.start
    along = np.clip((at - segment.start) / length, 0, 1)
    root, tip = (deflection[np.abs(at - end).argmin()] for end in (segment.start, segment.stop))
    if segment.free == "start":
        along, root = 1 - along, tip
    if segment.free:
        shape, relative = 2 - 2 * np.cos(np.pi * along / 2), deflection - root
    else:
        shape, relative = np.sin(np.pi * along), deflection - root - along * (tip - root)
    return length * shape * (-1 if shape @ relative < -1e-9 * length else 1)
