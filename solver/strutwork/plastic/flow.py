"""Which hinges turn, and how fast: the rate problem of perfect plasticity."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from strutwork.arrays import Array, Indices
from strutwork.plastic.cholesky import GrowingCholesky
from strutwork.plastic.conditions import GRID, evaluate, locate, value_at
from strutwork.plastic.elasticity import Elasticity, ElasticResponse

# A motion is a mechanism when it stores less than this share of the energy that its hinges would store
# in clamped members. Being an energy, it is the square of the error in the motion.
MECHANISM_TOLERANCE = 1e-13
# Below this share, the Schur complement has lost too many digits and the energy is computed instead.
SCHUR_TOLERANCE = 1e-4
# A hinge whose part in a motion is below this share of the largest takes no part in it.
FLOW_TOLERANCE = 1e-7
REFINEMENTS = 12
# Hinges at their limit close and open again and again, so self-stresses are kept, up to this many numbers.
_CACHED_NUMBERS = 4_000_000


@dataclass(frozen=True)
class PlasticMotion:
    """Plastic flow at some stations, and the displacements that go with it. A mechanism is `endless`."""

    stations: Indices
    flow: Array
    displacements: Array
    endless: bool


class _Site(NamedTuple):
    """A station's normal, `scale`d to unit energy; its basic forces; and what that flow causes."""

    normal: Array
    columns: Indices
    scale: float
    slackens: bool
    self_stress: Array


