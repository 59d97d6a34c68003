"""The verdicts on lengths that taper: EN 1993-1-1, 6.3.4, and AISC's Design Guide 25.

A length has one factor on its forces at which it buckles in each way. Each of its sections is checked with
its own forces, its own class, and the critical loads that those factors give there.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.codes.elastic import critical_forces
from strutwork.codes.materials import MaterialKind
from strutwork.codes.members import CHECKS, BeamColumn, MomentDiagram, Omission
from strutwork.codes.sections import Steel
from strutwork.design.members.cases import Cases
from strutwork.design.members.verdicts import Governing, Verdicts
from strutwork.model.options.sizing import Code


@dataclass(frozen=True, eq=False)
class SectionCases(Cases):
    """Some `rows` of the cases of `whole` lengths, at the `kept` ones of their stations."""

    whole: Cases = field(kw_only=True)
    rows: Indices = field(kw_only=True)
    kept: Mask = field(kw_only=True)

    @classmethod
    def of(cls, whole: Cases, steel: Steel, kept: Mask) -> "SectionCases":
        rows = np.unique(whole.stations[0][kept])
        loads, lengths = whole.loads[rows], whole.lengths[rows]
        return cls(whole.actions, steel, whole.steel_of, loads, lengths, whole=whole, rows=rows, kept=kept)

    @cached_property
    def stations(self) -> tuple[Indices, Indices, Indices]:
        case, _, station = self.whole.stations
        _, first, own = np.unique(case[self.kept], return_index=True, return_inverse=True)
        return own, first, station[self.kept]

    @property
    def worst_stations(self) -> Indices:
        """For each case, the station with the greatest major moment."""
        case, first, station = self.stations
        order = np.lexsort((-self.at_stations()[1].M_y.value, case))
        return station[order[first]]

    @cached_property
    def member(self) -> BeamColumn:
        whole, peaks = self.whole.member, self.peaks()
        with np.errstate(all="ignore"):
            critical = critical_forces(self.whole.steel, whole)
            of_axial, of_moment = (
                np.where(own.value > 0, own.value / self._taken(greatest.value), 1.0)
                for own, greatest in (
                    (peaks.compression, whole.peaks.compression),
                    (peaks.M_y, whole.peaks.M_y),
                )
            )
            N_cr, N_cr_op = (of_axial * self._taken(each.value) for each in (critical.major, critical.minor))
            E = self.steel.E.value
            L_cr = np.pi * np.sqrt(E * self.steel.I_y.value / N_cr)
            L_cr_minor = np.pi * np.sqrt(E * self.steel.I_z.value / N_cr_op)
        segment = replace(
            whole.segment, **{name: self._taken(each) for name, each in vars(whole.segment).items()}
        )
        return BeamColumn(
            peaks=peaks,
            member_length=self._taken(whole.member_length),
            L_cr=L_cr,
            L_cr_minor=L_cr_minor,
            segment=replace(segment, N_cr=N_cr_op, M_cr=of_moment * segment.M_cr),
            major=self._as_uniform(whole.major),
            minor=self._as_uniform(whole.minor),
            lateral=self._as_uniform(whole.lateral),
            in_web=self._taken(whole.in_web),
            L_cr_of_whole=self._taken(whole.L_cr_of_whole),
            bimoment=self._taken(whole.bimoment),
            turned_moment=self._taken(whole.turned_moment),
            tapers=True,
        )

    def _taken(self, values: np.ndarray | float) -> np.ndarray:
        return np.asarray(values)[self.rows] if np.ndim(values) else np.full(len(self.rows), values)

    def _as_uniform(self, diagram: MomentDiagram) -> MomentDiagram:
        """The codes' factors for the shape of a diagram do not hold where the resistance varies too."""
        moments, length, sways = (self._taken(each) for each in diagram[:3])
        return MomentDiagram(moments, length, sways, np.ones(len(self.rows)))


class TaperVerdicts(Verdicts):
    """The worst of the verdicts on each section of each case."""

    def __init__(self, cases: Cases, material: MaterialKind, code: Code) -> None:
        super().__init__(cases, material, code)
        self._code = code

    def _each_section(self) -> Iterator[tuple[SectionCases, Verdicts]]:
        return ((each, Verdicts(each, self._material, self._code)) for each in _by_section(self.cases))

    @cached_property
    def _sections(self) -> list[tuple[SectionCases, Verdicts]]:
        return list(self._each_section())

    @cached_property
    def _worst(self) -> tuple[Array, Array, list[Omission]]:
        """The utilisations, those of buckling, and the omissions. No section's working is kept for these."""
        everyone = np.arange(len(self.cases.loads))
        utilisations = np.zeros((len(everyone), len(CHECKS)))
        buckling = np.zeros(len(everyone))
        omissions = []
        for cases, verdicts in self._each_section():
            utilisations[cases.rows] = np.maximum(utilisations[cases.rows], verdicts.utilisations)
            buckling[cases.rows] = np.maximum(buckling[cases.rows], verdicts.buckling())
            for reason, uncovered in verdicts.omissions:
                omissions.append(Omission(reason, np.isin(everyone, cases.rows[uncovered])))
        return utilisations, buckling, omissions

    @cached_property
    def utilisations(self) -> Array:
        return self._worst[0]

    @property
    def omissions(self) -> list[Omission]:
        return self._worst[2]

    def buckling(self, factors: Array | None = None) -> Array:
        if factors is None:
            return self._worst[1]
        found = np.zeros(len(self.cases.loads))
        for cases, verdicts in self._sections:
            found[cases.rows] = np.maximum(found[cases.rows], verdicts.buckling(factors[cases.rows]))
        return found

    def governing(self, case: int, name: str) -> Governing:
        candidates = [
            (verdicts.utilisations[row, CHECKS.index(name)], cases, verdicts, int(row))
            for cases, verdicts in self._sections
            for row in np.flatnonzero(cases.rows == case)
        ]
        _, cases, verdicts, row = max(candidates, key=lambda candidate: candidate[0])
        check, place, station = verdicts.governing(row, name)
        depth = cases.steel.size.get("h") or cases.steel.size.get("d")
        shown = replace(check, also=(depth, *check.also)) if depth else check
        return Governing(shown, place, int(cases.worst_stations[row]) if station is None else station)


def _by_section(cases: Cases) -> Iterator[SectionCases]:
    """The cases of each section that the stations of some lengths are checked with."""
    case, _, station = cases.stations
    sections, which, members = cases.actions.checked_sections
    which, members = which[cases.loads[case], station], members[cases.loads[case], station]
    by_steel: dict[Steel, Mask] = {}
    for number, member in np.unique(np.column_stack([which, members]), axis=0).tolist():
        steel = cases.steel_of(member)
        if number >= 0:
            steel = sections[number].resisting(cases.actions.model, steel)
        by_steel[steel] = by_steel.get(steel, False) | (which == number) & (members == member)
    return (SectionCases.of(cases, steel, kept) for steel, kept in by_steel.items())
