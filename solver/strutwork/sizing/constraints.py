"""The limits as a search sees them: rows of utilisation with their sensitivities."""

from abc import abstractmethod

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.limit_check import LimitCheck
from strutwork.design.service import DeflectionCheck, DisplacementCheck
from strutwork.design.strength import SectionCheck
from strutwork.sizing.change import Change
from strutwork.sizing.reanalysis import Reanalysis
from strutwork.structure.pieces import evaluate


class Constraints(LimitCheck):
    """The rows of constraints that the search makes for one limit.

    Their number and order do not depend on the sections.
    """

    @abstractmethod
    def sensitivities(self, change: Change, rows: Indices) -> Array:
        """What each way of `change` adds to the utilisation of these rows: (ways, rows)."""


def static_sensitivities(check: LimitCheck, reanalysis: Reanalysis, change: Change, rows: Indices) -> Array:
    """The `Constraints.sensitivities` of a check under the load of `reanalysis`."""
    match check:
        case SectionCheck():
            return _of_forces(check, reanalysis, change, rows)
        case DisplacementCheck():
            shifts = check.limits.read(reanalysis.shift(change).displacements, rows)
            return shifts * (np.sign(check.readings) / check.limits.allowed)[rows]
        case DeflectionCheck():
            return _of_deflections(check, reanalysis, change, rows)
    return np.zeros((len(change), len(rows)))


def _of_forces(check: SectionCheck, reanalysis: Reanalysis, change: Change, rows: Indices) -> Array:
    weights = check.weights[rows, :, None]
    shifts = reanalysis.force_shifts(change, check.piece[rows], check.at[rows])[:, check.forces]
    stronger = np.stack([change.growth[name].T[check.member[rows]] for name in check.resisted_by], axis=1)
    terms = change.quotient(weights * check.values[rows, :, None], weights * shifts, stronger)
    return terms.sum(axis=1).T * (check.utilisation[rows] > 0)


def _of_deflections(check: DeflectionCheck, reanalysis: Reanalysis, change: Change, rows: Indices) -> Array:
    limits = check.limits
    at = check.at[rows]
    start, end = reanalysis.shift(change).displacements[limits.ends[rows].T, : reanalysis.structure.dimension]
    on_chord = start + (end - start) * evaluate(limits.share[rows], at)[:, None, None]
    offsets = reanalysis.displacement_shifts(change, limits.piece[rows], at) - on_chord
    return np.einsum("gd,gdw->wg", limits.across[rows], offsets) * (check.sign / limits.allowed)[rows]
