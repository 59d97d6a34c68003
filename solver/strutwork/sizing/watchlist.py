"""The loads and members that a search watches. The rest cannot govern, as far as whole checks have shown."""

from collections import defaultdict
from collections.abc import Sequence
from copy import copy

import numpy as np

from strutwork.design.assessment import Assessment
from strutwork.design.code_check import CodeCheck
from strutwork.design.frame_analysis import Sway
from strutwork.eigen.buckling import lowest_factor
from strutwork.monitor import Monitor
from strutwork.structure import Structure

# With no more than these, all are watched.
_FEW_LOADS = 6
_FEW_MEMBER_CHECKS = 60
# A check is watched where it comes within this share of the worst in its group.
_NEAR = 0.7


class Watchlist:
    """The loads and members that the search checks at each trial. It only grows."""

    def __init__(self) -> None:
        self.loads: set[str] = set()
        self.buckling_loads: set[str] = set()
        """The names among `loads` whose buckling factor is watched."""
        self.least_second_moments: dict[str, float] = {}
        """The least second moment of each group that restrains others."""
        self.is_partial = False
        """Whether the structure has too many members and loads for a code to check them all each time."""
        self.members: dict[int, set[Sway]] = defaultdict(set)
        """The physical members that are watched under a code, each with its forces."""

    def without_floors(self) -> "Watchlist":
        """The same, with every candidate on offer again."""
        watchlist = copy(self)
        watchlist.least_second_moments = {}
        return watchlist

    def learn(self, assessment: Assessment) -> bool:
        """Add what governs each group in a whole assessment. Returns whether anything was new."""
        before = self._size
        groups = [member.section for member in assessment.structure.model.members.values()]
        group = np.append(np.unique(groups, return_inverse=True)[1], -1)
        if len(assessment.effects) <= _FEW_LOADS:
            self.loads.update(each.load for each in assessment.effects)
        worst: dict[tuple[str, int], tuple[float, str]] = {}
        for check in assessment.checks:
            if isinstance(check, CodeCheck):
                self._learn_members(check, group[check.member].tolist())
                continue
            for own in np.unique(group[check.member]).tolist():
                found = float(check.utilisation[group[check.member] == own].max()), check.load
                worst[check.limit, own] = max(worst.get((check.limit, own), found), found)
        self.loads.update(load for _, load in worst.values())
        self.buckling_loads.update(load for (limit, _), (_, load) in worst.items() if limit == "buckling")
        self.loads.update(sway.load for sways in self.members.values() for sway in sways)
        return self._size > before

    def learn_buckling(self, structure: Structure, loads: Sequence[str], monitor: Monitor) -> None:
        """Add the load under which this structure buckles first, or all where they are only two."""
        if len(loads) > 2:
            loads = [min(loads, key=lambda load: lowest_factor(structure, load, monitor))]
        self.buckling_loads.update(loads)
        self.loads.update(loads)

    def _learn_members(self, check: CodeCheck, groups: Sequence[int]) -> None:
        """Watch the worst member of each group under its worst forces, for each of the code's checks."""
        utilisations = check.members.utilisations
        sways = list(check.sways.values())
        if utilisations[..., 0].size <= _FEW_MEMBER_CHECKS:
            for piece in np.flatnonzero(utilisations.any(axis=(1, 2))).tolist():
                self.members[piece].update(sways)
            return
        self.is_partial = True
        for own in set(groups):
            pieces = np.flatnonzero(np.array(groups) == own)
            for of_check in utilisations[pieces].transpose(2, 0, 1):
                if of_check.max() > _NEAR * utilisations[pieces].max():
                    piece, sway = np.unravel_index(of_check.argmax(), of_check.shape)
                    self.members[int(pieces[piece])].add(sways[sway])

    @property
    def _size(self) -> int:
        return len(self.loads) + len(self.buckling_loads) + sum(map(len, self.members.values()))
