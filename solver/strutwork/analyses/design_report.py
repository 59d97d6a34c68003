"""A verified design in words and tables: what passes, what fails, and what holds each member."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from strutwork.analyses.design_scope import TITLES, Scope
from strutwork.analyses.mode_report import NamedModes
from strutwork.analyses.verification import Verification
from strutwork.arrays import Array, Indices, Mask
from strutwork.design.connection_forces import end_force_ranges, force_ranges, reaction_ranges
from strutwork.design.limit_check import TOLERANCE
from strutwork.design.load_effects import joined_steps, load_steps
from strutwork.design.stability import LowestMode
from strutwork.design.strength import CeilingCheck, SectionCheck
from strutwork.messages import joined, listing, message, number
from strutwork.results import Column, MemberMap, Result, Steps, Table
from strutwork.results.findings import Cell
from strutwork.structure.restraints.measured import HELD_ALL_ALONG
from strutwork.structure.restraints.records import PlacedRestraint, placed_restraints
from strutwork.units import FORCE, LENGTH, LINE_LOAD, MASS, RATIO

NOT_CHECKED = message("not checked")
ROLES = {
    "column": message("column"),
    "beam": message("beam"),
    "rafter": message("rafter"),
    "chord": message("chord"),
    "web": message("web"),
    "brace": message("brace"),
    "purlin": message("purlin"),
}
# A member with this share of the greatest utilisation is among those that govern.
_NEARLY = 0.95
_SOURCES = {
    "stated": message("stated"),
    "support": message("assumed, at a support"),
    "joint": message("assumed, at a joint"),
}
_SIDEWAYS = {
    "top": message("top flange sideways"),
    "bottom": message("bottom flange sideways"),
    "centre": message("sideways"),
}


@dataclass(frozen=True)
class Finding:
    """The worst row of one limit. A code that leaves members out has not `passed`, even if none `fails`."""

    utilisation: float
    passed: bool
    load: str
    where: str

    @property
    def fails(self) -> bool:
        return _fails(self.utilisation)

    def sentence(self) -> str:
        return (
            message("{where}, under '{load}'", where=self.where, load=self.load) if self.load else self.where
        )


class DesignReport:
    def __init__(self, verification: Verification) -> None:
        self.verification = verification
        self.criteria, self.assessment = verification.criteria, verification.assessment
        self.restraints, self.scope = verification.restraints, Scope(verification)
        self.stability = verification.stability
        self.proof = verification.proof
        self._forces = verification.forces
        self.model = self.assessment.structure.model
        self.passed = self.assessment.meets_the_limits
        self.kilograms = self.model.units.si(MASS)

    @cached_property
    def findings(self) -> dict[str, Finding]:
        """By limit, the worst first."""
        found: dict[str, Finding] = {}
        checks = (check for check in self.assessment.checks if len(check.utilisation))
        for check in sorted(checks, key=lambda each: -each.utilisation.max()):
            if check.limit not in found:
                row = int(check.utilisation.argmax())
                worst = float(check.utilisation[row])
                where = (
                    check.describe(row) if worst or not isinstance(check, SectionCheck | CeilingCheck) else ""
                )
                passed = not _fails(worst) and not (check.limit == "code" and len(check.unknown))
                found[check.limit] = Finding(worst, passed, check.load_of(row) if worst else "", where)
        return found

    @cached_property
    def members(self) -> tuple[Array, Indices]:
        """Each member's utilisation, and the row of the assessment that gives it; −1 where none does."""
        count = len(self.model.members)
        utilisation, source = np.zeros(count), np.full(count, -1)
        for check, first in zip(self.assessment.checks, self.assessment.first_rows, strict=False):
            row, member = check.involved()
            np.maximum.at(utilisation, member, check.utilisation[row])
            leads = (check.utilisation[row] == utilisation[member]) & (utilisation[member] > 0)
            source[member[leads]] = first + row[leads]
        return utilisation, source

    def worst_of(self, members: Indices) -> tuple[float, str, str]:
        """The greatest utilisation among these members, and the limit and the load that give it."""
        utilisation, source = self.members
        worst = members[utilisation[members].argmax()]
        if source[worst] < 0:
            return 0.0, "", ""
        check, row = self.assessment.locate(source[worst])
        return float(utilisation[worst]), check.limit, check.load_of(row)

    def group(self, name: str) -> tuple[float, float, str]:
        """The mass in kg of the members with this section, their utilisation, and the limit that gives it."""
        inside = self._members_of(name)
        return float(self.assessment.member_masses[inside].sum() * self.kilograms), *self.worst_of(inside)[:2]

    def group_cells(self, name: str, limit: str) -> tuple[Cell, str]:
        """What a table says of a section: its utilisation and this `limit`, or why it has neither."""
        inside = self._members_of(name)
        utilisation, reason = self.worst_of(inside)[0], self._why_undecided(inside)
        return (NOT_CHECKED, reason) if reason else (utilisation, limit)

    def _members_of(self, section: str) -> Indices:
        return np.flatnonzero([member.section == section for member in self.model.members.values()])

    @cached_property
    def _undecided(self) -> Mask:
        """The members that the code does not cover, and that fail nothing that could be checked."""
        uncovered = np.array([name in self.scope.unchecked_members for name in self.model.members])
        return uncovered & (self.members[0] <= 1 + TOLERANCE)

    def _why_undecided(self, members: Indices) -> str:
        """Empty if these members pass, or if one fails."""
        undecided = members[self._undecided[members]]
        if not len(undecided) or _fails(self.members[0][members].max()):
            return ""
        return self.scope.unchecked_members[self.restraints.framing.member_names[undecided[0]]]

    def shortfall(self) -> str:
        """Which limits fail and by how much, as the end of a sentence."""
        return joined("; ", (_miss(limit, each) for limit, each in self.findings.items() if each.fails))

    def cause(self) -> str:
        """The limit that is used most; for a design code, its check."""
        limit, code = next(iter(self.findings), ""), self.assessment.code
        return code.governing(int(code.utilisation.argmax()))[1] if code and limit == "code" else limit

    def failing_groups(self) -> list[str]:
        """The sections of the members that fail, the worst first."""
        utilisation, members = self.members[0], list(self.model.members.values())
        worst_first = (-utilisation).argsort(kind="stable")
        sections = (members[each].section for each in worst_first if _fails(utilisation[each]))
        return list(dict.fromkeys(filter(None, sections)))

    def result(self, verdict: str) -> Result:
        assessment, scope = self.assessment, self.scope
        if scope.unchecked_cases:
            cases = listing("load case", scope.unchecked_cases)
            verdict = message(
                "NOT CHECKED under {cases}. Without that: {verdict}", cases=cases, verdict=verdict
            )
        not_checked = scope.not_checked()
        lowest = self.stability.lowest if assessment.code else None
        tables = {"limits": self._limit_table(), "members": self._member_table()}
        utilisation = np.where(self._undecided, np.nan, self.members[0])
        return Result(
            steps=self._steps(),
            verdict=verdict,
            warnings=(*scope.warnings(), *self._advice_on_ends()),
            notes=(message("Not checked: {phrases}.", phrases=joined("; ", not_checked)), *scope.notes()),
            maps={"utilisation": MemberMap("Utilisation", utilisation, missing=NOT_CHECKED)},
            tables=tables | {"restraints": self._restraint_table()},
            others=self.proof.results() if self.proof else {},
            details={
                "passed": self.passed,
                "mass_kg": assessment.mass * self.kilograms,
                "limits": {limit: asdict(finding) for limit, finding in self.findings.items()},
                "utilisation": dict(zip(self.model.members, self.members[0].tolist(), strict=True)),
                "physical_members": self._physical_members,
                "reaction_ranges": reaction_ranges(self._forces) if self._forces else {},
                "checked": scope.checked(),
                "not_checked": not_checked,
                "unchecked_cases": scope.unchecked_cases,
                "unchecked_members": scope.unchecked_members,
                "strength_loads": list(self.criteria.strength_loads),
                "service_loads": list(self.criteria.service_loads),
                "assumptions": scope.assumptions(),
                **({"proof": self.proof.details()} if self.proof else {}),
                **(assessment.code.details() if assessment.code else {}),
                **({"buckling": _buckling(lowest)} if lowest else {}),
            },
        )

    def result_without_its_proof(self, verdict: str) -> Result:
        """It fails for want of a proof that was asked for. One that comes with a code may be spared."""
        result = self.result(verdict)
        omitted = [TITLES["proof"], *result.details["not_checked"]]
        passed = self.passed and not self.criteria.limits.proof
        return replace(result, details={**result.details, "passed": passed, "not_checked": omitted})

    def _advice_on_ends(self) -> Iterator[str]:
        """A pin lets a column twist, and a bracket's root warps freely. Few designers expect either."""
        if feet := self._governed_by_buckling(self.restraints.feet_free_to_twist):
            yield message(
                "A pinned foot is free to twist, which weakens {members}. A base plate with two bolts "
                "would hold it: choose the support 'Base plate', or add 'rz' to what it fixes.",
                members=listing("member", feet),
            )
        if brackets := self._governed_by_buckling(self.restraints.brackets_free_to_warp):
            yield message(
                "The root of a bracket is free to warp, which weakens {members}. If both flanges are welded "
                "to a stiffened column, set its warping to 'held' at that end.",
                members=listing("member", brackets),
            )

    def _governed_by_buckling(self, pieces: list[int]) -> list[str]:
        """The names of those physical members that fail by buckling, or all but govern the design by it."""
        if not (code := self.assessment.code):
            return []
        buckling = code.members.buckling_utilisations.max(axis=1, initial=0)
        governs = buckling >= min(_NEARLY * code.utilisation.max(), 1)
        return [self.restraints.framing.pieces[each].name for each in pieces if governs[each]]

    def _steps(self) -> Steps:
        """Under a design code, the loads of strength show the forces that were checked."""
        assessment = self.assessment
        if not assessment.code:
            return load_steps(assessment.effects) if assessment.effects else Steps.none(assessment.structure)
        checked = assessment.code.forces
        return joined_steps(
            {**checked, **{each.load: each.sample for each in assessment.effects if each.load not in checked}}
        )

    @cached_property
    def _listed_restraints(self) -> list[PlacedRestraint]:
        framing = self.restraints.framing
        lines = zip(framing.lines, self.restraints.holds, strict=True)
        placed = (
            each
            for line, holds in lines
            if not framing.connectivity.link[line.members[0]]
            for each in placed_restraints(framing, line, [hold.for_sure for hold in holds])
            if _held(each)
        )
        return sorted(placed, key=lambda each: (each.piece, each.start))

    def _force_on(self, placed: PlacedRestraint) -> dict[str, float]:
        """What a restraint must take, if it is no part of the model: a "force", or a "force_per_length"."""
        hold, code = placed.hold, self.assessment.code
        is_beside_the_plane = (
            self.model.dimension == 2 and hold.source == "joint" and np.isinf(hold.k_lateral)
        )
        if not code or not (hold.source == "stated" or is_beside_the_plane):
            return {}
        is_all_along = placed.stop > placed.start
        force = code.bracing.force_on_restraint(placed.piece, is_all_along)
        return {"force_per_length" if is_all_along else "force": force}

    def _force_behind_stated_length(self, index: int) -> dict[str, float]:
        """A buckling length that is stated to be no more than the model's counts on holds too."""
        restraints, code = self.restraints, self.assessment.code
        members = list(restraints.framing.pieces[index].members)
        if code and (restraints.stated_lengths[members] <= 1.01 * restraints.unbraced_lengths[members]).any():
            return {"holding_force": code.bracing.force_on_restraint(index)}
        return {}

    @cached_property
    def _physical_members(self) -> list[dict[str, Any]]:
        framing, entries = self.restraints.framing, []
        held: dict[int, list[dict[str, Any]]] = {}
        for each in self._listed_restraints:
            entry = {"from": each.start, "to": each.stop, "held": _held(each), "source": each.hold.source}
            held.setdefault(each.piece, []).append(entry | self._force_on(each))
        end_forces = end_force_ranges(self._forces, framing) if self._forces else None
        anywhere = force_ranges(self._forces, framing) if self._forces else None
        for index, piece in enumerate(framing.pieces):
            members = np.array(piece.members)
            if framing.connectivity.link[members[0]]:
                continue
            utilisation, limit, load = self.worst_of(members)
            lengths = self.stability.buckling_lengths[members].max(axis=0)
            major, minor = np.where(lengths > 1e3 * HELD_ALL_ALONG * piece.length, lengths, 0.0).tolist()
            entries.append(
                {
                    "name": piece.name,
                    "members": [framing.member_names[each] for each in members],
                    "role": piece.role,
                    "length": piece.length,
                    "buckling_length": major,
                    "buckling_length_minor": minor,
                    "utilisation": utilisation,
                    "limit": limit,
                    "load": load,
                    "restraints": held.get(index, []),
                    **self._force_behind_stated_length(index),
                    "end_forces": end_forces[index] if end_forces else {},
                    "force_ranges": anywhere[index] if anywhere else {},
                }
            )
        return entries

    def _limit_table(self) -> Table:
        columns = (
            Column("Limit"),
            Column("Utilisation", RATIO),
            Column("Verdict"),
            Column("Where"),
            Column("Load"),
        )
        rows = tuple(
            (
                TITLES[limit],
                None if limit == "proof" and each.passed else each.utilisation,
                _word(each.utilisation),
                each.where,
                each.load,
            )
            if each.passed or each.fails
            else (TITLES[limit], None, NOT_CHECKED, joined("; ", self.scope.uncovered()), "")
            for limit, each in self.findings.items()
        )
        return Table("Limits", columns, rows)

    def _member_table(self) -> Table:
        """Those that fail come first, and then those that are not checked."""

        def why_undecided(piece: dict[str, Any]) -> str:
            return self._why_undecided(np.array([self.model.member_index[each] for each in piece["members"]]))

        def outcome(piece: dict[str, Any]) -> tuple[Cell, ...]:
            if reason := why_undecided(piece):
                return None, NOT_CHECKED, reason, ""
            utilisation = piece["utilisation"]
            return utilisation, _word(utilisation), TITLES.get(piece["limit"], ""), piece["load"]

        pieces = sorted(
            self._physical_members,
            key=lambda each: -(1 + TOLERANCE if why_undecided(each) else each["utilisation"]),
        )
        columns = (
            Column("Member"),
            Column("Section"),
            Column("Utilisation", RATIO),
            Column("Verdict"),
            Column("Limit"),
            Column("Load"),
            Column("Role"),
            Column("Length", LENGTH),
            Column("Buckling length, major", LENGTH),
            Column("Buckling length, minor", LENGTH),
        )
        rows = tuple(
            (
                each["name"],
                self.assessment.design[self.model.members[each["members"][0]].section].name,
                *outcome(each),
                ROLES[each["role"]],
                *(each[key] for key in ("length", "buckling_length", "buckling_length_minor")),
            )
            for each in pieces
        )
        return Table("Members", columns, rows, members=tuple(each["members"][0] for each in pieces))

    def _restraint_table(self) -> Table:
        framing, listed = self.restraints.framing, self._listed_restraints
        columns = (
            Column("Member"),
            Column("From", LENGTH),
            Column("To", LENGTH),
            Column("Held"),
            Column("Source"),
            Column("Force", FORCE),
            Column("Force per length", LINE_LOAD),
        )
        rows = tuple(
            (
                framing.pieces[each.piece].name,
                each.start,
                each.stop,
                _held(each),
                _SOURCES[each.hold.source],
                *map(self._force_on(each).get, ("force", "force_per_length")),
            )
            for each in listed
        )
        members = tuple(framing.member_names[framing.pieces[each.piece].members[0]] for each in listed)
        return Table("Restraints", columns, rows, members=members)


def _held(placed: PlacedRestraint) -> str:
    """Such as "in its depth, sideways (elastically)"."""
    hold = placed.hold
    ways = {message("in its depth"): hold.k_major, _SIDEWAYS[placed.flange]: hold.k_lateral}
    held = [way if np.isinf(k) else message("{way} (elastically)", way=way) for way, k in ways.items() if k]
    return joined(", ", [*held, message("in twist") if hold.k_twist else ""])


def _miss(limit: str, finding: Finding) -> str:
    if limit in ("section_class", "stability", "proof"):
        return message("{limit} ({where})", limit=TITLES[limit], where=finding.sentence())
    share = number(100 * (finding.utilisation - 1), 3)
    return message(
        "{limit} by {share} % ({where})", limit=TITLES[limit], share=share, where=finding.sentence()
    )


def _fails(utilisation: float) -> bool:
    return not utilisation <= 1 + TOLERANCE


def _word(utilisation: float) -> str:
    return message("FAILS") if _fails(utilisation) else message("passes")


def _buckling(lowest: LowestMode) -> dict[str, Any]:
    name = NamedModes(lowest.modes, "buckling", lowest.modes.values).names[0]
    return {"load": lowest.load, "load_factor": lowest.factor, "name": name}
