"""What every document object of the workbench shares."""

import uuid
from typing import ClassVar, Generic, cast

from freecad.strutwork.document import events, tree
from freecad.strutwork.document.properties import Table, hidden
from freecad.strutwork.document.stubs import Document, GroupObject, OwnObject, StructureObject
from freecad.strutwork.document.transactions import untouched
from freecad.strutwork.document.tree import is_a
from freecad.strutwork.objects.folders import put_away
from freecad.strutwork.objects.recovery import unstored_ledger

FORMAT = 1

_COMMON = {
    "Role": hidden("String", "What this object is to Strutwork"),
    "Format": hidden("Integer", "The version of its stored data", FORMAT),
    "Identity": hidden("String", "What analyses and combinations know it by, whatever its label"),
    "Alias": hidden("StringList", "The label that FreeCAD gave it, and the name that was asked for"),
}


class Proxy(Generic[OwnObject]):
    """Stateless: all data is in the properties, so that undo, copying and saving need no help."""

    feature: ClassVar[str] = "App::FeaturePython"
    properties: ClassVar[Table] = {}
    _recovered_ledger = ""

    @classmethod
    def create(cls, parent: Document | GroupObject, name: str | None = None) -> OwnObject:
        """A new object in `parent`, which is a document or a group."""
        document = cast(Document, getattr(parent, "Document", parent))
        obj = cast(OwnObject, document.addObject(cls.feature, cls.__name__))
        obj.Proxy = cls()
        obj.Proxy.install(obj)
        obj.Identity = uuid.uuid4().hex
        obj.Role = cls.__name__
        if name:
            tree.rename(obj, name)
        if parent is not document:
            put_away(obj, cast(GroupObject, parent))
        events.object_ready.emit(obj)
        return obj

    def install(self, obj: OwnObject) -> None:
        # FreeCAD loads a document's objects even if the workbench was never chosen.
        from freecad.strutwork import wiring

        wiring.connect()
        for name, each in {**_COMMON, **self.properties}.items():
            each.install(obj, name, type(self).__name__)
        self.show_relevant(obj)

    def relevant(self, obj: OwnObject) -> dict[str, bool]:
        """Whether each property that matters only at times matters now."""
        return {}

    def show_relevant(self, obj: OwnObject) -> None:
        for name, matters in self.relevant(obj).items():
            obj.setPropertyStatus(name, "-Hidden" if matters else "Hidden")

    def execute(self, obj: OwnObject) -> None:
        self.show_relevant(obj)

    def onDocumentRestored(self, obj: OwnObject) -> None:
        with untouched(obj):
            self.install(obj)
            if self._recovered_ledger and is_a(obj, StructureObject):
                obj.Ledger = self._recovered_ledger
                self._recovered_ledger = ""
            if obj.Document.Importing:
                tree.rename_copy(obj)
        events.object_ready.emit(obj)

    # FreeCAD asks for the first pair from 0.21.2 on, and for the second before.
    def dumps(self) -> str | None:
        return unstored_ledger(self) if "Ledger" in self.properties else None

    def loads(self, state: object) -> None:
        if isinstance(state, str) and "Ledger" in self.properties:
            self._recovered_ledger = state

    __getstate__ = dumps
    __setstate__ = loads
