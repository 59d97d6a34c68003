"""The hinge-by-hinge method: from one yield event to the next, in a straight line."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.plastic.conditions import GRID, is_curved, next_yield, value_at
from strutwork.plastic.elasticity import Elasticity
from strutwork.plastic.flow import Flow, PlasticMotion
from strutwork.structure import Loading

# Rates below this share of those that the load causes at first are rounding errors.
NOISE = 1e-9
# A rise below this share of the load factor is none.
STANDSTILL = 1e-12
# No step is taken whose rounding errors could carry a force this far past its surface.
DRIFT = 1e-4


@dataclass(frozen=True)
class Stage:
    """The frame at the end of a straight stretch of its history.

    `flow` is what the stations `flowing` did over the stretch, and `met` are those that yield at its end.
    `reserve` holds the cubics of what is left to each limit.
    """

    load_factor: float
    displacements: Array
    forces: Array
    reserve: Array
    flowing: Indices
    flow: Array
    met: Indices


class Tracer:
    """An elastic, perfectly plastic frame, to which loads are applied one after another."""

    def __init__(self, elasticity: Elasticity) -> None:
        frame = elasticity.frame
        self._elasticity, self._flow = elasticity, Flow(elasticity)
        self._conditions = conditions = frame.conditions
        self._displacements = np.zeros(frame.structure.freedoms.size)
        self._forces = np.zeros(frame.diagonal_stiffness.size)
        self._span = np.zeros((4, len(conditions)))
        self._room = self._span.copy()
        self._room[0] = conditions.limit
        self.mechanism: PlasticMotion | None = None

    def apply(self, loading: Loading, until: float = np.inf) -> Iterator[Stage]:
        """Raise the factor on a load from zero, to `until` or to a `mechanism`.

        With neither end in reach, the stages stop at the last event.
        """
        elastic, intensity = self._elasticity.under(loading)
        flow = self._flow
        flow.load(elastic)
        curved = np.flatnonzero(is_curved(elastic.span) | is_curved(self._span))
        load_factor = 0.0
        tried: set[bytes] = set()
        for _ in range(100 + 20 * len(self._conditions) + 4 * GRID * len(curved)):
            response, rate, error = flow.response(NOISE * intensity)
            noise = 10 * max(NOISE * intensity, error)
            to_taut, taut = flow.until_taut()
            step, met = next_yield(self._room, rate, curved, noise, min(to_taut, until - load_factor))
            if np.isinf(step):
                return
            if error > NOISE * intensity and step * noise > DRIFT:
                break
            arrived = step >= until - load_factor
            load_factor = until if arrived else load_factor + step
            self._displacements = self._displacements + step * response.displacements
            self._forces = self._forces + step * response.forces
            self._room = self._room - step * rate
            flow.advance(step)
            yield self._stage(load_factor, flow.stations, step * flow.rates, met)
            if arrived:
                self._span = self._span + until * elastic.span
                return
            if not len(met):
                flow.close(taut)
                continue
            if step > STANDSTILL * load_factor:
                tried.clear()
            if (attempt := np.append(np.sort(flow.stations), met[0]).tobytes()) in tried:
                break
            tried.add(attempt)
            motion, endless = flow.open(met[0], value_at(rate, met[:1])[0])
            if endless:
                self.mechanism = motion
                return
            if motion:
                tried.clear()
                self._displacements = self._displacements + motion.displacements
                yield self._stage(load_factor, motion.stations, motion.flow, met[:0])
        raise AnalysisError(
            message("The frame is so near a mechanism that rounding errors hide the next hinge.")
        )

    def _stage(self, load_factor: float, flowing: Indices, flow: Array, met: Indices) -> Stage:
        return Stage(load_factor, self._displacements, self._forces, self._room, flowing, flow, met)
