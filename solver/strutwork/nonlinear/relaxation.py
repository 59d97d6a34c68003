"""Equilibrium under a given load, found by going downhill in energy.

Newton's method looks for any equilibrium nearby. A frame that must first lean on a slack rod, or a chain that
has yet to take its shape, has none nearby. Steps with a positive definite matrix, each as long as the energy
falls, end in a stable one.
"""

from collections.abc import Callable

import numpy as np

from strutwork.arrays import Array
from strutwork.linalg.factors import Factor
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.structure import DeformedState, NonlinearStructure

# In radians: the most that a step may turn an element by.
_GREATEST_TURN = 0.1
_MAX_SEARCHES = 40
# A step ends where the energy's slope has fallen to this share of its first.
_FLAT = 0.1


def relaxed(
    deformable: NonlinearStructure,
    state: DeformedState,
    error: Callable[[DeformedState], float],
    factorise: Callable[[DeformedState], Factor],
    most: int,
    searching: bool = True,
) -> DeformedState:
    """The state in equilibrium, within `most` steps, or else Diverged.

    Without `searching`, each step is as long as Newton would take it.
    """
    mesh = deformable.structure.mesh
    for _ in range(most):
        if error(state) <= 1:
            return state
        tangent = factorise(state)
        step = tangent.solve(state.residual)
        if tangent.negative or not step @ state.residual > 0:
            break
        moved = deformable.freedoms.scatter(step)[mesh.ends, : mesh.dimension]
        turn = max(
            (np.linalg.norm(moved[:, 1] - moved[:, 0], axis=1) / mesh.length).max(),
            np.abs(moved).max() / mesh.extent,
        )
        longest = _GREATEST_TURN / max(turn, 1e-30)
        if searching:
            state = _lowest_along(deformable, state, step, longest)
        else:
            state = deformable.advanced(state, min(longest, 1) * step, state.factors)
    raise Diverged


def _lowest_along(
    deformable: NonlinearStructure, state: DeformedState, step: Array, longest: float
) -> DeformedState:
    """The state of least energy along a step.

    Regula falsi on the slope finds it, and bisection keeps that from stalling at a kink.
    """
    first = float(state.residual @ step)
    (near, near_slope) = (0.0, first)
    (far, far_slope) = (np.inf, 0.0)
    length = min(1.0, longest)
    for search in range(_MAX_SEARCHES):
        trial = deformable.advanced(state, length * step, state.factors)
        slope = float(trial.residual @ step)
        if abs(slope) < _FLAT * first or (slope > 0 and length == longest):
            break
        if slope > 0:
            near = length
            near_slope = slope
        else:
            far = length
            far_slope = slope
        if far == np.inf:
            length = min(4 * length, longest)
        else:
            length = near + (far - near) * (0.5 if search % 2 else near_slope / (near_slope - far_slope))
    return trial
