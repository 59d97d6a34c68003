"""When a state counts as being in equilibrium."""

import numpy as np

from strutwork.arrays import Array
from strutwork.nonlinear.structure import DeformedState, NonlinearStructure

DEFAULT = 1e-8
# A tolerance is stated against the reference load, which may be far above any load that the path reaches.
LOOSEST = 1e-6


class Tolerance:
    """Norms count a moment as a pair of forces an element's length apart, so that units do not matter.

    The residual may be `stated` times the norm of `reference` (size,). By default, it may be 1e-8 of the
    largest forces that the structure has carried so far. Rounding sets a floor to both.
    """

    def __init__(
        self, deformable: NonlinearStructure, stated: float | None = None, reference: Array | None = None
    ) -> None:
        structure = deformable.structure
        dimension = deformable.structure.dimension
        self._nodal_weights = np.ones(structure.nodal_shape)
        self._nodal_weights[:, dimension:] = 1 / structure.mesh.length.mean()
        self._weights = self._nodal_weights.ravel()[deformable.freedoms.slot]
        self.carried = 0.0
        self._share = DEFAULT
        self._bound = np.inf
        if stated is not None and reference is not None and reference.any():
            self._share = max(LOOSEST, min(stated, 1e-4))
            self._bound = stated * self.norm(reference)

        # The last digit of each displacement makes a force, in proportion to the stiffness at its node.
        rates = structure.compatibility
        own = np.einsum("nbl,nbl->nl", rates, deformable.formulation.basic.stiffness @ rates)
        self._rounding = 4 * np.finfo(float).eps * (structure.to_nodes(own) * self._nodal_weights).ravel()
        # The axes of a space beam are rounded too, however little it turns.
        turning = self._rounding.reshape(structure.nodal_shape)[:, 3:]
        self._floor = float(np.linalg.norm(turning)) + np.finfo(float).tiny
        # So is the gap between a bearing and a node that settles with it.
        for pattern in deformable.patterns:
            bearings = deformable.freedoms.springs * deformable.freedoms.gather(pattern.settlement)
            self._floor += 4 * np.finfo(float).eps * self.norm(bearings)

    def norm(self, forces: Array) -> float:
        weighted = forces * self._weights
        return float(np.sqrt(weighted @ weighted))

    def error(self, residual: Array, state: DeformedState) -> float:
        """The residual (size,) over what is allowed at that state."""
        forces = max(self.carried, self._level(state.applied))
        rounding = self._rounding * state.displacements.ravel()
        return self.norm(residual) / max(
            min(self._share * forces, self._bound), float(np.sqrt(rounding @ rounding)) + self._floor
        )

    def note(self, state: DeformedState) -> None:
        """Take account of the forces in a state that has converged."""
        self.carried = max(self.carried, self._level(state.resisted))

    def _level(self, nodal: Array) -> float:
        weighted = (nodal * self._nodal_weights).ravel()
        return float(np.sqrt(weighted @ weighted))
