"""The hinge-by-hinge method: from one yield event to the next, in a straight line."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.monitor import Monitor
from strutwork.plastic.conditions import GRID, highest, is_curved, locate, next_yield, value_at
from strutwork.plastic.elasticity import Elasticity
from strutwork.plastic.flow import Flow, PlasticMotion
from strutwork.structure import Loading

# Rates below this share of those that the load causes at first are rounding errors.
NOISE = 1e-9
# A rise below this share of the load factor is none.
STANDSTILL = 1e-12
# No step is taken whose rounding errors could carry a force this far past its surface.
DRIFT = 1e-4


class LostInRounding(ArithmeticError):
    """The frame is so near a mechanism that rounding errors hide the next hinge."""


@dataclass(frozen=True)
class Stage:
    """The frame at the end of a straight stretch of its history.

    `flow` is what the stations `flowing` did over the stretch, and `met` are those that yield at its end.
    """

    load_factor: float
    displacements: Array
    forces: Array
    flowing: Indices
    flow: Array
    met: Indices


class Tracer:
    """An elastic, perfectly plastic frame, to which loads are applied one after another."""

    def __init__(self, elasticity: Elasticity, monitor: Monitor | None = None) -> None:
        frame = elasticity.frame
        self._elasticity = elasticity
        self._flow = Flow(elasticity)
        self._monitor = monitor or Monitor()
        self._conditions = conditions = frame.conditions
        self._displacements = np.zeros(frame.structure.freedoms.size)
        self._forces = np.zeros(frame.diagonal_stiffness.size)
        self._span = np.zeros((4, len(conditions)))
        self._reserve = self._span.copy()
        self._reserve[0] = conditions.limit
        # The cubics of the conditions as they would be without flow: under the earlier loads, and per
        # unit of the present one.
        self._steady: Array = self._span.copy()
        self._growing: Array = self._span.copy()
        self._load_factor = 0.0
        self.mechanism: PlasticMotion | None = None

    def apply(self, loading: Loading, until: float = np.inf) -> Iterator[Stage]:
        """Raise the factor on a load from zero, to `until` or to a `mechanism`.

        With neither end in reach, the stages stop at the last event. Raises LostInRounding.
        """
        elastic, intensity = self._elasticity.under(loading)
        flow = self._flow
        flow.load(elastic)
        curved = np.flatnonzero(is_curved(elastic.span) | is_curved(self._span))
        self._steady = self._steady + self._load_factor * self._growing
        self._growing = self._conditions.cubics(elastic.forces, elastic.span)
        self._load_factor = 0.0
        tried: set[bytes] = set()
        for _ in range(100 + 20 * len(self._conditions) + 4 * GRID * len(curved)):
            response, rate, error = flow.response(NOISE * intensity)
            noise = 10 * max(NOISE * intensity, error)
            to_taut, taut = flow.until_taut()
            to_end = until - self._load_factor
            step, met = next_yield(self._reserve, rate, curved, noise, min(to_taut, to_end))
            if np.isinf(step):
                return
            if error > NOISE * intensity and step * noise > DRIFT:
                break
            self._load_factor = until if step >= to_end else self._load_factor + step
            self._displacements = self._displacements + step * response.displacements
            self._forces = self._forces + step * response.forces
            self._reserve = self._reserve - step * rate
            flow.advance(step)
            yield self._stage(flow.stations, step * flow.rates, met)
            if step >= to_end:
                self._span = self._span + until * elastic.span
                return
            if not len(met):
                flow.close(taut)
                continue
            if step > STANDSTILL * self._load_factor:
                tried.clear()
            if (attempt := np.append(np.sort(flow.stations), met[0]).tobytes()) in tried:
                break
            tried.add(attempt)
            for motion in self._open(met, value_at(rate, met[:1])[0], noise):
                tried.clear()
                self._displacements = self._displacements + motion.displacements
                yield self._stage(motion.stations, motion.flow, met[:0])
            if self.mechanism:
                return
        raise LostInRounding

    def bounds(self) -> tuple[float, float]:
        """The lower and upper bounds on the collapse factor, once there is a `mechanism`.

        The upper is that mechanism's work equation. The lower is the load reached, scaled down until no
        force passes its surface anywhere.
        """
        assert self.mechanism
        stations = self.mechanism.stations
        flow = self.mechanism.flow
        limit = self._conditions.limit
        # Any forces in equilibrium with a load do its work on the hinges, and the elastic ones are such.
        steady, growing = (float(flow @ value_at(each, stations)) for each in (self._steady, self._growing))
        if not growing > 0:
            return 0.0, np.inf
        upper = (float(flow @ limit[locate(stations)[0]]) - steady) / growing
        excess = float(highest(-self._reserve[:, limit > 0]).max(initial=0))
        lower = (self._load_factor - excess * max(steady, 0) / growing) / (1 + excess)
        return float(min(lower, upper)), float(max(lower, upper))

    def _open(self, met: Indices, excess: float, noise: float) -> Iterator[PlasticMotion]:
        """Open the stations that yield together, and give each motion that slack members then allow.

        `excess` is the rate of the first. Of the others, one in each element is tried now, and the next
        stage finds any that this misses. Mechanisms that form together are added up.
        """
        by_element: dict[int, int] = {}
        for element, station in zip(
            self._conditions.element[locate(met)[0]].tolist(), met.tolist(), strict=True
        ):
            by_element.setdefault(element, station)
        mechanisms = []
        for motion in self._flow.open(list(by_element.values()), excess, self._reserve, noise):
            if self._monitor.cancelled:
                return
            if motion and motion.endless:
                mechanisms.append(motion)
            elif motion:
                yield motion
        if mechanisms:
            self.mechanism = _together(mechanisms)

    def _stage(self, flowing: Indices, flow: Array, met: Indices) -> Stage:
        return Stage(self._load_factor, self._displacements, self._forces, flowing, flow, met)


def _together(mechanisms: Sequence[PlasticMotion]) -> PlasticMotion:
    """The sum of the mechanisms, each with a greatest flow of 1."""
    weights = [1 / each.flow.max() for each in mechanisms]
    stations, place = np.unique(np.concatenate([each.stations for each in mechanisms]), return_inverse=True)
    flow = np.concatenate([weight * each.flow for weight, each in zip(weights, mechanisms, strict=True)])
    displacements = np.array(weights) @ np.array([each.displacements for each in mechanisms])
    return PlasticMotion(stations, np.asarray(np.bincount(place, flow), float), displacements, endless=True)
