"""What the model takes from BIM objects beyond their axes, and what the model check says of them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from freecad.strutwork.bim import elements, frameforge
from freecad.strutwork.bim.axis import Axis
from freecad.strutwork.document.properties import trimmed
from freecad.strutwork.document.stubs import ForeignObject, StructureObject
from freecad.strutwork.exchange.findings import Finding, listed
from freecad.strutwork.exchange.geometry import Geometry
from freecad.strutwork.exchange.members import Entries
from freecad.strutwork.objects.elements import members_by_axis, section_name, unlike_their_solids
from freecad.strutwork.wireframe import sources
from freecad.strutwork.wireframe.following import wireframe_of
from freecad.strutwork.wireframe.types import Frame
from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.files.neutral.geometry import depth_after
from strutwork.files.neutral.near_misses import Join
from strutwork.model.axes import axes_towards, roll_between, rolled_axes
from strutwork_panels.qt import tr
from strutwork_panels.sentences import said

# An axis further than this share of the section's size from its centroid is worth a word.
_ECCENTRIC = 0.1
_MAX_LISTED_JOINS = 20


def refuse_solids(selected: list[ForeignObject]) -> None:
    """Raises InputError if any of the solids that were picked has no axis."""
    found = sources.leaves(selected)
    if solids := _labels(leaf for leaf in found if leaf.is_left_out and not leaf.in_container):
        raise InputError(_no_axis(solids))
    if found and all(leaf.is_left_out for leaf in found):
        raise InputError(_no_axis(_labels(found)))


def takes_edges(found: list[sources.Leaf]) -> bool:
    """Whether a macro gives solids that have no axes, and so can only mean their edges."""
    return any(leaf.is_left_out for leaf in found) and not any(leaf.axes for leaf in found)


def stands_square(found: list[sources.Leaf], frame: Frame) -> bool:
    """Whether every section has one of its axes in the plane of the frame, as a plane model needs."""
    tilts = (abs(axis.depth @ frame.axes[2]) for leaf in found for axis in leaf.axes)
    return all(min(tilt, 1 - tilt) < 1e-9 for tilt in tilts)


def links_of(geometry: Geometry) -> set[str]:
    """The members that are the rigid offsets of joins."""
    members = geometry.history.wireframe.members
    return {name for name, member in members.items() if sources.is_link(member.line)}


def add_elements(structure: StructureObject, geometry: Geometry, entries: Entries) -> list[Finding]:
    """Roll each axis as its solid is, beside any roll of its options, and make the links rigid."""
    wireframe = geometry.history.wireframe
    axes = sources.axes_in(structure)
    for name in links_of(geometry):
        entries[name] = {"nodes": entries[name]["nodes"], "type": "rigid"}
    for name, member in wireframe.members.items():
        if axis := axes.get(member.line):
            for part, start, end in zip(geometry.parts[name], member.points, member.points[1:], strict=False):
                if roll := _roll(axis, start, end, wireframe.frame):
                    entries[part]["roll"] = trimmed(entries[part].get("roll", 0.0) + roll)
    return [*_source_findings(structure), *_mismatch_findings(structure), *_axis_findings(structure)]


def _roll(axis: Axis, start: Array, end: Array, frame: Frame) -> float:
    passed = int(np.linalg.norm(axis.points[1:] - (start + end) / 2, axis=1).argmin()) + 2
    along = frame.axes @ (end - start)
    depth = frame.axes @ depth_after(axis.points[:passed], axis.depth)
    unrolled = (
        axes_towards(along, np.array([-along[1], along[0], 0.0])) if frame.plane else rolled_axes(along, 0.0)
    )
    roll = round(roll_between(unrolled, depth), 4)
    # Upside down, a section that is the same above and below would only swap the names of its flanges.
    return roll - 180 * np.sign(roll) if abs(roll) > 90 and axis.is_symmetric else roll


def _source_findings(structure: StructureObject) -> Iterator[Finding]:
    found = sources.leaves_of(structure)
    if structure.Solids == "edges" and (solids := _labels(leaf for leaf in found if leaf.is_solid)):
        text = tr(
            "Every edge of the solids {names} is a member. To analyse columns and beams by their axes, "
            "make a new structure of them."
        )
        yield Finding(text.format(names=listed(solids)), blocks=False)
    if solids := _labels(leaf for leaf in found if leaf.is_left_out and not leaf.in_container):
        yield Finding(_no_axis(solids))
    if solids := _labels(leaf for leaf in found if leaf.is_left_out and leaf.in_container):
        text = tr("Solids with no axis are left out, with their weight and stiffness ({count}): {names}.")
        yield Finding(text.format(count=len(solids), names=listed(solids)), blocks=False)
    for leaf in (leaf for leaf in found if leaf.axes):
        yield from (Finding(said(str(note)), blocks=False) for note in elements.notes_of(leaf.obj))
    cut = (leaf for leaf in found if leaf.axes and frameforge.has_cutout(leaf.axes[0].obj))
    if solids := _labels(cut):
        text = tr("The cutouts in {names} are left out: each is analysed and checked with its whole section.")
        yield Finding(text.format(names=listed(solids)), blocks=False)
    if sources.has_implausible_size(structure.Sources, size := wireframe_of(structure).size):
        text = tr(
            "The structure measures {size:.4g} mm across. If its lines are in another unit, set its Scale."
        )
        yield Finding(text.format(size=size), blocks=False, objects=(structure,))


def mismatches(axes: Iterable[Axis]) -> dict[tuple[str, str], list[Axis]]:
    """The axes whose solids are not what they are named for, under the names of the two sections."""
    found = defaultdict(list)
    for axis in axes:
        if axis.mismatch:
            name, _, solid = axis.mismatch
            found[name, tr("another shape") if "A" in solid else section_name(solid, axis)].append(axis)
    return found


def _mismatch_findings(structure: StructureObject) -> Iterator[Finding]:
    axes = sources.axes_in(structure)
    members = {axes[key]: names for key, names in members_by_axis(structure).items() if key in axes}
    for (named, solid), alike in mismatches(axes.values()).items():
        if alike[0].mismatch and alike[0].section is alike[0].mismatch.named:
            text = tr("{names}: named {named}, but drawn as {solid}. The name counts.")
        else:
            text = tr("{names}: named {named}, but drawn as {solid}. The solid counts.")
        advice = tr("To choose, set the structure's Sections By, or assign a section.")
        yield Finding(
            f"{text.format(names=listed(axis.label for axis in alike), named=named, solid=solid)} {advice}",
            blocks=False,
            members=tuple(name for axis in alike for name in members.get(axis, ())),
            is_remark=structure.SectionsBy != "usual",
        )


def _axis_findings(structure: StructureObject) -> Iterator[Finding]:
    axes = sources.axes_in(structure)
    for axis, sections, members in unlike_their_solids(structure):
        text = tr("{name} is analysed as {sections}, which is not the profile of its solid.")
        names = listed(each.Label for each in sections)
        yield Finding(text.format(name=axis.label, sections=names), False, members=(*members,))
    if beside := [axis for axis in axes.values() if axis.eccentricity > _ECCENTRIC * axis.size]:
        text = tr(
            "{names} are analysed on their lines, which are up to {gap:.0f} mm from their solids' centres."
        )
        names = listed(dict.fromkeys(axis.label for axis in beside))
        gap = max(axis.eccentricity for axis in beside)
        yield Finding(
            text.format(names=names, gap=gap), False, tuple(axis.points.mean(axis=0) for axis in beside)
        )
    yield from _join_findings(sources.joins_in(structure), axes)


def _join_findings(joins: list[Join], axes: dict[str, Axis]) -> Iterator[Finding]:
    """A row for each join, or in a large building one for each kind of join."""
    if len(joins) > _MAX_LISTED_JOINS:
        for is_link, text in (
            (
                True,
                tr("Axes that pass each other are joined by rigid offsets of up to {gap:.0f} mm: {count}."),
            ),
            (False, tr("Axes that end up to {gap:.0f} mm apart are made to meet: {count}.")),
        ):
            if alike := [join for join in joins if join.is_link == is_link]:
                points = tuple(join.points[0] for join in alike)
                yield Finding(
                    text.format(gap=max(join.gap for join in alike), count=len(alike)), False, points
                )
        return
    for join in joins:
        one, other = (axes[key].label for key in join.keys)
        if join.is_link:
            text = tr("{one} is joined to {other} by a rigid offset of {gap:.0f} mm.")
        else:
            text = tr("{one} is joined to {other}, though their axes end {gap:.0f} mm apart.")
        yield Finding(text.format(one=one, other=other, gap=join.gap), False, (join.points[0],))


def _labels(found: Iterable[sources.Leaf]) -> list[str]:
    return list(dict.fromkeys(leaf.obj.Label for leaf in found))


def _no_axis(labels: list[str]) -> str:
    text = tr(
        "{names}: a solid is no member, unless it is a BIM or IFC column or beam, or a FrameForge profile. "
        "Select those, or their level, or a sketch or Draft lines along the members' axes."
    )
    return text.format(names=listed(labels))
