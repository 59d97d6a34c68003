"""The sections next to a group's own: the lighter ones that may pass, and the next stronger one."""

from collections.abc import Sequence

import numpy as np

from strutwork.arrays import Array
from strutwork.design.limit_check import TOLERANCE
from strutwork.design.sections import Design, DesignSection
from strutwork.sizing.problem import SizingProblem

_CONSTANTS = ("A", "I", "I_minor", "J", "W", "W_minor")
# How far a search's assessment may overrate a utilisation, and how far its approximation may.
_DOUBT = 1.005
_ROUGHLY = 1.2
# A member that its holds let down loses less by getting lighter than a search thinks, by this at most.
_MOST_RELIEF = 1.1


def may_pass_lighter(problem: SizingProblem, design: Design) -> dict[str, list[DesignSection]]:
    """For each listed group, the lighter candidates that the approximation at `design` does not rule out."""
    trial = problem.estimate([design[name] for name in problem.names])
    windows = [
        np.flatnonzero((np.array(offer.areas) < (design[name].section.A or 0.0)) & (offer.law is None))
        for name, offer in zip(problem.names, problem.offers, strict=True)
    ]
    if not any(map(len, windows)):
        return {}
    rows = trial.leading_rows()
    change = problem.steps(trial, windows)
    expected = (trial.utilisation[rows] + trial.sensitivities(change, rows)).max(axis=1, initial=0)
    found: dict[str, list[DesignSection]] = {}
    for (name, section), utilisation in zip(change.steps, expected, strict=True):
        if utilisation <= _ROUGHLY:
            found.setdefault(name, []).append(section)
    return found


def may_pass(problem: SizingProblem, design: Design, changed: str) -> bool:
    """Whether a design with one group `changed` is worth a verification."""
    trial = problem.estimate([design[name] for name in problem.names])
    inside = np.array([each.section == changed for each in trial.structure.model.members.values()])
    relief = float(np.clip(problem.stability.least_ratios[inside].min() ** -0.5, 1.0, _MOST_RELIEF))
    return not any(
        (
            check.utilisation
            > 1 + TOLERANCE + _doubt(check.limit, np.where(inside[check.member], relief, 1.0))
        ).any()
        for check in trial.checks
    )


def _doubt(limit: str, relief: Array) -> Array | float:
    """By how much a search may overrate a utilisation: not at all, where statics alone decides."""
    if limit == "code":
        return _DOUBT * relief - 1
    return _DOUBT - 1 if limit in ("buckling", "frequency", "collapse") else 0.0


def outdoes(one: DesignSection, other: DesignSection, by: float = 1.0) -> bool:
    """Whether every constant of `one` is at least the other's, and each but the area `by` this factor."""
    return all(
        (getattr(one.section, name) or 0.0)
        >= (getattr(other.section, name) or 0.0) * (by if name != "A" else 1)
        for name in _CONSTANTS
    )


def stronger(candidates: Sequence[DesignSection], section: DesignSection, by: float) -> DesignSection:
    """The lightest heavier candidate that outdoes a section `by` a factor; or else the heaviest."""
    heavier = [each for each in candidates if (each.section.A or 0.0) > (section.section.A or 0.0)]
    return next((each for each in heavier if outdoes(each, section, by)), heavier[-1] if heavier else section)
