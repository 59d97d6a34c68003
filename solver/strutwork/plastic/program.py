"""The static theorem as a cone program, whose dual is the collapse mechanism."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from strutwork.arrays import Array, Indices
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import sparse_rows
from strutwork.messages import message
from strutwork.monitor import Monitor, Progress
from strutwork.plastic.conditions import YieldConditions, evaluate, is_curved
from strutwork.plastic.interior_point import ConeProgram, Iterate

# The error that is sought, and the greatest that is accepted once the iterations gain no more.
TOLERANCE = 1e-9
ACCEPTABLE = 1e-4
_MAX_IDLE_ITERATIONS = 4
# A load that can grow to this many times the capacity of the sections is carried by what never yields.
ENDLESS = 1e7

# A cubic Σ cₖ tᵏ is Σ bₖ tᵏ (1 − t)³⁻ᵏ with b = _BERNSTEIN @ c.
_BERNSTEIN = np.array([[1.0, 0, 0, 0], [3, 1, 0, 0], [3, 2, 1, 0], [1, 1, 1, 1]])
# It is nowhere negative from 0 to 1 just if, for some α and β, [[b₀, α], [α, b₂ − 2β]] and
# [[b₁ − 2α, β], [β, b₃]] are positive semidefinite (Markov and Lukács). [[p, q], [q, r]] is so when
# (p + r, p − r, 2q) lies in a cone. These are the halves of both cones' components, per b and per α and β.
_PER_COEFFICIENT = np.array([[1, 0, 1, 0], [1, 0, -1, 0], [0] * 4, [0, 1, 0, 1], [0, 1, 0, -1], [0] * 4]) / 2
_PER_AUXILIARY = np.array([[0.0, -1], [0, 1], [1, 0], [-1, 0], [-1, 0], [0, 1]])
_CURVED = _PER_COEFFICIENT @ _BERNSTEIN
# A straight row needs only its two ends.
_STRAIGHT = np.array([[1.0, 0, 0, 0], [0] * 4, [0] * 4, [1, 1, 1, 1], [0] * 4, [0] * 4])


@dataclass(frozen=True)
class Demand:
    """What a load asks: the right side of the equations of statics, and its cubics (4, r) in the spans."""

    balance: Array
    span: Array


@dataclass(frozen=True)
class Bounds:
    """Forces that carry the `lower` load factor, and a mechanism that collapses under the `upper` one.

    The mechanism has a `motion` for each equation of statics, and a `flow` at each point (`row`, `t`) of the
    yield conditions. The reference load does unit work on it. Where several mechanisms form at one load, it
    is a blend of them all. Outside it the forces are one set of many that would do.
    """

    lower: float
    upper: float
    forces: Array
    motion: Array
    row: Indices
    t: Array
    flow: Array


class StaticProgram:
    """The greatest factor on `reference` for which forces satisfy `statics` and the yield conditions.

    Each row of the conditions is two cones, which hold it exactly, all along its piece. The unknowns are α
    and β of each curved row, the basic forces over their typical `size`, and the scaled load factor.
    """

    def __init__(
        self,
        statics: sparse.csr_matrix,
        conditions: YieldConditions,
        size: Array,
        reference: Demand,
        constant: Demand,
    ) -> None:
        self._conditions = conditions
        self._size = size
        self._reference = reference
        self._constant = constant
        statics = statics @ sparse.diags(size)
        largest = abs(statics).max(axis=1).toarray().ravel() if statics.shape[0] else np.empty(0)
        self._weight = 1 / np.where(largest > 0, largest, 1)
        self._statics = sparse.diags(self._weight) @ statics if len(largest) else statics
        self._curved = is_curved(reference.span) | is_curved(constant.span)
        # (r, 6, 4): the components of each row's cones, per coefficient of its cubic.
        self._components = np.where(self._curved[:, None, None], _CURVED, _STRAIGHT)
        in_spans = evaluate(reference.span, np.linspace(0, 1, 4)[:, None])
        self._load_size = float(np.abs(np.append(reference.balance * self._weight, in_spans)).max(initial=0))

    def solve(self, monitor: Monitor) -> Bounds | None:
        """The bounds on the collapse factor; None if it has no limit."""
        if not self._load_size or not len(self._conditions):
            return None
        best = None
        least = np.inf
        idle = 0
        for point, error in self._cone_program().iterates():
            if monitor.cancelled:
                raise AnalysisError(message("Cancelled."))
            if point.unknowns[-1] > ENDLESS:
                return None
            idle = 0 if error < least / 2 or least > ACCEPTABLE / 10 else idle + 1
            if error < least:
                best = point
                least = error
            if least <= TOLERANCE or idle == _MAX_IDLE_ITERATIONS:
                break
            share = float(np.clip(np.log(least) / np.log(TOLERANCE), 0, 1))
            monitor.report(Progress(share, message("Closing in on the limit load")))
        if best is None or least > ACCEPTABLE:
            raise AnalysisError(
                message("The limit analysis did not converge: the strengths of the members differ too much.")
            )
        return self._bounds(best)

    def _cone_program(self) -> ConeProgram:
        conditions = self._conditions
        components = self._components
        row = np.arange(len(conditions))
        start, end = (conditions.normals(row, np.full(len(row), t)) for t in (0.0, 1.0))
        columns = conditions.columns(row)
        per_force = (
            components[:, :, :2] @ np.stack([start, end - start], axis=1) * self._size[columns][:, None]
        )
        per_load = np.einsum("rck,kr->rc", components, self._reference.span) / self._load_size
        per_auxiliary = sparse.kron(sparse.eye(len(row), format="csc")[:, self._curved], -_PER_AUXILIARY)
        matrix = sparse.hstack(
            [
                per_auxiliary,
                sparse_rows(per_force, columns, len(self._size)),
                sparse.csr_matrix(per_load.reshape(-1, 1)),
            ],
            format="csr",
        )
        matrix.eliminate_zeros()
        reserve = -self._constant.span
        reserve[0] += conditions.limit
        load = sparse.csr_matrix((self._reference.balance * self._weight)[:, None] / self._load_size)
        unused = sparse.csr_matrix((load.shape[0], per_auxiliary.shape[1]))
        return ConeProgram(
            sparse.hstack([unused, self._statics, -load], format="csr"),
            self._constant.balance * self._weight,
            matrix,
            np.einsum("rck,kr->rc", components, reserve).reshape(-1, 3),
        )

    def _bounds(self, point: Iterate) -> Bounds:
        """The upper bound is the work equation of the mechanism."""
        moments = np.einsum("rck,rc->kr", self._components, point.flow.reshape(-1, 6))
        motion = -point.motion * self._weight
        work, steady_work = (
            motion @ load.balance + np.vdot(moments, load.span) for load in (self._reference, self._constant)
        )
        upper = float((moments[0] @ self._conditions.limit - steady_work) / work)
        lower = float(point.unknowns[-1] / self._load_size) if point.unknowns[-1] > 100 * TOLERANCE else 0.0
        t, flow = _two_points(moments)
        which, row = np.nonzero(flow > 1e-9 * flow.max())
        forces = point.unknowns[-1 - len(self._size) : -1] * self._size
        return Bounds(
            lower, max(lower, upper), forces, motion / work, row, t[which, row], flow[which, row] / work
        )


def _two_points(moments: Array) -> tuple[Array, Array]:
    """The places (2, r) and amounts of flow that have these moments Σ flow · tᵏ (4, r): Gauss's rule."""
    mean, square, cube = moments[1:] / moments[0]
    variance = np.maximum(square - mean**2, 1e-14)
    offset = (cube - 3 * mean * square + 2 * mean**3) / (2 * variance)
    radius = np.sqrt(offset**2 + variance)
    sides = np.array([[-1.0], [1.0]])
    t = np.clip(mean + offset + sides * radius, 0, 1)
    at_an_end = np.minimum(t, 1 - t) < 1e-5
    return np.where(at_an_end, np.round(t), t), moments[0] * (1 - sides * offset / radius) / 2
