"""The state from which a motion starts."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.dynamics.system import System
from strutwork.errors import AnalysisError, InputError
from strutwork.linalg.factors import Factor
from strutwork.messages import message
from strutwork.model import FREEDOMS, NodeFreedom
from strutwork.monitor import Monitor
from strutwork.nonlinear import newton
from strutwork.nonlinear.cables import drawn_taut
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.preload import check_standing, preloaded
from strutwork.nonlinear.structure import DeformedState
from strutwork.nonlinear.tolerance import Tolerance
from strutwork.structure import Structure
from strutwork.structure.stability import Mechanism, check_carried

_STAGES = 20


@dataclass(frozen=True)
class _Held:
    """Statics with some unknowns `held`. A little of the mass steadies the tangent of a mechanism."""

    system: System
    held: Mask
    of_mass: float
    tolerance: Tolerance

    def error(self, trial: DeformedState) -> float:
        return self.tolerance.error(trial.residual * ~self.held, trial)

    def factorise(self, trial: DeformedState) -> Factor:
        system = self.system
        structure = self.system.deformable.structure
        firm = 1e14 * np.abs(structure.element_stiffness(structure.basic.stiffness)).max()
        diagonal = self.of_mass * system.inertia.diagonal + firm * self.held
        return system.deformable.factorise(trial, self.of_mass * system.inertia.matrices, diagonal)

    def correct(self, trial: DeformedState, tangent: Factor, share: float) -> DeformedState:
        step = share * tangent.solve(trial.residual * ~self.held) * ~self.held
        return self.system.deformable.advanced(trial, step, trial.factors)


def state_at_rest(
    system: System, constant: int | None, horizon: float, monitor: Monitor
) -> tuple[DeformedState, Mechanism | None]:
    """The state at rest under the pattern `constant`.

    A mechanism can swing or hang if displacements may be large.
    """
    deformable = system.deformable
    mechanism = None
    for pattern in deformable.patterns:
        check_carried(deformable.structure, pattern)
    try:
        check_standing(deformable)
    except Mechanism as error:
        if deformable.formulation.name == "linear":
            raise
        mechanism = error
    state = deformable.at_rest()
    if constant is None:
        return state, mechanism
    if mechanism is None:
        return preloaded(deformable, state, constant, monitor), None
    with suppress(Mechanism):
        return drawn_taut(deformable, np.eye(len(state.factors))[constant], mechanism, monitor), None
    loaded = deformable.at(state.displacements, np.eye(len(state.factors))[constant])
    try:
        hanging = _Held(system, np.zeros(deformable.freedoms.size, bool), horizon**-2, Tolerance(deformable))
        return newton.solve(hanging, loaded).trial.committed(), mechanism
    except Diverged:
        raise mechanism from None


def displaced_state(
    system: System, state: DeformedState, displacements: Mapping[NodeFreedom, float], horizon: float
) -> DeformedState:
    """The state with these freedoms moved on by their amounts, and all others in equilibrium."""
    if not displacements:
        return state
    deformable = system.deformable
    move = deformable.freedoms.gather(_at_nodes(deformable.structure, displacements))
    held = deformable.freedoms.gather(_at_nodes(deformable.structure, dict.fromkeys(displacements, 1.0))) != 0
    equations = _Held(system, held, horizon**-2, Tolerance(deformable))
    try:
        for _ in range(_STAGES):
            trial = deformable.advanced(state, move / _STAGES, state.factors)
            equations.tolerance.note(state)
            state = newton.solve(equations, trial, method="full").trial.committed()
    except Diverged:
        raise AnalysisError(message("No equilibrium was found at the initial displacements.")) from None
    return state


def initial_velocity(structure: Structure, velocities: Mapping[NodeFreedom, float]) -> Array:
    """The velocity of each unknown, which runs straight along each member between its nodes: (size,)."""
    mesh = structure.mesh
    nodal = _at_nodes(structure, velocities)
    start, end = nodal[mesh.ends[mesh.first[:-1], 0]], nodal[mesh.ends[mesh.first[1:] - 1, 1]]
    nodal[mesh.ends[:, 0]] = start[mesh.member] + mesh.fractions[:, :1] * (end - start)[mesh.member]
    return structure.freedoms.gather(nodal)


def slot_of(structure: Structure, freedom: NodeFreedom) -> tuple[int, int]:
    return structure.model.node_index[freedom.node], FREEDOMS[structure.dimension].index(freedom.direction)


def _at_nodes(structure: Structure, values: Mapping[NodeFreedom, float]) -> Array:
    nodal = np.zeros(structure.nodal_shape)
    freedoms = structure.freedoms
    for freedom, value in values.items():
        nodal[slot_of(structure, freedom)] = value
    possible = freedoms.scatter(freedoms.gather(nodal))
    for freedom, value in values.items():
        if (
            abs(possible[slot_of(structure, freedom)] - value)
            > 1e-6 * abs(value) + 1e-9 * np.abs(nodal).max()
        ):
            raise InputError(
                message("initial: {freedom} is held, so it cannot start displaced or moving", freedom=freedom)
            )
    return nodal
