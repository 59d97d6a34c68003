"""What every task panel shares: opening, closing, its undo step, and leaving nothing behind."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any, ClassVar

import FreeCAD
import FreeCADGui

from freecad.strutwork import resources
from freecad.strutwork.document.stubs import Document, DocumentObject
from strutwork_panels.qt import Qt, QtGui, QtWidgets

# In widths of the letter x: room for a label beside its field, or for a few columns of a table.
_DOCK_WIDTH = 50
# After FreeCAD 1.1 each document has its own task view and transaction, and the active one is the default.
_PER_DOCUMENT = tuple(map(int, FreeCAD.Version()[:2])) > (1, 1)


class Task:
    """A panel in FreeCAD's task view. A subclass builds its widget and calls `show`.

    With `undo`, all that changes in the document from construction on is one undo step of that name,
    which OK commits and Cancel takes back. Without it the panel has only a Close button.
    `on_close` takes whatever must end with the panel: `self.on_close.callback(timer.stop)`.
    """

    current: ClassVar["Task | None"] = None

    def __init__(self, document: Document, undo: str = "") -> None:
        if Task.current:
            Task.current.give_way()
        self.document = document
        self.on_close = ExitStack()
        self._undo = undo
        self._shown_in = FreeCAD.ActiveDocument
        self._transaction = FreeCAD.setActiveTransaction(undo, True) if undo else 0

    @contextmanager
    def opening(self) -> Iterator[None]:
        """Leaves nothing behind if the panel cannot be built."""
        try:
            yield
        except BaseException:
            Task.current = self
            self.close(keep=False)
            raise

    def show(self, widget: Any, title: str, icon: str) -> None:
        self.form = widget
        widget.setWindowTitle(title)
        widget.setWindowIcon(QtGui.QIcon(resources.icon(icon)))
        watcher = _DocumentWatcher(self)
        FreeCAD.addDocumentObserver(watcher)
        self.on_close.callback(FreeCAD.removeDocumentObserver, watcher)
        # A macro, or another workbench, may close the task view without asking.
        widget.destroyed.connect(lambda *_: self._end(keep=True))
        Task.current = self
        FreeCADGui.Control.showDialog(self)
        _widen_dock_of(widget)

    @property
    def edits(self) -> bool:
        return bool(self._undo)

    def commit(self) -> bool:
        """What OK does before the panel closes. False keeps it open."""
        return True

    def give_way(self) -> None:
        """Closes for another panel, keeping the user's edits if they are sound."""
        if not self.accept():
            self.reject()

    def object_deleted(self, obj: DocumentObject) -> None:
        """Called just before an object of this panel's document goes."""

    def close(self, keep: bool = True) -> None:
        if Task.current is self:
            self._end(keep)
            _close_dialog_of(self._shown_in)

    def _end(self, keep: bool) -> None:
        if Task.current is self:
            Task.current = None
            self.on_close.close()
            if self._undo:
                FreeCAD.closeActiveTransaction(not keep, self._transaction if _PER_DOCUMENT else 0)

    def accept(self) -> bool:
        if not self.commit():
            return False
        self.close()
        return True

    def reject(self) -> bool:
        self.close(keep=False)
        return True

    def getStandardButtons(self) -> int:
        box = QtWidgets.QDialogButtonBox
        buttons = (box.Ok | box.Cancel) if self._undo else box.Close
        return buttons.value if hasattr(buttons, "value") else int(buttons)

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterView(self) -> bool:
        return True

    def isAllowedAlterDocument(self) -> bool:
        return not self._undo


def _close_dialog_of(document: Document) -> None:
    if not _PER_DOCUMENT or document is None:
        FreeCADGui.Control.closeDialog()
    elif document in FreeCAD.listDocuments().values():
        # A document that is being closed has lost its window already, and its task view with it.
        with suppress(NameError):
            FreeCADGui.Control.closeDialog(FreeCADGui.getDocument(document.Name))


def _widen_dock_of(widget: Any) -> None:
    """FreeCAD starts with a task view that cuts panels off."""
    window = FreeCADGui.getMainWindow()
    wanted = min(_DOCK_WIDTH * widget.fontMetrics().horizontalAdvance("x"), window.width() // 3)
    for dock in window.findChildren(QtWidgets.QDockWidget):
        # FreeCAD 1.1 may lay the dock over the view instead, and Qt then warns that it cannot resize it.
        is_docked = window.dockWidgetArea(dock) != Qt.NoDockWidgetArea and not dock.isFloating()
        if is_docked and dock.isAncestorOf(widget) and dock.width() < wanted:
            window.resizeDocks([dock], [wanted], Qt.Horizontal)


class _DocumentWatcher:
    def __init__(self, task: Task) -> None:
        self._task = task

    def slotDeletedDocument(self, document: Document) -> None:
        if document == self._task.document:
            self._task.close()

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if obj.Document == self._task.document:
            self._task.object_deleted(obj)
