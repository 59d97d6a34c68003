"""A verified design in words and tables: what passes, what fails, and what was not checked."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import cached_property

import numpy as np

from strutwork.analyses.verification import Verification
from strutwork.arrays import Array, Indices
from strutwork.messages import listing, message, number, quantity
from strutwork.results import Column, MemberMap, Result, Steps, Table
from strutwork.sizing.assessment import TOLERANCE
from strutwork.sizing.criteria import Criteria
from strutwork.sizing.response import load_steps
from strutwork.sizing.strength import RuleRows, SectionRows
from strutwork.units import FREQUENCY, LENGTH, MASS, RATIO, STRESS, Units

TITLES = {
    "stress": "stress",
    "combined_forces": message("combined forces"),
    "shear": "shear",
    "member_buckling": message("member buckling"),
    "section_class": message("section class"),
    "collapse": message("collapse factor"),
    "buckling": message("buckling factor"),
    "displacement": "displacement",
    "deflection": "deflection",
    "drift": message("storey drift"),
    "frequency": message("lowest frequency"),
    "depth": message("section depth"),
}
_NEVER_CHECKED = (
    message("lateral-torsional buckling"),
    message("buckling under axial force with bending (EN 1993-1-1, 6.3.3)"),
    "torsion",
    "connections",
)
_NEEDS = {
    "shear": message("fy, and a profile, a shape or a shear_factor"),
    "member_buckling": message("fy, I and I_minor"),
    "section_class": message("fy, and a profile or a shape"),
    "depth": message("a profile or a shape"),
}


@dataclass(frozen=True)
class Finding:
    """The worst row of one limit."""

    utilisation: float
    passed: bool
    load: str
    where: str

    def sentence(self) -> str:
        return self.where + (message(", under '{load}'", load=self.load) if self.load else "")


class DesignReport:
    def __init__(self, verification: Verification) -> None:
        self._verification = verification
        self.criteria, self.assessment = verification.criteria, verification.assessment
        self.model = self.assessment.structure.model
        self.passed = not self.assessment.excess
        self.kilograms = self.model.units.si(MASS)

    @cached_property
    def findings(self) -> dict[str, Finding]:
        """By limit, the worst first."""
        found: dict[str, Finding] = {}
        blocks = (block for block in self.assessment.blocks if len(block.utilisation))
        for block in sorted(blocks, key=lambda each: -each.utilisation.max()):
            if block.limit not in found:
                row = int(block.utilisation.argmax())
                worst = float(block.utilisation[row])
                where = block.describe(row) if worst or not isinstance(block, SectionRows | RuleRows) else ""
                found[block.limit] = Finding(
                    worst, worst <= 1 + TOLERANCE, block.load if worst else "", where
                )
        return found

    @cached_property
    def members(self) -> tuple[Array, Indices]:
        """Each member's utilisation, and the row of the assessment that gives it; −1 where none does."""
        count, first = len(self.model.members), 0
        utilisation, source = np.zeros(count), np.full(count, -1)
        for block in self.assessment.blocks:
            row, member = block.involved()
            np.maximum.at(utilisation, member, block.utilisation[row])
            leads = (block.utilisation[row] == utilisation[member]) & (utilisation[member] > 0)
            source[member[leads]] = first + row[leads]
            first += len(block.utilisation)
        return utilisation, source

    def group(self, name: str) -> tuple[float, float, str]:
        """The mass in kg of the members with this section, their utilisation, and the limit that gives it."""
        inside = np.flatnonzero([member.section == name for member in self.model.members.values()])
        utilisation, source = self.members
        worst = inside[utilisation[inside].argmax()]
        limit = self.assessment.locate(source[worst])[0].limit if source[worst] >= 0 else ""
        return (
            float(self.assessment.member_masses[inside].sum() * self.kilograms),
            float(utilisation[worst]),
            limit,
        )

    def shortfall(self) -> str:
        """Which limits fail and by how much, as the end of a sentence."""
        failed = [(limit, each) for limit, each in self.findings.items() if not each.passed]
        return "; ".join(
            message(
                "{limit} by {utilisation} % ({sentence})",
                limit=TITLES[limit],
                utilisation=number(100 * (each.utilisation - 1), 3),
                sentence=each.sentence(),
            )
            for limit, each in failed
        )

    def result(self, verdict: str) -> Result:
        assessment, unknown = self.assessment, self._unknown()
        made = [limit for limit in TITLES if limit in self.findings]
        checked = [_phrase(limit, self.criteria, self.model.units) for limit in made]
        not_checked = [
            *(
                message("{limit} of {members}", limit=TITLES[limit], members=listing("member", members))
                for limit, members in unknown.items()
            ),
            *(TITLES[limit] for limit in ("member_buckling", "shear", "section_class") if limit not in made),
            *[message("second-order effects of sway")] * self._may_sway(),
            *_NEVER_CHECKED,
        ]
        lacking = (
            message(
                "The {limit} of {members} is not checked: it needs {needs}.",
                limit=TITLES[limit],
                members=listing("member", members),
                needs=_NEEDS[limit],
            )
            for limit, members in unknown.items()
        )
        return Result(
            steps=load_steps(assessment.responses)
            if assessment.responses
            else Steps.none(assessment.structure),
            verdict=verdict,
            warnings=(*self._verification.warnings, *lacking, *self._idle_limits()),
            notes=(
                message("Not checked: {not_checked}.", not_checked="; ".join(not_checked)),
                *self._scale_notes(),
            ),
            maps={"utilisation": MemberMap("Utilisation", self.members[0])},
            tables={"limits": self._limit_table(), "members": self._member_table()},
            details={
                "passed": self.passed,
                "mass_kg": assessment.mass * self.kilograms,
                "limits": {limit: asdict(finding) for limit, finding in self.findings.items()},
                "utilisation": dict(zip(self.model.members, self.members[0].tolist(), strict=True)),
                "checked": checked,
                "not_checked": not_checked,
            },
        )

    def _may_sway(self) -> bool:
        """EN 1993-1-1, 5.2.1 allows first-order forces where the buckling factor is ten or more."""
        return (self.criteria.limits.buckling or 0) < 10 and not self.assessment.structure.members.bar.all()

    def _unknown(self) -> dict[str, list[str]]:
        """By limit, the members that lack the constants for it."""
        lacking: dict[str, set[int]] = {}
        for block in self.assessment.blocks:
            if isinstance(block, SectionRows | RuleRows) and block.unknown.any():
                lacking.setdefault(block.limit, set()).update(np.flatnonzero(block.unknown))
        names = list(self.model.members)
        return {limit: [names[index] for index in sorted(members)] for limit, members in lacking.items()}

    def _idle_limits(self) -> Iterator[str]:
        for limit, subject in (("deflection", "span"), ("drift", "column")):
            if self.criteria.applies(limit) and limit not in self.findings:
                yield (
                    message(
                        "The {limit} is not checked, since no {subject} was found. "
                        "Limit the displacement instead.",
                        limit=TITLES[limit],
                        subject=subject,
                    )
                )

    def _scale_notes(self) -> Iterator[str]:
        for load, scale in self.criteria.scale.items():
            yield (
                message(
                    "The elastic limits hold under {scale} times '{load}', 0.9 of the first design's first "
                    "hinge.",
                    scale=number(scale),
                    load=load,
                )
            )

    def _limit_table(self) -> Table:
        columns = (
            Column("Limit"),
            Column("Utilisation", RATIO),
            Column("Verdict"),
            Column("Where"),
            Column("Load"),
        )
        rows = tuple(
            (TITLES[limit].capitalize(), each.utilisation, _word(each.utilisation), each.where, each.load)
            for limit, each in self.findings.items()
        )
        return Table("Limits", columns, rows)

    def _member_table(self) -> Table:
        utilisation, source = self.members
        names, rows = list(self.model.members), []
        for index in np.argsort(-utilisation, kind="stable"):
            block = self.assessment.locate(source[index])[0] if source[index] >= 0 else None
            section = self.assessment.design[self.model.members[names[index]].section].name
            cause = (TITLES[block.limit], block.load) if block else ("", "")
            rows.append((names[index], section, float(utilisation[index]), _word(utilisation[index]), *cause))
        titles = (
            message("Member"),
            message("Section"),
            message("Utilisation"),
            message("Verdict"),
            message("Limit"),
            message("Load"),
        )
        columns = tuple(Column(title, RATIO if title == message("Utilisation") else None) for title in titles)
        return Table("Members", columns, tuple(rows), members=tuple(row[0] for row in rows))


