"""Whether a structure is a mechanism. Geometry and releases decide it; stiffnesses and units do not."""

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.elements.basic import BasicSystem, rigid_ended_stiffness
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import Factor
from strutwork.messages import message
from strutwork.model import FREEDOMS, NodeFreedom
from strutwork.structure.loading import Loading
from strutwork.structure.mechanism_hints import mechanism_hint
from strutwork.structure.mesh import Mesh
from strutwork.structure.rigid import uniform_compliances
from strutwork.structure.structure import Structure

# A motion that deforms the members by less than this share of itself is rigid.
_RIGID = 1e-8
_NAMED_NODES = 8
# Below this `softness`, a stiffness matrix may be a mechanism's, and has lost most of its digits anyway.
DOUBTFUL = 1e-11


class Mechanism(AnalysisError):
    """`structure` can move by `motion` (nodes, freedoms) without resistance."""

    def __init__(self, structure: Structure, motion: Array, when: str = "") -> None:
        self.structure = structure
        self.motion = motion / np.abs(motion * freedom_scales(structure)).max()
        supported = "" if structure.supports.holding.any() else message("has no support, so it ")
        super().__init__(
            message(
                "The structure {supported}is a mechanism{when}: nothing resists the motion of {moving}. "
                "{cure}",
                supported=supported,
                when=when,
                moving=_moving(structure, self.motion),
                cure=mechanism_hint(structure, self.motion),
            )
        )


def freedom_scales(structure: Structure) -> Array:
    """The scales that make freedoms comparable: 1 for translations, a length for rotations: (freedoms,)."""
    return np.where(np.arange(structure.nodal_shape[1]) < structure.dimension, 1.0, structure.mesh.extent)


def largest_freedom(structure: Structure, motion: Array) -> NodeFreedom:
    """What to plot of a `motion` (nodes, freedoms): the largest translation, unless nodes only turn."""
    model = structure.model
    sizes = np.abs(motion * freedom_scales(structure))[: len(model.nodes)]
    if sizes[:, : model.dimension].max() > 1e-3 * sizes.max():
        sizes[:, model.dimension :] = 0
    node, direction = np.argwhere(sizes >= (1 - 1e-6) * sizes.max())[0]
    return NodeFreedom(list(model.nodes)[node], FREEDOMS[model.dimension][direction])


def check_stable(structure: Structure, absent: Mask | None = None) -> None:
    """Raise Mechanism if the structure can move without resistance, its `absent` members left out."""
    if len(structure.mesh.ends) > len(structure.members.bar):
        structure = structure.on(Mesh.of(structure.model))
    if structure.freedoms.size and (motion := _rigid_motion(structure, absent)) is not None:
        raise Mechanism(structure, motion)


def check_carried(structure: Structure, loading: Loading) -> None:
    """Raise Mechanism if a load acts on a freedom that is held only because nothing resists it."""
    freedoms = structure.freedoms
    if freedoms.idle.any():
        loads = freedoms.to_own(loading.nodal) / freedom_scales(structure)
        driven = freedoms.idle & (np.abs(loads) > 1e-9 * np.abs(loads).max())
        if driven.any():
            raise Mechanism(
                structure, freedoms.to_global(np.sign(loads) * driven), message(" under this load")
            )


def firm_factor(structure: Structure, matrices: Array) -> Factor | None:
    """The factorisation of element stiffnesses and springs.

    None for a mechanism, or where rounding would spoil it.
    """
    factor = structure.assembly.definite(matrices, structure.freedoms.springs)
    return factor if factor and softness(structure, matrices, factor) > DOUBTFUL else None


def softness(structure: Structure, matrices: Array, factor: Factor) -> float:
    """Roughly the least eigenvalue of a factorised stiffness that is scaled to a diagonal of ones."""
    weights = _weights(structure, matrices) + structure.freedoms.springs
    push = _any_vector(len(weights)) * np.sqrt(weights)
    motion = factor.solve(push)
    return float(motion @ push / (motion @ (weights * motion))) if motion.any() else 1.0


def _rigid_motion(structure: Structure, absent: Mask | None) -> Array | None:
    """A motion without strain, or None if there is none.

    It is found by inverse iteration on a stand-in whose members are all equally stiff and whose springs are
    firm.
    """
    length = structure.mesh.length
    freedoms = structure.freedoms
    compliance = uniform_compliances(length, structure.nodal_shape[1])
    compliance[structure.members.bar, 1:] = 0
    unreleased = rigid_ended_stiffness(length, compliance)
    joints = np.where(structure.joints > 0, np.inf, 0)
    stiffness = BasicSystem.of(unreleased, structure.local_compatibility, joints).stiffness
    if absent is not None:
        stiffness[absent] = 0
    matrices = structure.element_stiffness(stiffness)
    weights = _weights(structure, structure.element_stiffness(unreleased))
    springs = weights * (freedoms.springs > 0)
    factors = (
        structure.assembly.definite(matrices, springs + 10.0**power * weights) for power in range(-15, 0)
    )
    factor = next(filter(None, factors))

    sizes = np.einsum("nii->ni", unreleased)
    motion: Array = _any_vector(freedoms.size) / np.sqrt(weights)
    for _ in range(12):
        motion = factor.solve(weights * motion)
        if not motion.any():
            break
        motion /= np.sqrt(motion @ (weights * motion))
        # Forces rather than energy, whose rounding errors would not be squared.
        forces = np.einsum("nij,nj->ni", stiffness, structure.deformations(freedoms.scatter(motion)))
        if (forces[sizes > 0] ** 2 / sizes[sizes > 0]).sum() + motion @ (springs * motion) < _RIGID**2:
            return freedoms.scatter(factor.solve(weights * motion))
    return None


def _weights(structure: Structure, matrices: Array) -> Array:
    """The diagonal, averaged over each node's translations and rotations to have no direction: (size,)."""
    diagonal = structure.to_nodes(np.einsum("nii->ni", matrices))
    for part in np.hsplit(diagonal, [structure.dimension]):
        part[:] = part.mean(axis=1, keepdims=True)
    weights = diagonal.ravel()[structure.freedoms.slot]
    return np.where(weights > 0, weights, 1.0)


def _any_vector(size: int) -> Array:
    return np.random.default_rng(0).standard_normal(size)


def _moving(structure: Structure, motion: Array) -> str:
    names = list(structure.model.nodes)
    dimension = structure.dimension
    amount = np.abs(motion[: len(names)] * freedom_scales(structure))
    if amount[:, :dimension].max() > 1e-6 * amount.max():
        amount[:, dimension:] = 0
    moves = amount > 0.02 * amount.max()
    nodes = np.flatnonzero(moves.any(axis=1))
    most = nodes[np.argsort(-np.round(amount[nodes].max(axis=1) / amount.max(), 6), kind="stable")]
    listed = [
        f"{names[node]} ({', '.join(np.array(FREEDOMS[dimension])[moves[node]])})"
        for node in most[:_NAMED_NODES]
    ]
    if len(nodes) == 1:
        return message("node {node}", node=listed[0])
    more = message(" and {count} more", count=len(nodes) - _NAMED_NODES) if len(nodes) > _NAMED_NODES else ""
    return message("nodes {nodes}{more}", nodes=", ".join(listed), more=more)
