"""Finding one's way among the objects of a structure."""

import uuid
from itertools import chain, count, islice
from string import digits
from typing import Any

from freecad.strutwork.document.properties import DocumentObject
from strutwork.units import Units

# A combination may stand wherever a load case may, so the two share their names.
LOADINGS = ("LoadCase", "Combination")
_LABELS_TO_TRY = 100


def role_of(obj: DocumentObject) -> str | None:
    """The name of the object's class, such as "Support"; None for what is not the workbench's."""
    # A link lends out the properties of its target, and Arch has a Role of its own.
    if obj is None or not hasattr(obj, "Identity") or obj.getLinkedObject() is not obj:
        return None
    return getattr(obj, "Role", None) or None


def structures(document: Any) -> list[DocumentObject]:
    return [obj for obj in document.findObjects("Part::FeaturePython") if role_of(obj) == "Structure"]


def structure_of(obj: DocumentObject) -> DocumentObject:
    """The structure that `obj` is or lies in; None if there is none."""
    while obj is not None and role_of(obj) != "Structure":
        obj = analysis_of(obj) if role_of(obj) == "Result" else obj.getParentGroup()
    return obj


def children(group: DocumentObject, role: str | None = None) -> list[DocumentObject]:
    """The objects of that role anywhere under a structure or a load case, in the order of the tree."""
    found = []
    for child in group.Group:
        if role_of(child) and role in (None, child.Role):
            found.append(child)
        if role_of(child) == "Analysis" and child.Result and role in (None, "Result"):
            found.append(child.Result)
        elif role_of(child) != "Structure" and child.hasExtension("App::GroupExtension"):
            found += children(child, role)
    return list(dict.fromkeys(found))


def case_of(load: DocumentObject) -> DocumentObject:
    while load is not None and role_of(load) != "LoadCase":
        load = load.getParentGroup()
    return load


def analysis_of(result: DocumentObject) -> DocumentObject:
    return next((obj for obj in result.InList if role_of(obj) == "Analysis" and obj.Result is result), None)


def units_of(obj: DocumentObject) -> Units:
    """The units of the model that the object's structure makes."""
    structure = structure_of(obj)
    return Units(structure.LengthUnit, structure.ForceUnit) if structure else Units("m", "kN")


def model_name(obj: DocumentObject) -> str:
    """What the model calls a section, material, load case, combination or analysis."""
    structure = structure_of(obj)
    roles = LOADINGS if obj.Role in LOADINGS else (obj.Role,)
    return (model_names(structure, *roles) if structure else {}).get(obj) or _wanted_name(obj)


def rename(obj: DocumentObject, name: str) -> None:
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


def rename_copy(obj: DocumentObject) -> None:
    """Take back the count that FreeCAD has put on the label of a pasted object."""
    if obj.Alias and obj.Label.rstrip(digits) == obj.Alias[0].rstrip(digits):
        rename(obj, obj.Alias[1])


def model_names(structure: DocumentObject, *roles: str) -> dict[DocumentObject, str]:
    """The objects of those roles, each with a name that no other of them has."""
    taken: dict[str, DocumentObject] = {}
    for obj in (each for each in children(structure) if each.Role in roles):
        name = _wanted_name(obj).strip()
        for candidate in (name, obj.Label.strip(), f"{name} ({obj.Name})"):
            if candidate and candidate not in taken:
                taken[candidate] = obj
                break
    return {obj: name for name, obj in taken.items()}


def tell_apart(structure: DocumentObject) -> None:
    """A pasted copy has the identity of its original. Give it its own before anything refers to it."""
    seen = set()
    for obj in children(structure):
        if obj.Identity in seen:
            obj.Identity = uuid.uuid4().hex
        seen.add(obj.Identity)


def _wanted_name(obj: DocumentObject) -> str:
    """The label, without the number that keeps the labels of a document apart."""
    return obj.Alias[1] if obj.Alias[:1] == [obj.Label] else obj.Label
