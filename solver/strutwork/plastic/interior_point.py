"""A primal-dual interior-point method for the cone programs of limit analysis.

It is Mehrotra's predictor and corrector, with Nesterov and Todd's scaling (see `cones`). Each iteration
factorises one matrix that is as sparse as the frame, and their number hardly grows with its size.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from strutwork.arrays import Array
from strutwork.plastic import cones
from strutwork.plastic.saddle_point import SaddlePoint

MAX_ITERATIONS = 100
_TO_BOUNDARY = 0.99


@dataclass(frozen=True)
class Iterate:
    """`unknowns` and `slacks` are the primal side; `motion` and `flow` multiply equations and cones."""

    unknowns: Array
    slacks: Array
    motion: Array
    flow: Array

    @property
    def gap(self) -> float:
        return float(np.vdot(self.slacks, self.flow))

    def towards(self, change: "Iterate", share: float) -> "Iterate":
        """Moved by `change`, or by this share of the way to the nearest boundary if that is less."""
        room = min(cones.longest_step(self.slacks, change.slacks), cones.longest_step(self.flow, change.flow))
        step = min(share * room, 1.0)
        return Iterate(
            self.unknowns + step * change.unknowns,
            self.slacks + step * change.slacks,
            self.motion + step * change.motion,
            self.flow + step * change.flow,
        )


@dataclass(frozen=True)
class ConeProgram:
    """The greatest last unknown with `equations @ x == right`, and `limits - conditions @ x` in the cones.

    `limits` is (cones, 3), and `conditions` has three rows for each cone. Unknowns should be about 1.
    """

    equations: sparse.csr_matrix
    right: Array
    conditions: sparse.csr_matrix
    limits: Array

    def iterates(self) -> Iterator[tuple[Iterate, float]]:
        """The iterates, each with its error: the greatest of the relative gap and residuals.

        They end at a breakdown.
        """
        centre = np.tile(cones.IDENTITY, (len(self.limits), 1))
        unknowns = np.zeros(self.equations.shape[1])
        point = Iterate(unknowns, centre, np.zeros(len(self.right)), centre * 10 / len(centre))
        system = SaddlePoint(self.equations, self.conditions)
        for _ in range(MAX_ITERATIONS):
            newton = _NewtonSystem(self, point)
            yield point, newton.error
            try:
                with np.errstate(all="raise", under="ignore"):
                    point = newton.next_iterate(system)
            except (RuntimeError, FloatingPointError):
                return


class _NewtonSystem:
    """The conditions of optimality, linearised at a point."""

    def __init__(self, program: ConeProgram, point: Iterate) -> None:
        self._program = program
        self._point = point
        self._unbalanced = program.right - program.equations @ point.unknowns
        self._excess = (program.conditions @ point.unknowns).reshape(-1, 3) + point.slacks - program.limits
        self._incompatible = -(program.equations.T @ point.motion + program.conditions.T @ point.flow.ravel())
        self._incompatible[-1] += 1

    @property
    def error(self) -> float:
        size = max(abs(float(self._point.unknowns[-1])), 1e-4)
        relative = np.concatenate([[self._point.gap], self._incompatible[:-1], self._unbalanced]) / size
        return float(max(np.abs(relative).max(), abs(self._incompatible[-1]), np.abs(self._excess).max()))

    def next_iterate(self, system: SaddlePoint) -> Iterate:
        point = self._point
        conditions = self._program.conditions
        count = len(self._excess)
        blocks = cones.inverse_scaling(point.slacks, point.flow)
        scaling = sparse.bsr_matrix((blocks, np.arange(count), np.arange(count + 1))).tocsr()
        scaled_conditions = scaling @ conditions
        system.factorise(scaled_conditions.T @ scaled_conditions)

        def scaled(values: Array) -> Array:
            return (scaling @ values.ravel()).reshape(-1, 3)

        def step(total: Array) -> Iterate:
            """The one whose scaled changes of slack and of flow add up to `total`."""
            push = scaled_conditions.T @ (total + scaled(self._excess)).ravel()
            unknowns, motion = system.solve(self._incompatible - push, self._unbalanced)
            slacks = -self._excess - (conditions @ unknowns).reshape(-1, 3)
            return Iterate(unknowns, slacks, motion, scaled(total - scaled(slacks)))

        middle = scaled(point.slacks)
        predictor = step(-middle)
        centring = min(point.towards(predictor, 1.0).gap / point.gap, 1.0) ** 3
        of_slacks = scaled(predictor.slacks)
        aim = centring * point.gap / count * cones.IDENTITY + cones.product(of_slacks, middle + of_slacks)
        return point.towards(step(cones.quotient(aim, middle) - middle), _TO_BOUNDARY)
