"""The rate problem of perfect plasticity: which hinges turn, and how fast."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.plastic.cholesky import GrowingCholesky
from strutwork.plastic.conditions import TOUCHING, locate, value_at
from strutwork.plastic.elasticity import Elasticity, ElasticResponse
from strutwork.plastic.sites import Sites

# A motion is a mechanism when it stores less than this share of the energy that its hinges would store
# in clamped members. Being an energy, it is the square of the error in the motion.
MECHANISM_TOLERANCE = 1e-13
# Below this share, the Schur complement has lost too many digits and the energy is computed instead.
SCHUR_TOLERANCE = 1e-4
# A hinge whose part in a motion is below this share of the largest takes no part in it.
FLOW_TOLERANCE = 1e-7
REFINEMENTS = 12
# A rate that has not been refined counts only if it is this many times the noise; more near a mechanism.
_CLEARLY = 10.0
_CLEARLY_IF_SOFT = 1e3
# Beyond this many sites that do not flow, they are forgotten.
_MAX_IDLE_SITES = 500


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
        self._conditions = elasticity.frame.conditions
        self._sites = Sites(elasticity)
        self._factor = GrowingCholesky()
        # The sites that flow, with their rates in the sites' own scale, and any slack that they have gained.
        self._active: Indices = np.empty(0, int)
        self._rates: Array = np.empty(0)
        self._slack: Array = np.empty(0)
        # Of every site: how fast the load alone would take it past its limit, and whether it can go slack.
        self._demand: Array = np.empty(0)
        self._slackens: Mask = np.empty(0, bool)
        self._soft = False

    @property
    def stations(self) -> Indices:
        return self._sites.stations[self._active]

    @property
    def rates(self) -> Array:
        """The flow at each of the `stations`, per unit of load factor."""
        return self._rates * self._sites.scale[self._active]

    def load(self, elastic: ElasticResponse) -> None:
        """Take up a new pattern of load, given as the frame's elastic response to it."""
        self._elastic = elastic
        self._elastic_cubics = self._conditions.cubics(elastic.forces, elastic.span)
        self._survey()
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
        """The rates refined by conjugate gradients: near a mechanism the factor is too rough for less."""
        elastic = self._elastic
        active = self._active
        displacements, forces, _ = self._self_stress(self._sites.deformation(active, self._rates), self._soft)
        displacements = displacements + elastic.displacements
        forces = forces + elastic.forces
        direction = np.zeros(len(active))
        previous = 1.0
        for attempt in range(REFINEMENTS + 1):
            rate = self._conditions.cubics(forces, elastic.span)
            residual = value_at(rate, self.stations)
            error = np.abs(residual).max(initial=0)
            if error <= noise or attempt == REFINEMENTS:
                break
            self._soft = True
            residual *= self._sites.scale[active]
            change = self._factor.solve(residual)
            gain = float(change @ residual)
            direction = change + gain / previous * direction
            previous = gain
            moved, stressed, energy = self._self_stress(self._sites.deformation(active, direction), True)
            length = direction @ residual / energy
            self._rates = self._rates + length * direction
            displacements = displacements + length * moved
            forces = forces + length * stressed
        return ElasticResponse(displacements, forces, elastic.span), rate, error

    def until_taut(self) -> tuple[float, int]:
        """The rise in load factor at which a slack member carries load again, and which it is."""
        return _first_to_vanish(self._slack, -self._rates, (self._slack > 0) & (self._rates < 0))

    def advance(self, step: float) -> None:
        self._slack += step * self._rates * self._slackens[self._active]

    def close(self, index: int) -> None:
        self._remove(index)
        self._settle()

    def open(
        self, met: list[int], excess: float, reserve: Array, noise: float
    ) -> Iterator[PlasticMotion | None]:
        """Let the first of the stations `met` flow, whose condition grows at the rate `excess`.

        Then, each once and the fastest first, any other with no `reserve` (4, r) whose rate is clearly
        above the `noise`. After each comes the motion that the frame makes at a constant load, if any.
        """
        sites = self._sites
        least = noise * (_CLEARLY_IF_SOFT if self._soft else _CLEARLY)
        if len(sites) > len(self._active) + _MAX_IDLE_SITES:
            sites.keep_only(self._active)
            self._active = np.arange(len(sites))
        site = sites.numbers(met, self._soft)[0]
        self._survey()
        waiting = (sites.values(reserve) <= TOUCHING) & (sites.refined == self._soft)
        while True:
            yield self._enter(site, excess * sites.scale[site])
            waiting[site], rates = False, np.zeros(len(sites))
            idle = waiting.copy()
            rates[self._active] = self._rates
            idle[self._active] = False
            (others,) = idle.nonzero()
            growth = (self._demand[others] - sites.relief[others] @ rates) / sites.scale[others]
            if not (excess := growth.max(initial=0.0)) > least:
                return
            site = others[growth.argmax()]

    def _enter(self, site: int, excess: float) -> PlasticMotion | None:
        """Let a site flow, closing those that it unloads."""
        sites = self._sites
        relief = self._sites.relief[site]
        free_motion = None
        slack = 0.0
        rate = 0.0
        while True:
            column = self._factor.forward(relief[self._active])
            exchange = self._factor.backward(column)
            pivot = float(relief[site] - column @ column)
            size = float(1 + exchange @ exchange)
            if pivot < SCHUR_TOLERANCE * size:
                moving = _joined(self._active, site)
                flow = _joined(-exchange, 1.0)
                displacements, _, pivot = self._self_stress(sites.deformation(moving, flow), self._soft)
            reversing = exchange > FLOW_TOLERANCE * size**0.5
            reserve, blocking = _first_to_vanish(self._rates, exchange, reversing & (self._slack <= 0))
            if pivot > MECHANISM_TOLERANCE * size and excess <= reserve * pivot:
                break
            if reserve < np.inf:
                self._rates = self._rates - reserve * exchange
                rate = rate + reserve
                excess = excess - reserve * pivot
            else:
                reserve, blocking = _first_to_vanish(self._slack, exchange, reversing)
                endless, travel = (False, reserve) if reserve < np.inf else (True, 1.0)
                free_motion = PlasticMotion(
                    sites.stations[moving],
                    travel * flow * sites.scale[moving],
                    travel * displacements,
                    endless,
                )
                if endless:
                    self._rates = self._factor.solve(self._demand[self._active])
                    return free_motion
                self._slack -= reserve * exchange * self._slackens[self._active]
                slack = reserve * self._slackens[site]
                excess = 0.0
            self._remove(blocking)

        self._factor.append(column, pivot)
        self._active, self._slack = _joined(self._active, site), _joined(self._slack, slack)
        # Near a mechanism, rates solved afresh can be wrong even in sign; these build on refined ones.
        self._rates = _joined(self._rates - excess / pivot * exchange, rate + excess / pivot)
        if free_motion:
            self._settle()
        return free_motion

    def _survey(self) -> None:
        self._demand = self._sites.values(self._elastic_cubics) * self._sites.scale
        self._slackens = self._conditions.limit[locate(self._sites.stations)[0]] == 0

    def _settle(self) -> None:
        """Solve for the rates afresh, and close the hinges that would turn backwards."""
        self._rates = self._factor.solve(self._demand[self._active])
        while (backwards := self._most_backwards()) is not None:
            self._remove(backwards)
            self._rates = self._factor.solve(self._demand[self._active])

    def _most_backwards(self) -> int | None:
        backwards = np.where(self._slack > 0, 0, -self._rates)
        turning = len(backwards) and backwards.max() > FLOW_TOLERANCE * np.abs(self._rates).max()
        return int(backwards.argmax()) if turning else None

    def _remove(self, index: int) -> None:
        self._factor.remove(index)
        keep = np.arange(len(self._active)) != index
        self._active, self._rates, self._slack = self._active[keep], self._rates[keep], self._slack[keep]


def _first_to_vanish(amounts: Array, speeds: Array, falls: Mask) -> tuple[float, int]:
    """When the first of the amounts that fall, at these speeds, reaches zero; and which it is."""
    if not len(falling := falls.nonzero()[0]):
        return np.inf, -1
    times = np.maximum(amounts[falling], 0) / speeds[falling]
    first = times.argmin()
    return float(times[first]), int(falling[first])


def _joined(values: np.ndarray, last: float) -> np.ndarray:
    return np.concatenate((values, (last,)))
