"""The equations of motion: M a + C v = the static residual."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from scipy.sparse import csc_matrix

from strutwork.arrays import Array, Mask
from strutwork.linalg.constraints import LinearConstraints
from strutwork.linalg.factors import Factor
from strutwork.nonlinear.structure import DeformedState, NonlinearStructure
from strutwork.structure.inertia import Inertia


@dataclass(frozen=True)
class System:
    """`factors` gives the load patterns' factors at a time. Vectors are of the unknowns.

    Damping in proportion to stiffness acts on the elements' own rates of deformation, through their
    tangents. So it spares rigid rotations and flowing hinges, which a constant matrix would brake.
    """

    deformable: NonlinearStructure
    inertia: Inertia
    factors: Callable[[float], Array]
    mass_damping: float = 0.0
    stiffness_damping: float = 0.0
    dashpots: Array | float = 0.0
    """The dashpots between the unknowns and the ground."""

    @cached_property
    def times_mass(self) -> Callable[[Array], Array]:
        diagonal = self.inertia.diagonal
        if not self.consistent:
            return lambda vector: diagonal * vector
        return self.deformable.structure.assembly.sparse(self.inertia.matrices, diagonal).tocsr().dot

    @cached_property
    def consistent(self) -> bool:
        return bool(self.inertia.matrices.any())

    @cached_property
    def massless(self) -> Mask:
        return self.times_mass(np.random.default_rng(0).uniform(1, 2, self.deformable.freedoms.size)) == 0

    def allowed_rates(
        self, state: DeformedState, velocity: Array, acceleration: Array
    ) -> tuple[Array, Array]:
        """The nearest velocity and acceleration, in kinetic energy, that do not deform the rigid members."""
        deformable = self.deformable
        structure = self.deformable.structure
        rigid = structure.rigid
        constraints = state.constraints
        assert rigid and constraints
        nearest = self._nearest(constraints)
        if nearest is None or any(pattern.settlement.any() for pattern in deformable.patterns):
            return velocity, acceleration
        velocity = nearest.solve(self._weights @ velocity)
        if not len(rigid.elements):
            return velocity, nearest.solve(self._weights @ acceleration)
        centripetal = constraints.particular(
            -rigid.gaps(deformable.straining_acceleration(state, velocity)[rigid.elements])
        )
        return velocity, centripetal + nearest.solve(self._weights @ (acceleration - centripetal))

    @cached_property
    def _nearest(self) -> Callable[[LinearConstraints], Factor | None]:
        """The constraints of floors never change, so the last factorisation is kept."""
        return lru_cache(maxsize=1)(lambda constraints: constraints.factorise(self._weights))

    @cached_property
    def _weights(self) -> csc_matrix:
        """The mass matrix, with a trace on the unknowns that have none."""
        rigid = self.deformable.structure.rigid
        assert rigid
        trace = 1e-10 * self.inertia.total * rigid.scales**2 * self.massless
        return self.deformable.structure.assembly.sparse(self.inertia.matrices, self.inertia.diagonal + trace)

    @cached_property
    def _damped_springs(self) -> Array:
        """A support that can let go has no dashpot, which would hold its node down."""
        return self.deformable.freedoms.springs * (self.deformable.freedoms.one_way == 0)

    def viscosity(self, state: DeformedState) -> Array | None:
        """Basic forces per rate of deformation (elements, basic, basic), to hold for a step from `state`."""
        return (
            self.stiffness_damping * self.deformable.basic_tangent(state) if self.stiffness_damping else None
        )

    def damping(
        self, state: DeformedState, viscosity: Array | None, velocity: Array, rates: Array
    ) -> tuple[Array, Array | float]:
        """C v, and the elements' part of it at the nodes. `rates` are those of the load factors."""
        force = self.dashpots * velocity
        if self.mass_damping:
            force += self.mass_damping * self.times_mass(velocity)
        if viscosity is None:
            return force, 0.0
        structure = self.deformable.structure
        freedoms = self.deformable.freedoms
        moving = structure.at_ends(self.deformable.displacement_rates(velocity, rates))
        straining = np.einsum("nbl,nl->nb", state.deformation.rates(), moving)
        nodal = structure.to_nodes(
            state.deformation.end_forces(np.einsum("nab,nb->na", viscosity, straining))
        )
        return force + freedoms.gather(
            nodal
        ) + self.stiffness_damping * self._damped_springs * velocity, nodal

    def factorise(
        self, state: DeformedState, of_mass: float, of_damping: float = 0.0, viscosity: Array | None = None
    ) -> Factor:
        """The factorisation of K + `of_mass` M + `of_damping` C."""
        of_mass += of_damping * self.mass_damping
        matrices = of_mass * self.inertia.matrices if self.consistent else None
        diagonal = of_mass * self.inertia.diagonal + of_damping * self.dashpots
        if viscosity is not None:
            rates = state.deformation.rates()
            viscous = rates.swapaxes(1, 2) @ (of_damping * viscosity @ rates)
            matrices = viscous if matrices is None else matrices + viscous
            diagonal += of_damping * self.stiffness_damping * self._damped_springs
        return self.deformable.factorise(state, matrices, diagonal)
