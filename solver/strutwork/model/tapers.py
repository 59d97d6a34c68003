"""Where the members' sections vary: their tapers and haunches, each of which may run through several."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile
from strutwork.catalogue.tapers import (
    cutting_outline,
    deepened,
    deepest_cutting,
    outlines_along,
    profile_between,
    with_cutting,
)
from strutwork.errors import Problem
from strutwork.messages import message
from strutwork.model.axes import PLUMB, depth_directions
from strutwork.model.members import NO_HAUNCHES, OVERSHOOT, Haunch, Member
from strutwork.model.sections import Section

_IN_LINE = math.cos(math.radians(0.2))
# A span of less than this share of its member is a rounding error.
_SHORTEST = 1e-6


@dataclass(frozen=True)
class Taper:
    """How a section grows from the one named `shallow`: to the one named `deep`, or else by a cutting.

    A *growth* runs from 0 at the shallow end to 1 at the deep one. Lengths are in metres.
    """

    shallow: str
    deep: str = ""
    cutting: float | None = None
    """The depth that a haunch adds, if it is stated."""

    @property
    def is_haunch(self) -> bool:
        return not self.deep

    def profile(self, sections: Mapping[str, Section], growth: float) -> Profile:
        """The real profile. That of a haunch has three flanges, and its cutting lies towards −y."""
        shallow = _profile(sections[self.shallow])
        if self.is_haunch:
            return with_cutting(shallow, growth * self.added_depth(sections))
        return profile_between(shallow, _profile(sections[self.deep]), growth)

    def resisting_profile(self, sections: Mapping[str, Section], growth: float) -> Profile:
        """The profile that a design code's rules take: a haunch without the flange in its middle."""
        if self.is_haunch:
            return deepened(_profile(sections[self.shallow]), growth * self.added_depth(sections))
        return self.profile(sections, growth)

    def added_depth(self, sections: Mapping[str, Section]) -> float:
        shallow = _profile(sections[self.shallow])
        if self.is_haunch:
            return self.cutting or deepest_cutting(shallow)
        return _profile(sections[self.deep]).constants.depth - shallow.constants.depth


class TaperedSpan(NamedTuple):
    """The part of a taper that lies on one member, from `start` to `stop` as fractions of its length."""

    taper: Taper
    start: float
    stop: float
    growths: tuple[float, float]
    """The growth at its start and at its stop."""
    inverted: bool = False
    """Whether a haunch lies towards +y, because that is the member's underside."""

    def outlines(self, sections: Mapping[str, Section], segments: int) -> tuple[list[Array], list[Array]]:
        """The loops at its start and at its stop, point for point: of a haunch, those of the cutting."""
        if not self.taper.is_haunch:
            first, last = (self.taper.profile(sections, growth) for growth in self.growths)
            return outlines_along(first, last, segments)
        profile = self.taper.profile(sections, 0.0)
        depth = self.taper.added_depth(sections)
        start, stop = (
            cutting_outline(profile, growth * depth) * (-1 if self.inverted else 1) for growth in self.growths
        )
        return [start], [stop]

    def places(self, growths: Array) -> Array:
        """The fractions of the member at which the span has those of some growths that it passes."""
        first, last = self.growths
        shares = (growths - first) / (last - first)
        return self.start + shares[(shares > -1e-9) & (shares < 1 + 1e-9)].clip(0, 1) * (
            self.stop - self.start
        )


class _Step(NamedTuple):
    """A member on a walk along a piece of steel."""

    name: str
    forwards: bool
    length: float


