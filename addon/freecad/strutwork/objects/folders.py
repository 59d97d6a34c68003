"""The folders that keep a structure's tree short. They are plain groups, and no part of the model."""

from freecad.strutwork.document import events
from freecad.strutwork.document.properties import hidden
from freecad.strutwork.document.stubs import (
    ForeignObject,
    GroupObject,
    StrutworkObject,
)
from freecad.strutwork.document.tree import role_of
from strutwork_panels.qt import tr

_HOLDS = hidden("String", "The kind of object that is put in this folder")


def put_away(obj: StrutworkObject, parent: GroupObject) -> None:
    """Adds `obj` to `parent`. In a structure, the second of a kind takes the first with it into a folder."""
    title = _titles().get(obj.Role) if role_of(parent) == "Structure" else None
    folder = next((each for each in parent.Group if getattr(each, "Holds", None) == obj.Role), None)
    loose = [each for each in parent.Group if role_of(each) == obj.Role]
    if title and loose and folder is None:
        folder = _make_folder(parent, title, loose)
    (folder or parent).addObject(obj)


def _make_folder(structure: GroupObject, title: str, contents: list[ForeignObject]) -> ForeignObject:
    folder = structure.Document.addObject("App::DocumentObjectGroup", "Folder")
    _HOLDS.install(folder, "Holds", "Folder")
    folder.Label = title
    folder.Holds = contents[0].Role
    structure.addObject(folder)
    for each in contents:
        structure.removeObject(each)
        folder.addObject(each)
    events.folder_made.emit(folder)
    return folder


def _titles() -> dict[str, str]:
    return {
        "Section": tr("Sections"),
        "LoadCase": tr("Loads"),
        "Combination": tr("Combinations"),
        "Analysis": tr("Analyses"),
    }
