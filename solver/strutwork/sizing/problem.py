"""What both searches work on: the groups and their candidates, and the best design seen so far."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Indices
from strutwork.elements.properties import Properties
from strutwork.errors import InputError, Problem
from strutwork.messages import listing, message, number
from strutwork.model import Model
from strutwork.monitor import Monitor, Progress
from strutwork.plastic.capacities import Capacities
from strutwork.sizing.assessment import Assessment, Assessor
from strutwork.sizing.candidates import Candidate, Offer, offer
from strutwork.sizing.criteria import Criteria
from strutwork.sizing.mechanisms import CollapseRows, Mechanisms
from strutwork.sizing.modes import DIVISIONS, BucklingRows, FrequencyRows
from strutwork.sizing.rows import Rows
from strutwork.sizing.traits import Change, Design, Traits
from strutwork.structure import Structure
from strutwork.units import MASS


class SearchCancelled(Exception):
    """Unwinds a search from wherever it is, scipy's optimisers included."""


class SizingProblem:
    """Groups are numbered in the order of `names`."""

    def __init__(self, model: Model, criteria: Criteria, monitor: Monitor) -> None:
        self._assessor, self._monitor, self._units = Assessor(model, criteria), monitor, model.units
        sections, groups = self._assessor.sections, criteria.options.sections
        self.first: Design = {name: Candidate.of(model.sections[name], model.units) for name in sections}
        self.names = [name for name in sections if name in groups and groups[name].is_free]
        if not self.names:
            unused = listing("section", [name for name, group in groups.items() if group.is_free])
            raise InputError(
                Problem(
                    ("analyses",),
                    message("there is nothing to size: no member has the {unused}", unused=unused),
                )
            )
        self._inside = np.array([self._assessor.group == sections.index(name) for name in self.names])
        structure = self._assessor.structure
        structure.require("sizing", density=True)
        self.mass_per_area = self._inside @ (structure.members.density * structure.mesh.length)
        if not self.mass_per_area.all():
            weightless = model.members[
                list(model.members)[self._inside[self.mass_per_area.argmin()].argmax()]
            ]
            raise InputError(
                Problem(
                    ("materials", weightless.material, "density"), message("is zero, so no size is lighter")
                )
            )
        offered = [
            offer(model, name, groups[name], groups[name].depth or criteria.limits.depth)
            for name in self.names
        ]
        self.offers, self._listed_traits = self._admitted(offered)
        self._mechanisms = Mechanisms(
            list(criteria.collapse), criteria.options.interaction, self._assessor.group
        )
        self.best: Assessment | None = None
        self.history: list[dict[str, float]] = []
        self._trials, self._fraction = 0, 0.0

    @property
    def first_areas(self) -> list[float]:
        return [
            self.first[name].section.A or each.areas[-1]
            for name, each in zip(self.names, self.offers, strict=True)
        ]

    def begin_stage(self, fraction: float) -> None:
        self._fraction = max(fraction, self._fraction)

    def estimate(self, candidates: Sequence[Candidate]) -> Assessment:
        """An assessment that knows only the collapse mechanisms found so far."""
        return self._with_collapse(self._with_modes(self._static(candidates)))

    def try_out(self, candidates: Sequence[Candidate], thorough: bool = True) -> Assessment:
        """Assess a design, and keep it if it is best. Unless `thorough`, statics may rule it out first."""
        assessment = self._with_collapse(self._static(candidates))
        if thorough or not assessment.excess or self._is_best(assessment):
            self._mechanisms.learn(assessment.structure, assessment.traits)
            assessment = self._with_collapse(self._with_modes(assessment))
        self._trials += 1
        if self._is_best(assessment):
            self.best = assessment
            mass, worst = assessment.mass * self._units.si(MASS), float(assessment.utilisation.max(initial=0))
            self.history.append({"design": self._trials, "mass_kg": mass, "utilisation": worst})
        newest = self.history[-1]
        state = "passes" if self.best and not self.best.excess else message("still fails")
        text = message(
            "Design {_trials}. The best so far weighs {newest} kg, and {state}.",
            _trials=self._trials,
            newest=number(newest["mass_kg"]),
            state=state,
        )
        self._monitor.report(Progress(self._fraction, text, newest))
        return assessment

    def governing_limits(self) -> dict[str, str]:
        """For each group, the limit that its next lighter section would break; no name if there is none."""
        assert self.best
        limits, chosen = {}, [self.best.design[name] for name in self.names]
        for group, (name, each) in enumerate(zip(self.names, self.offers, strict=True)):
            limits[name] = ""
            if lighter := each.next_lighter(chosen[group]):
                trial = self.estimate([*chosen[:group], lighter, *chosen[group + 1 :]])
                if not trial.excess:
                    self._mechanisms.learn(trial.structure, trial.traits)
                trial = self._with_collapse(trial)
                risen = trial.utilisation > self._with_collapse(self.best).utilisation * (1 + 1e-9)
                limits[name] = trial.locate(int((trial.utilisation * risen).argmax()))[0].limit
        return limits

    def steps(self, assessment: Assessment, windows: list[Indices]) -> Change:
        """A way for each group to take each candidate in its window."""
        inside = np.repeat(self._inside, [len(window) for window in windows], axis=0)
        rank = np.concatenate(windows)
        with np.errstate(invalid="ignore", divide="ignore"):
            ratios = {
                name: listed[rank] / assessment.traits[name] for name, listed in self._listed_traits.items()
            }
        # A resistance that ends, or that begins, still counts as a very large change.
        growth = {
            name: np.clip(np.nan_to_num(ratio, nan=1.0), 1e-3, 1e3) - 1 for name, ratio in ratios.items()
        }
        return Change({name: each * inside for name, each in growth.items()}, finite=True)

    def rates(self, assessment: Assessment, groups: list[int]) -> Change:
        """A way for the logarithm of each of these groups' areas to grow."""
        rates = self._assessor.table.elasticities(assessment.design, assessment.traits)
        still = np.zeros(self._inside.shape[1])
        return Change(
            {name: rates.get(name, still) * self._inside[groups] for name in assessment.traits}, finite=False
        )

    def _design(self, candidates: Sequence[Candidate]) -> Design:
        return {**self.first, **dict(zip(self.names, candidates, strict=True))}

    def _static(self, candidates: Sequence[Candidate]) -> Assessment:
        if self._monitor.cancelled:
            raise SearchCancelled
        return self._assessor.assess(self._design(candidates))

    def _with_modes(self, assessment: Assessment) -> Assessment:
        criteria, limits, quiet = self._assessor.criteria, self._assessor.criteria.limits, Monitor()
        if not (limits.buckling or limits.frequency):
            return assessment
        divided, blocks = self._divided.with_members(assessment.structure.members), list[Rows]()
        if limits.buckling:
            strength = (each for each in assessment.responses if each.load in criteria.strength_loads)
            blocks += [BucklingRows(divided, limits.buckling, response, quiet) for response in strength]
        if limits.frequency:
            blocks.append(FrequencyRows(divided, limits.frequency, criteria.options.mass_from, quiet))
        return assessment.adding(*blocks)

    @cached_property
    def _divided(self) -> Structure:
        return self._assessor.structure.divided(DIVISIONS)

    def _with_collapse(self, assessment: Assessment) -> Assessment:
        if not len(self._mechanisms.load):
            return assessment
        others = [block for block in assessment.blocks if not isinstance(block, CollapseRows)]
        rows = CollapseRows(self._mechanisms, assessment.traits, self._assessor.criteria.collapse)
        return replace(assessment, blocks=[*others, rows])

    def _is_best(self, assessment: Assessment) -> bool:
        return self.best is None or assessment.score < self.best.score

    def _admitted(self, offers: list[Offer]) -> tuple[list[Offer], Traits]:
        """Without the candidates that can never pass, and the traits (rank, members) of the rest."""
        table, tables, faults = self._assessor.table, [], []
        for rank in range(max(len(each.candidates) for each in offers)):
            design = self._design([each.candidates[min(rank, len(each.candidates) - 1)] for each in offers])
            members = table.properties(design)
            if not rank:
                known_strength = ~np.isnan(members.fy)
            tables.append(table.traits(design, members))
            too_thick = known_strength & np.isnan(members.fy)
            self._require(design, replace(members, fy=np.where(too_thick, 1.0, members.fy)))
            ratios = [
                tables[-1].get("depth", 0) / table.most_depth,
                tables[-1].get("class", 0) / table.needed_class,
            ]
            faults.append(np.where(too_thick, np.inf, np.fmax(np.fmax(*ratios), 1 + 1e-9)))
        ranks, admitted = np.zeros((len(tables), len(self._inside[0])), int), []
        for each, inside in zip(offers, self._inside, strict=True):
            fault = np.array(faults)[: len(each.candidates), inside].max(axis=1)
            kept = np.flatnonzero(fault == fault.min())
            admitted.append(replace(each, candidates=tuple(each.candidates[rank] for rank in kept)))
            ranks[: len(kept), inside] = kept[:, None]
        return admitted, {
            name: np.take_along_axis(np.array([each[name] for each in tables]), ranks, 0)
            for name in tables[0]
        }

    def _require(self, design: Design, members: Properties) -> None:
        """As `Assessor.require`, but a fault of a choice is placed at that choice."""
        structure = self._assessor.structure.with_members(members)
        try:
            self._assessor.require(structure)
            if self._assessor.criteria.collapse:
                Capacities.of(structure, "none")
        except InputError as error:
            sources = {
                name: each.name for name, each in design.items() if each.name in structure.model.sections
            }
            raise InputError(
                *(
                    replace(
                        each,
                        place=("sections", sources.get(str(each.place[1]), each.place[1]), *each.place[2:]),
                    )
                    if each.place[0] == "sections"
                    else each
                    for each in error.problems
                )
            ) from None
