"""How a load varies in time. Each function is zero before time zero."""

import itertools
import os
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.model.kinds import Count, ListOf, Quantity, Text, positive
from strutwork.model.location import Location
from strutwork.model.records import Record, Tagged, entry
from strutwork.text.time_records import read_record
from strutwork.units import ACCELERATION, TIME

# Time steps to the shortest stretch of a function that has a shape of its own.
_STEPS_PER_FEATURE = 20
# The folder of a model that may read no file: one inside a document or a stored result.
NO_FOLDER = Path(os.devnull)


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
    """Straight between its points, and zero outside them. Two points at one time make a jump.

    `read_from` is the file that the points came from, if that lay outside the model's folder.
    """

    tag = "table"

    points: tuple[tuple[float, float], ...] = entry(ListOf(ListOf(Quantity(), 2, 2), 2, limits.STEPS))
    read_from: str | None = entry(Text(), None)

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
                message(
                    "time runs backwards here, from {earlier} to {later}",
                    earlier=f"{times[back - 1]:g}",
                    later=f"{times[back]:g}",
                )
            )
        elif times[0] < 0 or times[0] == times[-1]:
            (location / "points").wrong(message("the times must not be negative, nor all the same"))


@dataclass(frozen=True, kw_only=True)
class Recorded(Record):
    """A table in a file of its own, which is read with the model."""

    tag = "record"

    file: str = entry(Text())
    step: float | None = entry(positive(TIME), None)
    unit: str | None = entry(Text(), None)
    column: int | None = entry(Count(1000), None)

    def completed(self, location: Location) -> Tabulated:
        folder = location.reading.folder
        try:
            path = self._path_from(folder)
            record = read_record(path, self.step, self.unit, self.column)
        except InputError as error:
            raise (location / "file").wrong(
                message("{file}: {reason}", file=self.file, reason=error)
            ) from None
        values = record.values / self.unit_size(record.unit, location)
        return Tabulated(
            points=tuple(zip(record.times.tolist(), values.tolist(), strict=True)),
            read_from=None if path.is_relative_to(folder.resolve()) else _without_home(path),
        )

    def _path_from(self, folder: Path) -> Path:
        """The path of the record's file, with links followed."""
        if folder == NO_FOLDER:
            raise InputError(
                message("a document or a stored result may read no other file; read the record in again")
            )
        try:
            path = Path(os.path.realpath(folder / self.file))
            is_special = path.exists() and not path.is_file()
        except (OSError, ValueError):
            raise InputError(message("this cannot be the name of a file")) from None
        # A pipe or a device might never end.
        if is_special:
            raise InputError(message("this is not an ordinary file"))
        return path

    def unit_size(self, unit: str | None, location: Location) -> float:
        if unit:
            raise location.wrong(
                message("the record is an acceleration in {unit}; give it under 'ground'", unit=unit)
            )
        return 1.0


@dataclass(frozen=True, kw_only=True)
class RecordedAcceleration(Recorded):
    def unit_size(self, unit: str | None, location: Location) -> float:
        if not unit:
            raise (location / "unit").wrong(
                message('is missing, and the file does not say it: give "g" or "m/s2"')
            )
        return location.reading.units.si(ACCELERATION)


def _without_home(path: Path) -> str:
    home = Path(os.path.realpath(os.path.expanduser("~")))  # noqa: PTH111, which raises for a user with no home
    return str("~" / path.relative_to(home) if path.is_relative_to(home) else path)


_SHAPES = (Step, Ramp, Triangle, Sine, Tabulated)
LOAD_FUNCTION = Tagged("kind", (*_SHAPES, Recorded))
GROUND_FUNCTION = Tagged("kind", (*_SHAPES, RecordedAcceleration))
