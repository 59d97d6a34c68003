"""Documents written without the add-on's help: by a FreeCAD that lacks it, or as a recovery file."""

from importlib import import_module
from typing import Any

import FreeCAD

from freecad.strutwork.document.stubs import Document
from freecad.strutwork.document.tree import role_of, structures
from freecad.strutwork.wireframe.following import history_of

_MODULES = {
    "Structure": "structure",
    "Section": "section",
    "Material": "material",
    "MemberOptions": "member_options",
    "PhysicalMember": "physical_member",
    "Haunch": "haunch",
    "Restraint": "restraint",
    "Support": "support",
    "Mass": "mass",
    "LoadCase": "load_case",
    "Load": "load",
    "Combination": "combination",
    "Analysis": "analysis",
    "Result": "result",
    "Drawing": "drawing",
}


def recover(document: Document) -> list[Any]:
    """Give back their classes to the objects that have lost them, and return those objects.

    A save without the add-on keeps every property and drops only the classes, which the Role names.
    """
    orphans = [
        obj for obj in document.Objects if getattr(obj, "Proxy", 0) is None and role_of(obj) in _MODULES
    ]
    for obj in orphans:
        obj.Proxy = getattr(import_module(f"{__package__}.{_MODULES[obj.Role]}"), obj.Role)()
    for obj in orphans:
        obj.Proxy.onDocumentRestored(obj)
    return orphans


def unstored_ledger(proxy: object) -> str | None:
    """The history of names of the structure with this proxy, if it is newer than its Ledger.

    It is during an edit of the sketch. FreeCAD gives notice of a save, but not of writing a recovery file.
    """
    for document in FreeCAD.listDocuments().values():
        for structure in structures(document):
            if structure.Proxy is proxy and (text := history_of(structure).to_text()) != structure.Ledger:
                return text
    return None
