"""The yield conditions along every member, and the search for the next one to be met."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from scipy import sparse

from strutwork.arrays import Array, Indices, Mask

# A hinge follows the peak moment over at most this many intervals of a piece.
GRID = 256
# Between the stations that count, a force passes its surface by at most this share. The flatter a diagram
# is, the fewer they are, so that a hinge does not creep along it in hundreds of events.
OVERSHOOT = 1e-4
_LONGEST_STRIDE = GRID // 4
# How near to its limit a condition counts as met.
TOUCHING = 1e-7


@dataclass(frozen=True)
class YieldConditions:
    """One facet of a yield surface over one smooth piece of an element, in each of r rows.

    Row i holds where `gradient[i] @ (N, M, M_minor, T) <= limit[i]`. Its value along the piece is a cubic in
    t from 0 to 1: a straight line from the basic forces, and the part of the span loads. A limit of zero is
    the slack side of a tension-only or compression-only member. A *station* is one of the GRID + 1
    points of a row, numbered through all rows.
    """

    element: Indices
    extent: Array  # (r, 2): where the piece starts and ends, as fractions of the element
    gradient: Array  # (r, 4)
    limit: Array
    shape: tuple[int, int]  # of the basic forces

    def __len__(self) -> int:
        return len(self.element)

    def position(self, row: Indices, t: Array) -> Array:
        """The fraction of its element at which each point lies."""
        start, stop = self.extent.take(row, axis=0).T
        return start * (1 - t) + stop * t

    def normals(self, row: Indices, t: Array) -> Array:
        """The gradients (k, b) with respect to the basic forces, which are also the directions of flow."""
        return basic_normals(self.gradient[row], self.position(row, t))[:, : self.shape[1]]

    def columns(self, row: Indices) -> Indices:
        """Where the basic forces of each row's element stand (k, b) among all of them."""
        return self.element[row, None] * self.shape[1] + np.arange(self.shape[1])

    def matrix(self, row: Indices, t: Array) -> sparse.csr_matrix:
        """The normals as sparse rows over all basic forces."""
        count, size = self.shape
        entries = self.normals(row, t).ravel(), self.columns(row).ravel(), np.arange(len(row) + 1) * size
        matrix = sparse.csr_matrix(entries, shape=(len(row), count * size))
        matrix.eliminate_zeros()
        return matrix

    @cached_property
    def _ends(self) -> sparse.csr_matrix:
        return self.matrix(np.tile(np.arange(len(self)), 2), np.repeat([0.0, 1.0], len(self)))

    def cubics(self, forces: Array, span: Array) -> Array:
        """The coefficients (4, r) of each row, from the basic forces and the span loads' coefficients."""
        start, end = (self._ends @ forces.ravel()).reshape(2, -1)
        cubics = span.copy()
        cubics[0] += start
        cubics[1] += end - start
        return cubics


def basic_normals(gradient: Array, position: Array) -> Array:
    """Gradients in a section's N, M, M_minor and perhaps T, as gradients (..., 6) in the basic forces."""
    normals = np.zeros((*gradient.shape[:-1], 6))
    normals[..., 0] = gradient[..., 0]
    normals[..., 1:5:2] = gradient[..., 1:3] * (1 - position[..., None])
    normals[..., 2:5:2] = gradient[..., 1:3] * position[..., None]
    normals[..., 5:] = gradient[..., 3:] if gradient.shape[-1] > 3 else 0
    return normals


def locate(stations: Indices) -> tuple[Indices, Array]:
    """The row of each station, and its t."""
    row = stations // (GRID + 1)
    return row, (stations - row * (GRID + 1)) / GRID


def evaluate(cubics: Array, t: Array | float) -> Array:
    return cubics[0] + t * (cubics[1] + t * (cubics[2] + t * cubics[3]))


def value_at(cubics: Array, stations: Indices) -> Array:
    row, t = locate(stations)
    return evaluate(cubics.take(row, axis=1), t)


