"""The sections and materials of members that are the axes of BIM objects, kept in step with those objects."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, Generic, TypeVar, cast

from freecad.strutwork.bim import elements
from freecad.strutwork.bim.axis import Axis
from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import Assignment, SectionObject, StructureObject
from freecad.strutwork.objects import places
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.code_combinations import follow_cases
from freecad.strutwork.objects.material import Material, material_data, set_material
from freecad.strutwork.objects.section import Section, section_data, set_section
from freecad.strutwork.wireframe import following, sources
from strutwork.catalogue import Profile, find_profile, shape_profile
from strutwork.files.neutral.frame import UNITS, Entry
from strutwork.files.neutral.materials import DIMENSIONS
from strutwork.model.sections import SECTION_CONSTANTS
from strutwork.units import LENGTH, Units
from strutwork_panels.qt import tr

Named = tuple[str, Entry]


_Assigned = TypeVar("_Assigned", bound=Assignment)


@dataclass(frozen=True)
class _Kind(Generic[_Assigned]):
    """Sections or materials: how their objects are made, read and written."""

    proxy: type[Proxy[_Assigned]]
    read: Callable[[_Assigned], Entry]
    write: Callable[[_Assigned, Entry], None]

    def objects_in(self, structure: StructureObject) -> list[_Assigned]:
        return cast(list[_Assigned], tree.children(structure, self.proxy.__name__))


_KINDS: tuple[_Kind[Any], ...] = (
    _Kind(Section, section_data, set_section),
    _Kind(Material, material_data, set_material),
)


def follow_sources(structure: StructureObject) -> bool:
    """Bring up to date all that the workbench writes by itself, and say whether any of it changed."""
    return follow_elements(structure) | follow_cases(structure)


def follow_elements(structure: StructureObject) -> bool:
    """Give its section and material to each axis that is new or has changed. The user's own choices stay."""
    axes = sources.axes_in(structure)
    if not (axes or structure.Elements):
        return False
    following.follow(structure)
    before = json.loads(structure.Elements or "{}")
    units = tree.units_of(structure)
    members = members_by_axis(structure)
    now = {key: _state(axis, units) for key, axis in axes.items()}
    now = json.loads(json.dumps(now))
    has_changed = now != before
    for index, kind in enumerate(_KINDS):
        rivals = kind.objects_in(structure)
        placed = set(
            following.history_of(structure).members_now(name for each in rivals for name in each.Members)
        )
        has_default = any(each.Everywhere for each in rivals)
        wanted: dict[str, list[str]] = defaultdict(list)
        for key, state in now.items():
            is_new = key not in before or before[key][index] != state[index]
            for member in members[key] if state[index] else ():
                if is_new or not (member in placed or has_default):
                    wanted[json.dumps(state[index])].append(member)
        for text, names in wanted.items():
            name, entry = json.loads(text)
            _assign(structure, kind, name, entry, names)
        has_changed |= bool(wanted)
    if has_changed:
        structure.Elements = json.dumps(now) if now else ""
    return has_changed


def members_by_axis(structure: StructureObject) -> dict[str, list[str]]:
    members = defaultdict(list)
    for name, member in following.wireframe_of(structure).members.items():
        members[member.line].append(name)
    return members


def unlike_their_solids(
    structure: StructureObject,
) -> Iterator[tuple[Axis, list[SectionObject], list[str]]]:
    """The BIM axes whose members lack the solid's section, each with those members' sections and names."""
    axes = sources.axes_in(structure)
    units = tree.units_of(structure)
    sections = tree.children(structure, "Section") if axes else []
    section_of = {member: each for each in sections for member in places.members_of(each)}
    entries = {each: section_data(each) for each in sections}
    members = members_by_axis(structure)
    for key, axis in axes.items():
        own = list(dict.fromkeys(section_of[name] for name in members[key] if name in section_of))
        if not all(_is_alike(entries[each], _in_units(axis.section, units)) for each in own):
            yield axis, own, members[key]


def write_profiles(structure: StructureObject) -> None:
    """Give each BIM object the profile of its members, if they and those of its copies all have one."""
    units = tree.units_of(structure)
    unlike = defaultdict(list)
    for axis, sections, _ in unlike_their_solids(structure):
        unlike[elements.owner_of(axis.obj)].append((axis, sections))
    owners = [elements.owner_of(axis.obj) for axis in sources.axes_in(structure).values()]
    for obj, found in unlike.items():
        first, *others = (section_data(each) for _, sections in found for each in sections)
        profile = _profile(first, units)
        if profile and len(found) == owners.count(obj) and all(_is_alike(first, each) for each in others):
            elements.set_profile(obj, profile, found[0][0].size)
    if unlike:
        structure.Document.recompute()
        follow_elements(structure)


def _state(axis: Axis, units: Units) -> tuple[Named, Named | None, list[float]]:
    """The section, material and direction of depth of a BIM axis.

    Turning the solid thus counts as a change of the structure.
    """
    section = section_name(axis.section, axis)
    material = elements.material_of(axis)
    return (
        (section, _in_units(axis.section, units)),
        material and (material[0], _in_units(material[1], units)),
        (axis.depth.round(6) + 0.0).tolist(),
    )


def section_name(entry: Entry, axis: Axis) -> str:
    profile = _profile(entry, UNITS)
    return profile.name if profile else tr("Outline of {name}").format(name=axis.label)


def _profile(entry: Entry, units: Units) -> Profile | None:
    if entry.keys() & SECTION_CONSTANTS.keys():
        return None
    if "shape" in entry:
        sizes = {
            key: value * units.si(LENGTH) for key, value in entry.items() if key not in ("shape", "forming")
        }
        return shape_profile(entry["shape"], sizes, entry.get("forming"))
    return find_profile(entry["profile"]) if "profile" in entry else None


def _in_units(entry: Entry, units: Units) -> Entry:
    def converted(key: str, value: Any) -> Any:
        dimension = {**SECTION_CONSTANTS, **DIMENSIONS}.get(key, LENGTH)
        return (
            value
            if isinstance(value, str)
            else float(f"{value * UNITS.si(dimension) / units.si(dimension):.10g}")
        )

    return {key: converted(key, value) for key, value in entry.items()}


def _is_alike(one: Entry, other: Entry) -> bool:
    def essence(entry: Entry) -> dict[str, str]:
        return {
            key: "".join(value.upper().split()) if isinstance(value, str) else f"{value:.6g}"
            for key, value in entry.items()
        }

    return essence(one) == essence(other)


def _assign(
    structure: StructureObject, kind: _Kind[_Assigned], name: str, entry: Entry, members: list[str]
) -> None:
    """A section whose members all change alike is edited, and so keeps its place in any sizing."""
    rivals = {each: set(places.members_of(each)) for each in kind.objects_in(structure)}
    alike = [each for each in rivals if _is_alike(kind.read(each), entry)]
    wanted = set(members).difference(*(rivals[each] for each in alike))
    if not wanted:
        return
    obj = next((each for each, own in rivals.items() if own and own <= wanted and not each.Everywhere), None)
    if obj is None and alike:
        obj = alike[0]
    elif obj is None:
        obj = kind.proxy.create(structure, name)
        kind.write(obj, entry)
    else:
        kind.write(obj, entry)
        tree.rename(obj, name)
    places.assign(obj, [*obj.Members, *(member for member in members if member in wanted)])
