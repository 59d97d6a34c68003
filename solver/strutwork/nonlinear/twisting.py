"""What a thin-walled structure adds on a path or in a motion: warping, load heights and restraints.

Restraints take no load from the frame. So each is at rest where linear statics would put the member's axis,
and resists only twist, and what second-order effects, yielding or inertia add.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from strutwork.arrays import Array
from strutwork.elements import rotations
from strutwork.elements.freedoms import (
    NODAL,
    NODE_ROTATION,
    NODE_TRANSLATION,
    TRANSLATION,
    TWIST_RATE,
    WITH_WARPING,
)
from strutwork.elements.kinematics import Deformation
from strutwork.elements.warping_beam import BASIC, CHORD_SLOPES, WARPING
from strutwork.structure import Loading, Structure
from strutwork.structure.framing import Framing
from strutwork.structure.load_heights import LoadHeights
from strutwork.structure.loading import POINT_PLACES
from strutwork.structure.restraints.rows import node_reading_rates, readings
from strutwork.structure.stability import Mechanism
from strutwork.structure.statics import Statics
from strutwork.structure.thin_walled import ThinWalledStructure


def as_it_twists(structure: Structure, framing: Framing | None = None) -> Structure:
    """The thin-walled structure, unless it has no restraint and no shape that could tip or warp."""
    if structure.dimension == 2:
        return structure
    sections = structure.members
    is_open, is_deep = sections.I_minor > sections.J, 1.5 * sections.I_minor < sections.I
    restrained = [bool(member.restraints) for member in structure.model.members.values()]
    tips = (np.isfinite(sections.Iw) & (is_open | is_deep) | restrained) & ~sections.bar
    return ThinWalledStructure.of(structure, framing) if tips.any() else structure


@dataclass(frozen=True)
class Twisted:
    """The part of a state that only a thin-walled structure has."""

    twist_rates: Array
    turned: Array
    """The rotation matrix of each node."""
    stretches: Array
    """Those of the restraints, each times the root of its stiffness."""
    weights: Array
    """The rates of the loads' and the restraints' energy with each entry of `turned`."""


class Twisting:
    """`cases` (patterns, load cases) tells which of the model's loads each pattern holds."""

    def __init__(
        self, structure: ThinWalledStructure, patterns: Sequence[Loading], cases: Array | None
    ) -> None:
        self.structure = structure
        self._rows = structure.restraint_rows.total
        self._transposed = self._rows.T.tocsr()
        self._at_rest = self._linear_readings(patterns, cases)
        heights = LoadHeights.of(structure.framing)
        self._raised = np.zeros((len(patterns), len(structure.mesh.points), 3, 3))
        for pattern, factors in enumerate(() if cases is None else cases):
            self._raised[pattern] = self._raised_loads(heights, factors)
        self._rates = structure.freedoms.rates - structure.plain.freedoms.size
        self._first_ends = np.unique(structure.mesh.ends, return_index=True)

    def twisted(
        self, displacements: Array, twist_rates: Array, factors: Array
    ) -> tuple[Twisted, Array, Array]:
        """The state, with what its restraints and raised loads hold at the nodes and on the rates."""
        turned = rotations.matrices(displacements[:, NODE_ROTATION])
        stretches = self._rows @ readings(displacements[:, NODE_TRANSLATION], turned, twist_rates)
        stretches -= factors @ self._at_rest
        nodal, weights, on_rates = self._held(stretches, factors, turned)
        return Twisted(twist_rates, turned, stretches, weights), nodal, on_rates

    def load_rate(self, twisted: Twisted, rates: Array) -> Array:
        """How fast those loads grow, on the unknowns, while the factors change at `rates`."""
        nodal, _, on_rates = self._held(-rates @ self._at_rest, rates, twisted.turned)
        return self.structure.freedoms.gather(nodal) + self.on_unknowns(on_rates)

    def hold_against(self, patterns: slice) -> None:
        """Let the restraints carry these patterns, as they do inertia, and not give way to them."""
        self._at_rest[patterns] = 0

    def on_unknowns(self, on_rates: Array) -> Array:
        return np.concatenate([np.zeros(self.structure.plain.freedoms.size), on_rates])

    def deformations(self, basic: Array, displacements: Array, twist_rates: Array, size: int) -> Array:
        """The first `size` of each element's deformations: see `elements.warping_beam`."""
        parts = [basic, np.append(twist_rates, 0.0)[self._rates]]
        if size > WARPING.stop:
            ends = self.structure.at_ends(displacements)
            parts.append(np.einsum("nal,nl->na", self._further_rates[:, 2:, NODAL], ends))
        return np.hstack(parts)

    def further_forces(self, forces: Array) -> tuple[Array | float, Array]:
        """The loads that the forces beyond the basic ones hold: at the nodes, and on the rates of twist."""
        count = self.structure.warping.count
        on_rates = np.bincount(self._rates.ravel(), forces[:, WARPING].ravel(), count + 1)[:count].astype(
            float
        )
        if forces.shape[1] == WARPING.stop:
            return 0.0, on_rates
        on_ends = np.einsum("nal,na->nl", self._further_rates[:, 2:, NODAL], forces[:, CHORD_SLOPES])
        return self.structure.to_nodes(on_ends), on_rates

    def stiffness(
        self, deformation: Deformation, basic_forces: Array, tangent: Array, twisted: Twisted
    ) -> Array:
        """The elements' tangents (elements, 14, 14), with that of the raised loads in one at each node."""
        further = self._further_rates[:, : tangent.shape[1] - BASIC.stop]
        beyond = slice(BASIC.stop, None)
        matrices = further.swapaxes(1, 2) @ (tangent[:, beyond, beyond] @ further)
        coupling = deformation.rates().swapaxes(1, 2) @ (tangent[:, BASIC, beyond] @ further)
        matrices[:, NODAL] += coupling
        matrices[:, :, NODAL] += coupling.swapaxes(1, 2)
        matrices[:, NODAL, NODAL] += deformation.stiffness(basic_forces, tangent[:, BASIC, BASIC])

        nodes, ends = self._first_ends
        turning = (6 * (ends % 2))[:, None] + np.arange(6)[NODE_ROTATION]
        of_nodes = rotations.potential_stiffness(twisted.weights[nodes], twisted.turned[nodes])
        matrices[ends[:, None, None] // 2, turning[:, :, None], turning[:, None]] += of_nodes
        return matrices

    def restraint_stiffness(self, twisted: Twisted) -> csr_matrix:
        rows = self._rows @ self.structure.reading_rates(twisted.turned)
        return csr_matrix(rows.T @ rows)

    def energy(self, twisted: Twisted, factors: Array) -> float:
        """That of the restraints, and what the raised loads have lost as their sections twist."""
        sunk = np.vdot(np.tensordot(factors, self._raised, 1), twisted.turned - np.eye(3))
        return float(twisted.stretches @ twisted.stretches / 2 + sunk)

    def _held(self, stretches: Array, factors: Array, turned: Array) -> tuple[Array, Array, Array]:
        pulls, on_rates = np.split(
            self._transposed @ stretches, [self._rows.shape[1] - self.structure.warping.count]
        )
        forces, weights = np.hsplit(pulls.reshape(len(turned), -1), [3])
        weights = weights.reshape(-1, 3, 3) + np.tensordot(factors, self._raised, 1)
        return np.hstack([forces, rotations.potential_moments(weights, turned)]), weights, on_rates

    @cached_property
    def _further_rates(self) -> Array:
        """The rates of twist and the chord's slopes, per global freedom of an element: (elements, 4, 14)."""
        mesh = self.structure.mesh
        rates = np.zeros((len(mesh.ends), 4, WITH_WARPING))
        rates[:, [0, 1], TWIST_RATE] = 1
        rates[:, 2:, TRANSLATION[1]] = mesh.axes[:, 1:] / mesh.length[:, None, None]
        rates[:, 2:, TRANSLATION[0]] = -rates[:, 2:, TRANSLATION[1]]
        return rates

    def _raised_loads(self, heights: LoadHeights, factors: Array) -> Array:
        """A force F along y at a height a has the energy −F·a·(cos φ − 1), which two nodes share."""
        structure, pieces = self.structure, self.structure.pieces
        raised, position = heights.on_pieces(structure, factors), pieces.positions(POINT_PLACES)
        shares = np.column_stack([(raised * (1 - position)).sum(axis=1), (raised * position).sum(axis=1)])
        weights = np.zeros((len(structure.mesh.points), 3, 3))
        of_twist = rotations.twist_weights(structure.mesh.axes[pieces.element])
        np.add.at(weights, structure.mesh.ends[pieces.element], -shares[..., None, None] * of_twist[:, None])
        return weights

    def _linear_readings(self, patterns: Sequence[Loading], cases: Array | None) -> Array:
        """What the rows read, twist apart, by linear statics of the perfect structure: (patterns, rows)."""
        structure, sideways = self.structure.plain, self.structure.restraint_rows.sideways
        found = np.zeros((len(patterns), sideways.shape[0]))
        if not sideways.count_nonzero():
            return found
        if cases is not None:
            points = structure.mesh.points.copy()
            points[: len(structure.model.nodes)] = structure.model.columns.points
            structure = structure.crooked(structure.mesh.between_ends(points))
            patterns = [structure.loading(factors) for factors in cases]
        try:
            statics, taut = Statics(structure), np.zeros(len(structure.mesh.ends), bool)
            for row, pattern in zip(found, patterns, strict=True):
                read = statics.solve(pattern, taut).displacements @ node_reading_rates(np.eye(3)[None])[0].T
                row[:] = sideways[:, : read.size] @ read.ravel()
        except Mechanism:
            found[:] = 0
        return found
