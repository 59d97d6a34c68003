"""The model's members: each with the one section, material and set of options that was put on it."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from freecad.strutwork.document.stubs import MemberOptionsObject, OnMembers
from freecad.strutwork.exchange.findings import Finding, listed
from freecad.strutwork.exchange.geometry import Geometry
from freecad.strutwork.objects.member_options import member_data
from freecad.strutwork.wireframe.name_history import NameHistory
from strutwork.model.slopes import SQUARE_TO_SLOPE, square_rolls
from strutwork_panels.qt import tr

Entries = dict[str, dict[str, Any]]
Placed = TypeVar("Placed", bound=OnMembers)

_AT_ENDS = ("releases", "joints", "warping")


def owners(objects: Sequence[Placed], history: NameHistory, findings: list[Finding]) -> dict[str, Placed]:
    """The one of these rival objects that each member has, by the member's name."""
    shares: dict[str, dict[Placed, float]] = {}
    for obj in objects:
        for span in {span for name in obj.Members for span in history.trace(name)}:
            if span.member in history.wireframe.members:
                claims = shares.setdefault(span.member, {})
                claims[obj] = claims.get(obj, 0.0) + span.share
    for member, claims in shares.items():
        if len(claims) > 1:
            text = tr("Member {member} has both {names}. Choose one for it.")
        elif sum(claims.values()) < 1 - 1e-3:
            text = tr(
                "{names} is on only a part of member {member}. Put it on the member again, or take it off."
            )
        else:
            continue
        names = listed(each.Label for each in claims)
        findings.append(
            Finding(text.format(member=member, names=names), members=(member,), objects=(*claims,))
        )
    owner = {member: next(iter(claims)) for member, claims in shares.items()}
    everywhere = [obj for obj in objects if getattr(obj, "Everywhere", False)]
    rest = [member for member in history.wireframe.members if member not in owner]
    if rest and len(everywhere) > 1:
        text = tr("{names} are each meant for all other members. Only one can be.")
        names = listed(each.Label for each in everywhere)
        findings.append(Finding(text.format(names=names), members=(*rest,), objects=(*everywhere,)))
    return owner | dict.fromkeys(rest, everywhere[0]) if everywhere else owner


def member_entries(
    geometry: Geometry, named: Mapping[str, Mapping[str, str]], options: Mapping[str, MemberOptionsObject]
) -> Entries:
    """`named` has, for "section" and "material", the name that each member is given."""
    entries: Entries = {}
    for member, parts in geometry.parts.items():
        entry: dict[str, Any] = {key: names[member] for key, names in named.items() if member in names}
        entries |= {part: {"nodes": geometry.ends[part], **entry} for part in parts}
    for obj in dict.fromkeys(options.values()):
        explicit = set(geometry.history.members_now(obj.Members))
        implicit = [member for member, owner in options.items() if owner is obj and member not in explicit]
        data = member_data(obj)
        for name in (*obj.Members, *implicit):
            _apply(data, name, geometry, entries)
    if purlins := [name for name, entry in entries.items() if entry.get("roll") == SQUARE_TO_SLOPE]:
        is_plane = geometry.history.wireframe.frame.plane
        rolls = {} if is_plane else square_rolls(geometry.nodes, geometry.ends, purlins)
        for name in purlins:
            entries[name]["roll"] = rolls.get(name, 0.0)
    return entries


def _apply(data: Mapping[str, Any], name: str, geometry: Geometry, entries: Entries) -> None:
    """What belongs to the ends goes to those of what was named, however it has been divided since."""
    stretches = geometry.stretches(name)
    for stretch in stretches:
        entries[stretch.member] |= {key: value for key, value in data.items() if key not in _AT_ENDS}
    for key in _AT_ENDS if stretches else ():
        for end, value in data.get(key, {}).items():
            stretch = stretches[0 if end == "start" else -1]
            side = "start" if (end == "start") != stretch.is_backwards else "end"
            entries[stretch.member].setdefault(key, {})[side] = value


def inner_releases(obj: MemberOptionsObject, history: NameHistory) -> list[str]:
    """The members inside which a released or jointed end now lies, because its node has gone."""
    data = member_data(obj)
    ends = {end for key in _AT_ENDS for end in data.get(key, {})}
    found = []
    for name in obj.Members:
        first, last = history.trace(name)[0], history.trace(name)[-1]
        for end, member, at in (("start", first.member, first.start), ("end", last.member, last.stop)):
            if end in ends and 0 < at < 1:
                found.append(member)
    return found
