"""Restraint objects as the `restraints` and `load_height` of whatever their members are divided into."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from freecad.strutwork.document.properties import without
from freecad.strutwork.document.stubs import RestraintObject, StrutworkObject
from freecad.strutwork.exchange.findings import Finding, listed
from freecad.strutwork.exchange.geometry import Geometry, Stretch
from freecad.strutwork.exchange.load import Misplaced
from freecad.strutwork.exchange.members import Entries
from freecad.strutwork.objects.restraint import load_height_of, restraint_data
from strutwork import limits
from strutwork.arrays import Indices
from strutwork.errors import Place
from strutwork.model.members import OVERSHOOT, Restraint
from strutwork.structure.mesh import upper_sides
from strutwork_panels.qt import tr

_OTHER_FLANGE = {"top": "bottom", "bottom": "top"}


def add_restraints(
    objects: list[RestraintObject],
    geometry: Geometry,
    entries: Entries,
    sources: dict[Place, StrutworkObject],
) -> list[Finding]:
    findings: list[Finding] = []
    stating: dict[str, RestraintObject] = {}
    for obj in objects:
        data = restraint_data(obj)
        height = load_height_of(obj)
        for name in filter(geometry.history.is_whole, obj.Members):
            stretches = geometry.stretches(name)
            members = tuple(geometry.history.members_now([name]))
            try:
                placed = list(_placed_entries(obj.Kind, data, stretches, name))
            except Misplaced as error:
                findings.append(Finding(f"{obj.Label} {error}.", members=members, objects=(obj,)))
                continue
            upside_down = _upside_down(stretches, geometry, entries)
            # A rigid link in a run has no flange to hold.
            for stretch, entry in (each for each in placed if entries[each[0].member].get("type") != "rigid"):
                flange = facing(entry["flange"], upside_down[stretch])
                restraints = entries[stretch.member].setdefault("restraints", [])
                sources["members", stretch.member, "restraints", len(restraints)] = obj
                restraints.append(entry | {"flange": flange})
            for stretch in stretches if height is not None else ():
                own = facing(height, upside_down[stretch])
                stating.setdefault(stretch.member, obj)
                if entries[stretch.member].setdefault("load_height", own) != own:
                    other = stating[stretch.member]
                    text = tr("{names} put the load of one member at different heights. Choose one for it.")
                    text = text.format(names=listed([other.Label, obj.Label]))
                    findings.append(Finding(text, members=members, objects=(obj, other)))
    return list({finding.text: finding for finding in findings}.values())


def facing(side: Any, is_upside_down: bool) -> Any:
    """A flange or a height in a model file, where "top" is the +y side, for one in the workbench. Or back."""
    if not is_upside_down:
        return side
    return _OTHER_FLANGE.get(side, side) if isinstance(side, str) else -side


def upper_sides_of(members: Iterable[Mapping[str, Any]], nodes: Mapping[str, Any]) -> Indices:
    """The `upper_sides` of members as a model file gives them."""
    spans = []
    rolls = []
    for member in members:
        spans.append(np.subtract(*(nodes[node] for node in reversed(member["nodes"]))))
        rolls.append(member.get("roll", 0.0))
    return upper_sides(np.array(spans), np.radians(rolls))


def _upside_down(stretches: list[Stretch], geometry: Geometry, entries: Entries) -> dict[Stretch, bool]:
    """Whether the top of each is its −y side. Where neither is the upper, it follows the rest of the run."""
    if not stretches:
        return {}
    upper = upper_sides_of((entries[each.member] for each in stretches), geometry.nodes)
    # In a plane model, a member that runs the other way has its local y on the other side.
    plane = geometry.history.wireframe.frame.plane
    onward = np.array([-1 if each.is_backwards and plane else 1 for each in stretches])
    sides = np.where(upper, upper, onward * (np.sign(upper @ onward) or 1))
    return dict(zip(stretches, (sides < 0).tolist(), strict=True))


def _placed_entries(
    kind: str, data: Mapping[str, Any], stretches: list[Stretch], name: str
) -> Iterator[tuple[Stretch, dict[str, Any]]]:
    if kind == "deck":
        if any(each.length < each.member_length * (1 - OVERSHOOT) for each in stretches):
            raise Misplaced(tr("is now on only a part of a member"), name)
        yield from ((each, dict(data)) for each in stretches)
    elif kind != "none":
        distances = _distances(data, stretches[-1].offset + stretches[-1].length, name)
        first = stretches[0]
        if data["from"] == "start" and (first.start, first.stop, len(stretches)) == (
            0,
            first.member_length,
            1,
        ):
            yield first, without(data, "from")
            return
        found: dict[Stretch, list[float]] = {}
        for distance in distances:
            stretch = next(each for each in reversed(stretches) if each.offset <= distance)
            found.setdefault(stretch, []).append(stretch.distance(distance))
        yield from ((each, {"flange": data["flange"], "at": sorted(set(at))}) for each, at in found.items())


def _distances(data: Mapping[str, Any], length: float, name: str) -> list[float]:
    """The distances of a restraint's points from the start of the member that it is on."""
    every = data.get("every", 0.0)
    at = data.get("at", [])
    if not at and every * limits.DIVISIONS < length:
        raise Misplaced(tr("needs a spacing, or at least one distance"), name)
    if not all(0 <= each <= length * (1 + OVERSHOOT) for each in at):
        raise Misplaced(tr("lies beyond the end of its member"), name)
    given = list(Restraint(flange=data["flange"], every=every or None, at=tuple(at)).places(length))
    mirrored = [length - each for each in given]
    return {"start": given, "end": mirrored, "both": given + mirrored}[data["from"]]
