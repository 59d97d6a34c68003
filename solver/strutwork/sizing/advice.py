"""What a designer could do about a sizing: what would help it to pass, and what a restraint would save."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from strutwork.design.limit_check import TOLERANCE
from strutwork.design.member_checks import MemberChecks
from strutwork.design.sections import DesignSection, with_design
from strutwork.design.stability import WholeStability
from strutwork.messages import joined, listing, message, weight
from strutwork.model.members import Flange, Restraint
from strutwork.sizing.candidates import candidates_for
from strutwork.sizing.code_constraints import CodeConstraints
from strutwork.sizing.problem import SizingProblem
from strutwork.structure import Structure
from strutwork.structure.restraints.measured import Restraints
from strutwork.units import MASS

_STRONGER = message("Offer a heavier family or a stronger grade, or shorten the span.")
_STEADIER = message("Offer a wider family, such as HEB or a hollow section, or add restraints.")
_STIFFER = message("Offer a deeper family, or add a support.")
_BRACED = message("Brace the frame, fix its feet, or offer a deeper family.")
_STOCKIER = message("Offer a family with thicker walls, or a grade with a lower yield stress.")
_REMEDIES = {
    **dict.fromkeys(("stress", "combined_forces", "shear", "collapse", "tension", "section"), _STRONGER),
    **dict.fromkeys(("member_buckling", "compression", "bending", "interaction"), _STEADIER),
    **dict.fromkeys(("displacement", "deflection", "frequency"), _STIFFER),
    **dict.fromkeys(("drift", "buckling", "stability"), _BRACED),
    "bending_minor": message("Turn the section, or offer a wider family."),
    "torsion": message("Offer a hollow section, or carry the load without twisting the member."),
    "section_class": _STOCKIER,
    "depth": message("Allow a greater depth, or offer a family of smaller sections."),
}
"""The remedy for each limit, or check of a code, that may be missed."""
_NOT_FOR_WANT_OF_DEPTH = ("bending_minor", "torsion", "section_class", "depth", "tension")
_AT_A_GIVEN_DEPTH = {
    _STRONGER: message("offer a heavier family, such as HEB or HEM, or a stronger grade"),
    _STEADIER: message("offer a wider family, such as HEB or a hollow section, or add restraints"),
    _STIFFER: message("offer a heavier family, such as HEB or HEM, or add a support"),
    _BRACED: message("offer a heavier family, such as HEB or HEM, or brace the frame"),
}

_HELD: dict[Flange, str] = {"top": message("its top flange"), "both": message("both flanges")}
_HELD_IN_A_COLUMN = _HELD | {"top": message("one flange")}
_FLANGED = ("i", "unequal_i", "channel", "tee")
_LEAST_SAVING = 0.02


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
    if shallow and cause not in _NOT_FOR_WANT_OF_DEPTH:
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


def restraint_savings(problem: SizingProblem) -> Iterator[str]:
    """Notes on the lighter section that each group of a passing design could have if restrained."""
    best = problem.best
    told = set()
    rows = (
        next((check for check in best.checks if isinstance(check, CodeConstraints)), None) if best else None
    )
    if not best or not rows or best.excess:
        return
    # Only those whose next lighter section fails by the code alone can gain.
    groups = [name for name, limit in problem.governing_limits.items() if limit == "code"]
    groups = [
        name
        for name in groups
        if (profile := best.design[name].section.profile) and profile.shape in _FLANGED
    ]
    roles = zip(best.structure.model.members.values(), problem.restraints.framing.roles, strict=True)
    columns = {member.section for member, role in roles if role == "column"}
    for flange in _HELD:
        if not (waiting := [name for name in groups if name not in told]):
            return
        model = with_design(best.structure.model, best.design)
        upper = problem.restraints.framing.connectivity.upper_sides
        flanges: list[Flange] = ["bottom" if flange == "top" and side < 0 else flange for side in upper]
        members = {
            name: replace(each, restraints=(*each.restraints, Restraint(flange=own)))
            for (name, each), own in zip(model.members.items(), flanges, strict=True)
            if each.section in waiting and not each.is_bar
        }
        if not members:
            return
        restraints = Restraints(Structure(replace(model, members={**model.members, **members})))
        stability = WholeStability(restraints, rows.forces, is_amplified=rows.code.order == 2)
        checks = MemberChecks(stability, rows.code, rows.forces)
        for name in waiting:
            if lighter := _lightest_if_restrained(problem, rows, checks, name):
                rate = problem.mass_per_area[problem.names.index(name)] * model.units.si(MASS)
                saved = rate * ((best.design[name].section.A or 0) - (lighter.section.A or 0))
                told.add(name)
                yield message(
                    "Buckling sideways governs '{group}'. With {held} held all along, {section} should do, "
                    "and save {mass}.",
                    group=name,
                    held=(_HELD_IN_A_COLUMN if name in columns else _HELD)[flange],
                    section=lighter.name,
                    mass=weight(saved, model.units, 3),
                )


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
