"""The radius to which a curved piece is bent."""

from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array

# A curve is one arc if its least and greatest radius differ by no more than this share.
_SAME_RADIUS = 0.02
# Nodes whose radius is over this many times their distance lie on a straight line.
_STRAIGHT = 1e4
# Two straight legs, or legs that turn by more than this many radians at a node, are cranked and not bent.
_SHARPEST_BEND = np.radians(31)


class Curve(NamedTuple):
    """The least radius of a centre line, and whether it has that radius all along."""

    radius: float
    is_circular: bool


def curve_of(points: Array) -> Curve | None:
    """The curve through the nodes (k, 3) of a piece; None if it is straight or cranked."""
    chords = np.diff(points, axis=0)
    lengths = np.linalg.norm(chords, axis=1)
    sines = np.linalg.norm(np.cross(chords[:-1], chords[1:]), axis=1) / (lengths[:-1] * lengths[1:])
    turns = np.arctan2(sines, (chords[:-1] * chords[1:]).sum(axis=1) / (lengths[:-1] * lengths[1:]))
    # A node that only divides a chord is not on the curve.
    corners = turns > 2 / _STRAIGHT
    if corners.sum() < 2 or turns.max() > _SHARPEST_BEND:
        return None
    if not corners.all():
        return curve_of(points[np.concatenate([[True], corners, [True]])])
    # The law of sines gives the circle through each node and its neighbours.
    radii = np.linalg.norm(points[2:] - points[:-2], axis=1) / (2 * sines)
    if np.ptp(radii) <= _SAME_RADIUS * radii.min():
        return Curve(float(radii.mean()), True)
    return Curve(float(radii.min()), False)
