"""Watches the documents, and turns FreeCAD's many small notices into one event for each structure."""

import FreeCAD

from freecad.strutwork import running
from freecad.strutwork.document import events
from freecad.strutwork.document.stubs import Document, DocumentObject, ResultObject, StructureObject
from freecad.strutwork.document.transactions import untouched
from freecad.strutwork.document.tree import children, role_of, structure_of, structures
from freecad.strutwork.exchange import export
from freecad.strutwork.exchange.result import frame_of, is_out_of_date
from freecad.strutwork.objects import result
from freecad.strutwork.objects.elements import follow_sources
from freecad.strutwork.objects.recovery import recover
from freecad.strutwork.wireframe import following
from strutwork_panels.qt import QtCore

_MOVING_LINES = frozenset({"Geometry", "Shape", "Placement", "PlacementList", "Group", "LinkedObject"})
_BOOKKEEPING = frozenset({"Visibility", "Ledger", "Shape", "ShapeDigest", "Containers", "_GroupTouched"})


class _Observer:
    def __init__(self) -> None:
        self._moved: set[str] = set()
        self._edited: set[str] = set()
        self._opened: set[str] = set()
        self._announced: dict[DocumentObject, object] = {}
        self._is_scheduled = False

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        role = role_of(obj)
        if role is None:
            if name == "Group" and structure_of(obj):
                self._note(obj.Document, self._edited)
            elif name in _MOVING_LINES:
                self._note(obj.Document, self._moved)
        elif name not in _BOOKKEEPING:
            self._note(obj.Document, self._edited)
            if role == "Structure" and name != "Group":
                self._note(obj.Document, self._moved)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        self._note(obj.Document, self._edited if role_of(obj) else self._moved)
        self._forget(obj)

    def slotDeletedDocument(self, document: Document) -> None:
        for obj in document.Objects:
            self._forget(obj)

    def slotBeforeCloseTransaction(self, is_aborted: bool) -> None:
        """Combinations and sections change in the undo step that has changed what they follow."""
        for document in () if is_aborted else FreeCAD.listDocuments().values():
            is_open = document.HasPendingTransaction and not document.Transacting
            if is_open and [each for each in structures(document) if follow_sources(each)]:
                document.recompute()

    def slotCommitTransaction(self, document: Document) -> None:
        """Follow each step of an edit, as several steps at once may be more than can be made out."""
        self._follow(document)

    def slotUndoDocument(self, document: Document) -> None:
        self._note(document, self._edited)
        self._moved.add(document.Name)
        self._follow(document, undoing=True)

    slotRedoDocument = slotAbortTransaction = slotUndoDocument

    def slotActivateDocument(self, document: Document) -> None:
        self._note(document, self._moved)

    def slotRecomputedDocument(self, document: Document) -> None:
        # A structure that was recomputed has followed its sources, and one that was not has no need to.
        if not any("Touched" in structure.State for structure in structures(document)):
            self._moved.discard(document.Name)
        self._schedule()
        if not FreeCAD.GuiUp:
            self.announce()

    def slotStartSaveDocument(self, document: Document, _: str) -> None:
        for structure in structures(document):
            with untouched(structure):
                following.follow(structure)
                following.store(structure)
            for obj in children(structure, "Result"):
                result.store_live(obj)

    def announce(self) -> None:
        self._is_scheduled = False
        for document in FreeCAD.listDocuments().values():
            if document.Restoring or document.Recomputing:
                self._schedule()
                continue
            recover(document)
            self._follow(document)
            was_edited = document.Name in self._edited
            self._edited.discard(document.Name)
            was_opened = document.Name in self._opened
            self._opened.discard(document.Name)
            for structure in structures(document):
                if self._is_news(structure, following.wireframe_of(structure)) or was_edited:
                    # Opening a document runs nothing: its model may be of any size.
                    if not was_opened:
                        running.keep_live(structure)
                    events.structure_changed.emit(structure)
                    self._announce_results(structure)
                    events.structure_settled.emit(structure)

    def _announce_results(self, structure: StructureObject) -> None:
        for obj in children(structure, "Result"):
            if self._is_news(obj, _state_of(obj)):
                events.result_changed.emit(obj)

    def result_shown(self, obj: ResultObject) -> None:
        self._announced[obj] = _state_of(obj)

    def _is_news(self, obj: DocumentObject, state: object) -> bool:
        is_news = self._announced.get(obj) != state
        self._announced[obj] = state
        return is_news

    def _follow(self, document: Document, undoing: bool = False) -> None:
        if document.Name in self._moved and not document.Restoring:
            self._moved.discard(document.Name)
            for structure in structures(document):
                following.follow(structure, undoing)

    def _note(self, document: Document, changes: set[str]) -> None:
        changes.add(document.Name)
        if document.Restoring:
            self._opened.add(document.Name)
        if changes is self._edited:
            export.forget()
        self._schedule()

    def _schedule(self) -> None:
        if FreeCAD.GuiUp and not self._is_scheduled:
            self._is_scheduled = True
            QtCore.QTimer.singleShot(0, self.announce)

    def _forget(self, obj: DocumentObject) -> None:
        running.abandon(obj)
        following.forget(obj)
        result.forget(obj)
        self._announced.pop(obj, None)


def _state_of(obj: ResultObject) -> object:
    frame = frame_of(obj)
    return obj.Run, is_out_of_date(obj), frame.origin.tobytes(), frame.axes.tobytes()


_observer: _Observer | None = None


def install() -> None:
    """Start to watch, if not yet watching."""
    global _observer
    if _observer is None:
        _observer = _Observer()
        FreeCAD.addDocumentObserver(_observer)
        events.result_changed.connect(_observer.result_shown)
        for document in FreeCAD.listDocuments().values():
            _observer.slotActivateDocument(document)
