"""The lightest choice from lists: integer programs on successive approximations, then exchanges."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.sizing.knapsack import PENALTY, Options, best_picks
from strutwork.sizing.problem import SizingProblem
from strutwork.sizing.trial import TrialDesign

Choice = tuple[int, ...]
"""The index of each group's candidate."""
Score = tuple[float, float]
"""See `TrialDesign.score`."""

# The factor by which an area may change in each round of a descent, and in an exchange.
_REACHES = (3.0, 2.0, 2.0, 1.6, 1.6, 1.4, 1.4, 1.2, 1.2, 1.1, 1.1, 1.1, 1.1, 1.1)
_EXCHANGE_REACH = 1.4
# An exchange is tried even though the approximation has it break the limits by this much.
_APPROXIMATION_MARGIN = 0.05
_EXCHANGES_TRIED = 12
_PATIENCE = 4
# Under a code, a large structure is exchanged no further after this many designs: little is left to gain.
_MAX_COSTLY_DESIGNS = 16
_MAX_COSTLY_DESIGNS_AGAIN = 6
# A group offers no more options than this to the exchanges of pairs, whose number grows with the square.
_MAX_PAIRED = 12


@dataclass(frozen=True)
class _Approximation:
    """The designs near one, with the effects of the groups' changes taken to add up.

    Each group's first option is to stay as it is. Masses are shares of that design's.
    """

    candidates: list[Indices]
    groups: list[Options]
    reserve: Array

    def ranked(
        self, picks: Indices, most_mass: float = np.inf, most_excess: float = np.inf
    ) -> Iterator[Choice]:
        """The designs of `picks` (picks, groups) within these bounds, the most promising first."""
        picks = picks[self._mass(picks) <= most_mass]
        over = np.tile(-self.reserve, (len(picks), 1))
        for each, pick in zip(self.groups, picks.T, strict=True):
            over[pick > 0] += each.effect[pick[pick > 0]]
        excess = np.maximum(over, 0)
        likely = excess.max(axis=1, initial=0) <= most_excess
        order = np.argsort((self._mass(picks) + PENALTY * excess.sum(axis=1))[likely], kind="stable")
        for pick in picks[likely][order]:
            yield tuple(
                int(candidates[option]) for candidates, option in zip(self.candidates, pick, strict=True)
            )

    def best_picks(self) -> Indices:
        return best_picks(self.groups, self.reserve)

    def exchanges(self) -> Indices:
        """The picks in which one group changes, or two do."""
        group, option = np.array([(0, 0), *self._moves()]).T
        first, second = np.triu_indices(len(group), 1)
        picks = np.zeros((len(first), len(self.groups)), np.int16)
        for move in (first, second):
            picks[np.arange(len(first)), group[move]] = option[move]
        return picks[(group[first] != group[second]) | (first == 0)]

    def _moves(self) -> Iterator[tuple[int, int]]:
        for group, each in enumerate(self.groups):
            nearest = np.argsort(np.abs(each.mass[1:]), kind="stable")[:_MAX_PAIRED]
            yield from ((group, int(option) + 1) for option in nearest)

    def _mass(self, picks: Indices) -> Array:
        return np.sum([each.mass[pick] for each, pick in zip(self.groups, picks.T, strict=True)], axis=0)


