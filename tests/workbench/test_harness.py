"""The other tests rely on errors being seen in the report view, however they get there."""

import FreeCAD
from PySide import QtCore

from support import gui


def test_errors_are_seen_and_messages_are_not():
    FreeCAD.Console.PrintMessage("a message\n")
    FreeCAD.Console.PrintError("an error\n")
    FreeCAD.Console.PrintWarning("a warning\n")
    assert gui.take_errors() == "an error"
    assert gui.take_errors() == ""


def test_an_exception_in_a_slot_is_seen():
    QtCore.QTimer.singleShot(0, lambda: 1 / 0)
    gui.settle(0.01)
    assert "ZeroDivisionError" in gui.take_errors()


def test_an_exception_in_a_recompute_is_seen(document):
    class Failing:
        def execute(self, feature):
            raise RuntimeError("cannot recompute")

    document.addObject("App::FeaturePython", "Failing").Proxy = Failing()
    document.recompute()
    assert "cannot recompute" in gui.take_errors()
