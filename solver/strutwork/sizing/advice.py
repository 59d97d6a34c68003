"""What a designer could do about a sizing: what would help it to pass, and what a restraint would save."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from strutwork.design.limit_check import TOLERANCE
from strutwork.design.member_checks import MemberChecks
from strutwork.design.sections import DesignSection, with_design
from strutwork.design.stability import WholeStability
from strutwork.messages import joined, listing, message, weight
from strutwork.model import Model
from strutwork.model.members import Flange, Restraint
from strutwork.sizing.candidates import candidates_for
from strutwork.sizing.code_constraints import CodeConstraints
from strutwork.sizing.problem import SizingProblem
from strutwork.structure import Structure
from strutwork.structure.framing import Framing
from strutwork.structure.restraints.measured import Restraints
from strutwork.units import MASS

_STRONGER = message("Offer a heavier family or a stronger grade, or shorten the span.")
_STEADIER = message("Offer a wider family, such as HEB or a hollow section, or add restraints.")
_STIFFER = message("Offer a deeper family, or add a support.")
_BRACED = message("Brace the frame, fix its feet, or offer a deeper family.")
_STOCKIER = message("Offer a family with thicker walls, or a grade with a lower yield stress.")
_UNTWISTED = message("Offer a hollow section, or carry the load without twisting the member.")
_TURNED = message("Turn the section, or offer a wider family.")
_REMEDIES = {
    **dict.fromkeys(("stress", "combined_forces", "shear", "collapse", "tension", "section"), _STRONGER),
    **dict.fromkeys(("member_buckling", "compression", "bending", "interaction"), _STEADIER),
    **dict.fromkeys(("displacement", "deflection", "frequency"), _STIFFER),
    **dict.fromkeys(("drift", "buckling", "stability"), _BRACED),
    "bending_minor": _TURNED,
    "torsion": _UNTWISTED,
    "warping": _UNTWISTED,
    "section_class": _STOCKIER,
    "depth": message("Allow a greater depth, or offer a family of smaller sections."),
}
"""The remedy for each limit, or check of a code, that may be missed."""
_AT_A_GIVEN_DEPTH = {
    _STRONGER: message("offer a heavier family, such as HEB or HEM, or a stronger grade"),
    _STEADIER: message("offer a wider family, such as HEB or a hollow section, or add restraints"),
    _STIFFER: message("offer a heavier family, such as HEB or HEM, or add a support"),
    _BRACED: message("offer a heavier family, such as HEB or HEM, or brace the frame"),
    _UNTWISTED: message("offer a hollow section, or carry the load without twisting the member"),
    _TURNED: message("turn the section, or offer a wider family"),
}
"""What is left of each remedy for a fault that a larger section would also mend."""

_HELD: dict[Flange, str] = {"top": message("its top flange"), "both": message("both flanges")}
_HELD_IN_A_COLUMN = _HELD | {"top": message("one flange")}
_FLANGED = ("i", "unequal_i", "channel", "tee")
_LEAST_SAVING = 0.02
# Each piece of advice costs a whole check.
_MAX_RUNS = 3


def remedy(problem: SizingProblem, cause: str, failing: Sequence[str]) -> str:
    """What would help. `cause` is the limit or the check that is missed most.

    `failing` are the groups that miss a limit, the worst first; there are none if only the whole frame does.
    """
    sized = [name for name in failing if name in problem.names]
    fixed = [name for name in failing if name not in problem.names]
    unsized = fixed and message(
        "The sizing may not change {groups}. Offer a family there too, or choose another section yourself.",
        groups=listing("group", fixed),
    )
    if unsized and failing[0] in fixed:
        return unsized
    advice = _REMEDIES[cause]
    shallow = [name for name in sized or problem.names if _is_kept_shallow(problem, name, bool(sized))]
    if shallow and advice in _AT_A_GIVEN_DEPTH:
        advice = message(
            "The limit on depth rules out the larger sections of {groups}. "
            "Allow a greater depth, or {other}.",
            groups=listing("group", shallow),
            other=_AT_A_GIVEN_DEPTH[advice],
        )
    return joined(" ", [advice, unsized or ""])


def _is_kept_shallow(problem: SizingProblem, name: str, fails: bool) -> bool:
    """Whether the limit on depth bars some of a group's candidates, while it fails or can go no deeper."""
    assert problem.best
    criteria = problem.criteria
    model = problem.best.structure.model
    group = criteria.options.sections[name]
    allowed = problem.offers[problem.names.index(name)].candidates
    most = group.depth or criteria.limits.depth or math.inf
    offered = candidates_for(with_design(model, problem.first), name, group, None).candidates
    is_deepest = (problem.best.design[name].depth or 0) >= max(each.depth or 0 for each in allowed)
    return (fails or is_deepest) and any((each.depth or 0) > most * (1 + TOLERANCE) for each in offered)


