"""Rigid floors: surfaces whose nodes move as one body in their plane, as linear constraints."""

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix, vstack

from strutwork.arrays import Array, Indices, Mask
from strutwork.model import Model
from strutwork.model.surfaces.polygon import Polygon
from strutwork.structure.freedoms import Freedoms
from strutwork.structure.mesh import Mesh
from strutwork.structure.spin import Spins


def floor_nodes(model: Model) -> dict[str, Indices]:
    """For each rigid surface, the numbers of the nodes of members that lie in it."""
    rigid = {name: surface for name, surface in model.surfaces.items() if surface.rigid}
    if not rigid:
        return {}
    joined = np.unique(model.columns.ends)
    points = np.array(list(model.nodes.values()))[joined]
    return {name: joined[surface.polygon(model.nodes).points_in(points)] for name, surface in rigid.items()}


def floor_ties(model: Model, mesh: Mesh, freedoms: Freedoms, spins: Spins) -> csr_matrix:
    """(ties, nodes × freedoms): the lengths that the floors keep at zero, per displacement in global axes."""
    ties = [csr_matrix((0, freedoms.number.size))]
    for name, nodes in floor_nodes(model).items():
        if len(nodes) > 1:
            polygon = model.surfaces[name].polygon(model.nodes)
            turning = _turning(mesh, freedoms, spins, polygon.normal)[nodes]
            ties.append(_ties(polygon, mesh.points, nodes, turning))
    return csr_matrix(vstack(ties))


def _turning(mesh: Mesh, freedoms: Freedoms, spins: Spins, normal: Array) -> Mask:
    """(nodes,): those that turn with a floor. One that is held only against spinning would lock it."""
    about = freedoms.of_all(len(mesh.points))[:, 3:, 3:] @ normal
    turning = np.asarray(np.all((np.abs(about) < 1e-9) | ~freedoms.idle[:, 3:], axis=1))
    turning[mesh.ends[np.isin(mesh.member, spins.members)]] = False
    return turning


def _ties(polygon: Polygon, points: Array, nodes: Indices, turning: Mask) -> csr_matrix:
    """The floor slides with a first node and turns with the line to a second; the ties are what is left."""
    flat = polygon.flattened(points[nodes])
    first = np.linalg.norm(flat - flat.mean(axis=0), axis=1).argmax()
    arms = flat - flat[first]
    second = np.linalg.norm(arms, axis=1).argmax()
    # How each node moves, along the polygon's two axes, for a unit turn about the first.
    swing = arms[:, ::-1] * [-1, 1]
    count, size = len(nodes), polygon.size
    # Three ties a node: two slides and a turn. Each has terms in that node, the first and the second.
    own = np.zeros((3, 6))
    own[:2, :3], own[2, 3:] = polygon.axes[:2], size * polygon.normal
    slide, turn = own * [[1], [1], [0]], swing[second] @ own[:2] / (arms[second] @ arms[second])
    turned = np.column_stack([swing, np.full(count, size)])[..., None] * turn
    blocks = np.stack([np.tile(own, (count, 1, 1)), turned - slide, -turned])
    sources = np.stack([nodes, np.full(count, nodes[first]), np.full(count, nodes[second])])
    rows = np.broadcast_to(np.arange(3 * count).reshape(count, 3, 1), blocks.shape)
    columns = np.broadcast_to(6 * sources[..., None, None] + np.arange(6), blocks.shape)
    matrix = coo_matrix(
        (blocks.ravel(), (rows.ravel(), columns.ravel())), (3 * count, 6 * len(points))
    ).tocsr()
    kept = np.column_stack([np.arange(count) != first] * 2 + [turning])
    matrix = matrix[kept.ravel()]
    matrix.data[np.abs(matrix.data) < 1e-13] = 0
    matrix.eliminate_zeros()
    return matrix
