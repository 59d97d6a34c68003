"""Finding one's way among the objects of a structure."""

import uuid
from itertools import chain, count, islice
from string import digits
from typing import Any, Final, Literal, TypeGuard, cast, overload

from freecad.strutwork.document.stubs import (
    AnalysisObject,
    CladdingObject,
    CombinationObject,
    Document,
    DocumentObject,
    GroupObject,
    HaunchObject,
    LoadCaseObject,
    LoadObject,
    MassObject,
    MaterialObject,
    MemberOptionsObject,
    OwnObject,
    PhysicalMemberObject,
    RestraintObject,
    ResultObject,
    SectionObject,
    SiteObject,
    StructureObject,
    StrutworkObject,
    SupportObject,
    SurfaceObject,
)
from strutwork.errors import InputError
from strutwork.units import Units
from strutwork_panels.qt import tr

# A combination may stand wherever a load case may, so the two share their names.
LOADINGS: Final = ("LoadCase", "Combination")
_LABELS_TO_TRY = 100


def role_of(obj: DocumentObject | None) -> str | None:
    """The name of the object's class, such as "Support"; None for what is not the workbench's."""
    # A link lends out the properties of its target, and Arch has a Role of its own.
    if obj is None or not hasattr(obj, "Identity") or obj.getLinkedObject() is not obj:
        return None
    return getattr(obj, "Role", None) or None


def is_a(obj: DocumentObject | None, kind: type[OwnObject]) -> TypeGuard[OwnObject]:
    """Whether `obj` is of that kind, such as `SupportObject`. A `StrutworkObject` is of any."""
    role = role_of(obj)
    return role is not None and (kind is StrutworkObject or kind.__name__ == f"{role}Object")


def structures(document: Document) -> list[StructureObject]:
    return [obj for obj in document.findObjects("Part::FeaturePython") if is_a(obj, StructureObject)]


def structure_of(obj: DocumentObject | None) -> StructureObject | None:
    """The structure that `obj` is or lies in; None if there is none."""
    while obj is not None:
        if is_a(obj, StructureObject):
            return obj
        obj = analysis_of(obj) if is_a(obj, ResultObject) else obj.getParentGroup()
    return None


def owning_structure(obj: DocumentObject) -> StructureObject:
    """The structure that `obj` is or lies in. Raises InputError if it was dragged out of its structure."""
    structure = structure_of(obj)
    if structure is None:
        raise InputError(tr("{name} is in no structure.").format(name=obj.Label))
    return structure


@overload
def children(group: GroupObject, role: Literal["Section"]) -> list[SectionObject]: ...
@overload
def children(group: GroupObject, role: Literal["Material"]) -> list[MaterialObject]: ...
@overload
def children(group: GroupObject, role: Literal["MemberOptions"]) -> list[MemberOptionsObject]: ...
@overload
def children(group: GroupObject, role: Literal["PhysicalMember"]) -> list[PhysicalMemberObject]: ...
@overload
def children(group: GroupObject, role: Literal["Haunch"]) -> list[HaunchObject]: ...
@overload
def children(group: GroupObject, role: Literal["Restraint"]) -> list[RestraintObject]: ...
@overload
def children(group: GroupObject, role: Literal["Surface"]) -> list[SurfaceObject]: ...
@overload
def children(group: GroupObject, role: Literal["Cladding"]) -> list[CladdingObject]: ...
@overload
def children(group: GroupObject, role: Literal["Site"]) -> list[SiteObject]: ...
@overload
def children(group: GroupObject, role: Literal["Support"]) -> list[SupportObject]: ...
@overload
def children(group: GroupObject, role: Literal["Mass"]) -> list[MassObject]: ...
@overload
def children(group: GroupObject, role: Literal["Load"]) -> list[LoadObject]: ...
@overload
def children(group: GroupObject, role: Literal["LoadCase"]) -> list[LoadCaseObject]: ...
@overload
def children(group: GroupObject, role: Literal["Combination"]) -> list[CombinationObject]: ...
@overload
def children(group: GroupObject, role: Literal["Analysis"]) -> list[AnalysisObject]: ...
@overload
def children(group: GroupObject, role: Literal["Result"]) -> list[ResultObject]: ...
@overload
def children(group: GroupObject, role: str | None = None) -> list[StrutworkObject]: ...
def children(group: GroupObject, role: str | None = None) -> list[Any]:
    """The objects of that role anywhere under a structure or a load case, in the order of the tree."""
    found: list[DocumentObject] = []
    for child in group.Group:
        if role_of(child) and role in (None, child.Role):
            found.append(child)
        if role_of(child) == "Analysis" and child.Result and role in (None, "Result"):
            found.append(child.Result)
        elif role_of(child) != "Structure" and child.hasExtension("App::GroupExtension"):
            found += children(cast(GroupObject, child), role)
    return list(dict.fromkeys(found))


