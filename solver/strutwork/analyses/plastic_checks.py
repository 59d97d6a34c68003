"""What a plastic analysis leaves out, and the checks that tell when that matters."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from strutwork.analyses.failures import Failure
from strutwork.analyses.member_buckling import check_members, compression, first_reached
from strutwork.analyses.plastic_runs import PlasticRun
from strutwork.arrays import Array, Mask
from strutwork.design.resistances import shear_capacities
from strutwork.design.sway import FrameBuckling, PDelta
from strutwork.eigen.buckling import lowest_mode
from strutwork.eigen.prestress import Prestress
from strutwork.errors import AnalysisError
from strutwork.messages import listing, message, number
from strutwork.monitor import Monitor, Progress, Quiet
from strutwork.plastic.problem import PlasticProblem
from strutwork.results import Result, StepResult, Steps
from strutwork.structure import Structure
from strutwork.structure.constants import on_their_sides
from strutwork.structure.restraints.lifting import can_be_lifted, lifted
from strutwork.structure.statics import acting_springs

NOT_MODELLED = message(
    "Local buckling, warping and the connections are not modelled: sections must be able to "
    "form hinges (class 1), and joints must be as strong as the members unless their resistances are given."
)
# EN 1993-1-1, 5.2.1 lets second-order effects be ignored above this ratio in an elastic analysis.
_FIRST_ORDER_SUFFICES = 10
GREATEST_ROTATION = 0.1


@dataclass(frozen=True)
class Doubts:
    """What some checks found. `a + b` holds what both did."""

    failures: tuple[Failure, ...] = ()
    warnings: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    details: Mapping[str, Any] = field(default_factory=dict)

    def __add__(self, other: "Doubts") -> "Doubts":
        return Doubts(
            self.failures + other.failures,
            self.warnings + other.warnings,
            self.notes + other.notes,
            {**self.details, **other.details},
        )

    def about(self, result: Result) -> PlasticRun:
        doubted = replace(
            result,
            warnings=(*self.warnings, *result.warnings),
            notes=(*self.notes, *result.notes),
            details={**result.details, **self.details},
        )
        return PlasticRun(doubted, self.failures)


def struts(
    steps: Steps, problem: PlasticProblem, hidden_only: bool = False, exempt: Mask | None = None
) -> Doubts:
    """The members that buckle on their own before the last of `steps`."""
    assert steps.values is not None
    structure = steps.structure
    squeeze = np.maximum.reduceat(-steps.basic_forces[:, :, 0], structure.mesh.first[:-1], axis=1)
    # Loads along a member add to its mean force, and grow from the first step to the last.
    first, last = (compression(steps.sample(step)) - squeeze[step] for step in (0, -1))
    squeeze += first + (steps.values / (steps.values[-1] or 1.0))[:, None] * (last - first)
    found = check_members(
        structure,
        squeeze,
        steps.values,
        hidden_only=hidden_only,
        restraints=problem.frame.restraints,
        exempt=exempt,
    )
    failures = (Failure("member-buckling", found.first[1], found.first[0]),) if found.first else ()
    return Doubts(failures, found.warnings, found.notes, found.details)


def frame_buckling(problem: PlasticProblem, load_factor: float, monitor: Monitor) -> Doubts:
    """How near the collapse load is to the one at which the elastic frame sways. NaN if that is not found."""
    monitor.report(Progress(1.0, message("Checking for buckling")))
    ratio = lowest = np.nan
    with suppress(AnalysisError):
        structure = problem.structure
        prestress = Prestress.of(structure, problem.case_factors(load_factor), problem.statics)
        frame = FrameBuckling(
            structure, PDelta(problem.frame.framing), acting_springs(structure, prestress.state.lifted)
        )
        ratio = lowest = frame.by_sway(prestress.state.basic_forces[:, 0])
        # That estimate knows no warping. A failure quotes the factor that `buckling` and `check` do.
        if ratio < 1 and (modes := lowest_mode(_in_space(prestress, problem), Quiet(monitor))):
            lowest = float(modes.values[0])
            ratio = max(ratio, lowest)
    failures = (Failure("frame-buckling", lowest * load_factor),) if lowest < 1 else ()
    return Doubts(failures, tuple(_second_order_effects(ratio)), details={"buckling_ratio": ratio})


def _in_space(prestress: Prestress, problem: PlasticProblem) -> Prestress:
    if can_be_lifted(problem.structure.model):
        return prestress.in_space(Structure(lifted(problem.frame.framing)))
    return prestress


def hinge_rotations(result: Result, load_factor: float) -> Doubts:
    """Near a mechanism, a small gain of load can take more rotation than a section has to give."""
    assert result.steps.values is not None
    hinges = [hinge for hinge in result.hinges or () if hinge.kind == "hinge"]
    turning = [hinge for hinge in hinges if hinge.rotations.max() > GREATEST_ROTATION]
    if not turning:
        return Doubts()
    reached, member = min(
        (first_reached(GREATEST_ROTATION, hinge.rotations, result.steps.values), hinge.member)
        for hinge in turning
    )
    warning = message(
        "A hinge has turned by {greatest_rotation} rad at load factor {reached} already. Do not "
        "count on the last {share}.",
        greatest_rotation=GREATEST_ROTATION,
        reached=number(reached),
        share=f"{1 - reached / load_factor:.1%}",
    )
    return Doubts((Failure("rotation", reached, member),), (warning,))


def _second_order_effects(ratio: float) -> Iterator[str]:
    advice = message("Run the collapse analysis with order 2.")
    if np.isnan(ratio):
        yield message(
            "The load at which the frame buckles by sway was not found, so this first-order result may be "
            "too high. {advice}",
            advice=advice,
        )
    elif ratio < _FIRST_ORDER_SUFFICES:
        yield message(
            "The load at which the frame buckles by sway is only {ratio} times the collapse load, so this "
            "first-order result overestimates the strength. {advice}",
            ratio=number(ratio, 3),
            advice=advice,
        )


def shear_overloads(sample: StepResult) -> Doubts:
    """Shear stays elastic, so it may pass what the section can carry."""
    return Doubts(warnings=tuple(_overloads(sample)))


def shear_usage(sample: StepResult) -> Array:
    """The share of its capacity in shear that each member uses. Shear does not yield in any analysis."""
    sections, model = sample.structure.members, sample.structure.model
    shears = sample.extremes(sample.force_polynomials[:, 1:4:2])
    profiles = [model.section_of(member).profile for member in model.members.values()]
    capacities = shear_capacities(profiles, on_their_sides(model), sections)
    capacities = np.where(np.isnan(capacities), sections.A * sections.fy / np.sqrt(3), capacities)
    shares = np.maximum(shears.max, -shears.min) / capacities.T[:, : model.dimension - 1]
    return np.where(sections.bar | sections.elastic, 0.0, shares.max(axis=1))


def _overloads(sample: StepResult) -> Iterator[str]:
    shear, names = shear_usage(sample), list(sample.structure.model.members)
    if len(beyond := np.flatnonzero(shear > 1)):
        yield message(
            "The shear force passes the section's capacity in {members}, by up to {shares}, and would "
            "govern. Shear does not yield here.",
            members=listing("member", [names[each] for each in beyond]),
            shares=f"{shear[beyond].max() - 1:.0%}",
        )
