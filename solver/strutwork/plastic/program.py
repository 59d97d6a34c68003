"""The static theorem as a sparse linear program, whose dual is the collapse mechanism."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from strutwork.arrays import Array, Indices, Mask
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.plastic.conditions import YieldConditions, evaluate, is_curved

GAP = 1e-6
PARTS = 8
ROUNDS = 12
# A load that can grow to this many times the capacity of the sections is carried by what never yields.
ENDLESS = 1e7


@dataclass(frozen=True)
class Demand:
    """What a load asks: the right side of the equations of statics, and its cubics (4, r) in the spans."""

    balance: Array
    span: Array


@dataclass(frozen=True)
class Bounds:
    """Forces that carry the `lower` load factor, and a mechanism that collapses under the `upper` one.

    The mechanism has a `motion` for each equation of statics, and a `flow` at each point (`row`, `t`) of the
    yield conditions. The reference load does unit work on it.
    """

    lower: float
    upper: float
    forces: Array
    motion: Array
    row: Indices
    t: Array
    flow: Array


@dataclass(frozen=True)
class _Intervals:
    """Stretches of the curved conditions.

    A cubic stays below its Bézier control points, so limiting those is safe everywhere between.
    """

    row: Indices
    start: Array
    length: Array

    def split(self, which: Mask) -> "_Intervals":
        parts = np.where(which, PARTS, 1)
        place = np.arange(parts.sum()) - np.repeat(parts.cumsum() - parts, parts)
        length = np.repeat(self.length / parts, parts)
        return _Intervals(np.repeat(self.row, parts), np.repeat(self.start, parts) + place * length, length)

    def control_points(self) -> tuple[Indices, Array]:
        """The row and t of every interval's first inner control point, then of every second one."""
        return np.tile(self.row, 2), (self.start + np.array([[1 / 3], [2 / 3]]) * self.length).ravel()

    def control_values(self, cubics: Array) -> Array:
        cubics = cubics[:, self.row]
        slope = np.vstack([cubics[1:] * [[1], [2], [3]], np.zeros(len(self.row))])
        ends = np.stack([self.start, self.start + self.length])
        return (evaluate(cubics, ends) + evaluate(slope, ends) * [[1], [-1]] * self.length / 3).ravel()


class StaticProgram:
    """The greatest load factor for which forces exist that satisfy `statics` and the yield conditions.

    `size` gives a typical value of each basic force, by which the program is scaled.
    """

    def __init__(self, statics: sparse.csr_matrix, conditions: YieldConditions, size: Array) -> None:
        self._conditions, self._size = conditions, size
        statics = statics @ sparse.diags(size)
        largest = abs(statics).max(axis=1).toarray().ravel() if statics.shape[0] else np.empty(0)
        self._weight = 1 / np.where(largest > 0, largest, 1)
        self._statics = sparse.diags(self._weight) @ statics if len(largest) else statics
        self._intervals = _Intervals(np.empty(0, int), np.empty(0), np.empty(0))

    def solve(self, reference: Demand, constant: Demand) -> Bounds | None:
        """The bounds on the factor of `reference`, or None if it has no limit.

        The intervals are refined where they hold the load back, until the bounds meet. They are kept, so
        that a constant load which an earlier call found safe is safe from the first round.
        """
        curved = np.flatnonzero(is_curved(reference.span) | is_curved(constant.span))
        fresh, known = np.setdiff1d(curved, self._intervals.row), self._intervals
        self._intervals = _Intervals(
            np.append(known.row, fresh),
            np.append(known.start, np.zeros(len(fresh))),
            np.append(known.length, np.ones(len(fresh))),
        ).split(np.arange(len(known.row) + len(fresh)) >= len(known.row))
        for _ in range(ROUNDS):
            bounds = self._solve_once(reference, constant)
            if bounds is None or bounds.upper - bounds.lower <= GAP * bounds.upper:
                break
            cubics = self._conditions.cubics(bounds.forces, bounds.lower * reference.span + constant.span)
            row, t = self._intervals.control_points()
            control = self._intervals.control_values(cubics)
            caution = control - evaluate(cubics[:, row], t)
            holding_back = (caution > 1e-9) & (control > self._conditions.limit[row] - 1e-6)
            if not holding_back.any():
                break
            self._intervals = self._intervals.split(np.logical_or(*holding_back.reshape(2, -1)))
        return bounds

    def _solve_once(self, reference: Demand, constant: Demand) -> Bounds | None:
        conditions, intervals = self._conditions, self._intervals
        inner_row, inner_t = intervals.control_points()
        row = np.concatenate([np.tile(np.arange(len(conditions)), 2), inner_row])
        t = np.concatenate([np.repeat([0.0, 1.0], len(conditions)), inner_t])
        growing, steady = (
            np.concatenate([span[0], span.sum(axis=0), intervals.control_values(span)])
            for span in (reference.span, constant.span)
        )
        balance = reference.balance * self._weight
        load_size = max(np.abs(balance).max(initial=0), np.abs(growing).max(initial=0))
        if not load_size or not len(row):
            return None

        normals = conditions.matrix(row, t) @ sparse.diags(self._size)
        count = len(self._size)
        solution = linprog(
            np.append(np.zeros(count), -1),
            A_ub=sparse.hstack([normals, sparse.csr_matrix(growing[:, None] / load_size)]),
            b_ub=conditions.limit[row] - steady,
            A_eq=sparse.hstack([self._statics, sparse.csr_matrix(-balance[:, None] / load_size)]),
            b_eq=constant.balance * self._weight,
            bounds=np.vstack([np.tile([-np.inf, np.inf], (count, 1)), [0, ENDLESS]]),
            method="highs",
        )
        if not solution.success:
            raise AnalysisError(
                message(
                    "The linear program of the limit analysis failed: {message}", message=solution.message
                )
            )
        if solution.x[-1] > ENDLESS / 2:
            return None

        flow, motion = -solution.ineqlin.marginals, solution.eqlin.marginals * self._weight
        turning = flow > 1e-9 * flow.max()
        row, t, flow = row[turning], t[turning], flow[turning]
        # The upper bound is the work equation of the mechanism, with the true span moments at its hinges.
        work, steady_work = (
            motion @ load.balance + flow @ evaluate(load.span[:, row], t) for load in (reference, constant)
        )
        upper = float((flow @ conditions.limit[row] - steady_work) / work)
        lower = float(solution.x[-1] / load_size)
        forces = solution.x[:-1] * self._size
        return Bounds(lower, max(lower, upper), forces, motion / work, row, t, flow / work)
