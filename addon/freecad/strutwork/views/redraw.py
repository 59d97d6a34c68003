"""Keeps a scene for each structure, and has it redrawn when anything that it shows has changed."""

from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from freecad.strutwork.document import events, tree
from freecad.strutwork.document.stubs import Document, DocumentObject, ResultObject, StructureObject
from freecad.strutwork.running import is_catching_up
from freecad.strutwork.views.providers import Provider, StructureProvider
from freecad.strutwork.views.structure_scene import StructureScene
from strutwork.figures.view import View
from strutwork_panels.qt import QtCore

_PREFERENCES = ("View", "Units", "Mod/Strutwork")

_scenes: dict[Any, StructureScene] = {}
_waiting: set[str] = set()


@cache
def install() -> object:
    """Starts to listen. The value is what must stay alive for that."""
    watcher = _Watcher()
    FreeCAD.addDocumentObserver(watcher)
    FreeCADGui.addDocumentObserver(_ViewWatcher())
    FreeCADGui.Selection.addObserver(_SelectionWatcher())
    groups = [FreeCAD.ParamGet(f"User parameter:BaseApp/Preferences/{name}") for name in _PREFERENCES]
    for group in groups:
        group.Attach(watcher)
    for event in (events.object_ready, events.structure_changed, events.result_changed):
        event.connect(lambda obj: redraw_soon(obj.Document))
    events.structure_settled.connect(lambda _: redraw_now())
    return groups


def has_scene(structure: StructureObject) -> bool:
    return structure in _scenes


def scene_of(structure: StructureObject) -> StructureScene:
    if structure not in _scenes:
        _scenes[structure] = StructureScene(structure)
    return _scenes[structure]


def redraw_soon(document: Document) -> None:
    """Many changes come at once, so they are drawn together when FreeCAD is next idle."""
    if not _waiting:
        QtCore.QTimer.singleShot(0, redraw_now)
    _waiting.add(document.Name)


def study(scene: StructureScene, view: View) -> None:
    """Draws this view of the result at once, unless all is about to be drawn anyway."""
    if scene.structure.Document.Name in _waiting:
        scene.studied = view
    else:
        scene.study(view)


def redraw_now() -> None:
    documents = [each for name, each in FreeCAD.listDocuments().items() if name in _waiting]
    _waiting.clear()
    for document in documents:
        # Loading a document handles events on the way, and ends in a call of its own.
        if not document.Restoring:
            for structure in tree.structures(document):
                if isinstance(structure.ViewObject.Proxy, StructureProvider) and not is_catching_up(
                    structure
                ):
                    scene_of(structure).redraw()


class _Watcher:
    def slotCreatedObject(self, obj: DocumentObject) -> None:
        if tree.role_of(obj):
            redraw_soon(obj.Document)

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name == "Visibility" and obj.hasExtension("App::GeoFeatureGroupExtension"):
            redraw_soon(obj.Document)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if obj in _scenes:
            _scenes.pop(obj).remove()
        elif tree.role_of(obj):
            redraw_soon(obj.Document)

    def slotDeletedDocument(self, document: Document) -> None:
        for structure in [each for each in _scenes if each.Document == document]:
            del _scenes[structure]

    def onChange(self, group: Any, name: str) -> None:
        for structure in _scenes:
            redraw_soon(structure.Document)


class _ViewWatcher:
    def slotChangedObject(self, shown: Any, name: str) -> None:
        # FreeCAD 0.20 also tells of view providers that have no object yet, and crashes if asked for it.
        changes_the_view = name == "Visibility" or name in StructureProvider.properties
        if changes_the_view and isinstance(getattr(shown, "Proxy", None), Provider):
            obj = shown.Object
            redraw_soon(obj.Document)
            if tree.role_of(obj) == "Result" and shown.Visibility and not obj.Document.Restoring:
                show_alone(obj)

    def slotInEdit(self, shown: Any) -> None:
        redraw_soon(shown.Object.Document)

    slotResetEdit = slotInEdit

    def slotFinishRestoreDocument(self, gui_document: Any) -> None:
        redraw_soon(gui_document.Document)


class _SelectionWatcher:
    def __init__(self) -> None:
        self._timer = QtCore.QTimer(singleShot=True)
        self._timer.timeout.connect(self._mark)

    def addSelection(self, *_: object) -> None:
        self._timer.start(0)

    removeSelection = setSelection = clearSelection = addSelection

    def _mark(self) -> None:
        for scene in _scenes.values():
            scene.follow_selection()


def show_alone(result_object: ResultObject) -> None:
    """Shows a result and hides the others of its structure, which would only be drawn through it."""
    structure = tree.structure_of(result_object)
    for each in tree.children(structure, "Result") if structure else ():
        if each.ViewObject.Visibility != (each is result_object):
            each.ViewObject.Visibility = each is result_object


def hide_results(structure: StructureObject) -> None:
    for each in tree.children(structure, "Result"):
        each.ViewObject.hide()
