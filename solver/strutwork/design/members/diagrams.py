"""The forces along every length and segment, under every load, in SI units and in each section's own axes."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.members.bars import with_bent_bars
from strutwork.design.members.lengths import NUDGE, Lengths, Unrolled
from strutwork.results import StepResult
from strutwork.structure import Structure
from strutwork.structure.pieces import derivative
from strutwork.units import FORCE

N, V, M, V_MINOR, M_MINOR, T, Q, Q_MINOR = range(8)
"""The rows of what `Diagrams.at` gives: the forces, then the loads per length along y and z."""
_BENDING = [V, M, Q], [V_MINOR, M_MINOR, Q_MINOR]


class _Polynomials:
    """The forces of one mesh under each load, piece by piece in the order of the axis."""

    def __init__(self, samples: Sequence[StepResult], axis: Unrolled) -> None:
        structure = samples[0].structure
        ends = axis.piece_ends(structure.mesh, structure.pieces)
        order = np.argsort(ends.sum(axis=0))
        of_loads = [_in_si(each.anew(), axis, ends)[order] for each in samples]
        self._terms = np.zeros((max(each.shape[-1] for each in of_loads), 8, len(samples), len(order)))
        for load, forces in enumerate(of_loads):
            self._terms[: forces.shape[-1], :, load] = forces.T
        self._starts, self._stops = ends[:, order]
        self._lows = np.minimum(self._starts, self._stops)

    def at(self, places: Array, rows: Sequence[int]) -> Array:
        """The values (rows, loads, n) at places that are the same for all loads (n,), or not (loads, n)."""
        piece = np.maximum(np.searchsorted(self._lows, places, "right") - 1, 0)
        position = (places - self._starts[piece]) / (self._stops - self._starts)[piece]
        _, _, loads, pieces = self._terms.shape
        piece = piece + pieces * np.arange(loads)[:, None]
        values = np.zeros((len(rows), *piece.shape))
        for value, row in zip(values, rows, strict=True):
            for term in self._terms[::-1, row]:
                value *= position
                value += term.take(piece)
        return values


def _in_si(sample: StepResult, axis: Unrolled, ends: Array) -> Array:
    """The polynomials of N to Q_MINOR under one load: (pieces, 8, terms)."""
    structure = sample.structure
    given = with_bent_bars(sample) * structure.model.units.si(FORCE)
    forces: Array = np.zeros((len(given), 8, given.shape[-1]))
    forces[:, : given.shape[1]] = given
    forces[:, [M, M_MINOR, T]] *= axis.metre
    forces[:, [Q, Q_MINOR], :-1] = derivative(forces[:, [V, V_MINOR]]) / abs(np.diff(ends.T))[..., None]
    if structure.dimension == 2:
        return _turned(forces, *_roll(structure, axis)[:, structure.pieces.element, None, None])
    return forces


def _roll(structure: Structure, axis: Unrolled) -> Array:
    """(2, elements): the cosine and sine of the roll, which a plane model's axes leave out."""
    depth = axis.section_axes[structure.mesh.member, 1]
    return np.einsum("nad,nd->an", structure.mesh.axes[:, 1:], depth).round()


def _turned(forces: Array, cosine: Array, sine: Array) -> Array:
    along_y, along_z = (forces[:, rows] for rows in _BENDING)
    forces[:, _BENDING[0]], forces[:, _BENDING[1]] = (
        cosine * along_y + sine * along_z,
        cosine * along_z - sine * along_y,
    )
    return forces


