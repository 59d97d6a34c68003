"""Which hinges turn, and how fast: the rate problem of perfect plasticity."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.plastic.cholesky import GrowingCholesky
from strutwork.plastic.conditions import locate, value_at
from strutwork.plastic.elasticity import Elasticity, ElasticResponse

# A motion is a mechanism when it stores less than this share of the energy that its hinges would store
# in clamped members. Being an energy, it is the square of the error in the motion.
MECHANISM_TOLERANCE = 1e-13
# Below this share, the Schur complement has lost too many digits and the energy is computed instead.
SCHUR_TOLERANCE = 1e-4
# A hinge whose part in a motion is below this share of the largest takes no part in it.
FLOW_TOLERANCE = 1e-7
REFINEMENTS = 12


@dataclass(frozen=True)
class PlasticMotion:
    """Plastic flow at some stations, and the displacements that go with it. A mechanism is `endless`."""

    stations: Indices
    flow: Array
    displacements: Array
    endless: bool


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
        self._soft = False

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
        slack = self._conditions.limit[locate(self.stations)[0]] == 0
        self._slack += step * self._rates * slack

    def close(self, index: int) -> None:
        self._remove(index)
        self._settle()

    def open(self, station: int, excess: float | None = None, noise: float = 0.0) -> PlasticMotion | None:
        """Let a station flow whose condition grows at the rate `excess`, closing those that it unloads.

        Returns the motion that the frame makes at a constant load, if any. Without `excess` that rate is
        worked out, less exactly, and nothing happens unless it is above `noise`.
        """
        row, t = locate(np.array([station]))
        normal, columns = self._conditions.normals(row, t)[0], self._conditions.columns(row)[0]
        scale = (normal**2 @ self._diagonal_stiffness[columns]) ** -0.5
        normal = normal * scale
        own = np.zeros(self._diagonal_stiffness.size)
        own[columns] = normal
        self_stress = self._self_stress(own, self._soft)[1]
        demand = value_at(self._elastic_cubics, np.array([station]))[0] * scale
        if excess is not None:
            excess *= scale
        # By reciprocity, what the flowing stations do to this one is what it would do to them.
        elif (excess := demand - self._relief(self_stress) @ self._rates) <= noise * scale:
            return None
        free_motion, slack, rate = None, 0.0, 0.0
        while True:
            column = self._factor.forward(self._relief(self_stress))
            exchange = self._factor.backward(column)
            pivot = -normal @ self_stress[columns] - column @ column
            size = 1 + exchange @ exchange
            if pivot < SCHUR_TOLERANCE * size:
                displacements, _, pivot = self._self_stress(own - self._deformation(exchange), self._soft)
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
                self._slack -= reserve * exchange * (self._conditions.limit[locate(self.stations)[0]] == 0)
                slack, excess = reserve * (self._conditions.limit[row[0]] == 0), 0.0
            self._remove(blocking)

        self._factor.append(column, pivot)
        self.stations = np.append(self.stations, station)
        self._scale = np.append(self._scale, scale)
        self._normals = np.vstack([self._normals, normal])
        self._columns = np.vstack([self._columns, columns])
        self._demand = np.append(self._demand, demand)
        self._slack = np.append(self._slack, slack)
        # Near a mechanism, rates solved afresh can be wrong even in sign; these build on refined ones.
        self._rates = np.append(self._rates - excess / pivot * exchange, rate + excess / pivot)
        if free_motion:
            self._settle()
        return free_motion

    def _relief(self, self_stress: Array) -> Array:
        """How far a self-stress takes each flowing station back from its limit."""
        return -(self._normals * self_stress[self._columns]).sum(axis=1)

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
        self._normals, self._columns = self._normals[keep], self._columns[keep]
        self._demand, self._rates = self._demand[keep], self._rates[keep]

    def _deformation(self, flow: Array) -> Array:
        weights = (self._normals * flow[:, None]).ravel()
        return np.asarray(np.bincount(self._columns.ravel(), weights, self._diagonal_stiffness.size), float)


def _first_to_vanish(amounts: Array, speeds: Array) -> tuple[float, int]:
    """When the first of the amounts that fall at these speeds reaches zero, and which it is."""
    falling = np.flatnonzero(speeds > 0)
    if not len(falling):
        return np.inf, -1
    times = np.maximum(amounts[falling], 0) / speeds[falling]
    return float(times.min()), int(falling[times.argmin()])
