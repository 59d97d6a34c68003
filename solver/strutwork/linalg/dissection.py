"""Nested dissection: an order of the nodes in which a wide structure's factor stays sparse.

After George and Liu (1978). Each piece is cut along one level of a breadth-first search from its edge, and
the cuts are eliminated after the pieces that they part. All pieces of one depth are cut at once.
"""

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components, dijkstra

from strutwork.arrays import Array, Indices, Mask

# A piece with fewer unknowns costs less as one dense block than the calls to cut it.
_SMALLEST_PIECE = 220
# A node with this many times the usual neighbours is a hub, round which every level would be huge.
_HUB = 10
# Above one, even halves count for more than a short cut.
_EVENNESS = 1.5


def dissect(links: Indices, weights: Indices) -> Indices:
    """The group of each node by nested dissection. Groups are numbered in the order of their elimination.

    `links` (links, 2) join the nodes, and `weights` count the unknowns of each.
    """
    degree = np.bincount(links.ravel(), minlength=len(weights))
    left = degree <= _HUB * max(np.median(degree), 1)
    group = np.zeros(len(weights), int)
    issued = 1
    order = np.argsort(links.ravel())
    near = links.ravel()[order]
    far = links[:, ::-1].ravel()[order]
    while left.any():
        kept = left[near] & left[far]
        near = near[kept]
        far = far[kept]
        starts = np.cumsum(np.bincount(near + 1, minlength=len(left) + 1))
        graph = csr_matrix((np.ones(len(far)), far.astype(np.intc), starts.astype(np.intc)), (len(left),) * 2)
        count, piece = connected_components(graph, directed=False)
        large = left & (np.bincount(piece, weights)[piece] > _SMALLEST_PIECE)
        taken = left & ~large | _cuts(graph, near, piece, large)
        group[taken] = issued + piece[taken]
        left = left & ~taken
        issued = issued + count
    return np.unique(-group, return_inverse=True)[1]


def _levels(graph: csr_matrix, nodes: Indices, which: Indices) -> Array:
    """How many links each node lies from an outlying one of its piece. `which` is the piece of `nodes`."""
    last = np.cumsum(np.bincount(which)) - 1
    level = np.zeros(graph.shape[0])
    for _ in range(2):
        furthest = nodes[np.lexsort((level[nodes], which))[last]]
        level = dijkstra(graph, indices=furthest, unweighted=True, min_only=True)
    return level


def _cuts(graph: csr_matrix, near: Indices, piece: Indices, large: Mask) -> Mask:
    """The separator of each large piece: the level that parts the most pairs of nodes for its size.

    `near` is the row of each of the graph's entries.
    """
    if not large.any():
        return large
    nodes = np.flatnonzero(large)
    _, which, sizes = np.unique(piece[nodes], return_inverse=True, return_counts=True)
    level = _levels(graph, nodes, which)
    leads_on = np.zeros(len(piece), bool)
    leads_on[near[level[graph.indices] > level[near]]] = True
    depth = level[nodes].astype(int)
    shape = len(sizes), depth.max() + 1
    cells = which * shape[1] + depth
    within = np.bincount(cells, minlength=np.prod(shape)).reshape(shape).cumsum(axis=1)
    cutting = np.bincount(cells, leads_on[nodes], within.size).reshape(shape)
    parted = (within - cutting + 0.5) * (sizes[:, None] - within)
    best = (parted**_EVENNESS / np.maximum(cutting, 1)).argmax(axis=1)
    cut = np.zeros(len(piece), bool)
    cut[nodes] = leads_on[nodes] & (depth == best[which])
    return cut
