"""What fails on the path of a true collapse, and what that path cannot show and a design code must."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from strutwork.analyses import plastic_checks as checks
from strutwork.analyses.code_buckling import code_buckling, steps_to_check
from strutwork.analyses.failures import Failure
from strutwork.analyses.member_buckling import first_reached
from strutwork.arrays import Array, Indices, Mask
from strutwork.codes.en1993.profiles import section_class
from strutwork.design.member_checks import CHECKS, MemberChecks
from strutwork.design.stability import WholeStability
from strutwork.messages import listing, message
from strutwork.model.options.sizing import Code
from strutwork.plastic.deflection import GREATEST_DEFLECTION
from strutwork.plastic.end_sections import with_fibres
from strutwork.plastic.fibres import has_fibres
from strutwork.plastic.refinement import can_bend
from strutwork.plastic.true_collapse import TrueCollapse, elastic_state, usage_in
from strutwork.results import Steps
from strutwork.units import STRESS

GREATEST_TWIST = 0.3
# A section or a member that uses less than this share of its plastic capacity is not asked to do more.
_IDLE = 0.2


def collapse_of(run: TrueCollapse) -> tuple[Failure, str]:
    """The collapse, at the member that moves most as the load falls; and the kind of its failure."""
    path, displacements = run.path, run.steps.displacements
    motion = displacements[-1] - displacements[max(min(path.peak, len(displacements) - 3), 0)]
    mesh, twists = path.structure.mesh, path.twists(motion)
    has_yielded = np.maximum.reduceat(path.yielded[-1].max(axis=1), mesh.first[:-1])[mesh.member] > 0
    movement = np.maximum(path.turns(motion), twists) * np.where(has_yielded, 1.0, 0.3)
    element = int(movement.argmax())
    member, usage = int(mesh.member[element]), usage_in(run.problem, run.steps.sample(path.peak))
    bending = max(usage.sagging[member], usage.hogging[member]) * ~run.problem.structure.members.bar[member]
    if usage.compression[member] + usage.buckling[member] > bending:
        kind = "member-buckling"
    else:
        kind = "lateral-buckling" if twists[element] >= path.turns(motion)[element] else "collapse"
    return Failure("collapse", run.strength, list(path.structure.model.members)[member]), kind


def limits_of_movement(run: TrueCollapse) -> checks.Doubts:
    """A twist, a drift or a hinge's rotation beyond reason, on the way up."""
    path, values = run.path, np.array(run.path.load_factors)
    twists = np.array([path.twists(each) for each in run.steps.displacements[: path.peak + 1]])
    # What has no fibres is held to the code instead.
    twists *= with_fibres(run.problem.structure, "aisc")[path.structure.mesh.member]
    failures = list(_first(run, "twist", twists / GREATEST_TWIST, values, path.structure.mesh.member))
    drifts = np.array([path.drifts(each) for each in run.steps.displacements[: path.peak + 1]])
    failures += _first(run, "deflection", drifts / GREATEST_DEFLECTION, values)
    for hinge in path.watch.log.hinges(range(path.peak + 1), values):
        if hinge.kind == "hinge" and hinge.rotations.max() > checks.GREATEST_ROTATION:
            failures.append(
                Failure(
                    "rotation", first_reached(checks.GREATEST_ROTATION, hinge.rotations, values), hinge.member
                )
            )
    return checks.Doubts(tuple(each for each in failures if each.load_factor < run.strength))


def held_to_the_code(run: TrueCollapse, exempt: Mask | None = None) -> checks.Doubts:
    """The resistances for what fibres cannot show: shear, local buckling, and members without fibres.

    Members that are `exempt` are not held to their Euler loads.
    """
    rising = up_to(run.steps, run.path.peak)
    if len(rising) < 2:
        return checks.Doubts()
    chosen, values = steps_to_check(rising)
    shear = np.array([checks.shear_usage(rising.sample(step)) for step in chosen])
    doubts = checks.Doubts(tuple(_first(run, "shear", shear, values)))
    doubts += _slender_sections(run, rising, chosen, values) + _unmodelled_members(run, values)
    return doubts + checks.struts(rising, run.problem, hidden_only=True, exempt=exempt)


