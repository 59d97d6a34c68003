"""How the layers above learn what has happened below. All of it happens in the main thread."""

from collections.abc import Callable

from freecad.strutwork.document.properties import DocumentObject

Listener = Callable[[DocumentObject], object]


class Event:
    def __init__(self) -> None:
        self._listeners: list[Listener] = []

    def connect(self, listener: Listener) -> None:
        if listener not in self._listeners:
            self._listeners.append(listener)

    def disconnect(self, listener: Listener) -> None:
        if listener in self._listeners:
            self._listeners.remove(listener)

    def emit(self, obj: DocumentObject) -> None:
        for listener in list(self._listeners):
            listener(obj)


# With the object: it has been made, or read from a file.
object_ready = Event()
# With the folder: it has been made, and has taken in what lay loose.
folder_made = Event()
# With the object: the user wants its panel.
edit_asked = Event()
# With the analysis: the user wants it run, with its progress and its result shown.
run_asked = Event()
# With the drawing: it is being recomputed.
drawing_due = Event()
# With the structure: its wireframe or an object in it has changed.
structure_changed = Event()
# With the structure: all that follows from a change of it has been told.
structure_settled = Event()
# With the result object: it holds a new result, or has gone out of date, or is up to date again.
result_changed = Event()
