"""What a check covers and what it leaves out, in the words of a result and of the notes on a drawing."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from strutwork.analyses.out_of_plane import HOLDS
from strutwork.analyses.verification import FIRST_ORDER_HOLDS, Verification
from strutwork.codes.registry import design_code
from strutwork.design.resistances import may_be_steel
from strutwork.messages import joined, listing, message, number, quantity
from strutwork.units import FREQUENCY, LENGTH, STRESS, Units

TITLES = {
    "code": message("the design code"),
    "stress": message("stress"),
    "combined_forces": message("combined forces"),
    "shear": message("shear"),
    "member_buckling": message("member buckling"),
    "section_class": message("section class"),
    "stability": message("elastic buckling"),
    "proof": message("the proof by collapse"),
    "collapse": message("collapse factor"),
    "buckling": message("buckling factor"),
    "displacement": message("displacement"),
    "deflection": message("deflection"),
    "drift": message("storey drift"),
    "frequency": message("lowest frequency"),
    "depth": message("section depth"),
    "restraint": message("the members that it holds"),
}
_BRACING = message(
    "What holds a member between its ends is checked for the bracing force too, down to the supports."
)
_STEELS = ("member_buckling", "shear", "section_class")
_ONLY_BY_A_CODE = (
    message("lateral-torsional buckling"),
    message("buckling under axial force with bending (EN 1993-1-1, 6.3.3)"),
    message("torsion"),
)
_NEEDS = {
    "shear": message("fy, and a profile, a shape or a shear_factor"),
    "member_buckling": message("fy, I and I_minor"),
    "section_class": message("fy, and a profile or a shape"),
    "depth": message("a profile or a shape"),
}


class Scope:
    def __init__(self, verification: Verification) -> None:
        self._verification, self._criteria = verification, verification.criteria
        self._model = verification.assessment.structure.model
        used = {check.limit for check in verification.assessment.checks if len(check.utilisation)}
        self._made = [limit for limit in TITLES if limit in used]

    @cached_property
    def unchecked_cases(self) -> list[str]:
        """The load cases that no load of strength holds; or, if there is none, no load at all."""
        model, criteria = self._model, self._criteria
        loads = criteria.strength_loads or criteria.service_loads
        held = {case for load in loads for case, factor in model.case_factors(load).items() if factor}
        held.add(criteria.options.mass_from or "")
        return [case for case, content in model.load_cases.items() if loads and content and case not in held]

    @cached_property
    def unknown(self) -> dict[str, list[int]]:
        """By limit, the members that could not be held to it."""
        lacking: dict[str, set[int]] = {}
        for check in self._verification.assessment.checks:
            if len(check.unknown) and check.limit in _NEEDS:
                lacking.setdefault(check.limit, set()).update(check.unknown.tolist())
        return {limit: sorted(members) for limit, members in lacking.items()}

    def uncovered(self) -> list[str]:
        """The members that a design code's rules do not cover, and why."""
        code = self._verification.assessment.code
        return [
            message("{members} ({reason})", members=listing("member", names), reason=reason)
            for reason, names in (code.members.not_checked.items() if code else ())
        ]

    @cached_property
    def unchecked_members(self) -> dict[str, str]:
        """The same by each member of those physical members, with its reasons."""
        code, framing = self._verification.assessment.code, self._verification.restraints.framing
        reasons: dict[str, list[str]] = {}
        for reason, names in code.members.not_checked.items() if code else ():
            for name in dict.fromkeys(names):
                reasons.setdefault(name, []).append(reason)
        return {
            framing.member_names[member]: joined("; ", reasons[piece.name])
            for piece in framing.pieces
            if piece.name in reasons
            for member in piece.members
        }

    def assumptions(self) -> list[str]:
        """Those of a design code's frame analysis and partial factors, of the proof, and of its rules."""
        code = self._verification.assessment.code
        of_rules = code.members.notes if code else []
        return [*self._assumptions_of_the_code(), *self._assumptions_of_the_proof(), *of_rules]

    def _assumptions_of_the_proof(self) -> list[str]:
        if not (proof := self._verification.proof):
            return []
        outcome = message("fails") if proof.disproof else message("passes")
        statement = message(
            "The design {outcome} the proof by collapse, to {least} times the loads of strength that can "
            "govern. The proof takes members as bowed by 1/1000, with residual stresses, and the frame as "
            "leaning. It takes joints as strong as their members, and restraints as rigid.",
            outcome=outcome,
            least=f"{proof.least:g}",
        )
        return [statement, *proof.notes]

    def _assumptions_of_the_code(self) -> list[str]:
        code = self._criteria.limits.code
        if not code:
            return []
        rules = design_code(code)
        frame = rules.second_order_method
        if code.order == 1:
            frame = message("Forces are of first order, with no imperfection.")
        return [
            message(
                "Designed to {code}, with {factors}. {frame}",
                code=rules.edition,
                factors=rules.partial_factors,
                frame=frame,
            ),
            *([_BRACING] if code.order == 2 else []),
            *([HOLDS] if self._verification.assessment.structure.dimension == 2 else []),
        ]

    def checked(self) -> list[str]:
        return [self._phrase(limit) for limit in self._made]

    def not_checked(self) -> list[str]:
        phrases = [listing("load case", self.unchecked_cases)] if self.unchecked_cases else []
        for limit, members in self.unknown.items():
            phrases.append(
                message("{limit} of {members}", limit=TITLES[limit], members=self._listed(members))
            )
        phrases += self.uncovered()
        if not (self._criteria.limits.code or self._verification.proof):
            phrases += [*(TITLES[limit] for limit in _STEELS if limit not in self._made), *_ONLY_BY_A_CODE]
        if self._verification.sway_factor < FIRST_ORDER_HOLDS and not self._verification.proof:
            phrases.append(message("second-order effects of sway"))
        if any(surface.rigid for surface in self._model.surfaces.values()):
            phrases.append(message("rigid floors, and the axial force that they would pass to their beams"))
        return [*phrases, message("connections")]

    def warnings(self) -> Iterator[str]:
        if self.unchecked_cases:
            yield message(
                "No checked combination holds {cases}. Add one that does, or the check says nothing of it.",
                cases=listing("load case", self.unchecked_cases),
            )
        yield from (
            message("The design code cannot be applied to {members}.", members=each)
            for each in self.uncovered()
        )
        yield from self._verification.warnings
        if self._criteria.limits.code and (members := self._topped_underneath()):
            yield message(
                "The lower flange of {members} is held or loaded, since local y points down there.",
                members=self._listed(members),
            )
        stated, model = list(self._model.members.values()), self._model
        for limit, members in self.unknown.items():
            others = [
                each for each in members if not may_be_steel(model.material_of(stated[each]), model.units)
            ]
            others = others if limit in _STEELS else []
            if others:
                yield message(
                    "The {limit} of {members} is not checked: the rule is for steel alone.",
                    limit=TITLES[limit],
                    members=self._listed(others),
                )
            if lacking := sorted(set(members) - set(others)):
                yield message(
                    "The {limit} of {members} is not checked: it needs {needs}.",
                    limit=TITLES[limit],
                    members=self._listed(lacking),
                    needs=_NEEDS[limit],
                )
        for limit, subject in (("deflection", message("span")), ("drift", message("column"))):
            if self._criteria.applies(limit) and limit not in self._made and not self._is_a_truss(limit):
                yield message(
                    "The {limit} is not checked, since no {subject} was found. "
                    "Limit the displacement instead.",
                    limit=TITLES[limit],
                    subject=subject,
                )

    def notes(self) -> Iterator[str]:
        yield from self.assumptions()
        if self._criteria.applies("drift") and "drift" not in self._made and self._is_a_truss("drift"):
            yield message("A truss has no storeys, so the limit on storey drift does not apply.")
        for load, scale in self._criteria.scale.items():
            yield message(
                "The elastic limits hold under {scale} times '{load}', "
                "0.9 of the first design's first hinge.",
                scale=number(scale),
                load=load,
            )

    def _topped_underneath(self) -> list[int]:
        """The members whose "top" is named, though they are drawn or rolled so that it is the underside."""
        members, connectivity = (
            list(self._model.members.values()),
            self._verification.restraints.framing.connectivity,
        )
        return [
            index
            for index in np.flatnonzero(connectivity.upper_sides < 0).tolist()
            if "top" in (members[index].load_height, *(each.flange for each in members[index].restraints))
        ]

    def _is_a_truss(self, limit: str) -> bool:
        return limit == "drift" and bool(np.any(self._verification.restraints.framing.roles == "chord"))

    def _listed(self, members: list[int]) -> str:
        names = list(self._model.members)
        return listing("member", [names[each] for each in members])

    def _phrase(self, limit: str) -> str:
        """The limit with its value."""
        criteria, units = self._criteria, self._model.units
        value = getattr(criteria.limits, limit, None)
        match limit:
            case "code" if value:
                return design_code(value).edition
            case "stress" if value is True:
                return message("stress up to the yield stress")
            case "stress" if value:
                return message("stress up to {stress}", stress=_stress(value, units))
            case "proof":
                return message(
                    "a true collapse of at least {least} times the load",
                    least=f"{criteria.limits.least_proof:g}",
                )
            case "combined_forces":
                return message("axial force with bending, N/Np + M/Mp ≤ 1")
            case "member_buckling":
                return message("flexural buckling (EN 1993-1-1, 6.3.1)")
            case "collapse" | "buckling":
                least = value or min(criteria.collapse.values())
                return message("{limit} of at least {least}", limit=TITLES[limit], least=f"{least:.4g}")
            case "displacement" if value:
                return message("displacement up to {value}", value=quantity(value.value, LENGTH, units))
            case "deflection":
                return message("deflection, span/{divisor}", divisor=f"{value:g}")
            case "drift":
                return message("storey drift, height/{divisor}", divisor=f"{value:g}")
            case "frequency" if value:
                return message(
                    "lowest frequency of at least {value} Hz", value=f"{value * units.si(FREQUENCY):g}"
                )
        return TITLES[limit]


def _stress(value: float, units: Units) -> str:
    unit, size = ("ksi", Units("in", "kip").si(STRESS)) if units.force in ("kip", "lbf") else ("MPa", 1e6)
    return f"{value * units.si(STRESS) / size:.4g} {unit}"
