"""What the drawing says in words, above all what was checked and what was not."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any

import numpy as np

from strutwork.analyses.design_scope import TITLES
from strutwork.design.connection_forces import Ranges
from strutwork.design.limit_check import TOLERANCE
from strutwork.drawing.bought_in import bought_in_note
from strutwork.drawing.conventions import Convention
from strutwork.drawing.restraints import restraint_notes
from strutwork.drawing.schedule import Schedule, schedule_of
from strutwork.messages import listing, message
from strutwork.model import Model
from strutwork.results import Result

NEVER_CHECKED = ("lateral-torsional buckling", "connections")
_APPROVALS = {
    (True, True): message("PASSED both the design code and the proof by collapse, on the assumptions below."),
    (True, False): message("PASSED the design code, on the assumptions below. Not proven by collapse."),
    (False, True): message(
        "PASSED the proof by collapse, on the assumptions below. No design code was applied."
    ),
}


@dataclass(frozen=True)
class Checks:
    """The outcome of checking the frame as it is drawn. `utilisation` is by member."""

    utilisation: Mapping[str, float]
    made: Sequence[str]
    not_made: Sequence[str] = NEVER_CHECKED
    passed: bool = True
    """Whether all passed that could be checked."""
    unchecked_cases: Sequence[str] = ()
    loads: Mapping[str, str] = field(default_factory=dict)
    """What each load was checked for."""
    reactions: Mapping[str, Ranges] = field(default_factory=dict)
    end_forces: Mapping[str, Ranges] = field(default_factory=dict)
    """The ranges of a physical member's end forces, by the name of each of its members."""
    force_ranges: Mapping[str, Ranges] = field(default_factory=dict)
    """Likewise, anywhere along it. Empty if a result was stored without them."""
    assumptions: Sequence[str] = ()
    unchecked_members: Mapping[str, str] = field(default_factory=dict)
    """Why the design code does not cover each."""
    joint_rotations: Mapping[str, float] = field(default_factory=dict)
    """The greatest rotation that the loss of a member asks of each member's joints."""
    restraint_forces: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """What a physical member's restraints must take, at a point and per length, by each of its members."""
    limits: Collection[str] = ()
    """Those that every check of strength applied."""
    lacks_only_its_proof: bool = False
    """Whether it has not passed just because a run was cancelled before its proof was finished."""

    @property
    def approval(self) -> str:
        """What it has passed, of the code and the proof; nothing unless all of it did, under all loads."""
        if not self.passed or self.unchecked_cases or self.unchecked_members:
            return ""
        return _APPROVALS.get(("code" in self.limits, "proof" in self.limits), "")


def checks_in(*results: Result) -> Checks | None:
    """What the checks or the sizing among these results, all of one frame, come to together."""
    losses = [result for result in results if result.type == "member-loss"]
    demands = [each for result in losses for each in result.details.get("joints", ())]
    results = tuple(result for result in results if "checked" in result.details)
    if not results:
        return None
    worst = np.fmax.reduce([result.maps["utilisation"].values for result in results])
    utilisation = dict(zip(results[0].model.members, worst.tolist(), strict=True))
    verdicts = [result.details for result in results]
    made = dict.fromkeys(phrase for each in verdicts for phrase in each["checked"])
    not_made = [
        phrase
        for phrase in verdicts[0]["not_checked"]
        if all(phrase in each["not_checked"] for each in verdicts)
    ]
    purposes: dict[str, dict[str, None]] = {}
    for purpose in ("strength", "service"):
        for load in (load for each in verdicts for load in each.get(f"{purpose}_loads", ())):
            purposes.setdefault(load, {})[purpose] = None
    unchecked = [set(each.get("unchecked_cases", ())) for each in verdicts]
    pieces = [piece for each in verdicts for piece in each.get("physical_members", ()) if piece["end_forces"]]
    of_strength = [set(each["limits"]) for each in verdicts if each.get("strength_loads")]
    failed = [each for each in results if _fails(each.details)]
    return Checks(
        utilisation,
        list(made),
        not_made,
        passed=not failed,
        unchecked_cases=sorted(set.intersection(*unchecked)),
        loads={load: ", ".join(each) for load, each in purposes.items()},
        reactions=_widest(pair for each in verdicts for pair in each.get("reaction_ranges", {}).items()),
        end_forces=_by_member(pieces, "end_forces"),
        force_ranges=_by_member(pieces, "force_ranges"),
        assumptions=list(dict.fromkeys(text for each in verdicts for text in each.get("assumptions", ()))),
        unchecked_members=dict(
            pair for each in verdicts for pair in each.get("unchecked_members", {}).items()
        ),
        joint_rotations={
            each["member"]: each["rotation"] for each in sorted(demands, key=itemgetter("rotation"))
        },
        restraint_forces=_restraint_forces(pieces),
        limits=sorted(set.intersection(*of_strength)) if of_strength else (),
        lacks_only_its_proof=bool(failed) and all(map(_lacks_only_its_proof, failed)),
    )