class DiscreteSearch:
    """The search among listed sections.

    Each design that it assesses is offered to the problem, which keeps the best.
    """

    def __init__(self, problem: SizingProblem) -> None:
        self._problem = problem
        self._areas = [np.array(offer.areas) for offer in problem.offers]
        price_of = problem.criteria.options.price_of
        self._priced_areas = [
            areas * [price_of(each.section) for each in offer.candidates]
            for areas, offer in zip(self._areas, problem.offers, strict=True)
        ]
        self._scores: dict[Choice, Score] = {}
        self._descended_from: set[Choice] = set()
        self._improved: set[Choice] = set()

    def run(self) -> None:
        for start in dict.fromkeys(self._starts()):
            self._improve(self._descend(start))

    @property
    def _has_tried_enough(self) -> bool:
        most = _MAX_COSTLY_DESIGNS_AGAIN if self._problem.start else _MAX_COSTLY_DESIGNS
        return self._problem.watchlist.is_partial and len(self._scores) > most

    def _starts(self) -> Iterator[Choice]:
        """The design as it is; and a middling and the heaviest one, unless the search is large or goes on."""
        one_will_do = self._problem.start or self._problem.watchlist.is_partial
        middling = [np.sqrt(each[0] * each[-1]) for each in self._areas]
        heaviest = [each[-1] for each in self._areas]
        for wanted in [self._problem.first_areas, *([] if one_will_do else [middling, heaviest])]:
            yield tuple(
                int(np.abs(areas - area).argmin()) for areas, area in zip(self._areas, wanted, strict=True)
            )

    def _descend(self, choice: Choice) -> Choice:
        """Moves every group at once, to the best that the approximation at the last design promises."""
        path = [choice]
        for reach in _REACHES:
            if choice in self._descended_from:
                break
            self._descended_from.add(choice)
            near = self._approximation(choice, reach)
            not_known_to_fail = (
                each for each in near.ranked(near.best_picks()) if not self._scores.get(each, (0,))[0]
            )
            choice = next(not_known_to_fail, choice)
            path.append(choice)
        return min(path, key=self._score)

    def _improve(self, best: Choice) -> None:
        """Walks along the limits through unseen designs that are lighter than `best`, even failing ones."""
        here = best
        fruitless = 0
        while fruitless < _PATIENCE and here not in self._improved and not self._has_tried_enough:
            self._improved.add(here)
            near = self._approximation(here, _EXCHANGE_REACH)
            to_beat = self._score(best)
            tried = []
            most_mass = np.inf if to_beat[0] else to_beat[1] / self._score(here)[1] - 1 - 1e-9
            for choice in near.ranked(
                np.vstack([near.best_picks(), near.exchanges()]),
                most_mass,
                _APPROXIMATION_MARGIN + to_beat[0],
            ):
                if choice not in self._scores:
                    tried.append(choice)
                    if (
                        self._score(choice) < to_beat
                        or len(tried) == _EXCHANGES_TRIED
                        or self._has_tried_enough
                    ):
                        break
            here = min(tried, key=self._score, default=here)
            best, fruitless = (here, 0) if self._score(here) < to_beat else (best, fruitless + 1)

    def _approximation(self, centre: Choice, reach: float) -> _Approximation:
        problem = self._problem
        trial = self._assess(centre)
        windows = [_window(areas, index, reach) for areas, index in zip(self._areas, centre, strict=True)]
        rows = trial.leading_rows()
        reserve = 1 - trial.utilisation[rows]
        sensitivities = trial.sensitivities(problem.steps(trial, windows), rows)
        by_group = np.split(sensitivities, np.cumsum([len(window) for window in windows[:-1]]))
        may_bind = sum(each.max(axis=0) for each in by_group) > reserve
        groups = [
            Options(rate * (areas[window] - areas[window[0]]) / trial.cost, effect[:, may_bind])
            for rate, areas, window, effect in zip(
                problem.mass_per_area, self._priced_areas, windows, by_group, strict=True
            )
        ]
        return _Approximation(windows, groups, reserve[may_bind])

    def _assess(self, choice: Choice, thorough: bool = True) -> TrialDesign:
        candidates = [
            offer.candidates[index] for offer, index in zip(self._problem.offers, choice, strict=True)
        ]
        trial = self._problem.try_out(candidates, thorough)
        self._scores[choice] = trial.score
        return trial

    def _score(self, choice: Choice) -> Score:
        return self._scores.get(choice) or self._assess(choice, thorough=False).score


def _window(areas: Array, index: int, reach: float) -> Indices:
    """`index`, then the other candidates within `reach`, and at least the two next on either side."""
    steps = np.abs(np.arange(len(areas)) - index)
    near = (steps <= 2) | (np.abs(np.log(areas / areas[index])) <= np.log(reach))
    return np.append(index, np.flatnonzero(near & (steps > 0)))
