"""How an iteration changes the load factor. Each strategy is a function from an `Iteration` to that change.

Vectors here are moves along the path: the free displacements, then the load factor. They are scaled to
have no units (see `Equilibrium.scale`), so every strategy finds the same path in any units.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array


@dataclass(frozen=True)
class Iteration:
    """The correction will be `by_residual + change * by_load`.

    `moved` is the step so far, and `last_heading` the path's direction at the start of the step before.
    `residual` and `load` are scaled so that their products with a move are work.
    """

    moved: Array
    last_heading: Array
    residual: Array
    load: Array
    by_residual: Array
    by_load: Array


Strategy = Callable[[Iteration], float]


def load_control(now: Iteration) -> float:
    return 0.0


def on_plane(normal: Array, now: Iteration, gap: float = 0.0) -> float:
    """The correction advances by `gap` along `normal`."""
    return float((gap - normal @ now.by_residual) / (normal @ now.by_load))


def linear_arc(now: Iteration) -> float:
    """Riks and Ramm: the correction is normal to the step so far (Santana 2015, eq. 3.22)."""
    return on_plane(now.moved, now)


def cylindrical_arc(now: Iteration) -> float:
    """Crisfield: the step keeps the length of its displacements (eq. 3.33)."""
    return _on_sphere(now.moved[:-1], now.by_residual[:-1], now.by_load[:-1])


def spherical_arc(now: Iteration) -> float:
    """The step keeps its length, load factor included."""
    return _on_sphere(now.moved, now.by_residual, now.by_load)


def minimum_norm(now: Iteration) -> float:
    """Chan: the correction of the displacements is the shortest there is (eq. 3.36)."""
    return on_plane(_displacements(now.by_load), now)


def orthogonal_residual(now: Iteration) -> float:
    """Krenk: the residual does no work on the step so far (eq. 3.39)."""
    return float(-(now.residual @ now.moved[:-1]) / (now.load @ now.moved[:-1]))


def generalized_displacement(now: Iteration) -> float:
    """Yang and Shieh: the correction is normal to the tangent displacements of the step before."""
    return on_plane(_displacements(now.last_heading), now)


def normal_flow(now: Iteration, correction: Array) -> Array:
    """The correction without the part of its displacements that runs along the path."""
    along = _displacements(now.by_load)
    return correction - along * (along @ correction) / (along @ along)


def _displacements(move: Array) -> Array:
    return np.append(move[:-1], 0.0)


def _on_sphere(moved: Array, by_residual: Array, by_load: Array) -> float:
    """The root that leads onwards. Where the sphere is missed, the nearest point to it."""
    square = by_load @ by_load
    middle = (moved + by_residual) @ by_load / square
    excess = (2 * moved + by_residual) @ by_residual / square
    return float(np.copysign(np.sqrt(np.maximum(middle**2 - excess, 0.0)), moved @ by_load) - middle)


STRATEGIES: dict[str, Strategy] = {
    "cylindrical-arc": cylindrical_arc,
    "spherical-arc": spherical_arc,
    "linear-arc": linear_arc,
    "minimum-norm": minimum_norm,
    "orthogonal-residual": orthogonal_residual,
    "generalized-displacement": generalized_displacement,
    "load-control": load_control,
}
