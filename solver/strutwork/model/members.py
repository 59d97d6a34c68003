"""Members, their end releases, and supports."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields
from functools import partial
from types import MappingProxyType
from typing import Any, Literal, get_args

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.catalogue.tapers import TAPERING_SHAPES
from strutwork.messages import message
from strutwork.model.directions import FREEDOM, FREEDOMS, MEMBER_FORCES, ROTATIONS
from strutwork.model.joints import FULL_STRENGTH, Joints
from strutwork.model.kinds import (
    NODE,
    SECTION,
    Choice,
    Count,
    Flag,
    Kind,
    ListOf,
    Name,
    Quantity,
    Schema,
    Shorthand,
    Text,
    positive,
)
from strutwork.model.location import Location
from strutwork.model.records import Fields, Record, entry
from strutwork.model.slopes import SQUARE_TO_SLOPE
from strutwork.numerals import told_apart
from strutwork.units import ANGLE, LENGTH, LINE_LOAD, MOMENT

Role = Literal["column", "beam", "rafter", "chord", "web", "brace", "purlin"]
"""What a member is for. It sets marks, groups and defaults."""
Flange = Literal["top", "bottom", "both"]
"""The flange that a restraint holds. The top one is on the +y side."""
Fibre = Literal["top", "centre", "bottom"]
"""A level in a section's depth: a flange, or the shear centre."""

Warping = Literal["free", "held"]

ROLES: tuple[Role, ...] = get_args(Role)
FLANGES: tuple[Flange, ...] = get_args(Flange)
FIBRES: tuple[Fibre, ...] = get_args(Fibre)
SENSES = {None: 0, "tension": 1, "compression": -1}
"""The sign of the force that `only` allows; 0 for either."""
SIDES: Mapping[Fibre, int] = {"top": 1, "centre": 0, "bottom": -1}
"""The sign of local y at each fibre."""
FIBRE_AT = {side: fibre for fibre, side in SIDES.items()}
MAX_SEPARATE = 40
"""More restraints than this on one member are as good as one all along."""
OVERSHOOT = 1e-3
"""A distance typed to four or five digits may pass the member's end by this share of its length."""

_WARPING = Choice(get_args(Warping))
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
class EndWarping(Record):
    """Whether each end of a member is "free" to warp or "held"; None leaves it to the joint."""

    start: Warping | None = entry(_WARPING, None)
    end: Warping | None = entry(_WARPING, None)


@dataclass(frozen=True, kw_only=True)
class Haunch(Record):
    """A cutting of a member's own profile under it, which runs out `length` along the physical member.

    `depth` is what it adds at the node. Without one, it takes a flange and all of the web.
    """

    length: float = entry(positive(LENGTH))
    depth: float | None = entry(positive(LENGTH), None)


@dataclass(frozen=True, kw_only=True)
class Haunches(Record):
    start: Haunch | None = entry(Fields(Haunch), None)
    end: Haunch | None = entry(Fields(Haunch), None)

    @property
    def given(self) -> dict[str, Haunch]:
        """Those that there are, by their end."""
        return {end: each for end, each in (("start", self.start), ("end", self.end)) if each}


NO_HAUNCHES = Haunches()


@dataclass(frozen=True, kw_only=True)
class Restraint(Record):
    """What holds a flange sideways: all along, at a spacing from the start, or at distances from it."""

    flange: Flange = entry(Choice(FLANGES))
    every: float | None = entry(positive(LENGTH), None)
    at: tuple[float, ...] = entry(ListOf(Quantity(LENGTH, least=0), 1, limits.DIVISIONS), ())

    def check(self, location: Location) -> None:
        if self.every and self.at:
            location.wrong(message("give 'every' or 'at', not both"))

    def places(self, length: float) -> tuple[float, ...]:
        """Its distances along a member of this length. One that holds all along has none.

        >>> Restraint(flange="top", every=1.5).places(4)
        (0.0, 1.5, 3.0)
        """
        if not self.every:
            return tuple(min(at, length) for at in self.at)
        count = math.floor(length * (1 + OVERSHOOT) / self.every)
        return tuple(min(step * self.every, length) for step in range(count + 1))


