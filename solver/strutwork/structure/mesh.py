"""Members cut into elements."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self
from weakref import WeakKeyDictionary

import numpy as np

from strutwork import limits
from strutwork.arrays import Array, Indices, spread
from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.model import Model
from strutwork.model.axes import depth_directions, local_axes
from strutwork.model.columns import Columns

# A section whose depth is nearer to level than this has no upper flange.
_SIDELONG = np.sin(np.radians(20))


@dataclass(frozen=True)
class Mesh:
    """The model's nodes come first, in order. The elements of a member stand together, from its start."""

    points: Array
    """(nodes, dimension)"""
    ends: Indices
    """(elements, 2): their nodes."""
    member: Indices
    """(elements,): the member of each."""
    fractions: Array
    """(elements, 2): where each begins and ends along its member, from 0 to 1."""
    member_length: Array
    member_depth: Array
    """(members, 3): local y, roll included."""

    @classmethod
    def of(cls, model: Model) -> "Mesh":
        """One element a member."""
        if (columns := model.columns) not in _UNDIVIDED:
            _UNDIVIDED[columns] = cls.through(columns.points, columns.ends, np.radians(columns.roll))
        return _UNDIVIDED[columns]

    @classmethod
    def through(cls, points: Array, ends: Indices, roll: Array) -> Self:
        """A member between each pair of `ends`, rolled by radians."""
        length, along = chord(points[ends])
        fractions = np.tile([0.0, 1.0], (len(ends), 1))
        return cls(points, ends, np.arange(len(ends)), fractions, length, depth_directions(along, roll))

    def divided(self, divisions: Indices) -> Self:
        """With each element cut into its number of equal ones."""
        if divisions.sum() > limits.ELEMENTS:
            raise InputError(
                message(
                    "{count} elements are more than the limit of {limit}",
                    count=f"{divisions.sum():,}",
                    limit=f"{limits.ELEMENTS:,}",
                )
            )
        element, rank = spread(divisions - 1)
        return self.cut(element, (rank + 1) / divisions[element])

    def cut(self, element: Indices, position: Array) -> Self:
        """With a new node at each `position`, strictly between 0 and 1, along its `element`."""
        order = np.lexsort((position, element))
        element, position = element[order], position[order, None]
        nodes = len(self.points) + np.arange(len(element))
        start, end = self.points[self.ends[element]].transpose(1, 0, 2)
        inner = self.fractions[element, 0] + position[:, 0] * np.diff(self.fractions[element])[:, 0]

        def interleaved(old: np.ndarray, new: np.ndarray) -> np.ndarray:
            return np.column_stack(
                [np.insert(old[:, 0], element + 1, new), np.insert(old[:, 1], element, new)]
            )

        return type(self)(
            np.vstack([self.points, start + position * (end - start)]),
            interleaved(self.ends, nodes),
            np.insert(self.member, element, self.member[element]),
            interleaved(self.fractions, inner),
            self.member_length,
            self.member_depth,
        )

    @property
    def dimension(self) -> int:
        return int(self.points.shape[1])

    @cached_property
    def first(self) -> Indices:
        """(members + 1,): the first element of each member, then the number of elements."""
        return np.searchsorted(self.member, np.arange(len(self.member_length) + 1))

    @cached_property
    def length(self) -> Array:
        return self._chords[0]

    @cached_property
    def axes(self) -> Array:
        """(elements, 3, 3), with local x, y and z as rows; of a plane model too."""
        return local_axes(self._chords[1], self.member_depth[self.member])

    @cached_property
    def extent(self) -> float:
        """The diagonal of the box around the structure."""
        joined = np.bincount(self.ends.ravel(), minlength=len(self.points)) > 0
        return float(np.linalg.norm([np.ptp(coordinates[joined]) for coordinates in self.points.T]))

    @cached_property
    def _chords(self) -> tuple[Array, Array]:
        return chord(self.points.take(self.ends, axis=0))

    def between_ends(self, of_nodes: Array) -> Array:
        """Values (nodes, k) that are these at the members' ends, and vary linearly between them."""
        start, end = of_nodes[self.ends[self.first[:-1], 0]], of_nodes[self.ends[self.first[1:] - 1, 1]]
        inner, values = np.flatnonzero(self.fractions[:, 0] > 0), of_nodes.copy()
        member = self.member[inner]
        values[self.ends[inner, 0]] = start[member] + self.fractions[inner, :1] * (end - start)[member]
        return values

    def locate(self, member: Indices, fraction: Array) -> tuple[Indices, Array]:
        """The element, and the position (0 to 1) in it, at each `fraction` of a member's length."""
        element = np.searchsorted(2 * self.member + self.fractions[:, 0], 2 * member + fraction, "right") - 1
        start, stop = self.fractions[element].T
        return element, (fraction - start) / (stop - start)


_UNDIVIDED: WeakKeyDictionary[Columns, Mesh] = WeakKeyDictionary()


def chord(ends: Array) -> tuple[Array, Array]:
    """Length (n,) and unit direction (n, dim) of n elements, from their ends (n, 2, dim)."""
    span = ends[:, 1] - ends[:, 0]
    length = np.sqrt(np.einsum("nd,nd->n", span, span))
    return length, span / length[:, None]


def in_space(vectors: Array) -> Array:
    """With three components, the third zero for a plane's."""
    if vectors.shape[-1] == 3:
        return vectors
    return np.concatenate([vectors, np.zeros_like(vectors[..., :1])], axis=-1)


def upper_sides(spans: Array, roll: Array) -> Indices:
    """Of members that run by `spans` (n, dim), rolled by radians: 1 where +y is up, −1 down, else 0."""
    level = spans[:, 0] if spans.shape[1] == 2 else np.hypot(spans[:, 0], spans[:, 1])
    lift = level * np.cos(roll) / np.linalg.norm(spans, axis=1)
    return np.where(abs(lift) > _SIDELONG, np.sign(lift), 0).astype(int)
