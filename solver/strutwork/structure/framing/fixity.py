"""How stiffly the supports and the other members at a joint resist a line's rotation."""

from collections.abc import Iterable

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.elements.properties import Properties
from strutwork.structure.framing.junctions import Junctions

# Stands for the stiffness of a rigid link, which must stay finite to be shared between axes.
_OF_A_LINK = 1e30


def fixities(junctions: Junctions, members: Properties, carried: Mask) -> Array:
    """(junctions, 3), about each line's own axes: the first is twist.

    Each other member gives 3EI/l in bending, where l reaches to the next joint that carries it. `carried`
    (junctions, 2) are the joints that carry their line along its depth, and along its width.
    """
    connectivity, (junction, other) = junctions.framing.connectivity, junctions.crossings
    own_axes, starts = connectivity.mesh.axes, connectivity.mesh.ends[:, 0]
    nearest = np.abs(np.einsum("jbad,jkd->jbka", own_axes[junctions.beside], junctions.axes)).argmax(axis=3)
    at_end = junctions.node[:, None] != starts[junctions.beside]
    joints = connectivity.moment_joints[junctions.beside, at_end.astype(int)]
    joint = np.take_along_axis(joints, nearest, axis=2).max(axis=1)

    of_ends = _of_ends(junctions, members, carried)

    def bending(junction: Indices, other: Indices, node: Indices) -> Array:
        shares = np.einsum("cad,ckd->cka", own_axes[other], junctions.axes[junction]) ** 2
        total = np.zeros((len(junctions.node), 3))
        np.add.at(
            total, junction, np.einsum("cka,ca->ck", shares, of_ends[other, 1 * (node != starts[other])])
        )
        return total

    crossings, offsets = np.array([junction, other, junctions.node[junction]]), connectivity.offsets[other]
    rest = _of_supports(junctions, enumerate(junctions.node.tolist())) + bending(*crossings[:, ~offsets])
    if offsets.any():
        # An offset only hands on what resists its far end.
        nodes = enumerate(connectivity.offset_nodes.get(node, []) for node in junctions.node.tolist())
        beyond = _of_supports(junctions, ((junction, node) for junction, far in nodes for node in far))
        rest += _in_series(bending(*crossings[:, offsets]), beyond + bending(*junctions.past_offsets))
    return _in_series(joint, rest)


def _of_supports(junctions: Junctions, places: Iterable[tuple[int, int]]) -> Array:
    """`places` are pairs of a junction and a node whose support acts on it."""
    supports, rest = junctions.framing.connectivity.supports, np.zeros((len(junctions.node), 3))
    for junction, (support, axes) in (
        (junction, supports[node]) for junction, node in places if node in supports
    ):
        shares = (junctions.axes[junction] @ axes.T) ** 2
        fixed = shares @ [name in support.fix for name in ("rx", "ry", "rz")] > 0.5
        springs = shares @ [getattr(support.springs, name) or 0.0 for name in ("rx", "ry", "rz")]
        rest[junction] += np.where(fixed, np.inf, springs)
    return rest


def _of_ends(junctions: Junctions, members: Properties, carried: Mask) -> Array:
    """(members, 2, 3): of each member at its start and its end, about its local axes."""
    lines, connectivity = junctions.framing.lines, junctions.framing.connectivity
    in_order = np.concatenate([line.members for line in lines])
    line_axes = np.concatenate([line.axes for line in lines])[np.argsort(in_order)]
    reach = np.stack([_reach(junctions, carried[:, axis], in_order) for axis in (0, 1)], axis=2)
    bending = np.zeros((len(in_order), 2, 3))
    for about, second_moment in ((1, members.I_minor), (2, members.I)):
        moving = np.abs(np.einsum("mad,md->ma", line_axes[:, 1:], connectivity.mesh.axes[:, about])).argmin(1)
        length = reach[np.arange(len(moving)), :, moving]
        bending[..., about] = np.where(length < np.inf, 3 * (members.E * second_moment)[:, None] / length, 0)
    joints = connectivity.moment_joints
    return np.where(
        connectivity.link[:, None, None], joints.clip(max=_OF_A_LINK), _in_series(joints, bending)
    )


def _reach(junctions: Junctions, carried: Mask, in_order: Indices) -> Array:
    """(members, 2): from its start and from its end, through each to the next joint that is `carried`."""
    lines = junctions.framing.lines
    distances = np.concatenate([line.distances for line in lines])
    line = np.repeat(np.arange(len(lines)), [len(each.nodes) for each in lines])
    stations = np.searchsorted(line, junctions.line[carried]) + junctions.station[carried]
    near = np.flatnonzero(line[:-1] == line[1:])
    # The last station stands in where there is no joint before, and the first where there is none after.
    around = np.concatenate([[len(line) - 1], stations, [0]])
    following = np.searchsorted(stations, near, "right")
    start, stop = np.array([near, around[following]]), np.array([around[following + 1], near + 1])
    reach = np.where((line[start] == line[stop]) & (stop > start), distances[stop] - distances[start], np.inf)
    backwards = np.concatenate([each.backwards for each in lines])
    return np.where(backwards, reach[::-1], reach).T[np.argsort(in_order)]


def _in_series(one: Array, other: Array) -> Array:
    with np.errstate(divide="ignore"):
        return np.where(one == 0, 0.0, 1 / (1 / one + 1 / other))
