"""Where, on the way to collapse, members reach the buckling resistances of a design code."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from strutwork.analyses.failures import Failure
from strutwork.analyses.member_buckling import first_reached
from strutwork.analyses.plastic_checks import Doubts
from strutwork.arrays import Array, Mask
from strutwork.design.member_checks import CHECKS, MemberChecks
from strutwork.design.stability import WholeStability
from strutwork.messages import joined, listing, message, number
from strutwork.model.options.sizing import Code
from strutwork.plastic.problem import PlasticProblem
from strutwork.results import StepResult, Steps

# The steps that are checked, evenly spread in load from the first event to the last.
_SAMPLES = 4
# A hinge that the code lets form stands at 1, give or take the tracing's overshoot.
_REACHED = 1.001


def code_buckling_on(steps: Steps, problem: PlasticProblem, sideways_only: bool = False) -> Doubts:
    """`code_buckling` of every member, along some steps."""
    if len(steps) < 2:
        return Doubts()
    chosen, load_factors = steps_to_check(steps)
    return code_buckling([steps.sample(step) for step in chosen], load_factors, problem, None, sideways_only)


def code_buckling(
    states: Sequence[StepResult],
    load_factors: Array,
    problem: PlasticProblem,
    members: Mask | None = None,
    sideways_only: bool = False,
) -> Doubts:
    """Of some `members`, or of all, in `states` at rising `load_factors` from the start."""
    model = problem.structure.model
    if not any(each.profile or each.resistances for each in map(model.section_of, model.columns.examples)):
        return Doubts()
    stability = WholeStability(problem.frame.restraints, {problem.growing: states[1]})
    checks = MemberChecks(
        stability, Code(name=problem.code), {str(step): each for step, each in enumerate(states)}
    )
    used, first = checks.buckling_utilisations, [piece.members[0] for piece in checks.pieces]
    compression, bending = (
        checks.utilisations[..., CHECKS.index(name)] for name in ("compression", "bending")
    )
    if sideways_only:
        used = np.where(problem.structure.members.bar[first, None], used, np.minimum(used, bending))
    if members is not None:
        used = used * members[first, None]
    in_proportion = cache(checks.buckling_factors)
    names, failures = list(model.members), []
    for piece in np.flatnonzero((used > _REACHED).any(axis=1)):
        at = int(np.argmax(used[piece] > _REACHED))
        kind = "lateral-buckling" if bending[piece, at] > compression[piece, at] else "member-buckling"
        own = checks.pieces[piece].members
        if at == 1 and not problem.constant:
            # Up to the first step the forces grow in proportion, but a utilisation need not.
            reached = float(load_factors[1] * min(in_proportion()[piece, 1], 1))
        else:
            history = np.where(used[piece] > _REACHED, used[piece], np.minimum(used[piece], 1))
            reached = first_reached(1.0, history, load_factors)
        failures.append(Failure(kind, reached, names[own[len(own) // 2]]))
    failures.sort(key=lambda each: each.load_factor)
    notes = [_scope(problem, members, sideways_only)]
    if uncovered := sorted({name for own in checks.not_checked.values() for name in own}):
        notes.append(message("Its rules do not cover {members}.", members=listing("member", uncovered)))
    return Doubts(tuple(failures), _warning(failures, problem.code), (joined(" ", notes),))


def steps_to_check(steps: Steps) -> tuple[list[int], Array]:
    """Some steps, led by the last before the load grows; and their load factors."""
    assert steps.values is not None
    values = np.maximum.accumulate(steps.values)
    first = min(int(np.searchsorted(values, 0, side="right")), len(steps) - 1)
    spread = np.searchsorted(values, np.linspace(values[first], values[-1], _SAMPLES)).clip(
        first, len(steps) - 1
    )
    chosen = np.unique(spread).tolist()
    return [first - 1, *chosen], np.append(0.0, values[chosen])


def _scope(problem: PlasticProblem, members: Mask | None, sideways_only: bool) -> str:
    if members is not None:
        return message(
            "The path cannot show every way in which {members} may buckle, so they are held to the "
            "resistances of {code}.",
            members=listing("member", problem.structure.member_names(members)),
            code=problem.code,
        )
    if sideways_only:
        return message(
            "The model cannot be followed out of its plane. Bars, and beams that buckle sideways, are "
            "held to the resistances of {code}, and columns to their Euler loads.",
            code=problem.code,
        )
    return message("Members are held to the buckling resistances of {code}.", code=problem.code)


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
