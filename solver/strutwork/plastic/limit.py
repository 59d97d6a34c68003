"""Limit analysis: the collapse load and mechanism of a rigid, perfectly plastic frame."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from strutwork.arrays import Array
from strutwork.monitor import Monitor
from strutwork.plastic.capacities import TORQUE, yielding_forces
from strutwork.plastic.conditions import evaluate
from strutwork.plastic.frame import PlasticFrame
from strutwork.plastic.mechanism import mechanism_of
from strutwork.plastic.program import Bounds, Demand, StaticProgram
from strutwork.results import Motion
from strutwork.structure import Loading


class EquilibriumEquations:
    """The equations that a frame's basic forces must satisfy: equilibrium of the nodes, then the releases.

    A spring takes any force in a rigid-plastic frame, so its freedom has no equation. Nor has what a
    rigid floor holds.
    """

    def __init__(self, frame: PlasticFrame) -> None:
        self.frame = frame
        self._motions = frame.structure.floor_motions(held=frame.springs != 0)
        self._releases = _releases(frame)
        self.matrix = sparse.vstack([(frame.compatibility @ self._motions).T, self._releases]).tocsr()

    def demand(self, loading: Loading) -> Demand:
        structure = self.frame.structure
        held = structure.basic.held_forces(0 * loading.free_deformations, loading.span_end_forces)
        nodal = self._motions.T @ structure.freedoms.gather(loading.nodal)
        return Demand(
            np.append(nodal, self._releases @ self.frame.with_bearings(held).ravel()),
            self.frame.span(loading),
        )

    def force_sizes(self, *demands: Demand) -> Array:
        """Typical ones, but zero where a release holds a force at zero: the factors are then much sparser."""
        alone = np.diff(self._releases.indptr) == 1
        for demand in demands:
            alone &= demand.balance[self._motions.shape[1] :] == 0
        sizes = self.frame.typical_forces.flatten()
        sizes[self._releases[np.flatnonzero(alone)].indices] = 0
        return sizes

    def displacements(self, motion: Array) -> Array:
        """The movement of the nodes (nodes, freedoms), out of the program's dual."""
        return self.frame.structure.freedoms.scatter(self._motions @ motion[: self._motions.shape[1]])


@dataclass(frozen=True)
class LimitState:
    """`bounds` is None for a load that never causes collapse, and `loading` is the load at collapse.

    If the constant load alone brings the frame down, `premature` is set and the factors are that load's.
    """

    statics: EquilibriumEquations
    bounds: Bounds | None
    loading: Loading
    premature: bool = False

    @property
    def load_factor(self) -> float:
        """The safe one of two bounds that differ by rounding."""
        return self.bounds.lower if self.bounds else np.inf

    @property
    def motion(self) -> Motion:
        assert self.bounds
        bounds = self.bounds
        moved = self.statics.displacements(self.bounds.motion)
        return mechanism_of(self.statics.frame, moved, bounds.row, bounds.t, bounds.flow)

    def work(self, loading: Loading) -> float:
        """The work of any load on the mechanism, on which the reference load does unit work."""
        if self.bounds is None:
            return 0.0
        bounds = self.bounds
        demand = self.statics.demand(loading)
        return float(
            bounds.motion @ demand.balance + bounds.flow @ evaluate(demand.span[:, bounds.row], bounds.t)
        )

    @cached_property
    def dissipation(self) -> Array:
        """The work (elements, 3) of N, M and M_minor in the mechanism.

        It is also the derivative of the load factor with respect to the logarithms of Np, Mp and Mp_minor.
        The work of T counts with that of M, since the two capacities grow alike with a section's size.
        """
        frame = self.statics.frame
        total = np.zeros((len(frame.capacities.bar), 4))
        if self.bounds:
            yielding = frame.conditions.limit[self.bounds.row] > 0
            row = self.bounds.row[yielding]
            t = self.bounds.t[yielding]
            flow = self.bounds.flow[yielding]
            along = frame.structure.forces_along(frame.of_elements(self.bounds.forces), self.loading)
            forces = evaluate(
                yielding_forces(along)[frame.piece[row]].transpose(2, 0, 1),
                frame.place_in_piece(row, t)[:, None],
            )
            np.add.at(
                total, frame.conditions.element[row], flow[:, None] * frame.conditions.gradient[row] * forces
            )
        total[:, 1] += total[:, TORQUE]
        return total[:, :TORQUE]


def solve_limit(
    frame: PlasticFrame, reference: Loading, constant: Loading | None = None, monitor: Monitor | None = None
) -> LimitState:
    """The greatest factor on `reference` that the frame carries on top of `constant`."""
    statics = EquilibriumEquations(frame)
    nothing = 0.0 * reference

    def bounds_of(growing: Loading, steady: Loading) -> Bounds | None:
        demands = statics.demand(growing), statics.demand(steady)
        program = StaticProgram(statics.matrix, frame.conditions, statics.force_sizes(*demands), *demands)
        return program.solve(monitor or Monitor())

    if constant is not None and (alone := bounds_of(constant, nothing)) and alone.lower < 1:
        return LimitState(statics, alone, alone.lower * constant, premature=True)
    constant = constant or nothing
    bounds = bounds_of(reference, constant)
    return LimitState(statics, bounds, (bounds.lower if bounds else 0.0) * reference + constant)


def _releases(frame: PlasticFrame) -> sparse.csr_matrix:
    """A row for each combination of basic forces that a release, or being a bar, keeps from changing."""
    basic = frame.structure.basic
    (count, size) = frame.conditions.shape
    # A bearing, like a bar, has only its first force.
    idle = frame.with_bearings(1.0 * basic.free, 1.0)
    idle[len(basic.free) :, 0] = 0
    alone = sparse.identity(count * size, format="csr")[np.flatnonzero(idle)]
    # A shear release frees no force alone, but ties the two end moments together.
    free = basic.free[basic.released]
    scale = np.where(free, 1, frame.diagonal_stiffness[basic.released]) ** -0.5
    scaled = (
        basic.stiffness[basic.released] * scale[:, :, None] * scale[:, None, :] + np.eye(size) * free[:, None]
    )
    amounts, modes = np.linalg.eigh(scaled)
    which, mode = np.nonzero(amounts < 1e-12)
    rows = np.repeat(np.arange(len(which)), size)
    columns = (basic.released[which, None] * size + np.arange(size)).ravel()
    entries = (modes[which, :, mode] * scale[which]).ravel()
    return sparse.vstack(
        [alone, sparse.csr_matrix((entries, (rows, columns)), (len(which), count * size))]
    ).tocsr()
