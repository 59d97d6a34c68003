"""A design held to its limits by fresh analyses, which share nothing with a search's approximations."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from strutwork.analyses import perform
from strutwork.analyses.proof import Proof, prove, unmodelled_holds
from strutwork.arrays import Indices, Mask
from strutwork.design.assessment import Assessment, Assessor
from strutwork.design.code_check import CodeCheck
from strutwork.design.criteria import Criteria
from strutwork.design.frame_analysis import FrameAnalysis
from strutwork.design.limit_check import TOLERANCE, LimitCheck
from strutwork.design.load_effects import LoadEffects
from strutwork.design.sections import Design, design_of
from strutwork.design.stability import WholeStability
from strutwork.design.sway import FrameBuckling
from strutwork.eigen.buckling import buckling_modes, lowest_factor
from strutwork.errors import AnalysisError
from strutwork.messages import listing, message, number
from strutwork.model import Model
from strutwork.model.options.base import Analysis
from strutwork.model.options.collapse import Collapse
from strutwork.model.options.elastic import Buckling, Modal
from strutwork.monitor import Monitor, Quiet
from strutwork.results import Result, StepResult, Steps
from strutwork.structure.restraints.measured import Restraints

FIRST_ORDER_HOLDS = 10
"""EN 1993-1-1, 5.2.1(3): from this factor against sway buckling up, first-order forces will do."""


class FactorCheck(LimitCheck):
    """A number that a whole analysis gives, against the least that it may be."""

    def __init__(self, limit: str, load: str, found: float, least: float, members: Mask) -> None:
        self.found, self._least, self._members = found, least, np.flatnonzero(members)
        super().__init__(limit, load, np.array([least / max(found, 1e-9 * least)]))

    def describe(self, row: int) -> str:
        found, least = number(self.found), number(self._least)
        if self.limit == "frequency":
            return message(
                "the lowest frequency is {found} Hz, and must reach {least} Hz", found=found, least=least
            )
        if self.limit == "stability":
            return message("the structure buckles elastically at {found} times the load", found=found)
        failure = message("collapse") if self.limit == "collapse" else message("buckling")
        if np.isinf(self.found):
            return message("the load never causes {limit}", limit=failure)
        return message(
            "the {limit} factor is {found}, and must reach {least}", limit=failure, found=found, least=least
        )

    def involved(self) -> tuple[Indices, Indices]:
        return np.zeros_like(self._members), self._members


class FrameMargin(FactorCheck):
    """The margin that a code's frame analysis needs. Its factor leaves out twist, warping and moments."""

    def __init__(self, frame: FrameAnalysis, load: str) -> None:
        super().__init__(
            "stability", load, frame.buckling_factor(load), frame.least_factor, np.zeros(0, bool)
        )

    def describe(self, row: int) -> str:
        if self.found == 1:
            return message("the frame finds no equilibrium once it has deflected")
        return message(
            "the frame is too near to buckling: its factor in the code's frame analysis is {found}, and "
            "must reach {least}",
            found=number(self.found),
            least=number(self._least),
        )


@dataclass(frozen=True)
class Verification:
    criteria: Criteria
    assessment: Assessment
    assessor: Assessor
    forces: list[StepResult]
    """Those that the strength is checked for."""
    warnings: tuple[str, ...]
    sway_factor: float
    """The least under the loads of strength; infinite where the forces are of second order already."""

    @property
    def proof(self) -> Proof | None:
        return next((each for each in self.assessment.checks if isinstance(each, Proof)), None)

    @property
    def stability(self) -> WholeStability:
        return self.assessor.stability

    @property
    def restraints(self) -> Restraints:
        return self.stability.restraints


def verify(model: Model, criteria: Criteria, monitor: Monitor, design: Design | None = None) -> Verification:
    """`design` tells what the model's sections do not: their names, and the depths that a law gave them."""
    checked = without_proof(model, criteria, monitor, design)
    # A design on trial that fails already is not worth a proof.
    return with_proof(checked, monitor) if design is None or checked.assessment.meets_the_limits else checked


def with_proof(checked: Verification, monitor: Monitor) -> Verification:
    if not checked.criteria.limits.least_proof:
        return checked
    warnings = list(checked.warnings)
    checks = [*checked.assessment.checks, *_proof(checked.restraints, checked.criteria, monitor, warnings)]
    return replace(checked, assessment=replace(checked.assessment, checks=checks), warnings=tuple(warnings))


def without_proof(
    model: Model, criteria: Criteria, monitor: Monitor, design: Design | None = None
) -> Verification:
    assessor = Assessor(model, criteria, monitor=monitor)
    assessor.require(assessor.structure)
    assessment = assessor.assess_wholly(design or design_of(model))
    strength = [each for each in assessment.effects if each.load in criteria.strength_loads]
    warnings: list[str] = []
    checks = [
        *assessment.checks,
        *_collapse(model, criteria, monitor, warnings),
        *_whole_stability(assessment.code),
        *_modes(model, criteria, monitor),
        *(_stability(strength, monitor, warnings) if criteria.applies("stability") else ()),
    ]
    # Nobody asked for the limit on stability, so it is told of only where it is broken.
    checks = [each for each in checks if each.limit != "stability" or each.utilisation.max() > 1 + TOLERANCE]
    frame = FrameBuckling(assessment.structure, assessor.p_delta)
    first_order = [] if criteria.is_second_order else strength
    factors = {each.load: frame.by_sway(each.state.basic_forces[:, 0]) for each in first_order}
    load, least = min(factors.items(), key=lambda each: each[1], default=("", np.inf))
    if least < FIRST_ORDER_HOLDS and not criteria.limits.least_proof:
        warnings.insert(0, _sway_warning(load, least))
    return Verification(
        criteria,
        replace(assessment, checks=checks),
        assessor,
        list(assessment.code.forces.values()) if assessment.code else [each.sample for each in strength],
        tuple(warnings),
        least,
    )


