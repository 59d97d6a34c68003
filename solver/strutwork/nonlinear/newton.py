"""The one Newton loop, shared by statics and dynamics."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

import numpy as np

Trial = TypeVar("Trial")
Tangent = TypeVar("Tangent")

MAX_FACTORISATIONS = 16
MAX_ITERATIONS = 50
MAX_SEARCHES = 12
# A tangent is worth keeping while each iteration leaves no more than this share of the error.
GOOD_CONTRACTION = 0.15
BACKTRACKING = (0.5, 0.25, 0.1, 0.02)


class Diverged(Exception):
    """This step found no equilibrium; a shorter one may."""


class Equations(Protocol[Trial, Tangent]):
    def error(self, trial: Trial) -> float:
        """The residual over what is allowed, so that 1 or less has converged."""

    def factorise(self, trial: Trial) -> Tangent: ...

    def correct(self, trial: Trial, tangent: Tangent, share: float) -> Trial:
        """The trial after `share` of a Newton correction."""


@dataclass(frozen=True)
class Solution(Generic[Trial, Tangent]):
    """`tangent` is the last one used, which the next step may start with."""

    trial: Trial
    tangent: Tangent | None
    iterations: int
    factorisations: int


def solve(
    equations: Equations[Trial, Tangent],
    trial: Trial,
    tangent: Tangent | None = None,
    method: str = "adaptive",
    most_factorisations: int = MAX_FACTORISATIONS,
) -> Solution[Trial, Tangent]:
    """Iterate from `trial` until the error is allowed, or raise `Diverged`.

    The `full` method factorises at each iteration and the `modified` one at the first alone. The
    `adaptive` one keeps a tangent, the given one included, for as long as it converges fast.
    """
    errors = [equations.error(trial)]
    stale, factorisations = method != "adaptive", 0
    with np.errstate(all="ignore"):
        while not errors[-1] <= 1:
            fresh = stale or tangent is None
            factorisations += fresh
            if len(errors) > MAX_ITERATIONS or factorisations > most_factorisations or _hopeless(errors):
                raise Diverged
            if fresh or tangent is None:
                tangent = equations.factorise(trial)
            # An early rise is usual, since turning a stiff member stretches it. A late one is a cycle.
            ceiling = max(errors[-2:]) if fresh and factorisations > 3 else math.inf
            corrected, error = _search(equations, trial, tangent, ceiling)
            stale = method == "full" or (method == "adaptive" and not error < GOOD_CONTRACTION * errors[-1])
            if fresh or method == "modified" or error < errors[-1]:
                trial = corrected
                errors.append(error)
    return Solution(trial, tangent, len(errors) - 1, factorisations)


def _hopeless(errors: list[float]) -> bool:
    return not errors[-1] < 1e8 * errors[0]


def _search(
    equations: Equations[Trial, Tangent], trial: Trial, tangent: Tangent, ceiling: float
) -> tuple[Trial, float]:
    """The longest share of a correction whose error is clearly under `ceiling`, with that error."""
    for share in (1.0, *BACKTRACKING):
        corrected = equations.correct(trial, tangent, share)
        error = equations.error(corrected)
        if ceiling == math.inf or error < (1 - share / 10) * ceiling:
            break
    return corrected, error


def without_overshoot(
    moved_by: Callable[[float], Trial], slope: Callable[[Trial, float], Any], first_slope: Any
) -> Trial:
    """The trial after as much of a correction as the residual still `slope`s along, by regula falsi.

    A correction that closes a hinge goes far too far, and Newton's method alone would cycle.
    """
    trial = moved_by(1.0)
    (near, near_slope), (far, far_slope) = (0.0, first_slope), (1.0, slope(trial, 1.0))
    for _ in range(MAX_SEARCHES if first_slope > 0 and far_slope < -first_slope / 2 else 0):
        part = near + (far - near) * max(near_slope / (near_slope - far_slope), 0.1)
        trial = moved_by(part)
        if abs(found := slope(trial, part)) < first_slope / 2:
            break
        if found > 0:
            near, near_slope = part, found
        else:
            far, far_slope = part, found
    return trial
