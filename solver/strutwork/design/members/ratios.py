"""How each length's critical loads in the whole structure compare with those between rigid holds."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices

MAJOR, MINOR, SAGGING, HOGGING = range(4)
"""The columns: the critical force about each axis, and the critical moment of each sign."""
BY_SIGN = [0, 1, 2, 2]
"""From the three critical loads of a length to those columns."""

# A critical load that has changed by this share comes of a wave that is no longer the length's own.
_ANOTHER_WAVE = 0.3


@dataclass(frozen=True)
class CriticalRatios:
    """They are as effective length factors are: found for one design, and near enough for those beside it."""

    values: Array
    """The ratios of each length under its heaviest loads: (lengths, 4)."""
    least: Array
    """The same under the loads that come nearest to buckling, which may be light ones."""
    forces: Array
    """The force or the moment that each of `values` goes with, in SI units."""
    is_amplified: bool
    """Whether the checked forces are of second order, and so have grown by the modes that move joints."""

    def under(self, lengths: Indices, forces: Array) -> Array:
        """The ratios of some lengths under these `forces` (cases, 4).

        A lightly loaded member that buckles with its neighbour has a low ratio. Under a greater force its
        ratio rises in proportion, so that it comes no nearer to buckling than it was found to.
        """
        heaviest = self.forces[lengths]
        shares = np.divide(forces, heaviest, out=np.ones(forces.shape), where=heaviest > 0)
        return np.clip(shares * self.values[lengths], self.least[lengths], self.values[lengths])


def other_wave(ratios: Array) -> Array:
    """From 0 to 1: how far a mode has left the length, so that the shape of its moment diagram tells less."""
    return np.minimum(abs(np.log(ratios)) / _ANOTHER_WAVE, 1)
