"""A design held to its limits by fresh analyses, which share nothing with the search's approximations."""

from dataclasses import dataclass

import numpy as np

from strutwork.analyses import perform
from strutwork.arrays import Array, Indices, Mask
from strutwork.errors import AnalysisError
from strutwork.messages import message, number
from strutwork.model import Model
from strutwork.model.options.base import Analysis
from strutwork.model.options.collapse import Collapse
from strutwork.model.options.elastic import Buckling, Modal
from strutwork.monitor import Monitor, Quiet
from strutwork.results import Result
from strutwork.sizing.assessment import Assessment, Assessor
from strutwork.sizing.candidates import Candidate
from strutwork.sizing.criteria import Criteria
from strutwork.sizing.rows import Rows
from strutwork.sizing.traits import Change, Design

# EN 1993-1-1, 5.2.1(3): from this buckling factor up, first-order forces will do.
_FIRST_ORDER_HOLDS = 10


class Measured(Rows):
    """A number that a whole analysis gives, against the least that it may be."""

    def __init__(self, limit: str, load: str, found: float, least: float, members: Mask) -> None:
        self.found, self._least, self._members = found, least, np.flatnonzero(members)
        super().__init__(limit, load, np.array([least / max(found, 1e-9 * least)]))

    def effects(self, change: Change, rows: Indices) -> Array:
        raise NotImplementedError("a verified design is not changed")

    def describe(self, row: int) -> str:
        if self.limit == "frequency":
            return message(
                "the lowest frequency is {found} Hz, and must reach {_least}",
                found=number(self.found),
                _least=number(self._least),
            )
        if np.isinf(self.found):
            return message("the load never causes {limit}", limit=self.limit)
        return message(
            "the {limit} factor is {found}, and must reach {_least}",
            limit=self.limit,
            found=number(self.found),
            _least=number(self._least),
        )

    def involved(self) -> tuple[Indices, Indices]:
        return np.zeros_like(self._members), self._members


@dataclass(frozen=True)
class Verification:
    criteria: Criteria
    assessment: Assessment
    warnings: tuple[str, ...]


def verify(model: Model, criteria: Criteria, monitor: Monitor, design: Design | None = None) -> Verification:
    """`design` tells what the model's sections do not: their names, and the depths that a law gave them."""
    assessor, limits, options = Assessor(model, criteria), criteria.limits, criteria.options
    assessor.require(assessor.structure)
    design = design or {name: Candidate.of(model.sections[name], model.units) for name in assessor.sections}
    assessment, measured, warnings = assessor.assess(design), [], []
    for load, least in criteria.collapse.items():
        result = _fresh(model, Collapse(load=load, interaction=options.interaction), monitor)
        members = result.mechanism.members if result.mechanism else np.zeros(0, bool)
        measured.append(
            Measured("collapse", load, result.details.get("load_factor") or np.inf, least, members)
        )
        if measured[-1].utilisation[0] >= max(each.utilisation[0] for each in measured):
            warnings = [
                message("Under '{load}': {warning}", load=load, warning=warning)
                for warning in result.warnings
            ]
    for load in criteria.strength_loads if limits.buckling else ():
        result = _fresh(model, Buckling(load=load, modes=1), monitor)
        found = min(result.details["load_factors"], default=np.inf)
        measured.append(Measured("buckling", load, found, limits.buckling or 0.0, _moving(result)))
    if limits.frequency:
        result = _fresh(model, Modal(modes=1, mass_from=options.mass_from), monitor)
        measured.append(
            Measured("frequency", "", result.details["frequencies"][0], limits.frequency, _moving(result))
        )
    if limits.member_buckling and not limits.buckling:
        warnings += _sway_warning(model, assessment, monitor)
    return Verification(criteria, assessment.adding(*measured), tuple(warnings))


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


def _moving(result: Result) -> Mask:
    """The members that move most in the first mode."""
    if not len(result.steps):
        return np.zeros(0, bool)
    sample, amount = result.sample(0), np.zeros(len(result.model.members))
    np.maximum.at(amount, sample.stations.member, np.linalg.norm(sample.displacements, axis=1))
    return amount >= amount.max() / 2


def _sway_warning(model: Model, assessment: Assessment, monitor: Monitor) -> list[str]:
    """A frame that sways buckles sooner than the members' own buckling lengths foretell."""
    traits, axes = assessment.traits, ("", "_minor")[: model.dimension - 1]
    euler = np.fmin.reduce([traits[f"euler{axis}"] for axis in axes])
    pressed = {each.load: np.fmax(-each.state.basic_forces[:, 0] / euler, 0) for each in assessment.responses}
    load = max(pressed, key=lambda name: pressed[name].sum())
    if not pressed[load].any():
        return []
    result = perform(model, Buckling(load=load, modes=1), Quiet(monitor))
    found = min(result.details.get("load_factors", ()), default=np.inf)
    if found >= min(_FIRST_ORDER_HOLDS, 0.9 / pressed[load].max()):
        return []
    return [
        message(
            "The frame as a whole buckles at {found} times '{load}', sooner than any member would "
            "over its buckling length, so the check of the members is too kind. Brace it, give the "
            "columns that sway a longer buckling length, or limit the buckling factor.",
            found=number(found, 3),
            load=load,
        )
    ]
