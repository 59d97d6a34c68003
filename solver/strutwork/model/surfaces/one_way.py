"""Tributary widths of a deck that spans along the first axis of its polygon.

It is cut along the span into bands in which no beam or edge begins, ends or crosses another. A strip of a
band is simply supported from beam to beam, and beyond its last beam it is the overhang of the span behind.
"""

from itertools import pairwise

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.messages import message, number
from strutwork.model.surfaces.polygon import Polygon, crossings
from strutwork.model.surfaces.shares import Ramps, Uncarried

# Gauss's two points across a band, from 0 to 1: exact for the area and for both of its moments.
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
_TO_EDGES = np.linalg.inv([1 - _GAUSS, _GAUSS])
# An overhang is tied back to the first beam that is at least this share of its length behind.
_BACK_SPAN = 0.25


def one_way_widths(polygon: Polygon, segments: Array) -> Ramps:
    """Of beams (n, 2, 2) that lie in the polygon. Raises Uncarried where a strip meets none."""
    own, their = crossings(segments, segments)
    crossing = (own > 0) & (own < 1) & (their > 0) & (their < 1)
    meetings = (segments[:, :1, 1] + own * np.diff(segments[..., 1]))[crossing]
    levels = np.unique(np.concatenate([polygon.corners[:, 1], segments[..., 1].ravel(), meetings]))
    levels = levels[np.diff(levels, prepend=-np.inf) > 1e-9 * polygon.size]
    parts = [part for band in pairwise(levels) for part in _band(polygon, segments, np.array(band))]
    if not parts:
        raise Uncarried(message("no beam in it lies across its span"), "span")
    return Ramps(*map(np.concatenate, zip(*parts, strict=True)))


def _band(polygon: Polygon, segments: Array, levels: Array) -> list[tuple[Indices, Array, Array]]:
    """The ramps between two `levels` across the span."""
    _, _, edges = _crossing(polygon.edges, levels)
    beams, positions, places = _crossing(segments, levels)
    strips, parts = edges.reshape(-1, 2, 2), []
    if not len(strips):
        return []
    starts, stops = strips.mean(axis=2).T
    middles = places.mean(axis=1, keepdims=True)
    strip_of = np.maximum(starts - middles, middles - stops).argmin(axis=1)
    for index, strip in enumerate(strips):
        if (own := strip_of == index).any():
            ends = segments[beams[own]]
            along = ends[:, 1] - ends[:, 0]
            sine = np.abs(along[:, 1:]) / np.linalg.norm(along, axis=1, keepdims=True)
            widths, bounds = sine * _reactions(strip, places[own]), positions[own]
            backwards = along[:, 1] < 0
            widths[backwards], bounds[backwards] = widths[backwards, ::-1], bounds[backwards, ::-1]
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
    start, along = segments[found, 0], segments[found, 1] - segments[found, 0]
    positions = np.clip((levels - start[:, 1:]) / along[:, 1:], 0, 1)
    places = start[:, :1] + positions * along[:, :1]
    order = np.argsort(places.sum(axis=1), kind="stable")
    return found[order], positions[order], places[order]


def _reactions(strip: Array, beams: Array) -> Array:
    """(n, 2): the length of strip that each beam carries, at both sides of the band.

    `strip` (2, 2) are the places of its two ends there, and `beams` (n, 2) those of the beams.
    """
    between = np.array([1 - _GAUSS, _GAUSS])
    places, ends = beams @ between, strip @ between
    reactions = np.diff(np.vstack([ends[:1], (places[:-1] + places[1:]) / 2, ends[1:]]), axis=0)
    for side, order in enumerate((np.arange(len(beams)), np.arange(len(beams))[::-1])):
        outer, gaps = order[0], np.abs(beams[order] - beams[order[0]])
        behind = order[
            np.all(gaps >= _BACK_SPAN * np.abs(strip[side] - beams[outer]), axis=1) & gaps.any(axis=1)
        ]
        if len(behind):
            # The lever rule: a² / 2L more on the outer beam, and as much less on the one behind.
            lever = (ends[side] - places[outer]) ** 2 / (2 * np.abs(places[behind[0]] - places[outer]))
            reactions[outer] += lever
            reactions[behind[0]] -= lever
    return np.asarray(reactions @ _TO_EDGES)
