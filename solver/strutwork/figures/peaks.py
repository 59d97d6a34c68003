"""The values worth writing on a picture."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.figures.fields import Field
from strutwork.figures.shapes import Shape, member_ends
from strutwork.results import Stations
from strutwork.structure.mesh import Mesh

# As shares of the greatest value.
_NEGLIGIBLE = 0.02
_ALIKE = 0.05
_LARGE = 0.25


@dataclass(frozen=True, eq=False)
class Peaks:
    """`values`, the largest in size first, and the `stations` at or next to them."""

    stations: Indices
    values: Array


def peaks_of(field: Field, stations: Stations, most: int, with_ends: bool) -> Peaks:
    """The greatest positive and negative value of the `most` members that have the largest.

    `with_ends` adds the values at their ends, where those differ.
    """
    values = np.where(np.isfinite(field.values), field.values, 0.0)
    where = [np.empty(0, dtype=int)]
    found: list[Array] = [np.empty(0)]
    for sign in (1.0, -1.0):
        greatest = np.maximum.reduceat(sign * values, stations.first[:-1])
        # Between stations a runner-up may rise above the leader, so a few more are looked at closely.
        members = np.argsort(-greatest, kind="stable")[: max(most, 24)]
        members = members[greatest[members] > 0]
        if not len(members):
            continue
        exact = field.peaks(members, sign) if field.peaks else greatest[members]
        best = np.argsort(-exact, kind="stable")[:most]
        station = _where_greatest(sign * values, greatest, stations)[members[best]]
        where.append(station)
        found.append(sign * exact[best])
        if with_ends:
            ends = np.array([stations.first[members[best]], stations.first[members[best] + 1] - 1])
            level_with_peak = np.isclose(
                values[np.array([ends, (ends + station) // 2])], values[station], atol=0
            ).all(axis=0)
            ends = ends[(sign * values[ends] > 0) & ~level_with_peak]
            where.append(ends)
            found.append(values[ends])
    station = np.concatenate(where)
    value = np.concatenate(found)
    order = np.argsort(-abs(value), kind="stable")
    extreme = (value == value.max(initial=0)) | (value == value.min(initial=0))
    order = order[(extreme | (abs(value) >= _NEGLIGIBLE * abs(value).max(initial=0)))[order]]
    return Peaks(station[order], value[order])


def peaks_to_label(peaks: Peaks, most: int) -> Peaks:
    """The peaks to label in a crowded picture: the large ones, each sign's extreme, and no value twice."""
    shares = peaks.values / abs(peaks.values).max(initial=1e-300)
    distinct = np.sort(np.unique(np.round(shares / _ALIKE), return_index=True)[1])
    large = distinct[abs(shares[distinct]) >= _LARGE][:most]
    kept = np.union1d(large, [shares.argmin()]) if (shares < 0).any() else large
    return Peaks(peaks.stations[kept], peaks.values[kept])


def without_passing(peaks: Peaks, field: Field, shape: Shape, mesh: Mesh) -> Peaks:
    """The peaks without those at nodes that a straight run and its diagram merely pass through."""
    first = shape.stations.first
    members = np.flatnonzero(shape.present)
    nodes = member_ends(mesh)[members]
    along = mesh.axes[mesh.first[members], 0]
    ends = np.column_stack([first[members], first[members + 1] - 1])
    growing = abs(field.values[ends + np.array([1, -1])]) > abs(field.values[ends])
    outward = np.zeros((len(mesh.points), 3))
    np.add.at(outward, nodes, along[:, None] * [[1], [-1]])
    straight = (np.bincount(nodes.ravel())[nodes] == 2) & (np.linalg.norm(outward[nodes], axis=2) < 0.05)
    kept = ~np.isin(peaks.stations, ends[straight & np.isin(nodes, nodes[growing])])
    kept |= (peaks.values == peaks.values.max(initial=0)) | (peaks.values == peaks.values.min(initial=0))
    return Peaks(peaks.stations[kept], peaks.values[kept])


def _where_greatest(values: Array, greatest: Array, stations: Stations) -> Indices:
    """The station of each member's greatest value; the middle one of a level stretch."""
    level = values >= (greatest - 1e-9 * abs(greatest))[stations.member]
    index = np.arange(len(values))
    first = np.minimum.reduceat(np.where(level, index, len(values)), stations.first[:-1])
    last = np.maximum.reduceat(np.where(level, index, 0), stations.first[:-1])
    middle = (first + last) // 2
    return np.where(level[middle], middle, first)