def case_of(obj: DocumentObject | None) -> LoadCaseObject | None:
    """The load case that `obj` is or lies in."""
    while obj is not None:
        if is_a(obj, LoadCaseObject):
            return obj
        obj = obj.getParentGroup()
    return None


def analysis_of(result: ResultObject) -> AnalysisObject | None:
    return next((obj for obj in result.InList if is_a(obj, AnalysisObject) and obj.Result is result), None)


def units_of(obj: DocumentObject) -> Units:
    """The units of the model that the object's structure makes."""
    structure = structure_of(obj)
    return Units(structure.LengthUnit, structure.ForceUnit) if structure else Units("m", "kN")


def model_name(obj: StrutworkObject) -> str:
    """What the model calls a section, material, load case, combination or analysis."""
    structure = structure_of(obj)
    roles = LOADINGS if obj.Role in LOADINGS else (obj.Role,)
    return (model_names(structure, *roles) if structure else {}).get(obj) or _wanted_name(obj)


def rename(obj: StrutworkObject, name: str) -> None:
    """Give `obj` that name in the model, unless another of its kind in the structure has it."""
    # Left to itself, FreeCAD would make a second "IPE 300" into "IPE 301".
    labels = chain([name], (f"{name} ({number})" for number in count(2)))
    free = (label for label in labels if obj.Document.getObjectsByLabel(label) in ([], [obj]))
    # FreeCAD 1.1 may do that even to a label which no object has any more.
    for label in islice(free, _LABELS_TO_TRY):
        obj.Label = label
        if obj.Label == label:
            break
    obj.Alias = [obj.Label, name]


def rename_copy(obj: StrutworkObject) -> None:
    """Take back the count that FreeCAD has put on the label of a pasted object."""
    if obj.Alias and obj.Label.rstrip(digits) == obj.Alias[0].rstrip(digits):
        rename(obj, obj.Alias[1])


@overload
def model_names(structure: StructureObject, role: Literal["Section"], /) -> dict[SectionObject, str]: ...
@overload
def model_names(structure: StructureObject, role: Literal["Material"], /) -> dict[MaterialObject, str]: ...
@overload
def model_names(structure: StructureObject, role: Literal["Surface"], /) -> dict[SurfaceObject, str]: ...
@overload
def model_names(structure: StructureObject, role: Literal["LoadCase"], /) -> dict[LoadCaseObject, str]: ...
@overload
def model_names(
    structure: StructureObject, role: Literal["Combination"], /
) -> dict[CombinationObject, str]: ...
@overload
def model_names(structure: StructureObject, role: Literal["Analysis"], /) -> dict[AnalysisObject, str]: ...
@overload
def model_names(
    structure: StructureObject, cases: Literal["LoadCase"], combinations: Literal["Combination"], /
) -> dict[LoadCaseObject | CombinationObject, str]: ...
@overload
def model_names(structure: StructureObject, *roles: str) -> dict[StrutworkObject, str]: ...
def model_names(structure: StructureObject, *roles: str) -> dict[Any, str]:
    """The objects of those roles, each with a name that no other of them has."""
    taken: dict[str, StrutworkObject] = {}
    for obj in (each for each in children(structure) if each.Role in roles):
        name = _wanted_name(obj).strip()
        for candidate in (name, obj.Label.strip(), f"{name} ({obj.Name})"):
            if candidate and candidate not in taken:
                taken[candidate] = obj
                break
    return {obj: name for name, obj in taken.items()}


def tell_apart(structure: StructureObject) -> None:
    """A pasted copy has the identity of its original. Give it its own before anything refers to it."""
    seen = set()
    for obj in children(structure):
        if obj.Identity in seen:
            obj.Identity = uuid.uuid4().hex
        seen.add(obj.Identity)


def _wanted_name(obj: StrutworkObject) -> str:
    """The label, without the number that keeps the labels of a document apart."""
    return obj.Alias[1] if obj.Alias[:1] == [obj.Label] else obj.Label
