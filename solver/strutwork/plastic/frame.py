"""A Structure with its yield conditions, in the sparse form that the first-order plastic methods use."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from strutwork.arrays import Array, Indices, Mask
from strutwork.linalg.factors import block_diagonal, sparse_rows
from strutwork.plastic.capacities import TORQUE, Capacities, yielding_forces
from strutwork.plastic.conditions import YieldConditions, evaluate
from strutwork.structure import Loading, Structure
from strutwork.structure.framing import Framing
from strutwork.structure.joints import twisted_members
from strutwork.structure.restraints.measured import Restraints

# The slack side of a member has no capacity to measure its force by, so the force at this strain serves.
_TYPICAL_STRAIN = 1e-3


class PlasticFrame:
    """Forces and deformations are those of the elements, and then of the `bearings`.

    A bearing is a support that acts one way. It counts as one more bar, which goes slack.
    """

    def __init__(self, structure: Structure, capacities: Capacities) -> None:
        self.structure, self.capacities = structure, capacities
        of, freedoms = structure.properties, structure.freedoms
        self.bearings = np.flatnonzero(freedoms.one_way)
        self.springs = np.where(freedoms.one_way, 0.0, freedoms.springs)
        """(size,): those of the supports that act both ways."""
        of_sections, of_joints = _section_rows(structure, capacities), _joint_rows(structure, capacities)
        self.piece: Indices = np.append(of_sections.piece, of_joints.piece)
        self._first_joint = len(of_sections.piece)
        element = structure.pieces.element[self.piece]
        # A member goes slack by its mean force, so that its own weight does not count.
        only = np.append(of.only, freedoms.one_way[self.bearings])
        slack = np.flatnonzero(only)
        sizes = np.append(_TYPICAL_STRAIN * of.E * of.A, np.full(len(self.bearings), self._typical_force))
        self.conditions = YieldConditions(
            np.append(element, slack),
            np.vstack([of_sections.extent, of_joints.extent, np.full((len(slack), 2), 0.5)]),
            np.vstack(
                [of_sections.gradient, of_joints.gradient, -(only / sizes)[slack, None] * [1, 0, 0, 0]]
            ),
            np.append(np.ones(len(element)), np.zeros(len(slack))),
            (len(only), structure.nodal_shape[1]),
        )

    def of_elements(self, forces: Array) -> Array:
        """The elements' own (..., elements, basic), out of all forces (..., n × b)."""
        return forces.reshape(*forces.shape[:-1], *self.conditions.shape)[..., : len(self.capacities.bar), :]

    def with_bearings(self, of_elements: Array, fill: float = 0.0) -> Array:
        """Values (elements, ...), followed by `fill` for each bearing."""
        return np.concatenate([of_elements, np.full((len(self.bearings), *of_elements.shape[1:]), fill)])

    def span(self, loading: Loading) -> Array:
        """The cubics (4, r) that the loads along the members add to the yield conditions."""
        cubics, count = np.zeros((4, len(self.conditions))), len(self.piece)
        if loading.span.any():
            forces = yielding_forces(loading.span)[self.piece]
            cubics[:, :count] = np.einsum("rc,rck->kr", self.conditions.gradient[:count], forces)
            at_joints = np.arange(self._first_joint, count)
            cubics[0, at_joints] = evaluate(cubics[:, at_joints], self.conditions.extent[at_joints, 0])
            cubics[1:, at_joints] = 0
        return cubics

    def place_in_piece(self, row: Indices, t: Array) -> Array:
        """Where along its piece each point of the conditions lies. All of a joint's row is at one end."""
        return np.where(row >= self._first_joint, self.conditions.extent[row, 0], t)

    @cached_property
    def framing(self) -> Framing:
        return Framing(self.structure.model)

    @cached_property
    def restraints(self) -> Restraints:
        return Restraints(self.structure, self.framing)

    @cached_property
    def compatibility(self) -> sparse.csr_matrix:
        """All basic deformations per unknown displacement. Its transpose is equilibrium."""
        lifts = np.zeros((len(self.bearings), self.conditions.shape[1], 1))
        lifts[:, 0] = 1
        of_bearings = sparse_rows(lifts, self.bearings[:, None], len(self.springs))
        return sparse.vstack([self.structure.compatibility_matrix, of_bearings], format="csr")

    @cached_property
    def stiffness(self) -> sparse.csr_matrix:
        """All basic forces per basic deformation."""
        return block_diagonal(self._with_bearing_stiffness(self.structure.basic.stiffness))

    @cached_property
    def diagonal_stiffness(self) -> Array:
        """The stiffness (n, b) of each basic force alone, were it not released; zero for a bar's moments."""
        return np.einsum("nbb->nb", self._with_bearing_stiffness(self.structure.basic.unreleased)).copy()

    @cached_property
    def typical_forces(self) -> Array:
        """The size (n, b) that each basic force may reach, for scaling."""
        sizes = np.where(np.isfinite(self._limited), self._limited, self._typical_force * self._arms)
        of_basic = sizes[:, [0, 1, 1, 2, 2, 3][: self.conditions.shape[1]]]
        return self.with_bearings(of_basic, self._typical_force)

    @cached_property
    def _limited(self) -> Array:
        """The capacities that do limit their forces."""
        capacities = self.capacities
        limited = np.column_stack([capacities.values, capacities.torque])
        if capacities.interaction == "none":
            limited[~capacities.bar, 0] = np.inf
        of_joints = np.column_stack(
            [capacities.joints.tension.min(axis=1), capacities.joints.moment.min(axis=1)]
        )
        limited[:, :2] = np.where(np.isfinite(limited[:, :2]), limited[:, :2], of_joints)
        return limited

    @cached_property
    def _arms(self) -> Array:
        return self.structure.mesh.length[:, None] ** np.array([0, 1, 1, 1])

    @cached_property
    def _typical_force(self) -> float:
        as_forces = (self._limited / self._arms)[:, :TORQUE][np.isfinite(self._limited[:, :TORQUE])]
        return float(np.median(as_forces)) if len(as_forces) else 1.0

    def _with_bearing_stiffness(self, of_elements: Array) -> Array:
        blocks = self.with_bearings(of_elements)
        blocks[len(of_elements) :, 0, 0] = self.structure.freedoms.springs[self.bearings]
        return blocks