def _restraint_forces(pieces: Sequence[Mapping[str, Any]]) -> dict[str, tuple[float, float]]:
    found: dict[str, tuple[float, float]] = {}
    for piece in pieces:
        held = [{"force": piece.get("holding_force", 0.0)}, *piece["restraints"]]
        at_a_point = max(each.get("force", 0.0) for each in held)
        per_length = max(each.get("force_per_length", 0.0) for each in held)
        found |= dict.fromkeys(piece["members"], (at_a_point, per_length))
    return {member: forces for member, forces in found.items() if any(forces)}


def checked_schedule(model: Model, checks: Checks | None, convention: Convention | None = None) -> Schedule:
    if checks is None:
        return schedule_of(model, convention=convention)
    return schedule_of(model, checks.utilisation, convention, checks.unchecked_members)


def _fails(details: Mapping[str, Any]) -> bool:
    if not details.get("unchecked_members"):
        return not details["passed"]
    return _misses_a_limit(details)


def _lacks_only_its_proof(result: Result) -> bool:
    is_unfinished = result.status == "cancelled" and TITLES["proof"] in result.details["not_checked"]
    return is_unfinished and not _misses_a_limit(result.details)


def _misses_a_limit(details: Mapping[str, Any]) -> bool:
    return any(limit["utilisation"] > 1 + TOLERANCE for limit in details["limits"].values())


def _by_member(pieces: Sequence[Mapping[str, Any]], key: str) -> dict[str, Ranges]:
    if not all(key in piece for piece in pieces):
        return {}
    return _widest((member, piece[key]) for piece in pieces for member in piece["members"])


def _widest(found: Iterable[tuple[str, Ranges]]) -> dict[str, Ranges]:
    widest: dict[str, Ranges] = {}
    for name, ranges in found:
        known = widest.get(name, ranges)
        widest[name] = {
            force: (min(low, known[force][0]), max(high, known[force][1]))
            for force, (low, high) in ranges.items()
        }
    return widest


def notes(model: Model, schedule: Schedule, checks: Checks | None, unnamed: int) -> Iterator[str]:
    """`unnamed` counts the pieces that no view had room to label."""
    if checks is None:
        yield "NOT CHECKED: no check has been made of the frame as it is drawn here."
    else:
        if checks.unchecked_cases:
            cases = listing("load case", checks.unchecked_cases)
            yield f"NOT CHECKED under {cases}, which no checked combination holds."
        if checks.lacks_only_its_proof:
            yield "NOT FOR CONSTRUCTION: the proof by collapse was not finished."
        elif not checks.passed:
            yield "NOT FOR CONSTRUCTION: the frame fails its checks."
        yield from _unchecked_marks(schedule, checks)
        if checks.approval:
            yield checks.approval
        yield f"Checked: {'; '.join(checks.made)}. Utilisation is the greatest ratio of demand to limit."
        if checks.assumptions:
            yield " ".join(["ASSUMPTIONS.", *checks.assumptions])
    yield f"Not checked: {'; '.join(checks.not_made if checks else NEVER_CHECKED)}."

    yield from restraint_notes(model, schedule)
    yield from _for_the_shop(model, schedule)
    yield from _surfaces(model)
    if model.derived.notes:
        yield " ".join(["SITE.", *model.derived.notes])
    units = "feet and inches" if schedule.convention.imperial else "millimetres"
    yield (
        f"Dimensions are in {units}, to centre lines. Lengths are true, from node to node, with nothing "
        "taken off or added for connections. A mass or an area to paint is that of all the pieces with "
        "the mark. Outlines show depths, and not the connections."
    )
    if model.dimension == 2:
        yield "A section has its depth in the plane of the frame, unless a roll is given."
    else:
        yield (
            "A section has its depth upright, or along x in a column, unless a roll is given. "
            "x, y, z and levels are measured from the least corner of the frame."
        )
    yield _joints(model, schedule)
    if bare := dict.fromkeys(
        item.profile for item in schedule.items if not (item.section.profile or item.section.resistances)
    ):
        names = ", ".join(list(bare)[:6]) + (" and others" if len(bare) > 6 else "")
        yield f"Known only by their constants, and so not drawn in section: {names}."
    if schedule.mass is None:
        yield "A mass is left out where the material has no density."
    if unnamed:
        yield f"{unnamed} of the members have no room for a label at this size of paper."