def peak_position(cubics: Array) -> Array:
    """The t of each cubic's local maximum; an end of the piece where it has none inside."""
    _, linear, square, cube = cubics
    with np.errstate(all="ignore"):
        root = np.sqrt(square**2 - 3 * linear * cube)
        t = np.where(square < 0, linear / (root - square), -(root + square) / (3 * cube))
    return np.fmin(np.fmax(t, 0), 1)


def highest(cubics: Array) -> Array:
    """The greatest value of each cubic on its piece."""
    return np.maximum(np.maximum(cubics[0], cubics.sum(axis=0)), evaluate(cubics, peak_position(cubics)))


def is_curved(span: Array) -> Mask:
    """The rows that these span loads bend so that a peak may stand inside the piece."""
    return (span[2] < 0) | (span[2] + 3 * span[3] < 0)


def next_yield(
    reserve: Array, rate: Array, curved: Indices, noise: float, reach: float = np.inf
) -> tuple[float, Indices]:
    """How far the load can rise before a condition is met, and the stations that then meet theirs.

    `reserve` and `rate` are cubics (4, r): what is left to each limit, and how fast it goes. Rates below
    `noise` count as zero. The first of the stations is the one that stops the load, and there is none if
    `reach` stops it sooner.
    """
    if not len(curved):
        return _next_yield(reserve, rate, curved, np.empty(0), noise, reach)
    strides = _strides(reserve[:, curved])
    step, met = _next_yield(reserve, rate, curved, strides, noise, reach)
    finer = np.minimum(strides, _strides((reserve - step * rate)[:, curved]) if step < np.inf else 1)
    return _next_yield(reserve, rate, curved, finer, noise, reach) if (finer < strides).any() else (step, met)


@lru_cache(maxsize=4)
def _end_stations(rows: int) -> Indices:
    """The first of each row, and then the last of each."""
    return np.add.outer([0, GRID], np.arange(rows) * (GRID + 1)).ravel()


def _strides(cubics: Array) -> Array:
    """The stride between the stations that count on each row: 1, 2, 4 and so on."""
    bend = np.maximum(np.abs(2 * cubics[2]), np.abs(2 * cubics[2] + 6 * cubics[3]))
    # Over an interval h, a curve leaves its chord by bend · h² / 8.
    allowed = GRID * np.sqrt(8 * OVERSHOOT / (bend + 1e-30))
    return 2 ** np.floor(np.log2(np.clip(allowed, 1, _LONGEST_STRIDE)))


def _next_yield(
    reserve: Array, rate: Array, curved: Indices, strides: Array, noise: float, reach: float
) -> tuple[float, Indices]:
    left = np.concatenate([reserve[0], reserve.sum(axis=0)])
    speed = np.concatenate([rate[0], rate.sum(axis=0)])
    rising = np.flatnonzero(speed > noise)
    stations = _end_stations(reserve.shape[1])[rising]
    left = left[rising]
    speed = speed[rising]
    step = (left / speed).min(initial=np.inf)

    # Dinkelbach's iteration: where a row peaks after a trial step, it yields at a shorter one.
    reserve = reserve[:, curved]
    rate = rate[:, curved]
    while len(curved) and step > 0:
        peak = peak_position(rate - reserve / step) * GRID / strides
        index = np.stack([np.floor(peak), np.ceil(peak)]) * strides
        peak_left = evaluate(reserve, index / GRID)
        peak_speed = evaluate(rate, index / GRID)
        inside = (peak_speed > noise) & (index > 0) & (index < GRID)
        stations = np.concatenate([stations, (curved * (GRID + 1) + index.astype(int))[inside]])
        left = np.concatenate([left, peak_left[inside]])
        speed = np.concatenate([speed, peak_speed[inside]])
        trial = step
        step = (left / speed).min(initial=np.inf)
        if step >= trial:
            break

    step = max(step, 0.0)
    if step > reach or np.isinf(step):
        return reach, stations[:0]
    beyond = step * speed - left
    met = np.flatnonzero(beyond >= -TOUCHING)
    # Of those that meet their limit together, the fastest goes first.
    order = np.lexsort((-speed[met], beyond[met] < -1e-13 * (1 + step * speed[met])))
    return step, stations[met[order]]
