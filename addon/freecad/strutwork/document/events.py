"""How the layers above learn what has happened below. All of it happens in the main thread."""

from collections.abc import Callable
from typing import Generic, TypeVar

from freecad.strutwork.document.stubs import (
    AnalysisObject,
    DocumentObject,
    DrawingObject,
    ForeignObject,
    ResultObject,
    StructureObject,
    StrutworkObject,
)

Subject = TypeVar("Subject", bound=DocumentObject)


class Event(Generic[Subject]):
    def __init__(self) -> None:
        self._listeners: list[Callable[[Subject], object]] = []

    def connect(self, listener: Callable[[Subject], object]) -> None:
        if listener not in self._listeners:
            self._listeners.append(listener)

    def disconnect(self, listener: Callable[[Subject], object]) -> None:
        if listener in self._listeners:
            self._listeners.remove(listener)

    def emit(self, obj: Subject) -> None:
        for listener in list(self._listeners):
            listener(obj)


object_ready = Event[StrutworkObject]()
"""The object has been made, or read from a file."""
folder_made = Event[ForeignObject]()
"""The folder has been made, and has taken in what lay loose."""
edit_asked = Event[StrutworkObject]()
"""The user wants the object's panel."""
run_asked = Event[AnalysisObject]()
"""The user wants the analysis run, with its progress and its result shown."""
drawing_due = Event[DrawingObject]()
"""The drawing is being recomputed."""
structure_changed = Event[StructureObject]()
"""The structure's wireframe, or an object in it, has changed."""
structure_settled = Event[StructureObject]()
"""Every consequence of a change of the structure has been announced."""
result_changed = Event[ResultObject]()
"""The object holds a new result, or has gone out of date, or is up to date again."""