def _for_the_shop(model: Model, schedule: Schedule) -> Iterator[str]:
    fixed = (set(each.fix) for each in model.supports.values())
    if model.dimension == 3 and any(each & {"rx", "ry", "rz"} == {"rz"} for each in fixed):
        yield "BASES that are pinned must keep their columns from twisting, as a plate with two bolts does."
    yield from bought_in_note(model, schedule)
    if any(each.haunches for item in schedule.items for each in item.tapered):
        yield (
            "HAUNCHES are cut from the member's own profile, or made of plates as thick as its own. Their "
            "length runs along the member from its node, and their depth is what they add at that node."
        )
    if any(item.roll is None for item in schedule.items):
        yield "CANTED members stand square to the slope of what carries them."


def _unchecked_marks(schedule: Schedule, checks: Checks) -> Iterator[str]:
    marks: dict[str, dict[str, None]] = {}
    for item in schedule.items:
        for piece in item.pieces:
            if reason := checks.unchecked_members.get(piece.members[0]):
                marks.setdefault(reason, {})[item.mark] = None
    if marks:
        listed = "; ".join(f"{', '.join(each)} ({reason})" for reason, each in marks.items())
        yield f"NOT FOR CONSTRUCTION: not checked, since the design code does not cover them: {listed}."


def _surfaces(model: Model) -> Iterator[str]:
    """What the decks and the cladding were taken to do."""
    names: dict[str, list[str]] = {}
    for name, surface in model.surfaces.items():
        duties = []
        if name in model.tributaries:
            along = [axis for axis, part in zip("xyz", surface.span or (), strict=False) if abs(part) > 1e-6]
            way = "two ways" if not along else f"along {along[0]}" if len(along) == 1 else "one way"
            duties.append(f"span {way}")
        if surface.restrains:
            duties.append("hold the flanges")
        if model.bears_on_floors(name):
            duties.append("be fixed to the edges of the rigid floors")
        if surface.rigid:
            duties.append("act as a rigid diaphragm, whose forces in the beams are not checked")
        if duties:
            names.setdefault(", ".join(duties), []).append(name)
    if names:
        yield " ".join(
            [
                "SURFACES, which are not designed here.",
                *(f"{', '.join(each)}: to {duty}." for duty, each in names.items()),
            ]
        )


def _joints(model: Model, schedule: Schedule) -> str:
    members = model.members.values()
    sentences = []
    if not all(member.is_bar for member in members):
        has_pins = any(any(piece.pinned) for item in schedule.items for piece in item.pieces)
        sentences.append(
            "Outlines and heavy lines are rigidly joined"
            + (", but pinned at a small circle." if has_pins else ".")
        )
    if any(member.is_bar for member in members):
        sentences.append("Light lines are bars, pinned at both ends.")
    releases = [end.by_name() for member in members for end in (member.releases.start, member.releases.end)]
    if any(end and end.get("M") != 0 for end in releases):
        sentences.append("The model has other releases or semi-rigid joints, which are not shown.")
    return " ".join(sentences)
