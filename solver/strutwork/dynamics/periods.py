"""The frequencies at which a structure answers its loads, from a few load-dependent Ritz vectors."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array
from strutwork.dynamics.system import System
from strutwork.linalg.factors import Factor
from strutwork.nonlinear.structure import DeformedState

_VECTORS = 8
# Shares of the static strain energy below the leading frequency, and below the highest that matters.
_LEADING = 0.1
_MOST = 0.97
_WIDEST_RANGE = 10


@dataclass(frozen=True)
class ResponsePeriods:
    """Circular frequencies, and the static shape (size,) under the push that is answered slowest."""

    leading: float
    highest: float
    shape: Array

    @property
    def period(self) -> float:
        return 2 * np.pi / self.leading


def response_periods(
    system: System, state: DeformedState, pushes: list[Array], horizon: float
) -> ResponsePeriods:
    """The periods of the response to forces `pushes` (size,).

    A mechanism is taken to have the period `horizon`.
    """
    slowest = 2 * np.pi / horizon
    tangent = system.factorise(state, slowest**2)
    answers = [
        periods for push in pushes if (periods := _periods_of_response(system, tangent, push, slowest))
    ]
    if not answers:
        return ResponsePeriods(slowest, slowest, np.zeros(system.deformable.freedoms.size))
    first = min(answers, key=lambda periods: periods.leading)
    return ResponsePeriods(
        first.leading, min(max(each.highest for each in answers), _WIDEST_RANGE * first.leading), first.shape
    )


def _periods_of_response(
    system: System, tangent: Factor, push: Array, slowest: float
) -> ResponsePeriods | None:
    """Lanczos's method. Each shape is kept with the force that causes it, so K is never multiplied."""
    shapes = np.zeros((0, len(push)))
    forces = np.zeros((0, len(push)))
    force = push
    for _ in range(_VECTORS):
        shape = tangent.solve(force)
        whole = shape @ force
        for _ in range(2):
            known = shapes @ force
            shape = shape - known @ shapes
            force = force - known @ forces
        if not shape @ force > 1e-12 * abs(whole):
            break
        size = np.sqrt(shape @ force)
        shapes = np.vstack([shapes, shape / size])
        forces = np.vstack([forces, force / size])
        force = system.times_mass(shapes[-1])
    if not len(shapes):
        return None
    inverses, mixtures = np.linalg.eigh(shapes @ np.array([system.times_mass(shape) for shape in shapes]).T)
    moving = np.flatnonzero(inverses > 1e-9 * inverses.max())[::-1]
    if not len(moving):
        return None
    shares = np.cumsum(mixtures[0, moving] ** 2)
    squares = 1 / inverses[moving[np.searchsorted(shares, np.array([_LEADING, _MOST]) * shares[-1])]]
    leading, highest = np.sqrt(np.maximum(squares - slowest**2, slowest**2))
    return ResponsePeriods(leading, highest, shapes[0])
