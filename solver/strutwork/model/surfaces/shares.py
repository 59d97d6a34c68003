"""The parts of a surface that its beams carry, in the surface's own plane."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices

# A ramp shorter than this share of its segment is rounding, and so is a kink of this share of a width.
_NEGLIGIBLE_LENGTH = 1e-5
_NEGLIGIBLE_KINK = 1e-9


class Uncarried(Exception):
    """The beams cannot carry a surface, for a `cause` that has to do with one `key` of its record."""

    def __init__(self, cause: str, key: str = "nodes") -> None:
        super().__init__(cause)
        self.cause = cause
        self.key = key


@dataclass(frozen=True)
class Ramps:
    """Linear pieces of the tributary widths of segments. Those of one segment may overlap, and add up."""

    segment: Indices
    bounds: Array
    """Where each begins and ends along its segment, from 0 to 1: (n, 2)."""
    widths: Array
    """The area per length of segment at those bounds: (n, 2)."""

    @classmethod
    def joined(cls, parts: Sequence[tuple[Indices, Array, Array]]) -> "Ramps":
        """All the ramps of some parts, each of which is a `segment`, `bounds` and `widths`."""
        nothing = np.empty(0, int), np.empty((0, 2)), np.empty((0, 2))
        return cls(*map(np.concatenate, zip(nothing, *parts, strict=True)))

    def areas(self, segments: Array) -> Array:
        return np.asarray(self._lengths(segments) * self.widths.mean(axis=1))

    def first_moment(self, segments: Array) -> Array:
        """The first moment of all their area, as it lies on the segments (m, 2, 2): (2,)."""
        start = segments[self.segment, None, 0]
        end = segments[self.segment, None, 1]
        at_ends = self._lengths(segments)[:, None] * (self.widths + self.widths.sum(axis=1)[:, None]) / 6
        return np.asarray(np.einsum("ne,ned->d", at_ends, start + self.bounds[..., None] * (end - start)))

    def merged(self) -> "Ramps":
        """The same widths in the fewest pieces, in order, with none that overlap or are nil."""
        rows = [
            (segment, *piece)
            for segment in np.unique(self.segment).tolist()
            for piece in _summed(self.bounds[self.segment == segment], self.widths[self.segment == segment])
        ]
        table = np.array(rows).reshape(-1, 5)
        table = table[
            np.abs(table[:, 3:]).max(axis=1) > _NEGLIGIBLE_KINK * np.abs(self.widths).max(initial=0)
        ]
        return Ramps(table[:, 0].astype(int), table[:, 1:3], table[:, 3:])

    def _lengths(self, segments: Array) -> Array:
        whole = np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1)
        return np.asarray(whole[self.segment] * np.diff(self.bounds)[:, 0])


def _summed(bounds: Array, widths: Array) -> list[list[float]]:
    """Rows of start, stop and the width at each, of the sum of one segment's ramps."""
    cuts = np.unique(bounds)
    cuts = cuts[np.diff(cuts, prepend=-1) > _NEGLIGIBLE_LENGTH]
    long = np.diff(bounds)[:, 0] > 0
    start, stop = bounds[long].T
    first, last = widths[long].T
    middles = (cuts[:-1, None] + cuts[1:, None]) / 2
    acting = (middles > start) & (middles < stop)
    at_start, at_stop = (
        (acting * (first + (last - first) * (places[:, None] - start) / (stop - start))).sum(axis=1)
        for places in (cuts[:-1], cuts[1:])
    )
    kink = _NEGLIGIBLE_KINK * np.abs(widths).max()
    pieces: list[list[float]] = []
    for low, high, before, after in np.column_stack([cuts[:-1], cuts[1:], at_start, at_stop]).tolist():
        if pieces:
            begins, _, beginning, reached = pieces[-1]
            in_line = beginning + (after - beginning) * (low - begins) / (high - begins)
            if max(abs(reached - in_line), abs(before - in_line)) <= kink:
                pieces[-1] = [begins, high, beginning, after]
                continue
        pieces.append([low, high, before, after])
    return pieces