class _Rows(NamedTuple):
    """Some yield conditions: the piece of each, its extent in the element, and its gradient."""

    piece: Indices
    extent: Array
    gradient: Array


def _section_rows(structure: Structure, capacities: Capacities) -> _Rows:
    pieces, gradients = structure.pieces, capacities.gradients()
    gradients[gradients[:, :, 0] * structure.properties.only[:, None] < 0] = 0
    if structure.dimension == 3:
        # With no moment to choose between them, two facets would let a hinge swing sideways at will.
        unbent = _never_bent_sideways(structure)
        gradients[unbent[:, None] & (gradients[:, :, 2] < 0)] = 0
        gradients[unbent, :, 2] = 0
        untwisted = (
            structure.basic.free[:, -1]
            & ~twisted_members(structure.model, structure.mesh)[structure.mesh.member]
        )
        gradients[untwisted[:, None] & (gradients[:, :, TORQUE] != 0)] = 0
    piece, facet = np.nonzero(gradients[pieces.element].any(axis=2))
    gradient = gradients[pieces.element[piece], facet]
    gradient /= capacities.ratios_at(pieces.element, structure.piece_sections)[piece]
    extent = np.column_stack([pieces.start, pieces.stop])[piece]
    # A piece yields in torsion all along, which counts as one hinge in its middle.
    in_torsion = ~gradient[:, :TORQUE].any(axis=1)
    extent[in_torsion] = extent[in_torsion].mean(axis=1, keepdims=True)
    return _Rows(piece, extent, gradient)


def _joint_rows(structure: Structure, capacities: Capacities) -> _Rows:
    gradients = capacities.joint_gradients()
    element, side, facet = np.nonzero(gradients.any(axis=3))
    piece = structure.pieces.first[element + side] - side
    return _Rows(piece, np.repeat(1.0 * side[:, None], 2, axis=1), gradients[element, side, facet])


def _never_bent_sideways(structure: Structure) -> Mask:
    """(elements,): the beams that are pinned about their minor axis, and that no load pushes sideways."""
    unbent = structure.basic.free[:, 3:5].all(axis=1) & ~structure.properties.bar
    for case in structure.model.load_cases if unbent.any() else ():
        _, major, minor, _ = np.abs(yielding_forces(structure.loading(case).span)).sum(axis=2).T
        unbent[structure.pieces.element[minor > 1e-9 * major]] = False
    return unbent
