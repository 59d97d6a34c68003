"""What every document object of the workbench shares."""

import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from typing import Any, ClassVar

import FreeCAD

from freecad.strutwork.objects import tree
from freecad.strutwork.objects.properties import DocumentObject, Table, hidden

FORMAT = 1

_COMMON = {
    "Role": hidden("String", "What this object is to Strutwork"),
    "Format": hidden("Integer", "The version of its stored data", FORMAT),
    "Identity": hidden("String", "What analyses and combinations know it by, whatever its label"),
    "Alias": hidden("StringList", "The label that FreeCAD gave it, and the name that was asked for"),
}


class Proxy:
    """Stateless: all data is in the properties, so that undo, copying and saving need no help."""

    feature: ClassVar[str] = "App::FeaturePython"
    properties: ClassVar[Table] = {}

    @classmethod
    def create(cls, parent: Any, name: str | None = None) -> DocumentObject:
        """A new object in `parent`, which is a document or a group."""
        document = getattr(parent, "Document", parent)
        obj = document.addObject(cls.feature, cls.__name__)
        obj.Proxy = cls()
        obj.Proxy.install(obj)
        obj.Identity, obj.Role = uuid.uuid4().hex, cls.__name__
        if name:
            tree.rename(obj, name)
        if parent is not document:
            parent.addObject(obj)
        attach_view(obj)
        return obj

    def install(self, obj: DocumentObject) -> None:
        from freecad.strutwork.objects import observer

        observer.install()
        for name, each in {**_COMMON, **self.properties}.items():
            each.install(obj, name, type(self).__name__)
        self.show_relevant(obj)

    def relevant(self, obj: DocumentObject) -> dict[str, bool]:
        """For the properties that matter only at times, whether they do now."""
        return {}

    def show_relevant(self, obj: DocumentObject) -> None:
        for name, matters in self.relevant(obj).items():
            obj.setPropertyStatus(name, "-Hidden" if matters else "Hidden")

    def execute(self, obj: DocumentObject) -> None:
        self.show_relevant(obj)

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        with untouched(obj):
            self.install(obj)
            if obj.Document.Importing:
                tree.rename_copy(obj)
        attach_view(obj)

    # FreeCAD asks for the first pair from 0.21.2 on, and for the second before.
    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


def attach_view(obj: DocumentObject) -> None:
    if FreeCAD.GuiUp and find_spec("freecad.strutwork.views"):
        from freecad.strutwork import views

        views.attach(obj)


@contextmanager
def untouched(obj: DocumentObject) -> Iterator[None]:
    """For bookkeeping that must not ask for a recompute."""
    was_touched = "Touched" in obj.State
    yield
    if not was_touched:
        obj.purgeTouched()


@contextmanager
def transaction(document: Any, text: str) -> Iterator[None]:
    """One undo step, taken back if the block fails. Inside another, it is a part of that one."""
    if document.HasPendingTransaction or FreeCAD.getActiveTransaction():
        yield
        return
    document.openTransaction(text)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()