def _word(utilisation: float) -> str:
    return "passes" if utilisation <= 1 + TOLERANCE else message("FAILS")


def _phrase(limit: str, criteria: Criteria, units: Units) -> str:
    """The limit with its value, as the note on a drawing gives it."""
    value = getattr(criteria.limits, limit)
    match limit:
        case "stress" if value is True:
            return message("stress up to the yield stress")
        case "stress" if value:
            unit, size = (
                ("ksi", Units("in", "kip").si(STRESS)) if units.force in ("kip", "lbf") else ("MPa", 1e6)
            )
            return message("stress up to {si} {unit}", si=f"{value * units.si(STRESS) / size:.4g}", unit=unit)
        case "combined_forces":
            return message("axial force with bending, N/Np + M/Mp ≤ 1")
        case "member_buckling":
            return message("flexural buckling (EN 1993-1-1, 6.3.1)")
        case "collapse" | "buckling":
            return message(
                "{limit} of at least {value}",
                limit=TITLES[limit],
                value=f"{value or min(criteria.collapse.values()):.4g}",
            )
        case "displacement":
            return message("displacement up to {value}", value=quantity(value.value, LENGTH, units))
        case "deflection" | "drift":
            return f"{TITLES[limit]}, {'span' if limit == 'deflection' else 'height'}/{value:g}"
        case "frequency":
            return message("lowest frequency of at least {si} Hz", si=f"{value * units.si(FREQUENCY):g}")
    return TITLES[limit]
