"""What both searches work on: the groups and their candidates, and the best design seen so far."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Indices
from strutwork.design.assessment import Assessor
from strutwork.design.criteria import Criteria
from strutwork.design.limit_check import LimitCheck
from strutwork.design.resistances import Resistances
from strutwork.design.sections import Design, DesignSection, design_of, with_design
from strutwork.design.stability import WholeStability
from strutwork.elements.properties import Properties
from strutwork.errors import InputError, Problem
from strutwork.messages import listing, message
from strutwork.model import Model
from strutwork.monitor import Monitor, Quiet
from strutwork.plastic.capacities import Capacities
from strutwork.sizing.candidates import CandidateSections, candidates_for
from strutwork.sizing.change import Change
from strutwork.sizing.code_constraints import CodeConstraints, CodeWatch
from strutwork.sizing.journal import Journal
from strutwork.sizing.mechanisms import CollapseConstraints, Mechanisms
from strutwork.sizing.modes import DIVISIONS, BucklingConstraints, FrequencyConstraints
from strutwork.sizing.trial import TrialDesign
from strutwork.sizing.watchlist import Watchlist
from strutwork.structure import Structure

_NUDGE = 1e-5


class SearchCancelled(Exception):
    """Unwinds a search from wherever it is, scipy's optimisers included."""