class Tapers:
    """The `spans` of each member that has any, in order along it, and the `problems` with them."""

    def __init__(
        self,
        nodes: Mapping[str, tuple[float, ...]],
        members: Mapping[str, Member],
        sections: Mapping[str, Section],
        metre: float,
    ) -> None:
        self._nodes = nodes
        self._members = members
        self._sections = sections
        self._metre = metre
        self.spans: dict[str, list[TaperedSpan]] = {}
        self.problems: list[Problem] = []
        for name, member in members.items():
            if member.section_end and name not in self.spans:
                self._add_taper(name)
            elif member.haunches is not NO_HAUNCHES:
                for side, haunch in member.haunches.given.items():
                    self._add_haunch(name, side, haunch)
        for name, spans in self.spans.items():
            spans.sort(key=lambda span: span.start)
            if len(spans) > 1 and spans[0].stop > spans[1].start + OVERSHOOT:
                self.problems.append(Problem(("members", name), message("two haunches overlap on it")))

    def __bool__(self) -> bool:
        return bool(self.spans)

    def least_section(self, name: str) -> str:
        """The name of a member's section at its shallowest."""
        return self.spans[name][0].taper.shallow if name in self.spans else self._members[name].section

    def mean_profile(self, name: str) -> Profile | None:
        """The profile that has a member's mean depth, if its section varies."""
        if not (spans := self.spans.get(name)):
            return None
        growth = sum((span.stop - span.start) * sum(span.growths) / 2 for span in spans)
        return spans[0].taper.resisting_profile(self._sections, growth)

    def _add_taper(self, name: str) -> None:
        member = self._members[name]
        names = member.section, member.section_end or ""
        first, last = (_profile(self._sections[each]) for each in names)
        if first.dimensions == last.dimensions:
            return
        grows = last.constants.I >= first.constants.I
        taper = Taper(*(names if grows else names[::-1]))
        *_, start = self._walk(name, forwards=False)
        run = list(self._walk(start.name, forwards=not start.forwards))
        shares = np.cumsum([0, *(step.length for step in run)])
        growths = (shares / shares[-1] if grows else 1 - shares / shares[-1]).tolist()
        for index, step in enumerate(run):
            entering, leaving = growths[index : index + 2]
            own = (entering, leaving) if step.forwards else (leaving, entering)
            self.spans[step.name] = [TaperedSpan(taper, 0.0, 1.0, own)]

    def _add_haunch(self, name: str, side: str, haunch: Haunch) -> None:
        taper = Taper(self._members[name].section, cutting=haunch.depth and haunch.depth * self._metre)
        run = list(self._walk(name, forwards=side == "start"))
        available = sum(step.length for step in run)
        if haunch.length > available * (1 + OVERSHOOT):
            cause = message(
                "is more than the length of the piece of steel, {length}", length=f"{available:g}"
            )
            self.problems.append(Problem(("members", name, "haunches", side, "length"), cause))
        length = min(haunch.length, available)
        underside = self._underside(name)
        left = length
        for step in run:
            share = min(left / step.length, 1.0)
            if share < _SHORTEST:
                break
            share = 1.0 if share > 1 - _SHORTEST else share
            deep, shallow = left / length, max(left - step.length, 0.0) / length
            inverted = bool(self._depth_direction(step.name) @ underside > 0)
            self.spans.setdefault(step.name, []).append(
                TaperedSpan(taper, 0.0, share, (deep, shallow), inverted)
                if step.forwards
                else TaperedSpan(taper, 1 - share, 1.0, (shallow, deep), inverted)
            )
            left -= step.length

    def _underside(self, name: str) -> Array:
        """The direction of a member's lower flange, or of −y where neither is lower."""
        depth = self._depth_direction(name)
        up = len(self._chord(name)) - 1
        return depth if depth[up] < -PLUMB else -depth

    def _depth_direction(self, name: str) -> Array:
        chord = self._chord(name)
        roll = math.radians(self._members[name].roll)
        depth = depth_directions(chord[None] / np.linalg.norm(chord), np.array([roll]))[0]
        return np.asarray(depth * (math.cos(roll) if len(chord) == 2 else 1.0))

    def _chord(self, name: str) -> Array:
        start, end = self._members[name].nodes
        return np.subtract(self._nodes[end], self._nodes[start], dtype=float)

    def _walk(self, name: str, forwards: bool) -> Iterator[_Step]:
        """A member, and those that carry the same steel on beyond its end, or beyond its start."""
        seen = set()
        following: str | None = name
        while following and following not in seen:
            name = following
            seen.add(name)
            yield _Step(name, forwards, float(np.linalg.norm(self._chord(name))))
            node = self._members[name].nodes[forwards]
            following = next(
                (each for each in self._meeting[node] if self._carries_on(name, each, node)), None
            )
            forwards = bool(following) and self._members[following or name].nodes[0] == node

    def _carries_on(self, name: str, other_name: str, node: str) -> bool:
        member, other = self._members[name], self._members[other_name]
        if name == other_name or (member.material, member.physical) != (other.material, other.physical):
            return False
        ends = [each.nodes.index(node) for each in (member, other)]
        onwards = (other.section, other.section_end)[:: 1 if ends[0] != ends[1] else -1]
        if member.section_end:
            return bool(member.physical) and onwards == (member.section, member.section_end)
        if other.is_bar or other.section_end or other.section != member.section:
            return False
        if member.physical:
            return True
        releases = (
            (each.releases.start, each.releases.end)[end]
            for each, end in zip((member, other), ends, strict=True)
        )
        first, second = self._chord(name), self._chord(other_name)
        onward = (first @ second) * (1 if ends[0] != ends[1] else -1)
        is_straight = onward > _IN_LINE * np.linalg.norm(first) * np.linalg.norm(second)
        is_untwisted = abs(self._depth_direction(name) @ self._depth_direction(other_name)) > _IN_LINE
        return bool(is_straight and is_untwisted) and not any(each.by_name() for each in releases)

    @cached_property
    def _meeting(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for name, member in self._members.items():
            for node in member.nodes:
                found[node].append(name)
        return found


def _profile(section: Section) -> Profile:
    assert section.profile, "the reader refuses a taper without one"
    return section.profile