class Diagrams:
    def __init__(self, lengths: Lengths, samples: Sequence[StepResult]) -> None:
        self._lengths = lengths
        self._count = len(samples)
        self._polynomials = _Polynomials(samples, lengths.axis)

    def at(self, places: Array, rows: Sequence[int]) -> Array:
        """(rows, loads, *places.shape)"""
        return self._polynomials.at(places.ravel(), rows).reshape(len(rows), self._count, *places.shape)

    @cached_property
    def stations(self) -> tuple[Indices, Array, Array]:
        """Each length's first station, then their number; their places (loads, stations); and N to T there.

        Each length ends with two more than its fixed ones, where M and M_minor peak under that load.
        """
        first, places, _ = self._lengths.stations
        forces = self.at(places, range(8))
        ends = np.repeat(first[1:], 2)
        in_planes = [self._peaks(moment, forces[shear], forces[load]) for shear, moment, load in _BENDING]
        peaks = np.stack(in_planes, axis=-1).reshape(self._count, -1)
        at_peaks = self._polynomials.at(peaks, range(6))
        return (
            first + 2 * np.arange(len(first)),
            np.insert(np.tile(places, (len(peaks), 1)), ends, peaks, axis=1),
            np.insert(forces[:6], ends, at_peaks, axis=2),
        )

    @cached_property
    def between_holds(self) -> dict[str, Array]:
        """(2, loads, lengths, 9): M and M_minor along the "major" and the "minor" stretch of each length."""
        lengths, axis = self._lengths, self._lengths.axis
        # A member that is drawn the other way, or rolled over, has its own signs.
        signs = np.sign(np.einsum("mad,md->am", axis.section_axes[:, 1:], axis.line_axes[:, 1:].sum(axis=1)))
        own = signs[:, axis.member_at((lengths.column("start") + lengths.column("stop")) / 2), None]
        found = {}
        for name in ("major", "minor"):
            starts, stops = lengths.column(name)[:, :2].T
            places = np.linspace(starts, stops, 9, axis=1)
            found[name] = self.at(places, [M, M_MINOR]) * (own * signs[:, axis.member_at(places)])[:, None]
        return found

    @cached_property
    def quarter_points(self) -> Array:
        """(3, loads, segments, 5): N, M and M_minor at the ends and the quarter points of each segment."""
        axis, segments = self._lengths.axis, self._lengths.segments
        lines, (start, stop) = (
            [segment.line for segment in segments],
            np.array([(segment.start, segment.stop) for segment in segments]).T,
        )
        offset, nudge = axis.line_starts[lines], NUDGE * axis.line_lengths[lines]
        return self.at(np.linspace(offset + start + nudge, offset + stop - nudge, 5, axis=1), [N, M, M_MINOR])

    def along_segment(self, index: int) -> Array:
        """(4, loads, points): N, M, M_minor and the load along y, at the points of its mesh."""
        first, values = self._at_points
        return values[..., first[index] : first[index + 1]]

    def point_forces(self, index: int) -> Array:
        """(loads, load places): the forces along y that act on a segment at points."""
        first, values = self._jumps
        return values[:, first[index] : first[index + 1]]

    @cached_property
    def _at_points(self) -> tuple[Indices, Array]:
        axis = self._lengths.axis
        places = [
            axis.line_starts[segment.line] + segment.start + segment.mesh.points
            for segment in self._lengths.segments
        ]
        return np.cumsum([0, *map(len, places)]), self.at(np.concatenate(places), [N, M, M_MINOR, Q])

    @cached_property
    def _jumps(self) -> tuple[Indices, Array]:
        axis, segments = self._lengths.axis, self._lengths.segments
        counts = [len(segment.mesh.load_places) for segment in segments]
        line = np.repeat([segment.line for segment in segments], counts)
        along = np.concatenate([segment.start + np.array(segment.mesh.load_places) for segment in segments])
        # The places of a segment's mesh are rounded, so they take a wider step to clear.
        step, total = 10 * NUDGE * np.maximum(axis.line_lengths[line], 1), axis.line_lengths[line]
        depth = axis.section_axes[
            axis.member_at(axis.line_starts[line] + np.minimum(along + step, total - step)), 1
        ]
        jumps = np.zeros((self._count, len(along)))
        for side in (-1, 1):
            beside = along + side * step
            places = axis.line_starts[line] + beside
            member = axis.member_at(places)
            sense = side * np.sign(axis.stops - axis.starts)[member] * ((beside > 0) & (beside < total))
            shares = np.einsum("nad,nd->an", axis.section_axes[member], depth) * [[-1], [1], [1]]
            jumps += sense * (shares[:, None] * self.at(places, [N, V, V_MINOR])).sum(axis=0)
        return np.cumsum([0, *counts]), jumps

    def _peaks(self, row: int, shear: Array, load: Array) -> Array:
        """(loads, lengths): where a moment is greatest, by a step of Newton's from each station."""
        first, places, (low, high) = self._lengths.stations
        axis = self._lengths.axis
        sense = np.sign(axis.stops - axis.starts)[axis.member_at(places)]
        run = np.divide(-shear, load, out=np.zeros_like(load), where=abs(shear) < (high - low) * abs(load))
        summits = np.clip(places + sense * run, low, high)
        heights = abs(self._polynomials.at(summits, [row])[0])
        highest = np.repeat(np.maximum.reduceat(heights, first[:-1], axis=1), np.diff(first), axis=1)
        return np.maximum.reduceat(np.where(heights == highest, summits, -np.inf), first[:-1], axis=1)