def up_to(steps: Steps, last: int) -> Steps:
    by_step = (
        "labels",
        "displacements",
        "basic_forces",
        "case_factors",
        "reactions",
        "values",
        "stable",
        "axes",
        "yielded",
    )
    return replace(
        steps,
        **{name: getattr(steps, name)[: last + 1] for name in by_step if getattr(steps, name) is not None},
    )


def _first(
    run: TrueCollapse, kind: str, usage: Array, values: Array, member_of: Indices | None = None
) -> Iterator[Failure]:
    """The first failure, if any, from the `usage` (steps, members or elements) at these load factors."""
    if len(beyond := np.flatnonzero(usage.max(axis=0) > 1.001)):
        reached, index = min((first_reached(1.0, usage[:, each], values), each) for each in beyond)
        yield Failure(
            kind,
            reached,
            list(run.problem.structure.model.members)[index if member_of is None else member_of[index]],
        )


def _slender_sections(run: TrueCollapse, rising: Steps, chosen: list[int], values: Array) -> checks.Doubts:
    """Sections of class 3 and 4 buckle locally before they are plastic, so each is held to its resistance."""
    problem, whole = run.problem, run.problem.structure
    usage, model = usage_in(problem, rising.sample()), whole.model
    stresses = whole.members.fy * model.units.si(STRESS)
    is_slender = np.zeros(len(stresses), bool)
    busy = usage.compression + np.maximum(usage.sagging, usage.hogging) + usage.minor_bending > _IDLE
    classes: dict[tuple[int, float], int] = {}
    for index, member in enumerate(model.members.values()):
        if busy[index] and (profile := model.section_of(member).profile) and has_fibres(profile):
            key = int(model.columns.kind[index]), np.ceil(20 * usage.compression[index]) / 20
            if key not in classes:
                classes[key] = section_class(profile, stresses[index], key[1], whole.dimension == 3)
            is_slender[index] = classes[key] > 2
    for index, span in whole.tapers.spans:
        ends = (span.taper.resisting_profile(model.sections, growth) for growth in span.growths)
        worst = max(
            section_class(each, stresses[index], usage.compression[index], whole.dimension == 3)
            for each in ends
        )
        is_slender[index] |= busy[index] and worst > 2
    if not is_slender.any():
        return checks.Doubts()
    samples = {str(step): rising.sample(step) for step in chosen}
    sections = MemberChecks(WholeStability(problem.frame.restraints, {}), Code(name=problem.code), samples)
    used = sections.utilisations[problem.frame.framing.piece_of, :, CHECKS.index("section")].T * is_slender
    note = message(
        "Local buckling is not modelled, so the slender sections of {members} are held to the "
        "resistance of {code}.",
        members=listing("member", whole.member_names(is_slender)),
        code=problem.code,
    )
    return checks.Doubts(tuple(_first(run, "section", used, values)), notes=(note,))


def _unmodelled_members(run: TrueCollapse, values: Array) -> checks.Doubts:
    """Angles, channels, tees, bought-in sections and straight bars are held to the code by linear statics."""
    problem, whole = run.problem, run.problem.structure
    sections = [whole.model.section_of(member) for member in whole.model.members.values()]
    stays_straight = whole.members.bar & ~can_bend(whole)
    members: Mask = np.array(
        [
            bool(each.resistances or (each.profile and (is_straight or not has_fibres(each.profile))))
            for each, is_straight in zip(sections, stays_straight, strict=True)
        ]
    )
    members &= ~whole.members.elastic & (whole.members.only <= 0)
    if not members.any():
        return checks.Doubts()
    states = [elastic_state(problem.statics, problem, each) for each in values]
    return code_buckling(states, values, problem, members)