class _LoadHeight(Kind):
    """A flange, the centre, or a length above the shear centre."""

    _WORDS = Choice(FIBRES)

    def read(self, value: Any, location: Location) -> Any:
        if isinstance(value, str) and value.strip()[:1].isalpha():
            return self._WORDS.read("centre" if value.strip().lower() == "center" else value, location)
        return Quantity(LENGTH).read(value, location)

    def schema(self) -> Schema:
        return {"anyOf": [self._WORDS.schema(), Quantity(LENGTH).schema()]}


class _Roll(Kind):
    """An angle, or the word for one that the reader finds. Until then it is NaN."""

    def read(self, value: Any, location: Location) -> Any:
        if value != SQUARE_TO_SLOPE:
            return Quantity(ANGLE).read(value, location)
        if location.reading.dimension == 2:
            raise location.wrong(message("needs a space model, whose nodes have three coordinates"))
        return math.nan

    def schema(self) -> Schema:
        return {"anyOf": [Quantity(ANGLE).schema(), {"const": SQUARE_TO_SLOPE}]}


@dataclass(frozen=True, kw_only=True)
class Member(Record):
    """Members that meet end to end and share a `physical` name are one piece of steel.

    With a `section_end` it tapers. Those of one piece that name the same two sections taper as one.
    """

    nodes: tuple[str, str] = entry(ListOf(NODE, 2, 2))
    section: str = entry(SECTION, "")
    material: str = entry(Name(message("material"), "materials"), "")
    type: str = entry(Choice(("beam", "truss", "rigid")), "beam")
    roll: float = entry(_Roll(), 0.0)
    releases: Releases = entry(Fields(Releases), RIGID)
    joints: Joints = entry(Fields(Joints), FULL_STRENGTH)
    only: str | None = entry(Choice(("tension", "compression")), None)
    divisions: int | None = entry(Count(limits.DIVISIONS), None)
    elastic: bool = entry(Flag(), False)
    buckling_length: float | None = entry(positive(LENGTH), None)
    buckling_length_minor: float | None = entry(positive(LENGTH), None)
    restraints: tuple[Restraint, ...] = entry(ListOf(Fields(Restraint)), ())
    load_height: Fibre | float | None = entry(_LoadHeight(), None)
    warping: EndWarping = entry(Fields(EndWarping), EndWarping())
    physical: str | None = entry(Text(), None)
    role: Role | None = entry(Choice(ROLES), None)
    section_end: str | None = entry(SECTION, None)
    haunches: Haunches = entry(Fields(Haunches), NO_HAUNCHES)

    @property
    def is_bar(self) -> bool:
        """Pin-ended, with axial force alone. A member that can go slack is always a bar."""
        return self.type == "truss" or self.only is not None

    @property
    def is_rigid(self) -> bool:
        """A link or an offset. Its `section` and `material` are empty."""
        return self.type == "rigid"

    def restraint_places(self, length: float) -> list[float]:
        """The distances of its separate restraints, in order, but for those too many to tell apart."""
        places = (restraint.places(length) for restraint in self.restraints)
        return sorted({place for each in places if len(each) <= MAX_SEPARATE for place in each})

    def length(self, location: Location) -> float | None:
        start, end = (location.find("nodes", node) for node in self.nodes)
        return math.dist(start, end) if start and end else None

    def check(self, location: Location) -> None:
        if self.is_rigid:
            for key in filter(partial(getattr, self), ("section", "material", "only", "restraints")):
                (location / key).wrong(message("has no meaning for a rigid member; take it out"))
        else:
            for key in ("section", "material"):
                if not getattr(self, key):
                    (location / key).wrong(message("is missing"))
        if self.is_rigid and self.joints != FULL_STRENGTH:
            (location / "joints").wrong(
                message("has no meaning for a rigid member; give it to the member that it holds")
            )
        section = location.find("sections", self.section)
        if (self.joints.start.type or self.joints.end.type) and section and not section.profile:
            (location / "joints").wrong(
                message("a 'type' needs the depth of a profile or a shape; give 'rotation'")
            )
        _check_taper(self, location)
        length = self.length(location)
        if length is not None and length <= 1e-9 * location.reading.extent:
            (location / "nodes").wrong(
                message(
                    "zero length: '{start}' and '{end}' are at one place",
                    start=self.nodes[0],
                    end=self.nodes[1],
                )
            )
        if location.reading.dimension == 2 and abs(math.remainder(self.roll, 90)) > 1e-6:
            (location / "roll").wrong(
                message(
                    "in a plane model it must be a multiple of 90°, or the member would bend out of the plane"
                )
            )
        for index, restraint in enumerate(self.restraints if length else ()):
            _check_fits(restraint, length or 0.0, location / "restraints" / index)