class Flow:
    """The stations that flow, kept so that no force leaves its surface and no hinge turns backwards.

    This is a linear complementarity problem in the flow rates, whose matrix holds the self-stress that
    each hinge causes at the others. It is solved by the dual active-set method of Goldfarb and Idnani, so
    that the elastic stiffness is factorised once and never changed. Slack members flow too, but take up
    their slack again before they carry load.
    """

    def __init__(self, elasticity: Elasticity) -> None:
        self._self_stress = elasticity.self_stress
        self._conditions = conditions = elasticity.frame.conditions
        self._diagonal_stiffness = elasticity.frame.diagonal_stiffness.ravel()
        self._factor = GrowingCholesky()
        self.stations: Indices = np.empty(0, int)
        # Each active station's normal, scaled to unit energy, and the basic forces that it applies to.
        self._scale = np.empty(0)
        self._normals = np.empty((0, conditions.shape[1]))
        self._columns = np.empty((0, conditions.shape[1]), int)
        self._demand = np.empty(0)
        self._rates: Array = np.empty(0)
        self._slack = np.empty(0)
        self._slackens = np.empty(0, bool)
        self._soft = False
        self._sites: dict[tuple[int, bool], _Site] = {}

    @property
    def rates(self) -> Array:
        """The flow at each active station, per unit of load factor."""
        return self._rates * self._scale

    def load(self, elastic: ElasticResponse) -> None:
        """Take up a new pattern of load, given as the frame's elastic response to it."""
        self._elastic = elastic
        self._elastic_cubics = self._conditions.cubics(elastic.forces, elastic.span)
        self._demand = value_at(self._elastic_cubics, self.stations) * self._scale
        self._settle()

    def response(self, noise: float) -> tuple[ElasticResponse, Array, float]:
        """The response to a unit of load factor, the cubics of its conditions' rates, and their error.

        The flowing stations' rates should vanish, so they measure the error. It is refined to `noise`.
        """
        while True:
            response, rate, error = self._refined(noise)
            if error > noise or (backwards := self._most_backwards()) is None:
                return response, rate, error
            self._remove(backwards)

    def _refined(self, noise: float) -> tuple[ElasticResponse, Array, float]:
        """By conjugate gradients: near a mechanism the factor is too rough for plain refinement."""
        elastic = self._elastic
        displacements, forces, _ = self._self_stress(self._deformation(self._rates), self._soft)
        displacements, forces = displacements + elastic.displacements, forces + elastic.forces
        direction, previous = np.zeros(len(self.stations)), 1.0
        for attempt in range(REFINEMENTS + 1):
            rate = self._conditions.cubics(forces, elastic.span)
            residual = value_at(rate, self.stations)
            error = np.abs(residual).max(initial=0)
            if error <= noise or attempt == REFINEMENTS:
                break
            self._soft = True
            residual *= self._scale
            change = self._factor.solve(residual)
            gain = float(change @ residual)
            direction, previous = change + gain / previous * direction, gain
            moved, stressed, energy = self._self_stress(self._deformation(direction), True)
            length = direction @ residual / energy
            self._rates = self._rates + length * direction
            displacements, forces = displacements + length * moved, forces + length * stressed
        return ElasticResponse(displacements, forces, elastic.span), rate, error

    def until_taut(self) -> tuple[float, int]:
        """The rise in load factor at which a slack member carries load again, and which it is."""
        return _first_to_vanish(self._slack, np.where(self._slack > 0, -self._rates, 0))

    def advance(self, step: float) -> None:
        self._slack += step * self._rates * self._slackens

    def close(self, index: int) -> None:
        self._remove(index)
        self._settle()

    def open(self, station: int, excess: float | None = None, noise: float = 0.0) -> PlasticMotion | None:
        """Let a station flow whose condition grows at the rate `excess`, closing those that it unloads.

        Returns the motion that the frame makes at a constant load, if any. Without `excess` that rate is
        worked out, less exactly, and nothing happens unless it is above `noise`.
        """
        normal, columns, scale, slackens, self_stress = self._site(station)
        row, index = divmod(station, GRID + 1)
        demand = float(evaluate(self._elastic_cubics[:, row], index / GRID)) * scale
        if excess is not None:
            excess *= scale
        # By reciprocity, what the flowing stations do to this one is what it would do to them.
        elif (excess := demand - float(self._relief(self_stress) @ self._rates)) <= noise * scale:
            return None
        free_motion, slack, rate = None, 0.0, 0.0
        while True:
            column = self._factor.forward(self._relief(self_stress))
            exchange = self._factor.backward(column)
            pivot = float(-normal @ self_stress[columns] - column @ column)
            size = 1 + exchange @ exchange
            if pivot < SCHUR_TOLERANCE * size:
                motion = self._deformation(-exchange)
                motion[columns] += normal
                displacements, _, pivot = self._self_stress(motion, self._soft)
            reversing = np.where(exchange > FLOW_TOLERANCE * np.sqrt(size), exchange, 0)
            reserve, blocking = _first_to_vanish(self._rates, reversing * (self._slack <= 0))
            if pivot > MECHANISM_TOLERANCE * size and excess <= reserve * pivot:
                break
            if np.isfinite(reserve):
                self._rates = self._rates - reserve * exchange
                rate, excess = rate + reserve, excess - reserve * pivot
            else:
                reserve, blocking = _first_to_vanish(self._slack, reversing)
                travel = reserve if np.isfinite(reserve) else 1.0
                flow = np.append(-exchange * self._scale, scale)
                free_motion = PlasticMotion(
                    np.append(self.stations, station),
                    travel * flow,
                    travel * displacements,
                    bool(np.isinf(reserve)),
                )
                if free_motion.endless:
                    self._rates = self._factor.solve(self._demand)
                    return free_motion
                self._slack -= reserve * exchange * self._slackens
                slack, excess = reserve * slackens, 0.0
            self._remove(blocking)

        self._factor.append(column, pivot)
        self.stations, self._scale = _joined(self.stations, station), _joined(self._scale, scale)
        self._normals, self._columns = _joined(self._normals, normal), _joined(self._columns, columns)
        self._slack, self._slackens = _joined(self._slack, slack), _joined(self._slackens, slackens)
        self._demand = _joined(self._demand, demand)
        # Near a mechanism, rates solved afresh can be wrong even in sign; these build on refined ones.
        self._rates = _joined(self._rates - excess / pivot * exchange, rate + excess / pivot)
        if free_motion:
            self._settle()
        return free_motion

    def _site(self, station: int) -> _Site:
        if (key := (station, self._soft)) not in self._sites:
            if len(self._sites) * self._diagonal_stiffness.size > _CACHED_NUMBERS:
                del self._sites[next(iter(self._sites))]
            row, t = locate(np.array([station]))
            normal, columns = self._conditions.normals(row, t)[0], self._conditions.columns(row)[0]
            scale = (normal**2 @ self._diagonal_stiffness[columns]) ** -0.5
            own = np.zeros(self._diagonal_stiffness.size)
            own[columns] = normal * scale
            slackens = self._conditions.limit[row[0]] == 0
            self._sites[key] = _Site(
                own[columns], columns, scale, slackens, self._self_stress(own, self._soft)[1]
            )
        return self._sites[key]

    def _relief(self, self_stress: Array) -> Array:
        """How far a self-stress takes each flowing station back from its limit."""
        return -np.einsum("sb,sb->s", self._normals, self_stress.take(self._columns))

    def _settle(self) -> None:
        """Solve for the rates afresh, and close the hinges that would turn backwards."""
        self._rates = self._factor.solve(self._demand)
        while (backwards := self._most_backwards()) is not None:
            self._remove(backwards)
            self._rates = self._factor.solve(self._demand)

    def _most_backwards(self) -> int | None:
        backwards = np.where(self._slack > 0, 0, -self._rates)
        turning = len(backwards) and backwards.max() > FLOW_TOLERANCE * np.abs(self._rates).max()
        return int(backwards.argmax()) if turning else None

    def _remove(self, index: int) -> None:
        self._factor.remove(index)
        keep = np.arange(len(self.stations)) != index
        self.stations, self._scale, self._slack = self.stations[keep], self._scale[keep], self._slack[keep]
        self._normals, self._columns = self._normals.compress(keep, 0), self._columns.compress(keep, 0)
        self._demand, self._rates, self._slackens = (
            self._demand[keep],
            self._rates[keep],
            self._slackens[keep],
        )

    def _deformation(self, flow: Array) -> Array:
        weights = (self._normals * flow[:, None]).ravel()
        return np.asarray(np.bincount(self._columns.ravel(), weights, self._diagonal_stiffness.size), float)


def _first_to_vanish(amounts: Array, speeds: Array) -> tuple[float, int]:
    """When the first of the amounts that fall at these speeds reaches zero, and which it is."""
    (falling,) = (speeds > 0).nonzero()
    if not len(falling):
        return np.inf, -1
    times = np.maximum(amounts[falling], 0) / speeds[falling]
    first = times.argmin()
    return float(times[first]), int(falling[first])


def _joined(rows: np.ndarray, last: ArrayLike) -> np.ndarray:
    return np.concatenate((rows, np.asarray(last)[None]))