def _proof(
    restraints: Restraints, criteria: Criteria, monitor: Monitor, warnings: list[str]
) -> Iterator[Proof]:
    """No proof is made of a structure that is said to have holds which its model lacks."""
    if not (members := unmodelled_holds(restraints)):
        yield prove(restraints.structure.model, criteria.strength_loads, criteria.limits, monitor)
        return
    cause = message(
        "The design cannot be proven by collapse: the buckling length that is stated for {members} counts on "
        "holds that the model lacks. Model them, or turn the proof off.",
        members=listing("member", members),
    )
    if criteria.limits.proof:
        raise AnalysisError(cause)
    warnings.append(cause)


def _collapse(model: Model, criteria: Criteria, monitor: Monitor, warnings: list[str]) -> list[FactorCheck]:
    """Adds the `warnings` of the worst load."""
    checks, results = [], {}
    for load, least in criteria.collapse.items():
        results[load] = result = _fresh(
            model, Collapse(load=load, interaction=criteria.options.interaction), monitor
        )
        members = result.mechanism.members if result.mechanism else np.zeros(0, bool)
        checks.append(
            FactorCheck("collapse", load, result.details.get("load_factor") or np.inf, least, members)
        )
    if checks:
        load = max(checks, key=lambda check: check.utilisation[0]).load
        warnings += [
            message("Under '{load}': {warning}", load=load, warning=each) for each in results[load].warnings
        ]
    return checks


def _modes(model: Model, criteria: Criteria, monitor: Monitor) -> Iterator[FactorCheck]:
    limits = criteria.limits
    for load in criteria.strength_loads if limits.buckling else ():
        result = _fresh(model, Buckling(load=load, modes=1), monitor)
        found = min(result.details["load_factors"], default=np.inf)
        yield FactorCheck("buckling", load, found, limits.buckling or 0.0, _moving(result.steps))
    if limits.frequency:
        result = _fresh(model, Modal(modes=1, mass_from=criteria.options.mass_from), monitor)
        yield FactorCheck(
            "frequency", "", result.details["frequencies"][0], limits.frequency, _moving(result.steps)
        )


def _whole_stability(check: CodeCheck | None) -> Iterator[FactorCheck]:
    """No mode may come below the load. Those that the frame analysis amplifies need more than that."""
    if not check:
        return
    if (lowest := check.members.stability.lowest) and lowest.factor * (1 + TOLERANCE) < 1:
        shape = lowest.modes.steps("buckling", ("",), lowest.modes.values)
        yield FactorCheck("stability", lowest.load, lowest.factor, 1.0, _moving(shape))
    else:
        for load in dict.fromkeys(sway.load for sway in check.sways.values()):
            yield FrameMargin(check.frame, load)


def _stability(loads: list[LoadEffects], monitor: Monitor, warnings: list[str]) -> Iterator[FactorCheck]:
    for effects in loads:
        try:
            if lowest_factor(effects.structure, effects.case_factors, Quiet(monitor), below=1.0) >= 1:
                continue
            modes = buckling_modes(effects.structure, effects.case_factors, 1, Quiet(monitor))
        except AnalysisError as error:
            if monitor.cancelled:
                raise
            warnings.append(
                message(
                    "Elastic buckling under '{load}' is not checked. {cause}", load=effects.load, cause=error
                )
            )
            continue
        if len(modes.values):
            shape = modes.steps("buckling", ("",), modes.values)
            yield FactorCheck("stability", effects.load, float(modes.values[0]), 1.0, _moving(shape))


def _fresh(model: Model, options: Analysis, monitor: Monitor) -> Result:
    result = perform(model, options, Quiet(monitor))
    if result.status != "completed":
        raise AnalysisError(
            message(
                "The {tag} analysis of the design did not finish. {verdict}",
                tag=options.tag,
                verdict=result.verdict,
            )
        )
    return result


def _moving(modes: Steps) -> Mask:
    """The members that move most in the first mode."""
    if not len(modes):
        return np.zeros(0, bool)
    sample, amount = modes.sample(0), np.zeros(len(modes.structure.model.members))
    np.maximum.at(amount, sample.stations.member, np.linalg.norm(sample.displacements, axis=1))
    return amount >= amount.max() / 2


def _sway_warning(load: str, factor: float) -> str:
    return message(
        "The frame buckles by swaying at only {factor} times '{load}', so these first-order forces are too "
        "low. Check it to a design code, which takes second-order forces, or brace or stiffen it.",
        factor=number(factor, 3),
        load=load,
    )
