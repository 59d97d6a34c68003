"""How each element's ends are joined to its nodes."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from strutwork.arrays import Array, Indices, Mask
from strutwork.elements.basic import FREEDOM_OF_FORCE
from strutwork.errors import InputError, Problem
from strutwork.messages import message
from strutwork.model import MEMBER_FORCES, Model, NodeLoad, PointLoad
from strutwork.model.members import Releases
from strutwork.structure.mesh import Mesh

_TWIST = 3


def joint_stiffnesses(model: Model, mesh: Mesh, bars: Mask) -> Array:
    """The stiffness of each end's joint, infinite if rigid and zero if free: (elements, local freedoms).

    A bar's are infinite, since it has no bending to release.
    """
    dimension = model.dimension
    freedom = dict(zip(MEMBER_FORCES[dimension], FREEDOM_OF_FORCE[dimension], strict=True))
    of_members = np.full((len(bars), 2, len(freedom)), np.inf)
    names = list(model.members)
    problems = []
    for index in np.flatnonzero(model.columns.released).tolist():
        member = model.members[name := names[index]]
        if cause := _looseness(member.releases, member.is_bar):
            problems.append(Problem(("members", name, "releases"), cause))
        for side, release in enumerate((member.releases.start, member.releases.end)):
            for force, stiffness in release.by_name().items():
                if force == "N" or not member.is_bar:
                    of_members[index, side, freedom[force]] = stiffness
    if problems:
        raise InputError(*problems)
    if dimension == 3 and np.isfinite(of_members).any():
        _settle_twist(model, mesh, bars, of_members)
    joints = np.full((len(mesh.ends), 2, len(freedom)), np.inf)
    joints[mesh.first[:-1], 0] = of_members[:, 0]
    joints[mesh.first[1:] - 1, 1] = of_members[:, 1]
    return joints.reshape(len(joints), -1)


def free_to_twist(joints: Array, chosen: Mask) -> Array:
    """`joints` in space, with no torsion in those of the `chosen` elements that are pinned at both ends."""
    ends = joints.reshape(len(joints), 2, -1).copy()
    pinned = (ends[:, :, -1] == 0).all(axis=1)
    ends[chosen & pinned & (ends[:, 0, _TWIST] > 0), 1, _TWIST] = 0
    return ends.reshape(joints.shape)


def _looseness(releases: Releases, bar: bool) -> str:
    """Why these releases let the member move while its nodes stand still, if they do."""
    free = [force for end in (releases.start, releases.end) for force, k in end.by_name().items() if k == 0]
    for shear, moment in (("N", ""), ("V", "M"), ("V_minor", "M_minor")):
        if free.count(shear) == 2:
            return message(
                "with {shear} free at both ends the member is a mechanism; keep it at one", shear=shear
            )
        if shear in free and (free.count(moment) == 2 or (bar and moment)):
            return message(
                "with {shear} free and no {moment} at either end, the member is a mechanism",
                shear=shear,
                moment=moment,
            )
    return ""


def _settle_twist(model: Model, mesh: Mesh, bars: Mask, joints: Array) -> None:
    """Keep members from spinning about their own axes where that is harmless, as it is for a bar."""
    names = list(model.members)
    spinning = (joints[:, :, _TWIST] == 0).all(axis=1)
    twisted = twisted_members(model, mesh)
    if (spinning & twisted).any():
        cause = message("with T free at both ends the member is a mechanism under the torque on it")
        raise InputError(
            *(Problem(("members", names[i], "releases"), cause) for i in np.flatnonzero(spinning & twisted))
        )
    joints[spinning, 0, _TWIST] = np.inf
    links = (
        (joints[:, :, _TWIST + 1 :] == 0).all(axis=(1, 2))
        & ~spinning
        & (joints[:, :, _TWIST] > 0).all(axis=1)
    )
    if links.any():
        joints[_without_torque(model, mesh, links, ~bars & ~links, twisted), 1, _TWIST] = 0


def twisted_members(model: Model, mesh: Mesh) -> Mask:
    """The members with a torque along them, in any load case."""
    twisted = np.zeros(len(model.members), bool)
    for load in (load for case in model.load_cases.values() for load in case if isinstance(load, PointLoad)):
        index = model.member_index[load.member]
        couple = np.array(load.components()[3:])
        torque = couple[0] if load.axes == "local" else couple @ mesh.axes[mesh.first[index], 0]
        twisted[index] |= abs(torque) > 1e-9 * np.abs(couple).max()
    return twisted


def _without_torque(model: Model, mesh: Mesh, links: Mask, beams: Mask, twisted: Mask) -> Mask:
    """The `links`, pinned in bending at both ends, that nothing can twist.

    A group of them can carry torque only if one of its nodes has a beam, a moment or a held rotation. One
    alone between supports is left to `spin`, which holds it at both.
    """
    ends = model.columns.ends
    sources, supported = np.zeros((2, len(model.nodes)), bool)
    sources[ends[beams | twisted]] = True
    for node, support in model.supports.items():
        supported[model.node_index[node]] = True
        sources[model.node_index[node]] |= any(
            name[0] == "r" for name in (*support.fix, *support.springs.by_name())
        )
    for load in (load for case in model.load_cases.values() for load in case if isinstance(load, NodeLoad)):
        sources[model.node_index[load.node]] |= any(load.components()[3:])
    idle = _at_skew_joints(ends, mesh.axes[mesh.first[:-1], 0], links, sources)
    graph = coo_matrix((np.ones((links & ~idle).sum()), ends[links & ~idle].T), shape=(len(sources),) * 2)
    group = connected_components(graph, directed=False)[1]
    alone = (np.bincount(group)[group[ends[:, 0]]] == 2) & supported[ends].all(axis=1)
    return idle | (links & ~alone & (np.bincount(group, sources)[group[ends[:, 0]]] == 0))


def _at_skew_joints(ends: Indices, along: Array, links: Mask, sources: Mask) -> Mask:
    """The links at a node of their own, where they point so differently that no torques can balance."""
    idle = np.zeros_like(links)
    meeting = np.bincount(ends[links].ravel(), minlength=len(sources))
    for node in np.flatnonzero(~sources & np.isin(meeting, (2, 3))):
        own = np.flatnonzero(links & (ends == node).any(axis=1))
        spread = np.linalg.svd(along[own], compute_uv=False)
        # Those in line or square to each other form straight runs, which `spin` holds if it must.
        idle[own] |= 0.05 < spread.min() < 0.95
    return idle
