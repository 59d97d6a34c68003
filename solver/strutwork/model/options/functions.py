"""How a load varies in time. Each function is zero before time zero."""

import itertools
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.model.kinds import Count, ListOf, Quantity, Text, positive
from strutwork.model.location import Location
from strutwork.model.records import Record, Tagged, entry
from strutwork.text.time_records import read_record
from strutwork.units import ACCELERATION, TIME

# Time steps to the shortest stretch of a function that has a shape of its own.
_STEPS_PER_FEATURE = 20


@dataclass(frozen=True, kw_only=True)
class Function(Record):
    def __call__(self, times: Array) -> Array:
        raise NotImplementedError

    @property
    def longest_step(self) -> float:
        """The longest time step that follows it."""
        return np.inf


@dataclass(frozen=True, kw_only=True)
class Step(Function):
    tag = "step"

    def __call__(self, times: Array) -> Array:
        return np.ones_like(times)


@dataclass(frozen=True, kw_only=True)
class Ramp(Function):
    tag = "ramp"

    rise: float = entry(positive(TIME))

    def __call__(self, times: Array) -> Array:
        return np.minimum(times / self.rise, 1)

    @property
    def longest_step(self) -> float:
        return self.rise / _STEPS_PER_FEATURE


@dataclass(frozen=True, kw_only=True)
class Triangle(Function):
    tag = "triangle"

    duration: float = entry(positive(TIME))

    def __call__(self, times: Array) -> Array:
        return np.maximum(1 - np.abs(2 * times / self.duration - 1), 0)

    @property
    def longest_step(self) -> float:
        return self.duration / 2 / _STEPS_PER_FEATURE


@dataclass(frozen=True, kw_only=True)
class Sine(Function):
    tag = "sine"

    period: float = entry(positive(TIME))

    def __call__(self, times: Array) -> Array:
        return np.sin(2 * np.pi * times / self.period)

    @property
    def longest_step(self) -> float:
        return self.period / 4 / _STEPS_PER_FEATURE


@dataclass(frozen=True, kw_only=True)
class Tabulated(Function):
    """Straight between its points, and zero outside them. Two points at one time make a jump."""

    tag = "table"

    points: tuple[tuple[float, float], ...] = entry(ListOf(ListOf(Quantity(), 2, 2), 2, limits.STEPS))

    def __call__(self, times: Array) -> Array:
        known, values = self._columns
        # A time that is past the last point by rounding alone is on it.
        return np.where(times <= known[-1] * (1 + 1e-12), np.interp(times, known, values, left=0), 0)

    @property
    def longest_step(self) -> float:
        gaps = np.diff(self._columns[0])
        return float(gaps[gaps > 0].min())

    @cached_property
    def _columns(self) -> Array:
        return np.ascontiguousarray(np.transpose(self.points))

    def check(self, location: Location) -> None:
        times = [time for time, _ in self.points]
        back = next((at for at, (one, next_) in enumerate(itertools.pairwise(times), 1) if next_ < one), None)
        if back:
            (location / "points" / back).wrong(
                f"time runs backwards here, from {times[back - 1]:g} to {times[back]:g}"
            )
        elif times[0] < 0 or times[0] == times[-1]:
            (location / "points").wrong("the times must not be negative, nor all the same")


@dataclass(frozen=True, kw_only=True)
class Recorded(Record):
    """A table in a file of its own, which is read with the model."""

    tag = "record"

    file: str = entry(Text())
    step: float | None = entry(positive(TIME), None)
    unit: str | None = entry(Text(), None)
    column: int | None = entry(Count(1000), None)

    def completed(self, location: Location) -> Tabulated:
        try:
            record = read_record(location.reading.folder / self.file, self.step, self.unit, self.column)
        except InputError as error:
            raise (location / "file").wrong(f"{self.file}: {error}") from None
        values = record.values / self.unit_size(record.unit, location)
        return Tabulated(points=tuple(zip(record.times.tolist(), values.tolist(), strict=True)))

    def unit_size(self, unit: str | None, location: Location) -> float:
        if unit:
            raise location.wrong(f"the record is an acceleration in {unit}; give it under 'ground'")
        return 1.0


@dataclass(frozen=True, kw_only=True)
class RecordedAcceleration(Recorded):
    def unit_size(self, unit: str | None, location: Location) -> float:
        if not unit:
            raise (location / "unit").wrong('is missing, and the file does not say it: give "g" or "m/s2"')
        return location.reading.units.si(ACCELERATION)


_SHAPES = (Step, Ramp, Triangle, Sine, Tabulated)
LOAD_FUNCTION = Tagged("kind", (*_SHAPES, Recorded))
GROUND_FUNCTION = Tagged("kind", (*_SHAPES, RecordedAcceleration))
