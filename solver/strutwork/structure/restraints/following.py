"""A restraint does not brace the frame, so it leaves alone the bending that the frame's sway brings.

Each anchor of a restrained line is pushed sideways in turn. The line's rows are then given terms in the
anchors' own movement, such that they read nothing in those shapes.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix, identity, vstack

from strutwork.arrays import Array, Indices
from strutwork.elements.interpolation import Interpolation
from strutwork.linalg.factors import sparse_rows
from strutwork.structure.braced import BracedStiffness
from strutwork.structure.mesh import Mesh
from strutwork.structure.structure import Structure

# A row follows so many anchors on each side. The bending of a continuous beam falls to 0.27 with each span.
_REACH = 4
_PUSHES_AT_ONCE = 128


@dataclass(frozen=True)
class AnchoredRows:
    """The `rows` of one line, and its anchors: their `nodes`, and the sideways direction at each."""

    rows: slice
    places: Array
    """Where each row acts, counted in anchors: 1.5 is midway between the second and the third."""
    nodes: Indices
    directions: Array


def anchor_terms(
    structure: Structure, lines: list[AnchoredRows], parts: list[csr_matrix]
) -> list[csr_matrix]:
    """What to add to each of the rows' `parts` (rows, nodes × 6). It acts on translations alone."""
    whole = structure.on(Mesh.of(structure.model)).capped(structure.stiffest)
    if not whole.freedoms.size:
        return [csr_matrix(part.shape) for part in parts]
    to_mesh = _between_ends(whole, structure.mesh) @ whole.freedoms.to_nodal
    on_unknowns = [csr_matrix(part @ to_mesh) for part in parts]
    values, rows, columns = [], [], []
    for line, shapes, moved in _pushed(whole, lines):
        read = np.array([part[line.rows] @ shapes for part in on_unknowns])
        terms = -_per_anchor(read, moved, line.places)
        row, anchor = np.nonzero(terms.any(axis=0))
        values.append((terms[:, row, anchor, None] * line.directions[anchor]).reshape(len(parts), -1))
        rows.append(np.repeat(line.rows.start + row, 3))
        columns.append((6 * line.nodes[anchor, None] + np.arange(3)).ravel())
    places = np.concatenate(rows), np.concatenate(columns)
    return [csr_matrix((each, places), parts[0].shape) for each in np.hstack(values)]


def _pushed(whole: Structure, lines: list[AnchoredRows]) -> Iterator[tuple[AnchoredRows, Array, Array]]:
    """Each line, with the unknowns (size, pushes) and its anchors' movement (anchors, pushes)."""
    factor, to_nodal = BracedStiffness(whole).factor, whole.freedoms.to_nodal
    batches = np.cumsum([len(line.nodes) for line in lines]) // _PUSHES_AT_ONCE
    for batch in np.unique(batches):
        own = [lines[index] for index in np.flatnonzero(batches == batch)]
        nodes = np.concatenate([line.nodes for line in own])
        directions = np.concatenate([line.directions for line in own])
        places = np.repeat(np.arange(len(nodes)), 3), (6 * nodes[:, None] + np.arange(3)).ravel()
        pushes = csr_matrix((directions.ravel(), places), (len(nodes), to_nodal.shape[0])) @ to_nodal
        shapes = factor.solve(pushes.T.toarray())
        moved = pushes @ shapes
        first = 0
        for line in own:
            anchors = slice(first, first + len(line.nodes))
            yield line, shapes[:, anchors], moved[anchors, anchors]
            first = anchors.stop


def _per_anchor(read: Array, moved: Array, places: Array) -> Array:
    """What each row reads per movement of the anchors within its reach, from what it reads per push."""
    firsts = np.ceil(places - _REACH - 1e-9).clip(min=0).astype(int)
    stops = np.floor(places + _REACH + 1 + 1e-9).clip(max=len(moved)).astype(int)
    found = np.zeros_like(read)
    for first, stop in set(zip(firsts.tolist(), stops.tolist(), strict=True)):
        rows, near = (firsts == first) & (stops == stop), slice(first, stop)
        found[:, rows, near] = read[:, rows, near] @ np.linalg.pinv(moved[near, near], 1e-6, hermitian=True)
    return found


def _between_ends(whole: Structure, mesh: Mesh) -> csr_matrix:
    """From the displacements of the model's nodes to those of all nodes of a `mesh`, with no load between."""
    count, members = len(whole.mesh.points), len(whole.mesh.ends)
    to_own = whole.to_global(np.tile(np.eye(12), (members, 1, 1)))
    released = whole.basic.released
    to_own[released] -= whole.basic.slip_per_displacement(whole.local_compatibility) @ to_own[released]

    elements = np.flatnonzero(mesh.ends[:, 0] >= count)
    elements = elements[np.argsort(mesh.ends[elements, 0])]
    member = mesh.member[elements]
    shape = Interpolation.at(
        mesh.fractions[elements, :1], whole.mesh.length[member], whole.compliances[member]
    )
    from_local = whole.mesh.axes[member].swapaxes(1, 2)
    local = [from_local @ each[:, 0] for each in (shape.displacement, shape.rotation)]
    inside = np.concatenate(local, axis=1) @ to_own[member]
    columns = (6 * whole.mesh.ends[member, :, None] + np.arange(6)).reshape(-1, 12)
    return csr_matrix(vstack([identity(6 * count), sparse_rows(inside, columns, 6 * count)]))
