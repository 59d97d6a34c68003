"""Mending a document that was saved by a FreeCAD without the add-on.

Such a save keeps every property and drops only the Python classes, which the Role names.
"""

from importlib import import_module
from typing import Any

from freecad.strutwork.document.tree import role_of

_MODULES = {
    "Structure": "structure",
    "Section": "section",
    "Material": "material",
    "MemberOptions": "member_options",
    "PhysicalMember": "physical_member",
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


def recover(document: Any) -> list[Any]:
    """Give back their classes to the objects that have lost them, and return those objects."""
    orphans = [
        obj for obj in document.Objects if getattr(obj, "Proxy", 0) is None and role_of(obj) in _MODULES
    ]
    for obj in orphans:
        obj.Proxy = getattr(import_module(f"{__package__}.{_MODULES[obj.Role]}"), obj.Role)()
    for obj in orphans:
        obj.Proxy.onDocumentRestored(obj)
    return orphans
