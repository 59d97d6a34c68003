"""How each length's critical loads in the whole structure compare with those between rigid holds."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array

MAJOR, MINOR, SAGGING, HOGGING = range(4)
"""The columns: the critical force about each axis, and the critical moment of each sign."""

# A critical load that has changed by this share comes of a wave that is no longer the length's own.
_ANOTHER_WAVE = 0.3


@dataclass(frozen=True)
class CriticalRatios:
    """They are as effective length factors are: found for one design, and near enough for those beside it."""

    values: Array
    """The ratios of each length: (lengths, 4)."""
    is_amplified: bool
    """Whether the checked forces are of second order, and so have grown by the modes that move joints."""


def other_wave(ratios: Array) -> Array:
    """From 0 to 1: how far a mode has left the length, so that the shape of its moment diagram tells less."""
    return np.minimum(abs(np.log(ratios)) / _ANOTHER_WAVE, 1)
