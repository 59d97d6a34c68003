"""The matching of old nodes to new nodes, and of old members to new stretches, after an edit.

Whatever is on a line follows that line. What has lost its line stays where it was, if a line that nothing
else has a claim to is there. The rest is lost: nothing is ever given to the nearest or the likeliest.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from freecad.strutwork.wireframe import polylines
from freecad.strutwork.wireframe.cleanup import Marks, sag
from freecad.strutwork.wireframe.name_history import Anchor, NameHistory, Span
from freecad.strutwork.wireframe.types import Member, Wireframe, is_numbered
from strutwork.arrays import Array

TINY = 1e-7


class Match(NamedTuple):
    """The old member, between two fractions of its length, is now `span`."""

    start: float
    stop: float
    span: Span


Matches = dict[str, list[Match]]


def match_nodes(
    old: NameHistory, new: Wireframe, marks: Marks, stale: set[str], tolerance: float
) -> dict[str, Anchor]:
    """Every name's anchor in the new wireframe. Marks of the lines in `stale` count for nothing."""
    holders = _holders(marks, stale)

    def stayed(anchor: Anchor, node: str) -> bool:
        return bool(np.linalg.norm(new.nodes[node] - anchor.point) <= tolerance)

    def followed(anchor: Anchor) -> str | None:
        """The node that an anchor's marks lead to.

        None if no mark is left; "" if the marks have parted and none has stayed.
        """
        for known in (anchor.marks, old.marks.get(anchor.node, ())):
            if candidates := [holders[mark] for mark in known if mark in holders]:
                if len(agreed := set.intersection(*candidates)) == 1:
                    return agreed.pop()
                return next((node for node in set.union(*candidates) if stayed(anchor, node)), "")
        return None

    found = {name: followed(anchor) for name, anchor in old.anchors.items()}
    for was_present in (True, False):
        orphans = {
            name: anchor.point
            for name, anchor in old.anchors.items()
            if found[name] is None and bool(anchor.node) == was_present
        }
        claimed = {node for name, node in found.items() if old.anchors[name].node or not was_present}
        free = {node: point for node, point in new.nodes.items() if node not in claimed}
        found |= _at_same_place(orphans, free, tolerance)
    # The far end of a member that has shrunk to nothing is gone; it has not become the near end.
    swallowed = {
        end
        for member in old.wireframe.members.values()
        if (merged := found[member.start]) and merged == found[member.end]
        for end in (member.start, member.end)
        if not stayed(old.anchors[end], merged)
    }
    anchors = {}
    for name, anchor in old.anchors.items():
        if anchor.node in swallowed:
            anchors[name] = Anchor("", anchor.point)
        elif match := found[name]:
            is_intact = anchor.marks and all(mark in holders for mark in anchor.marks)
            own = anchor.marks & marks[match] if is_intact else marks[match]
            anchors[name] = Anchor(match, new.nodes[match], own)
        else:
            lasting = frozenset(mark for mark in anchor.marks if not is_numbered(mark))
            anchors[name] = Anchor("", anchor.point, lasting)
    return anchors


def match_members(
    old: NameHistory, new: Wireframe, anchors: Mapping[str, Anchor], stale: set[str], tolerance: float
) -> Matches:
    """The matches of each old member or ghost that lives on, from its start to its end."""
    matches: Matches = {}

    def unclaimed() -> dict[str, Member]:
        claimed = {match.span.member for found in matches.values() for match in found}
        return {name: member for name, member in new.members.items() if name not in claimed}

    present = {member.line for member in new.members.values()} - stale
    matches |= _along_lines(old.wireframe.members, new.members, present, anchors)
    orphans = {name: member for name, member in old.wireframe.members.items() if member.line not in present}
    matches |= _in_place(orphans, unclaimed(), tolerance)
    if old.ghosts and (free := unclaimed()):
        returned = _along_lines(old.ghosts, free, present, {})
        matches |= {name: found for name, found in returned.items() if _is_complete(found)}
        gone = {name: ghost for name, ghost in old.ghosts.items() if name not in matches}
        redrawn = _in_place(gone, unclaimed(), tolerance)
        matches |= {name: found for name, found in redrawn.items() if _is_complete(found)}
    return {name: found for name, found in matches.items() if found}


def _is_complete(matches: list[Match]) -> bool:
    return sum(match.stop - match.start for match in matches) > 1 - 1e-3


def _at_same_place(old: Mapping[str, Array], new: Mapping[str, Array], tolerance: float) -> dict[str, str]:
    if not old or not new:
        return {}
    names = list(new)
    gaps, nearest = cKDTree(list(new.values())).query(list(old.values()))
    return {
        name: names[index] for name, gap, index in zip(old, gaps, nearest, strict=True) if gap <= tolerance
    }


