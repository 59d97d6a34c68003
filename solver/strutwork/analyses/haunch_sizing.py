"""Sizing that chooses the length of the haunches too. They all grow or shrink by one factor."""

from contextlib import suppress
from dataclasses import dataclass, replace
from types import MappingProxyType

from strutwork.analyses.verified_designs import rank
from strutwork.analyses.verified_search import VerifiedSearch
from strutwork.design.criteria import Criteria
from strutwork.errors import AnalysisError
from strutwork.messages import message, quantity, weight
from strutwork.model import Model
from strutwork.model.members import NO_HAUNCHES, Haunches
from strutwork.monitor import Monitor
from strutwork.sizing.journal import Journal
from strutwork.units import LENGTH

# The sections are sized with haunches so many times as long as those given.
_SEARCHED = (1.0, 1.5)
# Then the haunches are shortened in steps of a tenth of those given, down to so many steps.
_STEPS = 10
_SHORTEST = 3


@dataclass(frozen=True)
class SizedHaunches:
    """The `search` with haunches `factor` times as long as those given, and one that had none."""

    search: VerifiedSearch
    factor: float
    without: VerifiedSearch | None

    @property
    def saving(self) -> float | None:
        """The kilograms that the haunches save; None if no design passes without them."""
        if not (self.without and self.without.best.passed):
            return None
        best = self.search.best
        return (self.without.best.assessment.mass - best.assessment.mass) * best.kilograms

    @property
    def note(self) -> str:
        model = self.search.best.model
        longest = max(
            each.length for member in model.members.values() for each in member.haunches.given.values()
        )
        chosen = message(
            "The haunches are {share} % as long as they were, and the longest is {length}.",
            share=f"{100 * self.factor:.0f}",
            length=quantity(longest, LENGTH, model.units),
        )
        if not self.without:
            return chosen
        if self.saving is None:
            return message("{chosen} No design passes without them.", chosen=chosen)
        mass = weight(abs(self.saving), model.units, 3)
        if self.saving > 0:
            return message("{chosen} They save {mass}.", chosen=chosen, mass=mass)
        return message("{chosen} A design without them is {mass} lighter.", chosen=chosen, mass=mass)


def size_with_haunches(model: Model, criteria: Criteria, monitor: Monitor) -> SizedHaunches:
    journal = Journal(monitor, model.units)

    def search_with(factor: float) -> VerifiedSearch:
        search = VerifiedSearch(with_haunches(model, factor), criteria, journal)
        search.run()
        return search

    searches = {_SEARCHED[0]: search_with(_SEARCHED[0])}
    without = None
    with suppress(AnalysisError):
        for factor in _SEARCHED[1:]:
            if not (monitor.cancelled or with_haunches(model, factor).tapers.problems):
                searches[factor] = search_with(factor)
        without = None if monitor.cancelled else search_with(0.0)
    factor = min(searches, key=lambda each: rank(searches[each].best))
    search = searches[factor]
    design = search.best.assessment.design
    failing, passing = _SHORTEST - 1, round(factor * _STEPS)
    while search.best.passed and passing - failing > 1 and not monitor.cancelled:
        middle = (failing + passing) // 2
        if search.adopts(with_haunches(model, middle / _STEPS), design):
            passing = middle
        else:
            failing = middle
    journal.tried(search.best.assessment, is_best=True)
    return SizedHaunches(search, passing / _STEPS, None if monitor.cancelled else without)


def with_haunches(model: Model, factor: float) -> Model:
    """The model with every haunch so many times as long, or with none for a factor of zero."""

    def scaled(haunches: Haunches) -> Haunches:
        given = haunches.given if factor else {}
        longer = {end: replace(each, length=factor * each.length) for end, each in given.items()}
        return Haunches(**longer) if longer else NO_HAUNCHES

    members = {name: replace(each, haunches=scaled(each.haunches)) for name, each in model.members.items()}
    return model if factor == 1 else replace(model, members=MappingProxyType(members))
