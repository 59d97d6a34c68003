"""Wires, chains and hangers: mechanisms that tension makes stiff."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import Factor
from strutwork.messages import message
from strutwork.monitor import Monitor
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.relaxation import relaxed
from strutwork.nonlinear.structure import DeformedState, NonlinearStructure
from strutwork.nonlinear.tangents import slack_elements
from strutwork.nonlinear.tolerance import Tolerance
from strutwork.structure import Structure
from strutwork.structure.mesh import chord
from strutwork.structure.stability import Mechanism
from strutwork.structure.statics import State

# In radians. A member that turns further than the first has fallen; so has a strut that passes the second.
_FALLEN = 1.0
_TOPPLED = 0.05
# The tensions that are lent to the tangent in turn until it is positive definite, as shares of the load.
_LENT_TENSIONS = (1e-9, 1e-4, 1e-2, 1.0, 1e2)
_MAX_NEWTON_STEPS = 80
_MAX_DESCENTS = 600


def drawn_taut(
    deformable: NonlinearStructure, factors: Array, mechanism: Mechanism, monitor: Monitor
) -> DeformedState:
    """The stable state of a `mechanism` under the patterns' `factors`. Raises it unless tension holds."""
    tolerance = Tolerance(deformable)
    start = deformable.advanced(deformable.at_rest(), np.zeros(deformable.freedoms.size), factors)
    load = max(np.abs(start.applied).max(), np.abs(start.basic_forces[:, 0]).max())
    tolerance.note(start)

    def error(state: DeformedState) -> float:
        if monitor.cancelled:
            raise AnalysisError(message("Cancelled."))
        if _turns(deformable.structure, state).max() > 1.5 * _FALLEN:
            raise Diverged
        return tolerance.error(state.residual, state)

    def factorise(state: DeformedState) -> Factor:
        strings = np.zeros_like(state.basic_forces)
        for share in _LENT_TENSIONS:
            strings[:, 0] = share * load
            with suppress(Diverged):
                tangent = deformable.factorise(state, state.deformation.geometric_stiffness(strings))
                if not tangent.negative:
                    return tangent
        raise Diverged

    for most, searching in ((_MAX_NEWTON_STEPS, False), (_MAX_DESCENTS, True)) if load else ():
        with suppress(Diverged):
            state = relaxed(deformable, start, error, factorise, most, searching)
            if _is_held_by_tension(deformable, state):
                return state.committed()
            break
    raise mechanism


def hanging(whole: Structure, load: str, mechanism: Mechanism, monitor: Monitor) -> tuple[Structure, State]:
    """A `mechanism` in the shape that it takes under `load`, and its forces there."""
    state = drawn_taut(NonlinearStructure(whole, [whole.loading(load)]), np.ones(1), mechanism, monitor)
    shaped = whole.on(
        replace(whole.mesh, points=whole.mesh.points + state.displacements[:, : whole.dimension])
    )
    return shaped, State(np.zeros(whole.nodal_shape), state.basic_forces, slack_elements(whole, state))


def _is_held_by_tension(deformable: NonlinearStructure, state: DeformedState) -> bool:
    turns = _turns(deformable.structure, state)
    axial = state.basic_forces[:, 0]
    struts = (axial < -0.01 * np.abs(axial).max()) & ~deformable.structure.properties.rigid
    if turns.max() > _FALLEN or turns[struts].max(initial=0) > _TOPPLED:
        return False
    # A motion that the load merely leaves alone is a mechanism still: it must survive a little less tension.
    eased = np.zeros_like(state.basic_forces)
    eased[:, 0] = -1e-4 * np.abs(axial).max()
    return not deformable.factorise(
        state, state.deformation.geometric_stiffness(eased), judging=True
    ).negative


def _turns(structure: Structure, state: DeformedState) -> Array:
    mesh = structure.mesh
    along = chord((mesh.points + state.displacements[:, : mesh.dimension])[mesh.ends])[1]
    return np.arccos(np.clip((along * mesh.axes[:, 0, : mesh.dimension]).sum(axis=1), -1, 1))
