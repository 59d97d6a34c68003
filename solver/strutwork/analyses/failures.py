"""The ways in which a structure fails on its way to collapse, in the order in which it meets them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from strutwork.messages import message, number
from strutwork.results import Column, Hinge, Table
from strutwork.units import RATIO

_TITLES = {
    "hinge": message("First hinge"),
    "yield": message("First yield of a bar"),
    "member-buckling": message("Buckling of a member"),
    "lateral-buckling": message("Lateral-torsional buckling"),
    "frame-buckling": message("Elastic buckling"),
    "joint": message("A joint breaks"),
    "rotation": message("Rotation beyond reason"),
    "twist": message("Twist beyond reason"),
    "section": message("Local buckling"),
    "shear": message("Shear"),
    "deflection": message("Deflection beyond reason"),
    "local-mechanism": message("Local mechanism"),
    "collapse": message("Collapse"),
}


@dataclass(frozen=True)
class Failure:
    """`kind` is a key of `_TITLES`. `member` is None where the whole structure fails."""

    kind: str
    load_factor: float
    member: str | None = None

    @property
    def is_ductile(self) -> bool:
        """Whether the structure goes on to carry more."""
        return self.kind in ("hinge", "yield")

    @property
    def entry(self) -> dict[str, Any]:
        return {"kind": self.kind, "member": self.member, "load_factor": self.load_factor}

    @property
    def title(self) -> str:
        return _TITLES[self.kind]

    def sentence(self, first: bool) -> str:
        """Of one that is not ductile, and comes before the collapse."""
        name = self.member
        what = {
            "member-buckling": message("Member '{name}' buckles", name=name),
            "lateral-buckling": message("Member '{name}' buckles sideways", name=name),
            "frame-buckling": message("The structure buckles"),
            "joint": message("A joint of '{name}' breaks", name=name),
            "rotation": message("The hinge in '{name}' turns beyond reason", name=name),
            "twist": message("Member '{name}' twists beyond reason", name=name),
            "section": message("Member '{name}' buckles locally", name=name),
            "shear": message("Member '{name}' yields in shear", name=name),
            "deflection": message("Member '{name}' deflects beyond reason", name=name),
            "local-mechanism": message("Member '{name}' collapses on its own", name=name),
        }[self.kind]
        if first:
            return message(
                "{what} first, at load factor {factor}.", what=what, factor=number(self.load_factor)
            )
        return message("{what} at load factor {factor}.", what=what, factor=number(self.load_factor))


def first_to_yield(hinges: Sequence[Hinge] | None) -> list[Failure]:
    return [
        Failure("hinge" if each.kind == "hinge" else "yield", each.load_factor or 0.0, each.member)
        for each in (hinges or ())[:1]
    ]


def in_order(failures: Iterable[Failure]) -> list[Failure]:
    return sorted(failures, key=lambda each: each.load_factor)


def first_of_each_kind(failures: Iterable[Failure]) -> list[Failure]:
    first: dict[str, Failure] = {}
    for failure in in_order(failures):
        first.setdefault(failure.kind, failure)
    return list(first.values())


def governing(failures: Iterable[Failure]) -> Failure | None:
    """The first beyond which no more load can be counted on."""
    return next((each for each in in_order(failures) if not each.is_ductile), None)


def led_by(failures: Sequence[Failure], verdict: str) -> str:
    """The verdict on the collapse, after whatever ends the structure's use sooner."""
    failure = governing(failures)
    if failure is None or failure.kind == "collapse":
        return verdict
    sentence = failure.sentence(first=failure is in_order(failures)[0])
    return message("{failure} Without that: {verdict}", failure=sentence, verdict=verdict)


def failure_details(failures: Sequence[Failure]) -> dict[str, Any]:
    ordered, ending = in_order(failures), governing(failures)
    return {
        "usable_load_factor": ending.load_factor if ending else None,
        "first_failure": ordered[0].entry if ordered else None,
        "failures": [each.entry for each in ordered],
    }


def failure_table(failures: Sequence[Failure]) -> Table:
    ordered = in_order(failures)
    return Table(
        "What fails, in order",
        (Column("Load factor", RATIO), Column("Failure"), Column("Member")),
        tuple((each.load_factor, each.title, each.member) for each in ordered),
        members=tuple(each.member or "" for each in ordered),
    )