def restraint_savings(problem: SizingProblem, passes: Callable[[Model], bool]) -> Iterator[str]:
    """Notes on the lighter section that a group of a passing design could have if restrained.

    Each is a model that `passes`. The groups that would save most come first.
    """
    best = problem.best
    rows = next((each for each in best.checks if isinstance(each, CodeConstraints)), None) if best else None
    if not best or not rows:
        return
    # Only those whose next lighter section fails by the code alone can gain.
    waiting = [
        name
        for name, limit in problem.governing_limits.items()
        if limit == "code" and (profile := best.design[name].section.profile) and profile.shape in _FLANGED
    ]
    model, framing = with_design(best.structure.model, best.design), problem.restraints.framing
    columns = {
        each.section
        for each, role in zip(model.members.values(), framing.roles, strict=True)
        if role == "column"
    }
    runs_left = _MAX_RUNS
    for flange in _HELD:
        if not (waiting and runs_left):
            return
        restraints = Restraints(Structure(_restrained(model, framing, waiting, flange)))
        stability = WholeStability(restraints, rows.forces, is_amplified=rows.code.order == 2)
        checks = MemberChecks(stability, rows.code, rows.forces)
        savings = [
            (_saving(problem, name, lighter), name, lighter)
            for name in waiting
            if (lighter := _lightest_if_restrained(problem, rows, checks, name))
        ]
        for saved, name, lighter in sorted(savings, key=lambda each: -each[0])[:runs_left]:
            runs_left -= 1
            if passes(with_design(_restrained(model, framing, [name], flange), {name: lighter})):
                waiting.remove(name)
                yield message(
                    "Buckling sideways governs '{group}'. With {held} held all along, {section} should do, "
                    "and save {mass}.",
                    group=name,
                    held=(_HELD_IN_A_COLUMN if name in columns else _HELD)[flange],
                    section=lighter.name,
                    mass=weight(saved * model.units.si(MASS), model.units, 3),
                )


def _restrained(model: Model, framing: Framing, groups: Sequence[str], flange: Flange) -> Model:
    """With the beams of these groups held all along. "top" is the upper flange."""
    members = {
        name: replace(
            each,
            restraints=(
                *each.restraints,
                Restraint(flange="bottom" if flange == "top" and upper < 0 else flange),
            ),
        )
        for (name, each), upper in zip(model.members.items(), framing.connectivity.upper_sides, strict=True)
        if each.section in groups and not each.is_bar
    }
    return replace(model, members={**model.members, **members})


def _saving(problem: SizingProblem, name: str, lighter: DesignSection) -> float:
    assert problem.best
    area = (problem.best.design[name].section.A or 0) - (lighter.section.A or 0)
    return float(problem.mass_per_area[problem.names.index(name)] * area)


def _lightest_if_restrained(
    problem: SizingProblem, rows: CodeConstraints, checks: MemberChecks, name: str
) -> DesignSection | None:
    """The group's lightest candidate that passes only with `checks`, and keeps the other limits."""
    assert problem.best
    design = problem.best.design
    candidates = problem.offers[problem.names.index(name)].candidates
    area = (1 - _LEAST_SAVING) * (design[name].section.A or 0)
    tries = 0
    for each in (each for each in candidates if area / 4 < (each.section.A or 0) < area):
        changed = {**design, name: each}
        if rows.of_group(name, changed, checks) <= 1 < rows.of_group(name, changed):
            if problem.keeps_other_limits(changed):
                return each
            if (tries := tries + 1) == 6:
                break
    return None
