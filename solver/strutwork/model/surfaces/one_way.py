"""Tributary widths of a deck that spans along the first axis of its polygon.

It is cut along the span into bands in which no beam or edge begins, ends or crosses another. A strip of a
band is simply supported from beam to beam, and beyond its last beam it is the overhang of the span behind.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.messages import message, number
from strutwork.model.surfaces.polygon import Polygon, crossings
from strutwork.model.surfaces.region import Region
from strutwork.model.surfaces.shares import Ramps, Uncarried

# Gauss's two points across a band, from 0 to 1: exact for the area and for both of its moments.
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
_TO_GAUSS = np.array([1 - _GAUSS, _GAUSS])
_TO_EDGES = np.linalg.inv(_TO_GAUSS)
# An overhang is tied back to the first beam that is at least this share of its length behind.
_BACK_SPAN = 0.25


def one_way_widths(polygon: Polygon, segments: Array, region: Region | None = None) -> Ramps:
    """The widths that beams (n, 2, 2) carry of a polygon, or of a region of it.

    Raises Uncarried where a strip meets no beam.
    """
    lines = segments if region is None else np.vstack([segments, polygon.edges, region.edges])
    own, their = crossings(lines, lines)
    crossing = (own > 0) & (own < 1) & (their > 0) & (their < 1)
    meetings = (lines[:, :1, 1] + own * np.diff(lines[..., 1]))[crossing]
    levels = np.concatenate([polygon.corners[:, 1], lines[..., 1].ravel(), meetings])
    if region:
        levels = np.clip(levels, region.outline[:, 1].min(), region.outline[:, 1].max())
    levels = np.unique(levels)
    levels = levels[np.diff(levels, prepend=-np.inf) > 1e-9 * polygon.size]
    parts = [part for band in pairwise(levels) for part in _band(polygon, segments, np.array(band), region)]
    if not parts and not region:
        raise Uncarried(message("no beam in it lies across its span"), "span")
    return Ramps.joined(parts)


def _band(
    polygon: Polygon, segments: Array, levels: Array, region: Region | None
) -> list[tuple[Indices, Array, Array]]:
    """The ramps between two `levels` across the span."""
    strips = _crossing(polygon.edges, levels)[2].reshape(-1, 2, 2)
    if not len(strips):
        return []
    beams, positions, places = _crossing(segments, levels)
    starts, stops = strips.mean(axis=2).T
    middles = places.mean(axis=1, keepdims=True)
    strip_of = np.maximum(starts - middles, middles - stops).argmin(axis=1)
    parts = []
    for index, strip in enumerate(strips):
        if (own := strip_of == index).any():
            ends = segments[beams[own]]
            along = ends[:, 1] - ends[:, 0]
            sine = np.abs(along[:, 1:]) / np.linalg.norm(along, axis=1, keepdims=True)
            widths = sine * _reactions(strip, places[own], _strip_load(strip, levels, region))
            bounds = positions[own]
            backwards = along[:, 1] < 0
            widths[backwards] = widths[backwards, ::-1]
            bounds[backwards] = bounds[backwards, ::-1]
            parts.append((beams[own], bounds, widths))
        elif levels[1] - levels[0] > polygon.tolerance:
            point = polygon.origin + [strip.mean(), levels.mean()] @ polygon.axes[:2]
            place = ", ".join(number(each) for each in point.round(9) + 0.0)
            raise Uncarried(
                message("its strip through ({place}) reaches no beam along the span", place=place), "span"
            )
    return parts


def _crossing(segments: Array, levels: Array) -> tuple[Indices, Array, Array]:
    """The segments that cross a band, in order along the span.

    Then, at both its `levels`, the position (n, 2) along each of them and the place along the span.
    """
    middle = levels.mean()
    found = np.flatnonzero((segments[..., 1].min(axis=1) < middle) & (segments[..., 1].max(axis=1) > middle))
    start = segments[found, 0]
    along = segments[found, 1] - start
    positions = np.clip((levels - start[:, 1:]) / along[:, 1:], 0, 1)
    places = start[:, :1] + positions * along[:, :1]
    order = np.argsort(places.sum(axis=1), kind="stable")
    return found[order], positions[order], places[order]


class _StripLoad(NamedTuple):
    """The load `constant + slope x` from `start` to `stop` along the span, at both Gauss points of a band."""

    start: Array
    stop: Array
    constant: Array
    slope: float

    def between(self, low: Array, high: Array, pivot: Array) -> tuple[Array, Array]:
        """The resultant of its part between two places, and the moment of that about a pivot."""
        first = np.clip(low, self.start, self.stop)
        last = np.clip(high, self.start, self.stop)
        middle = (first + last) / 2
        force = (self.constant + self.slope * middle) * (last - first)
        return force, force * (middle - pivot) + self.slope * (last - first) ** 3 / 12


def _strip_load(strip: Array, levels: Array, region: Region | None) -> _StripLoad:
    start, stop = strip @ _TO_GAUSS
    if region is None:
        return _StripLoad(start, stop, np.ones(2), 0.0)
    at = levels @ _TO_GAUSS
    first, last = np.clip(region.across(at), start, stop)
    return _StripLoad(first, last, region.weight[1] * at + region.weight[2], region.weight[0])


def _reactions(strip: Array, beams: Array, load: _StripLoad) -> Array:
    """The load that each beam carries of a strip, at both sides of the band: (n, 2).

    `strip` (2, 2) are the places of its two ends there, and `beams` (n, 2) those of the beams.
    """
    places = beams @ _TO_GAUSS
    spans = np.diff(places, axis=0)
    force, moment = load.between(places[:-1], places[1:], places[:-1])
    onward = np.divide(moment, spans, out=np.zeros_like(spans), where=spans > 0)
    reactions = np.zeros_like(places)
    reactions[:-1] += force - onward
    reactions[1:] += onward
    overhangs = (load.start, places[0]), (places[-1], load.stop)
    for side, order in enumerate((np.arange(len(beams)), np.arange(len(beams))[::-1])):
        outer = order[0]
        low, high = overhangs[side]
        force, moment = load.between(low, high, places[outer])
        reactions[outer] += force
        gaps = np.abs(beams[order] - beams[outer])
        is_far_enough = np.all(gaps >= _BACK_SPAN * np.abs(strip[side] - beams[outer]), axis=1)
        if len(behind := order[is_far_enough & gaps.any(axis=1)]):
            # The lever rule: M / L more on the outer beam, and as much less on the one behind.
            lever = moment / (places[outer] - places[behind[0]])
            reactions[outer] += lever
            reactions[behind[0]] -= lever
    return np.asarray(reactions @ _TO_EDGES)
