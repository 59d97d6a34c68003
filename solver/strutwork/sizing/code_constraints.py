"""The limit of a design code in a search: a row for each watched member under each of its watched forces.

A step to another section is checked by the code itself, for the forces as they are. What the step does to
those forces is then added by reanalysis, apart for the axial force and for the moments.
"""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.assessment import Assessor
from strutwork.design.frame_analysis import FrameAnalysis, Sway
from strutwork.design.member_checks import CHECKS, MemberChecks
from strutwork.design.sections import Design, DesignSection, design_of
from strutwork.messages import message
from strutwork.model.options.sizing import Code
from strutwork.sizing.change import Change
from strutwork.sizing.constraints import Constraints
from strutwork.sizing.trial import TrialDesign
from strutwork.structure.pieces import evaluate

# Stands for a section that the code does not cover, and keeps hopeless ones from swamping the others.
_HOPELESS = 20.0
# A step is not checked where it would pass or fail by this much, whichever of these constants governs; nor
# checked again, where it did so in an earlier design.
_RESISTING = ("A", "W", "W_minor", "I", "I_minor", "J")
_CLEARLY_PASSES = 0.9
_CLEARLY_FAILS = 1.15


class CodeWatch:
    """What lasts through a search: the rows, and how other sections have done in them."""

    def __init__(self, code: Code, assessor: Assessor, members: Mapping[int, set[Sway]]) -> None:
        self.code = code
        self.assessor = assessor
        framing = assessor.restraints.framing
        self.rows = [(piece, sway) for piece in sorted(members) for sway in sorted(members[piece], key=str)]
        self.sways = list(dict.fromkeys(sway for _, sway in self.rows))
        self.member = np.array([framing.pieces[piece].members[0] for piece, _ in self.rows], dtype=int)
        self.of_group: dict[str, list[int]] = defaultdict(list)
        for row, member in enumerate(self.member):
            self.of_group[framing.model.members[framing.member_names[member]].section].append(row)
        self.first = design_of(framing.model)
        self.tried: dict[DesignSection, dict[str, Array]] = defaultdict(dict)
        """The utilisations of each section tried in each group, over what loaded those rows then."""


class CodeConstraints(Constraints):
    def __init__(self, watch: CodeWatch, trial: TrialDesign) -> None:
        self.code = watch.code
        self._watch = watch
        self._trial = trial
        self._loadings: dict[str, Array] = {}
        frame = FrameAnalysis(watch.code, watch.assessor.p_delta, trial.effects, watch.assessor.bracing)
        self.forces = {str(index): frame.forces(sway) for index, sway in enumerate(watch.sways)}
        self._checks = MemberChecks(watch.assessor.stability, watch.code, self.forces)
        self._parts = np.zeros((len(watch.rows), 2))
        for group, rows in watch.of_group.items():
            self._parts[rows] = self._parts_of(group, trial.design)
        utilisation = self._parts.sum(axis=1)
        unstable = np.array([frame.least_factor / frame.buckling_factor(sway.load) for _, sway in watch.rows])
        utilisation = np.maximum(utilisation, np.where(unstable > 1, np.minimum(unstable, _HOPELESS), 0.0))
        super().__init__("code", "", utilisation, watch.member)

    def of_group(self, group: str, design: Design, checks: MemberChecks | None = None) -> float:
        """The group's greatest utilisation with these sections, for the forces as they are."""
        return float(self._parts_of(group, design, checks).sum(axis=1).max())

    def _parts_of(self, group: str, design: Design, checks: MemberChecks | None = None) -> Array:
        """The utilisation by the axial force alone, and the rest: (rows, 2)."""
        watch = self._watch
        sections = {name: each.section for name, each in design.items()}
        rows = [
            (piece, watch.sways.index(sway))
            for piece, sway in (watch.rows[row] for row in watch.of_group[group])
        ]
        (pieces, piece), (sways, sway) = (
            np.unique(each, return_inverse=True) for each in zip(*rows, strict=True)
        )
        found = np.minimum((checks or self._checks).trial(pieces, sways, sections)[piece, sway], _HOPELESS)
        axial = found[:, [CHECKS.index("tension"), CHECKS.index("compression")]].max(axis=1)
        return np.column_stack([axial, found.max(axis=1) - axial])

    def describe(self, row: int) -> str:
        return message(
            "member '{member}'", member=self._watch.assessor.restraints.framing.member_names[self.member[row]]
        )

    def sensitivities(self, change: Change, rows: Indices) -> Array:
        watch = self._watch
        design = self._trial.design
        stepped = np.tile(self._parts, (len(change), 1, 1))
        for way, (group, section) in enumerate(change.steps):
            own = watch.of_group.get(group)
            if own and section is not design[group] and np.isin(own, rows).any():
                stepped[way, own] = self._parts_with_section(group, section)
        growth = np.stack([self._growth(change, row) for row in rows], axis=1)
        return (stepped[:, rows] * (1 + growth) - self._parts[rows]).sum(axis=2)

    def _parts_with_section(self, group: str, section: DesignSection) -> Array:
        """The parts of a group's rows with another section."""
        design = self._trial.design
        tried = self._watch.tried[section]
        now = self._parts[self._watch.of_group[group]]
        old = design[group].section
        new = section.section
        ratios = [(getattr(old, name) or 1.0) / (getattr(new, name) or 1.0) for name in _RESISTING]
        if _worst(now) * max(ratios) < _CLEARLY_PASSES:
            return now * max(ratios)
        if _worst(now) * min(ratios) > _CLEARLY_FAILS:
            return np.minimum(now * min(ratios), _HOPELESS)
        load = self._force_measure(group)
        if group not in tried or _CLEARLY_PASSES < _worst(tried[group] * load) < _CLEARLY_FAILS:
            tried[group] = self._parts_of(group, {**design, group: section}) / load
        return tried[group] * load

    def _force_measure(self, group: str) -> Array:
        """A measure of the forces in a group's rows: their parts with the search's first sections."""
        if group not in self._loadings:
            self._loadings[group] = self._parts_of(group, self._watch.first) + 0.01
        return self._loadings[group]

    def _growth(self, change: Change, row: int) -> Array:
        """The growth of |N|, and of |M|/W + |M_minor|/W_minor, at their peaks in the member: (ways, 2)."""
        index, sway = self._watch.rows[row]
        reanalysis = self._trial.reanalyses[sway.load]
        structure = reanalysis.structure
        members = self._watch.assessor.restraints.framing.pieces[index].members
        piece = np.repeat(np.flatnonzero(np.isin(structure.pieces.element, members)), 5)
        at = np.resize(np.linspace(0, 1, 5), len(piece))
        of = structure.members.take(np.array(members[0]))
        weights = np.nan_to_num([[1, 0, 0, 0, 0, 0], [0, 0, 1 / of.W, 0, 1 / of.W_minor, 0]])
        weights = weights[:, : structure.nodal_shape[1]]
        forces = evaluate(reanalysis.effects.sample.force_polynomials[piece], at)
        worst = (np.abs(forces) @ weights.T).argmax(axis=0)
        shifted = forces[worst, :, None] + reanalysis.force_shifts(change, piece[worst], at[worst])
        before = (weights * np.abs(forces[worst])).sum(axis=1)
        after = np.einsum("kf,kfw->wk", weights, np.abs(shifted))
        return np.clip(np.divide(after, before, out=np.ones_like(after), where=before > 0) - 1, -0.5, 2.0)


def _worst(parts: Array) -> float:
    return float(parts.sum(axis=1).max())
