"""Panels, with no document open and with more than one."""

import FreeCAD
import FreeCADGui
import pytest

from freecad.strutwork import api
from freecad.strutwork.tasks.base import Task
from support import gui
from support.driving import finished, press
from support.sketches import steel_frame


def test_samples_are_shown_with_no_document_and_leave_none_behind():
    press("Samples")
    # FreeCAD 1.1 shows its overlay of tasks a moment after the panel opens.
    gui.wait_until(press("Samples").form.list.isVisible, 10)
    gui.screenshot("samples-first")
    Task.current.reject()
    gui.settle(0.05)
    assert not FreeCAD.listDocuments()

    listing = press("Samples").form.list
    listing.clicked.emit(listing.model().index(0, 0))
    gui.wait_until(finished().form.isVisible, 10)
    assert len(FreeCAD.listDocuments()) == 1


@pytest.mark.parametrize("command", ["Run", "Section"])
def test_a_panel_closed_from_another_document_leaves_run_enabled(document, command):
    _, structure = steel_frame(document, self_weight=True)
    api.make_analysis(structure)
    other = FreeCAD.newDocument("Other")
    FreeCAD.setActiveDocument(document.Name)
    objects = document.Objects
    press(command)
    FreeCAD.setActiveDocument(other.Name)
    gui.settle()
    Task.current.reject()
    FreeCAD.setActiveDocument(document.Name)
    gui.settle()
    assert not FreeCADGui.Control.activeDialog()
    assert not document.HasPendingTransaction
    assert command == "Run" or document.Objects == objects
    assert api.result_of(press("Run").result_object).status == "completed"