def _check_taper(member: Member, location: Location) -> None:
    is_haunched = member.haunches != NO_HAUNCHES
    if not (member.section_end or is_haunched):
        return
    place = location / ("haunches" if is_haunched else "section_end")
    start, end = (location.find("sections", name) for name in (member.section, member.section_end or ""))
    shapes = {each.profile.shape if each.profile else "" for each in (start, end) if each}
    if member.is_bar or member.is_rigid:
        place.wrong(message("is for a beam: a bar or a rigid member has one section"))
    elif is_haunched and member.section_end:
        place.wrong(message("a member may taper or have haunches, but not both"))
    elif is_haunched and shapes - {"i"}:
        place.wrong(message("a haunch is cut from an I section, and this member has none"))
    elif len(shapes) > 1 or shapes - set(TAPERING_SHAPES):
        cause = message("both ends of a taper need the same shape: an I, a box, a tube or a solid bar")
        place.wrong(cause)
    elif location.reading.dimension == 2 and round(member.roll / 90) % 2 and is_haunched:
        place.wrong(message("in a plane model, a member that lies on its side can have no haunch"))


def _check_fits(restraint: Restraint, length: float, location: Location) -> None:
    if (farthest := max(restraint.at, default=0.0)) > length * (1 + OVERSHOOT):
        (location / "at").wrong(
            message(
                "{value} is beyond the end of the member, whose length is {limit}",
                **told_apart(length, farthest),
            )
        )
    if restraint.every and length > limits.DIVISIONS * restraint.every:
        (location / "every").wrong(message("is too close to count: leave it out for a restraint all along"))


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
    """`angle` turns the axes of `fix`, `springs` and settlements anticlockwise about z, in degrees.

    With `only`, it holds the node vertically in one sense alone: "compression" lets the node lift.
    """

    fix: tuple[str, ...] = entry(ListOf(FREEDOM), ())
    springs: SupportSprings = entry(Fields(SupportSprings), SupportSprings())
    angle: float = entry(Quantity(ANGLE), 0.0)
    only: str | None = entry(Choice(("tension", "compression")), None)
    warping: Warping | None = entry(_WARPING, None)

    @property
    def sliding_axes(self) -> Array:
        """The directions of its ux, uy and uz, as rows."""
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        return np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])

    @property
    def turning_axes(self) -> Array:
        """The axes of its rx, ry and rz, as rows."""
        return self.sliding_axes

    @property
    def is_turned(self) -> bool:
        return bool(self.angle)

    def held_axes(self, freedoms: tuple[str, ...]) -> Array:
        """The axes, as rows, of those of its three translations or rotations that it fixes or springs."""
        held = [name in self.fix or bool(getattr(self.springs, name)) for name in freedoms]
        return (self.turning_axes if freedoms == ROTATIONS else self.sliding_axes)[held]

    def check(self, location: Location) -> None:
        dimension = location.reading.dimension
        vertical = FREEDOMS[dimension][dimension - 1]
        if self.only and vertical not in self.fix and not getattr(self.springs, vertical):
            (location / "only").wrong(
                message("acts on {vertical}, which this support does not hold", vertical=vertical)
            )
        for direction in self.springs.by_name().keys() & set(self.fix):
            (location / "springs" / direction).wrong(
                message("is fixed as well; take it out of 'fix' or of 'springs'")
            )


def _named_support(name: str, location: Location) -> dict[str, tuple[str, ...]]:
    dimension = location.reading.dimension
    return {"fix": FREEDOMS[dimension][: dimension if name == "pinned" else None]}


SUPPORT = Shorthand(Fields(Support), Choice(("fixed", "pinned")), (str,), _named_support)
