"""Working the workbench as a user does: its buttons, the selection, and the fields of its panels."""

import FreeCADGui

from freecad.strutwork.scene.overlay import Overlay
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.running import RunTask
from strutwork_panels.qt import QtCore, QtWidgets
from strutwork_panels.widgets import Notice
from support import gui
from support.typing_in import fill as fill_in


def press(name):
    """Press a button of the workbench, wait for any run, and return the panel that is then open."""
    FreeCADGui.activateWorkbench("StrutworkWorkbench")
    assert FreeCADGui.Command.get(f"Strutwork_{name}").isActive(), f"{name} is disabled"
    FreeCADGui.runCommand(f"Strutwork_{name}")
    return finished()


def press_and_answer(name, answer):
    """Press a button that opens a modal dialog, which `answer` is given to close."""
    timer = QtCore.QTimer()
    timer.timeout.connect(lambda: (dialog := QtWidgets.QApplication.activeModalWidget()) and answer(dialog))
    timer.start(200)
    try:
        return press(name)
    finally:
        timer.stop()


def press_and_choose(name, path):
    def type_the_path(dialog):
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    return press_and_answer(name, type_the_path)


def finished(timeout=60):
    gui.settle()
    gui.wait_until(lambda: not isinstance(Task.current, RunTask), timeout)
    gui.settle(0.06)
    return Task.current


def click(obj, element="", point=()):
    FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, element, *point)
    gui.settle(0.01)


def fill(**texts):
    fill_in(Task.current.form, texts)
    gui.settle()


def dialog_button(name):
    boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    buttons = (box.button(getattr(QtWidgets.QDialogButtonBox, name)) for box in boxes if box.isVisible())
    return next(filter(None, buttons))


def ok():
    task = Task.current
    dialog_button("Ok").click()
    gui.settle()
    assert Task.current is not task, complaints()


def cancel():
    dialog_button("Cancel").click()
    gui.settle()


def complaints():
    return [each.text() for each in Task.current.form.findChildren(Notice) if each.isVisible()]


def labels(document):
    """The texts that stand in the 3D view."""
    gui.settle(0.02)
    Overlay.of(document).update()
    return [each.text for each in Overlay.of(document).placed]


def overflow():
    """How many pixels of the open panel lie beyond the right edge of the task view."""
    form = Task.current.form
    area = form
    while not isinstance(area, QtWidgets.QScrollArea):
        area = area.parentWidget()
    return max(form.mapTo(area.viewport(), form.rect().topRight()).x() - area.viewport().width(), 0)
