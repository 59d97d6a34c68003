"""Where, on the way to collapse, members reach the buckling resistances of a design code."""

import numpy as np

from strutwork.analyses.failures import Failure
from strutwork.analyses.member_buckling import first_reached
from strutwork.analyses.plastic_checks import Doubts
from strutwork.arrays import Array
from strutwork.design.member_checks import CHECKS, MemberChecks
from strutwork.design.stability import WholeStability
from strutwork.messages import joined, listing, message, number
from strutwork.model.options.sizing import Code
from strutwork.plastic.problem import PlasticProblem
from strutwork.results import Steps

# The steps that are checked, evenly spread in load from the first event to the last.
_SAMPLES = 4
# A hinge that the code lets form stands at 1, give or take the tracing's overshoot.
_REACHED = 1.001


def code_buckling(steps: Steps, problem: PlasticProblem, hidden_only: bool = False) -> Doubts:
    """With `hidden_only`, just what a second-order path cannot be trusted to show.

    That is the buckling of bars, and of beams sideways: the path has loads and joints at the centroid.
    """
    model = steps.structure.model
    if len(steps) < 2 or not any(model.section_of(member).profile for member in model.columns.examples):
        return Doubts()
    chosen, load_factors = steps_to_check(steps, has_start=bool(problem.constant))
    samples = {str(step): steps.sample(step) for step in chosen}
    stability = WholeStability(problem.frame.restraints, {problem.growing: steps.sample(chosen[-1])})
    checks = MemberChecks(stability, Code(name=problem.code), samples)
    used = checks.buckling_utilisations
    compression, bending = (
        checks.utilisations[..., CHECKS.index(name)] for name in ("compression", "bending")
    )
    if hidden_only:
        bar = steps.structure.members.bar[[piece.members[0] for piece in checks.pieces], None]
        used = np.where(bar, used, np.minimum(used, bending))
    names, failures = list(model.members), []
    for piece in np.flatnonzero((used > _REACHED).any(axis=1)):
        at = int(np.argmax(used[piece] > _REACHED))
        history = used[piece] if problem.constant else np.append(0.0, used[piece])
        kind = "lateral-buckling" if bending[piece, at] > compression[piece, at] else "member-buckling"
        members = checks.pieces[piece].members
        reached = first_reached(
            1.0, np.where(history > _REACHED, history, np.minimum(history, 1)), load_factors
        )
        failures.append(Failure(kind, reached, names[members[len(members) // 2]]))
    failures.sort(key=lambda each: each.load_factor)
    notes = [_scope(problem.code, hidden_only)]
    if uncovered := sorted({name for own in checks.not_checked.values() for name in own}):
        notes.append(message("Its rules do not cover {members}.", members=listing("member", uncovered)))
    return Doubts(tuple(failures), _warning(failures, problem.code), (joined(" ", notes),))


def steps_to_check(steps: Steps, has_start: bool) -> tuple[list[int], Array]:
    """Some steps, led by the start if it is loaded; and the load factors of the start and the rest."""
    assert steps.values is not None
    values = np.maximum.accumulate(steps.values)
    first = min(int(np.searchsorted(values, 0, side="right")), len(steps) - 1)
    spread = np.searchsorted(values, np.linspace(values[first], values[-1], _SAMPLES)).clip(
        first, len(steps) - 1
    )
    chosen = np.unique(spread).tolist()
    return [first - 1, *chosen] if has_start else chosen, np.append(0.0, values[chosen])


def _scope(code: str, hidden_only: bool) -> str:
    if not hidden_only:
        return message("Members are held to the buckling resistances of {code}.", code=code)
    return message(
        "Bars, and beams that buckle sideways, are held to the resistances of {code}. Columns and chords "
        "are not: a check to the code may allow them much less.",
        code=code,
    )


def _warning(failures: list[Failure], code: str) -> tuple[str, ...]:
    if not failures:
        return ()
    warning = message(
        "By {code}, buckling comes before the collapse in {members}, first at load factor {factor}. Restrain "
        "them, or use stiffer sections.",
        code=code,
        members=listing("member", [each.member or "" for each in failures]),
        factor=number(failures[0].load_factor),
    )
    return (warning,)