def _by_line(members: Mapping[str, Member]) -> dict[str, dict[str, Member]]:
    lines: dict[str, dict[str, Member]] = {}
    for name, member in members.items():
        lines.setdefault(member.line, {})[name] = member
    return lines


def _along_lines(
    old: Mapping[str, Member], new: Mapping[str, Member], present: set[str], anchors: Mapping[str, Anchor]
) -> Matches:
    matches = {}
    new_lines = _by_line(new)
    for line, members in _by_line(old).items():
        if line in present and line in new_lines:
            pieces = new_lines[line]
            before, after = _pins(members.values(), pieces.values(), anchors)
            for name, member in members.items():
                start, stop = np.interp(member.along, before, after).tolist() if before[2:] else member.along
                matches[name] = _pieces_between(start, stop, pieces)
    return matches


def _pins(
    old: Iterable[Member], new: Iterable[Member], anchors: Mapping[str, Anchor]
) -> tuple[tuple[float, ...], ...]:
    """Positions on a line before and after: its ends, and the joints that have slid along it in order."""

    def stations(members: Iterable[Member]) -> dict[str, float]:
        return {
            node: at for each in members for node, at in zip((each.start, each.end), each.along, strict=True)
        }

    now = stations(new)
    pins = sorted(
        (position, now[anchors[node].node])
        for node, position in stations(old).items()
        if 0 < position < 1 and node in anchors and anchors[node].node in now
    )
    if [after for _, after in pins] != sorted(after for _, after in pins):
        pins = []
    return tuple(zip((0.0, 0.0), *pins, (1.0, 1.0), strict=True))


def _pieces_between(start: float, stop: float, pieces: Mapping[str, Member]) -> list[Match]:
    """The pieces of a line between two positions on it."""
    matches = []
    for name, piece in pieces.items():
        first, last = piece.along
        low, high = max(min(start, stop), first), min(max(start, stop), last)
        if high - low > TINY:
            ends = (low, high) if start < stop else (high, low)
            old = [(each - start) / (stop - start) for each in ends]
            matches.append(
                Match(old[0], old[1], Span(name, *((each - first) / (last - first) for each in ends)))
            )
    return sorted(matches)


def _in_place(old: Mapping[str, Member], new: Mapping[str, Member], tolerance: float) -> Matches:
    """The new members that lie along each old one."""
    if not old or not new:
        return {}
    names = list(new)
    centres = np.array([(member.points[0] + member.points[-1]) / 2 for member in new.values()])
    reaches = np.array([member.length / 2 for member in new.values()])
    matches = {}
    for name, member in old.items():
        gaps = np.linalg.norm(centres - (member.points[0] + member.points[-1]) / 2, axis=1)
        twin = names[gaps.argmin()]
        if span := _same_member(member, twin, new[twin], tolerance):
            matches[name] = [Match(0.0, 1.0, span)]
            continue
        close = np.flatnonzero(gaps <= reaches + member.length / 2)
        overlaps = (_overlap(member, names[index], new[names[index]], tolerance) for index in close)
        matches[name] = sorted(filter(None, overlaps))
    return matches


def _same_member(old: Member, name: str, new: Member, tolerance: float) -> Span | None:
    if old.points.shape == new.points.shape:
        for points, span in ((new.points, Span(name)), (new.points[::-1], Span(name, 1.0, 0.0))):
            if np.abs(points - old.points).max() <= tolerance:
                return span
    return None


def _overlap(old: Member, name: str, new: Member, tolerance: float) -> Match | None:
    slack = tolerance + sag(old) + sag(new)
    on_new, gaps = polylines.nearest(new.points, old.points[[0, -1]])
    shared = [
        (end, at) for end, at, gap in zip((0.0, 1.0), on_new.tolist(), gaps, strict=True) if gap <= slack
    ]
    on_old, gaps = polylines.nearest(old.points, new.points[[0, -1]])
    shared += [
        (at, end) for end, at, gap in zip((0.0, 1.0), on_old.tolist(), gaps, strict=True) if gap <= slack
    ]
    if len(shared) < 2:
        return None
    (start, first), (stop, last) = (
        (_snapped(at, tolerance / old.length), _snapped(to, tolerance / new.length))
        for at, to in (min(shared), max(shared))
    )
    middle = old.point_at((start + stop) / 2)
    if (stop - start) * old.length <= slack or polylines.nearest(new.points, middle[None])[1][0] > slack:
        return None
    return Match(start, stop, Span(name, first, last))


def _snapped(fraction: float, reach: float) -> float:
    return float(round(fraction)) if min(fraction, 1 - fraction) <= reach else fraction


def _holders(marks: Marks, stale: set[str]) -> dict[str, set[str]]:
    holders: dict[str, set[str]] = {}
    for node, held in marks.items():
        for mark in held:
            if stale.isdisjoint(mark.split()):
                holders.setdefault(mark, set()).add(node)
    return holders
