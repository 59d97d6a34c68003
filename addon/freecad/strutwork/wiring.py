"""Connects the listeners of the upper layers to the events of the lower ones."""

from functools import cache

import FreeCAD

from freecad.strutwork import observer
from freecad.strutwork.document import events
from freecad.strutwork.document.stubs import AnalysisObject, StrutworkObject
from freecad.strutwork.drawing import updating


@cache
def connect() -> None:
    """Called when the workbench is chosen, and when the first of its objects is made or read."""
    observer.install()
    events.drawing_due.connect(updating.keep_up)
    events.result_changed.connect(updating.follow_check)
    if FreeCAD.GuiUp:
        from freecad.strutwork.views import providers, redraw

        events.object_ready.connect(providers.provide)
        events.folder_made.connect(providers.unfold)
        events.edit_asked.connect(_edit)
        events.run_asked.connect(_run)
        redraw.install()


def _edit(obj: StrutworkObject) -> None:
    # The panels bring matplotlib with them, which merely opening a document need not wait for.
    from freecad.strutwork.tasks.editing import edit

    edit(obj)


def _run(analysis: AnalysisObject) -> None:
    from freecad.strutwork.tasks.running import run

    run(analysis)
