"""The limit of a design code in a search: a row for each watched member under each of its watched forces.

A step to another section is checked by the code itself, for the forces as they are. What the step does to
those forces is then added as a factor, from the reanalysis of the member's most stressed section.
"""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.assessment import Assessor
from strutwork.design.frame_analysis import NEARLY_BUCKLING, FrameAnalysis, Sway
from strutwork.design.member_checks import MemberChecks
from strutwork.design.sections import Design, DesignSection, design_of
from strutwork.messages import message
from strutwork.model.options.sizing import Code
from strutwork.sizing.change import Change
from strutwork.sizing.constraints import Constraints
from strutwork.sizing.trial import TrialDesign
from strutwork.structure.pieces import evaluate

# Stands for a section that the code does not cover, and keeps hopeless ones from swamping the others.
_HOPELESS = 20.0
# With more steps than this to check, what an earlier design showed of them is scaled instead.
_FEW_STEPS = 80


class CodeWatch:
    """What lasts through a search: the rows, and how other sections have done in them."""

    def __init__(self, code: Code, assessor: Assessor, members: Mapping[int, set[Sway]]) -> None:
        self.code, self.assessor, framing = code, assessor, assessor.restraints.framing
        self.rows = [(piece, sway) for piece in sorted(members) for sway in sorted(members[piece], key=str)]
        self.sways = list(dict.fromkeys(sway for _, sway in self.rows))
        self.member = np.array([framing.pieces[piece].members[0] for piece, _ in self.rows], dtype=int)
        self.of_group: dict[str, list[int]] = defaultdict(list)
        for row, member in enumerate(self.member):
            self.of_group[framing.model.members[framing.member_names[member]].section].append(row)
        self.first = design_of(framing.model)
        self.tried: dict[DesignSection, dict[str, Array]] = defaultdict(dict)
        """By section and group, its utilisations over what loaded those rows then."""


class CodeConstraints(Constraints):
    def __init__(self, watch: CodeWatch, trial: TrialDesign) -> None:
        self.code, self._watch, self._trial = watch.code, watch, trial
        self._loadings: dict[str, Array] = {}
        frame = FrameAnalysis(watch.code, watch.assessor.p_delta, trial.effects)
        self.forces = {str(index): frame.forces(sway) for index, sway in enumerate(watch.sways)}
        self._checks = MemberChecks(watch.assessor.restraints, watch.code, self.forces)
        utilisation = np.zeros(len(watch.rows))
        for group, rows in watch.of_group.items():
            utilisation[rows] = self.of_group(group, trial.design)
        factors = np.array([frame.buckling_factor(sway.load) for _, sway in watch.rows])
        super().__init__(
            "code",
            "",
            np.fmax(utilisation, (factors < NEARLY_BUCKLING) * NEARLY_BUCKLING / factors),
            watch.member,
        )

    def of_group(self, group: str, design: Design, checks: MemberChecks | None = None) -> Array:
        """The utilisations of its rows with these sections, for the forces as they are."""
        watch, sections = self._watch, {name: each.section for name, each in design.items()}
        by_piece = defaultdict(list)
        for piece, sway in (watch.rows[row] for row in watch.of_group[group]):
            by_piece[piece].append(watch.sways.index(sway))
        found = [
            (checks or self._checks).trial([piece], sways, sections)[0] for piece, sways in by_piece.items()
        ]
        return np.minimum(np.vstack(found).max(axis=1), _HOPELESS)

    def describe(self, row: int) -> str:
        return message(
            "member '{member}'", member=self._watch.assessor.restraints.framing.member_names[self.member[row]]
        )

    def sensitivities(self, change: Change, rows: Indices) -> Array:
        watch, design = self._watch, self._trial.design
        stepped = np.tile(self.utilisation, (len(change), 1))
        for way, (group, section) in enumerate(change.steps):
            own = watch.of_group.get(group)
            if own and section is not design[group] and np.isin(own, rows).any():
                stepped[way, own] = self._stepped(group, section, afresh=len(change) <= _FEW_STEPS)
        growth = np.array([self._growth(change, row) for row in rows]).T
        return stepped[:, rows] * (1 + growth) - self.utilisation[rows]

    def _stepped(self, group: str, section: DesignSection, afresh: bool) -> Array:
        tried, load = self._watch.tried[section], self._loading(group)
        if afresh or group not in tried:
            tried[group] = self.of_group(group, {**self._trial.design, group: section}) / load
        return tried[group] * load

    def _loading(self, group: str) -> Array:
        """A measure of the forces in a group's rows: their utilisation with the search's first sections."""
        if group not in self._loadings:
            self._loadings[group] = np.maximum(self.of_group(group, self._watch.first), 1e-9)
        return self._loadings[group]

    def _growth(self, change: Change, row: int) -> Array:
        """(ways,): that of |N|/A + |M|/W + |M_minor|/W_minor, where it is greatest in the physical member."""
        index, sway = self._watch.rows[row]
        reanalysis = self._trial.reanalyses[sway.load]
        structure, members = (
            reanalysis.structure,
            self._watch.assessor.restraints.framing.pieces[index].members,
        )
        piece = np.repeat(np.flatnonzero(np.isin(structure.pieces.element, members)), 5)
        at, of = np.resize(np.linspace(0, 1, 5), len(piece)), structure.members.take(np.array(members[0]))
        weights = np.nan_to_num([1 / of.A, 0, 1 / of.W, 0, 1 / of.W_minor, 0])[: structure.nodal_shape[1]]
        stresses = weights * evaluate(reanalysis.effects.sample.force_polynomials[piece], at)
        worst = [np.abs(stresses).sum(axis=1).argmax()]
        shifted = (
            stresses[worst][0, :, None]
            + weights[:, None] * reanalysis.force_shifts(change, piece[worst], at[worst])[0]
        )
        before = np.abs(stresses[worst]).sum()
        return (
            np.clip(np.abs(shifted).sum(axis=0) / before - 1, -0.9, 3.0) if before else np.zeros(len(change))
        )
