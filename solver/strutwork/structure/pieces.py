"""Polynomials along elements, in pieces that end wherever a load begins, ends or acts."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.structure.mesh import Mesh

# Places on an element that are closer than this share of its length are one place.
_SAME_PLACE = 1e-8


@dataclass(frozen=True)
class Pieces:
    """The pieces of the elements between breaks in their loads. Each element has one or more, in order.

    A polynomial is an array (pieces, ..., terms) of coefficients, the constant first, in a variable that
    runs from 0 to 1 along the piece.
    """

    element: Indices
    start: Array
    stop: Array
    """`start` and `stop` are positions along the element, from 0 to 1."""
    length: Array

    @classmethod
    def of(cls, mesh: Mesh, element: Indices, position: Array) -> Self:
        """The pieces of a mesh, with a break at each `position` along its `element`."""
        inside = (position > _SAME_PLACE) & (position < 1 - _SAME_PLACE)
        count = len(mesh.ends)
        element = np.append(np.arange(count), element[inside])
        start = np.append(np.zeros(count), position[inside])
        order = np.lexsort((start, element))
        element = element[order]
        start = start[order]
        distinct = (start == 0) | (np.diff(start, prepend=0) > _SAME_PLACE)
        element = element[distinct]
        start = start[distinct]
        stop = np.append(start[1:], 0)
        stop[stop == 0] = 1
        return cls(element, start, stop, (stop - start) * mesh.length[element])

    def __len__(self) -> int:
        return len(self.element)

    @cached_property
    def first(self) -> Indices:
        """The first piece of each element, then the number of pieces: (elements + 1,)."""
        return np.append(np.flatnonzero(self.start == 0), len(self))

    def beginning_at(self, element: Indices, position: Array) -> Indices:
        """The piece that begins at each break; at the end of an element, the first of the next."""
        return np.searchsorted(2 * self.element + self.start, 2 * element + position - 2 * _SAME_PLACE)

    def locate(self, element: Indices, position: Array) -> tuple[Indices, Array]:
        """The piece at each position along an element, and the polynomials' variable there."""
        piece = np.searchsorted(2 * self.element + self.start, 2 * element + position, "right") - 1
        return piece, (position - self.start[piece]) / (self.stop - self.start)[piece]

    def positions(self, places: Array) -> Array:
        """The positions along its element of places from 0 to 1 along each piece: (pieces, places)."""
        return self.start[:, None] + (self.stop - self.start)[:, None] * places

    def line(self, at_start: Array, at_end: Array) -> Array:
        """The polynomial that runs straight between values (elements, ...) at the ends of each element."""
        rise = (at_end - at_start)[self.element]
        start, stop = (_column(each, rise) for each in (self.start, self.stop))
        return np.stack([at_start[self.element] + start * rise, (stop - start) * rise], axis=-1)

    def integral(self, polynomial: Array, jumps: Array | float = 0.0) -> Array:
        """The integral from each element's start, with `jumps` (pieces, ...) added at each piece's start."""
        raised = _column(self.length, polynomial) * polynomial / np.arange(1, polynomial.shape[-1] + 1)
        gain = raised.sum(axis=-1)
        constant = np.zeros_like(gain) + jumps
        for later in self._by_rank:
            constant[later] += constant[later - 1] + gain[later - 1]
        return np.concatenate([constant[..., None], raised], axis=-1)

    def at_end(self, polynomial: Array) -> Array:
        """The value at the end of each element."""
        return polynomial[self.first[1:] - 1].sum(axis=-1)

    def total(self, polynomial: Array) -> Array:
        """The integral over each element."""
        means = polynomial @ (1 / np.arange(1, polynomial.shape[-1] + 1))
        return np.add.reduceat(_column(self.length, means) * means, self.first[:-1])

    def mean(self, values: Array) -> Array:
        """The mean over each element of values (pieces, ...) that are constant along each piece."""
        return np.add.reduceat(_column(self.stop - self.start, values) * values, self.first[:-1])

    @cached_property
    def _by_rank(self) -> list[Indices]:
        """The second pieces of their elements, then the third, and so on."""
        counts = np.diff(self.first)
        return [self.first[:-1][counts > rank] + rank for rank in range(1, counts.max())]


def evaluate(polynomial: Array, at: Array) -> Array:
    """Polynomials (n, ..., terms), each row at its own place (n,)."""
    value = polynomial[..., -1]
    for term in range(polynomial.shape[-1] - 2, -1, -1):
        value = value * _column(at, value) + polynomial[..., term]
    return value


def derivative(polynomial: Array) -> Array:
    """The derivative with respect to the polynomials' own variable."""
    return polynomial[..., 1:] * np.arange(1, polynomial.shape[-1])


def added(*polynomials: Array) -> Array:
    """The sum of polynomials of any degrees."""
    total = np.zeros((*polynomials[0].shape[:-1], max(each.shape[-1] for each in polynomials)))
    for each in polynomials:
        total[..., : each.shape[-1]] += each
    return total


def highest(polynomial: Array) -> tuple[Array, Array]:
    """The greatest value of each polynomial (..., terms) between 0 and 1, and where it lies."""
    rows = polynomial.reshape(-1, polynomial.shape[-1])
    ends = rows[:, 0], rows.sum(axis=1)
    value = np.maximum(*ends)
    place = (ends[1] > ends[0]).astype(float)
    curved = np.flatnonzero(rows[:, 2:].any(axis=1))
    if len(curved):
        inner, at = _highest_summit(rows[curved])
        higher = inner > value[curved]
        value[curved[higher]] = inner[higher]
        place[curved[higher]] = at[higher]
    return value.reshape(polynomial.shape[:-1]), place.reshape(polynomial.shape[:-1])


def _highest_summit(rows: Array) -> tuple[Array, Array]:
    """Newton's method on the slope, from enough starts that each summit has one on its concave side."""
    starts = np.linspace(0, 1, 2 * rows.shape[1] - 3)
    height = np.repeat(rows, len(starts), axis=0)
    slope = derivative(height)
    bend = derivative(slope)
    at = np.tile(starts, len(rows))
    for _ in range(7):
        gradient = evaluate(slope, at)
        concavity = -evaluate(bend, at)
        step = np.divide(
            gradient, concavity, out=np.zeros_like(at), where=concavity > 1e-3 * np.abs(gradient)
        )
        at = np.clip(at + step, 0, 1)
    values = evaluate(height, at).reshape(len(rows), -1)
    best = values.argmax(axis=1) + len(starts) * np.arange(len(rows))
    return values.ravel()[best], at[best]


def _column(values: Array, like: Array) -> Array:
    return values.reshape(-1, *[1] * (like.ndim - 1))
