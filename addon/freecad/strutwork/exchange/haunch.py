"""The haunches and tapers of the model's members."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import groupby
from typing import Any, NamedTuple

from freecad.strutwork.document import tree
from freecad.strutwork.document.properties import read_entry, trimmed
from freecad.strutwork.document.stubs import HaunchObject
from freecad.strutwork.exchange.bare_model import bare_model
from freecad.strutwork.exchange.findings import Finding
from freecad.strutwork.exchange.geometry import Geometry
from strutwork.catalogue import find_profile
from strutwork.errors import InputError
from strutwork.structure.framing import Framing
from strutwork.structure.framing.eaves import eaves_of
from strutwork_panels.qt import tr

_ENDS = ("start", "end")


class _Step(NamedTuple):
    """A member of the model on the way along a run, and its end, 0 or 1, by which the run enters it."""

    member: int
    entering: int


class _Site(NamedTuple):
    """The end of a run at which a haunch or a taper's other section lies. The `steps` lead away from it."""

    steps: list[_Step]
    span: float


def add_haunches(
    objects: list[HaunchObject], geometry: Geometry, data: Mapping[str, Any]
) -> tuple[dict[HaunchObject, list[str]], list[Finding]]:
    """Put them in the entries of the members. Returns the members at which each object starts."""
    try:
        framing = Framing(bare_model(data))
    except InputError:
        return {}, []
    placed = {}
    findings = []
    # Those that name their members come last, and so replace one that is at all eaves.
    for obj in sorted(objects, key=lambda each: bool(each.Members)):
        sites = list(_sites(obj, framing, geometry, data))
        placed[obj] = [framing.member_names[site.steps[0].member] for site in sites]
        if obj.Kind == "taper" and not (
            obj.EndSection and tree.model_name(obj.EndSection) in data["sections"]
        ):
            text = tr("{name} has no section to taper to. Choose one, or delete it.")
            findings.append(Finding(text.format(name=obj.Label), objects=(obj,)))
            continue
        if not sites:
            text = (
                tr("{name} finds no eaves: no I section is rigidly joined to a column's head, web to web.")
                if obj.At == "eaves"
                else tr("{name} is on nothing. Give it a place, or delete it.")
            )
            findings.append(Finding(text.format(name=obj.Label), objects=(obj,)))
        for site in sites:
            (_add_haunch if obj.Kind == "haunch" else _add_taper)(obj, site, framing, data["members"])
    return placed, findings


def _add_haunch(obj: HaunchObject, site: _Site, framing: Framing, entries: Mapping[str, Any]) -> None:
    member, end = site.steps[0]
    haunch = {"length": trimmed(obj.Share / 100 * site.span)} | read_entry(
        obj, obj.Proxy.properties, tree.units_of(obj)
    )
    entries[framing.member_names[member]].setdefault("haunches", {})[_ENDS[end]] = haunch


def _add_taper(obj: HaunchObject, site: _Site, framing: Framing, entries: Mapping[str, Any]) -> None:
    assert obj.EndSection
    reached = tree.model_name(obj.EndSection)
    for member, end in site.steps:
        entry = entries[framing.member_names[member]]
        if "section" in entry:
            sections = (entry["section"], reached) if end else (reached, entry["section"])
            entry |= dict(zip(("section", "section_end"), sections, strict=True))
        if site.steps[1:]:
            entry.setdefault("physical", framing.member_names[site.steps[0].member])


def _sites(
    obj: HaunchObject, framing: Framing, geometry: Geometry, data: Mapping[str, Any]
) -> Iterator[_Site]:
    eaves = eaves_of(framing) if obj.At == "eaves" else []
    ends = framing.connectivity.mesh.ends
    lengths = framing.connectivity.mesh.member_length
    spans = {(each.member, each.end): each.span for each in eaves}
    knees = {ends[each.member, each.end] for each in eaves}
    for run in _runs(obj, framing, geometry):
        backwards = [_Step(member, 1 - entering) for member, entering in reversed(run)]
        length = float(lengths[[step.member for step in run]].sum())
        for name, steps in zip(_ENDS, (run, backwards), strict=True):
            first = steps[0]
            if obj.At != "eaves":
                is_wanted = obj.At == name or (obj.At == "both" and (obj.Kind == "haunch" or name == "end"))
            elif obj.Kind == "taper":
                is_wanted = ends[first] in knees and (name == "start" or ends[run[0]] not in knees)
            else:
                entry = data["members"][framing.member_names[first.member]]
                is_wanted = first in spans and _is_an_i(data["sections"].get(entry.get("section"), {}))
            if is_wanted:
                yield _Site(steps, spans.get(first, length))


def _runs(obj: HaunchObject, framing: Framing, geometry: Geometry) -> Iterator[list[_Step]]:
    """The members that follow each other in a piece, in the way that most of them were drawn."""
    parts = {part for name in geometry.history.members_now(obj.Members) for part in geometry.parts[name]}
    is_everywhere = not obj.Members and (obj.Kind, obj.At) == ("haunch", "eaves")
    ends = framing.connectivity.mesh.ends
    for piece in framing.pieces:
        steps = [
            _Step(each, int(ends[each, 1] == node))
            for each, node in zip(piece.members, piece.nodes, strict=False)
        ]
        for is_on, group in groupby(
            steps, lambda step: is_everywhere or framing.member_names[step.member] in parts
        ):
            if is_on:
                run = list(group)
                is_reversed = 2 * sum(step.entering for step in run) > len(run)
                yield [_Step(member, 1 - end) for member, end in reversed(run)] if is_reversed else run


def _is_an_i(section: Mapping[str, Any]) -> bool:
    with suppress(InputError):
        return bool(
            (find_profile(section["profile"]).shape if "profile" in section else section.get("shape")) == "i"
        )
    return False
