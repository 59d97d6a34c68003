"""The lightest areas within their ranges, by SLSQP in the logarithms of the areas."""

import warnings
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from scipy.optimize import minimize

from strutwork.arrays import Array, Indices
from strutwork.design.sections import DesignSection
from strutwork.messages import message
from strutwork.sizing.problem import SizingProblem
from strutwork.sizing.trial import TrialDesign

# The limits are aimed at from this far inside, so that what SLSQP leaves of a violation does not break them.
_MARGIN = 2e-6
_PENALTY = 100.0
_MAX_ROUNDS = 60
_SCATTERED_STARTS = 4
# With more groups than this the starts cost too much to scatter, and local optima differ little.
_FEW_GROUPS = 16


class ContinuousSearch:
    """Sizes the groups that have a range of areas; the others stay as in `fixed`."""

    def __init__(self, problem: SizingProblem, fixed: Sequence[DesignSection]) -> None:
        self._problem = problem
        self._fixed = fixed
        self._laws = {group: offer.law for group, offer in enumerate(problem.offers) if offer.law}
        areas = [problem.offers[group].areas for group in self._laws]
        self._bounds = np.log([[each[0], each[-1]] for each in areas])

    def run(self) -> None:
        """Search from several starts, since a redundant structure has several local optima."""
        low, high = self._bounds.T
        starts = [np.clip(np.log(self._problem.first_areas), low, high), high]
        if len(low) <= _FEW_GROUPS:
            starts += list(np.random.default_rng(0).uniform(low, high, (_SCATTERED_STARTS, len(low))))
        for start in starts:
            self._descend(start)

    def polish(self) -> None:
        self._descend(np.log([self._fixed[group].section.A or 1.0 for group in self._laws]))

    def _descend(self, logs: Array) -> None:
        """Descend to a local optimum.

        Each round adds the rows and the mechanisms that the last one's optimum brought to light.
        """
        problem = self._problem
        reached = problem.try_out(self._candidates(logs))
        yielding = False
        rows = np.empty(0, int)
        for _ in range(_MAX_ROUNDS):
            rows = np.union1d(rows, reached.leading_rows())
            before = reached
            logs, expected = self._optimum(logs, rows, reached, yielding)
            reached = problem.try_out(self._candidates(logs))
            if expected > _MARGIN and not yielding:
                yielding = True
            elif (
                reached.excess <= expected + 1e-4 * (expected > _MARGIN)
                and abs(reached.mass / before.mass - 1) < 1e-5
            ):
                return

    def _optimum(
        self, start: Array, rows: Indices, first: TrialDesign, yielding: bool
    ) -> tuple[Array, float]:
        """The optimum under these rows, and its excess. With `yielding`, limits give way at a price."""
        problem = self._problem
        count = len(start)
        concerns, concern = np.unique(first.concern[rows], return_inverse=True)
        slack = np.eye(len(concerns))[concern][:, : len(concerns) * yielding]
        weights = problem.mass_per_area[list(self._laws)]
        weights = weights / (weights @ np.exp(start))

        @lru_cache(maxsize=2)
        def assessed(logs: tuple[float, ...]) -> TrialDesign:
            return problem.estimate(self._candidates(np.array(logs)))

        def reserve(x: Array) -> Array:
            # Utilisations are near to powers of the areas, so their logarithms are near to linear.
            return (
                slack @ x[count:]
                - np.log(_offset_utilisation(assessed(tuple(x[:count])).utilisation[rows]))
                - _MARGIN
            )

        def reserve_rates(x: Array) -> Array:
            trial = assessed(tuple(x[:count]))
            rates = trial.sensitivities(problem.rates(trial, list(self._laws)), rows)
            return np.hstack([-(rates / 2 / _offset_utilisation(trial.utilisation[rows])).T, slack])

        violation = (slack * np.log(_offset_utilisation(first.utilisation[rows]))[:, None]).max(
            axis=0, initial=0
        )
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", message("Values in x were outside bounds"))
            solution = minimize(
                lambda x: weights @ np.exp(x[:count]) + _PENALTY * x[count:].sum(),
                np.append(start, violation),
                jac=lambda x: np.append(weights * np.exp(x[:count]), np.full(slack.shape[1], _PENALTY)),
                bounds=[*self._bounds, *[(0, None)] * slack.shape[1]],
                constraints={"type": "ineq", "fun": reserve, "jac": reserve_rates},
                method="SLSQP",
                options={"maxiter": 200, "ftol": 1e-8},
            )
        logs = np.clip(solution.x[:count], *self._bounds.T)
        return logs, assessed(tuple(logs)).excess_of(rows)

    def _candidates(self, logs: Array) -> list[DesignSection]:
        candidates = list(self._fixed)
        for (group, law), area in zip(self._laws.items(), np.exp(logs), strict=True):
            candidates[group] = law.at(area)
        return candidates


def _offset_utilisation(utilisation: Array) -> Array:
    """One where the utilisation is, and never near zero, so that it has a tame logarithm."""
    return (1 + utilisation) / 2