class SizingProblem:
    """Groups are numbered in the order of `names`. A search goes on from `start`, or else begins afresh.

    `known` is an assessor of the `start`, which saves finding again what holds its members.
    """

    def __init__(
        self,
        model: Model,
        criteria: Criteria,
        journal: Journal,
        start: Design | None = None,
        watchlist: Watchlist | None = None,
        known: Assessor | None = None,
    ) -> None:
        self._journal = journal
        self.start = start
        self.criteria = criteria
        self.first = design_of(model)
        self.watchlist = watchlist or Watchlist()
        sections = list(self.first)
        groups = criteria.options.sections
        self.names = [name for name in sections if name in groups and groups[name].is_free]
        if not self.names:
            unused = listing("section", [name for name, group in groups.items() if group.is_free])
            raise InputError(
                Problem(
                    ("analyses",),
                    message("there is nothing to size: no member has the {unused}", unused=unused),
                )
            )
        number_of = {name: index for index, name in enumerate(sections)}
        self._group = np.array([number_of.get(member.section, -1) for member in model.members.values()])
        self._inside = np.array([self._group == sections.index(name) for name in self.names])
        structure = Structure(model)
        structure.require(message("sizing"), density=True)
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
            candidates_for(model, name, groups[name], groups[name].depth or criteria.limits.depth)
            for name in self.names
        ]
        self.offers = offered = [
            each.as_stiff_as(self.watchlist.least_second_moments.get(name, 0.0))
            for name, each in zip(self.names, offered, strict=True)
        ]
        nearest = [
            each.own((start or self.first)[name]) or each.nearest(area)
            for name, each, area in zip(self.names, offered, self.first_areas, strict=True)
        ]
        self._assessor = (
            known.aimed_at(criteria)
            if known
            else Assessor(with_design(model, self._design(nearest)), criteria, monitor=journal.of_stages)
        )
        self.restraints = self._assessor.restraints
        self.offers, self._listed = self._admissible_offers(offered)
        if criteria.limits.buckling and not self.watchlist.buckling_loads:
            self.watchlist.learn_buckling(
                self._assessor.structure, criteria.strength_loads, Quiet(journal.monitor)
            )
        self.first_assessment = None if watchlist else self._assessor.assess_wholly(self._design(nearest))
        """That of the model's own design, or of the nearest on offer, where the search begins afresh."""
        if self.first_assessment:
            self.watchlist.learn(self.first_assessment)
        self._buckling_loads = sorted(self.watchlist.buckling_loads)
        self._loads = frozenset(self.watchlist.loads)
        code = criteria.limits.code
        self._code = (
            CodeWatch(code, self._assessor, self.watchlist.members)
            if code and self.watchlist.members
            else None
        )
        self._mechanisms = Mechanisms(list(criteria.collapse), criteria.options.interaction, self._group)
        self.best: TrialDesign | None = None

    @property
    def stability(self) -> WholeStability:
        """That of the design which the search starts from. It takes every trial to be held as that one is."""
        return self._assessor.stability

    @property
    def first_areas(self) -> list[float]:
        return [
            (self.start or self.first)[name].section.A or each.areas[-1]
            for name, each in zip(self.names, self.offers, strict=True)
        ]

    def begin_with(self, design: Design) -> None:
        """Take a design as the best so far, without a search."""
        trial = self._static([design[name] for name in self.names])
        self._mechanisms.learn(trial.structure, trial.resistances)
        self.best = self._with_collapse(self._with_modes(trial))

    def estimate(self, candidates: Sequence[DesignSection]) -> TrialDesign:
        """An assessment that knows only the collapse mechanisms found so far."""
        return self._with_collapse(self._with_modes(self._static(candidates)))

    def try_out(self, candidates: Sequence[DesignSection], thorough: bool = True) -> TrialDesign:
        """Assess a design, and keep it if it is best. Unless `thorough`, statics may rule it out first."""
        trial = self._with_collapse(self._static(candidates))
        if thorough or not trial.excess or self._is_best(trial):
            self._mechanisms.learn(trial.structure, trial.resistances)
            trial = self._with_collapse(self._with_modes(trial))
        if is_best := self._is_best(trial):
            self.best = trial
        self._journal.tried(trial, is_best)
        return trial

    def keeps_other_limits(self, design: Design) -> bool:
        """Whether a design meets the limits that statics decides, apart from the design code."""
        return self._assessor.assess(design, self._loads).meets_the_limits

    @cached_property
    def governing_limits(self) -> dict[str, str]:
        """The limit that each group's next lighter section would break; no name if there is none."""
        assert self.best
        limits = {}
        chosen = [self.best.design[name] for name in self.names]
        for group, (name, each) in enumerate(zip(self.names, self.offers, strict=True)):
            limits[name] = ""
            if lighter := each.next_lighter(chosen[group]):
                trial = self.estimate([*chosen[:group], lighter, *chosen[group + 1 :]])
                if not trial.excess:
                    self._mechanisms.learn(trial.structure, trial.resistances)
                trial = self._with_collapse(trial)
                risen = trial.utilisation > self._with_collapse(self.best).utilisation * (1 + 1e-9)
                limits[name] = trial.locate(int((trial.utilisation * risen).argmax()))[0].limit
        return limits

    def steps(self, trial: TrialDesign, windows: Sequence[Indices]) -> Change:
        """A way for each group to take each candidate in its window."""
        inside = np.repeat(self._inside, [len(window) for window in windows], axis=0)
        rank = np.concatenate(windows)
        with np.errstate(invalid="ignore", divide="ignore"):
            ratios = {name: listed[rank] / trial.resistances[name] for name, listed in self._listed.items()}
        # A resistance that ends, or that begins, still counts as a very large change.
        growth = {
            name: np.clip(np.nan_to_num(ratio, nan=1.0), 1e-3, 1e3) - 1 for name, ratio in ratios.items()
        }
        steps = [
            (name, each.candidates[index])
            for name, each, window in zip(self.names, self.offers, windows, strict=True)
            for index in window
        ]
        return Change({name: each * inside for name, each in growth.items()}, finite=True, steps=steps)

    def rates(self, trial: TrialDesign, groups: list[int]) -> Change:
        """A way for the logarithm of each of these groups' areas to grow."""
        table = self._assessor.table
        sides = []
        for factor in (1 - _NUDGE, 1 + _NUDGE):
            laws = {self.names[group]: self.offers[group].law for group in groups}
            nudged = {
                name: law.at(factor * (trial.design[name].section.A or 0.0))
                for name, law in laws.items()
                if law
            }
            design = {**trial.design, **nudged}
            sides.append(table.resistances(design, table.properties(design)))
        with np.errstate(invalid="ignore", divide="ignore"):
            rates = {
                name: (sides[1][name] - sides[0][name]) / (2 * _NUDGE * each)
                for name, each in trial.resistances.items()
            }
        return Change(
            {name: np.nan_to_num(each) * self._inside[groups] for name, each in rates.items()}, finite=False
        )

    def _design(self, candidates: Sequence[DesignSection]) -> Design:
        return {**self.first, **dict(zip(self.names, candidates, strict=True))}

    def _static(self, candidates: Sequence[DesignSection]) -> TrialDesign:
        if self._journal.monitor.cancelled:
            raise SearchCancelled
        trial = TrialDesign.of(self._assessor.assess(self._design(candidates), self._loads), self._group)
        return trial.adding(CodeConstraints(self._code, trial)) if self._code else trial

    def _with_modes(self, trial: TrialDesign) -> TrialDesign:
        criteria = self._assessor.criteria
        limits = self._assessor.criteria.limits
        quiet = Monitor()
        if not (limits.buckling or limits.frequency):
            return trial
        divided = self._divided.with_members(trial.structure.members)
        checks = list[LimitCheck]()
        if limits.buckling:
            loads = [load for load in self._buckling_loads if load in criteria.strength_loads]
            checks += [
                BucklingConstraints(divided, limits.buckling, trial.reanalyses[load], quiet) for load in loads
            ]
        if limits.frequency:
            checks.append(FrequencyConstraints(divided, limits.frequency, criteria.options.mass_from, quiet))
        return trial.adding(*checks)

    @cached_property
    def _divided(self) -> Structure:
        return self._assessor.structure.divided(DIVISIONS)

    def _with_collapse(self, trial: TrialDesign) -> TrialDesign:
        if not len(self._mechanisms.load):
            return trial
        others = [each for each in trial.checks if not isinstance(each, CollapseConstraints)]
        rows = CollapseConstraints(self._mechanisms, trial.resistances, self._assessor.criteria.collapse)
        return replace(trial, checks=[*others, rows])

    def _is_best(self, trial: TrialDesign) -> bool:
        return self.best is None or trial.score < self.best.score

    def _admissible_offers(
        self, offers: list[CandidateSections]
    ) -> tuple[list[CandidateSections], Resistances]:
        """The offers without hopeless candidates, and the resistances (rank, members) of the rest."""
        table = self._assessor.table
        tables = []
        faults = []
        for rank in range(max(len(each.candidates) for each in offers)):
            design = self._design([each.candidates[min(rank, len(each.candidates) - 1)] for each in offers])
            members = table.properties(design)
            if not rank:
                known_strength = ~np.isnan(members.fy)
            too_thick = known_strength & np.isnan(members.fy)
            self._require(design, replace(members, fy=np.where(too_thick, 1.0, members.fy)))
            tables.append(table.resistances(design, members))
            ratios = [
                tables[-1].get("depth", 0) / table.max_depth,
                tables[-1].get("class", 0) / table.needed_class,
            ]
            faults.append(np.where(too_thick, np.inf, np.fmax(np.fmax(*ratios), 1 + 1e-9)))
        ranks = np.zeros((len(tables), len(self._inside[0])), int)
        admitted = []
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
        """Refuse missing data as `Assessor.require` does, but place a choice's fault at that choice."""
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
