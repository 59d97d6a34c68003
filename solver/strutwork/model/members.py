"""Members, their end releases, and supports."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields
from types import MappingProxyType

from strutwork import limits
from strutwork.model.directions import FREEDOM, FREEDOMS, MEMBER_FORCES
from strutwork.model.kinds import (
    NODE,
    SECTION,
    Choice,
    Count,
    Flag,
    ListOf,
    Name,
    Quantity,
    Shorthand,
    positive,
)
from strutwork.model.records import Fields, Record, entry
from strutwork.model.site import Site
from strutwork.units import ANGLE, LENGTH, LINE_LOAD, MOMENT

_SLIDING, _TURNING = Quantity(LINE_LOAD, least=0), Quantity(MOMENT, least=0)


class _Springs(Record):
    def by_name(self) -> Mapping[str, float]:
        """The stiffnesses that are given."""
        named = ((field.name, getattr(self, field.name)) for field in fields(self))  # type: ignore[arg-type]
        return MappingProxyType({name: stiffness for name, stiffness in named if stiffness is not None})


@dataclass(frozen=True, kw_only=True)
class EndRelease(_Springs):
    """For each force at a member's end: None where it is rigid, 0 where it is free, else a spring."""

    N: float | None = entry(_SLIDING, None)
    V: float | None = entry(_SLIDING, None)
    M: float | None = entry(_TURNING, None)
    V_minor: float | None = entry(_SLIDING, None, space=True)
    M_minor: float | None = entry(_TURNING, None, space=True)
    T: float | None = entry(_TURNING, None, space=True)


_END_RELEASE = Shorthand(
    Fields(EndRelease),
    ListOf(Choice(MEMBER_FORCES[2], space=MEMBER_FORCES[3][3:])),
    (list, tuple),
    lambda freed, _: dict.fromkeys(freed, 0.0),
)


@dataclass(frozen=True, kw_only=True)
class Releases(Record):
    start: EndRelease = entry(_END_RELEASE, EndRelease())
    end: EndRelease = entry(_END_RELEASE, EndRelease())


RIGID = Releases()


@dataclass(frozen=True, kw_only=True)
class Member(Record):
    nodes: tuple[str, str] = entry(ListOf(NODE, 2, 2))
    section: str = entry(SECTION)
    material: str = entry(Name("material", "materials"))
    type: str = entry(Choice(("beam", "truss")), "beam")
    roll: float = entry(Quantity(ANGLE), 0.0)
    releases: Releases = entry(Fields(Releases), RIGID)
    only: str | None = entry(Choice(("tension", "compression")), None)
    divisions: int | None = entry(Count(limits.DIVISIONS), None)
    elastic: bool = entry(Flag(), False)
    buckling_length: float | None = entry(positive(LENGTH), None)
    buckling_length_minor: float | None = entry(positive(LENGTH), None)

    @property
    def is_bar(self) -> bool:
        """Pin-ended, with axial force alone. A member that can go slack is always a bar."""
        return self.type == "truss" or self.only is not None

    def length(self, site: Site) -> float | None:
        start, end = (site.find("nodes", node) for node in self.nodes)
        return math.dist(start, end) if start and end else None

    def check(self, site: Site) -> None:
        length = self.length(site)
        if length is not None and length <= 1e-9 * site.reading.extent:
            (site / "nodes").wrong(f"zero length: '{self.nodes[0]}' and '{self.nodes[1]}' are at one place")
        if site.reading.dimension == 2 and abs(math.remainder(self.roll, 90)) > 1e-6:
            (site / "roll").wrong(
                "in a plane model it must be a multiple of 90°, or the member would bend out of the plane"
            )


@dataclass(frozen=True, kw_only=True)
class SupportSprings(_Springs):
    ux: float | None = entry(_SLIDING, None)
    uy: float | None = entry(_SLIDING, None)
    uz: float | None = entry(_SLIDING, None, space=True)
    rx: float | None = entry(_TURNING, None, space=True)
    ry: float | None = entry(_TURNING, None, space=True)
    rz: float | None = entry(_TURNING, None)


@dataclass(frozen=True, kw_only=True)
class Support(Record):
    """`angle` turns the axes of `fix`, `springs` and settlements anticlockwise about z, in degrees."""

    fix: tuple[str, ...] = entry(ListOf(FREEDOM), ())
    springs: SupportSprings = entry(Fields(SupportSprings), SupportSprings())
    angle: float = entry(Quantity(ANGLE), 0.0)

    def check(self, site: Site) -> None:
        for direction in self.springs.by_name().keys() & set(self.fix):
            (site / "springs" / direction).wrong("is fixed as well; take it out of 'fix' or of 'springs'")


def _named_support(name: str, site: Site) -> dict[str, tuple[str, ...]]:
    dimension = site.reading.dimension
    return {"fix": FREEDOMS[dimension][: dimension if name == "pinned" else None]}


SUPPORT = Shorthand(Fields(Support), Choice(("fixed", "pinned")), (str,), _named_support)
