"""The restraints that surfaces give to the beams under them."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from strutwork.arrays import Array
from strutwork.model.axes import rolled_axes
from strutwork.model.members import Flange, Member, Restraint
from strutwork.model.surfaces.polygon import WALL
from strutwork.model.surfaces.tributary import Tributary

# A flange faces a surface if the web is within 30° of its normal.
_FACING = math.cos(math.radians(30))
# As shares of a beam's length: a mean width that is only a sliver, and a gap that is no gap.
_SLIVER = _GAP = 0.005
# A beam that is covered in part is held at points, at most this share of its length apart.
_SPACING = 1 / 16


@dataclass(frozen=True, kw_only=True)
class SurfaceRestraint(Restraint):
    """One that follows from a surface, and so is not written to a file."""


def without_surface_restraints(member: Member) -> Member:
    own = tuple(each for each in member.restraints if not isinstance(each, SurfaceRestraint))
    return member if own == member.restraints else replace(member, restraints=own)


def restrained_members(
    nodes: Mapping[str, Sequence[float]], members: Mapping[str, Member], surfaces: Iterable[Tributary]
) -> dict[str, Member]:
    """The `members`, each with the flange held that faces one of the `surfaces` that it carries."""
    covered: dict[tuple[str, Flange], list[tuple[float, float]]] = defaultdict(list)
    held = {name: without_surface_restraints(member) for name, member in members.items()}
    for tributary in surfaces:
        outside = _outside(tributary.polygon.normal)
        flanges: dict[str, Flange] = {}
        for name, area in tributary.areas.items():
            start, end = (np.array(nodes[node]) for node in members[name].nodes)
            facing = rolled_axes(end - start, members[name].roll)[1] @ outside
            if abs(facing) >= _FACING and area > _SLIVER * math.dist(start, end) ** 2:
                flanges[name] = "top" if facing > 0 else "bottom"
        for strip in tributary.strips:
            if strip.member in flanges and not members[strip.member].is_rigid:
                covered[strip.member, flanges[strip.member]].append((strip.start, strip.stop))
    for (name, flange), stretches in covered.items():
        length = math.dist(*(nodes[node] for node in members[name].nodes))
        restraint = SurfaceRestraint(flange=flange, at=_places(stretches, length))
        held[name] = replace(held[name], restraints=(*held[name].restraints, restraint))
    return held


def _outside(normal: Array) -> Array:
    """A floor or a roof lies on its beams. A wall is on the side from which its nodes run anticlockwise."""
    return -normal if normal[2] <= -WALL else normal


def _places(stretches: list[tuple[float, float]], length: float) -> tuple[float, ...]:
    """Points along the stretches; none if they cover the whole length."""
    runs = list(_joined(stretches, _GAP * length))
    if runs[0][1] - runs[0][0] >= (1 - _GAP) * length:
        return ()
    return tuple(
        place
        for start, stop in runs
        for place in np.linspace(start, stop, math.ceil((stop - start) / (_SPACING * length)) + 1).tolist()
    )


def _joined(stretches: list[tuple[float, float]], gap: float) -> Iterator[tuple[float, float]]:
    (low, high), *rest = sorted(stretches)
    for start, stop in rest:
        if start > high + gap:
            yield low, high
            low = start
        high = max(high, stop)
    yield low, high
