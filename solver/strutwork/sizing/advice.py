"""What a designer could do about a sizing: what would help it to pass, and what a restraint would save."""

from collections.abc import Iterator
from dataclasses import replace

from strutwork.design.member_checks import MemberChecks
from strutwork.design.sections import DesignSection, with_design
from strutwork.messages import message, number
from strutwork.model.members import Restraint
from strutwork.sizing.code_constraints import CodeConstraints
from strutwork.sizing.problem import SizingProblem
from strutwork.structure import Structure
from strutwork.structure.framing import Restraints
from strutwork.units import MASS

_STRONGER = message("Offer a heavier family or a stronger grade, or shorten the span.")
_STEADIER = message("Offer a wider family, such as HEB or a hollow section, or add restraints.")
_STIFFER = message("Offer a deeper family, or add a support.")
_BRACED = message("Brace the frame, fix its feet, or offer a deeper family.")
_STOCKIER = message("Offer a family with thicker walls, or a grade with a lower yield stress.")
CURES = {
    **dict.fromkeys(("stress", "combined_forces", "shear", "collapse", "tension", "section"), _STRONGER),
    **dict.fromkeys(("member_buckling", "compression", "bending", "interaction"), _STEADIER),
    **dict.fromkeys(("displacement", "deflection", "frequency"), _STIFFER),
    **dict.fromkeys(("drift", "buckling", "stability"), _BRACED),
    "bending_minor": message("Turn the section, or offer a wider family."),
    "torsion": message("Offer a hollow section, or carry the load without twisting the member."),
    "section_class": _STOCKIER,
    "depth": message("Allow a greater depth, or offer a family of smaller sections."),
}
"""By the limit, or the check of a code, that is missed."""

_HELD = {"top": message("its top flange"), "both": message("both flanges")}
_FLANGED = ("i", "channel", "tee")
_WORTH_TELLING = 0.02


def restraint_savings(problem: SizingProblem) -> Iterator[str]:
    """For each group of a design that passes a code, the lighter section that it could have if held."""
    best, told = problem.best, set()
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
    for flange, held in _HELD.items():
        if not (waiting := [name for name in groups if name not in told]):
            return
        model = with_design(best.structure.model, best.design)
        members = {
            name: replace(each, restraints=(*each.restraints, Restraint(flange=flange)))
            for name, each in model.members.items()
            if each.section in waiting and not each.is_bar
        }
        if not members:
            return
        restraints = Restraints(Structure(replace(model, members={**model.members, **members})))
        checks = MemberChecks(restraints, rows.code, rows.forces)
        for name in waiting:
            if lighter := _lightest(problem, rows, checks, name):
                rate = problem.mass_per_area[problem.names.index(name)] * model.units.si(MASS)
                told.add(name)
                yield message(
                    "Buckling sideways governs '{group}'. With {held} held all along, {section} should do, "
                    "and save {mass} kg.",
                    group=name,
                    held=held,
                    section=lighter.name,
                    mass=number(rate * ((best.design[name].section.A or 0) - (lighter.section.A or 0)), 3),
                )


def _lightest(
    problem: SizingProblem, rows: CodeConstraints, checks: MemberChecks, name: str
) -> DesignSection | None:
    """Among the group's lighter candidates that pass only with `checks`, and keep the other limits."""
    assert problem.best
    design, candidates = problem.best.design, problem.offers[problem.names.index(name)].candidates
    area, tries = (1 - _WORTH_TELLING) * (design[name].section.A or 0), 0
    for each in (each for each in candidates if area / 4 < (each.section.A or 0) < area):
        changed = {**design, name: each}
        if rows.of_group(name, changed, checks) <= 1 < rows.of_group(name, changed):
            if problem.keeps_other_limits(changed):
                return each
            if (tries := tries + 1) == 6:
                break
    return None
